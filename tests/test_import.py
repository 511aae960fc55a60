"""What all formats share: the command, untidy and bad files, and that the result can be drawn and run."""

import bz2
import gzip
import io
import json
import lzma
import re
import zipfile
from itertools import combinations, pairwise

import pytest
from importing import DATA, imported, osm, railjson, railml, refusal, sample, samples, track
from test_cli import togvej
from test_report_diagram import assert_legible

from togvej.limits import MAX_BYTES
from togvej.report.schematic.drawing import draw

RAILML = railml(track("Ås", 1000))
OSM = osm({1: (0, 0, {"railway": "halt", "name": "Ås-west"}), 2: (1000, 0)}, {1: ([1, 2],)})
FORK = railjson({"a": 4000, "b": 1000, "c": 1000}, "S point_switch A=a.END B1=b.BEGIN B2=c.BEGIN")


def zipped(*texts):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for number, text in enumerate(texts):
            archive.writestr(f"{number}.xml", text)
    return buffer.getvalue()


UNTIDY = {
    "a byte-order mark": lambda text: text.encode("utf-8-sig"),
    "spaces first": lambda text: f" \r\n\t{text}",
    "UTF-16": lambda text: text.replace("UTF-8", "UTF-16").encode("utf-16"),
    "UTF-16 in name only": lambda text: text.replace("UTF-8", "UTF-16"),
    "Latin-1": lambda text: text.replace("UTF-8", "ISO-8859-1").encode("latin-1"),
    "a Mac encoding": lambda text: text.replace("UTF-8", "macintosh").encode("mac-roman"),
    "undeclared Windows-1252": lambda text: text.encode("cp1252"),
    "gzip": lambda text: gzip.compress(text.encode()),
    "bzip2": lambda text: bz2.compress(text.encode()),
    "xz": lambda text: lzma.compress(text.encode()),
    "zip": zipped,
}


@pytest.mark.parametrize("how", UNTIDY)
@pytest.mark.parametrize("text", [RAILML, OSM], ids=["railML", "OSM"])
def test_an_untidy_file_reads_as_a_tidy_one(text, how):
    result = imported(UNTIDY[how](text))
    assert round(result.told["track_length"]) == 1000 and "Ås-west" in result.layout.stations


