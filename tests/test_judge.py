"""Guard and exam, omissions, layers, and what a signaller can and cannot know."""

import pytest
from layouts import fork, line
from pytest import approx
from railway import act, call, fault, load, run, scenario, train

from togvej.formats.errors import BadInput

A_TO_C = train("1", "W+300 up", "A", "C")
FAILED = fault(0, "onboard", train="1")
SIGNALLER = ["signaller"]


def order(seconds, to, **more):
    return act(seconds, "order_proceed", train="1", to=to, **more)


def layer(kind="local_instruction", **more):
    return {"id": "LI Test.1", "kind": kind, **more}


def test_guard_refuses_what_exam_lets_through():
    for mode, outcome, at in (("guard", "refused", "W+300"), ("exam", "breach", "W+4300")):
        done = run(line(), A_TO_C, events=[FAILED, order(60, "C")], play=SIGNALLER, mode=mode)
        assert (done.outcomes, done.broken, done.at("1")) == ([outcome], [["ORS Def.792"]], at)


def test_a_duty_is_omitted_ten_minutes_after_it_fell_due():
    done = run(line(), train("1", "W+1500 up", "C"), events=[FAILED], play=SIGNALLER)
    # The driver takes 20 s to report.
    omission = done.data["omissions"][0]
    assert (omission["clause"], omission["due"] - 7 * 3600, omission["time"] - omission["due"]) == (
        "ORS PS.434",
        20,
        600,
    )


@pytest.mark.parametrize("minutes, omitted", [(2, []), (3, ["ORS PS.434"])])
def test_at_the_end_only_what_has_waited_two_minutes_counts_as_undone(minutes, omitted):
    assert (
        run(line(), train("1", "W+1500 up", "C"), events=[FAILED], play=SIGNALLER, minutes=minutes).omissions == omitted
    )


def test_a_written_order_stands_in_for_the_mark_and_the_cancellation():
    done = run(line(), train("1", "W+300 up", "A", "B"), events=[FAILED, order(500, "B1")], play=SIGNALLER)
    assert done.clean and done.omissions == []


def test_a_step_out_of_order_is_a_breach():
    events = [act(0, "request_protection", by="staff", at="W+1000"), act(1, "enter_track", by="staff", at="W+1000")]
    done = run(line(), A_TO_C, events=events, play=["staff"], mode="exam")
    assert (done.broken[1], done.hazards) == (["ORS PS.959"], ["people_in_path"])


def test_a_reply_to_nothing_is_rejected():
    assert run(line(), A_TO_C, events=[act(5, "permit_evacuation", train="1")]).outcomes == ["rejected"]


def test_the_screen_shows_the_same_for_trailed_points_as_for_lost_detection():
    logs = [
        run(fork(), events=[fault(0, name, points="P1")], minutes=10).data["log"]
        for name in ("trailed_points", "points_detection")
    ]
    assert logs[0] == logs[1] and logs[0][0]["alarm"] == "points_undetected"


def test_an_order_is_judged_from_where_the_driver_says_that_the_train_is():
    # At W+300 the driver takes the train to be at B1, so an order to its platform at C seems to pass one marker.
    lost = [
        FAILED,
        fault(0, "human_error", train="1", error="wrong_position"),
        act(5, "request_authority", by="driver", train="1"),
    ]
    assert run(line(), A_TO_C, events=[*lost, order(60, "C")], play=SIGNALLER).outcomes[-1] == "done"
    checked = [*lost, act(30, "establish_position", train="1"), order(60, "C")]
    assert run(line(), A_TO_C, events=checked, play=SIGNALLER).broken[-1] == ["ORS Def.792"]


@pytest.mark.parametrize(
    "where, outcome",
    [
        ({}, "done"),
        ({"tracks": ["W"]}, "done"),
        ({"stations": ["A"]}, "done"),
        ({"tracks": ["N"]}, "refused"),
        ({"from": "2023-06-01", "until": "2023-06-01"}, "done"),
        ({"from": "2023-06-02"}, "refused"),
        ({"until": "2023-05-31"}, "refused"),
    ],
)
def test_a_waiver_holds_only_at_its_place_and_on_its_days(where, outcome):
    layers = [layer(waives=["def.792"], **where)]
    assert run(fork(), A_TO_C, events=[FAILED, order(60, "B3")], layers=layers, play=SIGNALLER).outcomes == [outcome]


