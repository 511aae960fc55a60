"""Assumed: how simulated staff on a main line deal with what its own book is silent on."""

from collections.abc import Callable
from dataclasses import replace

from togvej.layout.graph import TRANSITION
from togvej.operations import approach, shunts
from togvej.operations.acts import (
    bulletins,
    centre,
    driver,
    link,
    others,
    possessions,
    restrictions,
    roads,
    shunting,
    signaller,
    signals,
    trams,
)
from togvej.operations.acts.base import Act
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Force, Procedure, Situation, Step, may, must, option
from togvej.operations.terms import Lack, Sign, Subject
from togvej.operations.works import Possession, SpeedRestriction, Stage
from togvej.rulebooks.common.conditions import (
    all_clear,
    always,
    is_a,
    may_move_into,
    pending,
    restriction_of,
    trains,
)
from togvej.rulebooks.common.possessed import is_held, possession_of
from togvej.rulebooks.common.repairs import left_clamped, left_speed, needs_protection
from togvej.rulebooks.tsf import (
    crossings,
    emergencies,
    infrastructure,
    overhead_line,
    passage_steps,
    possession,
    radio,
    running,
    shunting_moves,
    signal_working,
    speed_restrictions,
    vehicles,
    worksites,
)
from togvej.rulebooks.tsf.hindering import is_protected, lifting, protecting

_BORROWED = {
    "Assumed Routes": (signal_working.SET_A_ROUTE, signal_working.SIGNAL_PUT_BACK),
    "Assumed Messages": (radio.RADIO_FAILS,),
    "Assumed Passage": (
        *(passage_steps.PASS_A_SIGNAL, passage_steps.REPORT_A_STOP),
        *(passage_steps.AT_FAULTY_POINTS, infrastructure.POINTS_FAIL_AHEAD),
    ),
    "Assumed Failure": (
        *(vehicles.UNINTENDED_STOP, vehicles.ATP_FAULT, vehicles.ATP_BRAKE, vehicles.HORN_BELL_OR_LIGHTS),
        *(vehicles.FAILED, vehicles.TOW, vehicles.WITHDRAW, vehicles.START_UP, vehicles.COUPLE_OR_SPLIT),
    ),
    "Assumed Protection": (
        *(emergencies.DANGER, emergencies.STOP_AT_ONCE, emergencies.KEEP_A_LOOKOUT, emergencies.STRUCK_OR_DERAILED),
        *(emergencies.GO_ON, emergencies.SERVICES, emergencies.CLOSE_ON_REQUEST, emergencies.EVACUATE),
    ),
    "Assumed Repair": (
        *(infrastructure.ALARM, infrastructure.SEND_FOR_A_TECHNICIAN),
        *(infrastructure.TRAILED_POINTS, infrastructure.RESET),
    ),
    "Assumed Power": (
        *(overhead_line.ISOLATE, overhead_line.RESTORE, overhead_line.EMERGENCY, overhead_line.NO_POWER),
        *(overhead_line.ASK_FOR_THE_POWER_OFF, overhead_line.SWITCH_OFF_ON_REQUEST),
    ),
    "Assumed Possession": (
        *(possession.TAKE_AND_GIVE_BACK, possession.FOR_A_REPAIR),
        *(worksites.WORK_UNDER_A_LOOKOUT, worksites.WARN_THE_TEAM),
    ),
    "Assumed Shunting": (
        *(shunting_moves.HAND_TO_A_SHUNTER, shunting_moves.PREPARE, shunting_moves.SHUNT),
        *(shunting_moves.WITH_THE_SIGNALLER, shunting_moves.TONE_LOST, running.PARK),
    ),
    "Assumed Crossings": (crossings.PASS_A_ROAD, crossings.REPORT_A_ROAD, crossings.OUT_OF_ORDER),
}
_CITATIONS = {table: citation for citation, tables in _BORROWED.items() for table in tables}
_ONLY_FOR_TRAMS = (
    signals.SetRouteLocally,
    trams.OrderSharpLookout,
    trams.OrderStopAndLook,
    trams.ChangePantograph,
    centre.PresumeClear,
    others.OpenInvestigation,
    roads.AnnounceRoadWork,
    roads.DisconnectRoad,
    roads.ReportRoadInOrder,
    roads.InformRoadAuthority,
    roads.RingBell,
    signaller.FileIncident,
    possessions.WriteLogbook,
)
_OTHERWISE = {
    vehicles.ATP_FAULT: trams.TakeOutOfService,
    possession.TAKE_AND_GIVE_BACK: possessions.LiftPossession,
}
"""A main-line train runs on without its ATC, and a possession is lifted though its counters show occupied."""

