"""The units that a heading or a cell may name."""

from fractions import Fraction
from typing import NamedTuple


class Unit(NamedTuple):
    symbol: str
    measures: str
    size: Fraction


UNITS = {
    spelling: Unit(spellings.split()[0], measures, Fraction(size))
    for spellings, measures, size in (
        ("m meter metre meters metres", "length", "1"),
        ("km kilometer kilometre kilometers kilometres", "length", "1000"),
        ("cm", "length", "0.01"),
        ("mm", "length", "0.001"),
        ("ft feet fod", "length", "0.3048"),
        ("t ton tons tonne tonnes", "weight", "1"),
        ("kg kilo kilogram", "weight", "0.001"),
        ("lb lbs", "weight", "0.00045359237"),
        ("km/h km/t kmh kmt kph", "speed", "1"),
        ("m/s", "speed", "3.6"),
        ("mph", "speed", "1.609344"),
        ("s sek sec sekunder seconds", "time", "1"),
        ("min minutter minutes", "time", "60"),
        ("h timer hours", "time", "3600"),
        ("% pct procent percent", "share", "1"),
    )
    for spelling in spellings.split()
}


def unit_of(text: str) -> Unit | None:
    return UNITS.get(text.casefold().replace(" ", "").removesuffix("."))


def converted(value: Fraction, given: Unit, wanted: Unit) -> Fraction:
    if given.measures != wanted.measures:
        raise ValueError(f"{given.symbol} is not a unit of {wanted.measures}; give it in {wanted.symbol}")
    return value * given.size / wanted.size
