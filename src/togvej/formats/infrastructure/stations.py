"""Stations and platforms: the source's own, those that it only hints at, and some to call at where it has none."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from togvej.formats.infrastructure.network import Edge, Names, Network, Place, Way, legible
from togvej.formats.infrastructure.stretches import GAP, Stretch, Stretches
from togvej.formats.infrastructure.tracks import Tracks
from togvej.layout.spec import End, PlatformSpec, Position, StationSpec

PLATFORM = 200.0
"""Assumed: metres, where the source gives no length."""
USEFUL = 120.0
"""Assumed: a platform of this length holds an ordinary train. A shorter one is a last resort."""
WAY_OUT = 50.0
"""Enough at a dead end that the trains of a lone station need, as at the edge of a map extract."""
SHORTEST = 15.0
ADJOINING = 15.0
"""Parts of a platform that are this near each other are one."""
SAME_STOP = 2
"""In assumed platform lengths along the track. Farther apart, a train passes the station twice, as round a loop."""

Extent = tuple[float, float]


class _Hint(NamedTuple):
    extent: Extent
    name: str | None
    way: Way


class Stations:
    def __init__(self, network: Network, tracks: Tracks, stretches: Stretches) -> None:
        self.network = network
        self.tracks = tracks
        self.stretches = stretches
        self.note = network.losses.add
        self.names = Names("stations", network.losses)
        self.specs: dict[Place, StationSpec] = {}
        self.platforms: list[PlatformSpec] = []
        self._platform_names: dict[Place, Names] = {}
        self._given: dict[tuple[Place, Stretch], list[_Hint]] = defaultdict(list)
        for edge in network.platforms:
            start, end = tracks.position(edge.way, edge.lo), tracks.position(edge.way, edge.hi, up=False)
            station = self._add(edge.place, start, end, edge.id)
            for stretch, (lo, hi) in self._extents(edge):
                stretch.platforms.append((lo, hi, station))
                self._given[edge.place, stretch].append(_Hint((lo, hi), edge.id, edge.way))
        self._add_stops()

    def _add(self, place: Place, start: Position, end: Position, name: str | None = None) -> str:
        if place not in self.specs:
            station, title = self.names.keep(place.id), legible(place.name or "")
            self.specs[place] = StationSpec(
                station, title if title not in ("", station) else None, (), place.passengers
            )
            if not place.passengers:
                self.note("changed", "depots and other places without passengers, not counted as stations", station)
            self._platform_names[place] = Names("platforms", self.network.losses)
        names = self._platform_names[place]
        self.platforms.append(
            PlatformSpec(self.specs[place].id, start, end, names.invent(name) if name else names.number())
        )
        return self.specs[place].id

    def _lay(self, place: Place, stretch: Stretch, extent: Extent, name: str | None = None) -> str:
        station = self._add(place, stretch.position(extent[0]), stretch.position(extent[1]), name)
        stretch.platforms.append((*extent, station))
        return station

    def _extents(self, edge: Edge) -> Iterator[tuple[Stretch, Extent]]:
        crossed = [piece for piece in self.tracks.pieces[edge.way] if piece.lo < edge.hi and edge.lo < piece.hi]
        for piece in crossed or [self.tracks.piece_at(edge.way, edge.lo, True)]:
            (stretch, one), (_, other) = (self.stretches.find(piece.at(offset)) for offset in (edge.lo, edge.hi))
            yield stretch, (min(one.along, other.along), max(one.along, other.along))

    def _visits(self) -> Iterator[tuple[Place, Stretch, list[_Hint]]]:
        """The hints, gathered for each time that a train passes a station where the source gives no platform."""
        hints: dict[tuple[Place, Stretch], list[_Hint]] = defaultdict(list)
        for edge in self.network.stops:
            for stretch, extent in self._extents(edge):
                hints[edge.place, stretch].append(_Hint(extent, edge.id, edge.way))
        for (place, stretch), found in hints.items():
            given = self._given[place, stretch]
            served = {platform.way for platform in given}
            reach = SAME_STOP * self.network.stop_length.get(place, PLATFORM)
            for group in _gathered([*found, *given], stretch, reach):
                if served.isdisjoint(hint.way for hint in group):
                    yield place, stretch, group

    def _add_stops(self) -> None:
        visits = list(self._visits())
        widest = [max(_merged([hint.extent for hint in found]), key=_length) for *_, found in visits]
        longest: dict[Place, float] = defaultdict(float)
        for (place, *_), part in zip(visits, widest, strict=True):
            longest[place] = max(longest[place], _length(part))
        for (place, stretch, found), (lo, hi) in zip(visits, widest, strict=True):
            name = next((name for (start, _), name, _ in found if name and lo <= start <= hi), None)
            # The tip of a long platform may lie beside the points that lead to it.
            if hi - lo >= max(SHORTEST, longest[place] / 8):
                self._lay(place, stretch, (lo, hi), name)
            elif stretch.length >= 1 and (points := [start for (start, end), *_ in found if start == end]):
                length = self.network.stop_length.get(place, PLATFORM)
                extent = _around(stretch, points[0], length) or (0.0, stretch.length)
                what = f"platforms of up to {length:g} m at stations where the source gives only a point"
                self.note("guessed", what, self._lay(place, stretch, extent, name))
        lost = {place.id: None for place, *_ in visits if place not in self.specs}
        self.note("left out", "stations whose platforms lie along too little track", *lost)

    def make_up(self, taken: set[str]) -> None:
        """In each part of the railway where no train can get from one station to another, so that one can."""
        ends = {
            End(self.tracks.pieces[way][-at_end].id, "end" if at_end else "start"): name
            for way in self.network.ways
            for at_end, name in way.end_names.items()
        }
        names = Names("stations", self.network.losses, taken | {spec.id for spec in self.specs.values()})

        def lay(stretch: Stretch, along: float, wish: str | None = None, least: float = USEFUL) -> None:
            if (extent := _around(stretch, along, PLATFORM)) and _length(extent) >= least:
                place = Place(names.invent(wish or stretch.position(sum(extent) / 2).track))
                what = "stations made up at dead ends and on long tracks, so that trains have somewhere to call"
                self.note("guessed", what, self._lay(place, stretch, extent))

        for part in self.stretches.parts():
            if any(_count(self.stretches.reached_from(stretch)) >= 2 for stretch in part if stretch.platforms):
                continue
            own = _count(part)
            for stretch in [stretch for stretch in part if not stretch.platforms or len(part) == 1]:
                for forward in (False, True):
                    span = stretch.path[-forward]
                    if not stretch.beyond(forward):
                        end = End(span.track.id, "end" if span.up == forward else "start")
                        lay(stretch, stretch.length * forward, ends.get(end), WAY_OUT if own else USEFUL)
                if not own and not stretch.platforms and stretch.length >= 2 * PLATFORM:
                    lay(stretch, stretch.length / 2)
            longest = max(part, key=lambda stretch: stretch.length)
            for start in [stretch for stretch in part if stretch.platforms] or [longest]:
                reached = self.stretches.reached_from(start)
                for stretch in sorted(reached, key=lambda stretch: (bool(stretch.platforms), -stretch.length)):
                    for along in (0.0, stretch.length):
                        if _count(reached) < 2:
                            lay(stretch, along, least=0)


def _length(extent: Extent) -> float:
    return extent[1] - extent[0]


def _count(part: list[Stretch]) -> int:
    return len({station for stretch in part for *_, station in stretch.platforms})


def _gathered(hints: list[_Hint], stretch: Stretch, reach: float) -> list[list[_Hint]]:
    """In groups that are more than `reach` apart, each in the order of the source."""
    bounds = _merged([hint.extent for hint in hints], reach)
    is_ring = bool(stretch.beyond(True)) and not stretch.meets_a_junction(True)
    closes = is_ring and len(bounds) > 1 and bounds[0][0] + stretch.length - bounds[-1][1] <= reach
    groups: dict[int, list[_Hint]] = defaultdict(list)
    for hint in hints:
        index = bisect_right(bounds, hint.extent[0], key=lambda extent: extent[0])
        groups[1 if closes and index == len(bounds) else index].append(hint)
    return list(groups.values())


def _merged(extents: list[Extent], reach: float = ADJOINING) -> list[Extent]:
    found: list[Extent] = []
    for lo, hi in sorted(extents):
        if found and lo <= found[-1][1] + reach:
            found[-1] = found[-1][0], max(found[-1][1], hi)
        else:
            found.append((lo, hi))
    return found


def _around(stretch: Stretch, along: float, length: float) -> Extent | None:
    """The nearest place for a platform that is clear of junctions and of other platforms, and has no marker on it."""
    lo, hi = stretch.room()
    bounds = [*(mark.along for mark in stretch.markers), *(at for *extent, _ in stretch.platforms for at in extent)]
    gaps = [
        (start + GAP, end - GAP)
        for start, end in pairwise(sorted({lo, hi, *(at for at in bounds if lo < at < hi)}))
        if hi > lo
        and end - start >= SHORTEST + 2 * GAP
        and not any(first < (start + end) / 2 < last for first, last, _ in stretch.platforms)
    ]
    if not gaps:
        return None

    def remoteness(gap: Extent) -> float:
        """A metre that the platform lacks counts as two that it is moved."""
        return max(gap[0] - along, along - gap[1], 0) + 2 * max(min(length, USEFUL) - (gap[1] - gap[0]), 0)

    start, end = min(gaps, key=remoteness)
    first = max(start, min(along - length / 2, end - length))
    return first, min(first + length, end)
