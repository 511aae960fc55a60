"""YAML as a tree of text with line numbers.

Scalars stay text until a field says what they are. So `0101` and `NO` survive as ids, and `7:05` as a time.
"""

import io
import re
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from togvej.formats.errors import Complaint, bad_input
from togvej.formats.text import as_it_looks, read_text
from togvej.limits import MAX_DEPTH, MAX_ENTRIES, MAX_TEXT, MAX_VALUES

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TOO_DEEP = f"nested more than {MAX_DEPTH} levels deep"
_TOO_LONG = f"a list has more than {MAX_ENTRIES:,} entries"
_ENTRY = re.compile(" *- ")
_CURLY = re.compile("[“”„»\u2018\u2019]([^“”„«»\u2018\u2019]*)[“”«\u2018\u2019]")
_SLIPS = (
    (r" *\t", "indent with spaces, not tabs"),
    (r" *```", "take away the lines with ``` around what was copied"),
    (r" *[–—•]", "start each entry of a list with a plain hyphen"),
    (r"[ -]*[a-z_]+:\S", "put a space after the colon"),
    (r".*[“”„]", 'write straight quotes, ", not curly ones'),
)
"""What may be on a line that YAML cannot read, or on the one above it."""


@dataclass(slots=True)
class Node:
    line: int
    value: "str | list[Node] | dict[str, Node] | None"
    key_line: int = 0
    """In a mapping, the line of the key, which for a nested block is above the value."""

    def get(self, key: str) -> "Node | None":
        return self.value.get(key) if isinstance(self.value, dict) else None

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: child.plain() for key, child in self.value.items()}
        return [child.plain() for child in self.value] if isinstance(self.value, list) else self.value


class Blank(Node):
    """Nothing stands after its key. Unlike `null`, that may be a slip."""

    __slots__ = ()


@dataclass(slots=True)
class Root(Node):
    """Of a file, with the doubts about its text as a whole."""

    warnings: list[Complaint] = field(default_factory=list)


class _Anchored(NamedTuple):
    node: Node
    size: int
    height: int


def read_tree(path: Path) -> Root:
    warnings: list[Complaint] = []
    text = as_it_looks(read_text(path, warnings))
    _check_size(path, text)
    try:
        top = _compose(path, text)
        return Root(top.line, top.value, warnings=warnings)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line + 1 if mark else 1
        cause = f"{error.problem}"
        if "nesting depth" in cause:  # Some releases of libyaml look far ahead, and find it first.
            raise bad_input(path, line, _TOO_DEEP) from None
        if error.context and error.context_mark:
            cause += f" ({error.context}, from line {error.context_mark.line + 1})"
        near = text.splitlines()[max(0, line - 2) : line][::-1]
        cause += next((f"; {hint}" for written in near for slip, hint in _SLIPS if re.match(slip, written)), "")
        raise bad_input(path, line, f"not valid YAML: {cause}") from None
    except yaml.YAMLError:
        stray = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, stray.start() if stray else 0) + 1
        raise bad_input(path, line, "holds a control character; is it a text file?") from None


def _check_size(path: Path, text: str) -> None:
    """To parse too much takes many seconds, and to count it no time."""
    keys, entries = max(text.count(": "), text.count('":')), text.count("- ")
    if max(text.count(","), text.count("\n"), 2 * keys + entries) > MAX_VALUES:
        raise bad_input(path, None, f"holds more than {MAX_VALUES:,} values or lines")
    if entries > MAX_ENTRIES:
        dash, run = "- ", 0
        for number, line in enumerate(io.StringIO(text), 1):
            if line.startswith(dash):
                run += 1
            else:
                dash, run = (entry[0], 1) if (entry := _ENTRY.match(line)) else (dash, 0)
            if run > MAX_ENTRIES:
                raise bad_input(path, number, _TOO_LONG)


def as_tree(value: object) -> Node:
    """Of JSON data, as if it had been read from a file."""
    if isinstance(value, dict):
        return Node(0, {str(key): as_tree(item) for key, item in value.items()})
    if isinstance(value, list):
        return Node(0, [as_tree(item) for item in value])
    return Node(0, None if value is None else unicodedata.normalize("NFC", str(value)).strip())


