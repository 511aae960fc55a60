"""The dialogue of a safety message. Prescribed phrases stay in Danish in every language."""

from typing import Literal

from msgspec import Struct

from togvej.operations.acts.base import Message
from togvej.operations.radio.danish import call_sign, content, spelled
from togvej.operations.radio.phrasebook import Circumstances, Move
from togvej.operations.terms import Role

Channel = Literal["radio", "phone"]


class Utterance(Struct, frozen=True):
    speaker: Role
    text: str
    clause: str


def spoken(move: Move, message: Message, known: Circumstances, heard: Message, *, numbering: bool = False) -> Utterance:
    """With `numbering`, the turn is about a written order's authorisation number, and not about its content."""
    book = known.phrasebook
    turn = (book.turns | book.for_the_number if numbering else book.turns)[move]
    speaker = message.role if turn.by_sender else message.to_role
    tongue = book.tongues.get(speaker)
    text = (tongue.turns[move] if tongue else turn.words).format(
        sender=call_sign(message.role, message, known, tongue),
        receiver=call_sign(message.to_role, message, known, tongue),
        content=_number(message) if numbering else content(message, known, tongue=tongue),
        heard=_number(heard) if numbering else content(heard, known, message.reply, tongue),
        form=book.forms.get(type(message)),
    )
    return Utterance(speaker, f"{text[0].upper()}{text[1:]}.", turn.clause)


def dialogue(
    message: Message, known: Circumstances, misheard: Message | None = None, *, missed: bool = False
) -> tuple[Utterance, ...]:
    """The whole of a message that nobody takes turn by turn."""

    def say(*moves: Move, heard: Message = message, numbering: bool = False) -> list[Utterance]:
        return [spoken(move, message, known, heard, numbering=numbering) for move in moves]

    if message.urgent:
        return tuple(say(Move.ALARM, Move.ALARM_AGAIN))
    written = type(message) in known.phrasebook.forms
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
