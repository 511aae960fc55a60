"""The report: one HTML file that needs nothing else."""

from collections import Counter
from collections.abc import Sequence
from functools import cache, partial

from jinja2 import Environment, PackageLoader, StrictUndefined

from togvej.report import svg
from togvej.report.page.debrief import debrief, title_of
from togvej.report.page.figures import figures
from togvej.report.page.findings import findings, flags, pins, spells
from togvej.report.page.timegraph import plots
from togvej.report.phrases import Phrases
from togvej.report.punctuality import ON_TIME, delay
from togvej.report.schematic.drawing import draw
from togvej.report.wording import Language
from togvej.report.words.glossaries import glossary_for, spoken_in
from togvej.rulebooks import book_for
from togvej.simulation.results import Result
from togvej.simulation.scenario import Scenario
from togvej.units import KMH, clock


def render_report(scenario: Scenario, result: Result, language: Language = "en", notes: Sequence[str] = ()) -> str:
    """`notes` are lines about where the timetable came from, shown as they are."""
    words = Phrases(language, glossary_for(scenario.layout))
    found = findings(scenario.layout, result, words)
    trips = result.trips.values()
    template = environment().get_template("page.html")
    return template.render(
        t=words,
        scenario=scenario,
        result=result,
        notes=notes,
        language_of=partial(spoken_in, book=book_for(scenario.layout).phrasebook),
        hazards=[finding for finding in found if finding.kind == "hazard"],
        stuck=[finding for finding in found if finding.kind == "stuck"],
        debrief=debrief(scenario.layout, result, found, words),
        spells=spells(result.interventions),
        outcomes=Counter(command.outcome for command in result.acts),
        statuses=Counter(trip.status for trip in trips if trip.calls),
        cancelled=sum(trip.cancelled for trip in trips),
        train_km=sum(trip.trace[-1][1] - trip.trace[0][1] for trip in trips if trip.trace) / 1000,
        figures=figures(result),
        plots=plots(scenario, result, flags(found)),
        drawings=draw(scenario.layout, pins(found)),
    )


def _clock(seconds: float | None) -> str:
    return "" if seconds is None else clock(seconds)


def _short_clock(seconds: float) -> str:
    return clock(seconds).removesuffix(":00")


def _minutes(seconds: float | None) -> str:
    if seconds is None:
        return ""
    # Nothing that is on time may read 3:00.
    whole = abs(round(min(seconds, ON_TIME - 1) if seconds < ON_TIME else seconds))
    return f"{'−' if seconds < 0 and whole else ''}{whole // 60}:{whole % 60:02}"


@cache
def environment() -> Environment:
    made = Environment(
        loader=PackageLoader("togvej.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.filters.update(clock=_clock, short_clock=_short_clock, minutes=_minutes, px=svg.px)
    made.globals.update(svg=svg, delay=delay, title_of=title_of, KMH=KMH, ON_TIME=ON_TIME)
    return made
