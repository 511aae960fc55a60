"""A train that runs from signal to signal: its train protection, and what its driver has been told and has seen."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from togvej.layout.graph import Junction, Limit, Marker, Path, Restriction, Road
from togvej.layout.spec import Lie
from togvej.operations.terms import Cap, RoadReport
from togvej.operations.works import SpeedRestriction
from togvej.trains.train import Train


class Halt(NamedTuple):
    """A place where a driver must stop, by the train's odometer, and what for."""

    at: float
    kind: Literal["signal", "road", "spacing", "sight", "boundary", "word", "look", "order", "level"]
    what: Marker | Road | Train | None = None


@dataclass(slots=True)
class Footplate:
    halt: Halt | None = None
    """The nearest."""
    missed: Halt | None = None
    """One that the driver is running past."""
    past_stop: Marker | None = None
    """A main signal that it has passed at Stop. Nothing has cleared the block that it is in, until it gets an order."""
    passed: float = 0
    """By the odometer, how far the things beside the track have been dealt with."""
    zones: list[tuple[Limit, Cap]] = field(default_factory=list)
    """The speeds that its orders have set, by the odometer."""
    until_balise: Cap | None = None
    """What holds after a start-up or an ATP brake, until the next balise."""
    unacknowledged: bool = False
    called: dict[Road, float] = field(default_factory=dict)
    """The roads that it has called, each with where it lies."""
    doubted: set[Road] = field(default_factory=set)
    """Its driver has been told that they are out of order."""
    warned: Road | None = None
    tried: Road | None = None
    """The one whose control box has been worked."""
    crossing: Road | None = None
    """The one that its driver has resolved to cross with caution."""
    news: list[tuple[str, RoadReport]] = field(default_factory=list)
    inspected: set[Junction] = field(default_factory=set)
    """Points without detection whose blades its driver has seen to be closed."""
    awaits_word: bool = False
    """Its driver will not obey the next signal until told to."""
    look_at: Path = ()
    has_bulletin: bool = True
    corrections: set[str] = field(default_factory=set)
    checking: dict[str, bool] = field(default_factory=dict)
    """The restrictions whose supervision it is to check, each with its direction over it."""
    towed: Literal[Cap.PULLED, Cap.PUSHED] | None = None
    ends_at_next_station: Literal["withdrawn", "held"] | None = None
    passengers_held: bool = False
    may_park: bool = False
    may_throw: tuple[str, Lie] | None = None
    pilot: str | None = None
    notes: dict[str, Restriction] = field(default_factory=dict)
    """What the driver who was relieved had been told, until it is handed over."""
    under_etcs: bool = False
    """The level of its on-board unit: 2, or else ATC."""
    waits_at: set[Marker] = field(default_factory=set)
    """Signals that its driver passes only with leave to start, whatever they show."""
    slow_at: dict[Marker, Cap] = field(default_factory=dict)
    cautions: dict[str, Cap] = field(default_factory=dict)
    """By zone, how its driver has been told to run through it."""
    off_the_net: bool = False
    """Its radio is still set for the country that it has left."""
    breaker_closed: bool = False
    """It is in a neutral section, and its driver has yet to change the current."""


def has_it_in_writing(footplate: Footplate, restriction: SpeedRestriction) -> bool:
    return (restriction.listed and footplate.has_bulletin) or restriction.id in footplate.corrections
