"""Every name that the engine can put in a report has English and Danish words."""

import ast
from collections import defaultdict
from enum import StrEnum
from pathlib import Path
from string import Formatter
from typing import get_args, get_type_hints

import msgspec
import pytest

import togvej
from togvej.layout.spec import Lie, Position
from togvej.operations import terms
from togvej.operations.acts import ACTS
from togvej.operations.acts.base import OF_THE_CENTRES
from togvej.operations.acts.driver import CutOut, EmergencyCall, ReportBrake
from togvej.operations.acts.signaller import OrderProceed, SetRoute, WriteLog
from togvej.operations.radio.dialogue import Channel
from togvej.reasons import Reason, Why, reason
from togvej.report.phrases import Phrases
from togvej.report.wording import say
from togvej.report.words.acts import ACT_WORDS
from togvej.report.words.faults import FAULT_WORDS
from togvej.report.words.fields import FIELD_WORDS, FLAG_WORDS
from togvej.report.words.page import PHRASES
from togvej.report.words.terms import ENUM_WORDS, PLAIN_WORDS
from togvej.simulation.faults.kinds import FAULTS
from togvej.simulation.faults.kinds.trains import OnboardFault
from togvej.simulation.hazards import HazardKind
from togvej.simulation.results import InterventionKind, Outcome, TripResult

ENGLISH, DANISH = Phrases("en"), Phrases("da")
ENUMS = [kind for kind in vars(terms).values() if isinstance(kind, type) and StrEnum in kind.__bases__]


def test_both_languages_have_the_same_blanks():
    for pair in (*PHRASES.values(), *FIELD_WORDS.values()):
        english, danish = ({blank for _, blank, _, _ in Formatter().parse(text)} - {None} for text in pair)
        assert english == danish


def test_every_act_and_fault_has_words():
    assert set(ACT_WORDS) == set(ACTS)
    assert set(FAULT_WORDS) == set(FAULTS)


@pytest.mark.parametrize("kind", [HazardKind, *ENUMS])
def test_every_member_of_an_enum_has_words(kind):
    assert set(ENUM_WORDS[kind]) == set(kind)


def test_every_outcome_status_and_channel_has_words():
    for literal in (Outcome, InterventionKind, Channel, Lie, get_type_hints(TripResult)["status"]):
        assert set(get_args(literal)) <= set(PLAIN_WORDS)


def test_every_field_has_words():
    for record in (*ACTS.values(), *FAULTS.values()):
        for field in msgspec.structs.fields(record):
            if field.type in (bool, bool | None):
                assert (field.encode_name, not field.default) in FLAG_WORDS
            elif field.name not in OF_THE_CENTRES:
                assert field.encode_name in FIELD_WORDS


def test_one_name_has_other_words_as_an_act_than_as_a_finding():
    assert ENGLISH.term(CutOut) == "Cut out the on-board unit"
    assert ENGLISH.term(terms.Finding.CUT_OUT) == "can run with the on-board unit cut out"


@pytest.mark.parametrize(
    ("record", "english", "danish"),
    [
        (
            SetRoute(to="B-1", from_="A-1", overlap=False),
            "from A-1, to B-1, without overlap",
            "fra A-1, til B-1, uden sikkerhedsafstand",
        ),
        (
            OrderProceed(train="1", to="B", speed=12.5, read_back=False),
            "train 1, to B, 12.5 km/h, without read-back",
            "tog 1, til B, 12,5 km/t, uden gentagelse",
        ),
        (
            EmergencyCall(train="1", what=terms.Danger.FIRE, at=Position("W", 80.4)),
            "train 1, fire, at W+80",
            "tog 1, brand, ved W+80",
        ),
        (ReportBrake(train="1", overran=False), "train 1, end point not passed", "tog 1, endepunkt ikke passeret"),
        (OnboardFault(train="1", outcome="immobile"), "train 1, cannot be moved", "tog 1, kan ikke flyttes"),
        (WriteLog(points="P1", text="done"), "points P1, “done”", "sporskifte P1, »done«"),
    ],
)
def test_an_act_or_a_fault_is_told_by_the_fields_that_were_given(record, english, danish):
    assert (ENGLISH.details(record), DANISH.details(record)) == (english, danish)


def test_an_act_that_a_reason_names_is_put_into_words():
    assert "»Undersøg toget«" in DANISH.sentence(reason(Why.OUT_OF_ORDER, act="examine_train"))


def test_every_reason_has_words_with_the_same_blanks_in_both_languages():
    for why in Why:
        facts = defaultdict(str), defaultdict(str)
        assert say(Reason(why, facts[0]), "en") != say(Reason(why, facts[1]), "da")
        assert facts[1].keys() <= facts[0].keys()


def test_every_reason_in_the_source_gives_the_facts_that_its_words_need():
    for file in Path(togvej.__file__).parent.rglob("*.py"):
        for call in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            match call:
                case ast.Call(ast.Name("reason"), [ast.Attribute(ast.Name("Why"), name)], given) if all(
                    keyword.arg for keyword in given
                ):
                    needed = defaultdict(str)
                    say(Reason(Why[name], needed))
                    assert needed.keys() <= {keyword.arg for keyword in given}, f"{file.name}:{call.lineno}"
