"""The trains that an item would stop or delay, or that its lookout must warn of."""

import datetime
from collections import defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple

from msgspec import Struct

from togvej.layout.graph import Limit
from togvej.planning.works.findings import Finding, Issue
from togvej.planning.works.ground import Ground, whole_sections
from togvej.planning.works.items import DAY, Item, Kind, moment_of
from togvej.planning.works.traffic import Hop, Traffic, Turn
from togvej.units import EPSILON

Days = Literal["alike", "all", "date"]
"""When the timetable holds: on days like the scenario's, on every day, or on the scenario's date alone."""

NOTICEABLE = 0.05
"""Seconds. A smaller loss is none."""


class Met(Struct, frozen=True, gc=False):
    number: str
    line: str | None
    time: datetime.datetime
    """When it first meets the item."""
    days: int
    loss: float | None
    """Seconds on each of those days, for a restriction."""


class Timetable(NamedTuple):
    traffic: Traffic
    days: Days

    @property
    def holds(self) -> str:
        """`weekdays`, `saturdays`, `sundays`, `all` or `date`."""
        return _sort_of(self.traffic.date) if self.days == "alike" else self.days

    def holds_on(self, day: int) -> bool:
        date = datetime.date.fromordinal(day)
        return date == self.traffic.date if self.days == "date" else self.holds in ("all", _sort_of(date))

    def service_days(self, start: float, end: float) -> list[int]:
        """Those whose trains may be out in a period. After midnight, that includes the day before."""
        first, last = (start - self.traffic.end) // DAY + 1, -((self.traffic.start - end) // DAY)
        return list(range(int(first), int(last)))


def _sort_of(date: datetime.date) -> str:
    return {5: "saturdays", 6: "sundays"}.get(date.weekday(), "weekdays")


def trains_met(item: Item, timetable: Timetable) -> list[Met]:
    traffic = timetable.traffic
    # The whole days in a long item are all alike, and are worked out once.
    windows: defaultdict[tuple[float, float], list[int]] = defaultdict(list)
    for day in filter(timetable.holds_on, timetable.service_days(item.start, item.end)):
        windows[max(item.start - day * DAY, traffic.start), min(item.end - day * DAY, traffic.end)].append(day)
    if item.kind is Kind.WORK or not windows:
        return []
    crossings = list(_crossings(item, traffic))
    met: dict[str, Met] = {}
    for (start, end), days in windows.items():
        today: dict[str, tuple[float, float, str | None]] = {}
        for hop, enters, leaves, loss in crossings:
            for time, (_, _, trip) in _turns(hop, enters, leaves, start, end):
                first, lost, _ = today.get(trip.number, (time, 0.0, None))
                today[trip.number] = min(first, time), lost + loss, trip.line
        for number, (time, loss, line) in today.items():
            before = met.get(number)
            when = before.time if before else moment_of(days[0] * DAY + time)
            worst = max(round(loss, 1), (before and before.loss) or 0.0) if item.speed else None
            met[number] = Met(number, line, when, len(days) + (before.days if before else 0), worst)
    return sorted(met.values(), key=lambda train: (train.time, train.number))


def _crossings(item: Item, traffic: Traffic) -> Iterator[tuple[Hop, float, float, float]]:
    """Each hop that counts, the shares of its time at which it comes on and is clear, and the seconds that it loses."""
    # The signalling bars no less than a section, so a segment that reaches a set of points closes both its legs.
    ground = whole_sections(item.ground) if item.kind is Kind.ISOLATION else item.ground
    for hop in dict.fromkeys(hop for span in ground for hop in traffic.hops.get(span.track, ())):
        parts = _on(hop, ground)
        if not parts or (item.kind is Kind.ISOLATION and not hop.stock.electric):
            continue
        if hop.stands:
            if not item.speed:
                yield hop, 0.0, 1.0, 0.0
            continue
        loss = 0.0
        if item.speed:
            loss = hop.run([Limit(lo, hi, item.speed) for lo, hi in parts]).end_time - hop.free_run.end_time
        if not item.speed or loss >= NOTICEABLE:
            yield hop, hop.share(min(lo for lo, _ in parts)), hop.share(max(hi for _, hi in parts)), loss


def _on(hop: Hop, ground: Ground) -> list[tuple[float, float]]:
    """Where the front is as it comes on to each part, and as the tail leaves it."""
    parts, gone = [], 0.0
    for span in hop.path:
        for track, _, lo, hi in ground:
            if track is span.track and min(hi, span.hi) - max(lo, span.lo) > EPSILON:
                near, far = sorted((span.distance_to(max(lo, span.lo)), span.distance_to(min(hi, span.hi))))
                parts.append((gone + near, gone + far + hop.stock.length))
        gone += span.length
    return parts


def _turns(hop: Hop, enters: float, leaves: float, start: float, end: float) -> Iterator[tuple[float, Turn]]:
    for turn in hop.during(start, end):
        comes, goes = (turn.start + (turn.end - turn.start) * share for share in (enters, leaves))
        if comes < end and goes > start:
            yield max(comes, start), turn


def effects(item: Item, met: list[Met], timetable: Timetable) -> Iterator[Finding]:
    if item.kind is Kind.WORK:
        return
    if met:
        issue = {
            Kind.POSSESSION: Issue.STOPS_TRAINS,
            Kind.ISOLATION: Issue.STOPS_ELECTRIC_TRAINS,
            Kind.RESTRICTION: Issue.DELAYS_TRAINS,
            Kind.LOOKOUT: Issue.TRAINS_PASS,
        }[item.kind]
        worst = {"seconds": max(train.loss or 0.0 for train in met)} if item.speed else {}
        trains = sum(train.days for train in met)
        yield item.finding(issue, trains=trains, first=met[0].number, start=met[0].time, **worst)
    # To say nothing of a day without a timetable would read as if no train ran on it.
    days = {*timetable.service_days(item.start, item.end), *range(int(item.start // DAY), int(-(-item.end // DAY)))}
    if unknown := [day for day in sorted(days) if not timetable.holds_on(day)]:
        yield item.finding(Issue.NO_TIMETABLE, days=len(unknown), date=datetime.date.fromordinal(unknown[0]))
