"""The trains that a plan of works stops or delays."""

import datetime

import pytest
from layouts import passing_loop
from plans import check, item, with_trains
from railway import UNIT, call, fault, load, scenario, train

from togvej.planning.works import run_undisturbed
from togvej.planning.works.findings import Issue


@pytest.mark.parametrize(
    ("times", "stopped"),
    [("6:00 7:00:44", False), ("6:00 7:00:46", True), ("7:00:59 8:00", True), ("7:01:01 8:00", False)],
)
def test_a_possession_stops_a_train_from_when_its_front_comes_until_its_tail_has_left(times, stopped):
    # The front is at W+1000 after 20 + 500 / 20 = 45 s, and the tail is past W+1200 after 20 + 800 / 20 = 60 s.
    result = with_trains(item("possession", "W+1000 W+1200", times))
    assert [finding.kind for finding in result.findings] == [Issue.STOPS_TRAINS] * stopped


def test_a_train_that_only_stands_in_a_possession_is_in_its_way():
    result = with_trains(item("possession", "W+3000 W+3500", "7:30 7:40"), trains=[train("9", "W+3050 up")])
    assert [met.number for met in result.trains["A"]] == ["9"]


def test_a_train_is_followed_after_it_reverses():
    # From B its front is W+2200, and it leaves at 7:10:00. It is at W+1000 after 20 + 1000 / 20 = 70 s.
    back = train("1", "W+300 up", "A", call("B", 600), "A")
    [met] = with_trains(item("possession", "W+900 W+1000", "7:05 8:00"), trains=[back]).trains["A"]
    assert met.time == datetime.datetime(2023, 6, 1, 7, 11, 10)


def test_a_restriction_costs_the_slow_run_and_the_braking_and_accelerating():
    # 200 m and the train's 100 m take 30 s at 10 m/s, not 15 s. Each change of 10 m/s costs 10² / (2 · 20) = 2.5 s.
    result = with_trains(item("restriction", "W+1000 W+1200", speed=36))
    assert result.ok and result.trains["A"][0].loss == 20


def test_an_isolation_stops_electric_trains_only():
    trains = [train("1", "W+300 up", "A", "B"), train("2", "W+4300 up", stock="diesel")]
    result = with_trains(item("isolation", "W"), trains=trains, stock={"diesel": UNIT | {"electric": False}})
    assert [met.number for met in result.trains["A"]] == ["1"]
    assert result.findings[0].kind is Issue.STOPS_ELECTRIC_TRAINS


def test_the_scenarios_faults_are_left_out_of_the_run():
    result = with_trains(item("possession", "W+1000 W+1200"), events=[fault(1, "onboard", train="1")])
    assert result.trains["A"][0].time == datetime.datetime(2023, 6, 1, 7, 0, 45)


@pytest.mark.parametrize(("days", "runs", "unknown"), [("alike", 5, 2), ("all", 7, 0), ("date", 1, 6)])
def test_the_timetable_holds_on_the_days_asked_for_and_other_days_are_told(days, runs, unknown):
    result = with_trains(item("possession", "A1 B1", "0:00 24:00", end_date="07-06-2023"), days=days)
    assert result.findings[0].facts["trains"] == runs
    assert sum(note.facts["days"] for note in result.notes) == unknown


def test_fridays_trains_after_midnight_meet_saturdays_work():
    late = train("1", "W+300 up", {"station": "A", "depart": "24:30"}, "B")
    result = with_trains(
        item("possession", "W+1000 W+1200", "0:00 4:00", date="03-06-2023"), trains=[late], end="25:00"
    )
    assert result.trains["A"][0].time == datetime.datetime(2023, 6, 3, 0, 30, 45)


def test_an_isolation_of_a_loop_that_reaches_its_points_stops_a_train_on_the_main_road():
    traffic = run_undisturbed(load(passing_loop(), scenario(train("1", "W+300 up", "A", "B"))))
    rows = item("isolation", "L"), item("possession", "L+25 L+375")
    met = check(*rows, on=traffic.layout).against(traffic).trains
    assert ([one.number for one in met["A"]], met["B"]) == (["1"], [])
