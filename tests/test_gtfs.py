"""GTFS feeds. The small ones are written here, for a line of four stations and Tuesday 2 June 2026."""

import datetime
import json
import random
import tracemalloc
import unicodedata
import zipfile
from dataclasses import replace
from pathlib import Path

import msgspec
import pytest

from togvej.formats.bundled import find
from togvej.formats.errors import BadInput
from togvej.formats.gtfs import add_feed
from togvej.formats.layout_file import read_layout
from togvej.simulation.scenario import Scenario
from togvej.trains.stock import Stock
from togvej.trains.timetable import Call, Trip, Working

TUESDAY = datetime.date(2026, 6, 2)
STATIONS = {"A": {"name": "Åby"}, "B": {"name": "Bøgely"}, "C": {"name": "Centrum"}, "D": {"name": "Dal"}}

CALENDAR = "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n"
EXCEPTIONS = "service_id,date,exception_type\n"
TRIPS = "route_id,service_id,trip_id,trip_short_name\n"
TIMES = "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type\n"
FREQUENCIES = "trip_id,start_time,end_time,headway_secs\n"


def at(text):
    hours, minutes, seconds = map(int, f"{text}:0".split(":")[:3])
    return hours * 3600 + minutes * 60 + seconds


def rows(trip, *calls):
    """`a 7:00` is a stop, `a 7:00 pass` a passing time, and `a` a stop without times."""
    text = ""
    for sequence, call in enumerate(calls, 1):
        stop, time, passes = [*call.split(), "", ""][:3]
        time = time and f"{time}:00"
        text += f"{trip},{time},{time},{stop},{sequence},{int(bool(passes))},{int(bool(passes))}\n"
    return text


FILES = {
    "stops": "stop_id,stop_name\na,Åby St.\nb,Bøgely St.\nc,Centrum\nd,Dal\nx,Fjernby\ny,Yderst\n",
    "routes": "route_id,route_short_name,route_long_name,route_type\nr,S,Suburban,109\nre,,Regional,2\nbus,9,,3\n",
    "calendar": CALENDAR + "week,1,1,1,1,1,0,0,20260601,20260630\nend,0,0,0,0,0,1,1,20260601,20260630\n",
    "trips": TRIPS + "r,week,t,0101\n",
    "stop_times": TIMES + rows("t", "a 7:00", "b 7:05", "c 7:10"),
}


