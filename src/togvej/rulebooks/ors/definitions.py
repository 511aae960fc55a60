"""Duties that stand among the definitions, apart from those on written orders."""

from togvej.operations import sites
from togvej.operations.acts import driver, signaller
from togvej.operations.acts.base import TrainAct
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.terms import Cap, Restraint
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import bars, dangers, is_near_a_danger, may_move_into, sections_of
from togvej.rulebooks.common.driving import keep_to_the_speed_on_the_order, keeps_to, stays_for


@clause("ORS Def.288", signaller.ReleaseRoute)
def release_only_what_no_train_will_use(release: signaller.ReleaseRoute, seen: SignallerView) -> Reason | None:
    """In the dialogue of a release a standing train's driver agrees to stay. A written order outlasts that.

    To release it is also one of the two ways of stopping a supervised train that is heading for danger (PS.704).
    """
    users = (t for t in seen.with_route_from(release.from_) if not seen.stands(t) or seen.trains[t].on_order)
    endangered = {t for site in dangers(seen) for t in seen.routed_into(seen.area(site)) if not seen.trains[t].on_order}
    train = next((train for train in users if train not in endangered), None)
    return reason(Why.AUTHORITY_GIVEN, train=train) if train else None


@clause("ORS Def.49", signaller.StopOrder)
def a_stop_order_needs_danger_or_agreement(order: signaller.StopOrder, seen: SignallerView) -> Reason | None:
    """A train whose driver does not answer may be held too (PS.664)."""
    if order.agreed or order.train in seen.desk.unreached:
        return None
    return None if is_near_a_danger(seen, order.train) else reason(Why.NO_EMERGENCY, train=order.train)


@clause("ORS Def.50", signaller.CancelStopOrder, signaller.UnmarkFailed)
def a_stop_order_stays_until_all_is_safe(cancel: TrainAct, seen: SignallerView) -> Reason | None:
    """The failed-train mark is a stop order too (ORS Def.160), unless something else holds the train."""
    shown = seen.trains[cancel.train]
    if isinstance(cancel, signaller.UnmarkFailed) and (shown.stop_order or shown.stay_order):
        return None
    routes = [claim.route for claim in seen.routes_ahead(cancel.train)]
    for site, _ in seen.concerns_in(sections_of(routes)):
        if cancel.train in seen.routed_into(seen.area(site)) and (
            bars(seen, site, cancel.train) or site.kind == "train"
        ):
            return reason(Why.AREA_UNSAFE, site=site.id)
    ordered = (given.train for route in routes for given in seen.permissions_on(route, cancel.train))
    other = next((train for train in ordered if seen.trains[train].on_order), None)
    return reason(Why.ORDER_IN_FORCE, train=other) if other else None


@clause("ORS Def.326", signaller.MarkFailed)
def only_a_standing_failed_train_is_marked(mark: signaller.MarkFailed, seen: SignallerView) -> Reason | None:
    if mark.train not in seen.desk.failed:
        return reason(Why.NOT_REPORTED_FAILED, train=mark.train)
    return None if seen.stands(mark.train) else reason(Why.NOT_STANDING, train=mark.train)


def neighbours(seen: SignallerView, train: str) -> list[str]:
    near = seen.trains_in(sites.adjoining(seen.trains[train].train.way.occupied))
    return [other for other in near if other != train]


@clause("ORS Def.487", signaller.PermitCutOut)
def no_train_runs_near_a_cut_out(permit: signaller.PermitCutOut, seen: SignallerView) -> Reason | None:
    moving = next((other for other in neighbours(seen, permit.train) if not seen.stands(other)), None)
    return reason(Why.TRAIN_RUNS_NEAR, train=moving) if moving else None


@clause("ORS Def.36", signaller.SetRoute, signaller.OrderProceed, signaller.PermitMove, signaller.PermitTest)
def an_emergency_call_comes_first(_: object, seen: SignallerView) -> Reason | None:
    for site in seen.desk.listeners:
        if site in seen.desk.concerns and may_move_into(seen, seen.area(site)):
            return reason(Why.EMERGENCY_FIRST, site=site.id)
    return None


@clause("ORS Def.102", driver.CutOut)
def cut_out_only_with_leave(_: driver.CutOut, cab: Cab) -> Reason | None:
    return None if cab.may_cut_out or cab.panel else reason(Why.NO_LEAVE)


@clause("ORS Def.788", driver.ConfirmCm)
def confirm_cm_only_when_planned_or_permitted(_: driver.ConfirmCm, cab: Cab) -> Reason | None:
    return None if cab.cm_offered else reason(Why.NO_LEAVE)


@clause("ORS Def.42", driver.PassEndPoint)
def never_pass_the_end_point(_: driver.PassEndPoint, cab: Cab) -> Reason | None:
    return reason(Why.END_POINT_AHEAD, train=cab.train)


@clause("ORS Def.228", driver.DriveOn)
def never_move_a_derailed_train(_: driver.DriveOn, cab: Cab) -> Reason | None:
    return reason(Why.DERAILED, train=cab.train) if cab.derailed else None


@clause("ORS Def.512", driver.DriveOn)
def an_order_to_stay_overrides_the_display(_: driver.DriveOn, cab: Cab) -> Reason | None:
    return reason(Why.ORDERED_TO_STAY) if cab.stay_order else None


the_order_binds = cite("ORS Def.481", keep_to_the_speed_on_the_order)
slow_in_rm = keeps_to("ORS Def.12", Cap.RM)
slow_in_rm40 = keeps_to("ORS Def.389", Cap.RM40)
defective_stock_needs_instructions = stays_for("ORS Def.225", Why.DEFECTIVE, Restraint.DEFECTIVE)
move_only_with_leave = stays_for("ORS Def.358", Why.AWAITS_WORD, Restraint.DANGER, Restraint.EVACUATING, Restraint.TEST)
slow_without_a_horn = keeps_to("ORS Def.504", Cap.NO_HORN)
slow_during_an_emergency_call = keeps_to("ORS Def.35", Cap.EMERGENCY_CALL)
slow_on_sight = keeps_to("ORS Def.21", Cap.ON_SIGHT)
