"""A question about a scenario's file: the search that answers it, and a file that replays each hazard."""

import hashlib
import os
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from togvej.explore.search.bounds import Bounds, Budget
from togvej.explore.search.run import Found
from togvej.explore.search.walk import Search, Walk
from togvej.formats.bundled import Kind, bundled, find
from togvej.formats.scenario_file import read_scenario
from togvej.formats.sources import Sources, gather, scenario_text
from togvej.simulation.engine import Simulation
from togvej.simulation.results import Command, Stuck
from togvej.simulation.scenario import Scenario
from togvej.units import exact_clock


class Question:
    """The rules are kept as in guard mode, and nothing is left to chance: each breach and error is a counted choice."""

    def __init__(
        self, path: Path, without: Iterable[str] = (), rule_files: Iterable[Path] = (), until: float | None = None
    ) -> None:
        self.path, self.without, self.rule_files = path, sorted(set(without)), list(rule_files)
        file = read_scenario(path, more_rules=self.rule_files)
        self.warnings, self.as_written = file.warnings, file.scenario
        self.scenario = _guarded(file.scenario, until, self.without)
        is_changed = self.without or self.rule_files
        self.unchanged = None
        if is_changed:
            layers = read_scenario(path).scenario.layers if self.rule_files else self.scenario.layers
            self.unchanged = replace(_guarded(file.scenario, until), layers=layers)

    def search(self, bounds: Bounds, budget: Budget, tell: Callable[[Walk], None] = lambda _: None) -> Walk:
        """A role that is played is tried both ways: doing only what the events say, and following the book as well."""
        roots = [self.scenario, *([replace(self.scenario, play=())] if self.scenario.play else [])]
        return Search(roots, bounds, budget, self.unchanged, tell).run()

    @cached_property
    def not_done(self) -> list[Command]:
        """The scenario's own acts that are refused or rejected, with nothing added."""
        commands = Simulation(self.scenario).run().commands
        return [command for command in commands if command.outcome in ("refused", "rejected")]

    @cached_property
    def stuck(self) -> list[Stuck]:
        """When everyone follows the book and nothing is added. A search says little of trains that never move."""
        return Simulation(replace(self.scenario, play=())).run().stuck

    def replay(self, found: Found, folder: Path) -> tuple[Path, str]:
        """The name and the text of a scenario file in a folder. The name follows from the text."""
        scenario, sources = found.run.scenario, gather(self.path, self.rule_files)
        tree = {key: value for key, value in sources.scenario.items() if key not in ("errors", "exercise", "note")}
        tree["title"] = f"{scenario.title}: {found.hazard.kind.replace('_', ' ')}"
        tree["end"] = exact_clock(scenario.end)
        tree["layout"] = self._seen_from(folder, "layout", tree["layout"])
        if tree.get("timetable"):
            tree["timetable"] = self._seen_from(folder, "scenario", tree["timetable"])
        if scenario.without:
            tree["without"] = sorted(scenario.without)
        text = scenario_text(Sources(tree, sources.layout), scenario, list(scenario.script))
        mark = hashlib.sha256(text.encode()).hexdigest()[:6]
        return folder / f"{self.path.stem}-{found.hazard.kind.replace('_', '-')}-{mark}.yaml", text

    def _seen_from(self, folder: Path, kind: Kind, name: str) -> str:
        path = find(kind, name, self.path.parent)
        if path == bundled(kind).get(name):
            return name
        try:
            return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
        except ValueError:  # Windows has no relative path from one drive to another.
            return str(path.resolve())


def _guarded(scenario: Scenario, until: float | None, without: Iterable[str] = ()) -> Scenario:
    end = scenario.end if until is None else until
    script = tuple(event for event in scenario.script if event.time <= end)
    return replace(scenario, mode="guard", errors={}, end=end, script=script, without=scenario.without | set(without))
