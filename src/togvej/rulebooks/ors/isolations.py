"""The chapter Kørestrømsafbrydelse, and work under an isolation (STW.163)."""

from togvej.operations import terms
from togvej.operations.acts import driver, others, signaller, traction
from togvej.operations.acts.base import Act, WorkMessage
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Condition, Procedure, Situation, Step, may, must, option, start
from togvej.operations.terms import Access, Danger, Sign
from togvej.operations.works import Isolation, Stage
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import (
    always,
    asking,
    concerning,
    is_a,
    only_after,
    pending,
)
from togvej.rulebooks.common.protection import is_protected, protected_before
from togvej.rulebooks.common.wires import (
    bars_electric,
    has_settled,
    is_live,
    isolation_is,
    isolation_of,
    keeps_people_from_it,
    kept_for_the_services,
    may_be_restored,
    may_still_move,
    no_electric_train_is_routed_under_dead_wire,
    nor_ordered_under_it,
    nor_right_up_to_a_dead_one,
    passengers_stay_on_board_near_a_torn_wire,
    services_have_left,
    services_wait,
    services_want_it_off,
    struck_earthing_is_inspected_first,
    the_bar_stays_until_the_power_is_back,
    the_earthing_stays_while_a_permit_is_out,
    the_permit_goes_back_when_work_has_ended,
    the_power_is_off_before_the_team_hears,
    the_services_have_released_it,
    the_work_is_over_and_the_line_sound,
    to_be_repaired,
    torn_and_live,
    torn_near,
    under_it,
    work_is_over,
)
from togvej.rulebooks.common.worksites import time_is_up_at
from togvej.rulebooks.ors.protection import STOP_TRAINS
from togvej.rulebooks.ors.worksites import the_job

AS_AT_ANY_WIRE = [
    *cite("ORS STW.170", the_power_is_off_before_the_team_hears),
    *cite("ORS STW.174", the_permit_goes_back_when_work_has_ended),
    *cite("ORS STW.175", the_earthing_stays_while_a_permit_is_out),
    *cite("ORS STW.239", struck_earthing_is_inspected_first),
    *cite("ORS PS.288", the_work_is_over_and_the_line_sound),
    *cite("ORS PS.319", the_services_have_released_it),
    *cite("ORS PS.290", the_bar_stays_until_the_power_is_back),
    *cite("ORS Def.255", no_electric_train_is_routed_under_dead_wire),
    *cite("ORS PS.391", nor_ordered_under_it),
    *cite("ORS Def.639", nor_right_up_to_a_dead_one),
    *cite("ORS Def.640", passengers_stay_on_board_near_a_torn_wire),
]


@clause("ORS PS.2439", traction.PermitSwitchOff)
def trains_stand_lowered_and_barred(act: WorkMessage, seen: SignallerView) -> Reason | None:
    subject = terms.work(act.work)
    if not seen.is_blocked(subject, "electric"):
        return reason(Why.NOT_BARRED, work=act.work)
    if not seen.desk.is_newer(traction.ReportPantographsDown, traction.AcceptIsolation, subject):
        return reason(Why.OUT_OF_ORDER, act=traction.ReportPantographsDown.name)
    return may_still_move(seen.desk.work(Isolation, act.work), seen)


switch_off_only_with_leave = only_after(
    "ORS PS.274", traction.SwitchOff, traction.PermitSwitchOff, since=traction.DeclineIsolation
)


earth_only_when_told = only_after("ORS STW.170", traction.Earth, traction.PermitEarthing)
the_permit_follows_the_earthing = only_after(
    "ORS STW.171", traction.IssuePermit, traction.Earth, since=traction.RemoveEarthing
)


@clause("ORS PS.290", traction.PermitPantographsUp)
def the_operator_hears_when_the_bar_is_off(act: WorkMessage, seen: SignallerView) -> Reason | None:
    barred = seen.is_blocked(terms.work(act.work), "electric")
    return reason(Why.OUT_OF_ORDER, act=traction.UnbarElectric.name) if barred else None


a_torn_wire_is_dead_before_an_evacuation = keeps_people_from_it("ORS PS.728", signaller.PermitEvacuation)
nobody_goes_near_a_live_one = keeps_people_from_it("ORS Def.639", others.EnterTrack)


_traffic_is_stopped = protected_before("ORS PS.308", traction.RequestEmergencyIsolation).check


@clause("ORS PS.308", traction.RequestEmergencyIsolation)
def traffic_is_stopped_before_the_power_is_asked_off(act: Act, seen: SignallerView) -> Reason | None:
    """A torn wire does not wait for that."""
    site = seen.subjects_of(act)[0]
    return _traffic_is_stopped(act, seen) if services_want_it_off(seen, site) and not torn_near(seen, site) else None


