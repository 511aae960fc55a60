"""How far off a lookout must be able to see a train. Speeds are in km/h, as the table has them."""

import math
from fractions import Fraction
from typing import NamedTuple


class Sighting(NamedTuple):
    metres: int
    clauses: tuple[str, ...]
    row: int
    """The speed of the table's row that was used."""
    seconds: float
    """Of warning: reaction and clearing."""


class SightingTable(NamedTuple):
    clauses: tuple[str, ...]
    metres: dict[int, int]
    reaction: int
    clearing: int
    clearing_clause: str
    """Where a longer clearing time is made to depend on an assessment."""

    def look_up(self, speed_kmh: float, clearing: float | None = None) -> Sighting:
        """Between two rows the faster one holds. Raises ValueError for a speed that the table does not cover."""
        if not speed_kmh > 0:
            raise ValueError("the speed must be above 0 km/h")
        if clearing is not None and not 0 <= clearing <= 3600:
            raise ValueError("the clearing time must be between 0 and 3600 seconds")
        # A speed that has been through m/s comes back as 60.00000000000001.
        row = min((speed for speed in self.metres if speed >= round(speed_kmh, 9)), default=None)
        if row is None:
            raise ValueError(
                f"{self.clauses[-1]} gives no sighting distance above {max(self.metres)} km/h; "
                "lower the speed with a restriction, or work in a possession"
            )
        if clearing is None or clearing <= self.clearing:
            return Sighting(self.metres[row], self.clauses, row, self.reaction + self.clearing)
        # Each of the book's rows is the distance run in the warning time, rounded up to ten metres.
        seconds = self.reaction + Fraction(str(clearing))
        metres = 10 * math.ceil(row * seconds / 36)
        return Sighting(metres, (*self.clauses, self.clearing_clause), row, float(seconds))


TABLE = SightingTable(
    ("ORS STW.58", "ORS STW.242"),
    {
        25: 110,
        40: 170,
        50: 210,
        60: 250,
        70: 300,
        80: 340,
        90: 380,
        100: 420,
        120: 500,
        140: 590,
        160: 670,
        180: 750,
        200: 840,
        220: 920,
        240: 1000,
        250: 1050,
    },
    reaction=10,
    clearing=5,
    clearing_clause="ORS STW.56",
)

sighting_distance = TABLE.look_up
