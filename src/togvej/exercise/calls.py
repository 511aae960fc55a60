"""A safety message to or from a person, turn by turn. It has no force until its sender has confirmed the read-back."""

from dataclasses import dataclass, field
from typing import Literal

from msgspec.structs import replace

from togvej.operations.acts.base import Message
from togvej.operations.radio.danish import content
from togvej.operations.radio.dialogue import Channel, Utterance, spoken
from togvej.operations.radio.phrasebook import Circumstances, Move
from togvej.operations.terms import Role

Stage = Literal["ringing", "dictated", "read_back", "confirmed", "broken_off"]

_OPEN_TO: dict[tuple[Stage, bool], tuple[str, ...]] = {
    ("ringing", False): ("ready",),
    ("ringing", True): ("break_off",),
    ("dictated", False): ("read_back", "say_again", "break_off"),
    ("dictated", True): ("break_off",),
    ("read_back", False): ("break_off",),
    ("read_back", True): ("correct", "wrong", "break_off"),
}
"""What may be said, by stage and by whether it is the sender who speaks."""


@dataclass
class Call:
    id: int
    message: Message
    known: Circumstances
    """To its sender."""
    known_to_receiver: Circumstances
    channel: Channel
    since: float
    heard: Message
    """What its receiver has made of it."""
    ring: int | None = None
    """The serial of a simulated sender's ring."""
    stage: Stage = "ringing"
    numbering: bool = False
    """A written order's content has been confirmed, and its authorisation number is being given."""
    misread: bool = False
    waited: float | None = None
    asked: float = field(init=False)
    """When its sender last spoke."""
    transcript: list[Utterance] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.asked = self.since
        self._say(Move.CALL)

    @property
    def train(self) -> str | None:
        return getattr(self.message, "train", None)

    @property
    def speaker(self) -> Role:
        """Whose turn it is."""
        return self.message.role if self.stage == "read_back" else self.message.to_role

    @property
    def is_over(self) -> bool:
        return self.stage in ("confirmed", "broken_off")

    @property
    def is_under_way(self) -> bool:
        return self.stage in ("dictated", "read_back")

    @property
    def awaits_receiver(self) -> bool:
        return self.stage in ("ringing", "dictated")

    @property
    def was_heard_right(self) -> bool:
        if self.numbering:
            return getattr(self.heard, "number", None) == getattr(self.message, "number", None)
        return content(self.heard, self.known) == content(self.message, self.known)

    @property
    def is_taken_down(self) -> bool:
        return type(self.message) in self.known.phrasebook.forms

    def open_to(self, role: Role) -> tuple[str, ...]:
        return _OPEN_TO.get((self.stage, role is self.message.role), ())

    def ready(self, now: float) -> None:
        self.waited, self.stage = now - self.since, "dictated"
        self._say(Move.READY, *([Move.FORM] if self.is_taken_down else []), Move.DICTATE)

    def say_again(self) -> None:
        self._say(Move.SAY_AGAIN, Move.REPEAT)

    def read_back(self, heard: Message) -> None:
        self.heard, self.stage = heard, "read_back"
        self._say(Move.READ_BACK)

    def wrong(self) -> None:
        self.stage = "dictated"
        self._say(Move.WRONG)

    def correct(self) -> None:
        self.misread |= not self.was_heard_right
        self._say(Move.CORRECT)
        if self.is_taken_down and not self.numbering:
            self.numbering, self.stage = True, "dictated"
            self._say(Move.DICTATE)
        else:
            self.stage = "confirmed"

    def break_off(self, by: Role) -> None:
        """Either party may (ORS CS.93)."""
        self.stage = "broken_off"
        self._say(Move.BREAK_OFF)
        self.transcript[-1] = replace(self.transcript[-1], speaker=by)

    def _say(self, *moves: Move) -> None:
        for move in moves:
            answers = move is Move.READ_BACK and self.message.reply
            known = self.known_to_receiver if answers else self.known
            self.transcript.append(spoken(move, self.message, known, self.heard, numbering=self.numbering))
