"""How far a train may run now, in each of its modes."""

from togvej.layout.routes import SEPARATION
from togvej.operations.terms import Cap, Sign
from togvej.signalling import cbtc
from togvej.signalling.cbtc import Authority
from togvej.simulation import indications
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty, Unit
from togvej.simulation.sight import ON_SIGHT_GAP, call_short, on_sight, wrong_points
from togvej.simulation.world import World
from togvej.trains.motion import Profile, at_rest, fastest_run
from togvej.trains.train import Mode, Train
from togvej.units import EPSILON


def leave_to_run(world: World, duty: Duty, at: float, speed: float) -> float:
    train = duty.train
    target = _permission(world, duty, at)
    if duty.cm_permitted or (duty.appointments and duty.appointments[0].call.shares) or train.mode is Mode.CM:
        target = _close_up(world, duty, at, speed, target)
    if duty.observing_until is not None:
        target = _observe(world, duty, at, target)
    return target


def braking_run(world: World, duty: Duty, at: float, speed: float, rate: float) -> Profile:
    if not speed:
        return at_rest(world.agenda.now, at)
    way, reach = duty.train.way, at + speed * speed / (2 * rate)
    while True:
        way.extend_to(reach, world.interlocking.lies)
        profile = fastest_run(world.agenda.now, at, speed, way.zones(at, reach, 0.0, rate))
        if profile.end <= reach + EPSILON:
            return profile
        reach = profile.end


def set_mode(world: World, duty: Duty, mode: Mode) -> None:
    """The change between AM and SM at every stop goes without saying, and is not logged."""
    train = duty.train
    if train.mode is not mode and not (train.mode.supervised and mode.supervised):
        world.log("mode", train.number, mode)
    train.mode = mode


def _permission(world: World, duty: Duty, at: float) -> float:
    """Bring the train's authority up to date, and say how far it will run on it."""
    train, now = duty.train, world.agenda.now
    if duty.unit and (indicated := _by_the_lamps(world, duty, duty.unit, at)) is not None:
        return indicated
    order = duty.order
    if order and order.shunting:
        train.authority = max(order.end, at)
        target, duty.held_by = on_sight(world, train, at, order.stops_at)
        return max(min(target, wrong_points(world, duty) - ON_SIGHT_GAP), at)
    if order and train.reports and _is_on_failed_points(world, duty):
        world.wait(Task.DRIVE, duty, (train,))
    elif order and train.reports:
        if order.until_supervised:
            for claim in world.interlocking.claims[train]:
                if claim.advisory and not world.interlocking.confirm(claim, at, now):
                    world.wait(Task.DRIVE, duty, (train,))
        locked, points = cbtc.locked_until(world.interlocking, train, at, duty.journey.reach)
        world.wait(Task.DRIVE, duty, (points,))
        if locked > max(at + EPSILON, order.end - EPSILON) and (end := _supervised_end(world, duty)) is not None:
            # Full supervision is possible again, which ends both RM (ORS Def.11) and the order (Def.481).
            duty.order, duty.rm40, train.authority, train.leave, order = None, False, min(end, order.end), None, None
            set_mode(world, duty, Mode.SM)
    if order:
        train.authority = max(order.end, at)
        target, duty.held_by = on_sight(world, train, at, order.stops_at)
        if isinstance(duty.held_by, Train) and duty.held_by.stands(now):
            call_short(duty, target)
        return max(target, at)
    if not train.reports or train.mode is Mode.RM:
        return at
    end, duty.held_by = cbtc.authority(world.interlocking, train, now, duty.journey.reach)
    if world.interlocking.blocked and end > train.authority + EPSILON:
        end, duty.held_by = cbtc.short_of_blocks(world.interlocking, train, Authority(end, duty.held_by), now)
    train.authority = max(train.authority, end)
    return max(train.authority, at)


def _by_the_lamps(world: World, duty: Duty, unit: Unit, at: float) -> float | None:
    """None unless the train runs on ICI, which it does again from the end of a written order (ORS PS.1056)."""
    train, order = duty.train, duty.order
    free = not (duty.shunted or unit.crippled or unit.adrift or unit.snowed_in) and duty.receives
    if train.mode is not Mode.ICI and free and (order is None or (not order.shunting and at >= order.end - EPSILON)):
        duty.order, train.leave, unit.permitted_to, unit.yellow = None, None, at, []
        set_mode(world, duty, Mode.ICI)
    if train.mode is not Mode.ICI:
        return None
    end = indications.indicated_end(world, duty, unit, at)
    # A lamp that drops to red too late is nobody's overrun.
    needed = braking_run(world, duty, at, train.profile.state(world.agenda.now)[1], train.stock.braking).end
    train.authority = max(end, min(train.authority, needed))
    return max(end + unit.overshoot, at)


def _is_on_failed_points(world: World, duty: Duty) -> bool:
    """The order, and its speed, hold until the whole train is over them."""
    train = duty.train
    failed = (
        points for points in (train.leave.lies if train.leave else ()) if world.interlocking.points[points].failed
    )
    return duty.on_order and any(points.section in train.way.occupied for points in failed)


def _supervised_end(world: World, duty: Duty) -> float | None:
    """None if the train, on sight, has come nearer to what is ahead than an authority would let it."""
    train, now = duty.train, world.agenda.now
    at, speed = train.profile.state(now)
    found = cbtc.authority(world.interlocking, train, now, duty.journey.reach)
    too_near = found.held_by and found.end < braking_run(world, duty, at, speed, train.stock.braking).end + EPSILON
    if too_near and duty.on_order:
        return None
    return max(found.end, at)


def _observe(world: World, duty: Duty, at: float, target: float) -> float:
    """A supervised train whose driver has been asked to run on sight for a way (ORS PS.831)."""
    if at >= (duty.observing_until or 0) - EPSILON:
        duty.observing_until = None
        duty.caps.discard(Cap.ON_SIGHT)
        return target
    world.wait(Task.DRIVE, duty, (duty.train,))
    return max(at, on_sight(world, duty.train, at, target).end)


def _close_up(world: World, duty: Duty, at: float, speed: float, target: float) -> float:
    """CM is offered to a train that has stopped behind a standing one, and lasts while that one stands (Def.347)."""
    train, other, now = duty.train, duty.held_by, world.agenda.now
    if not isinstance(other, Train) or not other.stands(now) or not other.reports or train.mode is Mode.RM:
        duty.cm_offered = False
        if train.mode is Mode.CM:
            set_mode(world, duty, Mode.SM)
            duty.cm_permitted = False
        return target
    if train.mode is not Mode.CM and (speed or target > at + EPSILON):
        return target
    if train.mode is not Mode.CM and not duty.cm_permitted:
        stop = duty.next_stop()
        if stop and stop.call.shares and 0 < stop.at - at <= stop.platform.length + SEPARATION and not duty.cm_offered:
            duty.cm_offered = True
            world.sign_on(duty, Sign.COUPLING_AHEAD if stop.call.couples else Sign.PARKING_AHEAD)
        return target
    set_mode(world, duty, Mode.CM)
    end = cbtc.authority(world.interlocking, train, now, duty.journey.reach, cbtc.CLOSE_UP).end
    train.authority = max(train.authority, end)
    call_short(duty, train.authority)
    return train.authority
