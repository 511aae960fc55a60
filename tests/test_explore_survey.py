"""The page that says what each clause protects against."""

import re
from pathlib import Path

from togvej.explore.search.choices import Error
from togvej.explore.survey.clauses import CASE, FAR, NEAR, Row, Search, enforced_clauses, first_hazard, without
from togvej.explore.survey.errors import ERROR_CASES, Case, errors_in, leads_for, verdicts
from togvej.explore.survey.page import LETTERS, page
from togvej.rulebooks import BOOKS

PAGE = Path(__file__).parent.parent / "docs/reference/hazards.md"


def case(name, errors):
    return Case(name, 1, True, {Error.named(error): hazard for error, hazard in errors.items()})


def test_a_clause_is_searched_where_a_breach_of_it_gets_through():
    """In automatic working, nothing keeps Brande's entry signals from clearing at both ends."""
    cases = [case("brande-crossing", {"switch_to_automatic against SSB811 2.1": "a hazard"})]
    row = without("SSB811 2.1", leads_for("SSB811 2.1", cases))
    assert row.hazard.startswith("**conflicting authorities**") and "switch_to_automatic" in row.needs
    assert len(row.searched) > 1


def test_a_reset_under_a_train_gets_through_where_another_follows():
    errors = errors_in("a-train-follows-a-failed-one").errors
    assert errors[Error("reset_axle_counter", ("ORS PS.350",))].startswith("**conflicting authorities**")


def test_every_book_has_a_case_of_human_errors():
    assert ERROR_CASES.keys() == {book.name for book in BOOKS.values()}


def test_an_error_is_called_harmless_only_if_nothing_shows_otherwise():
    first = case("a", dict.fromkeys(("reset against A", "reset against A, B", "overrun", "C forgotten", "mishear")))
    second = case("b", {"reset against A": "crash", "reset against D, A": "crash"})
    through, elsewhere, harmless = verdicts([first, second], [first, second, case("c", {"overrun": "crash"})], {"C"})
    assert through == {Error("reset", ("A",)): ("crash", "b")}
    assert (list(map(str, elsewhere)), list(map(str, harmless))) == (["C forgotten", "overrun"], ["mishear"])


def test_the_page_tells_scripted_from_discovered_and_says_where_nothing_was_found():
    near, far = Search("two-trains-cross", NEAR), Search("two-trains-cross", FAR)
    rows = [
        Row("ORS PS.1", {near: False}, "**collision**"),
        Row("ORS PS.2", {near: False}, "**collision**", "07:00:00 an order"),
        *(Row(clause, {near: True, far: False}) for clause in ("ORS PS.3", "ORS PS.4")),
    ]
    text = page(rows, [])
    assert "| ORS | 4 | 1 | 1 | 2 |" in text
    assert "| ORS PS.3, ORS PS.4 | `two-trains-cross` A C\\* |" in text


def test_the_page_of_hazards_has_every_enforced_clause_and_its_rows_can_be_found_again():
    """If not, run `make hazards`."""
    hazards, _, rest = PAGE.read_text(encoding="utf-8").partition("\n## Single human errors")
    rows = re.findall(r"^\| (.+?) \| (\*\*.+?) \| `(.+?)`", hazards, re.MULTILINE)
    found = {clause: (hazard, name) for clause, hazard, name in rows}
    rows = re.findall(r"^\| (.+?) \| `(.+?)` ([A-Z])", rest.partition("\n### None found in")[2], re.MULTILINE)
    clear = [(clause, name, letter) for clauses, name, letter in rows for clause in clauses.split(", ")]
    assert sorted([*found, *(clause for clause, _, _ in clear)]) == sorted(enforced_clauses())
    for clause in ("ORS PS.350", *list(found)[::40]):
        hazard, name = found[clause]
        assert hazard in (first_hazard(clause, [Search(name, reach)]).hazard for reach in (NEAR, FAR, CASE))
    reaches = {letter: reach for reach, letter in LETTERS.items()}
    for clause, name, letter in clear[::120]:
        assert first_hazard(clause, [Search(name, reaches[letter])]).hazard is None
