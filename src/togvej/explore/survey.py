"""The page that says what each clause protects against, and which human errors get through. It is found by search."""

import sys
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from math import inf
from pathlib import Path
from typing import NamedTuple

from togvej.explore.search.answer import event_line
from togvej.explore.search.bounds import Bounds, Budget, Kind
from togvej.explore.search.question import Question
from togvej.explore.search.run import Found
from togvej.formats.bundled import bundled
from togvej.formats.catalogue import catalogue, scenarios_by_citation
from togvej.formats.scenario_file import read_scenario
from togvej.report.wording import say
from togvej.rulebooks import BOOKS
from togvej.units import clock

AFTERWARDS = 300.0
"""Seconds that are added to a scenario which ends as soon as its clause has been broken."""
FOR_A_CLAUSE = Bounds(errors=1, error_kinds=("overrun",)), Budget(states=150, seconds=inf)
CASES = {
    "ORS PS.390(2)": "a-train-stands-on-the-crossing",
    "ORS PS.390(3)": "a-failed-train-at-the-crossing",
    "ORS PS.390(4)": "a-failed-train-at-the-crossing",
    "ORS PS.390(5)": "a-failed-train-faces-another",
    "SSB811 3.2": "brande-crossing",
}
"""Where the clause is the only barrier, which it is not in the scenarios that break it."""
FOR_A_CASE = Bounds(depth=0, errors=1, error_kinds=("overrun",)), Budget(states=2000, seconds=inf)
FOR_ERRORS = Bounds(depth=0, errors=1), Budget(states=5000, seconds=inf, all_hazards=True)
ERROR_CASES = (
    *("two-trains-one-fails", "undetected-facing-points", "axle-counter-reset", "possession-by-phone"),
    *("passage-stop", "crossing-out-of-order", "brande-crossing", "explosives-and-a-passenger-train"),
)


class Row(NamedTuple):
    clause: str
    scenario: str
    until: float
    hazard: str | None
    needs: str
    exhausted: bool


def enforced_clauses() -> list[str]:
    """In the books' own order, each followed by its numbered items."""
    enforced = {clause for book in BOOKS.values() for clause in book.enforced}
    return [clause for own in catalogue() for clause in sorted(c for c in enforced if c.partition("(")[0] == own)]


def without(clause: str) -> Row:
    """In a scenario that breaks it. One that shows a hazard is the likeliest to hold the trains and faults needed."""
    names = [CASES[clause]] if clause in CASES else scenarios_by_citation("broken")[clause][:5]
    files = {name: read_scenario(bundled("scenario")[name]) for name in names}
    name = max(files, key=lambda name: bool((expect := files[name].expect) and expect.hazards))
    until = files[name].scenario.end + AFTERWARDS
    question = Question(files[name].document.path, [clause], until=until)
    walk = question.search(*(FOR_A_CASE if clause in CASES else FOR_A_CLAUSE))
    if found := next((found for found in walk.hazards.values() if found.is_new), None):
        return Row(clause, name, until, _hazard(found), _needs(found), False)
    return Row(clause, name, until, None, "", walk.stopped_by is None)


def errors_in(name: str) -> str:
    walk = Question(bundled("scenario")[name]).search(*FOR_ERRORS)
    through = {error: found for error, found in sorted(walk.errors.items()) if found}
    caught = sorted(walk.errors.keys() - through.keys())
    ending = "stopped at its budget" if walk.stopped_by else "exhausted"
    rows = [f"| {error} | {_hazard(found)} |" for error, found in through.items()]
    parts = [f"### `{name}`", f"{walk.states:,} states; {ending}."]
    parts += ["\n".join(("| gets through | hazard |", "|---|---|", *rows))] if rows else ["None gets through."]
    return "\n\n".join((*parts, f"No hazard followed: {'; '.join(caught) or 'none'}."))


def _hazard(found: Found) -> str:
    return f"**{found.hazard.kind.replace('_', ' ')}**: {say(found.hazard.reason)}"


def _needs(found: Found) -> str:
    events = zip(found.run.events, found.run.kinds, strict=True)
    return "; ".join(f"{event_line(event)}{' (an error)' * (kind is Kind.ERROR)}" for event, kind in events)


def _book(name: str, rows: list[Row]) -> Iterator[str]:
    yield f"## {name}"
    if found := [row for row in rows if row.hazard]:
        lines = (
            f"| {row.clause} | {row.hazard} | `{row.scenario}` | {clock(row.until)} | {row.needs} |" for row in found
        )
        yield "\n".join(("| without | hazard | in | until | with this added |", "|---|---|---|---|---|", *lines))
    for exhausted, heading in (
        (True, "None found, with the bounds exhausted"),
        (False, "None found within the budget"),
    ):
        if clear := [row.clause for row in rows if not row.hazard and row.exhausted is exhausted]:
            yield f"{heading}: {', '.join(clear)}."


def page(rows: list[Row], errors: list[str]) -> str:
    books = Counter(row.clause.split()[0] for row in rows)
    found = Counter(row.clause.split()[0] for row in rows if row.hazard)
    counts = (f"| {book} | {count} | {found[book]} |" for book, count in books.items())
    parts = [
        "# What each clause protects against",
        "<!-- Written by `make hazards`. Edit the source, not this. -->",
        "Each enforced clause, and each numbered item, was switched off in turn, and [the search](explore.md) was run "
        f"on a bundled scenario that breaks it or was made for it, with {AFTERWARDS / 60:g} minutes added. A hazard is "
        "listed only if the same run is free of it with the clause back in force. To watch one:",
        "```\ntogvej explore SCENARIO --without CLAUSE --error overrun --until TIME\n```",
        f"The budget was {FOR_A_CLAUSE[1].states} states a clause, which is shallow, and {FOR_A_CASE[1].states:,} in "
        "a scenario that was made for it. **None found does not mean that "
        "a clause is needless.** Many clauses are a second barrier behind another, or guard against what the monitor "
        "does not watch, such as a misunderstanding or a missing record.",
        "\n".join(("| book | clauses and items | with a hazard found |", "|---|---|---|", *counts)),
        *(part for book in books for part in _book(book, [row for row in rows if row.clause.split()[0] == book])),
        "## Single human errors",
        "With the whole book in force, each error was made once, at every moment that gave a chance for it: "
        "`togvej explore SCENARIO --errors 1 --depth 0 --all`. An error after which no hazard followed was caught by "
        "the procedure or the equipment, or did no harm in that case.",
        *errors,
    ]
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        by_case, by_clause = pool.map(errors_in, ERROR_CASES), pool.map(without, enforced_clauses(), chunksize=4)
        Path(sys.argv[1]).write_text(page(list(by_clause), list(by_case)), encoding="utf-8")
