"""Unrolling a layout into strips in which every track runs from left to right.

What cannot be unrolled (a ring, a balloon loop, the way on to another line) is cut, and both sides get one number.
"""

from __future__ import annotations

import heapq
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import count
from statistics import fmean, median

from togvej.layout.graph import Junction, Station, Track
from togvej.layout.layout import Layout

KM_JUMP = 200.0
"""Kilometres that differ by more metres than this at a joint say nothing about where things lie."""


@dataclass(eq=False)
class Joint:
    """Where pieces end: a junction, a plain join, a buffer stop or one side of a cut."""

    line: str | None
    junction: Junction | None = None
    ends: list[End] = field(default_factory=list)
    """In the order of the junction's legs."""
    cut: int | None = None
    """The number that it shares with the other side of a cut."""
    leads_to: str | None = None
    """The line on the other side of a cut."""
    metres: float = 0
    """How far along the strip it lies."""

    @property
    def facing(self) -> int:
        """Of a buffer stop or a cut: 1 if it is its piece's right end, and -1 if the left."""
        return 1 if self.ends[0][0].right is self else -1

    def side(self, end: End) -> bool:
        index = self.ends.index(end)
        return index > 0 if len(self.ends) == 3 else index % 2 == 1


@dataclass(eq=False)
class Piece:
    """A track, or the stub that stands for it at a junction from which it was cut."""

    track: Track
    joints: list[Joint]
    """At the track's start and at its end."""
    stub: bool = False
    rightward: bool = True
    """Whether up on the track is to the right."""

    @property
    def length(self) -> float:
        return 1.0 if self.stub else max(self.track.length, 1.0)

    @property
    def left(self) -> Joint:
        return self.joints[not self.rightward]

    @property
    def right(self) -> Joint:
        return self.joints[self.rightward]

    def metres_at(self, offset: float) -> float:
        start, end = (joint.metres for joint in self.joints)
        return start + (end - start) * offset / self.track.length


End = tuple[Piece, bool]
"""A piece, and whether this is its track's end."""


@dataclass(eq=False)
class Strip:
    line: str | None
    pieces: list[Piece]

    @property
    def joints(self) -> list[Joint]:
        return list(dict.fromkeys(joint for piece in self.pieces for joint in piece.joints))

    def stations(self) -> dict[Station, float]:
        """How far along the strip each lies."""
        found = defaultdict(list)
        for piece in self.pieces:
            for stop in () if piece.stub else (*piece.track.stops[0], *piece.track.stops[1]):
                found[stop.platform.station].append(piece.metres_at(stop.offset))
        return {station: fmean(places) for station, places in found.items()}

    def mirror(self) -> None:
        for piece in self.pieces:
            piece.rightward = not piece.rightward
        for joint in self.joints:
            joint.metres = -joint.metres


def unroll(layout: Layout) -> list[Strip]:
    lines = _lines(layout)
    pieces = _pieces(layout, lines)
    cutter = _Cutter(lines)
    for piece in pieces:
        for at_end in (False, True):
            if piece.joints[at_end].line != lines[piece.track]:
                cutter.cut(piece, at_end)
    strips: list[tuple[Strip, bool]] = []
    seen: set[Piece] = set()
    for piece in pieces:
        if piece in seen:
            continue
        part = Strip(lines[piece.track], _orient(piece, cutter))
        by_km = _measure_by_km(part)
        _put_in_order(part, cutter, by_km)
        seen.update(part.pieces)
        alike = (strip for strip, has_km in strips if strip.line == part.line and has_km == by_km)
        if not any(_lay_beside(strip, part, by_km) for strip in alike):
            strips.append((part, by_km))
    return [strip for strip, _ in strips]


def _lines(layout: Layout) -> dict[Track, str | None]:
    """A track that names no line belongs to the nearest one that does."""
    lines = {track: track.line for track in layout.tracks.values()}
    named = [track for track in lines if track.line is not None]
    for track in named:
        for link in (*track.exits[0], *track.exits[1]):
            if lines[link.track] is None:
                lines[link.track] = lines[track]
                named.append(link.track)
    return lines


def _pieces(layout: Layout, lines: dict[Track, str | None]) -> list[Piece]:
    pieces = {track: Piece(track, [Joint(line), Joint(line)]) for track, line in lines.items()}

    def join(ends: list[tuple[Track, bool]], junction: Junction | None = None) -> None:
        joint = Joint(lines[ends[0][0]], junction, [(pieces[track], at_end) for track, at_end in ends])
        for piece, at_end in joint.ends:
            piece.joints[at_end] = joint

    for junction in layout.junctions.values():
        join([(leg.track, leg.at_end) for leg in junction.legs], junction)
    for track, piece in pieces.items():
        for at_end in (False, True):
            if not piece.joints[at_end].ends:
                join([(track, at_end), *((link.track, not link.up) for link in track.exits[at_end])])
    return list(pieces.values())


