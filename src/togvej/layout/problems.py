"""What is wrong with a description, tied to the record that says it so that a reader can add file and line."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple


class Problem(NamedTuple):
    record: object
    text: str
    key: str | None = None
    """The record's field, where the fault lies in one."""
    missing: str | None = None
    """The id that could not be found. A reader keeps quiet about it if that entry has a fault of its own."""
    warning: bool = False


def suggestion(word: str, known: Iterable[str]) -> str:
    """`; did you mean X?`, or nothing."""
    by_fold = {name.casefold(): name for name in known}
    close = get_close_matches(word.casefold(), by_fold, n=1, cutoff=0.6)
    return f"; did you mean {by_fold[close[0]]}?" if close else ""
