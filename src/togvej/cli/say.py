"""`togvej say`."""

from togvej.cli.output import print_json, print_lines
from togvej.formats.errors import bad_input
from togvej.operations.radio import speech

SPEAKERS = {
    "number": speech.number,
    "time": speech.time,
    "date": speech.date,
    "km": speech.km,
    "speed": speech.speed,
    "letters": speech.letters,
}


def say_value(kind: str, value: str, as_json: bool) -> None:
    try:
        text = SPEAKERS[kind](value)
    except ValueError as error:
        raise bad_input(f"say {kind}", None, str(error)) from None
    if as_json:
        print_json({"text": text})
    else:
        print_lines([text])
