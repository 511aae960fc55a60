"""Faults in the infrastructure, and things that are on the track."""

from dataclasses import dataclass
from typing import Annotated

from msgspec import Meta

from togvej.layout.spec import Speed
from togvej.operations.acts.base import (
    MarkerId,
    PointsId,
    RoadId,
    SectionId,
    Spot,
    StationId,
    TrainNumber,
    one_site,
)
from togvej.operations.terms import Subject
from togvej.simulation.faults.kinds.base import Fault


class TrackFault(Fault, frozen=True):
    pass


class PointsDetectionFault(TrackFault, frozen=True, kw_only=True):
    """No route is set over the points, and no authority or signal leads to them. `jammed` ones do not move."""

    name = "points_detection"
    points: PointsId
    jammed: bool = False


class TrailedPoints(TrackFault, frozen=True, kw_only=True):
    """The points have been run through. The screen shows only that detection is lost; a driver near by sees why."""

    name = "trailed_points"
    points: PointsId
    seen_by: TrainNumber | None = None


class SectionFault(TrackFault, frozen=True, kw_only=True):
    points: PointsId | None = None
    section: SectionId | None = None
    at: Spot | None = None

    def __post_init__(self) -> None:
        one_site(self, "points", "section", "at")


class AxleCounterFault(SectionFault, frozen=True):
    """The section shows occupied until it is reset or, if the fault `stays`, repaired."""

    name = "axle_counter"
    stays: bool = False


class SlipperyRail(SectionFault, frozen=True):
    """Wheel slip is reported. Until a braking value is set, trains slide past their stops, and may overrun."""

    name = "slippery_rail"
    level: Annotated[int, Meta(ge=1, le=4)] = 2


class Obstacle(TrackFault, frozen=True, kw_only=True):
    """Something lies on the track until a technician removes it."""

    name = "obstacle"
    at: Spot


class PersonOnTrack(TrackFault, frozen=True, kw_only=True):
    """Someone is on the track until the emergency services have been there or, if they heed it, a horn sounds."""

    name = "person_on_track"
    at: Spot
    heeds_horn: bool = False


class TrackDefect(TrackFault, frozen=True, kw_only=True):
    """The first driver to pass feels it. Soon after, it is unsafe at more than `speed`."""

    name = "track_defect"
    at: Spot
    speed: Speed = 30


class OverheadFault(TrackFault, frozen=True, kw_only=True):
    """The overhead line fails until a technician mends it. Its segment `trips`, and the wire may be `torn` down."""

    name = "overhead_line"
    at: Spot
    torn: bool = False
    trips: bool = True


class Snow(TrackFault, frozen=True, kw_only=True):
    """The section is closed until a plough has been through. A `deep` drift stops the plough at its first try."""

    name = "snow"
    under_signals = False
    at: Spot
    deep: bool = False


class SignalFault(TrackFault, frozen=True, kw_only=True):
    """The signal cannot show proceed."""

    name = "signal"
    under_signals = True
    marker: MarkerId


class InterlockingFault(TrackFault, frozen=True, kw_only=True):
    """The station's signals clear whatever is in the block."""

    name = "interlocking"
    under_signals = True
    station: StationId


class LinkFault(TrackFault, frozen=True, kw_only=True):
    """The control centre can neither see nor work the station. It goes on by itself."""

    name = "remote_control"
    under_signals = True
    station: StationId


class RoadFault(TrackFault, frozen=True, kw_only=True):
    """Road traffic is not stopped, unless the fault is `minor`. One that `misleads` still shows drivers secured."""

    name = "road"
    under_signals = True
    road: RoadId
    minor: bool = False
    misleads: bool = False
    shown: bool = True


@dataclass(slots=True)
class Defect:
    """A fault in the infrastructure that is there now."""

    fault: TrackFault
    site: Subject
    since: float
    visited: bool = False
