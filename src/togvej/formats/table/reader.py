"""From a file's bytes to a table with named columns. The content tells the format, whatever the file is called."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise, product
from pathlib import Path

from togvej.formats.errors import Complaint, bad_input
from togvej.formats.table.blocks import Block, blocks_of
from togvej.formats.table.columns import Column, Headings
from togvej.formats.table.delimited import read_delimited
from togvej.formats.table.grid import Cell, Grid, Unreadable, shown
from togvej.formats.table.rows import Table
from togvej.formats.table.workbook import read_workbook
from togvej.formats.text import read_bytes as read_bytes
from togvej.limits import MAX_BYTES, MAX_FAULTS

_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "is an old xls workbook, or has a password; save it as xlsx or CSV without one",
    b"%PDF": "is a PDF; save the table as xlsx or CSV",
}
_DITTO = re.compile(r"""[-–— ]*(?:["“”„»«〃″]|''|,,)[-–— ]*|[-–—]+ ?(?:\|\||//|II|ll) ?[-–—]+|do|(?i:do\.|ditt?o\.?)""")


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
    blocks = blocks_of(grid, headings, warnings)
    _fill_in_dittos(blocks, name, warnings)
    warnings += islice(_merged_sums(grid, blocks, headings), MAX_FAULTS)
    table = Table(grid, headings.columns, blocks, warnings)
    if grid.separator:
        _check_widths(table, blocks, grid.separator)
    return table


def _fill_in_dittos(blocks: list[Block], name: str, warnings: list[Complaint]) -> None:
    above: dict[tuple[str, str], Cell] = {}
    told: set[str] = set()
    for _, places, body in blocks:
        for key, (position, heading, remark) in places.items():
            for line, cells in body:
                cell = cells[position] if position < len(cells) else ""
                if not (isinstance(cell, str) and _DITTO.fullmatch(cell)):
                    above[key, remark] = cell
                elif (key, remark) not in above:
                    cells[position] = Unreadable(f"{cell} stands for the cell above, but this is the first row")
                else:
                    cells[position] = above[key, remark]
                    if key not in told:
                        warnings.append(Complaint(name, line, f"{heading}: {cell} is read as the cell above"))
                    told.add(key)


def _merged_sums(grid: Grid, blocks: list[Block], headings: Headings) -> Iterator[Complaint]:
    for _, places, body in blocks if grid.merged else ():
        summed = [place for key, place in places.items() if headings.columns[key].summed]
        for (line, cells), (position, heading, _) in product(body, summed):
            if (last := grid.merged.get((line, position))) and (text := shown(cells[position])):
                cause = f"the merged cell's {text} is counted in full for each of lines {line} to {last}"
                yield Complaint(grid.name, line, f"{heading}: {cause}; if they share it, give each row its part")


def _check_widths(table: Table, blocks: list[Block], separator: str) -> None:
    """In a row that is too long, values may have slipped into the wrong columns. In a workbook they cannot."""
    hint = "a decimal comma needs quotes" if separator == "," else f"quote a value that has a {separator!r}"
    # Some exports end every row with a separator, so a length that all rows share proves nothing.
    shortest = {header.line: min((len(record.cells) for record in body), default=0) for header, _, body in blocks}
    records = ((block.header, record) for block in blocks for record in block.body)
    doubts = []
    for row, (header, (line, cells)) in zip(table.rows, records, strict=True):
        width = len(header.cells)
        if len(cells) <= width:
            continue
        cause = f"the row has {len(cells)} values for {width} columns; {hint}"
        split = separator == "," and any(shown(a).isdigit() and shown(b).isdigit() for a, b in pairwise(cells))
        if any(cells[width:]) or (split and len(cells) > shortest[header.line]):
            row.complain(None, cause)
        elif split:
            doubts.append(Complaint(table.name, line, cause))
    table.warnings += doubts[:1]
