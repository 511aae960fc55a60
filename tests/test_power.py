"""The traction current. A unit that leaves A at 0 s runs at 20 m/s from W+500, which it passes at 20 s."""

import pytest
from railway import UNIT, act, after, call, fault, layout, run, train

LINE = layout(
    {"W": 2300, "E": 2000},
    joins=[["W.end", "E.start"]],
    markers=["S1 W+400 up", "S2 W+2200 up"],
    platforms=["A W+100 W+300", "B E+1600 E+1800"],
)
"""Each track is a segment of its own."""

DIESEL = {"unit": {**UNIT, "electric": False}}
UNHINDERED = 20 + 3400 / 20 + 20
"""Seconds for the 3,800 m from A to B."""


def a_to_b(depart=0):
    return train("1", "W+300 up", call("A", depart), "B")


def isolation(segment, **more):
    return {"isolations": [{"id": "K1", "segments": [segment], **more}]}


def switch(seconds, way):
    return act(seconds, f"switch_{way}", "power_controller", work="K1")


def unannounced(segment, *events, depart=0, **more):
    """Nobody is asked, so nothing is barred and the pantographs stay up."""
    return run(LINE, a_to_b(depart), mode="exam", works=isolation(segment), events=events, minutes=10, **more)


def test_an_electric_train_under_dead_wire_loses_power_and_stops():
    result = unannounced("W", switch(30, "off"))
    assert result.times("power_lost", "1") == [30]
    # At 30 s it is at W+700, and it needs 200 m to stop.
    assert (result.at("1"), result.hazards) == ("W+900", [])


def test_a_diesel_runs_on_under_dead_wire():
    result = unannounced("W", switch(30, "off"), stock=DIESEL)
    assert result.times("power_lost", "1") == []
    assert result.arrived("1") == pytest.approx(UNHINDERED)
    assert result.clean


def test_a_train_goes_on_when_the_power_is_restored():
    result = unannounced("W", switch(30, "off"), switch(100, "on"))
    assert result.times("power_back", "1") == [100]
    # From a stand at W+900, 3,200 m are left.
    assert result.arrived("1") == pytest.approx(100 + 20 + 2800 / 20 + 20)
    assert result.clean


def test_running_from_live_wire_into_an_isolation_is_a_hazard():
    result = unannounced("E", switch(105, "off"))
    assert result.hazards == ["dead_wire"]
    # The segments meet 1,800 m past W+500.
    assert result.times("power_lost", "1") == [pytest.approx(20 + 1800 / 20, abs=0.01)]


def test_switching_off_over_half_a_train_is_a_hazard():
    astride = train("1", "E+50 up")
    assert run(LINE, astride, mode="exam", works=isolation("E"), events=[switch(10, "off")]).hazards == ["dead_wire"]


def test_a_diesel_bridges_nothing():
    assert unannounced("E", switch(105, "off"), stock=DIESEL).clean


def test_running_into_a_segment_that_has_only_tripped_endangers_nobody():
    result = run(LINE, a_to_b(), events=[fault(105, "overhead_line", at="E+1000")], minutes=5)
    assert (len(result.times("power_lost", "1")), result.hazards) == (1, [])


def test_a_planned_isolation_holds_an_electric_train_until_the_bar_is_lifted():
    result = run(LINE, a_to_b(600), works=isolation("E", start=after(0), end=after(1800)))
    assert result.times("power_lost", "1") == []
    assert result.arrived("1") > result.when("unbar_electric")[0] > result.when("switch_on")[0]
    assert result.clean


def test_the_bar_does_not_hold_a_diesel():
    result = run(LINE, a_to_b(600), works=isolation("E", start=after(0), end=after(1800)), stock=DIESEL)
    assert result.arrived("1") == pytest.approx(600 + UNHINDERED)


@pytest.mark.parametrize(("mode", "outcome", "hazards"), [("guard", "refused", []), ("exam", "breach", ["live_wire"])])
def test_the_power_is_not_to_be_restored_to_an_earthed_wire(mode, outcome, hazards):
    works = isolation("E", start=after(0), end=after(1800))
    result = run(LINE, train("1", "W+300 up"), mode=mode, works=works, events=[switch(900, "on")], minutes=16)
    assert (result.outcomes, result.broken) == ([outcome], [["ORS PS.288"]])
    assert sorted(set(result.hazards)) == hazards
