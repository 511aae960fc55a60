"""Switching the overhead line off and on, earthing it, and keeping people and electric trains from it."""

from togvej.layout.routes import Route
from togvej.operations import terms
from togvej.operations.acts import driver, others, signaller, traction
from togvej.operations.acts.base import Act, WorkAct, WorkMessage
from togvej.operations.judge import Clause, rule
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Condition, Situation
from togvej.operations.terms import Access, Danger, Subject
from togvej.operations.works import Isolation, Job, Stage, Work
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import may_move_into, trains
from togvej.rulebooks.common.orders import way_of
from togvej.rulebooks.common.worksites import before_work, time_is_up
from togvej.units import EPSILON, figure

AboutOne = WorkAct | WorkMessage


FROM_A_TORN_WIRE = 5.0
"""In metres (ORS Def.639, TSF 15.2.5)."""


def _of(act: AboutOne, seen: SignallerView) -> Isolation:
    return seen.desk.work(Isolation, act.work)


def electric(seen: SignallerView, numbers: list[str]) -> list[str]:
    return [train for train in numbers if seen.trains[train].train.stock.electric]


def may_still_move(isolation: Isolation, seen: SignallerView) -> Reason | None:
    moving = electric(seen, may_move_into(seen, isolation.sections))
    return reason(Why.NOT_PROTECTED, train=moving[0]) if moving else None


@rule(traction.PermitEarthing)
def the_power_is_off_before_the_team_hears(act: AboutOne, seen: SignallerView) -> Reason | None:
    return None if _of(act, seen).in_force else reason(Why.OUT_OF_ORDER, act=traction.SwitchOff.name)


def _jobs_under(isolation: Isolation, seen: SignallerView) -> list[Work]:
    return [work for work in seen.desk.works.values() if work.job and work.job.isolation == isolation.id]


@rule(traction.ReturnPermit)
def the_permit_goes_back_when_work_has_ended(act: AboutOne, seen: SignallerView) -> Reason | None:
    working = (work for work in _jobs_under(_of(act, seen), seen) if work.job_stage == "working")
    return next((reason(Why.WORK_GOES_ON, work=work.id) for work in working), None)


@rule(traction.RemoveEarthing)
def the_earthing_stays_while_a_permit_is_out(act: AboutOne, seen: SignallerView) -> Reason | None:
    return reason(Why.OUT_OF_ORDER, act=traction.ReturnPermit.name) if _of(act, seen).permit else None


@before_work
def struck_earthing_is_inspected_first(_: Work, job: Job, seen: SignallerView) -> Reason | None:
    subject = terms.work(job.isolation or "")
    in_doubt = seen.desk.serial_of(traction.ReportBridging, subject) > seen.desk.serial_of(
        traction.InspectEarthing, subject
    )
    return reason(Why.OUT_OF_ORDER, act=traction.InspectEarthing.name) if in_doubt else None


@rule(traction.SwitchOn)
def the_work_is_over_and_the_line_sound(act: AboutOne, seen: SignallerView) -> Reason | None:
    isolation = _of(act, seen)
    risks = (Danger.TORN_WIRE, Access.REPAIR, Access.EVACUATION) if isolation.site else (Danger.TORN_WIRE,)
    at_risk = any(concern in risks for _, concern in seen.concerns_in(isolation.sections))
    told_to_earth = seen.desk.is_newer(traction.PermitEarthing, traction.RemoveEarthing, terms.work(act.work))
    at_the_wire = isolation.stage is Stage.ESTABLISHED or (told_to_earth and not isolation.site)
    unsafe = at_the_wire or isolation.permit or isolation.needs_repair or at_risk
    return reason(Why.NOT_SAFE_TO_SWITCH_ON, work=act.work) if unsafe else None


@rule(traction.SwitchOn)
def the_services_have_released_it(act: AboutOne, seen: SignallerView) -> Reason | None:
    return reason(Why.OUT_OF_ORDER, act=traction.ReleaseIsolation.name) if _of(act, seen).for_services else None


def is_given_up(seen: SignallerView, isolation: Isolation) -> bool:
    """The signaller must take the wire to be dead from giving leave to switch off until hearing that it is on."""

    def last(*kinds: type[Act]) -> int:
        return max(seen.desk.serial_of(kind, terms.work(isolation.id)) for kind in kinds)

    answered = last(traction.DeclineIsolation, traction.ReportPowerOn)
    return isolation.in_force or last(traction.PermitSwitchOff, traction.SwitchOn) > answered


@rule(traction.UnbarElectric, traction.PermitPantographsUp)
def the_bar_stays_until_the_power_is_back(act: AboutOne, seen: SignallerView) -> Reason | None:
    isolation = _of(act, seen)
    not_begun = isolation.stage is Stage.PLANNED and not is_given_up(seen, isolation)
    back = seen.desk.serial_of(traction.ReportPowerOn, terms.work(act.work)) or not_begun
    return None if back else reason(Why.OUT_OF_ORDER, act=traction.ReportPowerOn.name)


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


@rule(signaller.SetRoute)
def no_electric_train_is_routed_under_dead_wire(act: signaller.SetRoute, seen: SignallerView) -> Reason | None:
    routes = seen.routes_of(act)
    train = act.train or (seen.next_from(routes[0]) if routes else None)
    return dead_wire_on(seen, train, routes) if train else None


