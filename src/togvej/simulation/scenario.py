"""A checked scenario, ready to run."""

import datetime
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from msgspec import Struct

from togvej.layout.graph import Fixed
from togvej.layout.layout import Layout
from togvej.operations.acts.base import Act, TrainNumber
from togvej.operations.knowledge.border import Axles
from togvej.operations.knowledge.desk import Person
from togvej.operations.layers import Layer
from togvej.operations.terms import HumanError, Role
from togvej.operations.works import Work
from togvej.simulation.faults.kinds.base import Fault
from togvej.trains.stock import Stock
from togvej.trains.timetable import Working


class Seating(Struct, frozen=True):
    """A person takes a role over from its simulated holder, or hands it back. A driver's seat is in one train."""

    seat: Role
    train: TrainNumber | None = None
    vacated: bool = False

    def __post_init__(self) -> None:
        if (self.seat is Role.DRIVER) != (self.train is not None):
            raise ValueError("a driver's seat needs train, and no other seat has one")


class Scripted(NamedTuple):
    time: float
    what: Act | Fault | Seating
    simulated: Literal["answered", "stand_in", "mistake"] | None = None
    """Simulated staff do it, unless it draws an objection. It is a message that has waited until now for a person to
    read it back, or an act that stands in for a person while the seat is empty. A mistake is made whatever the
    objections, and in either mode."""


@dataclass(frozen=True, slots=True)
class Scenario(Fixed):
    title: str
    layout: Layout
    date: datetime.date
    start: float
    end: float
    workings: tuple[Working, ...] = ()
    script: tuple[Scripted, ...] = ()
    stock: dict[str, Stock] = field(default_factory=dict)
    note: str = ""
    mode: Literal["guard", "exam"] = "guard"
    seed: int = 0
    play: tuple[Role, ...] = ()
    automatic_routes: bool = True
    layers: tuple[Layer, ...] = ()
    errors: dict[HumanError, float] = field(default_factory=dict)
    """How likely each is, at each chance that there is for it."""
    works: tuple[Work, ...] = ()
    """As planned. A run changes its own copies."""
    people: dict[str, Person] = field(default_factory=dict)
    axle_log: tuple[Axles, ...] = ()
    long_orders: bool = False
    """Simulated signallers make each written order as long as the rules allow."""
    without: frozenset[str] = frozenset()
    """Clauses that are switched off, to see what they prevent."""
