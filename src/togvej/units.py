"""Inside the code everything is in metres, seconds and m/s. Files and screens use km/h, ‰ and clock times."""

from typing import Final

KMH: Final = 1 / 3.6
"""One km/h in m/s: `40 * KMH` converts in, `speed / KMH` converts out."""

GRAVITY: Final = 9.81

EPSILON: Final = 1e-4
"""Distances closer than this, in metres, are the same place."""


def clock(seconds: float) -> str:
    """`HH:MM:SS`. The hours pass 24 rather than wrap, as in a timetable."""
    whole = round(seconds)
    return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}"


def exact_clock(seconds: float) -> str:
    """With its milliseconds, if it has any."""
    whole, rest = divmod(round(seconds * 1000), 1000)
    return f"{clock(whole)}.{rest:03}" if rest else clock(whole)


def figure(value: float) -> str:
    """A number as a person would write it: at most two decimals, and none that are zero."""
    return f"{round(value, 2) + 0.0:.2f}".rstrip("0").rstrip(".")
