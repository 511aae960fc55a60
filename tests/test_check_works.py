"""A checked plan of works in words, as a form and from the command."""

import json
import re

from layouts import line
from plans import EXAMPLE, S_BANE, item, table, with_trains
from railway import scenario, train, write
from test_cli import togvej

from togvej.planning.works import check_works, works_form
from togvej.planning.works.books import WORK_RULES
from togvej.planning.works.findings import Issue
from togvej.planning.works.sentences import SENTENCES


def test_every_finding_has_clauses_and_the_same_facts_in_both_languages():
    assert {issue for rules in WORK_RULES.values() for issue in rules.clauses} == set(SENTENCES) == set(Issue)
    for english, danish in SENTENCES.values():
        assert set(re.findall("{.*?}", english)) == set(re.findall("{.*?}", danish))


def test_the_form_draws_items_and_trains_and_a_planners_text_stays_text():
    evil = "<img src=x onerror=alert(1)>"
    page = works_form(with_trains(item("possession", "A1 B1", id=evil, description=evil, responsible=evil)))
    assert "<img" not in page and "&lt;img" in page
    assert re.search(r'<path class="trains" d="M', page) and "Possession, A1 – B1, 01-06-2023 07:00–08:00" in page


def test_a_finding_names_its_place_in_kilometres_where_the_layout_has_them():
    """NOR-U8300 begins at km 8.3."""
    place = {"from": "NOR-U8300+3000", "to": "NOR-U8300+3800"}
    row = "kind;from;to;start;end\n" + "possession;{from};{to};02-06-2026 1:00;2:00\n".format_map(place) * 2
    overlap = check_works(row.encode(), "plan.csv", S_BANE).findings[0]
    assert overlap.facts["place"] == "km 11.300–12.100 (NOR-U8300)"


def test_the_example_has_the_six_faults_that_the_manual_names(tmp_path):
    done = togvej(
        "check", "works", EXAMPLE, "--layout", "s-bane", "--json", "--form", tmp_path / "plan.html", "--language", "da"
    )
    findings = json.loads(done.stdout)["findings"]
    assert done.returncode == 1 and all(finding["clauses"] for finding in findings)
    assert [(finding["kind"], *finding["items"]) for finding in findings] == [
        ("possessions_overlap", "S1", "S2"),
        ("not_isolated", "A1"),
        ("two_places", "V1", "V2"),
        ("team_too_large", "V2"),
        ("short_sight", "V2"),
        ("long_watch", "V2"),
    ]
    assert "Arbejdsplan" in (tmp_path / "plan.html").read_text(encoding="utf-8")


def test_the_command_exits_0_for_a_sound_plan_and_2_for_bad_input(tmp_path):
    path, plan = write(tmp_path, line(), scenario(train("1", "W+300 up", "A", "B"))), tmp_path / "plan.csv"
    plan.write_text(table(item("possession", "W+3000 C1")), encoding="utf-16")
    sound = togvej("check", "works", plan, "--layout", tmp_path / "layout.yaml", "--scenario", path)
    assert sound.returncode == 0 and "Monday to Friday" in sound.stdout
    for arguments, cause in [
        ((), "give --layout or --scenario"),
        (("--layout", "s-bane"), "plan.csv:2: "),
        (("--layout", "s-bane", "--scenario", path), "runs on another layout"),
    ]:
        done = togvej("check", "works", plan, *arguments)
        assert done.returncode == 2 and cause in done.stderr
