"""One working as it goes: its place in the timetable, and all that holds its train back."""

from collections import deque
from dataclasses import dataclass, field
from typing import NamedTuple

from togvej.layout.graph import Junction, Platform
from togvej.signalling.journey import Journey
from togvej.signalling.locks import Claim, Refusal
from togvej.signalling.plans import Pattern, Stand
from togvej.signalling.supervision import Level
from togvej.simulation.results import TripResult
from togvej.trains.timetable import Call, Working
from togvej.trains.train import Train


class Appointment(NamedTuple):
    """A call whose platform is settled, and where the train's front will be there."""

    at: float
    number: int
    """Among the calls of its trip, from 0."""
    call: Call
    platform: Platform


@dataclass(slots=True)
class Order:
    """A written order to proceed, in force (ORS Def.58)."""

    end: float
    destination: str
    speed: float | None


@dataclass(slots=True, eq=False)
class Duty:
    working: Working
    patterns: tuple[Pattern, ...]
    results: list[TripResult]
    train: Train = field(init=False)
    journey: Journey = field(init=False)
    on_layout: bool = False
    finished: bool = False

    appointments: deque[Appointment] = field(default_factory=deque)
    calling: Appointment | None = None
    """The call where it stands, until it moves off."""
    calls_made: int = 0
    ready_at: float = 0
    """It does not move before this."""
    stopped_at: float = 0
    moving: bool = False
    milestone: float = 0

    refusal: Refusal | None = None
    held_by: Train | Junction | None = None
    before_claim: dict[Claim, tuple[Stand, float]] = field(default_factory=dict)
    """Where its journey stood before each route, in case that route is taken back."""
    needs_signaller: bool = False
    """Its route was released by hand, so the next one is not set automatically."""

    emergency_brake: bool = False
    may_release_brake: bool = False
    stop_order: bool = False
    stay_order: bool = False
    order: Order | None = None
    rm40: bool = False
    cm_permitted: bool = False
    driver_speed: float | None = None
    supervision: Level = Level.QUIET
    next_supervision: Level = Level.QUIET

    onboard_faults: int = 0
    intervention_faults: int = 0
    wrecked: bool = False

    @property
    def result(self) -> TripResult:
        return self.results[self.journey.trip if self.on_layout else 0]

    @property
    def leaves(self) -> bool:
        """A train without calls has no last call to be taken off after."""
        return self.working.leaves and bool(self.working.trips[-1].calls)

    def next_stop(self) -> Appointment | None:
        for appointment in self.appointments:
            if appointment.call.stops:
                return appointment
        return None
