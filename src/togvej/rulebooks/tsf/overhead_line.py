"""The 750 V overhead line (chapter 15): planned isolations, emergencies, and a driver who loses power."""

from togvej.operations import terms
from togvej.operations.acts import (
    driver,
    others,
    shunting,
    signaller,
    traction,
    trams,
)
from togvej.operations.acts.base import Act
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Procedure, Situation, may, must, option, start
from togvej.operations.terms import Access, Danger, Sign, Subject
from togvej.operations.works import Isolation, Stage
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import (
    always,
    asking,
    concerning,
    is_a,
    may_move_into,
    only_after,
    pending,
    trains,
    works,
)
from togvej.rulebooks.common.movements import of_the_movement, under_dead_wire
from togvej.rulebooks.common.wires import (
    bars_electric,
    has_settled,
    is_given_up,
    is_live,
    isolation_at,
    isolation_is,
    isolation_of,
    keeps_people_from_it,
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
    torn_near,
    work_is_over,
)
from togvej.rulebooks.common.worksites import time_is_up_at
from togvej.rulebooks.tsf.hindering import (
    stays_hindered,
    unhindered,
)
from togvej.rulebooks.tsf.signal_working import SETTING
from togvej.rulebooks.tsf.worksites import the_job


def _switched_off_unbarred(seen: SignallerView) -> list[Subject]:
    dead = works(one for one in seen.desk.all(Isolation) if is_given_up(seen, one))
    return [site for site in dead if not seen.is_blocked(site, "electric")]


AS_AT_ANY_WIRE = [
    stays_hindered("TSF 15.4.4", _switched_off_unbarred),
    only_after("TSF 15.4.2", traction.SwitchOff, traction.PermitSwitchOff, since=traction.DeclineIsolation),
    *cite("TSF 15.4.2", the_power_is_off_before_the_team_hears),
    only_after("TSF 15.4.2", traction.Earth, traction.PermitEarthing),
    only_after("TSF 15.4.2", traction.IssuePermit, traction.Earth, since=traction.RemoveEarthing),
    *cite(
        "TSF 15.4.3",
        the_permit_goes_back_when_work_has_ended,
        the_earthing_stays_while_a_permit_is_out,
        the_work_is_over_and_the_line_sound,
        the_bar_stays_until_the_power_is_back._replace(acts=(traction.UnbarElectric,)),
    ),
    *cite("TSF 28.3", the_services_have_released_it),
    *cite("TSF 15.4.4", no_electric_train_is_routed_under_dead_wire._replace(acts=SETTING)),
    *cite("TSF 15.5.20", nor_ordered_under_it, of_the_movement(shunting.PermitShunt)(under_dead_wire)),
    *cite("TSF 15.5.23", struck_earthing_is_inspected_first),
    *cite("TSF 15.5.13", passengers_stay_on_board_near_a_torn_wire),
    keeps_people_from_it("TSF 15.2.5", others.EnterTrack),
]


@clause("TSF 15.2.5", others.EnterTrack)
def a_fallen_wire_is_approached_only_with_a_permit(entry: others.EnterTrack, seen: SignallerView) -> Reason | None:
    isolations = (isolation_at(seen, place) for place in torn_near(seen, seen.subjects_of(entry)[0]))
    is_safe = all(one and one.stage is Stage.ESTABLISHED and one.permit for one in isolations)
    return None if is_safe else nor_right_up_to_a_dead_one.check(entry, seen)


@clause("TSF 15.4.2", traction.PermitSwitchOff)
def electric_running_has_ceased_and_is_hindered(act: traction.PermitSwitchOff, seen: SignallerView) -> Reason | None:
    site = terms.work(act.work)
    if not seen.is_blocked(site, "electric") and unhindered(seen, site):
        return reason(Why.NOT_BARRED, work=act.work)
    return may_still_move(seen.desk.work(Isolation, act.work), seen)


@clause("TSF 15.5.2", traction.PermitEarthing)
def in_an_emergency_all_running_has_ceased(act: traction.PermitEarthing, seen: SignallerView) -> Reason | None:
    isolation = seen.desk.work(Isolation, act.work)
    moving = may_move_into(seen, isolation.sections) if isolation.site else []
    return reason(Why.NOT_PROTECTED, train=moving[0]) if moving else None


def _at_the_wire(seen: SignallerView, site: Subject) -> list[Subject]:
    """The places whose wire must be earthed before people go to a site."""
    faulty = any(one.site == site and one.needs_repair for one in seen.desk.all(Isolation) if one.in_force)
    return [*torn_near(seen, site), *([site] if faulty or services_want_it_off(seen, site) else [])]


@clause("TSF 15.5.2", signaller.ConfirmProtection, signaller.PermitEvacuation, signaller.PermitRepair)
def nobody_goes_in_before_it_is_earthed(act: Act, seen: SignallerView) -> Reason | None:
    isolations = (isolation_at(seen, place) for place in _at_the_wire(seen, seen.subjects_of(act)[0]))
    unearthed = any(isolation is None or isolation.stage is not Stage.ESTABLISHED for isolation in isolations)
    return reason(Why.OUT_OF_ORDER, act=traction.Earth.name) if unearthed else None


