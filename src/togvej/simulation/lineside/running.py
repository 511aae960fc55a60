"""How far a train may run under signals, or on sight in the street."""

from collections.abc import Iterator
from math import inf

from togvej.layout.graph import Marker, Road
from togvej.layout.routes import TIED_WITHIN
from togvej.operations import approach
from togvej.operations.knowledge.footplate import Footplate, Halt
from togvej.operations.terms import Cap, Sign
from togvej.signalling import lineside
from togvej.signalling.lineside import STREET_SPACING
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty, Order
from togvej.simulation.lineside import roads, wayside
from togvej.simulation.lineside.limits import ROAD_WIDTH
from togvej.simulation.permission import braking_run, set_mode
from togvej.simulation.sight import ON_SIGHT_GAP, call_short, on_sight, runs_ahead, wrong_points
from togvej.simulation.world import World
from togvej.trains.train import Train
from togvej.units import EPSILON

OVERSHOOT = 30.0
"""Assumed: how far a driver who misses a signal runs past it, if nothing stops the train."""

AT_THE_HALT = 30.0
"""Assumed: a train that stands this near to where it must stop has stopped there."""

_SIGNS = {"road": Sign.ROAD_NOT_SECURED, "boundary": Sign.ATP_NEEDED}


def leave_to_run(world: World, duty: Duty, footplate: Footplate, at: float, speed: float) -> float:
    train = duty.train
    if duty.order and not duty.order.shunting and not speed and at >= duty.order.end - EPSILON:
        duty.order = train.leave = None
    set_mode(world, duty, duty.mode_on_sight if duty.order or duty.shunted else duty.mode_by_signals(world.agenda.now))
    limit = _as_ordered(world, duty, duty.order, at) if duty.order else _as_signalled(world, duty, footplate, at, speed)
    if (
        footplate.look_at
        and (there := train.way.first_contact(footplate.look_at, at)) is not None
        and there < limit.at + ON_SIGHT_GAP
    ):
        limit = Halt(there - ON_SIGHT_GAP, "look")
        train.authority = max(at, limit.at)
    halts = (*_on_the_way(world, duty, footplate, at, limit.at), limit)
    footplate.halt = halt = min(halts, key=lambda one: one.at)
    if not isinstance(duty.held_by, Train):
        world.wait(Task.DRIVE, duty, (duty.held_by,))
    if isinstance(halt.what, Road):
        world.wait(Task.DRIVE, duty, (halt.what,))
    elif isinstance(halt.what, Train):
        duty.held_by = halt.what
    _notice(world, duty, footplate, halt, at, speed)
    overshoot = (
        OVERSHOOT
        if footplate.missed and footplate.missed.kind in ("signal", "word", "level") and halt is limit
        else 0.0
    )
    return max(halt.at + overshoot, at)


def is_at_its_halt(duty: Duty, footplate: Footplate, now: float) -> bool:
    return (
        footplate.halt is not None
        and duty.train.stands(now)
        and footplate.halt.at - duty.train.front(now) <= AT_THE_HALT
    )


def overshoots(world: World, duty: Duty, halt: Halt) -> bool:
    at, speed = duty.train.profile.state(world.agenda.now)
    return bool(speed) and braking_run(world, duty, at, speed, duty.train.stock.braking).end > halt.at + wayside.PAST


def cannot_stop_in_time(world: World, duty: Duty) -> bool:
    """For a signal that has gone back to Stop."""
    train, now = duty.train, world.agenda.now
    at, speed = train.profile.state(now)
    end = max(at, lineside.authority(world.interlocking, train, now, duty.journey.reach).end)
    needed = braking_run(world, duty, at, speed, train.stock.braking).end
    return not duty.order and end < min(train.authority, needed) - EPSILON


def _as_ordered(world: World, duty: Duty, order: Order, at: float) -> Halt:
    duty.train.authority, duty.held_by = max(order.end, at), None
    duty.train.way.extend_to(order.stops_at, world.interlocking.lies)
    sees_the_blades = order.shunting or duty.train.way.spot(at).track.signalling == "sight"
    return Halt(min(order.stops_at, wrong_points(world, duty) - ON_SIGHT_GAP if sees_the_blades else inf), "order")


def _as_signalled(world: World, duty: Duty, footplate: Footplate, at: float, speed: float) -> Halt:
    train = duty.train
    if duty.shunted:
        return Halt(at, "order")
    end, duty.held_by = lineside.authority(world.interlocking, train, world.agenda.now, duty.journey.reach)
    train.way.extend_to(end + TIED_WITHIN + OVERSHOOT, world.interlocking.lies)
    signals = [entry for entry in wayside.signals_on(train.way) if at - EPSILON <= entry[0] <= end + EPSILON]
    # The level is changed at the platform, a little short of its signal.
    just_beyond = [(p, s) for p, s in wayside.signals_on(train.way) if s.unlinked and 0 < p - end <= AT_THE_HALT]
    halt = Halt(end, "signal", next((signal for place, signal in signals if place >= end - EPSILON), None))
    if footplate.awaits_word and signals:
        halt = Halt(signals[0][0], "word", signals[0][1])
    elif held := next(filter(None, (_stays_at(world, footplate, *one) for one in (*signals, *just_beyond))), None):
        halt = held._replace(at=min(held.at, end))
    # A signal that goes back too late is nobody's overrun.
    needed = braking_run(world, duty, at, speed, train.stock.braking).end if halt.at < train.authority else at
    train.authority = max(halt.at, min(train.authority, needed))
    return halt


