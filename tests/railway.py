"""Writing small layouts and scenarios, and running them as the command does."""

import json
import tempfile
from pathlib import Path

from togvej.formats.layout_file import read_layout
from togvej.formats.scenario_file import read_scenario
from togvej.report.data import as_data
from togvej.simulation.engine import Simulation
from togvej.units import clock

START = 7 * 3600

UNIT = {"length": 100, "max_speed": 120, "acceleration": 1.0, "braking": 1.0}
"""With the default line speed of 72 km/h, it takes 20 s and 200 m both to reach 20 m/s and to stop from it."""


def layout(tracks, *, points=(), markers=(), platforms=(), speed=72, defaults=None, **more):
    """Tracks are `{id: length}` or `{id: {...}}`; the rest are strings in the order of the file's keys."""

    def records(rows, *keys):
        return [row if isinstance(row, dict) else dict(zip(keys, row.split(), strict=False)) for row in rows]

    return {
        "format": 1,
        "name": "Test",
        "defaults": {"speed": speed, **(defaults or {})},
        "tracks": [{"id": id, **(t if isinstance(t, dict) else {"length": t})} for id, t in tracks.items()],
        "points": records(points, "id", "toe", "normal", "reverse", "reverse_speed"),
        "markers": records(markers, "id", "at", "facing"),
        "platforms": records(platforms, "station", "from", "to"),
        **more,
    }


def train(number, at, *calls, **more):
    """`at` is `W+300 up`. A call is a station, or a dict."""
    place = dict(zip(("at", "facing"), at.split(), strict=True)) if at else {}
    calls = [{"station": call} if isinstance(call, str) else call for call in calls]
    return {"number": number, "stock": "unit", **place, "calls": calls, **more}


def call(station, depart=None, **more):
    """`depart` is in seconds after the start."""
    return {"station": station, **({} if depart is None else {"depart": after(depart)}), **more}


def after(seconds):
    return clock(START + seconds)


def act(seconds, do, by="signaller", **fields):
    return {"time": after(seconds), "by": by, "do": do, **{key.rstrip("_"): v for key, v in fields.items()}}


def fault(seconds, name, **fields):
    return {"time": after(seconds), "fault": name, **fields}


def scenario(*trains, minutes=60, stock=None, **more):
    return {
        "format": 1,
        "title": "Test",
        "layout": "layout.yaml",
        "date": "2023-06-01",
        "start": after(0),
        "end": after(60 * minutes),
        "stock": {"unit": UNIT, **(stock or {})},
        "trains": list(trains),
        **more,
    }


def write(folder, track, plan=None):
    """JSON is YAML."""
    Path(folder, "layout.yaml").write_text(json.dumps(track, indent=1))
    Path(folder, "scenario.yaml").write_text(json.dumps(plan, indent=1))
    return Path(folder, "scenario.yaml" if plan else "layout.yaml")


def build(track):
    with tempfile.TemporaryDirectory() as folder:
        return read_layout(write(folder, track))[0]


def load(track, plan):
    with tempfile.TemporaryDirectory() as folder:
        return read_scenario(write(folder, track, plan)).scenario


class Run:
    """A finished run, with times in seconds after the start."""

    def __init__(self, track, plan, **options):
        loaded = load(track, plan)
        self.simulation = Simulation(loaded, **options)
        self.data = as_data(loaded, self.simulation.run())
        self.trains = self.data["trains"]
        self.hazards = [hazard["kind"] for hazard in self.data["hazards"]]
        self.stuck = {entry["train"]: entry["reason"] for entry in self.data["stuck"]}
        self.outcomes = [command["outcome"] for command in self.data["commands"]]
        self.omissions = [entry["clause"] for entry in self.data["omissions"]]
        self.broken = [command["clauses"] for command in self.data["commands"]]
        self.interventions = [(entry["kind"], entry["speed"]) for entry in self.data["interventions"]]

    @property
    def clean(self):
        return not self.hazards and all(trip["status"] == "finished" for trip in self.trains.values())

    def arrived(self, number, index=-1):
        return self.trains[number]["calls"][index]["arrived"] - START

    def departed(self, number, index=0):
        return self.trains[number]["calls"][index]["departed"] - START

    def at(self, number):
        return self.trains[number]["at"]

    def times(self, kind, subject):
        events = self.simulation.world.events
        return [e.milliseconds / 1000 - START for e in events if (e.kind, e.subject) == (kind, subject)]

    def acts(self, name):
        return [entry for entry in self.data["acts"] if entry["do"] == name]

    def when(self, name):
        return [entry["time"] - START for entry in self.acts(name)]

    def reasons(self, index):
        return " ".join(self.data["commands"][index]["reasons"])


def run(track, *trains, without=(), disabled=(), **more):
    return Run(track, scenario(*trains, **more), without=frozenset(without), disabled=frozenset(disabled))
