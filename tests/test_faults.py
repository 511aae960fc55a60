"""What faults and procedures do to the railway, with the figures worked out."""

from layouts import fork, line
from pytest import approx
from railway import UNIT, act, call, fault, layout, run, train

A_TO_B = train("1", "W+300 up", "A", "B")
A_TO_C = train("1", "W+300 up", "A", "C")
FAILED = fault(0, "onboard", train="1")


def test_on_slippery_rail_a_train_that_plans_for_full_grip_slides_past_its_stop():
    slippery = [fault(0, "slippery_rail", at="W+2200", level=4)]
    # From 20 m/s it needs 400 m at half the rate, and starts to brake 200 m before its stop at W+2300.
    done = run(line(), A_TO_B, events=slippery, play=["maintenance_coordinator"])
    assert done.at("1") == "W+2500" and "overrun" in done.hazards


def test_with_the_braking_value_set_it_stops_in_time():
    done = run(line(), A_TO_B, events=[fault(0, "slippery_rail", at="W+2200", level=4)])
    # 200 m to speed up in 20 s, 400 m to stop in 40 s, and 1,400 m at 20 m/s.
    assert done.clean and (done.at("1"), done.arrived("1")) == ("W+2300", approx(130))


def test_a_driver_stops_for_an_obstacle_seen_from_300_metres():
    done = run(line(), A_TO_C, events=[fault(0, "obstacle", at="W+1500")], minutes=5)
    # One second to react, and 160 m with the emergency brake.
    assert (done.at("1"), done.hazards) == ("W+1380", [])


def test_a_person_who_steps_out_too_near_is_struck():
    assert run(line(), A_TO_C, events=[fault(60, "person_on_track", at="W+1400")]).hazards == ["people_in_path"]


def test_a_train_stops_at_the_edge_of_a_disturbed_section():
    done = run(line(), A_TO_C, events=[fault(0, "axle_counter", at="W+3000")], play=["signaller"])
    assert done.at("1") == "W+2400" and "shows occupied" in done.stuck["1"]


def test_a_reset_is_refused_when_the_section_was_found_to_hold_a_train():
    events = [FAILED, act(5, "establish_occupancy", at="W+1000"), act(9, "reset_axle_counter", at="W+1000")]
    assert run(line(), train("1", "W+1500 up", "C"), events=events).broken[1] == ["ORS PS.350"]


def test_a_section_that_was_found_empty_is_in_doubt_again_once_a_train_has_entered():
    events = [act(1, "establish_occupancy", at="W+1000"), act(60, "reset_axle_counter", at="W+1000")]
    assert run(line(), A_TO_C, events=events).broken[1] == ["ORS PS.350"]


def test_an_assisting_train_may_come_from_the_front():
    failed, spare = train("1", "W+1500 up", "B"), train("9", "W+2000 down")
    done = run(line(), failed, spare, events=[fault(0, "traction", train="1", outcome="immobile")])
    assert done.hazards == [] and (done.trains["1"]["status"], done.at("9")) == ("finished", "W+1510")
    assert done.trains["1"]["top_speed"] == approx(60)


def test_coupled_trains_are_as_long_as_both_and_as_slow_as_the_slower():
    stock = {"slow": UNIT | {"max_speed": 36}}
    trains = train("1", "W+2300 up", "B", "C"), train("3", "W+300 up", "A", call("B", couples="1"), stock="slow")
    done = run(line(), *trains, stock=stock)
    # The section ends at W+2400, and the tail, 200 m behind the front, clears it after 300 m: 10 s and 250 m at 10 m/s.
    assert done.clean and done.times("cleared", "W/400")[-1] - done.departed("1") == approx(35)


def test_a_failed_train_whose_next_call_lies_behind_it_is_turned_by_its_order():
    events = [FAILED, act(9, "order_proceed", train="1", to="W.start")]
    done = run(line(), train("1", "W+2300 up", "B", "A"), events=events, play=["signaller"])
    assert done.clean and done.at("1") == "W+100"


