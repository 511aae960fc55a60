"""A table saved as xlsx. Dates and times come out as ISO text, so that one set of readers serves both formats."""

import datetime
import io
import re
import warnings as python_warnings
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.formats.table.columns import Headings
from togvej.formats.table.grid import HEADER_WITHIN, Cell, Grid, Record, Unreadable, tidy
from togvej.limits import MAX_BYTES, MAX_ENTRIES
from togvej.units import clock

MAX_COLUMNS = 100

_LAST_ROW = 2**20
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})"')
_HIDDEN_ROW = re.compile(rb'<(?:\w+:)?row [^<>]*hidden="(?:1|true)"')
_NEVER_CALCULATED = Unreadable("the formula has no stored result; open the file in a spreadsheet and save it again")


class _Sheet(NamedTuple):
    grid: Grid
    """Named by the sheet's title."""
    hides_rows: bool

    @property
    def header(self) -> list[Cell]:
        return self.grid.records[0].cells


def read_workbook(data: bytes, name: str, headings: Headings, warnings: list[Complaint]) -> Grid:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, python_warnings.catch_warnings():
            _check_archive(archive, name)
            python_warnings.simplefilter("ignore")  # They are about styles and extensions, which are not read.
            sheets = list(_sheets(data, archive, name, headings))
    except BadInput:
        raise
    except Exception:  # A damaged workbook can raise nearly anything from the zip, XML and openpyxl layers.
        raise bad_input(name, None, "is damaged, or is not an xlsx workbook; save it again as xlsx or CSV") from None
    fitting = [sheet for sheet in sheets if headings.complete(sheet.header)]
    fitting = [sheet for sheet in fitting if len(sheet.grid.records) > 1] or fitting[:1]
    if len(fitting) > 1:
        titles = " and ".join(repr(sheet.grid.name) for sheet in fitting)
        raise bad_input(name, None, f"the sheets {titles} each hold such a table; hide or remove all but one")
    if not sheets:
        return Grid(name, [])
    grid, hides_rows = max(fitting or sheets, key=lambda sheet: headings.fit(sheet.header))
    if hides_rows:
        warnings.append(Complaint(name, None, "has hidden rows, which are read like the others"))
    for other in sheets:
        if fitting and other.grid is not grid and headings.fit(other.header)[1] > 1:
            warnings.append(Complaint(name, None, f"the sheet {grid.name!r} is read, and {other.grid.name!r} is not"))
    return grid._replace(name=f"{name}[{grid.name}]" if len(sheets) > 1 else name)


def _check_archive(archive: zipfile.ZipFile, name: str) -> None:
    # zipfile never gives more bytes than an entry declares, so the declared sizes can be trusted.
    if sum(entry.file_size for entry in archive.infolist()) > MAX_BYTES:
        raise bad_input(name, None, f"unpacks to more than {MAX_BYTES // 2**20} MB; save the table alone")
    if "[Content_Types].xml" not in archive.namelist():
        raise bad_input(name, None, "is an archive or another program's spreadsheet; save it as xlsx or CSV")


def _sheets(data: bytes, archive: zipfile.ZipFile, name: str, headings: Headings) -> Iterator[_Sheet]:
    """Each visible sheet that is not empty."""
    from openpyxl import load_workbook

    values: Any = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    formulas: Any = None
    for sheet in values.worksheets:
        if sheet.sheet_state != "visible":
            continue
        # The streaming reader tells nothing of merged cells, and the other one makes an object for each of them.
        xml = archive.read(sheet._worksheet_path)
        calculated: set[tuple[int, int]] = set()
        if _FORMULA.search(xml):
            formulas = formulas or load_workbook(io.BytesIO(data), read_only=True, keep_links=False)
            rows = _rows(formulas[sheet.title], name)
            calculated = {(cell.row, cell.column) for _, row in rows for cell in row if cell.data_type == "f"}
        records = []
        for line, row in _rows(sheet, name):
            cells = [_cell(cell, (line, column) in calculated) for column, cell in enumerate(row, 1)]
            if any(cell != "" for cell in cells):
                records.append(Record(line, cells))
            if len(records) > MAX_ENTRIES:
                raise bad_input(name, line, f"has more than {MAX_ENTRIES:,} rows")
        if records:
            start = headings.header_among([record.cells for record in records[:HEADER_WITHIN]])
            merged = _fill_merged(records[start + 1 :], xml, headings)
            grid = Grid(sheet.title, records[start:], title=records[:start], merged=merged)
            yield _Sheet(grid, bool(_HIDDEN_ROW.search(xml)))


