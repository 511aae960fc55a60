import datetime
import io
import json
import random
import re
import subprocess
import sys
from itertools import combinations

import pytest
from layouts import crossing, line, passing_loop
from openpyxl import Workbook
from railway import UNIT, build, call, fault, layout, load, scenario, train, write

from togvej.formats.bundled import DATA, find
from togvej.formats.errors import BadInput
from togvej.formats.layout_file import read_layout
from togvej.planning.works import check_works, run_undisturbed, works_data, works_form
from togvej.planning.works.books import ORS
from togvej.planning.works.findings import Issue
from togvej.planning.works.ground import names
from togvej.planning.works.sentences import SENTENCES
from togvej.rulebooks.ors import work

EXAMPLE = DATA / "tables" / "s-bane-works.csv"
LINE = build(
    line(traction=[{"id": "K1", "from": "W+0", "to": "W+2500"}, {"id": "K2", "from": "W+2500", "to": "W+5000"}])
)
LOOP = build(passing_loop())
S_BANE = read_layout(find("layout", "s-bane"))[0]


def item(kind, place, times="7:00 8:00", **cells):
    """On Thursday 1 June 2023, which is the date of the tests' scenarios."""
    ends = dict(zip(("from", "to"), place.split(), strict=False))
    return {
        "kind": kind,
        **ends,
        "date": "01-06-2023",
        **dict(zip(("start", "end"), times.split(), strict=True)),
        **cells,
    }


def lookout(place="W+1000 W+1100", times="7:00 8:00", **cells):
    return item("lookout", place, times, **{"lookout": "Mette", "team": 4, "clearing_time": 5, "sight": 1100, **cells})


def table(*rows):
    """Rows are named A, B, C and so on."""
    rows = [{"id": chr(ord("A") + at), **row} for at, row in enumerate(rows)]
    keys = list(dict.fromkeys(key for row in rows for key in row))
    return "\n".join(";".join(map(str, cells)) for cells in [keys, *([row.get(k, "") for k in keys] for row in rows)])


def check(*rows, on=LINE):
    return check_works(table(*rows).encode(), "plan.csv", on)


def found(*rows, on=LINE):
    return [(finding.kind, *finding.items) for finding in check(*rows, on=on).findings]


def kinds(*rows, on=LINE):
    return [kind for kind, *_ in found(*rows, on=on)]


def noted(*rows, on=LINE):
    return [note.kind for note in check(*rows, on=on).notes]


def ground(place, on, **cells):
    return sorted(names(check(item("work", place, **cells), on=on).items[0].ground))


def with_trains(*rows, trains=None, days="alike", **more):
    """Train 1 leaves W+300 at 7:00, is at 20 m/s from W+500 and 7:00:20, and stops at W+2300 at 7:02:00."""
    plan = scenario(*(trains or [train("1", "W+300 up", "A", "B", leaves=True)]), **more)
    traffic = run_undisturbed(load(line(), plan))
    return check(*rows, on=traffic.layout).against(traffic, days)


