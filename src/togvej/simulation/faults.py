"""What can go wrong. A fault's docstring is its line in the manual. One that has `lasts` ends by itself."""

from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal

from msgspec import Meta, Struct

from togvej.layout.spec import Speed
from togvej.operations.acts.base import (
    MarkerId,
    Minutes,
    PointsId,
    RoadId,
    SectionId,
    Spot,
    StationId,
    TrainNumber,
    WorkId,
    one_site,
)
from togvej.operations.book import Book
from togvej.operations.terms import Finding, HumanError, Sign, Subject
from togvej.operations.works import Possession, SpeedRestriction, Team, Work

Outcome = Literal["cured", "limited", "defective", "immobile"]


class Fault(Struct, frozen=True, kw_only=True):
    name: ClassVar[str]
    under_signals: ClassVar[bool | None] = None
    """True if it can only happen on a layout with signals, and False if only under CBTC."""
    on_the_link: ClassVar[bool] = False
    """Only a book that names it has it."""
    lasts: Annotated[float, Meta(gt=0, extra={"reads": "duration"})] | None = None


def can_happen(fault: type[Fault], book: Book) -> bool:
    if book.main_line:
        return fault.name in book.main_line.faults
    return not fault.on_the_link and fault.under_signals in (None, book.has_signals)


class TrainFault(Fault, frozen=True, kw_only=True):
    sign: ClassVar[Sign | None] = None
    train: TrainNumber

    @property
    def finding(self) -> Finding | None:
        outcome: str | None = getattr(self, "outcome", None)
        return Finding(outcome) if outcome else None


class Examinable(TrainFault, frozen=True, kw_only=True):
    speed: Speed = 60
    """The train's top speed, should the outcome be `limited`."""


class OnboardFault(Examinable, frozen=True):
    """The train brakes. Under CBTC it stops reporting, and needs written orders; a failed ATP must be cut out."""

    name = "onboard"
    sign = Sign.ONBOARD_FAULT
    outcome: Literal["cured", "limited", "cut_out", "immobile"] = "cut_out"
    locks_brake: bool = False
    """Then not even an order moves it until the unit is cut out."""


class TractionFault(Examinable, frozen=True):
    """The train loses power, and its driver stops it."""

    name = "traction"
    sign = Sign.TRAIN_FAULT
    outcome: Outcome = "limited"


class BrakeFault(Examinable, frozen=True):
    """The driver finds the brakes at fault, and stops. The train cannot be made safe and ready."""

    name = "brakes"
    sign = Sign.TRAIN_FAULT
    outcome: Outcome = "defective"


class PassengerAlarm(Examinable, frozen=True):
    """Someone pulls the passenger emergency brake."""

    name = "passenger_alarm"
    sign = Sign.PASSENGER_ALARM
    outcome: Outcome = "cured"


class Impact(Examinable, frozen=True):
    """The train strikes something unseen. Unless it is plainly `harmless`, the driver makes an emergency call."""

    name = "impact"
    sign = Sign.IMPACT
    outcome: Literal["cured", "limited", "immobile"] = "cured"
    harmless: bool = False
    person: bool = False
    damages_track: bool = False


class Derailment(TrainFault, frozen=True):
    """The train leaves the rails, and fouls the tracks alongside."""

    name = "derailment"
    sign = Sign.IMPACT

    @property
    def finding(self) -> Finding:
        return Finding.IMMOBILE


class Fire(TrainFault, frozen=True):
    """There is smoke on board, and the train must be evacuated."""

    name = "fire"
    sign = Sign.SMOKE


class HornFault(TrainFault, frozen=True):
    """The horn fails."""

    name = "horn"
    sign = Sign.SIGNAL_FAULT


class LightsFault(TrainFault, frozen=True):
    """The tail lights fail."""

    name = "lights"
    sign = Sign.SIGNAL_FAULT


class RadioFault(TrainFault, frozen=True):
    """The train radio fails. Unless it is `noticed`, nobody knows until a call fails."""

    name = "radio"
    noticed: bool = True


class ServiceBrakeFault(TrainFault, frozen=True):
    """The on-board unit's service-brake intervention has no effect."""

    name = "service_intervention"


class DisplayFault(Examinable, frozen=True):
    """The driver's display goes dark, or shows what cannot be right."""

    name = "display"
    sign = Sign.DISPLAY_FAULT
    outcome: Literal["cured", "limited"] = "cured"


class FalseAlarm(TrainFault, frozen=True):
    """An ICI vehicle's alarm sounds, though it has passed no red."""

    name = "ici_alarm"
    under_signals = False


