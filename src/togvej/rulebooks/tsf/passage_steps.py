"""How a signaller gets a train past a signal that cannot clear (18.1 and 5.6.1)."""

from collections.abc import Callable, Iterator

from togvej.layout.graph import Marker
from togvej.layout.routes import Route
from togvej.layout.spec import Lie
from togvej.operations import terms
from togvej.operations.acts import (
    driver,
    signaller,
    signals,
)
from togvej.operations.acts.base import Act
from togvej.operations.knowledge.view import Passage, SignallerView, Way, passages
from togvej.operations.procedures import Condition, Procedure, Situation, Step, may, must, start
from togvej.operations.terms import Sign, Subject
from togvej.operations.ways import is_held_by_fault, ways_on
from togvej.rulebooks.common.conditions import always, sections_of
from togvej.rulebooks.common.orders import no_train_is_sent_into_danger, report_on_the_points
from togvej.rulebooks.common.wayfinder import Wayfinder, has_asked, own_locks
from togvej.rulebooks.tsf.hindering import (
    stored_into,
)
from togvej.rulebooks.tsf.passage import (
    faulty_points,
    is_in_the_street,
    loose_flank,
    no_hostile_move_is_permitted,
    still_automatic,
    the_way_is_clear,
    was_seen_by,
)
from togvej.rulebooks.tsf.speed_restrictions import kept_manual_for

AT_THE_POINTS = 10.0
"""Assumed: metres from their section within which a train has been sent up to points."""


def needs_order(seen: SignallerView, train: str) -> bool:
    shown = seen.trains[train]
    waits = shown.on_layout and seen.stands(train) and shown.ready_at <= seen.now and not shown.on_order
    held = (
        shown.shunted or shown.emergency_brake or train in seen.desk.halted or terms.train(train) in seen.desk.concerns
    )
    if not waits or held:
        return False
    return not seen.has_drawn_up(train) if train in seen.desk.assistants else is_held_by_fault(seen, train)


def _is_barred(seen: SignallerView, passage: Passage) -> bool:
    known = seen.desk.points[passage.points.id]
    return (
        seen.is_undetected(passage.points.id) and known.trailed and not (known.inspected and known.lie == passage.lie)
    )


def _ways(seen: SignallerView, train: str) -> Iterator[Way]:
    """One that leads over faulty points ends short of them, until the driver has looked at them."""
    for way in ways_on(seen, train) if needs_order(seen, train) else ():
        unseen = (
            p for p, known in faulty_points(seen, way.routes) if not (known.trailed or was_seen_by(seen, train, p))
        )
        passage = None if any(_is_barred(seen, p) for p in passages(way.routes)) else next(unseen, None)
        short = seen.way_to(train, passage.points.id, reverse=way.reverse) if passage else []
        if passage and len(short) == 1 and (short[0].start or short[0].length > AT_THE_POINTS):
            yield Way(train, passage.points.id, short, way.reverse)
        else:
            yield way


WAYS = Wayfinder(_ways, _is_barred, (the_way_is_clear, no_hostile_move_is_permitted, no_train_is_sent_into_danger))


def _needs_one(s: Situation) -> bool:
    return needs_order(s.seen, s.subject.id)


def _asking(citation: str, *, street: bool, when: Condition) -> Step:
    def is_due(s: Situation) -> bool:
        return is_in_the_street(s.seen, s.id) is street and not has_asked(s) and bool(when(s))

    return must(citation, driver.RequestAuthority, again=True, when=is_due)


def _doubtful(s: Situation) -> list[Subject]:
    """Sections on the way that show occupied, with no train known to be there."""
    sections = (section for way in WAYS.passable(s.seen, s.id)[:1] for section in sections_of(way.routes))
    unknown = (one for one in sections if s.seen.is_disturbed(one) and one not in s.seen.desk.empty)
    return [terms.place(section.id) for section in unknown if has_asked(s) and not s.seen.trains_in([section])]


def _kept(s: Situation) -> list[Route]:
    way = WAYS.kept(s.seen, s.subject.id)
    return way.routes if way else []


