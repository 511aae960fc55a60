import pytest
from layouts import crossover, fork, line, passing_loop
from pytest import approx
from railway import UNIT, act, after, call, layout, run, train


def up(number, **more):
    return train(number, "W+300 up", "A", "B", leaves=True, **more)


def down(number, **more):
    return train(number, "E+2700 down", "B", "A", leaves=True, **more)


def test_a_train_exactly_as_long_as_its_reversing_track_turns_in_it():
    track = layout(
        {"U": 1000, "D": 1000, "R": 100},
        points=["P R.start U.end D.end"],
        markers=["U1 U+900 up"],
        platforms=["A U+100 U+300", "R R+0 R+100", "B D+200 D+400"],
    )
    done = run(track, train("1", "U+300 up", "A", "R", "B"))
    # 800 m each way take 60 s, and the points 5 s between.
    assert done.clean and (done.arrived("1", 1), done.arrived("1")) == (approx(60), approx(125))


def test_a_train_a_metre_too_long_for_its_reversing_track_is_stuck_and_says_so():
    track = layout(
        {"U": 1000, "D": 1000, "R": 99},
        points=["P R.start U.end D.end"],
        platforms=["A U+100 U+300", "R R+0 R+99", "B D+200 D+400"],
    )
    done = run(track, train("1", "U+300 up", "A", "R", "B"))
    assert (done.at("1"), done.stuck) == ("R+99", {"1": "no route leads from here to its next call, B"})


@pytest.mark.parametrize("automatic", [True, False])
def test_no_route_is_left_set_behind_a_train_that_has_reversed(automatic):
    # F lies inside the route from B3, which runs on over P1. The train turns there after 2,650 m and 152.5 s.
    track = fork(platforms=["F W+2850 W+2950"])
    events = [] if automatic else [act(0, "set_route", from_="A1", to="C1")]
    events.append(act(153, "move_points", points="P1", position="reverse"))
    done = run(track, train("1", "W+300 up", "A", "F", "B"), events=events, automatic_routes=automatic)
    assert done.clean and done.arrived("1", 1) == approx(152.5) and set(done.outcomes) == {"done"}


def test_a_second_train_is_kept_out_of_a_dead_end_where_the_first_must_turn():
    first = train("1", "U1+300 up", "A", call("B", 400), "Z", leaves=True)
    second = train("2", "U1+300 up", "A", "B", "Z", enters=after(60), leaves=True)
    done = run(crossover(), first, second)
    # It waits at U1b, 1,600 m and 100 s from its start, until the first has come out.
    assert done.clean and done.times("stopped", "2") == [approx(160)] and done.arrived("2", 1) > 400


def test_a_reversal_over_a_crossover_under_moving_block():
    turning = train("1", "U1+300 up", "A", "B", "Z", leaves=True)
    alone = run(crossover(), turning)
    # Out: 2,200 m in 130 s. Back: 400 + 50 + 1,950 m in 140 s, plus 7.5 s for 150 m at 10 m/s and 5 s to slow and
    # speed up.
    assert (alone.arrived("1", 1), alone.arrived("1")) == (approx(130), approx(282.5))
    through = train("2", "D2+600 down", "Y", "Z", leaves=True, enters=after(100), repeat={"every": 30, "count": 4})
    assert run(crossover(), turning | {"number": "11", "repeat": {"every": 30, "count": 4}}, through).clean


def test_two_trains_cross_at_the_loop():
    done = run(passing_loop(), up("1"), down("2"))
    # 6,000 m take 320 s alone. One after the other would take 640 s.
    assert done.clean and max(done.arrived("1"), done.arrived("2")) < 400


def test_three_trains_do_not_all_count_on_one_passing_loop():
    # If 1 and 3 both went into the loop, 2 could never pass; and 3 must not wait where it blocks the way in.
    trains = up("1"), train("3", "W+1500 up", "B", leaves=True), down("2")
    assert run(passing_loop(), *trains).clean
    assert run(
        passing_loop(), up("1", repeat={"every": 40, "count": 4}), down("2", repeat={"every": 40, "count": 4})
    ).clean


