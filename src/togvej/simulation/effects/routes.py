"""What the signaller does to routes and points."""

from togvej.layout.graph import Station
from togvej.layout.lineside import nearest_station
from togvej.layout.routes import Route
from togvej.operations import approach
from togvej.operations.acts.signaller import LockPoints, MovePoints, ReleaseRoute, SetRoute, UnlockPoints
from togvej.operations.acts.signals import SetRouteLocally
from togvej.reasons import Reason, Why, reason
from togvej.signalling import lineside
from togvej.signalling.locks import Claim
from togvej.signalling.plans import Stance
from togvej.simulation import driving
from togvej.simulation.agenda import Task
from togvej.simulation.dispatch import rejoin_plan
from togvej.simulation.duty import Duty
from togvej.simulation.effects.registry import effect, rejects
from togvej.simulation.world import World
from togvej.units import EPSILON


def out_of_reach(world: World, station: Station | None, *, locally: bool = False) -> Reason | None:
    """Why a station's interlocking takes no command from the control centre, or from its own panel."""
    signals = world.interlocking.signals
    if locally:
        return None if station in signals.local else reason(Why.NOT_WORKED_LOCALLY, station=str(station))
    if station in signals.local:
        return reason(Why.WORKED_LOCALLY, station=str(station))
    return reason(Why.NO_LINK, station=str(station)) if station in signals.unlinked else None


def _station_of(world: World, points: str) -> Station | None:
    return (
        nearest_station(world.scenario.layout.junctions[points].legs[0].outward) if world.traffic.has_signals else None
    )


@rejects(SetRoute, SetRouteLocally)
def route_cannot_be_set(world: World, act: SetRoute) -> Reason | None:
    """Several routes in a row are set together or not at all."""
    interlocking, chain = world.interlocking, _chain(world, act)
    if not chain or _contradicts_itself(chain):
        return reason(Why.NO_SUCH_ROUTE, start=act.from_ or act.train or "", end=act.to)
    for route in chain:
        if route.start and (
            unworkable := out_of_reach(world, route.start.station, locally=isinstance(act, SetRouteLocally))
        ):
            return unworkable
        if world.traffic.has_signals and (refusal := lineside.at_stop(interlocking, route)):
            return refusal.reason
        there = interlocking.awaiting_train.get(route.path[0].first)
        if there and there.route is not route:
            return reason(Why.CONFLICTING_ROUTE, section=route.uses[0].section.id, holder=there.holder)
    train = world.duty_by_number[act.train].train if act.train else None
    bare = next((span.track for route in chain for span in route.path if span.length and not span.track.wired), None)
    may_be_electric = train.stock.electric if train else chain[0].path[0].track.wired
    if bare and may_be_electric and not act.bypass:
        return reason(Why.ELECTRIC_BAR, section=bare.id)
    now, wanted = world.agenda.now, still_to_set(world, act)
    refusals = (interlocking.objection(r, train, now, overlap=overlap, bypass=act.bypass) for r, overlap in wanted)
    return next((refusal.reason for refusal in refusals if refusal), None)


@effect(SetRoute, SetRouteLocally)
def set_route(world: World, act: SetRoute) -> None:
    entries = approach.entries_by(act, world.seen()) if world.rules.book.main_line else ()
    train = next((entry.train for entry in entries), None)
    broke = tuple(one.clause for command in world.acts[-1:] if command.act is act for one in command.objections)
    for route, overlap in still_to_set(world, act):
        start, claim = route.path[0].first, world.interlocking.lock(route, world.agenda.now, overlap=overlap)
        world.interlocking.awaiting_train[start], claim.set_for, claim.broke = claim, train, broke
        world.log("route_set", route.id)
        world.changed(start)


@rejects(ReleaseRoute)
def route_is_not_set(world: World, act: ReleaseRoute) -> Reason | None:
    unworkable = out_of_reach(world, world.scenario.layout.markers[act.from_].station)
    return unworkable or (None if _claim_from(world, act) else reason(Why.ROUTE_NOT_SET, start=act.from_))


@effect(ReleaseRoute)
def release_route(world: World, act: ReleaseRoute) -> None:
    """Approach locking: a route that a train has been given stays locked until a timer has run (ORS Def.287)."""
    claim = _claim_from(world, act)
    if claim and claim.train is None:
        world.interlocking.release(claim)
        world.log("route_released", claim.route.id)
    elif claim and claim.train and not claim.cancelled:
        _cancel(world, world.duty_of[claim.train], claim)


