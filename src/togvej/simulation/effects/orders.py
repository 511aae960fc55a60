"""Written orders."""

import datetime
from collections.abc import Iterable, Iterator
from itertools import accumulate, count

from msgspec.structs import replace

from togvej.layout.graph import Limit, Span, Track
from togvej.layout.paths import shared_length, spread, with_distances, with_links
from togvej.layout.routes import Route
from togvej.operations.acts.driver import PassEndPoint
from togvej.operations.acts.signaller import OrderProceed, OrderStay, WrittenOrder
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.terms import Cap, Restraint
from togvej.operations.ways import is_held_by_fault
from togvej.reasons import Reason, Why, reason
from togvej.signalling.lineside import STATION_THROAT, lacks_line_block
from togvej.signalling.plans import Stance
from togvej.simulation import driving, movement
from togvej.simulation.agenda import Task
from togvej.simulation.dispatch import rejoin_plan, take_step
from togvej.simulation.duty import Duty, Order
from togvej.simulation.effects.registry import completes, effect, rejects
from togvej.simulation.permission import set_mode
from togvej.simulation.world import World
from togvej.trains.train import Leave, Mode
from togvej.units import EPSILON, KMH

OVERRUN = 30.0
"""Assumed: how far a driver who misses the end point runs past it."""

APPROACH = 5.0
"""Assumed: metres before faulty points from which their speed holds."""

NEAR_ENOUGH = 100.0
"""An order gives its place to a tenth of a kilometre."""


@completes(OrderStay)
def with_a_number(world: World, order: WrittenOrder) -> WrittenOrder:
    on_a_form = type(order) in world.rules.book.phrasebook.forms
    return replace(order, number=(order.number or free_number(world)) if on_a_form else None)


def free_number(world: World, taken: Iterable[int] = ()) -> int:
    """An order that is still being dictated keeps its number."""
    held = {*taken, *(getattr(ring.message, "number", None) for ring in world.ringing())}
    return next(n for n in count(1) if n not in held and (_day(world), n) not in world.desk.order_numbers)


@completes(OrderProceed)
def with_a_direction(world: World, order: OrderProceed) -> WrittenOrder:
    """A train whose next call lies behind it is turned without being told to."""
    duty = world.duty_by_number[order.train]
    due_to_turn = not duty.moving and any(step.move.reverses for step in duty.journey.stand.steps)
    if due_to_turn and not way_of(world, duty, order.to, reverse=False):
        order = replace(order, reverse=True)
    return with_a_number(world, order)


@effect(OrderStay)
def stay(world: World, order: OrderStay) -> None:
    """It overrides the display (ORS Def.512) and ends any order to proceed (Def.481)."""
    duty = world.duty_by_number[order.train]
    world.desk.order_numbers.add((_day(world), order.number or 0))
    duty.stay_order, duty.order = True, None
    driving.drive(world, duty)
    if not duty.moving and any(claim.advisory for claim in world.interlocking.claims[duty.train]):
        rejoin_plan(world, duty, Stance.HALTED if duty.calling else Stance.RUNNING)


@rejects(OrderStay)
def it_is_for_another_place(world: World, order: WrittenOrder) -> Reason | None:
    """ORS Def.54."""
    if order.at is None:
        return None
    named = Span(world.scenario.layout.tracks[order.at.track], True, order.at.metres, order.at.metres)
    body = world.duty_by_number[order.train].train.body(world.agenda.now)
    return None if shared_length(spread((named,), NEAR_ENOUGH), body) else reason(Why.NOT_THERE, train=order.train)


@rejects(OrderProceed)
def it_leads_nowhere(world: World, order: OrderProceed) -> Reason | None:
    duty = world.duty_by_number[order.train]
    if wrong := it_is_for_another_place(world, order):
        return wrong
    if order.reverse and duty.moving:
        return reason(Why.NOT_STANDING, train=order.train)
    ahead = way_of(world, duty, order.to, reverse=order.reverse, via=order.via)
    return None if ahead else reason(Why.NOT_AHEAD, train=order.train, end=order.to)


