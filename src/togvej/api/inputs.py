"""A caller's values, put through the same readers as a file's."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from math import isfinite
from numbers import Real
from pathlib import Path

from togvej.formats import values
from togvej.formats.book_fit import check_against_the_book
from togvej.formats.document import Document
from togvej.formats.errors import BadInput
from togvej.formats.events import check_names, check_references, read_event
from togvej.formats.scenario_spec import ScenarioSpec
from togvej.formats.tree import Node, as_tree
from togvej.formats.works import read_works, work_ids
from togvej.layout.problems import suggestion
from togvej.limits import MAX_DEPTH, MAX_HOURS
from togvej.simulation.scenario import Scripted
from togvej.simulation.world import World
from togvej.units import exact_clock

_SET_BY_THE_CALL = ("time", "do", "fault", "seat", "simulated")


class InputError(ValueError):
    """What was given cannot be used, and nothing has changed. The message has a line for each fault."""

    __module__ = "togvej"


@contextmanager
def as_input_errors() -> Iterator[None]:
    try:
        yield
    except BadInput as error:
        raise InputError(str(error)) from None


def one_of(what: str, given: object, known: Iterable[str]) -> str:
    name, names = str(given), list(known)
    if name not in names:
        raise InputError(f"unknown {what} {name}{suggestion(name, names) or '; there are ' + ', '.join(names)}")
    return name


def tree_of(value: object) -> Node:
    return as_tree(_plain(value, MAX_DEPTH))


def _plain(value: object, depth: int) -> object:
    if depth < 0:
        raise InputError(f"the data is nested more than {MAX_DEPTH} levels deep")
    if isinstance(value, Mapping):
        return {key: _plain(item, depth - 1) for key, item in value.items()}
    if isinstance(value, Iterable) and not isinstance(value, str | bytes):
        return [_plain(item, depth - 1) for item in value]
    return value


def seconds_of(time: object) -> float:
    """On a whole millisecond, as all times in a scenario are."""
    if isinstance(time, Real) and not isinstance(time, bool) and isfinite(time):
        return round(min(max(float(time), -1.0), MAX_HOURS * 7200.0) * 1000) / 1000
    try:
        return values.time(str(time).strip())
    except ValueError as error:
        raise InputError(f"{error}, or give seconds after midnight") from None


def event_now(world: World, head: Mapping[str, object], keys: Mapping[str, object]) -> Scripted:
    """Checked as it would be at the end of the scenario's `events`."""
    scenario, now = world.scenario, world.agenda.now
    if now >= scenario.end:
        raise InputError(f"the scenario ended at {exact_clock(scenario.end)}")
    # Python reserves `from`.
    given = {key.removesuffix("_"): value for key, value in keys.items()}
    if len(given) < len(keys):
        raise InputError("a key is given twice, with and without an underscore")
    if stray := [key for key in given if key in _SET_BY_THE_CALL]:
        raise InputError(f"{stray[0]} cannot be given here; it happens now, so call run_until first to wait")
    document = Document(Path(), tree_of({"time": exact_clock(now), **head, **given}))
    if event := read_event(document, document.root, scenario.start, scenario.end):
        bare = ScenarioSpec(1, scenario.title, scenario.layout.name, scenario.date, scenario.start, scenario.end)
        check_against_the_book(document, bare, [event], scenario.layout)
        check_references(document, scenario.layout, world.duty_by_number)
        script = (*world.script, event)
        check_names(document, {"work": work_ids(bare, script, scenario.works)})
        if not document.complaints:
            read_works(document, bare, scenario.layout, script, scenario.works)
    if document.complaints or event is None:
        raise InputError("\n".join(dict.fromkeys(complaint.cause for complaint in document.complaints)))
    return event