class ToneFault(TrainFault, frozen=True):
    """The control tone of the shunting radio is lost, and the shunter's words with it."""

    name = "control_tone"


class BellFault(TrainFault, frozen=True, kw_only=True):
    """The bell fails."""

    name = "bell"
    under_signals = True
    sign = Sign.SIGNAL_FAULT


class HeadlightFault(TrainFault, frozen=True, kw_only=True):
    """The upper headlight fails."""

    name = "headlight"
    under_signals = True
    sign = Sign.SIGNAL_FAULT


class DeadManFault(TrainFault, frozen=True, kw_only=True):
    """The dead man's device stops the train, and must be cut out."""

    name = "dead_man"
    under_signals = True
    sign = Sign.DEAD_MAN_FAULT


class PantographFault(TrainFault, frozen=True, kw_only=True):
    """The pantograph arcs. If the driver runs on with it, it tears the wire down."""

    name = "pantograph"
    under_signals = True
    sign = Sign.PANTOGRAPH_FAULT


class NoBulletin(TrainFault, frozen=True, kw_only=True):
    """The driver has not got the day's IH."""

    name = "no_bulletin"
    under_signals = True
    sign = Sign.NO_BULLETIN


class RoadUser(TrainFault, frozen=True, kw_only=True):
    """The driver sees someone cross a `road` that is closed."""

    name = "road_user"
    under_signals = True
    road: RoadId


class RearBrakeFault(TrainFault, frozen=True, kw_only=True):
    """The last wagon loses its air brake."""

    name = "rear_brake"
    on_the_link = True
    sign = Sign.EQUIPMENT_FAULT


class PassengerSafetyFault(TrainFault, frozen=True, kw_only=True):
    """A coach loses its emergency-brake override, its lighting or its loudspeakers."""

    name = "passenger_safety"
    on_the_link = True
    sign = Sign.EQUIPMENT_FAULT


class DetectorAlarm(TrainFault, frozen=True, kw_only=True):
    """A wayside detector finds a hot axle box. If nobody examines it, it catches fire in the tunnel."""

    name = "detector_alarm"
    on_the_link = True
    sign = Sign.DETECTOR_ALARM
    outcome: Literal["cured"] = "cured"


class TrackFault(Fault, frozen=True):
    pass


class PointsDetectionFault(TrackFault, frozen=True, kw_only=True):
    """No route is set over the points, and authorities over them are withdrawn. `jammed` ones do not move."""

    name = "points_detection"
    points: PointsId
    jammed: bool = False


class TrailedPoints(TrackFault, frozen=True, kw_only=True):
    """The points have been run through. The screen shows only that detection is lost; a driver near by sees why."""

    name = "trailed_points"
    points: PointsId
    seen_by: TrainNumber | None = None


class SectionFault(TrackFault, frozen=True, kw_only=True):
    points: PointsId | None = None
    section: SectionId | None = None
    at: Spot | None = None

    def __post_init__(self) -> None:
        one_site(self, "points", "section", "at")


class AxleCounterFault(SectionFault, frozen=True):
    """The section shows occupied until it is reset or, if the fault `stays`, repaired."""

    name = "axle_counter"
    stays: bool = False


class SlipperyRail(SectionFault, frozen=True):
    """Wheel slip is reported. Until a braking value is set, trains slide past their stops, and may overrun."""

    name = "slippery_rail"
    level: Annotated[int, Meta(ge=1, le=4)] = 2


class Obstacle(TrackFault, frozen=True, kw_only=True):
    """Something lies on the track until a technician removes it."""

    name = "obstacle"
    at: Spot


class PersonOnTrack(TrackFault, frozen=True, kw_only=True):
    """Someone is on the track until the emergency services have been there or, if they heed it, a horn sounds."""

    name = "person_on_track"
    at: Spot
    heeds_horn: bool = False


class TrackDefect(TrackFault, frozen=True, kw_only=True):
    """The first driver to pass feels it. Soon after, it is unsafe at more than `speed`."""

    name = "track_defect"
    at: Spot
    speed: Speed = 30


class OverheadFault(TrackFault, frozen=True, kw_only=True):
    """The overhead line fails until a technician mends it. Its segment `trips`, and the wire may be `torn` down."""

    name = "overhead_line"
    at: Spot
    torn: bool = False
    trips: bool = True


class Snow(TrackFault, frozen=True, kw_only=True):
    """The section is closed until a plough has been through. A `deep` drift stops the plough at its first try."""

    name = "snow"
    under_signals = False
    at: Spot
    deep: bool = False


