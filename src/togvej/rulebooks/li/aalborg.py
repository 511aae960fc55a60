"""The shunting area Aalborg 001: readiness, the line to the harbour, rust running, and word of faulty crossings."""

from togvej.layout.graph import Road
from togvej.operations.acts import local, shunting
from togvej.operations.acts.base import Act
from togvej.operations.book import Figure
from togvej.operations.judge import Clause
from togvej.operations.knowledge.desk import Movement
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.main_line import RustRunning
from togvej.operations.procedures import Force, Procedure, Situation, Step, may, must
from togvej.operations.terms import Cap, Sign, Subject
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always, trains
from togvej.rulebooks.common.driving import keeps_to
from togvej.rulebooks.common.gates import for_a_train, gate, nearing, whenever
from togvej.rulebooks.common.movements import before_it, movement_of, undone
from togvej.units import EPSILON, KMH

AREA, HARBOUR_LINE, HARBOUR = "Aalborg 001", "harbour line", "harbour"
TO_THE_HARBOUR = Figure("LI Aalborg.3", 10 * KMH)
RUST_RUNNING = RustRunning("LI Aalborg.24", axles=120, within_days=7, on_days=2)
_LAST_POINTS = "107"

keep_to_the_speed = keeps_to("LI Aalborg.4", Cap.HARBOUR_LINE)


def _runs_in(movement: Movement, *zones: str) -> bool:
    return any(span.track.lies_in(zone) for span in movement.route.path if span.length > EPSILON for zone in zones)


def _cab_trails(seen: SignallerView, train: str, movement: Movement) -> bool:
    return _runs_in(movement, AREA) and seen.trains[train].cab_leads == (movement.reverse and not movement.begun)


