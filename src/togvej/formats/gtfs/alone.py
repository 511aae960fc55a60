"""Running a feed that comes with no layout and no scenario."""

import datetime
from collections import Counter
from dataclasses import dataclass, replace
from math import ceil, floor
from pathlib import Path

from togvej.formats.document import Document
from togvej.formats.errors import bad_input
from togvej.formats.gtfs.add import add_trips
from togvej.formats.gtfs.calendar import normal_weekday
from togvej.formats.gtfs.calls import shifts
from togvej.formats.gtfs.feed import ALL_RAIL, Choice, Feed, read_routes
from togvej.formats.gtfs.schematic.layout import Schematic, schematic_of
from togvej.formats.gtfs.source import Source, open_feed
from togvej.formats.gtfs.summary import FeedSummary
from togvej.formats.gtfs.table import Table
from togvej.formats.tree import as_tree
from togvej.formats.workings import BOARDING
from togvej.layout.build import build
from togvej.layout.layout import Layout
from togvej.layout.spec import LayoutSpec
from togvej.limits import MAX_HOURS
from togvej.simulation.scenario import Scenario
from togvej.trains.stock import EMERGENCY_FACTOR, METRES_TO_AN_AXLE, Stock
from togvej.units import KMH

HOUR = 3600
RUNNING_OUT = 1800.0
"""The least time that a late train is given to finish in."""


@dataclass(frozen=True)
class FeedRailway:
    """One day of a feed, with the layout that was made for it."""

    feed: Feed
    schematic: Schematic
    layout: Layout

    def whole_day(self) -> tuple[Scenario, FeedSummary]:
        """From the hour before the first train until an hour after the last."""
        times = [
            time + shift
            for trip in self.feed.trips.values()
            if (own := [row.depart for row in trip.stop_times if row.depart is not None])
            for shift in shifts(trip)
            for time in (own[0], own[-1])
        ]
        start = max(0, floor((min(times) - BOARDING) / HOUR)) * HOUR
        end = min(MAX_HOURS, ceil((max(times) + RUNNING_OUT) / HOUR)) * HOUR
        return self.add_to(Scenario(f"The trains of {self.feed.source.name}", self.layout, self.feed.day, start, end))

    def add_to(self, scenario: Scenario) -> tuple[Scenario, FeedSummary]:
        """The scenario's stock for a line, or its stock called gtfs, comes before what is derived."""
        derived = {} if "gtfs" in scenario.stock else self.schematic.stock
        stock = {name: _stock(name, **figures) for name, figures in derived.items()} | scenario.stock
        scenario, summary = add_trips(replace(scenario, stock=stock), self.feed)
        summary.schematic, summary.guessed_distances = True, self.schematic.guessed_distances
        return scenario, summary


def railway_of(path: Path, day: datetime.date | None = None, choice: Choice = ALL_RAIL) -> FeedRailway:
    """Without a day, a normal weekday is picked. Raises BadInput."""
    with open_feed(path) as source:
        feed = Feed(source, day or _normal_day(source, choice), choice)
    if not (schematic := schematic_of(feed)):
        calendar = feed.calendar
        dates = f"; its dates run from {calendar.first_date} to {calendar.last_date}" if calendar.first_date else ""
        raise bad_input(path, None, f"has no rail trip between two stations on {feed.day}{dates}")
    document = Document(path, as_tree(schematic.layout))
    if spec := document.read(LayoutSpec, document.root):
        layout, problems = build(spec)
        document.note(*problems)
        if not document.complaints:
            return FeedRailway(feed, schematic, layout)
    raise bad_input(path, None, f"no layout can be made of it: {document.complaints[0].cause}")


def _normal_day(source: Source, choice: Choice) -> datetime.date:
    routes = read_routes(source, choice)
    wanted = {key for key, route in routes.items() if route.is_rail and route.is_chosen}
    if not wanted:
        types = ", ".join(map(str, sorted({route.type for route in routes.values()}))) or "none"
        raise bad_input(source.label("routes.txt"), None, f"has no rail, metro or tram route; its route types: {types}")
    rows = Table(source, "trips.txt").rows("trip_id", "route_id", "service_id")
    if day := normal_weekday(source, Counter(service for _, route, service in rows if route in wanted)):
        return day
    raise bad_input(source.path, None, "has no rail trip on any date")


def _stock(name: str, length: float, max_speed: float, acceleration: float, braking: float) -> Stock:
    axles = 2 * round(length / METRES_TO_AN_AXLE / 2)
    return Stock(name, length, max_speed * KMH, acceleration, braking, braking * EMERGENCY_FACTOR, axles=axles)
