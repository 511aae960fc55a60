import csv
import json
import random
import subprocess
import sys
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pytest import approx
from rolling import (
    COACH,
    EXPRESS,
    FREIGHT,
    LOCO,
    PLAIN,
    WAGON,
    as_yaml,
    files,
    path_of,
    preamble,
    runtime,
    stepped,
    train_of,
)
from typer.testing import CliRunner

from togvej.cli import app
from togvej.formats.errors import BadInput
from togvej.formats.railtoolkit.stock import read_train

PEER = Path(__file__).resolve().parents[2] / "shared" / "data" / "railtoolkit"
LEVEL = [[0, 72, 0], [2000, 72, 0]]
PLAIN_SECONDS = 130
"""PLAIN on LEVEL: 100 s at 20 m/s, and v / 2a more for each change of speed, which is 10 s and 20 s."""


def togvej(*arguments):
    return CliRunner().invoke(app, ["runtime", *map(str, arguments)], catch_exceptions=False)


def result(*arguments):
    return json.loads(togvej(*arguments, "--json").stdout)


def refusal(*arguments):
    with pytest.raises(BadInput) as caught:
        togvej(*arguments)
    return str(caught.value)


def hilly(seed, sections):
    rng, at, rows = random.Random(seed), 0, []
    for _ in range(sections):
        rows.append([at, rng.choice([40, 80, 120, 160, 160, 160, 160, 160]), round(rng.uniform(-16, 14), 1)])
        at += rng.choice([8, 60, 150, 400])
    return rows


@pytest.mark.skipif(not PEER.exists(), reason="the peer's files are absent")
def test_the_running_times_are_within_one_percent_of_the_peers():
    rows = list(csv.DictReader((PEER / "expected.csv").read_text().splitlines()))
    found = [result(PEER / f"{row['train']}.yaml", PEER / f"{row['path']}.yaml") for row in rows]
    assert rows and [run["seconds"] for run in found] == approx([float(row["seconds"]) for row in rows], rel=0.01)
    assert not any(run["warnings"] for run in found)


def test_rotating_mass_dulls_a_gradient_and_the_brake_holds_its_rate_on_it(tmp_path):
    # 20 ‰ on 100 t is 19.62 kN, of 125 t of inertia.
    assert runtime(tmp_path, [PLAIN], LEVEL).profile.end_time == approx(PLAIN_SECONDS)
    for per_mille, rate in ((20, 1 - 19.62 / 125), (-20, 1 + 19.62 / 125)):
        run = runtime(tmp_path, [PLAIN], [[0, 72, per_mille], [2000, 72, 0]])
        assert run.profile.end_time == approx(100 + 10 / rate + 20)


def test_a_limit_holds_until_the_tail_has_left_it(tmp_path):
    # 200 m and the train's 100 m at half speed add 15 s. Slowing adds 5 s, and speeding up 2.5 s.
    rows = [[0, 72, 0], [800, 36, 0], [1000, 72, 0], [2000, 72, 0]]
    assert runtime(tmp_path, [PLAIN], rows).profile.end_time == approx(PLAIN_SECONDS + 22.5)


def test_a_train_settles_where_its_effort_balances_the_climb(tmp_path):
    # 100 kN less 1 kN for each km/h meets the 39.24 kN of 40 ‰ at 60.76 km/h.
    fading = PLAIN | {"tractive_effort": [[0, 100_000], [100, 0], [120, 0]]}
    assert runtime(tmp_path, [fading], [[0, 120, 40], [20_000, 120, 0]]).top_speed * 3.6 == approx(60.76)


@pytest.mark.parametrize(("formation", "braking"), [(EXPRESS, 0.375), (FREIGHT, 0.225), ([LOCO, *FREIGHT], 0.225)])
@pytest.mark.parametrize(
    "rows",
    [
        hilly(1, 300),
        [[0, 100, 0], [3000, 100, 16], [9000, 100, -25], [12_000, 30, -25], [12_050, 100, 0], [15_000, 100, 0]],
        [[-500, 100, -5], [3000, 100, 45], [3300, 100, 0], [3500, 100, 0]],
    ],
    ids=["hundreds of sections", "a crawl and a steep fall", "a ramp that outbrakes the brake"],
)
def test_the_bands_agree_with_small_steps(tmp_path, formation, braking, rows):
    run, (seconds, end) = runtime(tmp_path, formation, rows), stepped(formation, rows, braking)
    assert (run.profile.end_time, run.profile.end) == (approx(seconds, rel=0.002), end)


