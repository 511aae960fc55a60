"""Closing the track without a works leader (27.1 and 27.2), accidents, and evacuation (28)."""

from togvej.layout.paths import distance_along
from togvej.operations import sites, terms
from togvej.operations.acts import (
    centre,
    driver,
    others,
    restrictions,
    roads,
    signaller,
    traction,
    trams,
)
from togvej.operations.acts.base import TrainAct
from togvej.operations.judge import Rule, cite, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Condition, Procedure, Situation, Step, may, must, option
from togvej.operations.terms import IN_THE_INFRASTRUCTURE, ON_A_TRAIN, Access, Danger, Finding, Restraint, Sign, Subject
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import all_clear, always, bars, concerning, in_danger, only_after, trains
from togvej.rulebooks.common.driving import stays_for
from togvej.rulebooks.common.mishaps import (
    GRAVE,
    NEEDS_SERVICES,
    calling,
    stopping,
    the_driver_leaves_it_alone_too,
    what_is_under_investigation_is_left_alone,
)
from togvej.rulebooks.common.protection import a_halted_train_waits_until_all_is_safe, kept_while
from togvej.rulebooks.tsf.hindering import (
    approaching,
    is_open,
    is_protected,
    lifting,
    protected_before,
    protecting,
    stays_hindered,
)
from togvej.rulebooks.tsf.overhead_line import nobody_goes_in_before_it_is_earthed
from togvej.rulebooks.tsf.vehicles import looking_into_it, stays_while


def _with_people_out(seen: SignallerView) -> list[Subject]:
    return [site for site, concerns in seen.desk.concerns.items() if any(isinstance(one, Access) for one in concerns)]


def _its_order_leads_to_nobody(act: signaller.ReleaseBrake, seen: SignallerView) -> Reason | None:
    """A braked train counts as held when people are let out. One on an order keeps that when it is released."""
    sites_ahead = (site for site in _with_people_out(seen) if act.train in seen.routed_into(seen.area(site)))
    barred = (site for site in sites_ahead if seen.trains[act.train].on_order and bars(seen, site, act.train))
    return next((reason(Why.AREA_UNSAFE, site=site.id) for site in barred), None)


CLOSING = [
    *cite("TSF 27.2.4", Rule((signaller.ReleaseBrake,), _its_order_leads_to_nobody)),
    stays_hindered("TSF 27.2.4", _with_people_out),
    protected_before("TSF 27.2.2", signaller.ConfirmProtection),
    protected_before("TSF 28.7.2", signaller.PermitEvacuation),
    only_after("TSF 28.7.2", signaller.PermitEvacuation, centre.InformInvestigator),
    only_after("TSF 27.2", others.EnterTrack, signaller.ConfirmProtection, since=others.ReleaseProtection),
    only_after("TSF 27.2", others.EnterTrack, signaller.ConfirmProtection, since=centre.PresumeClear),
    kept_while("TSF 27.2.4", Why.STILL_NEEDED, Access.STAFF, Access.REPAIR, Access.EVACUATION),
    kept_while("TSF 27.2.4", Why.NOT_CONFIRMED_SAFE, *sorted(IN_THE_INFRASTRUCTURE)),
    kept_while("TSF 28.3.2", Why.AREA_UNSAFE, Access.SERVICES, Danger.PERSON, Danger.FIRE, *sorted(ON_A_TRAIN)),
    *cite("TSF 28.3.2", a_halted_train_waits_until_all_is_safe),
    *cite(
        "TSF 28.5.2",
        Rule(
            (
                *(signaller.MovePoints, signaller.ResetAxleCounter),
                *(signaller.ReleaseBrake, signaller.OrderProceed, signaller.PermitOnward),
            ),
            what_is_under_investigation_is_left_alone.check,
        ),
    ),
    *cite("TSF 28.5", the_driver_leaves_it_alone_too),
    stays_for("TSF 28.3.1", Why.AWAITS_WORD, Restraint.DANGER, Restraint.EVACUATING),
]


@clause("TSF 28.5.2", signaller.SetRoute)
def no_route_is_set_over_sealed_points(act: signaller.SetRoute, seen: SignallerView) -> Reason | None:
    on_the_way = (points.id for route in seen.routes_of(act) for points, _ in route.settings())
    sealed = (points for points in on_the_way if terms.place(points) in seen.desk.sealed)
    return next((reason(Why.UNDER_INVESTIGATION, site=points) for points in sealed), None)


def _is_held_for_the_centre(cab: Cab) -> bool:
    return bool(cab.footplate and cab.footplate.ends_at_next_station == "held")


