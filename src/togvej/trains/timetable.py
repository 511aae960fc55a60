"""What trains are meant to do."""

from dataclasses import dataclass
from typing import Literal

from togvej.layout.graph import Fixed, Path, Platform, Station
from togvej.trains.stock import Stock


@dataclass(frozen=True, slots=True)
class Call(Fixed):
    station: Station
    arrive: float | None = None
    """The published time, for punctuality. Nothing waits for it."""
    depart: float | None = None
    dwell: float = 0
    stops: bool = True
    """False for a passing time."""
    platform: Platform | None = None
    shares: bool = False
    """The train is planned to draw up behind another at the platform, in CM (ORS Def.347)."""
    couples: str | None = None
    """The standing train that it joins here, at its last call."""
    splits: str | None = None
    """The train that its rear part becomes here."""


@dataclass(frozen=True, slots=True)
class Trip(Fixed):
    """One train number. Its first and last calls are stops."""

    number: str
    calls: tuple[Call, ...]
    line: str | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Working(Fixed):
    """One physical train and the trips that it runs, one after another."""

    stock: Stock
    trips: tuple[Trip, ...]
    place: Path | None
    """The track under it when it appears, tail first. None for any suitable platform of its first call."""
    enters: float | None
    """None for a train that is there from the start."""
    leaves: bool
    split_off: bool = False
    """It appears only when another train is split."""
    unprepared: bool = False
    """Its driver must first make it safe and ready."""
    works_in: str | None = None
    """The possession, on its way, where it stays until the work is done."""
    extra: bool = False
    """It is not in the standing timetable."""
    test: Literal["run", "atc"] | None = None
    """It is a test run: of ATC, or of anything else."""
    test_level: int | None = None
