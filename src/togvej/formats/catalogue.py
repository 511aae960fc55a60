"""Every step and duty of the books in our own words. A clause's status is read from the code, so it cannot go stale."""

from collections import defaultdict
from functools import cache
from typing import Any, Literal, NamedTuple

import yaml

from togvej.formats.bundled import DATA, bundled
from togvej.operations.book import Book
from togvej.rulebooks import BOOKS

Status = Literal["enforced", "simulated", "reference", "open"]

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Entry(NamedTuple):
    id: str
    status: Status
    summary: dict[str, str]
    """By language."""
    roles: tuple[str, ...]
    procedure: str | None
    topic: dict[str, str]


@cache
def catalogue() -> dict[str, Entry]:
    """A procedure's heading is an entry too, ahead of its steps. The files are numbered in the book's order."""
    entries: list[Entry] = []
    for name, book in BOOKS.items():
        for path in sorted((DATA / "rulebooks" / name).glob("*.yaml")):
            for group in yaml.load(path.read_text(encoding="utf-8"), _LOADER):
                entries += _group(book, group)
    return {entry.id: entry for entry in entries}


@cache
def scenarios_by_citation() -> dict[str, list[str]]:
    """The bundled scenarios that expect a clause to be broken, or a procedure to be run to its end."""
    found: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for name, path in bundled("scenario").items():
        text = path.read_text(encoding="utf-8")
        expect = yaml.load(text[text.find("\nexpect:") :], _LOADER)["expect"] if "\nexpect:" in text else {}
        judged = [command for command in expect.get("commands", ()) if isinstance(command, dict)]
        named = [clause for command in judged for clause in command.get("clauses", ())]
        for citation in (*named, *(c for key in ("breaches", "omissions", "procedures") for c in expect.get(key, ()))):
            found[citation][name] = found[citation.partition("(")[0]][name] = None
    return {citation: list(names) for citation, names in found.items()}


def _group(book: Book, group: dict[str, Any]) -> list[Entry]:
    procedure = f"{book.name} {group['procedure']}" if "procedure" in group else None
    topic = group.get("topic") or {"en": group["en"], "da": group["da"]}
    entries = []
    for clause in group["clauses"]:
        citation, summary = f"{book.name} {clause['id']}", {"en": clause["en"], "da": clause["da"]}
        status = _status(book, citation, reference="reference" in clause)
        entries.append(Entry(citation, status, summary, tuple(clause["roles"]), procedure, topic))
    if procedure:
        runs = any(table.id == procedure for table in book.procedures)
        entries.insert(0, Entry(procedure, "simulated" if runs else "open", topic, (), procedure, topic))
    return entries


def _status(book: Book, citation: str, *, reference: bool) -> Status:
    if citation in book.enforced:
        return "enforced"
    return "simulated" if citation in book.simulated else "reference" if reference else "open"
