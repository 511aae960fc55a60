"""What came of a run. Times are in seconds after midnight."""

from typing import Literal

from msgspec import Struct

from togvej.operations.acts.base import Act
from togvej.operations.judge import Objection
from togvej.operations.knowledge.desk import LogEntry
from togvej.operations.radio.dialogue import Channel, Utterance
from togvej.operations.terms import Role, Subject
from togvej.reasons import Reason
from togvej.simulation.faults.kinds.base import Fault
from togvej.simulation.hazards import Hazard
from togvej.trains.timetable import Call, Trip

Outcome = Literal["done", "rejected", "refused", "breach"]
InterventionKind = Literal["alarm", "service_brake", "emergency_brake"]


class Event(Struct, frozen=True, array_like=True, gc=False):
    milliseconds: int
    kind: str
    subject: str
    detail: str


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
    status: Literal["not_started", "running", "finished", "withdrawn", "stuck"] = "not_started"
    """A trip is withdrawn when its train has given or got assistance, or is moved as defective stock."""
    cancelled: bool = False
    """Its passengers were put off. The train may still have run on, empty."""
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
    subjects: tuple[Subject, ...] = ()
    simulated: bool = False
    """Done by simulated staff, and not by an event of the scenario."""
    clause: str | None = None
    """The step that it carried out, if one was due."""
    procedure: str | None = None
    channel: Channel | None = None
    dialogue: tuple[Utterance, ...] = ()
    overheard: tuple[str, ...] = ()
    """Of an emergency call or its end, the trains that heard it."""


class Omission(Struct, frozen=True):
    """A duty that was left undone for too long."""

    time: float
    due: float
    clause: str
    procedure: str
    role: Role
    act: type[Act]
    subject: Subject
    cab: str | None = None
    """For a driver's duty, the train."""
    unanswered: bool = False
    """It was a message to this role, which never read it back."""


class CaseResult(Struct, frozen=True):
    procedure: str
    subject: Subject
    opened: float
    closed: float | None


class FaultEvent(Struct, frozen=True):
    """The truth, which only the debrief shows."""

    time: float
    fault: Fault
    subjects: tuple[Subject, ...]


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


class Undone(Struct, frozen=True):
    """Planned work that was rejected, or given up before it began."""

    work: str
    objections: tuple[Objection, ...]


class Result(Struct, frozen=True):
    trips: dict[str, TripResult]
    acts: list[Command]
    hazards: list[Hazard]
    interventions: list[Intervention]
    stuck: list[Stuck]
    events: int
    digest: str
    omissions: list[Omission] = []
    cases: list[CaseResult] = []
    faults: list[FaultEvent] = []
    log: list[LogEntry] = []
    undone: list[Undone] = []

    @property
    def commands(self) -> list[Command]:
        return [command for command in self.acts if not command.simulated]

    @property
    def breaches(self) -> list[Command]:
        return [command for command in self.acts if command.outcome == "breach"]

    @property
    def has_findings(self) -> bool:
        return bool(self.hazards or self.stuck or self.breaches or self.omissions)
