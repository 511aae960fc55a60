"""The plain track between junctions, each stretch measured along one coordinate, for things to be placed on."""

from dataclasses import dataclass, field
from typing import NamedTuple

from togvej.layout.graph import Link, Path, Span, Track
from togvej.layout.layout import Layout
from togvej.layout.paths import length_of, with_distances
from togvej.layout.spec import Position

CLEAR = 25.0
"""Assumed: metres from a junction to what is placed before it. The default fouling point is at 20."""
GAP = 5.0
"""Assumed: from a platform that is placed to a marker or a buffer stop."""


class Mark(NamedTuple):
    along: float
    forward: bool


@dataclass(eq=False)
class Stretch:
    path: Path
    length: float
    markers: list[Mark] = field(default_factory=list)
    platforms: list[tuple[float, float, str]] = field(default_factory=list)
    """Each with its station."""

    def beyond(self, forward: bool) -> list[Link]:
        span = self.path[-1 if forward else 0]
        return span.track.exits[span.up == forward]

    def meets_a_junction(self, forward: bool) -> bool:
        return any(link.junction for link in self.beyond(forward))

    def room(self) -> tuple[float, float]:
        """Where a train stands clear of what is at the ends."""
        start, end = (CLEAR if self.meets_a_junction(forward) else 0.0 for forward in (False, True))
        return start, self.length - end

    def span_at(self, along: float) -> tuple[Span, Position]:
        start, span = [(start, span) for start, span in with_distances(self.path) if start <= max(along, 0)][-1]
        offset = along - start if span.up else span.hi - (along - start)
        return span, Position(span.track.id, min(max(round(offset, 2), 0.0), span.hi))

    def position(self, along: float) -> Position:
        return self.span_at(along)[1]


class Stretches:
    def __init__(self, layout: Layout) -> None:
        self.all: list[Stretch] = []
        self._places: dict[str, tuple[Stretch, float, Span]] = {}
        for track in layout.tracks.values():
            if track.id not in self._places:
                last = _walk(track, False)[-1]
                path = _walk(last.track, not last.up)
                self.all.append(stretch := Stretch(path, length_of(path)))
                self._places |= {span.track.id: (stretch, start, span) for start, span in with_distances(path)}

    def find(self, position: Position, up: bool = True) -> tuple[Stretch, Mark]:
        stretch, start, span = self._places[position.track]
        return stretch, Mark(start + span.distance_to(position.metres), up == span.up)

    def reached_from(self, start: Stretch) -> list[Stretch]:
        """By a train that leaves either way, and does not reverse."""
        heads = [(start, False), (start, True)]
        seen = set(heads)
        for stretch, forward in heads:
            for link in stretch.beyond(forward):
                other, _, span = self._places[link.track.id]
                if (head := (other, link.up == span.up)) not in seen:
                    seen.add(head)
                    heads.append(head)
        return list(dict.fromkeys(stretch for stretch, _ in heads))

    def parts(self) -> list[list[Stretch]]:
        """Those that trains can get between, if they may reverse."""
        seen: set[Stretch] = set()
        parts = []
        for seed in self.all:
            if seed not in seen:
                seen.add(seed)
                parts.append(part := [seed])
                for stretch in part:
                    for link in (*stretch.beyond(False), *stretch.beyond(True)):
                        if (other := self._places[link.track.id][0]) not in seen:
                            seen.add(other)
                            part.append(other)
        return parts


def _walk(first: Track, up: bool) -> Path:
    """Over plain joins, as far as they go or once round a ring."""
    spans = [Span(first, up, 0.0, first.length)]
    while (exits := spans[-1].track.exits[spans[-1].up]) and not exits[0].junction and exits[0].track is not first:
        spans.append(Span(exits[0].track, exits[0].up, 0.0, exits[0].track.length))
    return tuple(spans)
