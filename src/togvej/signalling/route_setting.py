"""Automatic route setting (ORS Def.486): which route a train is given next, or why it must wait."""

from typing import NamedTuple

from togvej.layout.paths import cut_out, shared_length, turned
from togvej.layout.routes import Route, plain_track_beyond
from togvej.layout.sections import uses_of
from togvej.reasons import Why, reason
from togvej.signalling import bounds, ici, left_track, lineside
from togvej.signalling.deadlock import deadlock_with
from togvej.signalling.interlocking import Interlocking
from togvej.signalling.locks import Claim, Refusal
from togvej.signalling.neighbourhood import Traffic
from togvej.signalling.plans import Stand, Step
from togvej.trains.train import Train
from togvej.units import EPSILON

READY_DETOUR = 90.0
"""A detour of up to this many seconds is taken rather than wait. A longer one is taken only to avoid a deadlock."""

FREE_TRACK_DETOUR = 30.0
"""A detour of up to this many seconds is taken rather than follow another train."""


class Grant(NamedTuple):
    step: Step
    overlap: bool = True
    claim: Claim | None = None
    """The route, if the signaller has already set it."""


def next_step(traffic: Traffic, train: Train, now: float, *, automatic: bool, may_start: bool) -> Grant | Refusal:
    """Without `automatic` a train gets only what the signaller has set and, if it `may_start`, the way to a marker."""
    if not traffic.has_signals:
        return _next_step(traffic, train, now, automatic=automatic, may_start=may_start)
    answer = wanted_step(traffic, train, now)
    route = answer.step.move.route if isinstance(answer, Grant) and not answer.claim else None
    if route is None or _sets_itself(traffic.interlocking, route, automatic=automatic, may_start=may_start):
        return answer
    starts = (spot for _, spot in traffic.journeys[train].stand.place.starting_spots())
    wake = (route.start, *starts, *(use.section for use in route.uses))
    return Refusal(reason(Why.AWAITS_ROUTE, start=route.start.id if route.start else str(route.path[0].first)), wake)


def wanted_step(traffic: Traffic, train: Train, now: float) -> Grant | Refusal:
    """What automatic working would answer. Under signals, a train waits for the signaller only when that is a route."""
    return _next_step(traffic, train, now, automatic=True, may_start=True)


def _sets_itself(interlocking: Interlocking, route: Route, *, automatic: bool, may_start: bool) -> bool:
    if route.start is None:
        return automatic or (may_start and all(interlocking.lies[points] == lie for points, lie in route.settings()))
    return automatic and interlocking.signals.is_automatic(route.start)


def _next_step(traffic: Traffic, train: Train, now: float, *, automatic: bool, may_start: bool) -> Grant | Refusal:
    interlocking, stand = traffic.interlocking, traffic.journeys[train].stand
    if leader := _leader(traffic, train, now):
        return _behind(leader)
    spots = stand.starts
    for reverses, spot in spots if interlocking.awaiting_train else ():
        if claim := interlocking.awaiting_train.get(spot):
            step = _within_bounds(traffic, train, traffic.flows.planner.follow(stand, claim.route, reverses))
            return step if isinstance(step, Refusal) else Grant(step, claim=claim)
    wake: list[object] = [spot for _, spot in spots]
    if not stand.steps:
        station = stand.pattern.waypoints[stand.place.next_call].station
        return Refusal(reason(Why.NO_WAY, station=station.id), tuple(wake))
    steps = list(stand.steps) if automatic else _free_starts(interlocking, stand, wake) if may_start else []
    if not steps:
        route = stand.steps[0].move.route
        start = route.start.id if route and route.start else str(route.path[0].first if route else spots[0][1])
        return Refusal(reason(Why.AWAITS_ROUTE, start=start), tuple(wake))
    if traffic.has_left_tracks and len(steps) > 1:
        steps = left_track.worth_trying(traffic, train, steps)
        # A way that was passed over as closed is worth trying when its block is lifted.
        wake += interlocking.blocked
    if len(steps) > 1:
        steps.sort(key=lambda step: step.detour + FREE_TRACK_DETOUR * _is_taken(interlocking, train, step))
    refusals: list[Refusal] = []
    for step in steps:
        only_busy = bool(refusals) and any(refusal.reason.why not in _LASTING for refusal in refusals)
        if step.detour > READY_DETOUR and only_busy and not train.stands(now):
            break
        if refusals and _would_miss_overtaking(traffic, step, refusals[0]):
            continue
        answer = _try(traffic, train, step, now, automatic)
        if isinstance(answer, Grant):
            return answer
        refusals.append(answer)
        if answer.reason.why is Why.AWAITS_SHUNTER:
            break
    return Refusal(refusals[0].reason, (*wake, *(key for refusal in refusals for key in refusal.waits_on)))


