"""Checking a run against what its scenario expects."""

from collections.abc import Iterator

from togvej.formats.scenario_spec import Expectations, ExpectedCommand, ExpectedTrain
from togvej.formats.values import position
from togvej.report.punctuality import delay
from togvej.report.wording import say
from togvej.simulation.results import Result, TripResult
from togvej.units import KMH, clock, figure

METRES, SPEED = 0.5, 0.1
"""How near a position, and a speed in km/h, must come to count as the same."""


def unmet(expect: Expectations, result: Result) -> list[str]:
    faults = [*_findings(expect, result), *_commands(expect, result), *_procedures(expect, result)]
    for number, train in expect.trains.items():
        faults += (f"train {number}: {fault}" for fault in _train(train, result.trips.get(number), expect.tolerance))
    if expect.finished:
        faults += (f"train {n} did not finish" for n, trip in result.trips.items() if trip.status != "finished")
    if expect.max_delay is not None:
        delays = ((delay(call) or 0, n, call) for n, trip in result.trips.items() for call in trip.calls)
        worst = max(delays, key=lambda entry: entry[0], default=None)
        if worst and worst[0] > expect.max_delay:
            faults.append(f"train {worst[1]} was {worst[0]:.0f} s late at {worst[2].call.station.id}")
    return faults


def _findings(expect: Expectations, result: Result) -> Iterator[str]:
    yield from (f"unexpected {h.kind}: {say(h.reason)}" for h in result.hazards if h.kind not in expect.hazards)
    yield from (f"no {kind} was reported" for kind in expect.hazards if all(h.kind != kind for h in result.hazards))
    yield from (f"train {s.train} is stuck: {say(s.reason)}" for s in result.stuck if s.train not in expect.stuck)
    yield from (f"train {n} is not stuck" for n in expect.stuck if all(s.train != n for s in result.stuck))
    kinds = tuple(intervention.kind for intervention in result.interventions)
    if expect.interventions is not None and kinds != expect.interventions:
        yield f"the interventions were [{', '.join(kinds)}], not [{', '.join(expect.interventions)}]"


def _procedures(expect: Expectations, result: Result) -> Iterator[str]:
    unlisted = (command for command in result.breaches if command.simulated or expect.commands is None)
    broken = {o.clause: f"{c.act.name} at {clock(c.time)}" for c in unlisted for o in c.objections}
    yield from (f"{act} was a breach of {clause}" for clause, act in broken.items() if clause not in expect.breaches)
    every = {objection.clause for command in result.breaches for objection in command.objections}
    yield from (f"{clause} was not broken" for clause in expect.breaches if clause not in every)
    undone = {omission.clause: omission for omission in result.omissions}
    yield from (f"{o.act.name} was left undone ({c})" for c, o in undone.items() if c not in expect.omissions)
    yield from (f"nothing under {clause} was left undone" for clause in expect.omissions if clause not in undone)
    completed = {case.procedure for case in result.cases if case.closed is not None}
    yield from (f"{procedure} was not run to its end" for procedure in expect.procedures if procedure not in completed)
    done = (command.act.name for command in result.acts if command.outcome in ("done", "breach"))
    if missing := next((name for name in expect.acts if name not in done), None):
        yield f"{missing} was not done, or not in the order expected"


def _commands(expect: Expectations, result: Result) -> Iterator[str]:
    if expect.commands is None:
        return
    if len(expect.commands) != len(result.commands):
        yield f"{len(result.commands)} commands were given, not {len(expect.commands)}"
    for wanted, command in zip(expect.commands, result.commands, strict=False):
        name, broken = f"{command.act.name} at {clock(command.time)}", [o.clause for o in command.objections]
        outcome = wanted.outcome if isinstance(wanted, ExpectedCommand) else wanted
        if command.outcome != outcome:
            yield f"{name} was {command.outcome}, not {outcome}"
        elif isinstance(wanted, ExpectedCommand) and sorted(broken) != sorted(wanted.clauses):
            yield f"{name} broke [{', '.join(broken)}], not [{', '.join(wanted.clauses)}]"


def _train(expect: ExpectedTrain, trip: TripResult | None, tolerance: float) -> Iterator[str]:
    if trip is None:
        yield "there is no such train"
        return
    if expect.status and trip.status != expect.status:
        yield f"it is {trip.status}, not {expect.status}"
    if expect.cancelled not in (None, trip.cancelled):
        yield "it was cancelled" if trip.cancelled else "it was not cancelled"
    at = position(trip.at) if trip.at else None
    if expect.at and not (at and at.track == expect.at.track and abs(at.metres - expect.at.metres) <= METRES):
        yield f"it ended at {trip.at or 'no place'}, not {expect.at.track}+{figure(expect.at.metres)}"
    if expect.top_speed is not None and abs(trip.top_speed / KMH - expect.top_speed) > SPEED:
        yield f"its top speed was {figure(trip.top_speed / KMH)} km/h, not {figure(expect.top_speed)}"
    if expect.mode and (trip.mode or "").lower() != expect.mode:
        yield f"it ended in {trip.mode}, not {expect.mode.upper()}"
    for verb, times in (("arrived at", expect.arrives), ("departed from", expect.departs)):
        for station, wanted in times.items():
            made = [call for call in trip.calls if station in (call.call.station.id, call.call.station.name)]
            actual = [
                t for call in made if (t := call.arrived if times is expect.arrives else call.departed) is not None
            ]
            if not actual:
                yield f"it never {verb} {station}"
            elif all(abs(time - wanted) > tolerance for time in actual):
                yield f"it {verb} {station} at {' and '.join(map(clock, actual))}, not {clock(wanted)}"
