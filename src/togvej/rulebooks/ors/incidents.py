"""The chapter Hændelser og nødsituationer, and the emergency brake (PS.871), which can lead there."""

from togvej.operations import terms
from togvej.operations.acts import driver, ici, others, restrictions, signaller
from togvej.operations.acts.base import Act, TrainAct
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Condition, Force, Procedure, Situation, may, must, option, start
from togvej.operations.terms import (
    IN_THE_INFRASTRUCTURE,
    Access,
    Cap,
    Danger,
    Finding,
    Sign,
    Subject,
)
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import (
    all_clear,
    always,
    concerning,
    found,
    lies_beyond_the_border,
    may_move_into,
    trains,
)
from togvej.rulebooks.common.driving import the_load_is_declared
from togvej.rulebooks.common.mishaps import (
    GRAVE,
    NEEDS_SERVICES,
    calling,
    evacuate_only_with_leave,
    examining,
    reporting,
    stopping,
    telling,
    the_driver_leaves_it_alone_too,
    what_is_under_investigation_is_left_alone,
)
from togvej.rulebooks.common.protection import is_protected, protected_before
from togvej.rulebooks.ors.failed_trains import ASSIST, marking, unmarking
from togvej.rulebooks.ors.infrastructure import HANDLE_FAULT
from togvej.rulebooks.ors.protection import STOP_TRAINS, lifting, protecting

NEEDS_CLEARANCE = (Danger.OVERRUN, *GRAVE)
"""Those that may be the driver's error, may have shaken the driver, or may lie with the stock (PS.977)."""

AS_AT_ANY_MISHAP = [
    *cite("ORS PS.732", evacuate_only_with_leave),
    *cite("ORS Def.337", what_is_under_investigation_is_left_alone),
    *cite("ORS Def.338", the_driver_leaves_it_alone_too),
]

the_area_is_secured_first = protected_before("ORS PS.731", signaller.PermitEvacuation)


@clause("ORS PS.977", signaller.OrderProceed, signaller.ReleaseBrake, signaller.UnmarkFailed)
def a_train_in_an_incident_needs_clearance(act: TrainAct, seen: SignallerView) -> Reason | None:
    held = set(seen.desk.concerns.get(terms.train(act.train), ())) & set(NEEDS_CLEARANCE)
    return reason(Why.NOT_CLEARED, train=act.train) if held else None


@clause("ORS PS.734", signaller.UnmarkFailed)
def the_mark_stays_during_an_evacuation(unmark: signaller.UnmarkFailed, seen: SignallerView) -> Reason | None:
    going_on = Access.EVACUATION in seen.desk.concerns.get(terms.train(unmark.train), ())
    return reason(Why.STILL_NEEDED, site=unmark.train) if going_on else None


@clause("ORS PS.730", signaller.PermitEvacuation)
def the_local_conditions_are_met(permit: signaller.PermitEvacuation, seen: SignallerView) -> Reason | None:
    site = terms.train(permit.train)
    wanted = (kind for layer in seen.layers_at(site) for kind in layer.before_evacuation)
    return next(
        (reason(Why.OUT_OF_ORDER, act=kind.name) for kind in wanted if not seen.desk.serial_of(kind, site)), None
    )


@clause("ORS PS.2401", signaller.CallServices)
def the_services_hear_of_dangerous_goods(call: signaller.CallServices, seen: SignallerView) -> Reason | None:
    form = seen.desk.latest(ici.RequestRun, terms.train(call.train or ""))
    return reason(Why.LOAD_UNDECLARED, train=call.train or "") if form and form.goods and not call.goods else None


from_the_driver_too = clause("ORS PS.2402", driver.ReportServicesCalled)(the_load_is_declared)


def _next_alert(s: Situation) -> Act | None:
    logged = (entry.what for entry in s.seen.desk.log if entry.subject == s.subject and entry.time >= s.case.opened)
    parties = [party for layer in s.seen.layers_at(s.subject) for party in layer.alerts]
    told = {act.party.casefold() for act in logged if isinstance(act, signaller.AlertParty)} if parties else ()
    return next(
        (signaller.AlertParty(**s.site, party=party) for party in parties if party.casefold() not in told), None
    )


def _may_be_cleared(s: Situation) -> bool:
    """After an impact the train must first have been examined, and after a derailment be fit to run."""
    if s.subject.kind != "train" or not concerning(*NEEDS_CLEARANCE)(s) or not s.seen.stands(s.id):
        return False
    if concerning(Danger.DERAILMENT)(s):
        return _is_fit(s)
    return not concerning(Danger.PERSON_STRUCK)(s) or s.did(driver.ReportFinding)


def _is_fit(s: Situation) -> bool:
    return bool(found(Finding.CURED, Finding.LIMITED)(s))


