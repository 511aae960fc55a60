"""A plan of works under TSF: its check, and the daily bulletin that is made from it."""

import datetime
import json

import pytest
from layouts import line
from plans import S_BANE, check, ground, item, kinds, lookout, noted, table
from railway import build
from test_cli import togvej

from togvej.formats.bundled import DATA, find
from togvej.formats.errors import BadInput
from togvej.formats.layout_file import read_layout
from togvej.planning.bulletin import bulletin_for
from togvej.planning.works.findings import Issue
from togvej.planning.works.ground import names

TRAM_LINE = read_layout(find("layout", "tram-line"))[0]
HEATH, STREET = "HED-E2640+500 HED-E2640+700", "GAD-U5000+500 GAD-U5000+600"
THURSDAY = datetime.date(2023, 6, 1)


def restriction(place=HEATH, times="7:00 8:00", speed=40, **cells):
    return item("restriction", place, times, speed=speed, **cells)


def bulletin(*rows, day=THURSDAY):
    return bulletin_for(check(*rows, on=TRAM_LINE), day)


@pytest.mark.parametrize(("sight", "expected"), [(420, []), (419, [Issue.SHORT_SIGHT])])
def test_a_lookout_at_100_must_see_420_m(sight, expected):
    assert kinds(lookout(HEATH, sight=sight), on=TRAM_LINE) == expected


@pytest.mark.parametrize(("metres", "expected"), [(1.75, []), (1.7, [Issue.PEOPLE_NEAR_TRACK])])
def test_people_keep_175_cm_from_the_rail_and_need_no_fence(metres, expected):
    assert kinds(item("work", HEATH, distance_to_track=metres), on=TRAM_LINE) == expected


def test_work_may_reach_the_limit_of_its_possession_which_need_not_be_a_signal():
    rows = item("possession", HEATH), item("work", HEATH)
    done = check(*rows, on=TRAM_LINE)
    assert (done.findings, done.notes) == ([], [])


def test_findings_cite_tsf():
    (finding,) = check(item("possession", HEATH), item("possession", HEATH), on=TRAM_LINE).findings
    assert finding.clauses == ("TSF 23.1",)


@pytest.mark.parametrize(
    ("row", "note"),
    [
        (restriction(speed=30), Issue.NEEDS_ATP_CHECK),
        (restriction(speed=25), Issue.BELOW_ATP),
        (restriction(STREET, speed=25), Issue.NEEDS_SIGNS),
    ],
)
def test_atp_takes_no_restriction_below_30_and_none_in_the_street(row, note):
    assert [found.kind for found in check(row, on=TRAM_LINE).notes] == [note]


@pytest.mark.parametrize(
    ("times", "days"),
    [("1:00 3:00", [-1]), ("2:59 3:01", [-1, 0]), ("3:00 23:00", [0]), ("23:00 3:00", [0]), ("23:00 3:01", [0, 1])],
)
def test_a_bulletin_holds_from_three_to_a_minute_before_three(times, days):
    listed = [n for n in (-1, 0, 1) if bulletin(restriction(times=times), day=THURSDAY + datetime.timedelta(n)).listed]
    assert listed == days


def test_it_goes_out_at_five_the_day_before_and_numbers_each_line_by_its_kilometres():
    data = bulletin(
        restriction(), restriction(STREET, speed=15), restriction("HED-E140+10 HED-E140+60"), lookout(HEATH)
    ).data()
    assert (data["goes_out"], data["valid_to"]) == ("2023-05-31T17:00:00", "2023-06-02T02:59:00")
    assert [(e["line"], e["number"], e["id"], e["from_km"], e["to_km"], e["track"]) for e in data["entries"]] == [
        ("Bygaden", 1, "B", 5.5, 5.6, "up"),
        ("Hedebanen", 1, "C", 0.15, 0.2, "both"),
        ("Hedebanen", 2, "A", 3.14, 3.34, "both"),
    ]
    assert data["entries"][0]["place"] == "Porten – Torvet"


def test_a_correction_has_only_what_differs_and_keeps_the_numbers():
    first, second, third = (restriction(f"HED-E2640+{at} HED-E2640+{at + 50}", id=f"H{at}") for at in (100, 200, 300))
    earlier = restriction("HED-E140+10 HED-E140+60", id="new")
    correction = bulletin(first, second, third).corrected_by(bulletin(earlier, first, third | {"speed": 20}))
    assert [(one.number, one.entry.id, one.change) for one in correction.listed] == [
        (2, "H200", "withdrawn"),
        (3, "H300", "changed"),
        (4, "new", "new"),
    ]


