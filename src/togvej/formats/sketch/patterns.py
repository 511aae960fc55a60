"""The station patterns of a sketch. All their measures are assumptions, in metres and km/h."""

from collections.abc import Callable

from togvej.formats.sketch.markers import BEFORE_POINTS
from togvej.formats.sketch.plan import DOWN, UP, Limit, Plan, Post, Rails
from togvej.formats.sketch.spec import Pattern, Sketch, StationSketch
from togvej.layout.graph import SIGNAL_TO_SIGNAL

EXIT = 10.0
"""From the end of a platform to its marker or its buffer stop."""

THROAT = 100.0
"""From the end of a platform to the first points: past the marker, its overlap and the fouling point."""

CROSSOVER = 80.0

CENTRE_LINK = 210.0
"""From a running track to a centre track."""

SIDING_MARKER = 30.0
"""From the points of a turn-back siding to its marker."""

LADDER = 40.0
"""From one set of points to the next in a depot."""

LOOP_SPEED = 60.0
SIDING_SPEED = 40.0
DEPOT_SPEED = 25.0


class Site:
    """One station on one line. Places are given from its centre, with `outward` toward the end that it may close."""

    def __init__(
        self, plan: Plan, sketch: Sketch, station: StationSketch, main: dict[int, Rails], outward: int
    ) -> None:
        self.plan = plan
        self.sketch = sketch
        self.station = station
        self.main = main
        self.outward = outward
        self.half = sketch.platform_length / 2
        self.centre = self.lo = self.hi = float(round(station.km * 1000))

    def draw(self) -> None:
        if is_single(self.main):
            _on_a_single_line(self)
            return
        if not self.station.ends_line:
            for direction, road in self.main.items():
                self.platform(road, direction, signalled=self.has_markers)
        for pattern in self.station.has:
            PATTERNS[pattern](self)

    @property
    def has_markers(self) -> bool:
        """A signal costs more than a marker, so a stop without points has none."""
        signalling = self.main[UP].signalling or self.sketch.defaults.signalling
        return bool(self.station.has) or signalling not in SIGNAL_TO_SIGNAL

    def at(self, metres: float) -> float:
        """The chainage of a place, which from now on counts as a part of the station."""
        at = self.centre + metres
        self.lo, self.hi = min(self.lo, at), max(self.hi, at)
        return at

    def road(self, letter: str, a: float, b: float, direction: int | None = None, speed: float = float("inf")) -> Rails:
        lo, hi = sorted((self.at(a), self.at(b)))
        name = self.plan.numbered(f"{self.station.id}-{letter}")
        main = self.main[UP]
        rails = Rails(name, main.line, main.limits, self.station, lo, hi, direction, speed)
        rails.signalling, rails.street = main.signalling, main.street
        return self.plan.add(rails)

    def marker(self, name: str, road: Rails, metres: float, facing: int) -> None:
        road.markers.append(Post(name, self.at(metres), facing, self.station))

    def platform(self, road: Rails, leaving: int, *, signalled: bool = True) -> str:
        """With a marker at the end where trains leave. Gives its name."""
        self.at(-leaving * (self.half + EXIT))
        number = self.plan.platform(self.station.id, road, self.at(-self.half), self.at(self.half), self.station)
        if signalled:
            self.marker(f"{self.station.id}-{number}", road, leaving * (self.half + EXIT), leaving)
        return f"{self.station.id}-{number}"

    def turnout(self, road: Rails, metres: float, toward: int, branch: Rails, speed: float) -> None:
        self.plan.turnout(self.station.id, road, self.at(metres), toward, branch, speed)


def is_single(main: dict[int, Rails]) -> bool:
    return main[UP] is main[DOWN]


def _on_a_single_line(site: Site) -> None:
    """A halt is a bare platform. Loops, or a terminus, add a second track, with exit signals on both."""
    main, has, out = site.main[UP], site.station.has, site.outward
    if not has:
        site.platform(main, UP, signalled=False)
        return
    reach, buffer = site.half + THROAT, out * (site.half + EXIT)
    second = site.road("T", -out * reach, buffer if site.station.ends_line else out * reach)
    site.turnout(main, -out * reach, out, second, SIDING_SPEED)
    if site.station.ends_line:
        main.end_at(site.at(buffer), out)
    else:
        site.turnout(main, reach, DOWN, second, SIDING_SPEED)
    for road in (main, second):
        name = site.platform(road, UP, signalled=False)
        for leaving in (-out,) if site.station.ends_line else (UP, DOWN):
            site.marker(f"{name}{'U' if leaving == UP else 'D'}", road, leaving * (site.half + EXIT), leaving)
    if "siding" in has:
        _siding(site, second)


def _siding(site: Site, loop: Rails) -> None:
    """A shunting area, which is entered going up from the loop's exit signal."""
    start = site.half + EXIT + SIDING_MARKER
    loop.id, loop.by_chainage = f"{loop.id}-", True
    siding = site.road("S", start, start + SIDING_MARKER + 2 * (site.half + EXIT), speed=DEPOT_SPEED)
    siding.shunting_area = site.station.id
    site.turnout(loop, start, UP, siding, DEPOT_SPEED)
    site.marker(site.plan.numbered(f"{site.station.id}-R"), siding, start + SIDING_MARKER, DOWN)


