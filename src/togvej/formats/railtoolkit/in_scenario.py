"""A scenario's stock entries that have `railtoolkit`: the name of a file beside the scenario, or what it would hold."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from togvej.formats.document import Document
from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.formats.railtoolkit.file import OpenDocument, check_preamble
from togvej.formats.railtoolkit.stock import read_train, train_in
from togvej.formats.tree import Node, read_tree
from togvej.layout.problems import suggestion
from togvej.trains.stock import Stock
from togvej.units import KMH

KEY = "railtoolkit"


def fill_in_stock(document: Document) -> dict[str, Stock]:
    """Give each such entry the figures that it does not state itself, so that it is then read like any other."""
    entries, found = document.root.get("stock"), {}
    faults: list[Complaint] = []
    for name, entry in entries.value.items() if entries and isinstance(entries.value, dict) else ():
        if isinstance(entry.value, dict) and (source := entry.get(KEY)):
            try:
                stock = _read(document, source, entry.get("train"))
            except BadInput as error:
                faults += error.complaints
                continue
            own = {key: node for key, node in entry.value.items() if node.value is not None}
            entry.value = {key: Node(source.line, str(value), source.line) for key, value in _figures(stock, own)} | own
            found[name] = stock
    if faults:
        raise BadInput(*dict.fromkeys(faults))
    return found


def _figures(stock: Stock, own: dict[str, Node]) -> list[tuple[str, object]]:
    return [
        ("length", stock.length),
        ("max_speed", round(stock.max_speed / KMH, 6)),
        ("acceleration", min(stock.acceleration, 10)),
        ("braking", stock.braking),
        *([] if "braking" in own else [("emergency_braking", min(stock.emergency_braking, 10))]),
        *([] if stock.electric else [("electric", False)]),
    ]


def _read(document: Document, source: Node, train: Node | None) -> Stock:
    wanted = str(train.value) if train and train.value else None
    if isinstance(source.value, dict):
        inline = OpenDocument(document.path, source)
        if source.get("schema"):
            check_preamble(inline, "rolling-stock")
        found, warnings = train_in(inline, wanted), inline.warnings
    else:
        found, warnings = read_train(_beside(document, source), wanted)
    document.warnings += warnings
    return found.stock


def _beside(document: Document, source: Node) -> Path:
    folder, name = document.path.parent, source.value
    if not isinstance(name, str):
        raise bad_input(document.path, source.line, f"{KEY}: expected a file's name, or its trains and vehicles")
    with suppress(OSError, ValueError):
        if (folder / name).is_file():
            return folder / name
    hint = suggestion(name, (file.name for file in folder.glob("*.*")))
    raise bad_input(document.path, source.line, f"there is no rolling stock file called {name}{hint}")


def fold_in_stock(scenario: dict[str, Any], folder: Path) -> None:
    """So that a scenario, which has been read and found sound, runs without the files."""
    for entry in (scenario.get("stock") or {}).values():
        if isinstance(entry.get(KEY), str):
            entry[KEY] = read_tree(folder / entry[KEY]).plain()
