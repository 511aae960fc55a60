"""Finding where trains call in OpenStreetMap, which maps a platform beside its track and does not tie the two."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator
from itertools import pairwise
from typing import NamedTuple

from togvej.formats.infrastructure.geography import LonLat, angle, distance
from togvej.formats.infrastructure.network import Edge, Network, Place
from togvej.formats.infrastructure.osm_file import Extract, Line, Tags, is_disused
from togvej.formats.infrastructure.osm_index import BESIDE, NEXT_TRACK, Course, Index, Near, samples

STATION_REACH = 500.0
TRAM_STOP_REACH = 80.0
OFF_THE_TRACK = 40.0
"""From a station that has no platform or stop mapped, to the tracks that are taken to be its own."""
SAME_STATION = 1000.0
"""Stops of one name that are nearer than this are one station."""
TRAM_PLATFORM = 40.0
SAMPLE = 5.0
AT_THE_STATION = 150.0
"""A stop this near a station belongs to it, whatever the two are called."""
PARALLEL = 30.0
"""Degrees."""

CALLS = ("station", "halt", "stop", "tram_stop")
_STATIONS = ("station", "halt")
_TRACK_NUMBER = re.compile(
    r"(?:^|[\s,(-]+)(?:platform|track|gleis|bahnsteig|spor|spår|spoor|perron|raide|voie|quai|binario|vía|andén)"
    r" ?(\d+\w?|(?<= )[a-z])\)?$",
    re.IGNORECASE,
)


class _Site(NamedTuple):
    place: Place
    at: LonLat
    mode: str | None
    is_station: bool = False
    """It stands for a whole station, and not for one track's stop."""
    number: str | None = None


def add_stations(network: Network, extract: Extract, index: Index) -> None:
    on_track = {
        f"n{node}": (course, at)
        for course in index.courses
        for node, at in zip(course.nodes, course.offsets, strict=True)
    }
    sites = _sites(network, extract, {key: course for key, (course, _) in on_track.items()})
    for line in extract.lines.values():
        if line.tags["railway"] in ("platform", "platform_edge"):
            _add_platform(network, line, [extract.places.get(node) for node in line.nodes], index, list(sites.values()))
    mapped = {edge.place for edge in network.stops}
    mapped |= {site.place for key, site in sites.items() if key in on_track and not site.is_station}
    for key, site in sites.items():
        if key in on_track:
            course, offset = on_track[key]
            network.stops.append(Edge(site.place, course.way, offset, offset, site.number))
    for key, site in sites.items():
        if key in on_track and site.place not in mapped:
            beside = _alongside(index, *on_track[key], OFF_THE_TRACK)
            network.stops += [Edge(site.place, near.course.way, near.offset, near.offset) for near in beside]
            if beside:
                what = "platforms on the tracks beside a station that is mapped on one of them"
                network.losses.add("guessed", what, site.place.id)
    served = {edge.place for edge in network.stops}
    for site in sites.values():
        if site.place not in served:
            beside = [n for n in index.near(site.at, OFF_THE_TRACK) if site.mode in (None, _mode_of_track(n.course))]
            network.stops += [Edge(site.place, near.course.way, near.offset, near.offset) for near in beside]
            if not beside:
                network.losses.add("left out", "stations with no track beside them that is taken", site.place.id)
    _note_one_sided(network, index)


def _sites(network: Network, extract: Extract, on_track: dict[str, Course]) -> dict[str, _Site]:
    namesakes: dict[str, list[_Site]] = defaultdict(list)
    sites: dict[str, _Site] = {}
    stations: list[_Site] = []
    # Stops and what has no name come last, so that they find the station that they belong to.
    calls = sorted(
        _calls(extract, on_track), key=lambda one: ("name" not in one[1], one[1].get("railway") not in _STATIONS)
    )
    for key, tags, at in calls:
        if is_disused(tags):
            network.losses.add("left out", "stations and stops that are out of use", tags.get("name") or key)
            continue
        is_station = tags.get("railway") in _STATIONS
        name, number = (tags.get("name", ""), None) if is_station else _name_and_number(tags.get("name", ""))
        mode = _mode_of_track(on_track[key]) if key in on_track else _mode(tags)
        if not name:
            known = _nearest(list(sites.values()), at, mode)
        else:
            known = next((one for one in namesakes[name] if distance(one.at, at) < SAME_STATION), None)
            if not known and not is_station and (known := _station_of(stations, name, at, mode)):
                network.losses.add("guessed", "the station of stops that have another name, from what lies near", key)
        place = known.place if known else Place(name or tags.get("name") or key)
        sites[key] = site = _Site(place, at, mode, is_station, number)
        namesakes[name].append(site)
        if is_station:
            stations.append(site)
        if mode == "tram":
            network.stop_length[site.place] = TRAM_PLATFORM
    return sites


