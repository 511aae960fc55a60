"""How far a simulated signaller's written orders reach."""

import os

import generate
import pytest
from campaigns import TRACK
from layouts import fork
from railway import Run, call, fault, run, train

WAIVER = {"id": "L1", "kind": "local_instruction", "tracks": ["W"], "waives": "ORS Def.792"}


def ends(done):
    return [order["to"] for order in done.acts("order_proceed")]


def failing(track=TRACK, to="B", *others, **more):
    """After 15 s it has run 112 m, to W+412, and so it stops between A1 and A3."""
    return run(track, train("1", "W+300 up", "A", to), *others, events=[fault(15, "onboard", train="1")], **more)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, ["A3", "A5", "B"]),
        ({"long_orders": True}, ["A5", "B"]),
        ({"without": ["ORS Def.792"]}, ["B"]),
        ({"layers": [WAIVER]}, ["B"]),
    ],
)
def test_an_order_reaches_as_far_as_the_habit_and_the_rules_in_force_allow(keys, expected):
    done = failing(**keys)
    assert ends(done) == expected and done.clean and not done.data["breaches"] and not done.omissions


def test_a_long_order_stops_short_of_a_section_that_holds_a_train():
    ahead = train("2", "W+2300 up", call("B", 1500), "C")
    done = failing(TRACK, "B", ahead, without=["ORS Def.792"])
    assert ends(done) == ["A5", "B"] and done.clean


def test_a_long_order_has_the_points_set_for_the_branch_that_the_train_is_to_take():
    done = failing(fork(), "D", without=["ORS Def.792"])
    assert ends(done) == ["D"] and done.clean and done.at("1") == "S+1800"


def test_a_failed_train_that_overran_its_platform_goes_on_once_it_is_mended():
    events = [fault(85, "onboard", train="1"), fault(0, "human_error", train="1", error="overrun")]
    done = run(TRACK, train("1", "W+300 up", "A", "B", "C"), events=events)
    assert done.hazards == ["overrun"] and done.at("1") == "W+4300"


@pytest.mark.parametrize("at", [30, 100])
def test_a_late_departure_strikes_where_the_train_stands_or_else_at_its_next_stop(at):
    late = fault(at, "late_departure", train="1") | {"seconds": 45}
    done = run(TRACK, train("1", "W+300 up", call("A", 60), "B", "C"), events=[late])
    # Each 2000 m takes 120 s.
    assert (done.departed("1"), done.arrived("1")) == pytest.approx((105 if at < 60 else 60, 60 + 240 + 45))


@pytest.mark.parametrize("keys", [{"without": ["ORS Def.792"]}, {"long_orders": True}])
@pytest.mark.parametrize("seed", sorted({*range(int(os.environ.get("TOGVEJ_SEEDS", 1))), 9}))
def test_with_long_orders_every_mishap_on_an_untidy_railway_is_still_got_over(seed, keys):
    track, plan = generate.case(seed)
    plan["trains"] = [train for train in plan["trains"] if Run(track, plan | {"trains": [train]}).clean]
    plan["events"] = generate.mishaps(seed, track, [train["number"] for train in plan["trains"]])
    done = Run(track, plan | keys)
    assert (done.clean, done.omissions, done.data["breaches"]) == (True, [], []), done.stuck
