"""A scenario as its author writes it, in the file's own units."""

import datetime
from typing import Annotated, Any, Literal

from msgspec import Meta, Struct

from togvej.layout.spec import Facing, Position, Speed
from togvej.operations.acts import Role, TrainNumber
from togvej.simulation.hazards import HazardKind
from togvej.simulation.results import InterventionKind, Outcome

Time = Annotated[float, Meta(extra={"reads": "time"})]
Duration = Annotated[float, Meta(ge=0, le=14 * 86400, extra={"reads": "duration"})]
Rate = Annotated[float, Meta(ge=0.01, le=10)]


class StockSpec(Struct, frozen=True):
    length: Annotated[float, Meta(ge=1, le=5000)]
    max_speed: Speed
    acceleration: Rate
    braking: Rate
    emergency_braking: Rate | None = None
    reverse_time: Duration = 0

    def __post_init__(self) -> None:
        if (self.emergency_braking or self.braking) < self.braking:
            raise ValueError("emergency_braking is weaker than braking")


class CallSpec(Struct, frozen=True):
    station: str
    arrive: Time | None = None
    depart: Time | None = None
    dwell: Duration = 0
    passes: Time | None = None
    platform: str | None = None
    shares: bool = False

    def __post_init__(self) -> None:
        if self.passes is not None and (self.arrive is not None or self.depart is not None or self.dwell):
            raise ValueError(f"a train that passes {self.station} has no arrive, depart or dwell there")


class RepeatSpec(Struct, frozen=True):
    every: Annotated[float, Meta(gt=0, le=14 * 86400, extra={"reads": "duration"})]
    count: Annotated[int, Meta(ge=1, le=100_000)]


class TrainSpec(Struct, frozen=True):
    number: str
    stock: str
    at: Position | None = None
    facing: Facing | None = None
    calls: tuple[CallSpec, ...] = ()
    enters: Time | None = None
    leaves: bool = False
    repeat: RepeatSpec | None = None
    line: str | None = None
    becomes: str | None = None

    def __post_init__(self) -> None:
        if (self.at is None) != (self.facing is None):
            raise ValueError(
                f"train {self.number} needs both at and facing, but {'facing' if self.at else 'at'} is missing"
            )


class EventSpec(Struct, frozen=True):
    """What all events have. The other keys belong to the act or the fault."""

    time: Time
    by: Role | None = None
    do: str | None = None
    fault: str | None = None


class ExpectedTrain(Struct, frozen=True):
    at: Position | None = None
    top_speed: Annotated[float, Meta(ge=0)] | None = None
    mode: Literal["am", "sm", "rm", "cm"] | None = None
    arrives: dict[str, Time] = {}
    departs: dict[str, Time] = {}


class ExpectedCommand(Struct, frozen=True):
    outcome: Outcome
    clauses: tuple[str, ...] = ()


class Expectations(Struct, frozen=True):
    """A run must have no hazard, breach or stuck train but those named here."""

    trains: dict[str, ExpectedTrain] = {}
    commands: tuple[Outcome | ExpectedCommand, ...] | None = None
    interventions: tuple[InterventionKind, ...] | None = None
    hazards: tuple[HazardKind, ...] = ()
    stuck: tuple[TrainNumber, ...] = ()
    finished: bool = False
    max_delay: Duration | None = None
    tolerance: Duration = 1


class ScenarioSpec(Struct, frozen=True):
    format: Literal[1]
    title: str
    layout: str
    date: datetime.date
    start: Time
    end: Time
    note: str = ""
    mode: Literal["guard", "exam"] = "guard"
    seed: int = 0
    play: tuple[Role, ...] = ()
    automatic_routes: bool = True
    stock: dict[str, StockSpec] = {}
    trains: tuple[TrainSpec, ...] = ()
    events: tuple[Any, ...] = ()
    expect: Expectations | None = None
