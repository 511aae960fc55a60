"""Wall-clock time for the bundled study on one worker and on two. It needs two idle cores.

The time is the whole command's. A cluster is started on loopback beforehand, and its start is not counted.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

TARGET = 1.7


@contextmanager
def options_for(workers: int, *, cluster: bool) -> Iterator[list[str]]:
    if not cluster:
        yield ["--workers", str(workers)]
        return
    from distributed import LocalCluster

    here = {"host": "127.0.0.1", "scheduler_port": 0, "dashboard_address": None}
    with LocalCluster(n_workers=workers, threads_per_worker=1, **here) as started:
        yield ["--scheduler", started.scheduler_address]


def timed(runs: int, options: list[str]) -> tuple[float, bytes]:
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "togvej", "campaign", "one-marker-rule", "--runs", str(runs)]
        began = time.perf_counter()
        done = subprocess.run([*command, "--results", folder, *options], stdout=subprocess.DEVNULL)
        seconds = time.perf_counter() - began
        if done.returncode not in (0, 1):
            sys.exit(done.returncode)
        return seconds, Path(folder, "runs.csv").read_bytes()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=100, help="seeds for each of the three variants")
    parser.add_argument("--cluster", action="store_true", help="use a Dask scheduler and workers")
    given = parser.parse_args()
    seconds, tables = {}, set()
    for workers in (1, 2):
        with options_for(workers, cluster=given.cluster) as options:
            seconds[workers], table = timed(given.runs, options)
        tables.add(table)
        print(f"{workers} {'Dask' if given.cluster else 'local'} worker{'s' * (workers > 1)}: {seconds[workers]:.1f} s")
    ratio, same = seconds[1] / seconds[2], len(tables) == 1
    print(
        f"Two are {ratio:.2f} times as fast as one (target: {TARGET}), with {'the same' if same else 'OTHER'} results."
    )
    return int(ratio < TARGET or not same)


if __name__ == "__main__":
    sys.exit(main())
