"""Possessions, speed restrictions, isolations and teams under a lookout: what is planned, and how far each has come."""

from dataclasses import dataclass, field
from enum import IntEnum, auto
from math import inf
from typing import ClassVar, Literal, NamedTuple

from togvej.layout.graph import Fixed, Path, Section, Segment, Spot
from togvej.layout.layout import Layout
from togvej.layout.paths import BOTH, cut_out, joined, length_of, shared_length, shortest_path, tidy
from togvej.layout.spec import Lie, Position
from togvej.operations.sites import sections_under
from togvej.operations.terms import Subject
from togvej.units import EPSILON, KMH

WINDING_UP = 240.0
"""Assumed: seconds before its end at which work stops, so that the track can be given back in time."""

Tools = Literal["hand_tools", "heavy_tools", "ladder", "water_jet", "small_machine", "large_machine"]

Purpose = Literal["maintenance", "repair", "preparation", "signal_work"]
"""`preparation` is for a new signalling system, and `signal_work` cannot be done with the track circuit shorted."""


class Stage(IntEnum):
    PLANNED = auto()
    AVAILABLE = auto()
    """A possession is on its manager's terminal, or an isolation has been accepted."""
    ACTIVE = auto()
    """It is in force in the signalling system or, for an isolation, the power is off."""
    ESTABLISHED = auto()
    """A possession is its manager's, or an isolation is earthed."""
    ENDED = auto()


@dataclass(frozen=True, slots=True)
class Job(Fixed):
    """What a team does, and how near it comes to things. A distance that is None is ample."""

    people: int = 2
    tools: Tools = "hand_tools"
    to_track: float | None = None
    """To the nearest rail of another track that is in traffic."""
    to_live: float | None = None
    tool_length: float = 0
    reach: float | None = None
    on_rails: bool = False
    slew_limiter: bool = True
    barrier: Literal["fence", "screen"] | None = None
    safety_plan: bool = True
    isolation: str | None = None
    restriction: str | None = None
    leaves_speed: float | None = None
    """In km/h: the most that the track can bear afterwards."""
    purpose: Purpose = "maintenance"


class Entry(NamedTuple):
    """In the logbook of whoever is in charge (ORS Def.130)."""

    time: float
    act: str
    text: str


@dataclass(slots=True, kw_only=True, eq=False)
class Work:
    noun: ClassVar[str]
    id: str
    path: Path
    start: float | None = None
    end: float | None = None
    stage: Stage = Stage.PLANNED
    planned: bool = True
    job: Job | None = None
    job_stage: Literal["waiting", "working", "done"] = "waiting"
    overrun: float = 0
    """Seconds past its end that its team knows that it will need."""
    logbook: list[Entry] = field(default_factory=list)
    logged: int = 0
    """The serial of the act at which the logbook was last written in."""

    @property
    def winds_up_at(self) -> float | None:
        """When its team starts to finish."""
        return None if self.end is None else self.end + self.overrun - (WINDING_UP if self.job else 0)

    @property
    def ground(self) -> Path:
        """Where its team works."""
        return self.path

    @property
    def in_force(self) -> bool:
        return Stage.ACTIVE <= self.stage < Stage.ENDED

    @property
    def sections(self) -> tuple[Section, ...]:
        return sections_under(self.path)

    def at_once_with(self, other: "Work") -> bool:
        """By their plans."""
        if self.start is None or other.start is None:
            return False
        return self.start < (other.end or inf) and other.start < (self.end or inf)

    def meets(self, path: Path) -> bool:
        return shared_length(self.path, path) > EPSILON


@dataclass(slots=True, kw_only=True, eq=False)
class Possession(Work):
    noun = "possession"
    limits: tuple[str, str]
    """Markers or buffer stops, at the start and at the end of its path."""
    worksite: Path
    manager: str = "Skov"
    contact: str | None = None
    """Whom the signaller takes to be its manager."""
    handheld: bool = True
    stands_at: str = ""
    """The limit, or the wrong marker, where its manager is."""
    scanned: bool = False
    has_machine: bool = False
    wanted_locks: dict[str, Lie] = field(default_factory=dict)
    asked_locks: dict[str, Lie] = field(default_factory=dict)
    locks: dict[str, Lie] = field(default_factory=dict)
    marked: bool = False
    machine_on_track: bool = False
    admitted: set[str] = field(default_factory=set)
    sent_out: set[str] = field(default_factory=set)
    split_off: str | None = None

    @property
    def ground(self) -> Path:
        return self.worksite

    def marked_by(self, start: Position | None, end: Position | None, layout: Layout) -> Path | None:
        """The worksite between two boards. One that is not given stays where the plan has it."""
        if not self.worksite and not (start and end):
            return None
        if start is None and end is None:
            return self.worksite
        first = spot_at(start, layout) if start else self.worksite[0].first
        return path_between(first, spot_at(end, layout) if end else self.worksite[-1].last, layout)

    def margin_of(self, worksite: Path) -> float | None:
        """From the nearer limit to a worksite, or None if it is not wholly inside."""
        margins = self.margins_of(worksite)
        return min(margins) if margins else None

    def margins_of(self, worksite: Path) -> tuple[float, float] | None:
        """From each of its limits."""
        if shared_length(self.path, worksite) < length_of(worksite) - 0.01:
            return None
        inside = [_distance_to(self.path, spot) or 0.0 for span in worksite for spot in (span.first, span.last)]
        return min(inside), length_of(self.path) - max(inside)

    def parts(self, marker: Spot) -> tuple[Path, Path] | None:
        distance, whole = _distance_to(self.path, marker), length_of(self.path)
        if distance is None or not EPSILON < distance < whole - EPSILON:
            return None
        return cut_out(self.path, 0, distance), cut_out(self.path, distance, whole)


