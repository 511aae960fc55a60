"""`togvej check works`."""

from pathlib import Path

from togvej.cli.output import locate, print_json, print_lines, warn
from togvej.formats.errors import bad_input
from togvej.formats.layout_file import read_layout
from togvej.formats.scenario_file import read_scenario
from togvej.formats.table import read_bytes
from togvej.formats.text import write_whole
from togvej.layout.layout import Layout
from togvej.planning.paper import paper_lines
from togvej.planning.works import Days, check_works, run_undisturbed, works_data, works_form, works_paper
from togvej.report.wording import Language
from togvej.simulation.scenario import Scenario


def show_works(
    plan: Path,
    layout_name: str | None,
    scenario_name: str | None,
    days: Days,
    form: Path | None,
    language: Language,
    as_json: bool,
) -> int:
    data = read_bytes(plan)
    layout, scenario = _railway(plan, layout_name, scenario_name)
    # Without the trains first, so that a fault in the plan is told before a day's run and not after it.
    check = check_works(data, str(plan), layout)
    warn(check.warnings)
    if scenario:
        check = check.against(run_undisturbed(scenario), days)
    if form:
        write_whole(form, works_form(check, language))
    if as_json:
        print_json(works_data(check, language))
    else:
        paper = works_paper(check, language)
        print_lines([*paper_lines(paper), *paper.notes])
    return 0 if check.ok else 1


def _railway(plan: Path, layout_name: str | None, scenario_name: str | None) -> tuple[Layout, Scenario | None]:
    layout, warnings = read_layout(locate("layout", layout_name)) if layout_name else (None, [])
    if scenario_name:
        file = read_scenario(locate("scenario", scenario_name))
        if layout and layout.spec != file.scenario.layout.spec:
            raise bad_input(scenario_name, None, f"runs on another layout than {layout_name}; leave out --layout")
        warn(file.warnings)
        return file.scenario.layout, file.scenario
    if layout is None:
        raise bad_input(plan, None, "has no railway to be checked on; give --layout or --scenario")
    warn(warnings)
    return layout, None
