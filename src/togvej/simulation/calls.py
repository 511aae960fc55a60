"""Keeping the timetable: arrivals, dwell, and the turn from one trip into the next."""

from togvej.operations import terms
from togvej.operations.terms import Restraint, Sign
from togvej.signalling.locks import Block
from togvej.signalling.plans import Stance
from togvej.simulation import movement
from togvej.simulation.agenda import Task
from togvej.simulation.dispatch import plan_next_request, rejoin_plan, set_out
from togvej.simulation.duty import Appointment, Duty
from togvej.simulation.lineside import roads, service
from togvej.simulation.world import World
from togvej.trains.motion import at_rest
from togvej.trains.train import Mode
from togvej.units import EPSILON

TURNBACK_LEAD = 90.0
"""Assumed: a train leaves its turn-back track this long, plus its dwell, before it is due to depart."""

LINGER = 30.0

_OF_A_TRAIN = ("way", "train", "parked")


def pass_by(world: World, duty: Duty) -> None:
    appointment = _make_call(world, duty, "passed")
    duty.result.calls[appointment.number].departed = world.agenda.now


def arrive(world: World, duty: Duty) -> None:
    train, now = duty.train, world.agenda.now
    if duty.calling:
        duty.result.calls[duty.calling.number].departed = now
    duty.calling = appointment = _make_call(world, duty, "arrived")
    duty.drawing_up = False
    duty.ready_at = max(now + appointment.call.dwell, appointment.call.depart or now) + duty.detained
    duty.detained = 0.0
    if train.mode is Mode.AM:
        train.mode = Mode.SM
    if train.mode is Mode.CM or train.front(now) > duty.journey.reach + EPSILON:
        rejoin_plan(world, duty, Stance.HALTED)
    _await_formation(world, duty, appointment)
    if duty.unit and duty.unit.on and duty.has_no_more_calls:
        duty.restraints.add(Restraint.NO_RUN)
        world.sign_on(duty, Sign.RUN_ENDED)
    if duty.footplate:
        service.hold_if_due(world, duty, duty.footplate)
        world.soon(Task.DRIVE, duty)
    halt(world, duty)
    world.agenda.set(Task.END_CALL, duty, duty.ready_at)
    if appointment.number < len(duty.result.calls) - 1:
        plan_next_request(world, duty, train.profile)


def detain(world: World, duty: Duty, seconds: float) -> None:
    if duty.on_layout and duty.calling and not duty.moving:
        duty.ready_at = max(duty.ready_at, world.agenda.now) + seconds
        world.agenda.set(Task.END_CALL, duty, duty.ready_at)
        plan_next_request(world, duty, duty.train.profile)
    else:
        duty.detained += seconds


def halt(world: World, duty: Duty) -> None:
    """A train that has come to where it will turn or end needs nothing that is set beyond it."""
    train, journey = duty.train, duty.journey
    front = train.profile.end
    stance = journey.stand.place.stance
    if stance is not Stance.RUNNING and front >= journey.reach - EPSILON:
        world.interlocking.release_ahead(train, front)
        train.authority = front
        if stance is Stance.IN_TURNBACK:
            call = duty.result.trip.calls[duty.calls_made]
            duty.ready_at = max(duty.ready_at, (call.depart or 0) - call.dwell - TURNBACK_LEAD)
            plan_next_request(world, duty, train.profile)


def end_call(world: World, duty: Duty) -> None:
    if duty.finished:
        return
    if duty.calls_made < len(duty.result.calls):
        world.soon(Task.DRIVE, duty)
        return
    train, journey, now = duty.train, duty.journey, world.agenda.now
    if journey.leaves and (
        duty.restraints or _is_being_shunted(world, duty) or (world.cases and _is_needed(world, train.number))
    ):
        # A train is not whisked away from an emergency, or from a train that it is to assist.
        world.agenda.set(Task.END_CALL, duty, now + LINGER)
        return
    close_trip(world, duty)
    duty.result.status = "finished"
    duty.calling = None
    if journey.trip + 1 < len(journey.patterns):
        journey.trip += 1
        duty.calls_made = 0
        train.profile = at_rest(now, train.front(now))
        world.log("became", train.number, duty.result.trip.number)
        _renumber(world, duty)
        journey.stand = world.planner.start(journey.patterns[journey.trip], journey.stand.place.body)
        duty.before_claim.clear()
        duty.result.status = "running"
        duty.result.trace.append((now, train.front(now)))
        set_out(world, duty)
    else:
        duty.finished = True
        if journey.leaves:
            take_off(world, duty)


