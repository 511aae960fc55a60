"""The rail trips that a feed runs on one date, in the feed's own terms. It knows nothing of any layout."""

import datetime
from dataclasses import dataclass, field
from typing import NamedTuple

from togvej.formats.errors import BadInput, bad_input
from togvej.formats.gtfs.calendar import Calendar, read_calendar
from togvej.formats.gtfs.source import Source
from togvej.formats.gtfs.table import Table, time, whole
from togvej.layout.problems import suggestion
from togvej.limits import MAX_CALLS
from togvej.units import clock

RAIL_TYPES = frozenset({0, 1, 2, 5, 7, 12, *range(100, 200), *range(300, 700), *range(900, 1000), 1400} - {110})
"""Tram, metro, rail, cable tram, funicular and monorail, and their extended types. 110 is a rail replacement bus."""

HALF_A_DAY = 12 * 3600


class Choice(NamedTuple):
    """Which of a feed's routes to keep. Empty is all the rail ones."""

    routes: tuple[str, ...] = ()
    """By `route_id`, short name or long name, in any case."""
    route_types: tuple[int, ...] = ()


ALL_RAIL = Choice()


class Coordinates(NamedTuple):
    lat: float
    lon: float


class Stop(NamedTuple):
    id: str
    name: str
    parent: str
    place: Coordinates | None = None


class Route(NamedTuple):
    name: str | None
    type: int
    id: str
    is_rail: bool
    is_chosen: bool


class StopTime(NamedTuple):
    """It has both times or neither."""

    sequence: int
    line: int
    stop: Stop
    arrive: float | None
    depart: float | None
    passes: bool


@dataclass(slots=True)
class FeedTrip:
    id: str
    number: str
    route: Route
    stop_times: list[StopTime] = field(default_factory=list)
    headways: list[range] = field(default_factory=list)
    """When it leaves its first stop, for each of its rows in frequencies.txt."""


class Feed:
    def __init__(self, source: Source, day: datetime.date, choice: Choice = ALL_RAIL) -> None:
        self.source = source
        self.day = day
        self.calendar: Calendar = read_calendar(source, day)
        self.stops = self._read_stops()
        self.trips: dict[str, FeedTrip] = {}
        self.faults: dict[str, str] = {}
        """By trip, the file, line and cause for which it is left out of `trips`."""
        self.not_on_date = 0
        self.not_rail = 0
        self.not_chosen = 0
        self.stray_stop_times = 0
        self.without_calendar = 0
        known = self._read_trips(read_routes(source, choice))
        self.trip_count = len(known)
        self._faults_allowed = len(self.faults) + len(self.trips) // 2
        self._read_frequencies(known)
        self._read_stop_times(known)

    def keeps(self, trip: FeedTrip) -> bool:
        """Leaves it out unless its times are in order. Only wanted trips are asked about, to spare warnings."""
        table = Table(self.source, "stop_times.txt")
        try:
            _check_order(table, trip)
        except BadInput as fault:
            self._drop(trip, table, fault)
        return trip.id in self.trips

    def _drop(self, trip: FeedTrip, table: Table, fault: BadInput) -> None:
        """Where most trips are at fault, the feed is, and what is left of it would mislead."""
        self._leave_out(trip.id, table, fault)
        del self.trips[trip.id]
        if len(self.faults) > self._faults_allowed:
            (complaint,) = fault.complaints
            most = "; most of the day's rail trips have a fault" if len(self.faults) > 1 else ""
            raise BadInput(complaint._replace(cause=complaint.cause + most)) from None

    def _leave_out(self, trip: str, table: Table, fault: BadInput) -> None:
        if table.seems_cut:
            raise fault
        self.faults[trip] = str(fault)

    def _read_stops(self) -> dict[str, Stop]:
        table = Table(self.source, "stops.txt")
        stops: dict[str, Stop] = {}
        columns = ("stop_name", "parent_station", "stop_lat", "stop_lon")
        for key, name, parent, lat, lon in table.rows("stop_id", optional=columns):
            stop = Stop(key, name or key, parent, _coordinates(lat, lon))
            if stops.setdefault(key, stop)._replace(place=stop.place) != stop:
                raise table.fault(f"stop_id {key} is already used for {stops[key].name}")
        return stops

    def _read_trips(self, routes: dict[str, Route]) -> set[str]:
        table = Table(self.source, "trips.txt")
        known: set[str] = set()
        first_fault: BadInput | None = None
        for key, route, service, number in table.rows(
            "trip_id", "route_id", "service_id", optional=("trip_short_name",)
        ):
            if key in known:
                raise table.fault(f"trip_id {key} is used twice")
            known.add(key)
            if not service or not route:
                raise table.fault(f"{'route_id' if service else 'service_id'} is empty")
            self.without_calendar += service not in self.calendar.services
            if service not in self.calendar.running:
                self.not_on_date += 1
            elif route not in routes:
                fault = table.fault(f"trip {key} has route_id {route}, which is not in routes.txt")
                first_fault = first_fault or fault
                self._leave_out(key, table, fault)
            elif not routes[route].is_rail:
                self.not_rail += 1
            elif not routes[route].is_chosen:
                self.not_chosen += 1
            else:
                self.trips[key] = FeedTrip(key, number or key, routes[route])
        if not known:
            raise table.fault("has no trips", 1)
        if self.without_calendar == len(known):
            raise table.fault("no trip has a service_id that is in calendar.txt or calendar_dates.txt", 1)
        if first_fault and len(self.faults) > (len(known) - self.not_on_date) // 2:
            raise first_fault
        return known

    def _read_frequencies(self, known: set[str]) -> None:
        table = Table(self.source, "frequencies.txt")
        runs = 0
        for key, start, end, headway in table.rows("trip_id", "start_time", "end_time", "headway_secs"):
            if trip := self.trips.get(key):
                try:
                    trip.headways.append(_starts(table, start, end, headway))
                except BadInput as fault:
                    self._drop(trip, table, fault)
                    continue
                if (runs := runs + (len(trip.headways[-1]) or 1)) > MAX_CALLS:
                    raise table.fault(f"the trips of the day are repeated more than {MAX_CALLS:,} times")
            elif key not in known:
                raise table.fault(f"trip_id {key} is not in trips.txt")

    def _read_stop_times(self, known: set[str]) -> None:
        """Only the rows of the day's rail trips are kept: in a national feed, a small part of the file."""
        table = Table(self.source, "stop_times.txt")
        required = ("trip_id", "stop_sequence", "stop_id", "arrival_time", "departure_time")
        kept = passed_over = 0
        for row in table.rows(*required, optional=("pickup_type", "drop_off_type")):
            if trip := self.trips.get(row[0]):
                try:
                    trip.stop_times.append(self._stop_time(table, *row))
                except BadInput as fault:
                    self._drop(trip, table, fault)
                if (kept := kept + 1) > MAX_CALLS:
                    raise table.fault(f"the rail trips of the day make more than {MAX_CALLS:,} calls")
            elif row[0] in known:
                passed_over += 1
            else:
                self.stray_stop_times += 1
        if not kept and not passed_over:
            raise table.fault("no row has a trip_id that is in trips.txt", 1)
        for trip in self.trips.values():
            trip.stop_times.sort()

    def _stop_time(self, table: Table, *row: str) -> StopTime:
        trip, sequence, stop, arrival, departure, pickup, drop_off = row
        if stop not in self.stops:
            cause = f"trip {trip} calls at stop_id {stop}, which is not in stops.txt" if stop else "stop_id is empty"
            raise table.fault(cause)
        arrive = table.value("arrival_time", arrival, time) if arrival else None
        depart = table.value("departure_time", departure, time) if departure else arrive
        boards = table.value("pickup_type", pickup or "0", whole) != 1
        alights = table.value("drop_off_type", drop_off or "0", whole) != 1
        order = table.value("stop_sequence", sequence, whole)
        arrive = depart if arrive is None else arrive
        return StopTime(order, table.line, self.stops[stop], arrive, depart, not (boards or alights))


