"""What the centres on a main line have told each other and written down."""

import datetime
from dataclasses import dataclass, field
from typing import NamedTuple

from togvej.operations.terms import Lack, Role, Subject

WIND = "wind"
"""The name under which a driver notes the speed that the wind allows."""


class Weather(NamedTuple):
    level: int = 0
    snow: bool = False
    """So heavy that no train runs."""


class Entrant(NamedTuple):
    train: str
    sent_by: Role
    time: float


class Hindrance(NamedTuple):
    """A centre keeps routes from being set into one of its main tracks in a zone."""

    centre: Role
    zone: str
    track: str | None
    purpose: Subject


class Axles(NamedTuple):
    road: str
    day: datetime.date
    number: int


@dataclass(slots=True)
class Border:
    lacks: dict[str, dict[Lack, set[Role]]] = field(default_factory=dict)
    """By train, what its driver has reported, and the centres that have heard of it."""
    entered: dict[tuple[str, str | None], tuple[Entrant, ...]] = field(default_factory=dict)
    """By zone and main track, the last two trains that were sent in, the latest first."""
    hindrances: list[Hindrance] = field(default_factory=list)
    measured: Weather = field(default_factory=Weather)
    weather: dict[Role, Weather] = field(default_factory=dict)
    """As each centre last heard it."""
    unproved: set[tuple[str, str | None]] = field(default_factory=set)
    """By zone and number, the main tracks that no train has run over since the weather stopped all traffic."""
    people_near: set[Role] = field(default_factory=set)
    """The centres on whose side people have been reported by the track."""
    police_want_it_closed: bool = False
    covered: set[str] = field(default_factory=set)
    """The possessions whose button has been pressed, so that their sections show occupied."""
    axle_log: list[Axles] = field(default_factory=list)
    unlogged: list[Axles] = field(default_factory=list)
