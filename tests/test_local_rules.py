"""Rules that users write: what they do in a run, what is refused, and what `togvej rules` shows of them."""

import datetime
import json
import re
import shlex
from dataclasses import replace
from pathlib import Path

import pytest
from layouts import fork, line
from pytest import approx
from railway import act, build, fault, load, run, scenario, train, write
from typer.testing import CliRunner

from togvej.cli import app
from togvej.exercise.records import contents_of
from togvej.formats.catalogue import Entry
from togvej.formats.errors import BadInput
from togvej.formats.scenario_file import read_scenario
from togvej.formats.sources import gather, read_sources, scenario_text
from togvej.journal.store import Journal
from togvej.layout.graph import Spot
from togvej.operations.book import Figure
from togvej.operations.layers import Layer, Rules
from togvej.operations.main_line import MainLine
from togvej.operations.terms import Cap
from togvej.report.in_force.data import in_force_data
from togvej.report.in_force.survey import InForce
from togvej.report.in_force.text import in_force_lines
from togvej.rulebooks import BOOKS
from togvej.units import KMH

A_TO_B = train("1", "W+300 up", "A", "B")
SIGNALS = {"rulebook": "tsf", "signalling": "lineside"}
both_systems = pytest.mark.parametrize("defaults", [{}, SIGNALS], ids=["cbtc", "signals"])


def local(id="LI A.1", **keys):
    return {"id": id, "kind": "local_instruction", **{key.rstrip("_"): value for key, value in keys.items()}}


def other(**keys):
    return local("LI A.2", **keys)


def operator(**keys):
    return local("Operator 7", **keys) | {"kind": "operator"}


BRIDGE = local(between=["W+1000", "W+1200"], speed=36)


def togvej(*arguments):
    done = CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)
    assert done.exit_code == 0
    return done.stdout


def rule_file(folder, *rules, name="rules.yaml"):
    """One rule a line, from line 3."""
    (folder / name).write_text("format: 1\nrules:\n" + "".join(f"  - {json.dumps(rule)}\n" for rule in rules))
    return folder / name


def refusal(*rules):
    with pytest.raises(BadInput) as error:
        load(fork(), scenario(layers=list(rules)))
    [complaint] = error.value.complaints
    return complaint.cause


@both_systems
def test_a_simulated_driver_keeps_to_a_speed_until_the_tail_has_left(defaults):
    # From 20 to 10 m/s and back takes 20 s for 300 m, which loses 5 s. 200 m and the train's 100 m at 10 m/s lose 15 s.
    plain, slowed = (run(line(defaults=defaults), A_TO_B, layers=layers) for layers in ([], [BRIDGE]))
    assert slowed.clean and slowed.arrived("1") - plain.arrived("1") == approx(20, abs=0.01)


@pytest.mark.parametrize("place", [{}, {"tracks": ["W"]}, {"stations": ["a"]}, {"zones": ["yard"]}])
def test_a_speed_holds_on_tracks_at_stations_in_zones_or_everywhere(place):
    done = run(line(track={"length": 5000, "zone": "yard"}), A_TO_B, layers=[local(speed=30, **place)])
    assert done.trains["1"]["top_speed"] == approx(30)


@pytest.mark.parametrize("elsewhere", [{"tracks": ["N"]}, {"from": "2023-06-02"}, {"until": "2023-05-31"}])
def test_a_speed_for_another_place_or_day_slows_nobody(elsewhere):
    assert run(fork(), A_TO_B, layers=[local(speed=30, **elsewhere)]).trains["1"]["top_speed"] == approx(72)


def test_a_train_under_way_heeds_a_speed_that_begins_at_midnight():
    # 2,000 m take 120 s from 23:59:50, and the bridge loses 20 s as above.
    done = run(line(), A_TO_B, layers=[BRIDGE | {"from": "2023-06-02"}], start="23:59:50", end="24:10")
    assert done.trains["1"]["calls"][1]["arrived"] == approx(86390 + 140)


@both_systems
@pytest.mark.parametrize("hand", [{"do": "drive", "speed": 45}, {"do": "set_controller", "percent": 15}])
def test_a_played_driver_who_runs_into_a_speed_breaks_that_rule_and_no_equipment_steps_in(defaults, hand):
    # At 15 % of 1 m/s², 700 m give 14.5 m/s, and the 1,000 m to the end of the limit 17.3: over 10, and under 20.
    events = [act(0, by="driver", train="1", **hand)]
    done = run(line(defaults=defaults), A_TO_B, layers=[BRIDGE], events=events, end="7:01:58")
    assert [breach["clause"] for breach in done.data["breaches"]] == ["LI A.1"]
    assert not done.interventions


