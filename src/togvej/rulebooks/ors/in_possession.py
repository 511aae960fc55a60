"""A possession that is established: the work in it, handover, splitting and lifting (PS.186 to PS.225, STW.26)."""

import dataclasses

from togvej.layout.graph import Path
from togvej.operations import terms
from togvej.operations.acts import possessions, signaller, teams
from togvej.operations.acts.base import Act, WorkAct, WorkMessage
from togvej.operations.judge import Clause, clause
from togvej.operations.procedures import AT_ONCE, Condition, Procedure, Situation, Step, may, must, option, start
from togvej.operations.terms import Subject
from togvej.operations.view import SignallerView
from togvej.operations.works import Job, Possession, Stage, Work
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.ors.conditions import (
    always,
    pending,
    sections_of,
)
from togvej.rulebooks.ors.infrastructure import HANDLE_FAULT
from togvej.rulebooks.ors.work import WORKSITE_MARGIN
from togvej.rulebooks.ors.worksites import before_work, doing_the_job, job_is, time_is_up_at
from togvej.units import EPSILON, figure

AboutOne = WorkAct | WorkMessage

ASKS_AGAIN_AFTER = 300.0
"""Assumed: seconds that simulated staff wait after a request has been turned down."""

_GIVING_BACK = (
    possessions.RequestLifting,
    possessions.FinishLifting,
    possessions.RequestLiftingByPhone,
    possessions.DeclareLifted,
)
"""The track is still the manager's after the request, so the last word is checked too."""


def too_near(possession: Possession, worksite: Path | None, seen: SignallerView) -> Reason | None:
    """No train comes from beyond a buffer stop, so work may go right up to one."""
    margins = possession.margins_of(worksite) if worksite else None
    least = (WORKSITE_MARGIN.value if limit in seen.layout.markers else 0 for limit in possession.limits)
    if margins and all(margin >= needed - EPSILON for margin, needed in zip(margins, least, strict=True)):
        return None
    return reason(Why.TOO_NEAR_LIMIT, work=possession.id, metres=figure(WORKSITE_MARGIN.value))


@clause("ORS Def.778", possessions.MarkWorksite)
def the_worksite_lies_well_inside(act: possessions.MarkWorksite, seen: SignallerView) -> Reason | None:
    possession = seen.desk.work(Possession, act.work)
    return too_near(possession, possession.marked_by(act.from_, act.until, seen.layout), seen)


@before_work("ORS STW.31")
def work_waits_for_the_possession_and_its_boards(work: Work, _: Job, __: SignallerView) -> Reason | None:
    if not isinstance(work, Possession):
        return None
    if work.stage is not Stage.ESTABLISHED:
        return reason(Why.NOT_IN_FORCE, work=work.id)
    return None if work.marked else reason(Why.NOT_MARKED_OUT, work=work.id)


@clause("ORS STW.97", possessions.PutMachineOnTrack)
def a_machine_goes_on_the_rails_only_in_a_possession(act: AboutOne, seen: SignallerView) -> Reason | None:
    return None if seen.desk.works[act.work].stage is Stage.ESTABLISHED else reason(Why.NOT_IN_FORCE, work=act.work)


@clause("ORS Def.515", *_GIVING_BACK)
def machines_are_off_the_rails_before_lifting(act: AboutOne, seen: SignallerView) -> Reason | None:
    return (
        reason(Why.MACHINE_ON_TRACK, work=act.work) if seen.desk.work(Possession, act.work).machine_on_track else None
    )


def _owes_an_all_clear(name: str, seen: SignallerView) -> bool:
    """Work that was broken off has touched the track as well."""
    return seen.desk.is_newer(teams.StartWork, teams.ReportWorkDone, terms.work(name))


@clause("ORS STW.46", *_GIVING_BACK)
def the_work_is_done_and_its_limits_passed_on(act: AboutOne, seen: SignallerView) -> Reason | None:
    if seen.desk.works[act.work].job_stage == "working":
        return reason(Why.WORK_GOES_ON, work=act.work)
    if _owes_an_all_clear(act.work, seen):
        return reason(Why.OUT_OF_ORDER, act=teams.ReportWorkDone.name)
    return (
        reason(Why.OUT_OF_ORDER, act=possessions.ReportLimitation.name) if _has_untold_limit(act.work, seen) else None
    )


def _has_untold_limit(name: str, seen: SignallerView) -> bool:
    report = seen.desk.latest(teams.ReportWorkDone, terms.work(name))
    told = seen.desk.latest(possessions.ReportLimitation, terms.work(name))
    return bool(report and report.speed and not (told and told.speed and told.speed <= report.speed))


