"""What a local rule may not say, given its book, its layout and the other rules (ORS SI.75 to SI.79)."""

from collections.abc import Iterator
from itertools import pairwise
from math import inf

from togvej.formats.catalogue import catalogue
from togvej.formats.scenario_spec import LayerSpec
from togvej.layout.graph import Path
from togvej.layout.layout import Layout
from togvej.layout.paths import length_of, line_speed, shared_length
from togvej.layout.problems import Problem, suggestion
from togvej.operations.acts.base import PLACES
from togvej.operations.book import Book
from togvej.operations.judge import covers
from togvej.operations.layers import Layer
from togvej.rulebooks import book_for
from togvej.units import EPSILON, KMH, figure

_SAY_WHERE = frozenset({*PLACES, "train", "work", "id", "from_"})
"""An act with none of these keys is done at the desk, and on no track."""

_ONLY_TIGHTENS = "an operator's rule may only tighten (ORS SI.79)"


def misfits(spec: LayerSpec, layer: Layer, layout: Layout, *, whole: bool) -> Iterator[Problem]:
    """Of one rule by itself. It is `whole` if all that its author wrote could be read."""
    book = book_for(layout)
    if layer.id == book.name and book.main_line and book.main_line.period:
        if layer.kind == "operator":
            yield Problem(spec, f"{layer.id} is given other dates, but {_ONLY_TIGHTENS}", "kind")
    elif whole and not (layer.demands or spec.waives or spec.forbids or spec.before_evacuation):
        yield Problem(spec, f"{layer.id} has no effect; give it a limit (speed, speeds), a ban (forbids) or waives")
    if book.holds(layer.id) and (not layer.id.startswith(f"{book.name} ") or layer.id in catalogue()):
        yield Problem(spec, f"{layer.id} is a clause of {book.name}; give the rule an id of its own", "id")
    for key, causes in (
        ("tightens", _wrong_targets(layer, book)),
        ("speeds", _wrong_figures(layer, book)),
        ("speed", _wrong_speed(layer, book, layout)),
        ("forbids", _idle_bans(layer, book)),
        ("waives", _waived_and_needed(layer, layer)),
        ("forbids", _banned_and_needed(layer, layer)),
    ):
        yield from (Problem(spec, cause, key) for cause in causes)


def contradiction(one: Layer, other: Layer, book: Book) -> str | None:
    if one.id.casefold() == other.id.casefold():
        return f"there are two rules called {one.id}"
    if not one.overlaps(other):
        return None
    causes = (
        cause
        for a, b in ((one, other), (other, one))
        for found in (_waived_and_needed(a, b), _banned_and_needed(a, b), _loosened(a, b), _raised(a, b, book))
        for cause in found
    )
    return next(causes, None)


def _wrong_targets(layer: Layer, book: Book) -> Iterator[str]:
    for clause in layer.tightens:
        known = [citation for citation in catalogue() if book.holds(citation)]
        if clause not in known:
            yield f"{layer.id} tightens {clause}, which is no clause of {book.name}{suggestion(clause, known)}"


def _wrong_figures(layer: Layer, book: Book) -> Iterator[str]:
    for clause, speed in layer.speeds.items():
        if not (own := book.speeds_of(clause)):
            known = dict.fromkeys(citation for citation, _ in book.figures.values())
            yield f"{clause} has no speed that a rule can replace; use `speed`, or one of {', '.join(known)}"
        elif speed > (lowest := min(own.values())):
            raises = f"raises the {_kmh(lowest)} of {clause} to {_kmh(speed)}"
            if layer.kind == "operator":
                yield f"{layer.id} {raises}, but {_ONLY_TIGHTENS}"
            elif _is_among(clause, layer.tightens):
                yield f"{layer.id} says that it tightens, but {raises}"


