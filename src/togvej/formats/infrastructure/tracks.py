"""Making a layout's tracks of a network's ways, which are split only at a junction or a jump in mileage."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import NamedTuple

from togvej.formats.infrastructure.network import Names, Network, Port, Range, Way
from togvej.layout.spec import End, GradientSpec, Position, SpeedSpec, TrackSpec

LINK_LENGTH = 1.0
SHORTEST = 0.01


class Piece(NamedTuple):
    id: str
    lo: float
    hi: float

    @property
    def length(self) -> float:
        return max(round(self.hi - self.lo, 3), SHORTEST)

    def at(self, offset: float) -> Position:
        return Position(self.id, min(max(round(offset - self.lo, 3), 0.0), self.length))


class Tracks:
    def __init__(self, network: Network, default_speed: float) -> None:
        self.note = network.losses.add
        self.default_speed = default_speed
        self.specs: list[TrackSpec] = []
        self.speeds: list[SpeedSpec] = []
        self.gradients: list[GradientSpec] = []
        self.pieces: dict[Way, list[Piece]] = {}
        cuts = network.cuts()
        self.names = Names("tracks", network.losses)
        for way, name in [(way, self.names.keep(way.id)) for way in network.ways]:
            extents = list(pairwise(sorted(cuts[way] | {0.0, way.length})))
            if len(extents) > 1:
                where = (
                    "junctions in mid-track" if cuts[way].isdisjoint(way.jumps) else "jumps in mileage and junctions"
                )
                self.note("changed", f"tracks split at {where}, into ID-1, ID-2 and so on", name)
            self.pieces[way] = [
                Piece(self.names.invent(f"{name}-{number}") if len(extents) > 1 else name, lo, hi)
                for number, (lo, hi) in enumerate(extents, 1)
            ]
            for piece in self.pieces[way]:
                self._add(way, piece)

    def piece_at(self, way: Way, offset: float, up: bool) -> Piece:
        """At a cut, the piece that lies up or down from it."""
        pieces = self.pieces[way]
        index = (bisect_right if up else bisect_left)(pieces, offset, key=lambda piece: piece.lo)
        return pieces[max(index - 1, 0)]

    def position(self, way: Way, offset: float, up: bool = True) -> Position:
        return self.piece_at(way, offset, up).at(offset)

    def end_at(self, port: Port) -> End:
        return End(self.piece_at(*port).id, "start" if port.up else "end")

    def add_link(self, wish: str) -> tuple[End, End]:
        name = self.names.invent(wish)
        self.specs.append(TrackSpec(name, LINK_LENGTH))
        return End(name, "start"), End(name, "end")

    def _add(self, way: Way, piece: Piece) -> None:
        def lowest(speeds: list[float]) -> float:
            if not speeds:
                self.note(
                    "guessed", f"{self.default_speed:g} km/h on tracks that lack a speed, wholly or in part", way.id
                )
            return min(max(round(min(speeds, default=self.default_speed), 1), 1), 600)

        def slope(gradients: list[float]) -> float:
            if abs(sum(gradients[-1:])) > 200:
                self.note("left out", "gradients steeper than 200 ‰, on tracks", way.id)
                return 0
            return round(sum(gradients[-1:]), 3)

        speeds, gradients = _profile(piece, way.speeds, lowest), _profile(piece, way.gradients, slope)
        top = max(part.value for part in speeds)
        self.speeds += [SpeedSpec(piece.at(lo), piece.at(hi), speed) for lo, hi, speed in speeds if speed < top]
        if len(gradients) > 1:
            self.gradients += [GradientSpec(piece.at(lo), piece.at(hi), rise) for lo, hi, rise in gradients if rise]
        self.specs.append(
            TrackSpec(
                piece.id,
                piece.length,
                gradients[0].value if len(gradients) == 1 else 0,
                kilometres_between(way.kilometres, piece.lo, piece.hi),
                speed=None if top == self.default_speed else top,
                direction=way.direction,
            )
        )


def _profile(piece: Piece, ranges: list[Range], value_of: Callable[[list[float]], float]) -> list[Range]:
    """The piece in parts of one value each, which is chosen from those of the ranges that cover the part."""
    ranges = [part for part in ranges if part.lo < piece.hi and part.hi > piece.lo]
    inner = {round(at, 2) for part in ranges for at in part[:2] if piece.lo + 0.1 < at < piece.hi - 0.1}
    found: list[Range] = []
    for lo, hi in pairwise(sorted(inner | {piece.lo, piece.hi})):
        value = value_of([part.value for part in ranges if part.lo <= (lo + hi) / 2 <= part.hi])
        found.append(Range(found.pop().lo if found and found[-1].value == value else lo, hi, value))
    return found


def kilometres_between(marks: Iterable[tuple[float, float]], lo: float, hi: float) -> tuple[float, float] | None:
    """At two offsets, from marks at two or more. Beyond the outermost marks a kilometre is 1000 m."""
    spans = [(a, b) for a, b in pairwise(sorted(marks, key=lambda mark: mark[0])) if b[0] > a[0]]
    if not spans:
        return None

    def km_at(offset: float, up: bool) -> float:
        index = (bisect_right if up else bisect_left)(spans, offset, key=lambda span: span[0][0])
        (start, first), (end, last) = spans[max(index - 1, 0)]
        inside = min(max(offset, start), end)
        beyond = (offset - inside) / (1000 if last >= first else -1000)
        return round(first + (last - first) * (inside - start) / (end - start) + beyond, 4)

    return km_at(lo, True), km_at(hi, False)
