"""`togvej import` of a GTFS feed."""

from pathlib import Path

from togvej.cli.import_layout import as_seen_from, check_targets, count_lines, write_keeping
from togvej.cli.loading import day_of
from togvej.cli.output import print_json, print_lines
from togvej.formats.gtfs import import_feed


def import_timetable(
    feed: Path, target: Path, scenario: Path | None, date: str | None, routes: list[str], as_json: bool
) -> None:
    check_targets(feed, target, scenario)
    made = import_feed(feed, None if date is None else day_of(date), routes)
    kept = write_keeping(target, made.layout_text())
    if scenario:
        kept += write_keeping(scenario, made.scenario_text(as_seen_from(scenario, target)))
    layout = made.scenario.layout
    if as_json:
        left_out = [{"kind": "note", "what": what, "count": 1, "ids": []} for what in made.left_out]
        told = {"warnings": [*map(str, kept), *made.summary.faults.values()], "left_out": left_out}
        print_json({"name": layout.name, "source_format": "gtfs", **layout.counts(), **told})
    else:
        written = [f"{scenario}: written with {len(made.scenario.workings)} trains"] if scenario else []
        print_lines([f"{target}: written from gtfs", *count_lines(layout), *made.left_out, *written])
