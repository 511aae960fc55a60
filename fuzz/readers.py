"""Fuzz with atheris: `readers.py READER|all [SECONDS]`. Or read one input again: `readers.py READER FILE`.

A fault is any exception but BadInput, or an input that takes too long. The first of each kind is kept in fuzz/found,
and the search goes on. The exit status is 1 if there was one.
"""

import contextlib
import gc
import io
import os
import random
import signal
import subprocess
import sys
import tempfile
import time
import traceback
from collections import Counter
from pathlib import Path
from types import FunctionType

import atheris
from mutation import Mutator
from targets import TARGETS

from togvej.formats.errors import BadInput

FOUND = Path(__file__).parent.absolute() / "found"
TOO_LONG = 5
"""Seconds of CPU time."""
MOST_SEEDS = 20


class TooLong(BaseException):
    """No reader's `except Exception` may swallow it."""


def _interrupt(*_: object) -> None:
    raise TooLong


def read(name: str, data: bytes) -> None:
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        TARGETS[name].read(data)


def _instrument(packages: str) -> None:
    """Only the reader's own code. To instrument the engine too takes long, and slows each input."""
    prefixes = tuple(f"togvej.{package}" for package in packages.split())
    for function in gc.get_objects():
        if isinstance(function, FunctionType) and str(function.__module__).startswith(prefixes):
            atheris.instrument_func(function)


def fuzz(name: str, seconds: float) -> None:
    seeds = TARGETS[name].seeds()
    _instrument(TARGETS[name].packages)
    mutator, outcomes, kinds = Mutator(seeds), Counter(), set()
    deadline = time.process_time() + seconds

    def mutate(data: bytes, most: int, seed: int) -> bytes:
        dice = random.Random(seed)
        if dice.random() < 0.1:
            return atheris.Mutate(data, most)
        # Most of what the corpus keeps is already refused, so half of the time a sound file is changed.
        text = dice.choice(seeds) if dice.random() < 0.5 else data.decode(errors="replace")
        return mutator.changed(text, dice).encode()[:most]

    def try_one(data: bytes) -> None:
        signal.setitimer(signal.ITIMER_VIRTUAL, TOO_LONG)
        try:
            with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
                read(name, data)
            outcomes["read"] += 1
        except BadInput:
            outcomes["refused"] += 1
        except (Exception, TooLong) as error:
            outcomes["faults"] += 1
            _keep(name, data, error, kinds)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        if time.process_time() > deadline:
            print(f"{name}: {outcomes.total()} inputs, {dict(outcomes)}", flush=True)
            corpus.cleanup()
            os._exit(bool(kinds))  # libFuzzer takes an ordinary exit for a crash.

    signal.signal(signal.SIGVTALRM, _interrupt)
    corpus = tempfile.TemporaryDirectory()
    for number, seed in enumerate(random.sample(seeds, min(len(seeds), MOST_SEEDS))):
        Path(corpus.name, str(number)).write_text(seed, encoding="utf-8")
    FOUND.mkdir(exist_ok=True)
    options = ["-verbosity=0", "-max_len=200000", "-mutate_depth=1", f"-artifact_prefix={FOUND}/{name}-"]
    atheris.Setup([sys.argv[0], corpus.name, *options], try_one, custom_mutator=mutate)
    atheris.Fuzz()


def _keep(name: str, data: bytes, error: BaseException, kinds: set[str]) -> None:
    frames = traceback.extract_tb(error.__traceback__)
    own = next((frame for frame in reversed(frames) if f"{os.sep}togvej{os.sep}" in frame.filename), frames[-1])
    kind = f"{name}-{type(error).__name__}-{Path(own.filename).stem}-{own.lineno}"
    if kind not in kinds:
        kinds.add(kind)
        (FOUND / kind).write_bytes(data)
        print(f"{FOUND / kind}: {error!s:.200}", flush=True)


if __name__ == "__main__":
    reader, given = sys.argv[1], "".join(sys.argv[2:]) or "60"
    if reader == "all":
        # libFuzzer runs once in a process.
        sys.exit(max(abs(subprocess.call([sys.executable, __file__, name, given])) for name in TARGETS))
    elif given.isdigit():
        fuzz(reader, int(given))
    else:
        read(reader, Path(given).read_bytes())
