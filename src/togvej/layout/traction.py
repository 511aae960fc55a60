"""Dividing the overhead line into segments."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from togvej.layout.graph import Path, Segment, Span, Track
from togvej.units import EPSILON


def segments_of(tracks: Iterable[Track], given: Iterable[tuple[str, Path]]) -> dict[str, Segment]:
    """Assumed: wired track that the layout puts in no segment is one of its own, under the track's name."""
    stretches: defaultdict[str, list[Span]] = defaultdict(list)
    taken: defaultdict[Track, list[Span]] = defaultdict(list)
    for name, path in given:
        for span in path:
            stretches[name].append(span._replace(up=True))
            taken[span.track].append(span)
    for track in tracks:
        for span in _left_over(track, taken[track]) if track.wired else ():
            stretches[track.id].append(span)
    return {name: Segment(name, tuple(spans)) for name, spans in stretches.items()}


def _left_over(track: Track, taken: list[Span]) -> Iterator[Span]:
    reached = 0.0
    for lo, hi in (*sorted((span.lo, span.hi) for span in taken), (track.length, track.length)):
        if lo > reached + EPSILON:
            yield Span(track, True, reached, lo)
        reached = max(reached, hi)
