"""What is in force, as the JSON of `togvej rules --layout`."""

import datetime
from collections.abc import Callable
from typing import Any

from togvej.formats.catalogue import Entry
from togvej.operations.layers import Layer
from togvej.report.in_force.survey import InForce, is_assumed
from togvej.report.in_force.text import gist, where
from togvej.units import KMH

Data = dict[str, Any]

_PASSIVE = {"waives": "waived_by", "tightens": "tightened_by", "raises": "raised_by", "replaces": "replaced_by"}


def in_force_data(found: InForce, described: Callable[[Entry], Data]) -> list[Data]:
    """The local rules come first."""
    entries = [_rule(layer) for layer in found.local]
    entries += (described(entry) | _clause(found, entry.id) for entry in found.clauses.values())
    place = _place(found)
    return [entry | _standing(found, entry["id"]) | {"place": place} for entry in entries]


def _rule(layer: Layer) -> Data:
    return {
        "id": layer.id,
        "status": "enforced" if layer.demands else "simulated",
        "summary": layer.text or gist(layer),
        "summaries": dict.fromkeys(("en", "da"), layer.text or gist(layer)),
        "roles": [],
        "procedure": None,
        "scenarios": [],
        "kind": layer.kind,
        "speed": _kmh(layer.speed),
        "speeds": {clause: _kmh(speed) for clause, speed in layer.speeds.items()},
        "forbids": [act.name for act in layer.forbids],
        "from": None if layer.first_day == datetime.date.min else layer.first_day.isoformat(),
        "until": None if layer.last_day == datetime.date.max else layer.last_day.isoformat(),
        "where": where(layer.ground),
    }


def _clause(found: InForce, citation: str) -> Data:
    figures = found.figures(citation)
    return {
        "kind": "assumption" if is_assumed(citation) else "clause",
        "speed": _kmh(min(figures.values(), default=None)),
        "book_speed": _kmh(min(found.rules.book.speeds_of(citation).values(), default=None)),
        "figures": {cap.value: _kmh(speed) for cap, speed in figures.items()},
    }


def _standing(found: InForce, citation: str) -> Data:
    over = found.overrides_of(citation)
    return {
        "in_force": not found.is_waived(citation),
        "overrides": [override.target for override in found.overrides if override.by == citation],
        "overridden_by": list(dict.fromkeys(override.by for override in over)),
        **{key: [override.by for override in over if override.how == how] for how, key in _PASSIVE.items()},
    }


def _place(found: InForce) -> Data:
    track = found.at.track if found.at else None
    return {
        "book": found.rules.book.name,
        "date": found.date.isoformat(),
        "at": str(found.at) if found.at else None,
        "centre": track and track.centre,
        "signalling": track and track.signalling,
        "zone": track and (track.zone or track.shunting_area),
        "line_speed": _kmh(found.line_speed),
    }


def _kmh(speed: float | None) -> float | None:
    return None if speed is None else round(speed / KMH, 3)
