"""A scenario together with the files that it rests on, as data that a journal can hold. And writing one out again."""

import json
import tempfile
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import Any

import yaml
from msgspec import Struct

from togvej.formats.bundled import find
from togvej.formats.events import event_fields
from togvej.formats.layers import rule_files
from togvej.formats.railtoolkit.in_scenario import fold_in_stock
from togvej.formats.scenario_file import ScenarioFile, read_scenario
from togvej.formats.scenario_spec import several
from togvej.formats.tree import read_tree
from togvej.simulation.scenario import Scenario, Scripted
from togvej.units import exact_clock

Tree = dict[str, Any]


class Sources(Struct, frozen=True):
    scenario: Tree
    layout: Tree
    timetable: Tree | None = None


def gather(path: Path, more_rules: Iterable[Path] = (), layout: Tree | None = None) -> Sources:
    """Of a scenario that has been read and found sound. `layout` is for one that has no file."""
    tree = _self_contained(path, more_rules)
    layout = layout or read_tree(find("layout", tree["layout"], path.parent)).plain()
    timetable = _self_contained(find("scenario", tree["timetable"], path.parent)) if tree.get("timetable") else None
    return Sources(tree, layout, timetable)


def _self_contained(path: Path, more: Iterable[Path] = ()) -> Tree:
    """The rules of its rule files become its own layers, and its rolling stock is written out in it."""
    tree: Tree = read_tree(path).plain()
    fold_in_stock(tree, path.parent)
    for file in rule_files(several(tree.pop("rules", None) or ()), path.parent, more):
        tree["layers"] = [*(tree.get("layers") or ()), *read_tree(file).plain()["rules"]]
    return tree


def read_sources(sources: Sources) -> ScenarioFile:
    here = {"layout": "layout.yaml"}
    files = {"layout": sources.layout, "scenario": sources.scenario | here}
    if sources.timetable:
        files["scenario"]["timetable"], files["timetable"] = "timetable.yaml", sources.timetable | here
    return _read_files(tuple((name, json.dumps(tree, ensure_ascii=False)) for name, tree in files.items()))


@lru_cache(maxsize=8)
def _read_files(files: tuple[tuple[str, str], ...]) -> ScenarioFile:
    """A class runs one exercise many times over, and what is read never changes."""
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files:
            Path(folder, f"{name}.yaml").write_text(text, encoding="utf-8")
        return read_scenario(Path(folder, "scenario.yaml"))


def scenario_text(sources: Sources, scenario: Scenario, script: list[Scripted]) -> str:
    """The scenario with other events. Its layout is named as in the original, so it belongs beside that."""
    events = [
        {"time": exact_clock(time), **event_fields(what), **({"simulated": simulated} if simulated else {})}
        for time, what, simulated in sorted(script, key=lambda event: event.time)
        if time <= scenario.end
    ]
    tree = {key: value for key, value in sources.scenario.items() if key not in ("events", "expect", "play")}
    tree |= {"mode": scenario.mode, "play": [role.value for role in scenario.play]}
    return yaml.dump(
        tree | {"events": events},
        Dumper=_Plain,
        sort_keys=False,
        allow_unicode=True,
        default_flow_style=None,
        width=160,
    )


class _Plain(yaml.SafeDumper):
    """Our reader takes every value as text, so numbers need no quotes."""

    def represent_str(self, data: str) -> yaml.ScalarNode:
        tag = self.resolve(yaml.ScalarNode, data, (True, False))  # type: ignore[no-untyped-call]
        bare = tag.endswith((":int", ":float", ":bool", ":timestamp")) and ":" not in data and data[0] != "0"
        return self.represent_scalar(tag if bare else "tag:yaml.org,2002:str", data)


_Plain.add_representer(str, _Plain.represent_str)
