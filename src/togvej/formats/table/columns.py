"""Finding the columns asked for among a table's headings."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from togvej.formats.table.grid import Cell, is_figure, shown
from togvej.formats.table.measures import UNITS, Unit, unit_of

_LONGEST_HEADING = 120
_PLAIN = str.maketrans({"æ": "ae", "ø": "oe", "å": "aa", "ä": "ae", "ö": "oe"})
_BRACKETS = re.compile(r"(.+?)\s*[(\[](?:in? )?([^()\[\]]*)[)\]][\s:*]*", re.IGNORECASE)
_SUFFIX = re.compile(rf"(.+?)(?:[ _]in?)?[\s_,/-]+({'|'.join(map(re.escape, UNITS))})[\s.:*]*", re.IGNORECASE)
_KM_FIRST = re.compile(r"(km)[\s._-]+(.+)", re.IGNORECASE)


class Column(NamedTuple):
    key: str
    headings: Sequence[str] = ()
    """What people call it, besides its key. Case, spaces, punctuation and a unit at the end make no difference."""
    required: bool = True
    """Whether the table must have the column. `Row.require` asks for a value in it."""
    unit: str | None = None
    """Such as `m`, `t`, `s` or `km/h`. Numbers are converted to it from a unit that the heading or the cell names."""
    summed: bool = False
    """Its figures are added up, so it matters whether rows each have a merged cell's figure, or share it."""


class Place(NamedTuple):
    position: int
    heading: str
    remark: str = ""
    """What follows the name in the heading: a unit, or anything in brackets."""

    @property
    def unit(self) -> Unit | None:
        return unit_of(self.remark)


def fold(text: str) -> str:
    """`Bremse-vægt` and `BREMSEVAEGT` are the same word."""
    plain = unicodedata.normalize("NFKC", text).casefold().translate(_PLAIN)
    return "".join(filter(str.isalnum, unicodedata.normalize("NFD", plain)))


def _parted(heading: str) -> tuple[str, str]:
    match = _BRACKETS.fullmatch(heading) or _SUFFIX.fullmatch(heading)
    if match:
        return match[1], match[2]
    return (match[2], match[1]) if (match := _KM_FIRST.fullmatch(heading)) else (heading, "")


class Headings:
    def __init__(self, columns: Sequence[Column]) -> None:
        self.columns = {column.key: column for column in columns}
        self.required = [column.key for column in columns if column.required]
        # A heading that one column lists wins over the same word as another's key.
        self._keys = {fold(column.key): column.key for column in columns}
        self._keys |= {fold(name): column.key for column in columns for name in column.headings}

    def places(self, cells: Sequence[Cell]) -> dict[str, list[Place]]:
        """By key. A heading that fits as it stands wins over one that fits without its unit."""
        whole: dict[str, list[Place]] = {}
        parted: dict[str, list[Place]] = {}
        for position, heading in enumerate(map(shown, cells)):
            if not heading or len(heading) > _LONGEST_HEADING:
                continue
            name, remark = _parted(heading)
            if key := self._keys.get(fold(heading)):
                whole.setdefault(key, []).append(Place(position, heading, remark if unit_of(remark) else ""))
            elif key := self._keys.get(fold(name)):
                parted.setdefault(key, []).append(Place(position, heading, remark))
        for key, places in parted.items():
            # `Weight` beside `Weight (kg)` leaves a doubt that `From` beside `From (km)` does not.
            if key not in whole or self.columns[key].unit:
                whole.setdefault(key, []).extend(places)
        return whole

    def fit(self, cells: Sequence[Cell]) -> tuple[int, int]:
        """How many of the required columns a row names, and how many in all."""
        found = self.places(cells)
        return sum(self.columns[key].required for key in found), len(found)

    def complete(self, cells: Sequence[Cell]) -> bool:
        required, named = self.fit(cells)
        return named > 0 and required == len(self.required)

    def is_header(self, cells: Sequence[Cell]) -> bool:
        """A title may name the columns too, as in `Start: 1 June`, but then it has figures among them."""
        return not any(map(is_figure, cells)) and self.complete(cells)

    def header_among(self, rows: Sequence[Sequence[Cell]]) -> int:
        """The index of the first header, though a later one may name more. Failing one, the row most like it."""
        first = next((index for index, cells in enumerate(rows) if self.is_header(cells)), None)
        return max(range(len(rows)), key=lambda index: self.fit(rows[index])) if first is None else first