class SignalFault(TrackFault, frozen=True, kw_only=True):
    """The signal cannot show proceed."""

    name = "signal"
    under_signals = True
    marker: MarkerId


class InterlockingFault(TrackFault, frozen=True, kw_only=True):
    """The station's signals clear whatever is in the block."""

    name = "interlocking"
    under_signals = True
    station: StationId


class LinkFault(TrackFault, frozen=True, kw_only=True):
    """The control centre can neither see nor work the station. It goes on by itself."""

    name = "remote_control"
    under_signals = True
    station: StationId


class RoadFault(TrackFault, frozen=True, kw_only=True):
    """Road traffic is not stopped, unless the fault is `minor`. One that `misleads` still shows drivers secured."""

    name = "road"
    under_signals = True
    road: RoadId
    minor: bool = False
    misleads: bool = False
    shown: bool = True


class WorkFault(TrackFault, frozen=True, kw_only=True):
    about: ClassVar[type[Work]] = Possession
    work: WorkId


class HighWind(WorkFault, frozen=True):
    """The wind rises over the limit for a wind restriction. Ten minutes on, more than its speed is unsafe."""

    name = "wind"
    under_signals = False
    about = SpeedRestriction


class TerminalFault(WorkFault, frozen=True):
    """The possession manager's handheld terminal fails."""

    name = "handheld"
    under_signals = False


class WrongPlace(WorkFault, frozen=True, kw_only=True):
    """The possession manager has gone to another `marker`, and takes it for the possession's limit."""

    name = "wrong_place"
    under_signals = False
    marker: MarkerId


class WorkOverrun(WorkFault, frozen=True):
    """The work in a possession takes so many `minutes` more."""

    name = "work_overruns"
    minutes: Minutes = 10


class Fog(WorkFault, frozen=True):
    """A team's lookout can see only as far as `sight`."""

    name = "fog"
    about = Team
    sight: Annotated[float, Meta(ge=0, le=5000)] = 50


class Noise(WorkFault, frozen=True):
    """A team cannot hear its lookout."""

    name = "noise"
    about = Team


class WrongBalises(WorkFault, frozen=True, kw_only=True):
    """The restriction's balises are coded wrongly, so ATP does not supervise it."""

    name = "balises"
    under_signals = True
    about = SpeedRestriction


class SiteWideFault(Fault, frozen=True):
    pass


class PoorVisibility(SiteWideFault, frozen=True, kw_only=True):
    """Drivers who run on sight can see only as far as `sight`."""

    name = "poor_visibility"
    under_signals = True
    sight: Annotated[float, Meta(ge=5, le=5000)] = 50


class CentreAlarm(SiteWideFault, frozen=True, kw_only=True):
    """The control centre must be evacuated. Give it `lasts`, or nobody can go back in."""

    name = "centre_alarm"
    under_signals = True


class BadWeather(SiteWideFault, frozen=True, kw_only=True):
    """The `actual` and `effective` wind on the bridge, in m/s, or heavy `snow`. It tells on trains ten minutes on."""

    name = "weather"
    on_the_link = True
    actual: Annotated[float, Meta(ge=0, le=100)] = 0
    effective: Annotated[float, Meta(ge=0, le=100)] = 0
    snow: bool = False


class Delay(Fault, frozen=True, kw_only=True):
    """While it `lasts`, the train does not enter, and does not start again once it stands."""

    name = "delay"
    train: TrainNumber


class LateDeparture(Fault, frozen=True, kw_only=True):
    """The train stays so many `seconds` longer at the stop where it stands, or else at its next."""

    name = "late_departure"
    train: TrainNumber
    seconds: Annotated[float, Meta(gt=0, le=86400, extra={"reads": "duration"})] = 60


class Mistake(Fault, frozen=True, kw_only=True):
    """The train's driver makes this `error` at the next chance."""

    name = "human_error"
    train: TrainNumber
    error: HumanError


class Lapse(Fault, frozen=True, kw_only=True):
    """Simulated staff forget a clause: they skip its steps and, in exam mode, act against it."""

    name = "lapse"
    clause: Annotated[str, Meta(extra={"names": "enforced clause", "reads": "citation"})]


@dataclass(slots=True)
class Defect:
    """A fault in the infrastructure that is there now."""

    fault: TrackFault
    site: Subject
    since: float
    visited: bool = False


FAULTS: dict[str, type[Fault]] = {
    fault.name: fault
    for fault in list(globals().values())
    if isinstance(fault, type) and issubclass(fault, Fault) and "name" in vars(fault)
}
