"""The compiled engine is the same engine."""

import os
import shutil
import subprocess
import sys
from importlib.metadata import version

import pytest

import togvej
from togvej import compiled

SCENARIOS = "crossing", "axle-counter-reset-under-a-train", "passage-stop", "brande-crossing", "oresund-weekday"
WHERE = "import togvej.simulation.engine as engine; print(engine.__file__)"

needs_compiled = pytest.mark.skipif(not compiled.is_in_use(), reason="make compile builds the engine")


def python(script, **settings):
    done = subprocess.run([sys.executable, "-c", script], env=os.environ | settings, capture_output=True, check=True)
    return done.stdout.decode().splitlines()


@needs_compiled
def test_plain_python_gives_the_same_events():
    script = f"{WHERE}\nimport togvej\nfor name in {SCENARIOS}: print(togvej.load(name).run_until().digest)"
    engine, *digests = python(script, TOGVEJ_COMPILED="0")
    assert engine.endswith("engine.py")
    assert digests == [togvej.load(name).run_until().digest for name in SCENARIOS]


@needs_compiled
def test_an_edit_to_the_source_takes_effect_at_once(tmp_path):
    copy = shutil.copytree(compiled.PACKAGE, tmp_path / "togvej", ignore=shutil.ignore_patterns("data"))
    if not (copy / "_compiled" / compiled.STAMP).exists():
        pytest.skip("an installed copy is not watched")
    assert python(WHERE, PYTHONPATH=str(tmp_path))[0].startswith(str(copy / "_compiled"))
    (copy / "trains/motion.py").touch()
    assert python(WHERE, PYTHONPATH=str(tmp_path)) == [str(copy / "simulation/engine.py")]


def test_the_version_says_which_engine_runs():
    (line,) = python("from togvej.cli import app; app(['--version'])", TOGVEJ_COMPILED="0")
    assert line == f"togvej {version('togvej')}, as plain Python"
