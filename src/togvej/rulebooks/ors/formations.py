"""Making a train ready, coupling and splitting it, and moving it under special conditions."""

from togvej.operations import terms
from togvej.operations.acts import driver, others, signaller
from togvej.operations.acts.base import Act
from togvej.operations.judge import Clause, clause
from togvej.operations.knowledge.view import Passage, SignallerView, Way, passages
from togvej.operations.procedures import Procedure, Situation, Step, may, must, option, start
from togvej.operations.terms import Restraint, Sign, Subject
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always, sections_of
from togvej.rulebooks.common.driving import stays_for
from togvej.rulebooks.common.orders import the_train_stands
from togvej.rulebooks.common.wayfinder import is_free, own_locks
from togvej.rulebooks.ors import orders
from togvej.rulebooks.ors.end_points import PASS_END_POINT, needs_order
from togvej.rulebooks.ors.wanted import WAYS

only_a_ready_train_sets_out = stays_for("ORS PS.15", Why.NOT_READY, Restraint.NOT_READY)


def _asked_way(seen: SignallerView, train: str, request: type[Act]) -> Way | None:
    subject = terms.train(train)
    to: str | None = getattr(seen.desk.latest(request, subject), "to", None)
    routes = seen.way_to(train, to) if to and seen.knows(subject) else []
    return Way(train, routes[-1].destination, routes) if routes else None


def _way_is_its_own(citation: str, permit: type[Act], request: type[Act], *, locked: bool) -> Clause:
    def check(act: signaller.PermitMove | signaller.PermitTest, seen: SignallerView) -> Reason | None:
        way = _asked_way(seen, act.train, request)
        if way is None or not set(sections_of(way.routes)) <= set(seen.way_kept_for(act.train)):
            return reason(Why.NOT_BLOCKED, site=act.train)
        order = signaller.OrderProceed(train=act.train, to=way.to)
        rules = (*([orders.points_are_secured] if locked else ()), *orders.TRAFFIC_CONDITIONS)
        return next(filter(None, (rule.check(order, seen) for rule in rules)), None)

    return Clause(citation, (permit,), check)


def way_is_kept_until(citation: str, permit: type[Act], ended: type[Act]) -> Clause:
    def check(lift: signaller.UnblockArea, seen: SignallerView) -> Reason | None:
        subject, serial = terms.train(lift.train or ""), seen.desk.serial_of
        running = lift.way and serial(permit, subject) > serial(ended, subject)
        return reason(Why.STILL_NEEDED, site=subject.id) if running else None

    return Clause(citation, (signaller.UnblockArea,), check)


a_defective_move_is_protected = _way_is_its_own("ORS PS.891", signaller.PermitMove, driver.ReportDefective, locked=True)
a_test_run_is_protected = _way_is_its_own("ORS PS.2416", signaller.PermitTest, others.RequestTest, locked=False)
the_move_ends_first = way_is_kept_until("ORS PS.894", signaller.PermitMove, driver.ReportMoveEnded)
the_test_ends_first = way_is_kept_until("ORS PS.2418", signaller.PermitTest, others.EndTest)


a_test_ends_with_the_train_at_rest = clause("ORS PS.2417", others.EndTest)(the_train_stands)


def _keeping_the_way(citation: str, request: type[Act]) -> Step:
    def free(s: Situation) -> Way | None:
        way = None if s.seen.way_kept_for(s.id) else _asked_way(s.seen, s.id, request)
        return way if way and is_free(s.seen, way, *WAYS.conditions) else None

    def keep(s: Situation) -> Act | None:
        way = free(s)
        return way and signaller.BlockArea(train=s.id, to=way.to)

    return must(citation, signaller.BlockArea, after=(request,), when=free, fill=keep, takes=30)


def _giving_it_back(citation: str, ended: type[Act]) -> Step:
    return may(
        citation,
        signaller.UnblockArea,
        after=(ended,),
        when=lambda s: s.seen.way_kept_for(s.id) and not own_locks(s),
        fill=lambda s: signaller.UnblockArea(train=s.id, way=True),
    )


def _points_to_secure(s: Situation) -> dict[Subject, Passage]:
    waits = s.seen.way_kept_for(s.subject.id) and s.awaits(signaller.BlockArea, signaller.PermitMove)
    way = _asked_way(s.seen, s.subject.id, driver.ReportDefective) if waits else None
    return {terms.place(passage.points.id): passage for passage in passages(way.routes if way else ())}


def _lies_right(s: Situation) -> bool:
    points, lie, _ = _points_to_secure(s)[s.about]
    return s.seen.lie_of(points) == lie


def _stage_is_over(s: Situation) -> bool:
    return s.awaits(driver.ReportMoveEnded, driver.ReportDefective)


def _goes_onward(s: Situation) -> bool:
    report = s.latest(driver.ReportDefective)
    return bool(report and report.onward)


