"""Room for text in a drawing. Sizes are in pixels, and y grows downward."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

CELL = 64


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )


def around(x: float, y: float, width: float, height: float) -> Box:
    return Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)


def hull(boxes: list[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


def text_width(text: str, size: float) -> float:
    """A little more than Arial needs, since the reader's font is not known."""
    return size * sum(map(_ems, text)) + 2


def _ems(character: str) -> float:
    if character in " .,:;'!|()/-fijltrI":
        return 0.38
    if character in "MWmwÆæŒœ@%…" or unicodedata.east_asian_width(character) in "WF":
        return 1.05
    return 0.8 if character.isupper() else 0.61


class Sheet:
    """What is taken already. A grid keeps the search local, so a large layout costs no more for each label."""

    def __init__(self) -> None:
        self.boxes: list[Box] = []
        self._cells: dict[tuple[int, int], list[Box]] = defaultdict(list)

    def take(self, box: Box) -> None:
        self.boxes.append(box)
        for cell in _cells(box):
            self._cells[cell].append(box)

    def is_free(self, box: Box) -> bool:
        return not any(box.overlaps(other) for cell in _cells(box) for other in self._cells.get(cell, ()))


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    left, top, right, bottom = (int(edge // CELL) for edge in box)
    return product(range(left, right + 1), range(top, bottom + 1))
