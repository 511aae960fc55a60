"""What goes wrong in a shift: each kind of fault that the layout's book knows, in each of its forms."""

from collections.abc import Iterator
from typing import Any

from msgspec import inspect

from togvej.explore.campaign.spec import DelaysSpec, FaultsSpec
from togvej.explore.faults import fault_names
from togvej.rulebooks import book_for
from togvej.simulation.faults.kinds import FAULTS
from togvej.simulation.faults.kinds.base import can_happen
from togvej.simulation.scenario import Scenario

FAULTS_AN_HOUR = 1.5
LATE_STARTS = (DelaysSpec(chance=0.1, mean=120),)
"""So that trains meet at other places and in another order in each shift."""

ACCIDENTS = ("obstacle", "person_on_track", "slippery_rail")
"""These can strike inside a train's braking distance, where no rule can prevent a hazard."""

_PASSING = {"lasts": 1200}
_MUST_PASS = ("snow", "derailment")
"""A shift has no plough and no crane, so these would close the line for all its hours."""
_EVERYWHERE: dict[str, list[dict[str, Any]]] = {
    "delay": [_PASSING],
    "centre_alarm": [_PASSING],
    "poor_visibility": [_PASSING],
    "weather": [_PASSING | {"actual": speed, "effective": speed - 10} for speed in (22, 28, 36)],
}


def mishaps(scenario: Scenario, until: float) -> tuple[FaultsSpec, ...]:
    """The kinds are equally likely, and so are the forms of a kind."""
    book = book_for(scenario.layout)
    kinds = {name: list(_forms(name)) for name in fault_names(scenario) if name not in ACCIDENTS}
    kinds |= {name: forms for name, forms in _EVERYWHERE.items() if can_happen(FAULTS[name], book)}
    return tuple(
        FaultsSpec(name, per_hour=FAULTS_AN_HOUR / len(kinds) / len(forms), until=until, options=form)
        for name, forms in kinds.items()
        for form in forms
    )


def _forms(name: str) -> Iterator[dict[str, Any]]:
    """As it comes, ending by itself, and with each choice that departs from a default."""
    yield _PASSING
    if name in _MUST_PASS:
        return
    yield {}
    record = inspect.type_info(FAULTS[name])
    assert isinstance(record, inspect.StructType)
    for field in record.fields:
        if isinstance(field.type, inspect.BoolType):
            yield {field.name: not field.default}
        elif isinstance(field.type, inspect.LiteralType):
            yield from ({field.name: value} for value in field.type.values if value != field.default)
