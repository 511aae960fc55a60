"""Reading a YAML file into typed records, collecting every fault with its line."""

import math
from collections.abc import Callable, Iterable, Mapping
from enum import Enum
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, cast

from msgspec import Struct, inspect

from togvej.formats import values
from togvej.formats.doubts import Doubts
from togvej.formats.errors import BadInput, Complaint, Doubt
from togvej.formats.tree import Blank, Node, Root, read_tree
from togvej.layout.problems import Problem, closest, suggestion
from togvej.layout.spec import End, Position
from togvej.limits import MAX_FAULTS, MAX_FIGURE

Record = TypeVar("Record", bound=Struct)

WRITTEN_AS_TEXT: dict[type, Callable[[str], object]] = {Position: values.position, End: values.end}
_READERS: dict[str, Callable[[str], float]] = {"time": values.time, "duration": values.duration}
_type_of = cache(inspect.type_info)


class Reference(NamedTuple):
    """A value that names something, such as a train, which can be checked only once all is read."""

    kind: str
    name: str
    line: int


class _Unusable(Exception):
    """The value's fault has been noted; whatever needs the value is left out."""


class Document:
    def __init__(self, path: Path, root: Node | None = None) -> None:
        """With `root`, nothing is read from the disk."""
        self.path = path
        self.root = root or read_tree(path)
        self._most_faults = math.inf if root else MAX_FAULTS
        self._doubts = Doubts(str(path))
        self.complaints: list[Complaint] = []
        self.warnings: list[Complaint] = list(self.root.warnings) if isinstance(self.root, Root) else []
        self.references: list[Reference] = []
        self.left_out: set[str] = set()
        """Names in entries that were unusable. To be told that these are missing would only confuse."""
        self._sources: dict[int, tuple[object, Node]] = {}

    def read(self, kind: type[Record], node: Node, ignore: Iterable[str] = ()) -> Record | None:
        try:
            return cast(Record, self._record(cast(inspect.StructType, _type_of(kind)), node, "", tuple(ignore)))
        except _Unusable:
            return None

    def complain(self, line: int, cause: str) -> None:
        self.complaints.append(Complaint(str(self.path), line, cause))
        if len(self.complaints) >= self._most_faults:
            last = Complaint(str(self.path), None, f"has {MAX_FAULTS} faults or more, and is checked no further")
            raise BadInput(*self.failure().complaints, last)

    def line_of(self, record: object, key: str | None = None) -> int:
        node = self._sources.get(id(record), (None, self.root))[1]
        field = node.get(key) if key else None
        return field.key_line if field else node.line

    def is_blank(self, record: object, key: str) -> bool:
        """The key is there, with no value."""
        field = self._sources.get(id(record), (None, self.root))[1].get(key)
        return field is not None and field.value is None

    def same_source(self, made: Record, source: object) -> Record:
        """Faults in a record that was made from another are shown at the other's line."""
        self._sources[id(made)] = (made, self._sources.get(id(source), (None, self.root))[1])
        return made

    def note(self, *problems: Problem) -> None:
        for problem in problems:
            if problem.missing not in self.left_out:
                line = self.line_of(problem.record, problem.key)
                if problem.warning:
                    self.warnings.append(Complaint(str(self.path), line, problem.text))
                else:
                    self.complain(line, problem.text)

    def failure(self) -> BadInput:
        doubts = [warning for warning in self.warnings if self.complaints and isinstance(warning, Doubt)]
        return BadInput(*sorted(dict.fromkeys(self.complaints + doubts), key=lambda complaint: complaint.line or 0))

    def weigh_doubts(self, lengths: Mapping[str, float]) -> None:
        """Once all is read, and the lengths of the tracks are known."""
        self.warnings += self._doubts.weigh(lengths)

    def _fail(self, node: Node, name: str, cause: str) -> _Unusable:
        self.complain(node.line, f"{name}: {cause}" if name else cause)
        self.left_out.add("")
        return _Unusable()

    def _value(self, kind: inspect.Type, node: Node, name: str) -> object:
        extra: dict[str, str] = {}
        if isinstance(kind, inspect.UnionType):
            choices = [choice for choice in kind.types if not isinstance(choice, inspect.NoneType)]
            kind = next((choice for choice in choices if _fits(choice, node)), choices[0])
        if isinstance(kind, inspect.Metadata):
            extra, kind = kind.extra or {}, kind.type
        if isinstance(kind, inspect.AnyType):
            return node
        if isinstance(kind, inspect.StructType) and kind.cls not in WRITTEN_AS_TEXT:
            return self._record(kind, node, name)
        if isinstance(kind, inspect.VarTupleType | inspect.TupleType):
            return self._sequence(kind, node, name)
        if isinstance(kind, inspect.DictType):
            entries = self._entries(node, name)
            return {key: item for key in entries for item in self._usable(kind.value_type, entries[key], key, key)}
        if not isinstance(node.value, str):
            raise self._fail(node, name, "has no value" if node.value is None else "expected a single value")
        try:
            value = _scalar(kind, node.value, extra.get("reads"))
        except ValueError as error:
            raise self._fail(node, name, str(error)) from None
        if "." in node.value and extra.get("unit") != "km":  # Kilometres have three decimals as a rule.
            self.warnings += self._doubt(kind, node, name, value, extra.get("reads"))
        if isinstance(value, Struct):
            self._sources[id(value)] = (value, node)
        if "names" in extra:
            self.references.append(
                Reference(extra["names"], value if isinstance(value, str) else node.value, node.line)
            )
        return value

    def _doubt(self, kind: inspect.Type, node: Node, name: str, value: object, reads: str | None) -> list[Doubt]:
        written = node.line, name, str(node.value)
        if reads == "duration":
            return self._doubts.of_duration(*written)
        if isinstance(value, Position):
            return self._doubts.of_figure(*written, track=value.track)
        if isinstance(kind, inspect.FloatType | inspect.IntType) and kind.le and kind.le >= 1000:
            return self._doubts.of_figure(*written, most=kind.le)
        return []

    def _usable(self, kind: inspect.Type, node: Node, name: str, *known_as: str) -> list[object]:
        try:
            return [self._value(kind, node, name)]
        except _Unusable:
            labels = (node.get(key) for key in ("id", "number", "station"))
            self.left_out.update(known_as, (str(label.value) for label in labels if label))
            return []

    def _entries(self, node: Node, name: str) -> dict[str, Node]:
        if not isinstance(node.value, dict):
            raise self._fail(node, name, "expected keys and values, such as {key: value}")
        return node.value

    def _sequence(self, kind: inspect.VarTupleType | inspect.TupleType, node: Node, name: str) -> tuple[object, ...]:
        if not isinstance(node.value, list):
            raise self._fail(node, name, "expected a list, such as [a, b] or lines that start with a dash")
        if isinstance(kind, inspect.VarTupleType):
            if kind.max_length and len(node.value) > kind.max_length:
                raise self._fail(node.value[kind.max_length], name, f"there may be at most {kind.max_length:,}")
            return tuple(item for child in node.value for item in self._usable(kind.item_type, child, name))
        if len(node.value) != len(kind.item_types):
            hint = _split_number(node) if len(node.value) > len(kind.item_types) else ""
            raise self._fail(node, name, f"expected {len(kind.item_types)} values, but found {len(node.value)}{hint}")
        pairs = zip(kind.item_types, node.value, strict=True)
        items = tuple(item for item_kind, child in pairs for item in self._usable(item_kind, child, name))
        if len(items) < len(node.value):
            raise _Unusable
        return items

    def _record(self, kind: inspect.StructType, node: Node, name: str, ignore: tuple[str, ...] = ()) -> Struct:
        entries = self._entries(node, name)
        fields = {field.encode_name: field for field in kind.fields}
        meant = self._unknown_keys(entries, [*fields, *ignore])
        given: dict[str, Any] = {}
        usable, faults = True, len(self.complaints)
        for key, field in fields.items():
            child = entries.get(key) or meant.get(key)
            if child is None and field.required:
                self._fail(node, name, f"{key} is missing")
            elif child and (child.value is not None or field.required):
                given.update((field.name, value) for value in self._usable(field.type, child, key))
            elif isinstance(child, Blank) and not _is_empty_by_default(field):
                cause = f"{key} has no value, and is read as if it were left out; give it one, or take it away"
                self.warnings.append(Complaint(str(self.path), child.key_line, cause))
            if field.required and field.name not in given:
                # A title is no reason to leave a whole file unchecked.
                if key in ("name", "title") and node is self.root:
                    given[field.name] = ""
                else:
                    usable = False
        if not usable:
            raise _Unusable
        try:
            record = kind.cls(**given)
        except ValueError as error:
            if len(self.complaints) > faults:
                raise _Unusable from None  # It would only miss the value that could not be read.
            raise self._fail(node, name, str(error)) from None
        self._sources[id(record)] = (record, node)
        return record

    def _unknown_keys(self, entries: dict[str, Node], known: list[str]) -> dict[str, Node]:
        """Complain of each, and return those that look like a slip of the pen under the key that was meant."""
        meant = {}
        for key, child in entries.items():
            if key in known:
                continue
            hint = suggestion(key, known)
            if child.value is None and key.partition(":")[0] in known:
                hint, meant[key.partition(":")[0]] = (
                    "; put a space after the colon",
                    Node(child.line, key.partition(":")[2]),
                )
            elif child.value is not None and (near := closest(key, known)):
                meant[near] = child
            elif key.isdigit() and child.value is None:
                hint = "; inside { } a comma starts a new key, so write decimals with a point"
            elif " " in key and child.value is None:
                hint = "; inside { } a comma starts a new key, so put quotes around text that has one"
            self.complain(child.key_line, f"unknown key {key}{hint or '; the keys here are ' + ', '.join(known)}")
        return meant


