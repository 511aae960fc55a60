"""The Python API, through its public names alone."""

import csv
import json
import pickle
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from layouts import fork, line
from railway import START, Run, act, call, fault, layout, scenario, train, write
from test_cli import togvej as command

import togvej
from togvej.formats.bundled import bundled
from togvej.formats.scenario_file import read_scenario
from togvej.simulation.engine import Simulation

ROOT = Path(__file__).parent.parent
TABLES = ("trains", "calls", "acts", "findings")
TRACK = layout({"W": 3000}, markers=["A1 W+400 up", "A3 W+1400 up"], platforms=["A W+100 W+300", "B W+2100 W+2300"])
PLAIN = scenario(train("1", "W+300 up", call("A", 0), call("B", arrive="7:01:30")), minutes=15)


def load(track=TRACK, plan=PLAIN, **options):
    return togvej.load(plan | {"layout": track}, **options)


def is_plain(value):
    if type(value) is dict:
        return all(type(key) is str and is_plain(item) for key, item in value.items())
    return all(map(is_plain, value)) if type(value) is list else type(value) in (str, int, float, bool, type(None))


def test_the_public_names_are_these_and_no_others():
    assert togvej.__all__ == ["InputError", "Run", "load"] == [name for name in dir(togvej) if name[0] != "_"]
    names = [name for name in dir(load()) if name[0] != "_"]
    assert names == ["act", "digest", "end", "fork", "inject", "now", "rows", "run_until", "view"]


def test_importing_the_package_imports_only_the_finder_of_its_compiled_modules():
    script = "import sys, togvej; print([name for name in sys.modules if name.startswith(('togvej.', 'msgspec'))])"
    assert (
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "['togvej.compiled']\n"
    )


def test_the_examples_in_the_manual_run():
    first, dispatcher = re.findall(
        r"```python\n(.*?)```", (ROOT / "docs/reference/python.md").read_text("utf-8"), re.DOTALL
    )
    exec(first, {})
    exec(dispatcher, names := {})
    # 101 does not stop at Midtby, so the 36 km/h of the loop costs it more than it costs 102, which does.
    assert names["delays"]["102"] < names["delays"]["101"]


def test_rows_are_in_the_units_of_the_files():
    run = load().run_until()
    # 2,000 m at 20 m/s: 20 s to accelerate, 80 s at speed and 20 s to brake, where 90 s were planned.
    arrival = run.rows("calls")[1]
    assert (arrival["station"], arrival["arrived"], arrival["delay"]) == ("B", START + 120, 30)
    [row] = run.rows("trains")
    assert (row["status"], row["at"], row["top_speed"], row["max_delay"]) == ("finished", "W+2300", 72, 30)


def test_a_path_and_data_give_the_same_run(tmp_path):
    assert togvej.load(write(tmp_path, TRACK, PLAIN)).run_until().digest == load().run_until().digest


def test_acts_at_one_instant_give_the_digest_of_the_same_events():
    plan = PLAIN | {"automatic_routes": False, "play": ["signaller"]}
    events = [
        act(0, "set_route", from_="A1", to="A3"),
        act(0, "set_route", from_="A3", to="W.end"),
        fault(30, "onboard", train="1"),
        act(30, "order_stay", train="1"),
    ]
    run = load(plan=plan)
    run.act("set_route", from_="A1", to="A3")
    run.act(by="signaller", do="set_route", **{"from": "A3", "to": "W.end"})
    run.run_until("7:00:30").inject("onboard", train=1)
    run.act("order_stay", train="1")
    assert run.run_until().digest == Run(TRACK, plan | {"events": events}).data["digest"]
    assert run.digest != load(plan=plan).run_until().digest


def replay(path):
    """A scenario's events through the API, with a look at everything after each. None if it has some we cannot give."""
    plan = yaml.load(path.read_text("utf-8"), yaml.CBaseLoader)
    events = plan.pop("events", [])
    if any("seat" in event or "simulated" in event for event in events):
        return None
    run = togvej.load(plan)
    centres = [role for role in ("signaller", "station_master", "dispatcher") if has_view(run, role)]
    for event in sorted(events, key=lambda event: [float(part) for part in f"{event['time']}:0".split(":")[:3]]):
        run.run_until(event.pop("time"))
        assert is_plain((run.act if "do" in event else run.inject)(**event))
        assert all(is_plain(run.view(role)) for role in centres)
        assert "train" not in event or is_plain(run.view("driver", train=event["train"]))
    assert all(is_plain(run.rows(table)) for table in TABLES)
    return run.run_until()


def has_view(run, role):
    try:
        return bool(run.view(role))
    except togvej.InputError:
        return False


