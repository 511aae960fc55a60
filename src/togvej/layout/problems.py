"""What is wrong with a description, tied to the record that says it so that a reader can add file and line."""

from bisect import bisect
from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

MOST_COMPARED, LONGEST_COMPARED = 1000, 100
"""Names, the nearest in the alphabet, and their letters. Comparing is slow."""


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
    word, near = word.casefold()[:LONGEST_COMPARED], list(by_fold)
    if len(near) > MOST_COMPARED:
        near.sort()
        first = max(0, bisect(near, word) - MOST_COMPARED // 2)
        near = near[first : first + MOST_COMPARED]
    close = get_close_matches(word, near, n=1, cutoff=0.6)
    return f"; did you mean {by_fold[close[0]]}?" if close else ""