def only_without_a_terminal(citation: str, request: type[AboutOne]) -> Clause:
    def check(act: AboutOne, seen: SignallerView) -> Reason | None:
        return reason(Why.TERMINAL_WORKS, work=act.work) if seen.desk.work(Possession, act.work).handheld else None

    return Clause(citation, (request,), check)


lifting_by_phone_is_a_last_resort = only_without_a_terminal("ORS PS.2470", possessions.RequestLiftingByPhone)


def unasked(request: type[Act], name: str, seen: SignallerView) -> Reason | None:
    """A request that has been turned down must be made afresh."""
    stands = seen.desk.is_newer(request, possessions.DeclinePossession, terms.work(name))
    return None if stands else reason(Why.OUT_OF_ORDER, act=request.name)


def _movement_in(seen: SignallerView, possession: Possession) -> str | None:
    own = set(possession.sections)
    return next(
        (t for t, movement in seen.desk.movements.items() if not own.isdisjoint(sections_of([movement.route]))), None
    )


def may_be_lifted(citation: str, *, by_phone: bool) -> Clause:
    def check(act: AboutOne, seen: SignallerView) -> Reason | None:
        phoned = seen.desk.is_newer(possessions.RequestLiftingByPhone, possessions.RequestLifting, terms.work(act.work))
        if phoned != by_phone:
            return None
        if train := _movement_in(seen, seen.desk.work(Possession, act.work)):
            return reason(Why.MOVEMENT_GOES_ON, train=train)
        return unasked(possessions.RequestLiftingByPhone if by_phone else possessions.RequestLifting, act.work, seen)

    return Clause(citation, (possessions.ApproveLifting,), check)


shunting_ends_before_lifting = may_be_lifted("ORS PS.2476", by_phone=False)
and_so_it_does_without_a_terminal = may_be_lifted("ORS PS.2471", by_phone=True)


@clause("ORS PS.2478", possessions.RequestSplit)
def the_worksite_stays_well_inside_one_part(act: possessions.RequestSplit, seen: SignallerView) -> Reason | None:
    possession = seen.desk.work(Possession, act.work)
    marker, (first, last) = act.marker or "", possession.limits
    parts = possession.parts(seen.layout.markers[marker].spot)
    if not (parts and possession.worksite):
        return None
    faults = [
        too_near(dataclasses.replace(possession, path=part, limits=limits), possession.worksite, seen)
        for part, limits in zip(parts, ((first, marker), (marker, last)), strict=True)
    ]
    return faults[0] if all(faults) else None


@clause("ORS PS.2480", possessions.ApproveSplit)
def the_split_is_where_it_was_agreed(act: AboutOne, seen: SignallerView) -> Reason | None:
    agreed = seen.desk.latest(possessions.AgreeSplit, terms.work(act.work))
    asked = seen.desk.latest(possessions.RequestSplit, terms.work(act.work))
    return None if agreed and asked and agreed.marker == asked.marker else reason(Why.SPLIT_DIFFERS, work=act.work)


def possession_of(s: Situation) -> Possession:
    return s.seen.desk.work(Possession, s.subject.id)


def may_ask_again(s: Situation) -> bool:
    return s.since(possessions.DeclinePossession) >= ASKS_AGAIN_AFTER


def asking(
    citation: str, request: type[Act], wanted: Condition, refusal: type[Act] = possessions.DeclinePossession
) -> list[Step]:
    return [
        must(citation, request, when=wanted, takes=20),
        may(citation, request, after=(refusal,), when=wanted, takes=ASKS_AGAIN_AFTER),
    ]


def scanning(wanted: Condition) -> list[Step]:
    """A scan at the wrong marker is how a manager who has gone astray finds out."""

    def is_astray(s: Situation) -> bool:
        scan = s.latest(possessions.ScanTag)
        wrong = scan and scan.tag not in possession_of(s).limits
        return bool(wrong) and s.awaits(possessions.ScanTag, possessions.WalkToLimit)

    return [
        may(
            "ORS Def.781",
            possessions.ScanTag,
            again=True,
            when=lambda s: wanted(s) and not (possession_of(s).scanned or is_astray(s)),
        ),
        may("ORS Def.781", possessions.WalkToLimit, again=True, when=lambda s: wanted(s) and is_astray(s), takes=180),
    ]


def _is_held(s: Situation) -> bool:
    return possession_of(s).stage is Stage.ESTABLISHED