def togvej(*arguments):
    command = [sys.executable, "-m", "togvej", "check", "works", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert "Traceback" not in done.stderr
    return done


# Places and times


@pytest.mark.parametrize(
    ("place", "cells", "expected"),
    [
        ("W+2900 M+100", {}, ["M+0–100", "W+2900–3000"]),
        ("M+100 W+2900", {}, ["M+0–100", "W+2900–3000"]),
        ("L", {}, ["L"]),
        ("", {"track": "M, L"}, ["L", "M"]),
        ("100 250,5", {"track": "E"}, ["E+100–250.5"]),
        ("l2 l1", {}, ["L+25–375"]),
        ("E1 E.end", {}, ["E+2000–3000"]),
        ("W1 E2", {}, ["E+0–100", "M", "W+2900–3000"]),
        ("W1 E2", {"track": "L"}, ["E+0–100", "L", "W+2900–3000"]),
        ("A", {}, ["W+100–300"]),
        ("A B", {}, ["E+0–2700", "L", "M", "W+300–3000"]),
        ("A W1", {}, ["W+300–2900"]),
    ],
)
def test_a_place_is_positions_tracks_markers_or_stations(place, cells, expected):
    assert ground(place, LOOP, **cells) == expected


def test_between_stations_a_direction_picks_one_of_two_tracks():
    # Vesterport and Nørreport are at km 0.5 and 1.5 with platforms of 180 m, and the tracks start at km 0.19.
    assert ground("Vesterport Nørreport", S_BANE) == ["BOU-D190+400–1220", "BOU-U190+400–1220"]
    assert ground("Nørreport Vesterport", S_BANE, track="ned") == ["BOU-D190+400–1220"]


def test_kilometres_are_read_along_a_line():
    row = item("work", "", line="nordbanen", track="op") | {"from": "km 11,300", "to": "km 12.1"}
    assert names(check(row, on=S_BANE).items[0].ground) == ["NOR-U8300+3000–3800"]


@pytest.mark.parametrize(
    "cells",
    [
        {"start": "23.30", "end": "4:30"},
        {"start": "23:30", "end": "28:30"},
        {"start": "23:30", "end": "4:30", "end_date": "2/6/2023"},
        {"date": "", "start": "1.6.2023 23:30", "end": "04:30"},
        {"date": "", "start": "1. juni 2023 kl. 23.30", "end": "2023-06-02 04:30"},
    ],
)
def test_a_night_runs_over_midnight_however_it_is_written(cells):
    [night] = works_data(check(item("possession", "W") | cells))["items"]
    assert (night["start"], night["end"]) == ("2023-06-01T23:30:00", "2023-06-02T04:30:00")


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (item("posession", "W"), "did you mean possession"),
        (item("work", "W+100 W+5001"), "track W is 5000 m long"),
        (item("work", "A1 B11"), "did you mean B1"),
        (item("work", ""), "the place is missing"),
        (item("work", "W", "7:00 7:00"), "must be after the start"),
        (item("work", "W", end_date="31-05-2023"), "must be after the start"),
        (item("work", "W", end_date="01-06-2032"), "check the year"),
        (item("work", "W", date=""), "give the day"),
        (item("work", "W", team="2,5"), "whole number"),
        (item("work", "W", distance_to_track=-1), "out of range"),
        (item("work", "W", id="A"), "already the id of line 2"),
        (item("possession", "A1"), "needs two ends"),
        (item("restriction", "W"), "speed: a value is missing"),
        (item("isolation", "", segments="K3"), "no traction segment K3"),
    ],
)
def test_a_bad_row_is_told_with_its_line_and_cause(row, cause):
    with pytest.raises(BadInput, match=f"plan.csv:3: .*{re.escape(cause)}"):
        check(item("possession", "W"), row)


def test_track_under_a_book_without_work_rules_is_refused_rather_than_judged_by_another():
    with pytest.raises(BadInput, match="the place is under tf"):
        check(item("work", "W"), on=build(line(defaults={"rulebook": "tf"})))


def test_a_cell_that_its_kind_of_row_does_not_use_draws_a_warning():
    assert "no use for speed" in check(item("possession", "W", speed=40)).warnings[0].cause


def test_a_danish_workbook_reads_as_the_same_plan():
    book, file = Workbook(), io.BytesIO()
    book.active.append(["Uge 22"])
    book.active.append(["NR", "Type", "Fra", "Til", "Dato", "Start", "Slut", "Afstand til spor (m)"])
    book.active.append(["A", "Arbejde", "A1", "B1", datetime.date(2023, 6, 1), datetime.time(7), datetime.time(8), 1.5])
    book.save(file)
    clean = check(item("work", "A1 B1", distance_to_track=1.5))
    assert [f.facts for f in check_works(file.getvalue(), "p.xlsx", LINE).findings] == [clean.findings[0].facts]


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


def test_the_rules_that_the_simulation_asks_for_turn_at_the_books_figures():
    assert work.clears_in_time(5) and not work.clears_in_time(6) and work.clears_in_time(6, assessed=True)
    assert work.team_is_small_enough(4) and not work.team_is_small_enough(5)
    assert work.needs_horn(3) and not work.needs_horn(2)
    assert work.watch_is_too_long(0, 3601) and not work.watch_is_too_long(0, 3600)
    assert work.rest_is_too_short(0, 899) and not work.rest_is_too_short(0, 900)


