"""`togvej check sighting`."""

from pathlib import Path

from togvej.cli.output import print_json, print_lines
from togvej.formats.text import write_whole
from togvej.planning.paper import paper_lines
from togvej.planning.sighting import Book, check_sighting
from togvej.report.wording import Language


def show_sighting(
    speed: str, book: Book, clearing: str | None, form: Path | None, language: Language, as_json: bool
) -> None:
    check = check_sighting(speed, book, clearing)
    if form:
        write_whole(form, check.form(language))
    if as_json:
        print_json(check.data())
    else:
        print_lines(paper_lines(check.paper(language)))