_made: dict[Procedure, Procedure] = {}


def borrowed(table: Procedure) -> Procedure:
    """Each is made once, since a case knows its table by identity."""
    if table not in _made:
        citation, left_out = _CITATIONS[table], (*_ONLY_FOR_TRAMS, signaller.WriteLog, _OTHERWISE.get(table))
        steps = [_as_an_assumption(s, citation) for s in table.steps if s.starts or s.act not in left_out]
        causes = tuple(cause for cause in table.starts_on if cause not in _ONLY_FOR_TRAMS)
        _made[table] = replace(table, id=citation, steps=steps, starts_on=causes)
    return _made[table]


def _as_an_assumption(step: Step, citation: str) -> Step:
    force = Force.MAY if step.force is Force.MUST else step.force
    return replace(step, clause=citation, force=force, strict=False, starts=step.starts and borrowed(step.starts))


BORROWED = [borrowed(table) for table in _CITATIONS]


REPAIR = Procedure(
    "Assumed Repair",
    starts_on=(others.CallTechnician,),
    steps=[
        may("Assumed Repair", others.ReportOnSite, takes=1200),
        *(_as_an_assumption(step, "Assumed Repair") for step in protecting("", needs_protection)),
        may("Assumed Repair", signaller.PermitRepair, when=lambda s: needs_protection(s) and is_protected(s)),
        may("Assumed Repair", others.StartRepair, after=(others.ReportOnSite,)),
        may("Assumed Repair", others.ReportRepair, after=(others.StartRepair,), takes=480),
        may(
            "Assumed Repair",
            others.CallTechnician,
            after=(others.ReportRepair,),
            when=lambda s: left_speed(s) or left_clamped(s),
            takes=180,
        ),
        *lifting("Assumed Repair"),
    ],
    until=lambda s: s.did(others.ReportRepair) and all_clear(s),
)

LIFT = Procedure(
    "Assumed Possession",
    starts_on=(possessions.ReportTrackFree,),
    steps=[may("Assumed Possession", possessions.LiftPossession, when=is_held)],
    until=lambda s: not is_held(s),
)


def unadmitted(seen: SignallerView, entry: approach.Entry) -> Possession | None:
    """A possession that a signal leads into, and whose leader has not agreed to have the vehicle."""
    ahead = (one for one in shunts.possessions_on(seen, entry.route) if entry.train not in one.admitted)
    return next((one for one in ahead if entry.train not in seen.trains_in(one.sections)), None)


def _to_enter(s: Situation) -> Possession | None:
    own = shunts.bound_for(s.seen, s.id)
    near = (entry for entry in approach.entries_ahead(s.seen, s.id) if approach.is_near(s.seen, entry))
    return own if own and any(unadmitted(s.seen, entry) is own for entry in near) else None


def _about_its_possession(kind: type[shunting.AboutEntry], *, asked: bool) -> Step:
    def fill(s: Situation) -> Act | None:
        own = _to_enter(s)
        return kind(train=s.id, work=own.id) if own and s.did(shunting.AskToAdmit) is asked else None

    return may("Assumed Possession", kind, again=True, when=fill, fill=fill)


def _waits_at_the_worksite(s: Situation) -> bool:
    footplate = s.seen.trains[s.id].footplate
    return bool(footplate and footplate.look_at)


def _has_done_its_work(s: Situation) -> bool:
    work = s.seen.desk.work(Possession, s.seen.trains[s.id].works_in)
    return _waits_at_the_worksite(s) and (work.stage is Stage.ENDED or (work.job_stage == "done" and not work.marked))


WORK_VEHICLE = Procedure(
    "Assumed Possession",
    starts_on=(Sign.TRAIN_ANNOUNCED,),
    only_if=_waits_at_the_worksite,
    steps=[
        _about_its_possession(shunting.AskToAdmit, asked=False),
        _about_its_possession(shunting.Admit, asked=True),
        may("Assumed Possession", driver.ReportBack, when=_has_done_its_work),
    ],
    until=lambda s: not _waits_at_the_worksite(s),
)


