"""The chapter Kørestrømsafbrydelse, and work under an isolation (STW.163)."""

from togvej.layout.routes import Route
from togvej.operations import terms
from togvej.operations.acts import driver, others, signaller, traction
from togvej.operations.acts.base import Act, WorkAct, WorkMessage
from togvej.operations.cab import Cab
from togvej.operations.judge import Clause, clause
from togvej.operations.procedures import AT_ONCE, Condition, Procedure, Situation, Step, may, must, option, start
from togvej.operations.terms import Access, Danger, Sign, Subject
from togvej.operations.view import SignallerView
from togvej.operations.works import Isolation, Job, Stage, Work
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.ors.conditions import always, concerning, is_a, may_move_into, only_after, pending, trains
from togvej.rulebooks.ors.in_possession import asking
from togvej.rulebooks.ors.orders import way_of
from togvej.rulebooks.ors.protection import STOP_TRAINS, is_protected, protected_before
from togvej.rulebooks.ors.worksites import before_work, doing_the_job, time_is_up, time_is_up_at
from togvej.units import EPSILON, figure

AboutOne = WorkAct | WorkMessage

FROM_A_TORN_WIRE = 5.0
"""ORS Def.639, in metres."""


def _of(act: AboutOne, seen: SignallerView) -> Isolation:
    return seen.desk.work(Isolation, act.work)


def _electric(seen: SignallerView, numbers: list[str]) -> list[str]:
    return [train for train in numbers if seen.trains[train].train.stock.electric]


def _may_still_move(isolation: Isolation, seen: SignallerView) -> Reason | None:
    moving = _electric(seen, may_move_into(seen, isolation.sections))
    return reason(Why.NOT_PROTECTED, train=moving[0]) if moving else None


@clause("ORS PS.2439", traction.PermitSwitchOff)
def trains_stand_lowered_and_barred(act: AboutOne, seen: SignallerView) -> Reason | None:
    subject = terms.work(act.work)
    if not seen.is_blocked(subject, "electric"):
        return reason(Why.NOT_BARRED, work=act.work)
    if not seen.desk.is_newer(traction.ReportPantographsDown, traction.AcceptIsolation, subject):
        return reason(Why.OUT_OF_ORDER, act=traction.ReportPantographsDown.name)
    return _may_still_move(_of(act, seen), seen)


switch_off_only_with_leave = only_after(
    "ORS PS.274", traction.SwitchOff, traction.PermitSwitchOff, since=traction.DeclineIsolation
)


@clause("ORS STW.170", traction.PermitEarthing)
def the_power_is_off_before_the_team_hears(act: AboutOne, seen: SignallerView) -> Reason | None:
    return None if _of(act, seen).in_force else reason(Why.OUT_OF_ORDER, act=traction.SwitchOff.name)


earth_only_when_told = only_after("ORS STW.170", traction.Earth, traction.PermitEarthing)
the_permit_follows_the_earthing = only_after(
    "ORS STW.171", traction.IssuePermit, traction.Earth, since=traction.RemoveEarthing
)


def _jobs_under(isolation: Isolation, seen: SignallerView) -> list[Work]:
    return [work for work in seen.desk.works.values() if work.job and work.job.isolation == isolation.id]


@clause("ORS STW.174", traction.ReturnPermit)
def the_permit_goes_back_when_work_has_ended(act: AboutOne, seen: SignallerView) -> Reason | None:
    working = (work for work in _jobs_under(_of(act, seen), seen) if work.job_stage == "working")
    return next((reason(Why.WORK_GOES_ON, work=work.id) for work in working), None)


@clause("ORS STW.175", traction.RemoveEarthing)
def the_earthing_stays_while_a_permit_is_out(act: AboutOne, seen: SignallerView) -> Reason | None:
    return reason(Why.OUT_OF_ORDER, act=traction.ReturnPermit.name) if _of(act, seen).permit else None


@before_work("ORS STW.239")
def struck_earthing_is_inspected_first(_: Work, job: Job, seen: SignallerView) -> Reason | None:
    subject = terms.work(job.isolation or "")
    in_doubt = seen.desk.serial_of(traction.ReportBridging, subject) > seen.desk.serial_of(
        traction.InspectEarthing, subject
    )
    return reason(Why.OUT_OF_ORDER, act=traction.InspectEarthing.name) if in_doubt else None


