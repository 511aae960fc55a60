"""A layout as its author writes it, in the file's own units. `build` checks it and makes the graph."""

from typing import Annotated, Literal

from msgspec import Meta, Struct, field

from togvej.units import figure

Speed = Annotated[float, Meta(ge=1, le=600)]
Seconds = Annotated[float, Meta(ge=0, le=3600)]
Margin = Annotated[float, Meta(ge=0, le=2000)]
Gradient = Annotated[float, Meta(ge=-200, le=200)]
Facing = Literal["up", "down"]
Lie = Literal["normal", "reverse"]
Signalling = Literal["cbtc", "lineside", "etcs", "sight"]
Protection = Literal["half_barriers", "full_barriers", "street_signals", "warning_lights", "signs"]
Centre = Literal["signaller", "station_master", "dispatcher"]
"""A control centre, by the role that works it."""
Rulebook = Literal["ors", "tsf", "tf", "li", "ssb811"]


class Position(Struct, frozen=True):
    """`TRACK+metres`."""

    track: str
    metres: float

    def __str__(self) -> str:
        return f"{self.track}+{figure(self.metres)}"


class End(Struct, frozen=True):
    """`TRACK.start` or `TRACK.end`."""

    track: str
    side: Literal["start", "end"]

    def __str__(self) -> str:
        return f"{self.track}.{self.side}"


class Defaults(Struct, frozen=True):
    """The figures here are assumptions: the rulebooks give none."""

    rulebook: Rulebook = "ors"
    signalling: Signalling = "cbtc"
    speed: Speed | None = None
    overlap: Margin = 50
    clearance: Margin = 20
    throw_time: Seconds = 5
    release_time: Seconds = 60
    centre: Centre = "signaller"


class TrackSpec(Struct, frozen=True):
    id: str
    length: Annotated[float, Meta(ge=0.01, le=1e6)]
    gradient: Gradient = 0
    km: float | tuple[float, float] | None = None
    line: str | None = None
    speed: Speed | None = None
    rulebook: Rulebook | None = None
    signalling: Signalling | None = None
    direction: Facing | None = None
    turnback: bool = False
    wired: bool = True
    shunting_area: str | None = None
    street: bool = False
    centre: Centre | None = None
    zone: str | None = None
    number: str | None = None
    reversible: bool = False
    current: str | None = None


class PointsSpec(Struct, frozen=True):
    id: str
    toe: End
    normal: End
    reverse: End
    reverse_speed: Speed | None = None
    throw_time: Seconds | None = None
    clearance: Margin | None = None


class DiamondSpec(Struct, frozen=True):
    """Two roads that cross. `a[0]` and `b[0]` lie on the same side."""

    id: str
    a: tuple[End, End]
    b: tuple[End, End]
    clearance: Margin | None = None


class SlipSpec(DiamondSpec, frozen=True):
    """A diamond whose reverse position joins `a[0]` to `b[1]` and, if double, `b[0]` to `a[1]`."""

    kind: Literal["single", "double"] = "double"
    reverse_speed: Speed | None = None
    throw_time: Seconds | None = None


class SpeedSpec(Struct, frozen=True):
    from_: Position = field(name="from")
    to: Position
    speed: Speed


class GradientSpec(Struct, frozen=True):
    """Positive where the track rises from `from` toward `to`."""

    from_: Position = field(name="from")
    to: Position
    gradient: Gradient


class MarkerSpec(Struct, frozen=True):
    id: str
    at: Position
    facing: Facing
    overlap: Margin | None = None
    station: str | None = None
    centre: Centre | None = None
    unlinked: bool = False


class PlatformSpec(Struct, frozen=True):
    station: str
    from_: Position = field(name="from")
    to: Position
    id: str | None = None


class StationSpec(Struct, frozen=True):
    id: str
    name: str | None = None
    gtfs: tuple[str, ...] = ()
    passengers: bool = True


class RouteSpec(Struct, frozen=True):
    """Overrides what is derived for the routes between two markers."""

    from_: str = field(name="from")
    to: str
    overlap: Margin | None = None
    flank: dict[str, Lie] | None = None
    forbidden: bool = False


class SegmentSpec(Struct, frozen=True):
    """A piece of a traction segment: whole tracks, or the way between two positions. Pieces may share an id."""

    id: str
    tracks: tuple[str, ...] = ()
    from_: Position | None = field(name="from", default=None)
    to: Position | None = None

    def __post_init__(self) -> None:
        if (self.from_ is None) != (self.to is None) or bool(self.tracks) == (self.to is not None):
            raise ValueError(f"segment {self.id} needs either tracks, or from and to")


class BorderSpec(Struct, frozen=True):
    """A track that belongs to the main-line network. The system boundary is where it meets the rest."""

    id: str
    track: str


class RoadSpec(Struct, frozen=True):
    """A level crossing or a street junction, with one position on each track that the road crosses."""

    id: str
    at: tuple[Position, ...]
    protection: Protection = "half_barriers"
    closing_time: Annotated[float, Meta(ge=0, le=300)] | None = None
    busy: bool = False
    track_circuits: bool = False


class LayoutSpec(Struct, frozen=True):
    format: Literal[1]
    name: str
    tracks: tuple[TrackSpec, ...]
    note: str = ""
    defaults: Defaults = Defaults()
    joins: tuple[tuple[End, End], ...] = ()
    points: tuple[PointsSpec, ...] = ()
    diamonds: tuple[DiamondSpec, ...] = ()
    slips: tuple[SlipSpec, ...] = ()
    speeds: tuple[SpeedSpec, ...] = ()
    markers: tuple[MarkerSpec, ...] = ()
    detectors: tuple[Position, ...] | None = None
    platforms: tuple[PlatformSpec, ...] = ()
    stations: tuple[StationSpec, ...] = ()
    routes: tuple[RouteSpec, ...] = ()
    traction: tuple[SegmentSpec, ...] = ()
    borders: tuple[BorderSpec, ...] = ()
    gtfs_route_types: tuple[int, ...] = ()
    roads: tuple[RoadSpec, ...] = ()
    gradients: tuple[GradientSpec, ...] = ()
