"""What lineside signalling adds to a layout: how long its roads take to close, and who works each signal."""

import heapq
from itertools import count

from togvej.layout.graph import Marker, Spot, Station
from togvej.layout.paths import onward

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
    order, seen = count(), set()
    queue: list[tuple[float, int, Spot | Station]] = [(0.0, next(order), start) for start in (spot, spot.turned())]
    while queue:
        distance, _, here = heapq.heappop(queue)
        if isinstance(here, Station):
            return here
        if here in seen:
            continue
        seen.add(here)
        rest = onward(here)
        for offset, platform in (*here.track.stops[0], *here.track.stops[1]):
            if rest.lo <= offset <= rest.hi:
                heapq.heappush(queue, (distance + rest.distance_to(offset), next(order), platform.station))
        for link in here.track.exits[here.up]:
            heapq.heappush(queue, (distance + rest.length, next(order), link.entry))
    return None


def is_an_exit(signal: Marker) -> bool:
    """A main signal at the end of a platform."""
    track, offset, up = signal.spot
    ends = (offset - stop.offset if up else stop.offset - offset for stop in track.stops[up])
    return track.has_block and any(0 <= distance <= PLATFORM_TO_EXIT for distance in ends)
