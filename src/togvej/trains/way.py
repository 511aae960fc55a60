"""The track that one train is really on and is about to run over, measured by its odometer.

It follows the points as they physically lie, whatever the interlocking believes.
"""

import copy
from collections.abc import Iterable, Iterator, Mapping
from typing import Final, NamedTuple

from mypy_extensions import mypyc_attr

from togvej.layout.graph import Junction, Limit, Link, Path, Section, Span, Spot, Track
from togvej.layout.paths import onward, with_links
from togvej.layout.spec import Lie
from togvej.trains.motion import Zone
from togvej.trains.stock import Stock
from togvej.units import EPSILON, GRAVITY

Lies = Mapping[Junction, Lie]

_make: Final = tuple.__new__
"""A named tuple's own constructor is a Python function, which is slow where the rest is compiled."""


class Piece(NamedTuple):
    """A whole track, and the odometer reading where the train comes on to it."""

    start: float
    track: Track
    up: bool


class Passage(NamedTuple):
    """A junction ahead: the way that the train is expected to take, out of those that lead on from its track."""

    link: Link
    choices: list[Link]


def link_taken(choices: list[Link], lies: Lies) -> Link:
    """Trailing points that lie the other way are forced, so there is always a way on."""
    for link in choices:
        if link.junction and link.lie == lies.get(link.junction):
            return link
    return choices[0]


def track_ahead(spot: Spot, metres: float, lies: Lies) -> Path:
    """As the points lie, and as far as there is track."""
    spans = [onward(spot, metres)]
    while (metres := metres - spans[-1].length) > EPSILON and (choices := spans[-1].track.exits[spans[-1].up]):
        spans.append(onward(link_taken(choices, lies).entry, metres))
    return tuple(spans)