def test_a_train_that_stalls_is_a_finding(tmp_path):
    rows = [[0, 80, 0], [3000, 80, 30], [9000, 80, 0]]
    given = files(tmp_path, train_of(FREIGHT), path_of(rows, points_of_interest=[[8000, "summit", "front"]]))
    done, found = togvej(*given, "--plot", tmp_path / "run.svg"), result(*given)
    assert done.exit_code == 1 and "stalls at" in done.stdout and "30 ‰" in done.stdout
    assert (found["seconds"], found["points"][0]["seconds"]) == (None, None)
    assert found["stalled"]["position"] == approx(stepped(FREIGHT, rows, 0.225)[1], abs=4)


def test_a_train_that_cannot_start_is_a_finding(tmp_path):
    done = togvej(
        *files(tmp_path, train_of(FREIGHT), path_of([[0, 80, 30], [900, 80, 0]])), "--plot", tmp_path / "a.svg"
    )
    assert done.exit_code == 1 and "cannot start" in done.stdout


def test_points_of_interest_are_timed_by_the_part_of_the_train_that_they_name(tmp_path):
    # It has done 200 m after 20 s, and goes on at 20 m/s.
    points = [{"position": 1000, "id": part, "measure": part} for part in ("front", "middle", "rear")]
    rows = [{"position": 0, "speed": 72}, {"position": 500, "resistance": 0}, {"position": 2000, "resistance": 0}]
    found = result(*files(tmp_path, train_of([PLAIN]), path_of(rows, "2024.07", points_of_interest=points)))
    assert found["seconds"] == PLAIN_SECONDS
    assert [(point["seconds"], point["speed"]) for point in found["points"]] == [(60, 72), (62.5, 72), (65, 72)]


def test_an_option_picks_one_of_several_trains_and_paths(tmp_path):
    trains, paths = train_of([PLAIN, WAGON]), path_of([[0, 72, 0], [9000, 72, 0]])
    trains["trains"].append({"id": "007", "formation": ["plain"]})
    paths["paths"].append({"id": "short", "characteristic_sections": LEVEL})
    given = files(tmp_path, trains, paths)
    assert result(*given, "--train", "007", "--path", "short")["seconds"] == PLAIN_SECONDS
    assert "took the first train of T, 007" in result(*given)["warnings"][0]
    assert "there is no path shrot; did you mean short?" in refusal(*given, "--path", "shrot")


GROUPED = {
    "id": "u",
    "vehicle_type": "multiple_unit",
    "length": 100,
    "mass": 80,
    "load_limit": 40,
    "speed_limit": 120,
    "resistance": {"rotation_mass": 1.25, "resistance_effort": [{"speed": 0, "force": 5}]},
    "traction": {"model_fidelity": "calculated", "rated_power": 2800, "initial_tractive_force": 130},
    "brakes": {"model_fidelity": "one-part-deceleration", "deceleration": -0.5},
}
"""Half laden it is PLAIN, up to 21.5 m/s."""
RATES = {"speed_limit": 120, "length": 100, "acceleration": 1, "deceleration": -0.5}


@pytest.mark.parametrize(
    "content",
    [
        {"trains": [{"id": "T", "formation": ["u"], "loading_factor": 0.5}], "vehicles": [GROUPED]},
        {"model_fidelity": "simplified", "trains": [{"id": "T", "simplified_characteristics": RATES}]},
        {"vehicles": [PLAIN | {"colour": "red"}]},
    ],
)
def test_the_forms_of_the_2024_schema_are_read(tmp_path, content):
    found = result(*files(tmp_path, preamble("rolling-stock", "2024.07") | content, path_of(LEVEL)))
    assert (found["seconds"], found["warnings"]) == (PLAIN_SECONDS, [])


def test_a_unit_without_a_curve_pulls_with_its_adhesion_and_says_so(tmp_path):
    bare = {key: value for key, value in PLAIN.items() if key != "tractive_effort"} | {"mass_traction": 50}
    found = result(*files(tmp_path, train_of([bare]), path_of(LEVEL)))
    assert found["seconds"] == approx(120 + 10 / (0.2 * 50 * 9.81 / 125), abs=0.01)
    assert "has no tractive_effort" in found["warnings"][0]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("style", ["anchors", "json"])
def test_encodings_anchors_and_json_are_read(tmp_path, encoding, style):
    train, path = files(tmp_path, "", path_of(LEVEL))
    text = json.dumps(train_of([PLAIN]), indent="\t")
    if style == "anchors":
        head = as_yaml(train_of([PLAIN]) | {"vehicles": None}).removesuffix("vehicles: null\n")
        text = f"{head}base: &base {json.dumps(PLAIN | {'mass': 1})}\nvehicles:\n- <<: *base\n  mass: 100\n"
    train.write_bytes(text.replace("Test train", "Øresund").replace("\n", "\r\n").encode(encoding))
    assert togvej(train, path).stdout.startswith("Øresund on P\nRunning time 130.0 s")


