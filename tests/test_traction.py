"""Stock with tractive-effort curves, in scenarios."""

import json
import random
from itertools import pairwise

import generate
import pytest
from layouts import line
from pytest import approx
from railway import UNIT, Run, act, layout, load, run, scenario, train, write
from rolling import EXPRESS, FREIGHT, PLAIN, as_yaml, runtime, train_of
from typer.testing import CliRunner

from togvej.cli import app
from togvej.exercise.records import contents_of
from togvej.formats.errors import BadInput
from togvej.formats.scenario_file import read_scenario
from togvej.formats.sources import read_sources, scenario_text
from togvej.journal.store import Journal
from togvej.simulation.engine import Simulation

A_TO_B = train("1", "W+300 up", "A", "B")
ROWS = [[1000, 40, 2], [1900, 100, 14], [5200, 30, -3], [5300, 90, -18], [11_000, 40, 9], [12_000, 40, 0]]
"""Within the speeds that TSF allows on the line and at platforms."""


def inline(formation, **more):
    return {"unit": {"railtoolkit": train_of(formation), **more}}


def line_of(rows, **more):
    spans = [({"from": f"W+{lo}", "to": f"W+{hi}"}, speed, rise) for (lo, speed, rise), (hi, _, _) in pairwise(rows)]
    return layout(
        {"W": 13_000},
        speed=200,
        speeds=[span | {"speed": speed} for span, speed, _ in spans],
        gradients=[span | {"gradient": rise} for span, _, rise in spans],
        markers=[f"M{at} W+{at} up" for at in range(1100, 13_000, 1400)],
        platforms=["A W+200 W+1000", "B W+11200 W+12000"],
        **more,
    )


@pytest.mark.parametrize("formation", [EXPRESS, FREIGHT], ids=["express", "freight"])
@pytest.mark.parametrize("defaults", [{}, {"rulebook": "tsf", "signalling": "lineside"}], ids=["ors", "tsf"])
def test_a_scenario_on_the_same_line_takes_the_running_time(tmp_path, formation, defaults):
    done = run(line_of(ROWS, defaults=defaults), train("1", "W+1000 up", "A", "B"), stock=inline(formation))
    alone = runtime(tmp_path, formation, ROWS).profile.end_time
    assert done.clean and done.arrived("1") - done.departed("1") == approx(alone, abs=0.01)


def test_an_entrys_own_figures_go_before_the_files():
    # 200 s at 10 m/s, and v / 2a more for each change of speed.
    done = run(line(), A_TO_B, stock=inline([PLAIN], max_speed=36, acceleration=0.25, braking=1))
    assert done.arrived("1") == approx(200 + 20 + 5)


def test_a_freight_train_stalls_in_a_scenario_where_it_does_alone(tmp_path):
    rows = [[1000, 80, 0], [4000, 80, 30], [12_000, 80, 0]]
    done = run(line_of(rows), train("1", "W+1000 up", "A", "B"), stock=inline(FREIGHT))
    assert "gradient" in done.stuck["1"]
    assert float(done.at("1")[2:]) == approx(runtime(tmp_path, FREIGHT, rows).profile.end, abs=0.1)


def test_a_fast_train_follows_a_slow_one_over_the_hills_without_a_hazard():
    slow, fast = train("1", "W+2000 up", "B", leaves=True), train("2", "W+1000 up", "A", "B", stock="fast")
    done = run(line_of(ROWS), slow, fast, stock=inline(FREIGHT) | {"fast": inline(EXPRESS)["unit"]})
    assert done.clean and done.arrived("2") > done.arrived("1")


def test_slowing_on_a_climb_is_not_taken_for_braking(tmp_path):
    profile = runtime(tmp_path, FREIGHT, [[0, 80, -5], [4000, 80, 12], [6000, 80, 0]]).profile
    assert profile.end_time - profile.last_braking() == approx(profile.state(profile.last_braking())[1] / 0.225)