@clause("ORS PS.288", traction.SwitchOn)
def the_work_is_over_and_the_line_sound(act: AboutOne, seen: SignallerView) -> Reason | None:
    isolation = _of(act, seen)
    risks = (Danger.TORN_WIRE, Access.REPAIR, Access.EVACUATION) if isolation.site else (Danger.TORN_WIRE,)
    at_risk = any(concern in risks for _, concern in seen.concerns_in(isolation.sections))
    unsafe = isolation.stage is Stage.ESTABLISHED or isolation.permit or isolation.needs_repair or at_risk
    return reason(Why.NOT_SAFE_TO_SWITCH_ON, work=act.work) if unsafe else None


@clause("ORS PS.319", traction.SwitchOn)
def the_services_have_released_it(act: AboutOne, seen: SignallerView) -> Reason | None:
    return reason(Why.OUT_OF_ORDER, act=traction.ReleaseIsolation.name) if _of(act, seen).for_services else None


@clause("ORS PS.290", traction.UnbarElectric, traction.PermitPantographsUp)
def the_bar_stays_until_the_power_is_back(act: AboutOne, seen: SignallerView) -> Reason | None:
    back = seen.desk.serial_of(traction.ReportPowerOn, terms.work(act.work)) or _of(act, seen).stage is Stage.PLANNED
    return None if back else reason(Why.OUT_OF_ORDER, act=traction.ReportPowerOn.name)


@clause("ORS PS.290", traction.PermitPantographsUp)
def the_operator_hears_when_the_bar_is_off(act: AboutOne, seen: SignallerView) -> Reason | None:
    barred = seen.is_blocked(terms.work(act.work), "electric")
    return reason(Why.OUT_OF_ORDER, act=traction.UnbarElectric.name) if barred else None


def dead_wire_on(seen: SignallerView, train: str | None, routes: list[Route]) -> Reason | None:
    """For an electric train. One that is in a barred area may leave it while there is power."""
    if train and not seen.trains[train].train.stock.electric:
        return None
    path = tuple(span for route in routes for span in route.path if span.length > EPSILON)
    if bare := next((span.track.id for span in path if not span.track.wired), None):
        return reason(Why.WIRE_IS_OFF, place=bare)
    inside = set(seen.trains[train].train.way.occupied) if train else set()
    for isolation in seen.desk.all(Isolation):
        barred = seen.is_blocked(terms.work(isolation.id), "electric") and inside.isdisjoint(isolation.sections)
        if (isolation.in_force or barred) and isolation.meets(path):
            return reason(Why.WIRE_IS_OFF, place=isolation.id)
    return None


@clause("ORS Def.255", signaller.SetRoute)
def no_electric_train_is_routed_under_dead_wire(act: signaller.SetRoute, seen: SignallerView) -> Reason | None:
    routes = seen.routes_of(act)
    train = act.train or (seen.next_from(routes[0]) if routes else None)
    return dead_wire_on(seen, train, routes) if train else None


@clause("ORS PS.391", signaller.OrderProceed)
def nor_ordered_under_it(order: signaller.OrderProceed, seen: SignallerView) -> Reason | None:
    return dead_wire_on(seen, order.train, way_of(order, seen))


def _isolation_at(seen: SignallerView, site: Subject) -> Isolation | None:
    spot = seen.desk.spots.get(site)
    for isolation in seen.desk.all(Isolation):
        over = spot and not set(isolation.segments).isdisjoint(
            seen.layout.segments_on(spot.track, spot.metres, spot.metres)
        )
        if isolation.in_force and (isolation.site == site or over):
            return isolation
    return None


def _kept_for_the_services(seen: SignallerView, site: Subject) -> Isolation | None:
    """They need one of their own, since any other may be ended without their word (ORS PS.319)."""
    return next(
        (one for one in seen.desk.all(Isolation) if one.in_force and one.for_services and one.site == site), None
    )


def _services_want_it_off(seen: SignallerView, site: Subject) -> bool:
    request = seen.desk.latest(others.RequestAccess, site)
    return bool(request and request.isolated and Access.SERVICES in seen.desk.concerns.get(site, ()))


