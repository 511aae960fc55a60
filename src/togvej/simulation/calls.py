"""Keeping the timetable: arrivals, dwell, and the turn from one trip into the next."""

from togvej.signalling.plans import Stance
from togvej.simulation import movement
from togvej.simulation.agenda import Task
from togvej.simulation.dispatch import plan_next_request, rejoin_plan, set_out
from togvej.simulation.duty import Appointment, Duty
from togvej.simulation.world import World
from togvej.trains.motion import at_rest
from togvej.trains.train import Mode
from togvej.units import EPSILON

TURNBACK_LEAD = 90.0
"""Assumed: a train leaves its turn-back track this long, plus its dwell, before it is due to depart."""


def pass_by(world: World, duty: Duty) -> None:
    appointment = _make_call(world, duty, "passed")
    duty.result.calls[appointment.number].departed = world.agenda.now


def arrive(world: World, duty: Duty) -> None:
    train, now = duty.train, world.agenda.now
    if duty.calling:
        duty.result.calls[duty.calling.number].departed = now
    duty.calling = appointment = _make_call(world, duty, "arrived")
    duty.ready_at = max(now + appointment.call.dwell, appointment.call.depart or now)
    if train.mode is Mode.AM:
        train.mode = Mode.SM
    if train.mode is Mode.CM or train.front(now) > duty.journey.reach + EPSILON:
        rejoin_plan(world, duty, Stance.HALTED)
    halt(world, duty)
    world.agenda.set(Task.END_CALL, duty, duty.ready_at)
    if appointment.number < len(duty.result.calls) - 1:
        plan_next_request(world, duty, train.profile)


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
    if duty.calls_made < len(duty.result.calls):
        world.soon(Task.DRIVE, duty)
        return
    train, journey, now = duty.train, duty.journey, world.agenda.now
    close_trip(world, duty)
    duty.result.status = "finished"
    duty.calling, duty.calls_made = None, 0
    if journey.trip + 1 < len(duty.results):
        journey.trip += 1
        train.profile = at_rest(now, train.front(now))
        world.log("became", train.number, duty.result.trip.number)
        train.number = duty.result.trip.number
        journey.stand = world.planner.start(journey.patterns[journey.trip], journey.stand.place.body)
        duty.before_claim.clear()
        duty.result.status = "running"
        duty.result.trace.append((now, train.front(now)))
        set_out(world, duty)
    else:
        duty.finished = True
        if journey.leaves:
            _take_off(world, duty)


def close_trip(world: World, duty: Duty) -> None:
    train, now = duty.train, world.agenda.now
    movement.note_top_speed(duty, now)
    duty.result.at = str(train.way.spot(train.front(now)))
    duty.result.mode = train.mode


def _make_call(world: World, duty: Duty, kind: str) -> Appointment:
    appointment = duty.appointments.popleft()
    made = duty.result.calls[appointment.number]
    made.arrived, made.platform, made.distance = world.agenda.now, appointment.platform.id, appointment.at
    duty.calls_made = appointment.number + 1
    world.log(kind, duty.train.number, appointment.platform.station.id)
    return appointment


def _take_off(world: World, duty: Duty) -> None:
    train = duty.train
    world.interlocking.release_all(train)
    for section in train.way.occupied:
        world.interlocking.vacate(section, train)
    world.monitor.forget(train)
    del world.traffic.journeys[train], world.duty_of[train]
    duty.on_layout = False
    duty.before_claim.clear()
    world.log("left", train.number)
    world.changed(train)
