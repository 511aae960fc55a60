"""Small campaigns for the tests, and work that kills its worker."""

import csv
import json
import os
from pathlib import Path

from layouts import line
from railway import call, scenario, train, write

from togvej.explore.campaign.trial import Run

MARKERS = ["A1 W+400 up", "A3 W+1000 up", "A5 W+1600 up", "B1 W+2400 up", "B3 W+3400 up", "C1 W+4400 up"]
TRACK = line(markers=MARKERS)
PLAN = scenario(
    train("1", None, call("A", 60), call("B", dwell=20), "C", leaves=True, repeat={"every": 300, "count": 2}),
    minutes=90,
)


def campaign_file(folder, plan=PLAN, **keys):
    write(folder, TRACK, plan)
    path = Path(folder, "campaign.yaml")
    path.write_text(json.dumps({"format": 1, "title": "Test", "scenario": "scenario.yaml", **keys}, indent=1))
    return path


def rows(folder, name="runs.csv"):
    with Path(folder, name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def deadly(flag, job):
    """Seed 2 kills its worker once, and seed 4 every time."""
    if job.seed == 4 or (job.seed == 2 and not flag.exists()):
        flag.touch()
        os._exit(9)
    return Run(*job, digest=str(job.seed))
