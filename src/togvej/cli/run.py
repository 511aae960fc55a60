"""`togvej run`."""

import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import msgspec

from togvej.cli.loading import Loaded, feed_alone, names_a_feed, scenario_with
from togvej.cli.output import locate, print_json, print_lines
from togvej.cli.tables import check_folder, write_tables
from togvej.formats.errors import bad_input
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


def run_scenario(
    name: str,
    feed: Path | None,
    report: Path | None,
    journal: Path | None,
    language: Language,
    as_json: bool,
    rules: Sequence[Path] = (),
    date: str | None = None,
    routes: Sequence[str] = (),
    tables: Path | None = None,
) -> int:
    is_feed = names_a_feed(name)
    path = Path(name) if is_feed else locate("scenario", name)
    if report:
        check_writable(report)
        inputs = [given.resolve() for given in (path, feed) if given]
        if report.suffix.lower() in (".yaml", ".yml", ".zip", ".txt") or report.resolve() in inputs:
            raise bad_input(report, None, "looks like an input file; give the report a name that ends in .html")
    if journal:
        _check_journal(journal, report)
    if tables:
        check_folder(tables)
    if is_feed and (feed or rules):
        raise bad_input(path, None, f"is a feed, but {'--gtfs' if feed else '--with'} goes with a scenario")
    if date is not None and not is_feed:
        raise bad_input(path, None, "is a scenario, which has its own date; --date is for a feed that runs alone")
    if routes and not (is_feed or feed):
        raise bad_input(path, None, "is a scenario; --route chooses among the routes of a feed")
    loaded = feed_alone(path, date, routes) if is_feed else scenario_with(path, feed, routes, rules)
    scenario, fed = loaded.scenario, loaded.fed
    result = _run_into(journal, loaded) if journal else run_with_progress(scenario)
    if report:
        from togvej.report.page.render import render_report

        write_whole(report, render_report(scenario, result, language, fed.lines(language) if fed else ()))
    if tables:
        write_tables(tables, result, language)
    if as_json:
        print_json(as_data(scenario, result) | ({"gtfs": msgspec.to_builtins(fed)} if fed else {}))
    else:
        written = (
            f"{kind}: {name}" for kind, name in (("Report", report), ("Journal", journal), ("Tables", tables)) if name
        )
        print_lines([*summary(scenario, result), *(fed.lines() if fed else ()), *written])
    return int(result.has_findings)


def _check_journal(journal: Path, report: Path | None) -> None:
    """Only the journal of another run is replaced. What people have played cannot be had again."""
    from togvej.exercise.records import contents_of
    from togvej.journal.store import Journal, JournalError

    check_writable(journal)
    if report and report.resolve() == journal.resolve():
        raise bad_input(journal, None, "cannot be both the report and the journal")
    if journal.exists() and not (journal.is_file() and journal.stat().st_size == 0):
        with suppress(JournalError):
            if not contents_of(Journal(journal)).header.replayable:
                return
        raise bad_input(journal, None, "is there already, and is not the journal of a run; give another name")


def _run_into(journal: Path, loaded: Loaded) -> Result:
    from togvej.exercise.keeping import run_into_journal
    from togvej.journal.store import JournalError

    try:
        return run_into_journal(journal, loaded.scenario, loaded.plan, loaded.sources())
    except JournalError as error:
        raise bad_input(journal, None, error.cause) from None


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
