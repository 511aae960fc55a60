"""Reading OSRD's RailJSON 3."""

import json
import re
from typing import Annotated, Any, Literal

import msgspec
from msgspec import Meta, Struct

from togvej.formats.infrastructure.geography import LonLat, angle, bearing
from togvej.formats.infrastructure.network import (
    DIAMOND,
    DOUBLE_SLIP,
    POINTS,
    SINGLE_SLIP,
    Edge,
    Network,
    Node,
    Passage,
    Place,
    Port,
    Post,
    Range,
    Signal,
    Way,
)
from togvej.formats.infrastructure.posts import kilometre
from togvej.formats.infrastructure.source import KNOWN, Source
from togvej.limits import MAX_VALUES
from togvej.units import KMH

SWITCH_TYPES: dict[str, list[Passage]] = {
    "link": [("A", "B")],
    "point_switch": POINTS,
    "crossing": DIAMOND,
    "single_slip_switch": SINGLE_SLIP,
    "double_slip_switch": DOUBLE_SLIP,
}
CLEARLY_STRAIGHTER = 0.5
"""Degrees."""

_NOT_CARRIED = {
    "routes": "routes, since togvej derives its own from the signals",
    "electrifications": "electrifications: all track is taken to be wired",
    "neutral_sections": "neutral sections",
    "level_crossings": "level crossings",
}


class _Object(Struct, kw_only=True):
    id: str = ""
    extensions: dict[str, dict[str, Any] | None] | None = None

    def extension(self, name: str, key: str) -> str:
        return str(((self.extensions or {}).get(name) or {}).get(key) or "")


class _Slope(Struct):
    begin: float
    end: float
    gradient: float


class _Line(Struct):
    coordinates: list[Annotated[list[float], Meta(min_length=2)]] = []


class _Track(_Object, kw_only=True):
    id: str
    length: Annotated[float, Meta(gt=0)]
    slopes: list[_Slope] = []
    curves: list[msgspec.Raw] = []
    loading_gauge_limits: list[msgspec.Raw] | None = None
    geo: _Line | None = None


class _Endpoint(Struct):
    track: str
    endpoint: Literal["BEGIN", "END"]


class _Switch(_Object, kw_only=True):
    switch_type: str
    ports: dict[str, _Endpoint]
    group_change_delay: float | None = None


class _Connection(Struct):
    src: str
    dst: str


class _SwitchType(Struct):
    id: str
    groups: dict[str, list[_Connection]]


class _Located(_Object, kw_only=True):
    track: str
    position: float


class _LogicalSignal(Struct):
    settings: dict[str, Any] | None = None

    @property
    def is_distant(self) -> bool:
        return str((self.settings or {}).get("distant")).lower() == "true"


class _Signal(_Located, kw_only=True):
    direction: Literal["START_TO_STOP", "STOP_TO_START"]
    logical_signals: list[_LogicalSignal] | None = None


class _TrackRange(Struct):
    track: str
    begin: float
    end: float
    applicable_directions: str = "BOTH"


class _SpeedSection(_Object, kw_only=True):
    track_ranges: list[_TrackRange]
    speed_limit: float | None = None
    speed_limit_by_tag: dict[str, float] | None = None
    on_routes: list[str] | None = None


class _OperationalPoint(_Object, kw_only=True):
    parts: list[_Located]
    name: str | None = None
    is_passenger_station: bool | None = None

    @property
    def has_passengers(self) -> bool:
        """Versions that lack the flag tell by SNCF's code for the site."""
        if self.is_passenger_station is None:
            return self.extension("sncf", "ch").strip().upper() in ("", "00", "BV")
        return self.is_passenger_station


class _Infra(Struct):
    track_sections: list[_Track]
    switches: list[_Switch] = []
    extended_switch_types: list[_SwitchType] = []
    signals: list[_Signal] = []
    detectors: list[_Located] = []
    buffer_stops: list[_Located] = []
    speed_sections: list[_SpeedSection] = []
    operational_points: list[_OperationalPoint] = []
    routes: list[_Object] = []
    electrifications: list[_Object] = []
    neutral_sections: list[_Object] = []
    level_crossings: list[_Object] = []


