"""Reading OpenStreetMap, by the tagging scheme of OpenRailwayMap."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import accumulate, groupby, pairwise

from togvej.formats.infrastructure.geography import bearing, distance
from togvej.formats.infrastructure.network import Network, Port, Post, Range, Signal, Way
from togvej.formats.infrastructure.osm_file import POSITIONS, Extract, Line, Tags, is_disused, read_extract
from togvej.formats.infrastructure.osm_index import BESIDE, NEXT_TRACK, Course, Index
from togvej.formats.infrastructure.osm_junctions import Arm, add_junction
from togvej.formats.infrastructure.osm_stations import CALLS, add_stations
from togvej.formats.infrastructure.posts import MILE, kilometre
from togvej.formats.infrastructure.source import Source
from togvej.layout.problems import suggestion
from togvej.layout.spec import Facing

USUAL = ("rail", "light_rail", "subway", "narrow_gauge")
"""Trams are taken only if asked for or alone: a street network is another railway, under another book."""
UNUSUAL = (
    "tram",
    "monorail",
    "funicular",
    "miniature",
    "preserved",
    "construction",
    "proposed",
    "disused",
    "abandoned",
)
CREDIT = (
    "Map data © OpenStreetMap contributors, under the Open Database License (ODbL): "
    "https://www.openstreetmap.org/copyright"
)
MAX_ARMS = 12

_FIGURE = re.compile(r"(\d{1,6}(?:[.,]\d+)?) ?(mph|km/h)?", re.ASCII)
_INCLINE = re.compile(r"([+-]?\d{1,6}(?:[.,]\d+)?) ?([%‰°º]?)", re.ASCII)
_STOP_SIGNALS = ("railway:signal:main", "railway:signal:combined")
_STOP_MARKERS = re.compile(r"ne14|stop_marker|stopmærke", re.IGNORECASE)
_DIRECTIONS: dict[str, Facing] = {"yes": "up", "forward": "up", "-1": "down", "backward": "down"}
_DETECTORS = ("train_detection", "vacancy_detection")
_READ = {"switch", "railway_crossing", "signal", "milestone", "buffer_stop", *CALLS}


def read_osm(source: Source, kinds: tuple[str, ...]) -> Network:
    extract = read_extract(source)
    network = Network("OpenStreetMap", credit=CREDIT, has_all_detectors=False)
    network.losses.add("left out", "objects that are marked as deleted", *extract.deleted)
    reader = _Reader(network, extract)
    known = (*USUAL, *UNUSUAL, *kinds)
    lines = [one for one in extract.lines.values() if one.tags["railway"] in known and one.tags.get("area") != "yes"]
    present = Counter(map(_kind, lines))
    kinds = kinds or (("tram",) if "tram" in present and present.keys().isdisjoint(USUAL) else USUAL)
    if unknown := next((kind for kind in kinds if kind not in (*USUAL, *UNUSUAL, *present)), None):
        raise source.fault(f"has no ways with railway={unknown}{suggestion(unknown, (*USUAL, *UNUSUAL))}")
    for line in lines:
        if (kind := _kind(line)) in kinds:
            reader.add_line(line)
        else:
            network.losses.add("left out", f"ways with railway={kind}, which --railway {kind} takes", line.id)
    if not network.ways:
        if any(kind in kinds for kind in present):
            raise source.fault("has railway ways, but not their nodes; export it with them")
        has = ", ".join(f"{kind} ({count})" for kind, count in present.most_common())
        hint = f"; it has {has}, which --railway chooses from" if has else ""
        raise source.fault(f"has no ways with railway={' or '.join(kinds)}{hint}")
    for line in extract.lines.values():
        if (kind := line.tags["railway"]) not in (*known, *CALLS, "platform", "platform_edge"):
            network.losses.add("left out", f"ways with railway={kind}", line.id)
    index = Index(reader.courses)
    reader.add_loose_nodes(index, {node for line in lines for node in line.nodes})
    reader.add_junctions()
    add_stations(network, extract, index)
    return network


def _kind(line: Line) -> str:
    """An older way of tagging keeps `railway=rail` on a track that is out of use."""
    return "disused" if is_disused(line.tags) and line.tags["railway"] != "abandoned" else line.tags["railway"]


class _Reader:
    def __init__(self, network: Network, extract: Extract) -> None:
        self.network = network
        self.extract = extract
        self.note = network.losses.add
        self.courses: list[Course] = []
        self.arms: dict[int, list[Arm]] = defaultdict(list)
        self.refs = Counter((tags.get("railway"), tags.get("ref")) for tags in extract.tags.values())
        self.signalled: set[int] = set()

    def _name(self, node: int) -> str:
        """What the railway calls it, where that tells it from all others in the file."""
        tags = self.extract.tags.get(node, {})
        if not (ref := tags.get("ref")):
            return f"n{node}"
        return ref if self.refs[tags.get("railway"), ref] == 1 else f"{ref} n{node}"

    def add_line(self, line: Line) -> None:
        places = self.extract.places
        nodes = [node for node, _ in groupby(line.nodes)]
        runs = [list(run) for is_placed, run in groupby(nodes, places.__contains__) if is_placed]
        runs = [run for run in runs if len(run) > 1]
        if not runs:
            self.note("left out", "ways with fewer than two nodes in the file", line.id)
        elif len(runs[0]) < len(nodes):
            self.note("changed", "ways cut at the edge of the extract, which end at a buffer stop there", line.id)
        for number, run in enumerate(runs, 1):
            self._add_run(line.id if len(runs) == 1 else f"{line.id}.{number}", line.tags, run)

    def _add_run(self, name: str, tags: Tags, nodes: list[int]) -> None:
        points = [self.extract.places[node] for node in nodes]
        steps = (max(distance(*pair), 0.01) for pair in pairwise(points))
        offsets = [round(offset, 2) for offset in accumulate(steps, initial=0.0)]
        direction = tags.get("railway:preferred_direction") or tags.get("oneway", "")
        way = Way(name, offsets[-1], _DIRECTIONS.get(direction))
        way.speeds = [Range(0, way.length, speed) for speed in self._speeds(name, tags)]
        if incline := _INCLINE.fullmatch(tags.get("incline", "")):
            way.gradients = [Range(0, way.length, _per_mille(incline))]
        elif "incline" in tags:
            self.note("left out", "inclines without a figure, on ways", name)
        if "electrified" in tags:
            self.note("left out", "the electrification of ways: all track is taken to be wired", name)
        self.network.ways.append(way)
        self.courses.append(Course(way, tags, nodes, points, offsets))
        for index, (node, here, offset) in enumerate(zip(nodes, points, offsets, strict=True)):
            for up, onward in ((False, range(index - 1, -1, -1)), (True, range(index + 1, len(points)))):
                if onward:
                    toward = next((points[other] for other in onward if points[other] != here), here)
                    self.arms[node].append(Arm(Port(way, offset, up), bearing(here, toward)))
            if node in self.extract.tags:
                self._add_equipment(node, self.extract.tags[node], way, offset)

    def _speeds(self, name: str, tags: Tags) -> Iterator[float]:
        given = [tags[key] for key in ("maxspeed", "maxspeed:forward", "maxspeed:backward") if key in tags]
        if len(set(given)) > 1:
            self.note("changed", "tracks with speeds by direction, where the lowest now holds both ways", name)
        for text in (part.strip() for value in given for part in value.split(";")):
            if (speed := _FIGURE.fullmatch(text)) and _value(speed) > 0:
                yield _value(speed) * (MILE if speed[2] == "mph" else 1)

    def _add_equipment(self, node: int, tags: Tags, way: Way, offset: float) -> None:
        kind, name = tags.get("railway"), self._name(node)
        self._add_post(name, tags, way, offset)
        if kind in _DETECTORS:
            way.detectors.append(offset)
        elif kind == "signal" and node not in self.signalled:
            self.signalled.add(node)
            self._add_signal(name, tags, way, offset)
        elif kind and kind not in _READ:
            self.note("left out", f"nodes with railway={kind}", name)

    def _add_post(self, name: str, tags: Tags, way: Way, offset: float) -> None:
        """It has two figures where the count jumps, or where two lines share a track."""
        for key in POSITIONS:
            figures = (kilometre(part) for part in tags.get(key, "").split(";"))
            if posts := [Post(offset, km) for km in figures if km is not None]:
                way.posts += posts
                return
        if tags.get("railway") == "milestone" or any(key.startswith("railway:position") for key in tags):
            self.note("left out", "kilometre positions that cannot be read", name)

    def add_loose_nodes(self, index: Index, on_ways: set[int]) -> None:
        """Those that are on no track, taken or not. A post or a signal is often mapped where it really stands."""
        for node, tags in self.extract.tags.items():
            if node in on_ways or (kind := tags.get("railway")) is None or kind in CALLS:
                continue
            name, at = self._name(node), self.extract.places.get(node)
            is_wanted = kind in ("milestone", "signal", *_DETECTORS)
            around = [near for near in index.near(at, BESIDE) if near.is_abreast] if at and is_wanted else []
            around.sort(key=lambda near: near.metres)
            # A post between two tracks is right for either, but a signal is not.
            rivals = [near for near in around if near.metres < around[0].metres + NEXT_TRACK]
            is_plain = kind == "milestone" or len(rivals) == 1
            if around and is_plain:
                self.note("guessed", "the track of posts, signals and detectors that stand beside one", name)
                self._add_equipment(node, tags, around[0].course.way, round(around[0].offset, 2))
            else:
                self.note("left out", f"nodes with railway={kind} that are on no track", name)

    def _add_signal(self, name: str, tags: Tags, way: Way, offset: float) -> None:
        direction = tags.get("railway:signal:direction", "")
        facings = {"forward": [True], "backward": [False], "both": [True, False]}.get(direction, [])
        kinds = [key for key in _STOP_SIGNALS if tags.get(key, "no") != "no"]
        if _STOP_MARKERS.search(tags.get("railway:signal:train_protection", "")):
            kinds.append("railway:signal:train_protection")
        has_no_kind = all(key.split(":")[2] in ("direction", "position") for key in tags if "railway:signal:" in key)
        is_off = bool(kinds) and all(tags.get(f"{key}:deactivated") == "yes" for key in kinds)
        if is_off or is_disused(tags) or tags.get("railway:signal:deactivated") == "yes":
            self.note("left out", "signals that are out of use", name)
        elif not (kinds or has_no_kind):
            self.note("left out", "signals that are not main signals, such as shunting and distant ones", name)
        elif not facings:
            self.note("left out", "signals with no direction", name)
        else:
            if has_no_kind:
                self.note("guessed", "signals of no stated kind, taken for main signals", name)
            self.network.signals += [Signal(name, way, offset, up) for up in facings]

    def add_junctions(self) -> None:
        for node, arms in self.arms.items():
            tags, name = self.extract.tags.get(node, {}), self._name(node)
            passes_by = len(arms) == 2 and arms[0].port[:2] == arms[1].port[:2]
            if len(arms) > MAX_ARMS:
                self.note("left out", f"junctions of more than {MAX_ARMS} ways, such as turntables", name)
            elif len(arms) > 2 or (len(arms) == 2 and not passes_by):
                add_junction(self.network, name, tags, arms)
            elif tags.get("railway") in ("switch", "railway_crossing"):
                self.note("left out", "switches and crossings whose other ways are not in the file or not taken", name)
            if tags.get("railway") == "signal" and len(arms) == 2 and arms[0].port.up == arms[1].port.up:
                self.note("guessed", "which way signals face, between two ways that are drawn opposite ways", name)
            if tags.get("railway") == "buffer_stop" and len(arms) > 1:
                self.note("left out", "buffer stops short of a track's end: trains may run to the end", name)


def _per_mille(incline: re.Match[str]) -> float:
    value = float(incline[1].replace(",", "."))
    if incline[2] in ("°", "º"):
        return 1000 * math.tan(math.radians(min(max(value, -89), 89)))
    return value if incline[2] == "‰" else value * 10


def _value(figure: re.Match[str]) -> float:
    return float(figure[1].replace(",", "."))