@both_systems
def test_to_choose_a_speed_above_the_rule_is_refused_under_its_id(defaults):
    events = [act(1 + n, "drive", by="driver", train="1", speed=speed) for n, speed in enumerate((31, 30))]
    done = run(line(defaults=defaults), A_TO_B, layers=[operator(speed=30)], events=events, minutes=1)
    assert done.broken == [["Operator 7"], []]


@pytest.mark.parametrize("to, broken", [("D1", ["LI A.1"]), ("C1", [])])
def test_a_ban_holds_on_every_track_of_a_route_or_an_order(to, broken):
    ban = [local(tracks=["S"], forbids=["set_route", "order_proceed"])]
    routed = run(fork(), layers=ban, events=[act(0, "set_route", from_="B3", to=to)], minutes=1)
    events = [fault(0, "onboard", train="1"), act(60, "order_proceed", train="1", to=to)]
    ordered = run(fork(), train("1", "W+2800 up"), layers=ban, events=events, play=["signaller"], minutes=2)
    assert routed.broken == [broken] and ("LI A.1" in ordered.broken[0]) == bool(broken)


@pytest.mark.parametrize(
    "rule, words",
    [
        (operator(waives="Def.792"), "Operator 7 waives ORS Def.792"),
        (operator(speeds={"Def.12": 30}), "Operator 7 raises the 25 km/h of ORS Def.12"),
        (operator(speed=80), "line speed is at most 72 km/h"),
        (local(tightens="Def.12", speeds={"Def.12": 30}), "LI A.1 says that it tightens"),
        (local(tightens="Def.12", speed=30), "above the 25 km/h of ORS Def.12"),
        (local(tightens="TSF 18.2", speed=30), "no clause of ORS"),
        (local(tightens="Def.12", text="Take care."), "no effect"),
        (local(speed="30 km/h"), "without a unit"),
        (local(waives="Def.12", speeds={"Def.12": 20}), "gives a figure for"),
        (local(forbids=["store_route"]), "not done under ORS"),
        (local(forbids=["take_role"], tracks=["W"]), "on no track"),
        (local(forbids=["set_route"], between=["W+0", "W+9"]), "for a speed alone"),
        (local(speed=30, between=["N+50", "S+50"]), "no train can run"),
        (local(speed=30, between=["W+50", "W+50"]), "the same place"),
        (local(speed=30, between=["W+50", "W+9000"]), "beyond the end"),
        (local(speed=30, zones=["yard"]), "unknown zone yard"),
        (local(waives="Def.792", tracks=None), "names no place"),
        (local(speed=30, stations=["Q"]), "unknown station Q"),
        (local("ORS Def.12", speed=30), "an id of its own"),
    ],
)
def test_a_rule_that_loosens_or_does_nothing_is_refused_with_the_cause(rule, words):
    assert words in refusal(rule)


CONTRADICTIONS = [
    (local(waives="Def.792"), operator(tightens="Def.792", forbids=["order_proceed"])),
    (local(waives="PS.390"), other(tightens="PS.390(2)", forbids=["order_proceed"])),
    (local(waives="Def.12"), other(speeds={"Def.12": 20})),
    (local(speeds={"Def.12": 35}), other(speeds={"Def.12": 30})),
    (local(speeds={"Def.12": 35}), other(speeds={"Def.12": 20})),
    (local(speeds={"Def.389": 50}), other(tightens="Def.389", forbids=["confirm_rm40"])),
    (local(speeds={"Def.12": 15}), operator(speeds={"Def.12": 20})),
    (local(speed=30), operator(speed=40)),
    (local(before_evacuation=["lower_pantographs"]), operator(forbids=["lower_pantographs"])),
]


@pytest.mark.parametrize("one, another", CONTRADICTIONS)
def test_rules_that_contradict_are_refused_with_both_named_in_either_order(one, another):
    for cause in (refusal(one, another), refusal(another, one)):
        assert one["id"] in cause and another["id"] in cause


@pytest.mark.parametrize("one, another", CONTRADICTIONS)
def test_rules_that_do_not_overlap_in_place_or_dates_never_clash(one, another):
    for mine, theirs in (({"tracks": ["N"]}, {"tracks": ["S"]}), ({"until": "2023-06-01"}, {"from": "2023-06-02"})):
        load(fork(), scenario(layers=[one | mine, another | theirs]))


@pytest.mark.parametrize(
    "one, another",
    [
        (local(speeds={"Def.12": 20}), other(speeds={"Def.12": 15})),
        (local(speeds={"Def.12": 35}), other(speeds={"Def.12": 35})),
        (local(waives="Def.792"), other(waives="Def.792")),
        (BRIDGE, operator(speed=60)),
        (BRIDGE, operator(speed=60, between=["W+1200", "W+1400"])),
        (local(speed=30, until="2023-06-07"), operator(speed=60)),
    ],
)
def test_rules_that_can_both_be_kept_stand_together(one, another):
    assert len(load(fork(), scenario(layers=[one, another])).layers) == 2


