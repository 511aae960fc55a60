"""The rulebooks: one subpackage a book, and in it one module a subject."""

from togvej.layout.layout import Layout
from togvej.operations.book import Book
from togvej.rulebooks.ors import ORS
from togvej.rulebooks.tsf import TSF

BOOKS = {"ors": ORS, "tsf": TSF}
"""By the name that a layout gives its rulebook."""


def book_for(layout: Layout) -> Book:
    return BOOKS[next(iter(layout.tracks.values())).rulebook]


def why_it_cannot_be_run(layout: Layout) -> str | None:
    first = next(iter(layout.tracks.values()))
    if first.rulebook not in BOOKS:
        return f"track {first.id} has rulebook {first.rulebook}, but only {' and '.join(BOOKS)} can be run"
    for track in layout.tracks.values():
        if track.rulebook != first.rulebook:
            return f"tracks {first.id} and {track.id} have different rulebooks, and a run takes one"
        if track.signalling not in (systems := BOOKS[track.rulebook].systems):
            has = f"track {track.id} has signalling {track.signalling} and rulebook {track.rulebook}"
            return f"{has}, which is for {' and '.join(sorted(systems))}"
    return None
