"""Which of a feed's stops make one station, what it is called and where it lies."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import chain, count
from math import asin, cos, radians, sin, sqrt

from togvej.formats.gtfs.feed import Coordinates, Stop
from togvej.layout.graph import Station

SAME_PLACE = 400.0
"""Stops of one name that have no parent are one station, unless they lie more metres apart than this."""

EARTH_RADIUS = 6_371_000.0

_SIDE = re.compile(
    r"[\s,(-]+((north|south|east|west|in|out)bound( platform)?|[NSEW]B|(platform|track|spor|gleis|voie) \d+\w?)\)?$",
    re.IGNORECASE,
)


class Stations:
    def __init__(self, served: Iterable[Stop], stops: dict[str, Stop]) -> None:
        self.of_stop: dict[str, Station] = {}
        self.places: dict[Station, Coordinates | None] = {}
        codes: set[str] = set()
        for group in _grouped(sorted(set(served), key=lambda stop: stop.id)):
            parent = stops.get(group[0].parent)
            name = " ".join(parent.name.split()) if parent else _bare(group[0].name)
            station = Station(_code(name, codes), name, tuple(stop.id for stop in group))
            self.of_stop |= dict.fromkeys(station.gtfs, station)
            self.places[station] = next((stop.place for stop in (*group, parent) if stop and stop.place), None)

    def distance(self, one: Station, other: Station) -> float | None:
        here, there = self.places[one], self.places[other]
        return great_circle(here, there) if here and there else None


def great_circle(one: Coordinates, other: Coordinates) -> float:
    """By the haversine formula."""
    north, east = radians(other.lat - one.lat), radians(other.lon - one.lon)
    share = sin(north / 2) ** 2 + cos(radians(one.lat)) * cos(radians(other.lat)) * sin(east / 2) ** 2
    return 2 * EARTH_RADIUS * asin(min(1.0, sqrt(share)))


def _grouped(served: list[Stop]) -> list[list[Stop]]:
    parents = {stop.parent for stop in served}
    by_parent: dict[str, list[Stop]] = {}
    by_name: dict[str, list[list[Stop]]] = {}
    for stop in served:
        if stop.parent or stop.id in parents:
            by_parent.setdefault(stop.parent or stop.id, []).append(stop)
            continue
        namesakes = by_name.setdefault(_bare(stop.name).casefold(), [])
        if group := next((group for group in namesakes if _are_near(group[0], stop)), None):
            group.append(stop)
        else:
            namesakes.append([stop])
    return [*by_parent.values(), *chain.from_iterable(by_name.values())]


def _are_near(one: Stop, other: Stop) -> bool:
    return not (one.place and other.place) or great_circle(one.place, other.place) <= SAME_PLACE


def _bare(name: str) -> str:
    return " ".join((_SIDE.sub("", name) or name).split())


def _code(name: str, taken: set[str]) -> str:
    """`San Bruno` is SAB and `Millbrae` MIL: short enough to stand in the names of markers and points."""
    plain = "".join(letter for letter in unicodedata.normalize("NFKD", name) if not unicodedata.combining(letter))
    first, *rest = re.findall(r"[^\W_]+", plain.upper()) or ["ST"]
    stem = first[:2] + rest[0][0] if rest else first[:3]
    offers = chain(
        [stem], (stem + letter for letter in "".join(rest)[1:4] or first[3:6]), map(f"{stem}{{}}".format, count(2))
    )
    code = next(offer for offer in offers if offer not in taken)
    taken.add(code)
    return code
