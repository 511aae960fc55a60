"""What an ICI train's brakes must amount to. Metres, tonnes and km/h, as on the brake sheet.

Sums are exact, so a train that is just on a limit is never tipped over it, either way. docs/limits.md gives the
reading taken wherever the book allows two.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum, auto
from fractions import Fraction
from typing import NamedTuple


class Brake(StrEnum):
    G = "G"
    P = "P"
    R = "R"
    OFF = "off"


class Vehicle(NamedTuple):
    name: str
    length: Fraction | float
    weight: Fraction | float
    """With its load."""
    brake_weight: Fraction | float
    brake: Brake
    max_speed: int | None = None
    has_r: bool = False
    """Whether its brake can be set to R."""


class Limit(NamedTuple):
    clause: str
    value: int | Fraction


LEAST_PERCENT = Limit("ORS Def.462", 50)
LEAST_PERCENT_AT_HANDOVER = LEAST_PERCENT._replace(clause="ORS Def.463")
MOST_PERCENT_IN_G = Limit("ORS Def.468", 10)
MOST_SHARE_IN_P = Limit("ORS Def.472", Fraction(1, 3))
LONGEST = Limit("ORS PS.2255", 835)
HEAVIEST = Limit("ORS PS.2255", 2500)
TOO_LONG_FOR_R = Limit("ORS PS.2255", 400)
LONGEST_WITHOUT_G = Limit("ORS PS.2256", 600)
HEAVIEST_WITHOUT_G = Limit("ORS PS.2256", 800)

GREEN_SPEED = Limit("ORS Def.212", 70)
SPEED_WITH_G = Limit("ORS Def.469", 70)
SPEED_WITH_G_BEYOND = Limit("ORS Def.469", 90)
FULL_SPEED_BEYOND = Limit("ORS PS.2255", 120)
# The clause gives both 400 m and 600 m for P at this speed. The shorter one is safe whichever was meant.
TOO_LONG_FOR_FULL_SPEED = Limit("ORS PS.2255", 400)
HEAVIEST_AT_FULL_SPEED = Limit("ORS PS.2255", 1200)


class Demand(StrEnum):
    PERCENT = auto()
    LENGTH = auto()
    WEIGHT = auto()
    G_WHEN_LONG = auto()
    G_WHEN_HEAVY = auto()
    G_SHARE = auto()
    P_SHARE = auto()
    LENGTH_IN_R = auto()
    NO_G_WITH_R = auto()
    R_WHERE_FITTED = auto()


class Verdict(NamedTuple):
    demand: Demand
    clauses: tuple[str, ...]
    met: bool
    value: int | Fraction
    limit: int | Fraction
    vehicles: tuple[str, ...] = ()
    """Those whose setting counts against the demand."""


@dataclass(frozen=True)
class Consist:
    vehicles: tuple[Vehicle, ...]

    @property
    def length(self) -> Fraction:
        """ORS Def.453."""
        return _total(vehicle.length for vehicle in self.vehicles)

    @property
    def weight(self) -> Fraction:
        """ORS Def.455."""
        return _total(vehicle.weight for vehicle in self.vehicles)

    @property
    def brake_weight(self) -> Fraction:
        """A brake that is cut out adds nothing (ORS Def.459)."""
        return self.brake_weight_in(Brake.G, Brake.P, Brake.R)

    @property
    def percent(self) -> Fraction:
        """ORS Def.461."""
        return self.brake_weight * 100 / self.weight

    @property
    def setting(self) -> Brake:
        """The quickest brake in the train names the whole (ORS Def.467, Def.471)."""
        return next((brake for brake in (Brake.R, Brake.P, Brake.G) if self.set_to(brake)), Brake.OFF)

    def set_to(self, *brakes: Brake) -> tuple[str, ...]:
        return tuple(vehicle.name for vehicle in self.vehicles if vehicle.brake in brakes)

    def brake_weight_in(self, *brakes: Brake) -> Fraction:
        return _total(vehicle.brake_weight for vehicle in self.vehicles if vehicle.brake in brakes)


class BrakeSheet(NamedTuple):
    consist: Consist
    verdicts: tuple[Verdict, ...]
    """One for each demand that applies to this train, met or not."""
    max_speed: int
    """On the S-bane, once the train is `ok`."""
    speed_clause: str | None
    """None if a vehicle's own top speed is what limits the train."""
    max_speed_beyond: int | None

    @property
    def brake_percent(self) -> int:
        return math.floor(self.consist.percent)

    @property
    def ok(self) -> bool:
        return all(verdict.met for verdict in self.verdicts)

    @property
    def clauses(self) -> tuple[str, ...]:
        """Those that are broken."""
        return tuple(dict.fromkeys(clause for v in self.verdicts if not v.met for clause in v.clauses))