def _signals(markers: Callable[[SignallerView, list[Route]], list[Marker]]) -> Callable[[Situation], list[Subject]]:
    return lambda s: [terms.signal(signal.id) for signal in markers(s.seen, _kept(s))]


def _to_look_at(s: Situation) -> list[Subject]:
    """The faulty points that the train has been sent up to."""
    for passage, known in faulty_points(s.seen, _kept(s)):
        if not known.trailed and not was_seen_by(s.seen, s.subject.id, passage):
            return [terms.place(passage.points.id)]
    return []


def _has_been_looked_at(s: Situation) -> bool:
    footplate = s.seen.trains[s.subject.id].footplate
    return bool(footplate and s.seen.layout.junctions[s.id] in footplate.inspected)


def _wanted(s: Situation) -> Lie:
    return WAYS.passages(s)[s.about].lie


def _will_not_move(s: Situation) -> bool:
    return _has_been_looked_at(s) and s.seen.desk.points[s.id].jammed


def _may_throw(s: Situation) -> bool:
    footplate = s.seen.trains[s.subject.id].footplate
    return bool(footplate and footplate.may_throw)


def _move(s: Situation) -> Act:
    return signaller.MovePoints(points=s.id, position=_wanted(s), occupied=s.seen.is_disturbed(s.seen.section(s.id)))


def _order(s: Situation) -> Act | None:
    way = WAYS.kept(s.seen, s.id)
    if way is None or _to_look_at(s):
        return None
    return signaller.OrderProceed(train=s.id, to=way.to, via=way.via, occupied=way.occupied, reverse=way.reverse)


def _flank(s: Situation) -> dict[Subject, Lie]:
    loose = () if is_in_the_street(s.seen, s.subject.id) else loose_flank(s.seen, _kept(s))
    return {terms.place(points.id): lie for points, lie in loose}


def _flank_lies_right(s: Situation) -> bool:
    return s.seen.lie_of(s.seen.layout.junctions[s.id]) == _flank(s)[s.about]


def _is_past(s: Situation) -> bool:
    """The order has been given, and the train no longer needs the points or the signal of the step."""
    if s.about.kind == "signal" and s.subject.id in s.seen.with_route_from(s.id):
        return False
    ahead = (hold.use for claim in s.seen.routes_ahead(s.subject.id) for hold in claim.holds)
    if s.seen.trains[s.subject.id].on_order and any(points.id == s.id for use in ahead for points, _ in use.flank):
        return False
    beyond = s.about.kind != "place" or s.subject.id not in s.seen.routed_into([s.seen.section(s.id)])
    return not _kept(s) and beyond


def _is_still_manual(s: Situation) -> bool:
    return s.seen.layout.markers[s.id] in s.seen.traffic.interlocking.signals.manual


def _has_yet_to_be_undone(s: Situation) -> bool:
    """The fault may clear after the way has been secured, and the train then goes over it on signals."""
    return s.did(signaller.BlockArea) and bool(s.seen.way_kept_for(s.id))


def _driver_is_out(s: Situation) -> bool:
    return s.seen.desk.is_newer(signaller.CheckPoints, driver.ReportPoints, s.about)