def test_a_train_too_long_for_the_loop_runs_through_while_the_short_one_waits_in_it():
    done = run(passing_loop(200), up("1", stock="long"), down("2"), stock={"long": UNIT | {"length": 250}})
    assert done.clean


def test_two_trains_too_long_for_the_loop_take_the_whole_line_in_turn():
    long = {"unit": UNIT | {"length": 250}}
    done = run(passing_loop(200), up("1"), down("2", enters=after(30)), stock=long)
    # 2 cannot even come on until 1 has gone: 5,800 m take 310 s.
    assert done.clean and done.times("entered", "2") == [approx(310)]


def test_trains_that_can_never_pass_are_held_where_they_are_and_told_why():
    done = run(passing_loop(200), up("1"), down("2"), stock={"unit": UNIT | {"length": 250}})
    assert (done.at("1"), done.at("2"), done.hazards) == ("W+300", "E+2700", [])
    assert done.stuck["1"] == "it is held because it could not get past 2"


def test_a_train_takes_the_loop_past_one_that_is_parked():
    assert run(passing_loop(), up("1"), train("9", "M+250 up")).clean


def test_a_train_does_not_enter_on_occupied_track():
    done = run(line(), train("1", "W+300 up", call("A", 100), "C"), train("2", "W+300 up", "A", "B", enters=after(10)))
    # The first must run 120 m, which takes √240 = 15.5 s. Its position is heard every 2 s.
    assert done.clean and 115.49 <= done.times("entered", "2")[0] <= 117.5


def test_a_train_does_not_enter_on_track_that_is_locked_for_another():
    done = run(
        line(), train("1", "W+300 up", "A", "C"), train("2", "W+2300 up", "B", "C", enters=after(30)) | {"leaves": True}
    )
    # 1 is not hindered: 4,000 m in 220 s. Its tail is 20 m past 2's place after 2,120 m and 116 s.
    assert done.arrived("1") == approx(220) and done.times("entered", "2")[0] >= 116 and not done.hazards


def test_a_train_that_can_never_enter_is_stuck():
    done = run(line(), train("1", "W+300 up"), train("2", "W+300 up", "A", "B", enters=after(10)))
    assert (done.at("2"), done.stuck) == (None, {"2": "it cannot enter: train 1 occupies its place"})


def test_a_train_runs_as_far_as_it_can_toward_a_call_that_it_cannot_reach():
    done = run(fork(), train("1", "W+300 up", "A", "C", "D"))
    assert (done.at("1"), done.stuck) == ("N+1800", {"1": "no route leads from here to its next call, D"})


def terminus(**directions):
    """Double track to a two-platform terminus T, through a crossover each way."""
    return layout(
        {"U": 2000, "U2": 60, "D": 2000, "D2": 60, "X": 60, "T1": 300, "T2": 300, "Y": 60, "M": 80, "N": 80},
        joins=[["U2.end", "M.start"], ["D2.end", "N.start"]],
        points=[
            "P1 U.end U2.start X.start",
            "P2 T2.start N.end X.end",
            "P3 T1.start M.end Y.end",
            "P4 D.end D2.start Y.start",
        ],
        markers=["U1 U+400 up", "U3 U+1900 up", "T1 T1+30 down", "T2 T2+30 down", "D1 D+1000 down"],
        platforms=["A U+100 U+300", "T T1+60 T1+260", "T T2+60 T2+260", "Z D+100 D+300"],
        **directions,
    )


def test_a_second_train_takes_the_free_platform_and_a_third_waits_outside():
    shuttle = train("1", "U+300 up", "A", call("T", 600), "Z", leaves=True, repeat={"every": 90, "count": 3})
    done = run(terminus(), shuttle)
    assert done.clean and {done.trains[n]["calls"][1]["platform"] for n in "13"} == {"1", "2"}
    assert done.arrived("3", 1) < 600 < done.arrived("5", 1)


def test_a_call_may_name_its_platform():
    done = run(terminus(), train("1", "U+300 up", "A", call("T", platform="2")))
    assert done.at("1") == "T2+260"


