"""Clauses, and the judging of an act against them. Equipment rejects; rules only judge."""

from collections.abc import Callable, Iterable
from typing import Any, Generic, NamedTuple, TypeVar

from msgspec import Struct

from togvej.operations.acts import Act
from togvej.operations.view import SignallerView
from togvej.reasons import Reason

AnyAct = TypeVar("AnyAct", bound=Act)


class Objection(Struct, frozen=True):
    clause: str
    reason: Reason


class Clause(NamedTuple, Generic[AnyAct]):
    id: str
    acts: tuple[type[AnyAct], ...]
    check: Callable[[AnyAct, SignallerView], Reason | None]

    def is_covered_by(self, citation: str) -> bool:
        """A citation covers a clause's numbered items."""
        return citation in (self.id, self.id.partition("(")[0])


def clause(
    citation: str, *acts: type[AnyAct]
) -> Callable[[Callable[[AnyAct, SignallerView], Reason | None]], Clause[AnyAct]]:
    return lambda check: Clause(citation, acts, check)


def judge(clauses: Iterable[Clause[Any]], act: Act, seen: SignallerView) -> tuple[Objection, ...]:
    governing = (clause for clause in clauses if isinstance(act, clause.acts))
    return tuple(Objection(clause.id, broken) for clause in governing if (broken := clause.check(act, seen)))
