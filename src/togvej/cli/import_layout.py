"""`togvej import`."""

import os
import tempfile
from itertools import count
from pathlib import Path

from togvej.cli.output import print_json, print_lines, warn
from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.formats.gtfs.files import file_text
from togvej.formats.infrastructure.convert import Options, convert
from togvej.formats.infrastructure.layout_text import layout_text
from togvej.formats.infrastructure.network import Fate, legible
from togvej.formats.infrastructure.starter import starter
from togvej.formats.layout_file import read_layout
from togvej.formats.text import check_writable, write_whole
from togvej.layout.layout import Layout
from togvej.layout.spec import Rulebook, Signalling
from togvej.rulebooks import BOOKS, why_it_cannot_be_run
from togvej.units import figure

IDS_SHOWN = 4


def options_of(
    rulebook: Rulebook, signalling: Signalling | None, markers: bool, speed: float | None, railways: list[str]
) -> Options:
    kinds = tuple(kind for given in railways for kind in given.replace(",", " ").split())
    return Options(rulebook, _signalling_for(rulebook, signalling), markers, speed, kinds)


def _signalling_for(rulebook: Rulebook, signalling: Signalling | None) -> Signalling:
    systems = BOOKS[rulebook].systems
    if signalling is None:
        return "cbtc" if "cbtc" in systems else "lineside"
    if signalling not in systems:
        books = " or ".join(name for name, book in BOOKS.items() if signalling in book.systems)
        cause = f"rulebook {rulebook} is for {' and '.join(sorted(systems))}; {signalling} goes with --rulebook {books}"
        raise bad_input("--signalling", None, cause)
    return signalling


def check_targets(source: Path, layout: Path, scenario: Path | None) -> None:
    for path in filter(None, (layout, scenario)):
        _check_target(source, path)
    if scenario and scenario.resolve() == layout.resolve():
        raise bad_input(scenario, None, "cannot be both the layout and the scenario")


def as_seen_from(scenario: Path, layout: Path) -> str:
    return Path(os.path.relpath(layout.resolve(), scenario.resolve().parent)).as_posix()


def _check_target(source: Path, target: Path) -> None:
    check_writable(target)
    if target.exists() and source.exists() and target.samefile(source):
        raise bad_input(target, None, "is the file to import; give the layout another name")
    if target.suffix.lower() in (".json", ".xml", ".railml", ".osm", ".pbf", ".gz", ".bz2", ".zip", ".txt"):
        raise bad_input(target, None, "the layout is written as YAML; give it a name that ends in .yaml")


def write_keeping(path: Path, text: str) -> list[Complaint]:
    """What the file held may be someone's edits. That is told at once, lest a later fault hide it."""
    told = []
    try:
        old = path.read_bytes() if path.is_file() else b""
        if old and old != text.encode():
            names = (path.with_name(f"{path.name}.bak{number if number > 1 else ''}") for number in count(1))
            backup = next(one for one in names if not os.path.lexists(one) or _holds(one, old))
            write_whole(backup, old)
            told.append(Complaint(str(path), None, f"held something else, which is kept as {backup}"))
    except OSError as error:
        raise bad_input(path, None, f"is not replaced, as no copy of it can be kept: {error.strerror}") from None
    warn(told)
    write_whole(path, text)
    return told


def _holds(path: Path, data: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data


def count_lines(layout: Layout) -> list[str]:
    return [
        f"  {what.replace('_', ' '):<14}{figure(value):>8}{' m' if what == 'track_length' else ''}"
        for what, value in layout.counts().items()
    ]


def import_layout(source: Path, target: Path, options: Options, as_json: bool, scenario: Path | None = None) -> None:
    check_targets(source, target, scenario)
    imported = convert(source, options)
    losses = imported.losses.in_order()
    remarks = [_remark(*loss) for loss in losses]
    text = layout_text(imported.spec, remarks)
    layout, warnings = _read_back(text, source, target)
    kept = write_keeping(target, text)
    if not layout.markers:
        warnings.append(Complaint(str(source), None, "has no signals; with --markers, some are placed"))
    if obstacle := why_it_cannot_be_run(layout):
        warnings.append(Complaint(str(target), None, f"cannot be run yet: {obstacle}"))
    written = []
    if scenario and (trains := starter(layout, as_seen_from(scenario, target))):
        kept += write_keeping(scenario, file_text(trains))
        written.append(f"{scenario}: written with {len(trains['trains'])} trains, which are made up")
    elif scenario:
        warnings.append(Complaint(str(scenario), None, "is not written, as no train can get between two stations"))
    warn(warnings)
    counts = layout.counts()
    if as_json:
        left_out = [{"kind": fate, "what": what, "count": len(ids), "ids": ids} for fate, what, ids in losses]
        told = {"warnings": [str(warning) for warning in (*kept, *warnings)], "left_out": left_out}
        print_json({"name": layout.name, "source_format": imported.format, **counts, **told})
        return
    print_lines([f"{target}: written from {imported.format}", *count_lines(layout), *remarks, *written])


def _remark(fate: Fate, what: str, ids: list[str]) -> str:
    more = f" and {len(ids) - IDS_SHOWN} more" if len(ids) > IDS_SHOWN else ""
    return legible(f"{fate.capitalize()}: {what} ({', '.join(ids[:IDS_SHOWN])}{more})")


def _read_back(text: str, source: Path, target: Path) -> tuple[Layout, list[Complaint]]:
    """As `togvej layout` will read it, so that the counts are the file's own, and no faulty layout is written."""
    with tempfile.TemporaryDirectory(prefix="togvej-") as folder:
        draft = Path(folder, "layout.yaml")
        draft.write_text(text, encoding="utf-8")
        try:
            layout, warnings = read_layout(draft)
        except BadInput as error:
            causes = (f"does not make a valid layout: {complaint.cause}" for complaint in error.complaints)
            raise BadInput(*(Complaint(str(source), None, cause) for cause in causes)) from None
    return layout, [warning._replace(file=str(target)) for warning in warnings]
