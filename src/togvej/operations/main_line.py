"""What a book for a main line says of its layout, beyond checks and tables."""

import datetime
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from math import inf
from typing import NamedTuple

from togvej.layout.graph import Marker, Path
from togvej.layout.layout import Layout
from togvej.operations.knowledge.border import Weather
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.terms import Cap
from togvej.operations.works import Work
from togvej.trains.stock import TrainKind
from togvej.trains.timetable import Working


class WindRow(NamedTuple):
    actual: float
    effective: float
    speeds: dict[TrainKind, float]
    """In m/s. With 0 such trains do not run, and a kind that is left out has no limit."""


class WindTable(NamedTuple):
    clause: str
    zone: str
    rows: tuple[WindRow, ...]

    def level(self, actual: float, effective: float) -> int:
        """A row holds above its figure, and not at it. Below the first, the level is 0."""
        reached = (n for n, row in enumerate(self.rows, 1) if actual > row.actual or effective > row.effective)
        return max(reached, default=0)

    def speed(self, weather: Weather, kind: TrainKind) -> float:
        if weather.snow:
            return 0.0
        return self.rows[weather.level - 1].speeds.get(kind, inf) if weather.level else inf

    def speed_to_get_off(self, weather: Weather, kind: TrainKind) -> float:
        """Assumed: a train that can no longer be kept off the bridge goes on at the table's lowest for its kind."""
        return self.speed(weather, kind) or min(filter(None, (row.speeds.get(kind, inf) for row in self.rows)))

    def stops_all(self, weather: Weather) -> bool:
        return weather.snow or weather.level == len(self.rows)


class RustRunning(NamedTuple):
    """What keeps a track circuit working: so many axles within so many days, on so many of them."""

    clause: str
    axles: int
    within_days: int
    on_days: int

    def is_met(self, axles_by_day: Iterable[tuple[datetime.date, int]], today: datetime.date) -> bool:
        recent = [(day, axles) for day, axles in axles_by_day if axles and 0 <= (today - day).days < self.within_days]
        return sum(axles for _, axles in recent) >= self.axles and len({day for day, _ in recent}) >= self.on_days


@dataclass(frozen=True, kw_only=True)
class MainLine:
    faults: frozenset[str]
    """The names of those that can happen."""
    missing_from: Callable[[Layout], Iterable[str]] = lambda _: ()
    """What the book speaks of and a layout lacks."""
    worked_by_hand: Callable[[Layout], Iterable[Marker]] = lambda _: ()
    brief: Callable[[Layout, Working, Footplate], None] = lambda *_: None
    """Gives a driver the standing orders for a train."""
    works: Callable[[Layout], Iterable[Work]] = lambda _: ()
    """Those that lie ready in the signalling system."""
    slow_zones: dict[str, Cap] = field(default_factory=dict)
    fixed_speeds: dict[str, float] = field(default_factory=dict)
    """By clause, a speed that it demands and that is no figure of its own for a rule to replace."""
    overrides: dict[str, str] = field(default_factory=dict)
    """By clause, the one whose figure it takes the place of."""
    places: Callable[[Layout], dict[str, Path]] = lambda _: {}
    """By a citation or the start of one, where those clauses hold. The longest match counts, and an empty path is
    nowhere. A clause with no entry holds everywhere."""
    period: tuple[datetime.date, datetime.date] | None = None
    """Of a supplement: its first and last day, unless a scenario gives others."""
    wind: WindTable | None = None
    rust: RustRunning | None = None
