"""The shortest running time of one train over one path, from a stand to a stand, by the simulation's own motion."""

from dataclasses import dataclass
from math import inf
from typing import Any

from togvej.formats.railtoolkit.paths import Point, RunningPath
from togvej.formats.railtoolkit.stock import RollingStock
from togvej.layout.graph import Limit, Slope, Span, Track
from togvej.trains.motion import Profile, Zone, fastest_run
from togvej.trains.way import Way
from togvej.units import EPSILON, KMH, clock, figure

_BEHIND_THE_FRONT = {"front": 0.0, "middle": 0.5, "rear": 1.0}


@dataclass(frozen=True)
class Run:
    """Positions are those of the train's front, by the path's own mileage."""

    train: RollingStock
    path: RunningPath
    zones: list[Zone]
    profile: Profile

    @property
    def start(self) -> float:
        return self.path.stretches[0].start

    @property
    def end(self) -> float:
        return self.path.stretches[-1].end

    @property
    def stalls(self) -> bool:
        return self.profile.end < self.end - EPSILON

    @property
    def top_speed(self) -> float:
        return self.profile.top_speed(self.profile.end_time)

    def passing(self, point: Point) -> tuple[float, float] | None:
        """The time and the speed, if that part of the train gets there."""
        front = point.position + _BEHIND_THE_FRONT[point.measure] * self.train.stock.length
        if not self.start <= front <= self.profile.end + EPSILON:
            return None
        time = self.profile.time_at(front)
        return time, self.profile.state(time)[1]

    def verdict(self) -> str:
        if not self.stalls:
            seconds = self.profile.end_time
            distance = f"{figure((self.end - self.start) / 1000)} km, top speed {self.top_speed / KMH:.0f} km/h"
            return f"Running time {seconds:.1f} s ({clock(seconds)}) over {distance}."
        at = self.profile.end
        what = f"stalls at {at:.0f} m, after {self.profile.end_time:.0f} s" if at > self.start else "cannot start"
        return f"The train {what}: it is too weak for a path resistance of {figure(self._gradient_at(at) * 1000)} ‰."

    def data(self) -> dict[str, Any]:
        stock, profile = self.train.stock, self.profile
        stall = {
            "position": round(profile.end, 1),
            "seconds": round(profile.end_time, 2),
            "resistance": round(self._gradient_at(profile.end) * 1000, 6),
        }
        return {
            "seconds": None if self.stalls else round(profile.end_time, 2),
            "train": self.train.id,
            "path": self.path.id,
            "metres": round(self.end - self.start, 3),
            "train_length": stock.length,
            "top_speed": round(self.top_speed / KMH, 1),
            "stalled": stall if self.stalls else None,
            "points": [self._point_data(point) for point in self.path.points],
        }

    def _point_data(self, point: Point) -> dict[str, Any]:
        passing = self.passing(point)
        seconds, speed = (round(passing[0], 2), round(passing[1] / KMH, 1)) if passing else (None, None)
        return point._asdict() | {"seconds": seconds, "speed": speed}

    def _gradient_at(self, front: float) -> float:
        return [stretch.gradient for stretch in self.path.stretches if stretch.start <= front + EPSILON][-1]


def run_over(train: RollingStock, path: RunningPath) -> Run:
    """The train starts with its front at the first position, and stops with its front at the last."""
    stock, start, end = train.stock, path.stretches[0].start, path.stretches[-1].end
    # The track begins at the train's tail, which stands on more of the first stretch.
    origin = start - stock.length
    track = Track(path.id, end - origin, inf, 0.0, None, None, "ors", "cbtc", None, False)
    for lo, hi, limit, gradient in (path.stretches[0]._replace(start=origin), *path.stretches[1:]):
        track.limits.append(Limit(lo - origin, hi - origin, limit))
        track.slopes.append(Slope(lo - origin, hi - origin, gradient))
    way = Way(stock, (Span(track, True, 0.0, stock.length),), start)
    zones = way.zones(start, end, stock.max_speed, stock.braking)
    return Run(train, path, zones, fastest_run(0.0, start, 0.0, zones))
