import json

import pytest
from test_cli import togvej

from togvej.formats.errors import BadInput
from togvej.planning.sighting import check_sighting
from togvej.rulebooks.ors import sighting as ors
from togvej.rulebooks.tsf import sighting as tsf
from togvej.units import KMH

BOTH = {100: 420, 90: 380, 80: 340, 70: 300, 60: 250, 50: 210, 40: 170, 25: 110}
ORS = BOTH | {250: 1050, 240: 1000, 220: 920, 200: 840, 180: 750, 160: 670, 140: 590, 120: 500}
TSF = BOTH | {75: 320, 30: 130}
books = pytest.mark.parametrize(("book", "rows"), [(ors, ORS), (tsf, TSF)])


@books
def test_each_row_is_as_the_book_prints_it_even_by_way_of_metres_a_second(book, rows):
    assert {speed: book.sighting_distance(speed).metres for speed in rows} == rows
    assert {speed: book.sighting_distance(speed * KMH / KMH).metres for speed in rows} == rows


@books
def test_no_speed_gets_less_than_it_runs_in_fifteen_seconds(book, rows):
    for tenths in range(1, max(rows) * 10 + 1):
        assert book.sighting_distance(tenths / 10).metres * 36 >= tenths * 15


def test_between_two_rows_the_faster_one_holds():
    assert [book.sighting_distance(75).metres for book in (ors, tsf)] == [340, 320]


def test_a_longer_clearing_time_lengthens_the_distance_and_a_shorter_one_changes_nothing():
    longer = ors.sighting_distance(120, clearing=10)
    assert longer.metres == 670 and "ORS STW.56" in longer.clauses  # 20 s at 120 km/h is 667 m.
    assert ors.sighting_distance(120, clearing=2).metres == 500


@pytest.mark.parametrize(
    ("speed", "book", "cause"),
    [
        ("251", "ors", "above 250 km/h"),
        ("101", "tsf", "above 100 km/h"),
        ("0", "ors", "above 0"),
        ("nan", "ors", "not a number"),
    ],
)
def test_a_speed_that_the_table_does_not_cover_gets_no_distance(speed, book, cause):
    with pytest.raises(BadInput, match=cause):
        check_sighting(speed, book)


def test_the_command_gives_metres_and_clauses_and_writes_a_note(tmp_path):
    note = tmp_path / "note.html"
    done = togvej("check", "sighting", "--speed", "72,5", "--book", "tsf", "--form", note, "--language", "da", "--json")
    data = json.loads(done.stdout)
    assert (done.returncode, data["metres"], data["clauses"]) == (0, 320, ["TSF 22.5.3"])
    assert "mindst 320 m" in note.read_text(encoding="utf-8")


def test_a_negative_speed_is_bad_input():
    done = togvej("check", "sighting", "--speed", "-5")
    assert (done.returncode, done.stdout) == (2, "")