def finish_release(world: World, duty: Duty) -> None:
    if not duty.on_layout:
        return
    train, journey, now = duty.train, duty.journey, world.agenda.now
    cancelled = [claim for claim in world.interlocking.claims[train] if claim.cancelled]
    if cancelled and cancelled[0] in duty.before_claim and train.profile.end <= cancelled[0].origin + EPSILON:
        stand, journey.reach = duty.before_claim[cancelled[0]]
        for claim in cancelled:
            world.interlocking.release(claim)
        if stand.place.stance is Stance.RUNNING:
            journey.stand = stand
        else:
            rejoin_plan(world, duty, Stance.HALTED)
    elif cancelled and not train.stands(now):
        world.agenda.set(Task.RELEASE_ROUTE, duty, train.profile.end_time)
        return
    elif cancelled:
        rejoin_plan(world, duty, Stance.HALTED if duty.calling else Stance.RUNNING)
    for claim in cancelled:
        world.log("route_released", claim.route.id)
    world.changed(train)
    world.soon(Task.DRIVE, duty)


@rejects(MovePoints)
def points_cannot_move(world: World, act: MovePoints) -> Reason | None:
    junction = world.scenario.layout.junctions[act.points]
    refusal = world.interlocking.throw_objection(junction, act.position, world.agenda.now, override=act.occupied)
    return out_of_reach(world, _station_of(world, act.points)) or (refusal and refusal.reason)


@rejects(LockPoints, UnlockPoints)
def points_are_out_of_reach(world: World, act: LockPoints | UnlockPoints) -> Reason | None:
    return out_of_reach(world, _station_of(world, act.points))


@effect(MovePoints)
def move_points(world: World, act: MovePoints) -> None:
    """Without detection the screen does not show whether they went over."""
    junction = world.scenario.layout.junctions[act.points]
    state = world.interlocking.points[junction]
    if not state.jammed:
        world.interlocking.throw(junction, act.position, world.agenda.now)
    if state.failed and world.desk.points[act.points].lie != act.position:
        world.desk.points[act.points].lie, world.desk.points[act.points].ordered = None, act.position
        for duty in world.duty_of.values():
            if duty.footplate:
                duty.footplate.inspected.discard(junction)


@effect(LockPoints, UnlockPoints)
def lock_points(world: World, act: LockPoints | UnlockPoints) -> None:
    """Local locking (ORS Def.137). Routes may still be set over the points as they lie."""
    junction = world.scenario.layout.junctions[act.points]
    world.interlocking.points[junction].locked_locally = isinstance(act, LockPoints)
    world.changed(junction)


def _chain(world: World, act: SetRoute) -> list[Route]:
    layout = world.scenario.layout
    if act.train:
        spots = [spot for _, spot in world.duty_by_number[act.train].journey.stand.place.starting_spots()]
    else:
        spots = [layout.markers[act.from_ or ""].spot]
    return next((found for spot in spots if (found := layout.chain(spot, act.to, world.interlocking.lies))), [])


def still_to_set(world: World, act: SetRoute) -> list[tuple[Route, bool]]:
    """Each with whether it gets an overlap."""
    chain = _chain(world, act)
    unset = (route for route in chain if route.path[0].first not in world.interlocking.awaiting_train)
    return [(route, act.overlap and route is chain[-1]) for route in unset if not _given_and_unused(world, route)]


def _claim_from(world: World, act: ReleaseRoute) -> Claim | None:
    interlocking, now = world.interlocking, world.agenda.now
    marker = world.scenario.layout.markers[act.from_]
    given = [claim for claims in interlocking.claims.values() for claim in claims if claim.route.start is marker]
    given = [c for c in given if c.train and not c.advisory and c.end > c.train.front(now) + EPSILON]
    given.sort(key=lambda claim: claim.train.front(now) - claim.origin if claim.train else 0)
    candidates = [interlocking.awaiting_train.get(marker.spot), *given]
    return next((c for c in candidates if c and act.to in (None, c.route.destination)), None)


def _cancel(world: World, duty: Duty, first: Claim) -> None:
    """The routes beyond go with it, since the train can no longer reach them."""
    for claim in world.interlocking.claims[duty.train]:
        claim.cancelled |= claim is first or claim.origin > first.origin
    while duty.appointments and duty.appointments[-1].at > first.origin + EPSILON:
        duty.appointments.pop()
    duty.needs_signaller = True
    world.agenda.set(Task.RELEASE_ROUTE, duty, world.agenda.now + world.scenario.layout.spec.defaults.release_time)
    driving.withdraw(world, duty)


def _contradicts_itself(chain: list[Route]) -> bool:
    settings = {setting for route in chain for setting in route.settings()}
    return len(settings) > len(dict(settings))


def _given_and_unused(world: World, route: Route) -> bool:
    """To set a route again is to set it for the next train, but only once the first has entered it."""
    claims = [hold.claim for use in route.uses[:1] for hold in world.interlocking.holds[use.section]]
    return any(
        claim.route is route and claim.train and claim.train.front(world.agenda.now) <= claim.origin + EPSILON
        for claim in claims
        if not claim.cancelled and not claim.advisory
    )
