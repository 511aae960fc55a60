"""The trains that one train's future depends on.

A one-way stretch with room to spare is *open*. A train that gets wholly on to one is in nobody's way, so its plan is
followed no farther, and the trains already there are not looked at. This keeps the work local.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from togvej.layout.graph import Section, Stretch
from togvej.layout.routes import SEPARATION
from togvej.layout.sections import Use, uses_of
from togvej.signalling.interlocking import Interlocking
from togvej.signalling.journey import Flows, Journey
from togvej.signalling.lineside import STREET_SPACING
from togvej.signalling.plans import Stand, Step
from togvej.trains.train import Train
from togvej.units import EPSILON

TRIPS_AHEAD = 2
"""A train that can finish this trip and two more has been round its circuit, and can go round again."""


@dataclass(slots=True)
class Traffic:
    """What route setting knows."""

    interlocking: Interlocking
    flows: Flows
    longest_train: float
    journeys: dict[Train, Journey] = field(default_factory=dict)
    has_bounds: bool = False
    """Whether the layout has a shunting area or a border."""
    has_signals: bool = False
    has_left_tracks: bool = False
    """Some are signalled against their direction."""


class Node(NamedTuple):
    trip: int
    stand: Stand


@dataclass(slots=True)
class Outlook:
    """One train's plans, as far as they matter."""

    body: tuple[Use, ...]
    claimed: list[Use]
    """The track that it has been given and not yet run over."""
    beyond: tuple[Use, ...]
    start: Node
    steps: dict[Node, list[tuple[Step | None, Node]]] = field(default_factory=dict)
    gone: set[Node] = field(default_factory=set)

    def uses_ahead(self) -> Iterator[Use]:
        yield from self.claimed
        for steps in self.steps.values():
            for step, _ in steps:
                if step and step.move.route:
                    yield from step.move.route.uses

    def parking(self) -> list[Use]:
        """Where it may come to stay for good, unless it is there already."""
        ends = [node for node, steps in self.steps.items() if not steps and node not in self.gone]
        return [use for node in ends if node != self.start or self.claimed for use in node.stand.uses]


