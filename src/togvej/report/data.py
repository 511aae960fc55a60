"""A run as plain data, in the units of the files. This is the JSON of `togvej run`, a public contract."""

from typing import Any

import msgspec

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
                "do": command.act.name,
                "clause": broken.clause,
                "reason": say(broken.reason),
            }
            for command in result.breaches
            for broken in command.objections
        ],
        "omissions": [],
        "hazards": [
            {"kind": h.kind.value, "time": _rounded(h.time), "trains": h.trains, "at": h.at, "reason": say(h.reason)}
            for h in result.hazards
        ],
        "stuck": [{"train": stuck.train, "at": stuck.at, "reason": say(stuck.reason)} for stuck in result.stuck],
        "interventions": [
            {"kind": i.kind, "time": _rounded(i.time), "train": i.train, "speed": _rounded(i.speed / KMH)}
            for i in result.interventions
        ],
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
        **msgspec.to_builtins(command.act),
        "outcome": command.outcome,
        "clauses": [broken.clause for broken in command.objections],
        "reasons": [say(reason) for reason in reasons],
    }
