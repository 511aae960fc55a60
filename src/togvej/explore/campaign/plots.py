"""Where the marks of a campaign's plots go."""

from bisect import bisect_right
from collections.abc import Sequence
from math import ceil, floor, log10
from typing import NamedTuple

from togvej.explore.campaign.intervals import Estimate
from togvej.report.schematic.geometry import Point

LEFT, RIGHT = 44.0, 570.0
TOP, BOTTOM = 10.0, 210.0
"""Of the plot of the spread."""

ROW, BAND = 46, 22
"""The height of a variant in a plot of estimates, and of the part under its label that has grid lines."""

STEPS = 300
"""A curve has no more than this, however many runs there are."""


class Axis(NamedTuple):
    ticks: list[float]
    decimals: int

    def x(self, value: float) -> float:
        return LEFT + (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0]) * (RIGHT - LEFT)


def axis_for(values: Sequence[float]) -> Axis:
    """From one round number to another, and always through zero."""
    low, high = min([0, *values]), max([0, *values])
    if high - low < 1e-6:
        low, high = 0, 1
    power = floor(log10((high - low) / 6))
    step = next(size * 10.0**power for size in (1, 2, 5, 10) if size * 10.0**power >= (high - low) / 6)
    return Axis([n * step for n in range(floor(low / step), ceil(high / step) + 1)], max(0, -floor(log10(step))))


def bands(rows: int) -> list[tuple[float, float]]:
    """The top and the height of each, about its bar. No line then runs through a label."""
    return [(ROW * row - 6 - BAND / 2, BAND) for row in range(1, rows + 1)]


def bounds(estimate: Estimate, scale: float) -> list[float]:
    """Low, value and high."""
    return [scale * (estimate.value if one is None else one) for one in (estimate.low, estimate.value, estimate.high)]


def spread(values: Sequence[float], axis: Axis) -> list[Point]:
    """The empirical distribution, as a staircase."""
    ordered, points = sorted(values), [Point(LEFT, BOTTOM)]
    for value in (*ordered[:: ceil(len(ordered) / STEPS) or 1], *ordered[-1:]):
        height = BOTTOM - (BOTTOM - TOP) * bisect_right(ordered, value) / len(ordered)
        points += [Point(axis.x(value), points[-1].y), Point(axis.x(value), height)]
    return [*points, Point(RIGHT, points[-1].y)]