def _torn_near(seen: SignallerView, site: Subject) -> list[Subject]:
    return [place for place, concern in seen.concerns_in(seen.area(site)) if concern is Danger.TORN_WIRE]


def _torn_and_live(seen: SignallerView, site: Subject) -> list[Subject]:
    return [place for place in _torn_near(seen, site) if not _isolation_at(seen, place)]


def keeps_people_from_it(citation: str, kind: type[Act]) -> Clause:
    def check(act: Act, seen: SignallerView) -> Reason | None:
        return next(
            (reason(Why.TORN_AND_LIVE, site=site.id) for site in _torn_and_live(seen, seen.subjects_of(act)[0])), None
        )

    return Clause(citation, (kind,), check)


a_torn_wire_is_dead_before_an_evacuation = keeps_people_from_it("ORS PS.728", signaller.PermitEvacuation)
nobody_goes_near_a_live_one = keeps_people_from_it("ORS Def.639", others.EnterTrack)


@clause("ORS Def.639", others.EnterTrack)
def nor_right_up_to_a_dead_one(entry: others.EnterTrack, seen: SignallerView) -> Reason | None:
    """The book makes no exception for a wire that has been switched off."""
    for place in _torn_near(seen, seen.subjects_of(entry)[0]):
        wire, at = seen.desk.spots.get(place), entry.at
        if not (wire and at) or (wire.track == at.track and abs(wire.metres - at.metres) < FROM_A_TORN_WIRE):
            return reason(Why.TOO_NEAR_TORN_WIRE, site=place.id, metres=figure(FROM_A_TORN_WIRE))
    return None


@clause("ORS Def.640", driver.Evacuate)
def passengers_stay_on_board_near_a_torn_wire(_: driver.Evacuate, cab: Cab) -> Reason | None:
    """Leave to evacuate says that it is safe only if the signaller has heard of the wire."""
    torn = (sight for sight in cab.sights if sight.what is Danger.TORN_WIRE)
    unsafe = any(not (sight.reported and cab.may_evacuate) for sight in torn)
    return reason(Why.TORN_AND_LIVE, site=cab.train) if unsafe else None


_traffic_is_stopped = protected_before("ORS PS.308", traction.RequestEmergencyIsolation).check


@clause("ORS PS.308", traction.RequestEmergencyIsolation)
def traffic_is_stopped_before_the_power_is_asked_off(act: Act, seen: SignallerView) -> Reason | None:
    """A torn wire does not wait for that."""
    site = seen.subjects_of(act)[0]
    return _traffic_is_stopped(act, seen) if _services_want_it_off(seen, site) and not _torn_near(seen, site) else None


@clause("ORS PS.310", signaller.ConfirmProtection)
def the_services_hear_only_when_the_power_is_off(
    act: signaller.ConfirmProtection, seen: SignallerView
) -> Reason | None:
    site = seen.subjects_of(act)[0]
    if not _services_want_it_off(seen, site):
        return None
    isolation = _kept_for_the_services(seen, site)
    if isolation is None or not seen.desk.serial_of(traction.ReportPowerOff, terms.work(isolation.id)):
        return reason(Why.OUT_OF_ORDER, act=traction.ReportPowerOff.name)
    return _may_still_move(isolation, seen)


def isolation_of(s: Situation) -> Isolation:
    return s.seen.desk.work(Isolation, s.subject.id)


def _at(stage: Stage) -> Condition:
    return lambda s: isolation_of(s).stage is stage


def _is_barred(s: Situation) -> bool:
    return s.seen.is_blocked(s.subject, "electric")


def _has_settled(s: Situation) -> bool:
    """Simulated staff let a train that is about to leave do so, rather than strand it."""
    seen, isolation = s.seen, isolation_of(s)
    inside = (seen.trains[train] for train in _electric(seen, seen.trains_in(isolation.sections)))
    leaving = any(
        t.next_call and t.ready_at < seen.now + 60 and not (t.refusal or seen.is_held(t.train.number)) for t in inside
    )
    return not leaving and not _may_still_move(isolation, seen)


