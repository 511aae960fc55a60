"""Punctuality, time-distance diagrams and the page, from results written out by hand."""

import datetime
import re
import subprocess
import sys
from html.parser import HTMLParser
from itertools import combinations

import pytest
from pytest import approx

from togvej.layout.build import build
from togvej.layout.spec import (
    Defaults,
    End,
    LayoutSpec,
    MarkerSpec,
    PlatformSpec,
    PointsSpec,
    Position,
    StationSpec,
    TrackSpec,
)
from togvej.operations.acts.signaller import MovePoints, OrderProceed
from togvej.operations.judge import Objection
from togvej.reasons import Why, reason
from togvej.report import svg
from togvej.report.labels import around, text_width
from togvej.report.page.corridors import corridors
from togvej.report.page.figures import figures
from togvej.report.page.findings import findings, spells
from togvej.report.page.render import render_report
from togvej.report.page.timegraph import NUMBER_SIZE, ROW, Flag, plots
from togvej.report.phrases import Phrases
from togvej.report.punctuality import delay, punctuality
from togvej.simulation.engine import Simulation
from togvej.simulation.faults.kinds.trains import OnboardFault
from togvej.simulation.hazards import Hazard, HazardKind
from togvej.simulation.results import CallResult, Command, FaultEvent, Intervention, Result, Stuck, TripResult
from togvej.simulation.scenario import Scenario
from togvej.trains.stock import Stock
from togvej.trains.timetable import Call, Trip, Working

SEVEN = 7 * 3600


def layout_of(tracks, platforms, name=str, **parts):
    """Platforms are 200 m long, and given by their upper ends."""
    spec = LayoutSpec(
        1,
        name("Fork"),
        tuple(TrackSpec(track, length, line=name("Main")) for track, length in tracks.items()),
        note=name("Schematic"),
        defaults=Defaults(speed=72),
        platforms=tuple(PlatformSpec(s, Position(t, at - 200), Position(t, at), name("1")) for s, t, at in platforms),
        stations=tuple(StationSpec(station, name(station)) for station, _, _ in platforms),
        **parts,
    )
    layout, problems = build(spec)
    assert not problems
    return layout


def fork(name=str):
    """A, B and C lie 2,000 m apart in a row, and D on a branch 2,000 m from B."""
    west = name("W")
    return layout_of(
        {west: 3000, "N": 2000, "S": 2000},
        [("A", west, 300), ("B", west, 2300), ("C", "N", 1300), ("D", "S", 1300)],
        name,
        points=(PointsSpec(name("P1"), End(west, "end"), End("N", "start"), End("S", "start")),),
        markers=(MarkerSpec(name("A-1"), Position(west, 400), "up"),),
    )


FORK = fork()


def trip(stations, number="101", line=None, start=SEVEN, late=0, layout=FORK):
    """2,000 m and 2 minutes from each station to the next, with no time spent at them."""
    calls = []
    for n, name in enumerate(stations):
        due, first, last = start + 120 * n, n == 0, n == len(stations) - 1
        call = Call(layout.stations[name], None if first else due, None if last else due)
        calls.append(CallResult(call, None if first else due + late, None if last else due + late, "1", 2000.0 * n))
    trace = [(start + late + 120 * n, 2000.0 * n) for n in range(len(stations))]
    return TripResult(Trip(number, tuple(call.call for call in calls), line), calls, "finished", trace=trace)


def stuck_after_a(metres):
    stuck = trip("ABC")
    stuck.calls[1:] = [CallResult(call.call) for call in stuck.calls[1:]]
    stuck.status, stuck.at, stuck.trace = "stuck", f"W+{300 + metres}", [(SEVEN, 0), (SEVEN + 40, metres)]
    return stuck


def result_of(*trips, commands=(), hazards=(), interventions=(), stuck=(), **more):
    by_number = {each.trip.number: each for each in trips}
    return Result(by_number, list(commands), list(hazards), list(interventions), list(stuck), 12, "d1ge57", **more)


