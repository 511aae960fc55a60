import csv
import json
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook
from railway import layout, write
from test_cli import togvej

from togvej.cli.export import export_layout
from togvej.formats.errors import BadInput

SVG = "{http://www.w3.org/2000/svg}"

# Two parallel lines, with a crossover X from the first to the second.
CROSSOVER = layout(
    {"A": 1000, "B": 1000, "C": 1000, "D": 1000, "X": 80.5},
    points=["P1 A.end B.start X.start 40", "P2 D.start C.end X.end 50"],
    markers=["Æ1 A+900 up", "B1 B+500 up", "C1 C+900 up", "D1 D+500 up"],
    speeds=[{"from": "B+100", "to": "B+200", "speed": 60}, {"from": "D+500", "to": "D+600", "speed": 20}],
)


def export(folder, track, name, kind=None, language="en"):
    path = track if isinstance(track, str) else str(write(folder, track))
    export_layout(path, folder / name, kind, language, as_json=False)
    return folder / name


def table(path, **dialect):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {next(iter(row.values())): row for row in csv.DictReader(file, **dialect)}


def test_the_route_table_of_a_crossover_is_as_an_engineer_would_write_it(tmp_path):
    routes = table(export(tmp_path, CROSSOVER, "routes.csv"))
    columns = ("Length (m)", "Points", "Flank protection", "Overlap (m)", "Conflicting routes", "Lowest speed (km/h)")
    assert {name: tuple(row[column] for column in columns) for name, row in routes.items()} == {
        "Æ1 → B1": ("600", "P1 normal", "P2 normal", "50", "Æ1 → D1", "60"),
        "Æ1 → D1": ("680.5", "P1 reverse, P2 reverse", "", "50", "Æ1 → B1, C1 → D1", "40"),
        "B1 → B.end": ("500", "", "", "0", "", "72"),
        # The limit of 20 km/h begins where this one ends.
        "C1 → D1": ("600", "P2 normal", "P1 normal", "50", "Æ1 → D1", "72"),
        "D1 → D.end": ("500", "", "", "0", "", "20"),
    }
    assert routes["Æ1 → B1"]["Sections"] == "A/900, P1, B/20"


def test_an_overlap_over_points_conflicts_with_the_way_in_from_the_other_end(tmp_path):
    row = table(export(tmp_path, "crossing-station", "routes.csv"))["M-1 → M-3"]
    # M-3 stands 60 m from P2, whose section begins 20 m from it, and the overlap is 50 m.
    assert row["Overlap sections"] == "M/340, P2" and "M-2 → M-6" in row["Conflicting routes"]


def test_a_danish_csv_file_has_a_byte_order_mark_semicolons_and_decimal_commas(tmp_path):
    path = export(tmp_path, CROSSOVER, "togveje.txt", "CSV", "da")
    assert path.read_bytes().startswith("\ufeffTogvej;Fra;Til;Længde".encode())
    assert table(path, delimiter=";")["Æ1 → D1"]["Længde (m)"] == "680,5"


def test_names_stay_text_in_every_kind_of_file(tmp_path):
    names = ["=1+1", "0101", "<b>&\x07"]
    markers = [{"id": name, "at": f"W+{100 * (n + 1)}", "facing": "up"} for n, name in enumerate(names)]
    track = layout({"W": 1000}, markers=markers)
    assert next(iter(table(export(tmp_path, track, "r.csv")).values()))["From"] == "'=1+1"
    sheet = load_workbook(export(tmp_path, track, "r.xlsx")).active
    assert [(cell.value, cell.data_type) for cell in sheet["B"][1:3]] == [("=1+1", "s"), ("0101", "s")]
    assert [cell.value for cell in sheet["D"][1:]] == [100, 100, 700]
    assert "<b>& " in [text.text for text in ElementTree.parse(export(tmp_path, track, "r.svg")).iter(f"{SVG}text")]


@pytest.mark.parametrize(("name", "station"), [("s-bane", "Køge"), ("letbane", "Grenaa"), ("oresund", "Peberholm")])
def test_the_diagram_is_one_svg_file_that_holds_all_that_it_refers_to(tmp_path, name, station):
    root = ElementTree.parse(export(tmp_path, name, "plan.svg")).getroot()
    assert root.tag == f"{SVG}svg" and station in [text.text for text in root.iter(f"{SVG}text")]
    used = {element.get("href") for element in root.iter(f"{SVG}use")}
    assert used and used <= {f"#{element.get('id')}" for element in root.iter()}
    assert ".rail" in root.find(f"{SVG}style").text


@pytest.mark.parametrize(
    ("name", "kind", "told"),
    [
        ("routes.pdf", None, "its ending does not say"),
        ("routes.csv", "pdf", "pdf is not a kind"),
        ("layout.yaml", "csv", "looks like an input file"),
        ("nowhere/routes.csv", None, "there is no folder"),
    ],
)
def test_a_bad_export_writes_nothing(tmp_path, name, kind, told):
    with pytest.raises(BadInput, match=told):
        export(tmp_path, CROSSOVER, name, kind)
    assert {path.name for path in tmp_path.iterdir()} == {"layout.yaml", "scenario.yaml"}
    assert json.loads((tmp_path / "layout.yaml").read_text()) == CROSSOVER


def test_the_command_tells_what_it_wrote(tmp_path):
    done = togvej("export", "crossing-station", "-o", tmp_path / "Routes.XLSX", "--json")
    assert (done.returncode, json.loads(done.stdout)["kind"]) == (0, "xlsx")
