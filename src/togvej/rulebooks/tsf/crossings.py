"""Level crossings (chapter 4) and street signals (5.7 and 13.3.2)."""

from math import inf

from togvej.layout.graph import Road
from togvej.layout.paths import shared_length
from togvej.operations import sites, terms
from togvej.operations.acts import (
    centre,
    driver,
    others,
    roads,
    signaller,
)
from togvej.operations.acts.base import Act
from togvej.operations.judge import Clause, clause
from togvej.operations.knowledge.cab import Cab, RoadSeen
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Condition, Procedure, Situation, Step, may, must
from togvej.operations.safety import Bound
from togvej.operations.terms import RoadReport, Sign, Subject
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always, only_after, trains
from togvej.rulebooks.common.orders import way_of

GUARD_AFTER = Bound("TSF 4.4.2", 6 * 3600.0)
DECISION_AFTER = Bound("TSF 4.4.3", 24 * 3600.0)


def _not_done(kind: type[Act]) -> Reason:
    return reason(Why.OUT_OF_ORDER, act=kind.name)


def with_caution(citation: str, *, shunted: bool) -> Clause:
    """The horn may be left out where a guard has stopped the traffic, or the barriers are down (4.3.2)."""

    def check(_: roads.CrossRoad, cab: Cab) -> Reason | None:
        if not (cab.road and cab.footplate and cab.road.road.has_barriers) or cab.shunted is not shunted:
            return None
        warned = cab.footplate.warned is cab.road.road
        if cab.road.guarded:
            if not cab.road.traffic_stopped:
                return _not_done(roads.StopRoadTraffic)
            return None if warned else _not_done(roads.RingBell)
        if cab.road.road not in cab.footplate.called:
            return _not_done(roads.StartCrossing)
        return None if warned or cab.road.closed else _not_done(driver.SoundHorn)

    return Clause(citation, (roads.CrossRoad,), check)


CROSSING = [with_caution("TSF 4.3.1", shunted=False), with_caution("TSF 14.10.2", shunted=True)]


def told_before_an_order(citation: str, *, barriers: bool) -> Clause:
    def check(order: signaller.OrderProceed, seen: SignallerView) -> Reason | None:
        path = tuple(span for route in way_of(order, seen) for span in route.path)
        for name, known in seen.desk.roads_out.items():
            untold = order.train not in known.told and seen.layout.roads[name].has_barriers is barriers
            if untold and shared_length(path, sites.ground_of(terms.place(name), seen.layout)):
                return _not_done(roads.TellRoadOut)
        return None

    return Clause(citation, (signaller.OrderProceed,), check)


TELLING = [told_before_an_order("TSF 4.2.1", barriers=True), told_before_an_order("TSF 13.3.2", barriers=False)]


def _is_broken(seen: SignallerView, road: str) -> bool:
    return seen.traffic.interlocking.roads[seen.layout.roads[road]].failed


@clause("TSF 13.3.1", roads.ReportRoadInOrder)
def it_is_reported_in_order_when_it_works(act: roads.ReportRoadInOrder, seen: SignallerView) -> Reason | None:
    """Whoever reports it is there, and can try it."""
    return _not_done(others.ReportRepair) if _is_broken(seen, act.road) else None


the_signaller_hears_before_it_is_cut = only_after(
    "TSF 13.3.1", roads.DisconnectRoad, roads.AnnounceRoadWork, since=roads.ReportRoadInOrder
)
a_test_is_agreed_first = only_after("TSF 4.5", roads.TestRoad, roads.PermitRoadTest, since=roads.TestRoad)


@clause("TSF 4.4.1", roads.DisconnectRoad)
def planned_work_has_a_guard(act: roads.DisconnectRoad, seen: SignallerView) -> Reason | None:
    road = seen.layout.roads[act.road]
    unguarded = road.has_barriers and not seen.traffic.interlocking.roads[road].guarded
    return reason(Why.NO_GUARD, road=act.road) if unguarded else None


def _stands_at_one(s: Situation) -> RoadSeen | None:
    cab = s.cabs(s.subject.id)
    return cab.road if cab.at_halt else None


def _must_take_care(s: Situation) -> bool:
    """It will not show secured, or is not to be believed if it does."""
    seen, footplate = _stands_at_one(s), s.cab.footplate
    if not (seen and footplate):
        return False
    tried = seen.guarded or not seen.road.has_barriers or seen.road in footplate.called
    return tried and (seen.road in footplate.doubted or not seen.started)