def test_bundled_scenarios_replayed_through_the_api_keep_their_digests_however_much_is_looked_at():
    paths = [path for path in bundled("scenario").values() if path.parent.name in ("right", "broken")][::80]
    pairs = [
        (run.digest, Simulation(read_scenario(path).scenario).run().digest) for path in paths if (run := replay(path))
    ]
    assert len(pairs) > 8 and all(ours == theirs for ours, theirs in pairs)


def order_too_far(**options):
    run = load(play="signaller", **options)
    run.inject("onboard", train="1")
    return run, run.run_until("7:06").act("order_proceed", train="1", to="B")


def test_an_order_past_two_markers_is_refused_in_guard_mode_and_a_breach_in_an_exam():
    run, answer = order_too_far()
    assert (answer["outcome"], answer["clauses"], answer["time"]) == ("refused", ["ORS Def.792"], START + 360)
    assert answer["reasons"] and answer == run.rows("acts")[-1]
    run, answer = order_too_far(mode="exam")
    breaches = [(row["clause"], row["about"]) for row in run.rows("findings") if row["kind"] == "breach"]
    assert (answer["outcome"], breaches) == ("breach", [("ORS Def.792", ["1"])])


def test_a_clause_that_is_switched_off_refuses_nothing():
    assert order_too_far(without=["def.792"])[1]["outcome"] == "done"


def test_a_rule_file_is_obeyed(tmp_path):
    rule = {"id": "Slow", "kind": "local_instruction", "speed": 36}
    (tmp_path / "slow.yaml").write_text(json.dumps({"format": 1, "rules": [rule]}))
    assert load(rules=tmp_path / "slow.yaml").run_until().rows("trains")[0]["top_speed"] == 36


def test_a_feed_adds_its_trips_and_one_that_adds_none_warns(tmp_path):
    files = {
        "stops": "stop_id,stop_name\na,A\nb,B",
        "routes": "route_id,route_short_name,route_type\nr,R,2",
        "trips": "route_id,service_id,trip_id,trip_short_name\nr,s,t,77",
        "stop_times": "trip_id,arrival_time,departure_time,stop_id,stop_sequence\n"
        "t,07:01:00,07:01:00,a,1\nt,07:04:00,07:04:00,b,2",
        "calendar_dates": "service_id,date,exception_type\ns,20230601,1",
    }
    for name, text in files.items():
        (tmp_path / f"{name}.txt").write_text(text)
    [row] = load(plan=scenario(), gtfs=tmp_path).run_until().rows("trains")
    assert (row["train"], row["status"]) == ("77", "finished")
    with pytest.warns(UserWarning, match="2023-06-02"):
        load(plan=scenario(date="2023-06-02"), gtfs=tmp_path)


def test_a_fork_goes_its_own_way():
    run = load().run_until(START + 30)
    twin = run.fork()
    twin.inject("onboard", train="1")
    assert twin.run_until().digest != run.run_until().digest == load().run_until().digest


def test_the_signaller_loses_sight_of_a_failed_train_and_its_driver_does_not():
    run = load(play="signaller").run_until(START + 30)
    # 200 m to reach 20 m/s, and 10 s at that speed.
    [shown] = run.view()["trains"]
    assert (shown["at"], shown["speed"]) == ("W+700", 72)
    run.inject("onboard", train="1")
    [shown] = run.run_until(START + 31).view()["trains"]
    # The middle of the section from A1 to A3.
    assert (shown["at"], shown["speed"], shown["reports"]) == ("W+900", None, False)
    cab = run.view("driver", train="1")["cab"]
    assert 0 < cab["speed"] < 72 and cab["at"].startswith("W+71") and cab["emergency_brake"]


def test_a_driver_sees_what_is_ahead_and_hears_only_what_is_said_to_that_train():
    plan = scenario(train("1", "W+300 up"), train("2", "W+2300 up"), play=["signaller"])
    run = load(plan=plan)
    run.act("order_stay", train="2")
    one, two = (run.view("driver", train=number) for number in "12")
    assert set(one) == {"time", "role", "log", "cab"}
    assert [(t["name"], t["distance"]) for t in one["cab"]["ahead"] if t["kind"] == "marker"] == [("A1", 100)]
    assert (one["log"], [entry["do"] for entry in two["log"]]) == ([], ["order_stay"])


def test_points_that_have_lost_detection_show_no_position():
    run = load(fork(), scenario(play=["signaller"]))
    run.inject("points_detection", points="P1")
    shown = run.run_until(START + 1).view()
    assert shown["points"] == [{"points": "P1", "position": None, "detected": False, "locked": False}]
    assert [alarm["about"] for alarm in shown["alarms"]] == ["P1"]


