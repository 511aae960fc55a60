"""Finding the tracks near a place in OpenStreetMap, where much is mapped beside a track and not tied to it."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise, product
from math import ceil, floor, hypot
from typing import NamedTuple

from togvej.formats.infrastructure.geography import LonLat, bearing, distance, metres_per_degree, step
from togvej.formats.infrastructure.network import Way
from togvej.formats.infrastructure.osm_file import Tags

BESIDE = 8.0
"""Metres from a track to what stands by it: a post, the next track, or a platform that is drawn as its centre line."""
NEXT_TRACK = 2.0
"""A track this much farther from something than the nearest one lies behind that one."""
SPACING = 40.0
"""Metres between the points by which a piece of track is put in the grid."""
CELL = 0.002
"""Degrees."""
MAX_SAMPLES = 400


class Course(NamedTuple):
    way: Way
    tags: Tags
    nodes: list[int]
    points: list[LonLat]
    offsets: list[float]

    def point_at(self, offset: float) -> LonLat:
        piece = min(bisect_right(self.offsets, offset), len(self.offsets) - 1)
        (lo, hi), (start, end) = self.offsets[piece - 1 : piece + 1], self.points[piece - 1 : piece + 1]
        share = (offset - lo) / (hi - lo or 1)
        return LonLat(start.lon + (end.lon - start.lon) * share, start.lat + (end.lat - start.lat) * share)


class Near(NamedTuple):
    metres: float
    course: Course
    offset: float
    bearing: float
    is_abreast: bool
    """The way passes the place, and does not end short of it."""


def samples(start: LonLat, end: LonLat, spacing: float) -> Iterator[LonLat]:
    steps = min(max(ceil(distance(start, end) / spacing), 1), MAX_SAMPLES)
    for n in range(steps + 1):
        yield LonLat(start.lon + (end.lon - start.lon) * n / steps, start.lat + (end.lat - start.lat) * n / steps)


class Index:
    """The straight pieces of track, by the squares of a grid that they come near."""

    def __init__(self, courses: list[Course]) -> None:
        self.courses = courses
        self.cells: dict[tuple[int, int], set[tuple[int, int]]] = defaultdict(set)
        for number, course in enumerate(courses):
            for piece, (start, end) in enumerate(pairwise(course.points)):
                for point in samples(start, end, SPACING):
                    self.cells[floor(point.lon / CELL), floor(point.lat / CELL)].add((number, piece))

    def near(self, point: LonLat, reach: float) -> list[Near]:
        """The nearest place on each way that comes within reach."""
        margins = [(reach + SPACING / 2) / max(metres, 1000) for metres in metres_per_degree(point.lat)]
        rows = [range(floor((at - m) / CELL), floor((at + m) / CELL) + 1) for at, m in zip(point, margins, strict=True)]
        found: dict[int, Near] = {}
        for number, piece in sorted({one for cell in product(*rows) for one in self.cells.get((cell[0], cell[1]), ())}):
            course = self.courses[number]
            (x, y), (east, north) = step(course.points[piece], point), step(*course.points[piece : piece + 2])
            share = min(max((x * east + y * north) / (east**2 + north**2 or 1), 0), 1)
            metres = hypot(x - share * east, y - share * north)
            if metres <= (found[number].metres if number in found else reach):
                lo, hi = course.offsets[piece : piece + 2]
                offset = lo + share * (hi - lo)
                beyond = abs((x - share * east) * east + (y - share * north) * north) / (hypot(east, north) or 1)
                is_abreast = beyond < 1 or 0 < offset < course.way.length
                found[number] = Near(metres, course, offset, bearing(*course.points[piece : piece + 2]), is_abreast)
        return list(found.values())
