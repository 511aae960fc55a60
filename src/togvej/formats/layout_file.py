"""Reading a layout file, which gives either every track or a sketch of its lines."""

from collections import Counter
from pathlib import Path

from togvej.formats.document import Document
from togvej.formats.errors import Complaint, bad_input
from togvej.formats.sketch.expand import read_sketch
from togvej.formats.tree import Node
from togvej.layout.build import build
from togvej.layout.layout import Layout
from togvej.layout.problems import Problem
from togvej.layout.spec import LayoutSpec
from togvej.limits import MAX_ON_A_TRACK


class _Noted(list[Problem]):
    """The document hears of each problem at once, so that it can stop the work when there are too many."""

    def __init__(self, document: Document) -> None:
        self.document = document

    def append(self, problem: Problem) -> None:
        super().append(problem)
        self.document.note(problem)


def read_layout(path: Path, root: Node | None = None) -> tuple[Layout, list[Complaint]]:
    """The layout and any warnings. Raises BadInput with every fault in the file."""
    document = Document(path, root)
    if document.root.get("layout") and not document.root.get("tracks"):
        raise bad_input(path, document.root.line, "this is a scenario, not a layout")
    is_sketch = document.root.get("lines") and not document.root.get("tracks")
    spec = read_sketch(document) if is_sketch else document.read(LayoutSpec, document.root)
    if spec is None:
        raise document.failure()
    document.weigh_doubts({track.id: track.length for track in spec.tracks})
    _check_crowding(document, spec)
    layout, _ = build(spec, _Noted(document))
    if document.complaints:
        raise document.failure()
    return layout, document.warnings


def _check_crowding(document: Document, spec: LayoutSpec) -> None:
    on_track: Counter[str] = Counter()
    for at in (*(marker.at for marker in spec.markers), *(platform.to for platform in spec.platforms)):
        on_track[at.track] += 1
        if on_track[at.track] > MAX_ON_A_TRACK:
            text = f"track {at.track} has more than {MAX_ON_A_TRACK:,} markers and platforms; cut it into several"
            document.complain(document.line_of(at), text)
            raise document.failure()
