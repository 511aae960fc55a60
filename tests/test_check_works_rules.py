"""A plan of works against the book."""

import datetime
import random
from itertools import combinations

import pytest
from layouts import crossing, line
from plans import S_BANE, check, found, item, kinds, lookout, noted
from railway import build, layout

from togvej.planning.works.findings import Issue
from togvej.rulebooks.ors.work import WORK

# Overlaps and people


def test_possessions_may_not_share_track_and_time():
    [overlap] = check(
        item("possession", "A1 B1", "23:00 2:00"), item("possession", "W+2000 C1", "25:00 27:00")
    ).findings
    assert overlap.clauses == ("ORS Def.96",)
    assert overlap.facts == {
        "place": "W+2000–2400",
        "start": datetime.datetime(2023, 6, 2, 1),
        "end": datetime.datetime(2023, 6, 2, 2),
    }


def test_possessions_that_only_meet_do_not_overlap():
    assert not found(item("possession", "A1 B1"), item("possession", "B1 C1"), item("possession", "W", "8:00 9:00"))


def test_possessions_on_the_two_roads_of_a_diamond_overlap():
    rows = item("possession", "A1 A3"), item("possession", "B1 B3")
    assert kinds(*rows, on=build(crossing())) == [Issue.POSSESSIONS_OVERLAP]


def test_the_index_finds_the_same_overlaps_as_trying_every_pair():
    chance = random.Random(0)
    boxes = [
        (at, at + chance.randint(5, 200), minute, minute + chance.choice((5, 60, 900)))
        for at, minute in ((chance.randrange(4800), chance.randrange(3000)) for _ in range(150))
    ]
    rows = [
        item("possession", f"W+{a} W+{b}", f"{s // 60}:{s % 60:02} {e // 60}:{e % 60:02}", id=f"P{at}")
        for at, (a, b, s, e) in enumerate(boxes)
    ]
    pairs = combinations(enumerate(boxes), 2)
    expected = {
        (f"P{i}", f"P{j}") for (i, p), (j, q) in pairs if all(p[k] < q[k + 1] and q[k] < p[k + 1] for k in (0, 2))
    }
    assert expected and {tuple(ids) for _, *ids in found(*rows)} == expected


def test_overlapping_restrictions_and_isolations_are_notes_as_the_book_allows_them():
    assert noted(item("restriction", "W", speed=70), item("restriction", "A1 B1", speed=70)) == [
        Issue.RESTRICTIONS_OVERLAP
    ]
    # The places are apart, but both lie under segment K1.
    assert noted(item("isolation", "W+100 W+200"), item("isolation", "W+900 W+950")) == [Issue.ISOLATIONS_OVERLAP]


def test_one_person_cannot_be_in_two_places():
    rows = (
        item("possession", "A1 B1", responsible="Anne Berg"),
        lookout("W+4000 W+4100", lookout="anne  berg", responsible="Bo"),
    )
    assert found(*rows) == [(Issue.TWO_PLACES, "A", "B")]


def test_a_possession_its_worksite_and_the_track_beside_it_are_one_place():
    rows = [
        item("possession", "GJ-1 JÆT-1"),
        item("possession", "GJ-2 JÆT-2"),
        item("work", "NOR-U8300+3000 NOR-U8300+3100"),
    ]
    assert not found(*(row | {"responsible": "Anne"} for row in rows), on=S_BANE)


def test_an_empty_cell_for_the_responsible_or_the_safety_plan_is_a_finding():
    assert kinds(item("possession", "W", responsible="", safety_plan="nej")) == [
        Issue.NO_RESPONSIBLE,
        Issue.NO_SAFETY_PLAN,
    ]


def test_notes_tell_of_boards_under_70_of_a_crawl_in_a_possession_and_of_limits_without_markers():
    assert noted(item("restriction", "W", speed=69)) == [Issue.NEEDS_BOARDS]
    assert Issue.SLOW_IN_POSSESSION in noted(item("possession", "W"), item("restriction", "W", speed=24))
    assert Issue.SLOW_IN_POSSESSION not in noted(item("possession", "W"), item("restriction", "W", speed=25))
    assert noted(item("possession", "A1 W+900")) == [Issue.LIMIT_OFF_MARKER]
    assert not noted(item("possession", "W.start B1"))


