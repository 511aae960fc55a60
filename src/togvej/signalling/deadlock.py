"""Deadlock avoidance: a train is given track only if all who could finish before still can."""

from togvej.layout.sections import Use
from togvej.signalling.bits import Bits
from togvej.signalling.neighbourhood import Neighbourhood, Outlook, Traffic
from togvej.signalling.plans import Step
from togvej.signalling.puzzle import Puzzle, State, TooHard
from togvej.trains.train import Train

BUDGET = 3_000
"""States to search. A question that takes more is answered with no, and is asked again when a train has moved."""

BUDGET_AT_STANDSTILL = 150_000
"""When no train is on its way anywhere, waiting will not make the question easier."""


def deadlock_with(traffic: Traffic, train: Train, step: Step | None, now: float) -> list[Train]:
    """The trains for whose sake this one must wait. None of them, if it may take `step` or, without one, enter."""
    if step and step.within and traffic.flows.one_way(step.within) is not None:
        return []
    around = Neighbourhood(traffic, now, train, step)
    while around.widen([use for outlook in around.outlooks.values() for use in outlook.parking()]):
        pass
    if len(around.outlooks) == 1:
        return []
    try:
        return _weigh(around, widened=False)
    except TooHard:
        return list(around.outlooks)[1:]


def _weigh(around: Neighbourhood, *, widened: bool) -> list[Train]:
    trains, outlooks = list(around.outlooks), list(around.outlooks.values())
    before, after = Bits(around).states()
    budget = BUDGET if any(outlook.claimed for outlook in outlooks) else BUDGET_AT_STANDSTILL

    def can_finish(state: State, indices: frozenset[int]) -> bool:
        return Puzzle(indices, budget).solvable(state)

    everyone = frozenset(range(len(trains)))
    if can_finish(after, everyone):
        return []
    if around.step and can_finish(before, everyone):
        return trains[1:]
    # Some train cannot finish whatever is done: one has stopped for good, or the timetable asks the impossible.
    # The mover may then come to block track for good, so those who want that track have a say.
    if not widened and around.widen(_taken(outlooks[0], around.step)):
        return _weigh(around, widened=True)
    hopeful: frozenset[int] = frozenset()
    for index in sorted(everyone):
        if can_finish(before, hopeful | {index}):
            hopeful |= {index}
    if around.step is None:
        # A train that is not yet there loses nothing by waiting, unless it has no hope even when the others have gone.
        rest = tuple(
            None if index and index in hopeful and outlooks[index].gone else b for index, b in enumerate(after)
        )
        if not can_finish(rest, frozenset({0})):
            hopeful -= {0}
    if not can_finish(after, hopeful):
        return trains[1:]
    if 0 in hopeful or around.step is None:
        return []
    # A train may close up behind one that will never move, but is better held than run nose to nose with another.
    return [trains[index] for index in sorted(everyone - hopeful) if index and _opposed(outlooks[0], outlooks[index])]


def _taken(outlook: Outlook, step: Step | None) -> list[Use]:
    return [*outlook.body, *outlook.claimed, *(step.move.route.uses if step and step.move.route else ())]


def _opposed(one: Outlook, other: Outlook) -> bool:
    """Whether each wants the track that the other stands on, and not because they follow each other round a ring."""

    def wants(outlook: Outlook, body: tuple[Use, ...]) -> bool:
        return any(use.meets(under) for use in outlook.uses_ahead() for under in body)

    plain = [use for use in one.uses_ahead() if use.section.stretch]
    head_on = any(use.up != theirs.up and use.meets(theirs) for theirs in other.uses_ahead() for use in plain)
    return head_on and wants(one, other.body) and wants(other, one.body)
