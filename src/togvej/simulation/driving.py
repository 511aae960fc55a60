"""Planning a train's motion. It is planned again only when its authority or its limits change."""

from math import inf

from togvej.layout.graph import Limit, Section
from togvej.layout.routes import SEPARATION
from togvej.operations.terms import Cap, Restraint, Sign
from togvej.signalling import cbtc
from togvej.signalling.cbtc import Authority
from togvej.signalling.supervision import MARGINS, Curve, Level, next_change
from togvej.simulation import adhesion, movement
from togvej.simulation.agenda import Task
from togvej.simulation.dispatch import lose_patience, plan_next_request
from togvej.simulation.duty import Duty
from togvej.simulation.faults import ServiceBrakeFault
from togvej.simulation.results import Intervention, InterventionKind
from togvej.simulation.world import World
from togvej.trains.motion import Profile, at_rest, fastest_run
from togvej.trains.train import Mode, Train
from togvej.units import EPSILON

ON_SIGHT_GAP = 10.0
"""Assumed: how far short of another train a driver on sight stops."""

FAR = 5000.0
"""Farther than any train needs to stop."""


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
    else:
        target = _permission(world, duty, at)
        if duty.cm_permitted or (duty.appointments and duty.appointments[0].call.shares) or train.mode is Mode.CM:
            target = _close_up(world, duty, at, speed, target)
        if duty.observing_until is not None:
            target = _observe(world, duty, at, target)
        _run(world, duty, at, speed, target)


def emergency_stop(world: World, duty: Duty) -> None:
    """ORS Def.30. The brake stays on until the train stands and someone releases it."""
    if not duty.emergency_brake and duty.on_layout:
        duty.emergency_brake, duty.may_release_brake, duty.supervision = True, False, Level.QUIET
        _note_intervention(world, duty, Level.EMERGENCY_BRAKE)
        drive(world, duty)


def withdraw(world: World, duty: Duty) -> None:
    """Something ahead has changed for the worse, so the authority that the train holds no longer counts."""
    train, now = duty.train, world.agenda.now
    if not train.mode.supervised or duty.emergency_brake:
        world.soon(Task.DRIVE, duty)
        return
    at, speed = train.profile.state(now)
    end = max(at, cbtc.authority(world.interlocking, train, now, duty.journey.reach).end)
    if end < train.authority - EPSILON:
        if _braking(world, duty, at, speed, train.stock.braking).end > end + EPSILON:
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


def is_above_permitted(world: World, duty: Duty) -> bool:
    train = duty.train
    at, speed = train.profile.state(world.agenda.now)
    more = cbtc.approach_limits(world.interlocking, train)
    zones = train.way.zones(at, max(at, train.authority), top_speed(world, duty), train.stock.braking, more)
    return speed > Curve(zones).speed_at(at) + 1e-6


def set_mode(world: World, duty: Duty, mode: Mode) -> None:
    """The change between AM and SM at every stop goes without saying, and is not logged."""
    train = duty.train
    if train.mode is not mode and not (train.mode.supervised and mode.supervised):
        world.log("mode", train.number, mode)
    train.mode = mode


def _permission(world: World, duty: Duty, at: float) -> float:
    """Bring the train's authority up to date, and say how far it will run on it."""
    train, now, order = duty.train, world.agenda.now, duty.order
    if order and train.reports:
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
        target, duty.held_by = _on_sight(world, train, at, order.stops_at)
        if isinstance(duty.held_by, Train) and duty.held_by.stands(now):
            _call_short(duty, target)
        return max(target, at)
    if not train.reports or train.mode is Mode.RM:
        return at
    end, duty.held_by = cbtc.authority(world.interlocking, train, now, duty.journey.reach)
    if world.interlocking.blocked and end > train.authority + EPSILON:
        end, duty.held_by = cbtc.short_of_blocks(world.interlocking, train, Authority(end, duty.held_by), now)
    train.authority = max(train.authority, end)
    return max(train.authority, at)


def _supervised_end(world: World, duty: Duty) -> float | None:
    """None if the train, on sight, has come nearer to what is ahead than an authority would let it."""
    train, now = duty.train, world.agenda.now
    at, speed = train.profile.state(now)
    found = cbtc.authority(world.interlocking, train, now, duty.journey.reach)
    can_stop = found.held_by is None or found.end > _braking(world, duty, at, speed, train.stock.braking).end + EPSILON
    return found.end if can_stop else None


def _on_sight(world: World, train: Train, at: float, end: float) -> Authority:
    """ORS Def.21: ready to stop short of anything on the track."""
    now, way = world.agenda.now, train.way
    way.extend_to(end, world.interlocking.lies)
    found = Authority(min(end, way.reach))
    sections = (*way.occupied, *(what for _, what in way.ahead if isinstance(what, Section)))
    for other in (*(t for section in sections for t in world.interlocking.occupants[section]), *world.miscounted):
        contact = None if other is train else way.first_contact(other.body(now), at)
        if contact is not None:
            oncoming = way.first_contact(other.way.path(other.front(now), other.profile.end), at)
            if oncoming is not None and oncoming < contact:
                contact = (at + contact) / 2
            if contact - ON_SIGHT_GAP < found.end:
                found = Authority(contact - ON_SIGHT_GAP, other)
    for presence in world.monitor.presences:
        contact = None if presence.kind == "defect" else way.first_contact(presence.path, at)
        if contact is not None and at + EPSILON < contact < found.end + ON_SIGHT_GAP:
            found = Authority(contact - ON_SIGHT_GAP)
    return found


