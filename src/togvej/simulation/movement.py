"""Trains on the track: setting them in motion, and keeping the axle counters true as they go."""

from togvej.layout.graph import Path
from togvej.layout.paths import turned
from togvej.simulation import indications, power
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.lineside import service, wayside
from togvej.simulation.staff import lookout
from togvej.simulation.world import World
from togvej.trains.motion import Profile, at_rest
from togvej.trains.way import Way
from togvej.units import EPSILON


def follow(world: World, duty: Duty, profile: Profile) -> None:
    train, now = duty.train, world.agenda.now
    note_top_speed(duty, now)
    train.profile = profile
    if duty.driver_speed is not None:
        world.agenda.cancel(Task.SUPERVISE, duty)
        world.agenda.cancel(Task.SPEEDING, duty)
    if profile.end_time > now and not duty.moving:
        _start(world, duty)
    world.watch(train)
    if world.monitor.presences:
        lookout.look_ahead(world, duty)
    if world.dead_track:
        power.look_ahead(world, duty)
    if duty.unit:
        duty.unit.moved |= profile.end_time > now
        indications.plan_next_balise(world, duty, duty.unit)
    if duty.footplate:
        wayside.plan_next(world, duty, duty.footplate)
    plan_next_milestone(world, duty)


def plan_next_milestone(world: World, duty: Duty) -> None:
    """Only the nearest is on the agenda: a section's edge, points, a passing point, or the stop."""
    way, profile = duty.train.way, duty.train.profile
    nearest = profile.end
    if way.ahead and way.ahead[0][0] < nearest - EPSILON:
        nearest = way.ahead[0][0]
    if way.clears and way.clears[0] < nearest:
        nearest = way.clears[0]
    if duty.appointments and duty.appointments[0].at < nearest and not duty.appointments[0].call.stops:
        nearest = duty.appointments[0].at
    duty.milestone = nearest
    world.agenda.set(Task.MOVE, duty, profile.time_at(nearest))


def note_top_speed(duty: Duty, now: float) -> None:
    if duty.train.profile.phases:
        result = duty.result
        result.top_speed = max(result.top_speed, duty.train.profile.top_speed(now))


def reverse(world: World, duty: Duty) -> None:
    train, now = duty.train, world.agenda.now
    front = train.front(now)
    world.interlocking.release_all(train)
    train.authority = front
    lay(world, duty, turned(duty.journey.stand.place.body), front)
    if duty.unit:
        duty.unit.permitted_to, duty.unit.yellow = front, []
    if duty.footplate:
        service.turn(world, duty, duty.footplate)
    duty.ready_at = max(duty.ready_at, duty.stopped_at + train.stock.reverse_time)
    world.log("reversed", train.number)
    world.watch(train)


def lay_again(world: World, duty: Duty) -> None:
    """Points ahead have moved, so what lies beyond the front is forgotten."""
    now = world.agenda.now
    lay(world, duty, duty.train.body(now), duty.train.front(now))


def wreck(world: World, duty: Duty) -> None:
    train, now = duty.train, world.agenda.now
    duty.wrecked, train.reports = True, False
    train.authority = min(train.front(now), train.way.reach)
    world.agenda.cancel(Task.SUPERVISE, duty)
    follow(world, duty, at_rest(now, train.authority))


def lay(world: World, duty: Duty, body: Path, front: float) -> None:
    train, interlocking = duty.train, world.interlocking
    for section in train.way.occupied:
        interlocking.vacate(section, train)
    train.way = Way(train.stock, body, front)
    for section in train.way.occupied:
        interlocking.occupy(section, train)
        world.desk.empty.discard(section)


def _start(world: World, duty: Duty) -> None:
    train, now = duty.train, world.agenda.now
    duty.moving = True
    world.desk.positions.pop(train.number, None)
    if duty.footplate:
        duty.footplate.may_park = False
    duty.result.trace.append((now, train.front(now)))
    if duty.calling:
        duty.result.calls[duty.calling.number].departed = now
        world.log("departed", train.number, duty.calling.platform.station.id)
        duty.calling = None
    world.changed(train)