def _approving(citation: str, request: type[Act]) -> list[Step]:
    def is_due(s: Situation) -> bool:
        return pending(s, request, possessions.DeclinePossession) and not _movement_in(s.seen, possession_of(s))

    return [
        must(
            citation, possessions.ApproveLifting, after=(request,), unless=(possessions.DeclinePossession,), when=is_due
        ),
        option(citation, possessions.DeclinePossession),
    ]


LIFT_BY_PHONE = Procedure(
    "ORS PS.225",
    starts_on=(possessions.RequestLiftingByPhone,),
    steps=[
        *asking(
            "ORS PS.2470", possessions.RequestLiftingByPhone, lambda s: _is_held(s) and not possession_of(s).handheld
        ),
        *_approving("ORS PS.2471", possessions.RequestLiftingByPhone),
        must(
            "ORS PS.2472",
            possessions.DeclareLifted,
            after=(possessions.ApproveLifting,),
            strict=True,
            when=lambda s: _is_held(s) and s.did(possessions.RequestLiftingByPhone),
            takes=20,
        ),
        must(
            "ORS PS.2473",
            possessions.DeactivatePossession,
            after=(possessions.DeclareLifted,),
            strict=True,
            when=_is_held,
        ),
        must("ORS PS.2474", possessions.WriteLogbook, after=(possessions.DeactivatePossession,)),
    ],
    until=lambda s: not _is_held(s),
)


def _may_lift_on_the_terminal(s: Situation) -> bool:
    asked = pending(s, possessions.RequestLifting, possessions.DeclinePossession)
    return _is_held(s) and possession_of(s).handheld and not asked and may_ask_again(s)


LIFT = Procedure(
    "ORS PS.209",
    starts_on=(possessions.RequestLifting,),
    steps=[
        *scanning(_may_lift_on_the_terminal),
        must(
            "ORS PS.2475",
            possessions.RequestLifting,
            again=True,
            when=lambda s: _may_lift_on_the_terminal(s) and possession_of(s).scanned,
        ),
        *_approving("ORS PS.2476", possessions.RequestLifting),
        must(
            "ORS PS.2477",
            possessions.FinishLifting,
            after=(possessions.ApproveLifting,),
            strict=True,
            when=lambda s: _is_held(s) and possession_of(s).handheld,
        ),
        must("ORS PS.2477", possessions.WriteLogbook, after=(possessions.FinishLifting,)),
        start("ORS PS.2470", LIFT_BY_PHONE, when=lambda s: _is_held(s) and not possession_of(s).handheld),
    ],
    until=lambda s: not _is_held(s),
)

HAND_OVER = Procedure(
    "ORS PS.186",
    starts_on=(possessions.HandOverPossession,),
    steps=[
        must("ORS PS.2482", possessions.WriteLogbook),
        must("ORS PS.2483", possessions.ReportHandover, takes=30),
        must("ORS PS.2484", signaller.WriteLog, after=(possessions.ReportHandover,)),
    ],
    until=always,
)


def _may_split(s: Situation) -> bool:
    asked = s.did(possessions.RequestSplit) or not possession_of(s).handheld
    return _is_held(s) and s.did(possessions.WriteLogbook) and s.did(possessions.BriefStaff) and not asked


SPLIT = Procedure(
    "ORS PS.2421",
    starts_on=(possessions.AgreeSplit,),
    steps=[
        option("ORS PS.2421", possessions.AgreeSplit),
        must("ORS PS.2478", possessions.WriteLogbook, takes=30),
        must(
            "ORS PS.2478",
            possessions.BriefStaff,
            after=(possessions.WriteLogbook,),
            strict=True,
            when=lambda s: not s.did(possessions.BriefStaff),
            takes=60,
        ),
        *scanning(_may_split),
        may(
            "ORS PS.2479",
            possessions.RequestSplit,
            after=(possessions.WriteLogbook, possessions.BriefStaff),
            strict=True,
            when=lambda s: _may_split(s) and possession_of(s).scanned,
        ),
        must(
            "ORS PS.2480",
            possessions.ApproveSplit,
            after=(possessions.RequestSplit,),
            unless=(possessions.DeclinePossession,),
            when=lambda s: not (s.did(possessions.DeclinePossession) or _split_differs(s)),
        ),
        must(
            "ORS PS.2480",
            possessions.DeclinePossession,
            after=(possessions.RequestSplit,),
            when=lambda s: _split_differs(s) and not s.did(possessions.ApproveSplit),
        ),
        must("ORS PS.2481", possessions.WriteLogbook, after=(possessions.ApproveSplit,)),
        start(
            "ORS PS.2481",
            LIFT,
            after=(possessions.ApproveSplit,),
            each=lambda s: [terms.work(possession_of(s).split_off or "")],
        ),
    ],
    until=lambda s: s.did(possessions.ApproveSplit, possessions.DeclinePossession) or not _is_held(s),
)


