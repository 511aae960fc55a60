"""What all faults share."""

from typing import Annotated, ClassVar

from msgspec import Meta, Struct

from togvej.operations.book import Book


class Fault(Struct, frozen=True, kw_only=True):
    name: ClassVar[str]
    under_signals: ClassVar[bool | None] = None
    """True if it can only happen on a layout with signals, and False if only under CBTC."""
    on_the_link: ClassVar[bool] = False
    """Only a book that names it has it."""
    lasts: Annotated[float, Meta(gt=0, extra={"reads": "duration"})] | None = None


def can_happen(fault: type[Fault], book: Book) -> bool:
    if book.main_line:
        return fault.name in book.main_line.faults
    return not fault.on_the_link and fault.under_signals in (None, book.has_signals)
