"""The moves open to a train from one place, and what each costs in seconds."""

from collections.abc import Iterator

from togvej.layout.graph import Path, Platform, Track
from togvej.layout.layout import Layout
from togvej.layout.paths import joined, last_metres, length_of, shared_length, turned
from togvej.layout.routes import Route
from togvej.signalling.plans import Move, Pattern, Place, Stance, Visit
from togvej.trains.stock import Stock
from togvej.units import EPSILON

STEP = 0.01
"""Nothing is free, so a plan never goes round in a circle."""
TURNOUT = 8.0
REVERSAL = 30.0
SHORT_PLATFORM = 200.0
WRONG_LINE, WRONG_LINE_PER_METRE = 1000.0, 2.0
"""Against a track's stated direction: so dear that it is done only where there is no other way."""
LEFT_TRACK = 1.1
"""A factor on the running time, against the direction of a track that is signalled both ways."""

AGAINST_MARKERS = 2.0
"""A factor on the running time, where all of a track's markers face the other way."""
AGAINST_HABIT = 1.25
"""A factor on the running time, where earlier trips run the other way. It sorts an unmarked double track."""


class Moves:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.habits: dict[Track, bool] = {}
        self._parts: dict[tuple[Route, float], Route] = {}
        self._bodies: dict[tuple[Path, Route], Path] = {}

    def from_place(self, pattern: Pattern, place: Place) -> Iterator[Move]:
        body, index, stance = place
        if index == len(pattern.waypoints):
            return
        if stance is not Stance.RUNNING and (platform := _platform_beside(pattern, place)):
            yield Move(Place(body, index + 1, Stance.HALTED), None, None, False, (Visit(0, index, platform),), STEP)
        for reverses, spot in place.starting_spots():
            for route in self.layout.routes_from(spot):
                for move in self.along(pattern, place, route, reverses):
                    if all(pattern.stock.may_use(span.track) for span in (move.route or route).path if span.length):
                        yield move

    def along(self, pattern: Pattern, place: Place, route: Route, reverses: bool) -> Iterator[Move]:
        """To the end of a route, and to each stop on it where the train could turn or end its trip."""
        body = turned(place.body) if reverses else place.body
        waypoints, stock, index = pattern.waypoints, pattern.stock, place.next_call
        visits: tuple[Visit, ...] = ()
        extra = STEP + REVERSAL * reverses

        def move(part: Route, stance: Stance) -> Move:
            to = Place(self._body_after(body, part, stock.length), index, stance)
            return Move(to, part, route, reverses, visits, extra + self._running_cost(part, stock))

        for distance, platform in route.stops:
            if index < len(waypoints) and waypoints[index].is_at(platform):
                visits += (Visit(distance, index, platform),)
                index += 1
                if waypoints[index - 1].stops:
                    extra += SHORT_PLATFORM * (platform.length < stock.length - EPSILON)
                    part = self.part_of(route, distance, platform.station.id)
                    if index == len(waypoints):
                        yield move(part, Stance.HALTED)
                        return
                    yield move(part, Stance.TURNING)
        between_trips = index == 0 or (
            index < len(waypoints) and waypoints[index - 1].station is waypoints[index].station
        )
        last = route.path[-1]
        turns_back = last.track.turnback and route.destination == last.track.end_name(last.up) and between_trips
        yield move(route, Stance.IN_TURNBACK if turns_back else Stance.RUNNING)

    def part_of(self, route: Route, distance: float, destination: str) -> Route:
        if (route, distance) not in self._parts:
            self._parts[route, distance] = route.up_to(distance, destination)
        return self._parts[route, distance]

    def _body_after(self, body: Path, route: Route, length: float) -> Path:
        if (body, route) not in self._bodies:
            travelled = joined(body, route.path)
            self._bodies[body, route] = last_metres(travelled, min(length, length_of(travelled)))
        return self._bodies[body, route]

    def _running_cost(self, route: Route, stock: Stock) -> float:
        cost = TURNOUT * sum(lie == "reverse" for use in route.uses for _, lie in use.settings)
        wrong_line = 0.0
        for track, up, lo, hi in route.path:
            seconds = (hi - lo) / min(track.speed, stock.max_speed)
            if track.reversible:
                seconds *= 1 if track.direction in (None, up) else LEFT_TRACK
            elif track.direction is not None:
                wrong_line += (hi - lo) * (track.direction != up)
            elif track.markers[not up] and not track.markers[up]:
                seconds *= AGAINST_MARKERS
            elif self.habits.get(track, up) != up:
                seconds *= AGAINST_HABIT
            cost += seconds
        return cost + (WRONG_LINE + WRONG_LINE_PER_METRE * wrong_line if wrong_line > EPSILON else 0.0)


def _platform_beside(pattern: Pattern, place: Place) -> Platform | None:
    """A train is at a platform if half of it is alongside, or if its front has passed the far end."""
    waypoint = pattern.waypoints[place.next_call]
    for platform in waypoint.station.platforms:
        if waypoint.stops and waypoint.is_at(platform) and (shared := shared_length(place.body, platform.path)):
            nose = last_metres(place.body, min(0.1, pattern.stock.length))
            if shared >= min(pattern.stock.length, platform.length) / 2 or not shared_length(nose, platform.path):
                return platform
    return None
