"""Distances and bearings between nearby places on the WGS 84 ellipsoid."""

from math import atan2, cos, degrees, hypot, radians, sin, sqrt
from typing import NamedTuple

EQUATORIAL_RADIUS = 6_378_137.0
ECCENTRICITY_SQUARED = 0.00669437999014


class LonLat(NamedTuple):
    lon: float
    lat: float


def metres_per_degree(latitude: float) -> tuple[float, float]:
    """Eastward and northward, from the ellipsoid's two radii of curvature."""
    flattened = 1 - ECCENTRICITY_SQUARED * sin(radians(latitude)) ** 2
    across = radians(EQUATORIAL_RADIUS) / sqrt(flattened)
    return across * cos(radians(latitude)), across * (1 - ECCENTRICITY_SQUARED) / flattened


def step(start: LonLat, end: LonLat) -> tuple[float, float]:
    """Metres east and north."""
    east, north = metres_per_degree((start.lat + end.lat) / 2)
    return ((end.lon - start.lon + 180) % 360 - 180) * east, (end.lat - start.lat) * north


def distance(start: LonLat, end: LonLat) -> float:
    return hypot(*step(start, end))


def bearing(start: LonLat, end: LonLat) -> float:
    return degrees(atan2(*step(start, end)))


def angle(one: float, other: float) -> float:
    """Between two bearings: 0 to 180 degrees."""
    return abs((one - other + 180) % 360 - 180)
