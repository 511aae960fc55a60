"""Rolling stock."""

from dataclasses import dataclass

from togvej.layout.graph import Fixed

EMERGENCY_FACTOR = 1.25
"""Assumed: how much harder the emergency brake is than the service brake, where the stock does not say."""


@dataclass(frozen=True, slots=True)
class Stock(Fixed):
    """Rates are for level track."""

    name: str
    length: float
    max_speed: float
    acceleration: float
    braking: float
    emergency_braking: float
    reverse_time: float = 0
    """The least time that changing ends takes."""
    electric: bool = True
