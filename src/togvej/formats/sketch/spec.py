"""A sketch as its author writes it, in the file's own units."""

from typing import Annotated, Literal

from msgspec import Meta, Struct

from togvej.layout.spec import Defaults, Protection, Signalling, Speed
from togvej.limits import MAX_KM, MAX_SKETCHED

Km = Annotated[float, Meta(ge=-MAX_KM, le=MAX_KM, extra={"unit": "km"})]
Pattern = Literal["loops", "bay", "crossover", "turnback", "terminus", "depot", "siding"]

_SIDES: dict[Pattern, set[str]] = {
    "loops": {"low", "high"},
    "bay": {"low"},
    "crossover": {"low"},
    "turnback": {"high"},
    "terminus": {"low", "high"},
    "depot": {"low", "high"},
    "siding": set(),
}
"""The sides of a station where each pattern has its points."""


class StationSketch(Struct, frozen=True):
    """A station that lies on several lines has its name and its stop id on one of them."""

    id: str
    km: Km
    name: str | None = None
    gtfs: str | None = None
    has: tuple[Pattern, ...] = ()
    roads: Annotated[int, Meta(ge=1, le=50)] | None = None

    def __post_init__(self) -> None:
        for index, one in enumerate(self.has):
            if other := next((other for other in self.has[:index] if _SIDES[one] & _SIDES[other]), None):
                raise ValueError(f"{self.id} cannot have both {other} and {one}: their points take the same place")
        if "siding" in self.has and "loops" not in self.has:
            raise ValueError(f"{self.id}: a siding leads off a loop, so it needs loops too")
        if ("depot" in self.has) != (self.roads is not None):
            raise ValueError(f"{self.id}: a depot needs roads, the number of its tracks, and nothing else takes it")

    @property
    def ends_line(self) -> bool:
        return "terminus" in self.has or "depot" in self.has


class Place(Struct, frozen=True):
    line: str
    km: Km


class SpeedChange(Struct, frozen=True):
    """Holds from here toward higher kilometres."""

    km: Km
    speed: Speed


class Approach(Struct, frozen=True):
    """Holds for the last `metres` before the buffer stops of a terminus."""

    metres: Annotated[float, Meta(gt=0, le=10_000)]
    speed: Speed


class RoadSketch(Struct, frozen=True):
    """It crosses every track of its line at that kilometre."""

    id: str
    km: Km
    protection: Protection = "half_barriers"
    busy: bool = False


class LineSketch(Struct, frozen=True):
    id: str
    name: str
    speed: Speed
    stations: Annotated[tuple[StationSketch, ...], Meta(max_length=MAX_SKETCHED)]
    speed_changes: tuple[SpeedChange, ...] = ()
    start: Km | None = None
    continues: str | None = None
    backs_onto: str | None = None
    leaves: Place | None = None
    end: Km | None = None
    joins: Place | None = None
    single: bool = False
    signalling: Signalling | None = None
    street: bool = False
    roads: tuple[RoadSketch, ...] = ()


class LinkSketch(Struct, frozen=True):
    """A pair of tracks from one line to another, which runs toward higher kilometres on both."""

    id: str
    leaves: Place
    joins: Place
    length: Annotated[float, Meta(ge=50, le=100_000)]


class Sketch(Struct, frozen=True):
    format: Literal[1]
    name: str
    lines: Annotated[tuple[LineSketch, ...], Meta(max_length=MAX_SKETCHED)]
    note: str = ""
    defaults: Defaults = Defaults()
    platform_length: Annotated[float, Meta(ge=10, le=1000)] = 180
    terminus_approach: tuple[Approach, ...] = ()
    links: tuple[LinkSketch, ...] = ()
    gtfs_route_types: tuple[int, ...] = ()
