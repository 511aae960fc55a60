"""Every step and duty of the books in our own words. A clause's status is read from the code, so it cannot go stale."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Any, Literal, NamedTuple

import yaml

from togvej.formats.bundled import DATA, bundled
from togvej.layout.problems import suggestion
from togvej.operations.book import Book
from togvej.rulebooks import BOOKS
from togvej.rulebooks.assumed import ASSUMED

Status = Literal["enforced", "simulated", "reference", "open"]

_TEXTLESS = {
    "vacant": {"en": "The book leaves it vacant, and asks nothing.", "da": "Afsnittet er ledigt og kræver intet."},
    "heading": {
        "en": "A heading for the sections below, which asks nothing by itself.",
        "da": "En overskrift for afsnittene nedenfor, som intet kræver i sig selv.",
    },
}

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Entry(NamedTuple):
    id: str
    status: Status
    summary: dict[str, str]
    """By language."""
    roles: tuple[str, ...]
    procedure: str | None
    topic: dict[str, str]
    """The title of its procedure, or else of its chapter."""

    @property
    def is_a_heading(self) -> bool:
        """Some books give a procedure a number of its own, which asks nothing by itself."""
        return self.id == self.procedure and not self.roles


@cache
def catalogue() -> dict[str, Entry]:
    """A procedure's heading is an entry too, ahead of its steps. The files are numbered in the book's order."""
    entries: list[Entry] = []
    for name, book in (BOOKS | {"assumed": ASSUMED}).items():
        paths = sorted((DATA / "rulebooks" / name).glob("*.yaml"))
        groups = [group for path in paths for group in yaml.load(path.read_text(encoding="utf-8"), _LOADER)]
        entries += _under_their_procedures(book, groups, [entry for group in groups for entry in _group(book, group)])
    return {entry.id: entry for entry in entries}


@cache
def scenarios_by_citation(how: Literal["broken", "run"]) -> dict[str, list[str]]:
    """The bundled scenarios that expect a clause to be broken, or a procedure to be run to its end."""
    found: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for name, expect in _expectations().items():
        judged = [command for command in expect.get("commands", ()) if isinstance(command, dict)]
        named = [clause for command in judged for clause in command.get("clauses", ())]
        broken = (*named, *expect.get("breaches", ()), *expect.get("omissions", ()))
        for citation in broken if how == "broken" else expect.get("procedures", ()):
            found[citation][name] = found[citation.partition("(")[0]][name] = None
    return {citation: list(names) for citation, names in found.items()}


@cache
def _expectations() -> dict[str, dict[str, Any]]:
    texts = {
        name: path.read_text(encoding="utf-8").partition("\nexpect:") for name, path in bundled("scenario").items()
    }
    return {name: yaml.load(key + rest, _LOADER)["expect"] for name, (_, key, rest) in texts.items() if key}


def _group(book: Book, group: dict[str, Any]) -> list[Entry]:
    procedure = f"{book.name} {group['procedure']}" if "procedure" in group else None
    topic = group.get("topic") or {"en": group["en"], "da": group["da"]}
    entries = []
    for clause in group["clauses"]:
        textless = next((words for key, words in _TEXTLESS.items() if key in clause), None)
        citation, summary = f"{book.name} {clause['id']}", textless or {"en": clause["en"], "da": clause["da"]}
        status = _status(book, citation, reference="reference" in clause or textless is not None)
        entries.append(Entry(citation, status, summary, tuple(clause.get("roles", ())), procedure, topic))
    if procedure:
        runs = any(table.id == procedure for table in book.procedures)
        entries.insert(0, Entry(procedure, "simulated" if runs else "open", topic, (), procedure, topic))
    return entries


def _under_their_procedures(book: Book, groups: list[dict[str, Any]], entries: list[Entry]) -> Iterator[Entry]:
    """Where a section has a `title`, a procedure goes by its number, and takes in the sections that its steps cite."""
    titles = {f"{book.name} {c['id']}": c["title"] for group in groups for c in group["clauses"] if "title" in c}
    titled = [table for table in reversed(book.procedures) if table.id in titles]
    owners = {step.clause: table.id for table in titled for step in table.steps} | {name: name for name in titles}
    for entry in entries:
        yield entry._replace(procedure=owner, topic=titles[owner]) if (owner := owners.get(entry.id)) else entry


def _status(book: Book, citation: str, *, reference: bool) -> Status:
    if citation in book.enforced:
        return "enforced"
    return "simulated" if citation in book.simulated else "reference" if reference else "open"


def why_not_enforced(citation: str, book: Book | None = None, where: str = "") -> str | None:
    """None for a clause that can be switched off: in that book, or else in any."""
    enforced = {clause for one in ([book] if book else BOOKS.values()) for clause in one.enforced}
    if citation in enforced:
        return None
    own = [entry.id for entry in catalogue().values() if entry.procedure == citation and entry.id in enforced]
    hint = f"; it is a procedure, which has {', '.join(own)}" if own else suggestion(citation, sorted(enforced))
    return f"{citation} is not an enforced clause{where}{hint}"
