"""A possession that is established: the work in it, handover, splitting and lifting (PS.186 to PS.225, STW.26)."""

import dataclasses

from togvej.layout.graph import Path
from togvej.operations import terms
from togvej.operations.acts import possessions, signaller, teams
from togvej.operations.acts.base import Act, WorkAct, WorkMessage
from togvej.operations.judge import Clause, cite, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Condition, Procedure, Situation, Step, may, must, option, start
from togvej.operations.works import Possession
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import (
    ASKS_AGAIN_AFTER,
    always,
    asking,
    pending,
)
from togvej.rulebooks.common.possessed import (
    a_machine_goes_on_the_rails_only_in_a_possession,
    has_left_its_machine,
    has_left_only_its_boards,
    has_untold_limit,
    has_work_to_report,
    is_cleared,
    is_held,
    is_open_to_trains,
    limited_places,
    machines_are_off_the_rails_before_lifting,
    movement_in,
    possession_of,
    the_work_is_done_and_its_limits_passed_on,
    wants_its_machine,
    work_waits_for_the_possession_and_its_boards,
)
from togvej.rulebooks.common.worksites import time_is_up_at
from togvej.rulebooks.ors.infrastructure import HANDLE_FAULT
from togvej.rulebooks.ors.work import WORK
from togvej.rulebooks.ors.worksites import the_job
from togvej.units import EPSILON, figure

AboutOne = WorkAct | WorkMessage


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
    least = (WORK.worksite_margin.value if limit in seen.layout.markers else 0 for limit in possession.limits)
    if margins and all(margin >= needed - EPSILON for margin, needed in zip(margins, least, strict=True)):
        return None
    return reason(Why.TOO_NEAR_LIMIT, work=possession.id, metres=figure(WORK.worksite_margin.value))


@clause("ORS Def.778", possessions.MarkWorksite)
def the_worksite_lies_well_inside(act: possessions.MarkWorksite, seen: SignallerView) -> Reason | None:
    possession = seen.desk.work(Possession, act.work)
    return too_near(possession, possession.marked_by(act.from_, act.until, seen.layout), seen)


AS_IN_ANY_POSSESSION = [
    *cite("ORS STW.31", work_waits_for_the_possession_and_its_boards),
    *cite("ORS STW.97", a_machine_goes_on_the_rails_only_in_a_possession),
    Clause("ORS Def.515", _GIVING_BACK, machines_are_off_the_rails_before_lifting),
    Clause("ORS STW.46", _GIVING_BACK, the_work_is_done_and_its_limits_passed_on),
]


def only_without_a_terminal(citation: str, request: type[AboutOne]) -> Clause:
    def check(act: AboutOne, seen: SignallerView) -> Reason | None:
        return reason(Why.TERMINAL_WORKS, work=act.work) if seen.desk.work(Possession, act.work).handheld else None

    return Clause(citation, (request,), check)


lifting_by_phone_is_a_last_resort = only_without_a_terminal("ORS PS.2470", possessions.RequestLiftingByPhone)


def unasked(request: type[Act], name: str, seen: SignallerView) -> Reason | None:
    """A request that has been turned down must be made afresh."""
    stands = seen.desk.is_newer(request, possessions.DeclinePossession, terms.work(name))
    return None if stands else reason(Why.OUT_OF_ORDER, act=request.name)


def may_be_lifted(citation: str, *, by_phone: bool) -> Clause:
    def check(act: AboutOne, seen: SignallerView) -> Reason | None:
        phoned = seen.desk.is_newer(possessions.RequestLiftingByPhone, possessions.RequestLifting, terms.work(act.work))
        if phoned != by_phone:
            return None
        if train := movement_in(seen, seen.desk.work(Possession, act.work)):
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


def may_ask_again(s: Situation) -> bool:
    return s.since(possessions.DeclinePossession) >= ASKS_AGAIN_AFTER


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


