import re
from pathlib import Path

from togvej.cli.test import test_scenarios as run_tests
from togvej.operations.acts import ACTS
from togvej.rulebooks import ors
from togvej.simulation.faults import FAULTS

ROOT = Path(__file__).parent.parent


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_the_railway_in_the_readme_does_what_it_expects(tmp_path):
    files = re.findall(r"is `(\w+\.yaml)`.*?```yaml\n(.*?)```", page("README.md"), re.DOTALL)
    assert len(files) == 2
    for name, text in files:
        (tmp_path / name).write_text(text)
    assert run_tests(str(tmp_path), [], as_json=True) == 0


def test_the_manual_names_every_act_fault_and_enforced_clause():
    assert [name for name in (*ACTS, *FAULTS) if f"`{name}`" not in page("docs/scenarios.md")] == []
    assert set(re.findall(r"^\| (ORS \S+) \|", page("docs/railway.md"), re.MULTILINE)) == {c.id for c in ors.CLAUSES}
