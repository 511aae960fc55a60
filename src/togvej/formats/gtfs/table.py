"""One file of a feed, streamed as rows of the columns asked for."""

import csv
import datetime
import re
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import lru_cache
from itertools import chain
from typing import TypeVar

from togvej.formats import values
from togvej.formats.errors import BadInput, bad_input
from togvej.formats.gtfs.decoding import decoded_lines
from togvej.formats.gtfs.source import Source
from togvej.limits import MAX_ROW

T = TypeVar("T")


_SEPARATORS = ",;\t"
_CUT = "the file ends in the middle of this row, so it seems truncated"
_SPACE_AFTER_QUOTE = re.compile(r'" +(?=[,;\t\r\n]|$)')
_DATE = re.compile(r"(\d{4})(-?)(\d\d)\2(\d\d)", re.ASCII)


class Table:
    def __init__(self, source: Source, name: str) -> None:
        self.source = source
        self.name = name
        self.line = 0
        """Where the row last given starts."""
        self._text = "\n"
        """The line last read."""
        self._last_column = ""
        self.seems_cut = False

    def fault(self, cause: str, line: int | None = None) -> BadInput:
        hint = f"; {_CUT}" if self.seems_cut and line is None else ""
        return bad_input(self.source.label(self.name), line or self.line, cause + hint)

    def _is_unended(self) -> bool:
        """Only a file's last line can be. A whole file may end so too, so it takes another sign to tell."""
        return not self._text.endswith(("\n", "\r"))

    def value(self, column: str, text: str, read: Callable[[str], T]) -> T:
        try:
            return read(text)
        except ValueError as error:
            self.seems_cut |= column == self._last_column and self._is_unended()
            raise self.fault(f"{column}: {error}" if text else f"{column} is empty") from None

    def rows(self, *required: str, optional: tuple[str, ...] = ()) -> Iterator[list[str]]:
        """The first column is the row's key and is never empty. A file that is absent or blank has no rows."""
        if self.name not in self.source:
            return
        with self.source.open(self.name) as file, closing(decoded_lines(file, self.source.label(self.name))) as lines:
            records = self._records(lines)
            header = [name.strip().lower() for name in next(records, [])]
            if not header:
                return
            places = self._places(header, required, optional)
            width, self._last_column = len(header), header[-1]
            needed = max(places[: len(required)]) + 1
            has_short_rows = False
            for record in records:
                if len(record) != width:
                    if len(record) < width and "".join(record).strip():
                        self.seems_cut = self._is_unended()
                        # Whatever the row is about, those after it are lost too.
                        if self.seems_cut and len(record) < needed and not has_short_rows:
                            raise self.fault(f"the row has {len(record)} of its {width} values")
                        has_short_rows |= len(record) < needed
                    record = self._fitted(record, width)
                record.append("")  # What an optional column holds when the file does not have it.
                row = [record[place].strip() for place in places]
                if row[0]:
                    yield row
                elif "".join(record).strip():
                    raise self.fault(f"{required[0]} is empty")

    def _records(self, lines: Iterator[str]) -> Iterator[list[str]]:
        """From the header on. Spreadsheets put blank rows and `sep=;` above it."""
        above = 0
        for first in lines:
            bare = first.strip(f'{_SEPARATORS}" \r\n')
            if bare and bare.lower() != "sep=":
                break
            above += 1
        else:
            return
        tidy = self._tidied(chain([first], lines))
        # Without `strict`, a quotation mark that is never closed would swallow the rows after it in silence.
        reader = csv.reader(tidy, delimiter=max(_SEPARATORS, key=first.count), skipinitialspace=True, strict=True)
        self.line = above + 1
        try:
            for record in reader:
                yield record
                self.line = above + reader.line_num + 1
        except csv.Error as error:
            self.seems_cut = "end of data" in str(error) and self._is_unended() and self.line == above + reader.line_num
            raise self.fault('a quotation mark is out of place or never closed; inside quotes, write " as ""') from None

    def _tidied(self, lines: Iterator[str]) -> Iterator[str]:
        """Quoted line breaks let one row go on for ever, and the csv module would hold all of it."""
        row = size = 0
        for line in lines:
            size = size + len(line) if row == self.line else len(line)
            row, self._text = self.line, line
            if size > MAX_ROW:
                raise self.fault(f"the row is longer than {MAX_ROW:,} characters; is a quotation mark never closed?")
            yield _SPACE_AFTER_QUOTE.sub('"', line) if '" ' in line else line

    def _places(self, header: list[str], required: tuple[str, ...], optional: tuple[str, ...]) -> list[int]:
        wanted = required + optional
        for name in wanted:
            if name in required and name not in header:
                raise self.fault(f"there is no column {name}; the first row must name the columns")
            if header.count(name) > 1:
                raise self.fault(f"there are two columns called {name}")
        return [header.index(name) if name in header else len(header) for name in wanted]

    def _fitted(self, record: list[str], width: int) -> list[str]:
        if "".join(record[width:]).strip():
            raise self.fault(f"the row has {len(record)} values for {width} columns; quote a value that has a comma")
        return record[:width] + [""] * (width - len(record))


# A feed repeats the same few thousand values millions of times.
time = lru_cache(maxsize=2**17)(values.time)


@lru_cache(maxsize=2**12)
def whole(text: str) -> int:
    if (value := values.whole_number(text)) < 0:
        raise ValueError(f"{text} is negative")
    return value


@lru_cache(maxsize=2**12)
def date(text: str) -> datetime.date:
    try:
        if match := _DATE.fullmatch(text):
            return datetime.date(int(match[1]), int(match[3]), int(match[4]))
    except ValueError:
        pass
    raise ValueError(f"{text!r} is not a date; write year, month and day, such as 20260602")


def one_of(*allowed: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if (value := whole(text)) not in allowed:
            raise ValueError(f"{text} is not one of {', '.join(map(str, allowed))}")
        return value

    return read
