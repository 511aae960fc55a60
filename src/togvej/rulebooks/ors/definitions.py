"""Duties that stand among the definitions."""

from togvej.operations.acts import OrderProceed, OrderStay, ReleaseRoute, TrainAct
from togvej.operations.judge import clause
from togvej.operations.view import SignallerView
from togvej.reasons import Reason, Why, reason


@clause("ORS Def.56", OrderProceed, OrderStay)
def orders_go_only_to_a_standing_train(order: TrainAct, seen: SignallerView) -> Reason | None:
    return None if seen.stands(order.train) else reason(Why.NOT_STANDING, train=order.train)


@clause("ORS Def.792", OrderProceed)
def one_marker_at_a_time(order: OrderProceed, seen: SignallerView) -> Reason | None:
    passed = [route.start.id for route in seen.way_to(order.train, order.to) if route.start]
    return reason(Why.SEVERAL_MARKERS, train=order.train, markers=", ".join(passed)) if len(passed) > 1 else None


@clause("ORS Def.288", ReleaseRoute)
def release_only_what_no_train_will_use(release: ReleaseRoute, seen: SignallerView) -> Reason | None:
    """A scripted release includes its dialogue, in which the driver of a standing train agrees to stay."""
    train = next(seen.moving_with_route_from(release.from_), None)
    return reason(Why.AUTHORITY_GIVEN, train=train) if train else None
