"""Shunting: who is in charge of a train, and the moves that it makes at their word."""

from msgspec.structs import replace

from togvej.layout.graph import Path
from togvej.layout.paths import (
    joined,
    junctions_under,
    last_metres,
    shared_length,
    tidy,
)
from togvej.layout.routes import Route, route_over
from togvej.layout.spec import Position
from togvej.operations import shunts, terms
from togvej.operations.acts import shunting
from togvej.operations.acts.base import Act, TrainAct, TrainMessage
from togvej.operations.knowledge.desk import Movement
from togvej.operations.terms import Cap, HandSignal, Restraint, Sign
from togvej.operations.works import (
    Possession,
    spot_at,
    spot_of,
)
from togvej.reasons import Reason, Why, reason
from togvej.signalling.locks import Block
from togvej.signalling.plans import Place, Stance
from togvej.simulation import dispatch, driving, movement
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty, Order
from togvej.simulation.effects.orders import speeds_at_points
from togvej.simulation.effects.registry import completes, effect, rejects
from togvej.simulation.faults.kinds.trains import ToneFault
from togvej.simulation.permission import set_mode
from togvej.simulation.staff.cabs import nears_shunting_area
from togvej.simulation.world import World
from togvej.trains.train import Leave, Mode
from togvej.units import KMH

AboutOne = TrainAct | TrainMessage

WALKING_PACE = 5 * KMH
"""Assumed: what "Langsomt" brings a movement down to."""


def _of(world: World, act: AboutOne) -> Duty:
    return world.duty_by_number[act.train]


@effect(shunting.PermitRm)
def permit_rm(world: World, act: AboutOne) -> None:
    _of(world, act).may_confirm_rm = True


@rejects(shunting.ConfirmRm)
def rm_cannot_be_had(world: World, act: AboutOne) -> Reason | None:
    train = _of(world, act).train
    return None if train.mode.supervised and train.reports else reason(Why.NOT_SUPERVISED, train=act.train)


@effect(shunting.ConfirmRm)
def confirm_rm(world: World, act: AboutOne) -> None:
    """The train runs on sight to the end of its authority. On the open line, supervision returns with the next."""
    duty, now = _of(world, act), world.agenda.now
    for_shunting, end = nears_shunting_area(world, duty), max(duty.train.authority, duty.train.profile.end)
    duty.order = Order(end, str(duty.train.way.spot(end)), None, now, end, shunting=for_shunting)
    duty.may_confirm_rm = False
    set_mode(world, duty, Mode.RM)
    if not for_shunting:
        driving.brake_the_neighbours(world, duty)
    driving.drive(world, duty)


@rejects(shunting.HandToShunter)
def it_cannot_be_handed_over(world: World, act: AboutOne) -> Reason | None:
    return reason(Why.NOT_STANDING, train=act.train) if _of(world, act).moving else None


@effect(shunting.HandToShunter)
def hand_over(world: World, act: AboutOne) -> None:
    duty = _of(world, act)
    duty.shunted, duty.cab_leads = True, True
    duty.restraints.discard(Restraint.NO_RUN)
    set_mode(world, duty, duty.mode_on_sight)
    _halt(world, duty)


@completes(shunting.PlanShunt)
def with_the_next_leg(world: World, act: shunting.PlanShunt) -> Act:
    leg = None if act.to or act.until else shunts.wanted_leg(world.seen(), act.train)
    return replace(act, until=Position(leg[-1].track.id, leg[-1].last.offset)) if leg else act


def _path(world: World, act: shunting.PlanShunt) -> Path | None:
    seen, layout = world.seen(), world.scenario.layout
    end = spot_of(act.to, layout) if act.to else spot_at(act.until, layout) if act.until else None
    leg = shunts.wanted_leg(seen, act.train)
    return leg if leg and end and leg[-1].last[:2] == end[:2] else end and shunts.way_to(seen, act.train, end)


@rejects(shunting.PlanShunt)
def there_is_no_such_movement(world: World, act: shunting.PlanShunt) -> Reason | None:
    duty = _of(world, act)
    if duty.moving or not duty.shunted:
        return reason(Why.NOT_STANDING if duty.shunted else Why.NOT_SHUNTED, train=act.train)
    return None if _path(world, act) else reason(Why.NOT_AHEAD, train=act.train, end=act.to or str(act.until or "?"))


