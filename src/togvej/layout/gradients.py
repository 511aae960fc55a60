"""Gradients that change along a track."""

from collections.abc import Iterable

from togvej.layout.graph import Slope, Track
from togvej.units import EPSILON


def clash(slopes: Iterable[Slope], new: Slope) -> Slope | None:
    """One that gives the same piece of track another gradient. Two may agree, as on a trunk before two branches."""
    for slope in slopes:
        if slope.gradient != new.gradient and min(slope.hi, new.hi) - max(slope.lo, new.lo) > EPSILON:
            return slope
    return None


def along(track: Track, given: Iterable[Slope]) -> list[Slope]:
    """The whole track from its start, with its own gradient wherever none is given."""
    slopes, reached = [], 0.0
    for lo, hi, gradient in (*sorted(given), Slope(track.length, track.length, 0.0)):
        for end, value in ((lo, track.gradient), (hi, gradient)):
            if end > reached + EPSILON:
                slopes.append(Slope(reached, end, value))
                reached = end
    return [*slopes[:-1], slopes[-1]._replace(hi=track.length)]
