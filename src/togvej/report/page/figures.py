"""Punctuality broken down: by line, by hour, by station and by trip."""

from collections import defaultdict
from typing import NamedTuple

from togvej.layout.graph import Station
from togvej.report.page.corridors import line_order
from togvej.report.punctuality import Punctuality, measured, planned_time, tally
from togvej.simulation.results import Result

WORST = 8
"""How many stations and trips are named."""
NOTICEABLE = 30.0
"""Nothing is called worst for being fewer seconds late than this."""


class Figures(NamedTuple):
    overall: Punctuality
    lines: list[tuple[str | None, Punctuality]]
    hours: list[tuple[int, Punctuality]]
    """By the planned time of each stop."""
    trips: dict[str, Punctuality]
    worst_stations: list[tuple[Station, Punctuality]]
    worst_trips: list[tuple[str, Punctuality]]


def figures(result: Result) -> Figures:
    lines: dict[str | None, list[float | None]] = defaultdict(list)
    hours: dict[int, list[float | None]] = defaultdict(list)
    stations: dict[Station, list[float | None]] = defaultdict(list)
    trips: dict[str, list[float | None]] = {number: [] for number in result.trips}
    for number, trip in result.trips.items():
        for call, late in measured(trip):
            hour = int((planned_time(call) or 0) // 3600)
            for delays in (lines[trip.trip.line], hours[hour], stations[call.call.station], trips[number]):
                delays.append(late)
    by_station = [(station, tally(delays)) for station, delays in stations.items()]
    by_station.sort(key=lambda row: (row[1].share, -row[1].mean_delay))
    by_trip = {number: tally(delays) for number, delays in trips.items()}
    worst_trips = sorted(by_trip.items(), key=lambda row: (-row[1].missed, -row[1].max_delay))
    return Figures(
        tally(late for delays in trips.values() for late in delays),
        [(line, tally(lines[line])) for line in sorted(lines, key=line_order)],
        [(hour, tally(hours[hour])) for hour in sorted(hours)],
        by_trip,
        [row for row in by_station if _noticeable(row[1])][:WORST],
        [row for row in worst_trips if _noticeable(row[1])][:WORST],
    )


def _noticeable(figure: Punctuality) -> bool:
    return figure.missed > 0 or figure.max_delay >= NOTICEABLE