TOLD_TO_STOP = [
    stays_while(
        "TSF 27.1.1",
        Why.AWAITS_WORD,
        lambda cab: Restraint.TOLD_TO_STOP in cab.restraints and not _is_held_for_the_centre(cab),
    ),
    stays_while("TSF 28.6.2", Why.AWAITS_WORD, _is_held_for_the_centre),
]


@clause("TSF 28.5.3", signaller.OrderProceed, signaller.ReleaseBrake, signaller.PermitOnward)
def stock_from_an_accident_is_passed_first(act: TrainAct, seen: SignallerView) -> Reason | None:
    held = not set(seen.desk.concerns.get(terms.train(act.train), ())).isdisjoint(GRAVE)
    return reason(Why.NOT_CLEARED, train=act.train) if held else None


@clause("TSF 28.7", driver.Evacuate)
def evacuate_with_leave_unless_life_is_at_risk(_: driver.Evacuate, cab: Cab) -> Reason | None:
    return None if cab.may_evacuate or cab.at_platform or "fire" in cab.faults else reason(Why.NO_LEAVE)


def _is_an_accident(s: Situation) -> object:
    return concerning(*NEEDS_SERVICES, Danger.IMPACT)(s)


def _stopping_trains(citation: str, when: Condition) -> list[Step]:
    return [
        must(citation, signaller.OrderStop, each=approaching, again=True, when=when, takes=4, within=AT_ONCE),
        must(citation, signaller.BlockArea, again=True, when=lambda s: when(s) and is_open(s), takes=3, within=AT_ONCE),
    ]


def _track_under_it(s: Situation) -> list[Subject]:
    derailed = s.subject.kind == "train" and concerning(Danger.DERAILMENT)(s)
    return [terms.place(s.seen.trains[s.id].train.way.occupied[-1].id)] if derailed else []


def _may_be_released(s: Situation) -> bool:
    """After a derailment the train must be fit to run, and after any accident the services must have finished."""
    if s.subject.kind != "train" or not concerning(Danger.OVERRUN, *GRAVE)(s) or not s.seen.stands(s.id):
        return False
    report = s.latest(driver.ReportFinding)
    borne = (Finding.CURED, Finding.LIMITED, *([Finding.CUT_OUT] if s.seen.trains[s.id].cut_out else []))
    fit = not concerning(Danger.DERAILMENT)(s) or bool(report and report.finding in borne)
    return fit and (not concerning(*GRAVE)(s) or s.did(others.ReleaseAccess))


def _cannot_reach_the_centre(s: Situation) -> object:
    return s.seen.desk.centre == "empty" and s.subject.kind == "train" and concerning(*NEEDS_SERVICES)(s)


def _have_not_come(s: Situation) -> bool:
    return not s.did(others.RequestAccess)


DANGER = Procedure(
    "TSF 27.1",
    starts_on=(
        driver.ReportObservation,
        driver.EmergencyCall,
        others.ReportIncident,
        driver.ReportBrake,
        traction.ReportPowerOff,
    ),
    only_if=in_danger,
    steps=[
        *_stopping_trains("TSF 28.2", _is_an_accident),
        *_stopping_trains("TSF 27.1.1", lambda s: in_danger(s) and not _is_an_accident(s)),
        must("TSF 28.2", signaller.CallServices, when=concerning(*NEEDS_SERVICES), takes=20, within=AT_ONCE),
        must(
            "TSF 27.1.1",
            signaller.InformMaintenance,
            when=lambda s: s.subject.kind == "place" and concerning(*IN_THE_INFRASTRUCTURE)(s),
            takes=20,
        ),
        must("TSF 28.5.1", signaller.InformMaintenance, each=_track_under_it, takes=20),
        must("TSF 28.4.2", centre.InformInvestigator, when=lambda s: s.subject.kind != "work", takes=20),
        must("TSF 28.4", signaller.FileIncident, when=lambda s: s.subject.kind != "work", takes=60, within=1800),
        may("TSF 28.3", others.RequestAccess, after=(signaller.CallServices,), when=_have_not_come, takes=300),
        may("TSF 28.5.3", trams.ReleaseStock, after=(centre.InformInvestigator,), when=_may_be_released, takes=300),
        may("TSF 28.6.2", driver.ReportServicesCalled, when=_cannot_reach_the_centre, takes=30),
        may("TSF 28.3", others.RequestAccess, after=(driver.ReportServicesCalled,), when=_have_not_come, takes=300),
        option("TSF 28.1", driver.ReportServicesCalled),
        option("TSF 28.5", others.OpenInvestigation),
        option("TSF 6", others.GiveDangerSignal),
        *lifting("TSF 28.3.2"),
    ],
    until=all_clear,
)

