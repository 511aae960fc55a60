"""Reading railML 2: the tracks and what stands along them. `railml_topology` joins them."""

import re
from collections.abc import Iterable, Iterator

from togvej.formats.infrastructure.network import Edge, Network, Place, Post, Signal, Way
from togvej.formats.infrastructure.railml_elements import FALSE, TRUE, Figures, Track, figure, name_of
from togvej.formats.infrastructure.railml_mileage import Mileage, add_mileage
from togvej.formats.infrastructure.railml_profiles import Profiles
from togvej.formats.infrastructure.railml_states import remove_unused
from togvej.formats.infrastructure.railml_topology import Topology
from togvej.formats.infrastructure.source import Source
from togvej.formats.infrastructure.xml_tree import Element, read_xml

STOP_SIGNALS = ("main", "combined")

_BOARDS = {"speed", "levelCrossing", "milepost", "milestone", "braking", "trainRadio", "catenary", "line", "stopPost"}
_NO_STOP = ("junction", "crossover", "blockPost", "blockSignal")
_READ = {"speedChange", "gradientChange", "platformEdge", "signal", "trainDetector", "trackCircuitBorder"}
_GROUPS_READ = {"tracks", "operationControlPoints", "infraAttrGroups", "speedProfiles", "states"}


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


def _is_only_passed(ocp: Element) -> bool:
    has_passengers = any(service.get("passenger") in TRUE for service in ocp.all("propService"))
    return not has_passengers and any(use.get("operationalType") in _NO_STOP for use in ocp.all("propOperational"))


