"""The search for hazards. Each hazard is one that follows from the layout, and is replayed from its file."""

import json

import pytest
from railway import Run, act, call, fault, layout, scenario, train, write
from typer.testing import CliRunner

from togvej.cli import app
from togvej.explore.search.state import fingerprint
from togvej.explore.survey.clauses import without
from togvej.formats.errors import BadInput
from togvej.operations.acts.signaller import LockPoints, UnlockPoints
from togvej.simulation.faults.kinds.general import Delay
from togvej.simulation.scenario import Scripted
from togvej.units import clock

LINE = layout(
    {"W": 4000},
    markers=["A-1 W+400 up", "A-3 W+1400 up", "B-1 W+2400 up"],
    platforms=["A W+100 W+300", "B W+2100 W+2300", "C W+3700 W+3900"],
)
FORK = layout(
    {"W": 1000, "N": 1000, "S": 1000},
    points=["P1 W.end N.start S.start"],
    markers=["A-1 W+800 up", "C-1 N+500 up", "D-1 S+500 up"],
    platforms=["A W+100 W+300", "C N+700 N+900", "D S+700 S+900"],
)
DIAMOND = layout(
    dict.fromkeys(("W", "E", "N", "S"), 1000),
    diamonds=[{"id": "X", "a": ["W.end", "E.start"], "b": ["N.end", "S.start"]}],
    markers=["W-1 W+900 up", "E-1 E+400 up", "N-1 N+900 up", "S-1 S+400 up"],
    platforms=["W W+650 W+850", "E E+700 E+900", "N N+100 N+300", "S S+700 S+900"],
)
TWO_IN_A_ROW = (train("1", "W+2000 up", "B", "C", leaves=True), train("3", "W+300 up", call("A", 30), "B"))
NO_CHOICES = ("--depth", 0)


def togvej(*arguments):
    done = CliRunner().invoke(app, [*map(str, arguments), "--json"], catch_exceptions=False)
    return json.loads(done.stdout) | {"status": done.exit_code}


@pytest.fixture
def explore(tmp_path):
    """Every hazard that it gives has been replayed."""

    def ask(case, *options):
        name = case if isinstance(case, str) else write(tmp_path, *case)
        answer = togvej("explore", name, "-o", tmp_path / "found", *options)
        for hazard in answer["hazards"]:
            same = ("kind", "time", "trains", "at")
            replayed = togvej("run", hazard["scenario"])["hazards"]
            assert [hazard[key] for key in same] in [[one[key] for key in same] for one in replayed]
        assert answer["status"] == bool(answer["hazards"])
        return answer

    return ask


def doings(hazard):
    return [event.get("do") or event["fault"] for event in hazard["events"]]


def test_with_the_whole_book_two_trains_on_a_line_meet_no_hazard(explore):
    answer = explore((LINE, scenario(*TWO_IN_A_ROW, minutes=10)))
    assert (answer["hazards"], answer["exhausted"]) == ([], True)
    assert answer["states"] > answer["runs"] > 20
    assert (answer["bounds"]["faults"], answer["bounds"]["errors"]) == (1, 0)


def test_without_the_check_before_a_reset_the_search_finds_both_the_fault_and_the_reset(explore):
    options = ("--without", "PS.350", "--acts", 0, "--delays", 0, "--fault", "onboard")
    answer = explore((LINE, scenario(*TWO_IN_A_ROW, minutes=6)), *options)
    first = answer["hazards"][0]
    assert (first["kind"], first["new"], doings(first)) == (
        "conflicting_authorities",
        True,
        ["onboard", "reset_axle_counter"],
    )
    assert "collision" in [hazard["kind"] for hazard in answer["hazards"]]
    assert not answer["exhausted"]


@pytest.mark.parametrize("clause", ["ORS PS.390", "ORS PS.390(1)"])
def test_without_secured_points_an_order_takes_a_train_the_wrong_way(explore, clause):
    case = (FORK, scenario(train("1", "W+300 up", call("A", 60), "D"), minutes=8))
    (hazard, *_) = explore(case, "--without", clause)["hazards"]
    assert (hazard["kind"], doings(hazard)) == ("overrun", ["order_proceed"])


def test_the_third_condition_alone_keeps_an_order_off_a_diamond_that_another_train_may_cross(explore):
    trains = (train("1", "W+850 up", call("W", 45), "E"), train("3", "N+300 up", call("N", 0), "S"))
    case = (DIAMOND, scenario(*trains, minutes=8))
    assert explore(case, "--without", "PS.390(1)", "--errors", 0, *NO_CHOICES)["hazards"] == []
    (hazard, *_) = explore(case, "--without", "PS.390(3)", *NO_CHOICES)["hazards"]
    assert (hazard["kind"], sorted(hazard["trains"])) == ("conflicting_authorities", ["1", "3"])


