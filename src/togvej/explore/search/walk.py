"""The search itself.

A run is kept as its choices alone, and is simulated again when its turn comes to be branched from. That costs a run's
time once more for each kind of choice, and saves holding a copy of the world for each state.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import count
from math import ceil, floor, inf
from time import monotonic
from typing import NamedTuple

from togvej.explore.search.bounds import Bounds, Budget, Kind, Spent
from togvej.explore.search.choices import Chooser
from togvej.explore.search.run import Found, Run
from togvej.explore.search.state import fingerprint
from togvej.operations.terms import HumanError
from togvej.simulation.engine import Simulation, rules_of
from togvej.simulation.hazards import Hazard, HazardKind
from togvej.simulation.scenario import Scenario

JUST_BEFORE = 0.001
"""Choices fall on whole seconds, and are made on what can be seen this long before."""
AT_LEAST = 500
"""States. With a hazard in hand, it spends this many, and as many again as it has spent, on finding a shorter run."""


class Branching(NamedTuple):
    """Work to do: one kind of choice, at each of a run's new states. With no kind, the ends of its delays."""

    rank: tuple[int, ...]
    order: int
    length: int
    """Of the runs that it will make."""
    run: Run
    kind: Kind | None
    times: list[int]


@dataclass
class Walk:
    """What has been found so far."""

    bounds: Bounds
    states: int = 0
    runs: int = 0
    cleared: float = 0
    """Every run with fewer choices than this has been tried."""
    stopped_by: str | None = None
    hazards: dict[object, Found] = field(default_factory=dict)
    """The shortest of each cause."""
    errors: dict[str, Found | None] = field(default_factory=dict)
    """Each that was made as the only one in a run, with a hazard that there would not have been without it."""


class _Stop(Exception):
    pass


