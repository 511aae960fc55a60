"""Placing markers where a source has no signals. They are schematic: no signalling plan lies behind them."""

from collections.abc import Iterator
from itertools import pairwise
from math import ceil

from togvej.formats.infrastructure.network import Names
from togvej.formats.infrastructure.stretches import Mark, Stretch
from togvej.layout.spec import Facing, MarkerSpec

BLOCK = 1500.0
"""Assumed: the most metres between markers on plain track."""
BERTH = 50.0
"""Assumed: a stretch with less room than this is no place to hold a train."""


def place_markers(stretches: list[Stretch], names: Names) -> list[MarkerSpec]:
    """For each direction that has no signal on a stretch: before the junction ahead, and at intervals before that."""
    placed: list[MarkerSpec] = []
    for stretch in stretches:
        for forward in (True, False):
            if any(mark.forward == forward for mark in stretch.markers):
                continue
            for along in _places(stretch, forward):
                span, position = stretch.span_at(along)
                stretch.markers.append(Mark(along, forward))
                facing: Facing = "up" if span.up == forward else "down"
                placed.append(MarkerSpec(names.invent(f"M{len(placed) + 1}"), position, facing))
    return placed


def _places(stretch: Stretch, forward: bool) -> Iterator[float]:
    lo, hi = stretch.room()
    if hi - lo < BERTH:
        return
    is_ring = bool(stretch.beyond(forward)) and not stretch.meets_a_junction(forward)
    blocks = max(ceil((hi - lo) / BLOCK), 3 if is_ring else 1)
    places = {lo + (hi - lo) * number / blocks for number in range(1, blocks)}
    if stretch.beyond(forward):
        places.add(hi if forward else lo)
    # A train that calls must not be held part of the way along its platform.
    for start, end, _ in sorted(stretch.platforms, reverse=not forward):
        if inside := {along for along in places if start < along < end}:
            places = places - inside | {min(end, stretch.length) if forward else max(start, 0.0)}
    in_order = sorted(places)
    yield from (along for along, following in pairwise([*in_order, float("inf")]) if following - along > 1)