class Neighbourhood:
    def __init__(self, traffic: Traffic, now: float, mover: Train, step: Step | None) -> None:
        """`step` is what the mover asks for, or None if it asks to come on to the layout."""
        self.step = step
        self.traffic = traffic
        self.now = now
        self.outlooks: dict[Train, Outlook] = {}
        self._seeds = [mover]
        self._arrivals: defaultdict[Stretch, dict[Train, None]] = defaultdict(dict)
        self._closed: set[Stretch] = set()
        self._gather()

    def widen(self, uses: Iterable[Use]) -> bool:
        """Take in the trains that will want track which may be blocked for good. Whether there were any.

        This is the one place that looks at every train. It is reached only where a train is to stay on the layout.
        """
        sections = {use.section for use in uses}
        others = (train for train in self.traffic.journeys if train not in self.outlooks) if sections else ()
        wanting = [train for train in others if any(u.section in sections for u in self._look(train).uses_ahead())]
        self._seeds += wanting
        if sections:
            self._gather()
        return bool(wanting)

    @property
    def open_stretches(self) -> set[Stretch]:
        return self._arrivals.keys() - self._closed

    def _gather(self) -> None:
        """A stretch may turn out too small for all who would come to it. Then it is closed, and the work redone."""
        while True:
            self.outlooks, trains = {}, list(self._seeds)
            self._arrivals.clear()
            for train in trains:
                if train not in self.outlooks:
                    self.outlooks[train] = outlook = self._look(train)
                    trains += self._trains_on(outlook, train)
            full = [
                s for s, coming in self._arrivals.items() if s not in self._closed and not self._has_room(s, coming)
            ]
            if not full:
                return
            self._closed.update(full)

    def _look(self, train: Train) -> Outlook:
        journey = self.traffic.journeys[train]
        front = train.front(self.now)
        claims = self.traffic.interlocking.claims.get(train) or []
        claimed = [
            _part(hold.use, front - claim.origin, journey.reach - claim.origin)
            for claim in claims
            for hold in claim.holds
            if claim.origin + hold.use.leave >= front - EPSILON and front < journey.reach - EPSILON
        ]
        body = uses_of(train.body(self.now)) if claimed else journey.stand.uses
        beyond = claims[-1].route.beyond if claimed and claims[-1].end <= journey.reach + EPSILON else ()
        outlook = Outlook(body, claimed, beyond, Node(journey.trip, journey.stand))
        nodes = [outlook.start]
        if self.step and train is self._seeds[0]:
            steps = dict.fromkeys((*journey.stand.steps, self.step))
            outlook.steps[outlook.start] = [(step, Node(journey.trip, step.to)) for step in steps]
            nodes = [to for _, to in outlook.steps[outlook.start]]
        for node in nodes:
            if node not in outlook.steps:
                onward = self._onward(journey, node)
                outlook.steps[node] = onward or []
                if onward is None:
                    outlook.gone.add(node)
                nodes += [to for _, to in outlook.steps[node]]
        return outlook

    def _onward(self, journey: Journey, node: Node) -> list[tuple[Step | None, Node]] | None:
        """None where the train is out of the way."""
        trip, stand = node
        stretch = stand.uses[0].section.stretch
        if self._may_be_open(stretch) and all(use.section.stretch is stretch for use in stand.uses):
            return None
        if not stand.ends_trip:
            return [(step, Node(trip, step.to)) for step in stand.steps]
        if trip + 1 == len(journey.patterns):
            return None if journey.leaves else []
        if trip == journey.trip + TRIPS_AHEAD:
            return None
        return [(None, Node(trip + 1, self.traffic.flows.planner.start(journey.patterns[trip + 1], stand.place.body)))]

    def _may_be_open(self, stretch: Stretch | None) -> bool:
        return stretch is not None and stretch not in self._closed and self.traffic.flows.one_way(stretch) is not None

    def _trains_on(self, outlook: Outlook, train: Train) -> Iterator[Train]:
        interlocking = self.traffic.interlocking
        sections = dict.fromkeys(use.section for use in outlook.uses_ahead())
        for node, steps in outlook.steps.items():
            if node in outlook.gone:
                sections.update(dict.fromkeys(use.section for use in node.stand.uses))
            for step, _ in steps:
                if step and (route := step.move.route):
                    sections.update(dict.fromkeys(use.section for use in route.beyond))
                    sections.update(dict.fromkeys(points.section for use in route.uses for points, _ in use.flank))
        for section in sections:
            if section.stretch and self._may_be_open(section.stretch):
                self._arrivals[section.stretch][train] = None
            else:
                yield from _users(interlocking, section)

    def _has_room(self, stretch: Stretch, coming: Iterable[Train]) -> bool:
        """For those coming and for one train more, so that a ring of stretches can never fill up and seize."""
        up = bool(self.traffic.flows.one_way(stretch))
        counted = set(coming)
        gap = STREET_SPACING if self.traffic.has_signals else SEPARATION
        berth = self.traffic.longest_train + gap
        needed = berth + sum(train.stock.length + gap for train in coming)
        room = length = 0.0
        for section in stretch.sections if up else reversed(stretch.sections):
            length += section.length
            # A block holds one train, however long it is.
            room += berth * _ends_in_a_signal(section, up) if section.track.has_block else section.length
            for train in _users(self.traffic.interlocking, section):
                if train not in counted:
                    counted.add(train)
                    needed += train.stock.length + gap
            if room - max(0.0, length - stretch.berth_length[up]) >= needed:
                return True
        return False


def _ends_in_a_signal(section: Section, up: bool) -> bool:
    ends = ((cell, cell.aligned == up) for cell in section.cells)
    return any(m.spot.offset == (cell.hi if way else cell.lo) for cell, way in ends for m in cell.track.markers[way])


def _users(interlocking: Interlocking, section: Section) -> list[Train]:
    holders = [hold.claim.train for hold in interlocking.holds[section] if hold.claim.train and not hold.is_overlap]
    return interlocking.occupants[section] + holders


def _part(use: Use, start: float, end: float) -> Use:
    """What lies between two distances along the use's route."""
    if use.section.junctions:
        return use
    passed, unused = max(0.0, start - use.enter), max(0.0, use.leave - end)
    lo, hi = (use.lo + passed, use.hi - unused) if use.up else (use.lo + unused, use.hi - passed)
    return Use(use.section, use.enter, use.leave, lo, max(lo, hi), use.up)
