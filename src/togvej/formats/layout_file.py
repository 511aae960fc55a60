"""Reading a layout file, which gives either every track or a sketch of its lines."""

from pathlib import Path

from togvej.formats.document import Document
from togvej.formats.errors import Complaint, bad_input
from togvej.formats.sketch.expand import read_sketch
from togvej.formats.tree import Node
from togvej.layout.build import build
from togvej.layout.layout import Layout
from togvej.layout.spec import LayoutSpec


def read_layout(path: Path, root: Node | None = None) -> tuple[Layout, list[Complaint]]:
    """The layout and any warnings. Raises BadInput with every fault in the file."""
    document = Document(path, root)
    if document.root.get("layout") and not document.root.get("tracks"):
        raise bad_input(path, document.root.line, "this is a scenario, not a layout")
    is_sketch = document.root.get("lines") and not document.root.get("tracks")
    spec = read_sketch(document) if is_sketch else document.read(LayoutSpec, document.root)
    if spec is None:
        raise document.failure()
    layout, problems = build(spec)
    document.note(*problems)
    if document.complaints:
        raise document.failure()
    return layout, document.warnings
