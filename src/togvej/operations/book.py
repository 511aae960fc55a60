"""A rulebook as the simulation uses it: checks, procedure tables and figures, each under its clause."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from types import ModuleType
from typing import NamedTuple

from togvej.layout.graph import SIGNAL_TO_SIGNAL, Fixed, Path
from togvej.layout.layout import Layout
from togvej.layout.spec import Signalling
from togvej.operations.acts.base import Act
from togvej.operations.judge import Clause
from togvej.operations.main_line import MainLine
from togvej.operations.procedures import Force, Procedure
from togvej.operations.radio.phrasebook import Phrasebook
from togvej.operations.safety import WorkFigures
from togvej.operations.terms import Cap, Sign


class Figure(NamedTuple):
    clause: str
    speed: float


@dataclass(frozen=True, eq=False)
class Book(Fixed):
    name: str
    systems: frozenset[Signalling]
    """The signalling that it is written for."""
    clauses: tuple[Clause, ...]
    procedures: tuple[Procedure, ...]
    figures: dict[Cap, Figure]
    work: WorkFigures
    phrasebook: Phrasebook
    built_in: frozenset[str]
    """Clauses that equipment or simulated staff keep without a step or a check of their own."""
    free_acts: tuple[type[Act], ...]
    """Those that it has, though no step or check names them."""
    main_line: MainLine | None = None

    @property
    def has_signals(self) -> bool:
        return not self.systems.isdisjoint(SIGNAL_TO_SIGNAL)

    def holds(self, citation: str) -> bool:
        """It is cited under the book's name, or is one that the book takes in from elsewhere."""
        taken_in = citation in self.enforced or citation in self.simulated or bool(self.speeds_of(citation))
        return taken_in or citation.startswith(f"{self.name} ")

    def places_on(self, layout: Layout) -> dict[str, Path]:
        return self.main_line.places(layout) if self.main_line else {}

    def speeds_of(self, citation: str) -> dict[Cap, float]:
        return {cap: speed for cap, (clause, speed) in self.figures.items() if clause == citation}

    @cached_property
    def acts(self) -> frozenset[type[Act]]:
        """All that people can do under it. A check on every message, say, brings none of them in."""
        steps = (step.act for procedure in self.procedures for step in procedure.steps if step.act)
        causes = (
            cause for procedure in self.procedures for cause in procedure.starts_on if not isinstance(cause, Sign)
        )
        judged = (act for clause in self.clauses for act in clause.acts if "name" in vars(act))
        return frozenset((*steps, *causes, *judged, *self.free_acts))

    @cached_property
    def enforced(self) -> frozenset[str]:
        """A clause with numbered items is enforced if one of them is."""
        steps = (step for procedure in self.procedures for step in procedure.steps)
        ids = {clause.id for clause in self.clauses} | {s.clause for s in steps if s.force is Force.MUST or s.strict}
        return frozenset(ids | {citation.partition("(")[0] for citation in ids})

    @cached_property
    def simulated(self) -> frozenset[str]:
        ids = {step.clause for procedure in self.procedures for step in procedure.steps}
        return frozenset(ids | self.built_in | {procedure.id for procedure in self.procedures}) - self.enforced


def clauses_in(chapters: Iterable[ModuleType]) -> tuple[Clause, ...]:
    return tuple(dict.fromkeys(one for one in _contents(chapters) if isinstance(one, Clause)))


def procedures_in(chapters: Iterable[ModuleType]) -> tuple[Procedure, ...]:
    return tuple(dict.fromkeys(one for one in _contents(chapters) if isinstance(one, Procedure)))


def _contents(chapters: Iterable[ModuleType]) -> Iterator[object]:
    """A chapter holds its checks and tables singly, or in lists."""
    values = (value for chapter in chapters for value in vars(chapter).values())
    return (one for value in values for one in (value if isinstance(value, list) else [value]))
