"""Campaigns in real processes: the local pool, and a Dask scheduler with workers on loopback."""

import json
import os
import signal
import socket
import sqlite3
import subprocess
import sys
import time
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import partial

import pytest
from campaigns import PLAN, TRACK, deadly, rows
from railway import write

from togvej.explore.campaign.cluster import run_on_cluster
from togvej.explore.campaign.pool import run_locally
from togvej.explore.campaign.reading import read_campaign
from togvej.explore.campaign.trial import Job, Trials
from togvej.formats.errors import BadInput

RUNS = 10


@contextmanager
def started(*arguments, **options):
    with subprocess.Popen([sys.executable, "-m", *map(str, arguments)], text=True, **options) as process:
        try:
            yield process
        finally:
            process.kill()


def campaign(folder, *options):
    arguments = (
        folder / "scenario.yaml",
        "--runs",
        RUNS,
        "--without",
        "Def.792",
        "--results",
        folder / "out",
        "--json",
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return started("togvej", "campaign", *arguments, *options, start_new_session=True, **pipes)


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return found


def stored(folder):
    with suppress(sqlite3.Error), closing(sqlite3.connect(f"file:{folder}/out/runs.sqlite?mode=ro", uri=True)) as db:
        return db.execute("SELECT count(*) FROM runs").fetchone()[0]
    return 0


@pytest.fixture(scope="module")
def digests(tmp_path_factory):
    """Of the same runs, done one after another in this process."""
    ready = Trials(read_campaign(write(tmp_path_factory.mktemp("plain"), TRACK, PLAN), ["Def.792"]).design)
    found = [ready.run(Job(seed, name)).digest for seed in range(1, RUNS + 1) for name in ready.scenarios]
    assert len(set(found)) > RUNS / 2
    return found


def test_a_killed_worker_loses_nothing_and_a_run_that_kills_every_worker_stops_no_other(tmp_path):
    runs = sorted(
        run_locally(partial(deadly, tmp_path / "flag"), [Job(seed, "base") for seed in range(1, 6)], 2),
        key=lambda run: run.seed,
    )
    assert [run.digest for run in runs] == ["1", "2", "3", "", "5"] and "died 3 times" in runs[3].error


@pytest.mark.skipif(os.name != "posix", reason="it sends Ctrl-C to a process group")
def test_ctrl_c_is_clean_and_the_same_command_goes_on(tmp_path, digests):
    write(tmp_path, TRACK, PLAN)
    with campaign(tmp_path, "--runs", 10000) as process:
        wait_for(lambda: stored(tmp_path))
        os.killpg(process.pid, signal.SIGINT)
        out, said = process.communicate()
    assert (process.returncode, out) == (130, "") and said.startswith("Interrupted") and said.count("\n") == 1
    with campaign(tmp_path) as process:
        assert json.loads(process.communicate()[0])["resumed"] > 0
    assert [row["digest"] for row in rows(tmp_path / "out")] == digests


def test_a_cluster_gives_the_same_runs_though_a_worker_is_killed(tmp_path, digests):
    pytest.importorskip("distributed")
    write(tmp_path, TRACK, PLAN)
    note = tmp_path / "scheduler.json"
    here = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
    quiet = {"stderr": subprocess.DEVNULL, "env": os.environ | {"DASK_TEMPORARY_DIRECTORY": str(tmp_path)}}
    with ExitStack() as stack:
        stack.enter_context(started("dask", "scheduler", *here, "--port", 0, "--scheduler-file", note, **quiet))
        wait_for(lambda: note.exists() and note.read_text().endswith("}"))
        address = json.loads(note.read_text())["address"]
        worker = partial(started, "dask", "worker", address, *here, "--no-nanny", "--nthreads", 2, **quiet)
        first = stack.enter_context(worker())
        process = stack.enter_context(campaign(tmp_path, "--scheduler", address))
        wait_for(lambda: stored(tmp_path))
        first.kill()
        stack.enter_context(worker())
        out, said = process.communicate(timeout=120)
    assert json.loads(out)["failed"] == [] and "Traceback" not in said
    assert [row["digest"] for row in rows(tmp_path / "out")] == digests


def test_a_scheduler_that_is_not_there_is_told_of():
    dask = pytest.importorskip("dask")
    with socket.socket() as closed, dask.config.set({"distributed.comm.timeouts.connect": "0.3s"}):
        closed.bind(("127.0.0.1", 0))
        with pytest.raises(BadInput, match="no Dask scheduler answers there"):
            next(run_on_cluster(print, [Job(1, "base")], f"127.0.0.1:{closed.getsockname()[1]}", print))


def test_without_dask_the_message_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(BadInput, match=r'pip install "dask\[distributed\]>=\d'):
        next(run_on_cluster(print, [Job(1, "base")], "unused", print))
