from itertools import pairwise
from math import sqrt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from layouts import fork, line
from pytest import approx
from railway import UNIT, call, layout, run, train

from togvej.trains.motion import Zone, fastest_run

A_TO_B = train("1", "W+300 up", "A", "B")


def test_a_plain_run_accelerates_cruises_and_brakes():
    # 20 s and 200 m each end, and 1,600 m at 20 m/s.
    done = run(line(), A_TO_B)
    assert (done.arrived("1"), done.at("1"), done.trains["1"]["top_speed"]) == (approx(120), "W+2300", 72)


def test_a_short_run_never_reaches_the_line_speed():
    # 2,000 m at 1 m/s² each way peaks at √2000 = 44.7 m/s, below 200 km/h.
    done = run(line(speed=200), A_TO_B, stock={"unit": UNIT | {"max_speed": 200}})
    assert done.arrived("1") == approx(2 * sqrt(2000), abs=1e-3)


@pytest.mark.parametrize("lowest", ["stock", "track", "limit"])
def test_the_lowest_speed_wins(lowest):
    speeds = {name: 36 if name == lowest else 72 for name in ("stock", "track", "limit")}
    limit = {"from": "W+0", "to": "W+5000", "speed": speeds["limit"]}
    track = line(track={"length": 5000, "speed": speeds["track"]}, speeds=[limit])
    # 10 s and 50 m each end, and 1,900 m at 10 m/s.
    assert run(track, A_TO_B, stock={"unit": UNIT | {"max_speed": speeds["stock"]}}).arrived("1") == approx(210)


@pytest.mark.parametrize(("length", "seconds"), [(100, 140), (300, 150)])
def test_a_speed_limit_holds_until_the_tail_has_left_it(length, seconds):
    # 200 m at 10 m/s, plus the train's length, take twice as long as at 20 m/s: (200 + length) / 20 s more.
    # Slowing and speeding up each cover 150 m in 10 s instead of 7.5 s. So 120 + 5 + (200 + length) / 20.
    track = line(speeds=[{"from": "W+1000", "to": "W+1200", "speed": 36}])
    done = run(track, A_TO_B, stock={"unit": UNIT | {"length": length}})
    assert done.arrived("1") == approx(seconds) and done.clean


def test_a_speed_limit_holds_both_ways_and_across_a_joint():
    track = layout(
        {"W": 1100, "E": 3000},
        joins=[["W.end", "E.end"]],
        speeds=[{"from": "E+2900", "to": "W+1000", "speed": 36}],
        platforms=["A W+200 W+300", "B E+1800 E+1900"],
    )
    done = run(track, train("1", "W+300 up", "A", "B", "A"))
    # As above each way, over 2,000 m: the front stops at E+1800, and starts back from E+1900 for W+200.
    assert (done.arrived("1", 1), done.arrived("1")) == (approx(140), approx(280))


def test_the_speed_over_reversed_points_holds_until_the_tail_has_passed_them():
    # 2,500 m take 145 s. The 100 m of train at 10 m/s add 5 s, and slowing and speeding up add 5 s.
    assert run(fork(), train("1", "W+2300 up", "B", "D")).arrived("1") == approx(155)
    assert run(fork(), train("1", "W+2300 up", "B", "C")).arrived("1") == approx(145)


@pytest.mark.parametrize("gradient", [20, -20])
def test_a_gradient_takes_from_one_rate_and_gives_to_the_other(gradient):
    # Each change of speed costs v / 2a beyond the 100 s at full speed.
    pull = 9.81 * gradient / 1000
    track = line(track={"length": 5000, "gradient": gradient})
    done = run(track, A_TO_B, stock={"unit": UNIT | {"acceleration": 0.5}})
    assert done.arrived("1") == approx(100 + 10 / (0.5 - pull) + 10 / (1 + pull), abs=1e-3)


def test_a_train_too_weak_for_a_climb_stalls_where_its_momentum_runs_out():
    track = layout(
        {"W": 1500, "E": {"length": 5000, "gradient": 40}},
        joins=[["W.end", "E.start"]],
        platforms=["A W+100 W+300", "B E+4000 E+4200"],
    )
    done = run(track, A_TO_B, stock={"unit": UNIT | {"acceleration": 0.2}})
    # From when its middle is on the climb it loses 0.3924 − 0.2 m/s²: 50 + 20² / (2 × 0.1924) m.
    assert done.at("1") == "E+1089.5" and "gradient" in done.stuck["1"]


def test_a_train_waits_for_both_its_dwell_and_its_departure_time():
    done = run(line(), train("1", "W+300 up", call("A", 60), call("B", 190, dwell=30), "C"))
    assert (done.departed("1"), done.departed("1", 1), done.arrived("1")) == (60, approx(210), approx(330))


def test_a_departure_at_23_59_arrives_at_24_01():
    late = train("1", "W+300 up", {"station": "A", "depart": "23:59"}, "B")
    done = run(line(), late, start="23:50", end="24:10")
    assert done.trains["1"]["calls"][1]["arrived"] == approx(24 * 3600 + 60)


def test_a_train_runs_through_a_passing_point_without_slowing():
    done = run(line(), train("1", "W+300 up", "A", {"station": "B", "passes": "7:02"}, "C"))
    # It reaches B's far end after 20 s and 1,800 m more, and C after 4,000 m.
    assert (done.trains["1"]["passes"][0]["arrived"], done.arrived("1")) == (approx(7 * 3600 + 110), approx(220))


def test_a_train_reverses_where_its_next_call_lies_behind_it():
    done = run(line(), train("1", "W+300 up", "A", "B", "A"), stock={"unit": UNIT | {"reverse_time": 45}})
    # Its new front is at W+2200, and it stops at W+100: 2,100 m take 125 s.
    assert (done.departed("1", 1), done.arrived("1"), done.at("1")) == (approx(165), approx(290), "W+100")


def test_a_train_without_calls_stands_still():
    done = run(line(), train("1", "W+1000 up"))
    assert (done.at("1"), done.trains["1"]["top_speed"], done.stuck) == ("W+1000", 0, {})


ZONES = st.lists(
    st.tuples(st.floats(20, 900), st.floats(3, 50), st.floats(0.1, 1.5), st.floats(0.1, 1.5)), min_size=1, max_size=6
)


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(ZONES)
def test_the_closed_form_agrees_with_small_steps(parts):
    """The peer is the textbook method: a forward and a backward pass over points 25 cm apart."""
    zones, cells = [], []
    for length, *rest in parts:
        cells += [rest] * round(length * 4)
        zones.append(Zone(len(cells) / 4, *rest))
    speeds = [0.0] + [min(a[0], b[0]) for a, b in pairwise(cells)] + [0.0]
    for i, (_, power, _) in enumerate(cells):
        speeds[i + 1] = min(speeds[i + 1], sqrt(speeds[i] ** 2 + power / 2))
    for i, (_, _, brake) in reversed(list(enumerate(cells))):
        speeds[i] = min(speeds[i], sqrt(speeds[i + 1] ** 2 + brake / 2))
    profile = fastest_run(0, 0, 0, zones)
    assert profile.end == zones[-1].end
    assert profile.end_time == approx(sum(0.5 / (speeds[i] + speeds[i + 1]) for i in range(len(cells))), abs=0.3)
    for i in range(0, len(cells), 97):
        assert profile.state(profile.time_at(i / 4)) == approx((i / 4, speeds[i]), abs=1e-3)
