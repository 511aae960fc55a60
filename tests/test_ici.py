"""Work trains: the lamps in the cab, and fixed block among trains that run under moving block."""

import pytest
from railway import START, UNIT, act, call, fault, layout, load, run, scenario, train

from togvej.simulation.engine import Simulation
from togvej.simulation.staff.cabs import cab_of

STOCK = {"tamper": UNIT | {"length": 40, "ici": True}}

LINE = layout(
    {"T": 7000},
    speed=90,
    markers=["K-1 T+300 up", "K-3 T+2300 up", "K-5 T+4300 up", "K-7 T+6300 up"],
    platforms=["A T+100 T+300", "M T+3000 T+3200", "B T+6000 T+6200"],
)

FORK = layout(
    {"T": 2400, "N": 2000, "R": 2000},
    speed=90,
    points=["P T.end N.start R.start 60"],
    markers=["K-1 T+300 up", "K-3 T+2300 up", "K-5 N+1900 up", "K-7 R+1900 up"],
    platforms=["A T+100 T+300", "B N+1600 N+1800", "C R+1600 R+1800"],
)

LEAVES = 300
"""Seconds. By then its run has been agreed."""

GREEN, YELLOW = 70 / 3.6, 40 / 3.6


def work_train(to="B"):
    return train("6001", "T+300 up", call("A", LEAVES), to, stock="tamper")


def reaches(metres):
    """When the work train's front is there, at 1 m/s² from T+300 and then 70 km/h."""
    return LEAVES + (metres - 300) / GREEN + GREEN / 2


def cab_at(seconds, track, *trains, **more):
    simulation = Simulation(load(track, scenario(*trains, stock=STOCK, **more)))
    simulation.run_until(START + seconds)
    return cab_of(simulation.world, simulation.world.duty_by_number["6001"])


def route(seconds, start, end, **more):
    return act(seconds, "set_route", from_=start, to=end, **more)


def test_on_green_a_work_train_keeps_to_70_though_line_and_stock_allow_more():
    done = run(LINE, work_train(), stock=STOCK)
    # 5,900 m, and half of the 19.4 s lost at each end.
    assert done.clean and done.arrived("6001") == pytest.approx(LEAVES + 5900 / GREEN + GREEN, abs=1)


@pytest.mark.parametrize(("metres", "aspect"), [(1450, "dark"), (1550, "green"), (2250, "green"), (2350, "dark")])
def test_the_panel_is_dark_but_for_the_800_m_before_a_marker(metres, aspect):
    assert cab_at(reaches(metres), LINE, work_train()).panel.aspect == aspect


def test_points_that_bear_less_than_70_give_yellow_and_40_from_the_marker():
    assert cab_at(reaches(1550), FORK, work_train("B")).panel.aspect == "green"
    before, beyond = (cab_at(reaches(metres), FORK, work_train("C")) for metres in (1550, 3000))
    assert (before.panel.aspect, before.speed) == ("yellow", pytest.approx(GREEN))
    # The points would bear 60, but no board at the marker says so.
    assert beyond.speed == pytest.approx(YELLOW)


def test_with_no_route_the_lamp_is_red_and_the_train_stops_at_the_marker():
    by_hand = {"automatic_routes": False, "events": [route(200, "K-1", "K-3")]}
    assert cab_at(reaches(1550), LINE, work_train(), **by_hand).panel.aspect == "red"
    done = run(LINE, work_train(), stock=STOCK, minutes=10, **by_hand)
    assert (done.at("6001"), done.hazards) == ("T+2300", [])


def test_a_failed_panel_stays_dark_at_the_balise():
    events = [fault(0, "lapse", clause="ORS PS.1032"), fault(LEAVES + 30, "onboard", train="6001")]
    assert cab_at(reaches(1550), LINE, work_train(), events=events).panel.aspect == "dark"
    done = run(LINE, work_train(), stock=STOCK, minutes=10, events=events)
    assert (done.at("6001"), list(done.stuck)) == ("T+2300", ["6001"])


def test_nothing_brakes_a_work_train_that_runs_too_fast():
    speeding = [act(LEAVES + 30, "drive", "driver", train="6001", speed=110)]
    done = run(LINE, work_train(), stock=STOCK, mode="exam", events=speeding)
    assert done.broken == [["ORS Def.213"]] and "overspeed" in done.hazards and not done.interventions
    assert done.trains["6001"]["top_speed"] == pytest.approx(110, abs=0.1)


def test_past_a_red_the_alarm_sounds_and_only_the_driver_brakes():
    events = [route(200, "K-1", "K-3"), act(LEAVES + 30, "drive", "driver", train="6001", speed=70)]
    done = run(LINE, work_train(), stock=STOCK, minutes=8, mode="exam", automatic_routes=False, events=events)
    assert done.times("ici_alarm", "6001") == [pytest.approx(reaches(2300), abs=1)]
    assert (done.hazards, done.interventions) == (["overrun"], [])
    assert done.when("stop_train")[0] > reaches(2300)


def test_a_route_without_an_overlap_waits_for_the_driver_to_be_told_and_is_run_at_40():
    # The tail of 101 is 10 m beyond K-5, within the overlap of 50 m.
    done = run(LINE, work_train("M"), train("101", "T+4410 up"), stock=STOCK)
    (told,) = done.when("tell_no_overlap")
    assert told > reaches(2300)
    # 900 m from rest at K-3.
    assert done.clean and done.arrived("6001") == pytest.approx(told + 900 / YELLOW + YELLOW, abs=1)


def test_a_work_train_waits_at_the_marker_while_a_train_is_anywhere_in_the_section_beyond():
    ahead = train("101", "T+4000 up")
    assert run(LINE, work_train("M"), ahead, stock=STOCK).at("6001") == "T+2300"
    assert run(LINE, train("103", "T+300 up", "A", "M"), ahead).at("103") == "T+3200"


def test_a_supervised_train_keeps_out_of_the_section_where_a_work_train_stands():
    follower = train("103", "T+300 up", "A", "M")
    behind_a_work_train = run(LINE, follower, train("6001", "T+4000 up", stock="tamper"), stock=STOCK)
    assert float(behind_a_work_train.at("103").partition("+")[2]) <= 2300 and not behind_a_work_train.hazards
    assert run(LINE, follower, train("101", "T+4000 up")).clean
