import json
import subprocess
import sys
from pathlib import Path

import pytest
from layouts import fork, line
from railway import scenario, train, write

from togvej.cli.test import test_scenarios as run_tests

EXAMPLES = Path(__file__).parents[2] / "shared" / "examples"
examples = pytest.mark.skipif(not EXAMPLES.is_dir(), reason="the contract's examples are not part of the project")

PLAIN = scenario(train("1", "W+300 up", "A", "B"))


def togvej(*arguments):
    done = subprocess.run([sys.executable, "-m", "togvej", *map(str, arguments)], capture_output=True, encoding="utf-8")
    assert "Traceback" not in done.stderr
    return done


@examples
def test_the_plain_run_of_the_contract_reaches_b_at_7_02():
    done = togvej("run", EXAMPLES / "plain-run.yaml", "--json")
    assert done.returncode == 0 and json.loads(done.stdout)["trains"]["101"]["calls"][1]["arrived"] == 25320


@examples
def test_the_order_too_far_of_the_contract_is_refused_and_the_train_stays():
    data = json.loads(togvej("run", EXAMPLES / "order-too-far.yaml", "--json").stdout)
    [command] = data["commands"]
    assert (command["outcome"], command["clauses"], data["trains"]["101"]["at"]) == (
        "refused",
        ["ORS Def.792"],
        "W+300",
    )


def test_layout_counts_what_it_holds(tmp_path):
    data = json.loads(togvej("layout", write(tmp_path, fork()), "--json", "--routes").stdout)
    counts = [data[key] for key in ("tracks", "track_length", "points", "markers", "routes", "stations")]
    assert counts == [3, 7000, 1, 9, 10, 4]
    assert [route["points"] for route in data["route_table"] if route["to"] == "D1"] == [{"P1": "reverse"}]


def test_a_run_writes_its_report_and_gives_the_same_digest_in_another_process(tmp_path):
    path = write(tmp_path, line(), PLAIN)
    first, second = togvej("run", path, "--json", "--report", tmp_path / "r.html"), togvej("run", path, "--json")
    assert first.returncode == 0 and first.stdout == second.stdout
    assert json.loads(first.stdout)["digest"][:12] in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_stuck_train_is_a_finding(tmp_path):
    done = togvej("run", write(tmp_path, line(), scenario(train("1", "W+300 up", "A", "B"), train("2", "W+1500 up"))))
    assert done.returncode == 1 and "Stuck: train 1 at W+1380: train 2 stands in its way." in done.stdout


def test_bad_input_is_status_2_and_leaves_an_earlier_report_alone(tmp_path):
    report = tmp_path / "r.html"
    report.write_text("earlier")
    done = togvej("run", write(tmp_path, line(), PLAIN | {"trians": []}), "--json", "--report", report)
    assert (done.returncode, done.stdout, report.read_text()) == (2, "", "earlier")
    assert "scenario.yaml:" in done.stderr and "did you mean trains?" in done.stderr


@pytest.mark.parametrize("report", ["missing/r.html", ".", "layout.yaml"])
def test_a_report_that_cannot_or_should_not_be_written_is_bad_input(tmp_path, report):
    path = write(tmp_path, line(), PLAIN)
    assert togvej("run", path, "--report", tmp_path / report).returncode == 2
    assert json.loads((tmp_path / "layout.yaml").read_text()) == line()


def test_an_unknown_name_suggests_a_bundled_one():
    done = togvej("run", "s-bane-weekdy")
    assert done.returncode == 2 and "did you mean s-bane-weekday?" in done.stderr


@pytest.mark.parametrize(
    ("expect", "unmet"),
    [
        ({"trains": {"1": {"arrives": {"B": "7:02"}, "at": "W+2300", "top_speed": 72}}, "finished": True}, None),
        ({"trains": {"1": {"arrives": {"B": "7:03"}}}}, "train 1: it arrived at B at 07:02:00, not 07:03:00"),
        ({"trains": {"1": {"at": "W+2000"}}}, "train 1: it ended at W+2300, not W+2000"),
        ({"trains": {"2": {}}}, "train 2: there is no such train"),
        ({"hazards": ["collision"]}, "no collision was reported"),
        ({"stuck": ["1"]}, "train 1 is not stuck"),
        ({"commands": ["done"]}, "0 commands were given, not 1"),
    ],
)
def test_expectations_pass_and_fail(tmp_path, capsys, expect, unmet):
    write(tmp_path, line(), PLAIN | {"expect": expect})
    assert run_tests(str(tmp_path), [], as_json=True) == bool(unmet)
    data = json.loads(capsys.readouterr().out)
    assert (data["failed"], data["scenarios"][0]["unmet"]) == ((1, [unmet]) if unmet else (0, []))
