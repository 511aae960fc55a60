"""A checked layout, with everything that is derived from it."""

import heapq
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from itertools import count

from togvej.layout.graph import (
    SIGNAL_TO_SIGNAL,
    Fixed,
    Junction,
    Marker,
    Path,
    Road,
    Section,
    Segment,
    Span,
    Spot,
    Station,
    Track,
)
from togvej.layout.routes import Route, routes_from
from togvej.layout.spec import Centre, LayoutSpec, Lie
from togvej.units import EPSILON

SHORT_OF_POINTS = 2.0
"""Assumed: metres before their section at which a train that is sent up to points stops."""


@dataclass(slots=True, eq=False, repr=False)
class Layout(Fixed):
    spec: LayoutSpec
    tracks: dict[str, Track]
    junctions: dict[str, Junction]
    markers: dict[str, Marker]
    stations: dict[str, Station]
    sections: list[Section]
    routes: dict[Marker, list[Route]]
    """By the marker where they start."""
    traction: dict[str, Segment]
    roads: dict[str, Road] = field(default_factory=dict)
    section_by_id: dict[str, Section] = field(init=False)
    centres: tuple[Centre, ...] = field(init=False)
    _wires: dict[str, list[tuple[Span, Segment]]] = field(default_factory=dict)
    _front_routes: dict[Spot, list[Route]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.section_by_id = {section.id: section for section in self.sections}
        self.centres = tuple(dict.fromkeys(track.centre for track in self.tracks.values()))
        for segment in self.traction.values():
            for span in segment.stretches:
                self._wires.setdefault(span.track.id, []).append((span, segment))

    @property
    def name(self) -> str:
        return self.spec.name

    @property
    def has_signals(self) -> bool:
        """As against moving block. An ETCS stop marker counts as a signal. A layout has one or the other."""
        return next(iter(self.tracks.values())).signalling in SIGNAL_TO_SIGNAL

    @property
    def whole(self) -> Path:
        return tuple(Span(track, True, 0.0, track.length) for track in self.tracks.values())

    def zone(self, name: str, number: str | None = None) -> Path:
        """The track in a zone or a shunting area: all of it, or one main track."""
        tracks = (track for track in self.tracks.values() if track.lies_in(name) and number in (None, track.number))
        return tuple(Span(track, True, 0.0, track.length) for track in tracks)

    def signals_of(self, station: Station) -> list[Marker]:
        return [marker for marker in self.markers.values() if marker.station is station]

    def station(self, name: str) -> Station | None:
        """By id, else by id or name in any case."""
        folded = name.casefold()
        alike = (s for s in self.stations.values() if folded in (s.id.casefold(), s.name.casefold()))
        return self.stations.get(name) or next(alike, None)

    def segments_on(self, track: str, start: float, end: float) -> list[Segment]:
        """Those over any of a track between two offsets, or over one point of it."""
        lo, hi = sorted((start, end))
        reach = EPSILON if hi - lo > EPSILON else -EPSILON
        over = (segment for span, segment in self._wires.get(track, ()) if min(hi, span.hi) - max(lo, span.lo) > reach)
        return list(dict.fromkeys(over))

    def marker_at(self, spot: Spot) -> Marker | None:
        return next((marker for marker in spot.track.markers[spot.up] if marker.spot == spot), None)

    def routes_from(self, spot: Spot) -> list[Route]:
        """The routes open to a train whose front is at `spot`."""
        if marker := self.marker_at(spot):
            return self.routes[marker]
        if spot not in self._front_routes:
            self._front_routes[spot] = routes_from(spot)
        return self._front_routes[spot]

    def chain(
        self,
        spot: Spot,
        destination: str,
        lies: Mapping[Junction, Lie],
        via: str | None = None,
        shun: Callable[[Route], bool] = lambda _: False,
    ) -> list[Route] | None:
        """Routes in a row to a marker, buffer stop, station or points, as points lie where there is a choice.

        One route is better than several. Several keep off the wrong line and off what is to be shunned, and are few.
        """
        order = count()
        queue: list[tuple[tuple[int, ...], int, list[Route]]] = [((), next(order), [])]
        seen: set[tuple[Marker | None, bool]] = {(None, False), (None, True)}

        def cost(routes: list[Route]) -> tuple[int, ...]:
            throws = sum(lies[junction] != lie for route in routes for junction, lie in route.settings())
            if len(routes) == 1:
                return 0, 0, 0, 1, throws
            return 1, sum(map(Route.is_on_the_wrong_line, routes)), sum(map(shun, routes)), len(routes), throws

        while queue:
            _, _, chain = heapq.heappop(queue)
            end = chain[-1].end if chain else None
            if chain and (last := self._as_far_as(chain[-1], destination)) and _runs_via([*chain[:-1], last], via):
                return [*chain[:-1], last]
            if chain and (end, _runs_via(chain, via)) in seen:
                continue
            seen.add((end, _runs_via(chain, via)))
            for route in self.routes_from(end.spot if end else spot):
                heapq.heappush(queue, (cost([*chain, route]), next(order), [*chain, route]))
        return None

    def _as_far_as(self, route: Route, destination: str) -> Route | None:
        if route.destination == destination:
            return route
        stops = (at for at, platform in route.stops if platform.station.id == destination and at > EPSILON)
        short_of = (
            use.enter - SHORT_OF_POINTS
            for use in route.uses
            if use.enter > SHORT_OF_POINTS + EPSILON and any(points.id == destination for points, _ in use.settings)
        )
        distance = (
            None if destination in self.markers else next(stops if destination in self.stations else short_of, None)
        )
        return None if distance is None else route.up_to(distance, destination)

    def onward_from(self, route: Route, lies: Mapping[Junction, Lie]) -> Route | None:
        """The route that follows another, as the points lie."""
        onward = self.routes[route.end] if route.end else []
        return min(onward, key=lambda way: sum(lies[points] != lie for points, lie in way.settings()), default=None)

    def route_table(self) -> list[Route]:
        """The routes that a signaller can set."""
        return [route for routes in self.routes.values() for route in routes if not route.open_ended]

    def counts(self) -> dict[str, float]:
        kinds = [junction.kind for junction in self.junctions.values()]
        length = round(sum(track.length for track in self.tracks.values()), 3)
        return {
            "tracks": len(self.tracks),
            "track_length": int(length) if length == int(length) else length,
            "points": kinds.count("points"),
            "diamonds": kinds.count("diamond"),
            "slips": kinds.count("slip"),
            "markers": len(self.markers),
            "sections": len(self.sections),
            "routes": len(self.route_table()),
            "stations": sum(station.passengers for station in self.stations.values()),
            "platforms": sum(len(station.platforms) for station in self.stations.values()),
        } | ({"roads": len(self.roads)} if self.roads else {})


def _runs_via(routes: list[Route], track: str | None) -> bool:
    return track is None or any(span.track.id == track for route in routes for span in route.path)
