"""Braking supervision (ORS Def.154): when the on-board unit warns, and when it brakes."""

from collections.abc import Iterator
from enum import IntEnum
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

from togvej.trains.motion import Profile, Zone, exit_speeds_squared
from togvej.units import KMH


class Level(IntEnum):
    QUIET = 0
    ALARM = 1
    SERVICE_BRAKE = 2
    EMERGENCY_BRAKE = 3


MARGINS = {
    Level.ALARM: 2 * KMH,
    Level.SERVICE_BRAKE: 4.5 * KMH,  # Assumed: the book only puts it between the other two.
    Level.EMERGENCY_BRAKE: 7 * KMH,
}


class Curve(NamedTuple):
    """A permitted speed along the track: the limits of `zones`, and the braking curves down to each."""

    zones: list[Zone]

    def speed_at(self, position: float) -> float:
        for zone, exit_squared in zip(self.zones, exit_speeds_squared(self.zones), strict=True):
            if position < zone.end:
                return min(zone.limit, sqrt(exit_squared + 2 * zone.braking * (zone.end - position)))
        return 0.0

    def corners(self) -> Iterator[float]:
        for zone, exit_squared in zip(self.zones, exit_speeds_squared(self.zones), strict=True):
            yield zone.end - (zone.limit**2 - exit_squared) / (2 * zone.braking)
            yield zone.end


def next_change(
    level: Level, now: float, profile: Profile, permitted: Curve, last_resort: Curve | None
) -> tuple[float, Level] | None:
    """The next thing that the on-board unit does to a train that follows `profile`.

    `last_resort` is the emergency braking curve to lower limits ahead, and to the end point (Def.41).
    """
    changes = [(_first(now, profile, permitted, margin), to) for to, margin in MARGINS.items() if to > level]
    if last_resort:
        changes.append((_first(now, profile, last_resort, 0.0), Level.EMERGENCY_BRAKE))
    if level != Level.QUIET:
        changes.append((_first(now, profile, permitted, 0.0, falling=True), Level.QUIET))
    return min(((time, to) for time, to in changes if time is not None), default=None)


def _first(now: float, profile: Profile, curve: Curve, margin: float, *, falling: bool = False) -> float | None:
    """When the speed first rises above the curve plus a margin, or falls to it."""

    def crossed(time: float) -> bool:
        at, speed = profile.state(time)
        return (speed > curve.speed_at(at) + margin + 1e-6) != falling

    if crossed(now):
        return now
    # Just before each corner, since the permitted speed jumps up where a limit ends.
    times = {profile.time_at(corner) - 1e-6 for corner in curve.corners()}
    times |= {profile.end_time, *(phase.time for phase in profile.phases)}
    for before, after in pairwise([now, *sorted(time for time in times if time > now)]):
        if crossed(after):
            while after - before > 1e-7:
                middle = (before + after) / 2
                before, after = (before, middle) if crossed(middle) else (middle, after)
            return after
    return None
