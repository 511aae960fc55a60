"""What a CSV file and a worksheet have in common, before any column has a meaning."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

HEADER_WITHIN = 100
"""Rows. What stands above the header is a title, and is not read."""

_INVISIBLE = re.compile("[\x00\x1a\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")


class Unreadable(NamedTuple):
    cause: str


Cell = str | Decimal | Unreadable
"""A Decimal is a number that a workbook stored as one, so its decimal mark is not in doubt."""


class Record(NamedTuple):
    line: int
    cells: list[Cell]


class Grid(NamedTuple):
    name: str
    records: list[Record]
    """The header, and then the rows that are not empty."""
    separator: str | None = None
    title: Sequence[Record] = ()
    """The rows above the header."""
    merged: Mapping[tuple[int, int], int] = {}
    """By line and position, the last line that a cell which is merged downward has been copied to."""


def tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


def is_figure(cell: Cell) -> bool:
    """A number, a time or a date, by the look of it."""
    return shown(cell)[:1].isdigit()


def shown(cell: Cell) -> str:
    if isinstance(cell, Unreadable):
        return ""
    return cell if isinstance(cell, str) else f"{cell:f}"