def axes(*trips):
    return ["".join(station.id for station in corridor.stations) for corridor in corridors(trips)]


def plot_of(*trips, flags=None, layout=FORK, end=86_400):
    (plot,) = plots(Scenario("A run", layout, datetime.date(2023, 6, 1), 0, end), result_of(*trips), flags or {})
    return plot, {station.id: y for station, y in plot.rows}


class Page(HTMLParser):
    def __init__(self, result, language="en", layout=FORK, notes=(), title="A run", end=SEVEN + 900, **more):
        super().__init__()
        scenario = Scenario(title, layout, datetime.date(2023, 6, 1), SEVEN, end, **more)
        self.html = render_report(scenario, result, language, notes)
        self.tags, self.attributes, self._text = [], [], []
        self.feed(self.html)
        self.text = " ".join("".join(self._text).split())

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        self.attributes += attrs

    def handle_data(self, data):
        if self.cdata_elem not in ("script", "style"):
            self._text.append(data)


def troubled(name=str, language="en"):
    layout, train, place = fork(name), name("101"), name("W") + "+700"
    too_far = Objection("ORS Def.792", reason(Why.SEVERAL_MARKERS, train=train, markers=name("A-1")))
    result = result_of(
        trip("ABC", train, name("Bx"), late=200, layout=layout),
        commands=[
            Command(SEVEN + 30, OrderProceed(train=train, to=name("A-1")), "breach", (too_far,)),
            Command(
                SEVEN + 40, MovePoints(name("P1"), "reverse"), "rejected", (), reason(Why.POINTS_LOCKED, points="P")
            ),
        ],
        hazards=[Hazard(HazardKind.OVERRUN, SEVEN + 260, (train,), place, reason(Why.PASSED_END, train=train))],
        interventions=[Intervention(SEVEN + 250, train, "emergency_brake", 20)],
        stuck=[
            Stuck(train, place, reason(Why.ONBOARD_FAILED)),
            Stuck("103", None, reason(Why.AWAITS_STOCK, train=train)),
        ],
        faults=[FaultEvent(SEVEN + 10, OnboardFault(train=train), ())],
    )
    return Page(result, language, layout, [name("3 trips left out")], name("A run"), note=name("Made up"))


# Punctuality


def test_delay_is_measured_on_arrival_and_else_on_departure():
    a = FORK.stations["A"]
    assert delay(CallResult(Call(a, 100, 130), 110, 190)) == 10
    assert delay(CallResult(Call(a, None, 130), 110, 190)) == 60
    assert delay(CallResult(Call(a, 100), 95)) == -5
    assert delay(CallResult(Call(a), 110, 190)) is None
    assert delay(CallResult(Call(a, 100, 130))) is None


def test_three_minutes_late_is_not_on_time_and_an_early_train_makes_up_for_nothing():
    figure = punctuality([trip("AB", late=179), trip("AB", late=180), trip("AB", late=-59)])
    assert (figure.calls, figure.on_time, figure.max_delay) == (6, 4, 180)
    assert figure.share == approx(4 / 6)
    assert figure.mean_delay == approx((179 + 180 + 0) / 3)


def test_stops_that_a_stuck_train_never_made_are_not_on_time_but_those_of_a_running_train_are_not_counted():
    unfinished = stuck_after_a(500)
    figure = punctuality([unfinished])
    assert (figure.calls, figure.on_time, figure.missed) == (3, 1, 2)
    unfinished.status = "running"
    assert punctuality([unfinished]).calls == 1


def test_a_passing_time_is_not_a_stop_and_without_stops_there_is_no_share():
    passing = trip("AB")
    passing.calls = [CallResult(Call(FORK.stations["A"], 100, stops=False), 400, 400)]
    assert punctuality([passing]).share is None


