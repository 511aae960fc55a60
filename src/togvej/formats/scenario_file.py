"""Reading a scenario file and checking it against its layout."""

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from togvej.formats import values
from togvej.formats.bundled import find
from togvej.formats.document import Document
from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.formats.layers import read_layers
from togvej.formats.layout_file import read_layout
from togvej.formats.scenario_spec import EventSpec, Expectations, ScenarioSpec, StockSpec
from togvej.formats.tree import Node, read_tree
from togvej.formats.workings import WorkingsReader
from togvej.layout.layout import Layout
from togvej.layout.problems import Problem, suggestion
from togvej.operations.acts import ACTS
from togvej.operations.acts.base import Act
from togvej.rulebooks import BOOKS, book_for
from togvej.simulation.faults import FAULTS, Fault
from togvej.simulation.scenario import Scenario, Scripted
from togvej.trains.stock import EMERGENCY_FACTOR, Stock
from togvej.units import GRAVITY, KMH, clock, figure


@dataclass(frozen=True)
class ScenarioFile:
    scenario: Scenario
    expect: Expectations | None
    warnings: list[Complaint]
    document: Document

    def check_trains(self, scenario: Scenario) -> None:
        """Events may name a train that comes from a feed, so numbers are checked once all trains are in."""
        _check_names(self.document, {"train": _numbers(scenario)})
        if self.document.complaints:
            raise self.document.failure()


def read_scenario(path: Path, *, more_trains: bool = False) -> ScenarioFile:
    """Raises BadInput with every fault. With `more_trains`, the caller adds trains and then calls `check_trains`."""
    document = Document(path)
    if document.root.get("tracks") and not document.root.get("layout"):
        raise bad_input(path, document.root.line, "this is a layout, not a scenario")
    spec = document.read(ScenarioSpec, document.root)
    if spec is None:
        raise document.failure()
    if spec.end <= spec.start:
        text = f"end ({clock(spec.end)}) must be after start ({clock(spec.start)}); after midnight write 24:30"
        document.note(Problem(spec, text, "end"))
    script = tuple(event for node in spec.events if (event := _event(document, spec, node)))
    base = _timetable(document, spec)
    layout, warnings = (base.scenario.layout, base.warnings) if base else _layout(document, spec)
    used = {train.stock for train in spec.trains}
    stock = {name: _stock(name, entry) for name, entry in spec.stock.items()}
    for name in stock:
        if (name in used or more_trains) and (weakness := weak_brakes(stock[name], layout)):
            document.note(Problem(spec.stock[name], weakness, "braking"))
    workings = WorkingsReader(document, spec, layout, stock)
    borrowed = base.scenario.workings if base else ()
    scenario = Scenario(
        spec.title,
        layout,
        spec.date,
        spec.start,
        spec.end,
        (*borrowed, *workings.read()),
        script,
        stock,
        spec.note,
        spec.mode,
        spec.seed,
        spec.play,
        spec.automatic_routes,
        read_layers(document, spec.layers, layout),
        spec.errors.chances(),
    )
    _check_positions(document, layout)
    _check_names(
        document, _names_on(layout) | ({} if more_trains else {"train": {*workings.runs, *_numbers(scenario)}})
    )
    for number in (trip.number for working in borrowed for trip in working.trips if trip.number in workings.runs):
        text = f"train number {number} is already used in {spec.timetable} (ORS Def.14)"
        document.note(Problem(workings.runs[number].spec, text, "number"))
    if document.complaints:
        raise document.failure()
    return ScenarioFile(scenario, spec.expect, warnings + document.warnings, document)


def _timetable(document: Document, spec: ScenarioSpec) -> ScenarioFile | None:
    """Another scenario, whose trains run in this one too."""
    if spec.timetable is None:
        return None
    try:
        path = find("scenario", spec.timetable, document.path.parent)
        root = read_tree(path)
        if root.get("timetable"):
            raise LookupError(f"{spec.timetable} borrows its own trains; name the scenario that holds them")
        base, theirs = read_scenario(path), root.get("layout")
        here = find("layout", spec.layout, document.path.parent)
        if theirs and find("layout", str(theirs.value), path.parent).resolve() != here.resolve():
            raise LookupError(f"{spec.timetable} runs on another layout, {theirs.value}")
        if spec.start != base.scenario.start:
            raise LookupError(f"{spec.timetable} starts at {clock(base.scenario.start)}, and so must this scenario")
    except LookupError as error:
        document.note(Problem(spec, str(error), "timetable"))
        raise document.failure() from None
    return base


