from layouts import fork, line
from pytest import approx
from railway import UNIT, act, after, call, fault, run, train

A_TO_C = train("1", "W+300 up", "A", "C")


def drive(seconds, speed):
    return act(seconds, "drive", by="driver", train="1", speed=speed)


def test_an_authority_ends_20_m_behind_the_train_ahead():
    done = run(line(), A_TO_C, train("2", "W+1500 up"))
    assert (done.at("1"), done.stuck, done.hazards) == ("W+1380", {"1": "train 2 stands in its way"}, [])


def test_an_authority_also_ends_short_of_a_train_just_past_the_marker():
    assert run(line(), A_TO_C, train("2", "W+2505 up")).at("1") == "W+2385"


def test_a_train_closes_up_even_where_points_lie_beyond_the_one_ahead():
    done = run(fork(), train("1", "W+2300 up", "B", "D"), train("2", "W+2980 up", call("C", dwell=0)), minutes=30)
    held = run(fork(), train("1", "W+2300 up", "B", "D"), train("2", "W+2980 up"))
    assert done.clean and held.at("1") == "W+2860" and held.times("points_moving", "P1") == []


def test_several_trains_run_in_one_route_without_hindering_each_other():
    # 30 s apart at 20 m/s is 600 m, and all three are between A1 and B1 at 90 s. Each takes 220 s for 4,000 m.
    done = run(line(), A_TO_C | {"leaves": True, "enters": after(0), "repeat": {"every": 30, "count": 3}})
    assert [done.arrived(number) for number in "135"] == approx([220, 250, 280]) and done.clean


def test_a_fast_train_is_held_to_the_pace_of_a_slow_one():
    slow = train("2", "W+800 up", "C", stock="slow", leaves=True)
    done = run(line(), A_TO_C, slow, stock={"slow": UNIT | {"max_speed": 36}})
    # The slow one takes 360 s for 3,500 m. The other is then 120 m behind, and needs 2√120 = 22 s at the most.
    assert done.clean and done.arrived("2") == approx(360) and 360 < done.arrived("1") <= 382


def test_a_train_runs_in_am_and_stands_at_a_platform_in_sm():
    assert run(line(), A_TO_C, minutes=1).trains["1"]["mode"] == "AM"
    assert run(line(), A_TO_C).trains["1"]["mode"] == "SM"
    assert run(line(), A_TO_C, events=[drive(30, 50)], minutes=1).trains["1"]["mode"] == "SM"


def test_a_train_still_under_way_at_the_end_is_not_stuck():
    done = run(line(), A_TO_C, minutes=1)
    # 200 m in 20 s, and 800 m in 40 s.
    assert (done.trains["1"]["status"], done.at("1"), done.stuck) == ("running", "W+1300", {})


def test_up_to_2_over_draws_no_alarm():
    assert run(line(), train("1", "W+300 up", "A", "B"), events=[drive(30, 73.9)]).interventions == []


def test_2_over_sounds_the_alarm_and_no_more():
    done = run(line(), train("1", "W+300 up", "A", "B"), events=[drive(30, 75)])
    assert done.interventions == [("alarm", approx(74, abs=1e-2))] and done.clean


def test_faster_still_applies_the_service_brake_until_the_speed_is_permitted_again():
    done = run(line(), A_TO_C, events=[drive(30, 100)], end=after(34))
    kinds = [("alarm", 74), ("service_brake", 76.5), ("alarm", 74), ("service_brake", 76.5)]
    assert done.interventions == [(kind, approx(speed, abs=1e-2)) for kind, speed in kinds]
    # Up 4.5 km/h at 1 m/s² takes 1.25 s, down to 72 as long, and up again as long.
    assert done.times("intervention", "1")[1::2] == approx([31.25, 33.75], abs=1e-2)


def test_7_over_applies_the_emergency_brake_which_holds_to_a_standstill():
    events = [fault(0, "service_intervention", train="1"), drive(30, 100), act(35, "release_brake", train="1")]
    done = run(line(), A_TO_C, events=events, play=["signaller"])
    assert done.interventions[-1] == ("emergency_brake", approx(79, abs=1e-2)) and done.outcomes == ["done", "rejected"]
    # From W+700: (v² − 20²) / 2 to reach v = 79 km/h, and v² / 2.5 to stop.
    v = 79 / 3.6
    assert float(done.at("1")[2:]) == approx(700 + (v * v - 400) / 2 + v * v / 2.5, abs=0.02)
    assert "emergency brake" in done.stuck["1"] and not done.hazards


def test_a_simulated_signaller_has_the_brake_released():
    done = run(line(), A_TO_C, events=[fault(0, "service_intervention", train="1"), drive(30, 100)])
    assert done.clean and done.times("brake_released", "1")[0] == approx(done.times("stopped", "1")[0] + 30, abs=1e-2)


