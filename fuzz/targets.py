"""For each reader: its seeds, which are the project's own files, and what a user's command does with a file.

An input is text. Where a reader takes several files, each starts with a line `=== NAME`.
"""

import csv
import io
import json
import re
import zipfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from togvej.cli.import_layout import import_layout
from togvej.cli.replay import replay
from togvej.cli.runtime import show_runtime
from togvej.explore.campaign.reading import read_campaign
from togvej.formats import scenario_file
from togvej.formats.bundled import DATA, bundled
from togvej.formats.gtfs import import_feed
from togvej.formats.infrastructure.convert import Options
from togvej.formats.infrastructure.railjson_export import railjson_of
from togvej.formats.layout_file import read_layout
from togvej.formats.scenario_file import read_scenario
from togvej.formats.spreadsheet import as_workbook
from togvej.journal.store import Entry, Journal
from togvej.layout.layout import Layout
from togvej.planning.brakes import check_brakes
from togvej.planning.works import check_works, works_data, works_form
from togvej.simulation.engine import Simulation
from togvej.simulation.scenario import Scenario

SEEDS = Path(__file__).parent / "seeds"
JOURNAL = Path(__file__).parents[1] / "tests" / "samples" / "format-1.sqlite"
SMALL = re.compile(r"^layout: (?!s-bane|letbane)", re.MULTILINE)
BRIEFLY = 300
"""Simulated seconds."""


def _read_once(path: Path, root: None) -> object:
    return _bundled_layout(path) if path.is_relative_to(DATA) else read_layout(path, root)


# To build a scenario's layout again for each input would take most of the time.
_bundled_layout = cache(read_layout)
scenario_file.read_layout = _read_once


class Target(NamedTuple):
    seeds: Callable[[], list[str]]
    read: Callable[[bytes], object]
    """In an empty folder. It may raise BadInput, and nothing else."""
    packages: str
    """Whose coverage guides the search."""


def _railway(name: str) -> Layout:
    return _bundled_layout(DATA / "layouts" / f"{name}.yaml")[0]


def _texts(*paths: Path) -> list[str]:
    return [re.sub(r"(?m)^#.*\n", "", path.read_text(encoding="utf-8")) for path in paths]


def _parts(data: bytes) -> list[tuple[str, bytes]]:
    _, *parts = re.split(rb"(?m)^=== (\w[\w./\[\]]{0,40}|\[Content_Types\]\.xml)\n", data)
    return [(name.decode(), body) for name, body in zip(parts[::2], parts[1::2], strict=True)]


def _file(data: bytes, name: str = "input.yaml") -> Path:
    Path(name).write_bytes(data)
    return Path(name)


def _files(data: bytes, *names: str) -> list[Path]:
    parts = dict(_parts(data))
    return [_file(parts.get(name, b""), name) for name in names]


def _zipped(data: bytes) -> bytes:
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, body in dict(_parts(data)).items():
            archive.writestr(name, body)
    return packed.getvalue()


def _run(scenario: Scenario) -> None:
    simulation = Simulation(scenario)
    simulation.run_until(min(scenario.end, scenario.start + BRIEFLY))


def _scenarios() -> list[str]:
    return [text for text in _texts(*bundled("scenario").values()) if SMALL.search(text) and "\ntimetable:" not in text]


def _layouts() -> list[str]:
    """Each with a scenario that runs on it, if there is one."""
    runs = {re.search(r"^layout: (\S+)", text, re.MULTILINE)[1]: text for text in _scenarios()}
    pairs = [
        (*_texts(path), runs[name].replace(name, "layout.yaml"))
        for name, path in bundled("layout").items()
        if name in runs and name != "oresund"
    ]
    pairs += [_texts(DATA / "templates" / "layout.yaml", DATA / "templates" / "scenario.yaml")]
    pairs += [(*_texts(SEEDS / "sketch.yaml"), "")]
    return [f"=== layout.yaml\n{layout}=== scenario.yaml\n{scenario}" for layout, scenario in pairs]


def _layout(data: bytes) -> None:
    layout, scenario = _files(data, "layout.yaml", "scenario.yaml")
    railjson_of(read_layout(layout)[0])
    _run(read_scenario(scenario).scenario)


def _rules(data: bytes) -> None:
    _run(read_scenario(bundled("scenario")["crossing"], more_rules=[_file(data)]).scenario)


