"""Whether a few trains can all get where they are going: a search over the orders in which they could move.

Track is a set of bits. A train at a berth takes some bits, and a move needs some to be free.
"""

from dataclasses import dataclass, field

MAX_DEPTH = 200


class TooHard(Exception):
    """The search ran out of budget, so nothing is known."""


@dataclass(slots=True, eq=False)
class Berth:
    takes: int = 0
    moves: list[tuple[int, "Berth"]] = field(default_factory=list)
    """The bits needed, and where the move leads."""
    gone: bool = False
    """The train is in nobody's way from here on."""
    final: bool = False
    """The train has finished, and stays."""


State = tuple[Berth | None, ...]


class Puzzle:
    def __init__(self, must_finish: frozenset[int], budget: int) -> None:
        """Trains that need not finish may still be moved aside."""
        self.must_finish = must_finish
        self.budget = budget
        self._known: dict[State, bool] = {}

    def solvable(self, state: State, depth: int = 0) -> bool:
        if state not in self._known:
            self.budget -= 1
            if self.budget < 0 or depth > MAX_DEPTH:
                raise TooHard
            self._known[state] = self._search(state, depth)
        return self._known[state]

    def _search(self, state: State, depth: int) -> bool:
        state, options = _without_those_that_can_leave(state)
        if all((berth := state[index]) is None or berth.final for index in self.must_finish):
            return True
        # Two trains that cannot pass each other when alone cannot in a crowd. Nearly every dead end shows so.
        if len(options) > 2 and not all(self.solvable(pair, depth + 1) for pair in _pairs(state, list(options))):
            return False
        for index, berths in options.items():
            for berth in reversed(berths):
                if self.solvable((*state[:index], berth, *state[index + 1 :]), depth + 1):
                    return True
        return False


def _without_those_that_can_leave(state: State) -> tuple[State, dict[int, list[Berth]]]:
    """To take away a train that can run clear never harms the rest. For each train left, where it can run to."""
    present = {index: berth for index, berth in enumerate(state) if berth and not berth.gone}
    options: dict[int, list[Berth]] = {}
    while len(options) < len(present):
        for index, berth in list(present.items()):
            taken = 0
            for other, theirs in present.items():
                if other != index:
                    taken |= theirs.takes
            reachable = _reachable(berth, taken)
            if reachable is None:
                del present[index]
                options.clear()
            else:
                options[index] = reachable
    return tuple(present.get(index) for index in range(len(state))), dict(sorted(options.items()))


def _reachable(start: Berth, taken: int) -> list[Berth] | None:
    """The nearest first. None if the train can get clear altogether."""
    berths, seen = [start], {start}
    for berth in berths:
        for needs, onward in berth.moves:
            if not needs & taken and onward not in seen:
                if onward.gone:
                    return None
                seen.add(onward)
                berths.append(onward)
    return berths[1:]


def _pairs(state: State, present: list[int]) -> list[State]:
    pairs = []
    for position, one in enumerate(present):
        for other in present[:position]:
            pair: list[Berth | None] = [None] * len(state)
            pair[one], pair[other] = state[one], state[other]
            pairs.append(tuple(pair))
    return pairs
