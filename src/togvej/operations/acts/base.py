"""What all acts share. A field's type says what it names, so that a reader can check it against the layout."""

from typing import Annotated, ClassVar, cast

from msgspec import Meta, Struct

from togvej.layout.spec import Position
from togvej.operations.terms import Role
from togvej.operations.works import Work

TrainNumber = Annotated[str, Meta(extra={"names": "train"})]
PointsId = Annotated[str, Meta(extra={"names": "points"})]
SectionId = Annotated[str, Meta(extra={"names": "section"})]
TrackId = Annotated[str, Meta(extra={"names": "track"})]
MarkerId = Annotated[str, Meta(extra={"names": "marker"})]
RoadId = Annotated[str, Meta(extra={"names": "road"})]
StationId = Annotated[str, Meta(extra={"names": "station"})]
RouteEnd = Annotated[str, Meta(extra={"names": "marker or buffer stop"})]
Destination = Annotated[str, Meta(extra={"names": "marker, buffer stop, station or points"})]
WorkId = Annotated[str, Meta(extra={"names": "work"})]
SegmentId = Annotated[str, Meta(extra={"names": "segment"})]
ZoneId = Annotated[str, Meta(extra={"names": "zone"})]
TrackNumber = Annotated[str, Meta(extra={"names": "main track"})]
Minutes = Annotated[int, Meta(ge=1, le=1440)]
Spot = Annotated[Position, Meta(extra={"names": "position"})]

PLACES = ("points", "section", "at", "road", "marker", "station")
"""The keys that can say where."""

SPOKEN_IN_TURNS = ("identify", "read_back", "misread", "break_off", "plain")
"""The keys of a message that say how its dialogue goes. In the control room, that is up to those who speak."""


OF_THE_CENTRES = ("centre", "neighbour")
"""The keys that say which control centre is meant. They follow from who acts, and from where."""


class _Centre:
    """A role that is the signaller's in general, and in one act that of the centre which a field names."""

    def __init__(self, field: str) -> None:
        self.field = field

    def __get__(self, act: object, _: type) -> Role:
        return getattr(act, self.field, None) or Role.SIGNALLER


def centre_in(field: str) -> Role:
    return cast(Role, _Centre(field))


class Act(Struct, frozen=True, kw_only=True):
    name: ClassVar[str]
    role: ClassVar[Role] = centre_in("centre")
    unprompted: ClassVar[bool] = True
    """If not, it makes sense only as a step of a procedure that is running."""
    laborious: ClassVar[bool] = False
    """It ends a walk, a journey or manual work, which a person in a seat does no faster than simulated staff."""
    about: ClassVar[type[Work]] = Work
    """What kind of thing its `work` must be."""
    outlives: ClassVar[bool] = False
    """It may be about a train that has left the layout."""

    centre: Role | None = None
    """The control centre that does it, or that is spoken to."""

    def amounts_to(self) -> "tuple[Act, ...]":
        """What it is judged as: itself, and whatever it leaves to the equipment to do later."""
        return (self,)


class TrainAct(Act, frozen=True, kw_only=True):
    train: TrainNumber


class WorkAct(Act, frozen=True, kw_only=True):
    work: WorkId


class SiteAct(Act, frozen=True, kw_only=True):
    """About one train, place or piece of work."""

    train: TrainNumber | None = None
    points: PointsId | None = None
    section: SectionId | None = None
    at: Spot | None = None
    road: RoadId | None = None
    marker: MarkerId | None = None
    station: StationId | None = None
    work: WorkId | None = None

    def __post_init__(self) -> None:
        one_site(self, "train", *PLACES, "work")


class PlaceAct(Act, frozen=True, kw_only=True):
    points: PointsId | None = None
    section: SectionId | None = None
    at: Spot | None = None
    road: RoadId | None = None
    marker: MarkerId | None = None
    station: StationId | None = None

    def __post_init__(self) -> None:
        one_site(self, *PLACES)


class Message(Act, frozen=True, kw_only=True):
    """A safety message. It includes its dialogue, of which its flags can leave parts out."""

    unprompted = False
    to_role: ClassVar[Role] = centre_in("centre")
    says: ClassVar[str]
    """Its gist in Danish, with fields in braces. `{site}` is whatever it is about."""
    reply: ClassVar[str | None] = None
    """What the receiver says, where the message asks something and is not just read back."""
    urgent: ClassVar[bool] = False
    """An emergency message is said twice, and is neither introduced nor read back."""

    identify: bool = True
    read_back: bool = True
    misread: bool = False
    """Its read-back is wrong, and the sender confirms it all the same."""
    break_off: bool = False
    """It is abandoned before it is confirmed, and so has no force (ORS CS.11)."""


class BetweenCentres(Message, frozen=True, kw_only=True):
    to_role = centre_in("neighbour")
    unprompted = True

    neighbour: Role | None = None
    plain: bool = True
    """It is free of slang and dialect, and its numbers are said digit by digit."""


class TrainMessage(Message, frozen=True, kw_only=True):
    train: TrainNumber


class WorkMessage(Message, frozen=True, kw_only=True):
    work: WorkId


class SiteMessage(Message, frozen=True, kw_only=True):
    train: TrainNumber | None = None
    points: PointsId | None = None
    section: SectionId | None = None
    at: Spot | None = None
    road: RoadId | None = None
    marker: MarkerId | None = None
    station: StationId | None = None
    work: WorkId | None = None

    def __post_init__(self) -> None:
        one_site(self, "train", *PLACES, "work")


class PlaceMessage(Message, frozen=True, kw_only=True):
    points: PointsId | None = None
    section: SectionId | None = None
    at: Spot | None = None
    road: RoadId | None = None
    marker: MarkerId | None = None
    station: StationId | None = None

    def __post_init__(self) -> None:
        one_site(self, *PLACES)


def one_site(record: Struct, *keys: str) -> None:
    if sum(getattr(record, key) is not None for key in keys) != 1:
        raise ValueError(f"say where with exactly one of {', '.join(keys)}")
