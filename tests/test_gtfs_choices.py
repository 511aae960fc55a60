"""Choosing a feed's day and routes from Python, and importing a feed over files that exist."""

import datetime

import pytest
from test_cli import togvej as command
from test_gtfs import TIMES, TRIPS, Bench, rows

import togvej


@pytest.fixture
def feed(tmp_path):
    trips = TRIPS + "r,week,t,1\nre,week,u,2\nr,end,v,3\n"
    times = (rows(trip, f"a {hour}:00", f"b {hour}:05") for hour, trip in enumerate("tuv", 7))
    return Bench(tmp_path).zip(trips=trips, stop_times=TIMES + "".join(times))


def trains(run):
    return sorted(row["train"] for row in run.run_until().rows("trains"))


@pytest.mark.parametrize(
    ("choice", "numbers"),
    [
        ({}, ["1", "2"]),
        ({"date": "2026-06-06"}, ["3"]),
        ({"date": "20260606"}, ["3"]),
        ({"date": datetime.date(2026, 6, 6)}, ["3"]),
        ({"routes": "Regional"}, ["2"]),
        ({"date": "2026-06-02", "routes": ["S"]}, ["1"]),
    ],
)
def test_load_takes_the_day_and_the_routes_of_a_feed(feed, choice, numbers):
    assert trains(togvej.load(feed, **choice)) == numbers


def test_routes_choose_among_the_trips_that_are_added_to_a_scenario(feed):
    scenario = {"format": 1, "title": "T", "layout": "gtfs", "date": "2026-06-02", "start": "6:00", "end": "10:00"}
    assert trains(togvej.load(scenario, gtfs=feed, routes=["re"])) == ["2"]


@pytest.mark.parametrize(
    ("is_feed", "choice", "cause"),
    [
        (True, {"date": "soon"}, "date: "),
        (True, {"routes": ["Z"]}, "no rail route called Z"),
        (True, {"routes": [None]}, "routes: expected"),
        (False, {"date": "2026-06-02"}, "has its own date"),
        (False, {"routes": "S"}, "routes of a feed"),
    ],
)
def test_a_choice_that_cannot_be_made_is_refused(feed, is_feed, choice, cause):
    with pytest.raises(togvej.InputError, match=cause):
        togvej.load(feed if is_feed else "crossing", **choice)


def test_importing_a_feed_keeps_the_files_that_it_replaces(feed, tmp_path):
    for name in ("l.yaml", "s.yaml"):
        (tmp_path / name).write_text(name)
    done = command("import", feed, "-o", tmp_path / "l.yaml", "--scenario", tmp_path / "s.yaml")
    assert (done.returncode, done.stderr.count("kept as")) == (0, 2)
    assert [(tmp_path / f"{name}.bak").read_text() for name in ("l.yaml", "s.yaml")] == ["l.yaml", "s.yaml"]
