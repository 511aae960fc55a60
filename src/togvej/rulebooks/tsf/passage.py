"""Passing a signal at Stop (chapter 18 and 5.6.1), setting back, the left track, and faulty points (9)."""

from collections.abc import Callable, Iterator

from msgspec.structs import replace

from togvej.layout.graph import Junction, Marker
from togvej.layout.routes import Route
from togvej.layout.spec import Lie
from togvej.operations import sites
from togvej.operations.acts import (
    signaller,
    signals,
)
from togvej.operations.acts.signaller import OrderProceed
from togvej.operations.judge import Clause, cite, clause, rule
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.desk import PointsKnown
from togvej.operations.knowledge.view import Passage, SignallerView, passages
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import may_move_into, sections_of
from togvej.rulebooks.common.orders import (
    is_unlit,
    no_route_crosses_an_order,
    no_train_is_sent_into_danger,
    others_on_the_way,
    passes_one_marker,
    points_stay_secured_for_an_order,
    the_area_is_clear,
    way_of,
)
from togvej.rulebooks.tsf.hindering import (
    signals_named,
    stored_into,
)
from togvej.signalling import lineside
from togvej.signalling.blocks import undetected

OrderCheck = Callable[[OrderProceed, SignallerView], Reason | None]


def is_in_the_street(seen: SignallerView, train: str) -> bool:
    return seen.front(train).track.signalling == "sight"


def on_either_track(main: str, check: OrderCheck) -> list[Clause]:
    """The same demand has one clause for main signals and another for cover signals."""

    def where(street: bool) -> OrderCheck:
        return lambda order, seen: check(order, seen) if is_in_the_street(seen, order.train) is street else None

    return [Clause(main, (OrderProceed,), where(False)), Clause("TSF 5.6.1", (OrderProceed,), where(True))]


@rule(OrderProceed)
def the_way_is_clear(order: OrderProceed, seen: SignallerView) -> Reason | None:
    """In the street, a train that runs the same way on plain track is no hindrance."""
    tells_of_a_train = order.occupied and bool(others_on_the_way(order, seen))
    objection = the_area_is_clear.check(replace(order, occupied=tells_of_a_train), seen)
    if objection is None or objection.why is not Why.AREA_OCCUPIED:
        return objection
    routes = way_of(order, seen)
    own = {(span.track, span.up) for route in routes for span in route.path}
    for train in others_on_the_way(order, seen):
        shown = seen.trains[train].train
        followed = all(
            (span.track, span.up) in own and span.track.signalling == "sight" for span in shown.body(seen.now)
        )
        if not followed or any(section.junctions for section in shown.way.occupied):
            return reason(Why.AREA_OCCUPIED, train=train)
    return None


@rule(OrderProceed)
def no_hostile_move_is_permitted(order: OrderProceed, seen: SignallerView) -> Reason | None:
    given = (one for route in way_of(order, seen) for one in seen.permissions_on(route, order.train))
    return next((reason(Why.AREA_AUTHORISED, train=one.train) for one in given if one.opposing), None)


def the_link_works(order: OrderProceed, seen: SignallerView) -> Reason | None:
    stations = (route.start.station for route in way_of(order, seen) if route.start)
    unlinked = seen.traffic.interlocking.signals.unlinked
    return next((reason(Why.NO_LINK, station=str(station)) for station in stations if station in unlinked), None)


def points_are_right_and_locked(order: OrderProceed, seen: SignallerView) -> Reason | None:
    for points, lie, _ in passages(way_of(order, seen)):
        if not seen.is_undetected(points.id) and not seen.is_secured(points, lie):
            return reason(Why.POINTS_NOT_SECURED, points=points.id, lie=lie)
    return None


def loose_flank(seen: SignallerView, routes: list[Route]) -> Iterator[tuple[Junction, Lie]]:
    """Points that would protect the way and are not locked so, though they could be."""
    interlocking = seen.traffic.interlocking
    for points, lie in dict.fromkeys(setting for route in routes for use in route.uses for setting in use.flank):
        fixed = (
            seen.is_locked(points.id) or seen.shows_occupied(points.id) or interlocking.holder_of(points, lie, seen.now)
        )
        can_be_had = not seen.is_undetected(points.id) and (seen.lie_of(points) == lie or not fixed)
        if can_be_had and not seen.is_secured(points, lie):
            yield points, lie


@clause("TSF 18.1.4", OrderProceed)
def and_so_is_the_flank_where_it_can_be(order: OrderProceed, seen: SignallerView) -> Reason | None:
    loose = () if is_in_the_street(seen, order.train) else loose_flank(seen, way_of(order, seen))
    return next((reason(Why.POINTS_NOT_SECURED, points=points.id, lie=lie) for points, lie in loose), None)


