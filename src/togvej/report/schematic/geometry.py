"""From a layout to coordinates in pixels. Things keep their order along the line, but not their distances."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from math import floor, sqrt
from typing import NamedTuple

from togvej.layout.graph import Junction, Platform, Station, Track
from togvej.layout.layout import Layout
from togvej.report.labels import text_width
from togvej.report.scales import interpolate
from togvej.report.schematic.areas import named_roads
from togvej.report.schematic.lanes import Lanes, Run, arrange
from togvej.report.schematic.strips import Joint, Piece, Strip, unroll

LANE, WIDE_LANE = 66.0, 90.0
"""Between parallel tracks. The wide one has room for a station's name between them."""
SLANT = 38.0
"""How far a diagonal goes to the right for each lane."""
SMALL, LARGE = 9.0, 13.0
"""Font sizes: for markers and points, and for stations."""
PAGE = 1000.0
"""A strip narrower than this is given more room between things."""

Column = int
"""Millimetres along a strip. Whatever shares a column is drawn at the same x."""

BESIDE: Column = 50_000


class Point(NamedTuple):
    x: float
    y: float


@dataclass(frozen=True, slots=True)
class Course:
    """How a track is drawn."""

    points: list[Point]
    """From left to right."""
    rightward: bool
    offsets: list[float]
    xs: list[float]
    """For each of `offsets`, which rise."""
    along: tuple[float, float]
    """How many metres along its strip the track starts and ends."""

    def at(self, offset: float) -> Point:
        x = interpolate(offset, self.offsets, self.xs)
        return Point(x, interpolate(x, [point.x for point in self.points], [point.y for point in self.points]))


@dataclass(frozen=True, slots=True)
class Panel:
    """One strip, with coordinates of its own."""

    line: str | None
    tracks: dict[Track, Course]
    stubs: list[list[Point]]
    joints: dict[Joint, Point]
    lane: float
    stations: dict[Station, float]
    """How many metres along the strip each lies."""
    legs: dict[Junction, list[Point]]
    """For each of a junction's legs, the first bend or end that it leads to."""


def lay_out(layout: Layout) -> list[Panel]:
    return [panel_of(strip) for strip in unroll(layout)]


def panel_of(strip: Strip, least_airiness: float = 1.0) -> Panel:
    return _Spacer(strip, arrange(strip)).panel(least_airiness)


def cut_text(joint: Joint) -> str:
    return f"{joint.cut} · {joint.leads_to}" if joint.leads_to not in (None, joint.line) else str(joint.cut or "")


def _column(joint: Joint) -> Column:
    return round(joint.metres * 1000)


class _Claim(NamedTuple):
    """The room that something needs to the left and right of its column."""

    column: Column
    left: float
    right: float


