"""Clauses of TSF at their edges, on the bundled tram line."""

import pytest
from railway import Run, act, call, fault, scenario

STOCK = {
    "tram": {"length": 40, "max_speed": 100, "acceleration": 1.0, "braking": 1.0},
    "trolley": {"length": 8, "max_speed": 60, "acceleration": 0.5, "braking": 0.8, "electric": False}
    | {"work_vehicle": True},
}


def trip(*stations):
    return {"number": "11", "stock": "tram", "leaves": True, "calls": [call(stations[0], 60), *map(call, stations[1:])]}


def standing(stock, at):
    return {"number": "11", "stock": stock, "at": at, "facing": "up"}


def on_the_line(*trains, **more):
    return Run({}, scenario(*trains, stock=STOCK, **more) | {"layout": "tram-line"})


def test_the_power_stays_off_for_a_team_that_has_been_told_to_earth():
    works = {"isolations": [{"id": "K1", "segments": ["HED-E2640"], "start": "7:03", "end": "7:30"}]}
    done = on_the_line(works=works, events=[act(360, "switch_on", by="power_controller", work="K1")])
    assert done.when("permit_earthing")[0] < 360 < done.when("earth")[0]
    assert (done.broken, done.hazards) == ([["TSF 15.4.3"]], [])


def test_an_order_is_stopped_when_points_on_its_way_are_trailed():
    dark = fault(0, "signal", marker="HED/2.28U")
    ordered = int(on_the_line(trip("HE", "KR"), events=[dark]).when("order_proceed")[0])
    events = [dark, fault(ordered + 2, "trailed_points", points="KR-P1")]
    done = on_the_line(trip("HE", "KR"), events=events, end="9:00")
    inspected = next(one["time"] for one in done.acts("report_repair") if one["points"]) - 7 * 3600
    assert done.clean and done.when("order_stop")[0] < inspected < done.arrived("11")


def test_a_work_vehicle_gets_no_passage_stop_on_to_the_open_line():
    events = [fault(0, "signal", marker="KR-1U"), act(60, "order_proceed", train="11", to="HED/4.92U")]
    assert "TSF 24.1" in on_the_line(standing("trolley", "HED-E2360+180"), events=events).broken[0]


def test_a_work_vehicle_keeps_to_20_on_all_the_track_that_a_street_possession_closes():
    limits = {"from": "GAD-U5860+250", "to": "GAD-U5860+400", "worksite": ["GAD-U5860+260", "GAD-U5860+280"]}
    works = {"possessions": [{"id": "S1", "start": "7:00", "end": "7:40"} | limits]}
    shunt = act(300, "plan_shunt", by="shunter", train="11", until="GAD-U5860+1100")
    done = on_the_line(standing("trolley", "GAD-U5860+330"), works=works, events=[shunt])
    assert (done.at("11"), done.trains["11"]["top_speed"]) == ("GAD-U5860+1100", pytest.approx(20))


def test_a_shunting_movement_is_slower_over_bolted_points_than_over_sound_ones():
    shunt = act(70, "plan_shunt", by="shunter", train="11", until="HED-E140+70")
    events = [act(60, "hand_to_shunter", by="driver", train="11"), shunt]

    def takes(*faults):
        done = on_the_line(standing("tram", "HED-E-50+90"), events=[*faults, *events], end="9:00")
        return done.when("end_shunt")[0] - done.when("signal_driver")[-1]

    # 45 m at 15 km/h take 10.8 s, and at 40 km/h 4.05 s.
    assert takes(fault(0, "trailed_points", points="HE-P1")) > takes() + 10.8 - 4.05


def test_a_tram_is_not_routed_down_the_left_of_the_street_while_the_right_is_open():
    events = [act(0, "switch_to_manual", marker="HED/4.92U"), act(90, "set_route", from_="HED/4.92U", to="TO-1")]
    assert on_the_line(trip("KR", "TO", "HA"), events=events).broken == [[], ["TSF 5"]]


@pytest.mark.parametrize(("roles", "broken"), [(["staff"], ["TSF 1.4"]), (["possession_manager"], [])])
def test_a_possession_is_handed_only_to_someone_trained_to_lead_it(roles, broken):
    works = {"possessions": [{"id": "S1", "from": "HED/2.72D", "to": "HED/4.92U", "start": "7:00", "end": "7:40"}]}
    handover = act(300, "hand_over_possession", by="possession_manager", work="S1", person="Holm")
    assert on_the_line(works=works, people={"Holm": {"roles": roles}}, events=[handover]).broken == [broken]


def test_to_lean_on_the_supervision_is_one_breach_of_each_limit():
    drive = [
        act(90, "drive", by="driver", train="11", speed=115),
        act(130, "drive_as_permitted", by="driver", train="11"),
    ]
    done = on_the_line(trip("KR", "PO"), events=drive, mode="exam")
    reasons = [(one["clause"], one["reason"]) for one in done.data["breaches"]]
    assert len(done.interventions) > 2 and reasons and len(reasons) == len(set(reasons))
