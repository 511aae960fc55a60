import pytest
from layouts import crossing, crossover, fork, line, passing_loop
from pytest import approx
from railway import act, call, fault, layout, run, train


def by_hand(track, *events, trains=(), **more):
    return run(track, *trains, events=list(events), automatic_routes=False, play=["signaller"], **more)


def route(seconds, start, end, **more):
    return act(seconds, "set_route", from_=start, to=end, **more)


def move(seconds, points, position):
    return act(seconds, "move_points", points=points, position=position)


TO_D = train("1", "W+2300 up", "B", "D")


def test_without_a_route_a_train_stops_at_the_marker():
    done = by_hand(fork(), route(0, "B1", "B3"), trains=[TO_D])
    assert (done.at("1"), done.stuck) == ("W+2800", {"1": "no route has been set from B3"})


def test_routes_set_by_hand_take_a_train_as_fast_as_automatic_ones():
    # 155 s, as worked out for the speed over reversed points.
    done = by_hand(fork(), route(0, "B1", "S.end"), trains=[TO_D])
    assert done.arrived("1") == approx(155) and done.clean


def test_a_train_follows_the_signallers_route_even_away_from_its_calls():
    done = run(fork(), TO_D, events=[route(0, "B3", "C1")])
    assert done.at("1") == "N+1000" and "no route leads from here to its next call, D" in done.stuck["1"]


def test_of_two_conflicting_routes_asked_for_in_the_same_instant_the_first_is_set():
    done = by_hand(fork(), route(5, "C2", "B2"), route(5, "D2", "B2"))
    assert done.outcomes == ["done", "rejected"] and "locked for C2 → B2" in done.reasons(1)


def test_two_trains_that_ask_for_one_junction_in_the_same_instant_go_one_after_the_other():
    both = [train(n, f"{track}+1600 down", at, "A", leaves=True) for n, track, at in ("1NC", "2SD")]
    done = run(fork(), *both)
    # 4,500 m take 245 s.
    assert done.clean and done.arrived("1") == approx(245) and done.arrived("2") > 245


def test_there_is_no_route_between_markers_that_no_train_can_run_between():
    assert by_hand(fork(), route(0, "C1", "D1"), route(0, "B3", "A1")).outcomes == ["rejected", "rejected"]


def test_a_route_locks_its_points_until_it_is_released():
    release = act(20, "release_route", from_="B3")
    done = by_hand(fork(), route(0, "B3", "C1"), move(10, "P1", "reverse"), release, move(20, "P1", "reverse"))
    assert done.outcomes == ["done", "rejected", "done", "done"]


def test_points_take_time_to_move_and_the_train_waits_for_their_detection():
    track = fork(defaults={"throw_time": 12})
    done = by_hand(track, route(100, "B3", "S.end"), trains=[train("1", "W+2800 up", "D")])
    assert done.times("points_home", "P1") == [112] and done.trains["1"]["calls"][0]["arrived"]
    # 2,000 m take 120 s. The points, 200 m on, are met at 10 m/s after peaking at √250 m/s: 2√250 − 10 s instead of
    # 20 s. Then 10 s instead of 5 s for the train's length, and 2.5 s to regain speed.
    assert done.arrived("1") == approx(112 + 120 + (2 * 250**0.5 - 30) + 5 + 2.5, abs=1e-2)


def test_sections_are_released_one_by_one_behind_the_train():
    # The tail clears the fouling point, 20 m past P1, when the front has run 820 m: after 20 + 620 / 20 = 51 s.
    events = route(0, "B1", "N.end"), move(50, "P1", "reverse"), move(52, "P1", "reverse")
    done = by_hand(fork(), *events, trains=[train("1", "W+2300 up", "B", "C")])
    assert done.outcomes == ["done", "rejected", "done"] and done.clean


def test_points_under_a_standing_train_cannot_be_moved():
    done = by_hand(fork(), move(10, "P1", "normal"), trains=[train("1", "S+50 up")])
    assert done.outcomes == ["rejected"] and "train 1 occupies" in done.reasons(0)


