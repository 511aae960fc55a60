"""What lineside signalling adds to a layout: how long its roads take to close, and who works each signal."""

from math import inf

from togvej.layout.graph import Marker, Spot, Station
from togvej.layout.paths import ahead, way_to_nearest

CLOSING_TIMES = {
    "half_barriers": 23.0,
    "full_barriers": 35.0,
    "street_signals": 12.0,
    "warning_lights": 20.0,
    "signs": 0.0,
}
"""Assumed, in seconds. The rulebook gives none."""


PLATFORM_TO_EXIT = 100.0
"""Assumed: the most metres from the end of a platform to its exit signal."""


def nearest_station(spot: Spot) -> Station | None:
    """Along the track, either way."""
    way = way_to_nearest((spot, spot.turned()), lambda here: _platform_ahead(here)[0])
    return _platform_ahead(way[-1])[1] if way else None


def _platform_ahead(spot: Spot) -> tuple[float, Station | None]:
    """The nearest end of one on the spot's own track."""
    nearest: tuple[float, Station | None] = inf, None
    for offset, platform in (*spot.track.stops[0], *spot.track.stops[1]):
        if (metres := ahead(spot, offset)) < nearest[0]:
            nearest = metres, platform.station
    return nearest


def is_an_exit(signal: Marker) -> bool:
    """A main signal at the end of a platform."""
    track, offset, up = signal.spot
    ends = (offset - stop.offset if up else stop.offset - offset for stop in track.stops[up])
    return track.has_block and any(0 <= distance <= PLATFORM_TO_EXIT for distance in ends)