PASS_A_SIGNAL = Procedure(
    "TSF 18.1",
    starts_on=(signaller.OrderProceed,),
    steps=[
        _asking("TSF 18.1.2", street=False, when=_needs_one),
        _asking("TSF 5.6.1", street=True, when=_needs_one),
        WAYS.answering("TSF 18.1.2", signaller.BlockArea, signaller.CheckPoints),
        may("TSF 18.1.3", signaller.EstablishOccupancy, each=_doubtful, again=True, takes=45),
        may(
            "TSF 18.1.3",
            signaller.BlockArea,
            again=True,
            when=lambda s: _needs_one(s) and has_asked(s) and not s.seen.way_kept_for(s.id),
            fill=WAYS.keeping,
            takes=5,
        ),
        may("TSF 18.1.3", signals.SwitchToManual, each=_signals(still_automatic), again=True, takes=5),
        may(
            "TSF 18.1.3",
            signals.ClearStoredRoutes,
            each=_signals(lambda seen, routes: stored_into(seen, sections_of(routes))),
            again=True,
        ),
        may(
            "TSF 18.1.4",
            signaller.MovePoints,
            each=WAYS.passages,
            again=True,
            when=WAYS.lies_wrong,
            fill=_move,
            takes=5,
        ),
        may("TSF 18.1.4", signaller.LockPoints, each=WAYS.passages, again=True, when=WAYS.needs_lock, takes=5),
        may(
            "TSF 18.1.4",
            signaller.MovePoints,
            each=_flank,
            again=True,
            when=lambda s: not _flank_lies_right(s),
            fill=lambda s: signaller.MovePoints(points=s.id, position=_flank(s)[s.about]),
            takes=5,
        ),
        may("TSF 18.1.4", signaller.LockPoints, each=_flank, again=True, when=_flank_lies_right, takes=5),
        may(
            "TSF 18.1.5",
            signaller.MovePoints,
            each=_to_look_at,
            again=True,
            when=lambda s: _has_been_looked_at(s) and not _will_not_move(s),
            fill=_move,
        ),
        may(
            "TSF 18.1.5",
            signaller.CheckPoints,
            each=_to_look_at,
            again=True,
            when=lambda s: not (_has_been_looked_at(s) or _driver_is_out(s)),
            fill=lambda s: signaller.CheckPoints(train=s.subject.id, points=s.id),
        ),
        may(
            "TSF 9.2.3",
            signals.PermitHandThrow,
            each=_to_look_at,
            again=True,
            when=lambda s: _will_not_move(s) and not _may_throw(s),
            fill=lambda s: signals.PermitHandThrow(train=s.subject.id, points=s.id, position=_wanted(s)),
        ),
        may("TSF 18.1.2", signaller.OrderProceed, again=True, when=_order, fill=_order, takes=25),
        may("TSF 18.1.4", signaller.UnlockPoints, each=own_locks, again=True, when=_is_past, takes=3),
        may(
            "TSF 18.1.3",
            signals.SwitchToAutomatic,
            each=lambda s: s.involved(signals.SwitchToManual),
            again=True,
            when=lambda s: (
                _is_past(s) and _is_still_manual(s) and not kept_manual_for(s.seen, s.seen.layout.markers[s.id])
            ),
            takes=3,
        ),
        may(
            "TSF 18.1.3",
            signaller.UnblockArea,
            again=True,
            when=lambda s: (
                s.did(signaller.BlockArea) and s.seen.way_kept_for(s.id) and _is_past(s) and not own_locks(s)
            ),
            fill=lambda s: signaller.UnblockArea(train=s.id, way=True),
            takes=3,
        ),
    ],
    until=lambda s: not (_needs_one(s) or s.seen.trains[s.id].on_order or _has_yet_to_be_undone(s)),
)

REPORT_A_STOP = Procedure(
    "TSF 18.1",
    starts_on=(Sign.NO_AUTHORITY,),
    steps=[
        _asking("TSF 18.1.2", street=False, when=lambda s: s.cab.stands),
        _asking("TSF 5.6.1", street=True, when=lambda s: s.cab.stands),
        start("TSF 18.1.2", PASS_A_SIGNAL, when=lambda s: has_asked(s) and _needs_one(s)),
    ],
    until=always,
)


def _throw(s: Situation) -> Act | None:
    leave = s.latest(signals.PermitHandThrow)
    return leave and signals.ThrowByHand(train=leave.train, points=s.id, position=leave.position)


AT_FAULTY_POINTS = Procedure(
    "TSF 9.2",
    starts_on=(signaller.CheckPoints, signals.PermitHandThrow),
    steps=[
        must("TSF 9.2.6", driver.ReportPoints, after=(signaller.CheckPoints,), fill=report_on_the_points, takes=45),
        may("TSF 9.2.3", signals.ThrowByHand, after=(signals.PermitHandThrow,), fill=_throw, takes=120),
    ],
    until=always,
)
