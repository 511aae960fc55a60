"""Which stations are neighbours, how far apart they lie, and which ones a train runs through between two calls."""

import heapq
from collections import defaultdict
from itertools import count, pairwise
from statistics import median

from togvej.formats.gtfs.schematic.services import Railway, timed_legs
from togvej.formats.gtfs.schematic.stations import Stations
from togvej.layout.graph import Station
from togvej.units import KMH

Hop = tuple[Station, Station]
Way = tuple[Station, ...]

DETOUR = 1.2
"""Two calls get no track of their own if the way through other stations is at most this much longer."""
SEEN_DETOUR = 2.5
"""The same, where another train is seen to call at both with stops between."""

ROUNDING = 60.0
"""Most feeds give whole minutes."""
SAME_SPOT = 20.0
"""Two stations that are nearer than this have been given one pair of coordinates."""


def hop(one: Station, other: Station) -> Hop:
    """The same both ways."""
    return (one, other) if one.id < other.id else (other, one)


class Hops:
    def __init__(self, railway: Railway, stations: Stations) -> None:
        self.lengths: dict[Hop, float] = {}
        """Between neighbours."""
        self._neighbours: defaultdict[Station, list[Station]] = defaultdict(list)
        self._ways: dict[Hop, Way] = {}
        self._patterns: defaultdict[Station, set[Way]] = defaultdict(set)
        for pattern in {service.stations for service in railway.services}:
            for station in pattern:
                self._patterns[station].add(pattern)
        direct, guessed = _distances(railway, stations)
        # The shortest first, so that the local's hops are there when the express's are tried against them.
        for ends in sorted(direct, key=lambda ends: (direct[ends], ends[0].id, ends[1].id)):
            self._add(ends, direct[ends])
        self.guessed = [ends for ends in self.lengths if ends in guessed]
        """Those whose length comes from their running time."""

    def way(self, start: Station, end: Station) -> Way:
        way = self._ways[hop(start, end)]
        return way if way[0] is start else way[::-1]

    def _add(self, ends: Hop, length: float) -> None:
        one, other = ends
        both = self._patterns[one] & self._patterns[other]
        skipped = any(ends not in map(hop, pattern, pattern[1:]) for pattern in both)
        way = self._shortest(one, other, length * (SEEN_DETOUR if skipped else DETOUR))
        self._ways[ends] = way or ends
        if not way:
            self.lengths[ends] = length
            self._neighbours[one].append(other)
            self._neighbours[other].append(one)

    def _shortest(self, start: Station, end: Station, limit: float) -> Way | None:
        order = count()
        queue: list[tuple[float, int, Way]] = [(0.0, next(order), (start,))]
        reached: set[Station] = set()
        while queue:
            metres, _, way = heapq.heappop(queue)
            if way[-1] is end:
                return way
            if way[-1] not in reached:
                reached.add(way[-1])
                for onward in self._neighbours[way[-1]]:
                    if (further := metres + self.lengths[hop(way[-1], onward)]) <= limit:
                        heapq.heappush(queue, (further, next(order), (*way, onward)))
        return None


def _distances(railway: Railway, stations: Stations) -> tuple[dict[Hop, float], set[Hop]]:
    """Between all calls that follow each other: as the crow flies, or else from the time. And which are from time."""
    shares: defaultdict[Hop, list[float]] = defaultdict(list)
    longest: defaultdict[Hop, float] = defaultdict(float)
    for service in railway.services:
        for first, last, seconds in timed_legs(service.halts):
            for one, other in pairwise(service.stations[first : last + 1]):
                shares[hop(one, other)].append(seconds / (last - first))
                longest[hop(one, other)] = max(longest[hop(one, other)], seconds)
    lengths, guessed = {}, set()
    for ends in {hop(*pair) for service in railway.services for pair in pairwise(service.stations)}:
        metres, seconds = stations.distance(*ends), longest.get(ends, ROUNDING)
        if metres is None or not SAME_SPOT < metres <= railway.mode.top_speed * KMH * (seconds + ROUNDING):
            metres = max(median(shares[ends] or [ROUNDING]), ROUNDING / 2) * railway.mode.usual_speed * KMH
            guessed.add(ends)
        lengths[ends] = metres
    return lengths, guessed
