import re
from pathlib import Path

from togvej.cli.test import test_scenarios as run_tests
from togvej.report.reference import acts_page, procedures_page

ROOT = Path(__file__).parent.parent


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_the_railway_in_the_readme_does_what_it_expects(tmp_path):
    files = re.findall(r"is `(\w+\.yaml)`.*?```yaml\n(.*?)```", page("README.md"), re.DOTALL)
    assert len(files) == 2
    for name, text in files:
        (tmp_path / name).write_text(text)
    assert run_tests(str(tmp_path), [], as_json=True) == 0


def test_the_generated_pages_are_up_to_date():
    """If not, run `make reference`."""
    assert (page("docs/reference/acts.md"), page("docs/reference/procedures.md")) == (acts_page(), procedures_page())


def test_the_handover_in_the_page_on_borders_does_what_it_expects(tmp_path):
    (text,) = re.findall(r"```yaml\n(.*?)```", page("docs/reference/borders.md"), re.DOTALL)
    (tmp_path / "handover.yaml").write_text(text)
    assert run_tests(str(tmp_path), [], as_json=True) == 0