def test_punctuality_is_broken_down_by_line_and_by_the_planned_hour():
    # 102 is due at 7:59, 8:01 and 8:03, and runs 4 minutes late.
    broken_down = figures(result_of(trip("AB", "101", "10"), trip("ABC", "102", "2", SEVEN + 59 * 60, 240)))
    assert [(line, figure.share) for line, figure in broken_down.lines] == [("2", 0), ("10", 1)]
    assert [(hour, figure.calls, figure.on_time) for hour, figure in broken_down.hours] == [(7, 3, 2), (8, 2, 0)]
    assert [number for number, _ in broken_down.worst_trips] == ["102"]
    assert broken_down.worst_stations[0][0].id == "C"


def test_the_terminal_summary_can_have_punctuality_without_loading_jinja():
    code = "import sys, togvej.report.punctuality; sys.exit('jinja2' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


# Time and distance


def test_both_directions_and_short_workings_share_one_diagram():
    assert axes(trip("ABC", "1"), trip("CBA", "2"), trip("BC", "3")) == ["ABC"]


def test_trips_that_meet_end_to_end_share_one_diagram():
    assert axes(trip("BA", "1"), trip("BC", "2")) == ["CBA"]


def test_a_station_that_is_run_through_is_on_the_axis():
    assert axes(trip("AC")) == ["ABC"]


def test_each_branch_and_each_line_has_its_own_diagram():
    assert axes(trip("ABC", "1"), trip("ABD", "2")) == ["ABC", "ABD"]
    assert axes(trip("AB", "1", "E"), trip("BA", "2", "A")) == ["BA", "BA"]


def test_lines_that_share_a_stretch_are_also_shown_together():
    together, *lines = corridors([trip("ABC", "1", "A"), trip("CBA", "2", "B")])
    assert (together.shared, len(together.journeys), [line.line for line in lines]) == (True, 2, ["A", "B"])


def test_a_ring_is_drawn_once_round_with_one_station_at_both_ends():
    platforms = [("A", "R", 1000), ("B", "R", 3000), ("C", "R", 5000)]
    ring = layout_of({"R": 6000}, platforms, joins=((End("R", "end"), End("R", "start")),))
    plot, _ = plot_of(trip("ABCABCA", layout=ring), layout=ring)
    assert [station.id for station, _ in plot.rows] == list("ABCA")
    top, bottom = plot.rows[0][1], plot.rows[-1][1]
    assert [(stroke[0][1], stroke[-1][1]) for stroke in plot.threads[0].actual] == [approx((top, bottom))] * 2


def test_a_late_train_is_drawn_that_much_to_the_right_of_its_plan():
    plot, y = plot_of(trip("AB", late=200))
    (thread,) = plot.threads
    assert thread.planned == [[approx((SEVEN, y["A"])), approx((SEVEN + 120, y["B"]))]]
    assert thread.actual == [[approx((SEVEN + 200, y["A"])), approx((SEVEN + 320, y["B"]))]]
    assert [(mark.kind, mark.text) for mark in plot.marks] == [("late", "101 +3")]


def test_a_halt_between_stations_is_a_level_line_at_its_share_of_the_way():
    halted = trip("AB")
    halted.trace[1:1] = [(SEVEN + 30, 500), (SEVEN + 50, 500)]
    plot, y = plot_of(halted)
    quarter = y["A"] + (y["B"] - y["A"]) * 500 / 2000
    assert plot.threads[0].actual[0][1:3] == [approx((SEVEN + 30, quarter)), approx((SEVEN + 50, quarter))]


def test_a_train_that_reverses_comes_back_up_the_same_diagram():
    plot, y = plot_of(trip("ABA"))
    assert [height for _, height in plot.threads[0].actual[0]] == approx([y["A"], y["B"], y["A"]])


def test_a_stuck_train_stands_to_the_end_and_is_marked_where_it_stopped():
    stuck = stuck_after_a(500)
    stuck.trace.append((SEVEN + 36_000, 500))
    plot, y = plot_of(stuck, flags={"101": [Flag("stuck", "S1")]})
    quarter = y["A"] + (y["B"] - y["A"]) * 500 / 2000
    assert plot.threads[0].actual[0][-1] == approx((plot.end, quarter))
    assert plot.end < SEVEN + 600
    assert plot.marks[0] == ("stuck", "S1", SEVEN + 40, approx(quarter))


