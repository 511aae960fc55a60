"""A track plan drawn by chainage, in metres along each line, and cut into tracks once all its points are known."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, NamedTuple

from togvej.formats.document import Document
from togvej.formats.sketch.spec import Sketch
from togvej.layout.spec import (
    DiamondSpec,
    End,
    LayoutSpec,
    MarkerSpec,
    PlatformSpec,
    PointsSpec,
    Position,
    RoadSpec,
    Signalling,
    SpeedSpec,
    StationSpec,
    TrackSpec,
)
from togvej.units import figure

UP, DOWN = 1, -1
"""Directions are signs, so that one pattern can be drawn either way round. Up is toward higher kilometres."""


def line_id(track_id: str) -> str | None:
    """Of the line that a running track is named after: `M` for `M-U270`."""
    return match[1] if (match := re.fullmatch(r"(.+?)-[UDE]-?[\d.]+", track_id)) else None


class Limit(NamedTuple):
    lo: float
    hi: float
    speed: float


@dataclass(eq=False)
class Rails:
    """Unbroken rails along a line. Each set of points in it starts a new track."""

    id: str
    line: str
    limits: list[Limit]
    """Shared by the roads of a line. They cover all of it, and the lowest holds."""
    source: object
    lo: float
    hi: float
    direction: int | None = None
    speed: float = float("inf")
    turnback: bool = False
    by_chainage: bool = False
    """Its tracks are named for where they start, so that new points rename no others."""
    junctions: set[float] = field(default_factory=set)
    both_ways: list[tuple[float, float]] = field(default_factory=list)
    markers: list["Post"] = field(default_factory=list)
    signalling: Signalling | None = None
    street: bool = False
    shunting_area: str | None = None

    def far(self, toward: int) -> float:
        return self.hi if toward == UP else self.lo

    def tip(self, toward: int) -> "Tip":
        return Tip(self, self.far(toward), toward)

    def end_at(self, at: float, toward: int) -> None:
        self.lo, self.hi = (self.lo, at) if toward == UP else (at, self.hi)

    def cuts(self) -> list[float]:
        return sorted({self.lo, self.hi} | self.junctions)

    def track_id(self, start: float) -> str:
        return self.id + figure(start) if self.by_chainage else self.id

    def position(self, at: float) -> Position:
        starts = self.cuts()[:-1]
        start = starts[bisect_right(starts, at) - 1]
        return Position(self.track_id(start), round(at - start, 6))

    def speeds(self, lo: float, hi: float) -> Iterator[Limit]:
        changes = {at for limit in self.limits for at in limit[:2] if lo < at < hi}
        for a, b in pairwise(sorted({lo, hi} | changes)):
            yield Limit(a, b, min(self.speed, *(limit.speed for limit in self.limits if limit.lo <= a < limit.hi)))


class Tip(NamedTuple):
    """The track end that a train running `toward` comes to at this place."""

    road: Rails
    at: float
    toward: int

    def end(self) -> End:
        side: Literal["start", "end"] = "end" if self.toward == UP else "start"
        start = self.at if self.toward == DOWN else max(cut for cut in self.road.cuts() if cut < self.at)
        return End(self.road.track_id(start), side)


class Post(NamedTuple):
    """A marker."""

    id: str
    at: float
    facing: int
    source: object


class _Junction(NamedTuple):
    id: str
    tips: tuple[Tip, ...]
    speed: float | None
    source: object


class _Platform(NamedTuple):
    station: str
    id: str
    road: Rails
    lo: float
    hi: float
    source: object


class Plan:
    def __init__(self) -> None:
        self.roads: list[Rails] = []
        self.joins: list[tuple[Tip, Tip]] = []
        self._points: list[_Junction] = []
        self._diamonds: list[_Junction] = []
        self._platforms: list[_Platform] = []
        self.crossings: list[RoadSpec] = []
        self._counts: Counter[str] = Counter()

    def add(self, road: Rails) -> Rails:
        self.roads.append(road)
        return road

    def numbered(self, prefix: str) -> str:
        self._counts[prefix] += 1
        return f"{prefix}{self._counts[prefix]}"

    def points(self, place: str, toe: Tip, normal: Tip, reverse: Tip, speed: float, source: object) -> None:
        self._points.append(self._junction(f"{place}-P", (toe, normal, reverse), speed, source))

    def turnout(self, place: str, road: Rails, at: float, toward: int, branch: Rails, speed: float) -> None:
        """Points in `road`, where a train running `toward` can turn off on to the near end of `branch`."""
        self.points(place, Tip(road, at, toward), Tip(road, at, -toward), branch.tip(-toward), speed, branch.source)

    def diamond(self, place: str, a: tuple[Tip, Tip], b: tuple[Tip, Tip], source: object) -> None:
        self._diamonds.append(self._junction(f"{place}-X", (*a, *b), None, source))

    def platform(self, station: str, road: Rails, lo: float, hi: float, source: object) -> str:
        """Returns its number. The numbers go on rising where a second line comes to the station."""
        number = str(1 + sum(platform.station == station for platform in self._platforms))
        self._platforms.append(_Platform(station, number, road, lo, hi, source))
        return number

    def _junction(self, prefix: str, tips: tuple[Tip, ...], speed: float | None, source: object) -> _Junction:
        for tip in tips:
            tip.road.junctions.add(tip.at)
        return _Junction(self.numbered(prefix), tips, speed, source)

    def layout_spec(self, document: Document, sketch: Sketch, stations: tuple[StationSpec, ...]) -> LayoutSpec:
        made = document.same_source
        tracks, speeds = [], []
        for road in self.roads:
            for lo, hi in pairwise(road.cuts()):
                track, slower = _track(road, lo, hi)
                tracks.append(made(track, road.source))
                speeds += [made(limit, road.source) for limit in slower]
        points = []
        for name, tips, speed, source in self._points:
            toe, normal, reverse = (made(tip.end(), source) for tip in tips)
            points.append(made(PointsSpec(name, toe, normal, reverse, speed), source))
        diamonds = []
        for name, tips, _, source in self._diamonds:
            a0, a1, b0, b1 = (made(tip.end(), source) for tip in tips)
            diamonds.append(made(DiamondSpec(name, (a0, a1), (b0, b1)), source))
        return LayoutSpec(
            sketch.format,
            sketch.name,
            tuple(tracks),
            sketch.note,
            sketch.defaults,
            joins=tuple((made(a.end(), a.road.source), made(b.end(), a.road.source)) for a, b in self.joins),
            points=tuple(points),
            diamonds=tuple(diamonds),
            speeds=tuple(speeds),
            markers=tuple(
                made(MarkerSpec(name, road.position(at), "up" if facing == UP else "down"), source)
                for road in self.roads
                for name, at, facing, source in road.markers
            ),
            platforms=tuple(
                made(PlatformSpec(station, road.position(lo), road.position(hi), number), source)
                for station, number, road, lo, hi, source in self._platforms
            ),
            stations=stations,
            gtfs_route_types=sketch.gtfs_route_types,
            roads=tuple(self.crossings),
        )


def _track(road: Rails, lo: float, hi: float) -> tuple[TrackSpec, list[SpeedSpec]]:
    """The track has the highest speed found on it, and a limit wherever the speed is lower."""
    name = road.track_id(lo)
    parts = list(road.speeds(lo, hi))
    top = max(part.speed for part in parts)
    one_way = road.direction is not None and not any(a <= lo and hi <= b for a, b in road.both_ways)
    track = TrackSpec(
        name,
        round(hi - lo, 6),
        km=(lo / 1000, hi / 1000),
        line=road.line,
        speed=top,
        direction=("up" if road.direction == UP else "down") if one_way else None,
        turnback=road.turnback,
        signalling=road.signalling,
        street=road.street,
        shunting_area=road.shunting_area,
    )
    return track, [
        SpeedSpec(Position(name, round(a - lo, 6)), Position(name, round(b - lo, 6)), speed)
        for a, b, speed in parts
        if speed < top
    ]