CALL_SERVICES = Procedure(
    "ORS PS.712",
    starts_on=(driver.ReportServicesCalled, signaller.CallServices),
    steps=[
        must(
            "ORS PS.715",
            signaller.CallServices,
            when=lambda s: concerning(*NEEDS_SERVICES)(s) and not s.did(driver.ReportServicesCalled),
            takes=20,
            within=AT_ONCE,
        ),
        option("ORS PS.716", driver.ReportServicesCalled),
        must("ORS PS.718", signaller.InformCoordination, after=(signaller.CallServices,)),
        must("ORS PS.718", signaller.InformCoordination, after=(driver.ReportServicesCalled,)),
        may(
            "ORS PS.966",
            others.RequestAccess,
            after=(signaller.InformCoordination,),
            when=lambda s: (
                s.did(signaller.CallServices, driver.ReportServicesCalled)
                and concerning(*NEEDS_SERVICES)(s)
                and not s.did(others.RequestAccess)
            ),
            takes=300,
        ),
    ],
    until=always,
)

REPORT_INCIDENT = Procedure(
    "ORS PS.970",
    starts_on=(others.ReportIncident, driver.EmergencyCall),
    steps=[
        option("ORS PS.974", others.ReportIncident),
        must("ORS CS.62", signaller.PassOn, when=lies_beyond_the_border, takes=15),
        start("ORS PS.976", STOP_TRAINS, when=concerning(*Danger)),
        start("ORS PS.976", CALL_SERVICES, when=concerning(*NEEDS_SERVICES)),
        start(
            "ORS PS.978",
            HANDLE_FAULT,
            when=lambda s: s.subject.kind == "place" and concerning(*IN_THE_INFRASTRUCTURE)(s),
        ),
        must("ORS PS.975", signaller.FileIncident, takes=60, within=1800),
        may("ORS PS.977", signaller.RequestClearance, when=_may_be_cleared, takes=20),
        may("ORS PS.977", others.ClearTrain, after=(signaller.RequestClearance,), takes=120),
    ],
    until=lambda s: not concerning(*NEEDS_CLEARANCE)(s),
)

HANDLE_EMERGENCY_CALL = Procedure(
    "ORS PS.737",
    starts_on=(driver.EmergencyCall,),
    steps=[
        must(
            "ORS PS.742",
            driver.SlowDown,
            each=lambda s: trains(s.seen.desk.listeners.get(s.subject, [])),
            takes=2,
            within=AT_ONCE,
        ),
        start("ORS PS.743", STOP_TRAINS),
        start("ORS PS.744", CALL_SERVICES, when=concerning(*NEEDS_SERVICES)),
        must("ORS PS.745", signaller.InformCoordination, takes=30),
        must("ORS PS.746", signaller.AlertParty, again=True, when=_next_alert, fill=_next_alert, takes=20),
        may(
            "ORS PS.743",
            signaller.EndEmergency,
            after=(signaller.InformCoordination,),
            when=lambda s: s.subject in s.seen.desk.listeners and (all_clear(s) or is_protected(s)),
            takes=60,
        ),
    ],
    until=lambda s: s.subject not in s.seen.desk.listeners,
)

OBSERVE = Procedure(
    "ORS PS.827",
    starts_on=(Sign.SIGHTING, signaller.AskToObserve),
    steps=[
        option("ORS PS.831", signaller.AskToObserve),
        must("ORS PS.832", driver.ReportBack, after=(signaller.AskToObserve,), when=lambda s: not s.cab.observing),
        must(
            "ORS Def.355",
            driver.SoundHorn,
            when=lambda s: Cap.NO_HORN not in s.cab.caps and any(sight.what is Danger.PERSON for sight in s.cab.sights),
            takes=1,
            within=AT_ONCE,
        ),
        stopping("ORS PS.833", Danger.PERSON, Danger.OBSTACLE, Danger.TORN_WIRE),
        calling("ORS Def.641", driver.ReportObservation, Danger.TORN_WIRE, takes=10),
        calling("ORS PS.833", driver.ReportObservation, Danger.OBSTACLE, takes=15),
        calling("ORS PS.834", driver.EmergencyCall, Danger.PERSON, takes=5),
        calling("ORS PS.835", driver.ReportObservation, Danger.TRACK_DEFECT, takes=15),
    ],
    until=lambda s: not s.cab.observing,
)


def _damaged_track(s: Situation) -> list[Subject]:
    report = s.seen.desk.latest(driver.ReportObservation, s.subject)
    return [site for site in s.seen.subjects_of(report)[:1] if site.kind == "place"] if report else []


def _is_cleared(s: Situation) -> bool:
    return not concerning(*NEEDS_CLEARANCE)(s)