def _name_and_number(name: str) -> tuple[str, str | None]:
    """A stop may be called after its station and its track."""
    found = _TRACK_NUMBER.search(name)
    return (name[: found.start()], found[1]) if found else (name, None)


def _station_of(stations: list[_Site], name: str, at: LonLat, mode: str | None) -> _Site | None:
    station = _nearest(stations, at, mode)
    if station and distance(station.at, at) > AT_THE_STATION:
        return station if re.match(rf"{re.escape(station.place.id)}\W+\w?\d*\w?\W*$", name) else None
    return station


def _alongside(index: Index, course: Course, offset: float, reach: float) -> list[Near]:
    """The other tracks of the same railway that pass a place on this one, on its level and in its direction."""
    around = index.near(course.point_at(offset), reach)
    heading = next((near.bearing for near in around if near.course is course), 0.0)
    return [
        near
        for near in around
        if near.metres > NEXT_TRACK
        and near.is_abreast
        and not PARALLEL < angle(near.bearing, heading) < 180 - PARALLEL
        and _mode_of_track(near.course) == _mode_of_track(course)
        and _is_underground(near.course.tags) == _is_underground(course.tags)
    ]


def _note_one_sided(network: Network, index: Index) -> None:
    """The map may be right that trains only pass on the other track, so this is told and not mended."""
    courses = {course.way: course for course in index.courses}
    edges = defaultdict(list)
    for edge in network.stops:
        edges[edge.place].append(edge)
    for place, own in edges.items():
        served = {edge.way for edge in own}
        longest = max(own, key=lambda edge: edge.hi - edge.lo)
        around = _alongside(index, courses[longest.way], (longest.lo + longest.hi) / 2, OFF_THE_TRACK)
        if any(near.metres <= BESIDE for near in around) and served.isdisjoint(near.course.way for near in around):
            what = "a platform on the second track at stations where the map has a stop or platform on one only"
            network.losses.add("left out", what, place.id)


def _calls(extract: Extract, on_track: Container[str]) -> Iterator[tuple[str, Tags, LonLat]]:
    """Stations and stops, each with its id. One that is mapped as an area lies at its middle."""
    for node, tags in extract.tags.items():
        is_stop = tags.get("public_transport") == "stop_position" and f"n{node}" in on_track
        if node in extract.places and (is_stop or tags.get("railway") in CALLS):
            yield f"n{node}", tags, extract.places[node]
    for line in (line for line in extract.lines.values() if line.tags["railway"] in CALLS):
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


def _add_platform(network: Network, line: Line, outline: list[LonLat | None], index: Index, sites: list[_Site]) -> None:
    mode = _mode(line.tags)

    def serves(course: Course) -> bool:
        return mode == _mode_of_track(course) if mode else _is_underground(line.tags) == _is_underground(course.tags)

    points = [point for start, end in pairwise(outline) if start and end for point in samples(start, end, SAMPLE)]
    beside = [near for point in points for near in index.near(point, BESIDE) if serves(near.course)]
    if not beside:
        network.losses.add("left out", "platforms with no track beside them that is taken", line.id)
        return
    closest = min(beside, key=lambda near: near.metres)
    centre = _middle(points)
    if not (site := _nearest(sites, centre, _mode_of_track(closest.course))):
        site = _Site(
            Place(_name_and_number(line.tags.get("name", ""))[0] or line.id), centre, _mode_of_track(closest.course)
        )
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
