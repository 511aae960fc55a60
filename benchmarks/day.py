"""CPU time and memory for one S-bane-sized day: against Eclipse SUMO, and on a network ten times the size.

Usage: day.py DAY_WRITER [ROUNDS]. The writer is the script that writes the same day for both programs.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

REPEATS = 3
COPIES = 10


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def program(name: str) -> str:
    found = shutil.which(name, path=f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    return found or sys.exit(f"{name} is not installed: pip install '.[benchmark]'")


def measure(folder: Path, name: str, *arguments: str) -> Cost:
    """User and system time of the whole process, start-up included. Its output is left in the folder."""
    with (folder / f"{name}.out").open("w") as output:
        process = subprocess.Popen([program(name), *arguments], cwd=folder, stdout=output, stderr=subprocess.STDOUT)
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{name} failed:\n{(folder / f'{name}.out').read_text()[-2000:]}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def run_togvej(folder: Path) -> tuple[Cost, int]:
    cost = measure(folder, "togvej", "run", "day.yaml", "--json")
    trains = json.loads((folder / "togvej.out").read_text())["trains"].values()
    if any(train["status"] != "finished" for train in trains):
        sys.exit("not every train finished, so the time means nothing")
    return cost, len(trains)


def write_day(writer: str, folder: Path, rounds: int) -> Path:
    subprocess.run([sys.executable, writer, str(folder), str(rounds)], check=True)
    return folder


def multiply(folder: Path) -> Path:
    """The same railway several times over in one layout, each copy with its own trains."""

    def renamed(value: Any, prefix: str, key: str = "") -> Any:
        if isinstance(value, dict):
            return {name: renamed(item, prefix, name) for name, item in value.items()}
        if isinstance(value, list):
            return [renamed(item, prefix, key) for item in value]
        return prefix + value if re.fullmatch("id|joins|toe|normal|reverse|at|from|to|station|number", key) else value

    for file, keys in (
        ("layout.yaml", ("tracks", "joins", "points", "markers", "platforms")),
        ("day.yaml", ("trains",)),
    ):
        content = json.loads((folder / file).read_text())
        for key in keys:
            content[key] = [entry for copy in range(COPIES) for entry in renamed(content[key], f"c{copy}", key)]
        (folder / file).write_text(json.dumps(content))
    return folder


def main(writer: str, rounds: int = 114) -> None:
    if not Path(writer).is_file():
        sys.exit(f"{writer} is not there: name the day's writer, as in make benchmark DAY_WRITER=path")
    with tempfile.TemporaryDirectory() as scratch:
        day = write_day(writer, Path(scratch, "day"), rounds)
        wide = multiply(write_day(writer, Path(scratch, "wide"), rounds))
        measure(day, "netconvert", "-n", "n.nod.xml", "-e", "n.edg.xml", "-o", "n.net.xml")
        files = "-n", "n.net.xml", "-a", "stops.add.xml", "-r", "day.rou.xml"
        ours, theirs = [], []
        for _ in range(REPEATS):
            theirs.append(measure(day, "sumo", *files, "--railsignal-moving-block", "--no-step-log"))
            ours.append(run_togvej(day))
        (togvej, runs), sumo = min(ours), min(theirs)
        larger, more_runs = run_togvej(wide)
    print(f"{runs:,} runs, the best of {REPEATS}")
    print(f"  SUMO    {sumo.seconds:6.1f} s  {sumo.megabytes:5.0f} MB")
    print(f"  togvej  {togvej.seconds:6.1f} s  {togvej.megabytes:5.0f} MB", end="  ")
    print(f"{sumo.seconds / togvej.seconds:.2f}× SUMO's speed")
    print(f"{more_runs:,} runs on {COPIES} times the network, once")
    print(f"  togvej  {larger.seconds:6.1f} s  {larger.megabytes:5.0f} MB", end="  ")
    print(f"{larger.seconds / more_runs / (togvej.seconds / runs):.2f}× the time for each run")


if __name__ == "__main__":
    main(sys.argv[1], *map(int, sys.argv[2:]))