def _wrong_speed(layer: Layer, book: Book, layout: Layout) -> Iterator[str]:
    if layer.speed is None:
        return
    fixed = book.main_line.fixed_speeds if book.main_line else {}
    for clause in layer.tightens:
        if layer.speed > (own := max(book.speeds_of(clause).values(), default=fixed.get(clause, inf))):
            yield f"{layer.id} says that it tightens, but its {_kmh(layer.speed)} is above the {_kmh(own)} of {clause}"
            return
    for zone, cap in book.main_line.slow_zones.items() if book.main_line else ():
        clause, speed = book.figures[cap]
        yield from _loosened(layer, Layer(clause, "local_instruction", ground=layout.zone(zone), speed=speed))
    ground = layout.whole if layer.ground is None else layer.ground
    if ground and layer.speed > (highest := _highest_line_speed(ground)):
        why = _ONLY_TIGHTENS if layer.kind == "operator" else "a rule can only lower it"
        yield f"{layer.id} gives {_kmh(layer.speed)} where the line speed is at most {_kmh(highest)}, but {why}"


def _highest_line_speed(ground: Path) -> float:
    speeds: list[float] = []
    for track, _, lo, hi in ground:
        cuts = sorted({lo, hi, *(edge for limit in track.limits for edge in limit[:2] if lo < edge < hi)})
        speeds += (line_speed(track, (near + far) / 2) for near, far in pairwise(cuts))
    return max(speeds)


def _idle_bans(layer: Layer, book: Book) -> Iterator[str]:
    for act in layer.forbids:
        if act not in book.acts:
            yield f"{layer.id} forbids {act.name}, which is not done under {book.name}; see docs/reference/acts.md"
        elif layer.ground is not None and _SAY_WHERE.isdisjoint(act.__struct_fields__):
            yield f"{layer.id} forbids {act.name} at a place, but it is done on no track; leave the place out"


def _waived_and_needed(one: Layer, other: Layer) -> Iterator[str]:
    for clause in one.waives:
        if _is_among(clause, other.tightens):
            yield f"{one.id} waives {clause}, which {other.id} tightens"
        elif _is_among(clause, tuple(other.speeds)):
            yield f"{one.id} waives {clause}, which {other.id} gives a figure for"


def _banned_and_needed(one: Layer, other: Layer) -> Iterator[str]:
    for act in other.before_evacuation:
        if issubclass(act, one.forbids):
            yield f"{one.id} forbids {act.name}, which {other.id} demands before an evacuation"


def _loosened(own: Layer, local: Layer) -> Iterator[str]:
    if own.kind != "operator" or local.kind == "operator":
        return
    for clause, speed in own.speeds.items():
        if speed > (lower := local.speeds.get(clause, speed)):
            theirs = f"{local.id} gives {_kmh(lower)}"
            yield f"{own.id} gives {_kmh(speed)} for {clause} where {theirs}, but {_ONLY_TIGHTENS}"
    # A ceiling for a whole line loosens nothing by passing over a slower stretch, or by outlasting a slower week.
    if own.speed and local.speed and own.speed > local.speed and _is_within(own, local):
        yield f"{own.id} gives {_kmh(own.speed)} where {local.id} gives {_kmh(local.speed)}, but {_ONLY_TIGHTENS}"


def _is_within(one: Layer, other: Layer) -> bool:
    here = other.ground is None or (
        one.ground is not None and shared_length(one.ground, other.ground) >= length_of(one.ground) - EPSILON
    )
    return here and one.last_day <= other.last_day


def _raised(one: Layer, other: Layer, book: Book) -> Iterator[str]:
    """An operator may lower what a local rule has raised, and of two that both lower a figure the lowest holds."""
    if "operator" in (one.kind, other.kind):
        return
    for clause, speed in one.speeds.items():
        if speed > min(book.speeds_of(clause).values(), default=speed):
            if other.speeds.get(clause, speed) != speed:
                yield f"{one.id} raises {clause} to {_kmh(speed)} where {other.id} gives {_kmh(other.speeds[clause])}"
            elif _is_among(clause, other.tightens):
                yield f"{one.id} raises {clause} to {_kmh(speed)} where {other.id} tightens it"


def _is_among(clause: str, citations: tuple[str, ...]) -> bool:
    return any(covers(clause, citation) or covers(citation, clause) for citation in citations)


def _kmh(speed: float) -> str:
    return f"{figure(speed / KMH)} km/h"
