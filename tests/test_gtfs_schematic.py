"""Layouts made from a feed alone. `feeds.tables` explains the maps and the trips."""

import datetime
import json
import os
from dataclasses import replace
from pathlib import Path

import pytest
from feeds import WEEK, tables, untidy, write_zip
from pytest import approx
from test_cli import togvej

from togvej import load
from togvej.formats.errors import BadInput
from togvej.formats.gtfs import import_feed
from togvej.formats.scenario_file import read_scenario
from togvej.report.page.render import render_report
from togvej.report.punctuality import punctuality
from togvej.report.schematic.network import join_up
from togvej.simulation.engine import Simulation

SHARED = Path(__file__).parents[2] / "shared" / "data" / "gtfs"
shared = pytest.mark.skipif(not SHARED.is_dir(), reason="other people's feeds are not part of the project")

LINE = {"A": (0, 0), "B": (2, 0), "C": (4, 0), "D": (6, 0), "E": (8, 0)}
MAP = LINE | {"F": (6, 2), "G": (8, 3), "N": (2, 2), "S": (2, -2), "Q": (4, 2)}
THERE_AND_BACK = ["r A@0 B@3 C@6", "r C@10 B@13 A@16"]


@pytest.fixture
def feed(tmp_path):
    def write(places=MAP, trips=THERE_AND_BACK, route_types=None, **changes):
        return write_zip(tmp_path / "feed.zip", tables(places, trips, route_types) | changes)

    return write


def kept(scenario, latest=0):
    """Runs it, and holds that every train made every call, safely and no more than so many seconds late."""
    result = Simulation(scenario).run()
    assert not result.has_findings and {trip.status for trip in result.trips.values()} == {"finished"}
    assert punctuality(result.trips.values()).max_delay <= latest
    return result


def metres(result, number):
    return result.trips[number].calls[-1].distance


def platforms(made):
    return {station.name: len(station.platforms) for station in made.scenario.layout.stations.values()}


def lines(made):
    return {track["line"] for track in made.layout["tracks"]}


def test_a_plain_line_is_double_track_with_the_distances_of_its_coordinates(feed):
    made = import_feed(feed())
    assert platforms(made) == {"A": 2, "B": 2, "C": 2} and made.layout["note"].startswith("Schematic")
    assert metres(kept(made.scenario), "1") == approx(4000)


def test_a_trip_that_goes_back_in_time_gets_no_track_and_no_train(feed):
    made = import_feed(feed(trips=[*THERE_AND_BACK, "r C@25 D@24"]))
    assert (set(platforms(made)), made.summary.added, made.summary.faulty) == ({"A", "B", "C"}, 2, 1)
    assert made.summary.off_layout == 0


def test_the_python_api_runs_a_feed_alone_or_as_a_scenarios_layout(feed):
    assert load(feed()).run_until().digest == Simulation(import_feed(feed()).scenario).run().digest
    early = {"format": 1, "title": "T", "layout": "gtfs", "date": "2026-06-02", "start": "6:50", "end": "7:09"}
    [row] = load(early, gtfs=feed()).run_until().rows("trains")
    assert (row["train"], row["status"]) == ("1", "finished")


def test_a_night_train_may_go_further_between_calls_than_a_track_can_be_long(feed):
    made = import_feed(feed({"A": (0, 0), "B": (1200, 0)}, ["night A@0 B@720"]))
    assert metres(kept(made.scenario), "1") == approx(1_200_000)


def test_a_track_is_no_faster_than_its_fastest_train_needs(feed):
    # 180 s less the dwell and a tenth leave 148.5 s. At 1 m/s², 2,000 m take 157.9 s at 50 km/h and 136.7 s at 60.
    assert {track["speed"] for track in import_feed(feed()).layout["tracks"]} == {60}


