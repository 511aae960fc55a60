"""A plan of works under TSF: its check, and the daily bulletin that is made from it."""

import datetime
import json

import pytest
from plans import S_BANE, check, item, kinds, lookout, table
from test_cli import togvej

from togvej.formats.bundled import DATA, find
from togvej.formats.errors import BadInput
from togvej.formats.layout_file import read_layout
from togvej.planning.bulletin import bulletin_for
from togvej.planning.works.findings import Issue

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


def test_other_work_on_the_same_stretch_of_line_is_noted():
    rows = item("possession", HEATH), lookout("HED-E2640+1500 HED-E2640+1600"), lookout(STREET, lookout="Ali")
    assert [(note.kind, note.items) for note in check(*rows, on=TRAM_LINE).notes] == [(Issue.SAME_BLOCK, ("A", "B"))]


def test_a_place_beyond_the_last_stop_of_its_line_is_named_by_the_next_lines_first():
    assert bulletin(restriction()).listed[0].entry.place == "Krydsby – Porten"
