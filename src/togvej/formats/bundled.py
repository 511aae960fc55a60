"""Finding a file that is given by its path or by a bundled name."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Literal

from togvej.layout.problems import suggestion

DATA = Path(__file__).resolve().parent.parent / "data"

Kind = Literal["layout", "scenario", "campaign"]


@cache
def bundled(kind: Kind) -> Mapping[str, Path]:
    return {path.stem: path for path in sorted((DATA / f"{kind}s").rglob("*.yaml"))}


def find(kind: Kind, name: str, beside: Path = Path()) -> Path:
    """A file of the user's own comes before a bundled one. Raises LookupError with the cause."""
    path, known = beside / name, bundled(kind)
    try:
        if path.exists() and not path.is_dir():
            return path
        if name in known:
            return known[name]
        if path.is_dir():
            raise LookupError(f"{name} is a folder, not a {kind} file")
        nearby = [*known, *(str(Path(name).with_name(file.name)) for file in path.parent.glob("*.y*ml"))]
    except (OSError, ValueError):
        nearby = list(known)
    raise LookupError(f"there is no file or bundled {kind} called {name}{suggestion(name, nearby)}")