class _Head(Struct):
    version: Any = None
    track_sections: msgspec.Raw = msgspec.Raw()
    elements: msgspec.Raw = msgspec.Raw()


def read_railjson(source: Source) -> Network:
    data = source.plain.read_bytes()
    if data.count(b",") > MAX_VALUES:
        raise source.fault(f"holds more than {MAX_VALUES:,} values")
    try:
        version = _version(source, data)
        infra = msgspec.json.decode(data, type=_Infra)
    except msgspec.ValidationError as error:
        raise source.fault(f"is not valid RailJSON: {error}") from None
    except msgspec.DecodeError as error:
        if "truncated" in str(error):
            raise source.fault("is truncated: the JSON ends before it is closed", data.count(b"\n") + 1) from None
        at = re.search(r"\(byte (\d+)\)", str(error))
        line = data.count(b"\n", 0, int(at[1])) + 1 if at else None
        raise source.fault(f"is not valid JSON: {error}", line) from None
    except RecursionError:
        raise source.fault("is JSON that is nested too deeply") from None
    return _Reader(source, data, Network(f"RailJSON {version}")).read(infra)


def _version(source: Source, data: bytes) -> str:
    try:
        head = msgspec.json.decode(data, type=_Head)
    except msgspec.ValidationError:
        head = _Head()
    version = str(head.version or "")
    if head.elements and version == "0.6":
        raise source.fault("is OpenStreetMap as JSON; fetch it as XML, which in Overpass is [out:xml]")
    if not head.track_sections:
        raise source.fault(f"is JSON of another format, with no track_sections; {KNOWN}")
    if version.partition(".")[0] != "3":
        what = f"RailJSON {version}" if version else "RailJSON without a version"
        raise source.fault(f"is {what}, and only version 3 is supported")
    return version