def _is_being_shunted(world: World, duty: Duty) -> bool:
    number = duty.train.number
    return duty.shunted and (number in world.desk.movements or Block("way", number) in world.interlocking.blocks)


def _is_needed(world: World, number: str) -> bool:
    return terms.train(number) in world.desk.concerns or number in world.desk.assistants


def close_trip(world: World, duty: Duty) -> None:
    train, now = duty.train, world.agenda.now
    movement.note_top_speed(duty, now)
    duty.result.at = str(train.head(now))
    duty.result.mode = train.mode


def _make_call(world: World, duty: Duty, kind: str) -> Appointment:
    appointment = duty.appointments.pop(0)
    made = duty.result.calls[appointment.number]
    made.arrived, made.platform, made.distance = world.agenda.now, appointment.platform.id, appointment.at
    duty.calls_made = appointment.number + 1
    world.log(kind, duty.train.number, appointment.platform.station.id)
    return appointment


def _await_formation(world: World, duty: Duty, appointment: Appointment) -> None:
    call = appointment.call
    if call.couples:
        duty.restraints.add(Restraint.COUPLING)
        world.sign_on(duty, Sign.COUPLING_AHEAD)
    elif world.joins and (duty.train.number, call.station) in world.joins:
        duty.restraints.add(Restraint.COUPLING)
    if call.splits:
        duty.restraints.add(Restraint.SPLITTING)
        duty.cm_offered = True
        world.sign_on(duty, Sign.DUE_TO_SPLIT)


def _renumber(world: World, duty: Duty) -> None:
    old, new = duty.train.number, duty.result.trip.number
    duty.train.number = new
    if duty.footplate and duty.footplate.has_bulletin:
        # What is told by word of mouth holds for one run.
        duty.train.told = {}
    if duty.footplate and (main_line := world.rules.book.main_line):
        service.begin_trip(world, duty, duty.footplate, main_line)
    if world.cases:
        world.desk.renumber(old, new)
        for case in world.open_cases.values():
            case.rename(terms.train(old), terms.train(new))
        world.open_cases = {(case.procedure, case.subject): case for case in world.open_cases.values()}
    for block in [block for block in world.interlocking.blocks if block.kind in _OF_A_TRAIN and block.id == old]:
        world.interlocking.block(block._replace(id=new), world.interlocking.blocks[block])
        world.interlocking.unblock(block)


def call_off_coupling(world: World, joiner: Duty) -> None:
    for number, station in [key for key, duty in world.joins.items() if duty is joiner]:
        del world.joins[number, station]
        partner = world.duty_by_number[number]
        if partner.calling and partner.calling.call.station is station:
            partner.restraints.discard(Restraint.COUPLING)
            world.soon(Task.DRIVE, partner)


def withdraw_later_trips(duty: Duty) -> None:
    for result in duty.results[duty.journey.trip + 1 :]:
        result.status, result.cancelled = "withdrawn", True
    duty.journey.patterns = duty.journey.patterns[: duty.journey.trip + 1]


def withdraw_trips(duty: Duty) -> None:
    """The train will make no more of its calls."""
    withdraw_later_trips(duty)
    result = duty.result
    if duty.calls_made < len(result.calls):
        result.status, result.cancelled = "withdrawn", True
    elif not duty.finished:
        result.status = "finished"
    duty.calls_made, duty.finished, duty.calling = len(result.calls), True, None


def take_off(world: World, duty: Duty) -> None:
    train = duty.train
    if world.cases:
        world.desk.concerns.pop(terms.train(train.number), None)
        world.desk.movements.pop(train.number, None)
        world.miscounted = [other for other in world.miscounted if other is not train]
    for kind in _OF_A_TRAIN:
        world.interlocking.unblock(Block(kind, train.number))
    if duty.footplate:
        world.interlocking.unblock(Block("entry", train.number))
        roads.leave_all(world, duty, duty.footplate)
    world.interlocking.release_all(train)
    for section in train.way.occupied:
        world.interlocking.vacate(section, train)
    world.monitor.forget(train)
    del world.traffic.journeys[train], world.duty_of[train]
    duty.on_layout = False
    duty.before_claim.clear()
    world.log("left", train.number)
    world.changed(train)
