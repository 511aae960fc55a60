"""The truth about one train on the layout."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from togvej.layout.graph import Junction, Path, Restriction, Spot
from togvej.layout.spec import Lie
from togvej.trains.motion import Profile
from togvej.trains.stock import Stock
from togvej.trains.way import Way


class Mode(StrEnum):
    AM = "AM"
    """Driven automatically, fully supervised (ORS Def.2)."""
    SM = "SM"
    """Driven by the driver, fully supervised (ORS Def.5)."""
    RM = "RM"
    """On sight; only the mode's top speed is supervised (ORS Def.11)."""
    CM = "CM"
    """Drawing up to a standing train; only the mode's top speed is supervised (ORS Def.347)."""
    ICI = "ICI"
    """From marker to marker by the lamps in the cab, with nothing supervised (ORS Def.194)."""
    SIGHT = "SIGHT"
    """An ICI vehicle that runs on a written order, or one without CBTC that is shunted."""

    SIGNALS = "SIGNALS"
    """By main signals, under ATP unless that is cut out."""
    FS = "FS"
    """On a movement authority in the cab, under ETCS level 2."""
    STREET = "STREET"
    """On sight, as the track demands. ATP supervises the line speed alone."""
    PASSAGE = "PASSAGE"
    """Past a signal at Stop, with leave."""

    @property
    def on_sight(self) -> bool:
        """On any kind of track."""
        return self in (Mode.RM, Mode.SIGHT, Mode.PASSAGE)

    @property
    def supervised(self) -> bool:
        """ORS Def.397."""
        return self in (Mode.AM, Mode.SM)


class Leave(NamedTuple):
    """What a written order tells a train, beyond how far it may go."""

    lies: dict[Junction, Lie]
    speed: float | None = None
    trail: Junction | None = None


@dataclass(slots=True, eq=False, repr=False)
class Train:
    number: str
    stock: Stock
    way: Way
    profile: Profile
    authority: float
    """How far it may run, by its odometer."""
    mode: Mode = Mode.SM
    reports: bool = True
    """Whether the signalling hears its position. If not, it is known only by the sections that it occupies."""
    leave: Leave | None = None
    pantographs_up: bool = True
    told: dict[str, Restriction] = field(default_factory=dict)
    """The speed restrictions that its driver has been told of by word of mouth."""

    def __repr__(self) -> str:
        return self.number

    @property
    def signalled(self) -> bool:
        """Whether the signalling can give it leave to run."""
        return self.reports or self.mode is Mode.ICI

    def front(self, now: float) -> float:
        return self.profile.state(now)[0]

    def body(self, now: float) -> Path:
        front = self.profile.state(now)[0]
        return self.way.path(front - self.stock.length, front)

    def head(self, now: float, *, reverse: bool = False) -> Spot:
        """Where its front is or, with `reverse`, would be once the driver had changed ends."""
        return self.body(now)[0].first.turned() if reverse else self.way.spot(self.front(now))

    def resting_body(self) -> Path:
        """The track under it when its present motion has ended."""
        return self.way.path(self.profile.end - self.stock.length, self.profile.end)

    def stands(self, now: float) -> bool:
        return now >= self.profile.end_time