@effect(OrderProceed)
def proceed(world: World, order: OrderProceed) -> None:
    duty = world.duty_by_number[order.train]
    world.desk.order_numbers.add((_day(world), order.number or 0))
    for_want = duty.stay_order or not duty.train.reports or is_held_by_fault(world.seen(), order.train)
    send(world, duty, order, until_supervised=for_want and world.scenario.automatic_routes and not order.occupied)


def send(world: World, duty: Duty, order: OrderProceed, *, until_supervised: bool = False) -> None:
    train, layout = duty.train, world.scenario.layout
    chain = _follow(
        world, duty, way_of(world, duty, order.to, reverse=order.reverse, via=order.via), reverse=order.reverse
    )
    speed, end = order.speed and order.speed * KMH, duty.journey.reach
    duty.order = Order(
        end, chain[-1].destination, speed, world.agenda.now, end, until_supervised, occupied=order.occupied
    )
    lies = dict(setting for route in chain for setting in route.settings())
    train.leave = Leave(lies, speed, layout.junctions[order.trail] if order.trail else None)
    duty.restraints -= {Restraint.DANGER, Restraint.TOLD_TO_STOP}
    duty.stay_order = duty.told_to_stop = duty.overran = False
    duty.sights = [sight for sight in duty.sights if not sight.reported]
    duty.emergency_brake = duty.stop_order or (duty.emergency_brake and duty.moving)
    duty.may_release_brake = True
    for known in (world.desk.positions, world.desk.halted):
        known.pop(train.number, None)
    if duty.unit:
        duty.unit.adrift, duty.unit.overshoot = False, 0
    if duty.footplate:
        _pass_at_stop(world, duty, duty.footplate, chain)
    set_mode(world, duty, duty.mode_on_sight)
    driving.drive(world, duty)


def _pass_at_stop(world: World, duty: Duty, footplate: Footplate, chain: list[Route]) -> None:
    """The order brings its speeds with it: one on main track, and lower ones at some points and off the left track."""
    train, now = duty.train, world.agenda.now
    start = train.front(now)
    # The speed holds as far as the next signal, though the order may end short of it.
    path = tuple(span for route in (*chain[:-1], world.seen().whole_of(chain[-1])) for span in route.path)
    duty.restraints.discard(Restraint.FAILED)
    footplate.missed, footplate.past_stop, footplate.awaits_word = None, None, False
    footplate.zones = [zone for zone in footplate.zones if zone[1] is not Cap.ON_SIGHT]

    def limit(near: float, far: float, cap: Cap, track: Track) -> None:
        footplate.zones.append((Limit(start + near, start + far, world.rules.speed(cap, now, [track])), cap))

    for distance, span in with_distances(path):
        if span.track.has_block:
            limit(distance, distance + span.length, Cap.ON_SIGHT, span.track)
    for route, origin in zip(chain, accumulate((route.length for route in chain), initial=0.0), strict=False):
        footplate.zones += speeds_at_points(world, duty, route, start + origin)
        if lacks_line_block(route):
            limit(origin + route.length - STATION_THROAT, origin + route.length, Cap.WRONG_LINE, route.path[-1].track)


def speeds_at_points(world: World, duty: Duty, route: Route, origin: float) -> Iterator[tuple[Limit, Cap]]:
    """Over those that no signal vouches for. `origin` is where the route begins, by the odometer."""
    for distance, link, span in with_links(route.path):
        if link and link.junction and link.junction.movable:
            failed, at = world.interlocking.points[link.junction].failed, origin + distance
            if failed or (span.track.signalling == "sight" and not duty.shunted):
                cap = Cap.FAULTY_POINTS if failed else Cap.UNCOVERED_POINTS
                speed = world.rules.speed(cap, world.agenda.now, [span.track])
                yield Limit(at - APPROACH, at + duty.train.stock.length, speed), cap


@rejects(PassEndPoint)
def it_has_no_order(world: World, act: PassEndPoint) -> Reason | None:
    duty = world.duty_by_number[act.train]
    if duty.footplate and not duty.order:
        halt = duty.footplate.missed or duty.footplate.halt
        bidden = halt and halt.kind not in ("sight", "order") and (halt.what or halt.kind != "signal")
        return None if bidden else reason(Why.NOTHING_AHEAD, train=act.train)
    return None if duty.order or duty.train.mode is Mode.ICI else reason(Why.NO_ORDER, train=act.train)


