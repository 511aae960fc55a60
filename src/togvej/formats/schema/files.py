"""The three kinds of file, and the choices that their readers make by looking at keys."""

import json
from collections.abc import Callable, Mapping
from itertools import groupby

from msgspec import Struct

from togvej.formats.scenario_spec import EventSpec, RuleFileSpec, ScenarioSpec
from togvej.formats.schema.records import Records, description_of
from togvej.formats.schema.scalars import Schema
from togvej.formats.sketch.spec import Sketch
from togvej.layout.spec import LayoutSpec
from togvej.operations.acts import ACTS
from togvej.operations.acts.base import Act
from togvej.operations.terms import CENTRES, Role
from togvej.simulation.faults.kinds import FAULTS
from togvej.simulation.scenario import Seating


def _layout(records: Records) -> Schema:
    sketch, whole = records.record(Sketch), records.record(LayoutSpec)
    return {"if": {"required": ["lines"], "not": {"required": ["tracks"]}}, "then": sketch, "else": whole}


def _scenario(records: Records) -> Schema:
    schema = records.record(ScenarioSpec)
    schema["properties"]["events"] = {"type": ["array", "null"], "items": _event(records)}
    stock = records.definitions["Stock"]
    # A rolling stock file gives the figures that an entry otherwise needs.
    stock["anyOf"] = [{"required": stock.pop("required")}, {"required": ["railtoolkit"]}]
    return schema


def _rules(records: Records) -> Schema:
    return records.record(RuleFileSpec)


FILES: dict[str, Callable[[Records], Schema]] = {"layout": _layout, "scenario": _scenario, "rules": _rules}


def schema_of(kind: str) -> Schema:
    """In draft 7, which is the one that editors know best."""
    records = Records()
    body = FILES[kind](records)
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": f"togvej {kind}"}
    return head | body | {"definitions": records.definitions}


def schema_text(kind: str) -> str:
    return json.dumps(schema_of(kind), separators=(",", ":")) + "\n"


def _event(records: Records) -> Schema:
    """Its `do` or its `fault` decides which other keys it has."""
    head = records.record(EventSpec)
    common = dict.fromkeys(head["properties"], True)

    def keys_of(kind: type[Struct]) -> Schema:
        own = records.record(kind)
        own["properties"] = common | own["properties"]
        if issubclass(kind, Act):
            own["properties"]["by"] = {"enum": list(CENTRES) if kind.role is Role.SIGNALLER else [kind.role]}
            own["required"].append("by")
        return own

    named: dict[str, Mapping[str, type[Struct]]] = {"do": ACTS, "fault": FAULTS}
    seat = {"if": {"required": ["seat"]}, "then": keys_of(Seating)}
    return {
        "type": "object",
        "properties": head["properties"] | {key: _names(kinds) for key, kinds in named.items()},
        "required": head["required"],
        "oneOf": [{"required": [key]} for key in (*named, "seat")],
        "allOf": [seat, *(branch for key, kinds in named.items() for branch in _branches(key, kinds, keys_of))],
    }


def _names(kinds: Mapping[str, type[Struct]]) -> Schema:
    """`enumDescriptions` is not standard. Editors show each beside its name, and validators pass over it."""
    descriptions = [description_of(kind).get("description", "") for kind in kinds.values()]
    return {"enum": list(kinds), "enumDescriptions": descriptions}


def _branches(key: str, kinds: Mapping[str, type[Struct]], keys_of: Callable[[type[Struct]], Schema]) -> list[Schema]:
    """Grouped by their first letter, so that an event is tried against some dozens, and not against hundreds."""

    def when(value: Schema, then: Schema) -> Schema:
        return {"if": {"required": [key], "properties": {key: value}}, "then": then}

    return [
        when({"pattern": f"^{letter}"}, {"allOf": [when({"const": name}, keys_of(kinds[name])) for name in names]})
        for letter, names in groupby(sorted(kinds), key=lambda name: name[0])
    ]
