"""Runs on this computer's cores. The standard library's pools hang or break when a worker is killed; this goes on."""

import gc
import multiprocessing
import os
import signal
from collections import Counter, deque
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import cast

from togvej.explore.campaign.trial import Job, Run

Work = Callable[[Job], Run]

TRIES = 3
"""A run that has taken this many workers down with it is reported as failed."""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_locally(work: Work, jobs: Iterable[Job], workers: int) -> Generator[Run, None, None]:
    """In the order in which they finish. A worker holds one job, so it is known which was lost with it."""
    waiting, deaths = deque(jobs), Counter[Job]()
    processes: dict[Connection, BaseProcess] = {}
    busy: dict[Connection, Job] = {}

    def hand_out() -> None:
        while waiting and len(busy) < workers:
            pipe = next((pipe for pipe in processes if pipe not in busy), None) or _start(work, processes)
            busy[pipe] = waiting.popleft()
            with suppress(OSError):  # It is dead, which the next read will show.
                pipe.send(busy[pipe])

    try:
        hand_out()
        while busy:
            pipe = cast(Connection, wait(list(busy))[0])
            job, run = busy.pop(pipe), None
            try:
                run = pipe.recv()
            except (EOFError, OSError):
                status = _end(pipe, processes.pop(pipe))
                deaths[job] += 1
                if deaths[job] < TRIES:
                    waiting.appendleft(job)
                else:
                    run = Run(*job, error=f"its worker died {TRIES} times, the last with status {status}")
            hand_out()
            if run:
                yield run
    finally:
        for pipe, process in processes.items():
            _end(pipe, process)


def _start(work: Work, processes: dict[Connection, BaseProcess]) -> Connection:
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_serve, args=(work, theirs, gc.get_threshold()), daemon=True)
    # Ctrl-C reaches the whole process group. A worker inherits this, and so is deaf to it even while it starts.
    heard = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        process.start()
        processes[ours] = process
    finally:
        signal.signal(signal.SIGINT, heard)
    theirs.close()
    return ours


def _end(pipe: Connection, process: BaseProcess) -> int | None:
    process.kill()
    process.join()
    pipe.close()
    return process.exitcode


def start_worker(thresholds: tuple[int, int, int]) -> None:
    """It leaves Ctrl-C to its parent, and collects garbage as seldom as that does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(*thresholds)


def _serve(work: Work, pipe: Connection, thresholds: tuple[int, int, int]) -> None:
    start_worker(thresholds)
    with suppress(EOFError, OSError):  # The campaign has been killed.
        while True:
            pipe.send(work(pipe.recv()))
