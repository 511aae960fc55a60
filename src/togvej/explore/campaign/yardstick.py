"""When each train should be where: the measure of its delay, and of where a fault can find it."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from togvej.simulation.engine import Simulation
from togvej.simulation.faults.kinds.base import Fault
from togvej.simulation.results import Result
from togvej.simulation.scenario import Scenario
from togvej.trains.timetable import Trip


class Due(NamedTuple):
    station: str
    stops: bool
    arrive: float
    depart: float


Yardstick = dict[str, list[Due]]
"""By train, its calls as far as they are due within the scenario."""


def undisturbed(scenario: Scenario) -> Callable[[], Result]:
    """Run only if it is wanted: a full timetable needs no such run."""
    script = tuple(event for event in scenario.script if not isinstance(event.what, Fault))
    return cache(lambda: Simulation(replace(scenario, script=script, errors={})).run())


def yardstick(scenario: Scenario, base: Callable[[], Result]) -> Yardstick:
    """Where the timetable gives no time, that of the undisturbed base counts, so a slower variant shows as delay."""
    own = undisturbed(scenario)
    trips = (trip for working in scenario.workings for trip in working.trips)
    return {trip.number: _calls(trip, scenario.end, base, own) for trip in trips}


def _calls(trip: Trip, end: float, base: Callable[[], Result], own: Callable[[], Result]) -> list[Due]:
    found = []
    for index, call in enumerate(trip.calls):
        is_last = index == len(trip.calls) - 1
        arrive, depart = call.arrive if index else call.depart, call.arrive if is_last else call.depart
        if arrive is None or depart is None:
            twin = base().trips.get(trip.number)
            made = (twin if twin and _plan(twin.trip) == _plan(trip) else own().trips[trip.number]).calls[index]
            arrive = made.arrived if arrive is None else arrive
            depart = made.departed if depart is None else depart
        if arrive is None or arrive > end:
            break
        found.append(Due(call.station.id, call.stops, arrive, arrive if depart is None else min(depart, end)))
    return found


def _plan(trip: Trip) -> list[object]:
    return [(call.station.id, call.stops, call.arrive, call.depart, call.dwell) for call in trip.calls]
