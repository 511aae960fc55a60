"""Time-distance diagrams as coordinates: seconds across, pixels down."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from math import ceil, floor
from typing import Literal, NamedTuple

from togvej.layout.graph import Station
from togvej.report.labels import Sheet, around, text_width
from togvej.report.page.corridors import Corridor, Journey, corridors
from togvej.report.page.progress import Moment, actual, planned
from togvej.report.punctuality import ON_TIME, measured, tally
from togvej.report.scales import interpolate
from togvej.simulation.results import Result, TripResult
from togvej.simulation.scenario import Scenario

PAGE = 900
"""The least width of a plot, in pixels. It grows to fill the window."""
ROW = 14
"""The least distance between two stations, so that their names stay apart."""
MARGIN = 52
"""Room above and below the stations, for clock times and train numbers."""
NUMBER_SIZE = 10
TICKS = (10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 21600, 43200, 86400)

Stroke = list[tuple[float, float]]


class Flag(NamedTuple):
    """A finding to be marked on a train's line. Without a time it goes where the line ends."""

    kind: Literal["hazard", "stuck"]
    text: str
    time: float | None = None


class Mark(NamedTuple):
    kind: Literal["hazard", "stuck", "number", "late"]
    text: str
    time: float
    y: float


class Thread(NamedTuple):
    """One trip on one diagram."""

    result: TripResult
    planned: list[Stroke]
    actual: list[Stroke]
    max_delay: float
    """At the stations on this diagram."""

    @property
    def late(self) -> bool:
        return self.max_delay >= ON_TIME


@dataclass
class Plot:
    corridor: Corridor
    start: float
    end: float
    width: int
    height: int
    rows: list[tuple[Station, float]]
    threads: list[Thread] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)

    @property
    def long(self) -> bool:
        return self.width > PAGE

    def ticks(self) -> list[tuple[int, bool]]:
        """Each time to be written, and whether it is still written when the whole plot is fitted to the page."""
        fine, coarse = (_tick(self.end - self.start, width) for width in (self.width, PAGE))
        return [(time, time % coarse == 0) for time in range(ceil(self.start / fine) * fine, ceil(self.end), fine)]


def plots(scenario: Scenario, result: Result, flags: Mapping[str, Sequence[Flag]]) -> list[Plot]:
    found = corridors(result.trips.values())
    journeys = {journey.result.trip.number: journey for corridor in found for journey in corridor.journeys}
    moments = {number: (planned(journey), actual(journey, scenario.layout)) for number, journey in journeys.items()}
    stuck = [run for number, (_, run) in moments.items() if run and journeys[number].result.status == "stuck"]
    # Hours of standing still would squeeze what led up to them into a corner.
    for run in stuck:
        while len(run) > 1 and run[-2].metres == run[-1].metres:
            run.pop()
    times = [moment.time for both in moments.values() for some in both for moment in some]
    if not times:
        return []
    times += [event.time for events in (result.hazards, result.commands) for event in events]
    # The timetable may go on long after the run, or have begun before it.
    start, end = _window(*(min(max(time, scenario.start), scenario.end) for time in (min(times), max(times))))
    for run in stuck:
        run.append(Moment(end, run[-1].metres))
    drawn = (_plot(corridor, moments, start, end, flags) for corridor in found)
    return [plot for plot in drawn if plot.threads]


def _tick(seconds: float, width: float) -> int:
    return next((tick for tick in TICKS if tick / seconds * width >= 60), TICKS[-1])


def _window(first: float, last: float) -> tuple[int, int]:
    """What happened, with a little room around it. All diagrams share it, so that they can be compared."""
    room = min(max((last - first) / 20, 20), 300)
    return max(floor(first - room), 0), ceil(last + 2 * room)


