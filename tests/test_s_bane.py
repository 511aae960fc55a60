"""The bundled S-bane and its weekday, held against the tables that they were drawn from."""

import csv
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import pytest

from togvej.formats.bundled import bundled
from togvej.formats.gtfs import add_feed
from togvej.formats.layout_file import read_layout
from togvej.formats.scenario_file import read_scenario
from togvej.layout.graph import Platform, Spot
from togvej.layout.layout import Layout
from togvej.layout.paths import body_behind
from togvej.simulation.engine import Simulation
from togvej.simulation.scenario import Scenario
from togvej.trains.timetable import Trip

DENMARK = Path(__file__).resolve().parents[2] / "shared" / "data" / "denmark"
HOUR = 3600
TRAIN_LENGTH = 2 * 83.78


def table(name: str) -> list[dict[str, str]]:
    if not (DENMARK / name).exists():
        pytest.skip("the source tables are not beside this checkout")
    with (DENMARK / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def layout() -> Layout:
    layout, warnings = read_layout(bundled("layout")["s-bane"])
    assert not warnings
    return layout


@pytest.fixture(scope="module")
def weekday() -> Scenario:
    return read_scenario(bundled("scenario")["s-bane-weekday"]).scenario


def trips_of(scenario: Scenario) -> list[Trip]:
    return [trip for working in scenario.workings for trip in working.trips]


def centre_km(platform: Platform) -> float | None:
    [span] = platform.path
    return span.track.km_at((span.lo + span.hi) / 2)


def test_there_are_87_stations_and_a_depot(layout: Layout) -> None:
    assert layout.counts()["stations"] == 87
    assert [station.id for station in layout.stations.values() if not station.passengers] == ["DEP"]


def test_the_layout_says_that_it_is_schematic(layout: Layout) -> None:
    assert layout.spec.note.startswith("Schematic")


def test_every_station_has_its_name_and_stop_id(layout: Layout) -> None:
    for row in table("s-bane-stations.csv"):
        station = layout.stations[row["code"]]
        assert (station.name, station.gtfs) == (row["name"], (row["gtfs_stop_id"],))


def test_every_station_has_two_platforms_or_more_centred_on_its_kilometre(layout: Layout) -> None:
    for row in table("s-bane-stations.csv"):
        # A branch shares the platforms of the line that it leaves, but Ringbanen has its own.
        platforms = [
            platform
            for platform in layout.stations[row["code"]].platforms
            if (platform.path[0].track.line == "Ringbanen") == (row["section"] == "Ringbanen")
        ]
        assert len(platforms) >= 2, row
        assert [centre_km(platform) for platform in platforms] == pytest.approx([float(row["km"])] * len(platforms))


def test_every_track_lies_on_one_of_the_eight_sections_with_rising_kilometres(layout: Layout) -> None:
    assert {track.line for track in layout.tracks.values()} == {row["section"] for row in table("s-bane-stations.csv")}
    assert all(track.km and track.km[0] < track.km[1] for track in layout.tracks.values())


def test_a_full_length_train_waits_clear_of_points_at_every_marker(layout: Layout) -> None:
    for marker in layout.markers.values():
        if marker.spot.track.direction in (None, marker.spot.up):
            body = body_behind(marker.spot, TRAIN_LENGTH)
            assert body, marker.id
            under = [cell for s in body for cell in s.track.cells if cell.lo < s.hi and s.lo < cell.hi]
            assert not any(cell.section.junctions for cell in under), marker.id


def test_every_platform_can_be_reached_from_the_depot_without_running_against_the_flow(layout: Layout) -> None:
    reached = [layout.markers["DEP-1"].spot._replace(offset=0)]
    for track, _, up in reached:
        ways = [Spot(link.track, 0, link.up) for link in track.exits[up]] or [Spot(track, 0, not up)]
        reached += [way for way in ways if way.track.direction in (None, way.up) and way not in reached]
    platforms = {platform.path[0].track for station in layout.stations.values() for platform in station.platforms}
    assert platforms <= {spot.track for spot in reached}


def test_each_line_runs_between_its_ends_with_its_skips_at_its_interval(weekday: Scenario) -> None:
    for row in table("s-bane-services.csv"):
        trips = [trip for trip in trips_of(weekday) if trip.line == row["line"]]
        ends = {(row["from"], row["to"]), (row["to"], row["from"])}
        assert {(trip.calls[0].station.id, trip.calls[-1].station.id) for trip in trips} == ends
        for trip in trips:
            assert {call.station.id for call in trip.calls if not call.stops} == set(row["skips"].split())
            assert {call.station.id for call in trip.calls} >= set(row["via"].split())
        for origin, _ in ends:
            times = sorted(trip.calls[0].depart or 0 for trip in trips if trip.calls[0].station.id == origin)
            gaps = [b - a for a, b in pairwise(times) if b - a != 60 * int(row["daytime_interval_min"])]
            if row["line"] == "Bx":
                assert len(gaps) == 1
                assert not any(11 * HOUR < time < 14 * HOUR or time > 19 * HOUR for time in times)
            else:
                assert not gaps
                assert 5 * HOUR <= times[0] <= 5.5 * HOUR
                assert times[-1] > 23.75 * HOUR


@pytest.mark.parametrize("toward", ["KK", "VPT"])
def test_in_the_peak_a_train_leaves_norreport_every_two_minutes_each_way(weekday: Scenario, toward: str) -> None:
    times = sorted(
        call.depart
        for trip in trips_of(weekday)
        for call, following in pairwise(trip.calls)
        if (call.station.id, following.station.id) == ("KN", toward) and 7.5 * HOUR <= (call.depart or 0) < 8.5 * HOUR
    )
    # A, B, C and E run 6 an hour, Bx and H 3.
    assert len(times) == 4 * 6 + 2 * 3
    assert {b - a for a, b in pairwise(times)} == {120}


def test_each_trip_starts_where_the_one_before_ended_with_time_to_change_ends(weekday: Scenario) -> None:
    for working in weekday.workings:
        assert len(working.trips) > 1
        for before, after in pairwise(working.trips):
            last, first = before.calls[-1], after.calls[0]
            assert last.station is first.station
            assert first.depart - last.arrive >= (working.stock.reverse_time if before.line == after.line else 0)


def test_the_peak_trains_start_and_end_their_day_in_the_depot(weekday: Scenario) -> None:
    peak = [working for working in weekday.workings if any(trip.line == "Bx" for trip in working.trips)]
    assert {(w.trips[0].calls[0].station.id, w.trips[-1].calls[-1].station.id) for w in peak} == {("DEP", "DEP")}
    assert len(peak) <= len(weekday.layout.stations["DEP"].platforms)


def test_the_first_two_hours_run_to_time_without_a_hazard(weekday: Scenario) -> None:
    result = Simulation(replace(weekday, end=7 * HOUR)).run()
    assert not result.hazards
    due = [made for trip in result.trips.values() for made in trip.calls if 0 < (made.call.arrive or 0) < 6.9 * HOUR]
    assert {made.call.station.id for made in due} == weekday.layout.stations.keys() - {"DEP"}
    assert all(made.arrived is not None and made.arrived <= made.call.arrive + 30 for made in due)


def test_the_published_trips_end_within_two_minutes_of_their_times(weekday: Scenario) -> None:
    if not (DENMARK / "stog-gtfs").exists():
        pytest.skip("the feed is not beside this checkout")
    scenario, _ = add_feed(replace(weekday, workings=()), DENMARK / "stog-gtfs")
    ends = {number: trip.calls[-1].arrived for number, trip in Simulation(scenario).run().trips.items()}
    published = {
        "611122": (8, 11),
        "611223": (8, 9),
        "612123": (8, 21),
        "612223": (8, 19),
        "613602": (24, 53),
        "641123": (8, 14),
        "641222": (8, 11),
    }
    assert ends == pytest.approx({number: h * HOUR + m * 60 for number, (h, m) in published.items()}, abs=120)
