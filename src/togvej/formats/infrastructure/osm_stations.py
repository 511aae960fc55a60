"""Finding where trains call in OpenStreetMap, which maps a platform beside its track and does not tie the two."""

from collections import defaultdict
from collections.abc import Container, Iterator
from itertools import pairwise, product
from math import ceil, floor, hypot
from typing import NamedTuple

from togvej.formats.infrastructure.geography import LonLat, distance, metres_per_degree, step
from togvej.formats.infrastructure.network import Edge, Network, Place, Way
from togvej.formats.infrastructure.osm_file import Extract, Line, Tags

BESIDE = 8.0
"""Metres from a platform, which may be drawn as its centre line, to a track that it serves."""
NEXT_TRACK = 2.0
"""A track this much farther from a platform than the nearest one lies behind that one."""
STATION_REACH = 500.0
TRAM_STOP_REACH = 80.0
OFF_THE_TRACK = 40.0
"""From a station that has no platform or stop mapped, to the tracks that are taken to be its own."""
SAME_STATION = 1000.0
"""Stops of one name that are nearer than this are one station."""
TRAM_PLATFORM = 40.0
SAMPLE = 5.0
CELL = 0.002
"""Degrees."""
MAX_SAMPLES = 400

_CALLS = ("station", "halt", "stop", "tram_stop")


class Course(NamedTuple):
    way: Way
    tags: Tags
    nodes: list[int]
    points: list[LonLat]
    offsets: list[float]


class _Near(NamedTuple):
    metres: float
    course: Course
    offset: float


class _Site(NamedTuple):
    place: Place
    at: LonLat
    mode: str | None


def add_stations(network: Network, extract: Extract, courses: list[Course]) -> None:
    on_track = {
        f"n{node}": (course, at) for course in courses for node, at in zip(course.nodes, course.offsets, strict=True)
    }
    namesakes: dict[str, list[_Site]] = defaultdict(list)
    sites: dict[str, _Site] = {}
    # Stops and what has no name come last, so that they find the station that they belong to.
    calls = sorted(_calls(extract, on_track), key=lambda one: ("name" not in one[1], one[1].get("railway") == "stop"))
    for key, tags, at in calls:
        name = tags.get("name")
        mode = _mode_of_track(on_track[key][0]) if key in on_track else _mode(tags)
        known = next((one for one in namesakes[name or ""] if distance(one.at, at) < SAME_STATION), None)
        known = known if name else _nearest(list(sites.values()), at, mode)
        sites[key] = _Site(known.place if known else Place(name or key), at, mode)
        namesakes[name or ""].append(sites[key])
        if mode == "tram":
            network.stop_length[sites[key].place] = TRAM_PLATFORM
    index = _Index(courses)
    for line in extract.lines.values():
        if line.tags["railway"] in ("platform", "platform_edge"):
            _add_platform(network, line, [extract.places.get(node) for node in line.nodes], index, list(sites.values()))
    for key, site in sites.items():
        if key in on_track:
            course, offset = on_track[key]
            network.stops.append(Edge(site.place, course.way, offset, offset))
    served = {edge.place for edge in network.stops}
    for site in sites.values():
        if site.place not in served:
            beside = [n for n in index.near(site.at, OFF_THE_TRACK) if site.mode in (None, _mode_of_track(n.course))]
            network.stops += [Edge(site.place, near.course.way, near.offset, near.offset) for near in beside]
            if not beside:
                network.losses.add("left out", "stations with no track beside them that is taken", site.place.id)


def _calls(extract: Extract, on_track: Container[str]) -> Iterator[tuple[str, Tags, LonLat]]:
    """Stations and stops, each with its id. One that is mapped as an area lies at its middle."""
    for node, tags in extract.tags.items():
        is_stop = tags.get("public_transport") == "stop_position" and f"n{node}" in on_track
        if node in extract.places and (is_stop or tags.get("railway") in _CALLS):
            yield f"n{node}", tags, extract.places[node]
    for line in (line for line in extract.lines.values() if line.tags["railway"] in _CALLS):
        if corners := [extract.places[node] for node in dict.fromkeys(line.nodes) if node in extract.places]:
            yield line.id, line.tags, _middle(corners)


def _middle(points: list[LonLat]) -> LonLat:
    return LonLat(*(sum(values) / len(points) for values in zip(*points, strict=True)))


