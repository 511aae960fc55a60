"""Reading railML 2: the tracks and what stands along them. `railml_topology` joins them."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from togvej.formats.infrastructure.network import Edge, Network, Place, Range, Signal, Way
from togvej.formats.infrastructure.railml_mileage import Mileage, add_mileage
from togvej.formats.infrastructure.railml_topology import Topology
from togvej.formats.infrastructure.source import Source
from togvej.formats.infrastructure.xml_tree import Element, read_xml

STOP_SIGNALS = ("main", "combined")
END_OF_LIMIT = ("end", "999")
"""The number is from before railML 2.3."""

_BOARDS = {"speed", "levelCrossing", "milepost", "milestone", "braking", "trainRadio", "catenary", "line", "stopPost"}
_NO_STOP = ("junction", "crossover", "blockPost", "blockSignal")
_READ = {"speedChange", "gradientChange", "platformEdge", "signal", "trainDetector", "trackCircuitBorder"}

_Changes = dict[Way, list[Element]]


class _Track(NamedTuple):
    element: Element
    way: Way
    begin: float
    sense: int
    """-1 where `pos` falls from the track's begin to its end."""


def read_railml(source: Source) -> Network:
    root = read_xml(source.path, source.plain)
    version = _version(root)
    if version and not version.startswith("2"):
        raise source.fault(f"is railML {version}, and only railML 2.0 to 2.5 are supported", root.line)
    parts = [root] if root.tag == "infrastructure" else list(root.all("infrastructure"))
    if not any(any(part.all("tracks/track")) for part in parts):
        holds = ", ".join(dict.fromkeys(child.tag for child in root.children)) or "nothing"
        raise source.fault(f"is railML with no tracks; it holds {holds}", root.line)
    return _Reader(source, Network(f"railML {version or 2}"), parts).read()


def _version(root: Element) -> str:
    spaces = " ".join(value for key, value in root.attributes.items() if key.startswith("xmlns"))
    by_namespace = re.search(r"railml\.org/schemas/(3\.\d+)", spaces)
    by_content = "3" if any(root.all("infrastructure/topology")) else ""
    return by_namespace[1] if by_namespace else root.get("version") or by_content


def _name(element: Element) -> str:
    return element.get("id") or element.get("code") or element.get("name") or f"{element.tag}{element.line}"


def _is_only_passed(ocp: Element) -> bool:
    has_passengers = any(service.get("passenger") in ("true", "1") for service in ocp.all("propService"))
    return not has_passengers and any(use.get("operationalType") in _NO_STOP for use in ocp.all("propOperational"))


def _kind(signal: Element) -> str | None:
    """Boards are signals too in railML, and have a child that says what they show."""
    if kind := signal.get("type"):
        return kind
    if signal.get("function") in ("home", "exit", "intermediate", "blocking"):
        return "main"
    return next((f"{child.tag} board" for child in signal.children if child.tag in _BOARDS), None)