def _observe(world: World, duty: Duty, at: float, target: float) -> float:
    """A supervised train whose driver has been asked to run on sight for a way (ORS PS.831)."""
    if at >= (duty.observing_until or 0) - EPSILON:
        duty.observing_until = None
        duty.caps.discard(Cap.ON_SIGHT)
        return target
    world.wait(Task.DRIVE, duty, (duty.train,))
    return max(at, _on_sight(world, duty.train, at, target).end)


def _call_short(duty: Duty, end: float) -> None:
    """A train that has drawn up behind another at its platform calls there."""
    stop = duty.next_stop()
    if stop and (stop.call.shares or duty.cm_permitted) and 0 < stop.at - end < stop.platform.length + SEPARATION:
        duty.appointments[duty.appointments.index(stop)] = stop._replace(at=end)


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
    _call_short(duty, train.authority)
    return train.authority


def _run(world: World, duty: Duty, at: float, speed: float, target: float) -> None:
    train, now, stock = duty.train, world.agenda.now, duty.train.stock
    stop = duty.next_stop()
    end = stop.at if stop and stop.at < target else target
    top, more = top_speed(world, duty), cbtc.approach_limits(world.interlocking, train)
    if end > at + EPSILON or speed:
        if world.grip or world.braking_values:
            profile = adhesion.run_on_poor_rail(world, train, max(at, end), top, more)
        else:
            profile = fastest_run(now, at, speed, train.way.zones(at, max(at, end), top, stock.braking, more))
        if train.mode is Mode.SM and duty.driver_speed is None and profile.phases:
            train.mode = Mode.AM
    else:
        profile = at_rest(now, at)
    # Even a careless driver does not move off without leave.
    if duty.driver_speed is None or not (speed or profile.phases):
        train.way.extend_to(profile.end, world.interlocking.lies)
        movement.follow(world, duty, profile)
    else:
        _drive_by_hand(world, duty, at, speed, more)
    obstacle = duty.held_by
    if obstacle and (stop is None or stop.at > target + EPSILON):
        if isinstance(obstacle, Train) and not obstacle.stands(now):
            # Early enough to ask for a route, should the train ahead have cleared the marker by then.
            soonest, needed = now + cbtc.REPORT_INTERVAL, profile.last_braking()
            early = needed - world.route_lead
            world.agenda.set(Task.DRIVE, duty, early if early > soonest else max(needed, soonest))
        else:
            world.wait(Task.DRIVE, duty, (obstacle,))
            if not isinstance(obstacle, Train) or (stop and stop.call.shares):
                lose_patience(world, duty)
    plan_next_request(world, duty, profile)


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
    return cbtc.CM_SPEED if duty.train.mode is Mode.CM else inf


def _drive_by_hand(world: World, duty: Duty, at: float, speed: float, more: list[Limit]) -> None:
    """The driver holds a speed and heeds only the platforms. The on-board unit does the rest."""
    train, now, stock = duty.train, world.agenda.now, duty.train.stock
    stop = duty.next_stop()
    end = max(at, stop.at) if stop else max(at, train.authority) + FAR
    train.way.extend_to(max(end, at + FAR * bool(speed)), world.interlocking.lies)
    braked = duty.supervision is Level.SERVICE_BRAKE and not duty.suffers(ServiceBrakeFault)
    wanted = 0.0 if braked else duty.driver_speed or 0.0
    zones = [zone._replace(limit=wanted) for zone in train.way.zones(at, end, stock.max_speed, stock.braking)]
    movement.follow(world, duty, fastest_run(now, at, speed, zones))
    if duty.cut_out:
        return
    if train.mode.supervised:
        end, top = max(at, train.authority), stock.max_speed
        permitted = Curve(train.way.zones(at, end, top, stock.braking, more))
        zones = train.way.zones(at, end, top, stock.emergency_braking)
        last_resort = Curve([zone._replace(limit=zone.limit + MARGINS[Level.EMERGENCY_BRAKE]) for zone in zones])
    else:
        permitted, last_resort = Curve([zones[-1]._replace(end=end + FAR, limit=_mode_speed(world, duty))]), None
    if change := next_change(duty.supervision, now, train.profile, permitted, last_resort):
        duty.next_supervision = change[1]
        world.agenda.set(Task.SUPERVISE, duty, change[0])


def _braking(world: World, duty: Duty, at: float, speed: float, rate: float) -> Profile:
    if not speed:
        return at_rest(world.agenda.now, at)
    way, reach = duty.train.way, at + speed * speed / (2 * rate)
    while True:
        way.extend_to(reach, world.interlocking.lies)
        profile = fastest_run(world.agenda.now, at, speed, way.zones(at, reach, 0.0, rate))
        if profile.end <= reach + EPSILON:
            return profile
        reach = profile.end


def _brake(world: World, duty: Duty, rate: float) -> None:
    train = duty.train
    at, speed = train.profile.state(world.agenda.now)
    profile = _braking(world, duty, at, speed, rate)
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
