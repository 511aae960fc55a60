"""Which rows stand under which header. A table may go on under a new one, with other columns or in another order."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.formats.table.columns import Headings, Place
from togvej.formats.table.grid import Grid, Record, is_figure, shown
from togvej.formats.table.measures import unit_of
from togvej.layout.problems import suggestion

_MOST_UNREAD = 20
"""Columns that are each told of."""


class Block(NamedTuple):
    header: Record
    places: dict[str, Place]
    body: list[Record]


def blocks_of(grid: Grid, headings: Headings, warnings: list[Complaint]) -> list[Block]:
    """There is at least one."""
    blocks: list[Block] = []
    unread: dict[str, Complaint] = {}
    for header, *below in _cut(grid, headings):
        places = _places(grid.name, header, headings, unread)
        if below and (with_units := _with_units(below[0], places)):
            places, below = with_units, below[1:]
        elif blocks:
            places = _with_units_above(places, blocks[-1].places)
        if blocks:
            _drop_caption(blocks[-1].body, grid.name, warnings)
        blocks.append(Block(header, places, [record for record in below if not _is_comment(record)]))
    warnings += unread.values()
    body = blocks[-1].body
    while len(body) > 1 and _is_signature(body[-1]):
        warnings.append(Complaint(grid.name, body.pop().line, "the line under the table is not read"))
    _check_title(grid, blocks[0], headings, warnings)
    return blocks


def _cut(grid: Grid, headings: Headings) -> Iterator[list[Record]]:
    """Each header with the rows under it."""
    first, *below = grid.records
    spots = [
        slice(place.position, place.position + 1) for some in headings.places(first.cells).values() for place in some
    ]
    part = [first]
    for record in below:
        # A table that was laid out for paper has its header again on each page, perhaps with a page number.
        repeats = bool(spots) and all(record.cells[spot] == first.cells[spot] for spot in spots)
        if repeats or headings.is_header(record.cells):
            yield part
            part = []
        part.append(record)
    yield part


def _places(name: str, header: Record, headings: Headings, unread: dict[str, Complaint]) -> dict[str, Place]:
    line, cells = header
    found = headings.places(cells)
    if not found:
        wanted = ", ".join(headings.required)
        raise bad_input(name, None, f"no row names the columns; put a row such as this above the data: {wanted}")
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
        raise BadInput(*(Complaint(name, line, cause) for cause in causes))
    # A misspelt heading would otherwise drop an optional column in silence.
    for text in unused:
        if text not in unread and len(unread) < _MOST_UNREAD:
            unread[text] = Complaint(name, line, f"the column {text!r} is not read{suggestion(text, absent)}")
    return {key: places[0] for key, places in found.items()}


def _with_units(record: Record, places: dict[str, Place]) -> dict[str, Place] | None:
    """If the row under the header has nothing but units in the columns that are read."""
    texts = {position: shown(cell).strip("()[]") for position, cell in enumerate(record.cells)}
    given = {key: text for key, place in places.items() if (text := texts.get(place.position, "").strip("-"))}
    if not given or not all(unit_of(text) and places[key].unit in (None, unit_of(text)) for key, text in given.items()):
        return None
    return places | {key: places[key]._replace(remark=text) for key, text in given.items()}


def _with_units_above(places: dict[str, Place], above: dict[str, Place]) -> dict[str, Place]:
    """A header is often repeated without its row of units."""
    same = (key for key, place in places.items() if key in above and above[key].heading == place.heading)
    return places | {key: places[key]._replace(remark=above[key].remark) for key in same}


def _filled(record: Record) -> list[str]:
    return [text for text in map(shown, record.cells) if text]


def _is_comment(record: Record) -> bool:
    return shown(record.cells[0]).startswith("# ") and all(cell == "" for cell in record.cells[1:])


def _is_signature(record: Record) -> bool:
    """Such as `Udfyldt af: Jens`, in one cell or two."""
    first, *rest = _filled(record) or [""]
    return len(rest) <= 1 and re.match(r"[^\W\d][^:\d]*:(\s|$)", first) is not None


def _drop_caption(body: list[Record], name: str, warnings: list[Complaint]) -> None:
    """Such as `Uge 24`, over the next header."""
    while body and (len(_filled(body[-1])) == 1 or _is_signature(body[-1])):
        record = body.pop()
        warnings.append(Complaint(name, record.line, f"{_filled(record)[0]!r} is taken for a title, and is not read"))


def _check_title(grid: Grid, first: Block, headings: Headings, warnings: list[Complaint]) -> None:
    """Rows come to stand above the header when a sheet is sorted, or when their own header is misspelt."""
    positions = [first.places[key].position for key in headings.required]

    def shape(record: Record) -> tuple[bool | None, ...]:
        cells = (record.cells[at] if at < len(record.cells) else "" for at in positions)
        return tuple(None if cell == "" else is_figure(cell) for cell in cells)

    wide = [r for r in grid.title if len(_filled(r)) >= max(len(positions), 3) and any(map(is_figure, r.cells))]
    if not wide:
        return
    shapes, above = set(map(shape, first.body)), f"above the header in line {first.header.line}"
    for record in wide:
        if shape(record) in shapes and shape(record).count(True) > 1:
            remedy = f"move it below, or give it a header with {', '.join(headings.required)}"
            raise bad_input(grid.name, record.line, f"this looks like a row of the table, but is {above}; {remedy}")
    warnings.append(Complaint(grid.name, wide[0].line, f"what stands {above} is taken for a title, and is not read"))