class Bench:
    def __init__(self, folder):
        self.folder = folder

    def scenario(self, stations=STATIONS, gradient=0, route_types=(), **changes):
        layout = {
            "format": 1,
            "name": "Line",
            "defaults": {"speed": 100},
            "tracks": [{"id": "T", "length": 1000 * len(stations), "gradient": gradient}],
            "stations": [{"id": key, **more} for key, more in stations.items()],
            "platforms": [
                {"station": key, "from": f"T+{1000 * index + 100}", "to": f"T+{1000 * index + 300}"}
                for index, key in enumerate(stations)
            ],
            "gtfs_route_types": route_types,
        }
        path = self.folder / "line.yaml"
        path.write_text(json.dumps(layout, ensure_ascii=False), encoding="utf-8")
        return replace(Scenario("Test", read_layout(path)[0], TUESDAY, 0, at("30:00")), **changes)

    def feed(self, **changes):
        folder = self.folder / "feed"
        folder.mkdir(exist_ok=True)
        for name, text in (FILES | changes).items():
            if text is not None:
                (folder / f"{name}.txt").write_bytes(text if isinstance(text, bytes) else text.encode())
        return folder

    def zip(self, *folders, **changes):
        with zipfile.ZipFile(path := self.folder / "feed.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            for folder in folders or [""]:
                for name, text in (FILES | changes).items():
                    archive.writestr(f"{folder}{name}.txt", text)
        return path

    def add(self, scenario=None, feed=None, **changes):
        scenario, summary = add_feed(scenario or self.scenario(), feed or self.feed(**changes))
        left_out = summary.not_on_date + summary.not_rail + summary.off_layout + summary.outside_hours
        assert left_out + summary.faulty + summary.added == summary.trips
        assert len(summary.lines("da")) == len(summary.lines("en"))
        return {working.trips[0].number: working for working in scenario.workings}, summary

    def complaint(self, scenario=None, feed=None, **changes):
        with pytest.raises(BadInput) as error:
            self.add(scenario, feed, **changes)
        return str(error.value).removeprefix(f"{self.folder}/")


@pytest.fixture
def bench(tmp_path):
    return Bench(tmp_path)


def timetable(working):
    return [(call.station.id, call.depart) for call in working.trips[0].calls]


def stations_of(working):
    return [call.station.id for call in working.trips[0].calls]


def stock(name):
    return Stock(name, 100, 30, 1, 1, 1.25)


CLEAN = [("A", at("7:00")), ("B", at("7:05")), ("C", at("7:10"))]


def test_a_trip_becomes_a_train_that_appears_a_minute_early_and_leaves_at_the_end(bench):
    working = bench.add()[0]["0101"]
    assert timetable(working) == CLEAN
    assert (working.place, working.enters, working.leaves, working.trips[0].line) == (None, at("6:59"), True, "S")
    assert [call.dwell for call in working.trips[0].calls] == [0, 15, 0]


def test_a_trip_without_short_names_takes_its_id_and_the_long_name_of_its_route(bench):
    assert bench.add(trips=TRIPS + "re,week,t,\n")[0]["t"].trips[0].line == "Regional"


def test_the_summary_is_plain_json(bench):
    data = json.loads(json.dumps(msgspec.to_builtins(bench.add()[1])))
    assert (data["date"], data["trips"], data["added"]) == ("2026-06-02", 1, 1)


@pytest.mark.parametrize(("day", "runs"), [(1, True), (6, False), (30, True)])
def test_a_service_runs_on_its_weekdays_with_both_end_dates_included(bench, day, runs):
    assert bench.add(bench.scenario(date=datetime.date(2026, 6, day)))[1].added == runs


def test_exceptions_remove_and_add_services(bench):
    trains, summary = bench.add(
        calendar_dates=EXCEPTIONS + "week,20260602,2\nend,20260602,1\nend,20260603,2\n",
        trips=TRIPS + "r,week,t,1\nr,end,u,2\n",
        stop_times=TIMES + rows("t", "a 7:00", "b 7:05") + rows("u", "a 8:00", "b 8:05"),
    )
    assert (list(trains), summary.not_on_date) == (["2"], 1)


def test_calendar_dates_alone_are_enough(bench):
    assert bench.add(calendar=None, calendar_dates=EXCEPTIONS + "week,20260602,1\n")[1].added == 1


def test_a_date_without_service_is_told_with_the_range_of_the_feed(bench):
    summary = bench.add(bench.scenario(date=datetime.date(2023, 6, 1)))[1]
    assert "The feed has no service on 2023-06-01. Its dates run from 2026-06-01 to 2026-06-30." in summary.lines()


def test_frequencies_repeat_a_trip_up_to_but_not_at_the_end_time(bench):
    trains, summary = bench.add(frequencies=FREQUENCIES + "t,9:00:00,9:30:00,1800\nt,08:00:00,09:00:00,1200\n")
    departures = [at("8:00"), at("8:20"), at("8:40"), at("9:00")]
    assert list(trains) == ["0101-1", "0101-2", "0101-3", "0101-4"]
    assert [timetable(train) for train in trains.values()] == [
        [("A", time), ("B", time + 300), ("C", time + 600)] for time in departures
    ]
    assert (summary.added, summary.trains) == (1, 4)


def test_a_repeat_counts_from_the_first_stop_of_the_trip_even_off_the_layout(bench):
    trains, summary = bench.add(
        bench.scenario(start=at("8:30")),
        frequencies=FREQUENCIES + "t,8:00:00,9:00:00,1800\n",
        stop_times=TIMES + rows("t", "x 0:00", "a 0:10", "b 0:15"),
    )
    assert timetable(trains["0101-2"]) == [("A", at("8:40")), ("B", at("8:45"))]
    assert (summary.trains, summary.runs_outside_hours) == (1, 1)


def test_times_go_on_past_midnight(bench):
    trains, _ = bench.add(stop_times=TIMES + "t,23:58:30,23:59:00,a,1\nt,24:01:00,24:01:30,b,2\n")
    first, last = trains["0101"].trips[0].calls
    assert (first.depart, last.arrive) == (86400 - 60, 86400 + 60)


def test_a_stop_between_timepoints_has_no_times(bench):
    call = bench.add(stop_times=TIMES + rows("t", "a 7:00", "b", "c 7:10"))[0]["0101"].trips[0].calls[1]
    assert (call.arrive, call.depart, call.stops) == (None, None, True)


def test_a_train_that_comes_on_between_timepoints_gets_an_even_share_of_the_time(bench):
    trains, _ = bench.add(stop_times=TIMES + rows("t", "x 7:00", "a", "b", "c 7:09"))
    assert timetable(trains["0101"]) == [("A", at("7:03")), ("B", None), ("C", at("7:09"))]


def test_rows_may_come_in_any_order_and_sequence_is_a_number(bench):
    times = "t,7:10:00,7:10:00,c,100\nu,8:00:00,8:00:00,a,1\nt,7:00:00,7:00:00,a,9\nu,8:05:00,8:05:00,b,2\n"
    trains, _ = bench.add(trips=FILES["trips"] + "r,week,u,\n", stop_times=TIMES + times + "t,7:05:00,7:05:00,b,10\n")
    assert (timetable(trains["0101"]), stations_of(trains["u"])) == (CLEAN, ["A", "B"])


def test_a_call_without_boarding_or_alighting_is_a_passing_time_except_at_the_ends(bench):
    times = "t,7:00:00,7:00:00,a,1,1,1\nt,7:04:00,7:05:00,b,2,1,1\nt,7:10:00,7:10:00,c,3,1,0\nt,7:15:00,7:15:00,d,4,1,1"
    calls = bench.add(stop_times=TIMES + times)[0]["0101"].trips[0].calls
    assert [call.stops for call in calls] == [True, False, True, True]
    assert (calls[1].arrive, calls[1].depart, calls[1].dwell) == (at("7:05"), at("7:05"), 0)


def test_two_stops_of_one_station_in_a_row_are_one_call(bench):
    trains, _ = bench.add(
        stops=FILES["stops"] + "b2,Bøgely\n", stop_times=TIMES + rows("t", "a 7:00", "b 7:05", "b2 7:08", "c 7:10")
    )
    _, middle, _ = trains["0101"].trips[0].calls
    assert (middle.arrive, middle.depart) == (at("7:05"), at("7:08"))


@pytest.mark.parametrize(
    ("kind", "runs"),
    [(kind, True) for kind in (0, 1, 2, 5, 7, 12, 100, 109, 117, 400, 401, 900, 906, 1400)]
    + [(kind, False) for kind in (3, 4, 6, 11, 110, 200, 700, 714, 800, 1000, 1100, 1200, 1300, 1501)],
)
def test_only_what_goes_on_rails_runs(bench, kind, runs):
    summary = bench.add(routes=f"route_id,route_type\nr,{kind}\n")[1]
    assert (summary.added, summary.not_rail) == (runs, not runs)


@pytest.mark.parametrize(
    ("stop", "parent", "station"),
    [
        ("8600,Dal", "p,Dal", "B"),
        ("C,Dal", "8600,Dal", "C"),
        ("s,Dal", "8600,Dal", "B"),
        ("0008600,Dal", "p,Dal", "B"),
        ("s,Dal", "p,Centrum", "D"),
        ("s,Spor 2", "p,Centrum Station", "C"),
        ("s,BØGELY  st", "p,Nowhere", "B"),
        ("s,d", "p,Nowhere", "D"),
    ],
)
def test_a_stop_matches_by_id_then_name_and_its_own_before_its_parents(bench, stop, parent, station):
    trains, _ = bench.add(
        bench.scenario(STATIONS | {"B": {"name": "Bøgely", "gtfs": ["08600"]}}),
        stops=f"stop_id,stop_name,parent_station,platform_code\na,Åby,,1\n{stop},{parent.split(',')[0]},1\n{parent},,\n",
        stop_times=TIMES + rows("t", "a 7:00", f"{stop.split(',')[0]} 7:05"),
    )
    assert stations_of(trains["0101"]) == ["A", station]
    assert all(call.platform is None for call in trains["0101"].trips[0].calls)


def test_a_name_that_fits_two_stations_is_reported_and_not_guessed(bench):
    trains, summary = bench.add(bench.scenario(STATIONS | {"D": {"name": "Bøgely"}}))
    assert (stations_of(trains["0101"]), summary.ambiguous_stops) == (["A", "C"], {"Bøgely St.": ["B", "D"]})
    assert any("Bøgely St. (B / D)" in line for line in summary.lines())


def test_a_trip_runs_on_its_part_of_the_layout_and_its_other_stops_are_named(bench):
    trains, summary = bench.add(stop_times=TIMES + rows("t", "x 6:50", "a 7:00", "y 7:02", "b 7:05"))
    assert (stations_of(trains["0101"]), summary.stops_off_layout) == (["A", "B"], {"Fjernby": 1, "Yderst": 1})
    assert "Stops left out as not on the layout (2): Fjernby, Yderst." in summary.lines()


def test_a_trip_of_another_rail_type_runs_only_if_both_its_ends_are_on_the_layout(bench):
    trains, summary = bench.add(
        bench.scenario(route_types=[109]),
        trips=TRIPS + "re,week,t,\nre,week,u,\nr,week,v,\n",
        stop_times=TIMES
        + rows("t", "a 7:00", "b 7:05", "x 7:10")
        + rows("u", "a 8:00", "x 8:05", "b 8:10")
        + rows("v", "a 9:00", "b 9:05", "x 9:10"),
    )
    assert (list(trains), summary.off_layout, summary.other_railway) == (["u", "v"], 1, 1)


def test_a_train_under_way_at_the_start_joins_at_its_next_stop(bench):
    times = TIMES + rows("t", "a 7:00", "b 7:05 pass", "c 7:10", "d 7:15")
    for start, enters in (("7:01", "7:09"), ("7:10", "7:10")):
        trains, summary = bench.add(bench.scenario(start=at(start)), stop_times=times)
        first = trains["0101"].trips[0].calls[0]
        assert (stations_of(trains["0101"]), first.dwell, trains["0101"].enters) == (["C", "D"], 0, at(enters))
        assert summary.joined_under_way == 1


def test_a_trip_whose_service_is_in_no_calendar_is_told_of(bench):
    _, summary = bench.add(bench.scenario(), trips=TRIPS + "r,week,t,\nr,wek,u,\n")
    assert "Trips whose service_id is in neither calendar file: 1." in summary.lines()


def test_every_trip_is_counted_under_one_heading(bench):
    trains, summary = bench.add(
        bench.scenario(start=at("7:00"), end=at("8:00")),
        trips=TRIPS + "r,end,sun,\nbus,week,bus,\n" + "".join(f"r,week,{trip},\n" for trip in "tuvwxy"),
        stop_times=TIMES
        + rows("t", "a 7:55", "b 8:05")
        + rows("u", "a 6:00", "b 6:05")
        + rows("v", "a 8:01", "b 8:05")
        + rows("w", "a 6:55", "b 7:05")
        + rows("x", "a 7:00", "x 7:05", "a 7:10")
        + rows("unknown", "a 7:00", "b 7:05"),
    )
    assert (list(trains), summary.without_stops, summary.stray_stop_times) == (["t"], 1, 2)
    assert summary.lines()[:2] == [
        "GTFS feed: 1 of 8 trips added for 2026-06-02.",
        "Left out: 1 not on this date, 1 not rail, 2 off the layout, 3 outside the hours.",
    ]
    assert summary.lines("da")[0] == "GTFS feed: 1 af 8 ture tilføjet for 2026-06-02."


def test_a_number_in_use_gets_a_suffix_that_no_other_train_has(bench):
    scenario = bench.scenario()
    own = Working(stock("own"), (Trip("7", (Call(scenario.layout.stations["D"]),)),), None, 0, True)
    trains, summary = bench.add(
        replace(scenario, workings=(own,)),
        trips=TRIPS + "r,week,t,7\nr,week,u,7\nr,week,v,7.2\n",
        stop_times=TIMES
        + rows("t", "a 8:00", "b 8:05")
        + rows("u", "a 7:00", "c 7:05")
        + rows("v", "a 9:00", "b 9:05"),
    )
    assert (list(trains), trains["7"], stations_of(trains["7.3"])) == (["7", "7.3", "7.4", "7.2"], own, ["A", "C"])
    assert summary.renumbered == {"7.3": "7", "7.4": "7"}


@pytest.mark.parametrize(
    ("names", "chosen"), [(["one", "gtfs", "S"], "S"), (["one", "gtfs"], "gtfs"), (["one", "two"], "one")]
)
def test_stock_is_the_lines_else_gtfs_else_the_first(bench, names, chosen):
    trains, summary = bench.add(bench.scenario(stock={name: stock(name) for name in names}))
    assert (trains["0101"].stock.name, summary.stock, summary.built_in_stock) == (chosen, {chosen: 1}, False)


def test_a_scenario_without_stock_gets_litra_sa(bench):
    trains, summary = bench.add()
    used = trains["0101"].stock
    assert (used.length, used.max_speed * 3.6, used.acceleration, used.braking) == pytest.approx((83.78, 120, 1.3, 1.2))
    assert (summary.stock, summary.built_in_stock) == ({"Litra SA": 1}, True)


def test_stock_that_cannot_hold_on_the_steepest_gradient_is_bad_input(bench):
    # 130 ‰ pulls at 9.81 × 0.13 = 1.28 m/s², against 1.2 m/s² of braking.
    assert "brakes too weakly to stop on the 130 ‰ of track T" in bench.complaint(bench.scenario(gradient=-130))


UNTIDY = {
    "a byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "decomposed letters": lambda text: unicodedata.normalize("NFD", text),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "spaces": lambda text: text.replace(",", " , "),
    "quotes and spaces": lambda text: "".join('"' + row.replace(",", '" , "') + '" \n' for row in text.splitlines()),
    "capitals in the header": lambda text: text.partition("\n")[0].upper() + "\n" + text.partition("\n")[2],
    "blank rows": lambda text: "\n" + text.replace("\n", "\n\n , ,\n"),
    "semicolons": lambda text: "sep=;\n" + text.replace(",", ";"),
    "commas after the last value": lambda text: text.replace("\n", ",,\n"),
}


@pytest.mark.parametrize("change", UNTIDY)
def test_untidy_files_give_the_same_trains(bench, change):
    trains, _ = bench.add(**{name: UNTIDY[change](text) for name, text in FILES.items()})
    assert timetable(trains["0101"]) == CLEAN


@pytest.mark.parametrize("folders", [[""], ["gtfs/2026/"], ["gtfs\\"], ["__MACOSX/", "gtfs/"], ["old/", ""], ["../"]])
def test_a_zip_is_read_wherever_the_feed_lies_in_it_and_nothing_is_extracted(bench, folders):
    assert timetable(bench.add(feed=bench.zip(*folders))[0]["0101"]) == CLEAN
    assert sorted(path.name for path in bench.folder.iterdir()) == ["feed.zip", "line.yaml"]


def test_a_fault_in_a_zip_names_the_member_and_the_line(bench):
    feed = bench.zip(stop_times=TIMES + "\nt,7:00:00,7:00:00,a,1\nt,7:65:00,7:65:00,b,2\n")
    assert bench.complaint(feed=feed).startswith("feed.zip/stop_times.txt:4: arrival_time: '7:65:00' is not a time")


def test_what_is_not_one_whole_feed_is_told_so(bench):
    assert "holds several feeds (east, west)" in bench.complaint(feed=bench.zip("east/", "west/"))
    feed = bench.zip()
    for data, cause in ((feed.read_bytes()[:-100], "cut short"), (b"<html>", "is not a zip"), (b"", "is empty")):
        feed.write_bytes(data)
        assert cause in bench.complaint(feed=feed)
    assert "cannot be read" in bench.complaint(feed=bench.folder / "absent.zip")
    assert "is not a GTFS feed" in bench.complaint(feed=bench.folder)
    assert "no trips.txt and no calendar.txt or calendar_dates.txt" in bench.complaint(trips=None, calendar=None)


def test_damage_anywhere_in_a_zip_is_bad_input_or_harmless(bench):
    scenario, feed, chance = bench.scenario(), bench.zip(), random.Random(1)
    whole = feed.read_bytes()
    for index in range(len(whole)):
        feed.write_bytes(whole[:index] + bytes([chance.randrange(256)]) + whole[index + 1 :])
        try:
            trains, _ = bench.add(scenario, feed)
        except BadInput:
            continue
        assert timetable(trains["0101"]) == CLEAN


@pytest.mark.parametrize(
    ("name", "text", "line", "cause"),
    [
        ("stop_times", "trip_id,stop_id\n", 1, "there is no column stop_sequence"),
        ("stop_times", TIMES + rows("t", "a 7:00", "q 7:05"), 3, "stop_id q, which is not in stops.txt"),
        ("stop_times", TIMES + rows("t", "a 23:59", "b 0:01"), 3, "After midnight the hours go on"),
        ("stop_times", TIMES + rows("t", "a", "b 7:05"), 2, "no time at its first stop"),
        ("stop_times", TIMES + rows("t", "a 7:00") + rows("t", "b 7:05"), 3, "stop_sequence 1 on line 2 too"),
        ("stop_times", TIMES + "t,7:00:00,7:00:00,a,first\n", 2, "stop_sequence: 'first' is not a number"),
        ("stop_times", TIMES + "t,7:00:00,7:00:00,a,1\nt,7:0", 3, "seems truncated"),
        ("stops", 'stop_id,stop_name\na,"Åby\nb,Bøgely\n', 2, "never closed"),
        ("stops", "stop_id,stop_name\na,Åby, spor 1\n", 2, "3 values for 2 columns"),
        ("stops", "stop_id,stop_name\na,Åby\na,Dal\n", 3, "stop_id a is already used"),
        ("stops", "stop_id,stop_name\na,Åby\n".encode() + "b,Bøgely\n".encode("cp1252"), 3, "mixes two encodings"),
        ("stops", "stop_id,stop_name\na,Bøgely\n".encode("cp1252") + "b,Åby\n".encode(), 3, "mixes two encodings"),
        ("stops", "stop_id,stop_name\na,Bøgely\n".encode("cp850"), 2, "seems to be MS-DOS text"),
        ("stops", b"\x89PNG\0\0\0", 1, "is not text"),
        pytest.param("stops", "stop_id\n" + "a" * 200_000, 2, "the line is longer", id="long line"),
        ("routes", "route_id,route_type\nr,\n", 2, "route_type is empty"),
        ("trips", TRIPS + "q,week,t,\n", 2, "route_id q, which is not in routes.txt"),
        ("trips", TRIPS + "r,week,t,\nr,week,t,\n", 3, "trip_id t is used twice"),
        ("trips", "", 1, "has no trips"),
        ("trips", TRIPS + "r,weekday,t,\n", 1, "no trip has a service_id that is in calendar.txt"),
        ("stop_times", TIMES + rows("t.0", "a 7:00", "b 7:05"), 1, "no row has a trip_id that is in trips.txt"),
        ("calendar", CALENDAR + "week,1,1,1,1,1,0,0,01/06/2026,20260630\n", 2, "is not a date"),
        ("calendar_dates", EXCEPTIONS + "week,20260602,3\n", 2, "3 is not one of 1, 2"),
        ("frequencies", FREQUENCIES + "t,7:00:00,8:00:00,0\n", 2, "at least 1"),
        ("frequencies", FREQUENCIES + "t,23:00:00,1:00:00,600\n", 2, "After midnight"),
        ("frequencies", FREQUENCIES + "t,0:00:00,300:00:00,1\n" * 5, 6, "repeated more than"),
    ],
)
def test_bad_input_is_told_with_file_line_and_cause(bench, name, text, line, cause):
    complaint = bench.complaint(**{name: text})
    assert complaint.startswith(f"feed/{name}.txt:{line}: ")
    assert cause in complaint


TWO_TRIPS = FILES["trips"] + "r,week,u,\n"
SOUND = FILES["stop_times"]
"""Its rows end on line 4."""


@pytest.mark.parametrize(
    ("name", "text", "line", "cause"),
    [
        ("stop_times", SOUND + rows("u", "a 8:05", "b 8:04"), 6, "due at Bøgely St. at 08:04:00, before 08:05:00"),
        ("stop_times", SOUND + rows("u", "a 23:59", "b 0:01"), 6, "After midnight the hours go on: 24:01:00"),
        ("stop_times", SOUND + rows("u", "a", "b 8:05"), 5, "has no time at its first stop"),
        ("stop_times", SOUND + rows("u", "a 8:00") + rows("u", "b 8:05"), 6, "stop_sequence 1 on line 5 too"),
        ("stop_times", SOUND + rows("u", "a 8:00", "q 8:05", "c 8:10"), 6, "q, which is not in stops.txt"),
        ("stop_times", SOUND + "u,8:00:00,8:00:00,,1,0,0\n", 5, "stop_id is empty"),
        ("frequencies", FREQUENCIES + "u,8:00:00,7:00:00,600\n", 2, "end_time 7:00:00 is before 8:00:00"),
        ("trips", FILES["trips"] + "q,week,u,\n", 3, "route_id q, which is not in routes.txt"),
    ],
)
def test_a_trip_with_a_fault_is_left_out_with_file_line_and_cause_and_the_rest_run(bench, name, text, line, cause):
    trains, summary = bench.add(**{"trips": TWO_TRIPS, name: text})
    assert (list(trains), summary.faulty) == (["0101"], 1)
    assert f"{name}.txt:{line}: " in summary.faults["u"] and summary.faults["u"].endswith(cause)
    assert f"Warning: trip u is left out: {summary.faults['u']}" in summary.lines()


def test_a_feed_is_refused_if_most_of_its_trips_have_a_fault_or_it_is_truncated(bench):
    backward = rows("u", "a 8:05", "b 8:04") + rows("v", "a 9:05", "b 9:04")
    complaint = bench.complaint(trips=TWO_TRIPS + "r,week,v,\n", stop_times=SOUND + backward)
    assert complaint.startswith("feed/stop_times.txt:8: ") and "most of the day's rail trips" in complaint
    assert "seems truncated" in bench.complaint(trips=TWO_TRIPS, stop_times=SOUND + "u,8:00:00,8:00:00,a,")


def test_stop_times_are_streamed(bench):
    times = FILES["stop_times"] + f"coach,7:00:00,7:00:00,{'x' * 200},1,0,0\n" * 20_000
    scenario, feed = bench.scenario(), bench.zip(trips=FILES["trips"] + "bus,week,coach,\n", stop_times=times)
    tracemalloc.start()
    try:
        bench.add(scenario, feed)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < len(times) / 5


DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
published = pytest.mark.skipif(not DATA.is_dir(), reason="other people's feeds are not part of the project")


@pytest.fixture
def s_bane():
    layout, _ = read_layout(find("layout", "s-bane"))
    return Scenario("S-tog", layout, TUESDAY, at("5:00"), at("26:00"))


@published
def test_the_seven_s_tog_trips_are_added_and_the_regional_train_is_not(bench, s_bane):
    trains, summary = bench.add(s_bane, DATA / "denmark" / "stog-gtfs")
    assert set(trains) == {"641222", "641123", "611223", "612223", "613602", "611122", "612123"}
    assert (summary.lines_off_layout, summary.other_railway) == ({"RE": 1}, 1)
    assert (summary.stops_off_layout, summary.renumbered) == ({"Høvelte St.": 2}, {})
    assert trains["613602"].trips[0].calls[-1].arrive == at("24:53")
    assert sum(not call.stops for call in trains["641222"].trips[0].calls) == 5


@published
def test_no_s_tog_trip_runs_on_constitution_day(bench, s_bane):
    # Friday 5 June: service 683 is removed, and 863 runs from Monday to Thursday.
    summary = bench.add(replace(s_bane, date=datetime.date(2026, 6, 5)), DATA / "denmark" / "stog-gtfs")[1]
    assert (summary.added, summary.not_on_date) == (0, 7)


@published
def test_caltrain_runs_its_92_weekday_trains(bench):
    stations = {"SF": {"gtfs": ["70011", "70012"]}, "SJ": {"name": "San Jose Diridon Caltrain"}}
    scenario = bench.scenario(stations, date=datetime.date(2017, 8, 1))
    summary = bench.add(scenario, DATA / "gtfs" / "caltrain.zip")[1]
    assert (summary.trips, summary.added, summary.renumbered) == (188, 92, {})


@published
def test_sao_paulo_runs_by_its_frequencies(bench):
    scenario = bench.scenario({"18940": {}, "18920": {}}, date=datetime.date(2019, 6, 4), end=at("5:00"))
    trains, summary = bench.add(scenario, DATA / "gtfs" / "sao-paulo.zip")
    # From 04:00 to 04:59 every 720 s, with 8 minutes to the second stop.
    assert [timetable(train) for number, train in trains.items() if number.startswith("CPTM L07-0")] == [
        [("18940", at("4:00") + 720 * run), ("18920", at("4:08") + 720 * run)] for run in range(5)
    ]
    assert summary.not_rail > 0


@pytest.mark.parametrize("end", ["t,7:15:", "bus-trip,7:15:00,7:15:00", 't,7:15:00,7:15:00,"d', "t,7:15:00,7:15:00,d,"])
def test_a_table_that_ends_in_the_middle_of_a_row_is_said_to_seem_truncated(bench, end):
    complaint = bench.complaint(stop_times=FILES["stop_times"] + end)
    assert complaint.startswith("feed/stop_times.txt:5: ") and complaint.endswith("seems truncated")


def test_a_last_row_may_lack_its_line_break_and_its_optional_values(bench):
    trains, _ = bench.add(stop_times=FILES["stop_times"] + "t,7:15:00,7:15:00,d,4")
    assert stations_of(trains["0101"]) == ["A", "B", "C", "D"]
    assert "truncated" not in bench.complaint(stop_times=FILES["stop_times"] + "t,7:15:00,7:15:00,nowhere,4,0,0")
