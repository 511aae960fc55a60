"""What a search found, as data and in words."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

from togvej.explore.search.bounds import ERRORS, Bounds, Kind
from togvej.explore.search.choices import roles_in
from togvej.explore.search.inquiry import Inquiry
from togvej.explore.search.question import Question
from togvej.explore.search.run import Found
from togvej.explore.search.walk import Walk
from togvej.formats.events import event_fields
from togvej.operations.terms import HumanError
from togvej.report.wording import say
from togvej.simulation.hazards import HazardKind
from togvej.simulation.results import Command
from togvej.simulation.scenario import Scripted
from togvej.units import clock

_STOPS = {
    "hazard": "It stopped at the first hazard (--all goes on)",
    "states": "It stopped at its budget of states",
    "seconds": "It stopped at its budget of seconds",
    "interrupt": "It was interrupted",
}
_ENDS = {
    None: "exhausted",
    "hazard": "stopped at a hazard",
    "states": "out of states",
    "seconds": "out of time",
    "interrupt": "interrupted",
}
_KINDS = {
    Kind.LIBERTY: "allowed only by the change",
    Kind.ERROR: "a human error",
    Kind.DELAY: "a delay",
    Kind.FAULT: "a fault",
    Kind.ACT: "within the rules",
}
_SHOWN = 3
Files = Mapping[int, Path]
"""Where each hazard's scenario was written, by the `id` of what was found."""


def answer_data(inquiry: Inquiry, walk: Walk, files: Files) -> dict[str, Any]:
    question, bounds, budget = inquiry.question, walk.bounds, inquiry.budget
    scenario = question.scenario
    stated = asdict(bounds) | {
        "liberties": bounds.liberties if question.unchanged else 0,
        "roles": sorted(roles_in(scenario, bounds)),
        "since": max(bounds.since, scenario.start),
        "until": scenario.end,
        "states": budget.states,
        "seconds": budget.seconds,
    }
    return {
        "hazards": [_hazard(question, walk, found, files) for found in _in_order(walk)],
        "states": inquiry.states,
        "runs": inquiry.runs,
        "exhausted": walk.stopped_by is None,
        "stopped_by": walk.stopped_by,
        "bounds": stated,
        "searches": [_search(one) for one in inquiry.walks],
        "without": question.without,
        "mode": scenario.mode,
        "scenario_mode": question.as_written.mode,
        "not_done": [_not_done(command) for command in question.not_done],
        "stuck": [{"train": one.train, "reason": say(one.reason)} for one in question.stuck],
        "errors": [
            {"error": name, "hazard": found and _hazard(question, walk, found, files)}
            for name, found in walk.errors.items()
        ],
    }


def answer_lines(inquiry: Inquiry, walk: Walk, files: Files) -> Iterator[str]:
    question = inquiry.question
    changes = [*(f"without {clause}" for clause in question.without), *(f"with {file}" for file in question.rule_files)]
    yield ", ".join([question.scenario.title, *changes])
    yield from _departures(question)
    for one in question.stuck[:_SHOWN]:
        yield f"With nothing added, train {one.train} is stuck, and the search says little of it: {say(one.reason)}."
    for found in _in_order(walk):
        hazard, run = found.hazard, found.run
        is_the_error = hazard.kind is HazardKind.OVERRUN and HumanError.OVERRUN in run.errors
        excuse = "That is the error itself, which no rule prevents" if is_the_error else "It is not owed to the change"
        was_there = f" {excuse}." if question.unchanged and not found.is_new else ""
        yield f"Hazard at {clock(hazard.time)}, at {hazard.at}: {say(hazard.reason)}.{was_there}"
        yield from (
            f"  {event_line(event)} ({_KINDS[kind]})" for event, kind in zip(run.events, run.kinds, strict=True)
        )
        if not run.events:
            yield "  It needs no more than the scenario holds."
        elif len(run.events) > walk.cleared:
            yield "  Not every shorter run has been tried; --all goes on."
        yield f"  Replay: {files[id(found)]}"
    if not walk.hazards:
        yield "No hazard was found."
    for name, led_to in sorted(walk.errors.items()):
        outcome = f"gets through, {say(led_to.hazard.reason)}: {files[id(led_to)]}" if led_to else "no hazard found"
        yield f"Error {name}: {outcome}"
    yield from _extent(inquiry, walk)


