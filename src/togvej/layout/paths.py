"""Measuring, cutting and finding paths on the track graph."""

import heapq
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate, count
from math import inf

from togvej.layout.graph import Junction, Leg, Link, Path, Span, Spot, Track
from togvej.layout.spec import Lie
from togvej.units import EPSILON

BOTH = (False, True)


def length_of(path: Path) -> float:
    return sum(span.hi - span.lo for span in path)


def line_speed(track: Track, offset: float) -> float:
    return min((track.speed, *(speed for lo, hi, speed in track.limits if lo <= offset <= hi)))


def onward(spot: Spot, metres: float = inf) -> Span:
    """From a spot toward the end of its track, for at most `metres`."""
    track, offset, up = spot
    if up:
        return Span(track, True, offset, min(track.length, _tidy(offset + metres)))
    return Span(track, False, max(0.0, _tidy(offset - metres)), offset)


def between(spot: Spot, offset: float) -> Span:
    return Span(spot.track, spot.up, min(spot.offset, offset), max(spot.offset, offset))


def turned(path: Path) -> Path:
    return tuple(Span(track, not up, lo, hi) for track, up, lo, hi in reversed(path))


def first_metres(path: Path, metres: float) -> Path:
    """The start of a path. Where it ends just at a joint, it stops short of the joint."""
    kept = []
    for span in path:
        if span.length >= metres - EPSILON:
            kept.append(span if span.length <= metres else onward(span.first, max(metres, 0.0)))
            break
        kept.append(span)
        metres -= span.length
    return tuple(kept)


def last_metres(path: Path, metres: float) -> Path:
    return turned(first_metres(turned(path), metres))


def cut_out(path: Path, start: float, end: float) -> Path:
    """The part between two distances from its beginning."""
    end = min(end, length_of(path))
    return last_metres(first_metres(path, end), end - max(start, 0.0)) if end - max(start, 0.0) > EPSILON else ()


def joined(path: Path, more: Path) -> Path:
    """`more` starts where `path` ends."""
    a, b = path[-1], more[0]
    return (*path[:-1], Span(a.track, a.up, min(a.lo, b.lo), max(a.hi, b.hi)), *more[1:])


def link_between(span: Span, following: Span) -> Link:
    return next(link for link in span.track.exits[span.up] if link.track is following.track and link.up == following.up)


def with_links(path: Path) -> Iterator[tuple[float, Link | None, Span]]:
    """Each span, with the distance to its start and the link that leads on to it."""
    distance = 0.0
    for index, span in enumerate(path):
        yield distance, link_between(path[index - 1], span) if index else None, span
        distance += span.length


def shared_length(one: Path, other: Path) -> float:
    return sum(max(0.0, min(a.hi, b.hi) - max(a.lo, b.lo)) for a in one for b in other if a.track is b.track)


def legs_fouled(path: Path) -> list[Leg]:
    """The junction legs that a path crosses from or to, or where it lies inside the fouling point."""
    found = []
    for index, (track, up, lo, hi) in enumerate(path):
        for leg in track.legs:
            if leg and leg.road:
                crossed = index < len(path) - 1 if leg.at_end == up else index > 0
                if crossed or (track.length - hi if leg.at_end else lo) < leg.clearance - EPSILON:
                    found.append(leg)
    return found


def touch(one: Path, other: Path) -> bool:
    """Whether vehicles on the two paths would be in contact, end to end or side to side."""
    if shared_length(one, other) > 10 * EPSILON:
        return True
    fouled = legs_fouled(one)
    return bool(fouled) and any(
        mine.junction is theirs.junction
        and mine.road != theirs.road
        # The two legs of a slip's curve are one road, though each lies on a different straight.
        and not any(link.entry == theirs.outward for link in mine.track.exits[mine.at_end])
        for mine in fouled
        for theirs in legs_fouled(other)
    )


def body_behind(front: Spot, length: float) -> Path | None:
    """The track under a train, tail first, over the normal leg of any points. None if a buffer stop is in the way."""
    spans = [onward(front.turned(), length)]
    while (length := length - spans[-1].length) > EPSILON:
        exits = spans[-1].track.exits[spans[-1].up]
        if not exits:
            return None
        spans.append(onward(exits[0].entry, length))
    return turned(tuple(spans))


def outward(spans: Path) -> list[Spot]:
    """Both ends of each span, facing away from it."""
    return [spot for track, _, lo, hi in spans for spot in (Spot(track, lo, False), Spot(track, hi, True))]


