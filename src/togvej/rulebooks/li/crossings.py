"""Shunting over the level crossings in Aalborg 001."""

from collections.abc import Callable
from dataclasses import replace

from togvej.layout.graph import Road
from togvej.operations.acts import local, roads, signaller
from togvej.operations.acts.base import Act
from togvej.operations.judge import Clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.footplate import Halt
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Force, Procedure, Situation, Step, may, must
from togvej.operations.terms import RoadReport, Sign
from togvej.reasons import Reason
from togvej.rulebooks.assumed.tables import borrowed
from togvej.rulebooks.common.conditions import always
from togvej.rulebooks.common.driving import stops_for
from togvej.rulebooks.common.gates import not_done, whenever
from togvej.rulebooks.tsf import crossings

_LUNDEGAARDE = "Lundegårde"


def _halted_at(seen: SignallerView, train: str) -> Road | None:
    footplate = seen.trains[train].footplate
    return footplate.halt.what if footplate and footplate.halt and isinstance(footplate.halt.what, Road) else None


def _citation_for(road: Road) -> str:
    """The two that have only signs are each given the same duty."""
    if road.protection != "signs":
        return "LI Aalborg.20"
    return "LI Aalborg.10" if road.id == _LUNDEGAARDE else "LI Aalborg.6"


def _is_untried(seen: SignallerView, train: str, road: Road) -> bool:
    footplate = seen.trains[train].footplate
    return road.protection != "signs" and bool(footplate and road is not footplate.tried)


def led_over_with_care(citation: str) -> Clause:
    def check(act: local.LeadOver, seen: SignallerView) -> Reason | None:
        road = _halted_at(seen, act.train)
        if road is None or _citation_for(road) != citation:
            return None
        if _is_untried(seen, act.train, road):
            return not_done(local.WorkControlBox)
        return None if seen.traffic.interlocking.roads[road].traffic_stopped else not_done(local.HaltRoadTraffic)

    return Clause(citation, (local.LeadOver,), check)


_CITATIONS = ("LI Aalborg.6", "LI Aalborg.10", "LI Aalborg.20")
LEADING = [led_over_with_care(citation) for citation in _CITATIONS]


def _at_a_signal(is_so: Callable[[Road, Cab], object]) -> Callable[[Halt, Cab], object]:
    return lambda halt, cab: (
        cab.shunted and isinstance(halt.what, Road) and halt.what.protection != "signs" and is_so(halt.what, cab)
    )


def _was_told(road: Road, cab: Cab) -> bool:
    return bool(cab.footplate and road in cab.footplate.doubted)


def _shows_not_secured(road: Road, cab: Cab) -> bool:
    return not _was_told(road, cab) and not (cab.road and cab.road.started)


STOPPING = [
    stops_for("LI 471", _at_a_signal(lambda road, cab: not _was_told(road, cab))),
    stops_for("LI Aalborg.19", _at_a_signal(_shows_not_secured)),
    stops_for("LI 478", _at_a_signal(_was_told)),
    stops_for("LI Aalborg.31", _at_a_signal(_was_told)),
]


def _stands_at(s: Situation) -> Road | None:
    return s.cab.road.road if s.cab.shunted and s.cab.road and s.cab.at_halt else None


def _passing(citation: str) -> list[Step]:
    def by_hand(s: Situation) -> bool:
        """It has no installation, will not start, or is not to be believed."""
        road, seen = _stands_at(s), s.cab.road
        if not (road and seen) or _citation_for(road) != citation or _is_untried(s.seen, s.id, road):
            return False
        return not seen.started or _was_told(road, s.cab)

    def is_stopped(s: Situation) -> bool:
        return bool(s.cab.road and s.cab.road.traffic_stopped)

    return [
        may(citation, local.HaltRoadTraffic, again=True, when=lambda s: by_hand(s) and not is_stopped(s), takes=30),
        may(citation, local.LeadOver, again=True, when=lambda s: by_hand(s) and is_stopped(s), takes=5),
    ]


def _must_try(s: Situation) -> bool:
    road = _stands_at(s)
    return bool(road and _is_untried(s.seen, s.id, road))


PASS_A_CROSSING = Procedure(
    "LI Aalborg.20",
    starts_on=(Sign.ROAD_NOT_SECURED,),
    only_if=lambda s: s.cab.shunted,
    steps=[
        may("LI Aalborg.20", local.WorkControlBox, again=True, when=_must_try, takes=30),
        *(step for citation in _CITATIONS for step in _passing(citation)),
    ],
    until=lambda s: not _stands_at(s),
)


def _report(s: Situation) -> Act | None:
    news = s.cab.footplate.news if s.cab.footplate else []
    return next(
        (local.ReportCrossing(train=s.id, road=name) for name, state in news if state is RoadReport.NOT_SECURED), None
    )


REPORT = Procedure(
    "LI Aalborg.21",
    starts_on=(Sign.ROAD_PASSED,),
    only_if=lambda s: s.cab.shunted and _report(s),
    steps=[whenever("LI Aalborg.21", Force.MUST, local.ReportCrossing, _report, takes=20)],
    until=always,
)


def _is_left_on(s: Situation) -> bool:
    state = s.seen.traffic.interlocking.roads[s.seen.layout.roads[s.id]]
    return state.switched_on and not state.users


SWITCH_OFF = Procedure(
    "LI Aalborg.16",
    starts_on=(Sign.CROSSING_LEFT,),
    only_if=_is_left_on,
    steps=[must("LI Aalborg.17", local.SwitchOffCrossing, again=True, when=_is_left_on, takes=20, within=5 * AT_ONCE)],
    until=always,
)

FOR_SIGNALLED_TRAINS = [
    replace(borrowed(table), only_if=lambda s: not s.cab.shunted)
    for table in (crossings.PASS_A_ROAD, crossings.REPORT_A_ROAD)
]

SEND_FOR_A_TECHNICIAN = Procedure(
    "Assumed Crossings",
    starts_on=(Sign.ROAD_FAILED, local.ReportCrossing, roads.ReportRoad),
    only_if=lambda s: s.id in s.seen.desk.roads_out,
    steps=[may("Assumed Crossings", signaller.InformMaintenance)],
    until=lambda s: s.id not in s.seen.desk.roads_out,
)
