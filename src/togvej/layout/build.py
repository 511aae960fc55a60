"""From a description to a layout. Every fault is collected, so that the author sees them all at once."""

from togvej.layout import gradients
from togvej.layout.graph import (
    SIGNAL_TO_SIGNAL,
    Junction,
    Limit,
    Marker,
    Path,
    Platform,
    Road,
    Slope,
    Span,
    Spot,
    Station,
    Stop,
    Track,
)
from togvej.layout.layout import Layout
from togvej.layout.lineside import CLOSING_TIMES, nearest_station
from togvej.layout.paths import BOTH, first_metres, last_metres, length_of, shared_length, shortest_path, turned
from togvej.layout.problems import Problem, suggestion
from togvej.layout.routes import Route, overlap_beyond, routes_from
from togvej.layout.sections import cut_into_sections, default_detectors
from togvej.layout.spec import (
    GradientSpec,
    LayoutSpec,
    PlatformSpec,
    Position,
    RoadSpec,
    RouteSpec,
    SegmentSpec,
    SpeedSpec,
    TrackSpec,
)
from togvej.layout.traction import segments_of
from togvej.layout.wiring import Wiring
from togvej.units import EPSILON, KMH, figure


def build(spec: LayoutSpec, problems: list[Problem] | None = None) -> tuple[Layout, list[Problem]]:
    """The layout is fit to use only if all its problems are warnings. Each is appended as soon as it is found."""
    builder = _Builder(spec, [] if problems is None else problems)
    return builder.layout(), builder.problems


