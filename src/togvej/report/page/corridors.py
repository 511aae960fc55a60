"""Which time-distance diagrams a run needs: the stations down the side of each, and the trips on it."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from itertools import groupby, pairwise
from typing import NamedTuple

from togvej.layout.graph import Station
from togvej.report.places import way_between
from togvej.simulation.results import CallResult, TripResult

UNKNOWN_DISTANCE = 1000.0
"""Drawn between two stations that no train can run between without reversing."""

Stations = tuple[Station, ...]
Hop = frozenset[Station]


class Journey(NamedTuple):
    """A trip, with the stations that it runs through as well as those that it calls at."""

    result: TripResult
    stations: Stations
    metres: tuple[float, ...]
    """To each station from the first."""
    calls: list[tuple[CallResult, float]]
    """Each with its place on that scale."""


@dataclass(eq=False)
class Corridor:
    line: str | None
    stations: Stations
    """A ring has the same one at both ends."""
    journeys: list[Journey] = field(default_factory=list)
    shared: bool = False
    """It shows every train on a stretch where several lines meet."""

    def distances(self) -> list[float]:
        """Between each station and the next."""
        known: dict[Hop, float] = {}
        for stations, metres in dict.fromkeys((journey.stations, journey.metres) for journey in self.journeys):
            for (a, start), (b, end) in pairwise(zip(stations, metres, strict=True)):
                known.setdefault(frozenset((a, b)), end - start)
        return [known.get(hop, UNKNOWN_DISTANCE) for hop in _hops(self.stations)]


def corridors(trips: Iterable[TripResult]) -> list[Corridor]:
    by_line = defaultdict(list)
    for journey in _journeys(trips):
        by_line[journey.result.trip.line].append(journey)
    lines = sorted(by_line, key=line_order)
    found = [corridor for line in lines for corridor in _corridors_of(line, by_line[line])]
    for index, corridor in enumerate(found):
        _turn_like(corridor, found[:index])
    return _busiest_stretch(found) + found


def line_order(line: str | None) -> tuple[bool, str]:
    """Line 2 comes before line 10, and trips without a line come last."""
    return line is None, line.zfill(12) if line and line.isdecimal() else line or ""


def _journeys(trips: Iterable[TripResult]) -> Iterable[Journey]:
    way = cache(way_between)

    @cache
    def expand(called: Stations) -> tuple[Stations, tuple[float, ...], list[float]]:
        stations, metres, places = [called[0]], [0.0], [0.0]
        for start, end in pairwise(called):
            for station, ahead in () if start is end else way(start, end) or ((end, UNKNOWN_DISTANCE),):
                if station is not stations[-1] and (station.passengers or station is end):
                    stations.append(station)
                    metres.append(max(places[-1] + ahead, metres[-1] + 1))
            places.append(metres[-1])
        return tuple(stations), tuple(metres), places

    for trip in trips:
        # A depot or a siding beside the line would otherwise make a branch, and with it a diagram, of its own.
        public = [call for call in trip.calls if call.call.station.passengers]
        if calls := public if len(public) > 1 else trip.calls:
            stations, metres, places = expand(tuple(call.call.station for call in calls))
            yield Journey(trip, stations, metres, list(zip(calls, places, strict=True)))


def _hops(stations: Stations) -> list[Hop]:
    return [frozenset(pair) for pair in pairwise(stations)]


def _legs(stations: Stations) -> list[Stations]:
    """Cut where the train turns back, and where it has been once round a ring."""
    legs = [[stations[0]]]
    for station in stations[1:]:
        leg = legs[-1]
        if station in leg[1:] or leg[-2:-1] == [station] or (len(leg) > 1 and leg[0] is leg[-1]):
            legs.append([leg[-1]])
        legs[-1].append(station)
    return [tuple(leg) for leg in legs]


def _corridors_of(line: str | None, journeys: list[Journey]) -> list[Corridor]:
    legs = {stations: _legs(stations) for stations in dict.fromkeys(journey.stations for journey in journeys)}
    found: list[Corridor] = []
    home: dict[Stations, Corridor] = {}
    for leg in sorted(dict.fromkeys(leg for some in legs.values() for leg in some), key=len, reverse=True):
        fits = [(corridor, merged) for corridor in found if (merged := _merge(corridor.stations, leg))]
        if fits:
            home[leg], merged = min(fits, key=lambda fit: len(fit[1]) - len(fit[0].stations))
            home[leg].stations = merged
        else:
            home[leg] = Corridor(line, leg)
            found.append(home[leg])
    for journey in journeys:
        for corridor in dict.fromkeys(home[leg] for leg in legs[journey.stations]):
            corridor.journeys.append(journey)
    return found


def _merge(axis: Stations, leg: Stations) -> Stations | None:
    """The axis with the leg's stations in it. None if the leg branches off it, or has nothing to do with it."""
    if leg[0] in axis and set(_hops(leg)) <= set(_hops(axis)):
        return axis
    rows = [axis.index(station) for station in leg if station in axis]
    if not rows or (axis[0] is axis[-1] and len(axis) > 1):
        return None
    if rows[0] > rows[-1] or (len(rows) == 1 and (leg[0] is axis[0] or leg[-1] is axis[-1])):
        leg, rows = leg[::-1], rows[::-1]
    if rows != sorted(set(rows)):
        return None
    shared = [index for index, station in enumerate(leg) if station in axis]
    merged: Stations = ()
    anchors = [(-1, -1), *zip(rows, shared, strict=True), (len(axis), len(leg))]
    for (row, index), (next_row, next_index) in pairwise(anchors):
        ours, theirs = axis[row + 1 : next_row], leg[index + 1 : next_index]
        if ours and theirs:
            return None
        merged += ours + theirs + axis[next_row : next_row + 1]
    return merged


def _turn_like(corridor: Corridor, earlier: list[Corridor]) -> None:
    """The same stations come in the same order on every diagram."""
    for other in earlier:
        rows = [other.stations.index(station) for station in corridor.stations if station in other.stations]
        if len(rows) > 1:
            corridor.stations = corridor.stations[:: 1 if rows[0] <= rows[-1] else -1]
            return


def _busiest_stretch(found: list[Corridor]) -> list[Corridor]:
    """Lines delay each other where they share track, and a diagram of one line cannot show that."""
    users: dict[Hop, set[str | Corridor]] = defaultdict(set)
    for corridor in found:
        for hop in _hops(corridor.stations):
            users[hop].add(corridor.line or corridor)
    stretches = []
    for corridor in found:
        for sharing, group in groupby(pairwise(corridor.stations), key=lambda pair: len(users[frozenset(pair)])):
            pairs = list(group)
            if sharing > 1 and len(pairs) > 1:
                stretches.append((sharing * sharing * len(pairs), (pairs[0][0], *(end for _, end in pairs))))
    if not stretches:
        return []
    stations = max(stretches, key=lambda stretch: stretch[0])[1]
    journeys = {journey.result.trip.number: journey for corridor in found for journey in corridor.journeys}
    hops = set(_hops(stations))
    on_it = [journey for journey in journeys.values() if not hops.isdisjoint(_hops(journey.stations))]
    return [Corridor(None, stations, on_it, shared=True)]
