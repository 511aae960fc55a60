"""Who works a station's signals, and holding them at Stop."""

from togvej.layout.graph import Marker, Station
from togvej.operations import centres, terms
from togvej.operations.acts import signals
from togvej.operations.acts.base import Act
from togvej.operations.acts.signaller import SetRoute
from togvej.reasons import Reason, Why, reason
from togvej.simulation.agenda import Task
from togvej.simulation.effects import routes
from togvej.simulation.effects.registry import effect, footplate_of, rejects, site_of
from togvej.simulation.faults import defects
from togvej.simulation.world import World

RETRY = 2.0
"""Seconds between the tries of a stored route."""


def _signals(world: World, act: Act) -> list[Marker]:
    return centres.signals_meant(world.seen(), act)


@rejects(
    signals.SwitchToManual,
    signals.SwitchToAutomatic,
    signals.EngageEmergencyStop,
    signals.LiftEmergencyStop,
    signals.ClearStoredRoutes,
    signals.SuspendSignalling,
    signals.RestoreSignalling,
)
def they_cannot_be_worked(world: World, act: Act) -> Reason | None:
    concerned = _signals(world, act)
    return routes.out_of_reach(world, concerned[0].station) if concerned else there_are_none(world, act)


@rejects(signals.RequestLocalWorking, signals.TakeLocalControl, signals.RequestSuspension)
def there_are_none(world: World, act: Act) -> Reason | None:
    return None if _signals(world, act) else reason(Why.NO_SIGNALS, site=site_of(world, act).id)


@effect(signals.SwitchToManual, signals.SwitchToAutomatic)
def change_working(world: World, act: Act) -> None:
    _hold(world, act, world.interlocking.signals.manual, isinstance(act, signals.SwitchToManual))


@effect(signals.SuspendSignalling, signals.RestoreSignalling)
def suspend(world: World, act: Act) -> None:
    _hold(world, act, world.interlocking.signals.suspended, isinstance(act, signals.SuspendSignalling))


def _hold(world: World, act: Act, held: set[Marker], on: bool) -> None:
    concerned = _signals(world, act)
    (held.update if on else held.difference_update)(concerned)
    defects.look_at_signals(world, concerned)


@effect(signals.EngageEmergencyStop, signals.LiftEmergencyStop)
def emergency_stop(world: World, act: signals.AtAStation) -> None:
    _mark(world, act, world.interlocking.signals.emergency, isinstance(act, signals.EngageEmergencyStop))


@rejects(signals.EndLocalWorking)
def it_is_not_worked_locally(world: World, act: signals.EndLocalWorking) -> Reason | None:
    return routes.out_of_reach(world, world.scenario.layout.stations[act.station], locally=True)


@effect(signals.TakeLocalControl, signals.EndLocalWorking)
def change_hands(world: World, act: signals.AtAStation | signals.AboutAStation) -> None:
    _mark(world, act, world.interlocking.signals.local, isinstance(act, signals.TakeLocalControl))


def _mark(world: World, act: signals.AtAStation | signals.AboutAStation, marked: set[Station], on: bool) -> None:
    (marked.add if on else marked.discard)(world.scenario.layout.stations[act.station])
    defects.look_at_signals(world, _signals(world, act))


@rejects(signals.StoreRoute)
def there_is_no_such_route(world: World, act: signals.StoreRoute) -> Reason | None:
    signal = world.scenario.layout.markers[act.from_]
    if all(route.destination != act.to for route in world.scenario.layout.routes[signal]):
        return reason(Why.NO_SUCH_ROUTE, start=act.from_, end=act.to)
    return routes.out_of_reach(world, signal.station)


@effect(signals.StoreRoute)
def store(world: World, act: signals.StoreRoute) -> None:
    world.interlocking.signals.stored.append((world.scenario.layout.markers[act.from_], act.to))
    world.agenda.set(Task.STORED, None, world.agenda.now)


@effect(signals.ClearStoredRoutes)
def clear_stored(world: World, act: Act) -> None:
    state, concerned = world.interlocking.signals, _signals(world, act)
    state.stored = [entry for entry in state.stored if entry[0] not in concerned]


def set_stored_routes(world: World, _: object) -> None:
    """The equipment sets them, so the rules had their say when they were stored."""
    stored = world.interlocking.signals.stored
    for signal, to in list(stored):
        act = SetRoute(from_=signal.id, to=to)
        if routes.still_to_set(world, act) and not routes.route_cannot_be_set(world, act):
            stored.remove((signal, to))
            routes.set_route(world, act)
    if stored:
        world.agenda.set(Task.STORED, None, world.agenda.now + RETRY)


@effect(signals.TellSignalBack)
def distrust_the_signal(world: World, act: signals.TellSignalBack) -> None:
    duty = world.duty_by_number[act.train]
    footplate_of(world, act).awaits_word = True
    world.desk.halted[act.train] = terms.train(act.train)
    world.soon(Task.DRIVE, duty)


@effect(signals.PermitHandThrow)
def permit_hand_throw(world: World, act: signals.PermitHandThrow) -> None:
    footplate_of(world, act).may_throw = act.points, act.position
