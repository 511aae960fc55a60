"""A table's rows, whose cells are read as whatever the caller knows them to be."""

import datetime
from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import TypeVar

from togvej.formats.errors import BadInput, Complaint
from togvej.formats.table import dates, numbers
from togvej.formats.table.blocks import Block
from togvej.formats.table.columns import Column, Place
from togvej.formats.table.grid import Cell, Grid, Record, Unreadable, shown
from togvej.formats.table.measures import UNITS, Unit, converted
from togvej.limits import MAX_FAULTS

T = TypeVar("T")
Day = TypeVar("Day", bound=datetime.date)

_BLANKS = ("", "-", "–", "—")
_TRUTHS = dict.fromkeys(("ja", "j", "sand", "sandt", "yes", "y", "true", "on", "x", "1", "✓", "✔"), True)
_TRUTHS |= dict.fromkeys(("nej", "n", "falsk", "no", "false", "off", "0"), False)


class Table:
    def __init__(self, grid: Grid, columns: dict[str, Column], blocks: list[Block], warnings: list[Complaint]) -> None:
        self.name = grid.name
        self.rows = [Row(self, record, places) for _, places, body in blocks for record in body]
        self.warnings = warnings
        """Reading cells adds to them, so look after the last row."""
        self._grid, self._columns = grid, columns
        self._complaints: dict[tuple[int, str | None], Complaint] = {}
        self._warned: set[tuple[str, str]] = set()
        self._marks: dict[str, set[str]] = {}
        self._first_short: tuple[datetime.date, int] | None = None

    def check(self) -> None:
        """Raises BadInput with the complaints so far, in the order of the file."""
        found = sorted(self._complaints.values(), key=lambda complaint: complaint.line or 0)
        if len(found) > MAX_FAULTS:
            found[MAX_FAULTS:] = [Complaint(self.name, None, f"and {len(found) - MAX_FAULTS} more faults")]
        if found:
            raise BadInput(*found)

    def _warn_once(self, key: str, topic: str, row: "Row", cause: str) -> None:
        if (row.heading(key), topic) not in self._warned:
            self._warned.add((row.heading(key), topic))
            row.warn(f"{row.heading(key)}: {cause}")

    def _column(self, key: str) -> Iterator[Cell]:
        return (row._cell(key) for row in self.rows)

    def _all_cells(self) -> Iterator[Cell]:
        return (row._cell(key) for row in self.rows for key in row._places)

    def _decimal_mark(self, key: str, row: "Row", figure: str) -> str | None:
        """The column's other figures settle it. Failing them the table's do, and the user is told."""
        if key not in self._marks:
            self._marks[key] = numbers.decimal_marks(self._column(key))
        marks = self._marks[key] or self._table_marks
        if not marks and self._grid.separator == ";" and "," in figure:
            marks = {","}  # A spreadsheet parts cells by semicolons only where the comma is its decimal mark.
        if not marks and self._grid.separator == "," and "." in figure and not figure.endswith("0"):
            marks = {"."}  # As a program writes it. None would put the idle zero in 1.250.
        if len(marks) != 1:
            return None
        [mark] = marks
        if not self._marks[key]:
            meaning = "the decimal mark" if mark in figure else "parting the thousands"
            self._warn_once(key, "mark", row, f"the {figure[-4]!r} in {figure} is read as {meaning}")
        return mark

    def _doubt_year(self, key: str, row: "Row", text: str, day: datetime.date) -> None:
        """Dates written with the year first, as 26-06-02 and 26-06-13, are read as years apart."""
        if (other := dates.other_year(text)) is None:
            return
        first, its_other = self._first_short = self._first_short or (day, other)
        years = abs(day.toordinal() - first.toordinal()) // 365
        if years > (0 if abs(other - its_other) <= 1 else 2):
            read = f"{text} is read as day, month and year, so the table has dates in {first.year} and {day.year}"
            self._warn_once(key, "year", row, f"{read}; write the year with four digits")

    @cached_property
    def _table_marks(self) -> set[str]:
        return numbers.decimal_marks(self._all_cells(), maybe_times=True)

    @cached_property
    def _day_first_shown(self) -> bool:
        return any(dates.order_shown(shown(cell)) for cell in self._all_cells())