def test_a_sole_lookout_cannot_watch_for_the_next_team_too():
    assert found(lookout(), lookout("W+1100 W+1200")) == [(Issue.TWO_PLACES, "A", "B")]


# Protection


def test_work_in_the_track_needs_a_possession_for_all_of_its_time():
    [gap] = check(item("work", "W+1000 W+1100"), item("possession", "A1 B1", "7:00 7:40")).findings
    assert (gap.kind, gap.facts["start"].minute, gap.clauses) == (Issue.UNPROTECTED, 40, ("ORS STW.50", "ORS STW.97"))


def test_possessions_protect_together_in_place_and_time():
    parts = [("A1 B1", "7:00 7:30"), ("B1 C1", "7:00 7:30"), ("A1 C1", "7:30 8:00")]
    assert not found(item("work", "W+2000 W+3000"), *(item("possession", *part) for part in parts))


@pytest.mark.parametrize(("end", "expected"), [(2385, []), (2386, [Issue.NEAR_THE_LIMIT])])
def test_a_worksite_keeps_15_m_inside_the_possession(end, expected):
    assert kinds(item("work", f"W+1000 W+{end}"), item("possession", "A1 B1")) == expected


def test_work_on_track_that_no_route_covers_is_checked_like_any_other():
    yard = build(layout({"W": 1000, "Y": 300}, markers=["A1 W+400 up"]))
    rows = item("work", "Y", "9:00 10:00"), item("possession", "Y"), item("possession", "Y"), lookout("Y", sight=100)
    assert kinds(*rows, on=yard) == [Issue.UNPROTECTED, Issue.POSSESSIONS_OVERLAP, Issue.SHORT_SIGHT]


@pytest.mark.parametrize(
    ("speed", "distance", "cells", "clause"),
    [
        (120, 1.74, {"barrier": "fence"}, "ORS STW.91"),
        (120, 1.75, {"barrier": "fence"}, None),
        (121, 2.24, {"barrier": "fence"}, "ORS STW.91"),
        (120, 2.74, {}, "ORS STW.94"),
        (120, 2.74, {"permits": "no fence"}, None),
        (120, 2.75, {}, None),
        (120, 1.6, {"barrier": "screen"}, None),
        (120, 1.59, {"barrier": "screen"}, "ORS STW.86"),
        (120, 1.7, {"barrier": "screen", "shunting": "yes"}, "ORS STW.86"),
        (120, 1.99, {"equipment": "small machine", "slew_limiter": "ja", "barrier": "fence"}, "ORS STW.101"),
        (120, 2, {"equipment": "small machine", "slew_limiter": "ja", "barrier": "fence"}, None),
        (120, 3, {"equipment": "small machine"}, "ORS STW.222"),
    ],
)
def test_work_beside_the_track_keeps_the_books_distances(speed, distance, cells, clause):
    row = item("work", "W+1000 W+1100", distance_to_track=distance, reach=3, **cells)
    findings = check(row, on=build(line(speed=speed))).findings
    assert [finding.clauses[0] for finding in findings] == ([clause] if clause else [])


@pytest.mark.parametrize(("distance", "expected"), [(1.6, []), (1.59, [Issue.MACHINE_NEAR_TRACK])])
def test_a_machine_on_the_rails_keeps_1_6_m_from_the_next_track(distance, expected):
    machine = {"equipment": "small machine", "reach": 3, "on_rails": "ja", "slew_limiter": "ja", "barrier": "hegn"}
    assert kinds(item("possession", "W", distance_to_next_track=distance, **machine)) == expected


def test_a_machine_on_the_rails_needs_a_possession_whatever_distance_it_states():
    row = item("work", "W", equipment="small machine", reach=3, on_rails="yes", distance_to_track=5)
    assert kinds(row) == [Issue.MACHINE_UNPROTECTED]


