"""What can go wrong. A fault's docstring is its line in the manual. One that has `lasts` ends by itself."""

from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal

from msgspec import Meta, Struct

from togvej.layout.spec import Speed
from togvej.operations.acts.base import MarkerId, Minutes, PointsId, SectionId, Spot, TrainNumber, WorkId, one_site
from togvej.operations.terms import Finding, HumanError, Sign, Subject
from togvej.operations.works import Possession, SpeedRestriction, Team, Work

Outcome = Literal["cured", "limited", "defective", "immobile"]


class Fault(Struct, frozen=True, kw_only=True):
    name: ClassVar[str]
    lasts: Annotated[float, Meta(gt=0, extra={"reads": "duration"})] | None = None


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
    """The train brakes, stops reporting its position, and moves only on written orders. An ICI panel goes dark."""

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


class ToneFault(TrainFault, frozen=True):
    """The control tone of the shunting radio is lost, and the shunter's words with it."""

    name = "control_tone"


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
    at: Spot
    deep: bool = False


class WorkFault(TrackFault, frozen=True, kw_only=True):
    about: ClassVar[type[Work]] = Possession
    work: WorkId


class HighWind(WorkFault, frozen=True):
    """The wind rises over the limit for a wind restriction. Ten minutes on, more than its speed is unsafe."""

    name = "wind"
    about = SpeedRestriction


class TerminalFault(WorkFault, frozen=True):
    """The possession manager's handheld terminal fails."""

    name = "handheld"


class WrongPlace(WorkFault, frozen=True, kw_only=True):
    """The possession manager has gone to another `marker`, and takes it for the possession's limit."""

    name = "wrong_place"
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
