"""Finding plans. A plan depends only on a pattern and a place, so each is found once and shared by all its trains."""

import heapq
from collections import defaultdict
from itertools import count
from math import inf

from togvej.layout.graph import Fixed, Path
from togvej.layout.layout import Layout
from togvej.layout.paths import body_behind, last_metres, turned
from togvej.layout.routes import Route
from togvej.layout.sections import uses_of
from togvej.signalling.moves import REVERSAL, Moves
from togvej.signalling.plans import Move, Pattern, Place, Stance, Stand, Step, Waypoint, waypoints_of
from togvej.trains.stock import Stock
from togvej.trains.timetable import Working

MAX_DETOUR = 300.0
"""A way that costs this many seconds more than the best is no alternative."""

SEARCH_MARGIN = 400.0
"""Once one way has reached a call, others are followed for this long. It keeps the search off the rest of the map."""

MISSED_CALL = 1e6


class Planner(Fixed):
    """Its caches fill as it is asked, but its answers do not change once `settle` has been called."""

    def __init__(self, layout: Layout) -> None:
        self.moves = Moves(layout)
        self._settled = False
        self._patterns: dict[tuple[Stock, tuple[Waypoint, ...], Pattern | None], Pattern] = {}
        self._plans: dict[tuple[Pattern, Place], Stand] = {}
        self._entrances: dict[Pattern, list[Stand]] = {}

    def settle(self) -> None:
        """From here on, new plans no longer shape the habits that later plans follow."""
        self._settled = True

    def patterns(self, working: Working) -> tuple[Pattern, ...]:
        waypoints = [waypoints_of(trip) for trip in working.trips]
        following = [*(self._pattern(working.stock, after, None) for after in waypoints[1:]), None]
        return tuple(self._pattern(working.stock, own, then) for own, then in zip(waypoints, following, strict=True))

    def plan(self, pattern: Pattern, place: Place) -> Stand:
        if (pattern, place) not in self._plans:
            stand = self._solve(pattern, place, SEARCH_MARGIN)
            self._plans[pattern, place] = self._solve(pattern, place, inf) if stand.calls_missed else stand
        return self._plans[pattern, place]

    def start(self, pattern: Pattern, body: Path) -> Stand:
        return self.plan(pattern, Place(body, 0, Stance.HALTED))

    def entrances(self, pattern: Pattern, body: Path | None) -> list[Stand]:
        """Where a train can appear, the best first: at `body`, or else at a platform of its first call."""
        if body:
            stands = [self.start(pattern, body)]
        elif pattern in self._entrances:
            return self._entrances[pattern]
        else:
            stands = sorted((self.start(pattern, body) for body in _platform_berths(pattern)), key=_worth)
            stands = self._entrances[pattern] = [s for s in stands if _worth(s) < _worth(stands[0]) + REVERSAL - 1]
        if stands and not self._settled:
            self._learn_habits(stands[0])
        return stands

    def follow(self, stand: Stand, route: Route, reverses: bool) -> Step:
        """The best that a train can make of a route that it did not choose."""
        for step in stand.steps:
            if step.move.whole is route and step.move.reverses == reverses:
                return step
        moves = self.moves.along(stand.pattern, stand.place, route, reverses)
        steps = [Step(move, self.plan(stand.pattern, move.to)) for move in moves]
        return min(reversed(steps), key=lambda step: _worth(step.to) + step.move.cost * (not step.to.calls_missed))

    def _pattern(self, stock: Stock, waypoints: tuple[Waypoint, ...], then: Pattern | None) -> Pattern:
        if (stock, waypoints, then) not in self._patterns:
            self._patterns[stock, waypoints, then] = Pattern(stock, waypoints, then)
        return self._patterns[stock, waypoints, then]

    def _learn_habits(self, stand: Stand) -> None:
        while stand.steps:
            move, stand = stand.steps[0].move, stand.steps[0].to
            for span in move.route.path if move.route else ():
                self.moves.habits.setdefault(span.track, span.up)

    def _solve(self, pattern: Pattern, start: Place, margin: float) -> Stand:
        moves = self._explore(pattern, start, margin)
        halts = [place for place in moves if place.stance in (Stance.HALTED, Stance.TURNING)]
        farthest = max((place.next_call for place in halts), default=start.next_call)
        missed = len(pattern.waypoints) - farthest
        ends = [start] if farthest == start.next_call else [place for place in halts if place.next_call == farthest]
        then = None if missed else pattern.then
        to_go = _costs_to({end: _worth(self.start(then, end.body)) if then else 0.0 for end in ends}, moves)

        def stand_at(place: Place) -> Stand:
            return Stand(pattern, place, uses_of(place.body), calls_missed=missed, to_go=to_go[place])

        stands = {start: stand_at(start)}
        unfinished = [stands[start]]
        reached = {move.to for leaving in moves.values() for move in leaving}
        for stand in unfinished:
            place = stand.place
            options = [] if place in ends else _options(place, moves[place], to_go, may_recur=place in reached)
            for _, move in options:
                if move.to not in stands:
                    stands[move.to] = stand_at(move.to)
                    unfinished.append(stands[move.to])
            stand.steps = tuple(_step(stand, move, stands[move.to], detour) for detour, move in options)
        return stands[start]

    def _explore(self, pattern: Pattern, start: Place, margin: float) -> dict[Place, list[Move]]:
        order = count()
        queue = [(0.0, next(order), start)]
        moves: dict[Place, list[Move]] = {}
        passed_at: dict[int, float] = {}
        while queue:
            cost, _, place = heapq.heappop(queue)
            if place in moves or cost > passed_at.get(place.next_call, inf) + margin:
                continue
            for index in range(place.next_call - 1, -1, -1):
                if passed_at.setdefault(index, cost) < cost:
                    break
            moves[place] = list(self.moves.from_place(pattern, place))
            for move in moves[place]:
                heapq.heappush(queue, (cost + move.cost, next(order), move.to))
        return moves


