"""What a campaign draws, what it measures, and what it makes of its files."""

import json
import sys
from dataclasses import replace
from pathlib import Path
from statistics import fmean

import pytest
from campaigns import MARKERS, PLAN, TRACK, campaign_file, rows
from layouts import line
from railway import START, after, call, scenario, train, write

from togvej.cli.campaign import Source, replay_run, run_campaign
from togvej.explore.campaign import trial
from togvej.explore.campaign.reading import find_campaign, read_campaign
from togvej.explore.campaign.summary import summarise
from togvej.explore.campaign.trial import Job, Run, Trials
from togvej.explore.campaign.yardstick import undisturbed, yardstick
from togvej.formats.errors import BadInput
from togvej.formats.scenario_file import read_scenario
from togvej.operations.terms import Role
from togvej.rulebooks import BOOKS
from togvej.simulation.engine import Simulation
from togvej.simulation.faults.kinds.base import can_happen
from togvej.simulation.faults.kinds.general import LateDeparture


def trials(folder, **keys):
    return Trials(read_campaign(campaign_file(folder, **keys)).design)


@pytest.fixture
def conduct(tmp_path, monkeypatch, capsys):
    """The command, with its runs done in this process."""
    monkeypatch.setattr(
        sys.modules[run_campaign.__module__], "run_locally", lambda work, jobs, _: (work(job) for job in jobs)
    )

    def run(path, runs=3, without=(), language="en"):
        status = run_campaign(Source(str(path), without, []), runs, None, tmp_path / "out", None, None, language, True)
        return status, json.loads(capsys.readouterr().out)

    return run


def test_a_late_departure_is_the_whole_delay_of_a_train_with_no_slack(tmp_path):
    ready = trials(tmp_path, delays=[{"chance": 1, "mean": 30, "trains": ["3"], "stations": ["B"]}])
    [late] = ready.scenario(Job(5, "base")).script
    assert ready.run(Job(5, "base")).delay == pytest.approx(late.what.seconds, abs=0.01)


def test_a_train_that_never_arrives_is_late_until_the_end(tmp_path):
    plan = scenario(train("1", "W+300 up", call("A", 0), call("B", arrive=after(120))), minutes=10)
    done = trials(tmp_path, plan=plan, faults=[{"fault": "derailment", "until": after(60)}]).run(Job(1, "base"))
    assert (done.delay, done.unfinished, done.stuck) == (600 - 120, 1, 1)


def test_a_slower_variant_shows_as_delay_where_the_timetable_has_no_times(tmp_path):
    (tmp_path / "slow.yaml").write_text(json.dumps(line(speed=36)))
    plan = scenario(train("1", "W+300 up", "A", "B"))
    ready = trials(tmp_path, plan=plan, variants=[{"name": "slow", "layout": "slow.yaml"}])
    # 2000 m takes 100 + 20 s at 20 m/s, and 200 + 10 s at 10 m/s.
    assert [ready.run(Job(1, name)).delay for name in ("base", "slow")] == pytest.approx([0, 90], abs=0.01)


@pytest.mark.parametrize("blocked", ["base", "other"])
def test_a_train_that_is_stuck_without_any_fault_is_late_from_when_it_would_have_arrived_alone(tmp_path, blocked):
    runner = train("1", "W+300 up", "A", "B")
    plans = {name: scenario(runner, minutes=10) for name in ("base", "other")}
    plans[blocked] = scenario(runner | {"calls": [call("A", 0), {"station": "B"}]}, train("2", "W+1500 up"), minutes=10)
    (tmp_path / "other.yaml").write_text(json.dumps(plans["other"] | {"layout": "layout.yaml"}))
    ready = trials(tmp_path, plan=plans["base"], variants=[{"name": "other", "scenario": "other.yaml"}])
    for name in plans:
        done = ready.run(Job(1, name))
        # 2000 m takes 100 + 20 s at 20 m/s, and the scenario lasts 600 s.
        expected = (600 - 120, 600, 1) if name == blocked else (0, 120, 0)
        assert (done.delay, done.under_way, done.unfinished) == pytest.approx(expected, abs=0.01)