def _campaigns() -> list[str]:
    text = _texts(*bundled("campaign").values())[0].replace("s-bane-central", "crossing").replace("7:25", "7:15")
    return [re.sub(r"stations: \[.*\]", "stations: [Midtby]", text)]


def _tables() -> list[str]:
    return _texts(*sorted((DATA / "tables").iterdir()))


def _workbooks() -> list[str]:
    header, *rows = csv.reader((DATA / "tables" / "ballast-train.csv").read_text(encoding="utf-8").splitlines())
    cells = [[name, *map(float, figures), brake] for name, *figures, brake in rows]
    archive = zipfile.ZipFile(io.BytesIO(as_workbook("Train", header, cells)))
    parts = {name: archive.read(name).decode() for name in archive.namelist() if "theme" not in name}
    return [
        "".join(
            f"=== {name}\n" + re.sub("(?=<[a-zA-Z])(?<=>)(?!<[vt][> ])", "\n", xml) + "\n"
            for name, xml in parts.items()
        )
    ]


def _table(data: bytes) -> None:
    if b";Type;" in data:
        check = check_works(data, "input", _railway("letbane" if b"LSP" in data else "s-bane"))
        json.dumps(works_data(check, "en"), allow_nan=False)
        works_form(check, "da")
    else:
        sheet = check_brakes(data, "input", False, "")
        json.dumps(sheet.data("en"), allow_nan=False)
        sheet.form("da")


def _journals() -> list[str]:
    entries = Journal(JOURNAL).read()
    return ["".join(f"=== {kind}\n" + body.decode().replace("},", "},\n") + "\n" for kind, body in entries)]


def _journal(data: bytes) -> None:
    """Chained anew, since the hashes would turn nearly every change away."""
    entries = [Entry(kind, body.decode(errors="replace").encode()) for kind, body in _parts(data)]
    replay(Journal.create(Path("input.sqlite"), entries).path, None, "en", as_json=True)


def _database(data: bytes) -> None:
    """The input lists damage to the file itself: an offset and a byte to a line."""
    damaged = bytearray(JOURNAL.read_bytes())
    for offset, byte in re.findall(rb"(?m)^(\d{1,9}),(\d{1,9})$", data):
        damaged[int(offset) % len(damaged)] = int(byte) % 256
    replay(_file(bytes(damaged), "input.sqlite"), None, "en", as_json=True)


def _railjson() -> list[str]:
    return [json.dumps(railjson_of(_railway("depot-junction"))).replace('{"id"', '\n{"id"')]


def _infrastructure(data: bytes) -> None:
    import_layout(_file(data, "input"), Path("layout.yaml"), Options(markers=len(data) % 2 == 0), as_json=True)


def _railtoolkit(data: bytes) -> None:
    show_runtime(*_files(data, "train.yaml", "path.yaml"), None, None, Path("plot.svg"), as_json=True)


def _seed(name: str) -> Callable[[], list[str]]:
    return lambda: _texts(SEEDS / name)


TARGETS = {
    "layout": Target(_layouts, _layout, "layout formats.sketch"),
    "scenario": Target(
        _scenarios,
        lambda data: _run(read_scenario(_file(data)).scenario),
        "formats.work formats.events formats.book_fit formats.scenario",
    ),
    "rules": Target(_seed("rules.yaml"), _rules, "formats.layer"),
    "campaign": Target(_campaigns, lambda data: read_campaign(_file(data)), "explore.campaign"),
    "table": Target(_tables, _table, "formats.table planning.works planning.brakes"),
    "workbook": Target(_workbooks, lambda data: _table(_zipped(data)), "formats.table"),
    "journal": Target(_journals, _journal, "exercise.debrief exercise.records"),
    "database": Target(lambda: [f"{offset},1\n" for offset in range(16, 2**15, 997)], _database, "journal"),
    "gtfs": Target(
        _seed("feed.txt"), lambda data: _run(import_feed(_file(_zipped(data), "input.zip")).scenario), "formats.gtfs"
    ),
    "railjson": Target(_railjson, _infrastructure, "formats.infrastructure"),
    "railml": Target(_seed("station.railml"), _infrastructure, "formats.infrastructure"),
    "osm": Target(_seed("station.osm"), _infrastructure, "formats.infrastructure"),
    "railtoolkit": Target(_seed("railtoolkit.txt"), _railtoolkit, "formats.railtoolkit planning.runtime"),
}