def _mode(tags: Tags) -> str | None:
    if tags.get("railway") == "tram_stop" or tags.get("tram") == "yes":
        return "tram"
    if tags.get("station") == "subway" or tags.get("subway") == "yes":
        return "subway"
    return "train" if tags.get("train") == "yes" or tags.get("railway") in ("station", "halt") else None


def _mode_of_track(course: Course) -> str:
    return kind if (kind := course.tags["railway"]) in ("tram", "subway") else "train"


def _is_underground(tags: Tags) -> bool:
    return tags.get("layer", tags.get("level", "")).startswith("-") or tags.get("tunnel") == "yes"


def _nearest(sites: list[_Site], at: LonLat, mode: str | None) -> _Site | None:
    reach = TRAM_STOP_REACH if mode == "tram" else STATION_REACH
    near = [s for s in sites if s.mode == mode and abs(s.at.lat - at.lat) < 0.01 and distance(s.at, at) <= reach]
    return min(near, key=lambda site: distance(site.at, at), default=None)


def _add_platform(
    network: Network, line: Line, outline: list[LonLat | None], index: "_Index", sites: list[_Site]
) -> None:
    mode = _mode(line.tags)

    def serves(course: Course) -> bool:
        return mode == _mode_of_track(course) if mode else _is_underground(line.tags) == _is_underground(course.tags)

    samples = [point for start, end in pairwise(outline) if start and end for point in _samples(start, end, SAMPLE)]
    beside = [near for point in samples for near in index.near(point, BESIDE) if serves(near.course)]
    if not beside:
        network.losses.add("left out", "platforms with no track beside them that is taken", line.id)
        return
    closest = min(beside, key=lambda near: near.metres)
    centre = _middle(samples)
    if not (site := _nearest(sites, centre, _mode_of_track(closest.course))):
        site = _Site(Place(line.tags.get("name") or line.id), centre, _mode_of_track(closest.course))
        sites.append(site)
    offsets = defaultdict(list)
    for near in beside:
        if near.metres <= closest.metres + NEXT_TRACK:
            offsets[near.course.way, near.course.tags.get("railway:track_ref")].append(near.offset)
    for (way, track_number), along in offsets.items():
        if max(along) > min(along):
            name = track_number or line.tags.get("local_ref") or line.tags.get("ref")
            network.stops.append(Edge(site.place, way, min(along), max(along), name))
    network.losses.add("guessed", "the track and station of platforms, from what lies nearest", line.id)


def _samples(start: LonLat, end: LonLat, spacing: float) -> Iterator[LonLat]:
    steps = min(max(ceil(distance(start, end) / spacing), 1), MAX_SAMPLES)
    for n in range(steps + 1):
        yield LonLat(start.lon + (end.lon - start.lon) * n / steps, start.lat + (end.lat - start.lat) * n / steps)


class _Index:
    """The straight pieces of track, by the squares of a grid that they come near."""

    def __init__(self, courses: list[Course]) -> None:
        self.courses = courses
        self.cells: dict[tuple[int, int], set[tuple[int, int]]] = defaultdict(set)
        for number, course in enumerate(courses):
            for piece, (start, end) in enumerate(pairwise(course.points)):
                for point in _samples(start, end, OFF_THE_TRACK):
                    self.cells[floor(point.lon / CELL), floor(point.lat / CELL)].add((number, piece))

    def near(self, point: LonLat, reach: float) -> list[_Near]:
        """The nearest place on each way that comes within reach."""
        margins = [(reach + OFF_THE_TRACK / 2) / max(metres, 1000) for metres in metres_per_degree(point.lat)]
        rows = [range(floor((at - m) / CELL), floor((at + m) / CELL) + 1) for at, m in zip(point, margins, strict=True)]
        found: dict[int, _Near] = {}
        for number, piece in sorted({one for cell in product(*rows) for one in self.cells.get((cell[0], cell[1]), ())}):
            course = self.courses[number]
            (x, y), (east, north) = step(course.points[piece], point), step(*course.points[piece : piece + 2])
            share = min(max((x * east + y * north) / (east**2 + north**2 or 1), 0), 1)
            metres = hypot(x - share * east, y - share * north)
            if metres <= (found[number].metres if number in found else reach):
                lo, hi = course.offsets[piece : piece + 2]
                found[number] = _Near(metres, course, lo + share * (hi - lo))
        return list(found.values())
