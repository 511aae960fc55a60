"""The figures that keep people at work from trains and from live wire. Each book gives its own."""

import math
from dataclasses import dataclass
from enum import StrEnum, auto
from fractions import Fraction
from typing import NamedTuple

from togvej.units import KMH


class Bound(NamedTuple):
    """A least or a greatest value. One that is exactly on it is allowed."""

    clause: str
    value: float


class Equipment(StrEnum):
    """What a team works with, in the classes that the book treats apart."""

    HAND_TOOLS = auto()
    """Light ones, which are carried clear with the team."""
    HEAVY_TOOLS = auto()
    LADDER = auto()
    WATER_JET = auto()
    SMALL_MACHINE = auto()
    LARGE_MACHINE = auto()


_ROUNDING = 1e-9


class Sighting(NamedTuple):
    metres: int
    clauses: tuple[str, ...]
    row: int
    """The speed of the table's row that was used."""
    seconds: float
    """Of warning: reaction and clearing."""


class SightingTable(NamedTuple):
    clauses: tuple[str, ...]
    metres: dict[int, int]
    reaction: int
    clearing: int
    clearing_clause: str
    """Where a longer clearing time is made to depend on an assessment."""

    def look_up(self, speed_kmh: float, clearing: float | None = None) -> Sighting:
        """Between two rows the faster one holds. Raises ValueError for a speed that the table does not cover."""
        if not speed_kmh > 0:
            raise ValueError("the speed must be above 0 km/h")
        if clearing is not None and not 0 <= clearing <= 3600:
            raise ValueError("the clearing time must be between 0 and 3600 seconds")
        # A speed that has been through m/s comes back as 60.00000000000001.
        row = min((speed for speed in self.metres if speed >= round(speed_kmh, 9)), default=None)
        if row is None:
            raise ValueError(
                f"{self.clauses[-1]} gives no sighting distance above {max(self.metres)} km/h; "
                "lower the speed with a restriction, or work in a possession"
            )
        if clearing is None or clearing <= self.clearing:
            return Sighting(self.metres[row], self.clauses, row, self.reaction + self.clearing)
        # Each of the books' rows is the distance run in the warning time, rounded up to ten metres.
        seconds = self.reaction + Fraction(str(clearing))
        metres = 10 * math.ceil(row * seconds / 36)
        return Sighting(metres, (*self.clauses, self.clearing_clause), row, float(seconds))


@dataclass(frozen=True, kw_only=True)
class WorkFigures:
    """In metres, seconds and m/s. Distances to a track are from its nearest rail."""

    work_zone: Bound
    """Farther out, no distance to the track is judged."""
    worksite_margin: Bound
    possession_speed: Bound
    boards_below: Bound
    sighting: SightingTable
    clearing_time: Bound
    team_size: Bound
    warned_by_voice: Bound
    watch: Bound
    rest: Bound
    people_to_track: Bound
    fast_line: tuple[float, Bound] | None = None
    """Above this speed, people keep this distance instead."""
    fenced_strip: Bound | None = None
    """Work within this much more than the safety distance needs a fence."""
    screens: tuple[Bound, Bound] | None = None
    """How near a screen lets people come: to a running line, and to a track that is shunted on regularly."""
    machine_to_track: Bound
    rail_machine_to_track: Bound
    people_to_live: Bound
    ladder_to_live: Bound
    water_to_live: Bound
    large_machine_to_live: Bound
    small_machine_reach: Bound
    to_dead_wire: Bound

    @property
    def far_reaching(self) -> tuple[Bound, Bound]:
        """The distances to live parts that cannot be kept from the ground under the wire."""
        return self.water_to_live, self.large_machine_to_live

    def safety_distance(self, speed: float) -> Bound:
        """For people, from a track where trains may run at `speed`."""
        return self.fast_line[1] if self.fast_line and speed > self.fast_line[0] + _ROUNDING else self.people_to_track

    def unfenced_distance(self, speed: float) -> Bound:
        """Work that is nearer the rail than this needs a fence."""
        least, strip = self.safety_distance(speed), self.fenced_strip
        return Bound(strip.clause, least.value + strip.value) if strip else least

    def screen_distance(self, regular_shunting: bool) -> Bound:
        return self.screens[regular_shunting] if self.screens else self.people_to_track

    def machine_distance(self, on_rails: bool) -> Bound:
        return self.rail_machine_to_track if on_rails else self.machine_to_track

    def live_distance(self, equipment: Equipment, tool_length: float = 0, reach: float | None = None) -> Bound:
        """`tool_length` is that of a long hand tool, and `reach` a machine's greatest height above the rail.

        A small machine may work under the wire, but those who work it keep their own distance. One whose height is
        not known to be limited counts as a large one.
        """
        person = Bound(self.people_to_live.clause, self.people_to_live.value + tool_length)
        is_small = reach is not None and reach <= self.small_machine_reach.value
        own = {
            Equipment.LADDER: self.ladder_to_live,
            Equipment.WATER_JET: self.water_to_live,
            Equipment.SMALL_MACHINE: person if is_small else self.large_machine_to_live,
            Equipment.LARGE_MACHINE: self.large_machine_to_live,
        }.get(equipment, person)
        return person if person.value > own.value else own

    def sighting_distance(self, speed: float, clearing: float) -> Bound:
        """It is infinite at a speed that the book has no figure for."""
        try:
            metres = float(self.sighting.look_up(speed / KMH, clearing).metres)
        except ValueError:
            metres = math.inf
        return Bound(self.sighting.clauses[-1], metres)


def suits_a_lookout(equipment: Equipment) -> bool:
    return equipment is Equipment.HAND_TOOLS
