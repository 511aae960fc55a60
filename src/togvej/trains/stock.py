"""Rolling stock."""

import re
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from togvej.layout.graph import Fixed, Track
from togvej.trains.traction import Traction

EMERGENCY_FACTOR = 1.25
"""Assumed: how much harder the emergency brake is than the service brake, where the stock does not say."""

FEEBLEST = 0.01
"""The least `acceleration`, in m/s². Estimates divide by it, even for a train that can only roll downhill."""

METRES_TO_AN_AXLE = 5.0
"""Assumed, where the stock does not say how many it has."""

_RID_CLASS = re.compile(r"(?<![\d.,])(1[.,][1-6]|2[.,][1-3]|4[.,][1-3]|[56][.,][12]|[1-9])(?![.,]?\d)")

BrakePosition = Literal["g", "p", "r", "off"]
TrainKind = Literal["freight", "electric", "diesel"]
Radio = Literal["gsm_r", "gsm_r_manual", "gsm_r_unregistered", "str", "str_manual"]
"""GSM-R that registers itself in a new network, by hand or not at all, or Danish line radio (STR) beside it."""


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
    net_kg: float = 0
    """Of an explosive, in the wagon that holds most."""

    @property
    def classes(self) -> list[str]:
        """Those that the text names, however it is worded: `Klass 1,1D` names 1.1, and `3 (6.1)` names two."""
        return [found.replace(",", ".") for found in _RID_CLASS.findall(self.rid_class)]

    @property
    def is_explosive(self) -> bool:
        """Under label 1, 1.5 or 1.6. Division 1.4 has a label of its own."""
        return any(one.startswith("1") and one != "1.4" for one in self.classes)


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
    """With `traction`, the most that it has at any speed."""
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
    """It has no ATP. On a light railway it is only ever shunted."""
    freight: bool = False
    axles: int = 0
    lacks: frozenset[str] = frozenset()
    radio: Radio = "gsm_r"
    currents: frozenset[str] | None = None
    """The traction systems that it can run under. None is any."""
    traction: Traction | None = None
    """Its forces, in place of a constant rate. Such stock regulates its brake, and holds its rate on any gradient."""

    @property
    def kind(self) -> TrainKind:
        return "freight" if self.freight else "electric" if self.electric else "diesel"

    def driven_by(self, traction: Traction) -> "Stock":
        return replace(self, traction=traction, acceleration=max(FEEBLEST, *traction.full_power.rates))

    def pulling_with(self, other: "Stock") -> "Stock":
        """As it accelerates when coupled to another. Where a mass is unknown, the lower rate holds at each speed."""
        if self.traction and other.traction:
            return self.driven_by(self.traction.coupled_to(other.traction))
        lower = min(self.acceleration, other.acceleration)
        traction = self.traction or other.traction
        return self.driven_by(traction.held_to(lower)) if traction else replace(self, acceleration=lower)

    def may_use(self, track: Track) -> bool:
        fed = track.wired and (self.currents is None or track.current is None or track.current in self.currents)
        return (fed or not self.electric) and not (self.permit and track.id in self.permit.barred)