def _is_empty_by_default(field: inspect.Field) -> bool:
    """Then a blank means what it looks like, as when every entry of a list has been commented out."""
    return field.default in ("", ()) or isinstance(field.default, Struct) or callable(field.default_factory)


def _split_number(node: Node) -> str:
    """The hint for a list that has a whole number after something that ends in a digit."""
    texts = (
        [child.value for child in node.value if isinstance(child.value, str)] if isinstance(node.value, list) else []
    )
    split = any(before[-1:].isdigit() and after.isdigit() for before, after in pairwise(texts))
    return "; inside [ ] a comma starts a new value, so write decimals with a point" if split else ""


def _fits(kind: inspect.Type, node: Node) -> bool:
    if isinstance(kind, inspect.VarTupleType | inspect.TupleType):
        return isinstance(node.value, list)
    return isinstance(node.value, dict if isinstance(kind, inspect.StructType | inspect.DictType) else str)


def _scalar(kind: inspect.Type, text: str, reads: str | None) -> object:
    if isinstance(kind, inspect.StrType):
        if not text:
            raise ValueError("is empty")
        if kind.max_length and len(text) > kind.max_length:
            raise ValueError(f"is longer than {kind.max_length} characters")
        return values.citation_of(text) if reads == "citation" else text
    if isinstance(kind, inspect.FloatType | inspect.IntType):
        plain = values.whole_number if isinstance(kind, inspect.IntType) else values.number
        value = _READERS[reads](text) if reads else plain(text)
        if kind.gt is not None and value <= kind.gt:
            raise ValueError(f"must be more than {kind.gt:g}, but is {text}")
        if kind.ge is not None and value < kind.ge:
            raise ValueError(f"must be at least {kind.ge:g}, but is {text}")
        if kind.le is not None and value > kind.le:
            raise ValueError(f"must be at most {kind.le:,.10g}, but is {text}")
        if abs(value) > MAX_FIGURE and isinstance(kind, inspect.FloatType):
            raise ValueError(f"{text} is beyond any real figure; the limit is {MAX_FIGURE:,.0f}")
        return value
    if isinstance(kind, inspect.LiteralType | inspect.EnumType):
        members = kind.values if isinstance(kind, inspect.LiteralType) else tuple(kind.cls)
        choices = {str(member.value if isinstance(member, Enum) else member): member for member in members}
        if text.lower() not in choices:
            raise ValueError(f"must be {' or '.join(choices)}, but is {text}{suggestion(text, choices)}")
        return choices[text.lower()]
    if isinstance(kind, inspect.StructType):
        return WRITTEN_AS_TEXT[kind.cls](text)
    return values.date(text) if isinstance(kind, inspect.DateType) else values.truth(text)
