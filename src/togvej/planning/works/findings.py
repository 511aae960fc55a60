"""What a check can find. A finding is data; `words` puts it in either language."""

import datetime
from enum import StrEnum, auto

from msgspec import Struct

Fact = str | float | datetime.date


class Issue(StrEnum):
    # Between items
    POSSESSIONS_OVERLAP = auto()
    UNCOORDINATED = auto()
    TWO_PLACES = auto()
    # Paperwork
    NO_RESPONSIBLE = auto()
    NO_SAFETY_PLAN = auto()
    NOT_STATED = auto()
    # Trains and the work
    ABOVE_TOP_SPEED = auto()
    NO_GUARD = auto()
    UNPROTECTED = auto()
    MACHINE_UNPROTECTED = auto()
    NEAR_THE_LIMIT = auto()
    PEOPLE_NEAR_TRACK = auto()
    SCREEN_NEAR_TRACK = auto()
    NO_FENCE = auto()
    MACHINE_NEAR_TRACK = auto()
    NO_SLEW_LIMITER = auto()
    # The overhead line and the work
    NOT_ISOLATED = auto()
    LIVE_DISTANCE_UNKNOWN = auto()
    NEXT_TRACK_LIVE = auto()
    NEAR_DEAD_WIRE = auto()
    ISOLATION_SHARED = auto()
    # Lookouts
    SLOW_CLEARING = auto()
    TEAM_TOO_LARGE = auto()
    NOT_HAND_TOOLS = auto()
    NO_HORN = auto()
    REFUGE_TOO_NEAR = auto()
    REFUGE_ACROSS_TRACK = auto()
    SHORT_SIGHT = auto()
    TOO_FAST_TO_WATCH = auto()
    LONG_WATCH = auto()
    SHORT_REST = auto()
    LOOKOUT_HAS_OTHER_WORK = auto()
    # The timetable
    STOPS_TRAINS = auto()
    STOPS_ELECTRIC_TRAINS = auto()
    # Notes: the book allows these, but someone has to know
    RESTRICTIONS_OVERLAP = auto()
    ISOLATIONS_OVERLAP = auto()
    WORKSITES_OVERLAP = auto()
    SAME_BLOCK = auto()
    PASSES_A_CROSSING = auto()
    LIMIT_OFF_MARKER = auto()
    NEEDS_BOARDS = auto()
    NEEDS_SIGNS = auto()
    NEEDS_ATP_CHECK = auto()
    BELOW_ATP = auto()
    SLOW_IN_POSSESSION = auto()
    NO_EFFECT = auto()
    RELIES_ON_RESTRICTION = auto()
    NEXT_TRACK_UNKNOWN = auto()
    DELAYS_TRAINS = auto()
    TRAINS_PASS = auto()
    NO_TIMETABLE = auto()

    @property
    def is_note(self) -> bool:
        return self in _NOTES


_NOTES = frozenset(list(Issue)[list(Issue).index(Issue.RESTRICTIONS_OVERLAP) :])


class Finding(Struct, frozen=True):
    kind: Issue
    items: tuple[str, ...]
    """Ids. The first is the item that it is about."""
    lines: tuple[int, ...]
    clauses: tuple[str, ...]
    facts: dict[str, Fact]
    """Metres, seconds and km/h, as in the plan."""
