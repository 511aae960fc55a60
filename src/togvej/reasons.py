"""Why something was turned down, went wrong or is waiting. A reason is data; `report.wording` puts it in words."""

from enum import StrEnum, auto

from msgspec import Struct


class Why(StrEnum):
    # The interlocking
    NO_SUCH_ROUTE = auto()
    ROUTE_NOT_SET = auto()
    OPPOSING_ROUTE = auto()
    CONFLICTING_ROUTE = auto()
    CONFLICTING_OVERLAP = auto()
    JUNCTION_OCCUPIED = auto()
    POINTS_IN_ROUTE = auto()
    POINTS_LOCKED = auto()
    POINTS_UNDETECTED = auto()
    POINTS_MOVING = auto()
    # Route setting
    TRAIN_AHEAD = auto()
    WOULD_DEADLOCK = auto()
    NO_WAY = auto()
    AWAITS_ROUTE = auto()
    PLACE_OCCUPIED = auto()
    PLACE_LOCKED = auto()
    NO_ROOM = auto()
    AWAITS_STOCK = auto()
    # The train
    NOT_ON_LAYOUT = auto()
    ONBOARD_FAILED = auto()
    EMERGENCY_BRAKE = auto()
    STOP_ORDER = auto()
    NO_STOP_ORDER = auto()
    ORDERED_TO_STAY = auto()
    END_OF_ORDER = auto()
    HELD_BY_DRIVER = auto()
    STALLED = auto()
    WRECKED = auto()
    NOT_STANDING = auto()
    NOT_SUPERVISED = auto()
    NOT_IN_RM = auto()
    ABOVE_PERMITTED = auto()
    NOT_AHEAD = auto()
    # Objections of the rulebooks
    SEVERAL_MARKERS = auto()
    POINTS_NOT_SECURED = auto()
    AREA_OCCUPIED = auto()
    AREA_AUTHORISED = auto()
    NEXT_SECTION_AUTHORISED = auto()
    NEXT_SECTION_OPPOSED = auto()
    AUTHORITY_GIVEN = auto()
    # Hazards
    TRAINS_COLLIDED = auto()
    BUFFER_STOP_HIT = auto()
    AUTHORITIES_OVERLAP = auto()
    MOVED_UNDER_TRAIN = auto()
    RUN_THROUGH = auto()
    PASSED_END = auto()
    TOO_FAST = auto()


class Reason(Struct, frozen=True):
    why: Why
    facts: dict[str, str]


def reason(why: Why, **facts: str) -> Reason:
    return Reason(why, facts)
