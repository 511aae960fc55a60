import re
from pathlib import Path

import pytest

from togvej.cli.test import test_scenarios as run_tests
from togvej.formats.scenario_file import read_scenario
from togvej.report.reference import acts_page, procedures_page

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def write_files_of(name, folder):
    files = re.findall(r"is `(\w+\.yaml)`:\s+```yaml\n(.*?)```", page(name), re.DOTALL)
    for file, text in files:
        (folder / file).write_text(text, encoding="utf-8")
    return [file for file, _ in files]


def anchors_in(path):
    headings = re.findall(r"^#+ (.*)", page(path), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_railway_in_the_guide_does_what_it_expects(tmp_path):
    assert write_files_of("docs/writing.md", tmp_path) == ["line.yaml", "morning.yaml", "proposal.yaml"]
    assert run_tests(str(tmp_path), [], as_json=True) == 0


def test_the_exercise_in_the_guide_can_be_read(tmp_path):
    (name,) = write_files_of("docs/running-a-class.md", tmp_path)
    assert read_scenario(tmp_path / name).scenario.title == "A failure at Nørreport"


def test_the_examples_for_each_book_do_what_they_expect(tmp_path):
    examples = re.findall(r"```yaml\n(format.*?)```", page("docs/reference/scenarios.md"), re.DOTALL)
    assert len(examples) == 2
    for number, text in enumerate(examples):
        (tmp_path / f"{number}.yaml").write_text(text, encoding="utf-8")
    assert run_tests(str(tmp_path), [], as_json=True) == 0


def test_the_generated_pages_are_up_to_date():
    """If not, run `make reference`."""
    assert (page("docs/reference/acts.md"), page("docs/reference/procedures.md")) == (acts_page(), procedures_page())


@pytest.mark.parametrize("path", PAGES, ids=lambda path: str(path.relative_to(ROOT)))
def test_every_link_leads_somewhere(path):
    def leads_somewhere(link):
        name, _, anchor = link.partition("#")
        target = (path.parent / name).resolve() if name else path
        return target.exists() and (not anchor or anchor in anchors_in(target))

    assert [link for link in re.findall(r"\]\((?!https?:)([^)]+)\)", page(path)) if not leads_somewhere(link)] == []


def test_every_page_that_the_source_names_is_there():
    sources = (path for path in (ROOT / "src").rglob("*") if path.suffix in (".py", ".js", ".yaml"))
    named = {name for path in sources for name in re.findall(r"docs/[\w/-]+\.md", page(path))}
    assert named and [name for name in named if not (ROOT / name).exists()] == []
