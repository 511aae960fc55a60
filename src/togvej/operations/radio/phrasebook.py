"""How a book has safety messages spoken: the turns of a dialogue, who is called what, and any set wording."""

from __future__ import annotations

import datetime
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, NamedTuple

from togvej.layout.graph import Section, Spot
from togvej.layout.layout import Layout
from togvej.operations.acts.base import Message
from togvej.operations.terms import Concern, Finding, Role
from togvej.operations.works import Work


class Move(Enum):
    CALL = auto()
    READY = auto()
    FORM = auto()
    DICTATE = auto()
    SAY_AGAIN = auto()
    REPEAT = auto()
    READ_BACK = auto()
    WRONG = auto()
    CORRECT = auto()
    BREAK_OFF = auto()
    ALARM = auto()
    ALARM_AGAIN = auto()


class Turn(NamedTuple):
    by_sender: bool
    words: str
    clause: str


class Circumstances(NamedTuple):
    """What a speaker knows, beyond the fields of the message."""

    phrasebook: Phrasebook
    layout: Layout
    date: datetime.date
    names: dict[Role, str]
    train_at: Spot | None
    area: tuple[Section, ...]
    news: tuple[Concern | Finding, ...]
    now: float = 0
    work: Work | None = None
    goal: Spot | None = None
    """Where the train's shunting movement ends."""


Wording = str | Callable[[Any, dict[str, str], Circumstances], str]
"""A template, or what words a message from its spoken fields."""


class Tongue(NamedTuple):
    """Another language than Danish, which one role speaks whatever it is spoken to in."""

    turns: dict[Move, str]
    wordings: dict[type[Message], str]
    words: dict[str, str]
    """By the Danish, for what goes into a message's blanks."""


@dataclass(frozen=True, kw_only=True)
class Phrasebook:
    turns: dict[Move, Turn]
    answering: str
    """The clause that bids anyone answer a call."""
    one_at_a_time: str | None = None
    """The clause, if any, against starting a second message during the first."""
    centre: str
    """The signaller's call sign."""
    titles: dict[Role, str]
    marker: str
    """The word for one."""
    wordings: dict[type[Message], Wording]
    """In place of a message's own."""
    forms: dict[type[Message], str] = field(default_factory=dict)
    """By name, the messages that are taken down on a form and given an authorisation number."""
    for_the_number: dict[Move, Turn] = field(default_factory=dict)
    tongues: dict[Role, Tongue] = field(default_factory=dict)
    stations: dict[Role, str] = field(default_factory=dict)
    """Where each centre reports trains in."""
