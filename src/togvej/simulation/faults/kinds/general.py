"""What troubles the whole railway, makes a train late, or makes people err."""

from typing import Annotated

from msgspec import Meta

from togvej.operations.acts.base import TrainNumber
from togvej.operations.terms import HumanError
from togvej.simulation.faults.kinds.base import Fault


class SiteWideFault(Fault, frozen=True):
    pass


class PoorVisibility(SiteWideFault, frozen=True, kw_only=True):
    """Drivers and lookouts can see only as far as `sight`."""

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
