"""The spoken form of a safety message (ORS CS.30 to CS.44). Prescribed phrases stay in Danish in every language."""

from enum import Enum, auto
from typing import Literal, NamedTuple

from msgspec import Struct

from togvej.operations.acts.base import Message
from togvej.operations.acts.signaller import OrderProceed, WrittenOrder
from togvej.operations.danish import Circumstances, call_sign, content, spelled
from togvej.operations.terms import Role

Channel = Literal["radio", "phone"]


class Utterance(Struct, frozen=True):
    speaker: Role
    text: str
    clause: str


class Part(Enum):
    IDENTIFICATION = auto()
    CONTENT = auto()
    REPETITION = auto()
    """Only when the receiver did not catch it."""
    READ_BACK = auto()
    CORRECTION = auto()
    """Only when the first read-back was wrong."""
    FORM = auto()
    """Only for a written order."""
    NUMBER_READ_BACK = auto()


class Turn(NamedTuple):
    part: Part
    by_sender: bool
    words: str
    clause: str


SAFETY_MESSAGE = (
    Turn(Part.IDENTIFICATION, True, "{receiver}, her {sender}. Dette er en sikkerhedsmelding. Skifter", "ORS CS.32"),
    Turn(Part.IDENTIFICATION, False, "Her {receiver}. Klar. Skifter", "ORS CS.151"),
    Turn(Part.FORM, True, "Forbered skriftlig ordre {form}. Skifter", "ORS CS.102"),
    Turn(Part.CONTENT, True, "{content}. Skifter", "ORS CS.38"),
    Turn(Part.REPETITION, False, "Gentag. Skifter", "ORS CS.99"),
    Turn(Part.REPETITION, True, "Jeg gentager. {content}. Skifter", "ORS CS.100"),
    Turn(Part.CORRECTION, False, "{misheard}. Her {receiver}. Skifter", "ORS CS.39"),
    Turn(Part.CORRECTION, True, "Forkert. Jeg gentager. {content}. Skifter", "ORS CS.96"),
    Turn(Part.READ_BACK, False, "{reply}. Her {receiver}. Skifter", "ORS CS.39"),
    Turn(Part.READ_BACK, True, "Korrekt", "ORS CS.40"),
    Turn(Part.FORM, True, "Autorisationsnummer {number}. Skifter", "ORS CS.22"),
    Turn(Part.NUMBER_READ_BACK, False, "Autorisationsnummer {number}. Skifter", "ORS CS.39"),
    Turn(Part.NUMBER_READ_BACK, True, "Korrekt", "ORS CS.40"),
)

BROKEN_OFF = (*SAFETY_MESSAGE[:4], Turn(Part.CONTENT, True, "Afbryd", "ORS CS.93"))

EMERGENCY_MESSAGE = (
    Turn(Part.CONTENT, True, "{content}", "ORS CS.14"),
    Turn(Part.CONTENT, True, "Jeg gentager. {content}", "ORS CS.16"),
)


def dialogue(
    message: Message, known: Circumstances, misheard: Message | None = None, *, missed: bool = False
) -> tuple[Utterance, ...]:
    parts = {
        Part.IDENTIFICATION: message.identify,
        Part.CONTENT: True,
        Part.REPETITION: missed,
        Part.READ_BACK: message.read_back,
        Part.CORRECTION: message.read_back and misheard is not None and not message.misread,
        Part.FORM: isinstance(message, WrittenOrder),
        Part.NUMBER_READ_BACK: isinstance(message, WrittenOrder) and message.read_back,
    }
    words = {
        "sender": call_sign(message.role, message, known),
        "receiver": call_sign(message.to_role, message, known),
        "content": content(message, known),
        "reply": content(misheard if misheard and message.misread else message, known, message.reply),
        "misheard": content(misheard, known) if misheard else "",
        "form": "Fortsæt" if isinstance(message, OrderProceed) else "Bliv holdende",
        "number": spelled(str(getattr(message, "number", ""))),
    }
    turns = EMERGENCY_MESSAGE if message.urgent else BROKEN_OFF if message.break_off else SAFETY_MESSAGE
    return tuple(
        Utterance(message.role if turn.by_sender else message.to_role, _sentence(turn, words), turn.clause)
        for turn in turns
        if parts[turn.part]
    )


def _sentence(turn: Turn, words: dict[str, str]) -> str:
    text = turn.words.format_map(words)
    return f"{text[0].upper()}{text[1:]}."
