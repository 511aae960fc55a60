"""Faults on a train."""

from typing import ClassVar, Literal

from togvej.layout.spec import Speed
from togvej.operations.acts.base import RoadId, TrainNumber
from togvej.operations.terms import Finding, Sign
from togvej.simulation.faults.kinds.base import Fault

Outcome = Literal["cured", "limited", "defective", "immobile"]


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
