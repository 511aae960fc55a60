"""`togvej rules --layout`."""

import datetime
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from togvej.cli.output import locate, print_json, print_lines
from togvej.cli.rules import entry_data, entry_line
from togvej.formats import values
from togvej.formats.catalogue import catalogue
from togvej.formats.errors import BadInput, bad_input
from togvej.formats.layers import read_layers, rule_files
from togvej.formats.layout_file import read_layout
from togvej.formats.scenario_file import read_scenario
from togvej.layout.graph import Spot
from togvej.layout.layout import Layout
from togvej.layout.problems import suggestion
from togvej.operations.layers import Layer, Rules, is_under
from togvej.report.in_force import text as text
from togvej.report.in_force.data import in_force_data
from togvej.report.in_force.survey import InForce
from togvej.report.wording import Language
from togvej.rulebooks import book_for, why_it_cannot_be_run
from togvej.units import figure


def find_in_force(
    layout_name: str | None, scenario_name: str | None, at: str | None, date: str | None, files: Sequence[Path]
) -> InForce:
    if layout_name is not None and scenario_name is not None:
        raise bad_input("--scenario", None, "a scenario names its own layout; leave out --layout")
    if scenario_name is not None:
        scenario = read_scenario(locate("scenario", scenario_name), more_trains=True, more_rules=files).scenario
        layout, layers, today = scenario.layout, scenario.layers, scenario.date
    elif layout_name is not None:
        (layout, layers), today = _layout_and_rules(layout_name, files), datetime.date.today()
    else:
        option = "--at" if at is not None else "--date" if date is not None else "--with"
        raise bad_input(option, None, "needs --layout, such as --layout s-bane, or --scenario")
    rules = Rules(book_for(layout), today if date is None else _date(date), layers)
    return InForce(layout, rules, None if at is None else _spot(at, layout), catalogue().values())


def show_in_force(found: InForce, name: str | None, language: Language, as_json: bool) -> None:
    chosen = None if name is None else _chosen(found, name)
    if as_json:
        if not found.rules.is_in_force(found.rules.book.name, 0):
            print(text.book_line(found), file=sys.stderr)
        entries = in_force_data(found, lambda entry: entry_data(entry, language))
        print_json([entry for entry in entries if chosen is None or entry["id"] in chosen])
    elif chosen is None:
        print_lines(text.in_force_lines(found, language))
    else:
        lines = list(_chosen_lines(found, chosen, language))
        print_lines([*text.heading(found), "", *(lines or [f"{name} is not in force here on that day"])])


def _layout_and_rules(name: str, files: Sequence[Path]) -> tuple[Layout, tuple[Layer, ...]]:
    path = locate("layout", name)
    layout, _ = read_layout(path)
    if cause := why_it_cannot_be_run(layout):
        raise bad_input(path, None, cause)
    layers, faults = read_layers(layout, rule_files((), Path(), files))
    if faults:
        raise BadInput(*faults)
    return layout, layers


def _date(written: str) -> datetime.date:
    try:
        return values.date(written.strip())
    except ValueError as error:
        raise bad_input("--date", None, str(error)) from None


def _spot(written: str, layout: Layout) -> Spot:
    try:
        at = values.position(written)
    except ValueError as error:
        raise bad_input("--at", None, str(error)) from None
    track = layout.tracks.get(at.track)
    if track is None:
        raise bad_input("--at", None, f"there is no track {at.track}{suggestion(at.track, layout.tracks)}")
    if at.metres > track.length:
        raise bad_input(
            "--at", None, f"{written} lies beyond the end of {track.id}, which is {figure(track.length)} m long"
        )
    return Spot(track, at.metres, True)


def _chosen(found: InForce, name: str) -> set[str]:
    """A rule, a book, a procedure, or a clause with those under it."""
    own = [layer.id for layer in found.rules.layers]
    if name in own and name != found.rules.book.name:
        return {name}
    citation = values.citation_of(name)
    starts = (citation, name.strip().upper())
    entries = catalogue().values()
    if chosen := {e.id for e in entries if e.procedure == citation or any(is_under(e.id, start) for start in starts)}:
        return chosen
    raise bad_input(name, None, f"there is no such step, duty or rule{suggestion(citation, [*own, *catalogue()])}")


def _chosen_lines(found: InForce, chosen: set[str], language: Language) -> Iterator[str]:
    shown = {layer.id: list(text.rule_lines(layer)) for layer in found.local if layer.id in chosen}
    for entry in (entry for entry in found.clauses.values() if entry.id in chosen):
        shown[entry.id] = [entry_line(entry, language), *(f"  {line}" for line in text.figure_lines(found, entry.id))]
    for citation, lines in shown.items():
        own = (override for override in found.overrides if override.by == citation)
        yield from (*lines, *(f"  {text.override_line(o)}" for o in (*found.overrides_of(citation), *own)))
