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


class Hazard(Struct, frozen=True):
    kind: HazardKind
    time: float
    trains: tuple[str, ...]
    at: str
    reason: Reason


@dataclass(slots=True, eq=False)
class Presence:
    """Something on the track that no axle counter sees."""

    kind: Literal["obstacle", "wreckage", "trespasser", "people", "defect"]
    path: Path
    site: Hashable
    speed: float = inf
    """Of a defect: what it can bear, from `unsafe_from` on."""
    unsafe_from: float = inf