@clause("TSF 15.5.12", signaller.PermitOnward)
def the_power_controller_has_cleared_it(act: signaller.PermitOnward, seen: SignallerView) -> Reason | None:
    waits = seen.desk.is_newer(trams.ReportWireFault, trams.ClearPantograph, terms.train(act.train))
    return reason(Why.OUT_OF_ORDER, act=trams.ClearPantograph.name) if waits else None


@clause("TSF 15.5.12", traction.RaisePantographs)
def a_faulty_pantograph_is_changed_first(_: traction.RaisePantographs, cab: Cab) -> Reason | None:
    return reason(Why.OUT_OF_ORDER, act=trams.ChangePantograph.name) if "pantograph" in cab.faults else None


_accepted = isolation_is(Stage.AVAILABLE)

NOTICE = Procedure(
    "TSF 15.4",
    starts_on=(Sign.WORK_PLANNED,),
    only_if=is_a(Isolation),
    steps=[must("TSF 15.4.1", traction.AcknowledgeNotice, takes=5)],
    until=always,
)

RESTORE = Procedure(
    "TSF 15.4.3",
    starts_on=(traction.SwitchOn,),
    steps=[
        may("TSF 15.4.3", traction.SwitchOn, when=lambda s: isolation_of(s).in_force, takes=30),
        must("TSF 15.4.3", traction.ReportPowerOn, after=(traction.SwitchOn,)),
        must("TSF 15.4.3", signaller.WriteLog, after=(traction.ReportPowerOn,)),
        may("TSF 15.4.3", traction.UnbarElectric, after=(traction.ReportPowerOn,), when=bars_electric),
    ],
    until=lambda s: s.did(traction.ReportPowerOn),
)

ISOLATE = Procedure(
    "TSF 15.4",
    starts_on=(Sign.WORK_DUE, traction.RequestIsolation, traction.RequestSwitchOff),
    only_if=lambda s: is_a(Isolation)(s) and isolation_is(Stage.PLANNED)(s),
    steps=[
        must("TSF 15.4.2", traction.RequestIsolation, when=lambda s: not s.did(traction.RequestSwitchOff), takes=20),
        *asking(
            "TSF 15.4.2",
            traction.RequestSwitchOff,
            lambda s: isolation_is(Stage.PLANNED)(s) and s.did(traction.RequestIsolation),
            traction.DeclineIsolation,
        ),
        must(
            "TSF 15.4.2",
            traction.AcceptIsolation,
            after=(traction.RequestSwitchOff,),
            unless=(traction.DeclineIsolation,),
            when=lambda s: (
                isolation_is(Stage.PLANNED)(s) and pending(s, traction.RequestSwitchOff, traction.DeclineIsolation)
            ),
        ),
        option("TSF 15.4.2", traction.DeclineIsolation),
        may("TSF 15.4.2", traction.BarElectric, again=True, when=lambda s: _accepted(s) and not bars_electric(s)),
        must("TSF 15.4.2", signaller.WriteLog, after=(traction.PermitSwitchOff,)),
        may(
            "TSF 15.4.2", traction.PermitSwitchOff, when=lambda s: _accepted(s) and bars_electric(s) and has_settled(s)
        ),
        may("TSF 15.4.2", traction.SwitchOff, after=(traction.PermitSwitchOff,), when=_accepted, takes=20),
        must(
            "TSF 15.4.2", traction.ReportPowerOff, after=(traction.SwitchOff,), when=lambda s: isolation_of(s).in_force
        ),
        must("TSF 15.4.2", traction.PermitEarthing, after=(traction.SwitchOff,), when=isolation_is(Stage.ACTIVE)),
        must("TSF 15.4.2", traction.Earth, after=(traction.PermitEarthing,), takes=120),
        must("TSF 15.4.2", traction.IssuePermit, after=(traction.Earth,), takes=20),
        *the_job("TSF 15.3.1", lambda s: isolation_of(s).permit),
        must("TSF 15.4.3", traction.ReturnPermit, after=(traction.IssuePermit,), when=work_is_over, takes=20),
        must("TSF 15.4.3", traction.RemoveEarthing, after=(traction.ReturnPermit,), takes=90),
        start("TSF 15.4.3", RESTORE, after=(traction.RemoveEarthing,)),
    ],
    until=isolation_is(Stage.ENDED),
    wakes=time_is_up_at,
)

EARTHING_STRUCK = Procedure(
    "TSF 15.5.23",
    starts_on=(Sign.EARTHING_STRUCK, traction.ReportBridging),
    steps=[
        must("TSF 15.5.23", traction.ReportBridging, when=isolation_is(Stage.ESTABLISHED), within=AT_ONCE),
        must("TSF 15.5.23", traction.InspectEarthing, after=(traction.ReportBridging,), takes=240),
    ],
    until=always,
)


