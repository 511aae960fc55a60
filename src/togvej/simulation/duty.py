"""One working as it goes: its place in the timetable, and all that holds its train back."""

from dataclasses import dataclass, field
from math import inf
from typing import Literal, NamedTuple

from togvej.layout.graph import Limit, Platform, Station
from togvej.layout.paths import shared_length
from togvej.operations.knowledge.cab import Sight
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.terms import Cap, Finding, Restraint
from togvej.signalling.journey import Journey
from togvej.signalling.locks import Claim, Hindrance, Refusal
from togvej.signalling.plans import Pattern, Stand
from togvej.signalling.supervision import Level
from togvej.simulation.faults.kinds.trains import DisplayFault, OnboardFault, TrainFault
from togvej.simulation.hazards import Presence
from togvej.simulation.results import TripResult
from togvej.trains.stock import Wagon
from togvej.trains.timetable import Call, Working
from togvej.trains.train import Mode, Train
from togvej.units import EPSILON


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
    given: float
    stops_at: float
    """Where its driver means to stop. It differs from `end` only by mistake."""
    until_supervised: bool = False
    """It was given for want of an authority, and so ends as soon as one can be had (ORS Def.11)."""
    shunting: bool = False
    """It is a shunter's word, or the last metres to a shunting area, and supervision does not take over from it."""
    occupied: bool = False
    """It says that a train stands on the way, which this one may draw up to."""


@dataclass(slots=True)
class Unit:
    """The ICI equipment of a work train."""

    on: bool = False
    tested: bool = False
    moved: bool = False
    """Since it was switched on. It then serves only the direction that it has run in (ORS Def.406)."""
    permitted_to: float = 0
    """By the odometer, the marker where its indications end."""
    yellow: list[tuple[Limit, Cap]] = field(default_factory=list)
    alarm: bool = False
    overshoot: float = 0
    """How far past a red its driver is about to run."""
    adrift: bool = False
    """It needs a written order to the next marker."""
    crippled: bool = False
    """It may only be taken, by written orders, to where it can be parked."""
    sheet_speed: float | None = None
    snowed_in: bool = False


@dataclass(slots=True)
class Ailment:
    """A fault on a train, and what an examination makes of it."""

    fault: TrainFault
    outcome: Finding | None
    examined: bool = False


