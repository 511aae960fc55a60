"""What people can do. A field's type says what it names, so that a reader can check it against the layout."""

from enum import StrEnum, auto
from typing import Annotated, ClassVar

from msgspec import Meta, Struct, field

from togvej.layout.spec import Lie, Speed

TrainNumber = Annotated[str, Meta(extra={"names": "train"})]
PointsId = Annotated[str, Meta(extra={"names": "points"})]
MarkerId = Annotated[str, Meta(extra={"names": "marker"})]
Destination = Annotated[str, Meta(extra={"names": "marker or buffer stop"})]


class Role(StrEnum):
    SIGNALLER = auto()
    DRIVER = auto()


class Act(Struct, frozen=True):
    name: ClassVar[str]
    role: ClassVar[Role] = Role.SIGNALLER


class TrainAct(Act, frozen=True):
    train: TrainNumber


class SetRoute(Act, frozen=True):
    """From a marker, or from the front of a train."""

    name = "set_route"
    to: Destination
    from_: MarkerId | None = field(name="from", default=None)
    train: TrainNumber | None = None
    overlap: bool = True

    def __post_init__(self) -> None:
        if (self.from_ is None) == (self.train is None):
            raise ValueError("set_route starts either from a marker (from) or at the front of a train (train)")


class ReleaseRoute(Act, frozen=True):
    name = "release_route"
    from_: MarkerId = field(name="from")
    to: Destination | None = None


class MovePoints(Act, frozen=True):
    name = "move_points"
    points: PointsId
    position: Lie


class LockPoints(Act, frozen=True):
    name = "lock_points"
    points: PointsId


class UnlockPoints(Act, frozen=True):
    name = "unlock_points"
    points: PointsId


class StopOrder(TrainAct, frozen=True):
    name = "stop_order"


class CancelStopOrder(TrainAct, frozen=True):
    name = "cancel_stop_order"


class ReleaseBrake(TrainAct, frozen=True):
    name = "release_brake"


class PermitCm(TrainAct, frozen=True):
    name = "permit_cm"


class OrderProceed(TrainAct, frozen=True):
    """The written order Fortsæt."""

    name = "order_proceed"
    to: Destination
    speed: Speed | None = None
    occupied: bool = False


class OrderStay(TrainAct, frozen=True):
    """The written order Bliv holdende."""

    name = "order_stay"


class Drive(TrainAct, frozen=True):
    """The driver takes the controller and holds a speed, whatever the display permits."""

    name = "drive"
    role = Role.DRIVER
    speed: Annotated[float, Meta(ge=0, le=600)]


class DriveAsPermitted(TrainAct, frozen=True):
    name = "drive_as_permitted"
    role = Role.DRIVER


class ConfirmRm40(TrainAct, frozen=True):
    name = "confirm_rm40"
    role = Role.DRIVER


ACTS: dict[str, type[Act]] = {
    act.name: act for act in (*Act.__subclasses__(), *TrainAct.__subclasses__()) if act is not TrainAct
}
