"""The whole state of a run. It is plain data, so a copy of it is a fork."""

import copy
import hashlib
import random
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from math import inf

import msgspec
from mypy_extensions import mypyc_attr

from togvej.layout.graph import Path, Section, Station
from togvej.operations import terms
from togvej.operations.knowledge.desk import Desk
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.layers import Rules
from togvej.operations.procedures import Case, Procedure, Ring
from togvej.operations.terms import HumanError, Role, Sign, Subject
from togvej.signalling.interlocking import Check, Interlocking
from togvej.signalling.journey import Flows
from togvej.signalling.neighbourhood import Traffic
from togvej.signalling.planner import Planner
from togvej.simulation.agenda import Agenda, Task
from togvej.simulation.duty import Duty
from togvej.simulation.faults.kinds.track import Defect
from togvej.simulation.hazards import Hazard
from togvej.simulation.monitor import Forecast, Monitor
from togvej.simulation.results import Command, Event, FaultEvent, Intervention, Omission, Undone
from togvej.simulation.scenario import Scenario
from togvej.trains.train import Train

ROUTE_LEAD = 10.0
"""Assumed: seconds, beyond the points' throw time, by which a route is asked for before its lack would be felt."""


@mypyc_attr(serializable=True)
class World:
    def __init__(self, scenario: Scenario, rules: Rules, disabled: frozenset[Check]) -> None:
        layout = scenario.layout
        self.scenario = scenario
        self.script = list(scenario.script)
        self.rules = rules
        self.agenda = Agenda(scenario.start)
        self.interlocking = Interlocking(layout, disabled)
        self.planner = Planner(layout)
        longest = max((working.stock.length for working in scenario.workings), default=0.0)
        self.traffic = Traffic(self.interlocking, Flows(self.planner), longest)
        self.traffic.has_bounds = any(track.shunting_area or track.border for track in layout.tracks.values())
        self.traffic.has_signals = layout.has_signals
        self.traffic.has_left_tracks = any(track.reversible for track in layout.tracks.values())
        self.monitor = Monitor(layout.markers.values())
        self.route_lead = ROUTE_LEAD + max((points.throw_time for points in layout.junctions.values()), default=0.0)
        self.route_lead += max((road.closing_time for road in layout.roads.values()), default=0.0)
        self.duties: list[Duty] = []
        self.duty_by_number: dict[str, Duty] = {}
        self.duty_of: dict[Train, Duty] = {}
        self.events: list[Event] = []
        self.hazards: list[Hazard] = []
        self.interventions: list[Intervention] = []
        self.forecasts: list[Forecast] = []
        self.joins: dict[tuple[str, Station], Duty] = {}
        """By a train's number and a station, the train that is to couple to it there."""
        self.entering: defaultdict[object, list[Duty]] = defaultdict(list)
        """Trains that wait to come on at the same place, in the order that they were due."""

        self.defects: list[Defect] = []
        self.grip: dict[Section, float] = {}
        self.braking_values: dict[Section, float] = {}
        self.visibility = inf
        self.dead_track: Path = ()
        """Where an electric train gets no power."""
        self.miscounted: list[Train] = []
        """Trains that an axle counter has been made to forget."""
        self.faults: list[FaultEvent] = []

        self.desk = Desk(works={work.id: copy.deepcopy(work) for work in scenario.works}, people=dict(scenario.people))
        self.desk.long_orders = scenario.long_orders
        self.desk.border.axle_log = list(scenario.axle_log)
        self.acts: list[Command] = []
        self.cases: list[Case] = []
        self.open_cases: dict[tuple[Procedure, Subject], Case] = {}
        self.omissions: list[Omission] = []
        self.undone: list[Undone] = []
        self.free_at: dict[str, float] = {}
        """When each person in the control centre last finished something, and could turn to the next thing."""
        self.lapses: set[str] = set()
        self.seated: set[tuple[Role, Duty | None]] = set()
        self.rings = 0
        """How many calls simulated staff have made to people."""
        self.errors_due: list[tuple[HumanError, Duty]] = []
        self._chance = random.Random(scenario.seed)

        self._reported: set[tuple[object, ...]] = set()
        self._waiting: dict[object, dict[tuple[Task, Duty], None]] = {}

    def log(self, kind: str, subject: str, detail: str = "") -> None:
        self.events.append(Event(round(self.agenda.now * 1000), kind, subject, detail))

    def digest(self) -> str:
        return hashlib.sha256(msgspec.json.encode(self.events)).hexdigest()

    def seen(self) -> SignallerView:
        layout = self.scenario.layout
        return SignallerView(layout, self.traffic, self.duty_by_number, self.desk, self.rules, self.agenda.now)

    def notice(self, sign: Sign, subject: Subject) -> None:
        self.agenda.set(Task.NOTICE, (sign, subject), self.agenda.now)

    def sign_on(self, duty: Duty, sign: Sign) -> None:
        self.notice(sign, terms.train(duty.train.number))

    def arm(self, error: HumanError, duty: Duty) -> None:
        self.errors_due.append((error, duty))

    def errs(self, error: HumanError, duty: Duty) -> bool:
        """Whether a simulated driver makes this mistake at this chance."""
        if duty.seated:
            return False
        if (error, duty) in self.errors_due:
            self.errors_due.remove((error, duty))
            return True
        return error in self.scenario.errors and self._chance.random() < self.scenario.errors[error]

    @contextmanager
    def chances_kept(self) -> Iterator[None]:
        """Whatever `errs` says inside, it will say again."""
        armed, state = list(self.errors_due), self._chance.getstate() if self.scenario.errors else None
        yield
        self.errors_due = armed
        if state:
            self._chance.setstate(state)

    def is_seated(self, role: Role, train: str | None) -> bool:
        return (role, self.duty_by_number[train] if train and role is Role.DRIVER else None) in self.seated

    def ringing(self) -> list[Ring]:
        """Two cases may wait on one call."""
        return list({ring.serial: ring for case in self.open_cases.values() for ring in case.ringing.values()}.values())

    def soon(self, task: Task, duty: Duty) -> None:
        self.agenda.set(task, duty, self.agenda.now)

    def wait(self, task: Task, duty: Duty, things: Iterable[object]) -> None:
        """Have the task done again at the next change to any of some trains, sections, points or spots."""
        for thing in things:
            if thing is not None:
                self._waiting.setdefault(thing, {})[task, duty] = None

    def changed(self, thing: object) -> None:
        for task, duty in self._waiting.pop(thing, ()):
            # A wait outlives its cause when the train has since been served by way of something else.
            if task is not Task.ASK or duty.refusal:
                self.soon(task, duty)

    def watch(self, train: Train) -> None:
        for forecast in self.monitor.watch(train, self.agenda.now):
            self.agenda.set(Task.HAZARD, len(self.forecasts), forecast.hazard.time)
            self.forecasts.append(forecast)

    def report(self, hazard: Hazard) -> None:
        """A hazard that goes on is reported once."""
        facts = hazard.reason.facts
        same = (hazard.reason.why, frozenset(hazard.trains), *map(facts.get, ("points", "limit", "segment", "road")))
        if same not in self._reported:
            self._reported.add(same)
            self.hazards.append(hazard)
            self.log("hazard", " ".join(hazard.trains), hazard.kind)
