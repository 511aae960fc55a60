"""`togvej run`."""

import sys
from pathlib import Path

import msgspec

from togvej.cli.output import locate, print_json, print_lines, warn
from togvej.formats.errors import bad_input
from togvej.formats.scenario_file import read_scenario
from togvej.formats.text import check_writable, write_whole
from togvej.report.data import as_data
from togvej.report.summary import summary
from togvej.report.wording import Language
from togvej.simulation.engine import Simulation
from togvej.simulation.results import Result
from togvej.simulation.scenario import Scenario
from togvej.units import clock

LONG_RUN = 2000
"""Calls. A run with fewer is over before a progress bar could be read."""


def run_scenario(name: str, feed: Path | None, report: Path | None, language: Language, as_json: bool) -> int:
    path = locate("scenario", name)
    if report:
        check_writable(report)
        if report.suffix.lower() in (".yaml", ".yml", ".zip", ".txt") or report.resolve() == path.resolve():
            raise bad_input(report, None, "looks like an input file; give the report a name that ends in .html")
    file = read_scenario(path, more_trains=feed is not None)
    scenario, fed = file.scenario, None
    if feed:
        from togvej.formats.gtfs import add_feed

        scenario, fed = add_feed(scenario, feed)
        file.check_trains(scenario)
    warn(file.warnings)
    result = run_with_progress(scenario)
    if report:
        from togvej.report.page import render_report

        write_whole(report, render_report(scenario, result, language, fed.lines(language) if fed else ()))
    if as_json:
        print_json(as_data(scenario, result) | ({"gtfs": msgspec.to_builtins(fed)} if fed else {}))
    else:
        print_lines(
            [*summary(scenario, result), *(fed.lines() if fed else ()), *([f"Report: {report}"] * bool(report))]
        )
    return int(result.has_findings)


def run_with_progress(scenario: Scenario, without: frozenset[str] = frozenset()) -> Result:
    simulation = Simulation(scenario, without=without)
    calls = sum(len(trip.calls) for working in scenario.workings for trip in working.trips)
    if calls < LONG_RUN or not sys.stderr.isatty():
        return simulation.run()
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as progress:
        bar = progress.add_task(clock(scenario.start), total=100)
        for percent in range(1, 100):
            simulation.run_until(scenario.start + (scenario.end - scenario.start) * percent / 100)
            progress.update(bar, completed=percent, description=clock(simulation.now))
        return simulation.run()
