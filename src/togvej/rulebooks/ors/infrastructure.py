"""Faults in the infrastructure, from the first report to the end of the repair."""

from togvej.operations.acts import driver, others, restrictions, signaller
from togvej.operations.acts.base import Act
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Procedure, Situation, may, must, start
from togvej.operations.terms import IN_THE_INFRASTRUCTURE, Cap, Danger, Sign, Subject
from togvej.operations.works import SpeedRestriction
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import all_clear, always, concerning, works
from togvej.rulebooks.common.protection import is_protected, protected_before
from togvej.rulebooks.common.repairs import (
    ASSESSED_MARGIN,
    disturbed,
    known_empty,
    left_clamped,
    left_speed,
    needs_protection,
    only_a_section_known_to_be_empty_is_reset,
    work_that_lessens_safety_needs_leave,
    worth_asking,
)
from togvej.rulebooks.ors.protection import STOP_TRAINS, lifting, protecting
from togvej.rulebooks.ors.speed_restrictions import REMOVE, UNASSESSED_MARGIN, answers_the_report
from togvej.units import KMH

AS_AT_ANY_REPAIR = [
    *cite("ORS PS.350", only_a_section_known_to_be_empty_is_reset),
    *cite("ORS PS.337", work_that_lessens_safety_needs_leave),
]

the_site_is_protected_first = protected_before("ORS PS.338", signaller.PermitRepair)


@clause("ORS PS.978", others.ConfirmSafe)
def the_coordinator_has_grounds_to_call_it_safe(word: others.ConfirmSafe, seen: SignallerView) -> Reason | None:
    """A technician has been there since it was reported or, for a track defect alone, the speed is restricted."""
    site, serial = seen.subjects_of(word)[0], seen.desk.serial_of
    dangers = set(seen.desk.concerns.get(site, ())) & IN_THE_INFRASTRUCTURE
    slowed = dangers == {Danger.TRACK_DEFECT} and any(
        answers_the_report(one, seen) for one in _restrictions_for(seen, site)
    )
    before = (others.ReportOnSite, others.ReportIncident, driver.ReportObservation)
    visited = serial(others.ReportRepair, site) > max(serial(kind, site) for kind in before)
    return reason(Why.AREA_UNSAFE, site=site.id) if dangers and not (slowed or visited) else None


_reported = concerning(*IN_THE_INFRASTRUCTURE)


def _alarm(s: Situation) -> bool:
    return s.seen.is_undetected(s.id) or disturbed(s)


def _restrictions_for(seen: SignallerView, site: Subject) -> list[SpeedRestriction]:
    return [one for one in seen.desk.all(SpeedRestriction) if one.site == site and one.in_force]


def _restricted(s: Situation) -> bool:
    return bool(_restrictions_for(s.seen, s.subject))


def _restriction(s: Situation) -> Act:
    spot, assessed = s.seen.desk.spots.get(s.subject), s.seen.desk.assessed_speeds.get(s.subject)
    where = {"at": spot} if spot else s.site
    if assessed:
        return restrictions.RestrictSpeed(**where, speed=assessed, margin=ASSESSED_MARGIN)
    speed = s.seen.rules.speed(Cap.UNEXPECTED_RESTRICTION, s.seen.now, s.seen.tracks_of(s.subject))
    return restrictions.RestrictSpeed(**where, speed=round(speed / KMH, 3), margin=UNASSESSED_MARGIN)


def _may_resume(s: Situation) -> bool:
    slowed = _restricted(s) and not concerning(*IN_THE_INFRASTRUCTURE - {Danger.TRACK_DEFECT})(s)
    return bool(_reported(s)) and (slowed or s.did(others.ReportRepair))


CHANGE_CONDITIONS = Procedure(
    "ORS PS.785",
    steps=[
        must("ORS PS.788", others.ConsultSignaller, takes=20),
        must("ORS PS.789", signaller.InformCoordination, after=(others.ConsultSignaller,)),
        must("ORS PS.789", signaller.WriteLog, after=(others.ConsultSignaller,)),
        must(
            "ORS PS.790",
            restrictions.RestrictSpeed,
            after=(others.ConsultSignaller,),
            fill=_restriction,
        ),
    ],
    until=always,
)