def _loops(site: Site) -> None:
    """A second platform track for each direction."""
    reach = site.half + THROAT
    for direction, main in site.main.items():
        loop = site.road("T", -reach, reach, direction)
        site.turnout(main, -reach, UP, loop, LOOP_SPEED)
        site.turnout(main, reach, DOWN, loop, LOOP_SPEED)
        site.platform(loop, direction)
        # Without it, a route set against the flow would run on through the station to every end of the network.
        site.marker(site.plan.numbered(f"{site.station.id}-R"), main, direction * (reach + BEFORE_POINTS), -direction)


def _centre_track(site: Site, start: float, end: float) -> Rails:
    """A dead end between the running tracks. Trains come in going up and leave going down."""
    centre = site.road("T", start, end, speed=SIDING_SPEED)
    links = {direction: site.road("L", start - CENTRE_LINK, start, direction) for direction in site.main}
    for direction, link in links.items():
        site.turnout(site.main[direction], start - CENTRE_LINK, UP, link, LOOP_SPEED)
    tips = centre.tip(DOWN), links[UP].tip(UP), links[DOWN].tip(UP)
    site.plan.points(site.station.id, *tips, SIDING_SPEED, site.station)
    return centre


def _bay(site: Site) -> None:
    site.platform(_centre_track(site, -site.half - THROAT, site.half + EXIT), DOWN)


def _turnback(site: Site) -> None:
    start = site.half + THROAT + CENTRE_LINK
    siding = _centre_track(site, start, start + SIDING_MARKER + 2 * (site.half + EXIT))
    siding.turnback = True
    site.marker(site.plan.numbered(f"{site.station.id}-S"), siding, start + SIDING_MARKER, DOWN)


def _crossover(site: Site) -> None:
    """Trailing, so that a train can turn at the up platform when the line beyond is closed."""
    near = -site.half - THROAT
    link = site.road("L", near - CROSSOVER, near)
    site.turnout(site.main[UP], near, DOWN, link, SIDING_SPEED)
    site.turnout(site.main[DOWN], near - CROSSOVER, UP, link, SIDING_SPEED)
    site.marker(site.plan.numbered(f"{site.station.id}-R"), site.main[UP], -site.half - EXIT, DOWN)


def _terminus(site: Site) -> None:
    """Two platform tracks with buffer stops, behind a scissors crossover."""
    out = site.outward
    buffer, near = out * (site.half + EXIT), -out * (site.half + THROAT)
    middle, far = near - out * CROSSOVER / 2, near - out * CROSSOVER
    outer, inner = {}, {}
    for direction, main in site.main.items():
        main.end_at(site.at(buffer), out)
        main.both_ways.append((min(site.at(far), site.at(buffer)), max(site.at(far), site.at(buffer))))
        site.platform(main, -out)
        outer[direction], inner[direction] = site.road("L", far, middle), site.road("L", middle, near)
        site.turnout(main, far, out, outer[direction], SIDING_SPEED)
        site.turnout(main, near, -out, inner[direction], SIDING_SPEED)
    a, b = ((outer[direction].tip(out), inner[-direction].tip(-out)) for direction in site.main)
    site.plan.diamond(site.station.id, a, b, site.station)
    for approach in site.sketch.terminus_approach:
        lo, hi = sorted((site.at(buffer), site.at(buffer) - out * approach.metres))
        site.main[UP].limits.append(Limit(lo, hi, approach.speed))


def _depot(site: Site) -> None:
    """The running tracks meet in one lead, which fans out into stabling roads."""
    out, roads = site.outward, site.station.roads or 1
    buffer, gate = out * (site.half + EXIT), -out * (site.half + THROAT + LADDER * (roads - 1))
    lead = site.road("F", gate, buffer, speed=DEPOT_SPEED)
    lead.id, lead.by_chainage = f"{site.station.id}-F", True
    for main in site.main.values():
        main.end_at(site.at(gate), out)
    tips = lead.tip(-out), site.main[out].tip(out), site.main[-out].tip(out)
    site.plan.points(site.station.id, *tips, DEPOT_SPEED, site.station)
    site.platform(lead, -out)
    for index in range(1, roads):
        start = gate + out * LADDER * index
        road = site.road("T", start, buffer, speed=DEPOT_SPEED)
        site.turnout(lead, start, out, road, DEPOT_SPEED)
        site.platform(road, -out)


FOR_A_SINGLE_LINE = ("loops", "terminus", "siding")

PATTERNS: dict[Pattern, Callable[[Site], None]] = {
    "loops": _loops,
    "bay": _bay,
    "crossover": _crossover,
    "turnback": _turnback,
    "terminus": _terminus,
    "depot": _depot,
}
