"""Motion as phases of constant acceleration, solved in closed form.

Over a distance d at rate a, v² changes by 2·a·d. So in the plane of distance and v² every phase is a straight line,
and planning a run is a matter of finding where lines meet.
"""

from collections.abc import Iterator
from itertools import takewhile
from math import sqrt
from typing import Final, NamedTuple

from togvej.layout.graph import Fixed
from togvej.trains.traction import Bands
from togvej.units import EPSILON

_ROUNDING: Final = 1e-6


class Zone(NamedTuple):
    """The track up to `end`, over which the limit and the rates, gradient included, stay the same."""

    end: float
    limit: float
    acceleration: float
    braking: float
    bands: Bands | None = None
    """Of stock whose rate depends on its speed. They add to `acceleration`, which is then the gradient's part."""


class Phase:
    """From `time` on, until the next phase."""

    __slots__ = ("at", "rate", "speed", "time")

    def __init__(self, time: float, at: float, speed: float, rate: float) -> None:
        self.time = time
        self.at = at
        self.speed = speed
        self.rate = rate


class Profile(Fixed):
    """Where a train's front will be, by its odometer. Every profile ends at rest."""

    __slots__ = ("brakes_from", "end", "end_time", "phases")

    def __init__(self, phases: list[Phase], end_time: float, end: float, brakes_from: float | None = None) -> None:
        self.phases = phases
        self.end_time = end_time
        self.end = end
        self.brakes_from = brakes_from

    def state(self, time: float) -> tuple[float, float]:
        """Position and speed."""
        if time < self.end_time:
            for phase in reversed(self.phases):
                if phase.time <= time:
                    elapsed = time - phase.time
                    gained = phase.rate * elapsed
                    speed = phase.speed + gained
                    return phase.at + (phase.speed + gained / 2) * elapsed, speed if speed > 0 else 0.0
        return self.end, 0.0

    def time_at(self, position: float) -> float:
        if position >= self.end or not self.phases:
            return self.end_time
        for phase in reversed(self.phases):
            if phase.at < position:
                distance = position - phase.at
                return phase.time + 2 * distance / (phase.speed + _speed_after(phase.speed, phase.rate, distance))
        return self.phases[0].time

    def top_speed(self, until: float) -> float:
        top = self.state(until)[1]
        for phase in self.phases:
            if phase.speed > top and phase.time <= until:
                top = phase.speed
        return top

    def rises_to(self, target: float, after: float) -> float | None:
        """When the speed next comes up to a figure from below."""
        for phase, until in zip(self.phases, [*(phase.time for phase in self.phases[1:]), self.end_time], strict=False):
            if phase.rate > 0 and phase.speed < target - _ROUNDING:
                time = phase.time + (target - phase.speed) / phase.rate
                if after <= time <= until:
                    return time
        return None

    def last_braking(self) -> float:
        """When the train starts to slow for its stop. Until then a longer authority would change nothing."""
        if self.brakes_from is not None:
            return self.brakes_from
        time = self.end_time
        for phase in reversed(self.phases):
            if phase.rate >= 0:
                break
            time = phase.time
        return time


def _speed_after(speed: float, rate: float, distance: float) -> float:
    squared = speed * speed + 2 * rate * distance
    return sqrt(squared) if squared > 0 else 0.0


def at_rest(now: float, at: float) -> Profile:
    return Profile([], now, at)


def exit_speeds_squared(zones: list[Zone]) -> list[float]:
    """For each zone, the highest v² at its end from which every later limit can be met and the stop made."""
    exits = [0.0] * len(zones)
    for index in range(len(zones) - 1, 0, -1):
        zone, before = zones[index], zones[index - 1]
        from_here = exits[index] + 2 * zone.braking * (zone.end - before.end)
        exits[index - 1] = min(from_here, zone.limit**2, before.limit**2)
    return exits


def fastest_run(now: float, at: float, speed: float, zones: list[Zone]) -> Profile:
    """The quickest run that stops at the end of the last zone.

    A train that is too fast brakes at once, and overshoots if it must. One that is too weak for a climb, or has a
    limit of zero, comes to rest short of the end.
    """
    phases: list[Phase] = []

    def run(distance: float, rate: float) -> None:
        nonlocal now, at, speed
        if distance > _ROUNDING:
            reached = _speed_after(speed, rate, distance)
            if not phases or phases[-1].rate != rate:
                phases.append(Phase(now, at, speed, rate))
            now += 2 * distance / (speed + reached)
            at, speed = at + distance, reached

    for (end, limit, power, brake, bands), exit_squared in zip(zones, exit_speeds_squared(zones), strict=True):
        if speed > limit + _ROUNDING:
            run(min((speed * speed - limit * limit) / (2 * brake), end - at), -brake)
        # Full power until the braking curve, the limit or the end of the zone, whichever comes first.
        if bands:
            for distance, rate in _through_bands(bands, power, speed, limit, end - at, brake, exit_squared):
                run(distance, rate)
        else:
            free = min((exit_squared + 2 * brake * (end - at) - speed * speed) / (2 * (power + brake)), end - at)
            if power > 0:
                run(min(free, (limit * limit - speed * speed) / (2 * power)), power)
            elif speed > _ROUNDING:
                run(min(free, speed * speed / (-2 * power)) if power else free, power)
        if speed * speed <= _ROUNDING and end - at > EPSILON:
            return Profile(phases, now, at)
        if speed > _ROUNDING:
            run(end - at - max(0.0, speed * speed - exit_squared) / (2 * brake), 0.0)
            run(end - at, -brake)
    end, _, _, brake, bands = zones[-1]
    if speed * speed / (2 * brake) > EPSILON:
        run(speed * speed / (2 * brake), -brake)
    return Profile(phases, now, end if abs(at - end) <= EPSILON else at, _brakes_from(phases, brake) if bands else None)


def _through_bands(
    bands: Bands, added: float, speed: float, limit: float, room: float, brake: float, exit_squared: float
) -> Iterator[tuple[float, float]]:
    """Distances and rates under power, until the train holds its speed, must brake or has used up its room."""
    while room > _ROUNDING:
        target, rate = bands.step(speed, added)
        if not rate or (rate > 0 and speed >= limit - _ROUNDING):
            return
        target = min(target, limit) if rate > 0 else target
        distance = (target * target - speed * speed) / (2 * rate)
        # A climb that slows the train more than its brake would takes it away from the braking curve.
        spare = exit_squared + 2 * brake * room - speed * speed
        free = min(spare / (2 * (rate + brake)), room) if rate + brake > 0 else room
        yield min(distance, free), rate
        if free <= distance:
            return
        speed, room = target, room - distance


def _brakes_from(phases: list[Phase], brake: float) -> float | None:
    """A train may lose speed on a climb for minutes before it brakes, and needs no more authority for that."""
    slowing = takewhile(lambda phase: phase.rate < 0, reversed(phases))
    return min((phase.time for phase in slowing if phase.rate == -brake), default=None)