@effect(shunting.PlanShunt)
def plan(world: World, act: shunting.PlanShunt) -> None:
    duty, path = _of(world, act), _path(world, act)
    assert path
    head = duty.train.head(world.agenda.now)
    ahead = (path[0].track, path[0].up) == (head.track, head.up) and abs(path[0].first.offset - head.offset) < 0.01
    if duty.order:
        _halt(world, duty)
    world.desk.movements[act.train], duty.briefing = Movement(route_over(path), reverse=not ahead), None


_OF_A_MOVEMENT = (
    shunting.CoordinateShunt,
    shunting.BriefDriver,
    shunting.RequestShunt,
    shunting.ReserveShuntRoute,
    shunting.PermitShunt,
)


@rejects(*_OF_A_MOVEMENT)
def none_is_planned(world: World, act: AboutOne) -> Reason | None:
    return None if act.train in world.desk.movements else reason(Why.NO_MOVEMENT, train=act.train)


@effect(shunting.BriefDriver)
def brief(world: World, act: shunting.BriefDriver) -> None:
    _of(world, act).briefing = "relayed" if act.relayed else "hand" if act.by_hand else "radio"


@rejects(shunting.SetPoints)
def they_are_not_the_shunters(world: World, act: shunting.SetPoints) -> Reason | None:
    """The shunter can see whether anything stands on the blades."""
    junction, now = world.scenario.layout.junctions[act.points], world.agenda.now
    if not shunts.shunters_points(world.seen(), act.points):
        return reason(Why.NOT_LOCAL_POINTS, points=act.points)
    free = not any(
        junction in junctions_under(train.body(now)) for train in world.interlocking.occupants[junction.section]
    )
    refusal = world.interlocking.throw_objection(junction, act.position, now, override=free)
    return refusal and refusal.reason


@effect(shunting.SetPoints)
def set_points(world: World, act: shunting.SetPoints) -> None:
    junction = world.scenario.layout.junctions[act.points]
    if not world.interlocking.points[junction].jammed:
        world.interlocking.throw(junction, act.position, world.agenda.now)


@rejects(shunting.SignalDriver)
def the_driver_cannot_follow_it(world: World, act: shunting.SignalDriver) -> Reason | None:
    duty, planned = _of(world, act), world.desk.movements.get(act.train)
    if not duty.shunted or planned is None:
        return reason(Why.NO_MOVEMENT, train=act.train)
    if duty.briefing in (None, "radio") and duty.suffers(ToneFault):
        return reason(Why.NO_TONE, train=act.train)
    if act.signal in (HandSignal.SLOW, HandSignal.STOP):
        return None if duty.order else reason(Why.NO_MOVEMENT, train=act.train)
    head = duty.train.head(world.agenda.now, reverse=planned.reverse)
    stale = (not duty.order) if planned.begun else duty.moving or head.track is not planned.route.path[0].track
    if stale or act.signal is not shunts.signal_for(planned, cab_leads=duty.cab_leads):
        return reason(Why.NOT_AHEAD, train=act.train, end=planned.route.destination)
    return None


@effect(shunting.SignalDriver)
def obey(world: World, act: shunting.SignalDriver) -> None:
    """A person in the cab has the controller, and hears the word."""
    duty, planned = _of(world, act), world.desk.movements[act.train]
    if act.signal is HandSignal.STOP:
        duty.restraints.add(Restraint.SHUNT_STOPPED)
    elif act.signal is HandSignal.SLOW and duty.order:
        duty.order.speed = WALKING_PACE
    else:
        duty.restraints.discard(Restraint.SHUNT_STOPPED)
        if not planned.begun:
            planned.begun, duty.cab_leads = True, duty.cab_leads != planned.reverse
            set_off(world, duty, planned.route, reverse=planned.reverse)
        permit = world.desk.latest(shunting.PermitShunt, terms.train(act.train))
        if duty.order:
            duty.order.speed = permit.speed * KMH if permit and permit.speed and planned.permitted else None
    driving.drive(world, duty)


