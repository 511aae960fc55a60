"""ORS, Banedanmark's operational rules for the S-bane (ORS-23-1)."""

from typing import Any

from togvej.operations.judge import Clause
from togvej.rulebooks.ors import definitions, irregularities

CLAUSES: tuple[Clause[Any], ...] = tuple(
    rule for chapter in (definitions, irregularities) for rule in vars(chapter).values() if isinstance(rule, Clause)
)
