"""Choosing the trips of a feed that run in a scenario, and making a working of each."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path

from togvej.formats.errors import bad_input
from togvej.formats.gtfs.calls import DWELL, calls_on_layout, shifts, within
from togvej.formats.gtfs.feed import ALL_RAIL, Choice, Feed, FeedTrip
from togvej.formats.gtfs.matching import Matcher
from togvej.formats.gtfs.source import open_feed
from togvej.formats.gtfs.stock import check_braking, stock_for
from togvej.formats.gtfs.summary import FeedSummary
from togvej.formats.workings import appears_at
from togvej.layout.graph import Station
from togvej.limits import MAX_CALLS
from togvej.simulation.scenario import Scenario
from togvej.trains.timetable import Trip, Working


def add_feed(scenario: Scenario, feed: Path, choice: Choice = ALL_RAIL) -> tuple[Scenario, FeedSummary]:
    """The scenario with the feed's trips for its date, and what became of them all. Raises BadInput."""
    with open_feed(feed) as source:
        return add_trips(scenario, Feed(source, scenario.date, choice))


def add_trips(scenario: Scenario, feed: Feed) -> tuple[Scenario, FeedSummary]:
    """The same, of a feed that has been read for the scenario's date."""
    selection = _Selection(scenario, feed)
    workings = selection.workings()
    for stock in dict.fromkeys(working.stock for working in workings):
        check_braking(stock, scenario.layout, feed.source.path)
    return replace(scenario, workings=scenario.workings + workings), selection.summary


class _Selection:
    def __init__(self, scenario: Scenario, feed: Feed) -> None:
        self.scenario = scenario
        self.feed = feed
        self.matcher = Matcher(scenario.layout, feed.stops)
        self.summary = FeedSummary(
            feed.source.name,
            scenario.date,
            feed.calendar.first_date,
            feed.calendar.last_date,
            feed.trip_count,
            feed.not_on_date,
            feed.not_rail,
            not_chosen=feed.not_chosen,
            without_calendar=feed.without_calendar,
            stray_stop_times=feed.stray_stop_times,
            assumed_dwell=DWELL,
        )
        self._lines_off: Counter[str] = Counter()
        self._stops_off: Counter[str] = Counter()
        self._calls = 0

    def workings(self) -> tuple[Working, ...]:
        # Sorted, so that the order of the feed's rows decides neither the numbers nor the run.
        runs = [run for _, trip in sorted(self.feed.trips.items()) for run in self._runs(trip)]
        runs.sort(key=lambda run: run.calls[0].depart or 0.0)
        scenario, summary = self.scenario, self.summary
        workings = tuple(
            Working(stock_for(scenario, trip.line), (trip,), None, appears_at(trip, scenario.start), leaves=True)
            for trip in self._numbered(runs)
        )
        summary.trains = len(workings)
        summary.faulty, summary.faults = len(self.feed.faults), dict(self.feed.faults)
        summary.lines_off_layout = dict(self._lines_off.most_common())
        summary.stops_off_layout = dict(self._stops_off.most_common())
        summary.ambiguous_stops = self.matcher.ambiguous
        summary.stock = dict(Counter(working.stock.name for working in workings))
        summary.built_in_stock = bool(workings) and not scenario.stock
        return workings

    def _runs(self, trip: FeedTrip) -> list[Trip]:
        """Counts the trip under exactly one heading."""
        stations = [self.matcher.station(row.stop) for row in trip.stop_times]
        if not self._on_layout(trip, stations):
            self.summary.off_layout += 1
            self._lines_off[trip.route.name or "?"] += 1
            return []
        if not self.feed.keeps(trip):
            return []
        calls, every = calls_on_layout(trip.stop_times, stations), shifts(trip)
        runs = []
        for index, shift in enumerate(every, 1):
            if made := within(calls, shift, self.scenario.start, self.scenario.end):
                runs.append(Trip(f"{trip.number}-{index}" if trip.headways else trip.number, made, trip.route.name))
                self.summary.joined_under_way += len(made) < len(calls)
                self._count_calls(len(made))
        if not runs:
            self.summary.outside_hours += 1
            return []
        self.summary.added += 1
        self.summary.runs_outside_hours += len(every) - len(runs)
        missed = {self.matcher.name(row.stop) for row in trip.stop_times if not self.matcher.station(row.stop)}
        self._stops_off.update(sorted(missed - self.matcher.ambiguous.keys()))
        return runs

    def _on_layout(self, trip: FeedTrip, stations: list[Station | None]) -> bool:
        self.summary.without_stops += not stations
        if len(set(stations) - {None}) < 2:
            return False
        own_types = self.scenario.layout.spec.gtfs_route_types
        if own_types and trip.route.type not in own_types and not (stations[0] and stations[-1]):
            self.summary.other_railway += 1
            return False
        return True

    def _count_calls(self, more: int) -> None:
        self._calls += more
        if self._calls > MAX_CALLS:
            text = f"with their repeats the trips make more than {MAX_CALLS:,} calls; shorten the scenario"
            raise bad_input(self.feed.source.path, None, text)

    def _numbered(self, runs: list[Trip]) -> Iterator[Trip]:
        """The scenario's own train keeps a number, else the first to depart. No suffix takes a number from another."""
        used = {trip.number for working in self.scenario.workings for trip in working.trips}
        reserved = used | {run.number for run in runs}
        suffixes: dict[str, Iterator[int]] = {}
        for run in runs:
            if run.number in used:
                offers = (f"{run.number}.{suffix}" for suffix in suffixes.setdefault(run.number, count(2)))
                number = next(offer for offer in offers if offer not in reserved)
                self.summary.renumbered[number] = run.number
                run = replace(run, number=number)
            used.add(run.number)
            yield run
