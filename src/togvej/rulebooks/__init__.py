"""The rulebooks: one subpackage a book, and in it one module a subject."""

from togvej.layout.layout import Layout
from togvej.operations.book import Book
from togvej.rulebooks.li import LI
from togvej.rulebooks.ors import ORS
from togvej.rulebooks.ssb811 import SSB811
from togvej.rulebooks.tf import TF
from togvej.rulebooks.tsf import TSF

BOOKS = {"ors": ORS, "tsf": TSF, "tf": TF, "ssb811": SSB811, "li": LI}
"""By the name that a layout gives its rulebook."""


def book_for(layout: Layout) -> Book:
    return BOOKS[next(iter(layout.tracks.values())).rulebook]


def why_it_cannot_be_run(layout: Layout) -> str | None:
    first = next(iter(layout.tracks.values()))
    for track in layout.tracks.values():
        if track.rulebook != first.rulebook:
            return f"tracks {first.id} and {track.id} have different rulebooks, and a run takes one"
        if track.signalling not in (systems := BOOKS[track.rulebook].systems):
            has = f"track {track.id} has signalling {track.signalling} and rulebook {track.rulebook}"
            return f"{has}, which is for {' and '.join(sorted(systems))}"
    book = BOOKS[first.rulebook]
    if book.main_line is None:
        return None if layout.centres == ("signaller",) else f"{book.name} has one control centre, the signaller's"
    lacking = " and ".join(book.main_line.missing_from(layout))
    return f"{book.name} speaks of {lacking}, which the layout lacks" if lacking else None
