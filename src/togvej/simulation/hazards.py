"""What the safety monitor reports, in the terms of ORS SI.42."""

from collections.abc import Hashable
from dataclasses import dataclass
from enum import StrEnum, auto
from math import inf
from typing import Literal

from msgspec import Struct

from togvej.layout.graph import Path
from togvej.reasons import Reason


class HazardKind(StrEnum):
    COLLISION = auto()
    CONFLICTING_AUTHORITIES = auto()
    POINTS_MOVED_UNDER_TRAIN = auto()
    POINTS_RUN_THROUGH = auto()
    OVERRUN = auto()
    OVERSPEED = auto()
    UNSECURED_POINTS = auto()
    PEOPLE_IN_PATH = auto()
    DEAD_WIRE = auto()
    LIVE_WIRE = auto()
    OPEN_ROAD = auto()
    DANGEROUS_GOODS = auto()


class Hazard(Struct, frozen=True):
    kind: HazardKind
    time: float
    trains: tuple[str, ...]
    at: str
    reason: Reason


PresenceKind = Literal[
    "obstacle", "wreckage", "trespasser", "people", "defect", "team", "board", "snow", "torn_wire", "at_the_wire"
]
"""A `team` has a lookout, and counts on getting clear. People and earthing `at_the_wire` count on its being dead."""


@dataclass(slots=True, eq=False)
class Presence:
    """Something on the track that no axle counter sees."""

    kind: PresenceKind
    path: Path
    site: Hashable
    speed: float = inf
    """Of a defect: what it can bear, from `unsafe_from` on."""
    unsafe_from: float = inf
    segments: tuple[str, ...] = ()
    """The overhead line that it touches."""
    one_way: bool = False
    """A defect that matters only to trains which run along its path."""
    only_for: str | None = None
    """A defect that matters only to this kind of train."""
    spared: tuple[object, ...] = ()
    """Trains that were already on it, and can only go on."""