def _is_needed(s: Situation) -> bool:
    isolation = isolation_of(s)
    risks = (Danger.TORN_WIRE, Access.REPAIR, Access.EVACUATION)
    at_risk = any(concern in risks for _, concern in s.seen.concerns_in(isolation.sections))
    return isolation.for_services or isolation.needs_repair or at_risk


EMERGENCY = Procedure(
    "TSF 15.5",
    starts_on=(Sign.POWER_TRIPPED, traction.EmergencySwitchOff),
    steps=[
        must("TSF 15.5.2", traction.ReportPowerOff, when=isolation_is(Stage.ACTIVE), within=AT_ONCE),
        may("TSF 15.5.5", signaller.InformMaintenance, after=(traction.ReportPowerOff,), each=to_be_repaired, takes=20),
        may("TSF 15.5.2", traction.PermitEarthing, after=(traction.ReportPowerOff,), when=_is_needed, takes=20),
        may("TSF 15.5.2", traction.Earth, after=(traction.PermitEarthing,), when=_is_needed, takes=600),
        may("TSF 28.3", traction.ReleaseIsolation, when=services_have_left, takes=30),
        may("TSF 15.4.3", traction.RemoveEarthing, after=(traction.Earth,), when=lambda s: not _is_needed(s), takes=90),
        start("TSF 15.4.3", RESTORE, after=(traction.ReportPowerOff,), when=may_be_restored),
    ],
    until=lambda s: not isolation_of(s).in_force,
)


def _must_be_switched_off(s: Situation) -> bool:
    return services_wait(s) or (bool(concerning(Danger.TORN_WIRE)(s)) and is_live(s))


ASK_FOR_THE_POWER_OFF = Procedure(
    "TSF 15.5",
    starts_on=(driver.ReportObservation, driver.EmergencyCall, others.ReportIncident, others.RequestAccess),
    only_if=_must_be_switched_off,
    steps=[
        must("TSF 15.5.13", traction.RequestEmergencyIsolation, when=concerning(Danger.TORN_WIRE), within=AT_ONCE),
        must("TSF 15.5.1", traction.RequestEmergencyIsolation, when=services_wait, within=AT_ONCE),
    ],
    until=always,
)

SWITCH_OFF_ON_REQUEST = Procedure(
    "TSF 15.5",
    starts_on=(traction.RequestEmergencyIsolation,),
    steps=[
        must("TSF 15.5.2", traction.EmergencySwitchOff, when=lambda s: is_live(s) or services_wait(s), within=AT_ONCE)
    ],
    until=always,
)


def _is_under_live_wire(s: Situation) -> bool:
    body = s.seen.trains[s.id].train.body(s.seen.now)
    return not any(isolation.in_force and isolation.meets(body) for isolation in s.seen.desk.all(Isolation))


def _is_at_fault(s: Situation) -> bool:
    return "pantograph" in s.cab.faults


def _next_behind(s: Situation) -> list[Subject]:
    """The first other train to come to the place of a pantograph fault, once that has been reported."""
    if not s.did(trams.ChangePantograph) or s.involved(trams.OrderSharpLookout):
        return s.involved(trams.OrderSharpLookout)
    coming = s.seen.heading_for(s.seen.trains[s.id].train.body(s.seen.now))
    return trains([train for train in coming if train != s.id][:1])


def _lookout(s: Situation) -> Act | None:
    routes = s.seen.layout.routes_from(s.seen.front(s.subject.id))
    return (
        trams.OrderSharpLookout(train=s.id, to=routes[0].destination) if routes and not routes[0].open_ended else None
    )


NO_POWER = Procedure(
    "TSF 15.5.9",
    starts_on=(Sign.POWER_LOST, Sign.PANTOGRAPH_FAULT),
    only_if=lambda s: s.seen.trains[s.id].next_call,
    steps=[
        must("TSF 15.5.9", traction.LowerPantographs, takes=3, within=AT_ONCE),
        must("TSF 15.5.9", trams.ReportWireFault, after=(traction.LowerPantographs,), when=lambda s: s.cab.stands),
        must("TSF 15.5.5", trams.InformPowerController, after=(trams.ReportWireFault,)),
        may("TSF 15.5.12", trams.ChangePantograph, after=(trams.ReportWireFault,), when=_is_at_fault, takes=120),
        may("TSF 15.5.5", trams.OrderSharpLookout, each=_next_behind, fill=_lookout),
        may(
            "TSF 15.5.12",
            trams.ClearPantograph,
            after=(trams.InformPowerController,),
            when=lambda s: _is_under_live_wire(s) and not _is_at_fault(s),
            takes=30,
        ),
        may(
            "TSF 15.5.12",
            signaller.PermitOnward,
            after=(trams.ClearPantograph,),
            when=lambda s: s.id in s.seen.desk.halted,
        ),
    ],
    until=lambda s: s.did(trams.ClearPantograph) and s.id not in s.seen.desk.halted and not _is_at_fault(s),
)
