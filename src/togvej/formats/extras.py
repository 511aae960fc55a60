"""Libraries that only some commands need, and that are installed as extras."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from togvej.formats.errors import bad_input


@contextmanager
def needs_extra(extra: str, wanted_by: object) -> Iterator[None]:
    """Around the imports of an extra's libraries. `wanted_by` is the file or the option that calls for them."""
    try:
        yield
    except ModuleNotFoundError as error:
        library = (error.name or "").partition(".")[0]
        if library in ("", "togvej"):
            raise
        raise bad_input(wanted_by, None, f"needs {library}, which is not installed; {_remedy(extra)}") from None


def _remedy(extra: str) -> str:
    """It names the libraries and this Python, since togvej may have come from a wheel or a URL that pip cannot find."""
    from importlib import metadata

    try:
        requirements = metadata.requires("togvej") or []
    except metadata.PackageNotFoundError:
        requirements = []
    marker = re.compile(rf"""extra\s*==\s*["']{re.escape(extra)}["']""")
    wanted = [f'"{one.partition(";")[0].strip()}"' for one in requirements if marker.search(one)]
    if not wanted:
        return f'in your clone of togvej, run: pip install ".[{extra}]"'
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    return f"run: {python} -m pip install {' '.join(wanted)}"
