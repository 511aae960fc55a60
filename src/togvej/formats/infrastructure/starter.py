"""A first scenario for an imported layout, since few pairs of its stations may be joined without reversing."""

import heapq
from collections.abc import Iterator
from itertools import count
from math import ceil, floor
from typing import Any, NamedTuple

from togvej.layout.graph import Spot, Station
from togvej.layout.layout import Layout
from togvej.layout.paths import onward, turned
from togvej.limits import MAX_HOURS
from togvej.units import KMH, exact_clock

MOST_LINES = 6
START, HEADWAY, DWELL = 7 * 3600, 180, 30
LENGTH, TOP_SPEED = 100, 120
LOST_AT_A_CALL = 120
"""Seconds, with room to spare."""


class Journey(NamedTuple):
    seconds: float
    stations: tuple[Station, ...]


def starter(layout: Layout, layout_file: str) -> dict[str, Any] | None:
    """A train each way on the journeys that call at most stations. None if no train can get between two."""
    if not (lines := _lines(layout)):
        return None
    journeys = [journey for line in lines for journey in (line, _back(line)) if journey]
    ways = [journey.stations for journey in journeys]
    room = min(max(platform.length for platform in station.platforms) for way in ways for station in way)
    # Time for them to run one by one, as on a single line they may have to.
    seconds = sum(one.seconds + HEADWAY + LOST_AT_A_CALL * len(one.stations) for one in journeys)
    stock = {"length": max(1, min(floor(room), LENGTH)), "max_speed": TOP_SPEED, "acceleration": 1.0, "braking": 1.0}
    return {
        "format": 1,
        "title": f"Trains on {layout.name}",
        "layout": layout_file,
        "date": "2026-06-02",
        "start": exact_clock(START),
        "end": exact_clock(min(ceil((START + seconds) / 3600), MAX_HOURS) * 3600),
        "note": "The trains, their times and the stock are made up.",
        "stock": {"unit": stock},
        "trains": [_train(index, way) for index, way in enumerate(ways)],
    }


def _train(index: int, way: tuple[Station, ...]) -> dict[str, Any]:
    calls = [
        {"station": way[0].id, "depart": exact_clock(START + HEADWAY * (index + 1))},
        *({"station": station.id, "dwell": DWELL} for station in way[1:-1]),
        {"station": way[-1].id},
    ]
    return {"number": str(101 + index), "stock": "unit", "leaves": True, "calls": calls}


def _lines(layout: Layout) -> list[Journey]:
    """Each starts from a station that those before it do not serve."""
    found: list[Journey] = []
    served: set[Station] = set()

    def best(journeys: Iterator[Journey]) -> Journey | None:
        return max(journeys, key=lambda one: (len(set(one.stations) - served), one.seconds), default=None)

    for seed in layout.stations.values():
        if len(found) < MOST_LINES and seed not in served and (outward := best(_journeys(seed))):
            # The seed may lie in the middle of a line, so the line starts where the seed's best journey ends.
            found.append(best(one for one in _journeys(outward.stations[-1]) if seed in one.stations) or outward)
            served.update(found[-1].stations)
    return found


def _back(line: Journey) -> Journey | None:
    """A platform that lies across points may serve one direction only."""
    found = (one for one in _journeys(line.stations[-1]) if one.stations[-1] is line.stations[0])
    return max(found, key=lambda one: len(one.stations), default=None)


def _journeys(origin: Station) -> Iterator[Journey]:
    """The quickest to each platform that a train reaches without reversing."""
    order = count()
    fronts = [path[-1].last for one in origin.platforms for path in (one.path, turned(one.path))]
    queue: list[tuple[float, int, Spot, tuple[Station, ...]]] = [(0.0, next(order), spot, (origin,)) for spot in fronts]
    entered: set[Spot] = set()
    while queue:
        seconds, _, spot, stations = heapq.heappop(queue)
        if spot in entered:
            continue
        entered.add(spot)
        track, rest = spot.track, onward(spot)
        seconds += rest.length / min(TOP_SPEED * KMH, track.speed, *(limit.speed for limit in track.limits))
        for stop in track.stops[spot.up]:
            if rest.distance_to(stop.offset) >= 0 and (station := stop.platform.station) not in stations:
                stations = (*stations, station)
                yield Journey(seconds, stations)
        for link in track.exits[spot.up]:
            heapq.heappush(queue, (seconds, next(order), link.entry, stations))