def test_a_hop_without_time_is_made_up_for_on_the_next(feed):
    places = {"A": (0, 0), "B": (0.3, 0), "C": (1.3, 0)}
    calls = kept(import_feed(feed(places, ["t A@0 B@0 C@2.5"], {"t": 0})).scenario, latest=45).trips["1"].calls
    assert calls[2].arrived <= calls[2].call.arrive


def test_an_express_shares_the_locals_track_and_overtakes_it(feed):
    made = import_feed(feed(trips=["slow A@0 B@4 C@8 D@12 E@16", "fast A@2 E@8"]))
    result = kept(made.scenario)
    assert len(lines(made)) == 1 and metres(result, "2") == approx(8000)
    assert result.trips["2"].calls[-1].arrived < result.trips["1"].calls[-1].arrived


def test_skip_stop_trains_share_track_though_none_calls_everywhere(feed):
    made = import_feed(feed(trips=["r A@0 B@3 D@8 E@11", "r A@20 C@25 D@28 E@31", "r B@40 C@43"]))
    assert len(lines(made)) == 1 and metres(kept(made.scenario), "2") == approx(8000)


SHAPES = {
    "a branch": ["a A@0 B@3 C@6 D@9", "a D@0 C@3 B@6 A@9", "b A@5 B@8 C@11 F@14 G@17", "b G@5 F@8 C@11 B@14 A@17"],
    "a shared trunk": ["a A@0 B@3 C@6 D@9", "b N@2 B@5 C@8 F@11", "a D@0 C@3 B@6 A@9", "b F@2 C@5 B@8 N@11"],
    "a triangle": ["a A@0 B@3 C@6", "a A@5 B@8 N@11", "a N@0 B@3 C@6", "a C@10 B@13 N@16", "a N@20 B@23 A@26"],
    "a ring": ["a B@0 C@3 Q@6 N@9 B@12 C@15 Q@18", "a Q@0 N@3 B@6 C@9 Q@12", "a B@0 N@3 Q@6 C@9 B@12 N@15"],
    "a ring of three": ["a B@0 C@3 N@7 B@10"],
    "a balloon loop": ["a A@0 B@3 C@6 Q@9 N@12 B@15 A@18", "a A@6 B@9 C@12 Q@15 N@18 B@21 A@24"],
    "a reversal": ["a A@0 B@3 C@6-8 B@11 S@14", "a A@4 B@7 C@10-12 B@15 A@18", "a S@0 B@3 A@6"],
    "a short turn": ["a A@0 B@3 C@6 D@9", "a A@2 B@5", "a B@1.5 C@4.5 D@7.5"],
    "stops made one way only": ["a A@0 B@3 C@6 D@9", "a D@0 Q@4 N@7 A@11", "a D@10 C@13 A@19"],
    "empty times": ["a A@0 B C D@9 E"],
}


@pytest.mark.parametrize("trips", SHAPES.values(), ids=SHAPES)
def test_every_shape_of_network_keeps_its_timetable_and_can_be_drawn(feed, trips):
    made = import_feed(feed(trips=trips))
    result = kept(made.scenario)
    assert len(result.trips) == len(trips) and "Schematic, made from" in render_report(made.scenario, result, "en", ())
    assert join_up(made.scenario.layout)


def test_lines_that_cross_share_a_station_but_no_track(feed):
    made = import_feed(feed(trips=["a A@0 B@3 C@6", "b N@0 B@3 S@6"]))
    assert platforms(made)["B"] == 2 and "points" not in made.layout and len(lines(made)) == 2
    kept(made.scenario)


def test_a_tram_and_a_train_between_the_same_stops_have_their_own_track_and_stock(feed):
    made = import_feed(feed(trips=["tram A@0 B@4", "train A@0 B@3"], route_types={"tram": 900, "train": 106}))
    assert len(lines(made)) == 2
    assert [working.stock.length for working in made.scenario.workings] == [30, 150]