STOP_AT_ONCE = Procedure(
    "TSF 27.1",
    starts_on=(signaller.OrderStop, others.GiveDangerSignal),
    steps=[
        must("TSF 27.1.1", driver.StopTrain, after=(signaller.OrderStop,), takes=1, within=AT_ONCE),
        must("TSF 6", driver.StopTrain, after=(others.GiveDangerSignal,), takes=1, within=AT_ONCE),
        may(
            "TSF 27.3.1",
            restrictions.ReportStopped,
            after=(others.GiveDangerSignal,),
            when=lambda s: s.cab.stands,
            takes=15,
        ),
        may("TSF 27.2.4", signaller.PermitOnward, after=(restrictions.ReportStopped,), takes=60),
    ],
    until=lambda s: s.did(driver.StopTrain) and (not s.did(others.GiveDangerSignal) or s.id not in s.seen.desk.halted),
)


def _sees(*dangers: Danger) -> Condition:
    return lambda s: any(sight.what in dangers for sight in s.cab.sights)


KEEP_A_LOOKOUT = Procedure(
    "TSF 8.6.2",
    starts_on=(Sign.SIGHTING,),
    steps=[
        must(
            "TSF 10.2.2",
            driver.SoundHorn,
            when=lambda s: _sees(Danger.PERSON, Danger.TORN_WIRE)(s) and "horn" not in s.cab.faults,
            takes=1,
            within=AT_ONCE,
        ),
        option("TSF 5.4", roads.RingBell),
        stopping("TSF 27.1", Danger.PERSON, Danger.OBSTACLE),
        stopping("TSF 15.5.9", Danger.TORN_WIRE),
        must("TSF 15.5.9", traction.LowerPantographs, when=_sees(Danger.TORN_WIRE), takes=2, within=AT_ONCE),
        calling("TSF 15.5.13", driver.ReportObservation, Danger.TORN_WIRE, takes=10),
        calling("TSF 27.1", driver.ReportObservation, Danger.OBSTACLE, takes=15),
        calling("TSF 27.1", driver.EmergencyCall, Danger.PERSON, takes=5),
        calling("TSF 8.6.2", driver.ReportObservation, Danger.TRACK_DEFECT, takes=15),
    ],
    until=always,
)

STRUCK_OR_DERAILED = Procedure(
    "TSF 28.1",
    starts_on=(Sign.IMPACT,),
    steps=[
        stopping("TSF 28.3.1", Danger.IMPACT, *GRAVE),
        calling("TSF 28.1", driver.EmergencyCall, Danger.IMPACT, *GRAVE, takes=5),
        must("TSF 28.3.1", traction.LowerPantographs, when=_sees(Danger.PERSON_STRUCK), takes=3, within=AT_ONCE),
        *looking_into_it("TSF 28.1"),
    ],
    until=lambda s: s.did(driver.ReportFinding) and s.id not in s.seen.desk.failed,
)

GO_ON = Procedure(
    "TSF 15.4.3",
    starts_on=(signaller.PermitOnward,),
    only_if=lambda s: s.cab.stock.electric and not s.cab.pantographs_up,
    steps=[may("TSF 15.4.3", traction.RaisePantographs, takes=15)],
    until=always,
)

SERVICES = Procedure(
    "TSF 28.3",
    starts_on=(others.RequestAccess,),
    steps=[
        *protecting("TSF 28.2", concerning(Access.SERVICES)),
        may("TSF 28.3", signaller.ConfirmProtection, when=is_protected),
        may("TSF 28.3.2", others.ReleaseAccess, after=(signaller.ConfirmProtection,), takes=600),
        *lifting("TSF 28.3.2"),
    ],
    until=all_clear,
)

INVESTIGATE = Procedure(
    "TSF 28.5",
    starts_on=(others.OpenInvestigation,),
    steps=[may("TSF 8.1", others.CloseInvestigation, takes=1200)],
    until=lambda s: s.subject not in s.seen.desk.sealed,
)

_for_staff = concerning(Access.STAFF)


def _is_safe_to_enter(s: Situation) -> bool:
    unearthed = nobody_goes_in_before_it_is_earthed.check(signaller.ConfirmProtection(**s.site), s.seen)
    return is_protected(s) and not unearthed


def _first_to_come(seen: SignallerView, site: Subject) -> list[str]:
    ground = sites.ground_of(site, seen.layout)
    return sorted(seen.heading_for(ground), key=lambda train: distance_along(seen.path_ahead(train), ground) or 0.0)[:1]


def _is_to_look(seen: SignallerView, train: str) -> bool:
    footplate = seen.trains[train].footplate
    return bool(footplate and footplate.look_at)


