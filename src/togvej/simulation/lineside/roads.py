"""Level crossings and street signals. A train calls each in time for the speed that it will really have."""

from collections.abc import Iterator

from togvej.layout.graph import Road
from togvej.operations import terms
from togvej.operations.knowledge.border import Axles
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.terms import Sign
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.lineside import limits, wayside
from togvej.simulation.lineside.limits import ROAD_WIDTH
from togvej.simulation.world import World
from togvej.trains.motion import Zone, fastest_run
from togvej.units import EPSILON

SPARE = 2.0
"""Assumed: seconds by which a road is secured before a driver would have to start braking for it."""

RECOVERY = 15.0
"""Assumed: the least green, in seconds, that road traffic gets at street signals between two trains."""


def answers(world: World, duty: Duty, road: Road) -> bool:
    """Whether it starts by itself. It does not behind a signal at Stop, nor for a shunting movement."""
    ordered = (claim.route for claim in world.interlocking.claims[duty.train] if claim.advisory)
    by_hand = road.has_barriers and (
        (duty.shunted and not road.track_circuits) or any(road in route.tied for route in ordered)
    )
    return road.is_automatic and not by_hand and not world.interlocking.roads[road].is_out


def may_cross(world: World, footplate: Footplate, road: Road) -> bool:
    state = world.interlocking.roads[road]
    if road is footplate.crossing or state.closed_to_traffic or (footplate.missed and footplate.missed.what is road):
        return True
    return road in footplate.called and road not in footplate.doubted and state.shows_secured(world.agenda.now)


def call(world: World, duty: Duty, footplate: Footplate, middle: float, road: Road) -> None:
    if road not in footplate.called:
        world.interlocking.roads[road].users.append(duty.train)
    footplate.called[road] = middle
    wayside.plan_next(world, duty, footplate)


def close(world: World, road: Road) -> None:
    state = world.interlocking.roads[road]
    if state.shut_at is None and not state.is_out:
        # Assumed, as the worst case: over rusty rails the signal clears, and the barriers are up when the train comes.
        state.barriers_up |= is_rusty(world, road)
        state.shut_at = max(world.agenda.now, state.free_until) + road.closing_time
        world.log("road_closing", road.id)
        world.agenda.set(Task.SHUT, road, state.shut_at)


def leave(world: World, duty: Duty, footplate: Footplate, road: Road) -> None:
    state = world.interlocking.roads[road]
    del footplate.called[road]
    state.users.remove(duty.train)
    footplate.doubted.discard(road)
    if known := world.desk.roads_out.get(road.id):
        known.told.discard(duty.train.number)
    footplate.crossing, footplate.warned, footplate.tried = (
        None if one is road else one for one in (footplate.crossing, footplate.warned, footplate.tried)
    )
    if not state.users and not state.switched_on:
        if state.shut_at is not None:
            world.log("road_open", road.id)
        state.shut_at, state.traffic_stopped, state.barriers_up = None, False, state.failed
        state.free_until = max(state.free_until, world.agenda.now + (0 if road.has_barriers else RECOVERY))


def is_rusty(world: World, road: Road) -> bool:
    rust, border = world.rules.book.main_line and world.rules.book.main_line.rust, world.desk.border
    passed = ((one.day, one.number) for one in (*border.axle_log, *border.unlogged) if one.road == road.id)
    return bool(rust and road.track_circuits and not rust.is_met(passed, world.rules.day(world.agenda.now)))


def count_axles(world: World, duty: Duty, road: Road) -> None:
    """Of a train that has passed."""
    if road.track_circuits:
        world.desk.border.unlogged.append(Axles(road.id, world.rules.day(world.agenda.now), duty.train.stock.axles))
    if road.track_circuits or world.interlocking.roads[road].switched_on:
        world.notice(Sign.CROSSING_LEFT, terms.place(road.id))


def leave_all(world: World, duty: Duty, footplate: Footplate) -> None:
    for road in list(footplate.called):
        leave(world, duty, footplate, road)


def attend(world: World, duty: Duty) -> None:
    """Call the roads whose time has come, and look again when that of the next one will have."""
    footplate, now = duty.footplate, world.agenda.now
    world.agenda.cancel(Task.ROAD, duty)
    if footplate is None or not duty.on_layout or duty.is_held or duty.emergency_brake:
        return
    for middle, road in _within_reach(world, duty, footplate):
        needed = _needed_at(world, duty, footplate, middle, road)
        if needed is None:
            return
        if (due := needed - road.closing_time - SPARE) > now + SPARE / 2:
            world.agenda.set(Task.ROAD, duty, due)
            return
        call(world, duty, footplate, middle, road)
        close(world, road)


def _within_reach(world: World, duty: Duty, footplate: Footplate) -> Iterator[tuple[float, Road]]:
    """On its authority, or tied to the signal where that ends."""
    train, at = duty.train, duty.train.front(world.agenda.now)
    for middle, road in wayside.roads_on(train.way):
        idle = road not in footplate.called or world.interlocking.roads[road].shut_at is None
        reached = at < middle and (middle - ROAD_WIDTH < train.authority - EPSILON or road is duty.held_by)
        if reached and idle and answers(world, duty, road):
            yield middle, road


def _needed_at(world: World, duty: Duty, footplate: Footplate, middle: float, road: Road) -> float | None:
    """When the quickest run would start to brake for it. None if that cannot be told yet."""
    train, stock, now = duty.train, duty.train.stock, world.agenda.now
    line = train.authority if road is duty.held_by else middle - ROAD_WIDTH
    ahead = footplate.halt and footplate.halt.kind == "spacing" and footplate.halt.at < line - EPSILON
    stops = [stop for stop in duty.appointments if stop.call.stops and stop.at < line + EPSILON]
    if len(stops) > 1 or (ahead and not duty.moving):
        return None
    at, speed = train.profile.state(now)
    more = [limit for limit, _ in limits.known(world, duty, footplate)]
    zones = train.way.zones(at, max(at, line), min(stock.max_speed, duty.own_limit), stock.braking, more)
    time = max(now, duty.ready_at)
    for stop in stops:
        arrives = fastest_run(time, at, speed, _as_far_as(zones, stop.at)).end_time
        time, at, speed = max(arrives + stop.call.dwell, stop.call.depart or now), stop.at, 0.0
        zones = [zone for zone in zones if zone.end > at + EPSILON]
    return fastest_run(time, at, speed, zones).last_braking() if zones else time


def _as_far_as(zones: list[Zone], end: float) -> list[Zone]:
    before = [zone for zone in zones if zone.end < end - EPSILON]
    return [*before, zones[min(len(before), len(zones) - 1)]._replace(end=end)]
