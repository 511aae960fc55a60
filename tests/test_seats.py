"""What the engine does for a person in a seat: the controller, and calls that wait for an answer."""

import pytest
from railway import START, Run, act, after, fault, layout, load, run, scenario, train

from togvej.formats import values
from togvej.simulation.engine import Simulation
from togvej.units import KMH, exact_clock


def line(**track):
    return layout(
        {"W": {"length": 6000, **track}},
        markers=["A1 W+400 up", "A3 W+1400 up", "A5 W+2400 up"],
        platforms=["A W+100 W+300", "B W+5100 W+5300"],
    )


def seat(seconds, role, **fields):
    return {"time": after(seconds), "seat": role, **fields}


def lever(seconds, percent):
    return act(seconds, "set_controller", by="driver", train="1", percent=percent)


def state_at(seconds, track, *events, **more):
    simulation = Simulation(load(track, scenario(train("1", "W+300 up", "B"), events=list(events), **more)))
    simulation.run_until(START + seconds)
    own = simulation.world.duty_by_number["1"].train
    return own.head(simulation.now).offset, own.profile.state(simulation.now)[1]


def test_half_power_then_coasting_then_a_quarter_of_the_brake():
    events = [lever(0, 50), lever(20, 0), lever(30, -25)]
    # 0.5 m/s² for 20 s is 10 m/s and 100 m. Coasting adds 100 m. At 0.25 m/s² the stop takes 200 m.
    assert state_at(20, line(), *events) == pytest.approx((400, 10))
    assert state_at(30, line(), *events) == pytest.approx((500, 10))
    assert state_at(200, line(), *events) == pytest.approx((700, 0))


def test_a_coasting_train_loses_speed_uphill():
    # 10 ‰ takes 0.0981 m/s². Full power for 10 s gives 9.019 m/s, and 20 s of coasting takes 1.962 of it.
    assert state_at(30, line(gradient=10), lever(0, 100), lever(10, 0))[1] == pytest.approx(9.019 - 1.962)


def test_a_train_at_rest_does_not_roll_downhill():
    assert state_at(60, line(gradient=-20), lever(0, 0)) == (300, 0)


def test_full_power_all_the_way_is_held_to_the_line_speed_by_the_on_board_unit():
    done = run(line(), train("1", "W+300 up", "B"), events=[lever(0, 100)])
    assert done.interventions[:2] == [("alarm", 74), ("service_brake", 76.5)]
    assert done.clean


ON_AN_ORDER = (
    seat(0, "driver", train="1"),
    fault(0, "onboard", train="1"),
    act(1, "order_proceed", train="1", to="A3"),
)


def test_with_a_person_in_the_cab_a_train_on_an_order_waits_for_the_controller():
    assert state_at(60, line(), *ON_AN_ORDER, play=["signaller"]) == (300, 0)


def test_it_drives_itself_again_when_the_seat_is_left():
    events = (*ON_AN_ORDER, seat(60, "driver", train="1", vacated=True))
    assert state_at(80, line(), *events, play=["signaller"])[1] == pytest.approx(25 * KMH)


@pytest.mark.parametrize(("brakes_at", "ends_at"), [(228, 1400), (222, 1360)])
def test_a_train_stopped_within_30_m_of_its_end_point_draws_up_to_it(brakes_at, ends_at):
    # 5 m/s from second 15 and W+312.5. A stop takes 12.5 m, so it rests at 325 + 5 (t − 15): W+1390, or W+1360.
    events = (*ON_AN_ORDER, lever(10, 100), lever(15, 0), lever(brakes_at, -100))
    assert state_at(400, line(), *events, play=["signaller"]) == pytest.approx((ends_at, 0))


def test_power_left_on_past_the_top_speed_in_rm_is_a_breach_even_in_guard_mode():
    done = run(line(), train("1", "W+300 up", "B"), events=[*ON_AN_ORDER, lever(10, 100)], play=["signaller"])
    first = done.data["breaches"][0]
    # 27 km/h is 7.5 m/s, which takes 7.5 s.
    assert (first["clause"], first["time"] - START) == ("ORS Def.12", 17.5)


def test_coasting_past_the_end_of_an_order_is_a_breach_and_an_overrun():
    events = [*ON_AN_ORDER, lever(10, 100), lever(15, 0), lever(240, -100)]
    done = run(line(), train("1", "W+300 up", "B"), events=events, play=["signaller"])
    assert ([b["clause"] for b in done.data["breaches"]], done.hazards) == (["ORS Def.42"], ["overrun"])


def failed(*events):
    return Run(line(), scenario(train("1", "W+300 up", "B"), events=[fault(0, "traction", train="1"), *events]))


def test_a_simulated_driver_keeps_calling_a_person_and_the_omission_is_that_persons():
    done = failed(seat(0, "signaller"))
    assert done.acts("report_fault") == []
    assert [(o["by"], o["do"]) for o in done.data["omissions"]] == [("signaller", "report_fault")]


def test_the_message_has_force_from_when_it_is_answered():
    done = failed(seat(0, "signaller"), act(90, "report_fault", by="driver", train="1", simulated="answered"))
    assert (done.when("report_fault"), done.outcomes) == ([90], [])
    assert done.when("examine_train") == [90 + 180]


def test_a_seat_that_is_left_goes_back_to_simulated_staff():
    done = failed(seat(0, "signaller"), seat(100, "signaller", vacated=True))
    assert (done.when("report_fault"), done.clean, done.omissions) == ([100], True, [])


def test_a_person_drives_one_train_and_the_other_drivers_are_still_simulated():
    trains = train("1", "W+300 up", "B"), train("2", "W+2000 up", "B")
    events = [seat(0, "driver", train="1"), fault(0, "traction", train="1"), fault(0, "traction", train="2")]
    assert [entry["train"] for entry in run(line(), *trains, events=events).acts("report_fault")] == ["2"]


@pytest.mark.parametrize("text", ["07:00:03.251", "07:00:03", "25:59:59.001"])
def test_a_time_keeps_its_milliseconds(text):
    assert exact_clock(values.time(text)) == text