@clause("ORS PS.310", signaller.ConfirmProtection)
def the_services_hear_only_when_the_power_is_off(
    act: signaller.ConfirmProtection, seen: SignallerView
) -> Reason | None:
    site = seen.subjects_of(act)[0]
    if not services_want_it_off(seen, site):
        return None
    isolation = kept_for_the_services(seen, site)
    if isolation is None or not seen.desk.serial_of(traction.ReportPowerOff, terms.work(isolation.id)):
        return reason(Why.OUT_OF_ORDER, act=traction.ReportPowerOff.name)
    return may_still_move(isolation, seen)


RESTORE = Procedure(
    "ORS PS.284",
    starts_on=(traction.SwitchOn,),
    steps=[
        may("ORS PS.288", traction.SwitchOn, when=lambda s: isolation_of(s).in_force, takes=30),
        must("ORS PS.288", traction.ReportPowerOn, after=(traction.SwitchOn,)),
        must("ORS PS.290", traction.UnbarElectric, after=(traction.ReportPowerOn,), when=bars_electric),
        must(
            "ORS PS.290",
            traction.PermitPantographsUp,
            after=(traction.ReportPowerOn,),
            when=lambda s: not bars_electric(s),
        ),
    ],
    until=lambda s: s.did(traction.PermitPantographsUp),
)

_accepted = isolation_is(Stage.AVAILABLE)

ESTABLISH = Procedure(
    "ORS PS.263",
    steps=[
        must("ORS PS.2310", traction.EnterIsolation, when=lambda s: not isolation_of(s).planned, takes=30),
        must(
            "ORS PS.2439",
            traction.BarElectric,
            when=lambda s: _accepted(s) and (isolation_of(s).planned or s.did(traction.EnterIsolation)),
        ),
        must(
            "ORS PS.269",
            traction.RequestPantographsDown,
            when=lambda s: _accepted(s) and bars_electric(s) and has_settled(s),
        ),
        must("ORS PS.270", traction.ReportPantographsDown, after=(traction.RequestPantographsDown,), takes=60),
        may("ORS PS.2439", traction.PermitSwitchOff, after=(traction.ReportPantographsDown,), when=_accepted),
        may("ORS PS.274", traction.SwitchOff, after=(traction.PermitSwitchOff,), when=_accepted, takes=20),
        # Trains must not be left without power when an isolation is turned down after all.
        may(
            "ORS PS.290",
            traction.PermitPantographsUp,
            after=(traction.ReportPantographsDown, traction.DeclineIsolation),
            when=isolation_is(Stage.PLANNED),
        ),
    ],
    until=lambda s: not _accepted(s),
)

REQUEST = Procedure(
    "ORS PS.251",
    starts_on=(traction.RequestSwitchOff,),
    steps=[
        *asking("ORS PS.255", traction.RequestSwitchOff, isolation_is(Stage.PLANNED), traction.DeclineIsolation),
        must(
            "ORS PS.256",
            traction.AcceptIsolation,
            after=(traction.RequestSwitchOff,),
            unless=(traction.DeclineIsolation,),
            when=lambda s: (
                isolation_is(Stage.PLANNED)(s) and pending(s, traction.RequestSwitchOff, traction.DeclineIsolation)
            ),
            takes=20,
        ),
        option("ORS PS.260", traction.DeclineIsolation),
        start("ORS PS.256", ESTABLISH, after=(traction.AcceptIsolation,), when=_accepted),
    ],
    until=lambda s: isolation_of(s).stage >= Stage.ACTIVE,
)


WORK_UNDER_AN_ISOLATION = Procedure(
    "ORS STW.163",
    starts_on=(Sign.WORK_DUE, traction.RequestIsolation, traction.PlanIsolation, traction.RequestSwitchOff),
    only_if=lambda s: is_a(Isolation)(s) and isolation_is(Stage.PLANNED)(s),
    steps=[
        must(
            "ORS STW.169",
            traction.RequestIsolation,
            when=lambda s: isolation_of(s).planned and not s.did(traction.RequestSwitchOff),
            takes=20,
        ),
        start("ORS PS.255", REQUEST, when=lambda s: s.did(traction.RequestIsolation, traction.PlanIsolation)),
        must("ORS STW.170", traction.PermitEarthing, after=(traction.SwitchOff,), when=isolation_is(Stage.ACTIVE)),
        must("ORS STW.171", traction.Earth, after=(traction.PermitEarthing,), takes=120),
        must("ORS STW.171", traction.IssuePermit, after=(traction.Earth,), takes=20),
        *the_job("ORS STW.225", lambda s: isolation_of(s).permit),
        must("ORS STW.174", traction.ReturnPermit, after=(traction.IssuePermit,), when=work_is_over, takes=20),
        must("ORS STW.175", traction.RemoveEarthing, after=(traction.ReturnPermit,), takes=90),
        start("ORS PS.288", RESTORE, after=(traction.RemoveEarthing,)),
    ],
    until=isolation_is(Stage.ENDED),
    wakes=time_is_up_at,
)

