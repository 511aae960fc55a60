"""Finding the items at a place and a time without looking at the others."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import frexp
from typing import NamedTuple

from togvej.layout.graph import Track
from togvej.planning.works.findings import Fact
from togvej.planning.works.ground import Ground, in_brief, shared, without
from togvej.planning.works.items import Item, Kind, moment_of


class Timeline:
    """Items are shelved by length, so that one that lasts a year does not make every search look a year back."""

    def __init__(self, items: Iterable[Item]) -> None:
        shelves: defaultdict[float, list[Item]] = defaultdict(list)
        for item in sorted(items, key=lambda item: item.start):
            shelves[2.0 ** frexp(item.end - item.start)[1]].append(item)
        self._shelves = [(longest, [item.start for item in some], some) for longest, some in shelves.items()]

    def during(self, start: float, end: float) -> Iterator[Item]:
        """One that ends as the period starts is not in it."""
        for longest, starts, items in self._shelves:
            for at in range(bisect_right(starts, start - longest), bisect_left(starts, end)):
                if items[at].end > start:
                    yield items[at]


class Gap(NamedTuple):
    """Track and time that were to be covered, and are not."""

    ground: Ground
    start: float
    end: float

    def facts(self) -> dict[str, Fact]:
        return {"place": in_brief(self.ground), "start": moment_of(self.start), "end": moment_of(self.end)}


class Index:
    def __init__(self, items: Iterable[Item]) -> None:
        grouped: defaultdict[tuple[Kind, Track], list[Item]] = defaultdict(list)
        for item in items:
            for track in dict.fromkeys(span.track for span in item.ground):
                grouped[item.kind, track].append(item)
        self._timelines = {key: Timeline(some) for key, some in grouped.items()}

    def meeting(self, kind: Kind, item: Item, ground: Ground | None = None) -> Iterator[Item]:
        """The other items of a kind that share time with one, and track with it or else with `ground`."""
        ground = item.ground if ground is None else ground
        seen = {item}
        for span in ground:
            if timeline := self._timelines.get((kind, span.track)):
                for other in timeline.during(item.start, item.end):
                    if other not in seen and shared((span,), other.ground):
                        seen.add(other)
                        yield other

    def gap(self, kind: Kind, item: Item, ground: Ground) -> Gap | None:
        """The first while in an item's time when those of a kind, together, do not cover all of `ground`."""
        found = None
        for start, end, present in whiles(item, list(self.meeting(kind, item, ground))):
            left = without(ground, (span for other in present for span in other.ground))
            if found and left != found.ground:
                break
            if left:
                found = Gap(left, found.start if found else start, end)
        return found


def whiles(item: Item, others: Sequence[Item]) -> Iterator[tuple[float, float, list[Item]]]:
    """An item's time, cut wherever another starts or ends, with those that are in force in each part."""
    cuts = {time for other in others for time in (other.start, other.end) if item.start < time < item.end}
    waiting = sorted(others, key=lambda other: -other.start)
    present: list[Item] = []
    for start, end in pairwise((item.start, *sorted(cuts), item.end)):
        present = [other for other in present if other.end > start]
        while waiting and waiting[-1].start <= start:
            present.append(waiting.pop())
        yield start, end, present
