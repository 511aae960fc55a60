"""Rolling stock."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from togvej.layout.graph import Fixed, Track

EMERGENCY_FACTOR = 1.25
"""Assumed: how much harder the emergency brake is than the service brake, where the stock does not say."""


BrakePosition = Literal["g", "p", "r", "off"]


class Wagon(NamedTuple):
    """One vehicle of a work train, in metres and tonnes. The first is the one that hauls."""

    name: str
    length: float
    weight: float
    brake_weight: float
    brake: BrakePosition
    has_r: bool = False


class Goods(NamedTuple):
    """Dangerous goods (ORS Def.475)."""

    un_number: str
    rid_class: str
    wagon: str


class Permit(NamedTuple):
    """Of an exceptional transport (ORS Def.477)."""

    number: str
    barred: frozenset[str]
    """The tracks that the load does not fit."""


@dataclass(frozen=True, slots=True)
class Stock(Fixed):
    """Rates are for level track."""

    name: str
    length: float
    max_speed: float
    acceleration: float
    braking: float
    emergency_braking: float
    reverse_time: float = 0
    """The least time that changing ends takes."""
    electric: bool = True
    ici: bool = False
    """It has cab indications in place of an on-board unit (ORS Def.232)."""
    plough: bool = False
    vehicles: tuple[Wagon, ...] = ()
    goods: Goods | None = None
    permit: Permit | None = None
    work_vehicle: bool = False
    """It has no ATP, and so is only ever shunted."""

    def may_use(self, track: Track) -> bool:
        return (track.wired or not self.electric) and not (self.permit and track.id in self.permit.barred)
