"""What is assumed of a tramway, a metro and a railway. GTFS says nothing of track or stock."""

from math import sqrt
from typing import NamedTuple


class Mode(NamedTuple):
    name: str
    train_length: int
    rate: float
    """Of both acceleration and braking, in m/s²."""
    top_speed: int
    """In km/h. No track is made faster, and coordinates that would need more are not believed."""
    usual_speed: int
    """In km/h from start to stop, to make a distance of a time."""

    @property
    def platform_length(self) -> int:
        return self.train_length + 10

    def running_time(self, metres: float, speed: float) -> float:
        """From rest to rest. Getting up to speed and down again takes speed² / rate metres."""
        if metres < speed**2 / self.rate:
            return 2 * sqrt(metres / self.rate)
        return metres / speed + speed / self.rate


TRAM = Mode("tram", 30, 1.3, 110, 22)
METRO = Mode("metro", 100, 1.2, 160, 35)
RAIL = Mode("rail", 150, 1.0, 350, 60)


def mode_of(route_type: int) -> Mode:
    if route_type == 2 or 100 <= route_type < 400:
        return RAIL
    return METRO if route_type in (1, 12) or 400 <= route_type < 700 else TRAM
