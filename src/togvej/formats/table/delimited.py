"""A table saved as text: its encoding, its separator and its quotes."""

import csv
import io
import re
from collections.abc import Iterator

from togvej.formats.errors import Complaint, bad_input
from togvej.formats.table.columns import Headings
from togvej.formats.table.grid import HEADER_WITHIN, Cell, Grid, Record, tidy
from togvej.formats.text import has_utf_8, marked_encoding
from togvej.limits import MAX_ENTRIES

_SEPARATORS = ";,\t|"
_LINES_IN_A_HEADER = 30
_DECLARED = re.compile(r'"?sep=(.)', re.IGNORECASE)
_DANISH = re.compile("[A-Za-z][æøå][a-z]")
_OLD_CODE_PAGES = {"cp850": "MS-DOS", "mac-roman": "Macintosh"}


def read_delimited(data: bytes, name: str, headings: Headings, warnings: list[Complaint]) -> Grid:
    lines = io.StringIO(_decoded(data, name, warnings), newline=None).readlines()
    start, separator = _header(lines, headings)
    records: list[Record] = []
    line = start + 1
    # Without `strict`, a quotation mark that is never closed would swallow the rows after it in silence.
    reader = csv.reader(_trimmed(lines[start:], separator), delimiter=separator, skipinitialspace=True, strict=True)
    try:
        for values in reader:
            if any(cells := _cells(values)):
                records.append(Record(line, cells))
            if len(records) > MAX_ENTRIES:
                raise bad_input(name, line, f"has more than {MAX_ENTRIES:,} rows")
            line = start + reader.line_num + 1
    except csv.Error as error:
        if "limit" in str(error):
            raise bad_input(name, line, "a cell is far too long; is a quotation mark never closed?") from None
        cause = 'a quotation mark is out of place or never closed; inside quotes, write " as ""'
        raise bad_input(name, line, cause) from None
    return Grid(name, records, separator)


def _decoded(data: bytes, name: str, warnings: list[Complaint]) -> str:
    marked = marked_encoding(data)
    if not marked and b"\0" in data.rstrip(b"\0"):
        raise bad_input(name, None, "is not a table; save it as CSV or xlsx")
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked or has_utf_8(data):
            line = data.count(b"\n", 0, error.start) + 1
            raise bad_input(name, line, "is damaged or mixes two encodings; save it as CSV UTF-8") from None
    windows = data.decode("cp1252", "replace")
    if not _DANISH.search(windows):
        # Excel's list of formats still offers both, right beside plain CSV.
        for encoding, system in _OLD_CODE_PAGES.items():
            if _DANISH.search(text := data.decode(encoding)):
                warnings.append(Complaint(name, None, f"is read as {system} text; check æ, ø and å in the names"))
                return text
    if "\ufffd" in windows:
        line = windows.count("\n", 0, windows.index("\ufffd")) + 1
        raise bad_input(name, line, "is not text in UTF-8, UTF-16 or Windows-1252; save it as CSV UTF-8")
    return windows


def _header(lines: list[str], headings: Headings) -> tuple[int, str]:
    """The line and the separator that give the most headings. Counting marks would be misled by decimal commas."""
    filled = [index for index, line in enumerate(lines) if tidy(line).strip(f'{_SEPARATORS}" ')][:HEADER_WITHIN]
    separators = _SEPARATORS
    if filled and (declared := _DECLARED.match(lines[filled[0]])):
        filled, separators = filled[1:], declared[1].strip('" ') + separators

    def fit(candidate: tuple[int, str]) -> tuple[int, int]:
        start, separator = candidate
        rows = csv.reader(lines[start : start + _LINES_IN_A_HEADER], delimiter=separator, skipinitialspace=True)
        try:
            return headings.fit(_cells(next(rows)[:200]))
        except csv.Error:
            return 0, 0

    return max(((start, mark) for start in filled for mark in separators), key=fit, default=(len(lines), ";"))


def _trimmed(lines: list[str], separator: str) -> Iterator[str]:
    space_after_quote = re.compile(rf'" +(?={re.escape(separator)}|$)')
    return (space_after_quote.sub('"', line) for line in lines)


def _cells(values: list[str]) -> list[Cell]:
    # `="0101"` is how an export keeps a spreadsheet from dropping the zero.
    texts = map(tidy, values)
    return [text[2:-1] if text.startswith('="') and text.endswith('"') else text for text in texts]
