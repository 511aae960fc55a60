"""Reading supplements to the rulebook, whether they stand in a scenario or in a file of their own."""

import datetime
from collections.abc import Iterable, Iterator
from pathlib import Path as FilePath
from typing import NamedTuple

from togvej.formats.document import Document
from togvej.formats.errors import Complaint, bad_input
from togvej.formats.events import check_references
from togvej.formats.layer_checks import contradiction, misfits
from togvej.formats.scenario_spec import LayerSpec, RuleFileSpec, ScenarioSpec, several
from togvej.formats.values import citation_of
from togvej.layout.graph import Path, Span, Spot
from togvej.layout.layout import Layout
from togvej.layout.paths import BOTH, shortest_path
from togvej.layout.problems import Problem, suggestion
from togvej.layout.spec import Position
from togvej.operations.acts import ACTS
from togvej.operations.layers import Layer
from togvej.rulebooks import book_for
from togvej.units import EPSILON, KMH


class Written(NamedTuple):
    layer: Layer
    spec: LayerSpec
    document: Document


def rule_files(named: Iterable[str], beside: FilePath, more: Iterable[FilePath]) -> list[FilePath]:
    """Each once, though a scenario and the command line may both name it."""
    paths = (*(beside / name for name in named), *more)
    return list({path.resolve(): path for path in paths}.values())


def read_layers(
    layout: Layout, files: Iterable[FilePath], scenario: tuple[Document, ScenarioSpec] | None = None
) -> tuple[tuple[Layer, ...], list[Complaint]]:
    """The rules, and the faults in the files. A scenario's document gets its own rules' faults, and all warnings."""
    opened = [_rule_file(path, layout) for path in files]
    inline = (scenario[0], scenario[1].layers) if scenario else None
    written = [one for document, specs in filter(None, (inline, *opened)) for one in _read(document, specs, layout)]
    for index, later in enumerate(written):
        for earlier in written[:index]:
            if clash := contradiction(later.layer, earlier.layer, book_for(layout)):
                other = f"{earlier.document.path}:{earlier.document.line_of(earlier.spec)}"
                later.document.note(Problem(later.spec, f"{clash}; the other rule is at {other}"))
    faults = [complaint for document, _ in opened for complaint in document.failure().complaints]
    if scenario:
        for document, _ in opened:
            own = [one.layer for one in written if one.document is document]
            scenario[0].warnings += (*document.warnings, *_out_of_date(document, own, scenario[1], layout))
    return tuple(one.layer for one in written), faults


def _out_of_date(document: Document, layers: list[Layer], spec: ScenarioSpec, layout: Layout) -> Iterator[Complaint]:
    """A rule that gives the book other dates has its effect outside them too."""
    book = book_for(layout).name
    if layers and not any(layer.id == book or spec.meets(layer.first_day, layer.last_day) for layer in layers):
        cause = f"none of its rules holds on {spec.date}, the scenario's date; check from and until"
        yield Complaint(str(document.path), None, cause)


def _rule_file(path: FilePath, layout: Layout) -> tuple[Document, tuple[LayerSpec, ...]]:
    document = Document(path)
    if kind := "scenario" if document.root.get("layout") else "layout" if document.root.get("joins") else None:
        raise bad_input(path, document.root.line, f"this is a {kind}, not a rule file")
    if isinstance(document.root.value, list) or document.root.get("kind"):
        raise bad_input(path, document.root.line, "a rule file has format: 1, and its rules in a list under rules:")
    spec = document.read(RuleFileSpec, document.root)
    check_references(document, layout, None)
    document.weigh_doubts({track.id: track.length for track in layout.tracks.values()})
    return document, spec.rules if spec else ()


def _read(document: Document, specs: tuple[LayerSpec, ...], layout: Layout) -> Iterator[Written]:
    # A value that could not be read is left out of its rule, which may then seem to say less than it does.
    whole = not document.complaints
    for spec in specs:
        layer = _layer(spec, _ground(document, spec, layout))
        document.note(*misfits(spec, layer, layout, whole=whole))
        yield Written(layer, spec, document)


def _layer(spec: LayerSpec, ground: Path | None) -> Layer:
    return Layer(
        spec.id,
        spec.kind,
        spec.from_ or datetime.date.min,
        spec.until or datetime.date.max,
        ground,
        several(spec.waives),
        tuple(ACTS[name] for name in spec.forbids if name in ACTS),
        {citation_of(clause): speed * KMH for clause, speed in spec.speeds.items()},
        tuple(ACTS[name] for name in spec.before_evacuation if name in ACTS),
        spec.alerts,
        several(spec.tightens),
        spec.speed and spec.speed * KMH,
        spec.text or "",
    )


def _ground(document: Document, spec: LayerSpec, layout: Layout) -> Path | None:
    if not spec.has_a_place:
        for key in ("tracks", "stations", "zones", "between"):
            if document.is_blank(spec, key):
                document.note(Problem(spec, f"{spec.id} names no place; leave out {key} if it holds everywhere", key))
        return None
    tracks = [layout.tracks[name] for name in spec.tracks or () if name in layout.tracks]
    tracks += (span.track for zone in spec.zones or () for span in layout.zone(zone))
    for name in spec.stations or ():
        if station := layout.station(name):
            tracks += (span.track for platform in station.platforms for span in platform.path)
        else:
            known = sorted({*layout.stations, *(station.name for station in layout.stations.values())})
            document.note(Problem(spec, f"unknown station {name}{suggestion(name, known)}", "stations"))
    stretch = _between(document, spec, layout, *spec.between) if spec.between else ()
    whole = (Span(track, True, 0.0, track.length) for track in dict.fromkeys(tracks))
    return (*whole, *(span for span in stretch if span.track not in tracks))


def _between(document: Document, spec: LayerSpec, layout: Layout, start: Position, end: Position) -> Path:
    """Empty if a position is not on the layout, which the check of references tells."""
    if any(at.track not in layout.tracks or at.metres > layout.tracks[at.track].length for at in (start, end)):
        return ()
    starts = [Spot(layout.tracks[start.track], start.metres, up) for up in BOTH]
    path = shortest_path(starts, layout.tracks[end.track], end.metres)
    spans = tuple(span for span in path or () if span.length > EPSILON)
    if path is None:
        text = f"{spec.id} runs from {start.track} to {end.track}, but no train can run from one to the other"
        document.note(Problem(spec, text, "between"))
    elif not spans:
        document.note(Problem(spec, f"{spec.id} starts and ends at the same place", "between"))
    return spans
