"""Seeded properties on generated railways. Set TOGVEJ_SEEDS to try more seeds than the quick default."""

import random

import generate
import pytest
from railway import START, Run, act, after, load

from togvej.signalling.interlocking import Check
from togvej.simulation.engine import Simulation

SEEDS = generate.seeds(40)


@pytest.mark.parametrize("seed", [*SEEDS, 242, 263, 290, 644])
def test_trains_that_can_each_finish_alone_all_finish_together(seed):
    track, plan = generate.case(seed)
    plan["trains"] = [train for train in plan["trains"] if Run(track, plan | {"trains": [train]}).clean]
    done = Run(track, plan)
    assert done.clean, done.stuck


@pytest.mark.parametrize("seed", [*SEEDS, 242])
def test_no_command_or_fault_leads_to_a_hazard_in_guard_mode(seed):
    track, plan = generate.case(seed, commands=True)
    rng = random.Random(seed)
    for marker in rng.choices(track["markers"], k=60):
        number = rng.choice(plan["trains"])["number"]
        plan["events"].append(act(rng.randrange(1500), "order_proceed", train=number, to=marker["id"]))
    done = Run(track, plan)
    assert done.hazards == []
    # Ten hours on, every train has either finished or has a reason not to.
    assert {trip["status"] for trip in done.trains.values()} <= {"finished", "stuck"}


@pytest.mark.parametrize("seed", [*SEEDS, 242, 250, 302, 335, 352, 787, 1045, 1187, 1585, 1715, 2099])
def test_with_nobody_playing_every_mishap_is_got_over_by_the_book(seed):
    track, plan = generate.case(seed)
    plan["trains"] = [train for train in plan["trains"] if Run(track, plan | {"trains": [train]}).clean]
    plan["events"] = generate.mishaps(seed, track, [train["number"] for train in plan["trains"]])
    done = Run(track, plan)
    assert (done.clean, done.omissions, done.data["breaches"]) == (True, [], []), done.stuck


@pytest.mark.parametrize("seed", [*SEEDS, 261, 482])
def test_any_act_at_any_time_has_an_outcome(seed):
    track, plan = generate.case(seed)
    plan["events"] = generate.anything(seed, track, [train["number"] for train in plan["trains"]])
    plan.update(mode="exam", end=after(3600), play=[[], ["signaller"], ["driver"]][seed % 3])
    assert len(Run(track, plan).outcomes) == sum("do" in event for event in plan["events"])


@pytest.mark.parametrize("seed", SEEDS[:12])
def test_no_driver_can_bring_a_supervised_train_to_harm(seed):
    track, plan = generate.case(seed)
    rng = random.Random(seed)
    plan["events"] = [
        act(rng.randrange(900), "drive", by="driver", train=train["number"], speed=rng.choice([30, 62, 150]))
        for train in plan["trains"] * 2
    ]
    assert Run(track, plan).hazards == []


@pytest.mark.parametrize("seed", SEEDS[:15])
def test_the_same_input_gives_the_same_digest_however_it_is_played(seed):
    case = generate.case(seed, commands=True)
    case[1]["events"] += generate.mishaps(seed, case[0], [train["number"] for train in case[1]["trains"]])
    case[1].update(seed=seed, errors={"mishear": 0.3, "overrun": 0.3, "wrong_position": 0.3}, end=after(7200))
    stepped = Simulation(load(*case))
    for second in range(0, 1500, 7):
        stepped.run_until(START + second)
        if second % 350 == 0:
            stepped.result()
            stepped = stepped.fork()
    assert stepped.run().digest == Simulation(load(*case)).run().digest


@pytest.mark.parametrize("check", [Check.SEPARATION, Check.POINTS])
def test_the_generated_cases_are_busy_enough_to_show_a_disabled_check(check):
    assert any(Run(*generate.case(seed, commands=True), disabled=frozenset({check})).hazards for seed in range(300))
