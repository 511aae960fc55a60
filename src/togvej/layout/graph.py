"""The track graph. It is filled in once by `build` and never changes afterwards.

A direction is a bool, `up`, which is true toward a track's end. Pairs that depend on it are indexed by it.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple, Self

from mypy_extensions import mypyc_attr

from togvej.layout.spec import Centre, Lie, Protection, Rulebook, Signalling
from togvej.units import figure

SIGNAL_TO_SIGNAL = frozenset({"lineside", "etcs", "sight"})
"""The systems without moving block."""

TUNNEL = "tunnel"
"""The zone where dangerous goods put other trains at risk."""

TRANSITION = "transition"
"""The zone where ETCS and lineside signalling both know of a restriction."""


@mypyc_attr(allow_interpreted_subclasses=True)
class Fixed:
    """Something that never changes during a run, so that every copy of a simulation may share it."""

    __slots__ = ()

    def __deepcopy__(self, memo: object) -> Self:
        return self


@dataclass(slots=True, eq=False, repr=False)
class Track(Fixed):
    id: str
    length: float
    speed: float
    gradient: float
    """The rise per metre, going up, wherever the layout gives no other. Trains follow `slopes`."""
    km: tuple[float, float] | None
    line: str | None
    rulebook: Rulebook
    signalling: Signalling
    direction: bool | None
    """The direction of normal running, where the layout states one."""
    turnback: bool
    wired: bool = True
    shunting_area: str | None = None
    """The area, outside the signalling's control, that it lies in (ORS Def.44)."""
    street: bool = False
    """It is shared with road traffic."""
    border: str | None = None
    """Set on a track that lies beyond a system boundary (ORS Def.790)."""
    centre: Centre = "signaller"
    zone: str | None = None
    """The name that a rulebook or a local rule knows this part of the line by."""
    number: str | None = None
    """Of the main track that it is part of."""
    reversible: bool = False
    """It has signals and line block against its direction too."""
    current: str | None = None
    """The traction system, where a layout has several."""
    exits: tuple[list[Link], list[Link]] = field(default_factory=lambda: ([], []))
    """Where a train can go on to, by its direction. None at a buffer stop."""
    legs: list[Leg | None] = field(default_factory=lambda: [None, None])
    """How the track meets a junction at its start and at its end."""
    limits: list[Limit] = field(default_factory=list)
    slopes: list[Slope] = field(default_factory=list)
    """From its start to its end, without gaps."""
    markers: tuple[list[Marker], list[Marker]] = field(default_factory=lambda: ([], []))
    """By the direction that they face, in the order that a train meets them."""
    stops: tuple[list[Stop], list[Stop]] = field(default_factory=lambda: ([], []))
    cells: list[Cell] = field(default_factory=list)
    platforms: list[Span] = field(default_factory=list)
    roads: list[tuple[float, Road]] = field(default_factory=list)
    """Each with its offset."""

    def __repr__(self) -> str:
        return self.id

    @property
    def has_block(self) -> bool:
        """One train at a time between two signals, whether they are shown by the line or in the cab."""
        return self.signalling in ("lineside", "etcs")

    def lies_in(self, name: str) -> bool:
        return name in (self.zone, self.shunting_area)

    def end_name(self, up: bool) -> str:
        return f"{self.id}.{'end' if up else 'start'}"

    def km_at(self, offset: float) -> float | None:
        return None if self.km is None else self.km[0] + (self.km[1] - self.km[0]) * offset / self.length


class Spot(NamedTuple):
    """A position and a direction."""

    track: Track
    offset: float
    up: bool

    def __str__(self) -> str:
        return f"{self.track.id}+{figure(self.offset)}"

    def turned(self) -> Spot:
        return Spot(self.track, self.offset, not self.up)


class Span(NamedTuple):
    """The part of one track from `lo` to `hi`, travelled in one direction."""

    track: Track
    up: bool
    lo: float
    hi: float

    @property
    def length(self) -> float:
        return self.hi - self.lo

    @property
    def first(self) -> Spot:
        return Spot(self.track, self.lo if self.up else self.hi, self.up)

    @property
    def last(self) -> Spot:
        return Spot(self.track, self.hi if self.up else self.lo, self.up)

    def distance_to(self, offset: float) -> float:
        return offset - self.lo if self.up else self.hi - offset


Path = tuple[Span, ...]


class Limit(NamedTuple):
    lo: float
    hi: float
    speed: float


class Slope(NamedTuple):
    lo: float
    hi: float
    gradient: float
    """The rise per metre, going up."""


class Restriction(NamedTuple):
    """A temporary speed restriction (ORS Def.78)."""

    path: Path
    speed: float


