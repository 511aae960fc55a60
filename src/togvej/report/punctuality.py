"""How well trains kept to their timetable. The terminal summary imports this, so it stays light."""

from collections.abc import Iterable, Iterator

from msgspec import Struct

from togvej.simulation.results import CallResult, TripResult

ON_TIME = 180.0
"""A call is on time if it is less than this many seconds late."""


class Punctuality(Struct, frozen=True):
    calls: int
    """The stops that were measured, with those that were missed."""
    on_time: int
    missed: int
    """Planned stops that a stuck train never made."""
    share: float | None
    """`on_time` over `calls`, from 0 to 1. None if nothing was measured."""
    mean_delay: float
    """Over the stops that were made. An early train counts as 0, so that it cannot make up for a late one."""
    max_delay: float


def delay(call: CallResult) -> float | None:
    """Seconds late, negative if early. None where nothing is planned or it has not happened."""
    if call.call.arrive is not None and call.arrived is not None:
        return call.arrived - call.call.arrive
    if call.call.depart is not None and call.departed is not None:
        return call.departed - call.call.depart
    return None


def planned_time(call: CallResult) -> float | None:
    return call.call.depart if call.call.arrive is None else call.call.arrive


def measured(trip: TripResult) -> Iterator[tuple[CallResult, float | None]]:
    """The stops that count, each with its delay, or with None if it was missed."""
    for call in trip.calls:
        if call.call.stops and planned_time(call) is not None:
            late = delay(call)
            if late is not None or trip.status == "stuck":
                yield call, late


def tally(delays: Iterable[float | None]) -> Punctuality:
    counted = list(delays)
    made = [max(late, 0.0) for late in counted if late is not None]
    on_time = sum(late < ON_TIME for late in made)
    return Punctuality(
        calls=len(counted),
        on_time=on_time,
        missed=len(counted) - len(made),
        share=on_time / len(counted) if counted else None,
        mean_delay=sum(made) / len(made) if made else 0.0,
        max_delay=max(made, default=0.0),
    )


def punctuality(trips: Iterable[TripResult]) -> Punctuality:
    return tally(late for trip in trips for _, late in measured(trip))
