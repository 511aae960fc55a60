"""The debrief, from scenarios that are run and from results written out by hand."""

import datetime
import re
from html import unescape

import pytest
from railway import act, fault, layout, load, scenario, train
from test_report import FORK, SEVEN, Page, result_of, trip

from togvej.formats.bundled import bundled, find
from togvej.formats.catalogue import catalogue
from togvej.formats.scenario_file import read_scenario
from togvej.operations import terms
from togvej.operations.acts.signaller import MovePoints, OrderProceed, OrderStay, WriteLog
from togvej.operations.judge import Objection
from togvej.operations.knowledge.desk import LogEntry
from togvej.operations.radio.dialogue import Utterance, dialogue
from togvej.operations.radio.phrasebook import Circumstances
from togvej.reasons import Why, reason
from togvej.report.page.render import render_report
from togvej.rulebooks.ors import ORS
from togvej.simulation.engine import Simulation
from togvej.simulation.hazards import Hazard, HazardKind
from togvej.simulation.results import CaseResult, Command, Intervention, Omission, Stuck

LINE = layout(
    {"T": 4000},
    markers=["M1 T+400 up", "M2 T+1500 up", "M3 T+3000 up"],
    platforms=["A T+100 T+300", "B T+3500 T+3700"],
)
ONBOARD_FAILS = fault(0, "onboard", train="101")
PAST_TWO_MARKERS = act(300, "order_proceed", train="101", to="M3")
NOTHING = "Nothing is seen to have followed."


def report(plan, language="en"):
    return render_report(plan, Simulation(plan).run(), language)


def played(*events, language="en", **more):
    plan = scenario(train("101", "T+300 up", "A", "B"), events=list(events), play=["signaller"], **more)
    return report(load(LINE, plan), language)


