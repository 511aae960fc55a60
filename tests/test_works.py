"""Work on the track, in a run: who may watch, who may come in, and what is told of work that never began."""

import pytest
from railway import UNIT, act, after, call, fault, layout, run, train

from togvej.formats.errors import BadInput

LINE = layout(
    {"T": 6000},
    markers=["K-1 T+300 up", "K-3 T+1500 up", "K-5 T+3000 up"],
    platforms=["A T+100 T+300", "B T+5000 T+5200"],
)


def between(start, end):
    return {"start": after(60 * start), "end": after(60 * end)}


def team(name, at, start, end, **more):
    return {"id": name, "at": at, "sight": 500, **between(start, end), **more}


def possession(**more):
    return {"possessions": [{"id": "S1", "from": "K-3", "to": "K-5", **between(0, 30), **more}]}


def test_one_person_watches_for_one_team_and_then_has_a_quarter_of_an_hour():
    teams = [team("A1", "T+1000", 0, 20, lookouts=["Bo"]), team("A2", "T+4000", 1, 60, lookouts=["bo"])]
    done = run(LINE, works={"teams": teams}, minutes=70)
    assert 900 <= done.when("post_lookout")[1] - done.when("report_work_done")[0] <= 960


def test_teams_that_name_no_lookouts_each_have_their_own():
    done = run(LINE, works={"teams": [team("A1", "T+1000", 0, 20), team("A2", "T+4000", 0, 20)]})
    assert len(done.when("start_work")) == 2


def test_a_team_that_has_been_warned_of_a_train_is_warned_of_fog_too():
    passing = train("101", "T+300 up", call("A", 300), "B")
    done = run(LINE, passing, works={"teams": [team("A1", "T+2000", 0, 40)]}, events=[fault(900, "fog", work="A1")])
    assert done.when("warn_team")[1:] == [pytest.approx(902)]


def test_no_written_order_leads_into_a_possession_past_its_manager():
    events = [act(900, "order_proceed", train="101", to="K-5")]
    done = run(LINE, train("101", "T+1500 up"), works=possession(), events=events)
    assert (done.outcomes, done.broken, done.hazards) == (["refused"], [["ORS Def.96"]], [])


def test_an_electric_train_is_not_permitted_to_shunt_under_dead_wire():
    wired = LINE | {"traction": [{"id": "K", "from": "T+3000", "to": "T+6000"}]}
    works = {"isolations": [{"id": "K1", "segments": ["K"], **between(0, 60)}]}
    events = [
        act(800, "hand_to_shunter", "driver", train="101"),
        act(900, "plan_shunt", "shunter", train="101", until="T+3500"),
    ]
    done = run(wired, train("101", "T+2900 up"), works=works, events=events, minutes=75)
    assert done.when("request_shunt")[0] < done.when("switch_on")[0] < done.when("permit_shunt")[0]


@pytest.mark.parametrize(
    ("job", "clauses"),
    [
        ({"tools": "water_jet"}, ["ORS STW.157"]),
        ({"to_live": 2.85, "tool_length": 1.11}, ["ORS STW.153"]),
        ({"to_live": 2.86, "tool_length": 1.11}, None),
    ],
)
def test_work_that_never_began_is_told_with_its_clause(job, clauses):
    undone = run(LINE, works=possession(job=job)).data["undone"]
    assert undone == ([{"work": "S1", "clauses": clauses}] if clauses else [])


def test_a_work_train_of_over_600_m_must_list_its_vehicles():
    assert run(LINE, stock={"long": UNIT | {"ici": True, "length": 600}}).clean
    with pytest.raises(BadInput, match="list its vehicles"):
        run(LINE, stock={"long": UNIT | {"ici": True, "length": 601}})
