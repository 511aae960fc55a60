"""Deriving routes (ORS Def.173), each with its overlap and its flank protection."""

import heapq
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from togvej.layout.graph import Fixed, Junction, Marker, Path, Platform, Road, Spot
from togvej.layout.paths import between, first_metres, length_of, onward, with_links
from togvej.layout.sections import Setting, Use, uses_of
from togvej.layout.spec import Lie
from togvej.units import EPSILON

SEPARATION = 20.0
"""Assumed: how far short of another train a movement authority ends."""

FLANK_REACH = 200.0
"""Assumed: points farther than this from a junction are not called to protect it."""

TIED_WITHIN = 50.0
"""TSF 4.1: a crossing this near behind a main signal has no signal of its own, and the main signal answers for it."""

ALTERNATIVES = 3
"""The number of ways to a marker doubles with each crossover before it, so only the best few become routes."""

LIES: tuple[Lie, Lie] = ("normal", "reverse")


@dataclass(slots=True, eq=False, repr=False)
class Route(Fixed):
    """From a marker or a train's front, to the next marker, a buffer stop or the place where the train will halt."""

    id: str
    start: Marker | None
    end: Marker | None
    destination: str
    path: Path
    length: float
    uses: tuple[Use, ...]
    overlap: tuple[Use, ...]
    beyond: tuple[Use, ...]
    """The plain track just past the end. A train that stands there shortens the authority."""
    stops: tuple[tuple[float, Platform], ...]
    open_ended: bool = False
    """Round a loop that has no marker, it ends before it would meet itself. Only automatic route setting uses it."""
    tied: tuple[Road, ...] = ()
    """The level crossings that must be secured before its signal clears."""

    def __repr__(self) -> str:
        return self.id

    def settings(self) -> list[Setting]:
        """The points that it runs over, and how they must lie."""
        return [setting for use in self.uses for setting in use.settings]

    def is_on_the_wrong_line(self) -> bool:
        """Anywhere against a track's stated direction."""
        return any(span.track.direction not in (None, span.up) and span.length > EPSILON for span in self.path)

    def up_to(self, distance: float, destination: str) -> "Route":
        """The part of this route that a train needs if it goes no farther than `distance`."""
        if distance >= self.length - EPSILON:
            return self
        origin = self.start.id if self.start else str(self.path[0].first)
        part = _route(origin, self.start, None, destination, first_metres(self.path, distance))
        for use, whole in zip(part.uses, self.uses, strict=False):
            use.flank = whole.flank if use.settings == whole.settings else ()
        return part


def routes_from(spot: Spot, start: Marker | None = None) -> list[Route]:
    """Every route from a marker or from the front of a train, the straightest first."""
    routes = []
    alike: Counter[str] = Counter()
    for path, end in _paths_from(spot, start):
        if end is None and length_of(path) <= EPSILON:
            continue
        track, up = path[-1][:2]
        open_ended = end is None and bool(track.exits[up])
        destination = end.id if end else str(path[-1].last) if open_ended else track.end_name(up)
        route = _route(start.id if start else str(spot), start, end, destination, path)
        route.open_ended = open_ended
        alike[destination] += 1
        if alike[destination] > 1:
            route.id += f" ({alike[destination]})"
        if end:
            route.overlap = overlap_beyond(end.spot, end.overlap)
        _protect_flanks(route)
        routes.append(route)
    return routes


def route_over(path: Path) -> Route:
    """For a move that no marker bounds."""
    return _route(str(path[0].first), None, None, str(path[-1].last), path)


def overlap_beyond(spot: Spot, metres: float) -> tuple[Use, ...]:
    """The track kept free past a marker.

    It ends early at a marker facing the other way, where an opposing train may rightly stand, and at facing points,
    which stay free to swing for the onward route.
    """
    spans = []
    while metres > EPSILON:
        span = onward(spot, metres)
        opposing = [m.spot.offset for m in spot.track.markers[not spot.up] if span.lo <= m.spot.offset <= span.hi]
        spans.append(between(spot, opposing[-1]) if opposing else span)
        metres -= span.length
        exits = spot.track.exits[spot.up]
        if opposing or metres <= EPSILON or not exits:
            break
        if len(exits) > 1 and exits[0].junction:
            reached = length_of(tuple(spans))
            swinging = Use(exits[0].junction.section, reached, reached, roads=frozenset({(spot.track, spot.up)}))
            return (*uses_of(tuple(spans)), swinging)
        spot = exits[0].entry
    return uses_of(tuple(spans))