def entry_objection(interlocking: Interlocking, stand: Stand, now: float) -> Refusal | None:
    """Why a train cannot appear at a place just now."""
    body, electric = stand.place.body, stand.pattern.stock.electric
    margins = [use for path in (body, turned(body)) for use in plain_track_beyond(path[-1].last)]
    for use in (*stand.uses, *margins):
        blocks = () if stand.pattern.stock.work_vehicle else interlocking.blocked.get(use.section, ())
        if any(block.kind != "electric" or electric for block in blocks):
            return Refusal(reason(Why.BLOCKED, section=use.section.id), (use.section,))
        for other in interlocking.occupants[use.section]:
            whole = use.section.junctions or (use.section.track.has_block and use in stand.uses)
            if whole or any(use.meets(under) for under in uses_of(other.body(now))):
                return Refusal(reason(Why.PLACE_OCCUPIED, train=other.number), (other, use.section))
        for hold in interlocking.holds[use.section]:
            if hold.lies_across(use, now):
                return Refusal(reason(Why.PLACE_LOCKED, holder=hold.claim.holder), (hold.claim.train, use.section))
        for junction, lie in use.settings:
            if refusal := interlocking.throw_objection(junction, lie, now):
                return refusal
    return None


def held_for(trains: list[Train]) -> Refusal:
    return Refusal(reason(Why.WOULD_DEADLOCK, trains=", ".join(train.number for train in trains)), tuple(trains))


_LASTING = (
    Why.WOULD_DEADLOCK,
    Why.POINTS_LOCKED,
    Why.POINTS_UNDETECTED,
    Why.SECTION_DISTURBED,
    Why.ELECTRIC_BAR,
    *lineside.FAULTS,
)


def _try(traffic: Traffic, train: Train, step: Step, now: float, automatic: bool) -> Grant | Refusal:
    bounded = _within_bounds(traffic, train, step)
    if isinstance(bounded, Refusal):
        return bounded
    step, overlap = bounded, True
    interlocking, route = traffic.interlocking, step.move.route
    if route and train.stock.ici:
        # A lamp gives the way to the next marker, though the train is to stop short of it.
        taken = ici.overlap_objection(interlocking, step.move.whole or route, train, now)
        if refusal := ici.objection(interlocking, route, train, now) or (
            None if traffic.journeys[train].may_lack_overlap else taken
        ):
            return refusal
        overlap = taken is None
    elif route and traffic.has_signals:
        taken = lineside.overlap_objection(interlocking, route, train, now)
        if refusal := lineside.objection(interlocking, route, train, now) or (None if train.stands(now) else taken):
            return refusal
        overlap = taken is None
    if route:
        if blocked := _junction_past_a_train(interlocking, train, route, now):
            leader, distance = blocked
            if distance <= EPSILON:
                return _behind(leader)
            planner = traffic.flows.planner
            route = planner.moves.part_of(route, distance, leader.number)
            step = planner.follow(traffic.journeys[train].stand, route, step.move.reverses)
            route = step.move.route or route
        refusal = interlocking.objection(route, train, now, overlap=overlap, automatic=True)
        if refusal and overlap and route.overlap and train.stands(now):
            # An overlap may be taken for good, by a train that waits for this very move.
            overlap = False
            waits_on = refusal.waits_on
            refusal = interlocking.objection(route, train, now, overlap=False, automatic=True)
            if not refusal and train.stock.ici and route.start and not traffic.journeys[train].may_lack_overlap:
                refusal = Refusal(reason(Why.NO_OVERLAP, end=route.destination), waits_on)
        if refusal:
            return refusal
    if automatic and not traffic.journeys[train].joining and (others := deadlock_with(traffic, train, step, now)):
        return held_for(others)
    return Grant(step, overlap)


