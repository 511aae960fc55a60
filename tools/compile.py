"""Compile the modules that `togvej.compiled` lists, with mypyc. Without a C compiler it says so, and nothing is lost.

Usage: compile.py [FOLDER]. With no folder it builds into the checkout. What is up to date there is not built again.
"""

import os
import runpy
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from types import SimpleNamespace

SOURCE = Path(__file__).resolve().parent.parent / "src/togvej"
compiled = SimpleNamespace(**runpy.run_path(str(SOURCE / "compiled.py")))

SETUP = """
from mypyc.build import mypycify
from setuptools import setup

options = ["--follow-imports=silent", "--ignore-missing-imports"]
built = mypycify([*options, *{files!r}], opt_level="1", debug_level="0", group_name="togvej._compiled.core")
setup(name="togvej", packages=[], ext_modules=built, script_args=["build_ext", "--build-lib", "built"])
"""


def has_compiler() -> bool:
    """Asked first, since translating to C takes long. On Windows, only setuptools knows where to look."""
    command = (os.environ.get("CC") or sysconfig.get_config_var("CC") or "").split()
    return not command or shutil.which(command[0]) is not None


def give_up(*causes: str) -> bool:
    print("togvej was not compiled, and runs as plain Python:", *causes, sep="\n", file=sys.stderr)
    return False


def build(folder: Path) -> bool:
    if not has_compiler():
        return give_up("there is no C compiler")
    with tempfile.TemporaryDirectory(prefix="togvej-compile-") as name:
        scratch = Path(name)
        shutil.copytree(SOURCE, scratch / "togvej", ignore=shutil.ignore_patterns("data", "_compiled", "__pycache__"))
        files = [f"{module.replace('.', '/')}.py" for module in compiled.MODULES]
        # A fused multiply-add rounds differently, and a run must be the same on every machine, compiled or not.
        flags = {"CFLAGS": f"{os.environ.get('CFLAGS', '')} -ffp-contract=off"}
        command = [sys.executable, "-c", SETUP.format(files=files)]
        done = subprocess.run(command, cwd=scratch, env=os.environ | flags, capture_output=True, text=True)
        if done.returncode:
            causes = [line for line in (done.stdout + done.stderr).splitlines() if "error" in line.lower()]
            return give_up(*causes[-10:])
        shutil.rmtree(folder, ignore_errors=True)
        shutil.copytree(scratch / "built/togvej/_compiled", folder)
        for module in compiled.MODULES:
            (file,) = (scratch / "built").glob(f"{module.replace('.', '/')}.*")
            shutil.copy(file, folder / compiled.file_of(module).name)
    return True


def build_in_checkout() -> None:
    if not compiled.is_in_use() and os.environ.get("TOGVEJ_COMPILED") != "0":
        print("Compiling the engine, which takes a minute or two.", file=sys.stderr)
        state = compiled.state_of_sources()
        if build(compiled.FOLDER):
            (compiled.FOLDER / compiled.STAMP).write_text(state)


if __name__ == "__main__":
    if len(sys.argv) == 1:
        build_in_checkout()
    elif compiled.is_in_use():
        shutil.copytree(compiled.FOLDER, sys.argv[1], ignore=shutil.ignore_patterns(compiled.STAMP))
    else:
        build(Path(sys.argv[1]))