def test_each_of_two_centres_sees_only_its_own_side():
    # 1020 has just left Kastrup, and 1021 Lernacken.
    run = togvej.load("oresund-weekday").run_until("7:04:30")
    run.inject("points_detection", points="401")
    run.run_until("7:04:31")
    danish, swedish = run.view("station_master"), run.view("dispatcher")

    def listed(table, key):
        return [{row[key] for row in side[table]} for side in (danish, swedish)]

    assert listed("trains", "train") == [{"1020"}, {"1021"}]
    assert listed("points", "points")[0] == {"10a", "10b", "11", "12"}
    assert ["401" in side for side in listed("alarms", "about")] == [False, True]
    # Signal 52 stands on Danish track, and is worked from Sweden.
    assert ["52" in side for side in listed("signals", "marker")] == [False, True]
    for table, key in (("points", "points"), ("signals", "marker"), ("sections", "section"), ("routes", "to")):
        ours, theirs = listed(table, key)
        assert ours and theirs and ours.isdisjoint(theirs)
    assert all("station_master" in (entry["by"], entry["to"]) for entry in danish["log"])


@pytest.mark.parametrize(
    ("slip", "told"),
    [
        (lambda run: run.act("set_rout", to="A3"), "did you mean set_route"),
        (lambda run: run.act("set_route", from_="A1", too="A3"), "unknown key too"),
        (lambda run: run.act("set_route", from_="A1", to="A9"), "unknown marker or buffer stop A9"),
        (lambda run: run.act("order_stay", train="9"), "unknown train 9"),
        (lambda run: run.act("order_stay", train=["1"]), "expected a single value"),
        (lambda run: run.act("order_stay", train="1", by="driver"), "done by the signaller"),
        (lambda run: run.act("order_stay", train="1", by="dispatcher"), "has no dispatcher"),
        (lambda run: run.act("order_stay", train="1", time="7:05"), "call run_until first"),
        (lambda run: run.act(None), "unknown act"),
        (lambda run: run.inject("onboard"), "train is missing"),
        (lambda run: run.inject("gremlins"), "unknown fault gremlins"),
        (lambda run: run.run_until("6:00"), "has passed"),
        (lambda run: run.run_until("soon"), "is not a time"),
        (lambda run: run.run_until(float("nan")), "is not a time"),
        (lambda run: run.view("driver"), "needs train"),
        (lambda run: run.view("signaler"), "did you mean signaller"),
        (lambda run: run.rows("call"), "did you mean calls"),
        (lambda run: run.fork().run_until().inject("onboard", train="1"), "ended at 07:15:00"),
        (lambda _: togvej.load("s-bane-weekdy"), "did you mean s-bane-weekday"),
        (lambda _: togvej.load(7), "expected a path"),
        (lambda _: load(mode="test"), "mode: must be .*, but is test"),
        (lambda _: load(play=["dispatcher"]), "has no dispatcher"),
        (lambda _: load(without="PS.99999"), "is not an enforced clause"),
        (lambda _: load(rules="none.yaml"), "none.yaml: cannot be read"),
        (lambda _: load(TRACK | {"tracks": [{"id": "W", "lenght": 5}]}), "<layout>: unknown key lenght"),
    ],
)
def test_bad_input_raises_one_clear_error_and_changes_nothing(slip, told):
    run = load()
    with pytest.raises(togvej.InputError, match=told):
        slip(run)
    assert run.run_until().digest == load().run_until().digest


def test_the_csv_files_of_a_run_hold_the_rows_of_the_api(tmp_path):
    plan = scenario(train("=1", "W+300 up", call("A", 0), "B"), events=[fault(10.0, "onboard", train="=1")])
    path = write(tmp_path, line(), plan)
    command("run", path, "--csv", tmp_path / "out")
    run = togvej.load(path).run_until()
    files = {}
    for table in TABLES:
        with (tmp_path / "out" / f"{table}.csv").open(encoding="utf-8-sig", newline="") as file:
            files[table] = list(csv.DictReader(file))
        assert [list(row) for row in files[table]] == [list(row) for row in run.rows(table)]
    assert [(row["do"], float(row["time"])) for row in files["acts"]] == [
        (row["do"], row["time"]) for row in run.rows("acts")
    ]
    assert files["acts"] and files["trains"][0]["train"] == "'=1"
    assert command("run", path, "--csv", path).returncode == 2


def test_a_run_says_why_it_cannot_be_pickled():
    with pytest.raises(TypeError, match="load it in each process"):
        pickle.dumps(togvej.load("crossing"))
