"""Input past a stated limit is refused, in a process that has little memory and CPU time."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
from railway import build, layout

from togvej import limits
from togvej.journal import store

resource = pytest.importorskip("resource")

HEAD = "format: 1\nname: x\ndefaults: {speed: 72}\n"
LAYOUT = HEAD + "tracks: [{id: W, length: 3000}]\nplatforms: [{station: A, from: W+100, to: W+300}]\n"
SCENARIO = """format: 1
title: x
layout: line.yaml
date: 2023-06-01
start: 7:00
end: 8:00
stock: {unit: {length: 100, max_speed: 120, acceleration: 1, braking: 1}}
trains:
  - {number: 1, stock: unit, calls: [{station: A}], repeat: {every: 60, count: 2}}
"""
TRAIN = SCENARIO.splitlines(keepends=True)[-1]
MANY = SCENARIO.replace("count: 2", "count: 100000")


def aliases(first, each, count):
    return f"a0: &a0 {first}\n" + "".join(f"a{n + 1}: &a{n + 1} {each.replace('*', f'*a{n}')}\n" for n in range(count))


def listed(key, entry, count):
    return f"{key}:\n" + "".join(f"- {entry.replace('#', str(n))}\n" for n in range(count))


CASES = {
    "size": ("layout", lambda: "#" * (64 * 2**20 + 1), ": is larger than 64 MB"),
    "nesting": ("layout", lambda: "a: " + "[" * 10**6, ":1: nested more than 40 levels"),
    # The list on line 40 holds 39 others, and lies in the file's own mapping.
    "nesting by aliases": ("layout", lambda: aliases("[]", "[*]", 2000), ":40: nested more than 40 levels"),
    # Line n holds about 10ⁿ values.
    "aliases": ("layout", lambda: aliases("[1,1,1,1,1,1,1,1,1,1]", "[*,*,*,*,*,*,*,*,*,*]", 20), ":7: holds more than"),
    "values": ("layout", lambda: "a: [" + "1," * 6_000_000, ": holds more than 5,000,000 values"),
    # Each line holds a mapping, three keys and three values: 5,600,000 in all.
    "keys": ("layout", lambda: "- {a: 1, b: 2, c: 3}\n" * 800_000, ": holds more than 5,000,000 values or lines"),
    "lines": ("layout", lambda: listed("tracks", "{id: T#}", 200_001), ":200002: a list has more than 200,000"),
    "entries": ("layout", lambda: "a: [" + "1," * 300_000, ":1: a list has more than 200,000 entries"),
    "text": ("layout", lambda: HEAD + "note: " + "x" * 10**6, ":4: a value is longer than 100,000"),
    "digits": ("layout", lambda: LAYOUT.replace("3000", "3" * 99_000 + "m"), "' is not a number"),
    "faults": ("layout", lambda: LAYOUT + listed("detectors", "V#+1", 20_000), ": has 100 faults or more"),
    "markers": (
        "layout",
        lambda: LAYOUT + listed("markers", "{id: M#, at: W+#, facing: up}", 2001),
        ":2007: track W has more than 2,000",
    ),
    "sketch": ("layout", lambda: HEAD + listed("lines", "{id: L#}", 1001), ":1005: lines: there may be at most 1,000"),
    "length": ("layout", lambda: LAYOUT.replace("3000", "1e308"), ":4: length: must be at most 1,000,000"),
    "km": ("layout", lambda: LAYOUT.replace("3000", "3000, km: 1e308"), ":4: km: 1e308 is beyond any real figure"),
    "position": ("layout", lambda: LAYOUT.replace("W+100", "W+1e308"), ":5: from: 'W+1e308' is not a position"),
    "infinity": ("run", lambda: SCENARIO.replace("120", ".inf"), ":7: max_speed: '.inf' is not a number"),
    "creeping": ("run", lambda: SCENARIO.replace("n: 1,", "n: 1e-9,"), ":7: acceleration: must be at least 0.01"),
    "time": ("run", lambda: SCENARIO.replace("8:00", "337:00"), ":6: end: 337:00 is more than 336 hours"),
    "minutes": ("run", lambda: SCENARIO.replace("8:00", "336:01"), ":6: end: 336:01 is more than 336 hours"),
    "duration": (
        "run",
        lambda: SCENARIO + "events: [{time: 7:01, fault: onboard, train: 1, lasts: 1e308}]",
        ":10: lasts: 1e308 is longer than 336 hours",
    ),
    "every": ("run", lambda: SCENARIO.replace("every: 60", "every: 0"), ":9: every: must be at least 1"),
    "repeats": ("run", lambda: SCENARIO.replace("count: 2", "count: 1e9"), ":9: count: must be at most 100,000"),
    "trains": ("run", lambda: MANY + TRAIN.replace("2}", "100000}") * 2, ":8: with their repeats there are more than"),
    "calls": ("run", lambda: MANY.replace("{station: A}", "{station: A}," * 51), ":8: with their repeats the trains"),
    "number": ("run", lambda: MANY.replace("r: 1", "r: " + "1" * 50_000), ":9: number: is longer than 200"),
    "rules": ("run", lambda: SCENARIO + listed("layers", "{id: R#}", 1001), ":1011: layers: there may be at most"),
    "runs": ("campaign", lambda: "format: 1\ntitle: x\nscenario: crossing\nruns: 1e7", ":4: runs: must be at most"),
    "width": ("check brakes", lambda: "vehicle;brake\n" + ";" * 60_000_000, ":2: a line is longer than 1,000,000"),
    # The 40th such row takes it past 40 × 500,000.
    "cells": ("check brakes", lambda: "vehicle;brake\n" + f"a{';' * 500_000}\n" * 50, ":41: has more than 20,000,000"),
    "rows": (
        "check brakes",
        lambda: "vehicle,length_m,weight_t,brake_weight_t,brake\n" + "a\n" * 300_000,
        ":200001: has more than 200,000 rows",
    ),
}

CHILD = """
import contextlib, io, json, sys
from togvej.cli import main
told = {}
for name, command in json.loads(sys.argv[1]).items():
    sys.argv, errors = ["togvej", *command.split(), name], io.StringIO()
    with contextlib.redirect_stderr(errors):
        try:
            main()
        except SystemExit as exit:
            told[name] = exit.code, errors.getvalue()
