"""What came of a run. Times are in seconds after midnight."""

from typing import Literal

from msgspec import Struct

from togvej.operations.acts import Act
from togvej.operations.judge import Objection
from togvej.reasons import Reason
from togvej.simulation.hazards import Hazard
from togvej.trains.timetable import Call, Trip

Outcome = Literal["done", "rejected", "refused", "breach"]
InterventionKind = Literal["alarm", "service_brake", "emergency_brake"]


class CallResult(Struct):
    call: Call
    arrived: float | None = None
    departed: float | None = None
    """None at the last call of a trip. At a passing point it equals `arrived`."""
    platform: str | None = None
    distance: float | None = None
    """The train's odometer there, as in `TripResult.trace`."""


class TripResult(Struct):
    trip: Trip
    calls: list[CallResult]
    status: Literal["not_started", "running", "finished", "stuck"] = "not_started"
    at: str | None = None
    """Where its front was when the trip or the run ended. None if it never came on to the layout."""
    mode: str | None = None
    top_speed: float = 0
    trace: list[tuple[float, float]] = []
    """Time and odometer wherever the train started or stopped. The odometer rises whichever way the train runs."""
    becomes: str | None = None


class Command(Struct, frozen=True):
    time: float
    act: Act
    outcome: Outcome
    objections: tuple[Objection, ...] = ()
    rejection: Reason | None = None


class Intervention(Struct, frozen=True):
    """The on-board unit sounded its alarm or braked (ORS Def.154, Def.30)."""

    time: float
    train: str
    kind: InterventionKind
    speed: float


class Stuck(Struct, frozen=True):
    train: str
    at: str | None
    reason: Reason


class Result(Struct, frozen=True):
    trips: dict[str, TripResult]
    commands: list[Command]
    hazards: list[Hazard]
    interventions: list[Intervention]
    stuck: list[Stuck]
    events: int
    digest: str

    @property
    def breaches(self) -> list[Command]:
        return [command for command in self.commands if command.outcome == "breach"]

    @property
    def has_findings(self) -> bool:
        return bool(self.hazards or self.stuck or self.breaches)
