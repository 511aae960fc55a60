"""However a feed is saved and packed, it is read the same by every door; and what is no feed is told so."""

import gzip
import tracemalloc
import zipfile
from dataclasses import replace

import pytest
from feeds import tables, write_zip
from test_cli import togvej

from togvej.formats.errors import BadInput
from togvej.formats.gtfs import add_feed, import_feed, is_feed

FILES = tables({"Åby": (0, 0), "Bø": (2, 0), "Sé": (4, 0)}, ["r Åby@0 Bø Sé@6"])
CALLS = [("Åby", 7 * 3600), ("Bø", None), ("Sé", 7 * 3600 + 360)]


def calls(scenario):
    [working] = scenario.workings
    return [(call.station.name, call.depart) for call in working.trips[0].calls]


@pytest.fixture(params=["alone", "added to a scenario"])
def read(request, tmp_path):
    if request.param == "alone":
        return lambda path: import_feed(path).scenario
    made = import_feed(write_zip(tmp_path / "plain.zip", FILES))
    empty = replace(made.scenario, workings=())
    return lambda path: add_feed(empty, path)[0]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "feed.zip"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_the_encoding_makes_no_difference_and_times_may_be_empty(read, path, encoding):
    assert calls(read(write_zip(path, FILES, encoding=encoding))) == CALLS


def test_a_feed_is_found_in_a_folder_of_its_zip_among_the_litter_of_a_mac(read, path):
    with zipfile.ZipFile(write_zip(path, FILES, inside="export/2026/"), "a") as archive:
        for name in FILES:
            archive.writestr(f"__MACOSX/export/2026/._{name}.txt", b"\0\5\26\7")
            archive.writestr(f"__MACOSX/{name}.txt", b"\0\5\26\7")
        archive.writestr("export/.DS_Store", b"\0")
    assert is_feed(path) and calls(read(path)) == CALLS


def test_calendar_dates_alone_are_enough(read, path):
    files = FILES | {"calendar": None, "calendar_dates": "service_id,date,exception_type\nweek,20260602,1\n"}
    assert calls(read(write_zip(path, files))) == CALLS


def test_a_member_named_outside_its_zip_is_read_where_it_lies(read, tmp_path):
    (inner := tmp_path / "inner").mkdir()
    path = write_zip(inner / "feed.zip", FILES, inside="../")
    (tmp_path / "stops.txt").write_text("mine")
    before = set(tmp_path.rglob("*"))
    assert calls(read(path)) == CALLS
    assert set(tmp_path.rglob("*")) == before and (tmp_path / "stops.txt").read_text() == "mine"


def test_a_member_that_is_a_link_is_not_followed(read, path, tmp_path):
    (tmp_path / "outside.txt").write_text(FILES["stops"], encoding="utf-8")
    link = zipfile.ZipInfo("stops.txt")
    link.external_attr = 0o120777 << 16
    with zipfile.ZipFile(write_zip(path, FILES | {"stops": None}), "a") as archive:
        archive.writestr(link, str(tmp_path / "outside.txt"))
    with pytest.raises(BadInput, match="there is no column stop_id"):
        read(path)


@pytest.mark.parametrize(
    ("name", "filling", "cause"),
    [
        ("stops", "x" * 999 + "\n", "unpacks to more than 100 times its size"),
        ("stop_times", "x", "the line is longer than 100,000 characters"),
        ("stop_times", '"' + "x" * 96 + '\n",', "the row is longer than 1,000,000 characters"),
    ],
    ids=["endless table", "endless line", "endless row"],
)
def test_a_member_that_unpacks_to_20_megabytes_is_refused_in_a_fraction_of_that(read, path, name, filling, cause):
    write_zip(path, FILES | {name: FILES[name] + filling * (20_000_000 // len(filling))})
    tracemalloc.start()
    try:
        with pytest.raises(BadInput, match=cause):
            read(path)
        assert tracemalloc.get_traced_memory()[1] < 5_000_000
    finally:
        tracemalloc.stop()


def test_the_stop_times_of_buses_are_not_kept(path):
    buses = "".join(f"bus,7:00:00,7:00:00,a stop with a long name {n},{n}\n" for n in range(30_000))
    more = {"routes": "b,b,3\n", "trips": "b,week,bus\n", "stop_times": buses}
    write_zip(path, {name: text + more.get(name, "") for name, text in FILES.items()})
    tracemalloc.start()
    try:
        assert calls(import_feed(path).scenario) == CALLS and tracemalloc.get_traced_memory()[1] < len(buses) / 2
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    ("content", "what"),
    [
        (gzip.compress(b"stop_id"), "a gzip file"),
        (b"\n<!DOCTYPE html><title>Log in</title>", "a web page"),
        (b'\xef\xbb\xbf<?xml version="1.0"?><PublicationDelivery/>', "XML"),
        (b"%PDF-1.7", "a PDF"),
    ],
)
def test_another_format_is_named(read, path, content, what):
    path.write_bytes(content)
    with pytest.raises(BadInput, match=f"is not a zip but {what};"):
        read(path)


def test_run_tells_a_truncated_zip_from_a_zip_of_something_else_with_status_2(path):
    path.write_bytes(write_zip(path, FILES).read_bytes()[:-40])
    cut = togvej("run", path)
    other = togvej("run", write_zip(path, {"notes": "Not a feed"}))
    assert (cut.returncode, other.returncode) == (2, 2)
    assert "is a zip that is cut short" in cut.stderr and "is not a GTFS feed" in other.stderr


def test_a_feed_is_known_by_its_content(tmp_path):
    (folder := tmp_path / "folder").mkdir()
    (text := tmp_path / "feed.zip").write_text("format: 1")
    assert not any(map(is_feed, [folder, text, tmp_path / "absent", write_zip(tmp_path / "a.zip", {"notes": ""})]))
    (folder / "stop_times.txt").touch()
    assert is_feed(folder) and is_feed(write_zip(tmp_path / "scenario.yaml", FILES))
