"""The rules in force: a book, under the supplements that hold at a place on a date (ORS SI.74 to SI.79)."""

import datetime
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from math import inf
from typing import Literal

from togvej.layout.graph import Fixed, Path, Track
from togvej.layout.paths import shared_length
from togvej.operations.acts.base import Act
from togvej.operations.book import Book
from togvej.operations.judge import Objection, covers
from togvej.operations.safety import WorkFigures
from togvej.operations.terms import Cap
from togvej.reasons import Why, reason
from togvej.units import EPSILON

LayerKind = Literal["local_instruction", "ssb", "operator"]


def is_under(citation: str, start: str) -> bool:
    """`TF 7.3` takes in `TF 7.3.3`, but not `TF 7.31`."""
    return citation.startswith(start) and citation[len(start) : len(start) + 1] in ("", " ", ".", "(")


def place_of(citation: str, places: dict[str, Path]) -> Path | None:
    """None for everywhere."""
    return places.get(max((start for start in places if is_under(citation, start)), key=len, default=""))


@dataclass(frozen=True, slots=True)
class Layer(Fixed):
    id: str
    kind: LayerKind
    first_day: datetime.date = datetime.date.min
    last_day: datetime.date = datetime.date.max
    ground: Path | None = None
    """None for everywhere. Only a rule that gives nothing but a speed holds on part of a track."""
    waives: tuple[str, ...] = ()
    forbids: tuple[type[Act], ...] = ()
    speeds: dict[str, float] = field(default_factory=dict)
    """By the clause whose figure it replaces."""
    before_evacuation: tuple[type[Act], ...] = ()
    alerts: tuple[str, ...] = ()
    """Who else must hear of an emergency call."""
    tightens: tuple[str, ...] = ()
    speed: float | None = None
    """For every train, until its tail has left."""
    text: str = ""

    @property
    def demands(self) -> bool:
        """Whether there is anything in it to break."""
        return bool(self.speed or self.speeds or self.forbids or self.before_evacuation or self.alerts)

    def holds_on(self, day: datetime.date) -> bool:
        return self.first_day <= day <= self.last_day

    def holds(self, day: datetime.date, track: Track | None) -> bool:
        return self.holds_on(day) and (self.ground is None or any(span.track is track for span in self.ground))

    def overlaps(self, other: "Layer") -> bool:
        """In both place and dates."""
        if max(self.first_day, other.first_day) > min(self.last_day, other.last_day):
            return False
        if self.ground is None or other.ground is None:
            return () not in (self.ground, other.ground)
        return shared_length(self.ground, other.ground) > EPSILON


@dataclass(frozen=True, slots=True)
class Rules(Fixed):
    book: Book
    date: datetime.date
    layers: tuple[Layer, ...] = ()
    without: frozenset[str] = frozenset()
    places: dict[str, Path] = field(default_factory=dict)
    """Those of `MainLine.places`, on the layout at hand."""

    @property
    def work(self) -> WorkFigures:
        return self.book.work

    def binds(self, citation: str, now: float, tracks: Collection[Track]) -> bool:
        """A waiver counts only if it holds on all the track concerned, as far as the clause itself holds there."""
        if any(covers(off, citation) for off in self.without) or not self.is_in_force(citation, now):
            return False
        day, waivers = self.day(now), [x for x in self.layers if any(covers(c, citation) for c in x.waives)]
        if not waivers:
            return True
        own = [span.track for span in place_of(citation, self.places) or () if span.length > EPSILON]
        tracks = [track for track in tracks if track in own] or own or tracks
        return not all(any(layer.holds(day, track) for layer in waivers) for track in tracks or (None,))

    @property
    def period(self) -> tuple[datetime.date, datetime.date] | None:
        """Of a book that is a supplement. A layer with the book's name gives it other dates."""
        own = ((layer.first_day, layer.last_day) for layer in self.layers if layer.id == self.book.name)
        return next(own, self.book.main_line.period) if self.book.main_line and self.book.main_line.period else None

    def is_in_force(self, citation: str, now: float) -> bool:
        period = self.period
        return not (period and citation.startswith(self.book.name)) or period[0] <= self.day(now) <= period[1]

    def judge(
        self, act: Act, known: object, now: float, tracks: Collection[Track], way: Collection[Track] = ()
    ) -> Iterator[Objection]:
        """It is done on `tracks`, and reaches over `way`. A ban on any of either forbids it."""
        for meant in act.amounts_to():
            for clause in self.book.clauses:
                governs = isinstance(meant, clause.acts) and self.binds(clause.id, now, tracks or way)
                if governs and (broken := clause.check(meant, known)):
                    yield Objection(clause.id, broken)
            for layer in self.local(now, (*tracks, *way)):
                if isinstance(meant, layer.forbids):
                    yield Objection(layer.id, reason(Why.FORBIDDEN_HERE, act=meant.name))

    def local(self, now: float, tracks: Collection[Track]) -> list[Layer]:
        return [layer for layer in self.layers if any(layer.holds(self.day(now), track) for track in tracks or (None,))]

    def with_a_speed(self, now: float) -> list[Layer]:
        return [layer for layer in self.layers if layer.speed and layer.holds_on(self.day(now))]

    def speed_changes(self, start: float, end: float) -> list[float]:
        """The midnights at which a rule's speed begins or ceases to hold."""
        midnights = (86400.0 * day for day in range(int(start // 86400) + 1, int(end // 86400) + 1))
        return [time for time in midnights if self.with_a_speed(time) != self.with_a_speed(time - 1)]

    def speed(self, cap: Cap, now: float, tracks: Collection[Track]) -> float:
        """The lowest on any of the tracks. An operator's figure can only lower what the others give."""
        return min(self._speed_on(cap, self.day(now), track) for track in tracks or (None,))

    def _speed_on(self, cap: Cap, day: datetime.date, track: Track | None) -> float:
        if cap not in self.book.figures:
            return inf
        clause, speed = self.book.figures[cap]
        layers = [layer for layer in self.layers if clause in layer.speeds and layer.holds(day, track)]
        speed = min((layer.speeds[clause] for layer in layers if layer.kind != "operator"), default=speed)
        return min([speed, *(layer.speeds[clause] for layer in layers)])

    def day(self, now: float) -> datetime.date:
        """The clock runs on past 24:00, and the date with it."""
        return self.date + datetime.timedelta(days=now // 86400)
