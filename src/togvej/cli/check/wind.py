"""`togvej check wind`."""

from pathlib import Path

from togvej.cli.output import print_json, print_lines
from togvej.formats.text import write_whole
from togvej.planning.paper import paper_lines
from togvej.planning.wind import check_wind
from togvej.report.wording import Language
from togvej.trains.stock import TrainKind


def show_wind(
    actual: str, effective: str, train: TrainKind, form: Path | None, language: Language, as_json: bool
) -> int:
    check = check_wind(actual, effective, train)
    if form:
        write_whole(form, check.form(language))
    if as_json:
        print_json(check.data())
    else:
        print_lines(paper_lines(check.paper(language)))
    return int(not check.may_run)