class _Reader:
    def __init__(self, source: Source, network: Network, parts: list[Element]) -> None:
        self.source = source
        self.network = network
        self.parts = parts
        self.note = network.losses.add
        self.places = {
            _name(ocp): Place(_name(ocp), ocp.get("name") or None) for ocp in self._all("operationControlPoints/ocp")
        }
        self.passed = {_name(ocp) for ocp in self._all("operationControlPoints/ocp") if _is_only_passed(ocp)}
        self.speed_profiles = {profile.get("id") for profile in self._all("speedProfiles/speedProfile")}
        self.groups = {group.get("id"): group for group in self._all("infraAttrGroups/infraAttributes")}

    def _all(self, path: str) -> Iterator[Element]:
        return (element for part in self.parts for element in part.all(path))

    def read(self) -> Network:
        topology = Topology(self.network, _name, self._number)
        tracks = {}
        for element in self._all("tracks/track"):
            track = self._add_track(element)
            tracks[track.way] = track
            junctions = [
                (junction, offset)
                for junction, offset in self._along(track, "trackTopology/connections/*", "switches and crossings")
                if junction.tag in ("switch", "crossing")
            ]
            topology.add_track(element, track.way, junctions)
            self._add_signals(track)
            self._add_platforms(track)
            detectors = self._along(track, "ocsElements/trainDetectionElements/*", "detectors")
            track.way.detectors = [offset for _, offset in detectors]
            for other in (*element.all("trackElements/*/*"), *element.all("ocsElements/*/*")):
                if other.tag not in _READ:
                    self.note("left out", f"<{other.tag}> elements", _name(other))
        topology.connect()
        self._add_mileages(tracks)
        for ways in topology.lines():
            self._add_speeds(line := [tracks[way] for way in ways])
            self._add_gradients(line)
        used = {edge.place for edge in (*self.network.platforms, *self.network.stops)}
        passed = (place.id for place in self.places.values() if place not in used and place.id in self.passed)
        self.note("left out", "junctions, crossovers and block posts, as stations: no train calls there", *passed)
        unused = (place.id for place in self.places.values() if place not in used and place.id not in self.passed)
        self.note("left out", "operation control points that no platform or cross section names", *unused)
        return self.network

    def _number(self, element: Element, key: str) -> float | None:
        if not (text := element.get(key)):
            return None
        try:
            value = float(text if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", text) else text.replace(",", "."))
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            cause = f"{key} of <{element.tag}> is {text!r}, which is not a number such as 1250.5"
            raise self.source.fault(cause, element.line)
        return value

    def _position(self, element: Element) -> float:
        if (position := self._number(element, "pos")) is None:
            raise self.source.fault(f"<{element.tag}> has no pos", element.line)
        return position

    def _along(self, track: _Track, path: str, kind: str) -> Iterator[tuple[Element, float]]:
        for element in track.element.all(path):
            offset = self.network.on_way(track.way, self._offset(track, element), kind, _name(element))
            if offset is not None:
                yield element, offset

    def _offset(self, track: _Track, element: Element) -> float:
        return round((self._position(element) - track.begin) * track.sense, 3)

    def _add_track(self, element: Element) -> _Track:
        ends = [next(element.all(f"trackTopology/{tag}"), None) for tag in ("trackBegin", "trackEnd")]
        if ends[0] is None or ends[1] is None:
            raise self.source.fault(f"track {_name(element)} needs a <trackBegin> and a <trackEnd>", element.line)
        begin, end = self._number(ends[0], "pos") or 0.0, self._position(ends[1])
        way = Way(_name(element), max(round(abs(end - begin), 3), 0.01))
        if (direction := element.get("mainDir")) in ("up", "down"):
            way.direction = "up" if direction == "up" else "down"
        track = _Track(element, way, begin, 1 if end >= begin else -1)
        for at_end, mark in ((False, ends[0]), (True, ends[1])):
            for dead_end in (*mark.all("openEnd"), *mark.all("bufferStop")):
                way.end_names[at_end] = _name(dead_end)
            for node in mark.all("macroscopicNode"):
                if (name := node.get("ocpRef") or _name(node)) not in self.passed:
                    self.network.stops.append(Edge(self._place(name), way, way.length * at_end, way.length * at_end))
        self.network.ways.append(way)
        return track

    def _add_mileages(self, tracks: dict[Way, _Track]) -> None:
        cuts = self.network.cuts()
        for way, track in tracks.items():
            begin, end = (
                self._number(next(track.element.all(f"trackTopology/{tag}")), "absPos")
                for tag in ("trackBegin", "trackEnd")
            )
            changes = []
            for change, offset in self._along(track, "trackTopology/mileageChanges/*", "changes of mileage"):
                sides = [self._number(change, key) for key in ("absPosIn", "absPos")]
                changes.append(Mileage(offset, *sides[:: track.sense]))
            changes.sort(key=lambda change: change.offset)
            marks = [Mileage(0.0, None, begin), *changes, Mileage(way.length, end, None)]
            add_mileage(self.network, way, marks, cuts[way])

    def _changes(self, line: list[_Track], changes: _Changes, up: bool) -> Iterator[tuple[Way, Element, float, float]]:
        """Each holds from where it stands until the next in the direction of travel, over the ends of tracks too."""
        in_force: list[Element] = []
        for track in line if up else reversed(line):
            way = track.way
            start, end = (0.0, way.length) if up else (way.length, 0.0)
            own = [(self._offset(track, change), change) for change in changes.get(way, ())]
            placed = [*((start, one) for one in in_force), *sorted(own, key=lambda at: at[0], reverse=not up)]
            for (offset, change), limit in zip(placed, [*(offset for offset, _ in placed[1:]), end], strict=False):
                if limit > offset if up else limit < offset:
                    yield way, change, min(offset, limit), max(offset, limit)
                in_force = [change]

    def _add_speeds(self, line: list[_Track]) -> None:
        profiles: dict[tuple[str, str], _Changes] = defaultdict(lambda: defaultdict(list))
        for track in line:
            for change in track.element.all("trackElements/speedChanges/speedChange"):
                profile = change.get("profileRef") if change.get("profileRef") in self.speed_profiles else ""
                category = profile or change.get("trainCategory") or change.get("etcsTrainCategory")
                profiles[change.get("dir"), category][track.way].append(change)
        for (direction, category), changes in profiles.items():
            for way, change, lo, hi in self._changes(line, changes, direction != "down"):
                if change.get("vMax") not in END_OF_LIMIT and (speed := self._number(change, "vMax")):
                    way.speeds.append(Range(lo, hi, speed))
                if category or direction in ("up", "down"):
                    what = "tracks with speeds by direction or by train, where the lowest now holds for all"
                    self.note("changed", what, way.id)
        for track in (track for track in line if not track.way.speeds):
            references = track.element.all("infraAttrGroupRefs/infraAttrGroupRef")
            for group in filter(None, (self.groups.get(reference.get("ref")) for reference in references)):
                speeds = (self._number(speed, "vMax") for speed in group.all("speeds/speed"))
                track.way.speeds += [Range(0, track.way.length, speed) for speed in speeds if speed]

    def _add_gradients(self, line: list[_Track]) -> None:
        """Where they are given for both directions, one is enough."""
        changes = {t.way: list(t.element.all("trackElements/gradientChanges/gradientChange")) for t in line}
        upward = {way: [change for change in own if change.get("dir") != "down"] for way, own in changes.items()}
        up = any(upward.values())
        for way, change, lo, hi in self._changes(line, upward if up else changes, up):
            slope = self._number(change, "slope") or 0
            way.gradients.append(Range(lo, hi, slope if up else -slope))

    def _add_signals(self, track: _Track) -> None:
        for signal, offset in self._along(track, "ocsElements/signals/signal", "signals"):
            kind = _kind(signal)
            facings = {"up": [True], "down": [False], "both": [True, False]}.get(signal.get("dir"), [])
            if kind and kind not in STOP_SIGNALS:
                self.note("left out", f"signals of the type {kind}, where no authority ends", _name(signal))
            elif not facings:
                self.note("left out", "signals with no direction", _name(signal))
            else:
                if not kind:
                    self.note("guessed", "signals of no stated kind, taken for main signals", _name(signal))
                self.network.signals += [Signal(_name(signal), track.way, offset, up) for up in facings]

    def _place(self, name: str) -> Place:
        return self.places.setdefault(name, Place(name))

    def _add_platforms(self, track: _Track) -> None:
        way = track.way
        sections = [
            Edge(self._place(section.get("ocpRef")), way, offset, offset)
            for section, offset in self._along(track, "trackTopology/crossSections/crossSection", "cross sections")
            if section.get("ocpRef") and section.get("ocpRef") not in self.passed
        ]
        self.network.stops += sections
        for edge, offset in self._along(track, "trackElements/platformEdges/platformEdge", "platforms"):
            nearest = min(sections, key=lambda section: abs(section.lo - offset), default=None)
            if edge.get("ocpRef"):
                place = self._place(edge.get("ocpRef"))
            else:
                place = nearest.place if nearest else self._place(_name(edge))
                self.note("guessed", "the station of platforms that name none", _name(edge))
            length = self._number(edge, "length") or 0
            # `dir` is the trains' direction, so an edge runs up from `pos`, unless only the other way has room.
            downward = edge.get("dir") == "down" and offset + length > way.length + 1
            lo, hi = (offset - length, offset) if downward else (offset, offset + length)
            if lo < -1 or hi > way.length + 1:
                self.note("changed", "platforms cut off at the end of their track", _name(edge))
            lo, hi = max(lo, 0.0), min(hi, way.length)
            known = self.network.platforms if hi - lo >= 1 else self.network.stops
            known.append(Edge(place, way, lo, max(lo, hi), _name(edge)))
