"""Which diagrams a plan needs: an overview of each line, and close-ups of the shifts that call for one."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from togvej.planning.works.chainage import Chainage, Reach
from togvej.planning.works.index import Timeline
from togvej.planning.works.items import Item

SHIFT = 10 * 3600
"""The longest time in which single trains can still be told apart across a page."""
MOST_CLOSE_UPS = 24

_ROOM = 900


class View(NamedTuple):
    line: str
    start: float
    end: float
    items: dict[Item, list[Reach]]

    @property
    def is_close(self) -> bool:
        return self.end - self.start <= SHIFT + 4 * _ROOM


def views(items: Sequence[Item], chainage: Chainage, notable: Collection[str]) -> tuple[list[View], int]:
    """And how many close-ups there was no room for. `notable` holds the ids that deserve one."""
    lines: defaultdict[str, defaultdict[Item, list[Reach]]] = defaultdict(lambda: defaultdict(list))
    for item in items:
        for reach in chainage.reaches(item.ground):
            lines[reach.line][item].append(reach)
    found: list[View] = []
    close_ups: list[View] = []
    for line, on_it in lines.items():
        found.append(whole := _view(line, min(i.start for i in on_it), max(i.end for i in on_it), on_it))
        if not whole.is_close:
            timeline = Timeline(on_it)
            for start, end in _shifts([item for item in on_it if item.id in notable]):
                close_ups.append(_view(line, start, end, {item: on_it[item] for item in timeline.during(start, end)}))
    found += sorted(close_ups, key=lambda view: view.start)[:MOST_CLOSE_UPS]
    order = {line: at for at, line in enumerate(lines)}
    return sorted(found, key=lambda view: order[view.line]), max(len(close_ups) - MOST_CLOSE_UPS, 0)


def _view(line: str, start: float, end: float, items: dict[Item, list[Reach]]) -> View:
    return View(line, (start // _ROOM - 1) * _ROOM, (-(-end // _ROOM) + 1) * _ROOM, items)


def _shifts(items: list[Item]) -> list[tuple[float, float]]:
    """An item that outlasts a shift is plain to see on the overview."""
    shifts: list[tuple[float, float]] = []
    for item in sorted((item for item in items if item.end - item.start <= SHIFT), key=lambda item: item.start):
        if shifts and item.end - shifts[-1][0] <= SHIFT:
            shifts[-1] = shifts[-1][0], max(item.end, shifts[-1][1])
        else:
            shifts.append((item.start, item.end))
    return shifts