def test_a_route_calls_and_locks_the_far_end_of_a_crossover_as_flank_protection():
    done = by_hand(crossover(), move(0, "PD", "reverse"), route(10, "U1b", "U2.end"), move(20, "PD", "reverse"))
    assert done.outcomes == ["done", "done", "rejected"] and done.times("points_home", "PD") == [5, 15]


def test_parallel_routes_past_a_crossover_do_not_conflict():
    assert by_hand(crossover(), route(0, "U1b", "U2.end"), route(0, "D2b", "D1b")).outcomes == ["done", "done"]


def test_no_route_is_set_while_its_flank_points_are_locked_toward_it():
    events = move(0, "PD", "reverse"), act(9, "lock_points", points="PD"), route(10, "U1b", "U2.end")
    assert by_hand(crossover(), *events).outcomes == ["done", "done", "rejected"]


def test_points_that_two_routes_call_opposite_ways_do_not_keep_the_routes_apart():
    centre_track = layout(
        {"U1": 500, "U2": 500, "D1": 500, "D2": 500, "LU": 60, "LD": 60, "C": 300},
        points=["PU U1.end U2.start LU.start", "PD D1.end D2.start LD.start", "PC C.start LU.end LD.end"],
        markers=["U U1+400 up", "D D2+100 down"],
    )
    assert by_hand(centre_track, route(0, "U", "U2.end"), route(0, "D", "D1.start")).outcomes == ["done", "done"]


def test_an_overlap_locks_the_junction_beyond_the_marker():
    # M1 stands 25 m before PE, and the overlap is 50 m.
    assert by_hand(passing_loop(), route(0, "W1", "M1"), route(1, "E2", "L2")).outcomes == ["done", "rejected"]
    without = route(0, "W1", "M1", overlap=False), route(1, "E2", "L2", overlap=False)
    assert by_hand(passing_loop(), *without).outcomes == ["done", "done"]


def test_an_overlap_is_given_up_once_its_train_stands():
    events = route(0, "W1", "M1"), route(30, "E2", "L2"), route(60, "E2", "L2")
    # The train has 475 m to go, and stands after 43.75 s.
    done = by_hand(passing_loop(), *events, trains=[train("1", "W+2900 up", "B")])
    assert done.outcomes == ["done", "rejected", "done"]


def test_a_marker_without_an_overlap_is_approached_at_40():
    done = by_hand(line(), route(0, "A1", "B1", overlap=False), trains=[train("1", "W+400 up", "C")])
    # 20 s to reach 20 m/s, v to lose from there at 1 m/s², and the last 200 m at v = 40 km/h but for the stop.
    v = 40 / 3.6
    cruise = (1800 - 200 - (400 - v * v) / 2) / 20
    assert done.times("stopped", "1") == [approx(20 + cruise + (20 - v) + (200 - v * v / 2) / v + v, abs=1e-2)]


def test_single_track_is_locked_in_one_direction_at_a_time():
    done = by_hand(passing_loop(), route(0, "A1", "W1", overlap=False), route(0, "M2", "W2"))
    assert done.outcomes == ["done", "rejected"] and "the other way" in done.reasons(1)


def test_a_route_that_a_train_was_given_is_released_only_after_its_timer():
    events = route(0, "B3", "C1"), act(20, "release_route", from_="B3"), *(move(t, "P1", "reverse") for t in (79, 81))
    waiting = train("1", "W+2800 up", "C")
    done = by_hand(fork(), act(0, "drive", by="driver", train="1", speed=0), *events, trains=[waiting])
    # The release time is 60 s.
    assert done.outcomes[1:] == ["done", "done", "rejected", "done"] and done.at("1") == "W+2800"


