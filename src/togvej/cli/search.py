"""What `togvej explore` does, once its options are read."""

import sys
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from togvej.cli.output import locate, print_json, print_lines, warn
from togvej.explore.faults import fault_names
from togvej.explore.search.answer import answer_data, answer_lines
from togvej.explore.search.bounds import ERRORS, Bounds, Budget
from togvej.explore.search.inquiry import Inquiry
from togvej.explore.search.question import Question
from togvej.explore.search.walk import Walk
from togvej.formats import values
from togvej.formats.catalogue import why_not_enforced
from togvej.formats.errors import bad_input
from togvej.formats.text import write_whole
from togvej.operations.terms import CENTRES, Role
from togvej.rulebooks import book_for
from togvej.simulation.engine import rules_of
from togvej.units import clock


class Asked(NamedTuple):
    """The options that only make sense against a scenario, as they were typed."""

    without: list[str]
    rules: list[Path]
    faults: list[str]
    errors: list[str]
    roles: list[str]
    since: str | None
    until: str | None
    most_errors: int | None


def run_search(name: str, asked: Asked, bounds: Bounds, budget: Budget, folder: Path, as_json: bool) -> int:
    without, until = [values.citation_of(text) for text in asked.without], _time("--until", asked.until)
    question = Question(locate("scenario", name), without, asked.rules, until)
    bounds = _checked(question, asked, bounds)
    if not next(place for place in (folder, *folder.absolute().parents) if place.exists()).is_dir():
        raise bad_input(folder, None, "cannot hold the replays: it is not a folder")
    warn(question.warnings)
    with _progress() as tell:
        inquiry = Inquiry(question, budget, tell)
        walk = inquiry.answer(bounds, may_err=asked.most_errors is None and not asked.errors)
    files = {}
    for found in (*walk.hazards.values(), *filter(None, walk.errors.values())):
        files[id(found)], text = question.replay(found, folder)
        _write(files[id(found)], text)
    if as_json:
        print_json(answer_data(inquiry, walk, files))
    else:
        print_lines(answer_lines(inquiry, walk, files))
    return 1 if walk.hazards else 130 if inquiry.was_interrupted else 0


def _checked(question: Question, asked: Asked, bounds: Bounds) -> Bounds:
    scenario = question.scenario
    book, since = book_for(scenario.layout), _time("--from", asked.since) or scenario.start
    for clause in question.without:
        if cause := why_not_enforced(clause, book, f" on {scenario.layout.name}"):
            raise bad_input("--without", None, cause)
        if (rules := rules_of(scenario)).period and not rules.is_in_force(clause, scenario.start):
            dates = " to ".join(map(str, rules.period))
            raise bad_input("--without", None, f"{clause} is not in force on {scenario.date}; it holds from {dates}")
    if not scenario.start <= since < scenario.end:
        span = f"{clock(since)} to {clock(scenario.end)}, in a scenario that starts at {clock(scenario.start)}"
        raise bad_input("--from" if asked.since else "--until", None, f"there is nothing to search from {span}")
    present = [role.value for role in Role if role not in CENTRES or role in scenario.layout.centres]
    return replace(
        bounds,
        since=since,
        errors=int(bool(asked.errors)) if asked.most_errors is None else asked.most_errors,
        fault_kinds=_among("--fault", asked.faults, fault_names(scenario))
        or tuple(kind for kind in bounds.fault_kinds if kind in fault_names(scenario)),
        error_kinds=_among("--error", asked.errors, ERRORS) or ERRORS,
        roles=tuple(map(Role, _among("--role", asked.roles, present))),
    )


def _among(option: str, given: list[str], known: Collection[str]) -> tuple[str, ...]:
    names = tuple(dict.fromkeys(text.strip().lower() for text in given))
    for name in names:
        if name not in known:
            raise bad_input(option, None, f"{name} is not one of {', '.join(known)}")
    return names


def _time(option: str, text: str | None) -> float | None:
    try:
        return None if text is None else values.time(text)
    except ValueError as error:
        raise bad_input(option, None, str(error)) from None


def _write(path: Path, text: str) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise bad_input(path.parent, None, f"cannot be made: {error.strerror}") from None
    write_whole(path, text)


@contextmanager
def _progress() -> Iterator[Callable[[Walk], None]]:
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    columns = (SpinnerColumn(), TextColumn("{task.description}"), TimeElapsedColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        bar = progress.add_task("")
        yield lambda walk: progress.update(
            bar, description=f"{walk.states:,} states, {walk.runs:,} runs, {len(walk.hazards)} hazards"
        )