def _test_is_over(s: Situation) -> bool:
    shown = s.seen.trains[s.id]
    left = set(shown.train.way.occupied).isdisjoint(s.seen.way_kept_for(s.id))
    return s.seen.stands(s.id) and (shown.next_call is None or left)


MOVE_DEFECTIVE_STOCK = Procedure(
    "ORS PS.884",
    steps=[
        must("ORS PS.889", driver.ReportDefective, takes=120),
        must(
            "ORS PS.889",
            driver.ReportDefective,
            after=(driver.ReportMoveEnded,),
            when=lambda s: _goes_onward(s) and not s.seen.way_kept_for(s.id),
        ),
        _keeping_the_way("ORS PS.890", driver.ReportDefective),
        may(
            "ORS PS.890",
            signaller.MovePoints,
            each=_points_to_secure,
            again=True,
            when=lambda s: not _lies_right(s) and not s.seen.is_undetected(s.id),
            fill=lambda s: signaller.MovePoints(points=s.id, position=_points_to_secure(s)[s.about].lie),
            takes=5,
        ),
        must(
            "ORS PS.890",
            signaller.LockPoints,
            each=_points_to_secure,
            again=True,
            when=lambda s: _lies_right(s) and not s.seen.is_locked(s.id),
            takes=5,
        ),
        may("ORS PS.891", signaller.PermitMove, after=(signaller.BlockArea,), takes=30),
        must(
            "ORS PS.893",
            driver.ReportMoveEnded,
            after=(signaller.PermitMove,),
            when=lambda s: not s.cab.on_order,
            takes=60,
        ),
        may(
            "ORS PS.894",
            signaller.UnlockPoints,
            each=own_locks,
            again=True,
            when=_stage_is_over,
            takes=3,
        ),
        _giving_it_back("ORS PS.894", driver.ReportMoveEnded),
    ],
    until=lambda s: _stage_is_over(s) and not _goes_onward(s),
)

SAFE_AND_READY = Procedure(
    "ORS PS.10",
    starts_on=(Sign.TRAIN_TAKEN_OVER,),
    steps=[
        must("ORS PS.15", driver.PrepareTrain, takes=60),
        start("ORS PS.16", MOVE_DEFECTIVE_STOCK, after=(driver.PrepareTrain,), when=lambda s: s.cab.ready is False),
    ],
    until=always,
)

PREPARE_AFTER_ASSISTANCE = Procedure(
    "ORS PS.855",
    starts_on=(Sign.ASSISTANT_COUPLED,),
    only_if=lambda s: s.cab.panel is None,
    steps=[
        start("ORS PS.859", SAFE_AND_READY),
        start("ORS PS.860", MOVE_DEFECTIVE_STOCK, after=(driver.PrepareTrain,), when=lambda s: s.cab.ready is False),
    ],
    until=lambda s: s.did(driver.PrepareTrain),
)

PLANNED_COUPLING = Procedure(
    "ORS PS.66",
    starts_on=(Sign.COUPLING_AHEAD,),
    steps=[
        may("ORS PS.70", driver.ConfirmCm, when=lambda s: s.cab.cm_offered, takes=0),
        option("ORS PS.71", signaller.PermitCm),
        must(
            "ORS PS.73",
            driver.Couple,
            when=lambda s: s.cab.may_couple and Restraint.COUPLING in s.cab.restraints,
            takes=30,
        ),
    ],
    until=lambda s: s.did(driver.Couple),
)

PLANNED_SPLITTING = Procedure(
    "ORS PS.84",
    starts_on=(Sign.DUE_TO_SPLIT,),
    steps=[
        must("ORS PS.88", driver.ConfirmCm, takes=5),
        must("ORS PS.88", driver.Split, after=(driver.ConfirmCm,), strict=True, takes=25),
    ],
    until=always,
)

SHARE_A_TRACK = Procedure(
    "ORS PS.110",
    starts_on=(Sign.PARKING_AHEAD,),
    steps=[
        may("ORS PS.2200", driver.ConfirmCm, when=lambda s: s.cab.cm_offered, takes=0),
        start("ORS PS.113", PASS_END_POINT, when=needs_order),
    ],
    until=always,
)

TEST_RUN = Procedure(
    "ORS PS.2408",
    starts_on=(others.RequestTest,),
    steps=[
        option("ORS PS.2414", others.RequestTest),
        _keeping_the_way("ORS PS.2415", others.RequestTest),
        may("ORS PS.2416", signaller.PermitTest, after=(signaller.BlockArea,), takes=20),
        may("ORS PS.2417", others.EndTest, after=(signaller.PermitTest,), when=_test_is_over, takes=30),
        _giving_it_back("ORS PS.2418", others.EndTest),
    ],
    until=lambda s: s.did(others.EndTest),
)