class _Spacer:
    def __init__(self, strip: Strip, lanes: Lanes) -> None:
        self.strip = strip
        self.lanes = lanes
        self.marks = {piece: self._marks(piece) for piece in strip.pieces}
        self.gaps: dict[Column, list[tuple[Column, float]]] = defaultdict(list)
        """For a column, how far it must lie to the right of earlier ones."""
        self.open_track: list[tuple[Column, Column]] = []
        self.platforms: list[tuple[Column, Column, Station]] = []
        for piece in lanes.diagonals:
            self._keep(_column(piece.left), _column(piece.right), self._slant(piece.left, lanes.level[piece.right]))
        for run in lanes.runs:
            self._space_track(run)
            self._space_labels(run)
        self._space_ends()

    def _space_ends(self) -> None:
        """Room for the text at a cut, before the next run in its lane and before the next station."""
        for joint in self.lanes.level:
            if joint.cut and joint.ends[0][0].right is joint:
                following = min(
                    (start for start, _, _ in self.platforms if start > _column(joint)), default=_column(joint)
                )
                self._keep(_column(joint), following, text_width(cut_text(joint), SMALL + 2) + 24)
        for one, other in pairwise(sorted(self.lanes.runs, key=lambda run: (run.lane, run.lo))):
            if one.lane == other.lane:
                end, start = one.pieces[-1].right, other.pieces[0].left
                self._keep(_column(end), _column(start), text_width(cut_text(end) + cut_text(start), SMALL + 2) + 30)

    def panel(self, least_airiness: float) -> Panel:
        for airiness in (1.0, 1.5, 2.0, 3.0, 4.0, 6.0):
            x = self._solve(max(airiness, least_airiness))
            if max(x.values()) * 1.5 > PAGE:
                break
        side_by_side = (
            a is not b and start < end
            for (_, end, a), (start, _, b) in pairwise(sorted(self.platforms, key=lambda p: p[:2]))
        )
        lane = WIDE_LANE if any(side_by_side) else LANE
        joints = {joint: Point(x[_column(joint)], level * lane) for joint, level in self.lanes.level.items()}
        self._centre_scissors(joints)
        lines = {piece: [joints[piece.left], joints[piece.right]] for piece in self.lanes.diagonals}
        for run in self.lanes.runs:
            for piece in run.pieces:
                knees = [Point(x[column], run.lane * lane) for column in self._level_part(piece, run)]
                lines[piece] = list(dict.fromkeys([joints[piece.left], *knees, joints[piece.right]]))
        tracks = {}
        for piece in self.strip.pieces:
            if not piece.stub:
                xs = {0.0: joints[piece.joints[0]].x, piece.track.length: joints[piece.joints[1]].x}
                xs |= {offset: x[column] for offset, column in self.marks[piece].items()}
                offsets = sorted(xs)
                along = piece.joints[0].metres, piece.joints[1].metres
                tracks[piece.track] = Course(lines[piece], piece.rightward, offsets, [xs[at] for at in offsets], along)
        legs = {
            joint.junction: [lines[piece][1 if at_end != piece.rightward else -2] for piece, at_end in joint.ends]
            for joint in joints
            if joint.junction
        }
        stubs = [line for piece, line in lines.items() if piece.stub]
        return Panel(self.strip.line, tracks, stubs, joints, lane, self.strip.stations(), legs)

    def _centre_scissors(self, joints: dict[Joint, Point]) -> None:
        diagonals = set(self.lanes.diagonals)
        for joint, at in joints.items():
            if len(joint.ends) == 4 and all(piece in diagonals for piece, _ in joint.ends):
                xs = sorted(joints[piece.joints[not at_end]].x for piece, at_end in joint.ends)
                joints[joint] = Point((xs[1] + xs[2]) / 2, at.y)

    def _marks(self, piece: Piece) -> dict[float, Column]:
        """The columns of markers, platform ends and named roads, kept off the diagonals at the piece's ends."""
        if piece.stub:
            return {}
        track = piece.track
        offsets = [marker.spot.offset for facing in track.markers for marker in facing]
        offsets += [stop.offset for facing in track.stops for stop in facing]
        offsets += [offset for offset, _ in named_roads(track)]
        lo, hi = _column(piece.left) + 2, _column(piece.right) - 2
        return {offset: min(max(round(piece.metres_at(offset) * 1000), lo), hi) for offset in offsets}

    def _slant(self, joint: Joint, level: float) -> float:
        return SLANT * max(abs(self.lanes.level[joint] - level), 0.5)

    def _level_part(self, piece: Piece, run: Run) -> tuple[Column, Column]:
        bends_left, bends_right = (self.lanes.level[joint] != run.lane for joint in (piece.left, piece.right))
        return _column(piece.left) + bends_left, _column(piece.right) - bends_right

    def _keep(self, earlier: Column, later: Column, gap: float) -> None:
        if earlier < later:
            self.gaps[later].append((earlier, gap))

    def _space_track(self, run: Run) -> None:
        ends: dict[Platform, list[Column]] = defaultdict(list)
        for piece in run.pieces:
            first, last = self._level_part(piece, run)
            self._keep(_column(piece.left), first, self._slant(piece.left, run.lane))
            self._keep(last, _column(piece.right), self._slant(piece.right, run.lane))
            self._keep(first, last, 14)
            self.open_track += pairwise(sorted({first, last, *self.marks[piece].values()}))
            for stop in () if piece.stub else (*piece.track.stops[0], *piece.track.stops[1]):
                ends[stop.platform].append(self.marks[piece][stop.offset])
        for platform, columns in ends.items():
            width = max(48, text_width(platform.station.name, LARGE), text_width(platform.id, SMALL) + 8)
            self._keep(min(columns), max(columns), width)
            self.platforms.append((min(columns), max(columns), platform.station))

    def _space_labels(self, run: Run) -> None:
        """Beside a run lie three rows of text: its points, and its markers for either direction."""
        points: list[_Claim] = []
        markers: tuple[list[_Claim], list[_Claim]] = ([], [])
        for piece in run.pieces:
            for joint, column in zip((piece.left, piece.right), self._level_part(piece, run), strict=True):
                if not joint.junction:
                    continue
                half = text_width(joint.junction.id, SMALL) / 2 if column == _column(joint) else 0
                points.append(_Claim(column, half + 2, half + 2))
                for row in markers:
                    row.append(_Claim(column, 12, 12))
            if piece.stub:
                continue
            for marker in (*piece.track.markers[0], *piece.track.markers[1]):
                rightward = marker.spot.up == piece.rightward
                column, behind = self.marks[piece][marker.spot.offset], text_width(marker.id, SMALL) + 4
                markers[rightward].append(_Claim(column, behind, 11) if rightward else _Claim(column, 11, behind))
            for offset, road in named_roads(piece.track):
                half = max(text_width(road.id, SMALL) / 2 + 2, 12)
                for row in (points, *markers):
                    row.append(_Claim(self.marks[piece][offset], half, half))
            stops = (*piece.track.stops[0], *piece.track.stops[1])
            points += [_Claim(self.marks[piece][stop.offset], 2, 2) for stop in stops]
        for row in (points, *markers):
            for one, other in pairwise(sorted(row)):
                self._keep(one.column, other.column, one.right + other.left)

    def _solve(self, airiness: float) -> dict[Column, float]:
        """Each column as far left as it may lie. The root makes long stretches look longer without filling the page."""
        loose = defaultdict(list)
        for earlier, later in self.open_track:
            loose[later].append((earlier, max(3.0, airiness * sqrt((later - earlier) / 1000))))
        columns = {_column(joint) for joint in self.lanes.level}.union(*self.open_track)
        x: dict[Column, float] = {}
        last = 0.0
        for column in sorted(columns):
            gaps = (*self.gaps.get(column, ()), *loose.get(column, ()))
            last = x[column] = float(round(max([last, *(x[earlier] + gap for earlier, gap in gaps)])))
        self._close_up(x, loose)
        return x

    def _close_up(self, x: dict[Column, float], loose: dict[Column, list[tuple[Column, float]]]) -> None:
        """A marker just before a platform follows it, when something else has pushed the platform to the right."""
        limits = defaultdict(list)
        for later, gaps in (*self.gaps.items(), *loose.items()):
            for earlier, gap in gaps:
                limits[earlier].append((later, gap))
        starts = {start for start, _, _ in self.platforms}
        fixed = starts | {end for _, end, _ in self.platforms}
        marks = {column for some in self.marks.values() for column in some.values()}
        for later, column in pairwise(reversed(x)):
            if later in starts and later - column <= BESIDE and column in marks and column not in fixed:
                x[column] = max(x[column], min([x[later], *(floor(x[at] - gap) for at, gap in limits[column])]))
