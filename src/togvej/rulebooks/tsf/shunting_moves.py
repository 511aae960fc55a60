"""Shunting (chapter 14), also in a possession (23.5) and with work vehicles (24)."""

from togvej.layout.graph import Path, Span
from togvej.layout.lineside import is_an_exit
from togvej.layout.paths import length_of, shared_length, spread
from togvej.operations import shunts, sites, terms
from togvej.operations.acts import (
    ici,
    shunting,
    signaller,
)
from togvej.operations.judge import Clause, cite, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.desk import Movement
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Procedure, Situation, Step, may, must, option, start
from togvej.operations.terms import Sign
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import asking, may_move_into, sections_of
from togvej.rulebooks.common.movements import (
    about_the_possession,
    before_it,
    briefing,
    contested,
    giving_the_way_back,
    is_asked_for,
    is_uncoordinated,
    it_is_admitted,
    it_is_coordinated,
    losing_the_tone,
    may_request,
    movement_of,
    moving,
    not_since_handover,
    points_on,
    securing,
    signalled_track_needs_the_signaller,
    the_driver_is_briefed,
    the_driver_waits_for_the_shunter,
    the_route_is_kept_until_the_end,
    the_stock_is_checked,
    the_way_is_set_and_clear,
    to_be_entered,
    wants_a_movement,
)
from togvej.rulebooks.common.orders import way_of
from togvej.rulebooks.tsf.hindering import (
    unhindered,
)
from togvej.signalling.lineside import STATION_THROAT
from togvej.units import EPSILON

AS_FOR_ANY_MOVEMENT = [
    *cite("TSF 8.6", the_driver_waits_for_the_shunter),
    *cite("TSF 14.5", the_driver_is_briefed, signalled_track_needs_the_signaller, the_route_is_kept_until_the_end),
    *cite("TSF 14.7", the_stock_is_checked, the_way_is_set_and_clear),
]