def test_swapped_arguments_get_status_2(tmp_path):
    train, path = files(tmp_path, train_of([PLAIN]), path_of(LEVEL))
    done = subprocess.run([sys.executable, "-m", "togvej", "runtime", path, train], capture_output=True, text=True)
    assert (
        done.returncode == 2
        and "path.yaml:3: this file holds a running path" in done.stderr
        and "swapped" in done.stderr
    )


@pytest.mark.parametrize(
    ("train", "path", "cause"),
    [
        (train_of([PLAIN]), path_of(LEVEL, "2031.01"), "path.yaml:4: schema version 2031.01 is not supported"),
        (train_of([PLAIN]), {"path": {"id": "P"}}, "looks like schema version 2022.04"),
        (train_of([PLAIN]), path_of(LEVEL[:1]), "at least two positions"),
        (train_of([PLAIN]), path_of([[0, 0, 0], [9, 9, 0]]), "speed: must be at least"),
        (train_of([PLAIN]), path_of([[0, 72], [9, 9, 0]]), "expected three values"),
        (train_of([COACH]), path_of(LEVEL), "has no traction unit"),
        (train_of([PLAIN | {"a_braking": 0}]), path_of(LEVEL), "would never stop"),
        (train_of([PLAIN | {"mass": -4}]), path_of(LEVEL), "mass: must be more than 0"),
        (train_of([PLAIN]) | {"vehicles": [COACH]}, path_of(LEVEL), "there is no vehicle plain"),
    ],
)
def test_bad_input_is_told_with_its_cause(tmp_path, train, path, cause):
    assert cause in refusal(*files(tmp_path, train, path))


def test_a_file_that_is_cut_anywhere_in_its_table_is_called_truncated(tmp_path):
    whole = as_yaml(train_of([PLAIN | {"tractive_effort": [[speed, 125_000] for speed in range(0, 121, 4)]}]))
    for length in range(whole.index("tractive_effort") - 2, whole.index("[24,")):
        if whole[:length].rstrip(" ").endswith("-0.5\n") and whole[length - 1] == "\n":
            continue  # A whole file, of a unit without a curve.
        with pytest.raises(BadInput, match="truncated"):
            read_train(files(tmp_path, whole[:length], "")[0])


def test_a_coarse_curve_that_ends_early_holds_its_last_force(tmp_path):
    short = PLAIN | {"tractive_effort": [[0, 125_000], [25, 125_000], [50, 125_000]]}
    found = result(*files(tmp_path, train_of([short]), path_of(LEVEL)))
    assert found["seconds"] == PLAIN_SECONDS and "ends at 50 km/h" in found["warnings"][0]


def test_the_plot_draws_the_run_under_its_limit_and_keeps_names_as_text(tmp_path):
    given = files(tmp_path, train_of([PLAIN]), path_of(LEVEL, name="<script>&\x07"))
    togvej(*given, "--plot", tmp_path / "run.svg")
    svg = ElementTree.parse(tmp_path / "run.svg").getroot()
    lines = {
        line.get("class"): line.get("d")[1:].split() for line in svg.findall("{*}path") if "h" not in line.get("d")
    }
    speeds, limits = ([float(y) for y in lines[name][1::2]] for name in ("speed", "limit"))
    assert min(speeds) == limits[0] and speeds[0] == speeds[-1] == max(speeds)
    assert svg.find("{*}title").text == "Test train on <script>& "


def test_a_limit_shorter_than_a_pixel_is_drawn_as_a_step(tmp_path):
    path = path_of([[0, 40, 0], [50000, 120, 0], [50001, 40, 0], [100000, 40, 0]])
    togvej(*files(tmp_path, train_of([PLAIN]), path), "--plot", tmp_path / "run.svg")
    line = ElementTree.parse(tmp_path / "run.svg").findall("{*}path[@class='limit']")[-1].get("d")[1:].split()
    corners = zip(line[::2], line[1::2], strict=True)
    assert all(one[0] == other[0] or one[1] == other[1] for one, other in pairwise(corners))


def test_the_plot_never_replaces_an_input(tmp_path):
    train, path = files(tmp_path, train_of([PLAIN]), path_of(LEVEL))
    assert "no name for the plot" in refusal(train, path, "--plot", path)
    assert result(train, path)["seconds"] == PLAIN_SECONDS


@pytest.mark.parametrize(
    ("forces", "hint"),
    [
        ({"tractive_effort": [[0, 125], [120, 125]]}, "125 N; tractive_effort is in newtons"),
        ({"traction": {"tractive_effort": [[0, 125_000], [120, 125_000]]}}, "forces are in kN"),
    ],
)
def test_a_tractive_effort_in_the_wrong_unit_gets_a_hint(tmp_path, forces, hint):
    (warning,) = result(*files(tmp_path, train_of([PLAIN | forces]), path_of(LEVEL)))["warnings"]
    assert hint in warning