# Trains


@pytest.mark.parametrize(
    ("times", "stopped"),
    [("6:00 7:00:44", False), ("6:00 7:00:46", True), ("7:00:59 8:00", True), ("7:01:01 8:00", False)],
)
def test_a_possession_stops_a_train_from_when_its_front_comes_until_its_tail_has_left(times, stopped):
    # The front is at W+1000 after 20 + 500 / 20 = 45 s, and the tail is past W+1200 after 20 + 800 / 20 = 60 s.
    result = with_trains(item("possession", "W+1000 W+1200", times))
    assert [finding.kind for finding in result.findings] == [Issue.STOPS_TRAINS] * stopped


def test_a_train_that_only_stands_in_a_possession_is_in_its_way():
    result = with_trains(item("possession", "W+3000 W+3500", "7:30 7:40"), trains=[train("9", "W+3050 up")])
    assert [met.number for met in result.trains["A"]] == ["9"]


def test_a_train_is_followed_after_it_reverses():
    # From B its front is W+2200, and it leaves at 7:10:00. It is at W+1000 after 20 + 1000 / 20 = 70 s.
    back = train("1", "W+300 up", "A", call("B", 600), "A")
    [met] = with_trains(item("possession", "W+900 W+1000", "7:05 8:00"), trains=[back]).trains["A"]
    assert met.time == datetime.datetime(2023, 6, 1, 7, 11, 10)


def test_a_restriction_costs_the_slow_run_and_the_braking_and_accelerating():
    # 200 m and the train's 100 m take 30 s at 10 m/s, not 15 s. Each change of 10 m/s costs 10² / (2 · 20) = 2.5 s.
    result = with_trains(item("restriction", "W+1000 W+1200", speed=36))
    assert result.ok and result.trains["A"][0].loss == 20


def test_an_isolation_stops_electric_trains_only():
    trains = [train("1", "W+300 up", "A", "B"), train("2", "W+4300 up", stock="diesel")]
    result = with_trains(item("isolation", "W"), trains=trains, stock={"diesel": UNIT | {"electric": False}})
    assert [met.number for met in result.trains["A"]] == ["1"]
    assert result.findings[0].kind is Issue.STOPS_ELECTRIC_TRAINS


def test_the_scenarios_faults_are_left_out_of_the_run():
    result = with_trains(item("possession", "W+1000 W+1200"), events=[fault(1, "onboard", train="1")])
    assert result.trains["A"][0].time == datetime.datetime(2023, 6, 1, 7, 0, 45)


@pytest.mark.parametrize(("days", "runs", "unknown"), [("alike", 5, 2), ("all", 7, 0), ("date", 1, 6)])
def test_the_timetable_holds_on_the_days_asked_for_and_other_days_are_told(days, runs, unknown):
    result = with_trains(item("possession", "A1 B1", "0:00 24:00", end_date="07-06-2023"), days=days)
    assert result.findings[0].facts["trains"] == runs
    assert sum(note.facts["days"] for note in result.notes) == unknown


def test_fridays_trains_after_midnight_meet_saturdays_work():
    late = train("1", "W+300 up", {"station": "A", "depart": "24:30"}, "B")
    result = with_trains(
        item("possession", "W+1000 W+1200", "0:00 4:00", date="03-06-2023"), trains=[late], end="25:00"
    )
    assert result.trains["A"][0].time == datetime.datetime(2023, 6, 3, 0, 30, 45)


# Words, the form and the command


def test_every_finding_has_clauses_and_the_same_facts_in_both_languages():
    assert set(ORS.clauses) == set(SENTENCES) == set(Issue)
    for english, danish in SENTENCES.values():
        assert set(re.findall("{.*?}", english)) == set(re.findall("{.*?}", danish))


def test_the_form_draws_items_and_trains_and_a_planners_text_stays_text():
    evil = "<img src=x onerror=alert(1)>"
    page = works_form(with_trains(item("possession", "A1 B1", id=evil, description=evil, responsible=evil)))
    assert "<img" not in page and "&lt;img" in page
    assert re.search(r'<path class="trains" d="M', page) and "Possession, A1 – B1, 01-06-2023 07:00–08:00" in page