@pytest.mark.parametrize(
    ("clause", "needs"),
    [
        ("ORS PS.390(2)", "order_proceed, train 101, to Ø-1"),
        ("ORS PS.390(3)", "order_proceed, train 101, to Ø-1"),
        ("ORS PS.390(4)", "error overrun"),
        ("ORS PS.390(5)", "error overrun"),
    ],
)
def test_each_condition_on_the_traffic_around_an_order_alone_keeps_two_trains_apart(clause, needs):
    """The last two are about the track beyond the order's end, which only an overrun reaches."""
    row = without(clause)
    assert row.hazard.startswith(("**collision**: trains", "**conflicting authorities**"))
    assert needs in row.needs


def test_a_small_search_goes_on_to_a_finer_grain_and_finds_an_order_that_must_be_given_in_a_lull(
    explore,
):
    """102 needs 75 s for its 1,090 m, and 101 about 25 s to get 30 m past the marker that is 100 m ahead of it."""
    trains = (train("101", "E+500 up", "Østby"), train("102", "E+1700 down", call("Østby", 15), "Midtby"))
    plan = scenario(*trains, minutes=2, events=[fault(0, "onboard", train="101")]) | {"layout": "flat-crossing"}
    options = ("--without", "PS.390(5)", "--error", "overrun", *NO_CHOICES)
    answer = explore(({}, plan), *options)
    assert (answer["hazards"][0]["kind"], answer["hazards"][0]["new"]) == ("collision", True)
    assert (answer["bounds"]["grain"], json.dumps(answer["bounds"]["errors"])) == (10, "1")


def test_a_clause_that_is_a_margin_for_an_overrun_is_found_out_unless_errors_are_ruled_out(explore):
    question = (
        "a-failed-train-faces-another",
        "--without",
        "PS.390(5)",
        "--until",
        "7:01:40",
        "--grain",
        10,
        *NO_CHOICES,
    )
    answer = explore(*question)
    assert {(hazard["kind"], hazard["new"]) for hazard in answer["hazards"]} == {("collision", True)}
    assert doings(answer["hazards"][0]) == ["human_error", "order_proceed"]
    assert [(one["errors"], one["exhausted"]) for one in answer["searches"]] == [(0, True), (1, False)]
    assert (answer["bounds"]["errors"], answer["errors"]) == (1, [])
    for more in ((), ("--error", "overrun")):
        answer = explore(*question, "--errors", 0, *more)
        assert (answer["hazards"], [one["errors"] for one in answer["searches"]]) == ([], [0])


def test_an_overrun_that_nobody_asked_for_is_not_laid_to_a_harmless_change(explore):
    case = (LINE, scenario(train("3", "W+600 up", "B"), minutes=14, events=[fault(0, "onboard", train="3")]))
    options = ("--without", "PS.350", "--grain", 10, "--liberties", 0, *NO_CHOICES)
    assert [hazard["kind"] for hazard in explore(case, *options, "--error", "overrun")["hazards"]] == ["overrun"]
    answer = explore(case, *options)
    assert (answer["hazards"], answer["bounds"]["errors"], answer["searches"][-1]["errors"]) == ([], 0, 1)


def test_a_quarter_of_the_budget_is_kept_for_an_error(explore):
    answer = explore("two-trains-cross", "--without", "PS.25", "--states", 100)
    assert [(one["errors"], one["states"]) for one in answer["searches"]] == [(0, 75), (1, 25)]
    assert (answer["states"], answer["exhausted"]) == (100, False)


def test_the_answer_says_which_events_it_did_not_carry_out_and_in_which_mode(explore, tmp_path):
    question = ("axle-counter-reset-under-a-train", *NO_CHOICES)
    answer = explore(*question)
    assert (answer["hazards"], answer["mode"], answer["scenario_mode"]) == ([], "guard", "exam")
    assert [(one["do"], one["outcome"], one["clauses"]) for one in answer["not_done"]] == [
        ("reset_axle_counter", "refused", ["ORS PS.350"])
    ]
    text = CliRunner().invoke(app, ["explore", *map(str, question), "-o", str(tmp_path)]).stdout
    assert "runs in guard mode" in text and "reset_axle_counter, refused (ORS PS.350)" in text


