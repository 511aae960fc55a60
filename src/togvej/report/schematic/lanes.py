"""Which tracks are drawn as one straight line, and in what order those lines lie from top to bottom."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import accumulate
from random import Random
from statistics import fmean
from typing import NamedTuple

from togvej.report.schematic.strips import Joint, Piece, Strip

CROSSOVER = 300.0
"""A bare track up to this long, from one line to another, is drawn as one diagonal."""

CROSSING, BENT_DIAMOND, SPREADING = 100, 150, 1
"""What each blemish costs."""

TANGLE = 3
"""With this many crossings, a better order is searched for."""
EFFORT = 200_000
"""The search's tries times its wishes, which bounds its time."""


@dataclass(eq=False)
class Run:
    """Pieces in a straight line, from left to right."""

    pieces: list[Piece]
    lo: float
    hi: float
    lane: int = 0

    def overlaps(self, lo: float, hi: float) -> bool:
        return self.lo <= hi and lo <= self.hi


class Lanes(NamedTuple):
    runs: list[Run]
    diagonals: list[Piece]
    level: dict[Joint, float]
    """The lane of each joint. The diamond of a scissors crossover lies between two."""


class _Tie(NamedTuple):
    """A diagonal between two runs."""

    one: Run
    other: Run
    lo: float
    hi: float


_Wish = tuple[Run, Run, Run, int]
"""What it costs if the second run lies between the other two."""


def arrange(strip: Strip) -> Lanes:
    roads = _roads(strip)
    runs = _runs(strip, roads)
    host = {joint: run for run in runs for joint in _joints_on(run, roads)}
    diagonals = [run for run in runs if _is_crossover(run) and _links_others(run, host)]
    runs = [run for run in runs if run not in diagonals]
    ties = _ties(runs, diagonals, host)
    for tie in ties:
        for run in (tie.one, tie.other):
            run.lo, run.hi = min(run.lo, tie.lo), max(run.hi, tie.hi)
    order = _order(runs, ties, _wishes(runs, ties, host))
    _stack(order[::-1] if _keeps_left(order) else order)
    level: dict[Joint, float] = {joint: run.lane for joint, run in host.items()}
    for joint in strip.joints:
        if joint not in level:
            around = [level[piece.joints[not at_end]] for piece, at_end in joint.ends]
            middle = (min(around) + max(around)) / 2
            taken = any(run.lane == middle and run.overlaps(joint.metres, joint.metres) for run in runs)
            level[joint] = middle + 0.5 * taken
    return Lanes(runs, [run.pieces[0] for run in diagonals], level)


def _roads(strip: Strip) -> dict[Joint, list[Piece]]:
    """The pieces that lie level at each joint."""
    roads = {joint: [piece for piece, _ in joint.ends[:2]] for joint in strip.joints}
    for joint in roads:
        if len(joint.ends) == 4:
            pieces = [piece for piece, _ in joint.ends]
            if all(_is_bare(piece) and _is_reverse_leg(piece, not at_end) for piece, at_end in joint.ends):
                roads[joint] = []
            elif _reach(joint, 2) + _reach(joint, 3) > _reach(joint, 0) + _reach(joint, 1):
                roads[joint] = pieces[2:]
    return roads


def _is_reverse_leg(piece: Piece, at_end: bool) -> bool:
    ends = piece.joints[at_end].ends
    return len(ends) == 3 and ends[2] == (piece, at_end)


def _reach(joint: Joint, leg: int) -> float:
    """How far one can go straight on from a leg."""
    piece, at_end = joint.ends[leg]
    metres = piece.length
    while len(ends := piece.joints[not at_end].ends) > 1 and not _is_reverse_leg(piece, not at_end):
        piece, at_end = ends[ends.index((piece, not at_end)) ^ 1]
        metres += piece.length
    return metres