def _check_order(table: Table, trip: FeedTrip) -> None:
    latest, previous = 0.0, None
    if trip.stop_times[0].depart is None:
        raise table.fault(f"trip {trip.id} has no time at its first stop", trip.stop_times[0].line)
    for row in trip.stop_times:
        if previous and previous.sequence == row.sequence:
            raise table.fault(f"trip {trip.id} has stop_sequence {row.sequence} on line {previous.line} too", row.line)
        for due in (row.arrive, row.depart):
            if due is not None and due < latest:
                text = f"trip {trip.id} is due at {row.stop.name} at {clock(due)}, before {clock(latest)}"
                raise table.fault(text + _midnight_hint(latest - due), row.line)
            latest = latest if due is None else due
        previous = row


def _starts(table: Table, start: str, end: str, headway: str) -> range:
    first, until = table.value("start_time", start, time), table.value("end_time", end, time)
    if until < first:
        raise table.fault(f"end_time {end} is before {start}{_midnight_hint(first - until)}")
    if not (every := table.value("headway_secs", headway, whole)):
        raise table.fault("headway_secs must be at least 1")
    return range(int(first), int(until), every)


def _midnight_hint(seconds_back: float) -> str:
    return ". After midnight the hours go on: 24:01:00" if seconds_back > HALF_A_DAY else ""


def read_routes(source: Source, choice: Choice) -> dict[str, Route]:
    table = Table(source, "routes.txt")
    routes: dict[str, Route] = {}
    wanted, known = {name.casefold() for name in choice.routes}, set()
    for key, text, short, long in table.rows(
        "route_id", "route_type", optional=("route_short_name", "route_long_name")
    ):
        kind = table.value("route_type", text, whole)
        names = {name.casefold() for name in (key, short, long) if name}
        is_rail = kind in (choice.route_types or RAIL_TYPES)
        route = Route(short or long or None, kind, key, is_rail, not wanted or bool(wanted & names))
        if routes.setdefault(key, route) != route:
            raise table.fault(f"route_id {key} is already used for another route")
        known |= names if is_rail else set()
    for name in choice.routes:
        if name.casefold() not in known:
            hint = suggestion(name, (route.name or route.id for route in routes.values() if route.is_rail))
            raise bad_input(source.label(table.name), None, f"there is no rail route called {name}{hint}")
    return routes


def _coordinates(lat: str, lon: str) -> Coordinates | None:
    """A timetable runs without them, so bad ones are no fault. 0, 0 is what exports write for none."""
    try:
        place = Coordinates(float(lat.replace(",", ".")), float(lon.replace(",", ".")))
    except ValueError:
        return None
    return place if abs(place.lat) <= 90 and abs(place.lon) <= 180 and any(place) else None
