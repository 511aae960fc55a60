"""A plan of works: its places, times and names."""

import datetime
import io
import re

import pytest
from layouts import line
from openpyxl import Workbook
from plans import LINE, LOOP, S_BANE, check, ground, item, kinds, lookout, table
from railway import build

from togvej.formats.errors import BadInput
from togvej.planning.works import check_works, works_data
from togvej.planning.works.findings import Issue
from togvej.planning.works.ground import names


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


@pytest.mark.parametrize(
    ("cell", "issue"),
    [("Bo (tlf. 12345678, radio 4)", Issue.LONG_WATCH), ("Bo, 12345678", Issue.LONG_WATCH), ("nej", Issue.NOT_STATED)],
)
def test_only_a_name_counts_as_a_lookout(cell, issue):
    assert kinds(lookout(times="7:00 9:00", lookout=cell)) == [issue]


def test_a_name_with_a_comma_draws_a_warning():
    assert "two lookouts" in str(check(lookout(lookout="Hansen, Bo")).warnings[0])


@pytest.mark.parametrize(("place", "cells"), [("W+400 W+1.500", {}), ("400 1.500", {"track": "W"})])
def test_a_position_whose_point_may_part_the_thousands_is_refused(place, cells):
    with pytest.raises(BadInput, match=r"'1\.500' could be 1500 or 1\.5"):
        check(item("possession", place, **cells))


@pytest.mark.parametrize(("other", "expected"), [("W+2000,5", "W+400–1500"), ("W+2000.5", "W+1.5–400")])
def test_other_positions_settle_what_a_point_is(other, expected):
    plan = check(item("work", "W+400 W+1.500"), item("work", f"W+1900 {other}"))
    assert names(plan.items[0].ground) == [expected]


@pytest.mark.parametrize(
    ("other", "warned"),
    [("Aage Sørensen", True), ("Sørensen, Åge", True), ("åge sørensen", False), ("Åge Berg", False)],
)
def test_names_that_look_like_one_person_give_a_warning(other, warned):
    plan = check(item("work", "W+0 W+90", responsible="Åge Sørensen"), item("work", "W+900 W+990", responsible=other))
    assert any("another person than 'Åge Sørensen' on line 2" in doubt.cause for doubt in plan.warnings) == warned


def test_items_under_two_headers_are_one_plan_and_only_a_column_that_is_there_can_be_empty():
    first, second = table(item("possession", "W")), table(item("possession", "W", id="B", responsible=""))
    found = check_works(f"{first}\n\n{second}".encode(), "plan.csv", LINE).findings
    assert [(f.kind, *f.items) for f in found] == [(Issue.POSSESSIONS_OVERLAP, "A", "B"), (Issue.NO_RESPONSIBLE, "B")]


def restricted(headings, cells):
    plan = f"Type;Dato;Start;Slut;Hastighed;Spor;{headings}\nLa;2.6.2026;6:00;8:00;40;NOR-U8300;{cells}"
    return check_works(plan.encode(), "plan.csv", S_BANE)


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Fra (km);Til (km)", "11,3;12,1"),
        ("Fra km;Til km", "11.300;km 12,1"),
        ("Km fra;Km til", "11,3;12,1"),
        ("Fra;Til\n;;;;;;km;km", "11,3;12,1"),
        ("Fra;Til", "11,3 km;12,1 km"),
        ("Fra (km);Til (km)", "3000 m;NOR-U8300+3800"),
        ("Fra (m);Til (m)", "3000;3800"),
    ],
)
def test_a_figure_for_a_place_is_in_the_unit_of_its_cell_or_its_heading(headings, cells):
    plan = restricted(headings, cells)
    # The track starts at km 8.3.
    assert (names(plan.items[0].ground), plan.warnings) == (["NOR-U8300+3000–3800"], [])


@pytest.mark.parametrize(
    ("headings", "cells", "doubt"),
    [("Fra;Til", "11,3;12,1", "for kilometres, write km 11,3"), ("Fra (pæl);Til", "100;200", "not a known unit")],
)
def test_metres_that_may_be_meant_otherwise_draw_a_warning(headings, cells, doubt):
    [warning] = restricted(headings, cells).warnings
    assert doubt in warning.cause
