"""When two moments count as the same state.

They do if they differ only in their history, in the clock, and in just where within its sections each train is. All
else is read from the world's own records, so a field that is added to one counts without being named here.
Merging can hide a hazard that needs finer timing. It cannot invent one, as every run that is tried is a real one.
"""

from collections import deque
from collections.abc import Callable, Hashable
from dataclasses import fields, is_dataclass
from functools import cache
from operator import attrgetter
from typing import Any

from msgspec import Struct

from togvej.layout.graph import Fixed
from togvej.layout.routes import Route
from togvej.operations.procedures import Case
from togvej.signalling.locks import Claim
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.world import World
from togvej.trains.train import Train

_HISTORY = frozenset(
    {"log", "logbook", "logged", "serial", "order_numbers", "_latest", "results", "asked_after", "before_claim"}
    | {"axle_log", "unlogged", "spots", "areas"}
)
_DERIVED = frozenset({"train", "journey", "patterns", "working", "refusal", "appointments", "locks"})
_BY_THE_CLOCK = Task.ENTER, Task.SCRIPT, Task.REPAIR
"""What the scenario has fixed a time for. A late train is nearer to it than a punctual one in the same place."""
_AWAITED = frozenset({Task.SCRIPT, Task.REPAIR, Task.ENTER, Task.NOTICE, Task.RELEASE_ROUTE, Task.MEND, Task.SHOW})


def fingerprint(world: World, grain: float) -> int:
    interlocking, monitor = world.interlocking, world.monitor
    equipment = (
        *(interlocking.lies, interlocking.points, interlocking.awaiting_train, interlocking.blocks),
        *(interlocking.disturbed, interlocking.resetting, interlocking.signals, interlocking.roads),
        *(set(interlocking.restrictions), world.miscounted, monitor.dead, world.lapses, world.errors_due),
    )
    return hash(
        (
            tuple(_train(world, duty, grain) for duty in world.duty_of.values()),
            frozenset(duty.working for duty in world.duties if duty.delays),
            _essence(equipment),
            _essence(world.desk),
            frozenset((defect.fault, defect.visited) for defect in world.defects),
            frozenset((presence.kind, presence.path) for presence in monitor.presences),
            frozenset(forecast.hazard.kind for forecast in world.forecasts if forecast.still_holds()),
            frozenset(_case(world, case) for case in world.open_cases.values()),
            frozenset(_awaited(world, task, what) for task, what in world.agenda.pending() if task in _AWAITED),
            _wait(world, min(world.agenda.times_of(*_BY_THE_CLOCK), default=0), grain),
        )
    )


def _wait(world: World, until: float, grain: float) -> int:
    return round(max(0.0, until - world.agenda.now) / grain)


def _train(world: World, duty: Duty, grain: float) -> Hashable:
    train, now = duty.train, world.agenda.now
    waits = (_wait(world, time, grain) for time in (train.profile.end_time, duty.ready_at))
    routes = tuple(map(_claim, world.interlocking.claims.get(train, ())))
    standing = not duty.moving and round(train.profile.end)
    own = (train.number, train.mode, train.reports, train.pantographs_up, frozenset(train.told), train.head(now).up)
    return (*own, *waits, standing, tuple(train.way.occupied), routes, _record(duty))


def _claim(claim: Claim) -> Hashable:
    return claim.route.destination, tuple(claim.route.settings()), claim.cancelled, claim.advisory, claim.lacks_overlap


def _case(world: World, case: Case) -> Hashable:
    """What has been done counts for as long as its case is open."""
    done = (due for due in case.met if due.step.act and world.desk.serial_of(due.step.act, due.about) >= case.since)
    return case.procedure, case.subject, frozenset(case.due), frozenset(done)


def _awaited(world: World, task: Task, subject: Any) -> Hashable:
    if task in (Task.SCRIPT, Task.REPAIR):
        return task, world.script[subject].what
    return task, _essence(subject)


def _essence(value: Any) -> Hashable:
    return _reader(value.__class__)(value)


def _record(value: Any) -> Hashable:
    return tuple(
        [field if field is None or field is False else _essence(field) for field in _fields(value.__class__)(value)]
    )


@cache
def _fields(kind: Any) -> Callable[[Any], tuple[Any, ...]]:
    return attrgetter("__class__", *(one.name for one in fields(kind) if one.name not in _HISTORY | _DERIVED))


@cache
def _reader(kind: type) -> Callable[[Any], Hashable]:
    """A float is a time or a distance, and only that there is one counts."""
    readers: tuple[tuple[Any, Callable[[Any], Hashable]], ...] = (
        (float, lambda _: 0),
        (Duty, lambda duty: duty.working),
        (Train, lambda train: train.number),
        (Claim, _claim),
        (Route, lambda route: route.destination),
        (Fixed | Struct | str | int | type | None, lambda value: value),
        (dict, lambda items: frozenset([(_essence(k), _essence(v)) for k, v in items.items()]) if items else ()),
        (set | frozenset, lambda items: frozenset(map(_essence, items)) if items else ()),
        (list | tuple | deque, lambda items: tuple(map(_essence, items))),
    )
    otherwise = _record if is_dataclass(kind) else type
    return next((reader for kinds, reader in readers if issubclass(kind, kinds)), otherwise)