@pytest.mark.parametrize(("version", "year"), [("2.0", 2009), ("2.1", 2011), ("2.3", 2016), ("2.5", 2021)])
def test_railml_is_read_under_any_namespace_and_prefix(version, year):
    text = re.sub(r"<(/?)(?=\w)", r"<\1r:", RAILML).replace("xmlns", "xmlns:r")
    assert list(imported(text.replace("2013", str(year)).replace("2.2", version)).layout.tracks) == ["Ås"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("format: 1\n", "is neither JSON, XML nor PBF"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "is a binary file of another format"),
        ("<gpx/>", "is XML of another format, which starts with <gpx>"),
        ('{"type": "FeatureCollection"}', "is JSON of another format"),
        (FORK | {"version": "2.3.1"}, "is RailJSON 2.3.1, and only version 3"),
        (railjson({}), "has no tracks"),
        (FORK | {"track_sections": [{"id": "a", "length": -1}]}, "$.track_sections[0].length"),
        ('<railML xmlns="https://www.railml.org/schemas/3.2" version="3.2"/>', "is railML 3.2"),
        ('<railml version="2.2"><timetable/></railml>', "no tracks; it holds timetable"),
        (OSM.replace('"0.6"', '"0.5"'), "is OpenStreetMap XML 0.5"),
        (json.dumps(FORK)[:-20], ":1: is truncated"),
        (RAILML[:-20], ":5: is truncated"),
        (OSM[:-20], ":5: is truncated"),
        (gzip.compress(OSM.encode())[:-20], "is truncated"),
        (bz2.compress(OSM.encode())[:-20], "is truncated"),
        (zipped(RAILML, OSM), "is a zip of 2 files"),
        (RAILML.replace("</tracks>", "</track>"), ":5: is not valid XML: mismatched tag"),
        ('{"a":' + "[" * 100_000, "nested too deeply"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 50 else "file",
)
def test_a_file_that_cannot_be_imported_is_told_what_it_is(content, cause):
    assert cause in refusal(content)


@pytest.mark.parametrize("text", [RAILML, OSM], ids=["railML", "OSM"])
def test_xml_entities_are_refused(text, tmp_path):
    (tmp_path / "note").write_text("private")
    for entity in ('"word"', f'SYSTEM "{(tmp_path / "note").as_uri()}"'):
        declared = text.replace("?>", f"?><!DOCTYPE x [<!ENTITY e {entity}>]>").replace("Ås", "&e;")
        assert "entities are not read" in refusal(declared)


def test_a_small_file_that_unpacks_to_a_huge_one_is_refused():
    assert "unpacks to more than 64 MB" in refusal(gzip.compress(b" " * 2**20) * (MAX_BYTES // 2**20 + 1))


def test_markers_are_placed_clear_of_the_points_and_in_even_blocks_only_when_asked_for():
    assert imported(FORK).markers() == {}
    result = imported(FORK, markers=True)
    # 25 m short of the points leaves 3,975 m, which is three blocks of 1,325 m.
    on_the_trunk = {f"a+{at} {facing}" for at in (1325, 2650) for facing in ("up", "down")}
    assert set(result.markers().values()) == on_the_trunk | {"a+3975 up", "b+25 down", "c+25 down"}
    assert result.ids("markers placed") == list(result.markers())
    assert result.run(("a", "b", True), ("c", "a", False)).clean


def test_the_command_prints_the_counts_that_togvej_layout_gives_for_the_result(tmp_path):
    (source := tmp_path / "fork.txt").write_text(json.dumps(FORK))
    done = togvej("import", source, "-o", tmp_path / "fork.yaml", "--rulebook", "tsf", "--speed", 60, "--json")
    told, counted = json.loads(done.stdout), json.loads(togvej("layout", tmp_path / "fork.yaml", "--json").stdout)
    assert done.returncode == 0 and (counted["tracks"], counted["points"], counted["stations"]) == (3, 1, 3)
    assert all(told[key] == value for key, value in counted.items() if key != "warnings")
    assert "--markers" in done.stderr
    assert "defaults: {rulebook: tsf, signalling: lineside, speed: 60}" in (tmp_path / "fork.yaml").read_text()


@pytest.mark.parametrize("how", ["gzip", "zip"])
def test_the_command_does_not_take_a_packed_file_for_a_feed(tmp_path, how):
    (source := tmp_path / "packed.zip").write_bytes(UNTIDY[how](OSM))
    done = togvej("import", source, "-o", tmp_path / "map.yaml", "--json")
    assert json.loads(done.stdout)["source_format"] == "OpenStreetMap"


def test_a_first_scenario_runs_a_train_each_way_to_each_branch_of_a_fork(tmp_path):
    (source := tmp_path / "fork.json").write_text(json.dumps(FORK))
    togvej("import", source, "-o", tmp_path / "fork.yaml", "--scenario", scenario := tmp_path / "trains.yaml")
    done = togvej("run", scenario, "--json")
    trains = json.loads(done.stdout)["trains"].values()
    assert done.returncode == 0 and {train["status"] for train in trains} == {"finished"}
    assert sorted("".join(call["station"] for call in train["calls"]) for train in trains) == ["ab", "ac", "ba", "ca"]


@pytest.mark.parametrize(("command", "text"), [("layout", json.dumps(FORK)), ("run", RAILML)], ids=["layout", "run"])
def test_other_commands_say_that_such_a_file_must_be_imported(tmp_path, command, text):
    (source := tmp_path / "theirs").write_text(text)
    done = togvej(command, source)
    assert done.returncode == 2 and f"togvej import {source} -o" in done.stderr


def test_overpass_json_is_told_from_other_json():
    assert "[out:xml]" in refusal({"version": 0.6, "elements": []})


def test_a_failed_import_has_status_2_and_overwrites_nothing(tmp_path):
    (source := tmp_path / "in").write_text(RAILML[:-20])
    (target := tmp_path / "out.yaml").write_text("mine")
    for arguments, cause in [
        ([target], "truncated"),
        ([source], "the file to import"),
        ([target, "--signalling", "sight"], "tsf"),
    ]:
        done = togvej("import", source, "-o", *arguments)
        assert (done.returncode, done.stdout) == (2, "") and cause in done.stderr
    assert (source.read_text(), target.read_text()) == (RAILML[:-20], "mine")


@samples
@pytest.mark.parametrize("options", [{}, {"markers": True, "rulebook": "tsf", "signalling": "lineside"}], ids=str)
@pytest.mark.parametrize(
    ("name", "points", "west", "east"),
    [
        ("railjson/small_infra.json", 14, "West_station", "North_East_station"),
        ("railjson/tiny_infra.json", 1, "op.station_foo", "op.station_bar"),
        ("railjson/nested_switches.json", 5, "T1", "T4bis"),
        ("railml/eidsvoll.railml", 11, "hovedbanen", "dovrebanen"),
        ("railml/twotrack.railml", 2, "b1", "b2"),
        ("railml/weert.railml", 33, "tr1-4", "tr1-5"),
    ],
)
def test_a_sample_draws_legibly_and_a_train_runs_through_it_each_way(name, points, west, east, options):
    result = imported(DATA / name, **options)
    assert result.told["points"] == points
    assert_legible(result.layout, draw(result.layout))
    assert result.run((west, east, True)).clean and result.run((east, west, False)).clean


@samples
def test_the_throat_of_helsinki_is_drawn_with_few_tracks_over_each_other():
    def parts(one, other):
        a, b = one
        sides = [(b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x) for p in other]
        return sides[0] * sides[1] < 0

    layout = sample("osm/Helsinki.osm.pbf").layout
    assert_legible(layout, drawings := draw(layout))
    for drawing in drawings:
        lines = [line for _, points in drawing.tracks for line in pairwise(points)]
        crossings = sum(parts(one, other) and parts(other, one) for one, other in combinations(lines, 2))
        assert crossings <= len(drawing.tracks) / 10


def test_an_import_keeps_each_different_file_that_it_replaces_and_says_so(tmp_path):
    (source := tmp_path / "fork.json").write_text(json.dumps(FORK))
    layout, scenario = tmp_path / "l.yaml", tmp_path / "s.yaml"
    scenario.write_text("my trains")
    for edit, backup in [("first", "l.yaml.bak"), ("second", "l.yaml.bak2"), ("first", "l.yaml.bak"), (None, None)]:
        if edit:
            layout.write_text(edit)
        done = togvej("import", source, "-o", layout, "--scenario", scenario)
        assert done.returncode == 0 and "tracks:" in layout.read_text()
        assert f"kept as {tmp_path / backup}\n" in done.stderr if backup else "kept" not in done.stderr
    kept = {path.name: path.read_text() for path in tmp_path.glob("*.bak*")}
    assert kept == {"l.yaml.bak": "first", "l.yaml.bak2": "second", "s.yaml.bak": "my trains"}
