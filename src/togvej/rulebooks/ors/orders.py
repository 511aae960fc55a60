"""What a written order must satisfy: the five conditions of PS.390, and the duties around them."""

from togvej.operations import terms
from togvej.operations.acts import signaller
from togvej.operations.acts.signaller import OrderProceed
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.view import Passage, Permission, SignallerView, passages
from togvej.operations.terms import Cap
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.orders import (
    is_unlit,
    no_route_crosses_an_order,
    no_train_is_sent_into_danger,
    orders_go_only_to_a_standing_train,
    others_on_the_way,
    passes_one_marker,
    points_stay_secured_for_an_order,
    the_area_is_clear,
    way_of,
)
from togvej.units import KMH, figure

AS_FOR_ANY_ORDER = [
    *cite("ORS Def.56", orders_go_only_to_a_standing_train),
    *cite("ORS PS.390(2)", the_area_is_clear),
    *cite("ORS Def.250", no_train_is_sent_into_danger),
    *cite("ORS PS.394", points_stay_secured_for_an_order, no_route_crosses_an_order),
]


one_marker_at_a_time = clause("ORS Def.792", OrderProceed)(passes_one_marker)


def is_safe_to_pass(passage: Passage, seen: SignallerView) -> bool:
    """Points without detection are safe once they are seen to lie right and, if they face the train, are clamped."""
    points, lie, facing = passage
    if not seen.is_undetected(points.id):
        return seen.is_secured(points, lie)
    known = seen.desk.points[points.id]
    needs_clamp = facing or (known.trailed and not known.on_purpose)
    return known.lie == lie and (not needs_clamp or (known.clamped and seen.is_locked(points.id)))


@clause("ORS PS.390(1)", OrderProceed)
def points_are_secured(order: OrderProceed, seen: SignallerView) -> Reason | None:
    for passage in passages(way_of(order, seen)):
        points, lie, facing = passage
        if not is_safe_to_pass(passage, seen) and (facing or order.trail != points.id):
            why = Why.POINTS_UNPROVEN if seen.is_undetected(points.id) else Why.POINTS_NOT_SECURED
            return reason(why, points=points.id, lie=lie)
    return None


@clause("ORS PS.390(3)", OrderProceed)
def nobody_else_may_run_in_the_area(order: OrderProceed, seen: SignallerView) -> Reason | None:
    other = next((given for route in way_of(order, seen) for given in seen.permissions_on(route, order.train)), None)
    return reason(Why.AREA_AUTHORISED, train=other.train) if other else None


@clause("ORS PS.390(4)", OrderProceed)
def nobody_else_may_enter_the_next_section(order: OrderProceed, seen: SignallerView) -> Reason | None:
    other = next((given for given, inside in _in_next_section(order, seen) if not inside), None)
    return reason(Why.NEXT_SECTION_AUTHORISED, train=other.train, end=order.to) if other else None


@clause("ORS PS.390(5)", OrderProceed)
def nobody_in_the_next_section_may_come_this_way(order: OrderProceed, seen: SignallerView) -> Reason | None:
    other = next((given for given, inside in _in_next_section(order, seen) if inside and given.opposing), None)
    return reason(Why.NEXT_SECTION_OPPOSED, train=other.train, end=order.to) if other else None


@clause("ORS PS.392", OrderProceed)
def the_driver_in_the_track_is_warned(order: OrderProceed, seen: SignallerView) -> Reason | None:
    other = next(iter(unwarned(order, seen)), None)
    return reason(Why.NOT_WARNED, train=other) if other else None


@clause("ORS Def.650", OrderProceed)
def a_missing_tail_signal_is_told(order: OrderProceed, seen: SignallerView) -> Reason | None:
    ahead = others_on_the_way(order, seen) if order.occupied and not order.no_tail_signal else []
    other = next((train for train in ahead if is_unlit(seen, train)), None)
    return reason(Why.TAIL_SIGNAL_UNTOLD, train=other) if other else None


@clause("ORS PS.393", OrderProceed)
def the_order_states_the_lowest_restriction(order: OrderProceed, seen: SignallerView) -> Reason | None:
    lowest = seen.restriction_on(way_of(order, seen))
    if lowest is None or lowest >= seen.rules.speed(Cap.ON_SIGHT, seen.now, []):
        return None
    return (
        None if order.speed and order.speed * KMH <= lowest else reason(Why.SPEED_MISSING, limit=figure(lowest / KMH))
    )


@clause("ORS Def.58", OrderProceed)
def an_order_gives_no_more_than_running_on_sight(order: OrderProceed, seen: SignallerView) -> Reason | None:
    limit = seen.rules.speed(
        Cap.ON_SIGHT, seen.now, [span.track for route in way_of(order, seen) for span in route.path]
    )
    return reason(Why.SPEED_MISSING, limit=figure(limit / KMH)) if order.speed and order.speed * KMH > limit else None


TRAFFIC_CONDITIONS = (
    the_area_is_clear,
    nobody_else_may_run_in_the_area,
    nobody_else_may_enter_the_next_section,
    nobody_in_the_next_section_may_come_this_way,
    no_train_is_sent_into_danger,
)


def unwarned(order: OrderProceed, seen: SignallerView) -> list[str]:
    """A warning lasts until the warned train is itself given an order. The timetable can stand in for it."""
    call = seen.trains[order.train].next_call
    if not order.occupied or (call and call.shares):
        return []
    serial = seen.desk.serial_of
    return [
        train
        for train in others_on_the_way(order, seen)
        if serial(signaller.WarnDriver, terms.train(train)) <= serial(OrderProceed, terms.train(train))
    ]


def _in_next_section(order: OrderProceed, seen: SignallerView) -> list[tuple[Permission, bool]]:
    """Each permission there, and whether its train is already inside."""
    routes = way_of(order, seen)
    following = seen.section_after(routes[-1]) if routes else None
    if following is None:
        return []
    inside = set(seen.trains_on(following))
    return [(given, given.train in inside) for given in seen.permissions_on(following, order.train)]