@dataclass(slots=True, kw_only=True, eq=False)
class SpeedRestriction(Work):
    noun = "restriction"
    speed: float
    wind: bool = False
    """It lies ready in the signalling system for high winds (ORS Def.128)."""
    predefined: bool = False
    """It lies ready for trains that run along its path, which always need it."""
    weak: Path = ()
    """The track that needs it, where it has been made longer than that."""
    signed: bool = True
    """It has boards and balises."""
    blowing: bool = False
    unaware: tuple[str, ...] = ()
    """ICI vehicles that had their routes over it before it was active."""
    site: Subject | None = None
    """The fault that an unexpected one is for."""
    by_technician: bool = True
    listed: bool = True
    """It is in the daily bulletin that drivers hold."""
    corrected: bool = False
    """It has been made known by a correction to the bulletin."""
    balises: Literal["none", "sound", "wrong"] = "none"
    miscoded: bool = False
    """The next balises to be laid will be wrong."""
    checked: set[bool] = field(default_factory=set)
    """Along its path or against it: the directions in which a driver has found that ATP supervises it."""

    def direction_of(self, path: Path) -> bool:
        return any(own.track is span.track and own.up == span.up for own in self.path for span in path)

    def agrees_with(self, start: Position | None, end: Position | None, speed: float | None) -> bool:
        """To the metre, either way round. `speed` is in km/h."""
        ends = [(spot.track.id, round(spot.offset)) for spot in (self.path[0].first, self.path[-1].last)]
        given = [(at.track, round(at.metres)) for at in (start, end) if at]
        return sorted(given) == sorted(ends) and abs((speed or 0) * KMH - self.speed) < 0.01


@dataclass(slots=True, kw_only=True, eq=False)
class Isolation(Work):
    noun = "isolation"
    segments: tuple[Segment, ...]
    site: Subject | None = None
    """Where the need for an emergency isolation arose."""
    for_services: bool = False
    needs_repair: bool = False
    permit: bool = False
    """The work supervisor holds the team leader's written permit."""


@dataclass(slots=True, kw_only=True, eq=False)
class Team(Work):
    noun = "team"
    sight: float
    clearing_time: float = 5
    horn: bool = True
    assessed: bool = False
    """The safety coordinator has allowed its size and its clearing time."""
    lookouts: tuple[str, ...]
    watches: list[tuple[str, float]] = field(default_factory=list)
    """Who took over as lookout, and when."""
    on_track: bool = False
    noisy: bool = False


def spot_of(limit: str, layout: Layout) -> Spot:
    """Of a marker, a buffer stop or, in the street, a position."""
    if marker := layout.markers.get(limit):
        return marker.spot
    if not limit.endswith((".start", ".end")):
        name, _, metres = limit.rpartition("+")
        return Spot(layout.tracks[name], float(metres), True)
    name, _, side = limit.rpartition(".")
    return Spot(layout.tracks[name], layout.tracks[name].length if side == "end" else 0.0, side == "end")


def spot_at(position: Position, layout: Layout) -> Spot:
    return Spot(layout.tracks[position.track], position.metres, True)


def path_between(start: Spot, end: Spot, layout: Layout, via: str | None = None) -> Path | None:
    """The shortest that a train could run without reversing. None if there is none, or it has no length."""
    starts = [start._replace(up=up) for up in BOTH]
    if via and via not in (start.track.id, end.track.id):
        first = shortest_path(starts, layout.tracks[via], layout.tracks[via].length / 2)
        rest = first and shortest_path([first[-1].last], end.track, end.offset)
        path = joined(first, rest) if first and rest else None
    else:
        path = shortest_path(starts, end.track, end.offset)
    return tidy(cut_out(path, 0, length_of(path))) or None if path else None


def middle_of(path: Path) -> Path:
    """Assumed: where a plan does not say, the work is in the middle third of its possession."""
    length = length_of(path)
    return cut_out(path, length / 3, 2 * length / 3)


def _distance_to(path: Path, spot: Spot) -> float | None:
    distance = 0.0
    for span in path:
        if span.track is spot.track and span.lo - EPSILON <= spot.offset <= span.hi + EPSILON:
            return distance + span.distance_to(spot.offset)
        distance += span.length
    return None
