"""The ways in which a run may depart from the book's own course, at one moment."""

from collections.abc import Iterator
from typing import NamedTuple

from togvej.explore.faults import faults_in
from togvej.explore.search.acts import Surroundings, free_acts, steps
from togvej.explore.search.bounds import Bounds, Kind
from togvej.layout.graph import Track
from togvej.operations import sites
from togvej.operations.acts.base import Act
from togvej.operations.judge import Objection
from togvej.operations.layers import Rules
from togvej.operations.procedures import Force
from togvej.operations.terms import HumanError, Role
from togvej.simulation.faults.kinds.base import Fault
from togvej.simulation.faults.kinds.general import Delay, Lapse, Mistake
from togvej.simulation.scenario import Scenario
from togvej.simulation.staff import acting, cases
from togvej.simulation.world import World

FORGOTTEN = "forgotten"


class Choice(NamedTuple):
    what: Act | Fault
    error: str | None = None
    """The name under which a human error is counted."""


class Error(NamedTuple):
    """A human error, which is counted under its text."""

    what: str
    """A driver's kind of error, the name of an act, or `forgotten`."""
    clauses: tuple[str, ...] = ()

    def __str__(self) -> str:
        if self.what == FORGOTTEN:
            return f"{self.clauses[0]} {FORGOTTEN}"
        return f"{self.what} against {', '.join(self.clauses)}" if self.clauses else self.what

    @classmethod
    def named(cls, text: str) -> "Error":
        if text.endswith(f" {FORGOTTEN}"):
            return cls(FORGOTTEN, (text.removesuffix(f" {FORGOTTEN}"),))
        what, _, clauses = text.partition(" against ")
        return cls(what, tuple(clauses.split(", ")) if clauses else ())

    def includes(self, other: "Error") -> bool:
        return self.what == other.what and set(self.clauses) >= set(other.clauses)


def roles_in(scenario: Scenario, bounds: Bounds) -> frozenset[Role]:
    return frozenset(bounds.roles or scenario.play or map(Role, scenario.layout.centres))


class Chooser:
    def __init__(self, scenario: Scenario, bounds: Bounds, unchanged: Rules | None) -> None:
        """`unchanged` are the rules as they stood, where the question is about a change in them."""
        self.roles = roles_in(scenario, bounds)
        self.unchanged, self._error_kinds = unchanged, bounds.error_kinds
        faults = faults_in(scenario, bounds.fault_kinds)
        self._faults = [(fault, sites.subjects_of(fault, scenario.layout)[0]) for fault in faults]

    def choices(self, world: World, kind: Kind) -> list[Choice]:
        find = (self._liberties, self._errors, self._delays, self._faults_near, self._lawful_acts)[kind]
        return list(dict.fromkeys(find(world)))

    def _faults_near(self, world: World) -> Iterator[Choice]:
        near, struck = Surroundings(world), {event.fault for event in world.faults}
        return (Choice(fault) for fault, site in self._faults if fault not in struck and near.holds(site))

    def _delays(self, world: World) -> Iterator[Choice]:
        """A train is held where it stands, or before it enters. When it is let go is a choice that costs nothing."""
        for duty in world.duties:
            to_come = not duty.on_layout and not duty.working.split_off
            if not (duty.finished or duty.delays) and (
                to_come or (duty.calling and not duty.moving and duty.next_call)
            ):
                yield Choice(Delay(train=duty.result.trip.number))

    def _lawful_acts(self, world: World) -> Iterator[Choice]:
        for act, is_usual in self._acts(world):
            if is_usual and _objections(world, act) == () and not self._was_forbidden(world, act):
                yield Choice(act)

    def _liberties(self, world: World) -> Iterator[Choice]:
        if self.unchanged:
            now = world.agenda.now
            for clause, tracks in _steps_due(world, Force.MUST, Force.MAY):
                if self.unchanged.binds(clause, now, tracks) and not world.rules.binds(clause, now, tracks):
                    yield Choice(Lapse(clause=clause))
            for act, _ in self._acts(world):
                if _objections(world, act) == () and self._was_forbidden(world, act):
                    yield Choice(act)

    def _errors(self, world: World) -> Iterator[Choice]:
        kinds = self._error_kinds
        for duty in (duty for duty in world.duty_of.values() if not duty.finished):
            slips = (error for error in HumanError if error in kinds)
            yield from (Choice(Mistake(train=duty.train.number, error=slip), slip.value) for slip in slips)
        for clause, tracks in _steps_due(world, Force.MUST) if "lapse" in kinds else ():
            if world.rules.binds(clause, world.agenda.now, tracks):
                yield Choice(Lapse(clause=clause), str(Error(FORGOTTEN, (clause,))))
        for act, _ in self._acts(world) if "breach" in kinds else ():
            if objections := _objections(world, act):
                yield Choice(act, str(Error(act.name, tuple(one.clause for one in objections))))

    def _acts(self, world: World) -> Iterator[tuple[Act, bool]]:
        """Each with whether it is worth trying when no rule is against it. A step that is not due is then idle."""
        yield from steps(world, self.roles)
        yield from ((act, True) for act in free_acts(Surroundings(world), self.roles))

    def _was_forbidden(self, world: World, act: Act) -> bool:
        if self.unchanged is None:
            return False
        changed, world.rules = world.rules, self.unchanged
        try:
            return bool(_objections(world, act))
        finally:
            world.rules = changed


def _objections(world: World, act: Act) -> tuple[Objection, ...] | None:
    """None if the equipment would reject it."""
    prospect = acting.foresee(world, act)
    return None if prospect.rejection else prospect.objections


def _steps_due(world: World, *forces: Force) -> Iterator[tuple[str, list[Track]]]:
    """Their clauses, and where each is to be done."""
    for case in world.open_cases.values():
        for step, about in case.due:
            if step.force in forces and step.clause not in world.lapses:
                yield step.clause, cases.tracks_of(world, (about,))