def _nobody_will_look_first(seen: SignallerView, site: Subject) -> bool:
    if seen.desk.is_newer(centre.PresumeClear, trams.OrderStopAndLook, site):
        return True
    order = seen.desk.latest(trams.OrderStopAndLook, site)
    if not (order and seen.desk.serial_of(centre.PresumeClear, site) and _is_to_look(seen, order.train)):
        return False
    return not all(_is_to_look(seen, train) for train in _first_to_come(seen, site))


def _is_unproven(s: Situation) -> bool:
    return s.did(centre.PresumeClear) and _nobody_will_look_first(s.seen, s.subject)


def _to_be_told(s: Situation) -> list[Subject]:
    return trains(_first_to_come(s.seen, s.subject) if s.subject.kind == "place" and _is_unproven(s) else [])


@clause("TSF 27.2.6", signaller.UnblockArea)
def the_first_driver_is_told_to_look(act: signaller.UnblockArea, seen: SignallerView) -> Reason | None:
    unproven = _nobody_will_look_first(seen, seen.subjects_of(act)[0])
    return reason(Why.OUT_OF_ORDER, act=trams.OrderStopAndLook.name) if unproven else None


CLOSE_ON_REQUEST = Procedure(
    "TSF 27.2",
    starts_on=(others.RequestProtection,),
    steps=[
        option("TSF 27.2.1", signaller.RefuseProtection),
        *protecting("TSF 27.2.2", _for_staff),
        must("TSF 27.2.2", signaller.WriteLog, when=_for_staff),
        must("TSF 27.2.2", signaller.ConfirmProtection, when=lambda s: _for_staff(s) and _is_safe_to_enter(s)),
        may("TSF 27.2", others.EnterTrack, after=(signaller.ConfirmProtection,), when=_for_staff),
        may("TSF 27.2.4", others.ReleaseProtection, after=(others.EnterTrack,), when=_for_staff, takes=300),
        option("TSF 27.2.6", centre.PresumeClear),
        must(
            "TSF 27.2.6",
            trams.OrderStopAndLook,
            each=_to_be_told,
            fill=lambda s: trams.OrderStopAndLook(train=s.id, section=s.subject.id),
        ),
        *lifting("TSF 27.2.4", lambda s: not _is_unproven(s)),
    ],
    until=lambda s: all_clear(s) and not _is_unproven(s),
)


def _has_looked(s: Situation) -> bool:
    footplate = s.cab.footplate
    return bool(footplate and footplate.halt and footplate.halt.kind == "look") and s.cab.at_halt


STOP_AND_LOOK = Procedure(
    "TSF 27.2",
    starts_on=(trams.OrderStopAndLook,),
    steps=[
        must(
            "TSF 27.2.6",
            driver.ReportBack,
            each=lambda s: trains([order.train] if (order := s.latest(trams.OrderStopAndLook)) else []),
            when=_has_looked,
            takes=45,
        )
    ],
    until=lambda s: (
        (order := s.latest(trams.OrderStopAndLook))
        and s.seen.desk.is_newer(driver.ReportBack, trams.OrderStopAndLook, terms.train(order.train))
    ),
)

_evacuating = concerning(Access.EVACUATION)


def _needs_leave(s: Situation) -> bool:
    return not (s.cab.at_platform or s.did(driver.Evacuate))


EVACUATE = Procedure(
    "TSF 28.7",
    starts_on=(Sign.SMOKE, driver.RequestEvacuation),
    steps=[
        stopping("TSF 28.3.1", Danger.FIRE),
        calling("TSF 28.1", driver.EmergencyCall, Danger.FIRE, takes=5),
        must(
            "TSF 28.7.1",
            driver.RequestEvacuation,
            when=lambda s: s.cab.stands and _needs_leave(s),
            unless=(driver.Evacuate,),
            takes=20,
        ),
        may("TSF 28.7.1", driver.RequestEvacuation, when=lambda s: s.cab.stands and not _needs_leave(s), takes=20),
        *protecting("TSF 28.7.2", _evacuating),
        must("TSF 28.7.2", centre.InformInvestigator, when=_evacuating),
        may("TSF 28.7.2", signaller.PermitEvacuation, when=lambda s: _evacuating(s) and is_protected(s), takes=15),
        must("TSF 28.7", driver.Evacuate, after=(signaller.PermitEvacuation,), takes=20),
        may("TSF 28.7", driver.ReportEvacuated, after=(driver.Evacuate,), takes=480),
        *lifting("TSF 27.2.4"),
    ],
    until=lambda s: s.did(driver.ReportEvacuated) and all_clear(s),
)