def test_a_variant_that_frees_a_train_which_is_stuck_in_the_base_still_counts_its_delay(tmp_path):
    runner = train("1", "W+300 up", call("A", 0), "B")
    (tmp_path / "free.yaml").write_text(json.dumps(scenario(runner) | {"layout": "layout.yaml"}))
    keys = {"variants": [{"name": "free", "scenario": "free.yaml"}], "faults": [{"fault": "derailment"}]}
    ready = trials(tmp_path, plan=scenario(runner, train("2", "W+1500 up")), **keys)
    assert ready.run(Job(1, "free")).unfinished == 1


def test_a_train_that_is_never_split_off_is_due_as_if_it_had_been():
    plan = read_scenario(find_campaign("planned-splitting")).scenario
    held = replace(plan, automatic_routes=False, play=(Role.SIGNALLER,))
    assert Simulation(held).run().trips["104"].status == "not_started"
    assert yardstick(held, undisturbed(held)) == yardstick(plan, undisturbed(plan))


def test_a_train_that_is_merely_on_its_way_at_the_end_is_not_late(tmp_path):
    done = trials(tmp_path, plan=scenario(train("1", "W+300 up", "A", "B"), minutes=1)).run(Job(1, "base"))
    assert (done.delay, done.unfinished, done.under_way) == (0, 0, 60)


def test_a_longer_dwell_in_the_timetable_is_no_delay_but_more_time_under_way(tmp_path, conduct):
    quick, slow = (scenario(train("1", "W+300 up", "A", call("B", dwell=dwell), "C")) for dwell in (30, 150))
    (tmp_path / "slow.yaml").write_text(json.dumps(slow | {"layout": "layout.yaml"}))
    _, data = conduct(campaign_file(tmp_path, plan=quick, variants=[{"name": "slow", "scenario": "slow.yaml"}]))
    figures = data["variants"][1]["figures"]
    changes = [figures[key]["difference"]["value"] for key in ("delay_minutes", "under_way_minutes")]
    assert changes == pytest.approx([0, (150 - 30) / 60], abs=0.001)


def test_each_hazard_that_a_variant_brings_is_offered_on_a_seed_where_the_base_is_free_of_it():
    hazards = {
        "base": [("overrun",), (), ()],
        "same": [("overrun",), (), ()],
        "worse": [("overrun",), ("collision",), ("overrun",)],
    }
    runs = [Run(seed, name, hazards=own[seed]) for seed in range(3) for name, own in hazards.items()]
    assert summarise(list(hazards), runs).worth_a_replay() == [
        ("base", "hazard:overrun", 0),
        ("worse", "hazard:collision", 1),
        ("worse", "hazard:overrun", 2),
    ]


def test_rates_come_out_as_they_were_asked_for(tmp_path):
    hour = {"from": after(0), "until": after(3600)}
    faults = [{"fault": "axle_counter", "per_hour": 2, **hour}, {"fault": "horn", "chance": 0.25}]
    ready = trials(tmp_path, faults=faults)
    drawn = [ready.faults(Job(seed, "base")) for seed in range(2000)]
    counts = {kind: [sum(f.fields["fault"] == kind for f in run) for run in drawn] for kind in ("axle_counter", "horn")}
    # Each is within four standard errors. A Poisson count with a mean of 2 is 0 with the chance e⁻² = 0.135.
    assert fmean(counts["axle_counter"]) == pytest.approx(2, abs=0.13)
    assert counts["axle_counter"].count(0) / 2000 == pytest.approx(0.135, abs=0.031)
    assert fmean(counts["horn"]) == pytest.approx(0.25, abs=0.039)


