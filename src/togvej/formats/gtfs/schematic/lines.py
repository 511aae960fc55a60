"""A railway's hops strung into lines, and how a train gets from one hop to the next."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from togvej.formats.gtfs.schematic.hops import Hop, Hops, Way, hop
from togvej.formats.gtfs.schematic.services import Service
from togvej.layout.graph import Station

UP, DOWN = 1, -1


@dataclass(eq=False)
class Line:
    stations: list[Station]
    """A ring has the same one at both ends."""


class Berth(NamedTuple):
    """The platforms for one direction at one of a line's stations."""

    line: Line
    number: int
    direction: int

    @property
    def station(self) -> Station:
        return self.line.stations[self.number]

    @property
    def opposite(self) -> "Berth":
        return self._replace(direction=-self.direction)


class Lines:
    """Every hop is on one line. A line goes on through a station the way that most trains do."""

    def __init__(self, services: list[Service], hops: Hops) -> None:
        self.ways = {service: _whole_way(service, hops) for service in services}
        self.lines: list[Line] = []
        self.hosts: dict[Berth, Berth] = {}
        """Where a branch or a ring ends without platforms of its own, those that its trains use."""
        self._starts: dict[Hop, Berth] = {}
        turns: Counter[tuple[Station, Hop]] = Counter()
        for service, way in self.ways.items():
            for before, station, after in zip(way, way[1:], way[2:], strict=False):
                turns[station, hop(before, after)] += len(service.starts)
        self._string(hops, _straight_on(turns))
        self._find_hosts(turns)

    def start(self, here: Station, there: Station) -> Berth:
        """Of the track between two neighbours, on its own line."""
        return self._starts[here, there]

    def end(self, here: Station, there: Station) -> Berth:
        return self._starts[there, here].opposite

    def platforms(self, berth: Berth) -> Berth:
        return self.hosts.get(berth, berth)

    def _string(self, hops: Hops, onward: dict[Hop, Station]) -> None:
        for ends in hops.lengths:
            if ends in self._starts:
                continue
            ahead = _follow(ends, onward)
            is_ring = (ahead[-2], ahead[-1]) in onward
            stations = ahead if is_ring else _follow((ahead[-1], ahead[-2]), onward)
            self.lines.append(line := Line(stations))
            for number, (here, there) in enumerate(pairwise(stations)):
                self._starts[here, there] = Berth(line, number, UP)
                self._starts[there, here] = Berth(line, number + 1, DOWN)
            if is_ring:
                self.hosts |= {Berth(line, len(stations) - 1, way): Berth(line, 0, way) for way in (UP, DOWN)}
        self.lines.sort(key=lambda line: -len(line.stations))

    def _find_hosts(self, turns: Counter[tuple[Station, Hop]]) -> None:
        """A branch needs no platforms at its junction if all its through trains go on the same way."""
        goes_on: defaultdict[Hop, set[Station]] = defaultdict(set)
        for station, (one, other) in turns:
            goes_on[one, station].add(other)
            goes_on[other, station].add(one)
        for line in self.lines:
            if Berth(line, len(line.stations) - 1, UP) in self.hosts:
                continue
            for before, last in (line.stations[1::-1], line.stations[-2:]):
                if len(goes_on[before, last]) == 1 and before not in goes_on[before, last]:
                    own, host = self.end(before, last), self.platforms(self.start(last, *goes_on[before, last]))
                    self.hosts |= {own: host, own.opposite: host.opposite}


def _whole_way(service: Service, hops: Hops) -> Way:
    onward = (station for pair in pairwise(service.stations) for station in hops.way(*pair)[1:])
    return (service.stations[0], *onward)


def _straight_on(turns: Counter[tuple[Station, Hop]]) -> dict[Hop, Station]:
    """For a hop in one direction, the station after it on the same line."""
    onward: dict[Hop, Station] = {}
    for (station, (one, other)), _ in turns.most_common():
        if one is not other and (one, station) not in onward and (other, station) not in onward:
            onward[one, station], onward[other, station] = other, one
    return onward


def _follow(first: Hop, onward: dict[Hop, Station]) -> list[Station]:
    """To the end of the line, or once round."""
    stations = list(first)
    while (following := onward.get((stations[-2], stations[-1]))) and (stations[-1], following) != first:
        stations.append(following)
    return stations
