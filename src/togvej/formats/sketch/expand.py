"""From a sketch to a layout's description. Every fault is collected, so that the author sees them all at once."""

import math
from dataclasses import dataclass, field
from itertools import pairwise

from togvej.formats.document import Document
from togvej.formats.sketch.markers import add_line_markers
from togvej.formats.sketch.patterns import FOR_A_SINGLE_LINE, PATTERNS, Site, is_single
from togvej.formats.sketch.plan import DOWN, UP, Limit, Plan, Rails
from togvej.formats.sketch.spec import LineSketch, LinkSketch, Place, Sketch, StationSketch
from togvej.layout.problems import Problem, suggestion
from togvej.layout.spec import LayoutSpec, RoadSpec, StationSpec
from togvej.limits import MAX_LINE_KM

JUNCTION_SPEED = 80.0
"""Assumed, in km/h: over the diverging legs where one line leaves another."""

MERGING_SPEED = 40.0
"""Assumed, in km/h: where a double line becomes single, or a single one meets another."""


def read_sketch(document: Document) -> LayoutSpec | None:
    """None if the sketch has faults, which are then noted in the document."""
    sketch = document.read(Sketch, document.root)
    return None if sketch is None else _Expander(document, sketch).layout_spec()


@dataclass
class _Line:
    main: dict[int, Rails]
    """The running tracks, by their direction. On a single line they are one."""
    sites: list[Site] = field(default_factory=list)
    joined: set[int] = field(default_factory=set)
    """The ends that are not free for another line to go on from."""


