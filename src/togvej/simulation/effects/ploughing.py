"""Clearing snow."""

from togvej.layout.paths import shared_length
from togvej.layout.routes import route_over
from togvej.operations import shunts
from togvej.operations.acts import ici, signaller
from togvej.operations.acts.base import TrainAct, TrainMessage
from togvej.operations.terms import Cap, Restraint
from togvej.reasons import Reason, Why, reason
from togvej.signalling.locks import Block
from togvej.simulation import driving, movement
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.effects import orders
from togvej.simulation.effects.registry import effect, rejects
from togvej.simulation.effects.shunts import set_off
from togvej.simulation.faults import defects
from togvej.simulation.faults.kinds.track import Snow
from togvej.simulation.hazards import Presence
from togvej.simulation.permission import set_mode
from togvej.simulation.world import World
from togvej.trains.motion import at_rest
from togvej.trains.train import Mode
from togvej.trains.way import track_ahead

AboutOne = TrainAct | TrainMessage

RUN_UP = 100.0
"""Assumed: how far a plough sets back for a run at a drift."""


def meet_drift(world: World, which: tuple[Duty, Presence]) -> None:
    duty, drift = which
    defect = next((d for d in world.defects if isinstance(d.fault, Snow) and d.site == drift.site), None)
    if defect is None or not duty.on_layout or duty.unit is None:
        return
    if isinstance(defect.fault, Snow) and defect.fault.deep and not defect.visited:
        defect.visited = duty.unit.snowed_in = True
        duty.restraints.add(Restraint.TEST)
        movement.follow(world, duty, at_rest(world.agenda.now, duty.train.front(world.agenda.now)))
    else:
        defects.cease(world, defect)


@rejects(ici.ReportReadyToClear, ici.ReserveForSnow, ici.PermitSnowClearing)
def it_is_no_plough(world: World, act: AboutOne) -> Reason | None:
    if not world.duty_by_number[act.train].train.stock.plough:
        return reason(Why.NOT_FITTED, train=act.train)
    return None if shunts.next_route(world.seen(), act.train) else reason(Why.NO_MOVEMENT, train=act.train)


@effect(ici.ReportReadyToClear)
def stand_ready(world: World, act: AboutOne) -> None:
    world.duty_by_number[act.train].restraints.add(Restraint.TEST)


@effect(ici.ReserveForSnow, ici.PermitSnowClearing)
def keep_the_way(world: World, act: AboutOne) -> None:
    duty, seen = world.duty_by_number[act.train], world.seen()
    route = shunts.next_route(seen, act.train)
    assert route
    behind = duty.train.way.occupied if isinstance(act, ici.ReserveForSnow) else seen.way_kept_for(act.train)
    world.interlocking.block(Block("way", act.train), (*behind, *(use.section for use in route.uses)))
    if isinstance(act, ici.PermitSnowClearing):
        duty.restraints.discard(Restraint.TEST)
        world.soon(Task.ASK, duty)


@rejects(ici.PermitRunUp, ici.ChargeDrift)
def it_has_not_stalled(world: World, act: AboutOne) -> Reason | None:
    duty = world.duty_by_number[act.train]
    has_set_back = bool(duty.order and duty.order.shunting)
    if not (duty.unit and duty.unit.snowed_in) or has_set_back != isinstance(act, ici.ChargeDrift):
        return reason(Why.NO_MOVEMENT, train=act.train)
    return reason(Why.NOT_STANDING, train=act.train) if duty.moving else None


@effect(ici.PermitRunUp)
def set_back(world: World, act: AboutOne) -> None:
    duty = world.duty_by_number[act.train]
    back = track_ahead(duty.train.head(world.agenda.now, reverse=True), RUN_UP, world.interlocking.lies)
    duty.restraints.discard(Restraint.TEST)
    set_mode(world, duty, Mode.SIGHT)
    set_off(world, duty, route_over(back), reverse=True)
    driving.drive(world, duty)


@effect(ici.ChargeDrift)
def charge(world: World, act: AboutOne) -> None:
    duty, kept = world.duty_by_number[act.train], set(world.seen().way_kept_for(act.train))
    assert duty.unit
    duty.unit.snowed_in = False
    duty.caps.discard(Cap.SHUNTING)
    duty.seen.clear()
    start = duty.train.head(world.agenda.now, reverse=True)
    ways = [[route] for route in world.scenario.layout.routes_from(start)]
    for way in ways:
        drifts = (presence for presence in world.monitor.presences if presence.kind == "snow")
        if any(shared_length(way[-1].path, drift.path) for drift in drifts):
            orders.send(world, duty, signaller.OrderProceed(train=act.train, to=way[-1].destination, reverse=True))
            return
        onward = world.scenario.layout.routes[way[-1].end] if way[-1].end and len(way) < 3 else ()
        ways += ([*way, route] for route in onward if all(use.section in kept for use in route.uses))
    duty.order, duty.unit.adrift = None, True