def _stays_at(world: World, footplate: Footplate, place: float, signal: Marker) -> Halt | None:
    """Whatever it shows."""
    if signal.unlinked:
        beyond = (route.path[-1].track.signalling == "etcs" for route in world.scenario.layout.routes[signal])
        if any(etcs != footplate.under_etcs for etcs in beyond):
            return Halt(place, "level", signal)
    return Halt(place, "word", signal) if signal in footplate.waits_at else None


def _on_the_way(world: World, duty: Duty, footplate: Footplate, at: float, end: float) -> Iterator[Halt]:
    train = duty.train
    lines = ((middle - ROAD_WIDTH, road) for middle, road in wayside.roads_on(train.way))
    for line, road in lines:
        if at - wayside.PAST < line < end - EPSILON and not roads.may_cross(world, footplate, road):
            yield Halt(line, "road", road)
            break
    if duty.cut_out and not duty.order and not (footplate.missed and footplate.missed.kind == "boundary"):
        entries = (start for start, (old, new) in wayside.changes_on(train.way) if new.has_block and not old.has_block)
        yield from (Halt(start, "boundary") for start in entries if at - EPSILON <= start < end - EPSILON)
    if (
        duty.order
        or _is_on_sight(duty, footplate)
        or any(track.signalling == "sight" for _, track, _ in train.way.pieces)
    ):
        yield from _in_sight(world, duty, footplate, at, end)


def _is_on_sight(duty: Duty, footplate: Footplate) -> bool:
    """In a zone that its driver has been told to run through so."""
    zones = (track.zone for _, track, _ in duty.train.way.pieces) if footplate.cautions else ()
    return any(footplate.cautions.get(zone or "") is Cap.ON_SIGHT for zone in zones)


def _in_sight(world: World, duty: Duty, footplate: Footplate, at: float, end: float) -> Iterator[Halt]:
    stop, order = duty.next_stop(), duty.order
    closes_up = (order and (order.shunting or order.occupied)) or (stop and (stop.call.shares or stop.call.couples))
    heedless = footplate.missed and footplate.missed.kind == "spacing"
    in_the_street = duty.train.way.spot(at).track.signalling == "sight" or not (order or footplate.cautions)
    gap = STREET_SPACING if in_the_street and not (closes_up or heedless) else ON_SIGHT_GAP
    place, other = on_sight(
        world, duty.train, at, end, gap=gap, everywhere=order is not None or _is_on_sight(duty, footplate)
    )
    if closes_up and isinstance(other, Train) and other.stands(world.agenda.now):
        call_short(duty, place)
    if place < end - EPSILON:
        ahead = other if isinstance(other, Train) else None
        follows = ahead and gap == STREET_SPACING and runs_ahead(ahead, duty.train, world.agenda.now)
        yield Halt(place, "spacing" if follows else "sight", ahead)
    if (
        heedless
        and (other is None or place + ON_SIGHT_GAP - at > STREET_SPACING + OVERSHOOT)
        and duty.driver_speed is not None
    ):
        footplate.missed = None


def _notice(world: World, duty: Duty, footplate: Footplate, halt: Halt, at: float, speed: float) -> None:
    if speed and duty.driver_speed is not None and halt.kind == "spacing" and halt.at < at - wayside.PAST:
        footplate.missed = halt
        world.soon(Task.SLIP, duty)
    elif halt.kind == "level" and not speed and halt.at - at <= AT_THE_HALT:
        # A train that ends or turns here stays in the system that it came in.
        if any(entry.signal is halt.what for entry in approach.entries_ahead(world.seen(), duty.train.number)[:1]):
            world.sign_on(duty, Sign.LEVEL_CHANGE_DUE)
    elif halt.kind == "road" and overshoots(world, duty, halt):
        world.sign_on(duty, Sign.ROAD_NOT_SECURED)
    elif halt.kind in _SIGNS and not speed and halt.at - at <= AT_THE_HALT and duty.ready_at <= world.agenda.now:
        stop, road = duty.next_stop(), halt.what
        comes = isinstance(road, Road) and road not in footplate.doubted and roads.answers(world, duty, road)
        if not comes and not (stop and stop.at <= halt.at + EPSILON):
            world.sign_on(duty, _SIGNS[halt.kind])