REPAIR = Procedure(
    "ORS PS.334",
    starts_on=(others.CallTechnician,),
    steps=[
        may("ORS PS.337", others.ReportOnSite, takes=1200),
        *protecting("ORS PS.338", needs_protection),
        must("ORS PS.338", signaller.WriteLog, after=(signaller.PermitRepair,), fill=lambda s: _entry(s)),
        may("ORS PS.338", signaller.PermitRepair, when=lambda s: needs_protection(s) and is_protected(s), takes=15),
        may("ORS PS.337", others.StartRepair, after=(others.ReportOnSite,)),
        must("ORS PS.339", others.ReportRepair, after=(others.StartRepair,), takes=480, within=3600),
        must("ORS PS.341", signaller.WriteLog, after=(others.ReportRepair,)),
        may(
            "ORS PS.341",
            signaller.UnlockPoints,
            after=(others.ReportRepair,),
            when=lambda s: s.seen.is_locked(s.id) and not s.seen.is_undetected(s.id),
            takes=5,
        ),
        must(
            "ORS Def.122",
            signaller.LockPoints,
            after=(others.ReportRepair,),
            when=lambda s: left_clamped(s) and not s.seen.is_locked(s.id),
        ),
        start("ORS PS.330", CHANGE_CONDITIONS, after=(others.ReportRepair,), when=left_speed),
        start(
            "ORS PS.341",
            REMOVE,
            after=(others.ReportRepair,),
            each=lambda s: works([] if left_speed(s) else _restrictions_for(s.seen, s.subject)),
        ),
        must(
            "ORS PS.340",
            others.CallTechnician,
            after=(others.ReportRepair,),
            when=lambda s: left_speed(s) or left_clamped(s),
            takes=180,
        ),
        *lifting("ORS PS.341"),
    ],
    until=lambda s: s.did(others.ReportRepair) and all_clear(s),
)


def _entry(s: Situation) -> Act:
    """A new entry must not hide that the points are barred."""
    return signaller.WriteLog(**s.site, bars=bool(concerning(Danger.TRAILED_POINTS)(s)))


HANDLE_FAULT = Procedure(
    "ORS PS.323",
    starts_on=(Sign.POINTS_UNDETECTED, driver.ReportObservation, signaller.InformMaintenance),
    only_if=lambda s: s.subject.kind == "place" and (_alarm(s) or _reported(s) or s.did(signaller.InformMaintenance)),
    steps=[
        start("ORS PS.327", STOP_TRAINS, when=concerning(Danger.TRACK_DEFECT)),
        start("ORS PS.328", STOP_TRAINS, when=_reported),
        must("ORS PS.327", signaller.InformMaintenance, when=_reported, takes=20),
        must(
            "ORS PS.326",
            others.ConsultSignaller,
            when=lambda s: _alarm(s) or s.did(signaller.InformMaintenance),
            takes=30,
        ),
        must(
            "ORS PS.329",
            restrictions.RestrictSpeed,
            after=(others.ConsultSignaller,),
            when=concerning(Danger.TRACK_DEFECT),
            fill=_restriction,
        ),
        must("ORS PS.331", others.CallTechnician, after=(others.ConsultSignaller,), takes=30),
        may("ORS PS.978", others.ConfirmSafe, again=True, when=_may_resume, takes=20),
    ],
    until=lambda s: not _reported(s) and (not _alarm(s) or s.did(others.ReportRepair)),
)

RESET_AXLE_COUNTER = Procedure(
    "ORS PS.344",
    starts_on=(Sign.SECTION_DISTURBED,),
    steps=[
        must("ORS PS.348", others.ConsultSignaller, when=disturbed, takes=20),
        must(
            "ORS PS.349",
            signaller.EstablishOccupancy,
            after=(others.ConsultSignaller,),
            again=True,
            when=lambda s: disturbed(s) and not known_empty(s) and worth_asking(s),
            takes=45,
        ),
        may("ORS PS.350", signaller.ResetAxleCounter, when=lambda s: disturbed(s) and known_empty(s)),
        start("ORS PS.326", HANDLE_FAULT, after=(signaller.ResetAxleCounter,), when=disturbed),
    ],
    until=lambda s: not disturbed(s),
)


SLIPPERY_RAIL = Procedure(
    "ORS PS.639",
    starts_on=(Sign.WHEEL_SLIP,),
    steps=[
        may("ORS PS.644", others.SetBrakingValue, takes=15),
        may(
            "ORS PS.644",
            others.SetBrakingValue,
            again=True,
            when=lambda s: (
                s.id not in s.seen.desk.slipping and (value := s.latest(others.SetBrakingValue)) and value.level
            ),
            fill=lambda s: others.SetBrakingValue(**s.site, level=0),
            takes=60,
        ),
    ],
    until=lambda s: s.id not in s.seen.desk.slipping,
)

TRAILED_POINTS_SEEN = Procedure(
    "ORS PS.376",
    starts_on=(Sign.POINTS_TRAILED,),
    steps=[
        must("ORS PS.379", driver.StopTrain, takes=1, within=AT_ONCE),
        must("ORS PS.379", driver.ReportObservation, takes=15, within=AT_ONCE),
    ],
    until=always,
)

TRAILED_POINTS_REPORTED = Procedure(
    "ORS PS.376",
    starts_on=(driver.ReportObservation, driver.EmergencyCall, others.ReportIncident),
    only_if=concerning(Danger.TRAILED_POINTS),
    steps=[
        start("ORS PS.381", STOP_TRAINS),
        start("ORS PS.382", HANDLE_FAULT, when=is_protected),
        must("ORS PS.383", signaller.WriteLog, fill=_entry, takes=20),
    ],
    until=lambda s: not concerning(Danger.TRAILED_POINTS)(s),
)