def test_a_route_withdrawn_in_time_stops_the_train_at_its_marker_until_the_signaller_sets_another():
    # B3 is 500 m off, so the train brakes for it from 25 s, and is given the route 15 s before.
    events = [act(12, "release_route", from_="B3"), route(200, "B3", "D1")]
    done = run(fork(), TO_D, events=events, mode="exam")
    assert done.outcomes == ["breach", "done"] and done.times("stopped", "1") == [45]
    assert done.clean and not done.interventions


def test_a_route_withdrawn_too_late_brakes_the_train_and_stays_locked_under_it():
    # At 34 s the train is 20 m short of B3 at 20 m/s. It stops 160 m on, at 1.25 m/s².
    events = [act(34, "release_route", from_="B3"), move(60, "P1", "reverse")]
    done = run(fork(), train("1", "W+2300 up", "B", "C"), events=events, mode="exam")
    assert (done.at("1"), done.interventions, done.hazards) == ("W+2940", [("emergency_brake", 72)], [])
    assert done.outcomes == ["breach", "rejected"]


def test_a_train_left_inside_a_released_route_is_given_a_new_one_from_its_front():
    events = [act(34, "release_route", from_="B3"), act(200, "set_route", train="1", to="C1")]
    done = run(fork(), train("1", "W+2300 up", "B", "C"), events=events, mode="exam")
    # 1,860 m from W+2940 take 113 s.
    assert done.arrived("1") == approx(313)


@pytest.mark.parametrize(("destination", "finishes"), [("C", True), ("D", False)])
def test_locally_locked_points_carry_routes_only_as_they_lie(destination, finishes):
    done = run(fork(), train("1", "W+2300 up", "B", destination), events=[act(0, "lock_points", points="P1")])
    assert done.stuck == ({} if finishes else {"1": "points P1 are locally locked"})


def test_a_train_goes_on_when_the_points_are_unlocked():
    done = run(fork(), TO_D, events=[act(0, "lock_points", points="P1"), act(300, "unlock_points", points="P1")])
    assert done.clean and done.times("points_home", "P1") == [305]


def test_no_route_is_set_over_points_without_detection():
    done = run(
        fork(), TO_D, events=[fault(0, "points_detection", points="P1"), route(5, "B3", "C1")], play=["signaller"]
    )
    assert (done.at("1"), done.stuck, done.outcomes) == ("W+2800", {"1": "points P1 have no detection"}, ["rejected"])


def test_loss_of_detection_takes_back_an_authority_until_it_is_repaired():
    done = run(fork(), TO_D, events=[fault(20, "points_detection", points="P1", lasts=100)])
    assert done.clean and done.times("stopped", "1") == [45] and done.times("occupied", "W/2800") == [120]


def test_a_diamond_carries_one_route_at_a_time():
    done = by_hand(crossing(), route(0, "A1", "A3"), route(0, "B1", "B3"), route(0, "A1", "B3"))
    assert done.outcomes == ["done", "rejected", "rejected"]
    both = run(crossing(), train("1", "AW+300 up", "A", "C"), train("2", "BW+300 up", "B", "D"))
    # 1,600 m take 100 s.
    assert both.clean and both.arrived("1") == approx(100) and both.arrived("2") > 100


@pytest.mark.parametrize(("kind", "second"), [("double", "done"), ("single", "rejected")])
def test_a_slip_joins_the_two_lines_one_way_or_both(kind, second):
    events = route(0, "A1", "B3"), act(10, "release_route", from_="A1"), route(20, "B1", "A3")
    assert by_hand(crossing("slips", kind=kind), *events).outcomes == ["done", "done", second]


def test_a_stop_that_leaves_the_tail_fouling_the_points_keeps_them_locked():
    # At F the tail is 10 m past P1, inside the 20 m clearance.
    track = fork(platforms=["F N+10 N+110"])
    first = train("1", "W+2300 up", "B", call("F", 300), "C")
    done = run(track, first, train("2", "W+300 up", "A", "D"))
    # The tail is clear when it has run 10 m more: √20 s after it leaves.
    assert done.clean and done.times("points_moving", "P1") == [approx(300 + 20**0.5, abs=1e-3)]
