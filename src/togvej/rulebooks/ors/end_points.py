"""Passing an end point on a written order (PS.386), and starting a journey without an authority (PS.20)."""

from togvej.operations import terms
from togvej.operations.acts import driver, signaller
from togvej.operations.acts.base import Act
from togvej.operations.knowledge.view import passages
from togvej.operations.procedures import Condition, Procedure, Situation, Step, may, must, start
from togvej.operations.terms import Sign, Subject
from togvej.rulebooks.common.conditions import always, trains
from togvej.rulebooks.common.wayfinder import has_asked, own_locks
from togvej.rulebooks.ors import orders, points, wanted
from togvej.rulebooks.ors.wanted import WAYS


def needs_order(s: Situation) -> bool:
    return wanted.needs_order(s.seen, s.id)


def _position_in_doubt(s: Situation) -> bool:
    serial = s.seen.desk.serial_of
    unchecked = serial(driver.RequestAuthority, s.subject) > serial(signaller.EstablishPosition, s.subject)
    return has_asked(s) and unchecked and not s.seen.trains[s.id].train.reports


def _may_keep_a_way(s: Situation) -> bool:
    return needs_order(s) and has_asked(s) and not _position_in_doubt(s) and not s.seen.way_kept_for(s.id)


def _shows_occupied(s: Situation) -> bool:
    return s.seen.shows_occupied(s.id)


def _unproven(s: Situation) -> bool:
    trailed = s.seen.desk.points[s.id].trailed
    return s.seen.is_undetected(s.id) and not trailed and not orders.is_safe_to_pass(WAYS.passages(s)[s.about], s.seen)


def _trailed_by_accident(s: Situation) -> list[Subject]:
    ways = WAYS.planned(s.seen, s.id)[:1] if has_asked(s) else ()
    known = ((p.points.id, s.seen.desk.points[p.points.id]) for way in ways for p in passages(way.routes))
    return [terms.place(name) for name, state in known if state.trailed and state.clamped and not state.on_purpose]


def _order(s: Situation) -> signaller.OrderProceed | None:
    way = WAYS.kept(s.seen, s.subject.id)
    return way and wanted.order_for(s.seen, way)


def _to_warn(s: Situation) -> list[Subject]:
    order = _order(s)
    return trains(orders.unwarned(order, s.seen) if order else [])


def _way_is_spent(s: Situation) -> bool:
    shown = s.seen.trains[s.subject.id]
    return not (shown.on_layout and shown.on_order) and WAYS.kept(s.seen, s.subject.id) is None


def _has_been_held_long_enough(s: Situation) -> bool:
    waits = wanted.needs_order(s.seen, s.subject.id) and not s.awaits(signaller.OrderProceed, signaller.StopOrder)
    return s.did(signaller.StopOrder) and s.seen.trains[s.id].stop_order and _way_is_spent(s) and not waits


def answering(citation: str, *, after: tuple[type[Act], ...] = (), only: Condition = always) -> Step:
    beginnings = (signaller.BlockArea, signaller.CheckPoints, signaller.OrderClamp, signaller.OrderStay)
    return WAYS.answering(citation, *beginnings, after=after, only=only)


PASS_END_POINT = Procedure(
    "ORS PS.386",
    starts_on=(signaller.OrderProceed,),
    steps=[
        must(
            "ORS PS.389",
            driver.RequestAuthority,
            again=True,
            when=lambda s: needs_order(s) and not has_asked(s) and not s.cab.overran,
        ),
        answering("ORS PS.25", only=lambda s: s.seen.trains[s.id].train.reports),
        may("ORS PS.25", signaller.EstablishPosition, again=True, when=_position_in_doubt),
        start("ORS PS.390(1)", points.PASS_TRAILED_POINTS, each=_trailed_by_accident),
        may(
            "ORS PS.390(3)",
            signaller.StopOrder,
            each=lambda s: trains(wanted.in_the_way(s.seen, s.id) if _may_keep_a_way(s) else []),
            again=True,
            fill=lambda s: signaller.StopOrder(train=s.id, agreed=True),
            takes=120,
        ),
        may("ORS PS.390", signaller.BlockArea, again=True, when=_may_keep_a_way, fill=WAYS.keeping, takes=5),
        start(
            "ORS PS.390(1)",
            points.MOVE_OCCUPIED_POINTS,
            each=WAYS.passages,
            again=True,
            when=lambda s: WAYS.lies_wrong(s) and _shows_occupied(s),
        ),
        may(
            "ORS PS.390(1)",
            signaller.MovePoints,
            each=WAYS.passages,
            again=True,
            when=lambda s: WAYS.lies_wrong(s) and not _shows_occupied(s),
            fill=lambda s: signaller.MovePoints(points=s.id, position=WAYS.passages(s)[s.about].lie),
            takes=5,
        ),
        may("ORS PS.390(1)", signaller.LockPoints, each=WAYS.passages, again=True, when=WAYS.needs_lock, takes=5),
        start("ORS PS.390(1)", points.PASS_UNDETECTED_POINTS, each=WAYS.passages, again=True, when=_unproven),
        may("ORS PS.392", signaller.WarnDriver, each=_to_warn, again=True),
        may("ORS PS.393", signaller.OrderProceed, again=True, when=_order, fill=_order, takes=40),
        may(
            "ORS PS.394",
            signaller.CancelStopOrder,
            each=lambda s: s.involved(signaller.StopOrder),
            again=True,
            when=_has_been_held_long_enough,
            takes=5,
        ),
        may("ORS PS.394", signaller.UnlockPoints, each=own_locks, again=True, when=_way_is_spent, takes=3),
        may(
            "ORS PS.394",
            signaller.UnblockArea,
            again=True,
            when=lambda s: (
                s.did(signaller.BlockArea) and s.seen.way_kept_for(s.id) and _way_is_spent(s) and not own_locks(s)
            ),
            fill=lambda s: signaller.UnblockArea(train=s.id, way=True),
            takes=3,
        ),
    ],
    until=lambda s: not needs_order(s) and not s.seen.trains[s.id].on_order,
)

START_A_JOURNEY = Procedure(
    "ORS PS.20",
    starts_on=(Sign.NO_AUTHORITY,),
    only_if=lambda s: s.cab.panel is None,
    steps=[
        must("ORS PS.24", driver.RequestAuthority, when=lambda s: s.cab.stands and not has_asked(s)),
        start("ORS PS.25", PASS_END_POINT, when=lambda s: has_asked(s) and needs_order(s)),
    ],
    until=always,
)
