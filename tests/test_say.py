import json
import re
import subprocess
import sys
import unicodedata

import pytest

from togvej.operations.radio import speech


def say(*arguments):
    done = subprocess.run([sys.executable, "-m", "togvej", "say", *arguments], capture_output=True, encoding="utf-8")
    assert "Traceback" not in done.stderr
    return done


@pytest.mark.parametrize(
    ("kind", "value", "spoken"),
    [
        ("number", "2183", "To-et-otte-tre"),  # ORS CS.70
        ("time", "10:52", "Ti tooghalvtreds"),  # ORS CS.71
        ("time", "23:59", "Treogtyve nioghalvtreds"),  # the book prints this one without its capital
        ("time", "00:00", "Nul-nul-nul-nul"),
        ("date", "19.12", "Nittende december"),  # ORS CS.72
        ("date", "19. december", "Nittende december"),
        ("km", "23,1", "Kilometer to-tre-komma-et"),  # ORS CS.73
        ("km", "km 23,1", "Kilometer to-tre-komma-et"),
        ("speed", "20", "To-nul kilometer-i-timen"),
        ("speed", "20 km/h", "To-nul kilometer-i-timen"),
        ("letters", "Ø", "Ødis"),  # ORS CS.114
    ],
)
def test_the_command_speaks_the_examples_of_the_book(kind, value, spoken):
    done = say(kind, value, "--json")
    assert (done.returncode, json.loads(done.stdout)) == (0, {"text": spoken})


def test_without_json_the_text_stands_alone():
    assert say("number", "0101").stdout == "Nul-et-nul-et\n"


def test_every_figure_has_the_word_of_the_book():
    assert speech.number("1234567,89.0") == "Et-to-tre-fire-fem-seks-syv-komma-otte-ni-punktum-nul"


def test_every_letter_has_the_word_of_the_book():
    assert speech.letters("ABCDEFGHIJKLMNOPQRSTUVWXYZÆØÅ") == (
        "Alfa Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliet Kilo Lima Mike November Oscar Papa Quebec "
        "Romeo Sierra Tango Uniform Victor Whisky X-ray Yankee Zulu Ægir Ødis Åse"
    )


@pytest.mark.parametrize(
    ("kind", "value", "spoken"),
    [
        ("time", "7:05", "Nul-syv nul-fem"),
        ("time", "0705", "Nul-syv nul-fem"),
        ("time", "00:30", "Nul-nul tredive"),
        ("time", "10:00", "Ti nul-nul"),
        ("time", "24:00", "Nul-nul-nul-nul"),
        ("time", "21.41", "Enogtyve enogfyrre"),
        ("time", "11:16:59", "Elleve seksten"),
        ("date", " 19/12 ", "Nittende december"),
        ("date", "02.01.", "Anden januar"),
        ("date", "29.2", "Niogtyvende februar"),
        ("date", "29.2.2000", "Niogtyvende februar to tusind"),
        ("date", "19.12.2026", "Nittende december to tusind og seksogtyve"),
        ("date", "2026-12-19", "Nittende december to tusind og seksogtyve"),
        ("date", "1. Maj 1999", "Første maj nitten hundrede og nioghalvfems"),
        ("km", "23.1", "Kilometer to-tre-komma-et"),
        ("km", "0,50 km", "Kilometer nul-komma-fem-nul"),
        ("speed", "120km/t", "Et-to-nul kilometer-i-timen"),
        ("letters", "VAL-31", "Victor Alfa Lima tre-et"),
        ("letters", "2a.1", "To Alfa punktum-et"),
        ("letters", unicodedata.normalize("NFD", "æøåÅ"), "Ægir Ødis Åse Åse"),
    ],
)
def test_what_the_book_leaves_open_is_spoken_as_documented(kind, value, spoken):
    assert getattr(speech, kind)(value) == spoken


def test_every_day_of_a_month_has_its_ordinal():
    days = " ".join(speech.date(f"{day}.3").removesuffix(" marts").lower() for day in range(1, 32))
    assert days == (
        "første anden tredje fjerde femte sjette syvende ottende niende tiende ellevte tolvte trettende fjortende "
        "femtende sekstende syttende attende nittende tyvende enogtyvende toogtyvende treogtyvende fireogtyvende "
        "femogtyvende seksogtyvende syvogtyvende otteogtyvende niogtyvende tredivte enogtredivte"
    )


def test_no_two_minutes_of_the_day_sound_the_same():
    assert len({speech.time(f"{hour}:{minute:02}") for hour in range(24) for minute in range(60)}) == 24 * 60


@pytest.mark.parametrize(
    ("kind", "value", "cause"),
    [
        ("number", "", "is not a number"),
        ("number", "12a", "is not a number"),
        ("number", "²", "is not a number"),
        ("time", "10:5", "is not a time"),
        ("time", "10:60", "from 00 to 59"),
        ("time", "24:01", "give 00:01"),
        ("date", "12/19", "no month 19"),
        ("date", "0.1", "from 1 to 31"),
        ("date", "31.4", "from 1 to 30"),
        ("date", "29.2.2026", "from 1 to 28"),
        ("date", "1.1.0000", "from 1900 to 2099"),
        ("km", "1.234,5", "is not a distance"),
        ("speed", "20 mph", "is not a speed"),
        ("letters", "Malmö", "no word for 'ö'"),
        ("letters", " - ", "nothing to spell"),
    ],
)
def test_what_cannot_be_spoken_is_refused_with_its_cause(kind, value, cause):
    with pytest.raises(ValueError, match=re.escape(cause)):
        getattr(speech, kind)(value)


@pytest.mark.parametrize(("kind", "value", "named"), [("speed", "-5", "'-5' is not a speed"), ("hue", "1", "hue")])
def test_bad_input_gives_status_2_and_prints_no_json(kind, value, named):
    done = say(kind, value, "--json")
    assert (done.returncode, done.stdout) == (2, "") and named in done.stderr
