"""The spoken form of a safety message (ORS CS.30 to CS.44). Prescribed phrases stay in Danish in every language."""

from enum import Enum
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


class Turn(NamedTuple):
    by_sender: bool
    words: str
    clause: str


class Move(Enum):
    CALL = Turn(True, "{receiver}, her {sender}. Dette er en sikkerhedsmelding. Skifter", "ORS CS.32")
    READY = Turn(False, "Her {receiver}. Klar. Skifter", "ORS CS.151")
    FORM = Turn(True, "Forbered skriftlig ordre {form}. Skifter", "ORS CS.102")
    DICTATE = Turn(True, "{content}. Skifter", "ORS CS.38")
    SAY_AGAIN = Turn(False, "Gentag. Skifter", "ORS CS.99")
    REPEAT = Turn(True, "Jeg gentager. {content}. Skifter", "ORS CS.100")
    READ_BACK = Turn(False, "{heard}. Her {receiver}. Skifter", "ORS CS.39")
    WRONG = Turn(True, "Forkert. Jeg gentager. {content}. Skifter", "ORS CS.96")
    CORRECT = Turn(True, "Korrekt", "ORS CS.40")
    BREAK_OFF = Turn(True, "Afbryd", "ORS CS.93")
    ALARM = Turn(True, "{content}", "ORS CS.14")
    ALARM_AGAIN = Turn(True, "Jeg gentager. {content}", "ORS CS.16")


_FOR_THE_NUMBER = {
    Move.DICTATE: Turn(True, "{content}. Skifter", "ORS CS.22"),
    Move.READ_BACK: Turn(False, "{heard}. Skifter", "ORS CS.39"),
}


def spoken(move: Move, message: Message, known: Circumstances, heard: Message, *, numbering: bool = False) -> Utterance:
    """With `numbering`, the turn is about a written order's authorisation number, and not about its content."""
    turn: Turn = _FOR_THE_NUMBER.get(move, move.value) if numbering else move.value
    text = turn.words.format(
        sender=call_sign(message.role, message, known),
        receiver=call_sign(message.to_role, message, known),
        content=_number(message) if numbering else content(message, known),
        heard=_number(heard) if numbering else content(heard, known, message.reply),
        form="Fortsæt" if isinstance(message, OrderProceed) else "Bliv holdende",
    )
    return Utterance(message.role if turn.by_sender else message.to_role, f"{text[0].upper()}{text[1:]}.", turn.clause)


def dialogue(
    message: Message, known: Circumstances, misheard: Message | None = None, *, missed: bool = False
) -> tuple[Utterance, ...]:
    """The whole of a message that nobody takes turn by turn."""

    def say(*moves: Move, heard: Message = message, numbering: bool = False) -> list[Utterance]:
        return [spoken(move, message, known, heard, numbering=numbering) for move in moves]

    if message.urgent:
        return tuple(say(Move.ALARM, Move.ALARM_AGAIN))
    written = isinstance(message, WrittenOrder)
    lines = say(*[Move.CALL, Move.READY] * message.identify, *[Move.FORM] * written, Move.DICTATE)
    if message.break_off:
        return (*lines, *say(Move.BREAK_OFF))
    if missed:
        lines += say(Move.SAY_AGAIN, Move.REPEAT)
    if message.read_back and misheard:
        lines += say(Move.READ_BACK, Move.CORRECT if message.misread else Move.WRONG, heard=misheard)
    if message.read_back and not (misheard and message.misread):
        lines += say(Move.READ_BACK, Move.CORRECT)
    if written:
        lines += say(Move.DICTATE, *[Move.READ_BACK, Move.CORRECT] * message.read_back, numbering=True)
    return tuple(lines)


def _number(order: Message) -> str:
    return f"Autorisationsnummer {spelled(str(getattr(order, 'number', '')))}"