RESTORE = Procedure(
    "ORS PS.284",
    starts_on=(traction.SwitchOn,),
    steps=[
        may("ORS PS.288", traction.SwitchOn, when=lambda s: isolation_of(s).in_force, takes=30),
        must("ORS PS.288", traction.ReportPowerOn, after=(traction.SwitchOn,)),
        must("ORS PS.290", traction.UnbarElectric, after=(traction.ReportPowerOn,), when=_is_barred),
        must(
            "ORS PS.290",
            traction.PermitPantographsUp,
            after=(traction.ReportPowerOn,),
            when=lambda s: not _is_barred(s),
        ),
    ],
    until=lambda s: s.did(traction.PermitPantographsUp),
)

_accepted = _at(Stage.AVAILABLE)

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
            when=lambda s: _accepted(s) and _is_barred(s) and _has_settled(s),
        ),
        must("ORS PS.270", traction.ReportPantographsDown, after=(traction.RequestPantographsDown,), takes=60),
        may("ORS PS.2439", traction.PermitSwitchOff, after=(traction.ReportPantographsDown,), when=_accepted),
        may("ORS PS.274", traction.SwitchOff, after=(traction.PermitSwitchOff,), when=_accepted, takes=20),
        # Trains must not be left without power when an isolation is turned down after all.
        may(
            "ORS PS.290",
            traction.PermitPantographsUp,
            after=(traction.ReportPantographsDown, traction.DeclineIsolation),
            when=_at(Stage.PLANNED),
        ),
    ],
    until=lambda s: not _accepted(s),
)

REQUEST = Procedure(
    "ORS PS.251",
    starts_on=(traction.RequestSwitchOff,),
    steps=[
        *asking("ORS PS.255", traction.RequestSwitchOff, _at(Stage.PLANNED), traction.DeclineIsolation),
        must(
            "ORS PS.256",
            traction.AcceptIsolation,
            after=(traction.RequestSwitchOff,),
            unless=(traction.DeclineIsolation,),
            when=lambda s: _at(Stage.PLANNED)(s) and pending(s, traction.RequestSwitchOff, traction.DeclineIsolation),
            takes=20,
        ),
        option("ORS PS.260", traction.DeclineIsolation),
        start("ORS PS.256", ESTABLISH, after=(traction.AcceptIsolation,), when=_accepted),
    ],
    until=lambda s: isolation_of(s).stage >= Stage.ACTIVE,
)


def _work_is_over(s: Situation) -> bool:
    jobs = _jobs_under(isolation_of(s), s.seen)
    return all(work.job_stage == "done" or (work.job_stage == "waiting" and time_is_up(s)) for work in jobs)


WORK_UNDER_AN_ISOLATION = Procedure(
    "ORS STW.163",
    starts_on=(Sign.WORK_DUE, traction.RequestIsolation, traction.PlanIsolation, traction.RequestSwitchOff),
    only_if=lambda s: is_a(Isolation)(s) and _at(Stage.PLANNED)(s),
    steps=[
        must(
            "ORS STW.169",
            traction.RequestIsolation,
            when=lambda s: isolation_of(s).planned and not s.did(traction.RequestSwitchOff),
            takes=20,
        ),
        start("ORS PS.255", REQUEST, when=lambda s: s.did(traction.RequestIsolation, traction.PlanIsolation)),
        must("ORS STW.170", traction.PermitEarthing, after=(traction.SwitchOff,), when=_at(Stage.ACTIVE)),
        must("ORS STW.171", traction.Earth, after=(traction.PermitEarthing,), takes=120),
        must("ORS STW.171", traction.IssuePermit, after=(traction.Earth,), takes=20),
        *doing_the_job("ORS STW.225", lambda s: isolation_of(s).permit),
        must("ORS STW.174", traction.ReturnPermit, after=(traction.IssuePermit,), when=_work_is_over, takes=20),
        must("ORS STW.175", traction.RemoveEarthing, after=(traction.ReturnPermit,), takes=90),
        start("ORS PS.288", RESTORE, after=(traction.RemoveEarthing,)),
    ],
    until=_at(Stage.ENDED),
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
        may("ORS STW.239", traction.ReportBridging, when=_at(Stage.ESTABLISHED), takes=10, within=AT_ONCE),
        must("ORS STW.239", traction.InspectEarthing, after=(traction.ReportBridging,), takes=240),
    ],
    until=always,
)