def test_a_layer_ends_at_midnight():
    layers = [layer("ssb", until="2023-06-01", forbids=["lock_points"])]
    events = [act(seconds, "lock_points", points="P1") for seconds in (17 * 3600 - 1, 17 * 3600)]
    assert run(fork(), events=events, layers=layers, minutes=18 * 60).broken == [["LI Test.1"], []]


def test_an_operator_may_lower_what_a_local_instruction_has_raised():
    raised = layer(speeds={"ORS Def.12": 35})
    lowered = {"id": "Operator 7", "kind": "operator", "speeds": {"ORS Def.12": 20}}
    for layers, top in (([raised], 35), ([raised, lowered], 20)):
        done = run(line(), A_TO_C, events=[FAILED, order(9, "B1")], layers=layers, play=SIGNALLER)
        assert done.trains["1"]["top_speed"] == approx(top)


@pytest.mark.parametrize(
    "more, text",
    [
        ({"layers": [layer("operator", waives=["ORS Def.792"])]}, "SI.79"),
        ({"layers": [layer("operator", speeds={"ORS Def.12": 30})]}, "SI.79"),
        ({"layers": [layer(tracks=[])]}, "names no place"),
        ({"layers": [layer("ssb")]}, "needs until"),
        ({"layers": [layer(waives=["ORS Dfe.792"])]}, "did you mean ORS Def.792"),
        ({"events": [act(0, "mark_faild", train="1")]}, "did you mean mark_failed"),
        ({"events": [act(0, "mark_failed", by="conductor", train="1")]}, "conductor"),
        ({"events": [act(0, "mark_failed", by="driver", train="1")]}, "done by the signaller"),
        ({"events": [act(0, "block_area", train="1", at="W+5")]}, "exactly one"),
        ({"events": [fault(0, "obstacle", at="W+9000")]}, "beyond the end"),
        ({"events": [fault(0, "axle_counter", section="X/0")]}, "unknown section"),
        ({"events": [fault(0, "traction", train="9")]}, "unknown train 9"),
        ({"trains": [train("1", "W+300 up", "A", call("B", couples="2"))]}, "no other train"),
        ({"timetable": "crossing"}, "another layout"),
    ],
)
def test_bad_input_is_told_with_its_line(more, text):
    with pytest.raises(BadInput, match=rf"scenario.yaml:\d+: .*{text}"):
        load(line(), scenario(A_TO_C) | more)


def test_a_relief_who_was_not_briefed_knows_only_what_is_in_the_log():
    def lifting(*before):
        events = [act(0, "request_protection", by="staff", at="W+1000"), *before]
        events += [
            act(60, do, by="relief_signaller", **keys)
            for do, keys in (("report_for_duty", {"person": "Bo"}), ("read_log", {}), ("take_over", {}))
        ]
        events.append(act(61, "unblock_area", at="W+1000"))
        return run(line(), events=events, mode="exam", play=["relief_signaller"], minutes=2).broken[-1]

    assert (lifting(), lifting(act(30, "write_log", at="W+1000", text="Staff on the line"))) == ([], ["ORS PS.960"])


def test_an_order_given_before_the_driver_has_reported_leaves_nothing_undone():
    done = run(line(), train("1", "W+1500 up", "C"), events=[FAILED, order(5, "B1")], play=SIGNALLER)
    assert (done.outcomes, done.omissions) == (["done"], [])


def test_an_order_can_be_taken_back_before_the_train_has_moved():
    done = run(line(), A_TO_C, events=[FAILED, order(60, "B1"), act(60, "order_stay", train="1")], play=SIGNALLER)
    assert (done.outcomes, done.at("1")) == (["done", "done"], "W+300")


def test_a_route_set_for_a_train_that_is_still_far_off_counts_against_an_order():
    waiting = train("2", "N+1600 down", call("C", 900), "A")
    events = [FAILED, act(5, "set_route", from_="C2", to="B2"), order(30, "B3")]
    options = {"play": SIGNALLER, "automatic_routes": False, "minutes": 2}
    done = run(fork(), train("1", "W+2300 up", "D"), waiting, events=events, **options)
    assert (done.outcomes[0], done.broken[1]) == ("done", ["ORS PS.390(3)", "ORS PS.390(4)"])


def test_a_train_that_is_sent_down_the_wrong_leg_makes_no_call_there():
    done = run(fork(), train("1", "W+2800 up", "D"), events=[FAILED, order(9, "D")], play=SIGNALLER, mode="exam")
    assert (done.hazards, list(done.stuck), done.trains["1"]["calls"][0]["arrived"]) == (["overrun"], ["1"], None)
    assert done.at("1").startswith("N+")
