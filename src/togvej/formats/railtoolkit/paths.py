"""Running paths. Version 2022.05 writes a row as a list, and 2024.07 with keys."""

from itertools import pairwise
from math import inf
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from msgspec import Meta, Struct

from togvej.formats.errors import Complaint, bad_input
from togvej.formats.railtoolkit.file import OpenDocument, listed, opened, pick
from togvej.formats.tree import Node
from togvej.units import KMH, figure

Mileage = Annotated[float, Meta(ge=-1e8, le=1e8)]
Measure = Literal["front", "middle", "rear"]

SHORTEST = 0.01


class SectionSpec(Struct, frozen=True):
    position: Mileage
    speed: Annotated[float, Meta(ge=0.01)] | None = None
    resistance: Annotated[float, Meta(ge=-1000, le=1000)] | None = None


class PointSpec(Struct, frozen=True):
    position: Mileage
    measure: Measure = "front"
    label: str | None = None
    id: str | None = None


class PathSpec(Struct, frozen=True):
    characteristic_sections: tuple[SectionSpec, ...]
    id: str = "path"
    name: str | None = None
    description: str | None = None
    points_of_interest: tuple[PointSpec, ...] = ()


class Stretch(NamedTuple):
    start: float
    end: float
    limit: float
    gradient: float
    """The path's resistance, curves and all, as a rise per metre."""


class Point(NamedTuple):
    position: float
    label: str
    measure: Measure


class RunningPath(NamedTuple):
    id: str
    name: str
    stretches: list[Stretch]
    points: list[Point]


_COLUMNS = {
    "characteristic_sections": ("position", "speed", "resistance"),
    "points_of_interest": ("position", "label", "measure"),
}


def read_path(path: Path, wanted: str | None = None) -> tuple[RunningPath, list[Complaint]]:
    """The path and any warnings. Raises BadInput."""
    with opened(path, "running-path") as document:
        if not (entries := listed(document, "paths")):
            raise bad_input(path, document.root.line, "there are no paths")
        entry = pick(document, "path", entries, wanted)
        _name_the_columns(document, entry)
        spec = None if document.complaints else document.read(PathSpec, entry)
        if spec is None or document.complaints:
            raise document.failure()
        stretches = _stretches(document, spec)
        end = stretches[-1].end
        if beyond := next((point for point in spec.points_of_interest if point.position > end), None):
            document.doubt(document.line_of(beyond), f"this point lies beyond the path's end at {figure(end)} m")
    points = sorted(Point(p.position, p.label or p.id or "", p.measure) for p in spec.points_of_interest)
    return RunningPath(spec.id, spec.name or spec.description or spec.id, stretches, points), document.warnings


def _name_the_columns(document: OpenDocument, entry: Node) -> None:
    for key, columns in _COLUMNS.items():
        rows = entry.get(key)
        for row in rows.value if rows and isinstance(rows.value, list) else ():
            if isinstance(row.value, list) and len(row.value) == len(columns):
                row.value = dict(zip(columns, row.value, strict=True))
            elif not isinstance(row.value, dict):
                document.complain(row.line, f"{key}: expected three values, [{', '.join(columns)}]")


def _stretches(document: OpenDocument, spec: PathSpec) -> list[Stretch]:
    """A row holds until the next, so the last only marks the end. What a row leaves out stays as it was."""
    given = spec.characteristic_sections
    rows = sorted(given, key=lambda row: row.position)
    if not rows or rows[-1].position - rows[0].position < SHORTEST:
        line = document.line_of(spec, "characteristic_sections")
        raise bad_input(document.path, line, "a path needs at least two positions: its start and its end")
    if misplaced := next((row for row, due in zip(given, rows, strict=True) if row is not due), None):
        document.warn(document.line_of(misplaced), "the positions are out of order; the train runs toward the highest")
    if rows[0].speed is None:
        document.warn(document.line_of(rows[0]), "no speed is given here, so only the train's own limit holds")
    stretches, limit, gradient = [], inf, 0.0
    for row, following in pairwise(rows):
        limit = limit if row.speed is None else row.speed * KMH
        gradient = gradient if row.resistance is None else row.resistance / 1000
        if following.position > row.position:
            stretches.append(Stretch(row.position, following.position, limit, gradient))
    return stretches
