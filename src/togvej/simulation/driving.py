"""Planning a train's motion. It is planned again only when its authority or its limits change."""

from math import inf

from togvej.layout.graph import Limit, Road
from togvej.operations import sites
from togvej.operations.terms import Cap, Restraint
from togvej.signalling import cbtc
from togvej.signalling.supervision import MARGINS, Curve, Level, next_change
from togvej.simulation import indications, local_speeds, movement
from togvej.simulation.agenda import Task
from togvej.simulation.dispatch import lose_patience, plan_next_request
from togvej.simulation.duty import Duty
from togvej.simulation.faults import adhesion
from togvej.simulation.faults.kinds.trains import ServiceBrakeFault
from togvej.simulation.lineside import limits, roads, running
from togvej.simulation.permission import braking_run, leave_to_run
from togvej.simulation.results import Intervention, InterventionKind
from togvej.simulation.world import World
from togvej.trains.motion import Zone, at_rest, fastest_run
from togvej.trains.stock import Stock
from togvej.trains.train import Mode, Train
from togvej.units import EPSILON

FAR = 5000.0
"""Farther than any train needs to stop."""

CREEP = 0.01
"""Metres a second. Below this, a train that is given no power stands."""

HAIR = 0.001
"""Metres."""

DRAW_UP = 30.0
"""Assumed: a train that its driver has stopped this near to the mark draws up to it by itself."""


def drive(world: World, duty: Duty) -> None:
    if not duty.on_layout or duty.wrecked:
        return
    train, now = duty.train, world.agenda.now
    if train.way.is_stale(world.interlocking.lies):
        movement.lay_again(world, duty)
    at, speed = train.profile.state(now)
    if duty.emergency_brake:
        _brake(world, duty, train.stock.emergency_braking)
    elif duty.is_held or (duty.finished and not duty.order):
        urgent = not duty.restraints.isdisjoint((Restraint.DANGER, Restraint.TOLD_TO_STOP))
        _brake(world, duty, train.stock.emergency_braking if urgent else train.stock.braking)
    elif duty.ready_at > now:
        world.agenda.set(Task.DRIVE, duty, duty.ready_at)
        if duty.footplate:
            # A road just beyond the platform must be called before the train is due to leave.
            running.leave_to_run(world, duty, duty.footplate, at, speed)
    elif duty.footplate:
        _run(world, duty, at, speed, running.leave_to_run(world, duty, duty.footplate, at, speed))
    else:
        _run(world, duty, at, speed, leave_to_run(world, duty, at, speed))
    if world.interlocking.roads:
        roads.attend(world, duty)


def emergency_stop(world: World, duty: Duty) -> None:
    """ORS Def.30. The brake stays on until the train stands and someone releases it."""
    if not duty.emergency_brake and duty.on_layout:
        duty.emergency_brake, duty.may_release_brake, duty.supervision = True, False, Level.QUIET
        _note_intervention(world, duty, Level.EMERGENCY_BRAKE)
        drive(world, duty)


def brake_the_neighbours(world: World, duty: Duty) -> None:
    """The signalling no longer knows just where this train is (ORS Def.101)."""
    for section in sites.adjoining(duty.train.way.occupied):
        for other in list(world.interlocking.occupants[section]):
            if other is not duty.train and other.reports and other.mode is not Mode.RM:
                emergency_stop(world, world.duty_of[other])


def withdraw(world: World, duty: Duty) -> None:
    """Something ahead has changed for the worse, so the authority that the train holds no longer counts."""
    train, now = duty.train, world.agenda.now
    if duty.footplate and running.cannot_stop_in_time(world, duty):
        emergency_stop(world, duty)
    if not train.mode.supervised or duty.emergency_brake:
        world.soon(Task.DRIVE, duty)
        return
    at, speed = train.profile.state(now)
    end = max(at, cbtc.authority(world.interlocking, train, now, duty.journey.reach).end)
    if end < train.authority - EPSILON:
        if braking_run(world, duty, at, speed, train.stock.braking).end > end + EPSILON:
            emergency_stop(world, duty)
        else:
            train.authority = end
            drive(world, duty)


def supervise(world: World, duty: Duty) -> None:
    level = duty.next_supervision
    if level is Level.EMERGENCY_BRAKE:
        emergency_stop(world, duty)
        return
    if level is not Level.QUIET:
        _note_intervention(world, duty, level)
    duty.supervision = level
    drive(world, duty)


def hold_controller(duty: Duty, effort: float) -> None:
    train = duty.train
    duty.driver_speed, duty.effort, duty.drawing_up = min(train.stock.max_speed, duty.own_limit), effort, False
    if train.mode is Mode.AM:
        train.mode = Mode.SM


