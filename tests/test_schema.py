"""The schemas are judged by the jsonschema library, on files as PyYAML's ordinary loader reads them."""

import json
import re
from functools import cache
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator
from test_cli import EXAMPLES, examples, togvej

from togvej.cli.new import write_starter
from togvej.cli.test import test_scenarios as run_tests
from togvej.formats.bundled import bundled
from togvej.formats.errors import BadInput
from togvej.formats.schema import schema_of
from togvej.operations.acts import ACTS
from togvej.simulation.faults.kinds import FAULTS

SCENARIO = "{format: 1, title: T, layout: x, date: 2023-06-01, start: 7:00, end: 07:15:30, %s}"
LAYOUT = "{format: 1, name: N, %s}"
RULES = "{format: 1, rules: [{id: 12, kind: ssb, %s}]}"
SKETCH = "lines: [{id: L, name: L, speed: 80, stations: [{id: A, km: 0, %s}]}]"


@cache
def validator(kind):
    return Draft7Validator(schema_of(kind))


def faults(kind, text):
    return [error.message for error in validator(kind).iter_errors(yaml.load(text, yaml.CSafeLoader))]


@pytest.mark.parametrize("kind", ["layout", "scenario", "rules"])
def test_each_is_a_valid_schema(kind):
    Draft7Validator.check_schema(schema_of(kind))


@pytest.mark.parametrize("kind", ["layout", "scenario"])
def test_every_bundled_file_is_accepted(kind):
    found = {name: faults(kind, path.read_text("utf-8")) for name, path in bundled(kind).items()}
    assert found and not {name: messages for name, messages in found.items() if messages}


@examples
def test_the_examples_of_the_contract_are_accepted():
    for name, kind in (("junction", "layout"), ("plain-run", "scenario"), ("order-too-far", "scenario")):
        assert faults(kind, (EXAMPLES / f"{name}.yaml").read_text("utf-8")) == []


def test_the_rule_file_in_the_manual_is_accepted():
    page = (Path(__file__).parent.parent / "docs/reference/rules.md").read_text("utf-8")
    assert faults("rules", re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1]) == []


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("layout", LAYOUT % "tracks: [{id: NO, length: '1,5', km: [1, 2]}, {id: 0101, length: 1e3, speed: }]"),
        ("layout", LAYOUT % (SKETCH % "has: [Loops]")),
        ("scenario", SCENARIO % "events: [{time: 7.05, fault: onboard, train: 101, lasts: 0:05:00}]"),
        ("scenario", SCENARIO % "events: [{time: 7:05, by: dispatcher, do: set_route, from: 52, to: 142}]"),
        ("scenario", SCENARIO % "events: [{time: 7:05, seat: driver, train: 1}], expect: {trains: {101: {}}}"),
        ("scenario", SCENARIO % "stock: {ic: {railtoolkit: trains.yaml, train: IC1011}}"),
        ("rules", RULES % "from: 2023-06-01, until: '2023-06-30', waives: PS.390"),
    ],
)
def test_what_people_type_without_quotes_is_accepted(kind, text):
    assert faults(kind, text) == []


@pytest.mark.parametrize(
    ("kind", "text", "slip"),
    [
        ("layout", LAYOUT % "tracks: [{id: W, length: 5, sped: 40}]", "sped"),
        ("layout", LAYOUT % "tracks: [{id: W, length: -5}]", "-5"),
        ("layout", LAYOUT % "tracks: [], markers: [{id: A, at: W400, facing: up}]", "W400"),
        ("layout", LAYOUT % (SKETCH % "hass: [loops]"), "hass"),
        ("scenario", SCENARIO % "automatic_route: false", "automatic_route"),
        ("scenario", SCENARIO % "mode: exams", "exams"),
        ("scenario", SCENARIO % "stock: {unit: {length: 100}}", "unit"),
        ("scenario", SCENARIO % "events: [{time: 7:05, by: signaller, do: set_rout}]", "set_rout"),
        ("scenario", SCENARIO % "events: [{time: 7:05, by: signaller, do: set_route, form: A, to: B}]", "form"),
        ("scenario", SCENARIO % "events: [{time: 7:05, by: driver, do: order_stay, train: 1}]", "driver"),
        ("scenario", SCENARIO % "events: [{time: 7:05, fault: onboard, train: 1, points: P1}]", "points"),
        ("scenario", SCENARIO % "events: [{time: 7:05, fault: onboard}]", "train"),
        ("scenario", SCENARIO % "events: [{time: soon, fault: onboard, train: 1}]", "soon"),
        ("rules", RULES % "untill: 2023-06-30", "untill"),
        ("rules", RULES % "until: 30/6", "30/6"),
    ],
)
def test_a_slip_is_caught(kind, text, slip):
    assert slip in " ".join(faults(kind, text))


def test_the_command_prints_every_act_and_fault_with_its_description():
    keys = json.loads(togvej("schema", "scenario").stdout)["properties"]["events"]["items"]["properties"]
    for key, kinds in (("do", ACTS), ("fault", FAULTS)):
        assert keys[key]["enum"] == list(kinds) and all(keys[key]["enumDescriptions"])


def test_new_files_run_clean_with_or_without_their_fault_and_fit_the_schemas_that_they_name(tmp_path):
    folder = tmp_path / "min bane" / "æ"
    assert len(json.loads(togvej("new", folder, "--json").stdout)["files"]) == 5
    text = (folder / "scenario.yaml").read_text("utf-8")
    (folder / "faulty.yaml").write_text(re.sub(r"^# (events:|  - )", r"\1", text, flags=re.MULTILINE), "utf-8")
    assert run_tests(str(folder), [], as_json=True) == 0
    for name in ("layout", "scenario", "faulty"):
        text = (folder / f"{name}.yaml").read_text("utf-8")
        schema = json.loads((folder / re.match(r"# yaml-language-server: \$schema=(\S+)", text)[1]).read_text())
        Draft7Validator(schema).validate(yaml.safe_load(text))
    assert yaml.safe_load(text)["events"]


def test_new_overwrites_nothing_and_then_writes_nothing(tmp_path):
    (tmp_path / "scenario.yaml").write_text("mine")
    for folder, told in ((tmp_path, "is there already"), (tmp_path / "scenario.yaml", "not a folder")):
        with pytest.raises(BadInput, match=told):
            write_starter(folder, as_json=False)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("scenario.yaml", "mine")]