def _runs(strip: Strip, roads: dict[Joint, list[Piece]]) -> list[Run]:
    def beyond(piece: Piece, joint: Joint) -> Piece | None:
        return next((other for other in roads[joint] if other is not piece), None) if piece in roads[joint] else None

    runs = []
    for first in strip.pieces:
        if beyond(first, first.left) is None:
            pieces = [first]
            while following := beyond(pieces[-1], pieces[-1].right):
                pieces.append(following)
            runs.append(Run(pieces, first.left.metres, pieces[-1].right.metres))
    return runs


def _joints_on(run: Run, roads: dict[Joint, list[Piece]]) -> list[Joint]:
    return [joint for piece in run.pieces for joint in piece.joints if piece in roads[joint]]


def _is_bare(piece: Piece) -> bool:
    track = piece.track
    return not piece.stub and track.length <= CROSSOVER and not any(track.markers) and not any(track.stops)


def _is_crossover(run: Run) -> bool:
    return len(run.pieces) == 1 and _is_bare(run.pieces[0])


def _links_others(run: Run, host: dict[Joint, Run]) -> bool:
    left, right = host.get(run.pieces[0].left), host.get(run.pieces[0].right)
    return left is not right and run not in (left, right)


def _ties(runs: list[Run], diagonals: list[Run], host: dict[Joint, Run]) -> list[_Tie]:
    ties = [
        _Tie(run, host[joint], joint.metres, joint.metres)
        for run in runs
        for joint in (run.pieces[0].left, run.pieces[-1].right)
    ]
    for run in diagonals:
        left, right = run.pieces[0].left, run.pieces[0].right
        if right not in host:
            across, at_end = right.ends[right.ends.index((run.pieces[0], run.pieces[0].rightward)) ^ 1]
            right = across.joints[not at_end]
        if left in host:
            ties.append(_Tie(host[left], host[right], left.metres, right.metres))
    return [tie for tie in ties if tie.one is not tie.other]


def _wishes(runs: list[Run], ties: list[_Tie], host: dict[Joint, Run]) -> list[_Wish]:
    wishes = [
        (one, run, other, CROSSING)
        for one, other, lo, hi in ties
        for run in runs
        if run.overlaps(lo, hi) and run not in (one, other)
    ]
    # A siding between two main lines would push them apart for their whole length.
    mains = sorted(runs, key=lambda run: run.lo - run.hi)[:2]
    for one, other in dict.fromkeys([(mains[0], mains[-1]), *((tie.one, tie.other) for tie in ties)]):
        lo, hi = max(one.lo, other.lo), min(one.hi, other.hi)
        wishes += [(one, run, other, SPREADING) for run in runs if run.overlaps(lo, hi) and run not in (one, other)]
    run_of = {piece: run for run in runs for piece in run.pieces}
    for joint, level in host.items():
        arms = [
            run_of.get(piece) or host.get(piece.joints[not at_end])
            for piece, at_end in joint.ends
            if run_of.get(piece) is not level
        ]
        if len(arms) == 2 and arms[0] and arms[1] and len({*arms, level}) == 3:
            wishes.append((arms[0], level, arms[1], -BENT_DIAMOND))
    return wishes


def _order(runs: list[Run], ties: list[_Tie], wishes: list[_Wish]) -> list[Run]:
    """Put each run where it costs least, main lines first, and then let each move while that helps."""
    concerning = defaultdict(list)
    for wish in wishes:
        for run in wish[:3]:
            concerning[run].append(wish)
    neighbours = defaultdict(list)
    for tie in ties:
        neighbours[tie.one].append(tie.other)
        neighbours[tie.other].append(tie.one)
    order: list[Run] = []
    waiting = sorted(runs, key=lambda run: run.lo - run.hi)
    touched: set[Run] = set()
    while waiting:
        run = next((run for run in waiting if run in touched), waiting[0])
        waiting.remove(run)
        touched.update(neighbours[run])
        costs = _costs(run, order, concerning[run])
        order.insert(min(reversed(range(len(costs))), key=costs.__getitem__), run)
    _settle(order, runs * 3, concerning)
    return _untangled(order, neighbours, wishes, concerning)