def coordinated(citation: str, *, in_a_possession: bool) -> Clause:
    def check(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
        applies = bool(shunts.possessions_on(seen, movement.route)) is in_a_possession
        return it_is_coordinated.check(shunting.EndShunt(train=train), seen) if applies else None

    return before_it(citation, shunting.SignalDriver)(check)


AGREEING = [coordinated("TSF 14.6", in_a_possession=False), coordinated("TSF 23.5", in_a_possession=True)]


@before_it("TSF 14.5", shunting.PermitShunt)
def the_points_are_set_and_nothing_else_is_let_in(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    for points, lie, _ in points_on(seen, movement.route, shunters=False):
        if seen.lie_of(points) != lie:
            return reason(Why.POINTS_LIE_WRONG, points=points.id)
    return contested(train, movement.route, seen)


@before_it("TSF 14.8", shunting.PermitShunt)
def nothing_comes_toward_the_station(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    for route in shunts.left_for_the_open_line(seen, movement.route):
        open_line = route.uses[-1].section
        if other := next((other for other in may_move_into(seen, sections_of([route])) if other != train), None):
            return reason(Why.AREA_AUTHORISED, train=other)
        if open_line not in seen.way_kept_for(train) and (unsafe := unhindered(seen, terms.place(open_line.id))):
            return unsafe
    return None


def _leaves_the_station(seen: SignallerView, path: Path) -> bool:
    """Outside a possession, shunting keeps within an entry signal or, where there is none, near the exit signal."""
    own = shunts.own_ground(seen)
    main = (span for span in path if span.track.signalling == "lineside" and not span.track.shunting_area)
    open_to_traffic = tuple(span for span in main if not own.issuperset(sites.sections_under((span,))))
    signals = [signal for signal in seen.layout.markers.values() if signal.spot.track.signalling == "lineside"]
    exits = tuple(Span(s.spot.track, True, s.spot.offset, s.spot.offset) for s in signals if is_an_exit(s))
    within = shared_length(open_to_traffic, spread(exits, STATION_THROAT))
    limits = (signal.spot for signal in signals if not is_an_exit(signal))
    passes = any(at.track is span.track and span.lo < at.offset < span.hi for at in limits for span in open_to_traffic)
    return passes or within < length_of(open_to_traffic) - 0.01


@before_it("TSF 14.8", shunting.PermitShunt)
def it_keeps_within_the_station_limits(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    return reason(Why.BEYOND_THE_STATION, train=train) if _leaves_the_station(seen, movement.route.path) else None


the_works_leader_has_named_the_vehicle = before_it("TSF 23.5", shunting.PermitShunt)(it_is_admitted)


@before_it("TSF 23.6", shunting.SignalDriver)
def a_signal_is_passed_only_by_agreement(_: str, movement: Movement, seen: SignallerView) -> Reason | None:
    inside = shunts.possessions_on(seen, movement.route) and shunts.signals_passed(movement.route)
    return reason(Why.OUT_OF_ORDER, act=shunting.PermitShunt.name) if inside and not movement.permitted else None


def _is_out_of_bounds(seen: SignallerView, train: str, path: Path) -> bool:
    own, signalled = shunts.own_ground(seen), tuple(span for span in path if not span.track.shunting_area)
    return seen.trains[train].train.stock.work_vehicle and not own.issuperset(sites.sections_under(signalled))


def a_work_vehicle_keeps_to_possessions(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    return reason(Why.OUTSIDE_POSSESSION, train=train) if _is_out_of_bounds(seen, train, movement.route.path) else None


WORK_VEHICLES = [
    before_it("TSF 24.1", kind)(a_work_vehicle_keeps_to_possessions)
    for kind in (shunting.SignalDriver, shunting.PermitShunt)
]


@clause("TSF 24.1", signaller.OrderProceed)
def nor_is_one_sent_out_on_an_order(order: signaller.OrderProceed, seen: SignallerView) -> Reason | None:
    path = tuple(span for route in way_of(order, seen) for span in route.path)
    return reason(Why.OUTSIDE_POSSESSION, train=order.train) if _is_out_of_bounds(seen, order.train, path) else None


@clause("TSF 14.11", ici.SecureStock)
def stock_is_left_clear_of_the_running_track(_: ici.SecureStock, cab: Cab) -> Reason | None:
    return reason(Why.FOULS_POINTS, train=cab.train, points=cab.fouls) if cab.shunted and cab.fouls else None


def _wants_one(s: Situation) -> bool:
    return wants_a_movement(s) and not _is_out_of_bounds(s.seen, s.id, shunts.wanted_leg(s.seen, s.id) or ())


def _needs_asking(s: Situation) -> bool:
    movement = movement_of(s)
    if movement is None or movement.begun or movement.permitted or to_be_entered(s) or not may_request(s):
        return False
    if _is_out_of_bounds(s.seen, s.id, movement.route.path) or _leaves_the_station(s.seen, movement.route.path):
        return False
    return shunts.needs_signaller(s.seen, s.id, movement.route) or bool(
        a_signal_is_passed_only_by_agreement.check(shunting.EndShunt(train=s.id), s.seen)
    )


def _may_be_permitted(s: Situation) -> bool:
    movement = movement_of(s)
    return bool(movement and not movement.permitted and s.seen.way_kept_for(s.id)) and is_asked_for(s)


def _coordinating(citation: str, *, in_a_possession: bool) -> Step:
    def is_due(s: Situation) -> bool:
        movement = movement_of(s)
        inside = bool(movement and shunts.possessions_on(s.seen, movement.route))
        return inside is in_a_possession and bool(is_uncoordinated(s))

    return must(citation, shunting.CoordinateShunt, after=(shunting.PlanShunt,), when=is_due, takes=15)


SHUNT = moving("TSF 14.7", points="TSF 14.7", signals="TSF 14.9")
TONE_LOST = losing_the_tone("TSF 14.2", stop="TSF 14.2", brief="TSF 14.3")

WITH_THE_SIGNALLER = Procedure(
    "TSF 14.5",
    starts_on=(shunting.RequestShunt,),
    steps=[
        *asking("TSF 14.5", shunting.RequestShunt, _needs_asking, shunting.DeclineShunt),
        *securing("TSF 14.5"),
        may("TSF 14.5", shunting.PermitShunt, after=(shunting.RequestShunt,), when=_may_be_permitted, takes=15),
        option("TSF 14.5", shunting.DeclineShunt),
        may("TSF 14.11", shunting.ReportShuntEnded, after=(shunting.EndShunt,)),
        *giving_the_way_back("TSF 14.5", shunting.EndShunt),
    ],
    until=lambda s: s.did(shunting.EndShunt) or not s.seen.trains[s.id].shunted,
)

PREPARE = Procedure(
    "TSF 14.5",
    starts_on=(Sign.SHUNT_DUE, shunting.PlanShunt),
    steps=[
        may("TSF 14.5", shunting.PlanShunt, again=True, when=_wants_one, takes=15),
        must("TSF 14.7", shunting.CheckWagons, when=not_since_handover(shunting.CheckWagons), takes=30),
        _coordinating("TSF 14.6", in_a_possession=False),
        _coordinating("TSF 23.5", in_a_possession=True),
        must("TSF 14.5", shunting.BriefDriver, after=(shunting.PlanShunt,), when=movement_of, fill=briefing, takes=20),
        may(
            "TSF 23.5",
            shunting.Admit,
            again=True,
            when=to_be_entered,
            fill=about_the_possession(shunting.Admit, to_be_entered),
            takes=20,
        ),
        start("TSF 14.5", WITH_THE_SIGNALLER, again=True, when=_needs_asking),
        start("TSF 14.7", SHUNT, after=(shunting.BriefDriver,), again=True, when=movement_of),
        may(
            "TSF 14.11",
            shunting.LeaveShunting,
            when=lambda s: s.cab.at_exit and not movement_of(s) and not s.seen.way_kept_for(s.id),
            takes=20,
        ),
    ],
    until=lambda s: not movement_of(s) and shunts.wanted_leg(s.seen, s.id) is None and not s.cab.at_exit,
)


def _stands_at_the_area(s: Situation) -> bool:
    """A route that was set by hand may lead on into it."""
    shown = s.seen.trains[s.id]
    reached = shown.train.front(s.seen.now) >= s.seen.traffic.journeys[shown.train].reach - EPSILON
    return bool(shown.refusal and shown.refusal.reason.why is Why.AWAITS_SHUNTER) and reached and s.cab.stands


HAND_TO_A_SHUNTER = Procedure(
    "TSF 14.5",
    starts_on=(Sign.SHUNTING_AREA_AHEAD,),
    steps=[
        may(
            "TSF 8.6.12",
            shunting.HandToShunter,
            when=_stands_at_the_area,
        )
    ],
    until=lambda s: s.cab.shunted,
)