def _split_differs(s: Situation) -> bool:
    return bool(the_split_is_where_it_was_agreed.check(possessions.ApproveSplit(work=s.id), s.seen))


def _limited_places(s: Situation) -> list[Subject]:
    own = {section.id for section in possession_of(s).sections}
    return [site for site in s.seen.desk.assessed_speeds if site.id in own and site in s.seen.desk.concerns]


def _is_cleared(s: Situation) -> bool:
    """Of people, machines, boards, and trains that are still to be shunted out."""
    possession, seen = possession_of(s), s.seen
    inside = (seen.trains[train] for train in (*seen.trains_in(possession.sections), *possession.admitted))
    waits = any(shown.on_layout and shown.shunted and shown.next_call for shown in inside)
    objection = the_work_is_done_and_its_limits_passed_on.check(possessions.RequestLifting(work=s.id), seen)
    return bool(_done(s)) and not (possession.marked or possession.machine_on_track or waits or objection)


def _is_open_to_trains(s: Situation) -> bool:
    return bool(_working(s)) and not possession_of(s).marked and not _movement_in(s.seen, possession_of(s))


_working, _done = job_is("working"), job_is("done")

WORK_IN_A_POSSESSION = Procedure(
    "ORS STW.26",
    steps=[
        *doing_the_job("ORS STW.31", lambda s: possession_of(s).marked),
        may(
            "ORS STW.97",
            possessions.PutMachineOnTrack,
            when=lambda s: _working(s) and possession_of(s).has_machine,
            takes=30,
        ),
        must("ORS STW.36", possessions.MarkWorksite, again=True, when=_is_open_to_trains, takes=60),
        must(
            "ORS STW.41",
            possessions.ReportOverrun,
            again=True,
            when=lambda s: possession_of(s).overrun,
            takes=20,
            within=AT_ONCE,
        ),
        must(
            "ORS STW.44", teams.ReportWorkDone, when=lambda s: _done(s) and _owes_an_all_clear(s.id, s.seen), takes=60
        ),
        must(
            "ORS Def.515",
            possessions.TakeMachineOffTrack,
            again=True,
            when=lambda s: _done(s) and possession_of(s).machine_on_track,
            takes=45,
        ),
        must(
            "ORS STW.46",
            possessions.ReportLimitation,
            again=True,
            when=lambda s: _has_untold_limit(s.id, s.seen),
        ),
        start("ORS PS.327", HANDLE_FAULT, after=(possessions.ReportLimitation,), each=_limited_places),
        must("ORS STW.211", possessions.ReportHandback, after=(teams.ReportWorkDone,), takes=20),
        must("ORS STW.213", possessions.LogHandback, after=(possessions.ReportHandback,)),
        may(
            "ORS STW.36",
            possessions.RemoveBoards,
            again=True,
            when=lambda s: _done(s) and possession_of(s).marked and not possession_of(s).machine_on_track,
            takes=30,
        ),
        start("ORS PS.2475", LIFT, when=lambda s: _is_cleared(s) and possession_of(s).handheld),
        start("ORS PS.2470", LIFT_BY_PHONE, when=lambda s: _is_cleared(s) and not possession_of(s).handheld),
    ],
    until=lambda s: not _is_held(s),
    wakes=time_is_up_at,
)

STOP_MOVEMENTS = Procedure(
    "ORS PS.699",
    starts_on=(possessions.OrderMovementsStopped,),
    steps=[must("ORS PS.709", possessions.StopMovements, takes=2, within=AT_ONCE)],
    until=always,
)


def _inspection(s: Situation) -> Act | None:
    asked = s.latest(possessions.AskToInspectPoints)
    return asked and possessions.ReportPointsInspected(work=s.id, points=asked.points)


INSPECT_POINTS = Procedure(
    "ORS PS.2296",
    starts_on=(possessions.AskToInspectPoints,),
    steps=[
        option("ORS PS.2299", possessions.AskToInspectPoints),
        must("ORS PS.2300", possessions.ReportPointsInspected, fill=_inspection, takes=90),
    ],
    until=always,
)