def _settle(order: list[Run], movers: list[Run], concerning: dict[Run, list[_Wish]]) -> None:
    for run in movers:
        place = order.index(run)
        order.remove(run)
        costs = _costs(run, order, concerning[run])
        order.insert(place if costs[place] == min(costs) else costs.index(min(costs)), run)


def _untangled(
    order: list[Run], neighbours: dict[Run, list[Run]], wishes: list[_Wish], concerning: dict[Run, list[_Wish]]
) -> list[Run]:
    """In a station throat no single move helps. So start again from other orders, and turn whole bundles over."""

    def unmet(order: list[Run]) -> list[int]:
        at = {run: index for index, run in enumerate(order)}
        return [cost for one, run, other, cost in wishes if (at[one] < at[run]) == (at[run] < at[other])]

    if unmet(order).count(CROSSING) < TANGLE:
        return order
    chance = Random(0)
    least = sum(unmet(order))
    tries = min(EFFORT // len(wishes), 10 * len(order))
    for attempt in range(tries):
        if attempt < tries // 4:
            other = _by_neighbours(chance.sample(order, len(order)), neighbours)
        else:
            lo, hi = sorted(chance.sample(range(len(order) + 1), 2))
            other = [*order[:lo], *reversed(order[lo:hi]), *order[hi:]]
        _settle(other, chance.sample(order, len(order)) * 2, concerning)
        if (cost := sum(unmet(other))) <= least:
            order, least = other, cost
    return order


def _by_neighbours(order: list[Run], neighbours: dict[Run, list[Run]]) -> list[Run]:
    """Each run drifts toward those that it is tied to, which lays a ladder of tracks out from side to side."""
    height = {run: float(index) for index, run in enumerate(order)}
    for run in order * 20:
        height[run] = fmean([height[other] for other in (run, *neighbours[run])])
    return sorted(order, key=height.__getitem__)


def _costs(run: Run, order: list[Run], wishes: list[_Wish]) -> list[int]:
    """Of putting a run at each place in the order."""
    place = {other: index for index, other in enumerate(order)}
    steps = [0] * (len(order) + 2)
    for one, middle, other, cost in wishes:
        if run is middle:
            if one not in place or other not in place:
                continue
            first, last = min(place[one], place[other]) + 1, max(place[one], place[other])
        else:
            far = other if run is one else one
            if middle not in place or far not in place:
                continue
            first, last = (place[middle] + 1, len(order)) if place[far] < place[middle] else (0, place[middle])
        steps[first] += cost
        steps[last + 1] -= cost
    return list(accumulate(steps[:-1]))


def _keeps_left(order: list[Run]) -> bool:
    """Danish trains keep right, so the track for trains that run to the right belongs at the bottom."""

    def rightward_metres(run: Run) -> float:
        one_way = [piece for piece in run.pieces if piece.track.direction is not None]
        return sum(piece.length * (1 if piece.track.direction == piece.rightward else -1) for piece in one_way)

    flows = [rightward_metres(run) for run in order]
    return min(flows) < 0 < max(flows) and flows.index(max(flows)) < flows.index(min(flows))


def _stack(order: list[Run]) -> None:
    """Outward from the longest run, each as close as there is room for."""
    middle = max(range(len(order)), key=lambda index: order[index].hi - order[index].lo)
    for index in range(middle + 1, len(order)):
        run = order[index]
        run.lane = max((other.lane + 1 for other in order[middle:index] if other.overlaps(run.lo, run.hi)), default=0)
    for index in reversed(range(middle)):
        run = order[index]
        run.lane = min((other.lane - 1 for other in order[index + 1 :] if other.overlaps(run.lo, run.hi)), default=0)
