"""The symbols and labels of a track diagram, placed so that no label covers another, a track or a symbol."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain, count, pairwise
from math import ceil
from typing import Literal, NamedTuple

from togvej.layout.graph import Junction, Platform, Station, Track
from togvej.layout.layout import Layout
from togvej.report.labels import Box, Sheet, around, hull, text_width
from togvej.report.places import find_place
from togvej.report.schematic.areas import etcs_markers, is_main_line
from togvej.report.schematic.geometry import LANE, LARGE, SMALL, Panel, Point, cut_text, lay_out

MARKER_ROW = 24.0
"""How far from its track a marker stands: clear of a platform, and short of the next lane's markers."""
ASIDE = 13.0
"""How far from its track a platform or the name of points stands: clear of a train's number on the track."""

LabelKind = Literal["station", "marker", "junction", "platform", "cut", "hazard", "stuck", "zone", "road"]
SymbolKind = Literal[
    "marker",
    "signal",
    "stop_marker",
    "crossing",
    "border",
    "buffer",
    "cut",
    "points",
    "diamond",
    "slip",
    "hazard",
    "stuck",
]

_SIZES: dict[LabelKind, float] = {
    "station": LARGE,
    "zone": SMALL + 2,
    "cut": SMALL + 2,
    "hazard": LARGE,
    "stuck": LARGE,
}


class Pin(NamedTuple):
    """A finding to be marked, at `TRACK+metres` or at a junction's id."""

    kind: Literal["hazard", "stuck"]
    at: str
    text: str


class Label(NamedTuple):
    kind: LabelKind
    text: str
    size: float
    box: Box
    leader: Point | None
    """What it names, if it had to stand too far away for that to be plain."""


class Symbol(NamedTuple):
    kind: SymbolKind
    at: Point
    facing: int = 1
    """1 for right, -1 for left."""


@dataclass
class Drawing:
    line: str | None
    tracks: list[tuple[Track | None, list[Point]]] = field(default_factory=list)
    """A stub has no track."""
    platforms: list[tuple[Platform, Box]] = field(default_factory=list)
    stations: list[tuple[Station, Box]] = field(default_factory=list)
    zones: list[tuple[str, list[Point]]] = field(default_factory=list)
    """Each track that lies in one."""
    symbols: list[Symbol] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    frame: Box = field(init=False)


def draw(layout: Layout, pins: Sequence[Pin] = ()) -> list[Drawing]:
    return [draw_panel(layout, panel, pins) for panel in lay_out(layout)]


def draw_panel(layout: Layout, panel: Panel, pins: Sequence[Pin] = ()) -> Drawing:
    return _Draughtsman(layout, panel).finish(pins)