class _Builder:
    def __init__(self, spec: LayoutSpec, problems: list[Problem]) -> None:
        self.spec = spec
        self.problems = problems
        self.tracks: dict[str, Track] = {}
        self.markers: dict[str, Marker] = {}
        self.stations: dict[str, Station] = {}
        self.roads: dict[str, Road] = {}

    def layout(self) -> Layout:
        self._add_tracks()
        junctions = Wiring(self.spec, self.tracks, self.problems).junctions
        self._add_markers()
        self._add_speeds()
        self._add_gradients()
        self._add_stations()
        self._add_borders()
        self._add_roads(junctions)
        self._give_signals_to_stations()
        sections = cut_into_sections(self.tracks.values(), _junctions_on(self.tracks), self._detectors())
        routes = {marker: routes_from(marker.spot, marker) for marker in self.markers.values()}
        traction = segments_of(self.tracks.values(), self._segments())
        layout = Layout(
            self.spec, self.tracks, junctions, self.markers, self.stations, sections, routes, traction, self.roads
        )
        for override in self.spec.routes:
            self._override(layout, override)
        return layout

    def _fault(self, record: object, text: str, key: str | None = None, missing: str | None = None) -> None:
        self.problems.append(Problem(record, text, key, missing))

    def _add_tracks(self) -> None:
        defaults = self.spec.defaults
        if not self.spec.tracks:
            self._fault(self.spec, "a layout needs at least one track", "tracks", missing="")
        for spec in self.spec.tracks:
            if spec.id in self.tracks:
                self._fault(spec, f"there are two tracks called {spec.id}", "id")
                continue
            self.tracks[spec.id] = Track(
                spec.id,
                round(float(spec.length), 6),
                (spec.speed or defaults.speed or 1) * KMH,
                spec.gradient / 1000,
                (spec.km, spec.km + spec.length / 1000) if isinstance(spec.km, int | float) else spec.km,
                spec.line,
                spec.rulebook or defaults.rulebook,
                spec.signalling or defaults.signalling,
                None if spec.direction is None else spec.direction == "up",
                spec.turnback,
                spec.wired,
                spec.shunting_area,
                spec.street,
                centre=spec.centre or defaults.centre,
                zone=spec.zone,
                number=spec.number,
                reversible=spec.reversible,
                current=spec.current,
            )
            if doubt := _doubt_about_km(spec):
                self.problems.append(Problem(spec, doubt, "km", warning=True))
            if spec.street and self.tracks[spec.id].signalling != "sight":
                self._fault(spec, f"track {spec.id} lies in the street, so it needs signalling: sight", "street")
        if len(centres := dict.fromkeys(track.centre for track in self.tracks.values())) > 2:
            self._fault(self.spec, f"a layout has one or two control centres, and not {', '.join(centres)}", "tracks")
        if not defaults.speed and (first := next((spec for spec in self.spec.tracks if not spec.speed), None)):
            self._fault(first, f"track {first.id} has no speed; give it one, or set speed under defaults", missing="")

    def _locate(self, what: str, position: Position) -> Track | None:
        track = self.tracks.get(position.track)
        where = f"{what} is at {position.track}+{figure(position.metres)}"
        if track is None:
            hint = suggestion(position.track, self.tracks)
            self._fault(position, f"{where}, but there is no track {position.track}{hint}", missing=position.track)
        elif position.metres > track.length:
            self._fault(position, f"{where}, but track {track.id} is {figure(track.length)} m long")
        else:
            return track
        return None

    def _extent(self, what: str, spec: SpeedSpec | GradientSpec | PlatformSpec | SegmentSpec) -> Path | None:
        assert spec.from_ and spec.to
        start, end = self._locate(f"the start of {what}", spec.from_), self._locate(f"the end of {what}", spec.to)
        if not start or not end:
            return None
        path = shortest_path([Spot(start, spec.from_.metres, up) for up in (True, False)], end, spec.to.metres)
        if path is None:
            self._fault(spec, f"{what} runs from {start.id} to {end.id}, but no train can run from one to the other")
        elif (length := length_of(path)) <= EPSILON:
            self._fault(spec, f"{what} starts and ends at the same place")
        else:
            return first_metres(last_metres(path, length), length)
        return None

    def _add_markers(self) -> None:
        seen: set[str] = set()
        for spec in self.spec.markers:
            if spec.id in seen:
                self._fault(spec, f"there are two markers called {spec.id}", "id")
            seen.add(spec.id)
            name, _, side = spec.id.rpartition(".")
            if name in self.tracks and side in ("start", "end"):
                self._fault(spec, f"marker {spec.id} has the name of a track's end; give it another", "id")
            if track := self._locate(f"marker {spec.id}", spec.at):
                spot = _where_a_train_stops(Spot(track, spec.at.metres, spec.facing == "up"))
                facing = spot.track.markers[spot.up]
                if twin := next((marker for marker in facing if marker.spot == spot), None):
                    self._fault(spec, f"markers {twin.id} and {spec.id} stand at the same place, facing the same way")
                    continue
                overlap = self.spec.defaults.overlap if spec.overlap is None else spec.overlap
                centre = spec.centre or track.centre
                if all(other.centre != centre for other in self.tracks.values()):
                    self._fault(spec, f"marker {spec.id} is worked by the {centre}, who has no track", "centre")
                self.markers[spec.id] = Marker(
                    spec.id, spot, 0 if spec.unlinked else overlap, centre=centre, unlinked=spec.unlinked
                )
                facing.append(self.markers[spec.id])
                facing.sort(key=lambda marker: marker.spot.offset, reverse=not spot.up)

    def _add_speeds(self) -> None:
        for spec in self.spec.speeds:
            for span in self._extent(f"the {figure(spec.speed)} km/h limit", spec) or ():
                span.track.limits.append(Limit(span.lo, span.hi, spec.speed * KMH))

    def _add_gradients(self) -> None:
        given: dict[Track, list[Slope]] = {track: [] for track in self.tracks.values()}
        for spec in self.spec.gradients:
            what = f"the {figure(spec.gradient)} ‰ gradient"
            for track, up, lo, hi in self._extent(what, spec) or ():
                slope = Slope(lo, hi, (spec.gradient if up else -spec.gradient) / 1000)
                if other := gradients.clash(given[track], slope):
                    shared = f"{track.id}+{figure(max(lo, other.lo))} to {track.id}+{figure(min(hi, other.hi))}"
                    self._fault(spec, f"{what} overlaps a different one from {shared}")
                else:
                    given[track].append(slope)
        for track, slopes in given.items():
            track.slopes = gradients.along(track, slopes)

    def _add_stations(self) -> None:
        with_platform = {platform.station for platform in self.spec.platforms}
        for spec in self.spec.stations:
            if spec.id in self.stations:
                self._fault(spec, f"there are two stations called {spec.id}", "id")
            elif spec.id not in with_platform:
                hint = suggestion(spec.id, with_platform)
                self._fault(spec, f"station {spec.id} has no platform{hint}", missing=spec.id)
            self.stations[spec.id] = Station(spec.id, spec.name or spec.id, spec.gtfs, spec.passengers)
        for platform in self.spec.platforms:
            self._add_platform(platform)

    def _add_platform(self, spec: PlatformSpec) -> None:
        station = self.stations.setdefault(spec.station, Station(spec.station, spec.station))
        name = spec.id or str(len(station.platforms) + 1)
        if any(other.id == name for other in station.platforms):
            self._fault(spec, f"station {station.id} has two platforms called {name}")
        if path := self._extent(f"the platform at {station.id}", spec):
            platform = Platform(station, name, path, length_of(path))
            station.platforms.append(platform)
            for span in path:
                span.track.platforms.append(span)
            for track, offset, up in (path[-1].last, turned(path)[-1].last):
                track.stops[up].append(Stop(offset, platform))
                track.stops[up].sort(key=lambda stop: stop.offset, reverse=not up)

    def _track(self, record: object, name: str, key: str) -> Track | None:
        if name not in self.tracks:
            self._fault(record, f"there is no track {name}{suggestion(name, self.tracks)}", key, name)
        return self.tracks.get(name)

    def _add_borders(self) -> None:
        for spec in self.spec.borders:
            if track := self._track(spec, spec.track, "track"):
                track.border = spec.id

    def _add_roads(self, junctions: dict[str, Junction]) -> None:
        for spec in self.spec.roads:
            if spec.id in self.roads or spec.id in junctions:
                self._fault(spec, f"the id {spec.id} is used by two roads, or by a road and points", "id")
            elif not spec.at:
                self._fault(spec, f"road {spec.id} needs a position on each track that it crosses", "at")
            closing = CLOSING_TIMES[spec.protection] if spec.closing_time is None else spec.closing_time
            self.roads[spec.id] = road = Road(spec.id, spec.protection, closing, spec.busy, spec.track_circuits)
            for position in spec.at:
                if track := self._locate(f"road {spec.id}", position):
                    self._lay_road(spec, road, track, position.metres)

    def _lay_road(self, spec: RoadSpec, road: Road, track: Track, offset: float) -> None:
        needed = SIGNAL_TO_SIGNAL if road.has_barriers else {"sight"}
        if track.signalling not in needed:
            has = f"crosses track {track.id}, which has signalling {track.signalling}"
            self._fault(spec, f"road {road.id} {has}, but {road.protection} need {' or '.join(sorted(needed))}", "at")
        elif any(place.track is track for place in road.places):
            self._fault(spec, f"road {road.id} crosses track {track.id} twice; make two roads of it", "at")
        else:
            road.places.append(Span(track, True, offset, offset))
            track.roads.append((offset, road))

    def _give_signals_to_stations(self) -> None:
        for spec in self.spec.markers:
            marker = self.markers.get(spec.id)
            if spec.station is not None and spec.station not in self.stations:
                hint = suggestion(spec.station, self.stations)
                self._fault(spec, f"there is no station {spec.station}{hint}", "station", spec.station)
            elif marker and marker.is_signal:
                marker.station = self.stations[spec.station] if spec.station else nearest_station(marker.spot)

    def _segments(self) -> list[tuple[str, Path]]:
        found: list[tuple[str, Path]] = []
        for spec in self.spec.traction:
            whole = filter(None, [self._track(spec, name, "tracks") for name in spec.tracks])
            path = tuple(Span(track, True, 0.0, track.length) for track in whole)
            path = self._extent(f"segment {spec.id}", spec) or () if spec.to else path
            if bare := next((span.track for span in path if not span.track.wired), None):
                self._fault(spec, f"segment {spec.id} lies over track {bare.id}, which is not wired")
            elif other := next((name for name, was in found if shared_length(path, was) > EPSILON), None):
                self._fault(spec, f"segments {other} and {spec.id} lie over the same track")
            else:
                found.append((spec.id, path))
        return found

    def _detectors(self) -> dict[Track, set[float]]:
        given: dict[Track, set[float]] = {track: set() for track in self.tracks.values()}
        for position in self.spec.detectors or ():
            if located := self._locate("a detector", position):
                given[located].add(position.metres)
        for track, offsets in given.items():
            _fit_clearances(track, offsets)
        found = given if self.spec.detectors is not None else {track: default_detectors(track) for track in given}
        return {track: offsets | _system_changes(track) for track, offsets in found.items()}

    def _override(self, layout: Layout, spec: RouteSpec) -> None:
        marker = self.markers.get(spec.from_)
        if marker is None:
            self._fault(
                spec, f"there is no marker {spec.from_}{suggestion(spec.from_, self.markers)}", "from", spec.from_
            )
            return
        routes = [route for route in layout.routes[marker] if route.destination == spec.to]
        if not routes:
            known = ", ".join(route.destination for route in layout.routes[marker]) or "nowhere"
            self._fault(spec, f"no route leads from {spec.from_} to {spec.to}; from there they lead to {known}", "to")
        for route in routes:
            if spec.forbidden:
                layout.routes[marker].remove(route)
            if spec.overlap is not None and route.end:
                route.overlap = overlap_beyond(route.end.spot, spec.overlap)
            if spec.flank is not None and route.uses:
                self._override_flank(layout, route, spec)

    def _override_flank(self, layout: Layout, route: Route, spec: RouteSpec) -> None:
        on_route = dict(route.settings())
        for use in route.uses:
            use.flank = ()
        # Held until the train has cleared the last junction, since the layout does not say which one they protect.
        last = next((use for use in reversed(route.uses) if use.section.junctions), route.uses[-1])
        for name, lie in (spec.flank or {}).items():
            junction = layout.junctions.get(name)
            if junction is None or not junction.movable:
                self._fault(spec, f"there are no points {name}{suggestion(name, layout.junctions)}", "flank", name)
            elif junction in on_route:
                self._fault(spec, f"points {name} lie in the route {route.id}, so they cannot protect it", "flank")
            else:
                last.flank += ((junction, lie),)


