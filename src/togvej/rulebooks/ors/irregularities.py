"""The chapter Uregelmæssigheder: the five things that a signaller secures before a train passes an end point."""

from togvej.operations.acts import OrderProceed
from togvej.operations.judge import clause
from togvej.operations.view import Permission, SignallerView
from togvej.reasons import Reason, Why, reason


@clause("ORS PS.390(1)", OrderProceed)
def points_are_secured(order: OrderProceed, seen: SignallerView) -> Reason | None:
    settings = (setting for route in seen.way_to(order.train, order.to) for setting in route.settings())
    loose = next(((points, lie) for points, lie in settings if not seen.is_secured(points, lie)), None)
    return reason(Why.POINTS_NOT_SECURED, points=loose[0].id, lie=loose[1]) if loose else None


@clause("ORS PS.390(2)", OrderProceed)
def the_area_is_clear(order: OrderProceed, seen: SignallerView) -> Reason | None:
    there = (train for route in seen.way_to(order.train, order.to) for train in seen.trains_on(route))
    other = next((train for train in there if train != order.train), None)
    return reason(Why.AREA_OCCUPIED, train=other) if other and not order.occupied else None


@clause("ORS PS.390(3)", OrderProceed)
def nobody_else_may_run_in_the_area(order: OrderProceed, seen: SignallerView) -> Reason | None:
    routes = seen.way_to(order.train, order.to)
    other = next((given for route in routes for given in seen.permissions_on(route, order.train)), None)
    return reason(Why.AREA_AUTHORISED, train=other.train) if other else None


@clause("ORS PS.390(4)", OrderProceed)
def nobody_else_may_enter_the_next_section(order: OrderProceed, seen: SignallerView) -> Reason | None:
    other = next((given for given, inside in _in_next_section(order, seen) if not inside), None)
    return reason(Why.NEXT_SECTION_AUTHORISED, train=other.train, end=order.to) if other else None


@clause("ORS PS.390(5)", OrderProceed)
def nobody_in_the_next_section_may_come_this_way(order: OrderProceed, seen: SignallerView) -> Reason | None:
    other = next((given for given, inside in _in_next_section(order, seen) if inside and given.opposing), None)
    return reason(Why.NEXT_SECTION_OPPOSED, train=other.train, end=order.to) if other else None


def _in_next_section(order: OrderProceed, seen: SignallerView) -> list[tuple[Permission, bool]]:
    """Each permission there, and whether its train is already inside."""
    routes = seen.way_to(order.train, order.to)
    following = seen.section_after(routes[-1]) if routes else None
    if following is None:
        return []
    inside = set(seen.trains_on(following))
    return [(given, given.train in inside) for given in seen.permissions_on(following, order.train)]