def _rows(sheet: Any, name: str) -> Iterator[tuple[int, tuple[Any, ...]]]:
    sheet.reset_dimensions()  # Some programs declare a size that leaves rows out.
    for line, row in enumerate(sheet.iter_rows(), 1):
        if line > _LAST_ROW:
            raise bad_input(name, None, "is damaged: it has more rows than a sheet can")
        if row:
            yield line, row[:MAX_COLUMNS]


def _fill_merged(records: list[Record], xml: bytes, headings: Headings) -> dict[tuple[int, int], int]:
    """A cell that is merged downward, such as one date beside a day's rows, holds for each of them."""
    from openpyxl.utils import range_boundaries

    by_line = {record.line: index for index, record in enumerate(records)}
    filled: set[tuple[int, int]] = set()
    merged = {}
    for match in _MERGED.finditer(xml):
        left, top, _, bottom = (edge or 0 for edge in range_boundaries(match[1].decode()))
        if (first := by_line.get(top)) is None or not 0 < left <= len(records[first].cells):
            continue
        if bottom == top or headings.is_header(records[first].cells):
            continue
        for index in range(first + 1, len(records)):
            line, cells = records[index]
            if line > bottom or (line, left) in filled:
                break
            filled.add((line, left))
            cells.extend([""] * (left - len(cells)))
            cells[left - 1] = records[first].cells[left - 1]
            merged[top, left - 1] = line
    return merged


def _cell(cell: Any, calculated: bool) -> Cell:
    value = cell.value
    if value is None:
        return _NEVER_CALCULATED if calculated and cell.data_type == "n" else ""
    if cell.data_type == "e":
        return Unreadable(f"the cell shows the error {value}")
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int | float):
        return _number(value, cell.number_format or "")
    if isinstance(value, datetime.datetime | datetime.time | datetime.timedelta):
        return _clock_text(value, cell.number_format or "")
    return tidy(str(value))


def _number(value: float, style: str) -> Cell:
    # A spreadsheet keeps 15 digits. Those beyond are binary noise, which could tip a sum over a limit.
    number = Decimal(f"{value:.15g}")
    if not number.is_finite():
        return Unreadable("the number is too large")
    if "%" in re.sub(r'"[^"]*"|\\.', "", style):
        return f"{(number * 100).normalize():f} %"
    if re.fullmatch("00+", style) and number == int(number):
        return f"{int(number):0{len(style)}}"
    if style.endswith("0.00") and Decimal(padded := f"{number:.2f}") == number:
        return Decimal(padded)  # 7.30 can be a time, and 7.3 cannot.
    return number


def _clock_text(value: datetime.datetime | datetime.time | datetime.timedelta, style: str) -> str:
    if isinstance(value, datetime.timedelta):
        return _hours(value.total_seconds())
    seconds = value.hour * 3600 + value.minute * 60 + value.second + value.microsecond / 1e6
    if isinstance(value, datetime.time):
        return _hours(seconds)
    if value.year == 1900 and value.month == 1:
        return _hours(value.day * 86400 + seconds)  # A time past 24:00 is stored as a day at the calendar's start.
    days, seconds = divmod(round(seconds), 86400)
    day = (value + datetime.timedelta(days)).date().isoformat()
    return f"{day} {_hours(seconds)}" if seconds or "h" in style.lower() else day


def _hours(seconds: float) -> str:
    return clock(seconds).removesuffix(":00")
