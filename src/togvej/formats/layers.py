"""Reading a scenario's supplements to the rulebook."""

import datetime

from togvej.formats.document import Document
from togvej.formats.scenario_spec import LayerSpec
from togvej.formats.values import citation_of
from togvej.layout.layout import Layout
from togvej.layout.problems import Problem
from togvej.operations.acts import ACTS
from togvej.operations.layers import Layer
from togvej.rulebooks import book_for
from togvej.units import KMH, figure


def read_layers(document: Document, specs: tuple[LayerSpec, ...], layout: Layout) -> tuple[Layer, ...]:
    return tuple(_layer(document, spec, layout) for spec in specs)


def _layer(document: Document, spec: LayerSpec, layout: Layout) -> Layer:
    figures = dict(book_for(layout).figures.values())
    speeds = {citation_of(clause): speed * KMH for clause, speed in spec.speeds.items()}
    for clause, speed in speeds.items():
        if clause not in figures:
            document.note(Problem(spec, f"{clause} gives no speed; those that do are {', '.join(figures)}", "speeds"))
        elif spec.kind == "operator" and speed > figures[clause]:
            book = f"the {figure(figures[clause] / KMH)} km/h of {clause}"
            document.note(Problem(spec, f"an operator's rule may lower {book}, but not raise it (ORS SI.79)", "speeds"))
    platforms = (p for name in spec.stations or () if name in layout.stations for p in layout.stations[name].platforms)
    tracks = frozenset(spec.tracks or ()) | {span.track.id for platform in platforms for span in platform.path}
    return Layer(
        spec.id,
        spec.kind,
        spec.from_ or datetime.date.min,
        spec.until or datetime.date.max,
        tracks or None,
        spec.waives,
        tuple(ACTS[name] for name in spec.forbids if name in ACTS),
        speeds,
        tuple(ACTS[name] for name in spec.before_evacuation if name in ACTS),
        spec.alerts,
    )