def test_a_train_with_no_calls_can_be_ordered_away():
    assert (
        run(line(), train("1", "W+1000 up"), events=[act(9, "order_proceed", train="1", to="B1")]).at("1") == "W+2400"
    )


def test_a_sound_train_is_supervised_again_as_soon_as_it_is_past_the_points():
    done = run(fork(), train("1", "W+2800 up", "C"), events=[fault(0, "points_detection", points="P1")])
    assert done.clean and done.trains["1"]["top_speed"] == 72
    assert done.times("mode", "1")[1] == done.times("cleared", "P1")[0]


def test_to_exceed_the_speed_on_an_order_is_a_hazard():
    events = [
        FAILED,
        act(9, "order_proceed", train="1", to="B1", speed=10),
        act(20, "drive", by="driver", train="1", speed=24),
    ]
    assert "overspeed" in run(line(), A_TO_C, events=events, play=["signaller"], mode="exam").hazards


def test_a_route_is_not_released_or_crossed_under_a_written_order():
    waiting = train("1", "W+2300 up", call("B", 300), "C")
    events = [
        FAILED,
        act(5, "set_route", from_="B1", to="B3"),
        act(9, "order_proceed", train="1", to="B3"),
        act(20, "release_route", from_="B1"),
    ]
    assert run(fork(), waiting, events=events, play=["signaller"]).broken[2] == ["ORS Def.288"]
    track = layout({"W": 3000}, markers=["U1 W+1000 up", "U3 W+2000 up", "D2 W+2500 down", "D4 W+500 down"])
    events = [FAILED, act(9, "order_proceed", train="1", to="U3"), act(20, "set_route", from_="D2", to="D4")]
    assert run(track, train("1", "W+900 up"), events=events).broken[1] == ["ORS PS.394"]


def test_human_error_follows_the_seed():
    def digest(seed, **errors):
        return run(fork(), train("1", "W+500 up", "C"), events=[FAILED], seed=seed, errors=errors).data["digest"]

    assert digest(1) == digest(2) and digest(1, overrun=0.5) == digest(1, overrun=0.5)
    assert len({digest(seed, overrun=0.5) for seed in range(8)}) > 1


def test_a_second_call_at_the_same_platform_does_not_cut_the_first_short():
    done = run(line(), train("1", "W+300 up", "A", call("B", dwell=600), "B", "C"))
    assert done.departed("1", 1) == done.departed("1", 2) == approx(120 + 600)


def test_with_cm_permitted_a_train_calls_behind_the_one_at_its_platform():
    done = run(line(), A_TO_B, train("2", "W+2300 up"), events=[act(200, "permit_cm", train="1")])
    assert done.clean and done.at("1") == "W+2198"


def test_trains_that_wait_for_the_same_place_enter_in_turn():
    blocker = train("9", "W+300 up", call("A", 400), "C", leaves=True)
    waiting = train("1", "W+300 up", "A", "C", leaves=True, enters="7:01", repeat={"every": 60, "count": 4})
    done = run(line(), blocker, waiting)
    assert sorted("1357", key=done.departed) == list("1357")


def test_a_driver_can_look_at_points_only_from_a_train_that_stands_before_them():
    events = [
        fault(0, "points_detection", points="P1"),
        *(act(at, "check_points", train="1", points="P1") for at in (30, 300)),
    ]
    assert run(fork(), A_TO_C, events=events, play=["signaller"]).outcomes == ["rejected", "done"]


def test_a_driver_who_drives_past_the_end_of_an_order_breaks_def_42_in_either_mode():
    events = [FAILED, act(9, "order_proceed", train="1", to="A1"), act(10, "drive", by="driver", train="1", speed=20)]
    done = run(line(), A_TO_C, events=events, play=["signaller"], minutes=1)
    assert [breach["clause"] for breach in done.data["breaches"]] == ["ORS Def.42"]


