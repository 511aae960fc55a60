"""A rulebook as the simulation uses it: checks, procedure tables and figures, each under its clause."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from types import ModuleType
from typing import NamedTuple, Self

from togvej.layout.graph import Fixed
from togvej.operations.judge import Clause
from togvej.operations.procedures import Force, Procedure
from togvej.operations.terms import Cap


class Figure(NamedTuple):
    clause: str
    speed: float


@dataclass(frozen=True, eq=False)
class Book(Fixed):
    name: str
    clauses: tuple[Clause, ...]
    procedures: tuple[Procedure, ...]
    figures: dict[Cap, Figure]
    built_in: frozenset[str]
    """Clauses that equipment or simulated staff keep without a step or a check of their own."""

    @classmethod
    def of(cls, name: str, chapters: Iterable[ModuleType], figures: dict[Cap, Figure], built_in: Iterable[str]) -> Self:
        found = [value for chapter in chapters for value in vars(chapter).values()]
        clauses = dict.fromkeys(value for value in found if isinstance(value, Clause))
        procedures = dict.fromkeys(value for value in found if isinstance(value, Procedure))
        return cls(name, tuple(clauses), tuple(procedures), figures, frozenset(built_in))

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
