"""Writing a layout as OSRD's RailJSON 3."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from togvej.formats.infrastructure.geography import metres_per_degree
from togvej.formats.infrastructure.network import Losses, Names
from togvej.layout.graph import Junction, Link, Marker, Span, Spot, Station, Track
from togvej.layout.layout import Layout
from togvej.layout.paths import BOTH, first_metres, with_links
from togvej.layout.routes import Route, routes_from
from togvej.layout.spec import SlipSpec

VERSION = "3.4.12"
SIGHT_DISTANCE = 400.0
"""Assumed: a layout gives none."""
ROW = 10.0
"""Metres between the tracks on the map."""

Json = dict[str, Any]
TrackEnd = tuple[Track, bool]


def railjson_of(layout: Layout) -> Json:
    """A layout has no geography, so the map is schematic: each track is a straight line of its length, near 0° 0°."""
    return _Writer(layout).infra()


class _Writer:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.switches: list[Json] = []
        self.ports: dict[TrackEnd, tuple[Json, str]] = {}
        self.detectors: dict[tuple[Track, float], str] = {}

    def infra(self) -> Json:
        tracks = list(self.layout.tracks.values())
        self._add_switches()
        self._add_detectors()
        dead_ends = [(track, up) for track in tracks for up in BOTH if not track.exits[up]]
        return {
            "version": VERSION,
            "track_sections": [_track(track, row) for row, track in enumerate(tracks)],
            "switches": self.switches,
            "extended_switch_types": [],
            "buffer_stops": [{"id": track.end_name(up), **_at(track, track.length * up)} for track, up in dead_ends],
            "detectors": [{"id": name, **_at(*place)} for place, name in self.detectors.items()],
            "signals": [_signal(marker) for marker in self.layout.markers.values()],
            "routes": list(self._routes(dead_ends)),
            "speed_sections": list(_speed_sections(tracks)),
            "operational_points": [_operational_point(station) for station in self.layout.stations.values()],
            "electrifications": [],
            "neutral_sections": [],
        }

    def _add_switches(self) -> None:
        slips = {slip.id: slip for slip in self.layout.spec.slips}
        for junction in self.layout.junctions.values():
            kind, names = _switch_type(junction, slips.get(junction.id))
            ends = [(leg.track, leg.at_end) for leg in junction.legs]
            self._add_switch(junction.id, kind, junction.throw_time, dict(zip(names, ends, strict=True)))
        link_names = Names("links", Losses(), self.layout.junctions)
        for number, (one, other) in enumerate(self.layout.spec.joins, 1):
            a, b = ((self.layout.tracks[end.track], end.side == "end") for end in (one, other))
            self._add_switch(link_names.invent(f"link.{number}"), "link", 0, {"A": a, "B": b})

    def _add_switch(self, name: str, kind: str, delay: float, ends: dict[str, TrackEnd]) -> None:
        ports = {port: {"track": t.id, "endpoint": "END" if at_end else "BEGIN"} for port, (t, at_end) in ends.items()}
        switch = {"id": name, "switch_type": kind, "group_change_delay": float(delay), "ports": ports}
        self.switches.append(switch)
        self.ports |= {end: (switch, port) for port, end in ends.items()}

    def _add_detectors(self) -> None:
        """Wherever two sections meet, and at each marker, since a RailJSON route runs between detectors."""
        for track in self.layout.tracks.values():
            offsets = {later.lo for earlier, later in pairwise(track.cells) if earlier.section is not later.section}
            offsets |= {marker.spot.offset for facing in track.markers for marker in facing}
            for up in BOTH:
                for link in track.exits[up][:1]:
                    beyond = link.junction.section if link.junction else link.track.cells[link.up - 1].section
                    is_counted = not link.junction and (link.track, link.entry.offset) in self.detectors
                    if beyond is not track.cells[-up].section and not is_counted:
                        offsets.add(track.length * up)
            for offset in sorted(offsets):
                self.detectors[track, offset] = f"detector.{len(self.detectors) + 1}"

    def _routes(self, dead_ends: list[TrackEnd]) -> Iterator[Json]:
        for route in self.layout.route_table():
            yield self._route(route.id, self._detector(route.path[0].first), route)
        for track, up in dead_ends:
            stop = {"type": "BufferStop", "id": track.end_name(up)}
            for route in routes_from(Spot(track, track.length * up, not up)):
                if not route.open_ended and route.length:
                    yield self._route(f"{stop['id']} → {route.id.partition(' → ')[2]}", stop, route)

    def _detector(self, spot: Spot) -> Json:
        return {"type": "Detector", "id": self.detectors[spot.track, spot.offset]}

    def _route(self, name: str, entry: Json, route: Route) -> Json:
        steps = [(route.path[n - 1], link) for n, (_, link, _) in enumerate(with_links(route.path)) if link]
        return {
            "id": name,
            "entry_point": entry,
            "entry_point_direction": _direction(route.path[0].up),
            "exit_point": self._detector(route.end.spot)
            if route.end
            else {"type": "BufferStop", "id": route.destination},
            "release_detectors": [],
            "switches_directions": dict(self._group(span, link) for span, link in steps),
        }

    def _group(self, before: Span, link: Link) -> tuple[str, str]:
        (switch, one), (_, other) = self.ports[before.track, before.up], self.ports[link.track, not link.up]
        kind = switch["switch_type"]
        is_static = kind in ("link", "crossing") or (kind == "single_slip_switch" and link.lie == "normal")
        return switch["id"], "STATIC" if is_static else "_".join(sorted((one, other)))


def _switch_type(junction: Junction, slip: SlipSpec | None) -> tuple[str, tuple[str, ...]]:
    """With the ports in the order of the junction's legs."""
    if junction.kind == "points":
        return "point_switch", ("A", "B1", "B2")
    return f"{slip.kind}_slip_switch" if slip else "crossing", ("A1", "B1", "A2", "B2")