def test_a_route_into_danger_may_be_released_in_front_of_a_moving_train():
    events = [act(20, "report_incident", by="staff", what="person", at="W+2000"), act(22, "release_route", from_="A1")]
    done = run(line(), A_TO_C, events=events, play=["signaller"], minutes=1)
    assert done.outcomes == ["done", "done"] and float(done.at("1")[2:]) < 1000


def test_a_train_may_be_ordered_away_from_a_fire_but_not_through_an_obstacle():
    for what, outcome in (("fire", "done"), ("obstacle", "refused")):
        events = [
            FAILED,
            act(5, "report_incident", by="staff", what=what, at="W+1500"),
            act(9, "order_proceed", train="1", to="B1"),
        ]
        assert run(line(), train("1", "W+1500 up", "C"), events=events, play=["signaller"]).outcomes[1] == outcome


def test_a_person_who_heeds_the_horn_is_spared_only_if_it_works():
    person = fault(60, "person_on_track", at="W+1400", heeds_horn=True)
    assert run(line(), A_TO_C, events=[person]).hazards == []
    assert run(line(), A_TO_C, events=[fault(59, "horn", train="1"), person]).hazards == ["people_in_path"]


def test_a_braking_value_that_comes_late_does_not_take_the_grip_from_dry_rail():
    # The points allow 10 m/s, and at 20 m/s the train must brake 150 m before them. It is 200 m off after 135 s.
    late = act(135, "set_braking_value", by="maintenance_coordinator", at="W+2900")
    assert run(fork(), train("1", "W+300 up", "A", "D"), events=[late]).clean


def test_defective_stock_goes_round_a_train_that_stands_in_the_loop():
    track = layout(
        {"W": 1000, "M": 400, "L": 400, "E": 1000},
        points=["P1 W.end M.start L.start", "P2 E.start M.end L.end"],
        markers=["W1 W+900 up", "M1 M+350 up", "L1 L+350 up"],
        platforms=["Z E+700 E+900"],
    )
    done = run(track, train("1", "W+300 up", "Z"), train("2", "M+300 up"), events=[fault(5, "brakes", train="1")])
    assert (done.at("1"), done.hazards, done.omissions) == ("E+1000", [], [])


def test_a_failed_train_that_has_been_evacuated_is_still_assisted():
    events = [fault(30, "traction", train="1", outcome="immobile"), fault(90, "fire", train="1")]
    done = run(line(), train("1", "W+1000 up", "C"), train("3", "W+300 up", "A", "B"), events=events)
    assert (done.trains["1"]["status"], done.trains["3"]["status"], done.omissions) == ("finished", "withdrawn", [])


def test_a_planned_coupling_is_called_off_when_the_other_train_is_defective():
    trains = train("1", "W+2300 up", "B", "C", leaves=True), train("3", "W+300 up", "A", call("B", couples="1"))
    done = run(line(), *trains, events=[fault(30, "brakes", train="3")])
    assert (done.trains["1"]["status"], done.at("3")) == ("finished", "W+5000")


def test_an_assisted_train_ends_its_day_with_the_trip_that_it_is_on():
    trains = train("1", "W+1000 up", "B", becomes="2"), train("2", None, "B", "C"), train("3", "W+300 up", "A", "B")
    done = run(line(), *trains, events=[fault(10, "traction", train="1", outcome="immobile")])
    assert [done.trains[number]["status"] for number in "123"] == ["finished", "withdrawn", "withdrawn"]


def test_on_one_way_track_defective_stock_goes_in_stages():
    done = run(line(track={"length": 5000, "direction": "up"}), A_TO_C, events=[fault(30, "brakes", train="1")])
    assert [report["to"] for report in done.acts("report_defective")] == ["B1", "C1", "W.end"]
    assert (done.at("1"), done.omissions) == ("W+5000", [])
