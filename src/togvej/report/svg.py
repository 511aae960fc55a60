"""Coordinates as SVG text, kept short: a day's diagrams have some hundred thousand points."""

from collections.abc import Iterable
from math import ceil

from togvej.report.labels import Box, text_width
from togvej.report.page.timegraph import Plot, Stroke
from togvej.report.schematic.drawing import Drawing, Label
from togvej.report.schematic.geometry import Point

FINE = 10
"""A plot's y is written in whole tenths of a pixel."""
PAPER = 1300
"""The width of track diagram that is still legible across a printed page."""


def px(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def view_box(box: Box) -> str:
    return " ".join(map(px, (box.left, box.top, box.right - box.left, box.bottom - box.top)))


def polyline(points: Iterable[Point]) -> str:
    return "M" + " ".join(f"{px(x)} {px(y)}" for x, y in points)


def leader(label: Label) -> str:
    assert label.leader
    box, (x, y) = label.box, label.leader
    return polyline([label.leader, Point(min(max(x, box.left), box.right), min(max(y, box.top), box.bottom))])


def printed_rows(drawing: Drawing) -> list[Box]:
    """Paper cannot scroll, so a long strip is printed in rows, cut between labels where it can be."""
    left, top, right, bottom = drawing.frame
    rows = []
    while left < right:
        edge = left + min((right - left) / ceil((right - left) / PAPER) + 60, PAPER)
        clear = (x for x in range(int(edge), int(edge) - 300, -10) if not _crosses_label(drawing, x))
        cut = right if edge >= right else next(clear, edge)
        rows.append(Box(left, top, cut, bottom))
        left = cut
    return rows


def _crosses_label(drawing: Drawing, x: float) -> bool:
    return any(label.box.left < x < label.box.right for label in drawing.labels)


def thread(plot: Plot, strokes: list[Stroke]) -> str:
    """Relative moves between points that are rounded first, so that the error does not add up."""
    parts = []
    for stroke in strokes:
        (x, y), *rest = [(round(time - plot.start), round(height * FINE)) for time, height in stroke]
        parts.append(f"M{x} {y}")
        for next_x, next_y in rest:
            if next_y != y:
                parts.append(f"l{next_x - x} {next_y - y}")
            elif next_x != x or len(rest) == 1:
                parts.append(f"h{next_x - x}")
            x, y = next_x, next_y
    return "".join(parts).replace(" -", "-")


def across(plot: Plot, time: float) -> str:
    """A share of the width, so that text keeps its place and its shape when the plot is zoomed."""
    return f"{(time - plot.start) / (plot.end - plot.start) * 100:.3f}%"


def axis_width(plots: list[Plot]) -> int:
    return min(ceil(max(text_width(station.name, 12) for plot in plots for station, _ in plot.rows)) + 16, 260)