def _has_passengers(ocp: Element) -> bool:
    if stated := [one.get("passenger") for one in ocp.all("propService") if one.get("passenger") in (*TRUE, *FALSE)]:
        return stated[0] in TRUE
    return not any(use.get("operationalType") == "depot" for use in ocp.all("propOperational"))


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
        self.figures = Figures(source)
        self.closed = remove_unused(parts, network.losses)
        ocps = {name_of(ocp): ocp for ocp in self._all("operationControlPoints/ocp")}
        self.places = {name: Place(name, ocp.get("name") or None, _has_passengers(ocp)) for name, ocp in ocps.items()}
        self.passed = {name for name, ocp in ocps.items() if _is_only_passed(ocp)}

    def _all(self, path: str) -> Iterator[Element]:
        return (element for part in self.parts for element in part.all(path))

    def read(self) -> Network:
        topology = Topology(self.network, self.figures)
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
            for path in ("trackTopology/borders/*", "trackElements/*/*", "ocsElements/*/*"):
                self._note_unread(element.all(path))
        topology.connect()
        self._add_mileages(tracks)
        profiles = Profiles(self.parts, self.figures, self.network.losses)
        for ways in topology.lines():
            profiles.add([tracks[way] for way in ways])
        for group in (group for group in self._all("*") if group.tag not in _GROUPS_READ):
            self._note_unread(group.children)
        used = {edge.place for edge in (*self.network.platforms, *self.network.stops)}
        passed = (place.id for place in self.places.values() if place not in used and place.id in self.passed)
        self.note("left out", "junctions, crossovers and block posts, as stations: no train calls there", *passed)
        unused = (place.id for place in self.places.values() if place not in used and place.id not in self.passed)
        self.note("left out", "operation control points that no platform or cross section names", *unused)
        return self.network

    def _note_unread(self, elements: Iterable[Element]) -> None:
        for element in (element for element in elements if element.tag not in _READ):
            self.note("left out", f"<{element.tag}> elements", name_of(element))

    def _along(self, track: Track, path: str, kind: str) -> Iterator[tuple[Element, float]]:
        for element in track.element.all(path):
            offset = self.network.on_way(track.way, self.figures.offset(track, element), kind, name_of(element))
            if offset is not None:
                yield element, offset

    def _add_track(self, element: Element) -> Track:
        ends = [next(element.all(f"trackTopology/{tag}"), None) for tag in ("trackBegin", "trackEnd")]
        if ends[0] is None or ends[1] is None:
            raise self.source.fault(f"track {name_of(element)} needs a <trackBegin> and a <trackEnd>", element.line)
        begin, end = self.figures.number(ends[0], "pos") or 0.0, self.figures.position(ends[1])
        way = Way(name_of(element), max(round(abs(end - begin), 3), 0.01))
        if (direction := element.get("mainDir")) in ("up", "down"):
            way.direction = "up" if direction == "up" else "down"
        track = Track(element, way, begin, 1 if end >= begin else -1)
        for at_end, mark in ((False, ends[0]), (True, ends[1])):
            for dead_end in (*mark.all("openEnd"), *mark.all("bufferStop")):
                way.end_names[at_end] = name_of(dead_end)
            for node in mark.all("macroscopicNode"):
                if (name := node.get("ocpRef") or name_of(node)) not in self.passed and name not in self.closed:
                    self.network.stops.append(Edge(self._place(name), way, way.length * at_end, way.length * at_end))
        self.network.ways.append(way)
        return track

    def _add_mileages(self, tracks: dict[Way, Track]) -> None:
        cuts = self.network.cuts()
        for way, track in tracks.items():
            begin, end = (
                self.figures.number(next(track.element.all(f"trackTopology/{tag}")), "absPos")
                for tag in ("trackBegin", "trackEnd")
            )
            changes = []
            for change, offset in self._along(track, "trackTopology/mileageChanges/*", "changes of mileage"):
                sides = [self.figures.number(change, key) for key in ("absPosIn", "absPos")]
                changes.append(Mileage(offset, *sides[:: track.sense]))
            changes.sort(key=lambda change: change.offset)
            posts = [] if changes or None not in (begin, end) else list(self._posts(track))
            if len({post.offset for post in posts}) > 1 or (posts and begin is None and end is None):
                way.posts = posts
                continue
            marks = [Mileage(0.0, None, begin), *changes, Mileage(way.length, end, None)]
            add_mileage(self.network, way, marks, cuts[way])

    def _posts(self, track: Track) -> Iterator[Post]:
        for path in ("trackTopology/*", "trackTopology/*/*", "trackElements/*/*", "ocsElements/*/*"):
            for element in track.element.all(path):
                position, mileage = figure(element.get("pos")), figure(element.get("absPos"))
                if position is not None and mileage is not None:
                    offset = (position - track.begin) * track.sense
                    if 0 <= offset <= track.way.length:
                        yield Post(offset, mileage / 1000)

    def _add_signals(self, track: Track) -> None:
        for signal, offset in self._along(track, "ocsElements/signals/signal", "signals"):
            kind = _kind(signal)
            facings = {"up": [True], "down": [False], "both": [True, False]}.get(signal.get("dir"), [])
            if kind and kind not in STOP_SIGNALS:
                self.note("left out", f"signals of the type {kind}, where no authority ends", name_of(signal))
            elif not facings:
                self.note("left out", "signals with no direction", name_of(signal))
            else:
                if not kind:
                    self.note("guessed", "signals of no stated kind, taken for main signals", name_of(signal))
                self.network.signals += [Signal(name_of(signal), track.way, offset, up) for up in facings]

    def _place(self, name: str) -> Place:
        return self.places.setdefault(name, Place(name))

    def _add_platforms(self, track: Track) -> None:
        way = track.way
        sections = [
            Edge(self._place(section.get("ocpRef")), way, offset, offset)
            for section, offset in self._along(track, "trackTopology/crossSections/crossSection", "cross sections")
            if section.get("ocpRef") and section.get("ocpRef") not in self.passed
        ]
        self.network.stops += sections
        unnamed = (
            one for one in track.element.all("trackTopology/crossSections/crossSection") if not one.get("ocpRef")
        )
        self.note("left out", "cross sections that name no place", *map(name_of, unnamed))
        for edge, offset in self._along(track, "trackElements/platformEdges/platformEdge", "platforms"):
            nearest = min(sections, key=lambda section: abs(section.lo - offset), default=None)
            if edge.get("ocpRef"):
                place = self._place(edge.get("ocpRef"))
            else:
                place = nearest.place if nearest else self._place(name_of(edge))
                self.note("guessed", "the station of platforms that name none", name_of(edge))
            length = self.figures.number(edge, "length") or 0
            # `dir` is the trains' direction, so an edge runs up from `pos`, unless only the other way has room.
            downward = edge.get("dir") == "down" and offset + length > way.length + 1
            lo, hi = (offset - length, offset) if downward else (offset, offset + length)
            if lo < -1 or hi > way.length + 1:
                self.note("changed", "platforms cut off at the end of their track", name_of(edge))
            lo, hi = max(lo, 0.0), min(hi, way.length)
            known = self.network.platforms if hi - lo >= 1 else self.network.stops
            known.append(Edge(place, way, lo, max(lo, hi), name_of(edge)))
