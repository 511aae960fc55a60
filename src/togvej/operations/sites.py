"""What an act is about, and which track lies around it."""

from collections.abc import Iterable, Iterator
from typing import Any

from togvej.layout.graph import Path, Section, Span, Track
from togvej.layout.layout import Layout
from togvej.layout.paths import outward, spread, walk
from togvej.layout.spec import Position
from togvej.operations import terms
from togvej.operations.terms import CENTRE, Subject
from togvej.units import EPSILON

AREA_REACH = 200.0
"""Assumed: an area takes in every section within this many metres of a train or of points, and those alongside."""


def subjects_of(record: object, layout: Layout) -> tuple[Subject, ...]:
    """Of an act or a fault. The first is the one that a procedure which it starts is about."""
    name: str | None = (
        getattr(record, "points", None) or getattr(record, "section", None) or getattr(record, "road", None)
    )
    at: Position | None = getattr(record, "at", None)
    number: str | None = getattr(record, "train", None)
    # Where a driver gives the train's own position, the message is still about the train.
    if name is None and at and (number is None or hasattr(record, "section")):
        name = section_at(layout.tracks[at.track], at.metres).id
    work: str | None = getattr(record, "id", None) or getattr(record, "work", None)
    named = (
        (terms.work, work),
        (terms.place, name),
        (terms.signal, None if work else getattr(record, "marker", None)),
        (terms.station, getattr(record, "station", None)),
        (terms.train, number),
    )
    return tuple(subject(text) for subject, text in named if text) or (CENTRE,)


def naming(subject: Subject, layout: Layout) -> dict[str, Any]:
    """The field that names a subject in an act."""
    if subject.kind == "place":
        junction = layout.junctions.get(subject.id)
        return {
            "points"
            if junction and junction.movable
            else "road"
            if subject.id in layout.roads
            else "section": subject.id
        }
    return {} if subject == CENTRE else {"marker" if subject.kind == "signal" else subject.kind: subject.id}


def section_at(track: Track, offset: float) -> Section:
    return next((cell for cell in track.cells if offset < cell.hi), track.cells[-1]).section


def section_named(name: str, layout: Layout) -> Section:
    if road := layout.roads.get(name):
        return section_at(*road.places[0].first[:2])
    junction = layout.junctions.get(name)
    return junction.section if junction else layout.section_by_id[name]


def ground_of(site: Subject, layout: Layout) -> Path:
    """The track at a place, a signal or a station."""
    if site.kind == "station":
        return tuple(span for platform in layout.stations[site.id].platforms for span in platform.path)
    if site.kind == "signal":
        track, offset, _ = layout.markers[site.id].spot
        return spread((Span(track, True, offset, offset),), 0.5)
    road = layout.roads.get(site.id)
    return spread(tuple(road.places), 0.5) if road else spans_of(section_named(site.id, layout))


def sections_under(spans: Path) -> tuple[Section, ...]:
    cells = (c for track, _, lo, hi in spans for c in track.cells if min(hi, c.hi) - max(lo, c.lo) > EPSILON)
    return tuple(dict.fromkeys(cell.section for cell in cells))


def spans_of(section: Section) -> Path:
    return tuple(Span(cell.track, True, cell.lo, cell.hi) for cell in section.cells)


def alongside(spans: Path, layout: Layout) -> Path:
    """The same kilometres on the other tracks of the line. A layout without kilometres has none."""
    found: list[Span] = []
    for span in spans:
        if span.track.km:
            near, far = sorted(span.track.km_at(offset) or 0.0 for offset in (span.lo, span.hi))
            for track in layout.tracks.values():
                if track is not span.track and track.line == span.track.line and track.km:
                    found += _between_kilometres(track, track.km, near, far)
    return tuple(found)


def sections_around(spans: Path, layout: Layout, reach: float = AREA_REACH) -> tuple[Section, ...]:
    return tuple(dict.fromkeys(_within((*spans, *alongside(spans, layout)), reach)))


def adjoining(sections: Iterable[Section]) -> tuple[Section, ...]:
    """The sections themselves, and those that they meet."""
    return tuple(dict.fromkeys(_within(tuple(span for one in sections for span in spans_of(one)), 1e-3)))


def _between_kilometres(track: Track, km: tuple[float, float], near: float, far: float) -> Iterator[Span]:
    if km[0] != km[1]:
        lo, hi = sorted((at - km[0]) / (km[1] - km[0]) * track.length for at in (near, far))
        if min(hi, track.length) - max(lo, 0.0) > 0.01:
            yield Span(track, True, max(lo, 0.0), min(hi, track.length))


def _within(spans: Path, reach: float) -> Iterator[Section]:
    for track, _, lo, hi in spans:
        yield from (cell.section for cell in track.cells if cell.lo < hi + reach and cell.hi > lo - reach)
    for gone, (track, edge, _), before in walk(outward(spans), reach):
        if before:
            left = reach - gone
            yield from (cell.section for cell in track.cells if cell.lo < edge + left and cell.hi > edge - left)
