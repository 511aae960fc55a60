"""A run in a few lines, for the terminal."""

from collections import Counter

from togvej.operations.acts.trams import TakeOutOfService
from togvej.operations.judge import Objection
from togvej.report.punctuality import punctuality
from togvej.report.wording import say
from togvej.simulation.results import Command, Omission, Result
from togvej.simulation.scenario import Scenario
from togvej.units import clock

MOST_LINES = 8
"""Of each kind. The report and the JSON have them all."""


def summary(scenario: Scenario, result: Result) -> list[str]:
    statuses: Counter[str] = Counter(trip.status for trip in result.trips.values())
    counts = [f"{statuses[status]:,} {status.replace('_', ' ')}" for status in _STATUSES if statuses[status]]
    lines = [
        f"{scenario.title}: {scenario.layout.name}, {scenario.date}, {clock(scenario.start)} to {clock(scenario.end)}",
        f"Trains: {', '.join(counts) or 'none'}",
    ]
    on_time = punctuality(result.trips.values())
    if on_time.share is not None:
        worst = f"; the worst delay was {on_time.max_delay:.0f} s" if on_time.max_delay else ""
        lines.append(f"On time: {on_time.on_time:,} of {on_time.calls:,} timed stops{worst}")
    if result.cases:
        names = dict.fromkeys(case.procedure for case in result.cases)
        lines.append(f"Procedures: {', '.join(names)}")
    lines += _some([_command(command) for command in result.acts if command.outcome != "done"])
    lines += _some([_withdrawal(one) for one in result.acts if _is_a_withdrawal(one)])
    lines += _some([_omission(omission) for omission in result.omissions])
    lines += _some([f"{clock(hazard.time)} Hazard at {hazard.at}: {say(hazard.reason)}." for hazard in result.hazards])
    lines += _some([f"Stuck: train {s.train}{f' at {s.at}' if s.at else ''}: {say(s.reason)}." for s in result.stuck])
    lines += _some([f"Not carried out: {undone.work}{_broken(undone.objections) or '.'}" for undone in result.undone])
    if not result.has_findings:
        lines.append("No hazard, breach, omission or stuck train.")
    return lines


_STATUSES = ("finished", "running", "withdrawn", "not_started", "stuck")


def _some(lines: list[str]) -> list[str]:
    return lines if len(lines) <= MOST_LINES else [*lines[:MOST_LINES], f"... and {len(lines) - MOST_LINES:,} more."]


def _command(command: Command) -> str:
    head = f"{clock(command.time)} {command.act.name}: {command.outcome.capitalize()}"
    if command.rejection:
        return f"{head}: {say(command.rejection)}."
    return head + _broken(command.objections)


def _is_a_withdrawal(command: Command) -> bool:
    return isinstance(command.act, TakeOutOfService) and command.outcome == "done" and command.clause is not None


def _withdrawal(command: Command) -> str:
    return f"{clock(command.time)} Train {command.subjects[0].id} is taken out of service ({command.clause})."


def _broken(objections: tuple[Objection, ...]) -> str:
    return " And".join(f" ({broken.clause}): {say(broken.reason)}." for broken in objections)


def _omission(omission: Omission) -> str:
    about = f" for {omission.subject.id}" if omission.subject.id else ""
    duty = f"the {omission.role.replace('_', ' ')} owed {omission.act.name}{about} from {clock(omission.due)}"
    return f"{clock(omission.time)} Omission ({omission.clause}): {duty}."