def _may_be_laid(s: Situation) -> bool:
    """No train that knows nothing of it is already on its way over it."""
    restriction = restriction_of(s)
    surprised = not restriction.listed and may_move_into(s.seen, restriction.sections)
    return speed_restrictions.is_to_be_laid(s) and not (surprised and not restriction.in_force)


def _unwarned_by_their_cabs(s: Situation) -> list[Subject]:
    """Drivers who set out before its correction, and have no ATC or would come under ETCS too late to slow down."""
    seen, restriction = s.seen, restriction_of(s)
    if not restriction.corrected or restriction.stage is Stage.ENDED:
        return []
    is_at_the_boundary = any(span.track.lies_in(TRANSITION) for span in restriction.path)
    unaware = (seen.trains[number] for number in speed_restrictions.unaware(seen, restriction))
    untold = (one for one in unaware if restriction.id not in one.train.told)
    return trains([one.train.number for one in untold if one.cut_out or is_at_the_boundary])


RESTRICT = Procedure(
    "Assumed Restriction",
    starts_on=(Sign.WORK_DUE, restrictions.RestrictSpeed, bulletins.LayRestriction),
    only_if=lambda s: is_a(SpeedRestriction)(s) and not restriction_of(s).predefined,
    steps=[
        may(
            "Assumed Restriction",
            bulletins.IssueCorrection,
            when=lambda s: not speed_restrictions.is_made_known(s),
            takes=60,
        ),
        may("Assumed Restriction", bulletins.LayRestriction, again=True, when=_may_be_laid, takes=120),
        may("Assumed Restriction", bulletins.TakeUpRestriction, when=speed_restrictions.is_to_be_taken_up, takes=120),
        may(
            "Assumed Restriction",
            restrictions.TellSpeed,
            each=_unwarned_by_their_cabs,
            again=True,
            fill=lambda s: restrictions.TellSpeed(train=s.id, work=s.subject.id),
        ),
        option("Assumed Restriction", restrictions.TellSpeed),
    ],
    until=lambda s: restriction_of(s).stage is Stage.ENDED,
    wakes=lambda s: restriction_of(s).end,
)


REPORT_THE_CUT_OUT = Procedure(
    "Assumed Failure",
    starts_on=(driver.CutOut,),
    steps=[
        may(
            "Assumed Failure",
            link.ReportDefect,
            when=lambda s: not s.did(link.ReportDefect),
            fill=lambda s: link.ReportDefect(train=s.id, lack=Lack.ATC),
            takes=20,
        )
    ],
    until=lambda s: s.did(link.ReportDefect),
)


def is_in_the_wrong_level(s: Situation) -> bool:
    halt = s.cab.footplate and s.cab.footplate.halt
    return bool(halt and halt.kind == "level") and s.cab.at_halt


def awaits_its_start(s: Situation) -> bool:
    return bool(s.cab.footplate and s.cab.footplate.under_etcs and s.cab.footplate.waits_at)


CHANGE_LEVEL = Procedure(
    "Assumed Level",
    starts_on=(Sign.LEVEL_CHANGE_DUE,),
    steps=[
        may("Assumed Level", link.ChangeLevel, again=True, when=is_in_the_wrong_level, takes=50),
        may("Assumed Level", link.PressStart, again=True, when=awaits_its_start, takes=6),
    ],
    until=lambda s: not (is_in_the_wrong_level(s) or awaits_its_start(s)),
)


CHANGE_OF_CURRENT = Procedure(
    "Assumed Current",
    starts_on=(Sign.CURRENT_CHANGE_DUE,),
    steps=[must("Assumed Current", link.ChangeCurrent, takes=3, within=AT_ONCE)],
    until=always,
)


def declining(citation: str, is_barred: Callable[[SignallerView, Possession], object]) -> Step:
    """A request that the book does not allow is turned down at once, before any track is closed for it."""

    def is_due(s: Situation) -> object:
        asked = pending(s, possessions.RequestPossession, possessions.DeclinePossession)
        return asked and possession_of(s).stage is Stage.PLANNED and is_barred(s.seen, possession_of(s))

    return may(citation, possessions.DeclinePossession, again=True, when=is_due, takes=3, within=AT_ONCE)