def _compose(path: Path, text: str) -> Node:
    documents: list[Node] = []
    children = documents
    open_nodes: list[tuple[Node, list[Node], str | None, int]] = []
    anchors: dict[str, _Anchored] = {}
    count = 0
    before: Any = None
    last: Any = None
    event: Any
    for event in yaml.parse(text, _Loader):
        line = event.start_mark.line + 1
        if isinstance(event, yaml.ScalarEvent):
            value = event.value
            if not value and not event.style and _are_one_number(before, last, children):
                children.pop()
                children[-1].value = f"{children[-1].value},{last.value}"
                continue
            if len(value) > MAX_TEXT:
                raise bad_input(path, line, f"a value is longer than {MAX_TEXT:,} characters")
            if not value.isascii():
                value = _uncurled(unicodedata.normalize("NFC", value), plain=not event.style)
            if event.style or value not in ("", "~", "null"):
                node = Node(line, value.strip())
            else:
                node = Node(line, None) if value else Blank(line, None)
            anchor, size = event.anchor, 1
            count += 1
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(open_nodes) == MAX_DEPTH:
                raise bad_input(path, line, _TOO_DEEP)
            open_nodes.append((Node(line, None), children, event.anchor, count))
            children, last = [], None
            count += 1
            continue
        elif isinstance(event, yaml.CollectionEndEvent):
            node, outer, anchor, count_before = open_nodes.pop()
            node.value = children if isinstance(event, yaml.SequenceEndEvent) else _mapping(path, children)
            children, size = outer, count - count_before
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in anchors:
                raise bad_input(path, line, f"*{event.anchor} refers to no &{event.anchor} above it")
            original, size, height = anchors[event.anchor]
            if len(open_nodes) + height > MAX_DEPTH:
                raise bad_input(path, line, f"{_TOO_DEEP}, with *{event.anchor} written out")
            node, anchor = Node(original.line, original.value), None
            count += size
        else:
            continue
        if count > MAX_VALUES:
            raise bad_input(path, line, f"holds more than {MAX_VALUES:,} values, with any aliases written out")
        if anchor:
            anchors[anchor] = _Anchored(node, size, _height(node))
        children.append(node)
        if len(children) > MAX_ENTRIES:
            raise bad_input(path, line, _TOO_LONG)
        before, last = last, event
    documents = [document for document in documents if document.value is not None]
    if not documents:
        raise bad_input(path, 1, "is empty")
    if len(documents) > 1:
        raise bad_input(path, documents[1].line, "a second YAML document starts here; a file holds one")
    return documents[0]


def _are_one_number(before: object, last: object, children: list[Node]) -> bool:
    """To YAML, `{length: 2,5}` has a key 5 with no value. No file of ours means that."""
    if not (isinstance(before, yaml.ScalarEvent) and isinstance(last, yaml.ScalarEvent) and len(children) % 2):
        return False
    touching = before.end_mark and last.start_mark and before.end_mark.index + 1 == last.start_mark.index
    return bool(
        touching
        and len(children) > 2
        and not (before.style or last.style)
        and before.value[-1:].isdigit()
        and last.value.isdigit()
    )


def _uncurled(value: str, *, plain: bool) -> str:
    """A word processor turns the quotes around a value into ones that YAML takes for a part of it."""
    quoted = _CURLY.fullmatch(value) if plain else None
    return quoted[1] if quoted else value


def _height(node: Node) -> int:
    if node.value is None or isinstance(node.value, str):
        return 0
    return 1 + max(map(_height, node.value.values() if isinstance(node.value, dict) else node.value), default=0)


def _mapping(path: Path, children: list[Node]) -> dict[str, Node]:
    own: dict[str, Node] = {}
    merged: dict[str, Node] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key.value, str):
            raise bad_input(path, key.line, "a key must be a word or a number")
        if key.value == "<<":
            for source in value.value if isinstance(value.value, list) else [value]:
                if not isinstance(source.value, dict):
                    raise bad_input(path, key.line, "<< merges only keys and values")
                merged.update({name: child for name, child in source.value.items() if name not in merged})
        elif key.value in own:
            raise bad_input(path, key.line, f"{key.value} is given twice, first on line {own[key.value].key_line}")
        else:
            value.key_line = key.line
            own[key.value] = value
    return merged | own
