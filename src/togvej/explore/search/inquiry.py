"""The searches that one question takes. While it has no answer, each is followed by a wider one, on the same budget."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from math import ceil
from time import monotonic

from togvej.explore.search.bounds import SLIPS, Bounds, Budget
from togvej.explore.search.question import Question
from togvej.explore.search.walk import Walk
from togvej.operations.terms import HumanError

SMALL, FINE = 500, 10.0
"""The states of a search that is cheap to make again, and the grain that it is then given."""
BEFORE_ERRORS = 0.75
"""The share of the budget that goes first. In a large scenario, the turn of an error would otherwise never come."""
IN_TURN = (HumanError.OVERRUN.value,), tuple(slip for slip in SLIPS if slip != HumanError.OVERRUN)
"""No procedure catches an overrun, so it is the likeliest to need a margin."""


@dataclass
class Inquiry:
    question: Question
    budget: Budget
    tell: Callable[[Walk], None] = lambda _: None
    walks: list[Walk] = field(default_factory=list)
    """All that have been made, in order."""
    _began: float = field(default_factory=monotonic)

    @property
    def states(self) -> int:
        return sum(walk.states for walk in self.walks)

    @property
    def runs(self) -> int:
        return sum(walk.runs for walk in self.walks)

    @property
    def was_interrupted(self) -> bool:
        return any(walk.stopped_by == "interrupt" for walk in self.walks)

    def answer(self, bounds: Bounds, *, may_err: bool) -> Walk:
        """The search that answers the question, or else the one to the bounds that were asked for.

        A clause may be a margin for a driver's error, and do nothing until one is made. So with `may_err`, a change in
        the rules that is harmless without errors is tried with one: first alone, and then with the other choices.
        """
        if not (may_err and self.question.unchanged):
            return self._closely(bounds)
        plain = self._closely(bounds, BEFORE_ERRORS)
        for depth, kinds in [(0, SLIPS), *((bounds.depth, kinds) for kinds in IN_TURN if bounds.depth)]:
            if self._answers(plain) or not self._can_go_on():
                break
            erring = self._closely(replace(bounds, depth=depth, errors=1, error_kinds=kinds))
            if owed := {cause: found for cause, found in erring.hazards.items() if found.is_new}:
                cleared = min(plain.cleared, erring.cleared)
                return replace(erring, hazards=plain.hazards | owed, errors={}, cleared=cleared)
        return plain

    def _closely(self, bounds: Bounds, share: float = 1) -> Walk:
        """A small search that finds nothing is made again with finer timing, if that fits the budget."""
        coarse = self._search(bounds, self._left(share))
        is_small = coarse.stopped_by is None and coarse.states <= SMALL and bounds.grain > FINE
        if not is_small or self._answers(coarse) or not self._can_go_on(share):
            return coarse
        left = self._left(share)
        fine = self._search(replace(bounds, grain=FINE), replace(left, states=min(left.states, 10 * SMALL)))
        return fine if fine.stopped_by is None or self._answers(fine) else coarse

    def _search(self, bounds: Bounds, budget: Budget) -> Walk:
        self.walks.append(self.question.search(bounds, budget, self.tell))
        return self.walks[-1]

    def _left(self, share: float) -> Budget:
        seconds = share * self.budget.seconds - (monotonic() - self._began)
        return replace(self.budget, states=ceil(share * self.budget.states) - self.states, seconds=seconds)

    def _can_go_on(self, share: float = 1) -> bool:
        left = self._left(share)
        return left.states > 0 and left.seconds > 0 and not self.was_interrupted

    def _answers(self, walk: Walk) -> bool:
        return any(found.is_new or self.question.unchanged is None for found in walk.hazards.values())
