"""A campaign as its author writes it, and as the data that a worker gets."""

from typing import Annotated, Any, Literal

from msgspec import Meta, Struct, field

from togvej.explore.faults import EQUIPMENT
from togvej.formats.scenario_spec import Chance, Citation, ErrorsSpec, Time, several
from togvej.formats.sources import Sources
from togvej.limits import MAX_RUNS
from togvej.operations.acts.base import StationId, TrainNumber

BASE = "base"
MAX_SEED = 10**12

Names = str | tuple[str, ...]


class FaultsSpec(Struct, frozen=True):
    """How often some kinds of fault strike, and where and when. With no rate given, one does in each run."""

    fault: Names
    count: Annotated[int, Meta(ge=0, le=1000)] | None = None
    per_hour: Annotated[float, Meta(ge=0, le=1000)] | None = None
    chance: Chance | None = None
    from_: Time | None = field(name="from", default=None)
    until: Time | None = None
    stations: tuple[StationId, ...] = ()
    trains: tuple[TrainNumber, ...] = ()
    places: tuple[Annotated[str, Meta(extra={"names": "place"})], ...] = ()
    options: Any = field(name="with", default=None)

    def __post_init__(self) -> None:
        if sum(rate is not None for rate in (self.count, self.per_hour, self.chance)) > 1:
            raise ValueError("give only one of count, per_hour and chance")
        if self.from_ is not None and self.until is not None and self.until <= self.from_:
            raise ValueError("until must be after from; after midnight write 24:30")
        if not self.kinds:
            raise ValueError("fault names no kind of fault")

    @property
    def kinds(self) -> tuple[str, ...]:
        return tuple(name.lower() for name in several(self.fault))


class DelaysSpec(Struct, frozen=True):
    chance: Chance
    mean: Annotated[float, Meta(ge=1, le=3600, extra={"reads": "duration"})]
    stations: tuple[StationId, ...] = ()
    trains: tuple[TrainNumber, ...] = ()


class VariantSpec(Struct, frozen=True):
    name: str
    note: str = ""
    scenario: str | None = None
    layout: str | None = None
    without: Citation | tuple[Citation, ...] = ()
    rules: Names = ()
    mode: Literal["guard", "exam"] | None = None
    long_orders: bool | None = None
    errors: ErrorsSpec | None = None
    faults: tuple[FaultsSpec, ...] = ()


class CampaignSpec(Struct, frozen=True):
    format: Literal[1]
    title: str
    scenario: str
    note: str = ""
    runs: Annotated[int, Meta(ge=1, le=MAX_RUNS)] = 100
    first_seed: Annotated[int, Meta(ge=0, le=MAX_SEED)] = 1
    faults: tuple[FaultsSpec, ...] = ()
    delays: tuple[DelaysSpec, ...] = ()
    errors: ErrorsSpec | None = None
    variants: tuple[VariantSpec, ...] = ()


# Assumed, and far above any real railway's, so that a few hundred runs show something.
DEFAULT_FAULTS = (FaultsSpec(EQUIPMENT),)
DEFAULT_DELAYS = (DelaysSpec(chance=0.05, mean=60),)
DEFAULT_ERRORS = ErrorsSpec(mishear=0.05, miss_message=0.05, overrun=0.01, wrong_position=0.05)


class Variant(Struct, frozen=True):
    name: str
    sources: Sources
    faults: tuple[FaultsSpec, ...]


class Design(Struct, frozen=True):
    """All that a run depends on, besides its seed and the program. It names no file."""

    variants: tuple[Variant, ...]
    """The base first."""
    delays: tuple[DelaysSpec, ...]
