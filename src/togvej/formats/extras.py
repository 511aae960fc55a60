"""Libraries that only some commands need, and that are installed as extras."""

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
        cause = f'needs {library}, which is not installed; in your clone of togvej, run: pip install ".[{extra}]"'
        raise bad_input(wanted_by, None, cause) from None
