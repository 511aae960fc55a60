"""A plan: every reasonable way through the calls of a trip, as places to stand and steps between them."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from togvej.layout.graph import Fixed, Path, Platform, Spot, Station, Stretch
from togvej.layout.routes import Route
from togvej.layout.sections import Use
from togvej.trains.stock import Stock
from togvej.trains.timetable import Trip


class Waypoint(NamedTuple):
    station: Station
    stops: bool
    platform: Platform | None

    def is_at(self, platform: Platform) -> bool:
        return platform.station is self.station and self.platform in (None, platform)


@dataclass(frozen=True, slots=True, eq=False)
class Pattern(Fixed):
    """A trip without its times. Trips with the same pattern share their plans."""

    stock: Stock
    waypoints: tuple[Waypoint, ...]
    then: Pattern | None
    """The next trip, which decides where this one had best end."""


def waypoints_of(trip: Trip) -> tuple[Waypoint, ...]:
    return tuple(Waypoint(call.station, call.stops, call.platform) for call in trip.calls)


class Stance(Enum):
    RUNNING = auto()
    """It need not stop here if the next route is set in time."""
    HALTED = auto()
    """It stands, and may leave either way."""
    TURNING = auto()
    """It has stopped at a platform in order to reverse."""
    IN_TURNBACK = auto()


class Place(NamedTuple):
    body: Path
    next_call: int
    stance: Stance

    def starting_spots(self) -> list[tuple[bool, Spot]]:
        """Where the train's next route may start, and whether it reverses to get there."""
        onward = [(False, self.body[-1].last)] if self.stance in (Stance.RUNNING, Stance.HALTED) else []
        return onward if self.stance is Stance.RUNNING else [*onward, (True, self.body[0].first.turned())]


@dataclass(slots=True, eq=False)
class Stand(Fixed):
    """Where a train would be at the end of the routes that it has been given."""

    pattern: Pattern
    place: Place
    uses: tuple[Use, ...]
    """The sections under it."""
    steps: tuple[Step, ...] = ()
    """The best first."""
    calls_missed: int = 0
    to_go: float = 0
    """The cost of the best way on, in seconds."""
    starts: list[tuple[bool, Spot]] = field(init=False)
    ends_trip: bool = field(init=False)

    def __post_init__(self) -> None:
        self.starts = self.place.starting_spots()
        self.ends_trip = self.place.next_call == len(self.pattern.waypoints)


class Visit(NamedTuple):
    distance: float
    call: int
    platform: Platform


class Move(NamedTuple):
    """One route's worth of progress, or a call made on the spot."""

    to: Place
    route: Route | None
    """As much of it as the train needs."""
    whole: Route | None
    reverses: bool
    visits: tuple[Visit, ...]
    cost: float


@dataclass(slots=True, eq=False)
class Step(Fixed):
    move: Move
    to: Stand
    detour: float = 0
    """What it costs, in seconds, beyond the best step from the same stand."""
    within: Stretch | None = None
    """Set if it only takes the train farther along the stretch that it is already on."""