def _is_untried(s: Situation) -> bool:
    seen, footplate = _stands_at_one(s), s.cab.footplate
    return bool(
        seen and footplate and seen.road.has_barriers and not seen.guarded and seen.road not in footplate.called
    )


def _warning(kind: type[Act]) -> Condition:
    def is_due(s: Situation) -> bool:
        seen, footplate = _stands_at_one(s), s.cab.footplate
        if not (seen and footplate and seen.road.has_barriers and _must_take_care(s)) or footplate.warned is seen.road:
            return False
        by_bell = (seen.traffic_stopped and "bell" not in s.cab.faults) or "horn" in s.cab.faults
        return (seen.traffic_stopped or not seen.guarded) and by_bell is (kind is roads.RingBell)

    return is_due


def _crossing(*, barriers: bool) -> Condition:
    def is_due(s: Situation) -> bool:
        seen, footplate = _stands_at_one(s), s.cab.footplate
        ready = (
            seen
            and footplate
            and seen.road.has_barriers is barriers
            and (not barriers or footplate.warned is seen.road)
        )
        return bool(ready) and _must_take_care(s)

    return is_due


def _guarded(s: Situation) -> list[Subject]:
    seen = _stands_at_one(s)
    return [terms.place(seen.road.id)] if seen and seen.guarded and not seen.traffic_stopped else []


def _cannot_stop(s: Situation) -> bool:
    return bool(s.cab.road and s.cab.road.too_near and s.cab.road.road.has_barriers) and "horn" not in s.cab.faults


PASS_A_ROAD = Procedure(
    "TSF 4.3",
    starts_on=(Sign.ROAD_NOT_SECURED,),
    steps=[
        must("TSF 10.2.2", driver.SoundHorn, when=_cannot_stop, takes=0.5, within=AT_ONCE),
        must("TSF 4.4.4", roads.StopRoadTraffic, each=_guarded, again=True, takes=15),
        may(
            "TSF 4.3.1", roads.StartCrossing, again=True, when=lambda s: _is_untried(s) and not s.cab.shunted, takes=30
        ),
        may("TSF 14.10.1", roads.StartCrossing, again=True, when=lambda s: _is_untried(s) and s.cab.shunted, takes=30),
        may("TSF 4.3.1", driver.SoundHorn, again=True, when=_warning(driver.SoundHorn), takes=3),
        may("TSF 4.3.1", roads.RingBell, again=True, when=_warning(roads.RingBell), takes=3),
        may("TSF 4.3.1", roads.CrossRoad, again=True, when=_crossing(barriers=True), takes=3),
        may("TSF 5.7.1", roads.CrossRoad, again=True, when=_crossing(barriers=False), takes=8),
    ],
    until=lambda s: not _stands_at_one(s),
)


def _telling(citation: str, *states: RoadReport, barriers: bool = True, when: Condition = always) -> Step:
    def report(s: Situation) -> Act | None:
        for name, state in s.cab.footplate.news if s.cab.footplate else ():
            if state in states and (
                s.seen.layout.roads[name].has_barriers is barriers or state is RoadReport.ROAD_USER
            ):
                return roads.ReportRoad(train=s.id, road=name, state=state)
        return None

    def is_due(s: Situation) -> object:
        return when(s) and report(s)

    return must(citation, roads.ReportRoad, again=True, when=is_due, fill=report, takes=8, within=AT_ONCE)


REPORT_A_ROAD = Procedure(
    "TSF 4.2",
    starts_on=(Sign.ROAD_PASSED,),
    steps=[
        _telling("TSF 4.2.4", RoadReport.NOT_SECURED, RoadReport.SECURED),
        _telling("TSF 4.2.3", RoadReport.FAULT_LAMP),
        _telling("TSF 28.4.1", RoadReport.ROAD_USER),
        _telling("TSF 5.7", *RoadReport, barriers=False, when=lambda s: s.cab.at_platform),
    ],
    until=lambda s: not (s.cab.footplate and s.cab.footplate.news),
)


def _road(s: Situation) -> Road:
    return s.seen.layout.roads[s.subject.id]


def _is_out(s: Situation) -> bool:
    return s.subject.id in s.seen.desk.roads_out


def _has_failed(s: Situation) -> bool:
    return _is_out(s) and not s.did(roads.AnnounceRoadWork)


def _out_since(s: Situation) -> float:
    return s.seen.desk.roads_out[s.subject.id].since if _is_out(s) else inf


def _has_lasted(bound: Bound) -> Condition:
    return lambda s: _road(s).has_barriers and s.seen.now >= _out_since(s) + bound.value