def _approving(citation: str, request: type[Act]) -> list[Step]:
    def is_due(s: Situation) -> bool:
        return pending(s, request, possessions.DeclinePossession) and not movement_in(s.seen, possession_of(s))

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
            "ORS PS.2470", possessions.RequestLiftingByPhone, lambda s: is_held(s) and not possession_of(s).handheld
        ),
        *_approving("ORS PS.2471", possessions.RequestLiftingByPhone),
        must(
            "ORS PS.2472",
            possessions.DeclareLifted,
            after=(possessions.ApproveLifting,),
            strict=True,
            when=lambda s: is_held(s) and s.did(possessions.RequestLiftingByPhone),
            takes=20,
        ),
        must(
            "ORS PS.2473",
            possessions.DeactivatePossession,
            after=(possessions.DeclareLifted,),
            strict=True,
            when=is_held,
        ),
        must("ORS PS.2474", possessions.WriteLogbook, after=(possessions.DeactivatePossession,)),
    ],
    until=lambda s: not is_held(s),
)


def _may_lift_on_the_terminal(s: Situation) -> bool:
    asked = pending(s, possessions.RequestLifting, possessions.DeclinePossession)
    return is_held(s) and possession_of(s).handheld and not asked and may_ask_again(s)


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
            when=lambda s: is_held(s) and possession_of(s).handheld,
        ),
        must("ORS PS.2477", possessions.WriteLogbook, after=(possessions.FinishLifting,)),
        start("ORS PS.2470", LIFT_BY_PHONE, when=lambda s: is_held(s) and not possession_of(s).handheld),
    ],
    until=lambda s: not is_held(s),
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
    return is_held(s) and s.did(possessions.WriteLogbook) and s.did(possessions.BriefStaff) and not asked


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
    until=lambda s: s.did(possessions.ApproveSplit, possessions.DeclinePossession) or not is_held(s),
)


def _split_differs(s: Situation) -> bool:
    return bool(the_split_is_where_it_was_agreed.check(possessions.ApproveSplit(work=s.id), s.seen))


WORK_IN_A_POSSESSION = Procedure(
    "ORS STW.26",
    steps=[
        *the_job("ORS STW.31", lambda s: possession_of(s).marked),
        may(
            "ORS STW.97",
            possessions.PutMachineOnTrack,
            when=wants_its_machine,
            takes=30,
        ),
        must("ORS STW.36", possessions.MarkWorksite, again=True, when=is_open_to_trains, takes=60),
        must(
            "ORS STW.41",
            possessions.ReportOverrun,
            again=True,
            when=lambda s: possession_of(s).overrun,
            takes=20,
            within=AT_ONCE,
        ),
        must("ORS STW.44", teams.ReportWorkDone, when=has_work_to_report, takes=60),
        must(
            "ORS Def.515",
            possessions.TakeMachineOffTrack,
            again=True,
            when=has_left_its_machine,
            takes=45,
        ),
        must(
            "ORS STW.46",
            possessions.ReportLimitation,
            again=True,
            when=lambda s: has_untold_limit(s.id, s.seen),
        ),
        start("ORS PS.327", HANDLE_FAULT, after=(possessions.ReportLimitation,), each=limited_places),
        must("ORS STW.211", possessions.ReportHandback, after=(teams.ReportWorkDone,), takes=20),
        must("ORS STW.213", possessions.LogHandback, after=(possessions.ReportHandback,)),
        may(
            "ORS STW.36",
            possessions.RemoveBoards,
            again=True,
            when=has_left_only_its_boards,
            takes=30,
        ),
        start("ORS PS.2475", LIFT, when=lambda s: is_cleared(s) and possession_of(s).handheld),
        start("ORS PS.2470", LIFT_BY_PHONE, when=lambda s: is_cleared(s) and not possession_of(s).handheld),
    ],
    until=lambda s: not is_held(s),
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
