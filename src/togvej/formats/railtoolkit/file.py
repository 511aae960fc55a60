"""What both schemas share: the preamble, keys that we have no use for, and picking one entry of several."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from togvej.formats.document import Document
from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.formats.text import read_text
from togvej.formats.tree import Node
from togvej.layout.problems import suggestion

Schema = Literal["rolling-stock", "running-path"]

VERSIONS = ("2022.05", "2024.07")
_HOLDS = {"rolling-stock": "rolling stock", "running-path": "a running path"}
_SUPPORTED = f"the supported versions are {' and '.join(VERSIONS)}"


class OpenDocument(Document):
    """The schemas allow keys of one's own, so only one that looks like a slip of the pen is worth a warning."""

    doubted: Complaint | None = None

    @property
    def last_line(self) -> int:
        """Of its values."""
        node = self.root
        while node.value and not isinstance(node.value, str):
            node = max(node.value.values() if isinstance(node.value, dict) else node.value, key=lambda last: last.line)
        return node.line

    def doubt(self, line: int, cause: str) -> None:
        """Of what the schema allows, but which is also what a file looks like when its end is lost."""
        self.warn(line, f"{cause}; is the file whole?")
        self.doubted = Complaint(str(self.path), line, cause)

    def warn(self, line: int, cause: str) -> None:
        self.warnings.append(Complaint(str(self.path), line, cause))

    def _unknown_keys(self, entries: dict[str, Node], known: list[str]) -> dict[str, Node]:
        absent = [key for key in known if key not in entries]
        for key, child in entries.items():
            if key not in known and (hint := suggestion(key, absent)):
                self.warn(child.key_line, f"{key} is ignored{hint}")
        return {}


@contextmanager
def opened(path: Path, schema: Schema) -> Iterator[OpenDocument]:
    """Raises BadInput. Where a fault may be that the file's end is lost, it says so."""
    try:
        document = OpenDocument(path)
    except BadInput as error:
        if "not valid YAML" not in error.complaints[0].cause:
            raise
        raise _perhaps_cut_short(path, error) from None
    try:
        check_preamble(document, schema)
        yield document
        if document.doubted and _stops_in_mid_line(read_text(path)):
            raise BadInput(document.doubted)
    except BadInput as error:
        raise _perhaps_cut_short(path, error) from None


def _stops_in_mid_line(text: str) -> bool:
    return text[-1] not in "\r\n]}"


def _perhaps_cut_short(path: Path, error: BadInput) -> BadInput:
    text = read_text(path)
    last = len(text.rstrip().splitlines())
    is_json = text.rstrip().endswith("}") and "not valid YAML" not in str(error)
    if (not is_json and any((fault.line or 0) >= last for fault in error.complaints)) or _stops_in_mid_line(text):
        return BadInput(*error.complaints, Complaint(str(path), last, "the file ends here; is it truncated?"))
    return error


def check_preamble(document: Document, wanted: Schema) -> None:
    path, root = document.path, document.root
    schema, version = root.get("schema"), root.get("schema_version")
    address = f"https://railtoolkit.org/schema/{wanted}.json"
    if schema is None:
        old = any(map(root.get, ("train", "vehicle", "path")))
        why = f"it looks like schema version 2022.04, and {_SUPPORTED}" if old else f"it needs schema: {address}"
        raise bad_input(path, root.line, f"this is not a railtoolkit file that can be read: {why}")
    named = str(schema.value).rpartition("/")[2].removesuffix(".json")
    if named not in _HOLDS:
        raise bad_input(path, schema.line, f"unknown schema {schema.value}; expected {address}")
    if named != wanted:
        hint = "are the two swapped? The train's file comes first"
        raise bad_input(path, schema.line, f"this file holds {_HOLDS[named]}, not {_HOLDS[wanted]}; {hint}")
    if version is None or version.value is None:
        raise bad_input(path, schema.line, f"schema_version is missing; {_SUPPORTED}")
    if version.value not in VERSIONS:
        raise bad_input(path, version.line, f"schema version {version.value} is not supported; {_SUPPORTED}")


def pick(document: OpenDocument, what: str, entries: Sequence[Node], wanted: str | None) -> Node:
    """By id or by name. Only that one is read, so a fault in another does not stand in its way."""
    ids = [str(label.value) if (label := entry.get("id")) else "?" for entry in entries]
    if wanted is None:
        if len(entries) > 1:
            document.warn(entries[0].line, f"took the first {what} of {', '.join(ids)}; name another by its id")
        return entries[0]
    for key in ("id", "name"):
        for entry in entries:
            if (label := entry.get(key)) and label.value == wanted:
                return entry
    cause = f"there is no {what} {wanted}{suggestion(wanted, ids) or '; the file has ' + ', '.join(ids)}"
    raise bad_input(document.path, entries[0].line, cause)


def listed(document: Document, key: str) -> list[Node]:
    node = document.root.get(key)
    if node is None or node.value is None:
        return []
    if not isinstance(node.value, list):
        raise bad_input(document.path, node.line, f"{key}: expected a list, such as lines that start with a dash")
    return node.value