def _doubt_about_km(spec: TrackSpec) -> str | None:
    """Kilometres may jump or be rough. Two whole ones get less room, since `[10,5]` may be meant as 10.5."""
    if not isinstance(spec.km, tuple):
        return None
    first, last = spec.km
    span, are_whole = abs(last - first) * 1000, first % 1 == last % 1 == 0
    if abs(span - spec.length) <= (max(20, spec.length / 20) if are_whole else max(500, spec.length / 2)):
        return None
    hint = "; inside [ ] a comma starts a new value, so write decimals with a point" if are_whole else ""
    runs = f"runs from km {first:g} to km {last:g}, which is {figure(span)} m"
    return f"track {spec.id} {runs}, but it is {figure(spec.length)} m long{hint}"


def _system_changes(track: Track) -> set[float]:
    """The ends where another signalling system, centre or zone takes over. No plain section lies in two."""
    links = ((up, link) for up in BOTH for link in track.exits[up] if not link.junction)
    return {track.length if up else 0.0 for up, link in links if _regime(link.track) != _regime(track)}


def _regime(track: Track) -> tuple[str | None, ...]:
    return track.signalling, track.centre, track.zone


def _junctions_on(tracks: dict[str, Track]) -> list[Junction]:
    """Including any whose id is taken twice, which the table of junctions cannot hold."""
    return list(dict.fromkeys(leg.junction for track in tracks.values() for leg in track.legs if leg))


def _fit_clearances(track: Track, detectors: set[float]) -> None:
    """A marker or a detector stands clear of the junction, and two junctions share a short track between them."""
    boundaries = detectors | {marker.spot.offset for facing in track.markers for marker in facing}
    room = track.length / 2 if all(leg and leg.clearance for leg in track.legs) else track.length
    for leg in track.legs:
        if leg:
            leg.clearance = min(leg.clearance, room, *(track.length - at if leg.at_end else at for at in boundaries))


def _where_a_train_stops(signal: Spot) -> Spot:
    """A signal at the very start of a track is stopped for on the track before it."""
    track, offset, up = signal
    at_the_join = track.has_block and offset == (0 if up else track.length)
    before = (link for link in track.exits[not up] if at_the_join and link.junction is None and link.track.has_block)
    return next((link.entry.turned() for link in before), signal)