def _worth(stand: Stand) -> float:
    return stand.to_go + MISSED_CALL * stand.calls_missed


def _costs_to(ends: dict[Place, float], moves: dict[Place, list[Move]]) -> dict[Place, float]:
    sources: defaultdict[Place, list[tuple[float, Place]]] = defaultdict(list)
    for place, onward in moves.items():
        for move in onward:
            sources[move.to].append((move.cost, place))
    order = count()
    queue = sorted((cost, next(order), place) for place, cost in ends.items())
    costs: dict[Place, float] = {}
    while queue:
        cost, _, place = heapq.heappop(queue)
        if place not in costs:
            costs[place] = cost
            for more, source in sources[place]:
                heapq.heappush(queue, (cost + more, next(order), source))
    return costs


def _options(
    place: Place, moves: list[Move], to_go: dict[Place, float], *, may_recur: bool
) -> list[tuple[float, Move]]:
    """The moves worth keeping, the best first, each with its detour."""
    options = [
        (move.cost + onward - to_go[place], move)
        for move in moves
        # Where a train can come back, a step must gain a call or near the end, or a plan could close a circle.
        if (onward := to_go.get(move.to, inf)) < (to_go[place] if may_recur else inf)
        or move.to.next_call > place.next_call
    ]
    options = sorted((option for option in options if option[0] <= MAX_DETOUR), key=lambda option: option[0])
    # A train that is at its platform calls there, unless it would then have no good way on.
    if here := [(0.0, move) for detour, move in options if move.route is None and detour < REVERSAL]:
        return here
    # An alternative is another track. It is never to turn round where the train need not.
    by_route: dict[Route | None, tuple[float, Move]] = {}
    for detour, move in options:
        if move.reverses == options[0][1].reverses:
            by_route.setdefault(move.whole, (detour, move))
    return list(by_route.values())


def _step(stand: Stand, move: Move, to: Stand, detour: float) -> Step:
    stretch = stand.uses[-1].section.stretch
    stays = not move.reverses and all(use.section.stretch is stretch for use in (move.route.uses if move.route else ()))
    return Step(move, to, detour, stretch if stays else None)


def _platform_berths(pattern: Pattern) -> list[Path]:
    first, length = pattern.waypoints[0], pattern.stock.length
    bodies = [
        last_metres(path, length) if platform.length >= length else body_behind(path[-1].last, length)
        for platform in first.station.platforms
        if first.is_at(platform)
        for path in (platform.path, turned(platform.path))
    ]
    return [body for body in bodies if body]