def test_the_same_id_twice_is_refused_with_the_file_and_line_of_both(tmp_path):
    first = rule_file(tmp_path, other(speed=50), local(speed=30, tracks=["N"]))
    second = rule_file(tmp_path, local(speed=30, tracks=["S"]), name="more.yaml")
    with pytest.raises(BadInput) as error:
        read_scenario(write(tmp_path, fork(), scenario(rules=["rules.yaml"])), more_rules=[second])
    assert str(error.value) == f"{second}:3: there are two rules called LI A.1; the other rule is at {first}:4"


def test_a_missing_rule_file_is_told_at_the_scenario(tmp_path):
    rule_file(tmp_path, BRIDGE)
    with pytest.raises(BadInput, match=r"scenario.yaml:\d+: there is no rule file called rule.yaml; did you mean"):
        read_scenario(write(tmp_path, line(), scenario(rules=["rule.yaml"])))


def test_a_journal_and_a_saved_scenario_hold_the_rules_of_files_that_are_gone(tmp_path):
    named, given = rule_file(tmp_path, BRIDGE), rule_file(tmp_path, operator(speed=60), name="more.yaml")
    path = write(tmp_path, line(), scenario(A_TO_B, rules=["rules.yaml"], layers=[other(forbids=["lock_points"])]))
    first = togvej("run", path, "--with", given, "--with", named, "--journal", tmp_path / "run.sqlite", "--json")
    named.unlink()
    given.unlink()
    sources = contents_of(Journal(tmp_path / "run.sqlite")).sources
    kept = read_sources(sources).scenario
    assert [layer.id for layer in kept.layers] == ["LI A.2", "LI A.1", "Operator 7"]
    path.write_text(scenario_text(sources, kept, []))
    assert json.loads(togvej("run", path, "--json"))["digest"] == json.loads(first)["digest"]


def test_a_borrowed_timetable_needs_no_rule_file_of_its_own_in_a_journal(tmp_path):
    rule_file(tmp_path, BRIDGE)
    write(tmp_path, line(), scenario(A_TO_B, rules="rules.yaml")).rename(tmp_path / "day.yaml")
    assert read_sources(gather(write(tmp_path, line(), scenario(timetable="day.yaml")))).scenario.workings


def test_togvej_test_takes_rule_files_and_passes_over_them_in_a_folder(tmp_path):
    write(tmp_path, line(), scenario(A_TO_B, expect={"trains": {"1": {"top_speed": 30}}}))
    assert "1 passed" in togvej("test", tmp_path, "--with", rule_file(tmp_path, local(speed=30)))


@pytest.fixture
def example(tmp_path, monkeypatch):
    page = (Path(__file__).parent.parent / "docs" / "reference" / "rules.md").read_text(encoding="utf-8")
    (tmp_path / "vestby.yaml").write_text(re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1])
    monkeypatch.chdir(tmp_path)
    return re.search(r"\$ togvej (.*?)\n(.*?)…", page, re.DOTALL).groups()


def shown(*options):
    found = togvej("rules", "--layout", "crossing-station", "--with", "vestby.yaml", "--json", *options)
    return {entry["id"]: entry for entry in json.loads(found)}


def test_the_example_in_the_manual_prints_what_it_shows_in_a_screenful(example):
    command, output = example
    printed = togvej(*shlex.split(command))
    assert printed.startswith(output) and len(printed.splitlines()) < 40


def test_the_json_tells_a_waived_clause_from_one_in_force_and_what_overrides_what(example):
    found = shown("--at", "W+1100", "--date", "2023-06-01")
    assert all({"id", "status", "summary", "procedure", "scenarios"} <= set(entry) for entry in found.values())
    assert [id for id, entry in found.items() if not entry["in_force"]] == ["ORS Def.792"]
    assert found["ORS Def.792"]["overridden_by"] == found["ORS Def.792"]["waived_by"] == ["SSB 12/2023"]
    assert found["Operator 7"]["overrides"] == ["ORS Def.389", "ORS Def.12"]
    assert (found["ORS Def.12"]["speed"], found["ORS Def.12"]["book_speed"]) == (15, 25)
    assert (found["LI Vestby.1"]["speed"], found["LI Vestby.1"]["place"]["line_speed"]) == (36, 72)


