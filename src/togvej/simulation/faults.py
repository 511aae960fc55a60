"""What can fail. A fault that has `lasts` mends itself after that many seconds."""

from typing import Annotated, ClassVar

from msgspec import Meta, Struct

from togvej.operations.acts import PointsId, TrainNumber


class Fault(Struct, frozen=True, kw_only=True):
    name: ClassVar[str]
    lasts: Annotated[float, Meta(gt=0, extra={"reads": "duration"})] | None = None


class OnboardFault(Fault, frozen=True):
    """The train brakes, stops reporting its position and can take no authority."""

    name = "onboard"
    train: TrainNumber


class ServiceBrakeFault(Fault, frozen=True):
    """The on-board unit's service-brake intervention has no effect."""

    name = "service_intervention"
    train: TrainNumber


class PointsDetectionFault(Fault, frozen=True):
    name = "points_detection"
    points: PointsId


FAULTS: dict[str, type[Fault]] = {fault.name: fault for fault in Fault.__subclasses__()}
