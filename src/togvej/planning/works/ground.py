"""Sets of track: what they share, what is left of one, and what lies near. None of it depends on routes."""

from collections import defaultdict
from collections.abc import Iterable

from togvej.layout.graph import Road, Span, Spot, Track
from togvej.layout.paths import onward, outward, walk
from togvej.operations.sites import sections_under, spans_of
from togvej.units import EPSILON, figure

Ground = tuple[Span, ...]
"""Spans that all face up, and of which no two touch on one track."""


def ground_of(spans: Iterable[Span]) -> Ground:
    by_track: defaultdict[Track, list[tuple[float, float]]] = defaultdict(list)
    for track, _, lo, hi in spans:
        if hi - lo > EPSILON:
            by_track[track].append((lo, hi))
    merged: list[Span] = []
    for track, pieces in by_track.items():
        for lo, hi in sorted(pieces):
            if merged and merged[-1].track is track and lo <= merged[-1].hi + EPSILON:
                merged[-1] = Span(track, True, merged[-1].lo, max(hi, merged[-1].hi))
            else:
                merged.append(Span(track, True, lo, hi))
    return tuple(merged)


def shared(one: Ground, other: Ground) -> Ground:
    both = ((a.track, max(a.lo, b.lo), min(a.hi, b.hi)) for a in one for b in other if a.track is b.track)
    return tuple(Span(track, True, lo, hi) for track, lo, hi in both if hi - lo > EPSILON)


def without(ground: Ground, taken: Iterable[Span]) -> Ground:
    left = list(ground)
    for track, _, lo, hi in taken:
        for span in [span for span in left if span.track is track and span.lo < hi and lo < span.hi]:
            left.remove(span)
            left += (rest for rest in (span._replace(hi=lo), span._replace(lo=hi)) if rest.length > EPSILON)
    return tuple(left)


def whole_sections(ground: Ground) -> Ground:
    return ground_of(span for section in sections_under(ground) for span in spans_of(section))


def widened(ground: Ground, metres: float) -> Ground:
    """With all the track from which a train could come within so many metres, over either leg of any points."""
    return ground_of([*ground, *(onward(spot, metres - gone) for gone, spot, _ in walk(outward(ground), metres))])


def crossings_on(ground: Ground) -> tuple[Road, ...]:
    """Level crossings, and not street junctions."""
    roads = (road for track, _, lo, hi in ground for offset, road in track.roads if lo <= offset <= hi)
    return tuple(dict.fromkeys(road for road in roads if road.has_barriers))


def line_speed(ground: Ground, restrictions: Iterable[tuple[Ground, float]] = ()) -> float:
    """The highest speed that is allowed anywhere on it."""
    more = [(span, speed) for spans, speed in restrictions for span in spans]
    top = 0.0
    for track, _, lo, hi in ground:
        limits = [*track.limits, *((span.lo, span.hi, speed) for span, speed in more if span.track is track)]
        for cut in {lo, *(end for _, end, _ in limits if lo < end < hi - EPSILON)}:
            holding = (speed for start, end, speed in limits if start <= cut + EPSILON < end)
            top = max(top, min(track.speed, min(holding, default=track.speed)))
    return top


def names(ground: Ground) -> list[str]:
    return [
        track.id if hi - lo > track.length - EPSILON else f"{track.id}+{figure(lo)}–{figure(hi)}"
        for track, _, lo, hi in ground
    ]


def in_brief(ground: Ground, most: int = 4) -> str:
    """In kilometres where the layout has them, since those are on the posts by the line and a track's id is not."""
    told = [
        f"km {track.km_at(lo):.3f}–{track.km_at(hi):.3f} ({track.id})" if track.km else name
        for (track, _, lo, hi), name in zip(ground[:most], names(ground[:most]), strict=True)
    ]
    return ", ".join(told) + (", …" if len(ground) > most else "")


def spot_in_brief(spot: Spot) -> str:
    return f"km {spot.track.km_at(spot.offset):.3f} ({spot.track.id})" if spot.track.km else str(spot)