def _route(origin: str, start: Marker | None, end: Marker | None, destination: str, path: Path) -> Route:
    stops = [
        (distance + span.distance_to(offset), platform)
        for distance, _, span in with_links(path)
        for offset, platform in span.track.stops[span.up]
        if span.lo <= offset <= span.hi and (distance + span.distance_to(offset) > EPSILON or span is not path[0])
    ]
    return Route(
        f"{origin} → {destination}",
        start,
        end,
        destination,
        path,
        length_of(path),
        uses_of(path),
        overlap=(),
        beyond=plain_track_beyond(path[-1].last),
        stops=tuple(stops),
        tied=_tied_roads(path) if start and start.spot.track.has_block else (),
    )


def _tied_roads(path: Path) -> tuple[Road, ...]:
    near = first_metres(path, TIED_WITHIN)
    return tuple(
        road
        for span in near
        for at, road in span.track.roads
        if span.lo <= at <= span.hi and road.has_barriers and road.is_automatic
    )


def plain_track_beyond(spot: Spot) -> tuple[Use, ...]:
    spans = [onward(spot, SEPARATION)]
    while (left := SEPARATION - length_of(tuple(spans))) > EPSILON:
        exits = spans[-1].track.exits[spans[-1].up]
        if not exits or exits[0].junction:
            break
        spans.append(onward(exits[0].entry, left))
    return tuple(use for use in uses_of(tuple(spans)) if not use.section.junctions)


def _paths_from(start: Spot, marker: Marker | None) -> Iterator[tuple[Path, Marker | None]]:
    order = count()
    queue: list[tuple[int, float, int, Path, Spot, frozenset[Junction]]] = [(0, 0.0, 0, (), start, frozenset())]
    visits: Counter[Spot] = Counter()
    while queue:
        turnouts, distance, _, path, spot, passed = heapq.heappop(queue)
        visits[spot] += 1
        if visits[spot] > ALTERNATIVES:
            continue
        rest = onward(spot)
        ahead = (m for m in spot.track.markers[spot.up] if rest.lo <= m.spot.offset <= rest.hi)
        if end := next((m for m in ahead if path or m is not marker), None):
            yield (*path, between(spot, end.spot.offset)), end
            continue
        exits = spot.track.exits[spot.up]
        if not exits:
            yield (*path, rest), None
        for link in exits:
            covered = (span[:2] for span in (*path, rest) if span.length > EPSILON)
            met = link.track is start.track or link.entry in visits
            lapped = met and not link.track.markers[link.up] and (link.track, link.up) in covered
            if link.junction in passed or (lapped and not link.junction):
                leg = spot.track.legs[spot.up]
                yield (*path, onward(spot, max(0.0, rest.length - (leg.clearance if leg else 0.0)))), None
                break
            cost = (turnouts + (link.lie == "reverse"), distance + rest.length, next(order))
            now_passed = passed | {link.junction} if link.junction else passed
            heapq.heappush(queue, (*cost, (*path, rest), link.entry, now_passed))


def _protect_flanks(route: Route) -> None:
    """Call the nearest points on each unused leg to lead away from the route.

    Points that two legs would call opposite ways protect neither; the markers behind them do.
    """
    on_route = {junction for use in route.uses for junction in use.section.junctions}
    called: dict[Junction, list[tuple[Lie, Junction]]] = {}
    for index, (_, link, span) in enumerate(with_links(route.path)):
        if link and link.junction:
            used = {route.path[index - 1][:2], (span.track, not span.up)}
            for leg in link.junction.legs:
                if (leg.track, leg.at_end) not in used:
                    for junction, lie in _protectors(leg.outward, FLANK_REACH, on_route):
                        called.setdefault(junction, []).append((lie, link.junction))
    for junction, calls in called.items():
        if len({lie for lie, _ in calls}) == 1:
            lie, protected = calls[-1]
            next(use for use in route.uses if use.section is protected.section).flank += ((junction, lie),)


def _protectors(start: Spot, within: float, on_route: set[Junction]) -> Iterator[Setting]:
    ahead = [(start, within, on_route)]
    while ahead:
        spot, reach, seen = ahead.pop()
        track = spot.track
        # Trains may stand where there is a marker or a platform, and must be able to get there while the route is set.
        if track.length > reach or any(track.markers) or any(track.stops):
            continue
        exits = track.exits[spot.up]
        junction = exits[0].junction if exits else None
        if junction in seen:
            continue
        if junction and junction.movable and (away := [lie for lie in LIES if all(link.lie != lie for link in exits)]):
            yield junction, away[0]
        else:
            ahead += (
                (link.entry, reach - track.length, seen | {junction} if junction else seen) for link in exits[::-1]
            )
