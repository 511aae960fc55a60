"""What happens as a train comes to the edge of a section, to points, or to rest."""

from togvej.layout.graph import Section
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.terms import Cap, Sign
from togvej.signalling.supervision import Level
from togvej.simulation import calls, dispatch, driving, movement
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.faults import defects
from togvej.simulation.lineside import wayside
from togvej.simulation.world import World
from togvej.trains.train import Mode
from togvej.trains.way import Passage, link_taken
from togvej.units import EPSILON

OVERRUN = 0.5
"""Metres past its end point at which a train is found to have passed it."""


def reach_milestone(world: World, duty: Duty) -> None:
    if not duty.on_layout:
        return
    train, here = duty.train, duty.milestone
    way, end = train.way, train.profile.end
    while way.ahead and way.ahead[0][0] <= here + EPSILON and way.ahead[0][0] < end - EPSILON:
        what = way.ahead[0][1]
        if isinstance(what, Passage) and link_taken(what.choices, world.interlocking.lies) is not what.link:
            driving.drive(world, duty)
            return
        way.reach_next()
        if isinstance(what, Section):
            _enter(world, duty, what)
        else:
            _cross(world, duty, what)
    while way.clears and way.clears[0] <= here + EPSILON:
        section = way.clear_next()
        world.interlocking.vacate(section, train)
        world.interlocking.release_behind(train, here - train.stock.length)
        world.log("cleared", section.id, train.number)
        if section in world.interlocking.resetting:
            defects.sweep(world, section)
        world.changed(train)
    while duty.appointments and not duty.appointments[0].call.stops and duty.appointments[0].at <= here + EPSILON:
        calls.pass_by(world, duty)
    if here < end or world.agenda.now < train.profile.end_time:
        movement.plan_next_milestone(world, duty)
    else:
        _come_to_rest(world, duty)


def _enter(world: World, duty: Duty, section: Section) -> None:
    train, interlocking = duty.train, world.interlocking
    interlocking.occupy(section, train)
    world.log("occupied", section.id, train.number)
    world.desk.empty.discard(section)
    # Those who hold the section have allowed for a supervised train in it, but perhaps not for one on sight.
    for hold in list(interlocking.holds[section]):
        other = hold.claim.train
        if other and other is not train and (train.mode.on_sight or other.mode.on_sight):
            driving.withdraw(world, world.duty_of[other])


def _cross(world: World, duty: Duty, passage: Passage) -> None:
    junction, interlocking = passage.link.junction, world.interlocking
    if junction and junction.movable and passage.link.lie:
        state, lie = interlocking.points[junction], interlocking.lies[junction]
        moving = state.moving_until is not None
        loose = state.failed and len(passage.choices) > 1 and defects.blades_are_loose(world, junction, duty)
        now = world.agenda.now
        for hazard in world.monitor.front_on_points(duty.train, passage.link, lie, now, moving=moving, loose=loose):
            world.report(hazard)
        if duty.train.leave and duty.train.leave.lies.get(junction, passage.link.lie) != passage.link.lie:
            _go_astray(world, duty)
        if duty.footplate:
            duty.footplate.inspected.discard(junction)
        if lie != passage.link.lie:
            defects.trail(world, junction, passage.link.lie, duty)


def _go_astray(world: World, duty: Duty) -> None:
    """The driver sees that this is not the way of the order, and stops. No call is made on the wrong track."""
    duty.astray = duty.overran = duty.emergency_brake = True
    duty.order, duty.train.leave, duty.may_release_brake = None, None, False
    duty.appointments.clear()
    world.soon(Task.DRIVE, duty)


def _come_to_rest(world: World, duty: Duty) -> None:
    train, now = duty.train, world.agenda.now
    was_moving, duty.moving = duty.moving, False
    front = train.profile.end
    if was_moving:
        duty.stopped_at = now
        duty.result.trace.append((now, front))
        world.changed(train)
        if duty.effort is not None:
            duty.effort, duty.drawing_up, duty.supervision = -1.0, True, Level.QUIET
    if duty.astray:
        duty.astray = False
        dispatch.give_up_routes(world, duty)
    permitted = duty.order.end if duty.order else train.authority
    if duty.unit and duty.unit.alarm:
        duty.unit.overshoot = 0.0
    elif was_moving and front > permitted + OVERRUN and not duty.wrecked:
        duty.overran, duty.order = True, None
        driving.emergency_stop(world, duty)
    if duty.emergency_brake and not duty.stop_order:
        if duty.may_release_brake and train.reports:
            world.soon(Task.RELEASE_BRAKE, duty)
        elif (train.reports or duty.overran) and not duty.wrecked:
            world.sign_on(duty, Sign.EMERGENCY_BRAKE)
    if duty.wrecked:
        return
    if duty.appointments and duty.appointments[0].at <= front + EPSILON:
        calls.arrive(world, duty)
    elif was_moving:
        world.log("stopped", train.number, str(train.way.spot(front)))
        calls.halt(world, duty)
        if not world.agenda.is_set(Task.DRIVE, duty):
            world.soon(Task.DRIVE, duty)


def release_brake(world: World, duty: Duty) -> None:
    if duty.emergency_brake and not duty.stop_order:
        duty.emergency_brake = False
        if duty.effort is None:
            duty.driver_speed = None
        if duty.footplate:
            _go_on_from_here(world, duty, duty.footplate)
        world.log("brake_released", duty.train.number)
        world.soon(Task.DRIVE, duty)


def _go_on_from_here(world: World, duty: Duty, footplate: Footplate) -> None:
    """The train may be past a signal at Stop, so whatever was set from that signal no longer counts."""
    footplate.missed, front = None, duty.train.profile.end
    short_of_its_balise = (s for at, s in wayside.signals_on(duty.train.way) if EPSILON < front - at <= wayside.PAST)
    if not duty.order and (signal := next((s for s in short_of_its_balise if s.spot.track.has_block), None)):
        footplate.past_stop = signal
    footplate.until_balise = Cap.AFTER_ATP_BRAKE if duty.train.mode is not Mode.STREET and not duty.cut_out else None
    if not duty.order:
        dispatch.give_up_routes(world, duty)
