"""A table saved as text: its encoding, its separator and its quotes."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from togvej.formats.errors import Complaint, bad_input
from togvej.formats.table.columns import Headings
from togvej.formats.table.grid import HEADER_WITHIN, Cell, Grid, Record, tidy
from togvej.formats.text import decoded, marked_encoding
from togvej.limits import MAX_CELLS, MAX_ENTRIES, MAX_ROW

_SEPARATORS = ";,\t|"
_LINES_IN_A_HEADER = 30
_DECLARED = re.compile(r'"?sep=(.)', re.IGNORECASE)
_NO_DITTO = 'if " stands for ditto, write the value itself'


def read_delimited(data: bytes, name: str, headings: Headings, warnings: list[Complaint]) -> Grid:
    lines = io.StringIO(_decoded(data, name, warnings), newline=None).readlines()
    if len(longest := max(lines, key=len, default="")) > MAX_ROW:
        raise bad_input(name, lines.index(longest) + 1, f"a line is longer than {MAX_ROW:,} characters")
    start, separator, title = _header(lines, headings)
    rows: list[tuple[int, list[str]]] = []
    count = 0
    for line, values in _rows(lines, start, separator, name):
        if tidy("".join(values)):
            rows.append((line, values))
            count += len(values)
        if len(rows) > MAX_ENTRIES:
            raise bad_input(name, line, f"has more than {MAX_ENTRIES:,} rows")
        if count > MAX_CELLS:
            raise bad_input(name, line, f"has more than {MAX_CELLS:,} cells")
    spaced = bool(rows) and lines[start].count(f"{separator} ") >= len(rows[0][1]) - 1
    for line, values in rows[1:]:
        if cause := _swallowed(values, len(rows[0][1]), separator, spaced=spaced):
            raise bad_input(name, line, f"{cause}; {_NO_DITTO}")
    records = (Record(line, _cells(values)) for line, values in rows)
    return Grid(name, [record for record in records if any(record.cells)], separator, title)


def _rows(lines: list[str], start: int, separator: str, name: str) -> Iterator[tuple[int, list[str]]]:
    line = start + 1
    # Without `strict`, a quotation mark that is never closed would swallow the rows after it in silence.
    reader = csv.reader(_trimmed(lines[start:], separator), delimiter=separator, skipinitialspace=True, strict=True)
    try:
        for values in reader:
            yield line, values
            line = start + reader.line_num + 1
    except csv.Error as error:
        if "limit" in str(error):
            raise bad_input(name, line, "a cell is far too long; is a quotation mark never closed?") from None
        is_alone = '"' in map(str.strip, lines[line - 1].split(separator))
        hint = _NO_DITTO if is_alone else 'inside quotes, write " as ""'
        raise bad_input(name, line, f"a quotation mark is out of place or never closed; {hint}") from None


def _swallowed(values: list[str], width: int, separator: str, *, spaced: bool) -> str | None:
    """Two stray quotation marks make one cell of all that lies between them.

    Prose has a space after its commas, which tells it from a row unless the table is `spaced` too.
    """
    for value in values:
        if separator not in value:
            continue
        marks = value.count(separator) - (0 if spaced else value.count(f"{separator} "))
        if "\n" in value and marks >= max(width - 1, 2):
            last = value.count("\n")
            return f"a quotation mark makes one cell of the next {f'{last} lines' if last > 1 else 'line'}"
        bare = value.strip(" ")
        if bare[0] in (separator, "\n") and bare[-1] == separator and (len(values) < width or "\n" in value):
            return "two quotation marks make one cell of those between them"
    return None


def _decoded(data: bytes, name: str, warnings: list[Complaint]) -> str:
    if not marked_encoding(data) and b"\0" in data.rstrip(b"\0"):
        raise bad_input(name, None, "is not a table; save it as CSV or xlsx")
    return decoded(data, name, warnings, "CSV UTF-8")


def _header(lines: list[str], headings: Headings) -> tuple[int, str, list[Record]]:
    """Its line, its separator and the rows above it. Counting marks would be misled by decimal commas."""
    has_text = (index for index, line in enumerate(lines) if tidy(line).strip(f'{_SEPARATORS}" '))
    filled = list(islice(has_text, HEADER_WITHIN))
    separators = _SEPARATORS
    if filled and (declared := _DECLARED.match(lines[filled[0]])):
        filled, separators = filled[1:], declared[1].strip('" ') + separators
    if not filled:
        return len(lines), ";", []
    tried = [(start, mark) for start in filled for mark in separators]
    rows = [_first_row(lines[start : start + _LINES_IN_A_HEADER], mark) for start, mark in tried]
    start, separator = tried[headings.header_among(rows)]
    return start, separator, [Record(at + 1, _first_row([lines[at]], separator)) for at in filled if at < start]


def _first_row(lines: list[str], separator: str) -> list[Cell]:
    """Nothing, if a quotation mark in a title has run on into the lines below."""
    try:
        values = next(csv.reader(lines, delimiter=separator, skipinitialspace=True))[:200]
    except csv.Error:
        return []
    return [] if any('"' in value.partition("\n")[2] for value in values[:1]) else _cells(values)


def _trimmed(lines: list[str], separator: str) -> Iterator[str]:
    space_after_quote = re.compile(rf'" +(?={re.escape(separator)}|$)')
    return (space_after_quote.sub('"', line) for line in lines)


def _cells(values: list[str]) -> list[Cell]:
    # `="0101"` is how an export keeps a spreadsheet from dropping the zero.
    texts = (value and tidy(value) for value in values)
    return [text[2:-1] if text.startswith('="') and text.endswith('"') else text for text in texts]