class _Expander:
    def __init__(self, document: Document, sketch: Sketch) -> None:
        self.document = document
        self.sketch = sketch
        self.plan = Plan()
        self.lines: dict[str, _Line] = {}
        self.running: dict[str, dict[int, Rails]] = {}

    def layout_spec(self) -> LayoutSpec | None:
        if not self.sketch.lines:
            self._fault(self.sketch, "a sketch needs at least one line", "lines", missing="")
        for line in self.sketch.lines:
            self._add_line(line)
        for link in self.sketch.links:
            self._add_link(link)
        stations = self._stations()
        if self.document.complaints:
            return None
        standing_room = self.sketch.platform_length + self.sketch.defaults.clearance
        for place, pair in self.running.items():
            for direction, road in pair.items():
                on_sight = (road.signalling or self.sketch.defaults.signalling) == "sight"
                add_line_markers(road, place, direction, standing_room, in_blocks=not (on_sight or is_single(pair)))
        for line in self.sketch.lines:
            self._add_roads(line)
        if self.document.complaints:
            return None
        return self.plan.layout_spec(self.document, self.sketch, stations)

    def _fault(self, record: object, text: str, key: str | None = None, missing: str | None = None) -> None:
        self.document.note(Problem(record, text, key, missing))

    def _pair(self, spec: LineSketch | LinkSketch, line: str, limits: list[Limit]) -> dict[int, Rails]:
        """The running tracks, which are endless until something ends them."""
        if spec.id in self.running:
            self._fault(spec, f"there are two lines or links called {spec.id}", "id")
        single = isinstance(spec, LineSketch) and spec.single
        letters: dict[int | None, str] = {None: "E"} if single else {UP: "U", DOWN: "D"}
        laid = [
            self.plan.add(Rails(f"{spec.id}-{letter}", line, limits, spec, -math.inf, math.inf, way, by_chainage=True))
            for way, letter in letters.items()
        ]
        if isinstance(spec, LineSketch):
            for rails in laid:
                rails.signalling, rails.street = spec.signalling, spec.street
        self.running[spec.id] = {UP: laid[0], DOWN: laid[-1]}
        return self.running[spec.id]

    def _add_line(self, spec: LineSketch) -> None:
        changes = sorted((_metres(change.km), change.speed) for change in spec.speed_changes)
        steps = [(-math.inf, spec.speed), *changes, (math.inf, 0.0)]
        line = _Line(self._pair(spec, spec.name, [Limit(lo, hi, speed) for (lo, speed), (hi, _) in pairwise(steps)]))
        starts = [key for key in ("start", "continues", "backs_onto", "leaves") if getattr(spec, key) is not None]
        ends = [] if spec.end is None else ["end"]
        for index, station in enumerate(spec.stations):
            outward = UP
            allowed = FOR_A_SINGLE_LINE if spec.single else PATTERNS
            if unfit := next((pattern for pattern in station.has if pattern not in allowed), None):
                kind = "single" if spec.single else "double"
                self._fault(station, f"{unfit} does not fit a {kind} line, which takes {', '.join(allowed)}", "has")
                continue
            if station.ends_line:
                if index == 0 and not starts:
                    outward = DOWN
                elif index < len(spec.stations) - 1:
                    self._fault(station, f"{station.id} ends the line, but {spec.name} goes on both sides of it", "has")
                    continue
                (ends if outward == UP else starts).append(f"the buffer stops of {station.id}")
                line.joined.add(outward)
            line.sites.append(Site(self.plan, self.sketch, station, line.main, outward))
            line.sites[-1].draw()
        self._one_of(
            spec, "start", starts, "start, continues, backs_onto or leaves, or a terminus as its first station"
        )
        self._one_of(spec, "end", ends, "end, or a terminus or a depot as its last station")
        self._start(spec, line)
        if spec.end is not None:
            _end_at(line.main, _metres(spec.end), UP)
        if spec.joins and spec.end is None:
            self._fault(spec, f"{spec.name} joins another line, so it needs end: its own kilometre there", "joins")
        elif spec.joins:
            line.joined.add(UP)
            self._junction(spec.id, spec.joins, DOWN, line.main)
        self._check_room(spec, line)
        self.lines.setdefault(spec.id, line)

    def _one_of(self, spec: LineSketch, what: str, given: list[str], choices: str) -> None:
        if not given:
            self._fault(spec, f"{spec.name} has no {what}; give it {choices}", missing="")
        elif len(given) > 1:
            self._fault(spec, f"{spec.name} has more than one {what}: {' and '.join(given)}")

    def _start(self, spec: LineSketch, line: _Line) -> None:
        if spec.start is not None:
            _end_at(line.main, _metres(spec.start), DOWN)
            return
        line.joined.add(DOWN)
        if spec.leaves:
            _end_at(line.main, _metres(spec.leaves.km), DOWN)
            self._junction(spec.id, spec.leaves, UP, line.main)
        elif spec.continues:
            self._go_on(spec, line, "continues", spec.continues, UP)
        elif spec.backs_onto:
            self._go_on(spec, line, "backs_onto", spec.backs_onto, DOWN)

    def _go_on(self, spec: LineSketch, line: _Line, key: str, name: str, side: int) -> None:
        """Start from one end of another line. From its low end, both count their kilometres away from one origin."""
        if not (other := self._line(spec, key, name)):
            return
        if side in other.joined:
            end = "end" if side == UP else "start"
            self._fault(spec, f"the {end} of {name} is taken; use leaves for a junction", key)
            return
        other.joined.add(side)
        if math.isfinite(at := other.main[UP].far(side)):
            _end_at(line.main, at * side, DOWN)
        if is_single(line.main) == is_single(other.main):
            ends = {road: other.main[direction * side] for direction, road in line.main.items()}
            self.plan.joins += [(road.tip(DOWN), theirs.tip(side)) for road, theirs in ends.items()]
            return
        own, theirs = (
            [line.main[way].tip(DOWN) for way in (UP, DOWN)],
            [other.main[way].tip(side) for way in (UP, DOWN)],
        )
        toe, legs = (own[0], theirs) if spec.single else (theirs[0], own)
        self.plan.points(spec.id, toe, legs[0], legs[1], MERGING_SPEED, spec)

    def _add_roads(self, spec: LineSketch) -> None:
        main = self.running[spec.id][UP]
        own = [rails for rails in self.plan.roads if rails.limits is main.limits]
        for road in spec.roads:
            at = _metres(road.km)
            if not main.lo < at < main.hi:
                self._fault(
                    road, f"{road.id} is at km {road.km:g}, but {spec.name} runs {_extent(main.lo, main.hi)}", "km"
                )
            else:
                places = tuple(rails.position(at) for rails in own if rails.lo <= at < rails.hi)
                made = RoadSpec(road.id, places, road.protection, busy=road.busy)
                self.plan.crossings.append(self.document.same_source(made, road))

    def _line(self, record: object, key: str, name: str) -> _Line | None:
        if name not in self.lines:
            self._fault(record, f"there is no line {name} above this{suggestion(name, self.lines)}", key, name)
        return self.lines.get(name)

    def _junction(self, name: str, place: Place, toward: int, branch: dict[int, Rails]) -> None:
        """With a flyover: each track meets only the track of its own direction."""
        if not (line := self._line(place, "line", place.line)):
            return
        at, main = _metres(place.km), line.main[UP]
        where = f"the junction of {name} is at km {place.km:g}"
        if not main.lo < at < main.hi:
            self._fault(place, f"{where}, but {main.line} runs {_extent(main.lo, main.hi)}", "km")
        elif site := next((site for site in line.sites if site.lo <= at <= site.hi), None):
            self._fault(place, f"{where}, but {site.station.id} reaches {_extent(site.lo, site.hi)}", "km")
        elif at in main.junctions:
            self._fault(place, f"{where}, where {main.line} has a junction already", "km")
        elif is_single(line.main) != is_single(branch):
            self._fault(place, f"{name} and {main.line} must both be single, or both double, where they meet", "line")
        elif is_single(branch):
            self.plan.turnout(name, main, at, toward, branch[UP], MERGING_SPEED)
        else:
            for direction, road in branch.items():
                self.plan.turnout(name, line.main[direction], at, toward, road, JUNCTION_SPEED)

    def _add_link(self, spec: LinkSketch) -> None:
        if line := self._line(spec.leaves, "line", spec.leaves.line):
            pair = self._pair(spec, line.main[UP].line, [Limit(-math.inf, math.inf, JUNCTION_SPEED)])
            _end_at(pair, _metres(spec.leaves.km), DOWN)
            _end_at(pair, _metres(spec.leaves.km) + spec.length, UP)
            self._junction(spec.id, spec.leaves, UP, pair)
            self._junction(spec.id, spec.joins, DOWN, pair)

    def _check_room(self, spec: LineSketch, line: _Line) -> None:
        main = line.main[UP]
        if main.lo >= main.hi:
            self._fault(spec, f"{spec.name} runs {_extent(main.lo, main.hi)}, but its kilometres must rise")
            return
        if MAX_LINE_KM * 1000 < main.hi - main.lo < math.inf:
            text = f"{spec.name} runs {_extent(main.lo, main.hi)}, but a line may be {MAX_LINE_KM:,} km long"
            self._fault(spec, f"{text}; if these are not metres, let another line continue it")
        for site in line.sites:
            own_end = site.outward if site.station.ends_line else None
            if (own_end != DOWN and site.lo <= main.lo) or (own_end != UP and site.hi >= main.hi):
                text = f"{site.station.id} reaches {_extent(site.lo, site.hi)}"
                self._fault(site.station, f"{text}, but {spec.name} runs {_extent(main.lo, main.hi)}", "km")
        for before, site in pairwise(line.sites):
            if site.lo <= before.hi:
                text = f"{site.station.id} reaches {_extent(site.lo, site.hi)}, but must lie beyond {before.station.id}"
                self._fault(site.station, f"{text}, which reaches {_extent(before.lo, before.hi)}", "km")

    def _stations(self) -> tuple[StationSpec, ...]:
        entries: dict[str, list[StationSketch]] = {}
        for line in self.sketch.lines:
            for station in line.stations:
                entries.setdefault(station.id, []).append(station)
        stations = []
        for code, same in entries.items():
            named = [entry for entry in same if entry.name]
            if other := next((entry for entry in named if entry.name != named[0].name), None):
                line_number = self.document.line_of(named[0])
                self._fault(other, f"{code} is called {named[0].name} on line {line_number}", "name")
            stop_ids = tuple(dict.fromkeys(entry.gtfs for entry in same if entry.gtfs))
            passengers = any("depot" not in entry.has for entry in same)
            station_spec = StationSpec(code, named[0].name if named else None, stop_ids, passengers)
            stations.append(self.document.same_source(station_spec, same[0]))
        return tuple(stations)


def _metres(km: float) -> float:
    return float(round(km * 1000))


def _end_at(pair: dict[int, Rails], at: float, toward: int) -> None:
    for road in pair.values():
        road.end_at(at, toward)


def _extent(lo: float, hi: float) -> str:
    ends = (f"{word} km {at / 1000:g}" for word, at in (("from", lo), ("to", hi)) if math.isfinite(at))
    return " ".join(ends)
