"""Screens and journals get every text in both languages, so that a reader can change language at any time."""

from collections.abc import Callable
from typing import Any

from msgspec.structs import replace

from togvej.formats.scenario_spec import Text
from togvej.layout.layout import Layout
from togvej.operations.acts.base import Act, Message
from togvej.operations.judge import Objection
from togvej.operations.radio.dialogue import Utterance
from togvej.operations.radio.phrasebook import Phrasebook
from togvej.operations.terms import Subject
from togvej.reasons import Reason
from togvej.report.page.debrief import summary_of, title_of
from togvej.report.phrases import Phrases
from togvej.report.words.glossaries import spoken_in
from togvej.simulation.faults.kinds.base import Fault
from togvej.simulation.results import Command

Pair = tuple[str, str]
"""English, and Danish."""
Data = dict[str, Any]

ONE_AT_A_TIME: Pair = (
    "Messages are exchanged one at a time. End the call that is under way first.",
    "Meldinger udveksles én ad gangen. Afslut først det opkald, der er i gang.",
)
BEYOND_THE_BORDER: Pair = (
    "The way is not free beyond the border. Ask the other centre.",
    "Vejen er ikke fri på den anden side af grænsen. Spørg det andet center.",
)

_ENGLISH, _DANISH = Phrases("en"), Phrases("da")


def both(word: Callable[[Phrases], str]) -> Pair:
    return word(_ENGLISH), word(_DANISH)


def written(text: Text | str) -> Pair:
    return (text, text) if isinstance(text, str) else (text.en, text.da)


def term(what: str | Act | Fault | type[Act] | type[Fault]) -> Pair:
    return both(lambda words: words.term(what))


def details(what: Act | Fault) -> Pair:
    """Where there are two centres, a message to one of them says which."""
    to = what.centre if isinstance(what, Message) and what.centre is not what.role else None
    return both(lambda words: " ".join(filter(None, (words.details(what), to and f"→ {words.term(to)}"))))


def sentence(reason: Reason) -> Pair:
    return both(lambda words: words.sentence(reason))


def summary(citation: str) -> Pair:
    return both(lambda words: summary_of(citation, words))


def title(procedure: str) -> Pair:
    return both(lambda words: title_of(procedure, words))


def about(subject: Subject, layout: Layout) -> Pair:
    return both(lambda words: words.subject(subject, layout))


def charges(objections: tuple[Objection, ...]) -> list[Data]:
    return [{"clause": o.clause, "why": sentence(o.reason), "duty": summary(o.clause)} for o in objections]


def spoken(dialogue: tuple[Utterance, ...] | list[Utterance], book: Phrasebook) -> list[Data]:
    return [{"by": term(line.speaker), "text": line.text, "lang": spoken_in(line.speaker, book)} for line in dialogue]


def told(command: Command, book: Phrasebook, *, judged: bool) -> Data:
    """Unless it is `judged`, an act that broke a rule looks like any other."""
    act = command.act
    if isinstance(act, Message) and not judged:
        act = replace(act, misread=False)
    return {
        "time": command.time,
        "who": term(command.act.role),
        "text": term(command.act),
        "details": details(act),
        "outcome": "done" if command.outcome == "breach" and not judged else command.outcome,
        "why": command.rejection and sentence(command.rejection),
        "charges": charges(command.objections) if judged else [],
        "dialogue": spoken(command.dialogue, book),
    }