def test_stops_are_one_station_by_their_parent_or_by_name_and_nearness(feed):
    stops = (
        "stop_id,stop_name,stop_lat,stop_lon,parent_station\nP,Central,1,1,\na1,Track 1,,,P\na2,Track 2,,,P\n"
        "b1,Mill Northbound,1.01,1,\nb2,Mill (SB),1.0101,1,\nc,Mill,1.03,1,\n"
    )
    made = import_feed(feed({}, ["r a1@0 b1@3 c@6", "r c@10 b2@13 a2@16"], stops=stops))
    found = sorted((station["name"], station["gtfs"]) for station in made.layout["stations"])
    assert found == [("Central", ["a1", "a2"]), ("Mill", ["b1", "b2"]), ("Mill", ["c"])]


@pytest.mark.parametrize("place", [",", "0,0", "north,east", "nan,inf", "95,200", "10,0.00001"])
def test_bad_coordinates_give_way_to_running_times_and_that_is_told(feed, place):
    rows = tables(MAP, [])["stops"].splitlines()
    made = import_feed(feed(stops="\n".join(f"B,B,{place}" if row[0] == "B" else row for row in rows)))
    assert sorted(made.summary.guessed_distances) == ["A – B", "B – C"] and "A – B" in made.left_out[-1]
    assert metres(kept(made.scenario), "1") == approx(6000)  # Six minutes at the usual 60 km/h.


def test_a_feed_without_any_coordinates_still_finds_the_stations_that_an_express_skips(feed):
    made = import_feed(feed(dict.fromkeys(LINE), ["slow A@0 B@3 C@6 D@9 E@12", "fast A@20 E@27"]))
    assert len(lines(made)) == 1 and metres(kept(made.scenario), "2") == approx(12_000)


@pytest.mark.parametrize("seed", range(int(os.environ.get("TOGVEJ_SEEDS", 12))))
def test_every_trip_of_an_untidy_network_runs_safely_to_its_end(tmp_path, seed):
    files, trips = untidy(seed)
    assert len(kept(import_feed(write_zip(tmp_path / "feed.zip", files)).scenario, latest=900).trips) == trips


@pytest.mark.parametrize(
    ("calendar", "exceptions", "day"),
    [
        # 1 June 2026 is a Monday.
        ("week,1,1,1,1,1,0,0,20260601,20260630\n", "", "2026-06-02"),
        ("week,1,1,1,1,1,0,0,20260601,99991231\n", "week,20260602,2\n", "2026-06-03"),
        ("week,1,1,1,1,1,0,0,20261224,20270131\n", "", "2027-01-05"),
        ("week,0,0,0,0,0,1,1,20260601,20260630\n", "", "2026-06-06"),
        ("", "week,20260607,1\nweek,20260611,1\n", "2026-06-11"),
    ],
)
def test_without_a_date_the_first_normal_midweek_day_is_picked(feed, calendar, exceptions, day):
    path = feed(calendar=calendar and WEEK + calendar, calendar_dates="service_id,date,exception_type\n" + exceptions)
    assert str(import_feed(path).scenario.date) == day


def test_a_day_with_few_trains_is_not_a_normal_one(tmp_path):
    calendar = WEEK + "thin,1,1,1,1,1,0,0,20260601,20261130\nfull,1,1,1,1,1,0,0,20260615,20260630\n"
    trips = "route_id,service_id,trip_id\nr,thin,1\nr,full,2\n"
    path = write_zip(tmp_path / "feed.zip", tables(MAP, THERE_AND_BACK) | {"calendar": calendar, "trips": trips})
    assert import_feed(path).scenario.date == datetime.date(2026, 6, 16)


def test_routes_and_route_types_can_be_chosen(feed):
    path = feed(trips=["Red A@0 B@3", "Blue N@0 B@3", "Lift B@0 S@5"], route_types={"Lift": 6})
    red = import_feed(path, routes=["red"])
    assert (set(platforms(red)), red.summary.not_chosen, red.summary.not_rail) == ({"A", "B"}, 1, 1)
    assert set(platforms(import_feed(path, route_types=[6]))) == {"B", "S"}
    with pytest.raises(BadInput, match="there is no rail route called Blu; did you mean Blue"):
        import_feed(path, routes=["Blu"])