class Row:
    """Each reader gives None for an empty cell, an absent column, or a cell that it complains about."""

    def __init__(self, table: Table, record: Record, places: dict[str, Place]) -> None:
        self.line = record.line
        self._table, self._cells, self._places = table, record.cells, places

    def has(self, key: str) -> bool:
        """Whether the header that it stands under has the column."""
        return self._table._columns[key].key in self._places

    def heading(self, key: str) -> str:
        return self._places[key].heading

    def unit(self, key: str, otherwise: str | None = None) -> Unit | None:
        """The heading's. If that has a remark which is no unit, the user is told what it is read in `otherwise`."""
        place = self._places[key]
        if otherwise and place.remark and not place.unit:
            self._table._warn_once(
                key, "unit", self, f"{place.remark!r} is not a known unit; it is read in {otherwise}"
            )
        return place.unit

    def warn(self, cause: str) -> None:
        self._table.warnings.append(Complaint(self._table.name, self.line, cause))

    def complain(self, key: str | None, cause: str) -> None:
        """Only the first complaint about a cell is kept, as the others follow from it. None is the whole row."""
        table = self._table
        if key is not None:
            if (self.line, None) in table._complaints:
                return
            cause = f"{self.heading(key) if key in self._places else key}: {cause}"
        table._complaints.setdefault((self.line, key), Complaint(table.name, self.line, cause))

    def require(self, *keys: str) -> None:
        for key in keys:
            if self.text(key) is None:
                self.complain(key, "a value is missing")

    def text(self, key: str) -> str | None:
        """A dash alone is how people mark a cell as empty."""
        cell = self._cell(key)
        if isinstance(cell, Unreadable):
            self.complain(key, cell.cause)
        return None if (text := shown(cell)) in _BLANKS else text

    def exact(self, key: str) -> Fraction | None:
        return self._read(key, lambda text: self._exact(key, text))

    def figure_in(self, key: str, figure: str) -> Fraction:
        """A figure that is all or part of the cell, as the metres of a position are. Raises ValueError."""
        if isinstance(cell := self._cell(key), Decimal):
            return Fraction(cell)
        mark = self._table._decimal_mark(key, self, figure) if numbers.in_doubt(figure) else None
        return numbers.exact(figure, mark)

    def number(self, key: str) -> float | None:
        return None if (value := self.exact(key)) is None else float(value)

    def truth(self, key: str) -> bool | None:
        return self._read(key, _truth)

    def date(self, key: str) -> datetime.date | None:
        return self._dated(key, dates.date)

    def moment(self, key: str) -> datetime.datetime | None:
        """A date and a time in one cell."""
        return self._dated(key, dates.moment)

    def time(self, key: str) -> float | None:
        """Seconds after midnight, which may pass 24:00."""
        if isinstance(cell := self._cell(key), Decimal) and 0 < cell <= 1:
            self.complain(key, f"{cell} could be a time or a part of a day; format the cell as a time")
            return None
        return self._read(key, dates.time)

    def _cell(self, key: str) -> Cell:
        if not self.has(key):
            return ""
        position = self._places[key].position
        return self._cells[position] if position < len(self._cells) else ""

    def _read(self, key: str, read: Callable[[str], T]) -> T | None:
        if (text := self.text(key)) is None:
            return None
        try:
            return read(text)
        except ValueError as error:
            self.complain(key, str(error))
            return None

    def _dated(self, key: str, read: Callable[[str], Day]) -> Day | None:
        value, text = self._read(key, read), shown(self._cell(key))
        if value and dates.order_shown(text) is False and not self._table._day_first_shown:
            self._table._warn_once(key, "order", self, f"{text} is read with the day before the month")
        if value:
            self._table._doubt_year(key, self, text, value)
        return value

    def _exact(self, key: str, text: str) -> Fraction:
        wanted = self._table._columns[key].unit
        figure, unit = numbers.parted(text)
        value = self.figure_in(key, figure)
        headed = self.unit(key, wanted)
        if not wanted:
            if unit and unit != headed:
                raise ValueError(f"{text!r} is not a number; write it without a unit")
            return value
        return converted(value, unit or headed or UNITS[wanted], UNITS[wanted])


def _truth(text: str) -> bool:
    if (value := _TRUTHS.get(text.lower())) is None:
        raise ValueError(f"{text!r} is neither yes nor no; write ja, nej, yes or no")
    return value
