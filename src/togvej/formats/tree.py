"""YAML as a tree of text with line numbers.

Scalars stay text until a field says what they are. So `0101` and `NO` survive as ids, and `7:05` as a time.
"""

import unicodedata
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from togvej.formats.errors import bad_input
from togvej.formats.text import read_text
from togvej.limits import MAX_DEPTH, MAX_VALUES

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass(slots=True)
class Node:
    line: int
    value: "str | list[Node] | dict[str, Node] | None"
    key_line: int = 0
    """In a mapping, the line of the key, which for a nested block is above the value."""
    size: int = 1

    def get(self, key: str) -> "Node | None":
        return self.value.get(key) if isinstance(self.value, dict) else None

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: child.plain() for key, child in self.value.items()}
        return [child.plain() for child in self.value] if isinstance(self.value, list) else self.value


def read_tree(path: Path) -> Node:
    text = read_text(path)
    try:
        return _compose(path, text)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line + 1 if mark else 1
        cause = f"{error.problem}"
        if error.context and error.context_mark:
            cause += f" ({error.context}, from line {error.context_mark.line + 1})"
        if "\t" in "".join(text.splitlines()[line - 1 : line]):
            cause += "; indent with spaces, not tabs"
        if "\xa0" in "".join(text.splitlines()[max(0, line - 2) : line]):
            cause += "; there is a no-break space here, which YAML does not take for a space"
        raise bad_input(path, line, f"not valid YAML: {cause}") from None
    except yaml.YAMLError:
        stray = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, stray.start() if stray else 0) + 1
        raise bad_input(path, line, "holds a control character; is it a text file?") from None


def as_tree(value: object) -> Node:
    """Of JSON data, as if it had been read from a file."""
    if isinstance(value, dict):
        return Node(0, {str(key): as_tree(item) for key, item in value.items()})
    if isinstance(value, list):
        return Node(0, [as_tree(item) for item in value])
    return Node(0, None if value is None else unicodedata.normalize("NFC", str(value)).strip())


def _compose(path: Path, text: str) -> Node:
    documents: list[Node] = []
    open_nodes: list[tuple[Node, list[Node], str | None]] = []
    anchors: dict[str, Node] = {}
    for event in yaml.parse(text, _Loader):
        line = event.start_mark.line + 1 if event.start_mark else 1
        if isinstance(event, yaml.CollectionStartEvent):
            if len(open_nodes) == MAX_DEPTH:
                raise bad_input(path, line, f"nested more than {MAX_DEPTH} levels deep")
            open_nodes.append((Node(line, None), [], event.anchor))
            continue
        if isinstance(event, yaml.ScalarEvent):
            empty = not event.style and event.value in ("", "~", "null")
            node, anchor = (
                Node(line, None if empty else unicodedata.normalize("NFC", event.value).strip()),
                event.anchor,
            )
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in anchors:
                raise bad_input(path, line, f"*{event.anchor} refers to no &{event.anchor} above it")
            original = anchors[event.anchor]
            node, anchor = Node(original.line, original.value, size=original.size), None
        elif isinstance(event, yaml.CollectionEndEvent):
            node, children, anchor = open_nodes.pop()
            node.size += sum(child.size for child in children)
            if node.size > MAX_VALUES:
                raise bad_input(path, node.line, f"holds more than {MAX_VALUES:,} values")
            node.value = children if isinstance(event, yaml.SequenceEndEvent) else _mapping(path, children)
        else:
            continue
        if anchor:
            anchors[anchor] = node
        (open_nodes[-1][1] if open_nodes else documents).append(node)
    documents = [document for document in documents if document.value is not None]
    if not documents:
        raise bad_input(path, 1, "is empty")
    if len(documents) > 1:
        raise bad_input(path, documents[1].line, "a second YAML document starts here; a file holds one")
    return documents[0]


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
                merged = source.value | merged
        elif key.value in own:
            raise bad_input(path, key.line, f"{key.value} is given twice, first on line {own[key.value].key_line}")
        else:
            value.key_line = key.line
            own[key.value] = value
    return merged | own