def text_of(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", "", re.sub(r"</(td|dt|dd|summary)>", " ", html))).split())


def card(html, tag):
    return text_of(re.search(rf'id="card-{tag}">(.*?)</article>', html, re.DOTALL)[1])


def rows(html, part):
    """Of the `timeline` or the `log`."""
    body = re.search(rf'<h3 id="{part}">(.*?)(<h3|</section)', html, re.DOTALL)[1]
    return [text_of(row) for row in re.findall(r"<tr[^>]*>(<td>.*?)</tr>", body, re.DOTALL)]


def breach(seconds, clause="ORS CS.39", what=None, subject=None, why=None):
    objection = Objection(clause, why or reason(Why.NOT_READ_BACK))
    about = (subject or terms.train("101"),)
    return Command(SEVEN + seconds, what or OrderStay(train="101"), "breach", (objection,), subjects=about)


def overrun(seconds, number, at="N+1900"):
    return Hazard(HazardKind.OVERRUN, SEVEN + seconds, (number,), at, reason(Why.PASSED_END, train=number))


# Cards


@pytest.mark.parametrize(
    ("language", "tag", "expected"),
    [
        ("en", "B1", ("Signaller (played)", "Written order to proceed: train 101, to M3", "past M1, M2")),
        ("da", "R1", ("Trafikleder (spillet)", "Skriftlig ordre - Fortsæt: tog 101, til M3", "forbi M1, M2")),
    ],
)
def test_a_breach_has_its_time_actor_clause_reason_and_what_should_have_been_done(language, tag, expected):
    told = card(played(ONBOARD_FAILS, PAST_TWO_MARKERS, mode="exam", language=language), tag)
    for part in ("07:05:00", "ORS Def.792", catalogue()["ORS Def.792"].summary[language], *expected):
        assert part in told


def test_a_refusal_has_a_card_that_says_that_the_act_was_not_carried_out():
    told = card(played(ONBOARD_FAILS, PAST_TWO_MARKERS), "R1")
    assert "ORS Def.792" in told
    assert "The act was not carried out." in told


def test_an_omission_is_counted_in_the_verdict_and_stands_where_it_fell_due():
    owed = Omission(SEVEN + 600, SEVEN + 60, "ORS PS.393", "ORS PS.386", "signaller", OrderProceed, terms.train("101"))
    html = Page(result_of(commands=[breach(120)], omissions=[owed])).html
    assert "1 rule breach, 1 omission" in html
    assert html.index('id="card-O1"') < html.index('id="card-B1"')
    for part in ("Written order to proceed", "About train 101", "fell due at 07:01:00", "done by 07:10:00"):
        assert part in card(html, "O1")
    assert rows(html, "timeline")[0].startswith("07:01:00")
    assert 'class="verdict bad"' in Page(result_of(omissions=[owed])).html


def test_a_signaller_who_ignores_an_emergency_call_is_told_to_call_the_emergency_services():
    html = played(fault(0, "person_on_track", at="T+2000"))
    assert "Left undone Call the emergency services" in text_of(html)
    assert catalogue()["ORS PS.715"].summary["en"] in text_of(html)


def test_a_rule_of_the_scenario_itself_needs_no_entry_in_the_catalogue():
    assert "Keep to SSB 7, which this" in card(Page(result_of(commands=[breach(0, "SSB 7")])).html, "B1")


# What came of it


def test_only_what_came_later_to_the_same_train_is_listed():
    result = result_of(
        commands=[breach(100), breach(400)],
        hazards=[overrun(50, "101"), overrun(200, "101"), overrun(500, "103")],
        interventions=[
            Intervention(SEVEN + 90, "101", "alarm", 9),
            Intervention(SEVEN + 190, "101", "service_brake", 9),
        ],
    )
    html = Page(result).html
    assert re.findall(r"H\d", card(html, "B1")) == ["H2"]
    assert "07:03:10 Service brake" in card(html, "B1")
    assert "Alarm" not in card(html, "B1")
    assert NOTHING in card(html, "B2")


def test_a_hazard_at_the_same_points_is_listed_whichever_train_it_befell():
    moved = breach(0, what=MovePoints("P1", "reverse"), subject=terms.place("P1"))
    hazards = [overrun(10, "7", "P1"), overrun(20, "7", "N+10"), overrun(30, "7", "W+100")]
    assert re.findall(r"H\d", card(Page(result_of(commands=[moved], hazards=hazards)).html, "B1")) == ["H1", "H2"]


def test_a_train_that_the_reason_names_counts_and_so_does_one_stuck_behind_it():
    into_900 = breach(0, why=reason(Why.AREA_OCCUPIED, train="900"))
    stuck = [Stuck("5", None, reason(Why.ONBOARD_FAILED)), Stuck("7", None, reason(Why.TRAIN_AHEAD, train="900"))]
    told = card(Page(result_of(commands=[into_900], stuck=stuck)).html, "B1")
    assert re.findall(r"Train (\d) was stuck", told) == ["7"]


def test_delay_is_listed_only_if_it_grew_afterwards():
    # It leaves A and reaches B 60 s late, at 7:01 and 7:03.
    late = trip("ABC", late=60)
    assert NOTHING in card(Page(result_of(late, commands=[breach(200)])).html, "B1")
    late.calls[2].arrived += 90
    assert "from 1:00 to 2:30 min, at C" in card(Page(result_of(late, commands=[breach(200)])).html, "B1")


def test_a_train_that_was_already_overdue_is_not_said_to_have_been_delayed_afterwards():
    # Due away at 7:00, it is let go at 7:05 and loses no more.
    assert NOTHING in card(Page(result_of(trip("ABC", late=300), commands=[breach(300)])).html, "B1")


# The timeline and the log


def test_the_timeline_runs_from_the_fault_through_the_procedure_to_the_acts():
    timeline = rows(played(ONBOARD_FAILS, PAST_TWO_MARKERS, mode="exam"), "timeline")
    assert timeline[0] == "07:00:00 Fault (the truth) On-board unit fails: train 101"
    assert f"Procedure starts {catalogue()['ORS PS.428'].summary['en']}: train 101" in timeline[1]
    assert "Driver simulated Report a fault: train 101" in timeline[2]
    assert timeline[2].endswith("ORS PS.432")
    assert any(row.startswith("07:05:00 Signaller played Written order to proceed") for row in timeline)
    assert [row[:8] for row in timeline] == sorted(row[:8] for row in timeline)


def test_a_procedure_ends_or_is_said_to_be_still_open():
    cases = [CaseResult("ORS PS.386", terms.train(n), SEVEN, end) for n, end in (("1", SEVEN + 60), ("3", None))]
    first, second, last = rows(Page(result_of(cases=cases)).html, "timeline")
    assert ("still open" in first, "still open" in second) == (False, True)
    assert last.startswith("07:01:00 Procedure ends")


@pytest.mark.parametrize("language", ["en", "da"])
def test_dialogue_is_danish_in_both_languages_and_marked_so(language):
    html = report(read_scenario(find("scenario", "misheard-order")).scenario, language)
    assert '<q lang="da">Forkert. Jeg gentager.' in html


def test_the_log_tells_manual_entries_from_automatic_ones():
    log = rows(
        played(act(5, "stop_order", train="101", agreed=True), act(9, "write_log", train="101", text="Hi")), "log"
    )
    assert log[0] == "07:00:05 automatic Signaller · Stop order: train 101, agreed with the driver"
    assert "07:00:09 manual Signaller · Write in the log: train 101, “Hi”" in log


def test_a_run_with_nothing_to_tell_has_no_debrief():
    assert "Debrief" not in Page(result_of(trip("AB"))).text


def test_what_users_wrote_stays_text():
    def page(name):
        entry, about = WriteLog(train=name, text=name), terms.train(name)
        said = (Utterance(terms.Role.DRIVER, name, "ORS CS.38"),)
        acts = [breach(0, name, entry, about), Command(SEVEN, entry, "done", channel="radio", dialogue=said)]
        cases, log = [CaseResult("ORS PS.386", about, SEVEN, None)], [LogEntry(SEVEN, about, entry, manual=True)]
        return Page(result_of(commands=acts, hazards=[overrun(9, name)], cases=cases, log=log))

    hostile = '"><img src=x>{0}'
    assert page(hostile).tags == page("plain").tags
    assert page(hostile).text == page("plain").text.replace("plain", hostile)


def test_two_thousand_acts_are_folded_into_parts_and_stay_small():
    order, about = OrderStay(train="10101", number=1), terms.train("10101")
    known = Circumstances(
        ORS.phrasebook, FORK, datetime.date(2023, 6, 1), {}, next(iter(FORK.markers.values())).spot, (), ()
    )
    spoken = {"channel": "radio", "dialogue": dialogue(order, known)}
    acts = [Command(SEVEN + n, order, "done", simulated=True, **(spoken if n % 2 else {})) for n in range(2000)]
    page = Page(result_of(commands=acts, log=[LogEntry(each.time, about, order) for each in acts]))
    assert page.attributes.count(("class", "part")) == 2000 / 100
    assert page.attributes.count(("open", None)) == 1
    said = sum(len(line.text.encode()) for each in acts for line in each.dialogue)
    assert len(page.html.encode()) - said < 2000 * 600


@pytest.mark.parametrize(
    "name", [name for name, path in bundled("scenario").items() if "ors" in path.parts or "right" in path.parts]
)
def test_no_name_from_the_engine_shows_in_the_danish_debrief_of_a_bundled_scenario(name):
    html = report(read_scenario(find("scenario", name)).scenario, "da")
    text = text_of(html.partition('<section id="debrief">')[2].partition("</section>")[0])
    assert not re.findall(r"\w+_\w+|\b(?:the|train|True|False|None)\b", text)