def _plot(
    corridor: Corridor,
    moments: dict[str, tuple[list[Moment], list[Moment]]],
    start: float,
    end: float,
    flags: Mapping[str, Sequence[Flag]],
) -> Plot:
    both = [(journey, *moments[journey.result.trip.number]) for journey in corridor.journeys]
    beyond = max(
        (max(-run[0].metres, run[-1].metres - journey.metres[-1]) for journey, _, run in both if run), default=0
    )
    axis = _Axis(corridor, max(beyond, 1.0))
    # A busy line gets more room for each minute, so that there is room for a number on each train.
    hourly = max(Counter(run[0].time // 3600 for _, _, run in both if run).values(), default=0)
    width = max(PAGE, round((end - start) / 60 * min(max(hourly * 0.4, 9), 20)))
    plot = Plot(corridor, start, end, width, axis.height, list(zip(corridor.stations, axis.ys, strict=True)))
    shown = set(corridor.stations)
    for journey, plan, run in both:
        worst = tally(late for call, late in measured(journey.result) if call.call.station in shown).max_delay
        thread = Thread(journey.result, axis.strokes(journey, plan), axis.strokes(journey, run), worst)
        if any(stroke[0][0] <= end and stroke[-1][0] >= start for stroke in (*thread.actual, *thread.planned)):
            plot.threads.append(thread)
    plot.threads.sort(key=lambda thread: (thread.actual or thread.planned)[0][0][0])
    plot.marks = list(_marks(plot, flags))
    return plot


class _Axis:
    """Stations down the side, to scale except where their names would touch."""

    def __init__(self, corridor: Corridor, beyond: float) -> None:
        distances = corridor.distances()
        self.beyond = beyond
        """The most metres that any train runs before its first station or after its last."""
        scale = min(max(24 * len(distances), 220), 520) / (sum(distances) or beyond)
        self.overhang = min(beyond * scale, 24 if distances else 120) if beyond > 1 else 0
        self.ys = list(accumulate((max(metres * scale, ROW) for metres in distances), initial=MARGIN + self.overhang))
        self.height = ceil(self.ys[-1] + self.overhang + MARGIN)
        self.rows = defaultdict(list)
        for station, y in zip(corridor.stations, self.ys, strict=True):
            self.rows[station].append(y)
        self._hops: dict[tuple[Station, ...], list[tuple[float, float] | None]] = {}

    def hops(self, stations: tuple[Station, ...]) -> list[tuple[float, float] | None]:
        """From what y to what y each part of a journey goes, with one part before its first station and one after."""
        if stations not in self._hops:
            inner = [
                min(((a, b) for a in self.rows[one] for b in self.rows[other]), key=_extent, default=None)
                for one, other in pairwise(stations)
            ]
            only = self.rows[stations[0]]
            first, last = (inner[0], inner[-1]) if inner else ((only[0], only[0] + 1), (only[0] - 1, only[0]))
            before = first and (first[0] + (self.overhang if first[0] > first[1] else -self.overhang), first[0])
            after = last and (last[1], last[1] + (self.overhang if last[1] > last[0] else -self.overhang))
            self._hops[stations] = [before, *inner, after]
        return self._hops[stations]

    def strokes(self, journey: Journey, moments: list[Moment]) -> list[Stroke]:
        """A train that leaves the corridor and comes back makes more than one stroke."""
        hops = self.hops(journey.stations)
        knots = [-self.beyond - 0.01, *journey.metres, journey.metres[-1] + self.beyond + 0.01]
        strokes: list[Stroke] = []
        for a, b in pairwise(moments * 2 if len(moments) == 1 else moments):
            moving = b.metres > a.metres
            first = (bisect_right if moving else bisect_left)(knots, a.metres) - 1
            last = (bisect_left if moving else bisect_right)(knots, b.metres)
            for index in range(max(first, 0), min(last, len(hops))):
                if (hop := hops[index]) is None:
                    continue
                lo, hi = knots[index], knots[index + 1]
                enter, leave = max(a.metres, lo), min(b.metres, hi)
                pace = (b.time - a.time) / (b.metres - a.metres) if moving else 0
                slope = (hop[1] - hop[0]) / (hi - lo)
                start = (a.time + (enter - a.metres) * pace, hop[0] + (enter - lo) * slope)
                if not strokes or abs(strokes[-1][-1][0] - start[0]) + abs(strokes[-1][-1][1] - start[1]) > 0.1:
                    strokes.append([start])
                strokes[-1].append((b.time - (b.metres - leave) * pace, hop[0] + (leave - lo) * slope))
                if not moving:
                    break
        return strokes


def _extent(hop: tuple[float, float]) -> float:
    return abs(hop[1] - hop[0])


def _marks(plot: Plot, flags: Mapping[str, Sequence[Flag]]) -> Iterator[Mark]:
    """Findings first. A train number is left out where there is no room for it; the line's tooltip still has it."""
    sheet = Sheet()
    scale = plot.width / (plot.end - plot.start)
    points = {
        flag: at
        for thread in plot.threads
        for flag in flags.get(thread.result.trip.number, ())
        if (at := _flag_point(thread, flag, plot.end))
    }
    for time, y in points.values():
        sheet.take(around(time * scale, y, 18, 18))
    for flag, (time, y) in points.items():
        # A train is often stuck just where it had a hazard, so their numbers go on opposite sides.
        box = around(time * scale, y + (18 if flag.kind == "stuck" else -18), text_width(flag.text, 12), 14)
        if has_room := sheet.is_free(box):
            sheet.take(box)
        yield Mark(flag.kind, flag.text if has_room else "", time, y)
    for thread in sorted(plot.threads, key=lambda thread: not thread.late):
        trip, stroke = thread.result.trip, (thread.actual or thread.planned)[0]
        text = f"{trip.line} {trip.number}" if plot.corridor.shared and trip.line else trip.number
        text += f" +{int(thread.max_delay // 60)}" if thread.late else ""
        # Changing ends moves the front by a train's length, which is not yet the departure.
        (time, y), (_, next_y) = next(((a, b) for a, b in pairwise(stroke) if abs(a[1] - b[1]) > 4), stroke[:2])
        half = text_width(text, NUMBER_SIZE) / 2
        x = min(max(time * scale, plot.start * scale + half), plot.end * scale - half)
        for step in (8, 19):
            box = around(x, y + (step if next_y < y - 0.1 else -step), 2 * half, NUMBER_SIZE + 0.5)
            if sheet.is_free(box):
                sheet.take(box)
                yield Mark("late" if thread.late else "number", text, x / scale, box.y)
                break


def _flag_point(thread: Thread, flag: Flag, end: float) -> tuple[float, float] | None:
    for stroke in thread.actual:
        times, ys = zip(*stroke, strict=True)
        if flag.time is None and times[-1] >= end:
            return times[-2], ys[-1]
        if flag.time is not None and times[0] <= flag.time <= times[-1]:
            return flag.time, interpolate(flag.time, times, ys)
    return None