@before_it("LI Aalborg.2", shunting.SignalDriver)
def the_cab_leads_and_both_ends_are_braked(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    if _cab_trails(seen, train, movement):
        return reason(Why.CAB_NOT_LEADING, train=train)
    vehicles = seen.trains[train].vehicles if _runs_in(movement, AREA) else ()
    unbraked = any(wagon.brake == "off" for wagon in (*vehicles[:1], *vehicles[-1:]))
    return reason(Why.END_UNBRAKED, train=train) if unbraked else None


def _leaves_the_harbour(movement: Movement | None) -> bool:
    """Or comes from its line, past the points where that ends."""
    if movement is None or movement.begun:
        return False
    start = movement.route.path[0].track.zone
    passes = any(points.id == _LAST_POINTS for points, _ in movement.route.settings())
    return (start == HARBOUR and _runs_in(movement, HARBOUR_LINE)) or (start == HARBOUR_LINE and passes)


@before_it("LI Aalborg.27", shunting.SignalDriver)
def the_signaller_is_called_from_the_harbour(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    if not _leaves_the_harbour(movement):
        return None
    return undone(seen, train, local.CallFromHarbour) or undone(seen, train, local.AnswerHarbour)


def _is_rusty(seen: SignallerView, road: Road) -> bool:
    """By the log."""
    logged = ((line.day, line.number) for line in seen.desk.border.axle_log if line.road == road.id)
    return road.track_circuits and not RUST_RUNNING.is_met(logged, seen.rules.day(seen.now))


def _untold(seen: SignallerView, train: str, *, rusty: bool) -> list[Road]:
    footplate = seen.trains[train].footplate
    there = (road for road in seen.layout.roads.values() if road.places[0].track.lies_in(AREA))
    faulty = (road for road in there if (_is_rusty(seen, road) if rusty else road.id in seen.desk.roads_out))
    return [road for road in faulty if footplate and road not in footplate.doubted]


def told_first(citation: str, *, rusty: bool) -> list[Clause]:
    def unless_told(train: str, seen: SignallerView) -> Reason | None:
        return next(
            (reason(Why.CROSSING_UNTOLD, train=train, road=road.id) for road in _untold(seen, train, rusty=rusty)), None
        )

    def to_shunt_in(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
        return unless_told(train, seen) if _enters(movement) else None

    return [
        gate(citation, AREA)(lambda entry, seen: unless_told(entry.train, seen)),
        before_it(citation, shunting.PermitShunt)(to_shunt_in),
        Clause(citation, (local.AnswerHarbour,), lambda act, seen: unless_told(act.train, seen)),
    ]


def _enters(movement: Movement | None) -> bool:
    outside = movement and not movement.begun and not movement.route.path[0].track.lies_in(AREA)
    return bool(movement and outside and _runs_in(movement, AREA))


_BY_CAUSE = {"LI Aalborg.26": True, "LI Aalborg.29": False}
TELLING = [one for citation, rusty in _BY_CAUSE.items() for one in told_first(citation, rusty=rusty)]


def _has_called(s: Situation) -> bool:
    waits = not undone(s.seen, s.id, local.CallFromHarbour) and undone(s.seen, s.id, local.AnswerHarbour)
    return _leaves_the_harbour(movement_of(s)) and bool(waits)


def _is_about_to_run_there(s: Situation) -> bool:
    signalled = not s.seen.trains[s.id].shunted and nearing(s, AREA)
    return bool(signalled) or _enters(movement_of(s)) or _has_called(s)


def _telling(citation: str) -> Step:
    def tell(s: Situation) -> Act | None:
        roads = _untold(s.seen, s.id, rusty=_BY_CAUSE[citation]) if _is_about_to_run_there(s) else []
        return local.TellShunter(train=s.id, road=roads[0].id) if roads else None

    return whenever(citation, Force.MUST, local.TellShunter, tell)


def _is_owed_word(s: Situation) -> bool:
    return any(_untold(s.seen, s.id, rusty=rusty) for rusty in _BY_CAUSE.values()) and _is_about_to_run_there(s)


FAULTY_CROSSINGS = for_a_train(
    "LI Aalborg.28",
    _is_owed_word,
    [_telling(citation) for citation in _BY_CAUSE],
    local.CallFromHarbour,
    shunting.PlanShunt,
)


def _already_there(s: Situation) -> list[Subject]:
    there = (one.number for one in s.seen.traffic.journeys if s.seen.front(one.number).track.lies_in(AREA))
    road = s.seen.layout.roads[s.subject.id]
    return trains([train for train in there if road in _untold(s.seen, train, rusty=False)])


TELL_THOSE_INSIDE = Procedure(
    # The instruction has a shunter told on entering the area or leaving the harbour, and forgets one who is between.
    "Assumed Crossings",
    starts_on=(Sign.ROAD_FAILED,),
    only_if=lambda s: s.id in s.seen.layout.roads and _already_there(s),
    steps=[
        may(
            "Assumed Crossings",
            local.TellShunter,
            each=_already_there,
            fill=lambda s: local.TellShunter(train=s.id, road=s.subject.id),
            takes=60,
        )
    ],
    until=lambda s: not _already_there(s),
)


def _must_change_ends(s: Situation) -> bool:
    movement = movement_of(s)
    return bool(movement and not movement.begun and _cab_trails(s.seen, s.id, movement))


def _must_call(s: Situation) -> bool:
    return _leaves_the_harbour(movement_of(s)) and bool(undone(s.seen, s.id, local.CallFromHarbour))


MAKE_READY = Procedure(
    "LI Aalborg.1",
    starts_on=(shunting.PlanShunt,),
    steps=[
        may("LI Aalborg.2", local.ChangeEnds, again=True, when=_must_change_ends, takes=90),
        may("LI Aalborg.27", local.CallFromHarbour, again=True, when=_must_call, takes=20),
        must("LI Aalborg.27", local.AnswerHarbour, again=True, when=lambda s: _has_called(s) and not _is_owed_word(s)),
    ],
    until=lambda s: not (_must_change_ends(s) or _must_call(s) or _has_called(s)),
)


def _is_unlogged(s: Situation) -> bool:
    return any(line.road == s.id for line in s.seen.desk.border.unlogged)


KEEP_THE_LOG = Procedure(
    "LI Aalborg.23",
    starts_on=(Sign.CROSSING_LEFT,),
    only_if=_is_unlogged,
    steps=[must("LI Aalborg.25", local.LogAxles, again=True, when=_is_unlogged)],
    until=always,
)
