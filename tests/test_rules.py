"""The catalogue of clauses tells the truth, and every enforced clause is held by a scenario."""

import csv
import json
import re
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

from togvej.formats.bundled import bundled
from togvej.formats.catalogue import catalogue, scenarios_by_citation
from togvej.formats.scenario_file import read_scenario
from togvej.operations.acts import ACTS
from togvej.report.expectations import unmet
from togvej.rulebooks import BOOKS
from togvej.rulebooks.ors import ORS
from togvej.simulation.effects.registry import EFFECTS
from togvej.simulation.engine import Simulation

LISTED = Path(__file__).parents[2] / "shared" / "rulebooks" / "ors-procedures.csv"
SCAN = LISTED.with_name("tsf.txt")


@cache
def fails(name, without=()):
    file = read_scenario(bundled("scenario")[name])
    return bool(unmet(file.expect, Simulation(file.scenario, without=frozenset(without)).run()))


def togvej(*arguments):
    return subprocess.run([sys.executable, "-m", "togvej", *arguments], capture_output=True, text=True, check=False)


@pytest.mark.parametrize("clause", sorted({clause for book in BOOKS.values() for clause in book.enforced}))
def test_each_enforced_clause_has_a_scenario_that_passes_with_it_and_fails_without(clause):
    name = scenarios_by_citation("broken")[clause][0]
    assert (fails(name), fails(name, without=(clause,))) == (False, True)


@pytest.mark.parametrize("heading", sorted({table.id for book in BOOKS.values() for table in book.procedures}))
def test_each_procedure_has_a_scenario_done_right(heading):
    files = (read_scenario(bundled("scenario")[name]) for name in scenarios_by_citation("run")[heading])
    results = (Simulation(file.scenario).run() for file in files)
    assert any(not result.has_findings for result in results)


@pytest.mark.skipif(not LISTED.exists(), reason="the book is not here")
def test_every_procedure_of_the_book_runs():
    headings = [f"ORS {row['id']}" for row in csv.DictReader(LISTED.open(encoding="utf-8"))]
    assert len(headings) == 81
    assert {procedure.id for procedure in ORS.procedures if " PS." in procedure.id} == set(headings)
    assert [entry.id for entry in catalogue().values() if entry.is_a_heading] == headings


@pytest.mark.skipif(not SCAN.exists(), reason="the book is not here")
def test_every_section_that_the_scan_of_tsf_numbers_is_listed():
    body = SCAN.read_text(encoding="utf-8").partition("Bilag: Dokumenthistorik")[0]
    numbered = set(re.findall(r"^(\d+(?:\.\d+)+)[.,](?: |$)", body, re.MULTILINE))
    # Four have lost a full stop in the scan, and one is a reference to another book.
    garbled = {"2.16", "23.83", "23.84", "32.23", "7.2.6"}
    assert len(numbered) > 200 and {f"TSF {number}" for number in numbered - garbled} <= catalogue().keys()


@pytest.mark.parametrize("book", BOOKS.values(), ids=BOOKS)
def test_all_that_the_code_cites_is_in_the_catalogue_in_both_languages(book):
    spoken = {turn.clause for turn in book.phrasebook.turns.values()} | {book.phrasebook.answering}
    assert spoken <= book.enforced | book.simulated <= catalogue().keys()
    assert all(entry.summary["en"] and entry.summary["da"] for entry in catalogue().values())
    # ORS numbers its procedures apart from its definitions, some of which have a table too.
    headed = [table.id for table in book.procedures if book is not ORS or " PS." in table.id]
    assert [heading for heading in headed if catalogue()[heading].procedure != heading] == []


def test_every_act_is_in_a_book_and_changes_something_or_starts_or_is_a_step_of_a_procedure():
    tables = [table for book in BOOKS.values() for table in book.procedures]
    in_tables = {step.act for table in tables for step in table.steps} | {c for t in tables for c in t.starts_on}
    assert [name for name, act in ACTS.items() if act not in EFFECTS and act not in in_tables] == []
    assert set(ACTS.values()) == {act for book in BOOKS.values() for act in book.acts}


@pytest.mark.skipif(not SCAN.exists(), reason="the books are not here")
@pytest.mark.parametrize(("book", "text", "least"), [("TF", "tf.md", 100), ("SSB811", "ssb811.txt", 20)])
def test_every_numbered_section_of_a_border_text_is_listed(book, text, least):
    body = SCAN.with_name(text).read_text(encoding="utf-8").partition("Bilaga 2, Reserv")[0]
    numbered = set(re.findall(r"^(?:#+ )?\**(\d(?:\.\d+)*)\.\s", body, re.MULTILINE))
    assert len(numbered) >= least and {f"{book} {number}" for number in numbered} <= catalogue().keys()


def test_what_is_assumed_is_listed_apart_and_says_so():
    books = {entry["id"].split()[0] for entry in json.loads(togvej("rules", "--json").stdout)}
    assumed = json.loads(togvej("rules", "assumed", "--json").stdout)
    assert books == {"ORS", "TSF", "TF", "SSB811", "LI"}
    assert assumed and all(entry["summary"].startswith("Assumed") for entry in assumed)


def test_a_number_that_several_books_have_is_bad_input_that_names_them():
    done = togvej("rules", "3.2")
    assert done.returncode == 2 and "TF 3.2 or SSB811 3.2" in done.stderr


def test_rules_lists_one_book_and_shows_a_section_that_is_also_a_procedure():
    assert {entry["id"][:3] for entry in json.loads(togvej("rules", "tsf", "--json").stdout)} == {"TSF"}
    (entry,) = json.loads(togvej("rules", "18.1", "--json").stdout)
    assert (entry["id"], entry["status"], entry["procedure"]) == ("TSF 18.1", "enforced", "TSF 18.1")
    assert entry["scenarios"][0] == "passage-stop-for-a-sound-signal" and "passage-stop" in entry["scenarios"]


def test_rules_shows_one_clause_with_its_items_procedure_and_scenarios():
    (entry,) = json.loads(togvej("rules", "ps.390", "--json").stdout)
    assert (entry["id"], entry["status"], entry["procedure"]) == ("ORS PS.390", "enforced", "ORS PS.386")
    assert "order-toward-an-oncoming-train" in entry["scenarios"]
    assert "ORS PS.390(5)  enforced" in togvej("rules", "ORS PS.390").stdout


def test_no_clause_is_open_and_each_with_nothing_to_run_says_why():
    entries = json.loads(togvej("rules", "--json").stdout)
    assert {entry["status"] for entry in entries} == {"enforced", "simulated", "reference"}
    assert [e["id"] for e in entries if e["status"] == "reference" and "nothing" not in e["summary"].lower()] == []


@pytest.mark.parametrize("arguments", [("rules", "ORS SP.390"), ("test", "--without", "ORS Def.154")])
def test_an_unknown_clause_is_bad_input(arguments):
    done = togvej(*arguments)
    assert (done.returncode, done.stdout) == (2, "") and arguments[-1] in done.stderr


def test_without_covers_the_numbered_items():
    assert togvej("test", "order-toward-an-oncoming-train", "--without", "ORS PS.390").returncode == 1
    assert togvej("test", "order-toward-an-oncoming-train", "--without", "ORS PS.390(4)").returncode == 0