def test_the_controller_scales_the_effort_and_leaves_the_resistance():
    # 10 ‰ of resistance on 100 t is 9.81 kN, and the inertia is 125 t.
    drag, stock = 9.81 / 125, inline([PLAIN | {"base_resistance": 10}])
    events = [
        act(time, "set_controller", by="driver", train="1", percent=percent)
        for time, percent in ((0, 50), (20, 0), (30, -50))
    ]
    simulation = Simulation(load(line(), scenario(A_TO_B, stock=stock, events=events)))
    speed = 0.0
    for until, seconds, rate in ((20, 20, 0.5 - drag), (30, 10, -drag), (40, 10, -(0.5 + drag) / 2)):
        simulation.run_until(7 * 3600 + until)
        speed += seconds * rate
        assert simulation.world.duty_by_number["1"].train.profile.state(simulation.now)[1] == approx(speed)


def test_coupled_trains_pool_their_forces_or_keep_the_lower_rate():
    heavy = inline([PLAIN | {"mass": 300}])["unit"]
    kinds = inline([PLAIN]) | {"heavy": heavy, "steady": UNIT | {"acceleration": 0.7}}
    stock = load(line(), scenario(A_TO_B, stock=kinds)).stock
    # 250 kN on 500 t of inertia.
    assert stock["unit"].pulling_with(stock["heavy"]).acceleration == approx(0.5)
    assert stock["steady"].pulling_with(stock["unit"]).traction.full_power.rates[40] == approx(0.7)
    assert stock["steady"].pulling_with(stock["heavy"]).acceleration == approx(1 / 3)


def test_freight_wagons_make_a_freight_train_on_a_main_line():
    main_line = line_of(ROWS, defaults={"rulebook": "li", "signalling": "etcs"})
    kinds = [load(track, scenario(stock=inline(FREIGHT))).stock["unit"].kind for track in (main_line, line())]
    assert kinds == ["freight", "electric"]


def test_a_journal_and_a_saved_scenario_hold_the_stock_of_a_file_that_is_gone(tmp_path):
    def digest(*more):
        return json.loads(CliRunner().invoke(app, ["run", str(path), "--json", *more]).stdout)["digest"]

    (tmp_path / "ic.yaml").write_text(as_yaml(train_of(EXPRESS)))
    path = write(tmp_path, line(), scenario(A_TO_B, stock={"unit": {"railtoolkit": "ic.yaml", "train": "T"}}))
    first = digest("--journal", str(tmp_path / "run.sqlite"))
    (tmp_path / "ic.yaml").unlink()
    with pytest.raises(BadInput, match=r"there is no rolling stock file called ic\.yaml"):
        read_scenario(path)
    sources = contents_of(Journal(tmp_path / "run.sqlite")).sources
    path.write_text(scenario_text(sources, read_sources(sources).scenario, []))
    assert digest() == first


@pytest.mark.parametrize("seed", generate.seeds(12))
def test_on_untidy_railways_no_mishap_or_driver_brings_such_stock_to_harm(seed):
    track, plan = generate.case(seed)
    plan["stock"] = {
        name: {"railtoolkit": train_of(formation), "length": plan["stock"][name]["length"]}
        for name, formation in (("unit", EXPRESS), ("short", [PLAIN]), ("long", FREIGHT[:9]))
    }
    plan["trains"] = [train for train in plan["trains"] if Run(track, plan | {"trains": [train]}).clean]
    numbers, rng = [train["number"] for train in plan["trains"]], random.Random(seed)
    done = Run(track, plan | {"events": generate.mishaps(seed, track, numbers)})
    assert (done.clean, done.omissions, done.data["breaches"]) == (True, [], []), done.stuck
    levers = [
        act(rng.randrange(900), "set_controller", by="driver", train=number, percent=rng.choice([100, 60, 0, -40]))
        for number in numbers * 4
    ]
    assert Run(track, plan | {"events": levers}).hazards == []
