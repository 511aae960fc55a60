"""Passing points that are occupied, undetected or trailed (PS.2296, PS.397, PS.405, PS.749)."""

from togvej.operations import terms
from togvej.operations.acts import driver, others, possessions, signaller
from togvej.operations.acts.base import Act
from togvej.operations.acts.signaller import OrderProceed
from togvej.operations.judge import clause
from togvej.operations.knowledge.desk import PointsKnown
from togvej.operations.knowledge.view import Passage, SignallerView, passages
from togvej.operations.procedures import Condition, Procedure, Situation, may, must, start
from togvej.operations.terms import Cap, Subject
from togvej.operations.works import Possession
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always, trains
from togvej.rulebooks.common.orders import report_on_the_points, way_of
from togvej.rulebooks.ors import wanted
from togvej.rulebooks.ors.wanted import WAYS
from togvej.units import KMH, figure


@clause("ORS PS.2299", signaller.MovePoints)
def occupied_points_are_looked_into_first(move: signaller.MovePoints, seen: SignallerView) -> Reason | None:
    if move.occupied and _lies_in_a_possession(seen, move.points):
        report = seen.desk.latest(possessions.ReportPointsInspected, terms.place(move.points))
        if not (report and report.clear):
            return reason(Why.OUT_OF_ORDER, act=possessions.ReportPointsInspected.name)
    unasked = move.occupied and not _was_asked(seen, move.points)
    return reason(Why.NOT_KNOWN_EMPTY, section=seen.section(move.points).id) if unasked else None


@clause("ORS PS.2301", signaller.MovePoints)
def occupied_points_move_only_if_nothing_is_on_them(move: signaller.MovePoints, seen: SignallerView) -> Reason | None:
    hindered = move.occupied and _was_asked(seen, move.points) and not seen.blades_are_clear(move.points)
    return reason(Why.NOT_KNOWN_EMPTY, section=seen.section(move.points).id) if hindered else None


@clause("ORS PS.753", OrderProceed)
def trailing_needs_the_coordination_group(order: OrderProceed, seen: SignallerView) -> Reason | None:
    unpermitted = order.trail and not seen.desk.points[order.trail].may_trail
    return reason(Why.TRAILING_NOT_PERMITTED, points=order.trail or "") if unpermitted else None


@clause("ORS PS.754", OrderProceed)
def an_order_to_trail_states_the_speed(order: OrderProceed, seen: SignallerView) -> Reason | None:
    limit = seen.rules.speed(Cap.TRAILING, seen.now, [span.track for r in way_of(order, seen) for span in r.path])
    stated = order.speed and order.speed * KMH <= limit
    return reason(Why.SPEED_MISSING, limit=figure(limit / KMH)) if order.trail and not stated else None


@clause("ORS PS.756", OrderProceed)
def points_trailed_on_purpose_are_passed_one_way(order: OrderProceed, seen: SignallerView) -> Reason | None:
    over = (p for p in passages(way_of(order, seen)) if seen.desk.points[p.points.id].on_purpose)
    barred = next((passage for passage in over if wanted.is_barred(seen, passage)), None)
    return reason(Why.TRAILED_ONE_WAY, points=barred.points.id) if barred else None


@clause("ORS Def.84", OrderProceed)
def trailed_points_are_inspected_first(order: OrderProceed, seen: SignallerView) -> Reason | None:
    known = ((p.points.id, seen.desk.points[p.points.id]) for p in passages(way_of(order, seen)))
    points = next((name for name, state in known if state.trailed and not (state.inspected or state.on_purpose)), None)
    return reason(Why.NOT_INSPECTED, points=points) if points else None


@clause("ORS PS.402", OrderProceed)
def the_log_does_not_bar_the_points(order: OrderProceed, seen: SignallerView) -> Reason | None:
    over = (passage.points.id for passage in passages(way_of(order, seen)))
    barred = next((points for points in over if seen.is_undetected(points) and wanted.log_bars(seen, points)), None)
    return reason(Why.LOG_BARS, points=barred) if barred else None


def _lies_in_a_possession(seen: SignallerView, points: str) -> bool:
    return any(one.in_force and seen.section(points) in one.sections for one in seen.desk.all(Possession))


def _was_asked(seen: SignallerView, points: str) -> bool:
    names = (points, seen.section(points).id)
    return any(seen.desk.serial_of(signaller.EstablishOccupancy, terms.place(name)) for name in names)


def _known(s: Situation) -> PointsKnown:
    return s.seen.desk.points[s.subject.id]


def _passage(s: Situation) -> Passage | None:
    """None too while a driver is out at the points."""
    turn = WAYS.wanted_over(s.seen, s.subject.id)
    return turn[1] if turn and s.seen.is_undetected(s.subject.id) and not _driver_is_out(s) else None


def _driver_is_out(s: Situation) -> bool:
    return s.awaits(signaller.CheckPoints, driver.ReportPoints) or s.awaits(signaller.OrderClamp, driver.FitClamp)


def _train(s: Situation) -> str:
    turn = WAYS.wanted_over(s.seen, s.subject.id)
    return turn[0] if turn else ""


