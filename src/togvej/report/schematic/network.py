"""All the strips of a layout on one sheet, turned and placed so that a line goes on where it was cut."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from togvej.layout.layout import Layout
from togvej.report.labels import Box
from togvej.report.schematic.drawing import Drawing, draw_panel
from togvej.report.schematic.geometry import Panel, Point, panel_of
from togvej.report.schematic.strips import Joint, Strip, unroll

AIRINESS = 2.4
"""Open track gets more room than in a report, since trains and their numbers must fit on it."""
MARGIN = 36.0
"""Between strips that lie above each other."""
NEAR_THE_END = 260.0
"""A cut this near to the edge of both its strips joins them end to end."""


class Placed(NamedTuple):
    panel: Panel
    drawing: Drawing
    shift: Point

    @property
    def frame(self) -> Box:
        (left, top, right, bottom), (x, y) = self.drawing.frame, self.shift
        return Box(left + x, top + y, right + x, bottom + y)

    def at(self, point: Point) -> Point:
        return Point(point.x + self.shift.x, point.y + self.shift.y)


class _Hinge(NamedTuple):
    """The cut by which a strip hangs on one that is placed before it."""

    parent: Strip
    there: Joint
    here: Joint


def join_up(layout: Layout) -> list[Placed]:
    placed: dict[Strip, Placed] = {}
    for strip, hinge in _outward(unroll(layout)):
        if hinge and hinge.there.facing == hinge.here.facing:
            strip.mirror()
        panel = panel_of(strip, AIRINESS)
        loose = Placed(panel, draw_panel(layout, panel), Point(0, 0))
        wishes = _beside(placed[hinge.parent], hinge, loose) if hinge else _below(list(placed.values()), loose)
        tries = (loose._replace(shift=shift) for shift in wishes)
        placed[strip] = next(one for one in tries if all(_are_apart(one, other) for other in placed.values()))
    return list(placed.values())


def _outward(strips: list[Strip]) -> Iterator[tuple[Strip, _Hinge | None]]:
    """From the strip with the most cuts. Of a strip's neighbours, the longest comes first and so lies nearest."""
    sides = defaultdict(list)
    for strip in strips:
        for joint in strip.joints:
            if joint.cut:
                sides[joint.cut].append((strip, joint))
    hinges: dict[Strip, dict[Strip, _Hinge]] = defaultdict(dict)
    for pair in sides.values():
        for (one, there), (other, here) in (pair, pair[::-1]) if len(pair) == 2 else ():
            hinges[one].setdefault(other, _Hinge(one, there, here))
    reached: set[Strip] = set()
    for root in sorted(strips, key=lambda strip: -len(hinges[strip])):
        queue: list[tuple[Strip, _Hinge | None]] = [(root, None)]
        for strip, hinge in queue:
            if strip not in reached:
                reached.add(strip)
                yield strip, hinge
                queue += sorted(hinges[strip].items(), key=lambda entry: -len(entry[0].pieces))


def _beside(parent: Placed, hinge: _Hinge, loose: Placed) -> Iterator[Point]:
    there, here = parent.at(parent.panel.joints[hinge.there]), loose.panel.joints[hinge.here]
    rightward = hinge.there.facing > 0
    edge, own_edge = (parent.frame.right, loose.frame.left) if rightward else (parent.frame.left, loose.frame.right)
    if abs(edge - there.x) < NEAR_THE_END and abs(own_edge - here.x) < NEAR_THE_END:
        yield Point(edge - own_edge, there.y - here.y)
    for step in count(MARGIN, MARGIN):
        for side in (1, -1):
            yield Point(there.x - here.x + 2 * MARGIN * hinge.there.facing, there.y - here.y + side * step)


def _below(placed: list[Placed], loose: Placed) -> Iterator[Point]:
    left = min((other.frame.left for other in placed), default=0.0)
    bottom = max((other.frame.bottom + MARGIN for other in placed), default=0.0)
    yield Point(left - loose.frame.left, bottom - loose.frame.top)


def _are_apart(one: Placed, other: Placed) -> bool:
    left, top, right, bottom = one.frame
    return not other.frame.overlaps(Box(left + 1, top - MARGIN + 1, right - 1, bottom + MARGIN - 1))
