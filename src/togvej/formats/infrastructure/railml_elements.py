"""What every part of the railML reader needs of an element: its name, its figures and its place on a track."""

import math
import re
from typing import NamedTuple

from togvej.formats.infrastructure.network import Way
from togvej.formats.infrastructure.source import Source
from togvej.formats.infrastructure.xml_tree import Element

TRUE = ("true", "1")
FALSE = ("false", "0")


class Track(NamedTuple):
    element: Element
    way: Way
    begin: float
    sense: int
    """-1 where `pos` falls from the track's begin to its end."""


def name_of(element: Element) -> str:
    return element.get("id") or element.get("code") or element.get("name") or f"{element.tag}{element.line}"


def figure(text: str) -> float | None:
    """A comma is a decimal sign, unless it may as well part thousands."""
    try:
        value = float(text if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", text) else text.replace(",", "."))
    except ValueError:
        return None
    return value if math.isfinite(value) else None


class Figures:
    """Reads the numbers of a file, and refuses it at the line of one that is none."""

    def __init__(self, source: Source) -> None:
        self.source = source

    def number(self, element: Element, key: str) -> float | None:
        if not (text := element.get(key)):
            return None
        if (value := figure(text)) is None:
            cause = f"{key} of <{element.tag}> is {text!r}, which is not a number such as 1250.5"
            raise self.source.fault(cause, element.line)
        return value

    def position(self, element: Element) -> float:
        if (position := self.number(element, "pos")) is None:
            raise self.source.fault(f"<{element.tag}> has no pos", element.line)
        return position

    def offset(self, track: Track, element: Element) -> float:
        return round((self.position(element) - track.begin) * track.sense, 3)
