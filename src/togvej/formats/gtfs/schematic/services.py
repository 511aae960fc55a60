"""The day's trips as services, and the services as railways that share no track with each other."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from togvej.formats.gtfs.calls import calls_on_layout, shifts
from togvej.formats.gtfs.feed import Feed, FeedTrip, Route
from togvej.formats.gtfs.schematic.modes import Mode, mode_of
from togvej.formats.gtfs.schematic.stations import Stations
from togvej.layout.graph import Station


class Halt(NamedTuple):
    """A call, with its times in seconds from the first departure."""

    station: Station
    arrive: float | None
    depart: float | None
    stops: bool


@dataclass(eq=False)
class Service:
    """Trains of one route with the same calls and running times."""

    route: Route
    halts: tuple[Halt, ...]
    starts: list[float] = field(default_factory=list)

    @property
    def stations(self) -> tuple[Station, ...]:
        return tuple(halt.station for halt in self.halts)


class Railway(NamedTuple):
    mode: Mode
    services: list[Service]


def railways(feed: Feed, stations: Stations) -> list[Railway]:
    services: dict[tuple[Route, tuple[Halt, ...]], Service] = {}
    for _, trip in sorted(feed.trips.items()):
        called = [stations.of_stop[row.stop.id] for row in trip.stop_times]
        if len(set(called)) < 2 or not feed.keeps(trip):
            continue
        calls = calls_on_layout(trip.stop_times, called)
        origin = calls[0].depart or 0.0
        halts = tuple(Halt(c.station, _since(c.arrive, origin), _since(c.depart, origin), c.stops) for c in calls)
        service = services.setdefault((trip.route, halts), Service(trip.route, halts))
        service.starts += [origin + shift for shift in shifts(trip)]
    home = _sharing_track([trip for _, trip in sorted(feed.trips.items())], stations)
    found: dict[Route, Railway] = {}
    for service in services.values():
        if service.starts:
            found.setdefault(home[service.route], Railway(mode_of(service.route.type), [])).services.append(service)
    return list(found.values())


def _since(time: float | None, origin: float) -> float | None:
    return None if time is None else time - origin


def _sharing_track(trips: list[FeedTrip], stations: Stations) -> dict[Route, Route]:
    """For each route, one that stands for its railway.

    Routes of one mode share track if one runs between two stops that the other uses too. Stops, not stations: two metro
    lines may call at the same two interchanges, each in its own tunnel.
    """
    users: defaultdict[tuple[Mode, str], set[Route]] = defaultdict(set)
    hops: set[tuple[Mode, str, str]] = set()
    for route, stops in {(trip.route, tuple(row.stop.id for row in trip.stop_times)) for trip in trips}:
        mode = mode_of(route.type)
        for stop in stops:
            users[mode, stop].add(route)
        hops.update((mode, a, b) for a, b in pairwise(stops) if stations.of_stop[a] is not stations.of_stop[b])
    groups = {trip.route: [trip.route] for trip in trips}
    for mode, a, b in hops:
        one, *others = users[mode, a] & users[mode, b]
        for other in others:
            small, large = sorted((groups[one], groups[other]), key=len)
            if small is not large:
                large += small
                groups |= dict.fromkeys(small, large)
    return {route: group[0] for route, group in groups.items()}


def timed_legs(halts: tuple[Halt, ...]) -> Iterator[tuple[int, int, float]]:
    """From each stop that has a time to the next: their places among the halts, and the seconds allowed."""
    timed = [(at, h.arrive, h.depart) for at, h in enumerate(halts) if h.stops and h.depart is not None]
    for (first, _, leaves), (last, due, _) in pairwise(timed):
        yield first, last, (due or 0.0) - leaves
