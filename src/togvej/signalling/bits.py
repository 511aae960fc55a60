"""A neighbourhood as a puzzle: its track as bits, and its trains' plans as berths."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence

from togvej.layout.graph import Stretch
from togvej.layout.sections import Use
from togvej.signalling.neighbourhood import Neighbourhood, Node, Outlook
from togvej.signalling.plans import Step
from togvej.signalling.puzzle import Berth, State


class Bits:
    """Each piece of track has two bits.

    On plain track they are the directions. A move needs its own direction, a body takes both, and a claim takes only
    the opposite one, since a train may follow another into its route. At a junction one bit is for a body and one for
    a claim. Each lie of points has a bit too, which a route that calls them as flank protection needs free.
    """

    def __init__(self, neighbourhood: Neighbourhood) -> None:
        self._neighbourhood = neighbourhood
        self._open = neighbourhood.open_stretches
        edges: defaultdict[Stretch, set[int]] = defaultdict(set)
        for outlook in neighbourhood.outlooks.values():
            stands = (use for node in outlook.steps for use in node.stand.uses)
            for use in (*outlook.body, *outlook.uses_ahead(), *stands):
                if use.section.stretch:
                    edges[use.section.stretch].update((_centimetres(use.lo), _centimetres(use.hi)))
        self._edges = {stretch: sorted(cuts) for stretch, cuts in edges.items()}
        self._first_bit: dict[object, int] = {}
        self._size = 0
        self._steps: dict[Step, int] = {}

    def states(self) -> tuple[State, State]:
        """Before and after the mover, which comes first in both, is given what it asks for."""
        outlooks = list(self._neighbourhood.outlooks.values())
        berths = [self._berths(outlook) for outlook in outlooks]
        present = [
            self._under_way(outlook.body, outlook.claimed, outlook.beyond, own[outlook.start])
            for outlook, own in zip(outlooks, berths, strict=True)
        ]
        step, mover = self._neighbourhood.step, outlooks[0]
        if step is None:
            return (None, *present[1:]), tuple(present)
        uses, beyond = (step.move.route.uses, step.move.route.beyond) if step.move.route else ((), ())
        end = berths[0][Node(mover.start.trip, step.to)]
        return tuple(present), (self._under_way(mover.body, [*mover.claimed, *uses], beyond, end), *present[1:])

    def _berths(self, outlook: Outlook) -> dict[Node, Berth]:
        berths = {node: Berth(self._body(node.stand.uses), gone=node in outlook.gone) for node in outlook.steps}
        for node, steps in outlook.steps.items():
            berths[node].moves = [(self._step(step), berths[to]) for step, to in steps]
            berths[node].final = not steps
        return berths

    def _body(self, uses: Iterable[Use]) -> int:
        mask = 0
        for use in uses:
            mask |= self._bits(use, True) | self._bits(use, False) | self._lies(use)
        return mask

    def _step(self, step: Step | None) -> int:
        if step is None or (route := step.move.route) is None:
            return 0
        if step not in self._steps:
            mask = 0
            for use in (*route.uses, *route.beyond):
                if use.section.stretch not in self._open:
                    mask |= self._bits(use, use.section.stretch is not None and use.up)
                for junction, lie in use.flank:
                    mask |= 1 << self._place((junction, "normal" if lie == "reverse" else "reverse"), 1)
            self._steps[step] = mask
        return self._steps[step]

    def _under_way(self, body: Sequence[Use], claimed: Sequence[Use], beyond: Sequence[Use], end: Berth) -> Berth:
        """A train that has been given track up to `end` holds all of it until it can get there in one move."""
        if not claimed:
            return end
        takes, needs = self._body(body), 0
        inside = {use.section for use in body}
        for use in claimed:
            takes |= self._bits(use, use.section.stretch is not None and not use.up) | self._lies(use)
        # Trains leave even an open stretch in the order in which they stand on it.
        arrives_on = self._open & {claimed[-1].section.stretch}
        for use in (*claimed, *beyond):
            if use.section.stretch is None:
                needs |= 0 if use.section in inside else self._bits(use, True)
            elif use.section.stretch not in arrives_on:
                needs |= self._bits(use, use.up)
        return Berth(takes, [(needs, end)])

    def _lies(self, use: Use) -> int:
        return sum(1 << self._place(setting, 1) for setting in use.settings)

    def _bits(self, use: Use, side: bool) -> int:
        """At a junction, True is the bit for a body."""
        stretch = use.section.stretch
        if stretch is None:
            return 1 << self._place((use.section, side), 1)
        edges, start, end = self._edges.get(stretch, []), _centimetres(use.lo), _centimetres(use.hi)
        if start >= end:
            return 0
        lo, hi = max(0, bisect_right(edges, start) - 1), bisect_left(edges, end)
        return ((1 << (hi - lo)) - 1) << (self._place((stretch, side), len(edges)) + lo)

    def _place(self, key: object, width: int) -> int:
        if key not in self._first_bit:
            self._first_bit[key] = self._size
            self._size += width
        return self._first_bit[key]


def _centimetres(metres: float) -> int:
    return round(metres * 100)
