"""The markers of a running track between stations: before its points, and at intervals."""

import math
from itertools import pairwise

from togvej.formats.sketch.plan import UP, Post, Rails

BEFORE_POINTS = 80.0
"""Room for an overlap and the fouling point."""

NEAR = 350.0
"""A marker within this distance of the points protects them, and no other is set up."""

LONGEST_GAP = 2500.0


def add_line_markers(road: Rails, place: str, direction: int, standing_room: float, *, in_blocks: bool) -> None:
    """No marker stands less than `standing_room` past points, where a waiting train would foul them.

    Unless the track is worked `in_blocks`, it has markers only for its points.
    """

    def add(along: float) -> None:
        at = along * direction
        name = f"{place}/{at / 1000:.2f}{'U' if direction == UP else 'D'}"
        road.markers.append(Post(name, at, direction, road.source))

    def markers() -> list[float]:
        return [post.at * direction for post in road.markers if post.facing == direction]

    # Measured along the direction of travel, so that both running tracks are treated alike.
    junctions = sorted(at * direction for at in road.junctions)
    first, last = road.far(-direction) * direction, road.far(direction) * direction
    for before, points in pairwise([-math.inf, *junctions]):
        wanted = points - BEFORE_POINTS
        protected = any(max(before, points - NEAR) <= along <= points for along in markers())
        if not protected and wanted > first and wanted - before >= standing_room:
            add(wanted)
    for a, b in pairwise(sorted({first, last, *junctions, *markers()}) if in_blocks else ()):
        parts = math.ceil((b - a) / LONGEST_GAP)
        for index in range(1, parts):
            add(round(a + (b - a) * index / parts, -1))
