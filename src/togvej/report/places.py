"""Where things are, measured in stations."""

from collections.abc import Iterable
from math import inf

from togvej.layout.graph import Spot, Station, Track
from togvej.layout.layout import Layout
from togvej.layout.paths import ahead, onward, turned, way_to_nearest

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
    def goal(spot: Spot) -> float:
        for offset, platform in spot.track.stops[spot.up]:
            if end in (None, platform.station) and (metres := ahead(spot, offset)) < inf:
                return metres
        return inf

    gone, passed = 0.0, []
    for spot in way_to_nearest(starts, goal):
        for offset, platform in spot.track.stops[spot.up]:
            if (metres := ahead(spot, offset)) < inf:
                passed.append((platform.station, gone + metres))
                if end in (None, platform.station):
                    return tuple(passed)
        gone += onward(spot).length
    return None
