"""Runs on a Dask cluster. Each task carries all that it needs, so no worker holds anything that cannot be had again."""

import logging
import re
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError
from contextlib import suppress
from itertools import islice
from typing import Any

from togvej.explore.campaign.pool import Work
from togvej.explore.campaign.trial import Job, Run, program
from togvej.formats.errors import BadInput, bad_input
from togvej.formats.extras import needs_extra

PATIENCE = 10
"""Seconds to wait for the scheduler. Dask's own setting for it, where that is shorter, comes first."""

IN_HAND = 2000
"""Tasks with the scheduler at one time: enough for a large cluster, and few enough for its memory."""


def _distributed() -> Any:
    with needs_extra("cluster", "--scheduler"):
        import distributed
    return distributed


def run_on_cluster(
    work: Work, jobs: Iterable[Job], address: str, tell: Callable[[str], None]
) -> Generator[Run, None, None]:
    """In the order in which they finish. Dask gives a dead worker's tasks to the others."""
    distributed, waiting = _distributed(), iter(jobs)
    client = _connect(distributed, address)
    sent: dict[Any, Job] = {}

    def send(how_many: int) -> None:
        for job in islice(waiting, how_many):
            future = client.submit(_with_the_same_program, program(), work, *job, pure=False)
            sent[future] = job
            arrivals.add(future)

    try:
        _check_workers(client, address, tell)
        arrivals = distributed.as_completed(loop=client.loop)
        send(IN_HAND)
        for future in arrivals:
            job = sent.pop(future)
            try:
                run = future.result()
            except distributed.KilledWorker:
                run = Run(*job, error="it took several workers down with it")
            except (CancelledError, OSError):
                raise
            except Exception as error:
                raise bad_input(address, None, f"the cluster cannot do the runs: {error}") from None
            yield run
            send(1)
    except (CancelledError, OSError):
        raise bad_input(address, None, "the scheduler was lost; the same command goes on from here") from None
    finally:
        with suppress(OSError):
            client.close(timeout=PATIENCE)


def _connect(distributed: Any, address: str) -> Any:
    import dask

    if not (match := re.fullmatch(r"((tcp|tls|ws|wss)://)?[^/\s]+:(\d{1,5})/?", address)) or int(match[3]) > 65535:
        raise bad_input("--scheduler", None, f"{address!r} is not an address, such as tcp://127.0.0.1:8786")
    # What goes wrong is told once, in our words.
    for name in ("distributed", "distributed.client"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    setting = dask.utils.parse_timedelta(dask.config.get("distributed.comm.timeouts.connect"))
    try:
        return distributed.Client(address.rstrip("/"), timeout=min(PATIENCE, setting), set_as_default=False)
    except OSError:
        raise bad_input(address, None, "no Dask scheduler answers there; start one with: dask scheduler") from None
    except (ValueError, TypeError, RuntimeError) as error:
        raise bad_input(address, None, f"cannot be reached: {error}") from None


def _check_workers(client: Any, address: str, tell: Callable[[str], None]) -> None:
    answers = client.run(program, on_error="return")
    if not answers:
        tell(f"{address} has no workers yet. Waiting for one: dask worker {address}")
    if odd := [worker for worker, answer in answers.items() if answer != program()]:
        cause = "lacks togvej, or has another version of it than this computer"
        raise BadInput(*(complaint for worker in odd for complaint in bad_input(worker, None, cause).complaints))


def _with_the_same_program(wanted: str, work: Work, seed: int, variant: str) -> Run:
    """A worker may join after the others have been checked."""
    if program() != wanted:
        raise RuntimeError("a worker has another version of togvej than this computer")
    return work(Job(seed, variant))
