"""The soak command, and what it has found."""

import json
from pathlib import Path

import pytest
import yaml
from msgspec import structs

from togvej.cli.soak import soak
from togvej.explore.soak.shift import railway, roster
from togvej.explore.soak.standstill import standstills
from togvej.explore.soak.traffic import traffic
from togvej.formats.bundled import bundled
from togvej.formats.errors import BadInput
from togvej.formats.scenario_file import read_scenario
from togvej.formats.sources import read_sources
from togvej.simulation.engine import Simulation

FOUND = yaml.load((Path(__file__).parent / "soak_findings.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


@pytest.fixture
def soaked(tmp_path, capsys):
    def run(hours, *layouts, seed=1, without=()):
        status = soak(hours, seed, list(layouts), list(without), 1, tmp_path / "found", True)
        return status, json.loads(capsys.readouterr().out)

    return run


def shift(layout, events, trains=None, **keys):
    """The layout's traffic, or only some of it, run to its end with these events."""
    sources = traffic(layout)
    kept = [train for train in sources.scenario["trains"] if trains is None or train["number"] in trains]
    tree = sources.scenario | {"trains": kept, "events": events, **keys}
    simulation = Simulation(read_sources(structs.replace(sources, scenario=tree)).scenario)
    return simulation.run(), standstills(simulation.world)


def test_a_short_soak_has_traffic_and_faults_and_finds_nothing(soaked, tmp_path):
    status, data = soaked(6, "crossing-station")
    assert (status, data["findings"], (tmp_path / "found").exists()) == (0, [], False)
    # A shift has six trains each way in 1.8 hours, and each runs the 6 km between the ends.
    assert (data["shifts"], data["trips"]) == (4, 48)
    assert data["train_km"] >= 6 * data["arrived"] > 6 * 40
    assert sum(data["faults"].values()) > 0


@pytest.mark.parametrize("layout", bundled("layout"))
def test_every_bundled_layout_has_trains_that_all_arrive_when_nothing_goes_wrong(layout):
    result, _ = shift(layout, [])
    assert {trip.status for trip in result.trips.values()} == {"finished"}


def test_more_hours_only_add_shifts_and_another_seed_gives_others():
    few, more, other = (list(roster(["randers"], hours, seed, ())) for hours, seed in ((5, 1), (20, 1), (5, 2)))
    assert more[: len(few)] == few and set(few).isdisjoint(other)
    assert 20 <= len(more) * railway("randers", ()).hours < 22


def test_without_a_clause_it_finds_a_hazard_and_writes_a_scenario_that_replays_it(soaked):
    status, data = soaked(1, "crossing-station", seed=5, without=["ORS PS.390"])
    assert status == 1 and data["hazards"] > 0
    replayed = Simulation(read_scenario(Path(data["findings"][0]["scenario"])).scenario).run()
    assert len(replayed.hazards) == data["hazards"]


def test_a_lone_immobile_train_is_explained_but_one_that_nobody_attends_to_is_not():
    failure = [{"time": "7:03", "fault": "traction", "train": "101", "outcome": "immobile"}]
    lone = [
        {"number": "101", "stock": "unit", "calls": [{"station": "Vestby", "depart": "7:02"}, {"station": "Østby"}]}
    ]
    for play, cause in (([], "awaits_rescue"), (["driver"], None)):
        sources = traffic("crossing-station")
        tree = sources.scenario | {"trains": lone, "events": failure, "play": play}
        simulation = Simulation(read_sources(structs.replace(sources, scenario=tree)).scenario)
        simulation.run()
        assert [one.cause for one in standstills(simulation.world)] == [cause]


@pytest.mark.parametrize(("layout", "without"), [("s-tog", []), ("randers", ["ORS PS.390"])])
def test_a_layout_or_a_clause_that_is_not_there_is_bad_input(soaked, layout, without):
    with pytest.raises(BadInput, match="--without" if without else "--layout"):
        soaked(1, layout, without=without)


@pytest.mark.parametrize("name", FOUND)
def test_what_it_once_found_is_got_over(name):
    result, standing = shift(**FOUND[name])
    assert (result.hazards, standing) == ([], [])
