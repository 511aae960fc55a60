"""CPU time and memory for one S-bane-sized day: against Eclipse SUMO, and at ten times the size. And the time to start.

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

from togvej import compiled

REPEATS, STARTS = 3, 20
COPIES = 10
PLAIN = {"TOGVEJ_COMPILED": "0"}
ENVIRONMENT = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
"""An installed copy has its bytecode."""


class Cost(NamedTuple):
    seconds: float
    megabytes: float


class Day(NamedTuple):
    cost: Cost
    runs: int
    digest: str


def program(name: str) -> str:
    found = shutil.which(name, path=f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    return found or sys.exit(f"{name} is not installed: pip install '.[benchmark]'")


def measure(folder: Path, name: str, *arguments: str, **settings: str) -> Cost:
    """User and system time of the whole process, start-up included. Its output is left in the folder."""
    with (folder / f"{name}.out").open("w") as output:
        command, environment = [program(name), *arguments], ENVIRONMENT | settings
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=output, stderr=subprocess.STDOUT)
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{name} failed:\n{(folder / f'{name}.out').read_text()[-2000:]}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def run_togvej(folder: Path, **settings: str) -> Day:
    cost = measure(folder, "togvej", "run", "day.yaml", "--json", **settings)
    # A child's peak memory counts from its parent's, so the results are not kept here.
    results = json.loads((folder / "togvej.out").read_text(), object_hook=without_calls)
    if any(train["status"] != "finished" for train in results["trains"].values()):
        sys.exit("not every train finished, so the time means nothing")
    return Day(cost, len(results["trains"]), results["digest"])


def without_calls(entry: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in entry.items() if key != "calls"}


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


def line(name: str, cost: Cost, remark: str = "") -> None:
    print(f"  {name:24}{cost.seconds:6.1f} s  {cost.megabytes:5.0f} MB  {remark}", flush=True)


def compare_starts(folder: Path) -> None:
    starts = [
        (measure(folder, "togvej", "say", "number", "2183"), measure(folder, "python", "-c", "import typer"))
        for _ in range(STARTS)
    ]
    ours, bare = (min(costs).seconds for costs in zip(*starts, strict=True))
    print(f"togvej say starts in {ours * 1000:.0f} ms, {ours / bare:.2f}× a bare import of typer; the best of {STARTS}")


def compare_with_sumo(folder: Path) -> Day:
    measure(folder, "netconvert", "-n", "n.nod.xml", "-e", "n.edg.xml", "-o", "n.net.xml")
    sumo = "sumo", "-n", "n.net.xml", "-a", "stops.add.xml", "-r", "day.rou.xml", "--railsignal-moving-block"
    turns = [
        (measure(folder, *sumo, "--no-step-log"), run_togvej(folder), run_togvej(folder, **PLAIN))
        for _ in range(REPEATS)
    ]
    theirs, ours, plain = (min(each) for each in zip(*turns, strict=True))
    if ours.digest != plain.digest:
        sys.exit("the compiled engine and the plain one disagree")
    print(f"{ours.runs:,} runs, the best of {REPEATS}")
    line("SUMO", theirs)
    for name, day in (("togvej" if compiled.is_in_use() else "togvej, NOT COMPILED", ours), ("as plain Python", plain)):
        line(name, day.cost, f"{theirs.seconds / day.cost.seconds:.2f}× SUMO's speed")
    return ours


def main(writer: str, rounds: int = 114) -> None:
    if not Path(writer).is_file():
        sys.exit(f"{writer} is not there: name the day's writer, as in make benchmark DAY_WRITER=path")
    with tempfile.TemporaryDirectory() as scratch:
        compare_starts(Path(scratch))
        one = compare_with_sumo(write_day(writer, Path(scratch, "day"), rounds)).cost
        print(f"{COPIES} times the runs, once")
        for name, folder in (
            ("on the same network", write_day(writer, Path(scratch, "long"), rounds * COPIES)),
            (f"on {COPIES} times the network", multiply(write_day(writer, Path(scratch, "wide"), rounds))),
        ):
            many = run_togvej(folder).cost
            line(
                name,
                many,
                f"{many.seconds / one.seconds:.1f}× the time, {many.megabytes / one.megabytes:.1f}× the memory",
            )


if __name__ == "__main__":
    main(sys.argv[1], *map(int, sys.argv[2:]))
