"""`togvej export`."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from togvej.cli.output import locate, print_json, print_lines, warn
from togvej.formats.errors import bad_input
from togvej.formats.layout_file import read_layout
from togvej.formats.spreadsheet import as_csv, as_workbook
from togvej.formats.text import check_writable, write_whole
from togvej.layout.layout import Layout
from togvej.report.route_table import TITLE, headings, route_rows
from togvej.report.wording import Language


class Kind(NamedTuple):
    holds: str
    make: Callable[[Layout, Language], str | bytes]


def _csv(layout: Layout, language: Language) -> bytes:
    return as_csv(headings(language), route_rows(layout), danish=language == "da")


def _workbook(layout: Layout, language: Language) -> bytes:
    return as_workbook(TITLE[language], headings(language), route_rows(layout))


def _svg(layout: Layout, language: Language) -> str:
    from togvej.report.track_svg import track_svg

    return track_svg(layout, language)


def _railjson(layout: Layout, _: Language) -> str:
    from togvej.formats.infrastructure.railjson_export import railjson_of

    return json.dumps(railjson_of(layout), ensure_ascii=False, indent=1) + "\n"


KINDS = {
    "xlsx": Kind("route table", _workbook),
    "csv": Kind("route table", _csv),
    "svg": Kind("track diagram", _svg),
    "json": Kind("RailJSON", _railjson),
}
"""By a file's ending, which is also what `--as` takes. A new kind needs only its line here."""


def export_layout(name: str, output: Path, asked_for: str | None, language: Language, as_json: bool) -> None:
    path, ending = locate("layout", name), (asked_for or output.suffix).lower().removeprefix(".")
    if ending not in KINDS:
        known = ", ".join(f"{key} ({kind.holds})" for key, kind in KINDS.items())
        if asked_for:
            raise bad_input("--as", None, f"{asked_for} is not a kind of export; there are {known}")
        raise bad_input(output, None, f"its ending does not say what to write; end it in, or give --as, one of {known}")
    check_writable(output)
    if output.suffix.lower() in (".yaml", ".yml") or (output.exists() and output.samefile(path)):
        raise bad_input(output, None, f"looks like an input file; give the export a name that ends in .{ending}")
    layout, warnings = read_layout(path)
    warn(warnings)
    kind = KINDS[ending]
    write_whole(output, kind.make(layout, language))
    if as_json:
        print_json({"name": layout.name, "file": str(output), "kind": ending, "warnings": list(map(str, warnings))})
    else:
        print_lines([f"{layout.name}: wrote the {kind.holds} to {output}"])
