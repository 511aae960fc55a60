"""Tractive effort and running resistance, and the speed bands of constant acceleration that they become."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, replace
from functools import cached_property
from math import inf
from typing import NamedTuple

from togvej.layout.graph import Fixed
from togvej.units import KMH

NARROWEST_BAND = 0.5 * KMH
BAND_SHARE = 0.03
"""A band is this share of its speed wide, so that the error in time is alike at every speed."""
FASTEST = 600 * KMH

_SAME_SPEED = 1e-7


def _edges() -> tuple[float, ...]:
    edges = [0.0]
    while edges[-1] < FASTEST:
        edges.append(edges[-1] + max(NARROWEST_BAND, edges[-1] * BAND_SHARE))
    return tuple(edges)


EDGES = _edges()


class ForceCurve(NamedTuple):
    """Newtons by speed, in straight lines between the points. Outside them the nearest force holds."""

    speeds: tuple[float, ...] = (0.0,)
    forces: tuple[float, ...] = (0.0,)

    def at(self, speed: float) -> float:
        speeds, forces = self
        above = bisect_right(speeds, speed)
        if above in (0, len(speeds)):
            return forces[max(0, above - 1)]
        share = (speed - speeds[above - 1]) / (speeds[above] - speeds[above - 1])
        return forces[above - 1] + share * (forces[above] - forces[above - 1])


class Bands(NamedTuple):
    """The acceleration on level track at each of `EDGES`. Between two of them a train has the mean."""

    rates: tuple[float, ...]

    def step(self, speed: float, added: float) -> tuple[float, float]:
        """The speed that a train is making for and its rate until then, where the gradient adds `added`.

        A band in which the forces balance is cut in two there, so that a train settles at just that speed.
        """
        if speed >= EDGES[-1] - _SAME_SPEED:
            return (inf, rate) if (rate := self.rates[-1] + added) > 0 else (EDGES[-2], rate)
        above = bisect_right(EDGES, speed + _SAME_SPEED)
        _, hi, rate = self._band(above, speed + _SAME_SPEED, added)
        if rate > 0:
            return hi, rate
        if below := bisect_left(EDGES, speed - _SAME_SPEED):
            lo, _, rate = self._band(below, speed - _SAME_SPEED, added)
            if rate < 0:
                return lo, rate
        return speed, 0.0

    def _band(self, index: int, speed: float, added: float) -> tuple[float, float, float]:
        lo, hi = EDGES[index - 1], EDGES[index]
        at_lo, at_hi = self.rates[index - 1] + added, self.rates[index] + added
        if at_lo * at_hi >= 0:
            return lo, hi, (at_lo + at_hi) / 2
        balance = lo + (hi - lo) * at_lo / (at_lo - at_hi)
        return (lo, balance, at_lo / 2) if speed < balance else (balance, hi, at_hi / 2)


@dataclass(frozen=True)
class Traction(Fixed):
    """A whole train, in kilograms and newtons. The forces are those at each of `EDGES`."""

    mass: float
    inertia: float
    """The mass, with an allowance for the parts that rotate."""
    effort: tuple[float, ...]
    resistance: tuple[float, ...]

    @cached_property
    def full_power(self) -> Bands:
        return self.under(1.0)

    def under(self, power: float) -> Bands:
        """With a share of its tractive effort."""
        rates = [(power * pull - drag) / self.inertia for pull, drag in zip(self.effort, self.resistance, strict=True)]
        # The lowest band is flat, so a train that cannot hold half a km/h stalls, and does not creep for ever.
        return Bands((rates[1], *rates[1:]))

    def braked(self, share: float, braking: float, pull: float) -> Bands:
        """Between coasting and the full brake, which gives `braking` whatever the gradient's `pull`."""
        return Bands(tuple(rate - share * max(0.0, braking + rate - pull) for rate in self.under(0.0).rates))

    def held_to(self, acceleration: float) -> "Traction":
        """With no more effort than gives that rate on level track."""
        forces = zip(self.effort, self.resistance, strict=True)
        return replace(self, effort=tuple(min(pull, acceleration * self.inertia + drag) for pull, drag in forces))

    def coupled_to(self, other: "Traction") -> "Traction":
        effort = tuple(map(sum, zip(self.effort, other.effort, strict=True)))
        resistance = tuple(map(sum, zip(self.resistance, other.resistance, strict=True)))
        return Traction(self.mass + other.mass, self.inertia + other.inertia, effort, resistance)
