"""Preparing, coupling and splitting trains, and the moves that have an area of their own."""

from dataclasses import replace
from math import inf

from msgspec import structs

from togvej.layout.graph import Path
from togvej.layout.paths import first_metres, joined, last_metres, onward, tidy, turned
from togvej.operations.acts import driver, others, signaller
from togvej.operations.acts.base import TrainAct, TrainMessage
from togvej.operations.terms import Cap, Finding, Restraint, Sign
from togvej.operations.terms import train as about
from togvej.reasons import Reason, Why, reason
from togvej.signalling import cbtc
from togvej.signalling.plans import Stance
from togvej.simulation import calls, dispatch, driving, entering, movement
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.effects import orders
from togvej.simulation.effects.registry import completes, effect, rejects
from togvej.simulation.faults import ailments
from togvej.simulation.faults.kinds.trains import (
    BrakeFault,
    Derailment,
    HeadlightFault,
    HornFault,
    LightsFault,
    OnboardFault,
    RadioFault,
)
from togvej.simulation.permission import set_mode
from togvej.simulation.world import World
from togvej.trains.motion import at_rest
from togvej.trains.stock import Stock
from togvej.trains.train import Train
from togvej.units import KMH

DEFECTIVE_SPEED = 25.0
"""Assumed, in km/h. The operator's own procedure would give it."""

_UNFIT = (OnboardFault, RadioFault, HornFault, LightsFault, BrakeFault, HeadlightFault)
"""What a train must be free of to be safe (ORS Def.62)."""


@effect(driver.PrepareTrain)
def prepare(world: World, act: TrainAct) -> None:
    duty = world.duty_by_number[act.train]
    duty.ready = not any(isinstance(a.fault, _UNFIT) and not _is_eased(a.outcome, a.fault) for a in duty.ailments)
    if duty.ready:
        duty.restraints.discard(Restraint.NOT_READY)
    else:
        duty.restraints |= {Restraint.NOT_READY, Restraint.DEFECTIVE}
    world.soon(Task.DRIVE, duty)


def _is_eased(outcome: Finding | None, fault: object) -> bool:
    return outcome is Finding.LIMITED and isinstance(fault, OnboardFault)


@rejects(driver.Couple)
def nothing_to_couple_to(world: World, act: TrainAct) -> Reason | None:
    own = world.duty_by_number[act.train].train
    other = cbtc.train_just_ahead(world.interlocking, own, world.agenda.now)
    if other and world.duty_of[other].suffers(Derailment):
        return reason(Why.WRECKED, train=other.number)
    return None if other and _as_one(own, other, world.agenda.now) else reason(Why.NOTHING_TO_COUPLE, train=act.train)


@effect(driver.Couple)
def couple(world: World, act: TrainAct) -> None:
    """The train that stood keeps its number and its timetable. It gets the other's power, cab and length."""
    joiner, now = world.duty_by_number[act.train], world.agenda.now
    own, other = joiner.train, cbtc.train_just_ahead(world.interlocking, joiner.train, now)
    whole = _as_one(own, other, now) if other else None
    assert other is not None and whole is not None
    duty, (body, front) = world.duty_of[other], whole
    assisted = world.desk.assistants.pop(act.train, None) is not None or duty.immobile
    calls.close_trip(world, joiner)
    calls.call_off_coupling(world, joiner)
    calls.withdraw_trips(joiner)
    calls.take_off(world, joiner)
    if assisted:
        # The pair is too long for the turn-back tracks that its later trips count on, and half of it has failed.
        calls.withdraw_later_trips(duty)
    if duty.footplate and assisted:
        duty.footplate.towed = Cap.PUSHED if front == other.front(now) else Cap.PULLED
    _reform(world, duty, _together(duty.train.stock, own.stock), body, front)
    duty.restraints.discard(Restraint.COUPLING)
    for ailment in duty.ailments:
        if ailment.outcome in (Finding.IMMOBILE, Finding.CUT_OUT) and assisted:
            ailment.examined = True
            ailment.outcome = Finding.DEFECTIVE if isinstance(ailment.fault, BrakeFault) else Finding.LIMITED
    ailments.update(world, duty)
    _needs_preparing(world, duty, Sign.ASSISTANT_COUPLED if assisted else Sign.TRAIN_TAKEN_OVER)