print(json.dumps(told))
"""


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (512 * 2**20,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux holds a process to its cap on memory")
def test_input_past_each_limit_is_refused_with_file_line_and_cause(tmp_path):
    (tmp_path / "line.yaml").write_text(LAYOUT)
    for name, (_, text, _) in CASES.items():
        (tmp_path / name).write_text(text())
    commands = json.dumps({name: command for name, (command, _, _) in CASES.items()})
    child = subprocess.run(
        [sys.executable, "-c", CHILD, commands], cwd=tmp_path, preexec_fn=capped, capture_output=True, text=True
    )
    (tmp_path / "size").unlink()
    assert child.returncode == 0, child.stderr
    told = json.loads(child.stdout)
    for name, (_, _, expected) in CASES.items():
        status, errors = told[name]
        assert status == 2 and errors.startswith(f"{name}:") and expected in errors and len(errors) < 10_000


def test_a_journal_that_unpacks_to_too_much_is_refused(tmp_path, monkeypatch):
    journal = store.Journal.create(tmp_path / "j", [store.Entry("events", b"0" * 700_000)] * 2)
    monkeypatch.setattr(store, "MAX_JOURNAL", 2**20)
    with pytest.raises(store.JournalError, match="unpacks to more than 1 MB, at entry 2"):
        journal.read()


def test_thousands_of_tiny_tracks_on_a_flank_are_within_the_limits():
    tracks = {"A": 500, "B": 500} | {f"T{n}": 0.05 for n in range(1500)}
    joins = [[f"T{n}.end", f"T{n + 1}.start"] for n in range(1499)]
    built = build(layout(tracks, points=["P A.end B.start T0.start"], markers=["M A+100 up"], joins=joins))
    assert [route.destination for route in built.route_table()] == ["B.end", "T1499.end"]


def test_the_manual_states_each_limit():
    manual = (Path(__file__).parents[1] / "docs/reference/commands.md").read_text(encoding="utf-8")
    stated = re.search(r"## Limits(.*?)\n## ", manual, re.DOTALL)[1].replace("1 GB", "1024 MB")
    figures = {name: value for name, value in vars(limits).items() if name.startswith("MAX_")}
    for name in figures.keys() - {"MAX_FIGURE", "MAX_ROW"}:
        value = figures[name]
        assert (f"{value // limits.MB} MB" if value % limits.MB == 0 else f"{value:,}") in stated, name
