"""`togvej test`."""

from collections.abc import Sequence
from pathlib import Path

from togvej.cli.output import locate, print_json, print_lines, warn
from togvej.cli.run import run_with_progress
from togvej.formats.bundled import bundled
from togvej.formats.catalogue import enforced_instead
from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.formats.scenario_file import ScenarioFile, read_scenario
from togvej.formats.tree import read_tree
from togvej.formats.values import citation_of
from togvej.report.expectations import unmet
from togvej.rulebooks import BOOKS


def test_scenarios(name: str | None, without: list[str], as_json: bool, rules: Sequence[Path] = ()) -> int:
    without = [citation_of(text) for text in without]
    enforced = sorted(clause for book in BOOKS.values() for clause in book.enforced)
    for citation in without:
        if citation not in enforced:
            hint = enforced_instead(citation, enforced)
            raise bad_input("--without", None, f"{citation} is not an enforced clause{hint}")
    outcomes = {}
    for label, file in _read_all(name, rules).items():
        warn(file.warnings)
        if file.expect:
            outcomes[label] = unmet(file.expect, run_with_progress(file.scenario, frozenset(without)))
            if not as_json:
                print_lines(
                    [f"{'FAIL' if outcomes[label] else 'ok  '} {label}", *(f"     {t}" for t in outcomes[label])]
                )
    failed = sum(map(bool, outcomes.values()))
    if as_json:
        scenarios = [{"scenario": label, "passed": not faults, "unmet": faults} for label, faults in outcomes.items()]
        print_json({"passed": len(outcomes) - failed, "failed": failed, "scenarios": scenarios})
    else:
        print(f"{len(outcomes) - failed} passed, {failed} failed")
    return int(failed > 0)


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