@dataclass(slots=True, eq=False)
class Segment(Fixed):
    """Overhead line that is switched as one (ORS Def.208)."""

    id: str
    stretches: Path


@dataclass(slots=True, eq=False, repr=False)
class Junction(Fixed):
    """A set of points, a diamond or a slip. It has no length of its own: its legs carry the fouling zone."""

    id: str
    kind: Literal["points", "diamond", "slip"]
    throw_time: float
    legs: list[Leg] = field(default_factory=list)
    section: Section = field(init=False)

    def __repr__(self) -> str:
        return self.id

    @property
    def movable(self) -> bool:
        return self.kind != "diamond"


@dataclass(slots=True, eq=False)
class Leg(Fixed):
    """One end of a track at a junction."""

    junction: Junction
    track: Track
    at_end: bool
    road: int
    """Vehicles within the clearance of legs on different roads touch. The toe, on both roads, is 0."""
    clearance: float

    @property
    def outward(self) -> Spot:
        """At the junction, facing away along this leg."""
        return Spot(self.track, self.track.length if self.at_end else 0.0, not self.at_end)


@dataclass(slots=True, eq=False)
class Link(Fixed):
    """A way on to `track`, in direction `up`: a plain join, or a passage through a junction that needs `lie`."""

    track: Track
    up: bool
    junction: Junction | None = None
    lie: Lie | None = None
    speed: float | None = None

    @property
    def entry(self) -> Spot:
        return Spot(self.track, 0.0 if self.up else self.track.length, self.up)


@dataclass(slots=True, eq=False)
class Marker(Fixed):
    id: str
    spot: Spot
    overlap: float
    station: Station | None = None
    """Whose interlocking works it, where it is a signal."""
    centre: Centre = "signaller"
    unlinked: bool = False
    """The signalling beyond it knows nothing of that before it: no overlap is kept, and no level changes by itself."""

    @property
    def is_signal(self) -> bool:
        """A main signal on lineside track, or a cover signal where trains run on sight."""
        return self.spot.track.signalling in SIGNAL_TO_SIGNAL


@dataclass(slots=True, eq=False, repr=False)
class Road(Fixed):
    """A level crossing, or a street junction with signals."""

    id: str
    protection: Protection
    closing_time: float
    """From when a train calls it until road traffic has been stopped."""
    busy: bool
    track_circuits: bool = False
    """They start it for any vehicle, but only while the rails are kept bright."""
    places: list[Span] = field(default_factory=list)

    def __repr__(self) -> str:
        return self.id

    @property
    def has_barriers(self) -> bool:
        """Or is any other kind of level crossing."""
        return self.protection != "street_signals"

    @property
    def is_automatic(self) -> bool:
        return self.protection not in ("warning_lights", "signs")


@dataclass(slots=True, eq=False, repr=False)
class Station(Fixed):
    id: str
    name: str
    gtfs: tuple[str, ...] = ()
    passengers: bool = True
    platforms: list[Platform] = field(default_factory=list)

    def __repr__(self) -> str:
        return self.id


@dataclass(slots=True, eq=False)
class Platform(Fixed):
    station: Station
    id: str
    path: Path
    length: float


class Stop(NamedTuple):
    """Where the front of a train stands at a platform."""

    offset: float
    platform: Platform


@dataclass(slots=True, eq=False, repr=False)
class Section(Fixed):
    """The track between axle counters (ORS Def.449). Without junctions it is plain, and has one coordinate."""

    id: str
    junctions: list[Junction] = field(default_factory=list)
    cells: list[Cell] = field(default_factory=list)
    length: float = 0
    stretch: Stretch | None = None

    def __repr__(self) -> str:
        return self.id

    @property
    def track(self) -> Track:
        """One of those that it lies on. No plain section lies under two systems or two centres."""
        return self.cells[0].track if self.cells else self.junctions[0].legs[0].track


@dataclass(slots=True, eq=False)
class Cell(Fixed):
    """The part of a section that lies on one track."""

    track: Track
    lo: float
    hi: float
    section: Section = field(init=False)
    origin: float = 0
    """Where `lo` lies along the cell's stretch."""
    aligned: bool = True
    """Whether up on the track is up along the stretch."""

    def along(self, offset: float) -> float:
        return self.origin + (offset - self.lo if self.aligned else self.lo - offset)


@dataclass(slots=True, eq=False, repr=False)
class Stretch(Fixed):
    """Plain sections in a row, from one junction or buffer stop to the next, measured along one coordinate."""

    sections: list[Section] = field(default_factory=list)
    length: float = 0
    berth_length: list[float] = field(default_factory=lambda: [0.0, 0.0])
    """By direction, how much of it trains can queue on: from where they come in to the last marker."""