def _layout(document: Document, spec: ScenarioSpec) -> tuple[Layout, list[Complaint]]:
    try:
        layout, warnings = read_layout(find("layout", spec.layout, document.path.parent))
    except LookupError as error:
        document.note(Problem(spec, str(error), "layout"))
        raise document.failure() from None
    except BadInput as error:
        raise BadInput(*document.failure().complaints, *error.complaints) from None
    if other := next((t for t in layout.tracks.values() if t.signalling != "cbtc" or t.rulebook not in BOOKS), None):
        text = f"track {other.id} has signalling {other.signalling} and rulebook {other.rulebook}"
        document.note(Problem(spec, f"{text}, but only cbtc under {' or '.join(BOOKS)} can be run", "layout"))
        raise document.failure()
    return layout, warnings


def _stock(name: str, spec: StockSpec) -> Stock:
    emergency = spec.emergency_braking or spec.braking * EMERGENCY_FACTOR
    speed = spec.max_speed * KMH
    return Stock(name, spec.length, speed, spec.acceleration, spec.braking, emergency, spec.reverse_time)


def weak_brakes(stock: Stock, layout: Layout) -> str | None:
    steepest = max(layout.tracks.values(), key=lambda track: abs(track.gradient))
    if stock.braking > GRAVITY * abs(steepest.gradient) + 1e-6:
        return None
    slope = f"the {figure(abs(steepest.gradient) * 1000)} ‰ of track {steepest.id}"
    return f"stock {stock.name} brakes too weakly to stop on {slope}"


def _event(document: Document, scenario: ScenarioSpec, node: Node) -> Scripted | None:
    keys = node.value if isinstance(node.value, dict) else {}
    named = [key for key in ("do", "fault") if key in keys]
    if len(named) != 1:
        slips = "".join(f" (unknown key {key}{hint})" for key in keys if (hint := suggestion(key, ["do", "fault"])))
        document.complain(node.line, f"an event has a time, and either fault, or by and do{'' if named else slips}")
        return None
    kinds: dict[str, type[Act]] | dict[str, type[Fault]] = ACTS if named == ["do"] else FAULTS
    name = str(keys[named[0]].value).lower()
    if name not in kinds:
        hint = suggestion(name, kinds) or (
            "; see docs/acts.md" if kinds is ACTS else f"; the known ones are {', '.join(kinds)}"
        )
        document.complain(keys[named[0]].line, f"unknown {'act' if kinds is ACTS else 'fault'} {name}{hint}")
        return None
    kind = kinds[name]
    head = document.read(EventSpec, node, ignore=kind.__struct_encode_fields__)
    what = document.read(kind, node, ignore=EventSpec.__struct_encode_fields__)
    if head is None or not isinstance(what, Act | Fault):
        return None
    if not scenario.start <= head.time <= scenario.end and scenario.start < scenario.end:
        span = f"{clock(scenario.start)} to {clock(scenario.end)}"
        document.note(Problem(head, f"the event at {clock(head.time)} lies outside the scenario, {span}", "time"))
    if isinstance(what, Act) and head.by != what.role and (head.by or "by" not in keys):
        document.note(Problem(head, f"{name} is done by the {what.role}: write by: {what.role}", "by"))
    if isinstance(what, Fault) and head.by:
        document.note(Problem(head, "a fault is nobody's act: leave out by", "by"))
    return Scripted(head.time, what)


def _numbers(scenario: Scenario) -> set[str]:
    return {trip.number for working in scenario.workings for trip in working.trips}


def _names_on(layout: Layout) -> dict[str, Collection[str]]:
    buffers = [track.end_name(up) for track in layout.tracks.values() for up in (False, True) if not track.exits[up]]
    return {
        "points": {junction.id for junction in layout.junctions.values() if junction.movable},
        "marker": layout.markers,
        "marker or buffer stop": {*layout.markers, *buffers},
        "marker, buffer stop or station": {*layout.markers, *buffers, *layout.stations},
        "section": {*layout.section_by_id, *layout.junctions},
        "track": layout.tracks,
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


def _check_names(document: Document, known: dict[str, Collection[str]]) -> None:
    for kind, name, line in document.references:
        if kind in known and name not in known[kind] and name not in document.left_out:
            document.complain(line, f"unknown {kind} {name}{suggestion(name, sorted(known[kind]))}")