def test_a_planners_text_stays_text_in_the_form():
    page = bulletin(restriction(description="<img src=x>")).form("da")
    assert "&lt;img src=x&gt;" in page and "<img" not in page


def test_the_s_bane_has_no_bulletin():
    with pytest.raises(BadInput, match="no daily bulletin"):
        bulletin_for(check(item("possession", "GJ-1 JÆT-1"), on=S_BANE), THURSDAY)


def test_the_command_gives_a_correction_and_refuses_a_bad_date(tmp_path):
    for name, speed in (("old.csv", 40), ("new.csv", 30)):
        (tmp_path / name).write_text(table(restriction(speed=speed)))
    asked = ("bulletin", str(tmp_path / "new.csv"), "--layout", "tram-line", "--issued", str(tmp_path / "old.csv"))
    (entry,) = json.loads(togvej(*asked, "--date", "01-06-2023", "--json").stdout)["entries"]
    assert (entry["speed"], entry["change"]) == (30, "changed")
    assert togvej(*asked, "--date", "31-02-2023").returncode == 2


def test_the_example_has_its_two_faults():
    done = togvej("check", "works", str(DATA / "tables" / "letbane-works.csv"), "--layout", "letbane", "--json")
    assert [found["kind"] for found in json.loads(done.stdout)["findings"]] == ["not_isolated", "short_sight"]


FURTHER = "HED-E2640+1500 HED-E2640+1600"


@pytest.mark.parametrize(
    "other", [lookout(FURTHER), item("possession", FURTHER), item("work", FURTHER, distance_to_track=3)]
)
@pytest.mark.parametrize(
    ("plans", "coordinated"),
    [
        ((), False),
        (("P1", "P2"), False),
        (("ja", "ja"), False),
        (("P1, rev. 2", "P2, rev. 2"), False),
        (("P1", "p-1"), True),
        (("P1, K7", "P2 og K7"), True),
    ],
)
def test_other_work_on_a_closed_stretch_needs_a_common_safety_plan(other, plans, coordinated):
    rows = [item("possession", HEATH), other, lookout(STREET, lookout="Ali")]
    if plans:
        rows = [row | {"safety_plan": plan} for row, plan in zip(rows, (*plans, "P3"), strict=True)]
    done = check(*rows, on=TRAM_LINE)
    told = [(found.kind, found.items, found.clauses) for found in (*done.findings, *done.notes)]
    assert told == [(Issue.SAME_BLOCK if coordinated else Issue.UNCOORDINATED, ("A", "B"), ("TSF 23.1",))]
    assert done.ok is coordinated


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        (item("work", HEATH, safety_plan="P1"), []),
        (item("work", HEATH, safety_plan="P2"), [Issue.UNCOORDINATED]),
        (item("work", FURTHER, safety_plan="P2", distance_to_track=4), []),
        (item("possession", FURTHER, "8:00 9:00", safety_plan="P2"), []),
        (item("possession", "HED-E140+500 HED-E140+700", safety_plan="P2"), []),
    ],
)
def test_work_under_its_plan_far_off_later_or_beyond_a_station_is_no_other_work(other, expected):
    assert kinds(item("possession", HEATH, safety_plan="P1"), other, on=TRAM_LINE) == expected


def test_a_stretch_runs_on_past_block_signals():
    blocks = build(line(defaults={"rulebook": "tsf", "signalling": "lineside"}))
    assert kinds(item("possession", "W+500 W+600"), item("possession", "W+4500 W+4600"), on=blocks) == [
        Issue.UNCOORDINATED
    ]


def test_a_restriction_above_100_is_a_finding():
    assert kinds(restriction(speed=100), on=TRAM_LINE) == []
    (finding,) = check(restriction(speed=101), on=TRAM_LINE).findings
    assert (finding.kind, finding.clauses) == (Issue.ABOVE_TOP_SPEED, ("TSF 1.7",))