def _untold(s: Situation) -> list[Subject]:
    known = s.seen.desk.roads_out.get(s.subject.id)
    coming = s.seen.heading_for(sites.ground_of(s.subject, s.seen.layout)) if known else []
    return trains([train for train in coming if known and train not in known.told])


def _warning_drivers(citation: str, *, barriers: bool) -> Step:
    return must(
        citation,
        roads.TellRoadOut,
        each=_untold,
        again=True,
        when=lambda s: _road(s).has_barriers is barriers,
        fill=lambda s: roads.TellRoadOut(train=s.id, road=s.subject.id),
        takes=5,
    )


def _work_ends_at(s: Situation) -> float:
    notice = s.latest(roads.AnnounceRoadWork)
    return (
        s.seen.desk.time_of(roads.DisconnectRoad, s.subject) + 60 * notice.minutes
        if notice and s.did(roads.DisconnectRoad)
        else inf
    )


def _may_be_cut(s: Situation) -> bool:
    state = s.seen.traffic.interlocking.roads[_road(s)]
    return _is_out(s) and not state.users and not _untold(s) and (state.guarded or not _road(s).has_barriers)


def _next_deadline(s: Situation) -> float:
    moments = (_work_ends_at(s), *(_out_since(s) + bound.value for bound in (GUARD_AFTER, DECISION_AFTER)))
    return min((moment for moment in moments if moment > s.seen.now), default=inf)


OUT_OF_ORDER = Procedure(
    "TSF 4.2",
    starts_on=(Sign.ROAD_FAILED, roads.ReportRoad, roads.AnnounceRoadWork),
    only_if=_is_out,
    steps=[
        _warning_drivers("TSF 4.2.1", barriers=True),
        _warning_drivers("TSF 13.3.2", barriers=False),
        must("TSF 4.2.1", signaller.InformMaintenance, when=lambda s: _has_failed(s) and _road(s).has_barriers),
        must("TSF 13.3.2", roads.InformRoadAuthority, when=lambda s: _has_failed(s) and not _road(s).has_barriers),
        may("TSF 13.3.2", others.CallTechnician, after=(roads.InformRoadAuthority,), takes=60),
        must("TSF 4.4.1", roads.CallGuard, after=(roads.AnnounceRoadWork,), when=lambda s: _road(s).has_barriers),
        must(
            GUARD_AFTER.clause,
            roads.CallGuard,
            when=lambda s: (
                _has_failed(s) and ((_road(s).busy and _road(s).has_barriers) or _has_lasted(GUARD_AFTER)(s))
            ),
            takes=60,
        ),
        must(DECISION_AFTER.clause, roads.DecideGuarding, when=_has_lasted(DECISION_AFTER), takes=60),
        may("TSF 4.4.4", roads.TakeUpGuard, after=(roads.CallGuard,), when=_is_out, takes=600),
        may("TSF 13.3.1", roads.DisconnectRoad, after=(roads.AnnounceRoadWork,), when=_may_be_cut, takes=30),
        must(
            "TSF 13.3.1",
            roads.ReportRoadInOrder,
            when=lambda s: _is_out(s) and s.seen.now >= _work_ends_at(s) and not _is_broken(s.seen, s.id),
            takes=30,
        ),
    ],
    until=lambda s: not _is_out(s),
    wakes=_next_deadline,
)


def _was_reported(state: RoadReport) -> Condition:
    return lambda s: (report := s.latest(roads.ReportRoad)) and report.state is state


LAMP_IS_LIT = Procedure(
    "TSF 4.2",
    starts_on=(roads.ReportRoad,),
    only_if=_was_reported(RoadReport.FAULT_LAMP),
    steps=[must("TSF 4.2.3", signaller.InformMaintenance)],
    until=lambda s: s.did(others.ReportRepair),
)

ROAD_USER = Procedure(
    "TSF 28.4",
    starts_on=(roads.ReportRoad,),
    only_if=_was_reported(RoadReport.ROAD_USER),
    steps=[
        must("TSF 28.4.1", roads.InformPolice, takes=30),
        must("TSF 28.4.2", centre.InformInvestigator),
        must("TSF 28.4.2", signaller.InformMaintenance),
    ],
    until=always,
)

TEST = Procedure(
    "TSF 4.5",
    starts_on=(roads.RequestRoadTest,),
    steps=[
        may("TSF 4.5", roads.PermitRoadTest, when=lambda s: not s.seen.routed_into(s.seen.area(s.subject)), takes=5),
        may("TSF 4.5", roads.TestRoad, after=(roads.PermitRoadTest,), takes=2),
    ],
    until=lambda s: s.did(roads.TestRoad),
)
