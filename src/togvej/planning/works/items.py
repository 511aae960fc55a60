"""One row of a plan. Times are seconds on one scale for all days, by the local clock."""

import datetime
import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum, auto
from functools import lru_cache

from togvej.formats.table import fold
from togvej.layout.graph import Road
from togvej.operations.safety import Bound, Equipment, WorkFigures
from togvej.planning.works.findings import Fact, Finding, Issue
from togvej.planning.works.ground import Ground
from togvej.planning.works.rules import WorkRules

DAY = 86400
MACHINES = frozenset({Equipment.SMALL_MACHINE, Equipment.LARGE_MACHINE})

_YES = ("ja", "j", "yes", "y", "x", "sand", "true", "ok", "godkendt", "approved", "")
_EDITION = re.compile(r"\b(rev|revision|ver|version|udg|udgave)\b[. ]*\w+", re.IGNORECASE)


class Kind(StrEnum):
    POSSESSION = auto()
    RESTRICTION = auto()
    ISOLATION = auto()
    WORK = auto()
    LOOKOUT = auto()


class Barrier(StrEnum):
    NONE = auto()
    FENCE = auto()
    """Or what may stand in for one, such as a ditch."""
    SCREEN = auto()


class Permit(StrEnum):
    """An exception that the book lets the safety coordinator, or for `LIVE` the traction department, grant."""

    TEAM = auto()
    CLEARING = auto()
    CROSSING = auto()
    FENCE = auto()
    LIVE = auto()


@dataclass(frozen=True, slots=True)
class Job:
    """What people do at the place. None is a figure that the plan does not give."""

    equipment: tuple[Equipment, ...]
    on_rails: bool
    slew_limiter: bool
    reach: float | None
    tool_length: float
    to_track: float
    to_next_track: float | None
    barrier: Barrier
    shunting: bool
    to_live: float | None
    wire_work: bool
    team: int | None
    permits: frozenset[Permit]
    crossings: tuple[Road, ...]
    """The level crossings that are worked on, as opposed to those that merely lie in the place."""
    guard: str

    @property
    def has_machine(self) -> bool:
        return not MACHINES.isdisjoint(self.equipment)


@dataclass(frozen=True, slots=True)
class Watch:
    lookouts: tuple[str, ...]
    turn: float | None
    pause: float
    clearing: float | None
    sight: float | None
    by_voice: bool
    refuge: float | None
    across_track: bool


@dataclass(frozen=True, slots=True, eq=False)
class Item:
    id: str
    line: int
    kind: Kind
    description: str
    place: str
    """As the plan names it."""
    ground: Ground
    """For an isolation, the whole of its segments."""
    segments: tuple[str, ...]
    start: float
    end: float
    rules: WorkRules
    responsible: str | None
    """None where the plan has no such column, and empty where the cell is. Likewise `safety_plan`."""
    safety_plan: str | None
    speed: float | None
    job: Job | None
    watch: Watch | None

    @property
    def figures(self) -> WorkFigures:
        return self.rules.figures

    @property
    def plans(self) -> frozenset[str]:
        """The safety plans that it names, such as its own and a coordinating one."""
        return _plans(self.safety_plan or "")

    @property
    def people(self) -> list[str]:
        """Those who must be at it."""
        lookouts, guard = self.watch.lookouts if self.watch else (), self.job.guard if self.job else ""
        return list(filter(None, (self.responsible, *lookouts, guard if is_a_name(guard) else None)))

    @property
    def is_above_top_speed(self) -> bool:
        top = self.rules.top_speed
        return bool(self.speed and top and self.speed > top.value)

    def finding(
        self, issue: Issue, bound: Bound | None = None, others: Iterable["Item"] = (), /, **facts: Fact
    ) -> Finding:
        items = dict.fromkeys((self, *others))
        clauses = dict.fromkeys((*([bound.clause] if bound else ()), *self.rules.clauses.get(issue, ())))
        rounded = {key: round(fact, 3) if isinstance(fact, float) else fact for key, fact in facts.items()}
        ids, lines = zip(*((item.id, item.line) for item in items), strict=True)
        return Finding(issue, ids, lines, tuple(clauses), rounded)


def seconds_of(day: datetime.date, time: float = 0) -> float:
    return day.toordinal() * DAY + time


def moment_of(seconds: float) -> datetime.datetime:
    return datetime.datetime.min + datetime.timedelta(seconds=round(seconds) - DAY)


@lru_cache(maxsize=4096)
def _plans(text: str) -> frozenset[str]:
    return frozenset(fold(part) for part in re.split(r"[,;+&]| og | and ", _EDITION.sub("", text)) if is_a_name(part))


def is_a_name(text: str) -> bool:
    """Some cells only tick a box."""
    return fold(text) not in _YES


def person(name: str) -> str:
    """The same for `A. Berg` and `a berg`."""
    return "".join(filter(str.isalnum, name.casefold()))
