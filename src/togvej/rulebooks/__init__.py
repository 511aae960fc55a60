"""The rulebooks: one subpackage a book, and in it one module a subject."""

from togvej.layout.layout import Layout
from togvej.operations.book import Book
from togvej.rulebooks.ors import ORS

BOOKS = {"ors": ORS}
"""By the name that a layout gives its rulebook."""


def book_for(layout: Layout) -> Book:
    return BOOKS[next(iter(layout.tracks.values())).rulebook]