def _total(values: Iterable[Fraction | float]) -> Fraction:
    # By way of text, the float 0.1 is one tenth rather than its binary neighbour.
    return sum((Fraction(str(value)) for value in values), Fraction())


def _at_most(demand: Demand, value: Fraction, limit: Limit, vehicles: tuple[str, ...] = ()) -> Verdict:
    return Verdict(demand, (limit.clause,), value <= limit.value, value, limit.value, vehicles)


def _none_of(demand: Demand, clause: str, vehicles: tuple[str, ...]) -> Verdict:
    return Verdict(demand, (clause,), not vehicles, len(vehicles), 0, vehicles)


def enough_brake_weight(train: Consist) -> list[Verdict]:
    clauses, least = (LEAST_PERCENT.clause, LEAST_PERCENT_AT_HANDOVER.clause), LEAST_PERCENT.value
    return [Verdict(Demand.PERCENT, clauses, train.percent >= least, train.percent, least, train.set_to(Brake.OFF))]


def within_length_and_weight(train: Consist) -> list[Verdict]:
    return [_at_most(Demand.LENGTH, train.length, LONGEST), _at_most(Demand.WEIGHT, train.weight, HEAVIEST)]


def in_g_when_long_or_heavy(train: Consist) -> list[Verdict]:
    """The clause may mean the leading vehicle alone. Every working brake in G satisfies both readings."""
    if not (others := train.set_to(Brake.P, Brake.R)):
        return []
    return [
        _at_most(Demand.G_WHEN_LONG, train.length, LONGEST_WITHOUT_G, others),
        _at_most(Demand.G_WHEN_HEAVY, train.weight, HEAVIEST_WITHOUT_G, others),
    ]


def little_g_among_p(train: Consist) -> list[Verdict]:
    """A train wholly in G is not running in P, and is what ORS PS.2256 asks for."""
    if not train.set_to(Brake.G) or not train.set_to(Brake.P):
        return []
    share = train.brake_weight_in(Brake.G) * 100 / (train.brake_weight or 1)
    return [_at_most(Demand.G_SHARE, share, MOST_PERCENT_IN_G, train.set_to(Brake.G))]


def fit_to_run_in_r(train: Consist) -> list[Verdict]:
    if train.setting is not Brake.R:
        return []
    in_p, (clause, too_long) = train.set_to(Brake.P), TOO_LONG_FOR_R
    unused = tuple(v.name for v in train.vehicles if v.has_r and v.brake in (Brake.G, Brake.P))
    verdicts = [
        Verdict(Demand.LENGTH_IN_R, (clause,), train.length < too_long, train.length, too_long),
        _at_most(Demand.P_SHARE, Fraction(len(in_p), len(train.vehicles)), MOST_SHARE_IN_P, in_p),
        # The book knows R with P and P with G, but no way of running that has R with G.
        _none_of(Demand.NO_G_WITH_R, "ORS Def.471", train.set_to(Brake.G)),
    ]
    if any(vehicle.has_r for vehicle in train.vehicles):
        verdicts.append(_none_of(Demand.R_WHERE_FITTED, "ORS Def.473", unused))
    return verdicts


def top_speed(train: Consist) -> Limit:
    return SPEED_WITH_G if train.set_to(Brake.G) else GREEN_SPEED


def top_speed_beyond(train: Consist) -> Limit:
    """The most that ORS leaves open outside the S-bane. The other railway's brake tables may allow less."""
    if train.setting in (Brake.G, Brake.OFF):
        return SPEED_WITH_G
    small = train.length < TOO_LONG_FOR_FULL_SPEED.value and train.weight <= HEAVIEST_AT_FULL_SPEED.value
    # No speed is given for a longer train in P. It brakes no worse than one that has some G in it.
    return FULL_SPEED_BEYOND if small and not train.set_to(Brake.G) else SPEED_WITH_G_BEYOND


_CHECKS = (enough_brake_weight, within_length_and_weight, in_g_when_long_or_heavy, little_g_among_p, fit_to_run_in_r)


def judge_brakes(vehicles: Iterable[Vehicle], beyond: bool = False) -> BrakeSheet:
    """`beyond` is for a run that is planned to leave the S-bane. Raises ValueError if the train weighs nothing."""
    train = Consist(tuple(vehicle._replace(brake=Brake(vehicle.brake)) for vehicle in vehicles))
    if train.weight <= 0:
        raise ValueError("a train that weighs nothing has no brake percentage")
    own = [vehicle.max_speed for vehicle in train.vehicles if vehicle.max_speed is not None]
    limit = top_speed(train)
    speed = min([int(limit.value), *own])
    return BrakeSheet(
        train,
        tuple(verdict for check in _CHECKS for verdict in check(train)),
        speed,
        limit.clause if speed == limit.value else None,
        min([int(top_speed_beyond(train).value), *own]) if beyond else None,
    )
