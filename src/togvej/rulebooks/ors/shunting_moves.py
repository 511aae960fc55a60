"""The chapter Rangering: one movement, from its plan to its end (PS.2148, PS.2160, PS.2220)."""

from math import inf

from togvej.operations import shunts, sites
from togvej.operations.acts import ici, shunting, signaller
from togvej.operations.acts.base import Act
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.desk import Movement
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Procedure, Situation, may, must, option
from togvej.operations.terms import Cap
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import asking, may_move_into, sections_of
from togvej.rulebooks.common.driving import keeps_to
from togvej.rulebooks.common.movements import (
    before_it,
    contested,
    giving_the_way_back,
    is_asked_for,
    it_is_coordinated,
    losing_the_tone,
    may_request,
    movement_of,
    moving,
    points_on,
    securing,
    signalled_track_needs_the_signaller,
    the_driver_is_briefed,
    the_driver_waits_for_the_shunter,
    the_route_is_kept_until_the_end,
    the_stock_is_checked,
    the_traction_unit_is_prepared,
    the_way_is_set_and_clear,
    under_dead_wire,
    undone,
    was_reported_ended,
)
from togvej.rulebooks.ors.orders import is_safe_to_pass
from togvej.rulebooks.ors.work import WORK
from togvej.signalling.locks import Block
from togvej.units import EPSILON, KMH, figure

AS_FOR_ANY_MOVEMENT = [
    *cite("ORS Def.26", the_driver_waits_for_the_shunter),
    *cite("ORS Def.432", the_traction_unit_is_prepared),
    *cite("ORS Def.431", the_stock_is_checked),
    *cite("ORS PS.2157", the_driver_is_briefed),
    *cite("ORS Def.28", it_is_coordinated),
    *cite("ORS PS.2164", the_way_is_set_and_clear),
    *cite("ORS PS.2227", signalled_track_needs_the_signaller),
    *cite("ORS PS.2225", the_route_is_kept_until_the_end),
]

slow_while_shunting = keeps_to("ORS Def.791", Cap.SHUNTING)


@before_it("ORS PS.2223", shunting.RequestShunt)
def and_so_before_the_signaller_is_asked(train: str, _: Movement, seen: SignallerView) -> Reason | None:
    return undone(seen, train, shunting.CheckWagons, shunting.HandToShunter)


no_electric_train_is_shunted_under_dead_wire = before_it("ORS Def.325", shunting.SignalDriver)(under_dead_wire)
nor_does_the_signaller_permit_it = before_it("ORS Def.255", shunting.PermitShunt)(under_dead_wire)


def is_secured(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    route, own = movement.route, shunts.own_ground(seen)
    if not set(sections_of([route])) - own <= set(seen.way_kept_for(train)):
        return reason(Why.OUT_OF_ORDER, act=shunting.ReserveShuntRoute.name)
    for passage in points_on(seen, route, shunters=False):
        if not is_safe_to_pass(passage, seen):
            return reason(Why.POINTS_NOT_SECURED, points=passage.points.id, lie=passage.lie)
    return contested(train, route, seen)


the_route_is_secured = before_it("ORS PS.2225", shunting.PermitShunt)(is_secured)


@clause("ORS PS.2226", shunting.PermitShunt)
def the_permission_gives_the_lowest_restriction(act: shunting.PermitShunt, seen: SignallerView) -> Reason | None:
    lowest = seen.restriction_on([seen.desk.movements[act.train].route]) or inf
    stated = lowest >= WORK.possession_speed.value or (act.speed and act.speed * KMH <= lowest + EPSILON)
    return None if stated else reason(Why.SPEED_MISSING, limit=figure(lowest / KMH))


def _is_still_parked(seen: SignallerView, train: str) -> bool:
    return not set(seen.parked_in(train)).isdisjoint(seen.trains[train].train.way.occupied)


@clause("ORS Def.793", signaller.UnblockArea)
def a_parked_vehicle_stays_protected(act: signaller.UnblockArea, seen: SignallerView) -> Reason | None:
    if act.way or act.train is None or Block("train", act.train) in seen.traffic.interlocking.blocks:
        return None
    return reason(Why.STILL_PARKED, train=act.train) if _is_still_parked(seen, act.train) else None


@clause("ORS Def.320", shunting.ConfirmRm)
def rm_needs_leave_or_a_shunting_area(_: shunting.ConfirmRm, cab: Cab) -> Reason | None:
    if cab.rm_offered:
        return (
            reason(Why.ABOVE_CAP, limit=figure(WORK.possession_speed.value / KMH))
            if cab.speed > WORK.possession_speed.value
            else None
        )
    return None if cab.on_order or (cab.may_confirm_rm and cab.stands) else reason(Why.NO_LEAVE)


@clause("ORS Def.321", shunting.PermitRm)
def no_train_can_run_near_one_that_changes_to_rm(act: shunting.PermitRm, seen: SignallerView) -> Reason | None:
    near = sites.adjoining(seen.trains[act.train].train.way.occupied)
    other = next((train for train in may_move_into(seen, near) if train != act.train), None)
    return reason(Why.TRAIN_RUNS_NEAR, train=other) if other else None


def _permission(s: Situation) -> Act | None:
    movement = movement_of(s)
    lowest = (movement and s.seen.restriction_on([movement.route])) or inf
    return shunting.PermitShunt(
        train=s.id, speed=round(lowest / KMH, 3) if lowest < WORK.possession_speed.value else None
    )


def _is_parked(s: Situation) -> object:
    return (report := s.latest(shunting.ReportShuntEnded)) and report.parked


def _has_left_its_parking(s: Situation) -> bool:
    """If it is parked anew, its protection moves with it."""
    return (
        was_reported_ended(s)
        and not _is_parked(s)
        and bool(s.seen.parked_in(s.id))
        and not _is_still_parked(s.seen, s.id)
    )


ON_SIGNALLED_TRACK = Procedure(
    "ORS PS.2220",
    starts_on=(shunting.RequestShunt,),
    steps=[
        *asking("ORS PS.2224", shunting.RequestShunt, may_request, shunting.DeclineShunt),
        *securing("ORS PS.2225"),
        may(
            "ORS PS.2226",
            shunting.PermitShunt,
            after=(shunting.RequestShunt,),
            when=lambda s: movement_of(s) and s.seen.way_kept_for(s.id) and is_asked_for(s),
            fill=_permission,
            takes=15,
        ),
        option("ORS PS.2226", shunting.DeclineShunt),
        must("ORS PS.2228", shunting.ReportShuntEnded, after=(shunting.EndShunt,), takes=15),
        must("ORS Def.188", ici.SecureStock, after=(shunting.ReportShuntEnded,), when=_is_parked, takes=30),
        must("ORS PS.2229", ici.ProtectParked, after=(shunting.ReportShuntEnded,), when=_is_parked),
        may("ORS Def.793", signaller.UnblockArea, again=True, when=_has_left_its_parking, takes=3),
        *giving_the_way_back("ORS PS.2225", shunting.ReportShuntEnded),
    ],
    until=lambda s: was_reported_ended(s) or not s.seen.trains[s.id].shunted,
)


SHUNT = moving("ORS PS.2160", points="ORS PS.2164", signals="ORS PS.2165")
TONE_LOST = losing_the_tone("ORS PS.2160", stop="ORS PS.2400", brief="ORS PS.2157")
