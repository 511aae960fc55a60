"""Numbers with either decimal mark, read exactly. Each reader raises ValueError with what is wrong."""

import re
from collections.abc import Iterable
from fractions import Fraction

from togvej.formats.table.grid import Cell
from togvej.formats.table.measures import UNITS, Unit, converted, unit_of

_LONGEST = 40
_WITH_UNIT = re.compile(r"(.*\d) ?([^\d]*)")
_TWO_WAYS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_LIKE_A_TIME = re.compile(r"\d{1,2}\.\d\d")
_FORMS = {
    decimal: re.compile(
        rf"([+-]?)(\d*|[1-9]\d{{0,2}}([{group} '\u2019])\d{{3}}(?:\3\d{{3}})*)(?:[{decimal}](\d+))?([eE][+-]?\d\d?)?",
        re.ASCII,
    )
    for decimal, group in (",.", ".,")
}


def parted(text: str) -> tuple[str, Unit | None]:
    """The figure, and the unit after it."""
    text = text.replace("−", "-").replace("–", "-")
    if len(text) <= _LONGEST and (match := _WITH_UNIT.fullmatch(text)) and (unit := unit_of(match[2])):
        return match[1], unit
    return text, None


def _read(figure: str, decimal: str) -> Fraction | None:
    if len(figure) > _LONGEST or not (match := _FORMS[decimal].fullmatch(figure)) or not (match[2] or match[4]):
        return None
    if match[3] and match[5]:
        return None  # Nothing with an exponent has its thousands parted.
    whole = "".join(filter(str.isdigit, match[2]))
    return Fraction(f"{match[1]}{whole or 0}.{match[4] or 0}{match[5] or ''}")


def in_doubt(figure: str) -> bool:
    return bool(_TWO_WAYS.fullmatch(figure))


def exact(figure: str, decimal: str | None) -> Fraction:
    """`decimal` is the table's decimal mark, if it is known. It matters only for a figure like 1.250."""
    if in_doubt(figure) and decimal is None:
        whole, part = re.split("[.,]", figure)
        plain = f"{whole}{figure[-4]}{part.rstrip('0') if part.endswith('0') else part + '0'}".rstrip(".,")
        raise ValueError(f"{figure!r} could be {whole}{part} or {plain}; write one of those")
    for mark in (decimal or ",", ",", "."):
        if (value := _read(figure, mark)) is not None:
            return value
    raise ValueError(f"{figure!r} is not a number; write one such as 120 or 12,5")


def typed(text: str, wanted: str) -> Fraction:
    """A figure that stands alone, with or without a unit, in the unit wanted."""
    figure, unit = parted(text.strip())
    return converted(exact(figure, None), unit or UNITS[wanted], UNITS[wanted])


def decimal_marks(cells: Iterable[Cell], maybe_times: bool = False) -> set[str]:
    """The marks of those figures that can be read in only one way."""
    marks = set()
    for cell in cells:
        if isinstance(cell, str) and not (maybe_times and _LIKE_A_TIME.fullmatch(cell)):
            figure, _ = parted(cell)
            if "+" in figure[1:] and not any(_read(figure, mark) for mark in _FORMS):
                figure = figure.rpartition("+")[2].strip()  # The metres of a position.
            if len(fitting := [mark for mark in _FORMS if _read(figure, mark) is not None]) == 1:
                marks.update(fitting)
    return marks
