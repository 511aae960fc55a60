"""How far a search goes."""

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from togvej.explore.faults import EQUIPMENT
from togvej.operations.terms import HumanError, Role

SLIPS = tuple(error.value for error in HumanError)
ERRORS = (*SLIPS, "lapse", "breach")
"""A driver's four, a duty that is forgotten, and an act against a clause."""


class Kind(IntEnum):
    """Of a choice. Among runs with equally many, those whose choices come earlier here are tried first."""

    LIBERTY = 0
    """What only the change in the rules allows."""
    ERROR = 1
    DELAY = 2
    FAULT = 3
    ACT = 4


class Spent(NamedTuple):
    """The choices that a run has made, in the order of their kinds."""

    liberties: int = 0
    errors: int = 0
    delays: int = 0
    faults: int = 0
    acts: int = 0

    def after(self, kind: Kind) -> "Spent":
        return Spent(*(had + (index == kind) for index, had in enumerate(self)))

    def is_within(self, other: "Spent") -> bool:
        return all(map(int.__le__, self, other))


@dataclass(frozen=True)
class Bounds:
    """The most that one run may have of each kind of choice."""

    faults: int = 1
    delays: int = 1
    acts: int = 1
    depth: int = 1
    """Of those three kinds together."""
    errors: int = 0
    liberties: int = 1
    fault_kinds: tuple[str, ...] = EQUIPMENT
    error_kinds: tuple[str, ...] = ERRORS
    roles: tuple[Role, ...] = ()
    """Whose acts are tried. If none, those that the scenario plays or else the control centres."""
    since: float = 0
    """No choice is made before this time."""
    grain: float = 60
    """Seconds. Waits that round to the same multiple of it count as equal."""

    def allow(self, spent: Spent) -> bool:
        most = Spent(self.liberties, self.errors, self.delays, self.faults, self.acts)
        return spent.faults + spent.delays + spent.acts <= self.depth and spent.is_within(most)


@dataclass(frozen=True)
class Budget:
    """When to stop short of the bounds."""

    states: int = 100_000
    seconds: float = 120
    all_hazards: bool = False
    """If not, it stops at the first that answers the question."""