@clause("TSF 18.1.4", signaller.MovePoints, signaller.UnlockPoints)
def the_flank_stays_so(act: signaller.MovePoints | signaller.UnlockPoints, seen: SignallerView) -> Reason | None:
    points, wanted = seen.layout.junctions[act.points], getattr(act, "position", None)
    for train in (one.number for one in seen.traffic.journeys):
        if seen.trains[train].on_order and not is_in_the_street(seen, train):
            flank = (
                setting for claim in seen.routes_ahead(train) for hold in claim.holds for setting in hold.use.flank
            )
            if any(other is points and lie != wanted and seen.is_secured(points, lie) for other, lie in flank):
                return reason(Why.ORDER_IN_FORCE, train=train)
    return None


CONDITIONS = [
    *on_either_track("TSF 18.1.3", the_way_is_clear.check),
    *on_either_track("TSF 18.1.3", no_hostile_move_is_permitted.check),
    *on_either_track("TSF 18.1.3", the_link_works),
    *on_either_track("TSF 18.1.4", points_are_right_and_locked),
    *cite("TSF 18.1.4", points_stay_secured_for_an_order),
    *cite("TSF 18.1.3", no_route_crosses_an_order._replace(acts=(signaller.SetRoute, signals.SetRouteLocally))),
    *cite("TSF 27.1.1", no_train_is_sent_into_danger),
]


def still_automatic(seen: SignallerView, routes: list[Route]) -> list[Marker]:
    main = (route.start for route in routes if route.start and route.start.spot.track.has_block)
    return [signal for signal in main if seen.traffic.interlocking.signals.is_automatic(signal)]


@clause("TSF 18.1.3", OrderProceed)
def nothing_will_be_set_by_itself(order: OrderProceed, seen: SignallerView) -> Reason | None:
    routes = way_of(order, seen)
    automatic = (reason(Why.AUTOMATIC_ON, signal=signal.id) for signal in still_automatic(seen, routes))
    stored = (reason(Why.ROUTE_STORED, signal=signal.id) for signal in stored_into(seen, sections_of(routes)))
    return next(automatic, None) or next(stored, None)


@clause("TSF 18.1.3", signals.SwitchToAutomatic)
def nor_while_the_order_holds(act: signals.SwitchToAutomatic, seen: SignallerView) -> Reason | None:
    main = (signal for signal in signals_named(act, seen) if signal.spot.track.has_block)
    ordered = (train for signal in main for train in seen.with_route_from(signal.id) if seen.trains[train].on_order)
    return next((reason(Why.ORDER_IN_FORCE, train=train) for train in ordered), None)


@clause("TSF 18.1", OrderProceed)
def it_is_only_for_when_no_signal_will_do(order: OrderProceed, seen: SignallerView) -> Reason | None:
    routes, interlocking = way_of(order, seen), seen.traffic.interlocking
    footplate = seen.trains[order.train].footplate
    hindrances = (
        footplate and footplate.past_stop,
        order.reverse or order.train in seen.desk.assistants or others_on_the_way(order, seen),
        any(lineside.at_stop(interlocking, route) for route in seen.routes_onward(routes)),
        any(seen.is_disturbed(section) for section in sections_of(seen.routes_onward(routes))),
        any(undetected(interlocking, use) for route in seen.routes_onward(routes) for use in route.uses),
    )
    return None if any(hindrances) else reason(Why.SIGNAL_CAN_CLEAR, train=order.train)


one_signal_at_a_time = clause("TSF 18.2", OrderProceed)(passes_one_marker)


@clause("TSF 10.1", OrderProceed)
def a_train_without_a_tail_signal_has_got_in(order: OrderProceed, seen: SignallerView) -> Reason | None:
    ahead = (train for train in others_on_the_way(order, seen) if train != seen.desk.assistants.get(order.train))
    return next((reason(Why.TAIL_SIGNAL_UNTOLD, train=train) for train in ahead if is_unlit(seen, train)), None)


@clause("TSF 16", OrderProceed)
def the_left_track_is_for_when_the_right_is_closed(order: OrderProceed, seen: SignallerView) -> Reason | None:
    track, _, up = seen.front(order.train, reverse=order.reverse)
    if track.direction == (not up) or not any(map(lineside.lacks_line_block, way_of(order, seen))):
        return None
    return _unless_the_right_is_closed(seen, order.train)


@clause("TSF 5", signaller.SetRoute, signals.SetRouteLocally)
def and_so_it_is_in_the_street(act: signaller.SetRoute, seen: SignallerView) -> Reason | None:
    routes = seen.routes_of(act)
    street = (span for route in routes for span in route.path if span.track.signalling == "sight")
    on_the_left = sum(span.length for span in street if span.track.direction == (not span.up))
    train = (act.train or seen.next_from(routes[0])) if on_the_left > lineside.STATION_THROAT else None
    return _unless_the_right_is_closed(seen, train) if train else None