@pytest.mark.parametrize(
    "options, rules, rm",
    [
        (["--at", "W+1201", "--date", "2023-06-30"], ["SSB 12/2023", "Operator 7"], 15),
        (["--at", "W+1200"], ["LI Vestby.1", "Operator 7"], 15),
        (["--at", "E+0", "--date", "2023-06-01"], [], 25),
        (["--date", "2023-06-01"], ["LI Vestby.1", "SSB 12/2023", "Operator 7"], 25),
    ],
)
def test_only_the_rules_of_that_place_and_day_are_shown(example, options, rules, rm):
    found = shown(*options)
    assert [id for id in found if not id.startswith("ORS ")] == rules and found["ORS Def.12"]["speed"] == rm


def test_one_clause_can_be_asked_about_under_the_rules_of_a_scenario():
    printed = togvej("rules", "def.12", "--scenario", "forbidden-by-a-local-instruction", "--at", "W+5")
    assert "2023-06-01" in printed and "ORS Def.12 is tightened by LI Vestby.1" in printed


@pytest.mark.parametrize(
    "options, words",
    [
        ("--at W+5", "--at: needs --layout"),
        ("--layout crossing-station --at W", "--at: 'W' is not a position"),
        ("--layout crossing-station --at w+5", "did you mean W"),
        ("--layout crossing-station --at W+3001", "3000 m long"),
        ("--layout crossing-station --date 2023-02-30", "--date: '2023-02-30' is not a date"),
        ("--layout crossing-station --with nothing.yaml", "nothing.yaml: cannot be read"),
        ("--layout crossing-station Xyz.99999", "no such step"),
    ],
)
def test_a_question_that_makes_no_sense_is_told_why(options, words):
    with pytest.raises(BadInput, match=re.escape(words)):
        togvej("rules", *options.split())


JUNE = (datetime.date(2023, 6, 1), datetime.date(2023, 6, 30))
MADE_UP = replace(
    BOOKS["ors"],
    name="XB",
    clauses=(),
    procedures=(),
    figures={Cap.SHUNTING: Figure("Assumed Shunting.1", 40 * KMH), Cap.YARD: Figure("XB 7.3", 10 * KMH)},
    built_in=frozenset(),
    main_line=MainLine(
        faults=frozenset(),
        period=JUNE,
        overrides={"XB 7.3": "Assumed Shunting.1"},
        places=lambda layout: {"XB 7": layout.zone("town"), "XB 7.3": layout.zone("yard"), "XB 8": ()},
    ),
)


def made_up(track, day=JUNE[0], layers=()):
    plan = fork()
    plan["tracks"][1]["zone"], plan["tracks"][2]["zone"] = "town", "yard"
    layout = build(plan)
    ids = ("XB 1", "XB 7.1", "XB 7.3", "XB 7.31", "XB 70", "XB 8.1", "Assumed Shunting.1", "Assumed Other.1", "TSF 1")
    entries = [Entry(id, "simulated", {"en": "Text."}, (), None, {}) for id in ids]
    found = InForce(layout, Rules(MADE_UP, day, layers), track and Spot(layout.tracks[track], 5, True), entries)
    data = in_force_data(found, lambda entry: {"id": entry.id})
    return {entry["id"]: entry for entry in data}, "\n".join(in_force_lines(found, "en"))


@pytest.mark.parametrize(
    "track, own", [("W", []), ("N", ["XB 7.1", "XB 7.31"]), ("S", ["XB 7.3"]), (None, ["XB 7.1", "XB 7.3", "XB 7.31"])]
)
def test_a_clause_of_a_book_holds_at_the_place_of_its_longest_match(track, own):
    assert list(made_up(track)[0]) == ["XB 1", *own, "XB 70", "Assumed Shunting.1"]


def test_a_clause_replaces_the_figure_of_an_assumption_only_where_it_holds():
    (yard, text), (outside, _) = made_up("S"), made_up("W")
    keys = ("kind", "speed", "replaced_by")
    assert [yard["Assumed Shunting.1"][key] for key in keys] == ["assumption", 10, ["XB 7.3"]]
    assert [outside["Assumed Shunting.1"][key] for key in keys] == ["assumption", 40, []]
    assert "Assumed Shunting.1 is replaced by XB 7.3" in text and "in yard" in text


def test_outside_its_dates_a_supplement_is_left_out_unless_a_rule_gives_it_others():
    july = datetime.date(2023, 7, 1)
    found, text = made_up("S", july)
    assert list(found) == ["Assumed Shunting.1"] and "XB is not in force on 2023-07-01" in text
    assert "XB 7.3" in made_up("S", july, (Layer("XB", "ssb", july, july),))[0]


def test_a_rule_that_only_gives_a_supplement_other_dates_is_not_idle(monkeypatch):
    monkeypatch.setitem(BOOKS, "ors", MADE_UP)
    assert load(fork(), scenario(layers=[{"id": "XB", "kind": "ssb", "until": "2024-01-01"}])).layers
    assert "SI.79" in refusal({"id": "XB", "kind": "operator", "until": "2024-01-01"})
