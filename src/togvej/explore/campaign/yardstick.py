"""When each train should be where: the measure of its delay, and of where a fault can find it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from togvej.simulation.engine import Simulation
from togvej.simulation.faults.kinds.base import Fault
from togvej.simulation.results import Result, TripResult
from togvej.simulation.scenario import Scenario
from togvej.trains.timetable import Trip, Working


class Due(NamedTuple):
    station: str
    stops: bool
    arrive: float
    depart: float


Yardstick = dict[str, list[Due]]
"""By train, its calls as far as they are due within the scenario."""

_STOPPED = ("stuck", "withdrawn")


def undisturbed(scenario: Scenario) -> Callable[[], Result]:
    """Run only if it is wanted: a full timetable needs no such run."""
    script = tuple(event for event in scenario.script if not isinstance(event.what, Fault))
    return cache(lambda: Simulation(replace(scenario, script=script, errors={})).run())


def yardstick(scenario: Scenario, base: Callable[[], Result]) -> Yardstick:
    """Where the timetable gives no time, that of the undisturbed base counts, so a slower variant shows as delay."""
    own, due = undisturbed(scenario), {}
    for working in scenario.workings:
        runs = base, own, cache(partial(_alone, working, scenario))
        spoilt = (*_STOPPED, "not_started") if working.split_off else _STOPPED
        since = max(scenario.start, working.enters or 0)
        for trip in working.trips:
            due[trip.number] = _calls(trip, since, scenario.end, cache(partial(_model, trip, runs, spoilt)))
            since = max([since, *(call.depart for call in due[trip.number])])
    return due


def _alone(working: Working, scenario: Scenario) -> Result:
    """With everyone following the book, and no other trains than those that it is coupled to or split from."""
    party, numbers = [working], {other: _numbers(other) for other in scenario.workings}
    for one in party:
        party += [other for other in numbers if other not in party and numbers[other] & numbers[one]]
    workings = tuple(one for one in scenario.workings if one in party)
    works = scenario.works if working.works_in else ()
    return Simulation(
        replace(scenario, workings=workings, script=(), play=(), automatic_routes=True, works=works, errors={})
    ).run()


def _numbers(working: Working) -> set[str]:
    """Its own, and those that its calls name."""
    named = (number for trip in working.trips for call in trip.calls for number in (call.couples, call.splits))
    return {trip.number for trip in working.trips} | set(filter(None, named))


def _model(trip: Trip, runs: Sequence[Callable[[], Result]], spoilt: Sequence[str]) -> TripResult:
    """As the first of the runs made it. One in which it is stopped for good would excuse it from arriving at all."""
    for run in runs:
        made = run().trips.get(trip.number)
        if made and _plan(made.trip) == _plan(trip) and made.status not in spoilt:
            return made
    return runs[-1]().trips[trip.number]


def _calls(trip: Trip, since: float, end: float, model: Callable[[], TripResult]) -> list[Due]:
    """A call that the train cannot make even alone is due as soon as it should have left the one before."""
    found: list[Due] = []
    for index, call in enumerate(trip.calls):
        is_last = index == len(trip.calls) - 1
        arrive, depart = call.arrive if index else call.depart, call.arrive if is_last else call.depart
        if arrive is None or depart is None:
            made = model().calls[index]
            arrive = made.arrived if arrive is None else arrive
            depart = made.departed if depart is None else depart
            if arrive is None and model().status in _STOPPED:
                arrive = since
        if arrive is None or arrive > end:
            break
        since = arrive if depart is None else depart
        found.append(Due(call.station.id, call.stops, arrive, min(since, end)))
    return found


def _plan(trip: Trip) -> list[object]:
    return [(call.station.id, call.stops, call.arrive, call.depart, call.dwell) for call in trip.calls]
