"""A run as plain data, in the units of the files. This is the JSON of `togvej run`, a public contract."""

from typing import Any

import msgspec

from togvej.operations.acts.base import Act
from togvej.operations.knowledge.desk import LogEntry
from togvej.report.punctuality import punctuality
from togvej.report.wording import say
from togvej.simulation.results import CallResult, Command, Result, TripResult
from togvej.simulation.scenario import Scenario
from togvej.units import KMH


def as_data(scenario: Scenario, result: Result) -> dict[str, Any]:
    on_time = punctuality(result.trips.values())
    return {
        "title": scenario.title,
        "trains": {number: _trip(trip) for number, trip in result.trips.items()},
        "commands": [_command(command) for command in result.commands],
        "breaches": [
            {
                "time": _rounded(command.time),
                "by": command.act.role.value,
                "do": command.act.name,
                "about": command.subjects[0].id,
                "clause": broken.clause,
                "reason": say(broken.reason),
            }
            for command in result.breaches
            for broken in command.objections
        ],
        "omissions": [
            {
                "time": _rounded(o.time),
                "due": _rounded(o.due),
                "by": o.role.value,
                "do": o.act.name,
                "about": o.subject.id,
                "clause": o.clause,
                "procedure": o.procedure,
            }
            for o in result.omissions
        ],
        "hazards": [
            {"kind": h.kind.value, "time": _rounded(h.time), "trains": h.trains, "at": h.at, "reason": say(h.reason)}
            for h in result.hazards
        ],
        "stuck": [{"train": stuck.train, "at": stuck.at, "reason": say(stuck.reason)} for stuck in result.stuck],
        "undone": [{"work": one.work, "clauses": [o.clause for o in one.objections]} for one in result.undone],
        "interventions": [
            {"kind": i.kind, "time": _rounded(i.time), "train": i.train, "speed": _rounded(i.speed / KMH)}
            for i in result.interventions
        ],
        "acts": [_act(command) for command in result.acts],
        "procedures": [
            {"id": c.procedure, "about": c.subject.id, "opened": _rounded(c.opened), "closed": _rounded(c.closed)}
            for c in result.cases
        ],
        "log": [_entry(entry) for entry in result.log],
        "punctuality": {
            "calls": on_time.calls,
            "on_time": on_time.on_time,
            "mean_delay": _rounded(on_time.mean_delay),
            "max_delay": _rounded(on_time.max_delay),
        },
        "digest": result.digest,
    }


def _rounded(value: float | None) -> float | None:
    return None if value is None else round(value, 3)


def _trip(trip: TripResult) -> dict[str, Any]:
    return {
        "status": trip.status,
        "cancelled": trip.cancelled,
        "line": trip.trip.line,
        "at": trip.at,
        "mode": trip.mode and str(trip.mode),
        "top_speed": _rounded(trip.top_speed / KMH),
        "becomes": trip.becomes,
        "calls": [_call(call) for call in trip.calls if call.call.stops],
        "passes": [_call(call) for call in trip.calls if not call.call.stops],
    }


def _call(made: CallResult) -> dict[str, Any]:
    return {
        "station": made.call.station.id,
        "platform": made.platform,
        "arrived": _rounded(made.arrived),
        "departed": _rounded(made.departed),
    }


def _command(command: Command) -> dict[str, Any]:
    reasons = [command.rejection] if command.rejection else [broken.reason for broken in command.objections]
    return {
        "time": _rounded(command.time),
        "by": command.act.role.value,
        "do": command.act.name,
        **_fields(command.act),
        "outcome": command.outcome,
        "clauses": [broken.clause for broken in command.objections],
        "reasons": [say(reason) for reason in reasons],
    }


def _act(command: Command) -> dict[str, Any]:
    return _command(command) | {
        "simulated": command.simulated,
        "step": command.clause,
        "procedure": command.procedure,
        "channel": command.channel,
        "dialogue": [{"by": line.speaker.value, "text": line.text, "clause": line.clause} for line in command.dialogue],
    }


def _entry(entry: LogEntry) -> dict[str, Any]:
    what = (
        {"do": entry.what.name, **_fields(entry.what)} if isinstance(entry.what, Act) else {"alarm": entry.what.value}
    )
    return {"time": _rounded(entry.time), "about": entry.subject.id, "manual": entry.manual, **what}


def _fields(act: Act) -> dict[str, Any]:
    """As an event would give them."""
    fields: dict[str, Any] = msgspec.to_builtins(act)
    return fields | ({"at": str(at)} if (at := getattr(act, "at", None)) else {})