@mypyc_attr(serializable=True)
class Way:
    def __init__(self, stock: Stock, body: Path, front: float) -> None:
        self.stock = stock
        self.pieces: list[Piece] = []
        self.occupied: list[Section] = []
        """Under the train, tail first."""
        self.ahead: list[tuple[float, Section | Passage]] = []
        """What the front will come to, and where."""
        self.clears: list[float] = []
        """Where the front will be as the tail leaves each section."""
        self._limits: list[Limit] = []
        self._slopes: list[tuple[float, float]] = []
        self._last_section: Section | None = None
        track, offset, up = body[0].first
        self.reach = front - stock.length - (offset if up else track.length - offset)
        """The end of the last piece."""
        for index, (_, link, span) in enumerate(with_links(body)):
            self._lay(span.track, span.up, link, body[index - 1].track.exits[body[index - 1].up])
        while self.ahead and self.ahead[0][0] < front - EPSILON:
            self.reach_next()
        while self.clears and self.clears[0] <= front + EPSILON:
            self.clear_next()

    def extend_to(self, position: float, lies: Lies) -> None:
        """As far as there is track."""
        while self.reach < position - EPSILON:
            _, track, up = self.pieces[-1]
            choices = track.exits[up]
            if not choices:
                return
            link = link_taken(choices, lies)
            self._lay(link.track, link.up, link, choices)

    def seen_to(self, position: float, lies: Lies) -> "Way":
        """For looking ahead. To look must change nothing, so a way that is too short is extended in a copy."""
        if self.reach >= position:
            return self
        twin = copy.copy(self)
        twin.pieces, twin.ahead, twin.clears = self.pieces.copy(), self.ahead.copy(), self.clears.copy()
        twin.occupied, twin._limits, twin._slopes = self.occupied.copy(), self._limits.copy(), self._slopes.copy()
        twin.extend_to(position, lies)
        return twin

    def is_stale(self, lies: Lies) -> bool:
        """Whether points ahead have moved since the way was laid over them."""
        for _, what in self.ahead:
            if isinstance(what, Passage) and link_taken(what.choices, lies) is not what.link:
                return True
        return False

    def reach_next(self) -> Section | Passage:
        _, what = self.ahead.pop(0)
        if isinstance(what, Section):
            self.occupied.append(what)
        return what

    def clear_next(self) -> Section:
        front = self.clears.pop(0)
        while len(self.pieces) > 1 and self.pieces[1].start < front - self.stock.length - 1:
            self.pieces.pop(0)
        return self.occupied.pop(0)

    def path(self, start: float, end: float) -> Path:
        spans: list[Span] = []
        for origin, track, up in self.pieces:
            if origin >= end - EPSILON:
                break
            near = start - origin if start > origin else 0.0
            far = end - origin if end - origin < track.length else track.length
            if far - near > EPSILON:
                lo, hi = (near, far) if up else (track.length - far, track.length - near)
                spans.append(_make(Span, (track, up, lo, hi)))
        return tuple(spans)

    def spot(self, position: float) -> Spot:
        origin, track, up = next((p for p in reversed(self.pieces) if p.start < position - EPSILON), self.pieces[0])
        along = min(max(position - origin, 0.0), track.length)
        return Spot(track, round(along if up else track.length - along, 6), up)

    def sections(self, start: float, end: float) -> Iterator[tuple[float, float, Section]]:
        """Those between two positions, each with where the way enters and leaves it."""
        for origin, track, up in self.pieces:
            for cell in track.cells:
                near, far = (cell.lo, cell.hi) if up else (track.length - cell.hi, track.length - cell.lo)
                if origin + near < end and origin + far > start:
                    yield origin + near, origin + far, cell.section

    def first_contact(self, other: Path, front: float) -> float | None:
        """Where, from `front` on, the way first meets a piece of track."""
        for origin, track, up in self.pieces:
            for span in other:
                if span.track is track:
                    near, far = (span.lo, span.hi) if up else (track.length - span.hi, track.length - span.lo)
                    if origin + far > front + EPSILON:
                        return max(origin + near, front)
        return None

    def stretches_on(self, other: Path) -> Iterator[tuple[float, float]]:
        """Where the way runs over a piece of track, as pairs of odometer readings."""
        for origin, track, up in self.pieces:
            for span in other:
                if span.track is track:
                    near, far = (span.lo, span.hi) if up else (track.length - span.hi, track.length - span.lo)
                    yield origin + near, origin + far

    def zones(self, start: float, end: float, top: float, braking: float, more: Iterable[Limit] = ()) -> list[Zone]:
        """Cut where the lowest limit or the gradient changes (ORS Def.445). `more` is by the front's odometer."""
        if self._limits and self._limits[0].hi <= start:
            self._limits = [limit for limit in self._limits if limit.hi > start]
        while len(self._slopes) > 1 and self._slopes[1][0] <= start:
            del self._slopes[0]
        if not self._limits and not more and len(self._slopes) == 1 and self._slopes[0][0] <= start:
            return [self._zone(end, top, braking, self._slopes[0][1])]
        limits = [limit for limit in (*self._limits, *more) if limit.lo < end and limit.speed < top]
        edges = [edge for limit in limits for edge in limit[:2]] + [at for at, _ in self._slopes]
        first, last = start + EPSILON, end - EPSILON
        # One sweep, since a long line has thousands of each.
        limits.sort(reverse=True)
        reached: list[Limit] = []
        zones, slopes, index = [], self._slopes, 0
        for cut in (*sorted({edge for edge in edges if first < edge < last}), end):
            middle, lowest = (start + cut) / 2, top
            while limits and limits[-1].lo <= middle:
                reached.append(limits.pop())
            while reached and reached[0].hi < middle:
                del reached[0]
            for _, hi, speed in reached:
                if speed < lowest and middle <= hi:
                    lowest = speed
            while index + 1 < len(slopes) and slopes[index + 1][0] <= middle:
                index += 1
            zones.append(self._zone(cut, lowest, braking, slopes[index][1]))
            start = cut
        return zones

    def _zone(self, end: float, limit: float, braking: float, pull: float) -> Zone:
        if traction := self.stock.traction:
            return Zone(end, limit, -pull * traction.mass / traction.inertia, braking, traction.full_power)
        return _make(Zone, (end, limit, self.stock.acceleration - pull, braking + pull, None))

    def _lay(self, track: Track, up: bool, link: Link | None, choices: list[Link]) -> None:
        start = self.reach
        self.reach += track.length
        self.pieces.append(_make(Piece, (start, track, up)))
        if link and link.junction:
            self._enter(start, link.junction.section)
            self.ahead.append((start, Passage(link, choices)))
            if link.speed:
                self._limit(start, start, link.speed)
        for cell in track.cells if up else reversed(track.cells):
            self._enter(start + cell.lo if up else self.reach - cell.hi, cell.section)
        self._limit(start, self.reach, track.speed)
        for lo, hi, speed in track.limits:
            self._limit(start + lo if up else self.reach - hi, start + hi if up else self.reach - lo, speed)
        # The weight acts at one point, and once the train is past a change the energy is exact. Stock with traction
        # has that point at its front, as running-time calculations do; other stock in its middle.
        behind = 0.0 if self.stock.traction else self.stock.length / 2
        for lo, hi, gradient in track.slopes if up else reversed(track.slopes):
            pull = GRAVITY * (gradient if up else -gradient)
            if not self._slopes or self._slopes[-1][1] != pull:
                self._slopes.append((start + (lo if up else track.length - hi) + behind, pull))

    def _enter(self, position: float, section: Section) -> None:
        if section is not self._last_section:
            if self._last_section:
                self.clears.append(position + self.stock.length)
            self.ahead.append((position, section))
            self._last_section = section

    def _limit(self, lo: float, hi: float, speed: float) -> None:
        """A limit holds from when the front reaches it until the tail has left."""
        if speed < self.stock.max_speed:
            last = self._limits[-1] if self._limits else None
            if last and last.speed == speed and last.lo <= lo <= last.hi:
                self._limits[-1] = Limit(last.lo, max(last.hi, hi + self.stock.length), speed)
            else:
                self._limits.append(Limit(lo, hi + self.stock.length, speed))
