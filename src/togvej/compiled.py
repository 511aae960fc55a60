"""The modules that run at every event, and their compiled forms, which `tools/compile.py` makes of the same source.

They are kept in a folder of their own, not beside the source, so that they can be passed over: with
`TOGVEJ_COMPILED=0`, and in a checkout as soon as a file that they were built from has been edited.
"""

import os
import sys
from collections.abc import Iterator
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES, ModuleSpec
from importlib.util import spec_from_file_location
from pathlib import Path

_BY_PACKAGE = {
    "layout": "graph paths sections",
    "trains": "motion train way",
    "signalling": "cbtc interlocking journey locks neighbourhood plans route_setting",
    "simulation": "agenda calls dispatch driving duty engine milestones monitor movement permission world",
}
MODULES = tuple(f"togvej.{package}.{name}" for package, names in _BY_PACKAGE.items() for name in names.split())

PACKAGE = Path(__file__).parent
FOLDER = PACKAGE / "_compiled"
STAMP = "sources.txt"
"""Only a checkout has one. Nobody edits an installed copy, and installing does not keep the times of files."""

_ALSO_READ = ("operations", "reasons.py", "units.py")
"""The compiler builds in the types and constants of what the modules import."""


def state_of_sources() -> str:
    files = sorted(file for name in (*_BY_PACKAGE, *_ALSO_READ) for file in _sources(PACKAGE / name))
    return "".join(f"{file.name} {file.stat().st_mtime_ns}\n" for file in files)


def _sources(path: Path) -> Iterator[Path]:
    return path.rglob("*.py") if path.is_dir() else iter((path,))


def file_of(module: str) -> Path:
    return FOLDER / f"{module}{EXTENSION_SUFFIXES[0]}"


@cache
def is_in_use() -> bool:
    """All of them or none, since they call each other directly."""
    if os.environ.get("TOGVEJ_COMPILED") == "0" or not all(file_of(module).exists() for module in MODULES):
        return False
    stamp = FOLDER / STAMP
    return not stamp.exists() or stamp.read_text() == state_of_sources()


class _Finder:
    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return spec_from_file_location(name, file_of(name)) if name in MODULES and is_in_use() else None


def prefer() -> None:
    sys.meta_path.insert(0, _Finder())
