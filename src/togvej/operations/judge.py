"""Clauses, and the judging of an act against them. Equipment rejects; rules only judge."""

from collections.abc import Callable
from typing import Any, NamedTuple

from msgspec import Struct

from togvej.operations.acts.base import Act
from togvej.reasons import Reason

Check = Callable[[Any, Any], Reason | None]
"""Of an act and what its actor knows: a driver's `Cab`, or the control centre's `SignallerView`."""


class Objection(Struct, frozen=True):
    clause: str
    reason: Reason


class Clause(NamedTuple):
    id: str
    acts: tuple[type[Act], ...]
    check: Check


class Rule(NamedTuple):
    """A demand that several books make. It binds nobody until a book cites it."""

    acts: tuple[type[Act], ...]
    check: Check


def rule(*acts: type[Act]) -> Callable[[Check], Rule]:
    return lambda check: Rule(acts, check)


def cite(citation: str, *rules: Rule) -> list[Clause]:
    return [Clause(citation, *one) for one in rules]


def clause(citation: str, *acts: type[Act]) -> Callable[[Check], Clause]:
    return lambda check: Clause(citation, acts, check)


def covers(citation: str, clause_id: str) -> bool:
    """A citation covers a clause's numbered items."""
    return citation in (clause_id, clause_id.partition("(")[0])
