"""Where each track lies along its line: for kilometres in a plan, for what is side by side, and for the diagram."""

from collections import defaultdict, deque
from typing import NamedTuple

from togvej.layout.graph import Span, Track
from togvej.layout.layout import Layout
from togvej.planning.works.ground import Ground, ground_of


class Reach(NamedTuple):
    """Metres along a line. For a track, they are those at its start and at its end."""

    line: str
    first: float
    last: float


class Chainage:
    def __init__(self, layout: Layout) -> None:
        self._tracks = {
            track: Reach(track.line or layout.name, track.km[0] * 1000, track.km[1] * 1000)
            for track in layout.tracks.values()
            if track.km
        }
        self.measured: defaultdict[str, list[Track]] = defaultdict(list)
        """By line, the tracks whose kilometres the layout gives. Only they are known to lie side by side."""
        for track, reach in self._tracks.items():
            self.measured[reach.line].append(track)
        self._spread(list(self._tracks))
        for track in layout.tracks.values():
            if track not in self._tracks:
                self._tracks[track] = Reach(f"{track.line or layout.name} ({track.id})", 0.0, track.length)
                self._spread([track])

    def _spread(self, known: list[Track]) -> None:
        """A track without kilometres carries on from its neighbour's."""
        queue = deque(known)
        while queue:
            track = queue.popleft()
            line, first, last = self._tracks[track]
            for up, (behind, joint) in ((True, (first, last)), (False, (last, first))):
                for link in track.exits[up]:
                    if link.track not in self._tracks:
                        far = joint + link.track.length * (1 if joint >= behind else -1)
                        self._tracks[link.track] = Reach(line, *((joint, far) if link.up else (far, joint)))
                        queue.append(link.track)

    def of(self, span: Span) -> Reach:
        """In the span's own direction."""
        line, first, last = self._tracks[span.track]
        lo, hi = (first + (last - first) * offset / span.track.length for offset in (span.lo, span.hi))
        return Reach(line, lo, hi) if span.up else Reach(line, hi, lo)

    def reaches(self, ground: Ground) -> list[Reach]:
        """Rising, and joined where they meet."""
        joined: list[Reach] = []
        for line, lo, hi in sorted((line, min(a, b), max(a, b)) for line, a, b in map(self.of, ground)):
            if joined and joined[-1].line == line and lo <= joined[-1].last + 1:
                joined[-1] = Reach(line, joined[-1].first, max(hi, joined[-1].last))
            else:
                joined.append(Reach(line, lo, hi))
        return joined

    def across(self, reach: Reach) -> Ground:
        """Every measured track of a line between two places along it."""
        spans = []
        for track in self.measured.get(reach.line, ()):
            _, first, last = self._tracks[track]
            if first != last:
                lo, hi = sorted(round((at - first) / (last - first) * track.length, 6) for at in reach[1:])
                if lo < track.length and hi > 0:
                    spans.append(Span(track, True, max(lo, 0.0), min(hi, track.length)))
        return ground_of(spans)

    def abreast(self, ground: Ground) -> Ground:
        """It, and the track beside it."""
        reaches = self.reaches(tuple(span for span in ground if span.track.km))
        return ground_of([*ground, *(span for reach in reaches for span in self.across(reach))])