@rule(signaller.OrderProceed)
def nor_ordered_under_it(order: signaller.OrderProceed, seen: SignallerView) -> Reason | None:
    return dead_wire_on(seen, order.train, way_of(order, seen))


def isolation_at(seen: SignallerView, site: Subject) -> Isolation | None:
    spot = seen.desk.spots.get(site)
    for isolation in seen.desk.all(Isolation):
        over = spot and not set(isolation.segments).isdisjoint(
            seen.layout.segments_on(spot.track, spot.metres, spot.metres)
        )
        if isolation.in_force and (isolation.site == site or over):
            return isolation
    return None


def kept_for_the_services(seen: SignallerView, site: Subject) -> Isolation | None:
    """They need one of their own, since any other may be ended without their word."""
    return next(
        (one for one in seen.desk.all(Isolation) if one.in_force and one.for_services and one.site == site), None
    )


def services_want_it_off(seen: SignallerView, site: Subject) -> bool:
    request = seen.desk.latest(others.RequestAccess, site)
    return bool(request and request.isolated and Access.SERVICES in seen.desk.concerns.get(site, ()))


def torn_near(seen: SignallerView, site: Subject) -> list[Subject]:
    return [place for place, concern in seen.concerns_in(seen.area(site)) if concern is Danger.TORN_WIRE]


def torn_and_live(seen: SignallerView, site: Subject) -> list[Subject]:
    return [place for place in torn_near(seen, site) if not isolation_at(seen, place)]


def keeps_people_from_it(citation: str, kind: type[Act]) -> Clause:
    def check(act: Act, seen: SignallerView) -> Reason | None:
        return next(
            (reason(Why.TORN_AND_LIVE, site=site.id) for site in torn_and_live(seen, seen.subjects_of(act)[0])), None
        )

    return Clause(citation, (kind,), check)


@rule(others.EnterTrack)
def nor_right_up_to_a_dead_one(entry: others.EnterTrack, seen: SignallerView) -> Reason | None:
    """To switch it off is not enough."""
    for place in torn_near(seen, seen.subjects_of(entry)[0]):
        wire, at = seen.desk.spots.get(place), entry.at
        if not (wire and at) or (wire.track == at.track and abs(wire.metres - at.metres) < FROM_A_TORN_WIRE):
            return reason(Why.TOO_NEAR_TORN_WIRE, site=place.id, metres=figure(FROM_A_TORN_WIRE))
    return None


@rule(driver.Evacuate)
def passengers_stay_on_board_near_a_torn_wire(_: driver.Evacuate, cab: Cab) -> Reason | None:
    """Leave to evacuate says that it is safe only if the signaller has heard of the wire."""
    torn = (sight for sight in cab.sights if sight.what is Danger.TORN_WIRE)
    unsafe = any(not (sight.reported and cab.may_evacuate) for sight in torn)
    return reason(Why.TORN_AND_LIVE, site=cab.train) if unsafe else None


def isolation_of(s: Situation) -> Isolation:
    return s.seen.desk.work(Isolation, s.subject.id)


def isolation_is(stage: Stage) -> Condition:
    return lambda s: isolation_of(s).stage is stage


def bars_electric(s: Situation) -> bool:
    return s.seen.is_blocked(s.subject, "electric")


def has_settled(s: Situation) -> bool:
    """Simulated staff let a train that is about to leave do so, rather than strand it."""
    seen, isolation = s.seen, isolation_of(s)
    inside = (seen.trains[train] for train in electric(seen, seen.trains_in(isolation.sections)))
    leaving = any(
        t.next_call and t.ready_at < seen.now + 60 and not (t.refusal or seen.is_held(t.train.number)) for t in inside
    )
    return not leaving and not may_still_move(isolation, seen)


def work_is_over(s: Situation) -> bool:
    jobs = _jobs_under(isolation_of(s), s.seen)
    return all(work.job_stage == "done" or (work.job_stage == "waiting" and time_is_up(s)) for work in jobs)


def may_be_restored(s: Situation) -> bool:
    act, rules = traction.SwitchOn(work=s.id), (the_work_is_over_and_the_line_sound, the_services_have_released_it)
    return isolation_of(s).in_force and not any(one.check(act, s.seen) for one in rules)


def services_have_left(s: Situation) -> bool:
    isolation = isolation_of(s)
    return isolation.for_services and Access.SERVICES not in s.seen.desk.concerns.get(isolation.site or s.subject, ())


def under_it(s: Situation) -> list[Subject]:
    inside = electric(s.seen, s.seen.trains_in(isolation_of(s).sections)) if isolation_of(s).in_force else []
    return trains([train for train in inside if s.seen.trains[train].train.pantographs_up])


def to_be_repaired(s: Situation) -> list[Subject]:
    isolation = isolation_of(s)
    return (
        [isolation.site]
        if isolation.site and isolation.needs_repair and isolation.site not in s.seen.desk.concerns
        else []
    )


def is_live(s: Situation) -> bool:
    return not isolation_at(s.seen, s.about)


def services_wait(s: Situation) -> bool:
    return services_want_it_off(s.seen, s.subject) and not kept_for_the_services(s.seen, s.subject)
