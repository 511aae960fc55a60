"""The planners' checks over HTTP."""

import pytest
from served import Client

from togvej.server import limits

TRAIN = "Køretøj;Længde;Vægt;Bremsevægt;Bremse\nMY;19;100;49,9;P\n".encode("cp1252")


def check(server, name, table, /, **query):
    return server.instructor.raw("POST", f"/checks/{name}", content=table, params=query)


def test_a_danish_table_is_checked_and_its_form_opens_without_a_key(server):
    answer = check(server, "brakes", TRAIN, language="da").json()
    assert (answer["result"]["brake_percent"], answer["result"]["ok"]) == (49, False)
    form = Client.http.get(server.url + answer["form"])
    assert "Def.463" in form.text and "default-src 'none'" in form.headers["content-security-policy"]


def test_a_possession_stops_the_train_of_the_exercise_that_runs_in_its_time(server):
    """Train 101 leaves Vestby at 7:05, 103 at 7:30 and 105 at 8:10."""
    plan = b"kind;from;to;date;start;end\npossession;V-3;M-1;02-06-2026;7:20;7:50\n"
    (item,) = check(server, "works", plan, exercise="works-1-lookout", trains=True).json()["result"]["items"]
    assert [train["number"] for train in item["trains"]] == ["103"]


@pytest.mark.parametrize(("name", "query"), [("works", {"exercise": "10-central-section"}), ("brakes", {})])
def test_each_example_can_be_checked_as_it_is(server, name, query):
    answer = check(server, name, server.instructor.get(f"/checks/{name}/example"), **query)
    assert (answer.status_code, answer.json()["warnings"]) == (200, [])


def test_a_fault_in_a_table_is_told_with_its_name_and_line(server):
    answer = check(server, "brakes", TRAIN.replace(b"100", b"tung"), name="tog.csv")
    assert answer.status_code == 422 and answer.json()["detail"].startswith("tog.csv:2:")


def test_a_check_needs_the_instructors_key(server):
    seat = server.start().seats[0]
    assert Client(server.url, seat.token, "/api").raw("POST", "/checks/sighting?speed=120").status_code == 401


def test_a_table_over_the_limit_is_refused(server):
    assert check(server, "brakes", b" " * (limits.TABLE_BYTES + 1)).status_code == 413


def test_only_the_latest_forms_are_kept(server):
    forms = [server.instructor.post("/checks/sighting?speed=120")["form"] for _ in range(limits.FORMS + 1)]
    assert [Client.http.get(server.url + form).status_code for form in forms[:2]] == [404, 200]


def test_a_plan_is_offered_only_the_railways_whose_books_it_is_checked_by(server):
    books = server.instructor.get("/checks/works/exercises")
    assert (books["s-bane-free-play"], books["letbane-free-play"]) == ("ors", "tsf")
    assert set(books.values()) == {"ors", "tsf"} and "oresund-free-play" not in books