@dataclass(slots=True, eq=False, repr=False)
class Duty:
    working: Working
    patterns: tuple[Pattern, ...]
    results: list[TripResult]
    train: Train = field(init=False)
    journey: Journey = field(init=False)
    on_layout: bool = False
    finished: bool = False

    appointments: list[Appointment] = field(default_factory=list)
    calling: Appointment | None = None
    """The call where it stands, until it moves off."""
    calls_made: int = 0
    ready_at: float = 0
    """It does not move before this."""
    detained: float = 0
    """How much longer than it need, it will stay at its next stop."""
    stopped_at: float = 0
    moving: bool = False
    milestone: float = 0

    refusal: Refusal | None = None
    asked_after: int = 0
    """How many events there had been when it was last refused a route."""
    held_by: Hindrance | None = None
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
    effort: float | None = None
    """The controller, from -1 for full brake to 1 for full power, while the train is driven by it."""
    too_fast_at: float = -inf
    """When its driver was last found to have let it go too fast."""
    drawing_up: bool = False
    seated: bool = False
    """A person is in the cab, and the train does not drive itself on sight."""
    supervision: Level = Level.QUIET
    next_supervision: Level = Level.QUIET

    marked: bool = False
    restraints: set[Restraint] = field(default_factory=set)
    caps: set[Cap] = field(default_factory=set)
    """Those that its driver keeps to."""
    own_limit: float = inf
    observing_until: float | None = None

    ailments: list[Ailment] = field(default_factory=list)
    immobile: bool = False
    delays: int = 0
    """How many are keeping it back now."""
    cut_out: bool = False
    wrecked: bool = False

    sights: list[Sight] = field(default_factory=list)
    seen: set[Presence] = field(default_factory=set)
    ready: bool | None = None
    overran: bool = False
    astray: bool = False
    cm_offered: bool = False
    may_cut_out: bool = False
    may_evacuate: bool = False
    told_to_stop: bool = False
    on_phone: bool = False
    may_confirm_rm: bool = False
    powerless: bool = False

    unit: Unit | None = None
    footplate: Footplate | None = None
    """Every train on a layout with signals has one."""
    vehicles: tuple[Wagon, ...] = ()
    """With their brakes as they are set now."""
    brake_share: float = 1
    """Of the braking that its driver counts on, what the train really has."""
    shunted: bool = False
    """A shunter is in charge of it."""
    cab_leads: bool = True
    briefing: Literal["radio", "hand", "relayed"] | None = None

    @property
    def is_held(self) -> bool:
        """Whatever its authority."""
        unable = self.immobile or self.powerless or (self.delays and not self.moving)
        return bool(self.stay_order or self.restraints or unable or (self.marked and self.train.reports))

    @property
    def mode_on_sight(self) -> Mode:
        """On an order, or while it is shunted."""
        if self.footplate:
            return Mode.SIGHT if self.shunted else Mode.PASSAGE
        return Mode.SIGHT if self.unit else Mode.RM

    def mode_by_signals(self, now: float) -> Mode:
        """When the signalling has it again. A work train goes over to its lamps by itself."""
        if self.footplate:
            if self.train.head(now).track.signalling == "sight":
                return Mode.STREET
            return Mode.FS if self.footplate.under_etcs else Mode.SIGNALS
        return Mode.SIGHT if self.unit else Mode.SM

    @property
    def works_in(self) -> str | None:
        return self.working.works_in

    @property
    def awaits_order(self) -> bool:
        """Of a work train."""
        return bool(self.unit and (self.unit.adrift or (self.unit.crippled and not self.at_platform)))

    @property
    def receives(self) -> bool:
        """Whether an ICI panel shows indications."""
        return bool(self.unit and self.unit.tested and not (self.cut_out or self.suffers(OnboardFault, DisplayFault)))

    @property
    def on_order(self) -> bool:
        return self.order is not None and (self.moving or self.train.profile.end < self.order.end - EPSILON)

    @property
    def next_call(self) -> Call | None:
        return next((call for call in self.result.trip.calls[self.calls_made :] if call.stops), None)

    @property
    def has_no_more_calls(self) -> bool:
        return self.next_call is None and self.journey.trip + 1 == len(self.journey.patterns)

    @property
    def parks(self) -> bool:
        if self.leaves or not self.has_no_more_calls:
            return False
        return not any(span.track.shunting_area or span.track.border for span in self.train.resting_body()[-1:])

    @property
    def at_platform(self) -> bool:
        """At rest, with half of it alongside, or all of the platform."""
        train = self.train
        body = train.resting_body()
        platforms = (stop.platform for span in body for stops in span.track.stops for stop in stops)
        beside = (shared_length(body, p.path) >= min(train.stock.length, p.length) / 2 for p in platforms)
        return not self.moving and (self.calling is not None or any(beside))

    @property
    def is_calling(self) -> bool:
        return self.calling is not None

    def has_run(self, number: str) -> bool:
        """Or is running."""
        return any(result.trip.number == number and result.trace for result in self.results)

    def is_due_at(self, number: str, station: Station) -> bool:
        """Whether one of its trips has yet to come to a station."""
        trips = (result for result in self.results if result.trip.number == number and result.status != "withdrawn")
        return any(made.call.station is station and made.arrived is None for trip in trips for made in trip.calls)

    def suffers(self, *kinds: type[TrainFault]) -> bool:
        return any(isinstance(ailment.fault, kinds) for ailment in self.ailments)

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
