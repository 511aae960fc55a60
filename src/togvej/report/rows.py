"""A run as flat tables, for data frames and spreadsheets. Their names and columns are a public contract."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from togvej.formats.events import event_fields
from togvej.operations.acts.base import Act
from togvej.report.punctuality import delay, measured
from togvej.report.wording import say
from togvej.simulation.results import Command, Result
from togvej.units import KMH

Row = dict[str, Any]
Cells = tuple[object, ...]


class Table(NamedTuple):
    columns: list[str]
    cells: Callable[[Result], Iterator[Cells]]

    def row(self, cells: Cells) -> Row:
        rounded = (round(cell, 3) + 0.0 if isinstance(cell, float) else cell for cell in cells)
        return dict(zip(self.columns, rounded, strict=True))

    def rows(self, result: Result) -> list[Row]:
        return [self.row(cells) for cells in self.cells(result)]


def keys_of(act: Act) -> Row:
    """As an event would give them."""
    fields = event_fields(act).items()
    return {key: list(value) if isinstance(value, tuple) else value for key, value in fields if key not in ("by", "do")}


def act_row(command: Command) -> Row:
    return TABLES["acts"].row(_act(command))


def _trains(result: Result) -> Iterator[Cells]:
    for number, trip in result.trips.items():
        worst = max((max(late, 0.0) for _, late in measured(trip) if late is not None), default=None)
        yield number, trip.trip.line, trip.status, trip.cancelled, trip.at, trip.top_speed / KMH, worst, trip.becomes


def _calls(result: Result) -> Iterator[Cells]:
    for number, trip in result.trips.items():
        for made in trip.calls:
            call = made.call
            times = call.arrive, call.depart, made.arrived, made.departed
            yield number, call.station.id, made.platform, call.stops, *times, delay(made)


def _act(command: Command) -> Cells:
    act, clauses = command.act, [broken.clause for broken in command.objections]
    reasons = [command.rejection] if command.rejection else [broken.reason for broken in command.objections]
    what = command.time, act.role.value, act.name, keys_of(act)
    return *what, command.outcome, clauses, [say(reason) for reason in reasons], command.simulated, command.clause


def _acts(result: Result) -> Iterator[Cells]:
    return map(_act, result.acts)


def _findings(result: Result) -> Iterator[Cells]:
    for hazard in result.hazards:
        yield "hazard", hazard.time, hazard.kind.value, None, list(hazard.trains), hazard.at, None, say(hazard.reason)
    for command in result.breaches:
        act, about = command.act, [subject.id for subject in command.subjects if subject.id]
        for broken in command.objections:
            yield "breach", command.time, act.name, act.role.value, [*about], None, broken.clause, say(broken.reason)
    for missed in result.omissions:
        about = [missed.subject.id] if missed.subject.id else []
        yield "omission", missed.time, missed.act.name, missed.role.value, about, None, missed.clause, None
    for stuck in result.stuck:
        yield "stuck", None, None, None, [stuck.train], stuck.at, None, say(stuck.reason)


TABLES = {
    "trains": Table(["train", "line", "status", "cancelled", "at", "top_speed", "max_delay", "becomes"], _trains),
    "calls": Table(
        ["train", "station", "platform", "stops", "arrive", "depart", "arrived", "departed", "delay"], _calls
    ),
    "acts": Table(["time", "by", "do", "keys", "outcome", "clauses", "reasons", "simulated", "step"], _acts),
    "findings": Table(["kind", "time", "what", "by", "about", "at", "clause", "reason"], _findings),
}
