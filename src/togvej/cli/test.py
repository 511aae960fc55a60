"""`togvej test`."""

import gc
from collections.abc import Iterator, Sequence
from functools import partial
from multiprocessing import get_context
from pathlib import Path

from togvej.cli.output import locate, print_json, print_lines, warn
from togvej.cli.run import run_with_progress
from togvej.explore.campaign.pool import cores, start_worker
from togvej.formats.bundled import bundled
from togvej.formats.catalogue import why_not_enforced
from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.formats.scenario_file import ScenarioFile, read_scenario
from togvej.formats.tree import read_tree
from togvej.formats.values import citation_of
from togvej.report.expectations import unmet
from togvej.simulation.engine import Simulation

MANY = 100
"""Scenarios, from which it pays to start a process for each core."""


def test_scenarios(name: str | None, without: list[str], as_json: bool, rules: Sequence[Path] = ()) -> int:
    without = [citation_of(text) for text in without]
    for citation in without:
        if cause := why_not_enforced(citation):
            raise bad_input("--without", None, cause)
    files, outcomes = _read_all(name, rules), {}
    warn(warning for file in files.values() for warning in file.warnings)
    expecting = {label: file for label, file in files.items() if file.expect}
    for label, faults in zip(expecting, _try_all(list(expecting.values()), rules, frozenset(without)), strict=True):
        outcomes[label] = faults
        if not as_json:
            print_lines([f"{'FAIL' if faults else 'ok  '} {label}", *(f"     {fault}" for fault in faults)])
    failed = sum(map(bool, outcomes.values()))
    if as_json:
        scenarios = [{"scenario": label, "passed": not faults, "unmet": faults} for label, faults in outcomes.items()]
        print_json({"passed": len(outcomes) - failed, "failed": failed, "scenarios": scenarios})
    else:
        print(f"{len(outcomes) - failed} passed, {failed} failed")
    return int(failed > 0)


def _try_all(files: list[ScenarioFile], rules: Sequence[Path], without: frozenset[str]) -> Iterator[list[str]]:
    if len(files) < MANY or cores() == 1:
        yield from (unmet(file.expect, run_with_progress(file.scenario, without)) for file in files if file.expect)
        return
    # A scenario cannot be sent to another process, so each is read again there.
    with get_context("spawn").Pool(cores(), start_worker, (gc.get_threshold(),)) as pool:
        yield from pool.imap(partial(_try, rules, without), [file.document.path for file in files], chunksize=4)


def _try(rules: Sequence[Path], without: frozenset[str], path: Path) -> list[str]:
    file = read_scenario(path, more_rules=rules)
    assert file.expect
    return unmet(file.expect, Simulation(file.scenario, without=without).run())


def _read_all(name: str | None, rules: Sequence[Path]) -> dict[str, ScenarioFile]:
    if name is None:
        paths = bundled("scenario")
    elif Path(name).is_dir():
        paths = {str(path): path for path in sorted(Path(name).rglob("*")) if path.suffix.lower() in (".yaml", ".yml")}
    else:
        paths = {name: locate("scenario", name)}
    files: dict[str, ScenarioFile] = {}
    complaints: list[Complaint] = []
    for label, path in paths.items():
        try:
            # A folder holds layouts too, but a scenario with a misspelt `expect` must not pass by being skipped.
            if len(paths) == 1 or any(map(read_tree(path).get, ("layout", "expect"))):
                files[label] = read_scenario(path, more_rules=rules)
        except BadInput as error:
            complaints += error.complaints
    if complaints:
        raise BadInput(*dict.fromkeys(complaints))
    if not any(file.expect for file in files.values()):
        raise bad_input(name, None, "no scenario here has expect, so there is nothing to test")
    return files
