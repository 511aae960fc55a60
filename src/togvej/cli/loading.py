"""What `togvej run` is given: a scenario, a scenario with a feed, or a feed alone."""

from __future__ import annotations

import datetime
import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from togvej.cli.output import warn
from togvej.formats import values
from togvej.formats.errors import bad_input
from togvej.formats.scenario_file import read_scenario
from togvej.formats.scenario_spec import ExerciseSpec
from togvej.formats.sources import Sources, gather
from togvej.formats.tree import as_tree
from togvej.layout.layout import Layout
from togvej.simulation.scenario import Scenario

if TYPE_CHECKING:
    from togvej.formats.gtfs import FeedRailway, FeedSummary


class Loaded(NamedTuple):
    scenario: Scenario
    sources: Callable[[], Sources]
    """Only a journal needs them."""
    plan: ExerciseSpec | None = None
    fed: FeedSummary | None = None


def names_a_feed(name: str) -> bool:
    path = Path(name)
    if not os.path.exists(name):  # noqa: PTH110 Path.exists raises on a name that is too long.
        return False
    from togvej.formats.gtfs import is_archive, is_feed

    return is_feed(path) or is_archive(path)


def feed_alone(path: Path, date: str | None, routes: Sequence[str]) -> Loaded:
    from togvej.formats.gtfs import import_feed

    made = import_feed(path, None if date is None else day_of(date), routes)

    def sources() -> Sources:
        return Sources(as_tree(made.scenario_head("gtfs")).plain(), as_tree(made.layout).plain())

    return Loaded(made.scenario, sources, fed=made.summary)


def scenario_with(path: Path, feed: Path | None, routes: Sequence[str], rules: Sequence[Path]) -> Loaded:
    if feed is None:
        file = read_scenario(path, more_rules=rules)
        warn(file.warnings)
        return Loaded(file.scenario, lambda: gather(path, rules), file.exercise)
    from togvej.formats.gtfs import Choice, add_feed, railway_of

    choice = Choice(tuple(routes))
    made: FeedRailway | None = None

    def make_layout(day: datetime.date) -> Layout:
        nonlocal made
        made = railway_of(feed, day, choice)
        return made.layout

    def sources() -> Sources:
        return gather(path, rules, as_tree(made.schematic.layout).plain() if made else None)

    file = read_scenario(path, more_trains=True, more_rules=rules, from_feed=make_layout)
    scenario, fed = made.add_to(file.scenario) if made else add_feed(file.scenario, feed, choice)
    file.check_trains(scenario)
    warn(file.warnings)
    return Loaded(scenario, sources, file.exercise, fed)


def day_of(text: str) -> datetime.date:
    try:
        return values.day(text)
    except ValueError as error:
        raise bad_input("--date", None, str(error)) from None