def test_a_train_is_struck_only_while_it_is_at_the_stations_named(tmp_path):
    ready = trials(tmp_path, faults=[{"fault": "onboard", "stations": ["B", "C"], "trains": ["1"]}])
    times = [ready.faults(Job(seed, "base"))[0].time - START for seed in range(200)]
    # It leaves A at 60, stands at B from 180 to 200, and is at C at 320.
    assert 180 <= min(times) < 190 and 310 < max(times) <= 320


def test_one_more_train_leaves_the_draws_for_the_others_as_they_were(tmp_path):
    more = PLAN | {"trains": [train("9", None, call("A", 700), "B", "C", leaves=True), *PLAN["trains"]]}
    (tmp_path / "more.yaml").write_text(json.dumps(more))
    keys = {"faults": [{"fault": "onboard", "until": after(1000)}], "delays": [{"chance": 0.5, "mean": 60}]}
    ready = trials(tmp_path, variants=[{"name": "more", "scenario": "more.yaml"}], **keys)
    hit = 0
    for seed in range(40):
        base, other = (ready.scenario(Job(seed, name)).script for name in ("base", "more"))
        assert {event for event in other if event.what.train != "9"} <= set(base)
        hit += any(event.what.name == "onboard" and event.what.train == "9" for event in other)
    assert 0 < hit < 40


@pytest.mark.parametrize("variant", ["base", "other track", "local rule"])
def test_a_replay_in_another_folder_runs_to_the_same_digest(tmp_path, variant):
    (tmp_path / "far").mkdir()
    (tmp_path / "trains.yaml").write_text(json.dumps(PLAN))
    (tmp_path / "other.yaml").write_text(json.dumps(line(markers=MARKERS, speed=50)))
    (tmp_path / "rule.yaml").write_text("format: 1\nrules: [{id: L1, kind: local_instruction, tracks: [W], speed: 40}]")
    path = campaign_file(
        tmp_path,
        plan=scenario(timetable="trains.yaml", minutes=90),
        faults=[{"fault": "onboard"}, {"fault": "obstacle", "with": {"lasts": 30}}],
        delays=[{"chance": 0.5, "mean": 20}],
        errors={"overrun": 0.5, "mishear": 0.5},
        variants=[
            {"name": "other track", "layout": "other.yaml"},
            {"name": "local rule", "rules": "rule.yaml", "without": "def.792", "mode": "exam"},
        ],
    )
    replay_run(Source(str(path), [], []), 7, variant, tmp_path / "far" / "run.yaml", False)
    again = Simulation(read_scenario(tmp_path / "far" / "run.yaml").scenario).run()
    assert len(again.faults) >= 2 and again.digest == Trials(read_campaign(path).design).run(Job(7, variant)).digest


def test_a_replay_does_not_overwrite_the_scenario(tmp_path):
    path = write(tmp_path, TRACK, PLAN)
    with pytest.raises(BadInput, match="is not a replay"):
        replay_run(Source(str(path), [], []), 1, None, path, False)
    assert json.loads(path.read_text()) == PLAN


def test_a_longer_campaign_keeps_its_runs_and_a_changed_one_is_refused(tmp_path, conduct):
    path = write(tmp_path, TRACK, PLAN)
    assert [conduct(path, runs)[1]["resumed"] for runs in (2, 3)] == [0, 2]
    write(tmp_path, line(markers=MARKERS, speed=50), PLAN)
    with pytest.raises(BadInput, match="holds runs that were made with other scenarios"):
        conduct(path)
    assert len(rows(tmp_path / "out")) == 3


def test_a_run_that_fails_is_reported_and_tried_again_next_time(tmp_path, conduct, monkeypatch):
    path = campaign_file(tmp_path)
    with monkeypatch.context() as patch:
        patch.setattr(trial, "Simulation", lambda plan: 1 / 0 if plan.seed == 2 else Simulation(plan))
        status, data = conduct(path)
    assert (status, [run["seed"] for run in data["failed"]], data["variants"][0]["runs"]) == (1, [2], 2)
    assert rows(tmp_path / "out")[1]["delay_minutes"] == "" and "ZeroDivisionError" in data["failed"][0]["error"]
    status, data = conduct(path)
    assert (status, data["failed"], data["resumed"]) == (0, [], 2)