def test_a_finding_names_its_place_in_kilometres_where_the_layout_has_them():
    """NOR-U8300 begins at km 8.3."""
    place = {"from": "NOR-U8300+3000", "to": "NOR-U8300+3800"}
    row = "kind;from;to;start;end\n" + "possession;{from};{to};02-06-2026 1:00;2:00\n".format_map(place) * 2
    overlap = check_works(row.encode(), "plan.csv", S_BANE).findings[0]
    assert overlap.facts["place"] == "km 11.300–12.100 (NOR-U8300)"


def test_the_example_has_the_six_faults_that_the_manual_names(tmp_path):
    done = togvej(EXAMPLE, "--layout", "s-bane", "--json", "--form", tmp_path / "plan.html", "--language", "da")
    findings = json.loads(done.stdout)["findings"]
    assert done.returncode == 1 and all(finding["clauses"] for finding in findings)
    assert [(finding["kind"], *finding["items"]) for finding in findings] == [
        ("possessions_overlap", "S1", "S2"),
        ("not_isolated", "A1"),
        ("two_places", "V1", "V2"),
        ("team_too_large", "V2"),
        ("short_sight", "V2"),
        ("long_watch", "V2"),
    ]
    assert "Arbejdsplan" in (tmp_path / "plan.html").read_text(encoding="utf-8")


def test_the_command_exits_0_for_a_sound_plan_and_2_for_bad_input(tmp_path):
    path, plan = write(tmp_path, line(), scenario(train("1", "W+300 up", "A", "B"))), tmp_path / "plan.csv"
    plan.write_text(table(item("possession", "W+3000 C1")), encoding="utf-16")
    sound = togvej(plan, "--layout", tmp_path / "layout.yaml", "--scenario", path)
    assert sound.returncode == 0 and "Monday to Friday" in sound.stdout
    for arguments, cause in [
        ((), "give --layout or --scenario"),
        (("--layout", "s-bane"), "plan.csv:2: "),
        (("--layout", "s-bane", "--scenario", path), "runs on another layout"),
    ]:
        done = togvej(plan, *arguments)
        assert done.returncode == 2 and cause in done.stderr


@pytest.mark.parametrize(
    ("cell", "issue"),
    [("Bo (tlf. 12345678, radio 4)", Issue.LONG_WATCH), ("Bo, 12345678", Issue.LONG_WATCH), ("nej", Issue.NOT_STATED)],
)
def test_only_a_name_counts_as_a_lookout(cell, issue):
    assert kinds(lookout(times="7:00 9:00", lookout=cell)) == [issue]


def test_a_name_with_a_comma_draws_a_warning():
    assert "two lookouts" in str(check(lookout(lookout="Hansen, Bo")).warnings[0])


def test_a_sole_lookout_cannot_watch_for_the_next_team_too():
    assert found(lookout(), lookout("W+1100 W+1200")) == [(Issue.TWO_PLACES, "A", "B")]


def test_a_water_jet_needs_the_next_track_isolated_too():
    double = build(layout({name: {"length": 1000, "km": 0, "line": "L"} for name in "UN"}))
    hose = item("possession", "U+0 U+1000", equipment="water jet", distance_to_live_parts=2, distance_to_next_track=6)
    own, beside = (item("isolation", f"{name}+0 {name}+1000") for name in "UN")
    assert kinds(hose, own, on=double) == [Issue.NEXT_TRACK_LIVE]
    assert kinds(hose, own, beside, on=double) == []


def test_a_lookout_must_see_far_enough_for_a_near_track_too():
    double = build(layout({"U": {"length": 3000, "km": 0, "speed": 120}, "Y": {"length": 3000, "km": 0, "speed": 25}}))
    team = lookout("Y+1000 Y+1100", sight=110)
    assert kinds(team | {"distance_to_next_track": 3}, on=double) == []
    (finding,) = check(team | {"distance_to_next_track": 0.5}, on=double).findings
    assert (finding.kind, finding.facts["limit"]) == (Issue.SHORT_SIGHT, 500)
