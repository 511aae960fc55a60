"""From a file's bytes to a table with named columns. The content tells the format, whatever the file is called."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path

from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.formats.table.columns import Column, Headings, Place
from togvej.formats.table.delimited import read_delimited
from togvej.formats.table.grid import Grid, Record, shown
from togvej.formats.table.rows import Table
from togvej.formats.table.workbook import read_workbook
from togvej.formats.text import MAX_BYTES
from togvej.layout.problems import suggestion

_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "is an old xls workbook, or has a password; save it as xlsx or CSV without one",
    b"%PDF": "is a PDF; save the table as xlsx or CSV",
}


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
    body = [record for record in below if not _is_comment(record) and not _repeats(record, header, places)]
    table = Table(grid._replace(records=[header, *body]), headings.columns, places, warnings)
    for row, cause in zip(table.rows, _misfits(header, body, grid.separator), strict=True):
        if cause:
            row.complain(None, cause)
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


def _is_comment(record: Record) -> bool:
    return shown(record.cells[0]).startswith("# ") and all(cell == "" for cell in record.cells[1:])


def _repeats(record: Record, header: Record, places: dict[str, Place]) -> bool:
    """A table that was laid out for paper has its header again on each page."""
    spots = (slice(place.position, place.position + 1) for place in places.values())
    return all(record.cells[spot] == header.cells[spot] for spot in spots)


def _misfits(header: Record, body: list[Record], separator: str | None) -> Iterator[str | None]:
    """For each row, why its values may have slipped into the wrong columns. In a workbook they cannot."""
    width = len(header.cells)
    usual = max([width, *(length for length, _ in Counter(len(record.cells) for record in body).most_common(1))])
    for _, cells in body:
        spills = separator and any(cell != "" for cell in cells[width:])
        if separator == "," and len(cells) > usual:
            spills = spills or any(shown(a).isdigit() and shown(b).isdigit() for a, b in pairwise(cells))
        hint = "a decimal comma needs quotes" if separator == "," else f"quote a value that has a {separator!r}"
        yield f"the row has {len(cells)} values for {width} columns; {hint}" if spills else None