def _direction(up: bool) -> str:
    return "START_TO_STOP" if up else "STOP_TO_START"


def _kilometre_point(track: Track, offset: float) -> str:
    if (km := track.km_at(offset)) is None:
        return ""
    whole, metres = divmod(abs(round(km * 1000)), 1000)
    return f"{whole}+{metres:03}" if km >= 0 else f"{-whole}-{metres:03}"


def _at(track: Track, offset: float) -> Json:
    point = _kilometre_point(track, offset)
    return {"track": track.id, "position": float(offset)} | ({"extensions": {"sncf": {"kp": point}}} if point else {})


def _track(track: Track, row: int) -> Json:
    east, north = metres_per_degree(0)
    latitude = round(row * ROW / north, 8)
    slopes = [slope for slope in track.slopes if slope.gradient]
    return {
        "id": track.id,
        "length": track.length,
        "geo": {"type": "LineString", "coordinates": [[0.0, latitude], [round(track.length / east, 8), latitude]]},
        "slopes": [{"begin": lo, "end": hi, "gradient": round(rise * 1000, 6)} for lo, hi, rise in slopes],
        "curves": [],
        "loading_gauge_limits": [],
    }


def _signal(marker: Marker) -> Json:
    """As a French route signal (BAL, Nf), since OSRD knows no Danish system."""
    track, offset, up = marker.spot
    logical = {
        "signaling_system": "BAL",
        "next_signaling_systems": [],
        "settings": {"Nf": "true"},
        "default_parameters": {"jaune_cli": "false"},
        "conditional_parameters": [],
    }
    return {
        "id": marker.id,
        **_at(track, offset),
        "direction": _direction(up),
        "sight_distance": SIGHT_DISTANCE,
        "logical_signals": [logical],
        "extensions": {"sncf": {"label": marker.id, "side": "RIGHT", "kp": _kilometre_point(track, offset)}},
    }


def _speed_sections(tracks: list[Track]) -> Iterator[Json]:
    """One for each speed. As in a layout, the lowest holds where they overlap."""
    ranges = defaultdict(list)
    for track in tracks:
        for lo, hi, speed in ((0.0, track.length, track.speed), *track.limits):
            if hi > lo:
                ranges[speed].append({"track": track.id, "begin": lo, "end": hi, "applicable_directions": "BOTH"})
    for number, (speed, parts) in enumerate(sorted(ranges.items()), 1):
        yield {"id": f"speed.{number}", "speed_limit": speed, "speed_limit_by_tag": {}, "track_ranges": parts}


def _operational_point(station: Station) -> Json:
    middles = (first_metres(platform.path, platform.length / 2)[-1].last for platform in station.platforms)
    # This version has no flag for passengers, but OSRD takes a site code other than BV or 00 to mean none.
    site = {"ci": 0, "ch": "DP", "ch_short_label": "Depot", "ch_long_label": "No passengers", "trigram": station.id}
    return {
        "id": station.id,
        "parts": [_at(track, offset) for track, offset, _ in middles],
        "extensions": {"identifier": {"name": station.name, "uic": 0}} | ({} if station.passengers else {"sncf": site}),
    }