def let_go(world: World, duty: Duty) -> None:
    duty.driver_speed, duty.effort, duty.supervision = None, None, Level.QUIET
    world.agenda.cancel(Task.SUPERVISE, duty)
    world.agenda.cancel(Task.SPEEDING, duty)


def permitted_curve(world: World, duty: Duty) -> Curve:
    """From the train's front to the end of its authority."""
    train = duty.train
    at, more = train.front(world.agenda.now), _further_limits(world, duty)
    return Curve(train.way.zones(at, max(at, train.authority), top_speed(world, duty), train.stock.braking, more))


def is_above_permitted(world: World, duty: Duty) -> bool:
    at, speed = duty.train.profile.state(world.agenda.now)
    return speed > permitted_curve(world, duty).speed_at(at) + 1e-6


def _run(world: World, duty: Duty, at: float, speed: float, target: float) -> None:
    train, now, stock = duty.train, world.agenda.now, duty.train.stock
    stop = duty.next_stop()
    end = stop.at if stop and stop.at < target else target
    top, more = top_speed(world, duty), _further_limits(world, duty)
    if duty.seated and duty.driver_speed is None and not train.mode.supervised:
        hold_controller(duty, -1.0)
    if duty.drawing_up:
        at_a_mark = not train.mode.supervised or (stop is not None and end == stop.at)
        duty.drawing_up = at_a_mark and EPSILON < end - at <= DRAW_UP
    if end > at + EPSILON or speed:
        if world.grip or world.braking_values or duty.brake_share < 1:
            profile = adhesion.run_on_poor_rail(world, train, max(at, end), top, more, duty.brake_share)
        else:
            profile = fastest_run(now, at, speed, train.way.zones(at, max(at, end), top, stock.braking, more))
        if train.mode is Mode.SM and duty.driver_speed is None and profile.phases:
            train.mode = Mode.AM
    else:
        profile = at_rest(now, at)
    # Even a careless driver does not move off without leave.
    if duty.driver_speed is None or duty.drawing_up or not (speed or profile.end > at + HAIR):
        train.way.extend_to(profile.end, world.interlocking.lies)
        movement.follow(world, duty, profile)
    else:
        _drive_by_hand(world, duty, at, speed)
    obstacle = duty.held_by
    if obstacle and (stop is None or stop.at > target + EPSILON):
        if isinstance(obstacle, Train) and not obstacle.stands(now):
            # Early enough to ask for a route, should the train ahead have cleared the marker by then.
            soonest, needed = now + cbtc.REPORT_INTERVAL, profile.last_braking()
            early = needed - world.route_lead
            world.agenda.set(Task.DRIVE, duty, early if early > soonest else max(needed, soonest))
        else:
            world.wait(Task.DRIVE, duty, (obstacle,))
            if not isinstance(obstacle, Train | Road) or (stop and stop.call.shares):
                lose_patience(world, duty)
    plan_next_request(world, duty, profile)


def _further_limits(world: World, duty: Duty) -> list[Limit]:
    """Those that the signalling, the rules and the driver's orders add to the line's."""
    more = cbtc.approach_limits(world.interlocking, duty.train)
    if duty.unit and duty.train.mode is Mode.ICI:
        more += (limit for limit, _ in duty.unit.yellow)
    if duty.footplate:
        more += (limit for limit, _ in limits.known(world, duty, duty.footplate))
    elif world.rules.layers:
        more += local_speeds.along(world, duty.train)
    return more


def top_speed(world: World, duty: Duty) -> float:
    train = duty.train
    top = train.stock.max_speed if train.stock.max_speed < duty.own_limit else duty.own_limit
    if train.mode.supervised and not duty.caps:
        return top
    ordered = duty.order.speed if duty.order and duty.order.speed else inf
    return min(top, ordered, _mode_speed(world, duty), *(cap_speed(world, duty, cap) for cap in duty.caps))


def cap_speed(world: World, duty: Duty, cap: Cap) -> float:
    """The lowest that the rules give between the train's tail and the end of its authority."""
    train, now = duty.train, world.agenda.now
    ahead = train.way.path(train.front(now) - train.stock.length, train.authority)
    return world.rules.speed(cap, now, [span.track for span in ahead])


def _mode_speed(world: World, duty: Duty) -> float:
    if duty.train.mode is Mode.RM:
        return cap_speed(world, duty, Cap.RM40 if duty.rm40 else Cap.RM)
    if duty.unit:
        own = cap_speed(world, duty, Cap.GREEN if duty.train.mode is Mode.ICI else Cap.ON_SIGHT)
        return min(own, duty.unit.sheet_speed or inf)
    return cbtc.CM_SPEED if duty.train.mode is Mode.CM else inf


