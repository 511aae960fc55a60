"""A scenario's events, read and written, and the names that they may use."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from msgspec import Struct, structs, to_builtins

from togvej.formats import values
from togvej.formats.document import Document
from togvej.formats.scenario_spec import EventSpec
from togvej.formats.tree import Node
from togvej.layout.layout import Layout
from togvej.layout.problems import Problem, suggestion
from togvej.layout.spec import Position
from togvej.operations.acts import ACTS
from togvej.operations.acts.base import OF_THE_CENTRES, Act
from togvej.operations.terms import CENTRES, Role
from togvej.rulebooks import book_for
from togvej.simulation.faults.kinds import FAULTS
from togvej.simulation.faults.kinds.base import Fault
from togvej.simulation.scenario import Scenario, Scripted, Seating
from togvej.units import clock, figure

_KINDS = ("do", "fault", "seat")


def read_event(document: Document, node: Node, start: float, end: float) -> Scripted | None:
    keys = node.value if isinstance(node.value, dict) else {}
    kind = _kind_of(document, node, keys)
    if kind is None:
        return None
    if issubclass(kind, Act) and kind.role is Role.SIGNALLER and "by" in keys:
        node = _with_its_centre(node, keys)
    head = document.read(EventSpec, node, ignore=kind.__struct_encode_fields__)
    what = document.read(kind, node, ignore=EventSpec.__struct_encode_fields__)
    if head is None or not isinstance(what, Act | Fault | Seating):
        return None
    if not start <= head.time <= end and start < end:
        span = f"{clock(start)} to {clock(end)}"
        document.note(Problem(head, f"the event at {clock(head.time)} lies outside the scenario, {span}", "time"))
    if isinstance(what, Act) and head.by != what.role and (head.by or "by" not in keys):
        document.note(Problem(head, f"{what.name} is done by the {what.role}: write by: {what.role}", "by"))
    if isinstance(what, Fault) and head.by:
        document.note(Problem(head, "a fault is nobody's act: leave out by", "by"))
    if head.simulated and not isinstance(what, Act):
        document.note(Problem(head, "only an act can be simulated", "simulated"))
    return Scripted(head.time, what, head.simulated)


def _with_its_centre(node: Node, keys: dict[str, Node]) -> Node:
    """Any centre has the signaller's acts, and `by` says which does this one."""
    own = {key: value for key, value in keys.items() if key not in OF_THE_CENTRES}
    is_another = str(keys["by"].value).strip().lower() in CENTRES[1:]
    return replace(node, value=own | {"centre": keys["by"]} if is_another else own)


def _kind_of(document: Document, node: Node, keys: dict[str, Node]) -> type[Struct] | None:
    named = [key for key in _KINDS if key in keys]
    if len(named) != 1:
        slips = "".join(f" (unknown key {key}{hint})" for key in keys if (hint := suggestion(key, _KINDS)))
        document.complain(node.line, f"an event has a time, and either fault, or by and do{'' if named else slips}")
        return None
    if named == ["seat"]:
        return Seating
    kinds: dict[str, type[Act]] | dict[str, type[Fault]] = ACTS if named == ["do"] else FAULTS
    name = str(keys[named[0]].value).lower()
    if name not in kinds:
        hint = suggestion(name, kinds) or (
            "; see docs/reference/acts.md" if kinds is ACTS else f"; the known ones are {', '.join(kinds)}"
        )
        document.complain(keys[named[0]].line, f"unknown {'act' if kinds is ACTS else 'fault'} {name}{hint}")
    return kinds.get(name)


def event_fields(what: Act | Fault | Seating) -> dict[str, Any]:
    """The keys that `read_event` would read it from, apart from its time. What is left at its default is left out."""
    fields: dict[str, Any] = {}
    if not isinstance(what, Seating):
        fields = {"by": what.role.value, "do": what.name} if isinstance(what, Act) else {"fault": what.name}
    for field in structs.fields(what):
        value = getattr(what, field.name)
        if value != field.default and not (field.name in OF_THE_CENTRES and fields.get("by") in CENTRES):
            written = (
                f"{value.track}+{value.metres:f}".rstrip("0").rstrip(".") if isinstance(value, Position) else value
            )
            fields[field.encode_name] = to_builtins(written)
    return fields


def check_references(document: Document, layout: Layout, trains: Collection[str] | None) -> None:
    """Complain of whatever the document names that is not there. Without `trains`, any train number passes."""
    _check_positions(document, layout)
    check_names(document, names_on(layout) | ({} if trains is None else {"train": trains}))


def numbers_in(scenario: Scenario) -> set[str]:
    return {trip.number for working in scenario.workings for trip in working.trips}


def names_on(layout: Layout) -> dict[str, Collection[str]]:
    buffers = [track.end_name(up) for track in layout.tracks.values() for up in (False, True) if not track.exits[up]]
    points = {junction.id for junction in layout.junctions.values() if junction.movable}
    return {
        "points": points,
        "marker": layout.markers,
        "marker or buffer stop": {*layout.markers, *buffers},
        "marker, buffer stop, station or points": {
            *layout.markers,
            *buffers,
            *layout.stations,
            *(points if layout.has_signals else ()),
        },
        "road": layout.roads,
        "zone": {name for track in layout.tracks.values() for name in (track.zone, track.shunting_area) if name},
        "main track": {track.number for track in layout.tracks.values() if track.number},
        "line": {track.line for track in layout.tracks.values() if track.line},
        "section": {*layout.section_by_id, *layout.junctions},
        "track": layout.tracks,
        "segment": layout.traction,
        "station": layout.stations,
        "act": ACTS,
        "enforced clause": book_for(layout).enforced,
        "procedure": {procedure.id for procedure in book_for(layout).procedures},
    }


def _check_positions(document: Document, layout: Layout) -> None:
    for kind, text, line in document.references:
        if kind == "position":
            at = values.position(text)
            track = layout.tracks.get(at.track)
            if track is None:
                document.complain(line, f"there is no track {at.track}{suggestion(at.track, layout.tracks)}")
            elif at.metres > track.length:
                document.complain(
                    line, f"{text} lies beyond the end of {track.id}, which is {figure(track.length)} m long"
                )


def check_names(document: Document, known: dict[str, Collection[str]]) -> None:
    for kind, name, line in document.references:
        if kind in known and name not in known[kind] and name not in document.left_out:
            document.complain(line, f"unknown {kind} {name}{suggestion(name, sorted(known[kind]))}")