def test_a_shunting_area_counts_as_shunted_on_without_being_told():
    yard = build(layout({"Y": {"length": 1000, "shunting_area": "Yard"}}))
    assert kinds(item("work", "Y+100 Y+200", distance_to_track=1.7, barrier="screen"), on=yard) == [
        Issue.SCREEN_NEAR_TRACK
    ]


# The overhead line


@pytest.mark.parametrize(
    ("cells", "metres", "clause"),
    [
        ({}, 1.75, "ORS STW.153"),
        ({"tool_length": 2}, 1.75 + 2, "ORS STW.153"),
        ({"equipment": "stige"}, 1.75, "ORS STW.155"),
        ({"equipment": "stige, højtryksspuler"}, 10, "ORS STW.157"),
        ({"equipment": "crane"}, 5, "ORS STW.159"),
        ({"equipment": "crane", "permits": "live parts"}, 1.75, "ORS STW.153"),
        ({"equipment": "small machine", "reach": 3.1}, 5, "ORS STW.159"),
        ({"equipment": "small machine", "reach": 3}, 1.75, "ORS STW.153"),
    ],
)
def test_nearer_to_live_parts_than_the_book_allows_needs_an_isolation(cells, metres, clause):
    at, inside = (item("possession", "A1 B1", distance_to_live_parts=d, **cells) for d in (metres, metres - 0.01))
    assert not found(at) and not found(inside, item("isolation", "", segments="K1"))
    assert [finding.clauses for finding in check(inside).findings] == [(clause, "ORS STW.225")]


def test_an_isolation_covers_whole_segments_and_no_more():
    [gap] = check(item("possession", "A1 C1", wire_work="yes"), item("isolation", "W+10 W+20")).findings
    assert (gap.kind, gap.facts["place"]) == (Issue.NOT_ISOLATED, "W+2500–4400")


def test_a_large_machine_of_unknown_distance_passes_only_where_there_is_no_live_wire():
    crane = item("possession", "W", equipment="crane")
    assert kinds(crane) == [Issue.LIVE_DISTANCE_UNKNOWN]
    assert not found(crane, item("isolation", "W"))
    assert not found(crane, on=build(line(track={"length": 5000, "wired": False})))


def test_only_wire_work_comes_within_30_cm_of_a_dead_wire():
    near, off = item("possession", "W", distance_to_live_parts="29 cm"), item("isolation", "W")
    assert kinds(near, off) == [Issue.NEAR_DEAD_WIRE] and not found(near | {"wire_work": "ja"}, off)


def test_one_isolation_serves_one_worksite_at_a_time():
    sites = (item("possession", place, wire_work="ja") for place in ("W+0 W+100", "A1 B1"))
    assert found(item("isolation", "W"), *sites) == [(Issue.ISOLATION_SHARED, "A", "B", "C")]


def test_a_water_jet_needs_the_next_track_isolated_too():
    double = build(layout({name: {"length": 1000, "km": 0, "line": "L"} for name in "UN"}))
    hose = item("possession", "U+0 U+1000", equipment="water jet", distance_to_live_parts=2, distance_to_next_track=6)
    own, beside = (item("isolation", f"{name}+0 {name}+1000") for name in "UN")
    assert kinds(hose, own, on=double) == [Issue.NEXT_TRACK_LIVE]
    assert kinds(hose, own, beside, on=double) == []


