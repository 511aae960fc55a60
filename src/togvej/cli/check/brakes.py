"""`togvej check brakes`."""

from pathlib import Path

from togvej.cli.output import print_json, print_lines, warn
from togvej.formats.table import read_bytes
from togvej.formats.text import write_whole
from togvej.planning.brakes import check_brakes
from togvej.planning.paper import paper_lines
from togvej.report.wording import Language


def show_brakes(table: Path, beyond: bool, run: str, form: Path | None, language: Language, as_json: bool) -> int:
    check = check_brakes(read_bytes(table), str(table), beyond, run)
    warn(check.warnings)
    if form:
        write_whole(form, check.form(language))
    if as_json:
        print_json(check.data(language))
    else:
        print_lines(paper_lines(check.paper(language)))
    return 0 if check.sheet.ok else 1