class _Reader:
    def __init__(self, source: Source, data: bytes, network: Network) -> None:
        self.source = source
        self.data = data
        self.network = network
        self.note = network.losses.add
        self.ways: dict[str, Way] = {}
        self.lines: dict[str, list[LonLat]] = {}
        self.joined: dict[Port, str] = {}

    def read(self, infra: _Infra) -> Network:
        for track in infra.track_sections:
            self._add_track(track)
        types = SWITCH_TYPES | {kind.id: _passages(kind) for kind in infra.extended_switch_types}
        for switch in infra.switches:
            self._add_switch(switch, types)
        for section in infra.speed_sections:
            self._add_speed(section)
        self.network.open_speed = max((r.value for way in self.network.ways for r in way.speeds), default=None)
        for signal in infra.signals:
            self._add_signal(signal)
        for detector in infra.detectors:
            if at := self._locate(detector, "detectors", detector.id):
                at[0].detectors.append(at[1])
        for stop in infra.buffer_stops:
            if (at := self._locate(stop, "buffer stops", stop.id)) and 1 < at[1] < at[0].length - 1:
                self.note("left out", "buffer stops short of a track's end: trains may run to the end", stop.id)
        for point in infra.operational_points:
            place = Place(point.id, point.extension("identifier", "name") or point.name, point.has_passengers)
            for part in point.parts:
                if at := self._locate(part, "operational points", point.id):
                    self.network.stops.append(Edge(place, *at, at[1]))
        for key, what in _NOT_CARRIED.items():
            self.note("left out", what, *(item.id for item in getattr(infra, key)))
        return self.network

    def _fail(self, item: _Object, cause: str) -> Exception:
        """The line is that of the id, since the decoder keeps none."""
        written = re.escape(json.dumps(item.id, ensure_ascii=False).encode())
        found = re.search(rb'"id"\s*:\s*' + written, self.data)
        return self.source.fault(cause, self.data.count(b"\n", 0, found.start()) + 1 if found else None)

    def _add_track(self, track: _Track) -> None:
        if track.id in self.ways:
            raise self._fail(track, f"there are two track sections called {track.id}")
        way = self.ways[track.id] = Way(track.id, track.length)
        way.gradients = [Range(min(s.begin, s.end), max(s.begin, s.end), s.gradient) for s in track.slopes]
        self.lines[track.id] = [LonLat(*point[:2]) for point in track.geo.coordinates] if track.geo else []
        self.network.ways.append(way)
        line = track.extension("sncf", "line_name")
        lost = {"curves": track.curves, "loading gauges": track.loading_gauge_limits, "line names": line}
        for what, given in lost.items():
            if given:
                self.note("left out", f"the {what} of tracks", track.id)

    def _add_switch(self, switch: _Switch, types: dict[str, list[Passage]]) -> None:
        if (passages := types.get(switch.switch_type)) is None:
            known = ", ".join(types)
            raise self._fail(switch, f"switch {switch.id} has the type {switch.switch_type}; the types are {known}")
        legs = {}
        for name in dict.fromkeys(name for passage in passages for name in passage):
            if (given := switch.ports.get(name)) is None:
                raise self._fail(switch, f"switch {switch.id} lacks port {name}, which a {switch.switch_type} has")
            if (way := self.ways.get(given.track)) is None:
                raise self._fail(switch, f"switch {switch.id} is on track {given.track}, but there is no such track")
            legs[name] = port = Port(way, 0.0, True) if given.endpoint == "BEGIN" else Port(way, way.length, False)
            if port in self.joined:
                taken = f"the {given.endpoint} of track {way.id}, which switch {self.joined[port]} has already"
                raise self._fail(switch, f"switch {switch.id} is on {taken}")
            self.joined[port] = switch.id
        if passages is POINTS and self._turn(legs["A"], legs["B2"]) + CLEARLY_STRAIGHTER < self._turn(
            legs["A"], legs["B1"]
        ):
            self.note("guessed", "points whose normal leg is B2 and not B1, as it is drawn straighter", switch.id)
            passages = passages[::-1]
        # OSRD's generators write 0 for a delay that was never given.
        self.network.add_node(Node(switch.id, passages, switch.group_change_delay or None), legs)

    def _turn(self, toe: Port, leg: Port) -> float:
        """Between the lines that two tracks lie on, so that it does not matter which way each is drawn."""
        bearings = []
        for port in (toe, leg):
            line = self.lines[port.way.id][:: 1 if port.up else -1]
            if (onward := next((point for point in line if point != line[0]), None)) is None:
                return float("nan")
            bearings.append(bearing(line[0], onward))
        return min(turn := angle(*bearings), 180 - turn)

    def _add_signal(self, signal: _Signal) -> None:
        """One post may carry a signal of each of several systems, and a train stops there if any can show Stop."""
        if not (at := self._locate(signal, "signals", signal.id)):
            return
        if not signal.logical_signals:
            self.note("guessed", "signals of no stated kind, taken for main signals", signal.id)
        elif all(logical.is_distant for logical in signal.logical_signals):
            self.note("left out", "distant signals, where no authority ends", signal.id)
            return
        self.network.signals.append(Signal(signal.id, *at, signal.direction == "START_TO_STOP"))

    def _add_speed(self, section: _SpeedSection) -> None:
        if section.speed_limit_by_tag:
            self.note("left out", "speeds for one category of train", section.id)
        if section.on_routes:
            self.note("left out", "speeds that hold only on some routes", section.id)
        if section.on_routes or not section.speed_limit:
            return
        for part in section.track_ranges:
            if (way := self.ways.get(part.track)) is None:
                self.note("left out", "speeds on a track that the file lacks", section.id)
                continue
            way.speeds.append(Range(min(part.begin, part.end), max(part.begin, part.end), section.speed_limit / KMH))
            if part.applicable_directions != "BOTH":
                self.note("changed", "speeds for one direction, which now hold both ways", section.id)

    def _locate(self, item: _Located, kind: str, name: str) -> tuple[Way, float] | None:
        if (way := self.ways.get(item.track)) is None:
            self.note("left out", f"{kind} on a track that the file lacks", name)
            return None
        if (offset := self.network.on_way(way, item.position, kind, name)) is None:
            return None
        if (km := kilometre(written := item.extension("sncf", "kp").strip())) is not None:
            way.posts.append(Post(offset, km))
        elif written:
            self.note("left out", "kilometre positions that cannot be read", name)
        return way, offset


def _passages(kind: _SwitchType) -> list[Passage]:
    """A group that sets two roads at once holds the straight ones."""
    groups = sorted(kind.groups.values(), key=len, reverse=True)
    return [(link.src, link.dst) for group in groups for link in group]
