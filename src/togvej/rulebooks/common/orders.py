"""What must hold when a train is told to run where the signalling cannot give it leave."""

from togvej.layout.routes import Route
from togvej.operations import terms
from togvej.operations.acts import driver, signaller
from togvej.operations.acts.base import Act, TrainAct, TrainMessage
from togvej.operations.acts.signaller import OrderProceed
from togvej.operations.judge import rule
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Situation
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import bars, sections_of


def way_of(order: OrderProceed, seen: SignallerView) -> list[Route]:
    return seen.way_to(order.train, order.to, reverse=order.reverse, via=order.via)


def others_on_the_way(order: OrderProceed, seen: SignallerView) -> list[str]:
    there = (train for route in way_of(order, seen) for train in seen.trains_on(route))
    return [train for train in dict.fromkeys(there) if train != order.train]


def is_unlit(seen: SignallerView, train: str) -> bool:
    report = seen.desk.latest(driver.ReportSignalFault, terms.train(train))
    return bool(report and report.part == "lights")


@rule(signaller.WrittenOrder)
def orders_go_only_to_a_standing_train(order: TrainMessage, seen: SignallerView) -> Reason | None:
    speed = seen.trains[order.train].train.profile.state(seen.now)[1]
    return reason(Why.NOT_STANDING, train=order.train) if speed else None


@rule(OrderProceed)
def the_area_is_clear(order: OrderProceed, seen: SignallerView) -> Reason | None:
    if order.occupied:
        return None
    if other := next(iter(others_on_the_way(order, seen)), None):
        return reason(Why.AREA_OCCUPIED, train=other)
    doubtful = (s for s in sections_of(way_of(order, seen)) if seen.is_disturbed(s) and not seen.trains_in([s]))
    section = next((section for section in doubtful if section not in seen.desk.empty), None)
    return reason(Why.NOT_KNOWN_EMPTY, section=section.id) if section else None


@rule(OrderProceed)
def no_train_is_sent_into_danger(order: OrderProceed, seen: SignallerView) -> Reason | None:
    sites = (site for site, _ in seen.concerns_in(sections_of(way_of(order, seen))))
    site = next((site for site in sites if bars(seen, site, order.train)), None)
    return reason(Why.AREA_UNSAFE, site=site.id) if site else None


@rule(signaller.MovePoints, signaller.UnlockPoints)
def points_stay_secured_for_an_order(
    act: signaller.MovePoints | signaller.UnlockPoints, seen: SignallerView
) -> Reason | None:
    points = seen.layout.junctions[act.points]
    for train in seen.routed_into([points.section]):
        wanted = dict(setting for claim in seen.routes_ahead(train) for setting in claim.route.settings()).get(points)
        if seen.trains[train].on_order and wanted and wanted != getattr(act, "position", None):
            return reason(Why.ORDER_IN_FORCE, train=train)
    return None


@rule(signaller.SetRoute)
def no_route_crosses_an_order(act: signaller.SetRoute, seen: SignallerView) -> Reason | None:
    for use in (use for route in seen.routes_of(act) for use in route.uses):
        for hold in seen.traffic.interlocking.holds[use.section]:
            train = hold.claim.train
            crossed = hold.claim.advisory and not hold.goes_with(use) and hold.lies_across(use, seen.now)
            if train and crossed and train.number != act.train and seen.trains[train.number].on_order:
                return reason(Why.ORDER_IN_FORCE, train=train.number)
    return None


def passes_one_marker(order: OrderProceed, seen: SignallerView) -> Reason | None:
    passed = [route.start.id for route in way_of(order, seen) if route.start]
    return reason(Why.SEVERAL_MARKERS, train=order.train, markers=", ".join(passed)) if len(passed) > 1 else None


def the_train_stands(act: TrainAct | TrainMessage, seen: SignallerView) -> Reason | None:
    return None if seen.stands(act.train) else reason(Why.NOT_STANDING, train=act.train)


def report_on_the_points(s: Situation) -> Act | None:
    asked = s.latest(signaller.CheckPoints)
    return asked and driver.ReportPoints(train=asked.train, points=s.id)
