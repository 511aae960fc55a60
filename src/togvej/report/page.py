"""The report: one HTML file that needs nothing else."""

from collections.abc import Sequence
from html import escape

from togvej.report.wording import Language
from togvej.simulation.results import Result
from togvej.simulation.scenario import Scenario


def render_report(scenario: Scenario, result: Result, language: Language = "en", notes: Sequence[str] = ()) -> str:
    return f'<!doctype html><html lang="{language}"><title>{escape(scenario.title)}</title><p>{result.digest}</html>'
