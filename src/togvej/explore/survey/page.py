"""The survey in Markdown."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from togvej.explore.survey.clauses import AFTERWARDS, CASE, FAR, NEAR, OF_EACH, Row, facts_of
from togvej.explore.survey.errors import ERROR_CASES, Case, verdicts
from togvej.units import clock

LETTERS = {NEAR: "A", CASE: "B", FAR: "C"}

_HEAD = f"""\
# What each clause protects against

<!-- Written by `make hazards`. Edit the source, not this. -->

Each enforced clause, and each numbered item, was switched off in turn, and [the search](explore.md) was run on bundled
scenarios, with {AFTERWARDS / 60:g} minutes added to each. A hazard is listed only if the same run is free of it with
the clause back in force. To watch one:

```
togvej explore SCENARIO --without CLAUSE --until TIME
```

If a row has an error, `--error overrun` gets there sooner. A hazard is **scripted** if the scenario as it stands leads
to it once the clause is off, and **discovered** if the search had to add events. After the hazards come
[single human errors](#single-human-errors), and the clauses with [none found](#none-found)."""

_ERRORS = """\
## Single human errors

With the whole book in force, each error was made once, at every moment that gave a chance for it:
`togvej explore SCENARIO --errors 1 --depth 0 --all`. Where an act gets through, the same act against still more clauses
is not listed. Where no hazard followed, the search cannot tell whether a procedure or the equipment caught the error,
or whether these cases gave it nothing to harm."""

_NONE_FOUND = f"""\
## None found

**None found does not mean that a clause is needless.** The searches are shallow. Many clauses are also a second barrier
behind another, or guard against what the monitor does not watch, such as a misunderstanding or a missing record.

Each scenario is followed by the letters of its searches. A star means that the budget ran out, and a letter without one
that the bounds were exhausted.

| search | options | `--states` | in |
|---|---|---|---|
| A | `--depth 0 --errors 0` | {NEAR.states:,} | up to {OF_EACH} scenarios that break the clause, up to {OF_EACH} that \
run its procedure, and those in which a breach of it gets through |
| B | `--depth 0 --error overrun` | {CASE.states:,} | one that was made for it, and one in which a breach gets through |
| C | `--error overrun` | {FAR.states:,} | one that breaks it |"""


def page(rows: Sequence[Row], cases: Sequence[Case]) -> str:
    books: defaultdict[str, list[Row]] = defaultdict(list)
    for row in rows:
        books[row.clause.split()[0]].append(row)
    parts = [
        _HEAD,
        _table(("book", "clauses and items", "scripted", "discovered", "none found"), map(_counts, books.items())),
        *(part for book, own in books.items() for part in _hazards(book, own)),
        _ERRORS,
        *(part for book in ERROR_CASES for part in _errors(book, cases, {row.clause for row in rows if row.hazard})),
        _NONE_FOUND,
        *(part for book, own in books.items() for part in _none_found(book, own)),
    ]
    return "\n\n".join(parts) + "\n"


def _table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    head, *body = (f"| {' | '.join(map(str, cells))} |" for cells in (headings, *rows))
    return "\n".join((head, "|---" * len(headings) + "|", *body))


def _counts(book: tuple[str, list[Row]]) -> tuple[object, ...]:
    name, rows = book
    found, discovered = sum(bool(row.hazard) for row in rows), sum(bool(row.needs) for row in rows)
    return name, len(rows), found - discovered, discovered, len(rows) - found


def _hazards(book: str, rows: list[Row]) -> Iterator[str]:
    found = [(row, list(row.searched)[-1].scenario) for row in rows if row.hazard]
    if found:
        yield f"## {book}"
        yield _table(
            ("without", "hazard", "in", "until", "the search added"),
            (
                (row.clause, row.hazard, f"`{name}`", clock(facts_of(name).until), row.needs or "nothing: scripted")
                for row, name in found
            ),
        )


def _errors(book: str, cases: Sequence[Case], needed: set[str]) -> Iterator[str]:
    own = [case for case in cases if case.name in ERROR_CASES[book]]
    through, elsewhere, harmless = verdicts(own, cases, needed)
    extents = (f"`{one.name}` ({one.states:,} states, {'exhausted' if one.exhausted else 'cut short'})" for one in own)
    yield f"### Errors under {book}"
    yield f"In {', '.join(extents)}."
    rows = [(error, hazard, f"`{name}`") for error, (hazard, name) in through.items()]
    yield _table(("gets through", "hazard", "in"), rows) if rows else "None gets through."
    if elsewhere:
        where = "under another book, or in the tables above without a clause that it breaks"
        listed = "; ".join(map(str, elsewhere))
        yield f"**Not to be taken as harmless.** No hazard followed here, but one does {where}: {listed}."
    if harmless:
        yield f"**No hazard followed in any case:** {'; '.join(map(str, harmless))}."


def _none_found(book: str, rows: list[Row]) -> Iterator[str]:
    alike: defaultdict[str, list[str]] = defaultdict(list)
    for row in (row for row in rows if not row.hazard):
        letters: defaultdict[str, str] = defaultdict(str)
        for search, exhausted in row.searched.items():
            letters[search.scenario] += f" {LETTERS[search.reach]}" + "\\*" * (not exhausted)
        alike[", ".join(f"`{name}`{own}" for name, own in letters.items())].append(row.clause)
    if alike:
        yield f"### None found in {book}"
        yield _table(("without", "searched in"), ((", ".join(clauses), where) for where, clauses in alike.items()))