def _unseen(*, facing: bool) -> Condition:
    return lambda s: (passage := _passage(s)) and passage.facing is facing and _known(s).lie is None


def _lie_wrong(s: Situation) -> bool:
    passage = _passage(s)
    return bool(passage and _known(s).lie not in (None, passage.lie))


def _can_move(s: Situation) -> bool:
    return _lie_wrong(s) and not _known(s).clamped and not _known(s).jammed


def _needs_clamp(s: Situation) -> bool:
    passage = _passage(s)
    return bool(passage and passage.facing and _known(s).lie == passage.lie and not _known(s).clamped)


def _check(s: Situation) -> Act:
    return signaller.CheckPoints(train=_train(s), points=s.id)


def _move(s: Situation) -> Act | None:
    turn = WAYS.wanted_over(s.seen, s.id)
    return turn and signaller.MovePoints(points=s.id, position=turn[1].lie, occupied=s.seen.shows_occupied(s.id))


def _clamp(s: Situation) -> Act | None:
    asked = s.latest(signaller.OrderClamp)
    return asked and driver.FitClamp(train=asked.train, points=s.id, remove=asked.remove)


def _waiting_at(s: Situation) -> list[Subject]:
    """The drivers who have asked to go on, and whose best way is barred here."""
    ways = (way for train in s.seen.desk.positions for way in WAYS.planned(s.seen, train)[:1])
    over = ((way.train, passage) for way in ways for passage in passages(way.routes))
    return trains([train for train, p in over if p.points.id == s.subject.id and wanted.is_barred(s.seen, p)])


MOVE_OCCUPIED_POINTS = Procedure(
    "ORS PS.2296",
    steps=[
        may("ORS PS.2299", signaller.EstablishOccupancy, takes=45),
        may(
            "ORS PS.2301",
            signaller.MovePoints,
            after=(signaller.EstablishOccupancy,),
            when=lambda s: s.seen.blades_are_clear(s.id) and _move(s),
            fill=_move,
        ),
    ],
    until=always,
)

PASS_TRAILED_POINTS = Procedure(
    "ORS PS.397",
    steps=[
        must("ORS PS.400", signaller.ConsultLog),
        must(
            "ORS PS.401",
            signaller.TellPointsBarred,
            after=(signaller.ConsultLog,),
            each=_waiting_at,
            fill=lambda s: signaller.TellPointsBarred(train=s.id, points=s.subject.id),
        ),
    ],
    until=lambda s: not _known(s).trailed,
)

TRAIL_ON_PURPOSE = Procedure(
    "ORS PS.749",
    starts_on=(signaller.RequestTrailing,),
    steps=[
        may("ORS PS.753", signaller.RequestTrailing, takes=20),
        may("ORS PS.753", others.PermitTrailing, after=(signaller.RequestTrailing,), takes=60),
        must("ORS PS.755", signaller.InformMaintenance, when=lambda s: _known(s).on_purpose),
    ],
    until=lambda s: _known(s).on_purpose or not s.seen.is_undetected(s.id),
)

PASS_UNDETECTED_POINTS = Procedure(
    "ORS PS.405",
    starts_on=(signaller.CheckPoints, signaller.OrderClamp),
    steps=[
        may("ORS PS.409", signaller.CheckPoints, again=True, when=_unseen(facing=False), fill=_check, takes=15),
        may("ORS PS.410", signaller.CheckPoints, again=True, when=_unseen(facing=True), fill=_check, takes=15),
        may("ORS PS.409", driver.ReportPoints, after=(signaller.CheckPoints,), fill=report_on_the_points, takes=60),
        may(
            "ORS PS.408",
            signaller.OrderClamp,
            again=True,
            when=lambda s: _lie_wrong(s) and _known(s).clamped,
            fill=lambda s: signaller.OrderClamp(train=_train(s), points=s.id, remove=True),
        ),
        may("ORS PS.408", signaller.UnlockPoints, again=True, when=lambda s: _can_move(s) and s.seen.is_locked(s.id)),
        start(
            "ORS PS.408", MOVE_OCCUPIED_POINTS, again=True, when=lambda s: _can_move(s) and s.seen.shows_occupied(s.id)
        ),
        may("ORS PS.408", signaller.MovePoints, again=True, when=_can_move, fill=_move, takes=15),
        start("ORS PS.390(1)", TRAIL_ON_PURPOSE, again=True, when=lambda s: _lie_wrong(s) and _known(s).jammed),
        may(
            "ORS PS.410",
            signaller.OrderClamp,
            again=True,
            when=_needs_clamp,
            fill=lambda s: signaller.OrderClamp(train=_train(s), points=s.id),
            takes=15,
        ),
        must("ORS PS.412", driver.FitClamp, after=(signaller.OrderClamp,), fill=_clamp, takes=120),
        must(
            "ORS Def.122",
            signaller.LockPoints,
            after=(driver.FitClamp,),
            when=lambda s: _known(s).clamped and not s.seen.is_locked(s.id),
        ),
        must("ORS PS.410", signaller.WriteLog, after=(driver.FitClamp,), when=lambda s: _known(s).clamped),
    ],
    until=lambda s: not WAYS.wanted_over(s.seen, s.id),
)