def _unless_the_right_is_closed(seen: SignallerView, train: str) -> Reason | None:
    usual = seen.path_ahead(train)
    sections = sites.sections_under(usual)
    failed = not seen.desk.failed.isdisjoint(set(seen.trains_in(sections)) - {train})
    blocked = (block for section in sections for block in seen.traffic.interlocking.blocked.get(section, ()))
    closed = failed or any(block.kind != "way" for block in blocked) or seen.concerns_in(sections)
    no_choice = any(span.track.direction == (not span.up) for span in usual) or train in seen.desk.assistants
    return None if closed or no_choice else reason(Why.RIGHT_TRACK_OPEN, train=train)


@clause("TSF 2.1.17", OrderProceed)
def setting_back_endangers_nobody(order: OrderProceed, seen: SignallerView) -> Reason | None:
    shown = seen.trains[order.train]
    if not order.reverse or any(step.move.reverses for step in seen.traffic.journeys[shown.train].stand.steps):
        return None
    if shown.is_calling and shown.next_call and order.train not in seen.desk.assistants:
        return reason(Why.PASSENGERS_ALIGHTING, train=order.train)
    following = (train for train in may_move_into(seen, sections_of(way_of(order, seen))) if train != order.train)
    return next((reason(Why.AREA_AUTHORISED, train=train) for train in following), None)


def faulty_points(seen: SignallerView, routes: list[Route]) -> Iterator[tuple[Passage, PointsKnown]]:
    return ((p, seen.desk.points[p.points.id]) for p in passages(routes) if seen.is_undetected(p.points.id))


def was_seen_by(seen: SignallerView, train: str, passage: Passage) -> bool:
    footplate = seen.trains[train].footplate
    return bool(footplate and passage.points in footplate.inspected) and seen.lie_of(passage.points) == passage.lie


@clause("TSF 9.2.4", OrderProceed)
def points_are_never_trailed(order: OrderProceed, _: SignallerView) -> Reason | None:
    return reason(Why.TRAILING_NOT_PERMITTED, points=order.trail) if order.trail else None


@clause("TSF 9.2.5", OrderProceed)
def trailed_points_wait_for_a_technician(order: OrderProceed, seen: SignallerView) -> Reason | None:
    unchecked = (p for p, known in faulty_points(seen, way_of(order, seen)) if known.trailed and not known.inspected)
    return next((reason(Why.NOT_INSPECTED, points=p.points.id) for p in unchecked), None)


@clause("TSF 9.2.7", OrderProceed)
def bolted_points_are_passed_as_they_lie(order: OrderProceed, seen: SignallerView) -> Reason | None:
    wrong = (p for p, known in faulty_points(seen, way_of(order, seen)) if known.clamped and known.lie != p.lie)
    return next((reason(Why.POINTS_CLAMPED, points=p.points.id) for p in wrong), None)


@clause("TSF 9.2.6", OrderProceed)
def faulty_points_are_seen_to_lie_right(order: OrderProceed, seen: SignallerView) -> Reason | None:
    unseen = (p for p, known in faulty_points(seen, way_of(order, seen)) if not known.trailed and known.lie != p.lie)
    return next((reason(Why.POINTS_UNPROVEN, points=p.points.id, lie=p.lie) for p in unseen), None)


@clause("TSF 18.1.5", OrderProceed)
def and_by_each_driver_afresh(order: OrderProceed, seen: SignallerView) -> Reason | None:
    seen_before = (
        p for p, known in faulty_points(seen, way_of(order, seen)) if not known.trailed and known.lie == p.lie
    )
    stale = (p for p in seen_before if not was_seen_by(seen, order.train, p))
    return next((reason(Why.POINTS_UNPROVEN, points=p.points.id, lie=p.lie) for p in stale), None)


@clause("TSF 18.1.4", signaller.MovePoints)
def points_that_show_occupied_are_known_to_be_clear(move: signaller.MovePoints, seen: SignallerView) -> Reason | None:
    doubtful = move.occupied and not seen.blades_are_clear(move.points)
    return reason(Why.NOT_KNOWN_EMPTY, section=seen.section(move.points).id) if doubtful else None


@clause("TSF 9.2.3", signals.ThrowByHand)
def points_are_thrown_by_hand_only_with_leave(act: signals.ThrowByHand, cab: Cab) -> Reason | None:
    return None if cab.footplate and cab.footplate.may_throw == (act.points, act.position) else reason(Why.NO_LEAVE)
