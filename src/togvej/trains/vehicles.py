"""From vehicles to the forces on a train, by the formulas and defaults that railtoolkit's figures are made for.

TrainRuns.jl credits them to Wende, Fahrdynamik des Schienenverkehrs (2003), and Brünger and Dahlhaus, Running Time
Estimation (2014).
"""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from togvej.trains.traction import EDGES, ForceCurve, Traction
from togvej.units import GRAVITY, KMH

REFERENCE_SPEED = 100 * KMH
HEAD_WIND = 15 * KMH
ADHESION = 0.2
"""A unit with no curve pulls with this share of the weight on its driven axles."""
POWERED_ROTATION, HAULED_ROTATION = 1.09, 1.06
PASSENGER_BRAKING, FREIGHT_BRAKING = 0.375, 0.225
MASS_TO_A_METRE = 2000.0
"""Assumed, for a train that states only its rates. It matters only when the train is coupled to another."""


class Vehicle(NamedTuple):
    """In kilograms. The three resistances are shares of the weight."""

    powered: bool
    passengers: bool
    mass: float
    load: float
    driven_mass: float
    rotation: float
    base: float
    rolling: float
    air: float
    effort: ForceCurve
    measured_resistance: ForceCurve | None = None

    def resistance(self, speed: float) -> float:
        """In newtons, on level track."""
        if self.measured_resistance:
            return self.measured_resistance.at(speed)
        still, windy = speed / REFERENCE_SPEED, (speed + HEAD_WIND) / REFERENCE_SPEED
        if self.powered:  # Wende, p. 151: driven axles, carrying axles and the air.
            axles = self.base * self.driven_mass + self.rolling * (self.mass - self.driven_mass)
            return GRAVITY * (axles + self.air * self.mass * windy**2)
        weight = GRAVITY * (self.mass + self.load)
        if self.passengers:  # Sauthoff.
            return weight * (self.base + self.rolling * still + self.air * windy**2)
        return weight * (self.base + self.air * still**2)  # Strahl.


def traction_of(formation: Sequence[Vehicle]) -> Traction:
    """Every powered vehicle pulls."""
    counts = Counter(formation).items()
    mass = sum(vehicle.mass + vehicle.load for vehicle in formation)
    rotation = sum(each.rotation * each.mass for each in formation) / sum(each.mass for each in formation)
    return Traction(
        mass,
        mass * rotation,
        tuple(sum(count * vehicle.effort.at(speed) for vehicle, count in counts) for speed in EDGES),
        tuple(sum(count * vehicle.resistance(speed) for vehicle, count in counts) for speed in EDGES),
    )
