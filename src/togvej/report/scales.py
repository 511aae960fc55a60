"""Reading between known values."""

from bisect import bisect_left
from collections.abc import Sequence


def interpolate(value: float, known: Sequence[float], results: Sequence[float]) -> float:
    """`known` never falls. Outside it, the nearest result holds."""
    index = bisect_left(known, value)
    if index in (0, len(known)):
        return results[min(index, len(known) - 1)]
    share = (value - known[index - 1]) / (known[index] - known[index - 1])
    return results[index - 1] + (results[index] - results[index - 1]) * share
