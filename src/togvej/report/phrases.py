"""Acts, faults, numbers and dates in one language, and in the words of the book in force."""

import datetime
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache

import msgspec

from togvej.layout.layout import Layout
from togvej.layout.spec import Position
from togvej.operations.acts.base import OF_THE_CENTRES, Act
from togvej.operations.sites import naming
from togvej.operations.terms import Subject
from togvej.reasons import Reason
from togvej.report.wording import Language, say
from togvej.report.words.acts import ACT_WORDS
from togvej.report.words.faults import FAULT_WORDS
from togvej.report.words.fields import FIELD_WORDS, FLAG_WORDS, ZONE_WORDS
from togvej.report.words.glossaries import Glossary, reworded
from togvej.report.words.page import PHRASES
from togvej.report.words.terms import ENUM_WORDS, PLAIN_WORDS
from togvej.simulation.faults.kinds.base import Fault
from togvej.simulation.results import Omission
from togvej.units import clock, figure

_MONTHS = (
    "January February March April May June July August September October November December",
    "januar februar marts april maj juni juli august september oktober november december",
)
_DAYS = (
    "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    "mandag tirsdag onsdag torsdag fredag lørdag søndag",
)


_FIRST = ("train", "work", "from", "to", "what", "points", "section", "at")
_LAST = ("identify", "read_back", "lasts")


@cache
def _fields(record: type[msgspec.Struct]) -> list[msgspec.structs.FieldInfo]:
    """In the order in which they are told."""
    rank = {name: place for place, name in enumerate(_FIRST, -len(_FIRST))} | dict.fromkeys(_LAST, 1)
    told = (key for key in msgspec.structs.fields(record) if key.name not in OF_THE_CENTRES)
    return sorted(told, key=lambda key: rank.get(key.encode_name, 0))


@dataclass(frozen=True)
class Phrases:
    language: Language
    glossary: Glossary = field(default_factory=dict)

    @property
    def _danish(self) -> bool:
        return self.language == "da"

    def _pick(self, pair: tuple[str, str]) -> str:
        return self.glossary.get(pair[0], pair)[self._danish]

    def __call__(self, key: str, n: int | None = None, **facts: object) -> str:
        forms = self._pick(PHRASES[key]).split("|")
        return forms[0 if n == 1 else -1].format(n=self.number(n or 0), **facts)

    def term(self, what: str | Act | Fault | type[Act] | type[Fault]) -> str:
        """A name from the engine. One that a later rulebook adds is shown as it is written until it has words."""
        if isinstance(what, str):
            name, table = what, ENUM_WORDS.get(type(what), PLAIN_WORDS)
        else:
            kind = what if isinstance(what, type) else type(what)
            name, table = what.name, FAULT_WORDS if issubclass(kind, Fault) else ACT_WORDS
        return self._pick(table[name]) if name in table else name.replace("_", " ")

    def zone(self, name: str) -> str:
        return self._pick((name, name))

    def sentence(self, reason: Reason) -> str:
        if act := ACT_WORDS.get(reason.facts.get("act", "")):
            reason = Reason(reason.why, {**reason.facts, "act": self._field("text", act[self._danish])})
        text, english = (f"{t[0].upper()}{t[1:]}." for t in (say(reason, self.language), say(reason, "en")))
        own = reworded(self.glossary, english)
        return own[self._danish] if own else text

    def undone(self, omission: Omission) -> str:
        return self(
            "unanswered" if omission.unanswered else "undone", due=clock(omission.due), time=clock(omission.time)
        )

    def subject(self, subject: Subject, layout: Layout) -> str:
        return "".join(self._field(name, value) for name, value in naming(subject, layout).items())

    def details(self, what: Act | Fault) -> str:
        """The fields that say something."""
        parts = []
        for key in _fields(type(what)):
            name, value = key.encode_name, getattr(what, key.name)
            if isinstance(value, bool) and (name, value) in FLAG_WORDS:
                parts.append(FLAG_WORDS[name, value][self._danish])
            elif value is not False and (value != key.default or name in ("level", "how")):
                parts.append(self._field(name, value))
        return ", ".join(parts)

    def _field(self, name: str, value: object) -> str:
        if name == "zone" and value in ZONE_WORDS:
            return ZONE_WORDS[str(value)][self._danish]
        if isinstance(value, Position):
            value = f"{value.track}+{value.metres:.0f}"
        elif isinstance(value, float):
            value = figure(value).replace(".", "," if self._danish else ".")
        elif name == "of":
            value = PLAIN_WORDS[str(value)][self._danish]
        elif isinstance(value, StrEnum) or (
            isinstance(value, str) and name in ("position", "part", "outcome", "setting", "how")
        ):
            value = self.term(value)
        return self._pick(FIELD_WORDS[name]).format(value) if name in FIELD_WORDS else f"{self.term(name)} {value}"

    def number(self, value: float, decimals: int = 0) -> str:
        text = f"{value:,.{decimals}f}"
        return text.translate(str.maketrans(",.", ".,")) if self._danish else text

    def percent(self, share: float | None) -> str:
        """Rounded down, so that 100 means all."""
        if share is None:
            return "–"
        return self.number(int(share * 1000 + 1e-9) / 10, 0 if share in (0, 1) else 1) + "\xa0" * self._danish + "%"

    def date(self, day: datetime.date) -> str:
        weekday, month = _DAYS[self._danish].split()[day.weekday()], _MONTHS[self._danish].split()[day.month - 1]
        return f"{weekday} {day.day}{'.' * self._danish} {month} {day.year}"