def walk(
    starts: Iterable[Spot], metres: float = inf, allowed: Callable[[Spot], bool] | None = None
) -> Iterator[tuple[float, Spot, Spot | None]]:
    """The starts, and each track that can be come on to within a distance without reversing, nearest first.

    Each comes with its distance, and with the one before it on the way there.
    """
    order = count()
    queue: list[tuple[float, int, Spot, Spot | None]] = [(0.0, next(order), spot, None) for spot in starts]
    entered: set[Spot] = set()
    while queue:
        distance, _, spot, before = heapq.heappop(queue)
        if spot not in entered and (allowed is None or allowed(spot)):
            entered.add(spot)
            yield distance, spot, before
            track, offset, up = spot
            distance += track.length - offset if up else offset
            for link in track.exits[up] if distance < metres else ():
                heapq.heappush(queue, (distance, next(order), link.entry, spot))


def ahead(spot: Spot, offset: float) -> float:
    """How far on a place on its track lies. Infinitely far, if it lies behind."""
    metres = offset - spot.offset if spot.up else spot.offset - offset
    return metres if metres >= 0 else inf


def way_to_nearest(starts: Iterable[Spot], goal: Callable[[Spot], float]) -> list[Spot]:
    """A start, and where each track is entered on the way. `goal` is how far `ahead` one lies on a spot's own track."""
    came_from: dict[Spot, Spot | None] = {}
    least = inf
    last: Spot | None = None
    for distance, spot, before in walk(starts):
        if distance >= least:
            break
        came_from[spot] = before
        if (whole := distance + goal(spot)) < least:
            least, last = whole, spot
    way = []
    while last is not None:
        way.append(last)
        last = came_from[last]
    return way[::-1]


def shortest_path(starts: list[Spot], track: Track, offset: float) -> Path | None:
    """From any of `starts` to a position, without reversing."""
    way = way_to_nearest(starts, lambda spot: ahead(spot, offset) if spot.track is track else inf)
    return (*(onward(spot) for spot in way[:-1]), between(way[-1], offset)) if way else None


def junctions_under(body: Path) -> list[Junction]:
    return [link.junction for _, link, _ in with_links(body) if link and link.junction]


def lies_under(body: Path) -> list[tuple[Junction, Lie]]:
    """How points must lie for a train to stand on them, or on one of their legs inside the fouling point."""
    lies = {link.junction: link.lie for _, link, _ in with_links(body) if link and link.junction and link.lie}
    for leg in legs_fouled(body):
        exits = leg.track.exits[leg.at_end]
        if len(exits) == 1 and exits[0].lie:
            lies.setdefault(leg.junction, exits[0].lie)
    return list(lies.items())


def tidy(path: Path) -> Path:
    return tuple(Span(track, up, _tidy(lo), _tidy(hi)) for track, up, lo, hi in path)


def _tidy(offset: float) -> float:
    """Two ways to the same place must give equal spans, whatever the rounding on the way."""
    return round(offset, 6)


def spread(spans: Path, reach: float) -> Path:
    """With all the track that a train could get to from it within `reach` metres, either way."""
    found = [Span(track, True, max(0.0, lo - reach), min(track.length, hi + reach)) for track, _, lo, hi in spans]
    edges = [
        (span.track, up, reach - (span.track.length - span.hi if up else span.lo)) for span in spans for up in BOTH
    ]
    best: dict[tuple[Track, bool], float] = {}
    for track, up, left in edges:
        for link in track.exits[up] if left > EPSILON else ():
            if best.get((link.track, link.up), 0.0) < left:
                best[link.track, link.up] = left
                found.append(onward(link.entry, left)._replace(up=True))
                edges.append((link.track, link.up, left - link.track.length))
    return _merged(found)


def _merged(spans: list[Span]) -> Path:
    by_track: dict[Track, list[Span]] = {span.track: [] for span in spans}
    for span in sorted(spans, key=lambda span: span.lo):
        kept = by_track[span.track]
        if kept and span.lo <= kept[-1].hi + EPSILON:
            kept[-1] = kept[-1]._replace(hi=max(kept[-1].hi, span.hi))
        else:
            kept.append(span)
    return tuple(span for kept in by_track.values() for span in kept)


def with_distances(path: Path) -> Iterator[tuple[float, Span]]:
    """Each span with how far along it begins. The spans need not be joined."""
    return zip(accumulate((span.length for span in path), initial=0.0), path, strict=False)


def distance_along(path: Path, other: Path) -> float | None:
    """From the start of a path to where it first meets another."""
    contacts = (
        start + max(0.0, span.distance_to(part.lo if span.up else part.hi))
        for start, span in with_distances(path)
        for part in other
        if part.track is span.track and part.hi > span.lo and part.lo < span.hi
    )
    return min(contacts, default=None)
