"""`togvej bulletin`."""

import datetime
from contextlib import suppress
from pathlib import Path

from togvej.cli.output import locate, print_json, print_lines, warn
from togvej.formats.errors import bad_input
from togvej.formats.layout_file import read_layout
from togvej.formats.table.reader import read_bytes
from togvej.formats.text import write_whole
from togvej.planning.bulletin import Bulletin, bulletin_for
from togvej.planning.paper import paper_lines
from togvej.planning.works import check_works
from togvej.report.wording import Language
from togvej.rulebooks import why_it_cannot_be_run


def show_bulletin(
    plan: Path, layout_name: str, date: str, issued: Path | None, form: Path | None, language: Language, as_json: bool
) -> None:
    day = _day(date)
    layout, warnings = read_layout(locate("layout", layout_name))
    warn(warnings)
    if cause := why_it_cannot_be_run(layout):
        raise bad_input(layout_name, None, cause)

    def made_from(table: Path) -> Bulletin:
        check = check_works(read_bytes(table), str(table), layout)
        warn(check.warnings)
        return bulletin_for(check, day)

    bulletin = made_from(issued).corrected_by(made_from(plan)) if issued else made_from(plan)
    if form:
        write_whole(form, bulletin.form(language))
    if as_json:
        print_json(bulletin.data())
        return
    paper = bulletin.paper(language)
    tables = (line for table in paper.tables for line in (table.caption, *(f"  {' | '.join(r)}" for r in table.rows)))
    print_lines([paper.title, *paper_lines(paper), *tables, *paper.notes])


def _day(text: str) -> datetime.date:
    for pattern in ("%Y-%m-%d", "%d-%m-%Y", "%d.%m.%Y", "%d/%m/%Y"):
        with suppress(ValueError):
            if (day := datetime.datetime.strptime(text.strip(), pattern).date()).year in range(1900, 3000):
                return day
    raise bad_input("--date", None, f"{text!r} is not a date; write it as 2026-06-02 or 02-06-2026")
