"""How far along its journey a train was, and should have been, at each moment."""

from typing import NamedTuple

from togvej.layout.layout import Layout
from togvej.report.page.corridors import Journey
from togvej.report.places import find_place, way_from
from togvej.report.scales import interpolate

FAR = 1e7
"""More metres than any train runs."""


class Moment(NamedTuple):
    time: float
    metres: float
    """From the journey's first station: negative before it."""


def planned(journey: Journey) -> list[Moment]:
    times = ((time, metres) for call, metres in journey.calls for time in (call.call.arrive, call.call.depart))
    return [Moment(time, metres) for time, metres in times if time is not None]


def actual(journey: Journey, layout: Layout) -> list[Moment]:
    """The odometer is tied to the stations that the train reached, and taken as it reads before and after them."""
    result = journey.result
    reached = [(call, call.distance, metres) for call, metres in journey.calls if call.distance is not None]
    ties = [(odometer, metres) for _, odometer, metres in reached] or _tie_by_position(journey, layout)
    if not ties:
        return []
    (first, start), (last, end) = ties[0], ties[-1]
    odometers, places = zip((first - FAR, start - FAR), *ties, (last + FAR, end + FAR), strict=True)
    # The way taken may be longer than the shortest, but the train is not drawn past a call that it never reached.
    limit = next((metres for call, metres in journey.calls if call.distance is None and metres > end), end + FAR)
    readings = {(time, odometer) for call, odometer, _ in reached for time in (call.arrived, call.departed)}
    return [
        Moment(time, min(round(interpolate(odometer, odometers, places), 2), limit))
        for time, odometer in sorted({*result.trace, *((t, at) for t, at in readings if t is not None)})
    ]


def _tie_by_position(journey: Journey, layout: Layout) -> list[tuple[float, float]]:
    """For a train that never reached a station."""
    place = find_place(layout, journey.result.at)
    way = place and way_from(*place, journey.stations[0])
    return [(journey.result.trace[-1][1], -way[-1][1])] if way and journey.result.trace else []