@effect(PassEndPoint)
def pass_end_point(world: World, act: PassEndPoint) -> None:
    duty = world.duty_by_number[act.train]
    if duty.unit and duty.order is None:
        duty.unit.overshoot = OVERRUN
        world.soon(Task.DRIVE, duty)
    if duty.footplate and (halt := duty.footplate.missed or duty.footplate.halt) and halt.kind != "order":
        behind = halt.kind in ("road", "boundary") and halt.at < duty.train.front(world.agenda.now) - EPSILON
        duty.footplate.missed, duty.footplate.look_at = None if behind else halt, ()
        world.soon(Task.DRIVE, duty)
        return
    _run_past(world, duty, OVERRUN)


def one_marker_more(world: World, order: OrderProceed) -> OrderProceed | None:
    """The order as a driver might mishear it."""
    chain = way_of(world, world.duty_by_number[order.train], order.to, reverse=order.reverse, via=order.via)
    following = world.scenario.layout.onward_from(chain[-1], world.interlocking.lies)
    return replace(order, to=following.destination) if following else None


def aim_for(world: World, misheard: OrderProceed) -> None:
    duty = world.duty_by_number[misheard.train]
    length = sum(route.length for route in way_of(world, duty, misheard.to, reverse=False))
    _run_past(world, duty, max(0.0, duty.train.front(world.agenda.now) + length - duty.journey.reach))


def way_of(world: World, duty: Duty, to: str, *, reverse: bool, via: str | None = None) -> list[Route]:
    """From where the train really is."""
    train, now = duty.train, world.agenda.now
    front = train.head(now, reverse=reverse)
    return world.seen().way_from(front, train.number, to, via)


def _day(world: World) -> datetime.date:
    return world.rules.day(world.agenda.now)


def _run_past(world: World, duty: Duty, metres: float) -> None:
    if duty.order:
        duty.order.stops_at, duty.order.until_supervised = duty.order.end + metres, False
        driving.drive(world, duty)


def _follow(world: World, duty: Duty, chain: list[Route], *, reverse: bool) -> list[Route]:
    """The train keeps, or takes, the routes that are set along the order. Elsewhere nothing is locked for it.

    Where its timetable has it turn or end, it goes no farther. What it will really run over is returned.
    """
    train, interlocking, now = duty.train, world.interlocking, world.agenda.now
    front = train.front(now)
    own = [c.route for c in interlocking.claims[train] if not (c.cancelled or c.advisory) and c.end > front + EPSILON]
    world.agenda.cancel(Task.RELEASE_ROUTE, duty)
    rejoin_plan(world, duty, Stance.HALTED if reverse else Stance.RUNNING)
    taken = []
    for route in chain:
        step = world.planner.follow(duty.journey.stand, route, reverses=reverse and route is chain[0])
        if step.move.reverses:
            movement.reverse(world, duty)
        taken.append(step.move.route or route)
        claim = interlocking.awaiting_train.get(route.path[0].first)
        if claim is None or claim.route is not route:
            # Under signals a route that is set gives leave only by its signal, so the order must stand for itself.
            was_set = not duty.footplate and any(_covers(earlier, route) for earlier in own)
            # What is left of a route may ask for flank protection that the whole did not, from points that are in use.
            wanted = (setting for use in taken[-1].uses for setting in use.flank)
            was_set = was_set and not any(interlocking.throw_objection(points, lie, now) for points, lie in wanted)
            claim = interlocking.lock(taken[-1], now, overlap=False, advisory=not was_set)
        take_step(world, duty, step, claim)
        if step.to.place.stance is not Stance.RUNNING:
            break
    last = interlocking.claims[train][-1]
    if last.advisory and (following := world.seen().section_after(last.route)):
        interlocking.keep_beyond(last, following, now)
    return taken


def _covers(earlier: Route, route: Route) -> bool:
    return earlier.destination == route.destination and set(route.settings()) <= set(earlier.settings())