@rejects(driver.Split)
def no_split_is_due(world: World, act: TrainAct) -> Reason | None:
    duty = world.duty_by_number[act.train]
    rear = _rear_part(world, duty)
    return (
        None if rear and rear.working.stock.length < duty.train.stock.length else reason(Why.NO_SPLIT, train=act.train)
    )


@effect(driver.Split)
def split(world: World, act: TrainAct) -> None:
    duty, now = world.duty_by_number[act.train], world.agenda.now
    rear = _rear_part(world, duty)
    assert rear is not None
    body, stock = duty.train.body(now), duty.train.stock
    left = stock.length - rear.working.stock.length
    _reform(
        world,
        duty,
        replace(stock, length=left, axles=round(stock.axles * left / stock.length)),
        last_metres(body, left),
        duty.train.front(now),
    )
    duty.restraints.discard(Restraint.SPLITTING)
    _needs_preparing(world, duty, Sign.TRAIN_TAKEN_OVER)
    entering.place(
        world, rear, world.planner.start(rear.patterns[0], tidy(first_metres(body, rear.working.stock.length)))
    )


@completes(driver.ReportDefective)
def with_a_destination(world: World, report: driver.ReportDefective) -> driver.ReportDefective:
    """A long way on a busy line never falls free. Where trains run one way only, it goes from marker to marker."""
    duty, report = world.duty_by_number[report.train], structs.replace(report, speed=report.speed or DEFECTIVE_SPEED)
    goal = None if report.to else _nearest_dead_end(world, duty)
    if goal is None:
        return report
    markers = (route.end for route in orders.way_of(world, duty, goal, reverse=False) if route.end)
    stage = next((marker.id for marker in markers if marker.spot.track.direction == marker.spot.up), None)
    return structs.replace(report, to=stage or goal, onward=stage is not None)


@rejects(driver.ReportDefective)
def there_is_no_way(world: World, report: driver.ReportDefective) -> Reason | None:
    ahead = report.to and orders.way_of(world, world.duty_by_number[report.train], report.to, reverse=False)
    return None if ahead else reason(Why.NOT_AHEAD, train=report.train, end=report.to or "a buffer stop")


@effect(driver.ReportDefective, driver.RequestAssistance)
def stand_down(world: World, act: TrainMessage) -> None:
    duty = world.duty_by_number[act.train]
    dispatch.give_up_routes(world, duty)
    if isinstance(act, driver.ReportDefective):
        calls.call_off_coupling(world, duty)


@rejects(signaller.PermitMove)
def no_move_is_asked_for(world: World, act: TrainMessage) -> Reason | None:
    report = world.desk.latest(driver.ReportDefective, about(act.train))
    return there_is_no_way(world, report) if report else reason(Why.NO_CASE, act=act.name)


@effect(signaller.PermitMove)
def move_defective_stock(world: World, act: TrainMessage) -> None:
    duty = world.duty_by_number[act.train]
    report = world.desk.latest(driver.ReportDefective, about(act.train))
    assert report is not None and report.to is not None
    calls.withdraw_trips(duty)
    duty.restraints.clear()
    duty.marked = False
    orders.send(world, duty, signaller.OrderProceed(train=act.train, to=report.to, speed=report.speed))


@effect(driver.ReportMoveEnded)
def park(world: World, act: TrainMessage) -> None:
    duty = world.duty_by_number[act.train]
    report = world.desk.latest(driver.ReportDefective, about(act.train))
    if report and report.onward:
        return
    world.desk.failed.discard(act.train)
    if duty.leaves and not duty.moving:
        calls.close_trip(world, duty)
        calls.take_off(world, duty)


@effect(others.RequestTest)
def hold_for_test(world: World, act: others.RequestTest) -> None:
    duty = world.duty_by_number[act.train]
    duty.restraints.add(Restraint.TEST)
    duty.own_limit = act.speed * KMH if act.speed else duty.own_limit
    driving.drive(world, duty)


@effect(signaller.PermitTest, others.EndTest)
def release_from_test(world: World, act: TrainMessage) -> None:
    duty = world.duty_by_number[act.train]
    duty.restraints.discard(Restraint.TEST)
    if duty.footplate and duty.working.test:
        duty.footplate.waits_at.clear()
    if isinstance(act, others.EndTest):
        duty.own_limit = inf
        ailments.update(world, duty)
    world.soon(Task.DRIVE, duty)