def test_the_written_files_run_as_the_feed_does_whatever_the_stations_are_called(feed, tmp_path):
    names = ["東京", "NO", '"a: b, #c {d}+1.end"']
    stops = "stop_id,stop_name\n" + "".join(f"{key},{name}\n" for key, name in zip("ABC", names, strict=True))
    made = import_feed(feed(stops=stops, trips=["1 A@0 B C@6-7 B@10", "1 C@0 A@4"]))
    (tmp_path / "net.yaml").write_text(made.layout_text(), encoding="utf-8")
    (tmp_path / "day.yaml").write_text(made.scenario_text("net.yaml"), encoding="utf-8")
    file = read_scenario(tmp_path / "day.yaml")
    assert {station.name for station in file.scenario.layout.stations.values()} == {name.strip('"') for name in names}
    assert not file.warnings and kept(file.scenario).digest == kept(made.scenario).digest


def test_run_takes_a_feed_by_its_content_and_writes_a_report_and_a_journal(feed, tmp_path):
    path, report, journal = feed().rename(tmp_path / "download"), tmp_path / "day.html", tmp_path / "day.db"
    done = togvej("run", path, "--date", "20260605", "--json", "--report", report, "--journal", journal)
    data = json.loads(done.stdout)
    assert (done.returncode, data["gtfs"]["date"], data["gtfs"]["schematic"]) == (0, "2026-06-05", True)
    assert [call["departed"] for call in data["trains"]["1"]["calls"][:2]] == [7 * 3600, 7 * 3600 + 180]
    assert "schematic" in report.read_text(encoding="utf-8") and togvej("replay", journal).returncode == 0


def test_a_scenario_with_layout_gtfs_gets_its_layout_from_the_feed(feed, tmp_path):
    scenario = tmp_path / "early.yaml"
    scenario.write_text("{format: 1, title: Early, layout: gtfs, date: 2026-06-03, start: '6:50', end: '7:09'}")
    done = togvej("run", scenario, "--gtfs", feed(), "--json", "--journal", tmp_path / "early.db")
    assert (done.returncode, list(json.loads(done.stdout)["trains"])) == (0, ["1"])
    alone = togvej("run", scenario)
    assert alone.returncode == 2 and "early.yaml:1: layout: gtfs needs a feed" in alone.stderr


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--date", "2026-06-06"], "on 2026-06-06; its dates run from 2026-06-01 to 2026-06-30"),
        (["--date", "6/6"], "--date: '6/6' is not a date"),
        (["--gtfs", "other.zip"], "is a feed, but --gtfs goes with a scenario"),
    ],
)
def test_options_that_do_not_fit_a_feed_are_bad_input(feed, options, cause):
    done = togvej("run", feed(), *options)
    assert done.returncode == 2 and cause in done.stderr


def test_a_feed_of_buses_is_told_to_have_no_railway(feed):
    with pytest.raises(BadInput, match="has no rail, metro or tram route; its route types: 3"):
        import_feed(feed(route_types={"r": 3}))


@shared
def test_caltrains_92_weekday_trains_keep_their_times_on_one_line():
    made = import_feed(SHARED / "caltrain.zip")
    assert len(kept(made.scenario, latest=60).trips) == 92 and len(lines(made)) == 1


@shared
def test_sao_paulo_has_13_rail_lines_and_its_busiest_keeps_a_headway_of_a_minute():
    made = import_feed(SHARED / "sao-paulo.zip")
    assert (len(lines(made)), made.summary.added, made.summary.not_rail) == (13, 26, 10)
    peak = [w for w in made.scenario.workings if w.trips[0].line == "METRÔ L1" and 7.5 <= w.enters / 3600 < 7.75]
    assert len(kept(replace(made.scenario, workings=tuple(peak))).trips) == 30