STRUCK_OR_DERAILED = Procedure(
    "ORS PS.677",
    starts_on=(Sign.IMPACT, driver.EmergencyCall),
    only_if=lambda s: not s.did(driver.EmergencyCall) or concerning(Danger.IMPACT, *GRAVE)(s),
    steps=[
        stopping("ORS PS.681", Danger.IMPACT, *GRAVE),
        calling("ORS PS.681", driver.EmergencyCall, Danger.IMPACT, Danger.DERAILMENT, takes=5),
        calling("ORS PS.683", driver.EmergencyCall, Danger.PERSON_STRUCK, takes=5),
        marking("ORS PS.685", driver.EmergencyCall, only=concerning(*GRAVE)),
        reporting("ORS PS.686"),
        marking("ORS Def.326", driver.ReportFault, only=_is_cleared, force=Force.MAY),
        examining("ORS PS.688"),
        telling("ORS PS.689", Finding.CURED),
        telling("ORS PS.690", Finding.LIMITED, Finding.CUT_OUT, Finding.DEFECTIVE),
        telling("ORS PS.691", Finding.IMMOBILE),
        start("ORS PS.692", HANDLE_FAULT, each=_damaged_track, after=(driver.ReportObservation,)),
        *unmarking("ORS PS.693", "ORS PS.694", only=_is_cleared),
        start("ORS PS.695", ASSIST, after=(driver.ReportFinding,), when=found(Finding.IMMOBILE)),
        option("ORS PS.696", signaller.AskToObserve),
    ],
    until=lambda s: _is_fit(s) and _is_cleared(s) and not s.seen.trains[s.id].marked,
)

_evacuating: Condition = concerning(Access.EVACUATION)

EVACUATE = Procedure(
    "ORS PS.721",
    starts_on=(Sign.SMOKE, driver.RequestEvacuation),
    steps=[
        stopping("ORS PS.833", Danger.FIRE),
        calling("ORS PS.741", driver.EmergencyCall, Danger.FIRE, takes=5),
        must("ORS PS.725", driver.RequestEvacuation, when=lambda s: s.cab.stands, takes=20),
        marking("ORS PS.727", driver.RequestEvacuation),
        *protecting("ORS PS.727", _evacuating),
        may("ORS PS.731", signaller.PermitEvacuation, when=lambda s: _evacuating(s) and is_protected(s), takes=15),
        must("ORS PS.731", signaller.InformCoordination, after=(signaller.PermitEvacuation,)),
        must("ORS PS.732", driver.Evacuate, after=(signaller.PermitEvacuation,), takes=20),
        must("ORS PS.733", driver.ReportEvacuated, after=(driver.Evacuate,), takes=480, within=1800),
        may(
            "ORS PS.734",
            signaller.UnmarkFailed,
            after=(driver.ReportEvacuated,),
            when=lambda s: s.seen.trains[s.id].marked and all_clear(s) and s.id not in s.seen.desk.failed,
        ),
        may("ORS PS.734", signaller.InformCoordination, after=(driver.ReportEvacuated,)),
        *lifting("ORS PS.734"),
    ],
    until=lambda s: s.did(driver.ReportEvacuated) and all_clear(s),
)


def _overran(s: Situation) -> object:
    return concerning(Danger.OVERRUN)(s)


def others_approach(s: Situation) -> bool:
    return bool(_overran(s)) and any(train != s.id for train in may_move_into(s.seen, s.seen.area(s.subject)))


def _may_release(s: Situation) -> bool:
    shown = s.seen.trains[s.id]
    return shown.emergency_brake and not shown.stop_order and (shown.train.reports or shown.cut_out) and all_clear(s)


EMERGENCY_BRAKE = Procedure(
    "ORS PS.871",
    starts_on=(Sign.EMERGENCY_BRAKE,),
    steps=[
        must("ORS PS.876", driver.ReportBrake, when=lambda s: s.cab.emergency_brake, takes=15),
        start("ORS PS.875", STOP_TRAINS, when=others_approach),
        start("ORS PS.2293", REPORT_INCIDENT, after=(driver.ReportBrake,), when=_overran),
        may("ORS PS.879", signaller.ReleaseBrake, after=(driver.ReportBrake,), when=_may_release, takes=15),
    ],
    until=lambda s: not s.seen.trains[s.id].emergency_brake,
)

INVESTIGATE = Procedure(
    "ORS Def.335",
    starts_on=(others.OpenInvestigation,),
    steps=[may("ORS Def.337", others.CloseInvestigation, takes=1200)],
    until=lambda s: s.subject not in s.seen.desk.sealed,
)

DANGER_SIGNAL = Procedure(
    "ORS CS.131",
    starts_on=(others.GiveDangerSignal,),
    steps=[
        option("ORS CS.132", others.GiveDangerSignal),
        must("ORS CS.134", driver.StopTrain, takes=1, within=AT_ONCE),
        # The book does not say what follows the stop, so nobody is blamed for leaving these.
        may("ORS CS.134", restrictions.ReportStopped, when=lambda s: s.cab.stands, takes=15),
        may(
            "ORS Def.250",
            signaller.PermitOnward,
            after=(restrictions.ReportStopped,),
            when=lambda s: s.id in s.seen.desk.halted,
            takes=60,
        ),
    ],
    until=lambda s: s.id not in s.seen.desk.halted,
)
