"""Single human errors under the whole book: which get through, taking all the cases together."""

from collections.abc import Collection, Sequence
from math import inf
from typing import NamedTuple

from togvej.explore.search.bounds import Bounds, Budget
from togvej.explore.search.choices import Error
from togvej.explore.search.question import Question
from togvej.explore.survey.clauses import hazard_text
from togvej.formats.bundled import bundled
from togvej.operations.judge import covers

FOR_ERRORS = Bounds(depth=0, errors=1), Budget(states=6000, seconds=inf, all_hazards=True)
ERROR_CASES = {
    "ORS": (
        *("two-trains-one-fails", "a-train-follows-a-failed-one", "undetected-facing-points"),
        *("axle-counter-reset", "possession-by-phone"),
    ),
    "TSF": ("passage-stop", "crossing-out-of-order"),
    "TF": ("explosives-and-a-passenger-train",),
    "SSB811": ("brande-crossing",),
    "LI": ("brabrand-second-main-track", "aalborg-crossing-not-secured"),
}


class Case(NamedTuple):
    name: str
    states: int
    exhausted: bool
    errors: dict[Error, str | None]
    """Each that was made, with the hazard that followed."""


class Verdicts(NamedTuple):
    through: dict[Error, tuple[str, str]]
    """With the hazard and its case. One that breaks more clauses than another of them is left out."""
    elsewhere: list[Error]
    """Harmless in these cases, but not in another, or not where one of its clauses was switched off."""
    harmless: list[Error]


def errors_in(name: str) -> Case:
    walk = Question(bundled("scenario")[name]).search(*FOR_ERRORS)
    errors = {Error.named(error): found and hazard_text(found) for error, found in walk.errors.items()}
    return Case(name, walk.states, walk.stopped_by is None, errors)


def leads_for(clause: str, cases: Sequence[Case]) -> list[str]:
    """The cases in which a breach of it gets through, led by those in which the fewest others are broken with it."""
    leads = [
        (len(error.clauses), case.name)
        for case in cases
        for error, hazard in case.errors.items()
        if hazard and any(covers(clause, broken) for broken in error.clauses)
    ]
    return list(dict.fromkeys(name for _, name in sorted(leads)))


def verdicts(own: Sequence[Case], every: Sequence[Case], needed: Collection[str]) -> Verdicts:
    """On the errors of some of the cases. `needed` are the clauses without which a hazard was found."""
    through = {error: (hazard, case.name) for case in own[::-1] for error, hazard in case.errors.items() if hazard}
    least = {e: through[e] for e in sorted(through) if not any(e.includes(o) and not o.includes(e) for o in through)}
    rest = sorted({error for case in own for error in case.errors if not any(map(error.includes, through))})
    anywhere = [error for case in every for error, hazard in case.errors.items() if hazard]
    elsewhere = [e for e in rest if any(map(e.includes, anywhere)) or any(clause in needed for clause in e.clauses)]
    return Verdicts(least, elsewhere, [error for error in rest if error not in elsewhere])