def test_a_driver_who_ignores_the_end_point_is_stopped_at_it():
    done = run(line(), A_TO_C, train("2", "W+1500 up"), events=[drive(30, 72)], play=["signaller"])
    assert [kind for kind, _ in done.interventions] == ["alarm", "service_brake", "emergency_brake"]
    assert float(done.at("1")[2:]) <= 1380.01 and not done.hazards


def test_a_stop_order_brakes_the_train_until_it_is_cancelled():
    done = run(line(), A_TO_C, events=[act(60, "stop_order", train="1", agreed=True)])
    # At W+1300 and 20 m/s, with 1.25 m/s².
    assert (done.at("1"), list(done.stuck)) == ("W+1460", ["1"])
    done = run(
        line(), A_TO_C, events=[act(60, "stop_order", train="1", agreed=True), act(200, "cancel_stop_order", train="1")]
    )
    # 2,840 m take 162 s.
    assert done.arrived("1") == approx(362)


def test_a_stop_order_cancelled_at_once_still_brings_the_train_to_a_stand():
    done = run(
        line(), A_TO_C, events=[act(60, "stop_order", train="1", agreed=True), act(61, "cancel_stop_order", train="1")]
    )
    assert done.arrived("1") == approx(60 + 16 + 162)


FAILED = fault(0, "onboard", train="1")


def test_a_train_with_a_failed_on_board_unit_is_known_only_by_its_section():
    stranded = train("1", "W+1500 up", "C")
    done = run(line(), stranded, train("2", "W+300 up", "A", "C"), events=[FAILED], play=["signaller"])
    # Its section starts at A1, W+400.
    assert (done.at("2"), list(done.stuck)) == ("W+380", ["1", "2"])


def test_a_stop_order_does_not_reach_a_train_that_is_not_supervised():
    assert run(line(), A_TO_C, events=[FAILED, act(5, "stop_order", train="1")]).outcomes == ["rejected"]


def test_on_a_written_order_a_train_runs_in_rm_at_25_and_calls_on_the_way():
    order = act(100, "order_proceed", train="1", to="B1")
    done = run(line(), train("1", "W+300 up", "A", "B", "C"), events=[FAILED, order], play=["signaller"])
    v = 25 / 3.6
    assert (done.arrived("1", 1), done.at("1")) == (approx(100 + 2000 / v + v, abs=1e-2), "W+2400")
    assert (done.trains["1"]["mode"], done.trains["1"]["top_speed"]) == ("RM", 25)
    assert done.stuck == {"1": "it has reached the end of its written order, B1"}


def test_the_driver_may_confirm_40_but_a_lower_speed_on_the_order_wins():
    for speed, top in ((None, 40), (15, 15)):
        events = [FAILED, act(9, "order_proceed", train="1", to="B1", speed=speed)]
        events.append(act(10, "confirm_rm40", by="driver", train="1"))
        assert run(line(), A_TO_C, events=events, play=["signaller"]).trains["1"]["top_speed"] == top


def test_on_sight_a_train_stops_short_of_another():
    warning, order = act(8, "warn_driver", train="2"), act(9, "order_proceed", train="1", to="B1", occupied=True)
    done = run(line(), A_TO_C, train("2", "W+1500 up"), events=[FAILED, warning, order], play=["signaller"])
    assert (done.at("1"), done.hazards) == ("W+1390", [])


def test_rm_becomes_sm_again_when_supervision_is_possible():
    events = [fault(0, "onboard", train="1", lasts=100), act(9, "order_proceed", train="1", to="B1")]
    done = run(line(), A_TO_C, events=events)
    assert done.clean and done.trains["1"]["top_speed"] == 72 and len(done.times("mode", "1")) == 2


def test_an_order_to_stay_overrides_the_display_until_an_order_to_proceed():
    waiting = train("1", "W+300 up", call("A", 60), "C")
    stay = act(10, "order_stay", train="1")
    assert run(line(), waiting, events=[stay]).stuck == {"1": "it has a written order to stay"}
    done = run(line(), waiting, events=[stay, act(200, "order_proceed", train="1", to="A1")])
    assert done.clean and done.departed("1") == 200


def test_a_train_planned_to_share_a_platform_draws_up_in_cm():
    done = run(line(), train("1", "W+300 up", "A", call("B", shares=True)), train("2", "W+2300 up"))
    # It stops 20 m short after 1,880 m and 114 s, and covers 18 m more in 2√18 s.
    assert (done.at("1"), done.trains["1"]["mode"]) == ("W+2198", "CM")
    assert done.clean and done.arrived("1") == approx(114 + 2 * 18**0.5, abs=1e-2)


def test_the_signaller_can_permit_cm():
    done = run(line(), A_TO_C, train("2", "W+1500 up"), events=[act(200, "permit_cm", train="1")])
    assert (done.at("1"), done.trains["1"]["mode"], done.hazards) == ("W+1398", "CM", [])