def test_a_train_that_never_started_has_only_its_plan():
    waiting = trip("AB")
    waiting.calls, waiting.trace, waiting.status = [CallResult(c.call) for c in waiting.calls], [], "not_started"
    (thread,) = plot_of(waiting)[0].threads
    assert (len(thread.planned), thread.actual) == (1, [])


def test_a_train_that_never_reached_its_only_station_is_placed_by_its_position():
    short = trip("B")
    short.calls, short.status = [CallResult(short.calls[0].call)], "stuck"
    short.at, short.trace = "W+1300", [(SEVEN, 0), (SEVEN + 70, 1000)]
    plot, y = plot_of(short)
    (_, started), (_, stopped), _ = plot.threads[0].actual[0]
    # It started 2,000 m from B and stopped 1,000 m from it.
    assert y["B"] - started == approx(2 * (y["B"] - stopped))


def test_trips_that_are_due_after_the_run_has_ended_are_left_off():
    plot, _ = plot_of(trip("AB", "1"), trip("AB", "3", start=SEVEN + 7200), end=SEVEN + 900)
    assert [thread.result.trip.number for thread in plot.threads] == ["1"]


def test_station_names_stay_apart_however_close_the_stations_are():
    line = layout_of({"T": 90_000}, [("A", "T", 300), ("B", "T", 510), ("C", "T", 89_000)])
    _, y = plot_of(trip("ABC", layout=line), layout=line)
    assert y["B"] - y["A"] >= ROW


def test_train_numbers_never_overlap_on_a_busy_line():
    plot, _ = plot_of(*(trip("ABC"[:: (-1) ** n], str(10_000 + n), start=SEVEN + 20 * n) for n in range(300)))
    scale = plot.width / (plot.end - plot.start)
    boxes = [around(mark.time * scale, mark.y, text_width(mark.text, NUMBER_SIZE), NUMBER_SIZE) for mark in plot.marks]
    assert boxes
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))


def test_a_line_is_written_as_relative_moves_in_seconds_and_tenths_of_a_pixel():
    plot, _ = plot_of(trip("AB"))
    stroke = [(plot.start + 5, 30), (plot.start + 25, 30), (plot.start + 125, 10.5)]
    assert svg.thread(plot, [stroke]) == "M5 300h20l100-195"


# The page


def test_a_clean_run_says_so_and_says_what_it_is_not():
    text = Page(result_of(trip("ABC"))).text
    for expected in (
        "No hazards, no rule breaches, no omissions, no stuck trains",
        "1 of 1 trip finished.",
        "Thursday 1 June 2023",
        "100%",
        "d1ge57",
        "never controls real trains",
    ):
        assert expected in text


def test_a_troubled_run_tells_what_happened_where_and_why():
    text = troubled().text
    for expected in (
        "1 hazard, 1 rule breach, 2 stuck trains",
        "07:04:20",
        "W+700 near A",
        "Train 101 passed the end of its authority.",
        "Its on-board unit has failed.",
        "not on the layout",
        "On-board unit fails: train 101",
        "Written order to proceed: train 101, to A-1",
        "ORS Def.792: The order would take train 101 past A-1.",
        "Rejected by the equipment",
        "72 km/h",  # 20 m/s
        "3:20",  # 200 s late
        "3 trips left out",
        "Made up",
        "Schematic",
    ):
        assert expected in text


def test_stuck_trains_are_tagged_in_order_with_the_time_since_which_they_have_stood():
    stuck = [
        Stuck("101", "W+800", reason(Why.ONBOARD_FAILED)),
        Stuck("103", "W+400", reason(Why.TRAIN_AHEAD, train="101")),
        Stuck("105", None, reason(Why.AWAITS_STOCK, train="103")),
    ]
    found = findings(FORK, result_of(stuck_after_a(500), stuck=stuck), Phrases("en"))
    assert [(finding.tag, *finding.trains) for finding in found] == [("S1", "101"), ("S2", "103"), ("S3", "105")]
    assert found[0].time == SEVEN + 40