def set_off(world: World, duty: Duty, route: Route, *, reverse: bool) -> None:
    """Nothing is locked for the movement, but automatic route setting keeps off it. Routes set for it are used up."""
    train, journey, interlocking, now = duty.train, duty.journey, world.interlocking, world.agenda.now
    duty.order = None
    dispatch.rejoin_plan(world, duty, Stance.HALTED)
    if reverse:
        movement.reverse(world, duty)
    front, body = train.front(now), tidy(train.body(now))
    for claim in [c for start, c in interlocking.awaiting_train.items() if _leads_along(c.route, route)]:
        interlocking.release(claim)
    interlocking.assign(interlocking.lock(route, now, overlap=False, advisory=True), train, front)
    journey.reach = front + route.length
    place = Place(tidy(last_metres(joined(body, route.path), train.stock.length)), duty.calls_made, Stance.HALTED)
    journey.stand = world.planner.plan(journey.patterns[journey.trip], place)
    world.traffic.flows.add(journey)
    duty.order = Order(journey.reach, route.destination, None, now, journey.reach, shunting=True)
    duty.caps.add(Cap.SHUNTING)
    if duty.footplate:
        duty.footplate.zones += speeds_at_points(world, duty, route, front)
    train.leave = Leave(dict(route.settings()), driving.cap_speed(world, duty, Cap.SHUNTING))


def _leads_along(one: Route, other: Route) -> bool:
    start = one.path[0]
    return any((span.track, span.up) == (start.track, start.up) for span in other.path) and bool(
        shared_length(one.path, other.path)
    )


@rejects(shunting.EndShunt)
def it_cannot_be_ended(world: World, act: AboutOne) -> Reason | None:
    return none_is_planned(world, act) or it_cannot_be_handed_over(world, act)


@effect(shunting.EndShunt)
def end(world: World, act: AboutOne) -> None:
    del world.desk.movements[act.train]
    _halt(world, _of(world, act))


def _halt(world: World, duty: Duty) -> None:
    duty.order, duty.train.leave, duty.train.authority = None, None, duty.train.profile.end
    duty.restraints.discard(Restraint.SHUNT_STOPPED)
    duty.caps.discard(Cap.SHUNTING)
    dispatch.rejoin_plan(world, duty, Stance.HALTED)
    if duty.calls_made < len(duty.result.calls):
        world.agenda.set(Task.ASK, duty, duty.ready_at)


@effect(shunting.ReserveShuntRoute)
def reserve(world: World, act: AboutOne) -> None:
    route = world.desk.movements[act.train].route
    routes = [route, *shunts.left_for_the_open_line(world.seen(), route)]
    world.interlocking.block(Block("way", act.train), tuple(use.section for one in routes for use in one.uses))


@effect(shunting.PermitShunt, shunting.DeclineShunt)
def answer(world: World, act: AboutOne) -> None:
    if planned := world.desk.movements.get(act.train):
        planned.permitted = isinstance(act, shunting.PermitShunt)


@effect(shunting.Admit, shunting.AgreeToSendOut)
def note_agreement(world: World, act: shunting.AboutEntry) -> None:
    possession = world.desk.work(Possession, act.work)
    (possession.admitted if isinstance(act, shunting.Admit) else possession.sent_out).add(act.train)


@rejects(shunting.LeaveShunting)
def it_is_not_being_shunted(world: World, act: AboutOne) -> Reason | None:
    return it_cannot_be_handed_over(world, act) if _of(world, act).shunted else reason(Why.NOT_SHUNTED, train=act.train)


@effect(shunting.LeaveShunting)
def leave(world: World, act: AboutOne) -> None:
    """A work train whose panel is off must be made ready, and have its run agreed, afresh."""
    duty = _of(world, act)
    duty.shunted, duty.cab_leads, duty.briefing = False, True, None
    world.desk.movements.pop(act.train, None)
    target = world.desk.works.get(duty.works_in or "")
    if target and target.job_stage == "done":
        duty.journey.bound_for = frozenset()
    _halt(world, duty)
    if duty.unit is None:
        set_mode(world, duty, duty.mode_by_signals(world.agenda.now))
    elif not duty.unit.on:
        duty.restraints.add(Restraint.NO_RUN)
        world.sign_on(duty, Sign.ICI_TAKEN_OVER)
    world.soon(Task.DRIVE, duty)
