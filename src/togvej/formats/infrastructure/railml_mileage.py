"""A railML track's kilometres. Those of a layout's track run evenly, so it is split where they do not."""

from collections.abc import Collection
from itertools import pairwise
from typing import NamedTuple

from togvej.formats.infrastructure.network import Network, Way

ROUNDING = 1.0
"""Metres. A smaller jump is none, and one this near a junction or an end lies there."""


class Mileage(NamedTuple):
    """In metres, just before an offset and just after it. Either may be unknown."""

    offset: float
    before: float | None
    after: float | None


def add_mileage(network: Network, way: Way, marks: list[Mileage], cuts: Collection[float]) -> None:
    """The marks are in order, from the way's begin to its end. It is cut already at `cuts`."""
    cuts = {0.0, way.length, *cuts}
    placed = []
    for mark in marks:
        nearest = min(cuts, key=lambda cut: abs(cut - mark.offset))
        placed.append(mark._replace(offset=nearest) if abs(nearest - mark.offset) < ROUNDING else mark)
    runs = [
        (one.offset, other.offset, one.after, other.before)
        for one, other in pairwise(placed)
        if other.offset > one.offset
    ]
    senses = [1 if last >= first else -1 for *_, first, last in runs if first is not None and last is not None]
    previous: tuple[float, bool] | None = None
    for lo, hi, first, last in runs:
        rise = (hi - lo) * (senses[0] if senses else 1)
        if first is None and last is not None:
            first = last - rise
        if first is None:
            continue
        if last is None:
            last = first + rise
        if not senses:
            network.losses.add("guessed", "tracks with one mileage, which is taken to rise toward their end", way.id)
        if previous and lo not in cuts and (abs(first - previous[0]) >= ROUNDING or (last >= first) != previous[1]):
            network.split_at_jump(way, lo)
        way.kilometres += [(lo, first / 1000), (hi, last / 1000)]
        previous = last, last >= first
