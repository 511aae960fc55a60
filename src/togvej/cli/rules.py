"""`togvej rules`."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from togvej.cli.output import print_json, print_lines
from togvej.formats.catalogue import Entry, catalogue, scenarios_by_citation
from togvej.formats.errors import bad_input
from togvej.formats.values import citation_of
from togvej.layout.problems import suggestion
from togvej.operations.judge import covers
from togvej.report.reference import step_line, tables_of
from togvej.report.wording import Language
from togvej.rulebooks.assumed import ASSUMED


def show_rules(name: str | None, language: Language, as_json: bool) -> None:
    entries = list(catalogue().values())
    if name is None:
        # What is assumed is no part of any book, and is listed only when it is asked for.
        entries = [entry for entry in entries if not entry.id.startswith(ASSUMED.name)]
    elif own := [entry for entry in entries if entry.id.upper().startswith(f"{''.join(name.split()).upper()} ")]:
        entries, name = own, None
    if name is not None:
        citation = _citation(name)
        if citation not in catalogue():
            raise bad_input(name, None, f"there is no such step or duty{suggestion(citation, catalogue())}")
        parts = [entry for entry in entries if covers(citation, entry.id) or entry.procedure == citation]
        parts.sort(key=lambda entry: entry.id != citation)
        entries = parts[:1] if as_json else parts
    if as_json:
        print_json([entry_data(entry, language) for entry in entries])
    elif name is None:
        counts = Counter(entry.status for entry in entries if not entry.is_a_heading)
        tally = ", ".join(f"{count} {status}" for status, count in counts.most_common())
        print_lines(
            [*(entry_line(entry, language) for entry in entries), f"{counts.total()} steps and duties: {tally}"]
        )
    else:
        print_lines([*(entry_line(entry, language) for entry in entries), *_details(entries[0], language)])


def _citation(name: str) -> str:
    """A section's number is enough, where only one book has it."""
    citation = citation_of(name)
    books = [one for one in catalogue() if one.partition(" ")[2].casefold() == name.strip().casefold()]
    if citation not in catalogue() and len(books) > 1:
        raise bad_input(name, None, f"several books have that number; say {' or '.join(books)}")
    return citation if citation in catalogue() or not books else books[0]


def _scenarios(entry: Entry) -> list[str]:
    """Those that break the clause come first, and then those that run its procedure."""
    broken, run = scenarios_by_citation("broken"), scenarios_by_citation("run")
    return list(dict.fromkeys((*broken.get(entry.id, ()), *run.get(entry.procedure or "", ()))))


def entry_data(entry: Entry, language: Language) -> dict[str, Any]:
    return {
        "id": entry.id,
        "status": entry.status,
        "summary": entry.summary[language],
        "summaries": entry.summary,
        "roles": entry.roles,
        "procedure": entry.procedure,
        "scenarios": _scenarios(entry) if entry.status != "open" else [],
    }


def entry_line(entry: Entry, language: Language) -> str:
    text = entry.summary[language]
    return f"{entry.id:<14} {entry.status:<9}  {f'== {text} ==' if entry.is_a_heading else text}"


def _details(entry: Entry, language: Language) -> Iterator[str]:
    yield ""
    if entry.roles:
        yield f"For: {', '.join(role.replace('_', ' ') for role in entry.roles)}"
    yield (
        f"Procedure: {entry.procedure}, {entry.topic[language]}"
        if entry.procedure
        else f"Under: {entry.topic[language]}"
    )
    for table in tables_of(entry.procedure or ""):
        yield from (
            f"  {'>' if covers(entry.id, s.clause) else ' '} {s.clause:<14} {step_line(s)}" for s in table.steps
        )
    if broken := scenarios_by_citation("broken").get(entry.id):
        yield f"Broken in: {', '.join(broken)}"
    if right := scenarios_by_citation("run").get(entry.procedure or ""):
        yield f"Run to its end in: {', '.join(right)}"
