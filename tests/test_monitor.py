"""The monitor fires: each check of the signalling is switched off in turn, and each rule broken in exam mode."""

import pytest
from layouts import crossing, fork, line, passing_loop
from pytest import approx
from railway import START, act, call, fault, load, run, scenario, train

from togvej.signalling.interlocking import Check
from togvej.simulation.engine import Simulation

BY_HAND = {"automatic_routes": False}


def routes(*pairs):
    return [act(0, "set_route", from_=start, to=end) for start, end in pairs]


CASES = {
    "a train run into from behind": (
        Check.SEPARATION,
        (line(), train("1", "W+300 up", "A", "B"), train("2", "W+1500 up")),
        {},
        {"conflicting_authorities", "collision"},
    ),
    "two trains sent toward each other": (
        Check.DIRECTION,
        (passing_loop(), train("1", "W+400 up", "B"), train("2", "M+25 down", "A")),
        {"events": routes(("A1", "W1"), ("M2", "W2")), **BY_HAND},
        {"conflicting_authorities"},
    ),
    "two trains on one diamond": (
        Check.JUNCTION,
        (crossing(), train("1", "AW+300 up", "A", "C"), train("2", "BW+300 up", "B", "D")),
        {"events": routes(("A1", "A3"), ("B1", "B3")), **BY_HAND},
        {"conflicting_authorities", "collision"},
    ),
    "points moved under a train": (
        Check.POINTS,
        (fork(), train("1", "N+50 up")),
        {"events": [act(5, "move_points", points="P1", position="reverse")]},
        {"points_moved_under_train"},
    ),
    "points moved against a route": (
        Check.POINTS,
        (fork(), train("1", "N+1600 down", "C", "A")),
        {"events": [act(70, "move_points", points="P1", position="reverse")]},
        {"points_run_through"},
    ),
    "a train on points that still move": (
        Check.DETECTION,
        (fork(defaults={"throw_time": 60}), train("1", "W+2800 up", "D")),
        {},
        {"points_moved_under_train"},
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_a_hazard_appears_when_a_check_is_disabled_and_only_then(name):
    check, arguments, more, kinds = CASES[name]
    assert run(*arguments, **more).hazards == []
    assert set(run(*arguments, disabled=[check], **more).hazards) >= kinds


def test_a_collision_is_timed_and_stops_both_trains():
    ahead = train("2", "W+1500 up", call("C"))
    stay = act(0, "order_stay", train="2")
    done = run(line(), train("1", "W+300 up", "A", "B"), ahead, events=[stay], disabled=[Check.SEPARATION])
    # The tail is 1,100 m on: 20 s for 200 m, and 45 s for the rest.
    assert done.data["hazards"][-1]["time"] == approx(START + 65, abs=1e-2)
    assert float(done.at("1")[2:]) == approx(1400, abs=0.05) and set(done.stuck) == {"1", "2"}


@pytest.mark.parametrize(("forgotten", "hazards"), [(0, []), (1, ["overspeed"])])
def test_overspeed_is_reported_when_the_train_forgets_its_own_length(forgotten, hazards):
    track = line(speeds=[{"from": "W+1000", "to": "W+1200", "speed": 36}])
    simulation = Simulation(load(track, scenario(train("1", "W+300 up", "A", "B"))))
    way = simulation.world.duties[0].train.way
    way._limits = [limit._replace(hi=limit.hi - forgotten * way.stock.length) for limit in way._limits]
    assert [hazard.kind for hazard in simulation.run().hazards] == hazards


def careless_on_sight(to):
    order = act(5, "order_proceed", train="1", to=to)
    return [fault(0, "onboard", train="1"), order, act(6, "drive", by="driver", train="1", speed=25)]


def test_rm_does_not_protect_the_end_point():
    done = run(line(), train("1", "W+300 up", "A", "C"), events=careless_on_sight("A1"), minutes=2)
    assert done.hazards == ["overrun"] and done.data["hazards"][0]["at"] == "W+400.01"


def test_a_buffer_stop_can_be_hit():
    done = run(line(), train("1", "W+4500 up", "A"), events=careless_on_sight("W.end"))
    assert "collision" in done.hazards and done.at("1") == "W+5000"


def test_a_fork_runs_on_without_touching_its_parent():
    shuttle = train("1", "W+300 up", "A", "B", leaves=True, repeat={"every": 60, "count": 3})
    plan = load(passing_loop(), scenario(shuttle, train("2", "E+2700 down", "B", "A", leaves=True)))
    parent = Simulation(plan)
    parent.run_until(START + 100)
    before = parent.result().digest
    assert parent.fork().run().digest == Simulation(plan).run().digest != before
    assert (parent.now, parent.result().digest) == (START + 100, before)
