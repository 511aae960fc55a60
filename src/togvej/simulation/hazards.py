"""What the safety monitor reports, in the terms of ORS SI.42."""

from enum import StrEnum, auto

from msgspec import Struct

from togvej.reasons import Reason


class HazardKind(StrEnum):
    COLLISION = auto()
    CONFLICTING_AUTHORITIES = auto()
    POINTS_MOVED_UNDER_TRAIN = auto()
    POINTS_RUN_THROUGH = auto()
    OVERRUN = auto()
    OVERSPEED = auto()


class Hazard(Struct, frozen=True):
    kind: HazardKind
    time: float
    trains: tuple[str, ...]
    at: str
    reason: Reason
