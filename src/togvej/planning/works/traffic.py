"""Where a scenario's trains are when nothing disturbs them. One run serves any number of plans."""

import datetime
from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from togvej.layout.graph import Limit, Path, Span, Track
from togvej.layout.layout import Layout
from togvej.layout.paths import cut_out, length_of, tidy
from togvej.simulation.engine import Simulation
from togvej.simulation.scenario import Scenario
from togvej.trains.motion import Profile, fastest_run
from togvej.trains.stock import Stock
from togvej.trains.timetable import Trip
from togvej.trains.way import Piece, Way
from togvej.units import EPSILON

LOOK_EVERY = 5.0
"""Seconds, at most. It is also how far off the times of a standing train can be."""


class Turn(NamedTuple):
    start: float
    end: float
    trip: Trip


@dataclass(eq=False)
class Hop:
    """A run from one stop to the next, or a stand, with every train that makes just that one.

    Distances count along the path, which goes from the tail before the run to the front after it.
    """

    stock: Stock
    path: Path
    front: float
    length: float
    turns: list[Turn] = field(default_factory=list)
    """In order of their start."""

    @property
    def stands(self) -> bool:
        return self.length - self.front < EPSILON

    @cached_property
    def longest(self) -> float:
        return max(turn.end - turn.start for turn in self.turns)

    @cached_property
    def free_run(self) -> Profile:
        return self.run([])

    def run(self, limits: list[Limit]) -> Profile:
        """At the limits of stock and line, and of `limits`, which are by the front."""
        way = Way(self.stock, self.path, self.stock.length)
        zones = way.zones(self.front, self.length, self.stock.max_speed, self.stock.braking, limits)
        return fastest_run(0.0, self.front, 0.0, zones)

    def during(self, start: float, end: float) -> list[Turn]:
        first, last = (bisect_left(self.turns, at, key=lambda turn: turn.start) for at in (start - self.longest, end))
        return [turn for turn in self.turns[first:last] if turn.end > start]

    def share(self, front: float) -> float:
        """How much of its time has gone when the front is at a place."""
        return self.free_run.time_at(front) / (self.free_run.end_time or 1.0)


@dataclass(frozen=True)
class Traffic:
    title: str
    layout: Layout
    date: datetime.date
    start: float
    end: float
    hops: dict[Track, list[Hop]]
    stuck: tuple[str, ...]


def run_undisturbed(scenario: Scenario) -> Traffic:
    """The scenario's trains, without its events, players and mistakes."""
    layout, start, end = scenario.layout, scenario.start, scenario.end
    simulation = Simulation(Scenario(scenario.title, layout, scenario.date, start, end, scenario.workings))
    # A train forgets a track once its tail has left, which takes no less than the time to run its own length.
    step = min([LOOK_EVERY, *(max(w.stock.length / w.stock.max_speed, 0.25) for w in scenario.workings)])
    ways: dict[tuple[str, int], tuple[Stock, list[Piece]]] = {}
    stands: dict[tuple[str, int], tuple[Stock, Path, list[float]]] = {}
    now = start
    while True:
        simulation.run_until(now)
        for train, duty in simulation.world.duty_of.items():
            if not duty.on_layout:
                continue
            key = duty.result.trip.number, len(duty.result.trace)
            if duty.moving:
                _note(ways.setdefault(key, (train.stock, []))[1], train.way)
            elif key in stands:
                stands[key][2][1] = now
            else:
                stands[key] = train.stock, train.body(now), [now, now]
        if now >= end:
            break
        now = min(now + step, end)
    result = simulation.result()
    hops: dict[tuple[Stock, Path, float], Hop] = {}

    def add(stock: Stock, path: Path, moved: float, turn: Turn) -> None:
        path = tidy(path)
        if (key := (stock, path, round(moved, 3))) not in hops:
            hops[key] = Hop(stock, path, max(length_of(path) - moved, 0.0), length_of(path))
        hops[key].turns.append(turn)

    for (number, _), (stock, body, (first, last)) in stands.items():
        add(stock, body, 0.0, Turn(first, last, result.trips[number].trip))
    for number, trip in result.trips.items():
        for count, ((left, here), (came, there)) in enumerate(pairwise(trip.trace), 1):
            if there > here + EPSILON and (number, count) in ways:
                stock, pieces = ways[number, count]
                add(stock, _cut(pieces, here - stock.length, there), there - here, Turn(left, came, trip.trip))
    by_track: defaultdict[Track, list[Hop]] = defaultdict(list)
    for hop in hops.values():
        hop.turns.sort(key=lambda turn: turn.start)
        for track in dict.fromkeys(span.track for span in hop.path):
            by_track[track].append(hop)
    stuck = tuple(entry.train for entry in result.stuck)
    return Traffic(scenario.title, layout, scenario.date, start, end, dict(by_track), stuck)


def _note(pieces: list[Piece], way: Way) -> None:
    """What lay ahead at the last look gives way to what lies there now."""
    if not pieces or pieces[-1] is not way.pieces[-1]:
        while pieces and pieces[-1].start >= way.pieces[0].start - EPSILON:
            pieces.pop()
        pieces += way.pieces


def _cut(pieces: list[Piece], start: float, end: float) -> Path:
    whole = tuple(Span(track, up, 0.0, track.length) for _, track, up in pieces)
    return cut_out(whole, start - pieces[0].start, end - pieces[0].start)
