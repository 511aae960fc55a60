"""The spoken form of a safety message (ORS CS.30 to CS.44). Prescribed phrases stay in Danish in every language."""

from collections.abc import Iterator
from contextlib import suppress
from enum import Enum, auto
from typing import Literal, NamedTuple

from msgspec import Struct, structs

from togvej.layout.layout import Layout
from togvej.layout.spec import Position
from togvej.operations import speech
from togvej.operations.acts.base import Message
from togvej.operations.acts.signaller import OrderProceed, WrittenOrder
from togvej.operations.terms import Danger, Finding, Role
from togvej.units import figure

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
    Turn(Part.READ_BACK, False, "{content}. Her {receiver}. Skifter", "ORS CS.39"),
    Turn(Part.READ_BACK, True, "Korrekt", "ORS CS.40"),
    Turn(Part.FORM, True, "Autorisationsnummer {number}. Skifter", "ORS CS.22"),
    Turn(Part.NUMBER_READ_BACK, False, "Autorisationsnummer {number}", "ORS CS.39"),
)

BROKEN_OFF = (*SAFETY_MESSAGE[:4], Turn(Part.CONTENT, True, "Afbryd", "ORS CS.93"))

EMERGENCY_MESSAGE = (
    Turn(Part.CONTENT, True, "{content}", "ORS CS.14"),
    Turn(Part.CONTENT, True, "Jeg gentager. {content}", "ORS CS.16"),
)

_CALL_SIGNS = {
    Role.SIGNALLER: "Trafikkontrolcenter S-bane",
    Role.MAINTENANCE_COORDINATOR: "D&V-koordinatoren",
    Role.TECHNICIAN: "teknikeren",
    Role.COORDINATION_GROUP: "koordinationsgruppen",
    Role.TEST_MANAGER: "testsikkerhedslederen",
    Role.STAFF: "medarbejderen ved sporet",
    Role.DRIVER: "alle tog",
}

_WORDS: dict[object, str] = {
    Danger.PERSON: "en person i sporet",
    Danger.OBSTACLE: "en genstand i sporet",
    Danger.TRACK_DEFECT: "en sporfejl",
    Danger.TRAILED_POINTS: "en opskæring",
    Danger.IMPACT: "en påkørsel",
    Danger.DERAILMENT: "en afsporing",
    Danger.FIRE: "brand",
    Danger.OVERRUN: "passage af et endepunkt",
    Finding.CURED: "er i orden igen og anmoder om kørtilladelse",
    Finding.LIMITED: "kan fortsætte med nedsat hastighed og anmoder om kørtilladelse",
    Finding.CUT_OUT: "anmoder om at udkoble det mobile togkontrolanlæg",
    Finding.DEFECTIVE: "kan kun flyttes som defekt materiel",
    Finding.IMMOBILE: "kan ikke flyttes",
    ("position", "normal"): "til stamsporet",
    ("position", "reverse"): "til det afvigende spor",
    ("part", "horn"): "lydgiveren",
    ("part", "lights"): "slutsignalet",
    ("remove", False): "pålægges",
    ("remove", True): "fjernes",
    ("overran", True): " og har passeret endepunktet",
    ("needs_protection", True): " og anmoder om beskyttelse",
    ("clamped", True): ". Sporskiftet er pålagt låsebolt",
}


def dialogue(
    message: Message,
    layout: Layout,
    standing_at: Position | None = None,
    misheard: Message | None = None,
    *,
    missed: bool = False,
) -> tuple[Utterance, ...]:
    parts = {
        Part.IDENTIFICATION: message.identify,
        Part.CONTENT: True,
        Part.REPETITION: missed,
        Part.READ_BACK: message.read_back,
        Part.CORRECTION: message.read_back and misheard is not None,
        Part.FORM: isinstance(message, WrittenOrder),
        Part.NUMBER_READ_BACK: isinstance(message, WrittenOrder) and message.read_back,
    }
    words = {
        "sender": _call_sign(message.role, message),
        "receiver": _call_sign(message.to_role, message),
        "content": ". ".join(_content(message, layout, standing_at)),
        "misheard": ". ".join(_content(misheard, layout, standing_at)) if misheard else "",
        "form": "Fortsæt" if isinstance(message, OrderProceed) else "Bliv holdende",
        "number": _spelled(str(getattr(message, "number", ""))),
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


def _call_sign(role: Role, message: Message) -> str:
    number = getattr(message, "train", None)
    return f"tog {_spelled(number)}" if role is Role.DRIVER and number else _CALL_SIGNS[role]


def _content(message: Message, layout: Layout, standing_at: Position | None) -> Iterator[str]:
    """A written order is dictated in the order of its form (ORS CS.25)."""
    fields = {key: _spoken(key, value, layout) for key, value in structs.asdict(message).items()}
    sites = (("at", ""), ("points", "sporskifte "), ("section", "afsnit "), ("train", "tog "))
    site = next((noun + fields[key] for key, noun in sites if fields.get(key)), "")
    if isinstance(message, WrittenOrder) and standing_at:
        yield f"Ordren gælder fra {_spoken('at', standing_at, layout)}"
    yield message.says.format(site=site, **fields)
    if isinstance(message, OrderProceed):
        extras = (
            (message.via, f"Kørslen sker ad spor {fields['via']}"),
            (message.reverse, "Kørslen sker i modsat retning"),
            (message.speed, f"Højst {fields['speed']}"),
            (message.occupied, "Sporet er besat"),
            (message.no_tail_signal, "Toget foran mangler slutsignal"),
            (message.trail, f"Sporskifte {fields['trail']} skal driftsopskæres"),
        )
        yield from (text for stated, text in extras if stated)


def _spoken(key: str, value: object, layout: Layout) -> str:
    if isinstance(value, Position):
        km = layout.tracks[value.track].km_at(value.metres)
        if km is not None and km >= 0:
            return speech.km(f"{km:.1f}").lower()
        return f"spor {_spelled(value.track)}, {_spelled(str(round(value.metres)))} meter"
    if key == "speed" and isinstance(value, float | int):
        return speech.speed(figure(round(value))).lower()
    if isinstance(value, Danger | Finding):
        return _WORDS[value]
    if key == "to" and value not in layout.markers:
        if station := layout.stations.get(str(value)):
            return f"perronen i {station.name}"
        track, _, side = str(value).rpartition(".")
        if track in layout.tracks and side in ("start", "end"):
            return f"sporstopperen i spor {_spelled(track)}"
    return _WORDS.get((key, value)) or (_spelled(value) if isinstance(value, str) else "")


def _spelled(name: str) -> str:
    """A name with a sign that the phonetic alphabet lacks is said as it is written."""
    for say in (speech.number, speech.letters):
        with suppress(ValueError):
            return say(name).lower() if say is speech.number else say(name)
    return name