class _Draughtsman:
    def __init__(self, layout: Layout, panel: Panel) -> None:
        self.layout = layout
        self.panel = panel
        self.is_main_line = is_main_line(layout)
        self.drawing = Drawing(panel.line)
        self.sheet = Sheet()
        self.junctions = {joint.junction: at for joint, at in panel.joints.items() if joint.junction}
        levels = [point.y for course in panel.tracks.values() for point in course.points]
        self.top = min(*levels, *(point.y for point in panel.joints.values()))
        self.middle = (min(levels) + max(levels)) / 2

    def finish(self, pins: Sequence[Pin]) -> Drawing:
        self._add_tracks()
        self._add_platforms()
        self._add_markers()
        self._add_ends()
        for junction, at in self.junctions.items():
            self._add_junction(junction, at)
        self._add_borders()
        self._add_crossings()
        self._name_stations()
        self._add_zones()
        self._add_pins(pins)
        left, top, right, bottom = hull(self.sheet.boxes)
        self.drawing.frame = Box(round(left) - 14, round(top) - 10, round(right) + 14, round(bottom) + 14)
        return self.drawing

    def _label(self, kind: LabelKind, text: str, names: Point, places: Iterable[tuple[float, float, int]]) -> Box:
        """At the first free place: x, y, and the way that the text goes from x (0 to centre it). Else on a leader."""
        size = _SIZES.get(kind, SMALL)
        padding = 8 if kind in ("hazard", "stuck", "cut") else 0
        width, height = text_width(text, size) + padding, size + 1 + padding / 2
        near = ((around(x + way * width / 2, y, width, height), None) for x, y, way in places)
        far = (
            (around(names.x + way * (width / 2 + 6), names.y + side * step, width, height), names)
            for step in count(MARKER_ROW, 6)
            for side in (-1, 1)
            for way in (0, 1, -1)
        )
        box, leader = next(place for place in chain(near, far) if self.sheet.is_free(place[0]))
        self.sheet.take(box)
        self.drawing.labels.append(Label(kind, text, size, box, leader))
        return box

    def _add_tracks(self) -> None:
        self.drawing.tracks += [(track, course.points) for track, course in self.panel.tracks.items()]
        self.drawing.tracks += [(None, points) for points in self.panel.stubs]
        for _, points in self.drawing.tracks:
            for a, b in pairwise(points):
                steps = ceil(abs(b.y - a.y) / 4) or 1
                along = [(a.x + (b.x - a.x) * n / steps, a.y + (b.y - a.y) * n / steps) for n in range(steps + 1)]
                for (x1, y1), (x2, y2) in pairwise(along):
                    self.sheet.take(Box(x1 - 1, min(y1, y2) - 2, x2 + 1, max(y1, y2) + 2))

    def _add_platforms(self) -> None:
        for station in self.layout.stations.values():
            for platform in station.platforms:
                levels = defaultdict(list)
                for span in platform.path:
                    if course := self.panel.tracks.get(span.track):
                        ends = [course.at(span.lo), course.at(span.hi)]
                        lo, hi = sorted(end.x for end in ends)
                        for point in (*ends, *(point for point in course.points if lo < point.x < hi)):
                            levels[point.y].append(point.x)
                if levels:
                    y, xs = max(levels.items(), key=lambda level: max(level[1]) - min(level[1]))
                    self._add_platform(platform, min(xs), max(xs), y)

    def _add_platform(self, platform: Platform, left: float, right: float, y: float) -> None:
        outward = 1 if y > self.middle and self.panel.lane == LANE else -1
        sides = [around((left + right) / 2, y + side * ASIDE, max(right - left, 8), 10) for side in (outward, -outward)]
        box = next(filter(self.sheet.is_free, sides), sides[0])
        self.drawing.platforms.append((platform, box))
        if len(platform.station.platforms) > 1:
            self._label("platform", platform.id, Point(box.x, box.y), [(box.x, box.y, 0)])
        self.sheet.take(box)

    def _add_markers(self) -> None:
        """Each stands to the driver's right, with its name behind it."""
        standing = [
            (marker, course.at(marker.spot.offset), 1 if marker.spot.up == course.rightward else -1)
            for track, course in self.panel.tracks.items()
            for marker in (*track.markers[0], *track.markers[1])
        ]
        etcs = etcs_markers(self.layout)
        plain: SymbolKind = "signal" if self.is_main_line else "marker"
        for marker, at, facing in standing:
            self.drawing.symbols.append(Symbol("stop_marker" if marker.id in etcs else plain, at, facing))
            self.sheet.take(around(at.x + 4.5 * facing, at.y + MARKER_ROW * facing, 9, 10))
            self.sheet.take(around(at.x, at.y + 11 * facing, 1, 18))
        for marker, at, facing in standing:
            y = at.y + MARKER_ROW * facing
            places = [(at.x - 2 * facing, y, -facing), (at.x + 10 * facing, y, facing), (at.x, y + 11 * facing, 0)]
            self._label("marker", marker.id, Point(at.x, y), places)

    def _add_ends(self) -> None:
        ends = [(joint, at) for joint, at in self.panel.joints.items() if len(joint.ends) == 1]
        for _, at in ends:
            self.sheet.take(around(at.x, at.y, 12, 14))
        for joint, at in ends:
            facing = joint.facing
            self.drawing.symbols.append(Symbol("cut" if joint.cut else "buffer", at, facing))
            if joint.cut:
                places = [(at.x + 8 * facing, at.y + dy, facing) for dy in (0, -12, 12)]
                places += [(at.x + 8 * facing, at.y + dy, -facing) for dy in (-16, 16)]
                self._label("cut", cut_text(joint), at, places)

    def _add_junction(self, junction: Junction, at: Point) -> None:
        self.drawing.symbols.append(Symbol(junction.kind, at))
        places = [(at.x, at.y + dy, 0) for dy in (-ASIDE, ASIDE)]
        places += [(at.x + dx * way, at.y + dy, way) for dx in (3, 12) for dy in (-ASIDE, ASIDE) for way in (-1, 1)]
        self._label("junction", junction.id, at, [*places, (at.x + 10, at.y, 1), (at.x - 10, at.y, -1)])

    def _add_borders(self) -> None:
        for joint, at in self.panel.joints.items():
            if len({course.track.centre for course, _ in joint.ends}) > 1:
                self.drawing.symbols.append(Symbol("border", at))

    def _add_crossings(self) -> None:
        """A light railway has so many that they would crowd out its signals."""
        for road in self.layout.roads.values() if self.is_main_line else ():
            places = [
                self.panel.tracks[span.track].at(span.lo) for span in road.places if span.track in self.panel.tracks
            ]
            for at in places:
                self.drawing.symbols.append(Symbol("crossing", at))
                self.sheet.take(around(at.x, at.y, 10, 22))
            for at in places[-1:]:
                self._label("road", road.id, at, [(at.x, at.y + dy, 0) for dy in (22, -22, 34, -34)])

    def _add_zones(self) -> None:
        """Each is named under the strip, unless a station has its name."""
        self.drawing.zones += [(track.zone, course.points) for track, course in self.panel.tracks.items() if track.zone]
        bottom = max(point.y for course in self.panel.tracks.values() for point in course.points) + MARKER_ROW + 22
        for name in dict.fromkeys(name for name, _ in self.drawing.zones if not self.layout.station(name)):
            xs = [point.x for zone, points in self.drawing.zones if zone == name for point in points]
            x = (min(xs) + max(xs)) / 2
            self._label("zone", name, Point(x, bottom), [(x, bottom + dy, 0) for dy in (0, 14)])

    def _name_stations(self) -> None:
        """In one row above the strip, unless another station lies in between, as on parallel branches."""
        groups = self._platform_groups()
        heading = self.top - MARKER_ROW - 16
        for station, box in groups:
            column = Box(box.left, heading, box.right, box.bottom)
            covered = any(other.overlaps(column) for _, other in groups if other is not box)
            rows = [] if covered or self.panel.lane != LANE else [heading, heading - LARGE - 2]
            rows += [box.top - 19, box.top - 9, box.top - 30, box.bottom + 9, box.bottom + 22]
            name = self._label("station", station.name, Point(box.x, box.y), [(box.x, y, 0) for y in rows])
            self.drawing.stations.append((station, hull([box, name])))

    def _platform_groups(self) -> list[tuple[Station, Box]]:
        """A station's platforms go under one name where they lie side by side, with no other station among them."""
        groups: list[tuple[Station, Box]] = []
        for platform, box in sorted(self.drawing.platforms, key=lambda item: item[1].top):
            y = round(box.y / self.panel.lane) * self.panel.lane
            box = hull([box, around(box.x, y, 1, 8)])
            for index, (station, group) in enumerate(groups):
                if station is not platform.station or box.left > group.right + 60 or group.left > box.right + 60:
                    continue
                both = hull([group, box])
                if not any(other.station is not station and at.overlaps(both) for other, at in self.drawing.platforms):
                    groups[index] = (station, both)
                    break
            else:
                groups.append((platform.station, box))
        return sorted(groups, key=lambda group: group[1].left)

    def _add_pins(self, pins: Sequence[Pin]) -> None:
        found = [(pin, at) for pin in pins if (at := self._locate(pin.at))]
        # Hazards come last, on top of any train that is stuck in the same place.
        for pin, at in sorted(found, key=lambda item: item[0].kind == "hazard"):
            self.drawing.symbols.append(Symbol(pin.kind, at))
            self.sheet.take(around(at.x, at.y, 18, 18))
        for pin, at in found:
            self._label(pin.kind, pin.text, at, ())

    def _locate(self, place: str) -> Point | None:
        if place in self.layout.junctions:
            return self.junctions.get(self.layout.junctions[place])
        spot = find_place(self.layout, place)
        return self.panel.tracks[spot[0]].at(spot[1]) if spot and spot[0] in self.panel.tracks else None
