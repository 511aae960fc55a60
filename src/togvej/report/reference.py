"""The procedure tables, the acts and the faults in words. The reference pages in the docs are written from here."""

import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

import msgspec
from msgspec import inspect

from togvej.formats.catalogue import catalogue
from togvej.operations.acts import ACTS
from togvej.operations.acts.base import OF_THE_CENTRES, PLACES, SPOKEN_IN_TURNS, Act, Message
from togvej.operations.book import Book
from togvej.operations.procedures import Force, Procedure, Step
from togvej.operations.terms import Role
from togvej.rulebooks import BOOKS
from togvej.simulation.faults.kinds import FAULTS
from togvej.simulation.faults.kinds.base import Fault, can_happen

_GENERATED = "<!-- Written by `make reference` from the tables in the source. Edit those, not this. -->"
_FORCES = {Force.MUST: "must", Force.MAY: "may", Force.OPTION: "may choose to", Force.START: "starts"}


def tables_of(heading: str) -> list[Procedure]:
    return list(dict.fromkeys(table for book in BOOKS.values() for table in book.procedures if table.id == heading))


def step_line(step: Step) -> str:
    if step.act is None:
        return f"starts {step.starts.id if step.starts else ''}"
    after = f" {'only ' * step.strict}after {', '.join(kind.name for kind in step.after)}" if step.after else ""
    return f"the {_spaced(str(step.role))} {_FORCES[step.force]} {step.act.name}{after}{', at once' * step.urgent}"


def procedures_page() -> str:
    lines = [
        "# Procedures",
        _GENERATED,
        "Each table is what the judge and simulated staff go by; [Rules and people](rules.md) says how. A step applies "
        "only when its clause's condition holds, which `togvej rules CLAUSE` gives. Seconds are what simulated staff "
        "take, and are assumed.",
    ]
    for entry in catalogue().values():
        if entry.id == entry.procedure and (tables := tables_of(entry.id)):
            starts = dict.fromkeys(cause for table in tables for cause in table.starts_on)
            causes = [cause if isinstance(cause, str) else f"`{cause.name}`" for cause in starts]
            start = f"Starts on: {', '.join(map(_spaced_sign, causes))}." if causes else "Started by another procedure."
            rows = ("| clause | who | step | after | seconds |", "|---|---|---|---|---|")
            lines += [f"## {entry.id}: {entry.topic['en']}", start, "\n".join((*rows, *map(_row, _steps(tables))))]
    return "\n\n".join(lines) + "\n"


def acts_page() -> str:
    lines = [
        "# Acts and faults",
        _GENERATED,
        "A scenario's [events](scenarios.md#events) name these. Keys in brackets are optional. **Site** is "
        "`train`, `work` or a place; **place** is exactly one of `points`, `section`, `at` (a position) and, under "
        "signals, `road`, `marker` and `station`. The book in force decides which acts a layout has. An act "
        "marked ☏ is a safety message, and also takes `identify`, `read_back`, `misread` and `break_off`. One marked "
        "† is rejected unless a running procedure has it as a step.",
    ]
    for role in Role:
        if acts := {name: act for name, act in ACTS.items() if act.role is role}:
            lines += [f"## `by: {role}`", _table("do", acts)]
    return "\n\n".join([*lines, "## Faults", "Each also takes `lasts`, a duration.", _table("fault", FAULTS)]) + "\n"


def _steps(tables: list[Procedure]) -> Iterator[Step]:
    return (step for table in tables for step in table.steps)


def _row(step: Step) -> str:
    after = ", ".join(f"`{kind.name}`" for kind in step.after) + " (strictly)" * step.strict
    if step.act is None:
        return f"| {step.clause} | | starts {step.starts.id if step.starts else ''} | {after} | |"
    takes = "" if step.force is Force.OPTION else f"{step.takes:g}"
    what = f"{_FORCES[step.force]} `{step.act.name}`{' at once' * step.urgent}"
    return f"| {step.clause} | {_spaced(str(step.role))} | {what} | {after} | {takes} |"


def _table(key: str, kinds: Mapping[str, type[Act]] | Mapping[str, type[Fault]]) -> str:
    rows = [f"| `{key}` | book | keys | what it does |", "|---|---|---|---|"]
    for name, kind in kinds.items():
        marks = " ☏" * issubclass(kind, Message) + " †" * (issubclass(kind, Act) and not kind.unprompted)
        rows.append(f"| `{name}`{marks} | {_books(kind)} | {', '.join(_keys(kind))} | {kind.__doc__} |")
    return "\n".join(rows)


def _books(kind: type[Act] | type[Fault]) -> str:
    def has(book: Book) -> bool:
        return kind in book.acts if issubclass(kind, Act) else can_happen(kind, book)

    return ", ".join(book.name for book in BOOKS.values() if has(book))


def _keys(kind: type[msgspec.Struct]) -> Iterator[str]:
    info = inspect.type_info(kind)
    assert isinstance(info, inspect.StructType)
    fields = {f.encode_name: f for f in info.fields if f.name not in (*SPOKEN_IN_TURNS, *OF_THE_CENTRES, "lasts")}
    if {"points", "section", "at"} <= fields.keys():
        by_a_driver = "train" in fields and fields["train"].required
        yield "[place]" if by_a_driver else "site" if "train" in fields else "place"
        fields = {k: f for k, f in fields.items() if k not in PLACES and (k != "train" or by_a_driver)}
    for key, field in sorted(fields.items(), key=lambda item: (not item[1].required, item[0] != "train")):
        text = f"`{key}`{_choices(field)}"
        yield text if field.required else f"[{text}]"


def _choices(field: inspect.Field) -> str:
    kinds = field.type.types if isinstance(field.type, inspect.UnionType) else (field.type,)
    values = [v for k in kinds if isinstance(k, inspect.LiteralType) for v in k.values]
    values += [member.value for k in kinds if isinstance(k, inspect.EnumType) for member in k.cls]
    words = [f"**{value}**" if value == field.default else str(value) for value in values]
    number = field.default if type(field.default) in (int, float) else None
    return f": {' / '.join(words)}" if words else f": {number}" if number else ""


def _spaced(name: str) -> str:
    return name.replace("_", " ")


def _spaced_sign(cause: str) -> str:
    return cause if cause.startswith("`") else _spaced(cause)


if __name__ == "__main__":
    for name, text in (("acts.md", acts_page()), ("procedures.md", procedures_page())):
        Path(sys.argv[1], name).write_text(text, encoding="utf-8")