def test_a_train_turns_into_its_next_trip():
    out, back = train("1", "W+300 up", "A", "B", becomes="2"), train("2", None, call("B", 300), "A")
    done = run(line(), out, back)
    assert done.clean and (done.at("1"), done.departed("2"), done.arrived("2")) == ("W+2300", 300, approx(425))


def test_the_next_trip_of_a_stuck_train_is_stuck_too():
    out, back = train("1", "W+300 up", "A", "B", becomes="2"), train("2", None, call("B", 300), "A")
    assert list(run(line(), out, back, train("9", "W+1500 up")).stuck) == ["1", "2"]


def test_the_train_that_holds_up_the_others_is_listed_first():
    queue = train("1", "W+300 up", "A", "C"), train("2", "W+900 up", "C"), train("3", "W+1500 up", "C")
    done = run(line(), *queue, events=[act(0, "order_stay", train="3")])
    assert list(done.stuck) == ["3", "2", "1"] and done.stuck["1"] == "train 2 stands in its way"


def test_between_trips_a_train_waits_in_the_turn_back_track():
    track = layout(
        {
            "U": {"length": 2000, "direction": "up"},
            "D": {"length": 2000, "direction": "down"},
            "V": {"length": 200, "turnback": True},
        },
        points=["P V.start U.end D.end"],
        markers=["U1 U+1900 up", "V2 V+30 down", "D2 D+1600 down"],
        platforms=["A U+100 U+300", "B U+1650 U+1850", "B D+1650 D+1850", "A D+100 D+300"],
    )
    done = run(track, train("1", "U+300 up", "A", "B", becomes="2"), train("2", None, call("B", 900), "A"))
    # It leaves the siding 90 s before it is due away, and has 450 m to go: 42.5 s.
    assert done.clean and (done.arrived("2", 0), done.at("2")) == (approx(852.5), "D+100")


def ring(markers):
    return layout(
        {"R": 1200},
        joins=[["R.end", "R.start"]],
        markers=markers,
        platforms=["A R+100 R+250", "B R+500 R+650", "C R+900 R+1050"],
    )


@pytest.mark.parametrize("markers", [[], ["M R+300 up"], ["M R+300 up", "N R+700 up", "O R+1100 up"]])
def test_trains_go_round_a_ring(markers):
    laps = [
        train(n, f"R+{at} up", *(calls * 3), leaves=True) for n, at, calls in (("1", 250, "ABC"), ("2", 650, "BCA"))
    ]
    assert run(ring(markers), *laps).clean


def test_a_ring_is_never_filled_until_it_seizes():
    crowd = train(
        "1", "R+250 up", *(call(s, dwell=30) for s in "ABC" * 3), leaves=True, repeat={"every": 1, "count": 14}
    )
    assert run(ring(["M R+300 up", "N R+700 up", "O R+1100 up"]), crowd, minutes=300).clean


def test_a_train_turns_round_a_balloon_loop_that_has_no_marker():
    track = layout(
        {"W": 1000, "L": 800}, points=["P W.end L.start L.end"], platforms=["A W+100 W+300", "B L+300 L+500"]
    )
    done = run(track, train("1", "W+300 up", "A", {"station": "B", "passes": "7:01"}, "A"))
    assert done.clean and done.at("1") == "W+100"


def test_a_train_close_behind_one_that_calls_waits_for_the_points_and_overtakes_by_the_loop():
    track = layout(
        {"W": 2000, "M": 400, "L": 400, "E": 2000},
        points=["P1 W.end M.start L.start", "P2 E.start M.end L.end"],
        markers=["IN W+1900 up", "M1 M+320 up", "L1 L+320 up"],
        platforms=["A W+50 W+200", "X W+300 W+450", "B M+100 M+300", "B L+100 L+300", "C E+1700 E+1900"],
    )
    local = train("1", "W+450 up", "X", call("B", 600), "C", leaves=True)
    done = run(track, local, train("2", "W+200 up", "A", "C", leaves=True))
    # The express has 4,100 m to run, which take 225 s alone. The local stands at B until 600 s.
    assert done.clean and 225 < done.arrived("2") < 300
