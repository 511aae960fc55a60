"""From a file's bytes to a table with named columns. The content tells the format, whatever the file is called."""

import re
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.formats.table.columns import Column, Headings, Place
from togvej.formats.table.delimited import read_delimited
from togvej.formats.table.grid import Grid, Record, Unreadable, shown
from togvej.formats.table.measures import unit_of
from togvej.formats.table.rows import Table
from togvej.formats.table.workbook import read_workbook
from togvej.layout.problems import suggestion
from togvej.limits import MAX_BYTES

_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "is an old xls workbook, or has a password; save it as xlsx or CSV without one",
    b"%PDF": "is a PDF; save the table as xlsx or CSV",
}
_DITTO = re.compile(r"""[-–— ]*(?:["“”„»«〃″]|''|,,)[-–— ]*|[-–—]+ ?(?:\|\||//|II|ll) ?[-–—]+|do|(?i:do\.|ditt?o\.?)""")


def read_bytes(path: Path) -> bytes:
    """At most one byte more than a table may have, which is enough for `parse_table` to refuse it."""
    try:
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        raise bad_input(path, None, f"cannot be read: {getattr(error, 'strerror', None) or error}") from None


def read_table(path: Path, columns: Sequence[Column]) -> Table:
    return parse_table(read_bytes(path), str(path), columns)


def parse_table(data: bytes, name: str, columns: Sequence[Column]) -> Table:
    if len(data) > MAX_BYTES:
        raise bad_input(name, None, f"is larger than {MAX_BYTES // 2**20} MB")
    if cause := _OTHER_FORMATS.get(data[:4]):
        raise bad_input(name, None, cause)
    headings = Headings(columns)
    warnings: list[Complaint] = []
    read = read_workbook if data.startswith(b"PK\x03\x04") else read_delimited
    grid = read(data, name, headings, warnings)
    if not grid.records:
        raise bad_input(name, None, "is empty")
    header, *below = grid.records
    places = _places(grid, headings, warnings)
    if below and (with_units := _with_units(below[0], places)):
        places, below = with_units, below[1:]
    body = [record for record in below if not _is_comment(record) and not _repeats(record, header, places)]
    while len(body) > 1 and _is_signature(body[-1]):
        warnings.append(Complaint(name, body.pop().line, "the line under the table is not read"))
    _fill_in_dittos(body, places, name, warnings)
    table = Table(grid._replace(records=[header, *body]), headings.columns, places, warnings)
    if grid.separator:
        _check_widths(table, len(header.cells), body, grid.separator)
    return table


def _places(grid: Grid, headings: Headings, warnings: list[Complaint]) -> dict[str, Place]:
    line, cells = grid.records[0]
    found = headings.places(cells)
    if not found:
        wanted = ", ".join(key for key, column in headings.columns.items() if column.required)
        raise bad_input(grid.name, None, f"no row names the columns; put a row such as this above the data: {wanted}")
    taken = {place.position for places in found.values() for place in places}
    unused = [text for position, text in enumerate(map(shown, cells)) if text and position not in taken]
    causes, absent = [], []
    for key, column in headings.columns.items():
        names = list(dict.fromkeys((key, *column.headings)))
        if len(found.get(key, ())) > 1:
            causes.append(f"the columns {' and '.join(repr(p.heading) for p in found[key])} both give {key}; keep one")
        elif key not in found and column.required:
            others = f" (not understood: {', '.join(map(repr, unused[:8]))})" if unused else ""
            causes.append(f"there is no column {key}; head it {' or '.join(names[:4])}{others}")
        elif key not in found:
            absent += names
    if causes:
        raise BadInput(*(Complaint(grid.name, line, cause) for cause in causes))
    # A misspelt heading would otherwise drop an optional column in silence.
    warnings += [
        Complaint(grid.name, line, f"the column {u!r} is not read{suggestion(u, absent)}") for u in unused[:20]
    ]
    return {key: places[0] for key, places in found.items()}


def _with_units(record: Record, places: dict[str, Place]) -> dict[str, Place] | None:
    """If the row under the header has nothing but units in the columns that are read."""
    texts = {position: shown(cell).strip("()[]") for position, cell in enumerate(record.cells)}
    given = {key: text for key, place in places.items() if (text := texts.get(place.position, "").strip("-"))}
    if not given or not all(unit_of(text) and places[key].unit in (None, unit_of(text)) for key, text in given.items()):
        return None
    return places | {key: places[key]._replace(remark=text) for key, text in given.items()}


def _fill_in_dittos(body: list[Record], places: dict[str, Place], name: str, warnings: list[Complaint]) -> None:
    for position, heading, _ in places.values():
        above, told = None, False
        for line, cells in body:
            cell = cells[position] if position < len(cells) else ""
            if not (isinstance(cell, str) and _DITTO.fullmatch(cell)):
                above = cell
            elif above is None:
                cells[position] = Unreadable(f"{cell} stands for the cell above, but this is the first row")
            else:
                cells[position] = above
                if not told:
                    warnings.append(Complaint(name, line, f"{heading}: {cell} is read as the cell above"))
                told = True


def _is_comment(record: Record) -> bool:
    return shown(record.cells[0]).startswith("# ") and all(cell == "" for cell in record.cells[1:])


def _is_signature(record: Record) -> bool:
    """Such as `Udfyldt af: Jens`, in one cell or two."""
    first, *rest = [text for text in map(shown, record.cells) if text] or [""]
    return len(rest) <= 1 and re.match(r"[^\W\d][^:\d]*:(\s|$)", first) is not None


def _repeats(record: Record, header: Record, places: dict[str, Place]) -> bool:
    """A table that was laid out for paper has its header again on each page."""
    spots = (slice(place.position, place.position + 1) for place in places.values())
    return all(record.cells[spot] == header.cells[spot] for spot in spots)


def _check_widths(table: Table, width: int, body: list[Record], separator: str) -> None:
    """In a row that is too long, values may have slipped into the wrong columns. In a workbook they cannot."""
    hint = "a decimal comma needs quotes" if separator == "," else f"quote a value that has a {separator!r}"
    # Some exports end every row with a separator, so a length that all rows share proves nothing.
    shortest = min((len(record.cells) for record in body), default=0)
    doubts = []
    for row, (line, cells) in zip(table.rows, body, strict=True):
        if len(cells) <= width:
            continue
        cause = f"the row has {len(cells)} values for {width} columns; {hint}"
        split = separator == "," and any(shown(a).isdigit() and shown(b).isdigit() for a, b in pairwise(cells))
        if any(cells[width:]) or (split and len(cells) > shortest):
            row.complain(None, cause)
        elif split:
            doubts.append(Complaint(table.name, line, cause))
    table.warnings += doubts[:1]
