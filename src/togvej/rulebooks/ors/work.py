"""The rules for work in the infrastructure (STW): each figure once, in metres, seconds and m/s, beside its clause.

The sighting table has a module of its own, `sighting`.
"""

from enum import StrEnum, auto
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


# Where the rules apply
WORK_ZONE = Bound("ORS STW.7", 4.0)

# Possessions
WORKSITE_MARGIN = Bound("ORS STW.36", 15.0)
POSSESSION_SPEED = Bound("ORS STW.39", 25 * KMH)

# Work under a lookout
CLEARING_TIME = Bound("ORS STW.56", 5.0)
TEAM_SIZE = Bound("ORS STW.52", 4)
WARNED_BY_VOICE = Bound("ORS STW.60", 2)
WATCH = Bound("ORS STW.65", 3600.0)
REST = Bound("ORS STW.65", 900.0)

# From the nearest rail of a track in traffic
FAST_LINE = Bound("ORS STW.91", 120 * KMH)
PEOPLE_TO_TRACK = Bound("ORS STW.91", 1.75)
PEOPLE_TO_FAST_TRACK = Bound("ORS STW.91", 2.25)
FENCED_STRIP = Bound("ORS STW.94", 1.0)
SCREEN_TO_TRACK = Bound("ORS STW.86", 1.6)
SCREEN_TO_SHUNTING_TRACK = Bound("ORS STW.86", 1.8)
MACHINE_TO_TRACK = Bound("ORS STW.101", 2.0)
RAIL_MACHINE_TO_TRACK = Bound("ORS STW.220", 1.6)

# From live parts
PEOPLE_TO_LIVE = Bound("ORS STW.153", 1.75)
LADDER_TO_LIVE = Bound("ORS STW.155", PEOPLE_TO_LIVE.value)
WATER_TO_LIVE = Bound("ORS STW.157", 10.0)
LARGE_MACHINE_TO_LIVE = Bound("ORS STW.159", 5.0)
SMALL_MACHINE_REACH = Bound("ORS STW.162", 3.0)
TO_DEAD_WIRE = Bound("ORS STW.227", 0.3)

_ROUNDING = 1e-9


def safety_distance(speed: float) -> Bound:
    """For people, from a track where trains may run at `speed`."""
    return PEOPLE_TO_FAST_TRACK if speed > FAST_LINE.value + _ROUNDING else PEOPLE_TO_TRACK


def unfenced_distance(speed: float) -> Bound:
    """Work that is nearer the rail than this needs a fence."""
    return Bound(FENCED_STRIP.clause, safety_distance(speed).value + FENCED_STRIP.value)


def screen_distance(regular_shunting: bool) -> Bound:
    return SCREEN_TO_SHUNTING_TRACK if regular_shunting else SCREEN_TO_TRACK


def machine_distance(on_rails: bool) -> Bound:
    return RAIL_MACHINE_TO_TRACK if on_rails else MACHINE_TO_TRACK


def counts_as_small(reach: float | None) -> bool:
    """A machine whose height is not known to be limited must be treated as a large one."""
    return reach is not None and reach <= SMALL_MACHINE_REACH.value


def live_distance(equipment: Equipment, tool_length: float = 0, reach: float | None = None) -> Bound:
    """`tool_length` is that of a long hand tool, and `reach` a machine's greatest height above the rail.

    A small machine may work under the wire, but those who work it keep their own distance.
    """
    person = Bound(PEOPLE_TO_LIVE.clause, PEOPLE_TO_LIVE.value + tool_length)
    own = {
        Equipment.LADDER: LADDER_TO_LIVE,
        Equipment.WATER_JET: WATER_TO_LIVE,
        Equipment.SMALL_MACHINE: person if counts_as_small(reach) else LARGE_MACHINE_TO_LIVE,
        Equipment.LARGE_MACHINE: LARGE_MACHINE_TO_LIVE,
    }.get(equipment, person)
    return person if person.value > own.value else own


def suits_a_lookout(equipment: Equipment) -> bool:
    """ORS STW.52."""
    return equipment is Equipment.HAND_TOOLS


def clears_in_time(seconds: float, assessed: bool = False) -> bool:
    """`assessed`: the safety coordinator has judged this very case."""
    return assessed or seconds <= CLEARING_TIME.value


def team_is_small_enough(people: int, permitted: bool = False) -> bool:
    """`permitted`: the safety coordinator has allowed more."""
    return permitted or people <= TEAM_SIZE.value


def needs_horn(people: int) -> bool:
    return people > WARNED_BY_VOICE.value


def watch_is_too_long(start: float, end: float) -> bool:
    return end - start > WATCH.value


def rest_is_too_short(start: float, end: float) -> bool:
    """Between two watches. With no break at all they are one watch."""
    return 0 < end - start < REST.value
