"""Where things are, measured in stations."""

import heapq
from collections.abc import Iterable
from itertools import count

from togvej.layout.graph import Spot, Station, Track
from togvej.layout.layout import Layout
from togvej.layout.paths import turned

Way = tuple[tuple[Station, float], ...]
"""The stations on the way to one, and that one last, each with the metres to where a train stops there."""


def find_place(layout: Layout, place: str | None) -> tuple[Track, float] | None:
    """From `TRACK+metres` or a junction's id, as results give places."""
    if place in layout.junctions:
        leg = layout.junctions[place].legs[0]
        return leg.track, leg.track.length if leg.at_end else 0.0
    name, _, metres = (place or "").rpartition("+")
    try:
        return layout.tracks[name], float(metres)
    except (KeyError, ValueError):
        return None


def way_between(start: Station, end: Station) -> Way | None:
    return _search([path[-1].last for p in start.platforms for path in (p.path, turned(p.path))], end)


def way_from(track: Track, offset: float, end: Station | None = None) -> Way | None:
    """To `end`, or else to the nearest station."""
    return _search([Spot(track, offset, up) for up in (False, True)], end)


def _search(starts: Iterable[Spot], end: Station | None) -> Way | None:
    order = count()
    queue: list[tuple[float, int, Way, Spot | None]] = [(0.0, next(order), (), spot) for spot in starts]
    entered: set[Spot] = set()
    while queue:
        metres, _, passed, spot = heapq.heappop(queue)
        if spot is None:
            return passed
        if spot in entered:
            continue
        entered.add(spot)
        track, offset, up = spot
        for stop in track.stops[up]:
            ahead = stop.offset - offset if up else offset - stop.offset
            if ahead >= 0:
                passed += ((stop.platform.station, metres + ahead),)
                if end in (None, stop.platform.station):
                    heapq.heappush(queue, (metres + ahead, next(order), passed, None))
        metres += track.length - offset if up else offset
        for link in track.exits[up]:
            heapq.heappush(queue, (metres, next(order), passed, link.entry))
    return None
