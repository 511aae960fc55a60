"""Laying a railway's lines: a track for each direction, and at each station the loops and connections that it needs.

Nothing crosses on the level, and only a train that reverses runs against another. So few trains can be in each other's
way, and what delay there is comes from the timetable.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import accumulate, count, pairwise
from math import ceil

from togvej.formats.gtfs.schematic.demand import platform_tracks, speeds
from togvej.formats.gtfs.schematic.hops import Hops, hop
from togvej.formats.gtfs.schematic.lines import DOWN, UP, Berth, Line, Lines
from togvej.formats.gtfs.schematic.rails import Fork, Rail
from togvej.formats.gtfs.schematic.services import Railway
from togvej.layout.graph import Station
from togvej.units import KMH

OVERLAP, CLEARANCE = 20, 10
TO_MARKER = 5
"""From the end of a platform."""
SPACING = 40
"""From a platform or a marker to points, and between two sets. It holds an overlap and a clearance."""
APPROACH = 10.0
"""Seconds from an entry marker to the station. Any nearer, and the planner would see no gain in entering a loop."""
LINK = 120
LONGEST_BLOCK = 2500

Side = tuple[Line, int, int]
"""A line, the number of one of its stations, and the direction from its middle."""


class Names:
    """Unique across all the railways of a layout."""

    def __init__(self) -> None:
        self._lines = count(1)
        self._titles: Counter[str] = Counter()
        self._things: Counter[tuple[Station, str]] = Counter()

    def line(self, title: str) -> tuple[str, str]:
        self._titles[title] += 1
        return f"L{next(self._lines)}", title if self._titles[title] == 1 else f"{title} ({self._titles[title]})"

    def at(self, station: Station, kind: str = "") -> str:
        self._things[station, kind] += 1
        return f"{station.id}-{kind}{self._things[station, kind]}"


class Tracks:
    def __init__(self, railway: Railway, hops: Hops, names: Names) -> None:
        self.rails: list[Rail] = []
        self._railway, self._hops, self._names = railway, hops, names
        self._lines = lines = Lines(railway.services, hops)
        self._half = railway.mode.platform_length // 2
        self._tracks = platform_tracks(railway, hops, lines)
        self._used = dict.fromkeys(self._tracks)
        self._links: dict[tuple[Berth, Berth], None] = {}
        self._origins: set[Berth] = set()
        self._crossovers: dict[Berth, bool] = {}
        """Behind each berth where trains end or reverse, and whether they reverse."""
        for way in dict.fromkeys(lines.ways.values()):
            self._note_moves(way)
        self._reach: defaultdict[Side, int] = defaultdict(lambda: self._half)
        """How far from a station's middle its outermost points lie."""
        self._main: dict[tuple[Line, int], Rail] = {}
        self._middles: dict[Line, list[int]] = {}
        # The points decide how near two stations can lie, and that decides the speeds. So they are counted first.
        self._count_points()
        self._make_room()
        self.speeds = speeds(railway, hops)
        self._reach.clear()
        self._lay()

    def _note_moves(self, way: tuple[Station, ...]) -> None:
        lines = self._lines
        ends = [(lines.start(*pair), lines.end(*pair)) for pair in pairwise(way)]
        self._used |= dict.fromkeys(berth for pair in ends for own in pair for berth in (own, lines.platforms(own)))
        for (_, end), (start, _) in pairwise(ends):
            arrives, leaves = lines.platforms(end), lines.platforms(start)
            if start == end.opposite:
                self._crossovers[arrives] = True
            elif arrives != leaves:
                self._links[arrives, leaves] = None
        self._origins.add(lines.platforms(ends[0][0]))
        self._crossovers.setdefault(lines.platforms(ends[-1][1]), False)

    def _sides_with_points(self) -> Iterator[Side]:
        for berth, tracks in self._tracks.items():
            if (tracks, berth.direction) > (self._tracks.get(berth.opposite, 0), -berth.direction):
                yield from [berth, berth.opposite] * (tracks - 1)
        yield from [berth.opposite for berth in self._crossovers] * 2
        yield from (berth.opposite for berth in self._origins)  # Room for an entry marker.
        yield from (berth for link in self._links for berth in link)
        yield from (host.opposite if _arrives(own) else host for own, host in self._branches())

    def _count_points(self) -> None:
        for side in self._sides_with_points():
            self._reach[side] += SPACING

    def _branches(self) -> list[tuple[Berth, Berth]]:
        return [(own, host) for own, host in self._lines.hosts.items() if own in self._used]

    def _make_room(self) -> None:
        """Stations that lie too near for their platforms and points are moved apart."""
        lengths = self._hops.lengths
        for line in self._lines.lines:
            for number, (here, there) in enumerate(pairwise(line.stations)):
                sides = (Berth(line, number, UP), Berth(line, number + 1, DOWN))
                room = sum(self._reach[self._lines.platforms(side)] for side in sides)
                has_points = room > 2 * self._half
                room += SPACING * (3 if has_points else 1)
                lengths[hop(here, there)] = max(round(lengths[hop(here, there)] / 10) * 10, room)
            self._middles[line] = [0, *accumulate(int(lengths[hop(*pair)]) for pair in pairwise(line.stations))]

    def _lay(self) -> None:
        for line in self._lines.lines:
            self._lay_line(line)
        for berth, tracks in self._tracks.items():
            self._lay_loops(berth, tracks)
        for berth, reverses in self._crossovers.items():
            if berth.opposite in self._used:
                self._lay_crossover(berth, reverses)
        for arrives, leaves in self._links:
            at = self._slot(arrives, ahead=True)
            link = self._side_rail(arrives, "X", at, at + LINK)
            link.speeds[at] = max(link.speeds[at], self._speed_at(leaves))
            self._rail(arrives).forks.append(Fork(at, arrives.station, link, leaves=True))
            self._rail(leaves).forks.append(Fork(self._slot(leaves, ahead=True), leaves.station, link, leaves=False))
        for own, host in self._branches():
            self._lay_junction(own, host)
        for (line, direction), rail in self._main.items():
            self._finish(rail, [Berth(line, number, direction) for number in self._extent(line, direction)])

    def _extent(self, line: Line, direction: int) -> range:
        """The stations from the first to the last that trains use in this direction."""
        used = [number for number in range(len(line.stations)) if Berth(line, number, direction) in self._used]
        return range(used[0], used[-1] + 1)[::direction] if used else range(0)

    def _lay_line(self, line: Line) -> None:
        routes = {service.route.name for service in self._railway.services}
        prefix = f"{route}: " if len(routes) == 1 and (route := routes.pop()) else ""
        code, title = self._names.line(f"{prefix}{line.stations[0].name} – {line.stations[-1].name}")
        for direction, letter in ((UP, "U"), (DOWN, "D")):
            if not (berths := [Berth(line, number, direction) for number in self._extent(line, direction)]):
                continue
            start, end = self._middle(berths[0]), self._middle(berths[-1])
            rail = Rail(f"{code}{letter}", title, direction, start, end, {})
            self._main[line, direction] = rail
            self.rails.append(rail)
            rail.speeds[start - self._half] = max(self.speeds.values())
            for berth, onward in pairwise(berths):
                rail.speeds[self._middle(berth) - self._half] = self.speeds[hop(berth.station, onward.station)]
            for berth in berths:
                if berth not in self._lines.hosts:
                    self._add_platform(rail, berth)

    def _add_platform(self, rail: Rail, berth: Berth) -> None:
        middle = self._middle(berth)
        rail.platforms.append((berth.station, middle - self._half, middle + self._half))
        rail.markers.append((self._names.at(berth.station), middle + self._half + TO_MARKER, "up"))
        # Few trains use it, but without it a route the wrong way would be as long as the line, and slow to plan.
        rail.markers.append((self._names.at(berth.station), middle - self._half - TO_MARKER, "down"))

    def _lay_loops(self, berth: Berth, tracks: int) -> None:
        for number in range(1, tracks):
            reach, middle = self._half + number * SPACING, self._middle(berth)
            for side in (berth, berth.opposite):
                self._reach[side] = max(self._reach[side], reach)
            loop = self._side_rail(berth, "S", middle - reach, middle + reach)
            if self._crossovers.get(berth):
                loop.both_ways.append((loop.start, loop.end))
            self._add_platform(loop, berth)
            forks = (Fork(loop.start, berth.station, loop, True), Fork(loop.end, berth.station, loop, False))
            self._rail(berth).forks += forks

    def _lay_crossover(self, berth: Berth, reverses: bool) -> None:
        """It is laid as part of the way out, so it starts on the track that the train came in by."""
        near, far = (self._slot(berth.opposite, ahead=True) for _ in range(2))
        crossover = self._side_rail(berth.opposite, "X", near, far)
        self._rail(berth).forks.append(Fork(-near, berth.station, crossover, leaves=False, starts=True))
        self._rail(berth.opposite).forks.append(Fork(far, berth.station, crossover, leaves=False))
        if reverses:
            self._rail(berth).both_ways.append((-near, self._middle(berth) + self._half))

    def _lay_junction(self, own: Berth, host: Berth) -> None:
        branch, arrives = self._rail(own), _arrives(own)
        at = self._slot(host, ahead=not arrives)
        self._rail(host).forks.append(Fork(at, host.station, branch, leaves=not arrives))
        tip = self._middle(own) + at - self._middle(host)
        if arrives:
            branch.end = tip
            branch.markers.append((self._names.at(host.station), tip - SPACING, "up"))
        else:
            branch.start = tip

    def _finish(self, rail: Rail, berths: list[Berth]) -> None:
        """Its ends, and the markers between stations."""
        own = [berth for berth in berths if berth not in self._lines.hosts]
        forks = sorted(rail.forks, key=lambda fork: fork.at)
        places = [fork.at for fork in forks]
        if berths[0] in own:
            rail.start = min([rail.start - self._half, *places]) - SPACING
            if forks and not (forks[0].leaves or forks[0].starts) and forks[0].at < rail.platforms[0][1]:
                rail.start = forks[0].at
        if berths[-1] in own:
            rail.end = max([rail.end + self._half, *places]) + SPACING
            if forks and forks[-1].leaves and forks[-1].at > rail.platforms[-1][2]:
                rail.end = forks[-1].at
        for berth, onward in pairwise(berths):
            start, end = self._middle(berth) + self._reach[self._lines.platforms(berth)], self._middle(onward)
            throat = (at for at in places if end - self._reach[onward.opposite] <= at < end)
            # Without an entry marker, a platform where trains start would be locked for one that is still far off.
            points = next(throat, end - self._half if onward in self._origins else None)
            if onward in own and points is not None:
                approach = round(APPROACH * self._speed_at(onward) * KMH)
                end = min(points - SPACING, max(end - approach, start + SPACING))
                rail.markers.append((self._names.at(onward.station), end, "up"))
            blocks = ceil((end - start) / LONGEST_BLOCK)
            for at in (start + (end - start) * number // blocks for number in range(1, blocks)):
                rail.markers.append((f"{rail.id}/{abs(at) / 1000:.1f}", at, "up"))

    def _slot(self, berth: Berth, *, ahead: bool) -> int:
        """The next free place for points, beyond the platform or before it."""
        side = berth if ahead else berth.opposite
        self._reach[side] += SPACING
        return self._middle(berth) + self._reach[side] * (1 if ahead else -1)

    def _side_rail(self, berth: Berth, kind: str, start: int, end: int) -> Rail:
        name, line = self._names.at(berth.station, kind), self._rail(berth).line
        self.rails.append(rail := Rail(name, line, berth.direction, start, end, {start: self._speed_at(berth)}))
        return rail

    def _speed_at(self, berth: Berth) -> int:
        around = berth.line.stations[max(0, berth.number - 1) : berth.number + 2]
        return max(self.speeds[hop(*pair)] for pair in pairwise(around))

    def _rail(self, berth: Berth) -> Rail:
        return self._main[berth.line, berth.direction]

    def _middle(self, berth: Berth) -> int:
        return self._middles[berth.line][berth.number] * berth.direction


def _arrives(end: Berth) -> bool:
    """Whether trains run toward this end of their line, rather than from it."""
    return (end.number == 0) == (end.direction == DOWN)
