"""From a scenario to a run that stands at its start."""

import datetime
import warnings
from collections.abc import Iterable, Mapping
from numbers import Integral
from os import PathLike, fspath
from pathlib import Path
from typing import Any, Literal

from togvej.api.inputs import InputError, as_input_errors, tree_of
from togvej.api.run import Run
from togvej.formats import values
from togvej.formats.bundled import find
from togvej.formats.catalogue import why_not_enforced
from togvej.formats.gtfs import Choice, FeedRailway, add_feed, import_feed, is_feed, railway_of
from togvej.formats.infrastructure.foreign import refuse_foreign
from togvej.formats.scenario_file import read_scenario
from togvej.formats.tree import Node, read_tree
from togvej.formats.values import citation_of
from togvej.layout.layout import Layout
from togvej.simulation.engine import Simulation


def load(
    scenario: str | PathLike[str] | Mapping[str, Any],
    *,
    gtfs: str | PathLike[str] | None = None,
    date: str | datetime.date | None = None,
    routes: str | Iterable[str] = (),
    rules: str | PathLike[str] | Iterable[str | PathLike[str]] = (),
    without: str | Iterable[str] = (),
    mode: Literal["guard", "exam"] | None = None,
    seed: int | None = None,
    play: str | Iterable[str] | None = None,
    automatic_routes: bool | None = None,
) -> Run:
    """A run of a scenario, standing at its start. Raises InputError.

    `scenario` is a path, a bundled name, a GTFS feed, or what a scenario file holds; there, `layout` may be data too.
    `gtfs` adds the trips of a feed, `rules` adds rule files, and `without` switches clauses off. The others replace the
    scenario's keys of the same names, but `date` is the day of a feed alone, and `routes` chooses among a feed's.
    """
    settings = {
        "mode": mode,
        "seed": seed,
        "play": [play] if isinstance(play, str) else play,
        "automatic_routes": automatic_routes,
    }
    switched_off = frozenset(map(_enforced, _several(without)))
    with as_input_errors():
        feed = None if gtfs is None else _path("gtfs", gtfs)
        railway: FeedRailway | None = None
        choice = Choice(tuple(map(_route, _several(() if routes is None else routes))))
        if feed is None and isinstance(scenario, str | PathLike) and is_feed(Path(scenario)):
            made = import_feed(feed := Path(scenario), None if date is None else _day(date), choice.routes)
            railway, scenario = made.railway, made.scenario_head("gtfs")
            date = None

        def make_layout(day: datetime.date) -> Layout:
            nonlocal railway
            assert feed
            railway = railway or railway_of(feed, day, choice)
            return railway.layout

        path, root, layout = _source(scenario)
        if date is not None:
            raise InputError("date: a scenario has its own date; this is for a feed that runs alone")
        if choice.routes and feed is None:
            raise InputError("routes: this chooses among the routes of a feed, and none is given")
        if isinstance(root.value, dict):
            root.value |= {key: tree_of(value) for key, value in settings.items() if value is not None}
        more_rules = [_path("rules", name) for name in _several(rules)]
        file = read_scenario(
            path,
            more_trains=feed is not None,
            more_rules=more_rules,
            from_feed=make_layout if feed else None,
            root=root,
            layout_root=layout,
        )
        ready, doubts = file.scenario, [str(warning) for warning in file.warnings]
        if feed is not None:
            ready, fed = railway.add_to(ready) if railway else add_feed(ready, feed, choice)
            file.check_trains(ready)
            doubts += fed.faults.values() if fed.added else [" ".join(fed.lines())]
    for doubt in doubts:
        warnings.warn(doubt, stacklevel=2)
    return Run(Simulation(ready, without=switched_off))


def _source(scenario: object) -> tuple[Path, Node, Node | None]:
    """What to call it in errors, its tree, and that of a layout which is given as data."""
    if isinstance(scenario, Mapping):
        if isinstance(layout := scenario.get("layout"), Mapping):
            return Path("<scenario>"), tree_of({**scenario, "layout": "<layout>"}), tree_of(layout)
        return Path("<scenario>"), tree_of(scenario), None
    try:
        path = find("scenario", fspath(_path("scenario", scenario)))
    except LookupError as error:
        raise InputError(str(error)) from None
    refuse_foreign(path)
    return path, read_tree(path), None


def _path(parameter: str, value: object) -> Path:
    if not isinstance(value, str | PathLike):
        raise InputError(f"{parameter}: expected a path, but got {type(value).__name__}")
    return Path(value)


def _day(value: object) -> datetime.date:
    if isinstance(value, datetime.datetime):
        value = value.date()
    text = str(value).strip()
    try:
        return values.day(text)
    except ValueError as error:
        raise InputError(f"date: {error}") from None


def _route(value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | Integral):
        raise InputError(f"routes: expected a route's id or name, but got {type(value).__name__}")
    return str(value)


def _several(value: object) -> list[object]:
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]


def _enforced(text: object) -> str:
    citation = citation_of(str(text))
    if cause := why_not_enforced(citation):
        raise InputError(f"without: {cause}")
    return citation
