"""What a journal's entries hold. This is journal format 1: fields may be added, with defaults, and none renamed."""

from datetime import datetime
from itertools import takewhile
from typing import Any, Literal, NamedTuple

import msgspec
from msgspec import Struct

from togvej.exercise.commands import Command, Finish, Seat
from togvej.exercise.goals import Owners
from togvej.exercise.words import Data, Pair
from togvej.formats.sources import Sources
from togvej.journal.store import Entry, Journal, JournalError


class _Holder(Struct):
    role: str
    train: str | None
    person: str | None


class _Moment(Struct):
    """What a debrief reckons with. The rest of a moment is only shown."""

    time: float
    kind: str
    by: _Holder | None = None
    answered_by: _Holder | None = None
    waited: float | None = None
    goal: int | None = None

    def __post_init__(self) -> None:
        if (self.answered_by and self.waited is None) or (self.kind == "goal" and self.goal is None):
            raise ValueError("a moment is incomplete")


class Header(Struct, frozen=True, kw_only=True):
    engine: str
    created: str
    title: Pair
    briefing: Pair = ("", "")
    goals: tuple[Pair, ...] = ()
    goal_owners: tuple[Owners, ...] = ()
    """For each goal. In a journal without them, every goal is everyone's."""
    date: str
    opens: float
    mode: Literal["guard", "exam"]
    focus: str | None = None
    played: tuple[Data, ...] = ()
    """Roles that a scenario's own events play."""
    lineage: str = ""
    """What an exercise shares with its branches, so that the same links lead to them."""
    solo: bool = False
    label: str = ""
    branched_at: float | None = None
    replayable: bool = True
    """False for a run that nobody played, whose timetable may have come from a feed."""


class Given(Struct, frozen=True):
    """A command, stored before it is carried out."""

    time: float
    command: Command
    by: int | None = None
    """A seat, or None for the instructor."""
    id: str | None = None


class Frame(Struct, frozen=True, array_like=True):
    time: float
    set: Data
    unset: list[str] | None
    """None if `set` is the whole picture."""


class Batch(Struct, frozen=True):
    """All that has happened since the batch before."""

    time: float
    events: msgspec.Raw
    frames: list[Frame]
    moments: list[Data]


_KINDS: dict[type, str] = {Header: "header", Sources: "sources", dict: "diagram", Given: "command", Batch: "events"}
_TYPES = {kind: record for record, kind in _KINDS.items()}


def as_entries(*records: Header | Sources | Data | Given | Batch) -> list[Entry]:
    return [Entry(_KINDS[type(record)], msgspec.json.encode(record)) for record in records]


class Contents(NamedTuple):
    header: Header
    sources: Sources
    diagram: Data
    course: list[Given | Batch]

    @property
    def commands(self) -> list[Given]:
        return [record for record in self.course if isinstance(record, Given)]

    @property
    def played(self) -> list[Given]:
        """Without the end, and the links that were revoked after it."""
        return list(takewhile(lambda given: not isinstance(given.command, Finish), self.commands))

    @property
    def batches(self) -> list[Batch]:
        return [record for record in self.course if isinstance(record, Batch)]

    @property
    def seats(self) -> dict[int, Seat]:
        return {given.command.id: given.command for given in self.commands if isinstance(given.command, Seat)}

    @property
    def finished(self) -> bool:
        return any(isinstance(given.command, Finish) for given in self.commands)

    @property
    def time(self) -> float:
        return max((record.time for record in self.course), default=self.header.opens)


def contents_of(journal: Journal) -> Contents:
    entries = journal.read()
    if [entry.kind for entry in entries[:3]] != ["header", "sources", "diagram"]:
        raise JournalError(journal.path, "is damaged: it does not start with its header, sources and diagram")
    records: list[Any] = []
    for number, (kind, body) in enumerate(entries, 1):
        try:
            records.append(msgspec.json.decode(body, type=_TYPES[kind]))
            _check(records[-1], number)
        except (KeyError, ValueError, RecursionError, msgspec.DecodeError) as error:
            raise JournalError(journal.path, f"entry {number} cannot be understood: {error}") from None
    return Contents(records[0], records[1], records[2], records[3:])


def _check(record: object, number: int) -> None:
    """A sound chain shows that no entry has changed, but not that togvej wrote it."""
    if isinstance(record, Batch):
        msgspec.convert(record.moments, list[_Moment])
    elif number > 3 and not isinstance(record, Given):
        raise ValueError("it belongs at the start")
    elif isinstance(record, Header):
        msgspec.convert(record.played, list[_Holder])
        datetime.fromisoformat(record.created)
        if len(record.goal_owners) not in (0, len(record.goals)):
            raise ValueError("the goals and their owners differ in number")