def _within_bounds(traffic: Traffic, train: Train, step: Step) -> Step | Refusal:
    """As much of a step as the signalling can give this train."""
    journey, planner, route = traffic.journeys[train], traffic.flows.planner, step.move.route
    if route is None or not (train.stock.ici or traffic.has_bounds):
        return step
    into_possession = not journey.bound_for.isdisjoint(use.section for use in route.uses)
    if into_possession or bounds.needs_shunter(route, ici=train.stock.ici):
        return Refusal(reason(Why.AWAITS_SHUNTER), ())
    if (distance := bounds.into_shunting_area(route)) is None:
        return step
    part = planner.moves.part_of(route, distance, str(cut_out(route.path, 0, distance)[-1].last))
    return planner.follow(journey.stand, part, step.move.reverses)


def _free_starts(interlocking: Interlocking, stand: Stand, wake: list[object]) -> list[Step]:
    """A signaller sets routes from markers. A train gets to its first marker by itself if the points lie for it."""
    steps = []
    for step in stand.steps:
        if (route := step.move.route) and route.start is None:
            wake += [junction for junction, _ in route.settings()]
            if all(interlocking.lies[junction] == lie for junction, lie in route.settings()):
                steps.append(step)
    return steps


def _leader(traffic: Traffic, train: Train, now: float) -> Train | None:
    """A train between this one and the end of its routes. It must get the next route first."""
    interlocking = traffic.interlocking
    for claim in interlocking.claims[train]:
        for hold in claim.holds:
            for other in interlocking.occupants[hold.use.section]:
                if other is not train:
                    reach = traffic.journeys[train].reach
                    train.way.extend_to(reach, interlocking.lies)
                    contact = train.way.first_contact(other.body(now), train.front(now))
                    if contact is not None and contact < reach - EPSILON:
                        return other
    return None


def _junction_past_a_train(
    interlocking: Interlocking, train: Train, route: Route, now: float
) -> tuple[Train, float] | None:
    """A train in the route, and the distance to the first junction ahead of it that it does not yet hold.

    To lock that junction for the train behind could shut the one ahead in.
    """
    ahead: list[Train] = []
    for use in route.uses:
        if use.section.junctions:
            holders = [hold.claim.train for hold in interlocking.holds[use.section] if not hold.is_overlap]
            if other := next((other for other in ahead if other not in holders), None):
                return other, use.enter
        occupants = interlocking.occupants[use.section]
        if use is not route.uses[-1]:
            ahead += [o for o in occupants if o is not train and shared_length(route.path, o.body(now)) > EPSILON]
    return None


def _is_taken(interlocking: Interlocking, train: Train, step: Step) -> bool:
    uses = step.move.route.uses[-1:] if step.move.route else ()
    holders = [hold.claim.train for use in uses for hold in interlocking.holds[use.section]]
    return any(other is not train for use in uses for other in (*interlocking.occupants[use.section], *holders))


def _would_miss_overtaking(traffic: Traffic, step: Step, better: Refusal) -> bool:
    """Whether this step follows a train to the platform where it calls, while it still holds the points to a free one.

    They clear in a few seconds. A train that did not wait for that would be caught behind it at every station.
    """
    route = step.move.route
    if route is None or not route.stops:
        return False
    station = route.stops[-1][1].station
    holders = {hold.claim.train for hold in traffic.interlocking.holds[route.uses[-1].section]}
    leaders = (other for other in better.waits_on if isinstance(other, Train) and other in holders)
    stands = (traffic.journeys[leader].stand for leader in leaders)
    return any(s.place.next_call and s.pattern.waypoints[s.place.next_call - 1].station is station for s in stands)


def _behind(leader: Train) -> Refusal:
    return Refusal(reason(Why.TRAIN_AHEAD, train=leader.number), (leader,))
