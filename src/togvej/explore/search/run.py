"""One run of a scenario, known by the choices that were made in it."""

from dataclasses import replace
from typing import NamedTuple

from togvej.explore.search.bounds import Kind, Spent
from togvej.explore.search.choices import Choice
from togvej.operations.acts.base import Act
from togvej.simulation.engine import Simulation
from togvej.simulation.faults.kinds.general import Delay
from togvej.simulation.hazards import Hazard
from togvej.simulation.scenario import Scenario, Scripted


class Run(NamedTuple):
    root: Scenario
    events: tuple[Scripted, ...] = ()
    kinds: tuple[Kind, ...] = ()
    spent: Spent = Spent()
    errors: tuple[str, ...] = ()

    @property
    def scenario(self) -> Scenario:
        return replace(self.root, script=(*self.root.script, *self.events))

    def and_then(self, time: float, kind: Kind, choice: Choice) -> "Run":
        errors = (*self.errors, choice.error) if choice.error else self.errors
        is_a_breach = choice.error and isinstance(choice.what, Act)
        events = (*self.events, Scripted(time, choice.what, "mistake" if is_a_breach else None))
        return Run(self.root, events, (*self.kinds, kind), self.spent.after(kind), errors)

    def held(self) -> list[int]:
        """Which of its events are delays that have yet to be given an end."""
        return [n for n, event in enumerate(self.events) if isinstance(event.what, Delay) and not event.what.lasts]

    def less(self, kind: Kind) -> "Run":
        return Run(
            self.root, tuple(event for event, own in zip(self.events, self.kinds, strict=True) if own is not kind)
        )

    def meets(self, hazard: Hazard) -> bool:
        """One of the same kind, at any time."""
        return any(one.kind is hazard.kind for one in Simulation(self.scenario).run().hazards)


class Found(NamedTuple):
    hazard: Hazard
    run: Run
    is_new: bool
    """With the rules unchanged, and none of the liberties that the change allows, the run does not meet it."""