# Lookouts


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({}, None),
        ({"team": 5}, Issue.TEAM_TOO_LARGE),
        ({"team": 5, "permits": "hold"}, None),
        ({"clearing_time": 5.1}, Issue.SLOW_CLEARING),
        ({"clearing_time": 8, "permits": "rømningstid"}, None),
        ({"team": 2, "warning": "voice"}, None),
        ({"team": 3, "warning": "voice"}, Issue.NO_HORN),
        ({"equipment": "heavy tools"}, Issue.NOT_HAND_TOOLS),
        ({"refuge": 1.7}, Issue.REFUGE_TOO_NEAR),
        ({"across_track": "ja"}, Issue.REFUGE_ACROSS_TRACK),
        ({"across_track": "ja", "permits": "across track"}, None),
        ({"responsible": "Mette"}, Issue.LOOKOUT_HAS_OTHER_WORK),
        ({"sight": ""}, Issue.NOT_STATED),
        ({"lookout": ""}, Issue.NOT_STATED),
    ],
)
def test_a_lookout_is_enough_only_on_the_books_conditions(cells, expected):
    assert kinds(lookout(**cells)) == ([expected] if expected else [])


@pytest.mark.parametrize(("speed", "metres"), [(40, 170), (80, 340), (120, 500)])
def test_the_lookout_must_see_the_tables_distance_for_the_line_speed(speed, metres):
    track = build(line(speed=speed))
    assert not found(lookout(sight=metres), on=track)
    [short] = check(lookout(sight=metres - 1), on=track).findings
    assert short.facts["limit"] == metres and "ORS STW.58" in short.clauses


def test_a_longer_clearing_time_needs_a_longer_sight():
    # 120 km/h for 10 + 8 s is 600 m.
    row = lookout(clearing_time=8, permits="clearing time", sight=599)
    assert check(row, on=build(line(speed=120))).findings[0].facts["limit"] == 600


def test_no_lookout_will_do_above_the_tables_last_row():
    assert kinds(lookout(), on=build(line(speed=260))) == [Issue.TOO_FAST_TO_WATCH]


@pytest.mark.parametrize(
    ("place", "times", "enough"),
    [("W+830 W+1270", "7:00 8:00", True), ("W+831 W+1270", "7:00 8:00", False), ("W+830 W+1270", "7:00 7:59", False)],
)
def test_a_restriction_shortens_the_sight_only_if_it_covers_the_approaches_all_the_time(place, times, enough):
    # 40 km/h needs 170 m on each side of W+1000 to W+1100.
    result = check(lookout(sight=170), item("restriction", place, times, speed=40))
    assert result.ok == enough == (Issue.RELIES_ON_RESTRICTION in [note.kind for note in result.notes])


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([lookout(times="7:00 8:01")], [Issue.LONG_WATCH]),
        ([lookout(times="7:00 7:40"), lookout(times="7:40 8:10")], [Issue.LONG_WATCH]),
        ([lookout(), lookout(times="8:14 9:00")], [Issue.SHORT_REST]),
        ([lookout(), lookout(times="8:15 9:15")], []),
        ([lookout(times="7:00 15:00", lookout="Mette og Ali")], []),
        ([lookout(times="7:00 15:00", lookout="Mette, Ali", watch=10)], [Issue.SHORT_REST] * 2),
        ([lookout(times="7:00 15:00", watch=60) | {"break": 15}], []),
        ([lookout(times="7:00 15:00", watch=60)], [Issue.LONG_WATCH]),
    ],
)
def test_a_watch_lasts_an_hour_at_most_and_a_break_15_minutes_at_least(rows, expected):
    assert kinds(*rows) == expected


def test_the_figures_that_the_simulation_shares_are_the_books():
    bounds = (WORK.clearing_time, WORK.team_size, WORK.warned_by_voice, WORK.watch, WORK.rest)
    assert [bound.value for bound in bounds] == [5, 4, 2, 3600, 900]


def test_a_lookout_must_see_far_enough_for_a_near_track_too():
    double = build(layout({"U": {"length": 3000, "km": 0, "speed": 120}, "Y": {"length": 3000, "km": 0, "speed": 25}}))
    team = lookout("Y+1000 Y+1100", sight=110)
    assert kinds(team | {"distance_to_next_track": 3}, on=double) == []
    (finding,) = check(team | {"distance_to_next_track": 0.5}, on=double).findings
    assert (finding.kind, finding.facts["limit"]) == (Issue.SHORT_SIGHT, 500)