def test_an_event_that_the_equipment_rejects_is_told_of_too(explore):
    events = [act(5, "move_points", points="P1", position="reverse")]
    answer = explore((FORK, scenario(train("1", "N+50 up"), minutes=1, events=events)), *NO_CHOICES)
    assert [(one["do"], one["outcome"]) for one in answer["not_done"]] == [("move_points", "rejected")]


def test_a_late_train_is_not_taken_for_a_punctual_one_while_another_is_still_to_come():
    trains = (train("3", "W+300 up", call("A", 30), "B"), train("5", None, call("A", 900), "B"))
    start = Run(LINE, scenario(*trains) | {"end": "7:00:01"}).simulation

    def at_b(late):
        fork = start.fork()
        fork.add(Scripted(start.now + 1, Delay(train="3", lasts=30 + late)))
        fork.run_until(start.now + 230 + late)
        return fingerprint(fork.world, 60)

    assert at_b(0) == at_b(5) != at_b(300)


def test_it_stops_with_the_run_that_meets_the_hazard(explore):
    """The scenario's own run, and the first order that is tried."""
    answer = explore("a-train-stands-on-the-crossing", "--without", "PS.390(2)")
    assert (answer["runs"], answer["stopped_by"], answer["hazards"][0]["shortest"]) == (2, "hazard", True)


@pytest.mark.parametrize(
    ("name", "clause", "kind"),
    [
        ("brande-crossing", "SSB811 3.2", "conflicting_authorities"),
        ("explosives-and-a-passenger-train", "TF 3.3.3.2", "dangerous_goods"),
    ],
)
def test_at_a_border_only_the_procedure_keeps_trains_apart(explore, name, clause, kind):
    assert explore(name, *NO_CHOICES)["hazards"] == []
    (hazard, *_) = explore(name, "--without", clause, "--faults", 0, "--acts", 0)["hazards"]
    assert (hazard["kind"], hazard["new"]) == (kind, True)


def test_a_train_that_fails_on_its_way_in_to_brande_still_keeps_the_other_out(explore):
    options = (
        "--fault",
        "onboard",
        "--delays",
        0,
        "--acts",
        0,
        "--from",
        "7:04:05",
        "--until",
        "7:11",
        "--states",
        400,
    )
    assert explore("brande-crossing", *options)["hazards"] == []


def test_trains_that_the_timetable_keeps_apart_are_brought_together_by_a_delay(explore, tmp_path):
    stock = {"unit": {"length": 42, "max_speed": 120, "acceleration": 0.7, "braking": 0.8, "electric": False}}
    trains = (
        train("1", None, call("Thyregod", 0), call("Brande", dwell=30), "Fasterholt", leaves=True),
        train("2", None, call("Fasterholt", 300), call("Brande", dwell=30), "Thyregod", leaves=True),
    )
    case = ({}, scenario(*trains, minutes=20, stock=stock) | {"layout": "brande", "date": "2022-09-01"})
    options = ("--without", "SSB811 3.2", "--without", "SSB811 4.3", "--faults", 0, "--acts", 0, "--liberties", 0)
    assert explore(case, *options, "--delays", 0, "--errors", 0)["hazards"] == []
    (hazard, *_) = explore(case, *options)["hazards"]
    assert (doings(hazard), hazard["events"][0]["train"]) == (["delay"], "1")


def test_a_proposed_waiver_is_searched_like_a_clause_that_is_switched_off(explore, tmp_path):
    waiver = {"format": 1, "rules": [{"id": "Quick reset", "kind": "local_instruction", "waives": ["ORS PS.350"]}]}
    (tmp_path / "waiver.yaml").write_text(json.dumps(waiver))
    case = (LINE, scenario(*TWO_IN_A_ROW, minutes=6, events=[fault(0, "onboard", train="1")]))
    (hazard, *_) = explore(case, "--with", tmp_path / "waiver.yaml", *NO_CHOICES)["hazards"]
    assert (doings(hazard), hazard["new"]) == (["reset_axle_counter"], True)
    (tmp_path / "waiver.yaml").unlink()
    assert togvej("run", hazard["scenario"])["hazards"]


def test_a_hazard_that_was_there_anyway_is_not_laid_to_the_change(explore):
    case = (LINE, scenario(TWO_IN_A_ROW[1], minutes=5, events=[fault(80, "obstacle", at="W+1150")]))
    answer = explore(case, "--without", "PS.350", "--grain", 10, *NO_CHOICES)
    assert [(hazard["new"], hazard["events"]) for hazard in answer["hazards"]] == [(False, [])]


