"""A checked scenario, ready to run."""

import datetime
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from togvej.layout.graph import Fixed
from togvej.layout.layout import Layout
from togvej.operations.acts.base import Act
from togvej.operations.layers import Layer
from togvej.operations.terms import HumanError, Role
from togvej.simulation.faults import Fault
from togvej.trains.stock import Stock
from togvej.trains.timetable import Working


class Scripted(NamedTuple):
    time: float
    what: Act | Fault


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