def test_a_speed_above_100_never_goes_out_but_can_be_corrected():
    wrong, right = bulletin(restriction(speed=120)), bulletin(restriction(speed=20))
    for issue in (wrong.data, wrong.form, right.corrected_by(wrong).data):
        with pytest.raises(BadInput, match=r"plan\.csv:2: 120 km/h is above .* 100 km/h \(TSF 1\.7\)"):
            issue()
    assert [entry["speed"] for entry in wrong.corrected_by(right).data()["entries"]] == [20]


def test_a_driver_is_told_where_the_line_allows_less_than_the_restriction():
    assert ["still holds" in bulletin(restriction(STREET, speed=speed)).form() for speed in (50, 60)] == [False, True]


def by_km(first, last, **cells):
    return item("work", "", distance_to_track=3, **{"line": "Hedebanen", **cells}) | {"from": first, "to": last}


@pytest.mark.parametrize("name", ["Hedebanen", "HED", "hed"])
def test_a_line_goes_by_its_name_or_its_id(name):
    assert names(check(by_km("km 3", "km 3,1", line=name), on=TRAM_LINE).items[0].ground) == ["HED-E2640+360–460"]


def test_a_line_that_is_not_there_is_named():
    with pytest.raises(BadInput, match="no line HEDE; did you mean HED"):
        check(by_km("km 3", "km 3,1", line="HEDE"), on=TRAM_LINE)


@pytest.mark.parametrize(
    ("place", "expected"),
    [
        # Ovk2 is at km 3.8, which is 1160 m along a track that starts at km 2.64.
        ("ovk2", ["HED-E2640+1155–1165"]),
        ("Ovk2 Ovk2", ["HED-E2640+1155–1165"]),
        ("HED-E2640+500 Ovk2", ["HED-E2640+500–1160"]),
    ],
)
def test_a_road_is_a_place_or_an_end_of_one(place, expected):
    assert ground(place, TRAM_LINE) == expected


def test_on_a_double_line_a_road_is_on_both_tracks_unless_one_is_chosen():
    counts = [len(ground("Gade1", TRAM_LINE, track=track)) for track in ("", "op")]
    assert counts == [2, 1] and len(ground("Porten Gade1", TRAM_LINE)) == 2


@pytest.mark.parametrize(
    "row",
    [
        item("arbejde i overkørsel", "Ovk2 Ovk2", distance_to_track=3),
        lookout("Ovk2"),
        by_km("km 3,7", "km 3,9") | {"kind": "crossing work"},
    ],
)
def test_work_in_a_level_crossing_needs_a_guard_and_is_in_the_bulletin(row):
    (finding,) = check(row | {"guard": "nej"}, on=TRAM_LINE).findings
    assert (finding.kind, finding.clauses[0]) == (Issue.NO_GUARD, "TSF 4.4.1")
    assert kinds(row | {"guard": "Bo"}, on=TRAM_LINE) == []
    assert "arbejde i overkørsel Ovk2" in bulletin(row).form("da")


@pytest.mark.parametrize(("closed", "expected"), [("7:00 8:00", []), ("7:00 7:30", [Issue.NO_GUARD])])
def test_no_guard_is_needed_while_no_vehicle_can_pass(closed, expected):
    rows = item("possession", "Ovk2", closed), item("work", "Ovk2", distance_to_track=3)
    assert kinds(*rows, on=TRAM_LINE) == expected


def test_a_street_junction_needs_no_guard_and_a_crossing_on_the_way_is_only_noted():
    assert kinds(item("work", "Gade1", distance_to_track=3), on=TRAM_LINE) == []
    assert noted(by_km("km 3,7", "km 3,9"), on=TRAM_LINE) == [Issue.PASSES_A_CROSSING]


def test_a_guard_cannot_be_at_two_crossings():
    rows = (item("work", road, distance_to_track=3, guard="Bo") for road in ("Ovk1", "Ovk2"))
    assert kinds(*rows, on=TRAM_LINE) == [Issue.TWO_PLACES]


def test_crossing_work_where_there_is_none_is_refused():
    with pytest.raises(BadInput, match="the place has no level crossing"):
        check(item("crossing work", HEATH), on=TRAM_LINE)


def test_a_place_beyond_the_last_stop_of_its_line_is_named_by_the_next_lines_first():
    assert bulletin(restriction()).listed[0].entry.place == "Krydsby – Porten"