def _may_be_restored(s: Situation) -> bool:
    act, rules = traction.SwitchOn(work=s.id), (the_work_is_over_and_the_line_sound, the_services_have_released_it)
    return isolation_of(s).in_force and not any(rule.check(act, s.seen) for rule in rules)


def _services_have_left(s: Situation) -> bool:
    isolation = isolation_of(s)
    return isolation.for_services and Access.SERVICES not in s.seen.desk.concerns.get(isolation.site or s.subject, ())


LIFT_EMERGENCY = Procedure(
    "ORS PS.314",
    steps=[
        may("ORS PS.319", traction.ReleaseIsolation, when=_services_have_left, takes=30),
        start("ORS PS.320", RESTORE, when=_may_be_restored),
    ],
    until=lambda s: not isolation_of(s).in_force,
)


def _under_it(s: Situation) -> list[Subject]:
    inside = _electric(s.seen, s.seen.trains_in(isolation_of(s).sections)) if isolation_of(s).in_force else []
    return trains([train for train in inside if s.seen.trains[train].train.pantographs_up])


def _reporting(citation: str, when: Condition) -> Step:
    return must(
        citation, traction.ReportPowerOff, when=lambda s: _at(Stage.ACTIVE)(s) and when(s), takes=10, within=AT_ONCE
    )


def _to_be_repaired(s: Situation) -> list[Subject]:
    isolation = isolation_of(s)
    return (
        [isolation.site]
        if isolation.site and isolation.needs_repair and isolation.site not in s.seen.desk.concerns
        else []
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
        must("ORS PS.301", traction.OrderPantographsDown, after=(traction.ReportPowerOff,), each=_under_it),
        # The clause binds only the signaller.
        may("ORS PS.301", traction.LowerPantographs, after=(traction.OrderPantographsDown,), each=_under_it, takes=5),
        must("ORS PS.301", signaller.WriteLog, after=(traction.ReportPowerOff,), takes=20),
        must(
            "ORS PS.327", signaller.InformMaintenance, after=(traction.ReportPowerOff,), each=_to_be_repaired, takes=20
        ),
        start("ORS PS.320", LIFT_EMERGENCY, after=(traction.ReportPowerOff, signaller.WriteLog)),
    ],
    until=lambda s: not isolation_of(s).in_force,
)


def _is_live(s: Situation) -> bool:
    return not _isolation_at(s.seen, s.about)


def _services_wait(s: Situation) -> bool:
    return _services_want_it_off(s.seen, s.subject) and not _kept_for_the_services(s.seen, s.subject)


def _for_services(s: Situation) -> object:
    return concerning(Access.SERVICES)(s)


SWITCH_OFF_ON_REQUEST = Procedure(
    "ORS PS.295",
    starts_on=(traction.RequestEmergencyIsolation,),
    steps=[
        must(
            "ORS PS.299",
            traction.EmergencySwitchOff,
            when=lambda s: _is_live(s) and not _services_wait(s),
            within=AT_ONCE,
        ),
        must("ORS PS.309", traction.EmergencySwitchOff, when=_services_wait, within=AT_ONCE),
    ],
    until=always,
)

TORN_WIRE = Procedure(
    "ORS PS.295",
    starts_on=(driver.ReportObservation, driver.EmergencyCall, others.ReportIncident),
    only_if=concerning(Danger.TORN_WIRE),
    # The power controller acts on a person's report, but the book bids nobody pass it on.
    steps=[may("ORS PS.299", traction.RequestEmergencyIsolation, when=_is_live, within=AT_ONCE)],
    until=always,
)

TORN_WIRE_AT_AN_EVACUATION = Procedure(
    "ORS PS.721",
    starts_on=(driver.RequestEvacuation,),
    steps=[must("ORS PS.728", traction.RequestEmergencyIsolation, each=lambda s: _torn_and_live(s.seen, s.subject))],
    until=lambda s: not concerning(Access.EVACUATION)(s),
)

FOR_THE_SERVICES = Procedure(
    "ORS PS.304",
    starts_on=(others.RequestAccess,),
    only_if=lambda s: (request := s.latest(others.RequestAccess)) and request.isolated,
    steps=[
        must("ORS PS.308", traction.RequestEmergencyIsolation, when=lambda s: is_protected(s) and _services_wait(s)),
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