def test_repeats_of_an_intervention_within_a_minute_share_a_row():
    alarms = [Intervention(time, "101", "alarm", 20) for time in (0, 50, 110, 171)]
    assert [len(spell) for spell in spells([*alarms, Intervention(172, "103", "alarm", 20)])] == [3, 1, 1]


def test_a_delay_that_is_on_time_never_reads_three_minutes():
    text = Page(result_of(trip("AB", late=179.8))).text
    assert "Worst delay2:59" in text


def test_the_danish_report_is_danish():
    page = troubled(language="da")
    assert ("lang", "da") in page.attributes
    for expected in ("1 fare, 1 regelbrud", "torsdag 1. juni 2023", "Tog 101 passerede sit endepunkt.", "72 km/t"):
        assert expected in page.text
    assert not re.search(r"\b(the|train|of|and)\b", page.text)


@pytest.mark.parametrize("hostile", ["<script>alert(1)</script>", '"><img src=x onerror=y>', "{{ 7*7 }}{0}|&amp;"])
def test_names_stay_text(hostile):
    page, plain = troubled(lambda name: name + hostile), troubled()
    assert set(page.tags) == set(plain.tags)
    assert page.tags.count("script") == 1
    assert {name for name, _ in page.attributes} == {name for name, _ in plain.attributes}
    for name in ("A run", "Made up", "Schematic", "101", "Bx", "A-1", "P1", "Main", "B", "3 trips left out"):
        assert name + hostile in page.text


def test_nothing_is_loaded_from_outside_and_every_link_leads_somewhere():
    page = troubled()
    ids = [value for name, value in page.attributes if name == "id"]
    assert len(ids) == len(set(ids))
    assert {value for name, value in page.attributes if name in ("href", "src")} <= {f"#{name}" for name in ids}
    assert not re.search(r"https?:|url\(|@import", page.html)


def test_a_simulated_run_is_drawn_from_station_to_station():
    stock = Stock("unit", 100, 40, 1, 1, 1.5, 0)
    working = Working(stock, (trip("AB").trip,), None, SEVEN, False)
    scenario = Scenario("A run", FORK, datetime.date(2023, 6, 1), SEVEN, SEVEN + 900, (working,))
    (plot,) = plots(scenario, Simulation(scenario).run(), {})
    # 2,000 m at 20 m/s: 20 s to accelerate, 80 s at speed and 20 s to brake.
    (stroke,) = plot.threads[0].actual
    assert (stroke[0], stroke[-1]) == (approx((SEVEN, plot.rows[0][1])), approx((SEVEN + 120, plot.rows[1][1])))


def test_a_run_without_trains_or_with_a_train_that_has_no_calls_gets_a_report():
    assert "Track diagram" in Page(result_of()).text
    assert "Train 7" in Page(result_of(TripResult(Trip("7", ()), [], "finished", at="W+300"))).text


def test_fifteen_hundred_trips_fit_in_a_megabyte():
    day = [trip("ABC", str(10_000 + n), "ABC"[n % 3], start=SEVEN + 45 * n) for n in range(1500)]
    assert len(Page(result_of(*day), end=30 * 3600).html.encode()) < 1_000_000


def test_a_withdrawn_trip_and_a_cancelled_one_are_told_as_such():
    taken, emptied = trip("AB", "1"), trip("AB", "3")
    taken.status, emptied.cancelled = "withdrawn", True
    text = Page(result_of(taken, emptied)).text
    for expected in ("1 was withdrawn. 1 was cancelled", "Train 1 · Withdrawn", "Train 3 · Finished · Cancelled"):
        assert expected in text


def test_a_share_is_never_rounded_up_to_all_and_danish_has_a_decimal_comma():
    assert Phrases("en").percent(0.9999) == "99.9%"
    assert Phrases("da").number(1234.5, 1) == "1.234,5"