def _departures(question: Question) -> Iterator[str]:
    """Where the search does not take the scenario as `togvej run` does."""
    if question.as_written.mode != question.scenario.mode:
        yield "The scenario is in exam mode, but the search runs in guard mode, where a breach is refused."
    if any(question.as_written.errors.values()):
        yield "Its random errors are left out. --errors 1 tries each error in turn."
    if question.not_done:
        yield "With nothing added, these of its events are not carried out in guard mode:"
    for one in map(_not_done, question.not_done):
        clauses = f" ({', '.join(one['clauses'])})" if one["clauses"] else ""
        why = "; ".join(one["reasons"])
        yield f"  {clock(one['time'])} {one['by']}: {one['do']}, {one['outcome']}{clauses}: {why}."


def _extent(inquiry: Inquiry, walk: Walk) -> Iterator[str]:
    ending = (
        "The bounds were exhausted" if walk.stopped_by is None else f"{_STOPS[walk.stopped_by]}, short of the bounds"
    )
    yield f"{_count(inquiry.states, 'state')} in {_count(inquiry.runs, 'run')}. {ending}."
    yield f"Bounds: {bounds_line(inquiry.question, walk.bounds)}. A bounded search is not a proof."
    if walk.stopped_by is None:
        yield f"Waits were told apart to the nearest {walk.bounds.grain:g} s. A smaller --grain tries finer timing."
    if len(inquiry.walks) == 1:
        return
    if inquiry.walks[0].bounds.errors < inquiry.walks[-1].bounds.errors:
        yield "A clause may be a margin for a driver's error, so it went on with one (--errors 0 does not):"
    else:
        yield "It searched twice:"
    for one in inquiry.walks:
        bounds = f"{_errors(one.bounds)}, depth {one.bounds.depth}, grain {one.bounds.grain:g} s"
        yield f"  {bounds}: {_count(one.states, 'state')}, {_ENDS[one.stopped_by]}"


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def bounds_line(question: Question, bounds: Bounds) -> str:
    roles = " or the ".join(sorted(role.replace("_", " ") for role in roles_in(question.scenario, bounds)))
    each = f"faults {bounds.faults}, delays {bounds.delays}, acts by the {roles} {bounds.acts}"
    liberties = f"; choices that only the change allows {bounds.liberties}" if question.unchanged else ""
    return f"in one run, {each}, and of those together {bounds.depth}; {_errors(bounds)}{liberties}"


def _errors(bounds: Bounds) -> str:
    kinds = f" ({', '.join(bounds.error_kinds)})" if bounds.errors and bounds.error_kinds != ERRORS else ""
    return f"human errors {bounds.errors}{kinds}"


def event_line(event: Scripted) -> str:
    fields = event_fields(event.what)
    who, what = fields.pop("by", None), fields.pop("do", None) or fields.pop("fault")
    details = ", ".join(
        f"{key} {value:g}" if type(value) is float else f"{key} {value}" for key, value in fields.items()
    )
    return f"{clock(event.time)} {f'{who}: ' if who else ''}{what}{f', {details}' if details else ''}"


def _in_order(walk: Walk) -> list[Found]:
    return sorted(walk.hazards.values(), key=lambda found: not found.is_new)


def _search(walk: Walk) -> dict[str, Any]:
    bounds = {key: getattr(walk.bounds, key) for key in ("errors", "error_kinds", "depth", "grain")}
    ending = {"exhausted": walk.stopped_by is None, "stopped_by": walk.stopped_by}
    return bounds | {"states": walk.states, "runs": walk.runs} | ending


def _not_done(command: Command) -> dict[str, Any]:
    reasons = [command.rejection] if command.rejection else [one.reason for one in command.objections]
    return {
        "time": round(command.time, 3),
        "by": command.act.role.value,
        "do": command.act.name,
        "outcome": command.outcome,
        "clauses": [one.clause for one in command.objections],
        "reasons": [say(reason) for reason in reasons],
    }


def _hazard(question: Question, walk: Walk, found: Found, files: Files) -> dict[str, Any]:
    hazard, run = found.hazard, found.run
    return {
        "kind": hazard.kind.value,
        "time": round(hazard.time, 3),
        "trains": hazard.trains,
        "at": hazard.at,
        "reason": say(hazard.reason),
        "scenario": str(files[id(found)]),
        "shortest": len(run.events) <= walk.cleared,
        "new": found.is_new if question.unchanged else None,
        "events": [
            {"time": event.time, "choice": kind.name.lower(), **event_fields(event.what)}
            for event, kind in zip(run.events, run.kinds, strict=True)
        ],
    }
