"""The layout and the stock that a day of a feed needs, as the data of a layout file and a scenario file."""

from typing import Any, NamedTuple

from togvej.formats.gtfs.feed import Feed
from togvej.formats.gtfs.schematic.hops import Hops
from togvej.formats.gtfs.schematic.rails import Rail, entries_of
from togvej.formats.gtfs.schematic.services import Railway, railways
from togvej.formats.gtfs.schematic.stations import Stations
from togvej.formats.gtfs.schematic.tracks import CLEARANCE, OVERLAP, Names, Tracks

NOTE = (
    "Schematic, made from the timetable of {day} in the GTFS feed {feed}. The stations and their order are the feed's, "
    "and distances are as the crow flies, or guessed from running times. All tracks, points, markers and speeds are "
    "invented so that this timetable can be kept, and CBTC under ORS is assumed. It says nothing of the real "
    "railway's capacity."
)


class Schematic(NamedTuple):
    layout: dict[str, Any]
    stock: dict[str, dict[str, float]]
    """By the line that it is for."""
    guessed_distances: list[str]


def schematic_of(feed: Feed) -> Schematic | None:
    """None if no trip runs between two stations."""
    stations = Stations((row.stop for trip in feed.trips.values() for row in trip.stop_times), feed.stops)
    names = Names()
    rails: list[Rail] = []
    stock: dict[str, dict[str, float]] = {}
    guessed: list[str] = []
    for railway in railways(feed, stations):
        hops = Hops(railway, stations)
        tracks = Tracks(railway, hops, names)
        rails += tracks.rails
        guessed += (f"{one.name} – {other.name}" for one, other in hops.guessed)
        _add_stock(stock, railway, max(tracks.speeds.values()))
    if not rails:
        return None
    served = dict.fromkeys(station for rail in rails for station, _, _ in rail.platforms)
    entries = entries_of(rails)
    layout = {
        "format": 1,
        "name": f"{feed.source.name} (schematic)",
        "note": NOTE.format(day=feed.day, feed=feed.source.name),
        "defaults": {"rulebook": "ors", "signalling": "cbtc", "overlap": OVERLAP, "clearance": CLEARANCE},
        "stations": [{"id": station.id, "name": station.name, "gtfs": list(station.gtfs)} for station in served],
        **{key: entries[key] for key in ("tracks", "joins", "points", "markers", "platforms") if entries[key]},
    }
    return Schematic(layout, stock, guessed)


def _add_stock(stock: dict[str, dict[str, float]], railway: Railway, speed: float) -> None:
    """Stock goes by the line's name. Where a tram and a train have the same, it must be fit for both."""
    length, rate = railway.mode.train_length, railway.mode.rate
    for service in railway.services:
        own = {"length": length, "max_speed": speed, "acceleration": rate, "braking": rate}
        other = stock.get(name := service.route.name or "gtfs", own)
        stock[name] = {key: (min if key == "length" else max)(own[key], other[key]) for key in own}
