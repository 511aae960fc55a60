"""What the interlocking remembers: routes that are set, the sections that they hold, and the state of points."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from togvej.layout.graph import Junction, Marker, Road, Section, Station
from togvej.layout.routes import Route
from togvej.layout.sections import Use
from togvej.layout.spec import Lie
from togvej.reasons import Reason
from togvej.trains.train import Train
from togvej.units import EPSILON


@dataclass(slots=True, eq=False)
class Claim:
    """One setting of a route. Under moving block, each train in a route has its own."""

    route: Route
    train: Train | None = None
    """None until a train comes to a route that the signaller has set."""
    origin: float = 0
    """The train's odometer at the start of the route."""
    holds: list[Hold] = field(default_factory=list)
    overlap: list[Hold] = field(default_factory=list)
    cancelled: bool = False
    """It gives no more authority, but stays locked until its timer has run."""
    advisory: bool = False
    """Not a route but the track of a written order. Automatic route setting keeps off it; nothing is locked."""
    lacks_overlap: bool = False
    """It was set without an overlap."""
    set_for: str | None = None
    """The train that was making for it when it was set by hand."""
    broke: tuple[str, ...] = ()
    """The clauses that setting it has already been found to break."""

    @property
    def end(self) -> float:
        return self.origin + self.route.length

    @property
    def holder(self) -> str:
        return self.train.number if self.train else self.route.id


@dataclass(slots=True, eq=False)
class Hold:
    """A claim's lock on one section."""

    claim: Claim
    use: Use
    is_overlap: bool = False

    def lies_across(self, use: Use, now: float) -> bool:
        """Whether the part still ahead of the train shares any track with another use of the same section."""
        if use.section.junctions:
            return True
        own, train = self.use, self.claim.train
        lo, hi = own.lo, own.hi
        if train and not self.is_overlap:
            passed = max(0.0, train.front(now) - self.claim.origin - own.enter)
            lo, hi = (lo + passed, hi) if own.up else (lo, hi - passed)
        return min(hi, use.hi) - max(lo, use.lo) > EPSILON

    def goes_with(self, use: Use) -> bool:
        return self.use.follows(use) if use.section.junctions else self.use.up == use.up


class PointsLock(NamedTuple):
    hold: Hold
    lie: Lie
    as_flank: bool


@dataclass(slots=True)
class PointsState:
    moving_until: float | None = None
    failed: bool = False
    locked_locally: bool = False
    clamped: bool = False
    jammed: bool = False
    trailed: bool = False
    locks: list[PointsLock] = field(default_factory=list)

    @property
    def detected(self) -> bool:
        return self.moving_until is None and not self.failed


class Block(NamedTuple):
    """Technical protection (ORS Def.252). It keeps all trains out, unless it is of one of these kinds.

    A `way` is kept for the train that it names. `entry` lets out the trains that are in it, and so do `hold`,
    which no train is diverted for, and `electric`, which bars only electric ones. `snow` lets in a train whose way has
    been kept.
    """

    kind: str
    id: str

    @property
    def is_absolute(self) -> bool:
        return self.kind not in ("way", "entry", "hold", "electric")


class Refusal(NamedTuple):
    """Why not, and the trains, sections and points whose next change makes it worth asking again."""

    reason: Reason
    waits_on: tuple[object, ...]


Hindrance = Train | Junction | Section | Marker | Road
"""What can end an authority short of the end of its routes."""


@dataclass(slots=True)
class RoadState:
    users: list[Train] = field(default_factory=list)
    """Those that have called it, and not yet left it."""
    shut_at: float | None = None
    """When its signals will show it secured, or did."""
    free_until: float = 0
    """It answers no call before this."""
    failed: bool = False
    misleads: bool = False
    """It has failed, and its signals still show it secured."""
    barriers_up: bool = False
    """A fault leaves a road that was secured so, until its trains have passed. After that it stops no traffic."""
    disconnected: bool = False
    lamp: bool = False
    alarm: bool = False
    """The control centre is shown a fault."""
    guarded: bool = False
    traffic_stopped: bool = False
    closed_to_traffic: bool = False
    switched_on: bool = False
    """By hand. It then stays on until someone switches it off."""

    @property
    def is_out(self) -> bool:
        return self.disconnected or (self.failed and not self.misleads)

    def shows_secured(self, now: float) -> bool:
        return self.shut_at is not None and now >= self.shut_at


@dataclass(slots=True)
class Signals:
    """What holds lineside signals at Stop, and who works them."""

    manual: set[Marker] = field(default_factory=set)
    held: set[Marker] = field(default_factory=set)
    """Taken out of automatic working all together, whatever each one's own setting."""
    suspended: set[Marker] = field(default_factory=set)
    dark: set[Marker] = field(default_factory=set)
    stored: list[tuple[Marker, str]] = field(default_factory=list)
    """Routes, by their start and their destination."""
    emergency: set[Station] = field(default_factory=set)
    local: set[Station] = field(default_factory=set)
    unlinked: set[Station] = field(default_factory=set)
    unsound: set[Station] = field(default_factory=set)
    """Their signals clear whatever is in the block."""

    def is_automatic(self, signal: Marker) -> bool:
        return signal not in self.manual and signal not in self.held and signal.station not in self.local
