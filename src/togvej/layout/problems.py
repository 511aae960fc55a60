"""What is wrong with a description, tied to the record that says it so that a reader can add file and line."""

import unicodedata
from bisect import bisect
from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

MOST_COMPARED, LONGEST_COMPARED = 1000, 100
"""Names, the nearest in the alphabet, and their letters. Comparing is slow."""

_DASHES = "\u2010\u2011\u2012\u2013\u2014\u2015\u2212"
_AS_HYPHENS = str.maketrans(dict.fromkeys(_DASHES, "-"))
"""A word processor puts these in for a hyphen, and few can see the difference."""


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
    if (name := closest(word, known)) is None:
        return ""
    for typed, meant in zip(word, name, strict=False):
        if typed != meant and {typed, meant} <= {"-", *_DASHES}:
            return f"; did you mean {name}, which has {_dash(meant)} where this has {_dash(typed)}?"
    return f"; did you mean {name}?"


def _dash(mark: str) -> str:
    name = "plain hyphen" if mark == "-" else unicodedata.name(mark).lower()
    return f"{'an' if name[0] == 'e' else 'a'} {name}"


def _folded(name: str) -> str:
    return (name if name.isascii() else name.translate(_AS_HYPHENS)).casefold()


def closest(word: str, known: Iterable[str]) -> str | None:
    by_fold = {_folded(name): name for name in known}
    word, near = _folded(word)[:LONGEST_COMPARED], list(by_fold)
    if len(near) > MOST_COMPARED:
        near.sort()
        first = max(0, bisect(near, word) - MOST_COMPARED // 2)
        near = near[first : first + MOST_COMPARED]
    close = get_close_matches(word, near, n=1, cutoff=0.6)
    return by_fold[close[0]] if close else None