def _needs_preparing(world: World, duty: Duty, sign: Sign) -> None:
    duty.restraints.add(Restraint.NOT_READY)
    duty.ready = None
    if duty.unit:
        duty.unit.adrift = duty.stay_order
    world.sign_on(duty, sign)


def _rear_part(world: World, duty: Duty) -> Duty | None:
    due = duty.calling and Restraint.SPLITTING in duty.restraints
    return world.duty_by_number[duty.calling.call.splits or ""] if due and duty.calling else None


def _as_one(own: Train, other: Train, now: float) -> tuple[Path, float] | None:
    """The track under both once `own` has drawn up, and the other's odometer at its head. None if they meet askew."""
    theirs = other.body(now)
    contact = own.way.first_contact(theirs, own.front(now)) or own.front(now)
    drawn_up = own.way.path(contact - own.stock.length, contact)
    if body := _end_to_end(drawn_up, theirs):
        return body, other.front(now)
    body = _end_to_end(theirs, turned(drawn_up))
    return (body, other.front(now) + own.stock.length) if body else None


def _end_to_end(path: Path, more: Path) -> Path | None:
    end, start = path[-1].last, more[0].first
    if (end.track, end.up) == (start.track, start.up) and abs(end.offset - start.offset) < 0.01:
        return joined(path, more)
    at_the_joint = onward(end).length < 0.01 and onward(start.turned()).length < 0.01
    linked = any((link.track, link.up) == (start.track, start.up) for link in end.track.exits[end.up])
    return (*path, *more) if at_the_joint and linked else None


def _together(one: Stock, other: Stock) -> Stock:
    """The pair is signalled as the first is. It carries what both did, and is known by the worse load."""
    loads = [stock.goods for stock in (one, other) if stock.goods]
    permits = [stock.permit for stock in (one, other) if stock.permit]
    barred = frozenset(track for permit in permits for track in permit.barred)
    return replace(
        one.pulling_with(other),
        name=f"{one.name}+{other.name}",
        length=one.length + other.length,
        max_speed=min(one.max_speed, other.max_speed),
        braking=min(one.braking, other.braking),
        emergency_braking=min(one.emergency_braking, other.emergency_braking),
        reverse_time=max(one.reverse_time, other.reverse_time),
        electric=one.electric and other.electric,
        freight=one.freight or other.freight,
        goods=max(loads, key=lambda load: (load.is_explosive, load.net_kg), default=None),
        permit=permits[0]._replace(barred=barred) if permits else None,
        axles=one.axles + other.axles,
    )


def _reform(world: World, duty: Duty, stock: Stock, body: Path, front: float) -> None:
    train = duty.train
    world.interlocking.release_all(train)
    train.stock, train.profile, train.authority = stock, at_rest(world.agenda.now, front), front
    movement.lay(world, duty, tidy(body), front)
    trips = duty.working.trips[: len(duty.journey.patterns)]
    duty.patterns = duty.journey.patterns = world.planner.patterns(replace(duty.working, stock=stock, trips=trips))
    world.traffic.longest_train = max(world.traffic.longest_train, stock.length)
    if duty.footplate:
        duty.footplate.passed = front
    duty.order = train.leave = None
    duty.cm_offered = duty.cm_permitted = False
    set_mode(world, duty, duty.mode_on_sight if duty.shunted else duty.mode_by_signals(world.agenda.now))
    dispatch.rejoin_plan(world, duty, Stance.HALTED)
    world.log("reformed", train.number, stock.name)
    world.watch(train)


def _nearest_dead_end(world: World, duty: Duty) -> str | None:
    """Ahead of the train, and never against a track's normal direction."""
    layout, train = world.scenario.layout, duty.train
    spots, seen = [train.head(world.agenda.now)], set()
    for spot in spots:
        for route in layout.routes_from(spot):
            if route.is_on_the_wrong_line():
                continue
            if route.end is None and not route.open_ended:
                return route.destination
            if route.end and route.end not in seen:
                seen.add(route.end)
                spots.append(route.end.spot)
    return None