def test_a_hazard_in_every_run_of_one_variant_is_a_finding(tmp_path, conduct):
    faults = [{"fault": "onboard", "from": after(90), "until": after(100)}]
    status, data = conduct(campaign_file(tmp_path, faults=faults, variants=[{"name": "b", "errors": {"overrun": 1}}]))
    base, careless = (variant["figures"]["hazard:overrun"] for variant in data["variants"])
    assert (status, base["estimate"]["value"], careless["difference"]["value"]) == (1, 0, 1)


@pytest.mark.parametrize("language", ["en", "da"])
def test_a_variants_name_stays_text_in_the_page_and_the_tables(tmp_path, conduct, language):
    conduct(campaign_file(tmp_path, variants=[{"name": "=1+<b>x"}]), language=language)
    assert "<b>x" not in (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    assert {rows(tmp_path / "out", name)[-1]["variant"] for name in ("runs.csv", "summary.csv")} == {"'=1+<b>x"}


@pytest.mark.parametrize(
    ("keys", "word", "cause"),
    [
        ({"faults": [{"fault": "onbord"}]}, "onbord", "did you mean onboard"),
        ({"faults": [{"fault": "signal"}]}, "signal", "cannot happen on"),
        ({"faults": [{"fault": "points_detection"}]}, "{", "no such train or place"),
        ({"faults": [{"fault": "onboard", "count": 1, "chance": 1}]}, "{", "only one of"),
        ({"faults": [{"fault": "onboard", "with": {"outcome": "fine"}}]}, "outcome", "must be cured or"),
        ({"faults": [{"fault": "onboard", "with": {"time": "7:00"}}]}, "time", "does not belong"),
        ({"faults": [{"fault": "lapse"}]}, "{", "clause is missing"),
        ({"faults": [{"fault": "onboard", "from": "6:00"}]}, "from", "outside the scenario"),
        ({"delays": [{"chance": 1, "mean": 5, "stations": ["Q"]}]}, "Q", "unknown station Q"),
        ({"variants": [{"name": "base"}]}, "base", "already a variant"),
        ({"variants": [{"name": "b", "without": "ORS Def.7922"}]}, "without", "did you mean ORS Def.792"),
        ({"variants": [{"name": "b", "rules": "none.yaml"}]}, "rules", "no rule file"),
        ({"variants": [{"name": "b", "layout": "letbane"}]}, "layout", "on letbane: there is no station"),
        ({"scenario": "gone.yaml"}, "gone", "no file or bundled scenario"),
    ],
)
def test_a_fault_in_a_campaign_file_is_told_at_its_line(tmp_path, keys, word, cause):
    path = campaign_file(tmp_path, **keys)
    with pytest.raises(BadInput) as raised:
        read_campaign(path)
    complaint = next(complaint for complaint in raised.value.complaints if cause in complaint.cause)
    assert complaint.file == str(path) and word in path.read_text().splitlines()[complaint.line - 1]


def test_the_bundled_study_has_one_onboard_failure_in_each_run_and_the_same_in_each_variant():
    ready = Trials(read_campaign(find_campaign("one-marker-rule")).design)
    [base], [other], [third] = (ready.faults(Job(1, name)) for name in ready.scenarios)
    assert base == other == third and base.fields["fault"] == "onboard"


def test_the_campaign_file_in_the_manual_can_be_read(tmp_path):
    page = (Path(__file__).parents[1] / "docs" / "reference" / "campaigns.md").read_text(encoding="utf-8")
    (tmp_path / "c.yaml").write_text(page.split("```yaml\n")[1].split("```")[0], encoding="utf-8")
    assert [one.name for one in read_campaign(tmp_path / "c.yaml").design.variants] == ["base", "no rule", "forgetful"]


def test_a_train_can_leave_late_under_every_book():
    assert all(can_happen(LateDeparture, book) for book in BOOKS.values())