def _drive_by_hand(world: World, duty: Duty, at: float, speed: float) -> None:
    """The driver holds a speed and heeds only the platforms. The on-board unit does the rest."""
    train, now, stock = duty.train, world.agenda.now, duty.train.stock
    stop = duty.next_stop()
    end = max(at, stop.at) if stop else max(at, train.authority) + FAR
    train.way.extend_to(max(end, at + FAR * bool(speed)), world.interlocking.lies)
    braked = duty.supervision is Level.SERVICE_BRAKE and not duty.suffers(ServiceBrakeFault)
    wanted = 0.0 if braked else duty.driver_speed or 0.0
    zones = [zone._replace(limit=wanted) for zone in train.way.zones(at, end, stock.max_speed, stock.braking)]
    if duty.effort is not None and not braked:
        zones = [_under(duty.effort, stock, zone) for zone in zones]
    held = duty.effort is not None and duty.effort <= 0 and speed < CREEP
    movement.follow(world, duty, at_rest(now, at) if held else fastest_run(now, at, speed, zones))
    _watch_speed(world, duty)
    if duty.cut_out or duty.unit or stock.work_vehicle:
        return
    if train.mode.supervised or duty.footplate:
        end, top = max(at, train.authority), stock.max_speed
        if duty.footplate:
            end, more = atp_target(duty, at), limits.supervised(world, duty, duty.footplate)
        else:
            more = cbtc.approach_limits(world.interlocking, train)
        permitted = Curve(train.way.zones(at, end, top, stock.braking, more))
        zones = train.way.zones(at, end, top, stock.emergency_braking)
        last_resort = Curve([zone._replace(limit=zone.limit + MARGINS[Level.EMERGENCY_BRAKE]) for zone in zones])
    else:
        permitted, last_resort = Curve([zones[-1]._replace(end=end + FAR, limit=_mode_speed(world, duty))]), None
    if change := next_change(duty.supervision, now, train.profile, permitted, last_resort):
        duty.next_supervision = change[1]
        world.agenda.set(Task.SUPERVISE, duty, change[0])


def atp_target(duty: Duty, at: float) -> float:
    """Where ATP would have the train at rest. It knows main signals, and neither orders nor the street."""
    train = duty.train
    end = max(at, train.authority)
    return end if not duty.order and train.way.spot(end).track.has_block else end + FAR


def _under(effort: float, stock: Stock, zone: Zone) -> Zone:
    """A zone's rates differ from the stock's by the pull of the gradient, which stays."""
    if effort <= -1:
        return zone._replace(limit=0.0, braking=zone.braking - (1 + effort) * stock.braking)
    if traction := stock.traction:
        bands = traction.under(effort) if effort >= 0 else traction.braked(-effort, stock.braking, -zone.acceleration)
        return zone._replace(bands=bands)
    force = effort * (stock.acceleration if effort > 0 else stock.braking)
    return zone._replace(acceleration=zone.acceleration - stock.acceleration + force)


def _watch_speed(world: World, duty: Duty) -> None:
    train, now = duty.train, world.agenda.now
    if duty.footplate:
        times = [limits.first_excess(world, duty, duty.footplate)]
    else:
        times = [limits.first_excess_of(train, now, local_speeds.along(world, train))]
        if duty.effort is not None:
            signed = indications.caps_here(world, duty, duty.unit).values() if duty.unit else ()
            times.append(train.profile.rises_to(min((top_speed(world, duty), *signed)) + MARGINS[Level.ALARM], now))
    if (too_fast := min((time for time in times if time is not None), default=None)) is not None:
        world.agenda.set(Task.SPEEDING, duty, too_fast)


def _brake(world: World, duty: Duty, rate: float) -> None:
    train = duty.train
    at, speed = train.profile.state(world.agenda.now)
    profile = braking_run(world, duty, at, speed, rate)
    if duty.footplate and 0 < profile.end - train.authority < HAIR < train.authority - at:
        # ATP aims at the signal itself, and rounding must not put the train on the far side of it.
        profile = braking_run(world, duty, at, speed, rate * (profile.end - at) / (train.authority - at - HAIR / 2))
    # It may run as far as it needs to stop, within what it had been given.
    train.authority = min(train.authority, profile.end)
    duty.held_by = None
    movement.follow(world, duty, profile)


def _note_intervention(world: World, duty: Duty, level: Level) -> None:
    train, now = duty.train, world.agenda.now
    speed = train.profile.state(now)[1]
    world.interventions.append(Intervention(now, train.number, _KINDS[level], speed))
    world.log("intervention", train.number, _KINDS[level])


_KINDS: dict[Level, InterventionKind] = {
    Level.ALARM: "alarm",
    Level.SERVICE_BRAKE: "service_brake",
    Level.EMERGENCY_BRAKE: "emergency_brake",
}