def test_the_read_back_catches_a_misheard_order_and_nothing_catches_an_overrun(explore):
    case = (LINE, scenario(train("3", "W+600 up", "B"), minutes=14, events=[fault(0, "onboard", train="3")]))
    answer = explore(case, "--error", "mishear", "--error", "overrun", "--all", *NO_CHOICES)
    outcomes = {entry["error"]: entry["hazard"] and entry["hazard"]["kind"] for entry in answer["errors"]}
    assert (outcomes, answer["exhausted"]) == ({"mishear": None, "overrun": "overrun"}, True)


def test_an_error_that_there_was_no_chance_to_make_is_not_called_caught(explore):
    assert explore((LINE, scenario(TWO_IN_A_ROW[1], minutes=5)), "--error", "mishear", *NO_CHOICES)["errors"] == []


def test_an_overrun_that_the_scenario_ends_before_is_not_called_caught(explore):
    case = (LINE, scenario(train("3", "W+600 up", "B"), minutes=14, events=[fault(0, "onboard", train="3")]))
    ordered = next(one["time"] for one in Run(*case).acts("order_proceed"))
    assert explore(case, "--error", "overrun", "--until", clock(ordered + 5), *NO_CHOICES)["errors"] == []


def test_trains_that_cannot_move_at_all_are_pointed_out(explore):
    answer = explore((LINE, scenario(train("1", "W+1500 up"), TWO_IN_A_ROW[1], minutes=9)), *NO_CHOICES)
    assert [one["train"] for one in answer["stuck"]] == ["3"]


def test_a_clause_that_is_out_of_date_cannot_be_asked_about(tmp_path):
    plan = scenario(train("1", "F+1000 up")) | {"layout": "brande", "date": "2023-01-10"}
    with pytest.raises(BadInput, match="not in force on 2023-01-10"):
        togvej("explore", write(tmp_path, {}, plan), "--without", "SSB811 3.2")


def test_a_breach_is_an_error_only_where_one_is_allowed(explore):
    events = [fault(0, "onboard", train="1"), act(10, "reset_axle_counter", at="W+2000")]
    case = (LINE, scenario(*TWO_IN_A_ROW, minutes=5, events=events, mode="exam"))
    assert explore(case, *NO_CHOICES)["hazards"] == []
    answer = explore(case, "--error", "breach", "--all", "--until", "7:01:30", *NO_CHOICES)
    assert "reset_axle_counter against ORS PS.350" in [entry["error"] for entry in answer["errors"] if entry["hazard"]]


def test_a_search_that_its_budget_stops_does_not_call_its_bounds_exhausted(explore):
    answer = explore("two-trains-cross", "--states", 100)
    assert (answer["states"], answer["exhausted"], answer["stopped_by"]) == (100, False, "states")


def test_states_differ_by_what_is_locked_and_not_by_how_it_came_about():
    plan = scenario(train("1", "W+300 up"), minutes=2)
    start = Run(FORK, plan | {"end": "7:00:01"}).simulation
    forks = [start.fork(), start.fork()]
    forks[0].add(Scripted(start.now + 4, LockPoints(points="P1")))
    forks[0].run_until(start.now + 6)
    assert fingerprint(forks[0].world, 60) != fingerprint(forks[1].world, 60)
    forks[0].add(Scripted(start.now + 9, UnlockPoints(points="P1")))
    forks[0].run_until(start.now + 100)
    assert fingerprint(forks[0].world, 60) == fingerprint(forks[1].world, 60)


def test_a_delayed_train_leaves_when_its_delay_ends():
    for entry in (train("3", "W+300 up", call("A", 30), "B"), train("3", None, call("A", 30), "B", enters="7:00:10")):
        done = Run(LINE, scenario(entry, events=[fault(5, "delay", train="3", lasts=100)]))
        assert done.departed("3") == pytest.approx(105)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--without", "TSF 18.1.3"], "not an enforced clause on Crossing station"),
        (["--without", "PS.386"], "it is a procedure, which has .*ORS PS.390"),
        (["--fault", "signal"], "signal is not one of onboard"),
        (["--role", "dispatcher"], "dispatcher is not one of"),
        (["--until", "6:00"], "nothing to search"),
        (["--from", "soon"], "not a time"),
    ],
)
def test_an_option_that_does_not_fit_the_scenario_is_bad_input(options, cause):
    with pytest.raises(BadInput, match=cause):
        togvej("explore", "two-trains-cross", *options)
