"""One-way rails with things placed along them, and the layout entries that they are cut into."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from math import ceil
from typing import Any, NamedTuple

from togvej.layout.graph import Station

Entries = defaultdict[str, list[Any]]
"""A layout file's lists, by their keys."""

LONGEST_TRACK = 1_000_000
"""That a layout takes. A longer run without points is cut into equal parts."""


class Fork(NamedTuple):
    at: int
    station: Station
    other: Rail
    leaves: bool
    """The points are facing, and the other rail starts here. Otherwise they are trailing, and it ends here."""
    starts: bool = False
    """The other rail starts at trailing points, for a train that has reversed."""


@dataclass(eq=False)
class Rail:
    """Places on it are the line's metres times its direction, so they rise the way that trains run."""

    id: str
    line: str
    direction: int
    start: int
    end: int
    speeds: dict[int, int]
    """Each holds from its place on. The first also holds before it."""
    forks: list[Fork] = field(default_factory=list)
    markers: list[tuple[str, int, str]] = field(default_factory=list)
    platforms: list[tuple[Station, int, int]] = field(default_factory=list)
    both_ways: list[tuple[int, int]] = field(default_factory=list)

    @cached_property
    def cuts(self) -> list[int]:
        """Asked only once the rail is complete."""
        changes = (at for (_, old), (at, new) in pairwise(sorted(self.speeds.items())) if old != new)
        inner = {*changes, *(fork.at for fork in self.forks)}
        needed = [self.start, *sorted(at for at in inner if self.start < at < self.end), self.end]
        cuts = [self.start]
        for start, end in pairwise(needed):
            parts = ceil((end - start) / LONGEST_TRACK)
            cuts += (start + (end - start) * part // parts for part in range(1, parts + 1))
        return cuts

    def track(self, number: int) -> str:
        return f"{self.id}{number + 1}" if len(self.cuts) > 2 else self.id

    def before(self, at: int) -> str:
        return f"{self.track(bisect_left(self.cuts, at) - 1)}.end"

    def after(self, at: int) -> str:
        return f"{self.track(bisect_right(self.cuts, at) - 1)}.start"

    def position(self, at: int) -> str:
        number = bisect_right(self.cuts, at) - 1
        return f"{self.track(number)}+{at - self.cuts[number]}"


def entries_of(rails: list[Rail]) -> Entries:
    entries: Entries = defaultdict(list)
    points: Counter[Station] = Counter()
    for rail in rails:
        _add_tracks(rail, entries)
        for at, station, other, leaves, starts in sorted(rail.forks, key=lambda fork: fork.at):
            tip = other.after(other.start) if leaves or starts else other.before(other.end)
            if at in (rail.start, rail.end):
                entries["joins"].append([rail.before(at), tip] if leaves else [tip, rail.after(at)])
            else:
                points[station] += 1
                toe, normal = (rail.before(at), rail.after(at))[:: 1 if leaves else -1]
                name = f"{station.id}-P{points[station]}"
                entries["points"].append({"id": name, "toe": toe, "normal": normal, "reverse": tip})
        for name, at, facing in rail.markers:
            if rail.start < at < rail.end:
                entries["markers"].append({"id": name, "at": rail.position(at), "facing": facing})
        for station, start, end in rail.platforms:
            entries["platforms"].append({"station": station.id, "from": rail.position(start), "to": rail.position(end)})
    return entries


def _add_tracks(rail: Rail, entries: Entries) -> None:
    forks, changes = {fork.at for fork in rail.forks}, sorted(rail.speeds)
    for number, (start, end) in enumerate(pairwise(rail.cuts)):
        track = {
            "id": rail.track(number),
            "length": end - start,
            "speed": rail.speeds[changes[max(0, bisect_right(changes, start) - 1)]],
            "line": rail.line,
            "km": [start * rail.direction / 1000, end * rail.direction / 1000],
        }
        one_way = not any(low <= start < high for low, high in rail.both_ways)
        entries["tracks"].append(track | ({"direction": "up"} if one_way else {}))
        if number and start not in forks:
            entries["joins"].append([rail.before(start), rail.after(start)])