class _Cutter:
    def __init__(self, lines: dict[Track, str | None]) -> None:
        self._lines = lines
        self._numbers = count(1)

    def cut(self, piece: Piece, at_end: bool) -> Piece | None:
        """Part a piece from its joint. A junction keeps a stub in its place, so that it still has all its legs."""
        joint, line, number = piece.joints[at_end], self._lines[piece.track], next(self._numbers)
        piece.joints[at_end] = Joint(line, None, [(piece, at_end)], number, joint.line, joint.metres)
        if joint.junction is None:
            joint.ends.remove((piece, at_end))
            joint.cut, joint.leads_to = number, line
            return None
        stub = Piece(piece.track, [joint, joint], stub=True, rightward=piece.rightward)
        stub.joints[not at_end] = Joint(joint.line, None, [(stub, not at_end)], number, line)
        joint.ends[joint.ends.index((piece, at_end))] = (stub, at_end)
        return stub


def _orient(seed: Piece, cutter: _Cutter) -> list[Piece]:
    """Spread outward from one piece, nearest first, so that a loop is cut at its far side."""
    seed.rightward = seed.track.km is None or seed.track.km[1] >= seed.track.km[0]
    found = {seed: None}
    reached: set[Joint] = set()
    order = count()
    queue = [(0.0, next(order), 0.0, seed, not seed.rightward)]
    queue.append((seed.length, next(order), seed.length, seed, seed.rightward))
    while queue:
        distance, _, metres, piece, at_end = heapq.heappop(queue)
        joint = piece.joints[at_end]
        if joint in reached:
            continue
        reached.add(joint)
        joint.metres = metres
        left_side = joint.side((piece, at_end)) == (at_end == piece.rightward)
        for (other, its_end), on_left in [(end, joint.side(end) == left_side) for end in joint.ends]:
            if other in found and other.rightward != (its_end == on_left):
                stub = cutter.cut(other, its_end)
                if stub is None:
                    continue
                other = stub
            if other not in found:
                found[other] = None
                other.rightward = its_end == on_left
                far = metres - other.length if on_left else metres + other.length
                heapq.heappush(queue, (distance + other.length, next(order), far, other, not its_end))
    return list(found)


def _measure_by_km(strip: Strip) -> bool:
    """Place the joints by their kilometres, if all have some and they agree."""
    given: dict[Joint, list[float]] = defaultdict(list)
    for piece in strip.pieces:
        if piece.stub:
            continue
        km = piece.track.km
        if km is None or (km[0] - km[1] if piece.rightward else km[1] - km[0]) * 1000 > KM_JUMP:
            return False
        for joint, value in zip(piece.joints, km, strict=True):
            given[joint].append(value * 1000)
    if any(max(values) - min(values) > KM_JUMP for values in given.values()):
        return False
    for joint, values in given.items():
        joint.metres = median(values)
    return True


def _put_in_order(strip: Strip, cutter: _Cutter, by_km: bool) -> None:
    """Move joints to the right until every piece has some length, and cut the rings in which that cannot end."""
    joints = strip.joints
    room = {}
    onward: dict[Joint, list[Piece]] = defaultdict(list)
    awaited: dict[Joint, list[Piece]] = defaultdict(list)
    for piece in strip.pieces:
        apart = piece.right.metres - piece.left.metres
        room[piece] = 1.0 if by_km else min(apart, piece.length) if apart >= 1 else piece.length
        onward[piece.left].append(piece)
        awaited[piece.right].append(piece)
    ready = [joint for joint in joints if not awaited[joint]]
    leftmost = iter(sorted(joints, key=lambda joint: joint.metres))
    while True:
        while ready:
            for piece in onward[ready.pop()]:
                if not piece.stub:
                    piece.right.metres = max(piece.right.metres, piece.left.metres + room[piece])
                awaited[piece.right].remove(piece)
                if not awaited[piece.right]:
                    ready.append(piece.right)
        on_ring = next((joint for joint in leftmost if awaited[joint] and onward[joint]), None)
        if on_ring is None:
            break
        for piece in awaited.pop(on_ring):
            if stub := cutter.cut(piece, piece.rightward):
                strip.pieces.append(stub)
            awaited[piece.right].append(piece)
        ready.append(on_ring)
    for piece in strip.pieces:
        if piece.stub and piece.left.junction:
            piece.right.metres = piece.left.metres + piece.length
        elif piece.stub or (len(piece.left.ends) == 1 and not by_km):
            piece.left.metres = piece.right.metres - piece.length


def _lay_beside(strip: Strip, part: Strip, by_km: bool) -> bool:
    """Take in unconnected track that runs alongside: the other half of a double track without crossovers."""
    here, there = strip.stations(), part.stations()
    shared = sorted((station for station in there if station in here), key=lambda station: here[station])
    if not by_km and len(shared) >= 2:
        if there[shared[0]] > there[shared[-1]]:
            part.mirror()
            there = part.stations()
        shift = median(here[station] - there[station] for station in shared)
        for joint in part.joints:
            joint.metres += shift
    elif not by_km or (strip.line is None and not shared):
        return False
    strip.pieces += part.pieces
    return True