class Search:
    def __init__(
        self,
        roots: list[Scenario],
        bounds: Bounds,
        budget: Budget,
        unchanged: Scenario | None,
        tell: Callable[[Walk], None],
    ) -> None:
        self.roots, self.bounds, self.budget, self.tell = roots, bounds, budget, tell
        self.unchanged = unchanged
        self.chooser = Chooser(roots[0], bounds, rules_of(unchanged) if unchanged else None)
        self.walk = Walk(bounds)
        self._seen: dict[int, tuple[tuple[Spent, tuple[str, ...]], ...]] = {}
        self._queue: list[Branching] = []
        self._order = count()
        self._most_states = budget.states
        self._deadline = monotonic() + budget.seconds

    def run(self) -> Walk:
        walk, queue = self.walk, self._queue
        try:
            for root in self.roots:
                self._follow(Simulation(root), Run(root))
            while queue and (self.budget.all_hazards or not self._answers()):
                self._do(min(queue))
            if queue:
                walk.stopped_by = "hazard"
                self._look_for_shorter()
        except _Stop as stop:
            walk.stopped_by = walk.stopped_by or str(stop)
        except KeyboardInterrupt:
            walk.stopped_by = walk.stopped_by or "interrupt"
        walk.cleared = min((work.length for work in queue), default=inf)
        return walk

    def _look_for_shorter(self) -> None:
        """A liberty is tried out of its turn, so a run without it may have been passed over."""
        self._most_states = min(self._most_states, 2 * self.walk.states + AT_LEAST)
        while shorter := [w for w in self._queue if w.length < min(len(found.run.events) for found in self._answers())]:
            self._do(min(shorter))

    def _do(self, work: Branching) -> None:
        """It stays on the queue until it is done, so that an interrupted search knows what it has not tried."""
        for simulation, run, time in self._branches(work):
            self._follow(simulation, run, time)
            if not self.budget.all_hazards and any(len(found.run.events) <= work.length for found in self._answers()):
                return
        self._queue.remove(work)

    def _branches(self, work: Branching) -> Iterator[tuple[Simulation, Run, int]]:
        run, simulation = work.run, Simulation(work.run.scenario)
        for time in work.times:
            self._mind_the_budget()
            simulation.run_until(time - JUST_BEFORE)
            if work.kind is None:
                for n in run.held():
                    fork = simulation.fork()
                    ended = fork.end_fault(len(run.root.script) + n, time)
                    yield fork, run._replace(events=(*run.events[:n], ended, *run.events[n + 1 :])), time
                continue
            for choice in self.chooser.choices(simulation.world, work.kind):
                child = run.and_then(time, work.kind, choice)
                fork = simulation.fork()
                fork.add(child.events[-1])
                yield fork, child, time

    def _follow(self, simulation: Simulation, run: Run, since: float | None = None) -> None:
        """Until it ends, meets a hazard, or comes to a state that a run with no more choices has been in."""
        self.walk.runs += 1
        world, own, times = simulation.world, set(), []
        for time in self._moments(simulation, since):
            self._mind_the_budget()
            self._note_error(simulation, run)
            if world.hazards:
                break
            state = hash((fingerprint(world, self.bounds.grain), run.root.play))
            if state not in own and time >= self.bounds.since:
                if not self._is_new(state, run):
                    break
                own.add(state)
                times.append(time)
        self._note_error(simulation, run)
        if world.hazards:
            # One leads to another, as an overrun does to a collision.
            simulation.run_until(world.scenario.end)
            for hazard in world.hazards:
                self._found(hazard, run)
        self._plan(run, times)

    def _moments(self, simulation: Simulation, since: float | None) -> Iterator[int]:
        """Runs on to each whole second before which something has happened, by grains in a lull, and to the end."""
        world, scenario = simulation.world, simulation.world.scenario
        first = max(scenario.start, self.bounds.since) if since is None else since + 1
        time, logged, latest = ceil(first), -1, 0
        while time < scenario.end:
            simulation.run_until(time - JUST_BEFORE)
            if len(world.events) != logged or time >= latest:
                logged, latest = len(world.events), time + ceil(self.bounds.grain)
                yield time
            soonest = min(world.agenda.soonest(), scenario.end)
            time = max(time + 1, floor(soonest + JUST_BEFORE) + 1)
            if soonest < scenario.end:
                time = min(time, latest)
        simulation.run_until(scenario.end)

    def _is_new(self, state: int, run: Run) -> bool:
        visits = self._seen.get(state, ())
        if any(spent.is_within(run.spent) and errors in ((), run.errors) for spent, errors in visits):
            return False
        self._seen[state] = (*visits, (run.spent, run.errors))
        self.walk.states += 1
        return True

    def _plan(self, run: Run, times: list[int]) -> None:
        kinds = [kind for kind in Kind if self.bounds.allow(run.spent.after(kind))]
        wanted = [kind for kind in kinds if kind is not Kind.LIBERTY or self.unchanged]
        for kind in (*wanted, *([None] if run.held() else [])) if times else ():
            made = run.kinds if kind is None else (*run.kinds, kind)
            # The question is about the liberties, so a run gets one before the next kind of choice is tried.
            others = [one for one in made if one is not Kind.LIBERTY]
            # A driver's error waits for its chance, so one that follows another choice mostly repeats one that led.
            errs_late = Kind.ERROR in others and others[0] is not Kind.ERROR
            rank = (len(others), errs_late, *sorted(others), len(made))
            self._queue.append(Branching(rank, next(self._order), len(made), run, kind, times))

    def _note_error(self, simulation: Simulation, run: Run) -> None:
        """A driver's mistake is made only once there has been a chance for it, and an overrun only once it is seen."""
        if len(run.errors) == 1 and not simulation.world.errors_due and HumanError.OVERRUN not in run.errors:
            self.walk.errors.setdefault(run.errors[0], None)

    def _found(self, hazard: Hazard, run: Run) -> None:
        walk, why, was = self.walk, hazard.reason.why, self.unchanged
        known = walk.hazards.get((why, was is not None))
        if known is None or len(run.events) < len(known.run.events):
            found = Found(hazard, run, was is not None and _is_owed_to_the_change(hazard, run, was))
            known = walk.hazards.setdefault((why, found.is_new), found)
            walk.hazards[why, found.is_new] = min(known, found, key=lambda one: len(one.run.events))
        if len(run.errors) == 1 and not walk.errors.get(run.errors[0]) and not run.less(Kind.ERROR).meets(hazard):
            walk.errors[run.errors[0]] = Found(hazard, run, False)

    def _answers(self) -> list[Found]:
        """A question about a change is not answered by a hazard that was there before it."""
        return [found for found in self.walk.hazards.values() if found.is_new or self.unchanged is None]

    def _mind_the_budget(self) -> None:
        self.tell(self.walk)
        if self.walk.states >= self._most_states:
            raise _Stop("states")
        if monotonic() > self._deadline:
            raise _Stop("seconds")


def _is_owed_to_the_change(hazard: Hazard, run: Run, unchanged: Scenario) -> bool:
    """A driver who is made to overrun does so under any rules. Only what follows from it can be laid to them."""
    if hazard.kind is HazardKind.OVERRUN and HumanError.OVERRUN in run.errors:
        return False
    return not run.less(Kind.LIBERTY)._replace(root=replace(unchanged, play=run.root.play)).meets(hazard)