NOTICE = Procedure(
    "ORS STW.163",
    starts_on=(Sign.WORK_PLANNED,),
    only_if=is_a(Isolation),
    steps=[must("ORS STW.165", traction.AcknowledgeNotice, takes=5)],
    until=always,
)

EARTHING_STRUCK = Procedure(
    "ORS STW.238",
    starts_on=(Sign.EARTHING_STRUCK, traction.ReportBridging),
    steps=[
        may("ORS STW.239", traction.ReportBridging, when=isolation_is(Stage.ESTABLISHED), takes=10, within=AT_ONCE),
        must("ORS STW.239", traction.InspectEarthing, after=(traction.ReportBridging,), takes=240),
    ],
    until=always,
)


LIFT_EMERGENCY = Procedure(
    "ORS PS.314",
    steps=[
        may("ORS PS.319", traction.ReleaseIsolation, when=services_have_left, takes=30),
        start("ORS PS.320", RESTORE, when=may_be_restored),
    ],
    until=lambda s: not isolation_of(s).in_force,
)


def _reporting(citation: str, when: Condition) -> Step:
    return must(
        citation,
        traction.ReportPowerOff,
        when=lambda s: isolation_is(Stage.ACTIVE)(s) and when(s),
        takes=10,
        within=AT_ONCE,
    )


def _by_hand(s: Situation) -> object:
    return s.did(traction.EmergencySwitchOff)


EMERGENCY = Procedure(
    "ORS PS.295",
    starts_on=(Sign.POWER_TRIPPED, traction.EmergencySwitchOff),
    steps=[
        _reporting("ORS PS.298", lambda s: not _by_hand(s)),
        _reporting("ORS PS.299", lambda s: _by_hand(s) and not isolation_of(s).for_services),
        _reporting("ORS PS.309", lambda s: _by_hand(s) and isolation_of(s).for_services),
        start("ORS PS.301", STOP_TRAINS, after=(traction.ReportPowerOff,)),
        must("ORS PS.301", traction.OrderPantographsDown, after=(traction.ReportPowerOff,), each=under_it),
        # The clause binds only the signaller.
        may("ORS PS.301", traction.LowerPantographs, after=(traction.OrderPantographsDown,), each=under_it, takes=5),
        must("ORS PS.301", signaller.WriteLog, after=(traction.ReportPowerOff,), takes=20),
        must(
            "ORS PS.327", signaller.InformMaintenance, after=(traction.ReportPowerOff,), each=to_be_repaired, takes=20
        ),
        start("ORS PS.320", LIFT_EMERGENCY, after=(traction.ReportPowerOff, signaller.WriteLog)),
    ],
    until=lambda s: not isolation_of(s).in_force,
)


def _for_services(s: Situation) -> object:
    return concerning(Access.SERVICES)(s)


SWITCH_OFF_ON_REQUEST = Procedure(
    "ORS PS.295",
    starts_on=(traction.RequestEmergencyIsolation,),
    steps=[
        must(
            "ORS PS.299",
            traction.EmergencySwitchOff,
            when=lambda s: is_live(s) and not services_wait(s),
            within=AT_ONCE,
        ),
        must("ORS PS.309", traction.EmergencySwitchOff, when=services_wait, within=AT_ONCE),
    ],
    until=always,
)

TORN_WIRE = Procedure(
    "ORS PS.295",
    starts_on=(driver.ReportObservation, driver.EmergencyCall, others.ReportIncident),
    only_if=concerning(Danger.TORN_WIRE),
    # The power controller acts on a person's report, but the book bids nobody pass it on.
    steps=[may("ORS PS.299", traction.RequestEmergencyIsolation, when=is_live, within=AT_ONCE)],
    until=always,
)

TORN_WIRE_AT_AN_EVACUATION = Procedure(
    "ORS PS.721",
    starts_on=(driver.RequestEvacuation,),
    steps=[must("ORS PS.728", traction.RequestEmergencyIsolation, each=lambda s: torn_and_live(s.seen, s.subject))],
    until=lambda s: not concerning(Access.EVACUATION)(s),
)

FOR_THE_SERVICES = Procedure(
    "ORS PS.304",
    starts_on=(others.RequestAccess,),
    only_if=lambda s: (request := s.latest(others.RequestAccess)) and request.isolated,
    steps=[
        must("ORS PS.308", traction.RequestEmergencyIsolation, when=lambda s: is_protected(s) and services_wait(s)),
        must(
            "ORS PS.310",
            signaller.ConfirmProtection,
            when=lambda s: (
                is_protected(s)
                and not the_services_hear_only_when_the_power_is_off.check(
                    signaller.ConfirmProtection(**s.site), s.seen
                )
            ),
        ),
    ],
    until=lambda s: s.did(signaller.ConfirmProtection) or not _for_services(s),
)
