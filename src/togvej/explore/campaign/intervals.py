"""Estimates with two-sided 95 % confidence intervals."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from math import cos, inf, pi, sin, sqrt, tan
from statistics import NormalDist, fmean, stdev

from msgspec import Struct

LEVEL = 0.95
Z = NormalDist().inv_cdf((1 + LEVEL) / 2)


class Estimate(Struct, frozen=True):
    value: float
    low: float | None
    """None for the mean of a single run."""
    high: float | None
    n: int

    @property
    def excludes_zero(self) -> bool:
        return self.low is not None and self.high is not None and (self.low > 0 or self.high < 0)


def _wilson(hits: int, n: int) -> tuple[float, float]:
    centre, half = hits + Z * Z / 2, Z * sqrt(hits * (n - hits) / n + Z * Z / 4)
    return (centre - half) / (n + Z * Z) if hits else 0.0, (centre + half) / (n + Z * Z) if hits < n else 1.0


def rate(outcomes: Sequence[bool]) -> Estimate:
    """Wilson's score interval, which stays honest when nothing, or next to nothing, has happened."""
    hits, n = sum(outcomes), len(outcomes)
    return Estimate(hits / n, *_wilson(hits, n), n)


def rate_difference(pairs: Sequence[tuple[bool, bool]]) -> Estimate:
    """The first less the second, by method 10 of Newcombe, Statistics in Medicine 17 (1998), 2635-2650."""
    seen, n = Counter(pairs), len(pairs)
    both, first, second, neither = seen[True, True], seen[True, False], seen[False, True], seen[False, False]
    p, q = (both + first) / n, (both + second) / n
    (p_low, p_high), (q_low, q_high) = _wilson(both + first, n), _wilson(both + second, n)
    margins = (both + first) * (second + neither) * (both + second) * (first + neither)
    agreement = both * neither - first * second
    phi = (max(agreement - n / 2, 0) if agreement > 0 else agreement) / sqrt(margins) if margins else 0.0

    def reach(a: float, b: float) -> float:
        return sqrt(max(a * a - 2 * phi * a * b + b * b, 0.0))

    return Estimate(p - q, p - q - reach(p - p_low, q_high - q), p - q + reach(p_high - p, q - q_low), n)


def mean(values: Sequence[float], least: float = -inf) -> Estimate:
    """Student's t interval. Given the differences within pairs, it is the paired one. No mean is below `least`."""
    centre, n = fmean(values), len(values)
    if n < 2:
        return Estimate(centre, None, None, n)
    half = student(n - 1) * stdev(values) / sqrt(n)
    return Estimate(centre, max(centre - half, least), centre + half, n)


@cache
def student(freedom: int) -> float:
    """The t that leaves 5 % in the two tails, by bisection on the angle whose tangent is t / √freedom."""
    low, high = 0.0, pi / 2
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if _within(middle, freedom) < LEVEL else (low, middle)
    return sqrt(freedom) * tan(low)


def _within(angle: float, freedom: int) -> float:
    """The chance of a smaller |t|: the finite series of Abramowitz and Stegun, 26.7.3 and 26.7.4."""
    odd, squared = freedom % 2, cos(angle) ** 2
    term, total = cos(angle) if odd else 1.0, 0.0
    for power in range(odd, freedom - 1, 2):
        total += term
        term *= squared * (power + 1) / (power + 2)
    return 2 / pi * (angle + sin(angle) * total) if odd else sin(angle) * total
