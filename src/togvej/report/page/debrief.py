"""The debrief: a card for each departure from the rules, and all that happened, in order."""

from collections import Counter
from collections.abc import Iterator
from typing import Literal, NamedTuple

from togvej.formats.catalogue import catalogue
from togvej.layout.layout import Layout
from togvej.operations.terms import CENTRE, Subject
from togvej.report.page.aftermath import Aftermath, Sequel, named_in
from togvej.report.page.findings import Finding
from togvej.report.phrases import Phrases
from togvej.simulation.results import CaseResult, Command, FaultEvent, Omission, Result

PART = 100
"""A longer timeline is folded into parts of this many entries."""


class Charge(NamedTuple):
    clause: str
    why: str
    duty: str
    """What should have been done."""


class Card(NamedTuple):
    kind: str
    """`breach`, `refused` or `omission`."""
    tag: str
    time: float
    record: Command | Omission
    subjects: tuple[Subject, ...]
    charges: list[Charge]
    sequel: Sequel


class Moment(NamedTuple):
    time: float
    kind: Literal["fault", "act", "opened", "closed", "omission", "hazard"]
    record: FaultEvent | Command | CaseResult | Omission | Finding
    tag: str = ""


class Debrief(NamedTuple):
    cards: list[Card]
    timeline: list[list[Moment]]
    """In parts."""


def debrief(layout: Layout, result: Result, found: list[Finding], words: Phrases) -> Debrief | None:
    if not (result.acts or result.faults or result.cases or result.omissions or result.log):
        return None
    cards = list(_cards(result, Aftermath(layout, result, found), words))
    moments = _timeline(result, found, {id(card.record): card.tag for card in cards})
    return Debrief(cards, [moments[start : start + PART] for start in range(0, len(moments), PART)])


def summary_of(citation: str, words: Phrases) -> str:
    """A scenario's own layer is in no book."""
    entry = catalogue().get(citation)
    return entry.summary[words.language] if entry else words("own_rule", clause=citation)


def title_of(procedure: str, words: Phrases) -> str:
    entry = catalogue().get(procedure)
    return entry.topic[words.language] if entry else summary_of(procedure, words)


def _time_of(record: Command | Omission) -> float:
    """An omission stands where the duty fell due: it may be noticed only when the run ends."""
    return record.due if isinstance(record, Omission) else record.time


def _cards(result: Result, aftermath: Aftermath, words: Phrases) -> Iterator[Card]:
    records: list[Command | Omission] = [act for act in result.acts if act.outcome in ("breach", "refused")]
    counts: Counter[str] = Counter()
    for record in sorted([*records, *result.omissions], key=_time_of):
        kind: str
        if isinstance(record, Omission):
            kind, about, named = "omission", [record.subject], []
            whys = [(record.clause, words.undone(record))]
        else:
            kind, about = record.outcome, list(record.subjects)
            named = [subject for objection in record.objections for subject in named_in(objection.reason)]
            whys = [(objection.clause, words.sentence(objection.reason)) for objection in record.objections]
        counts[kind] += 1
        yield Card(
            kind,
            words(f"{kind}_tag", counts[kind]),
            _time_of(record),
            record,
            tuple(subject for subject in about if subject != CENTRE),
            [Charge(clause, why, summary_of(clause, words)) for clause, why in whys],
            aftermath.after(_time_of(record), [*about, *named]),
        )


def _timeline(result: Result, found: list[Finding], tags: dict[int, str]) -> list[Moment]:
    """At one instant, the order of the list below holds: what is done comes before what it sets off."""
    moments = [
        *(Moment(event.time, "fault", event) for event in result.faults),
        *(Moment(act.time, "act", act, tags.get(id(act), "")) for act in result.acts),
        *(Moment(case.opened, "opened", case) for case in result.cases),
        *(Moment(case.closed, "closed", case) for case in result.cases if case.closed is not None),
        *(Moment(omission.due, "omission", omission, tags[id(omission)]) for omission in result.omissions),
        *(Moment(hazard.time or 0, "hazard", hazard, hazard.tag) for hazard in found if hazard.kind == "hazard"),
    ]
    return sorted(moments, key=lambda moment: moment.time)
