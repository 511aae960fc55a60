"""What an OpenStreetMap file holds about railways, read through osmium."""

import mmap
import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from xml.parsers import expat

from togvej.formats.extras import needs_extra
from togvej.formats.infrastructure.geography import LonLat
from togvej.formats.infrastructure.source import Source
from togvej.formats.infrastructure.xml_tree import Element, visit_xml, xml_fault
from togvej.limits import MAX_OSM_NODES, MAX_OSM_OBJECTS

POSITIONS = ("railway:position:exact", "railway:position")
"""The keys that give a kilometre, the better one first."""

_RAIL_MODES = ("train", "subway", "light_rail", "tram")
_DELETIONS = (re.compile(rb"""action\s*=\s*["']delete"""), re.compile(rb"""visible\s*=\s*["']false"""))

Tags = dict[str, str]


class Line(NamedTuple):
    id: str
    tags: Tags
    nodes: list[int]


@dataclass
class Extract:
    lines: dict[str, Line] = field(default_factory=dict)
    """The ways that have a `railway` tag, and the outlines of platforms and stations that are relations."""
    places: dict[int, LonLat] = field(default_factory=dict)
    tags: dict[int, Tags] = field(default_factory=dict)
    """Of the nodes that have to do with railways."""
    deleted: list[str] = field(default_factory=list)
    """What would be among these, but is marked as deleted."""


def is_disused(tags: Tags) -> bool:
    return "yes" in (tags.get("disused"), tags.get("abandoned"))


def read_extract(source: Source) -> Extract:
    with needs_extra("osm", source.path):
        import osmium
    try:
        return _Scan(source, osmium).extract()
    except (RuntimeError, ValueError, IndexError, osmium.InvalidLocationError) as error:
        if found := re.match(r"XML parsing error at line (\d+), column \d+: (.*)", str(error)):
            code = expat.errors.codes.get(found[2])
            raise source.fault(xml_fault(code) if code else f"is not valid XML: {found[2]}", int(found[1])) from None
        if version := re.search(r"Can not read file with version (.+)", str(error)):
            raise source.fault(f"is OpenStreetMap XML {version[1]}, and only version 0.6 is supported") from None
        state = "truncated" if re.search("EOF|truncated", str(error)) else "damaged"
        raise source.fault(f"is OpenStreetMap data that is {state}: {error}") from None


def _railway_tags(thing: Any) -> Tags | None:
    """The public transport scheme tags a platform or a station by what calls there, and needs no `railway`."""
    tags = thing.tags
    if "railway" in tags:
        return dict(tags)
    kind = tags.get("public_transport")
    if kind in ("platform", "station") and any(tags.get(mode) == "yes" for mode in _RAIL_MODES):
        return dict(tags) | {"railway": kind}
    return None


def _marked_as_deleted(source: Source) -> set[str]:
    """osmium does not tell of an editor's `action`. Of several versions of one object, the last decides."""
    found: set[str] = set()

    def visit(element: Element) -> None:
        if element.tag in ("node", "way", "relation"):
            is_deleted = element.get("action") == "delete" or element.get("visible") == "false"
            (found.add if is_deleted else found.discard)(element.tag[0] + element.get("id"))

    if source.format == "osm":
        with source.plain.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as text:
            has_any = any(mark.search(text) for mark in _DELETIONS)
        if has_any:
            visit_xml(source.path, source.plain, visit)
    return found


class _Scan:
    """One pass for each kind of object, since a file need not be sorted, and an editor's ids may be negative."""

    def __init__(self, source: Source, osmium: Any) -> None:
        self.source = source
        self.osmium = osmium
        self.found = Extract()
        self.nodes = 0
        self.marked = _marked_as_deleted(source)

    def _objects(self, kind: str, *keys: str) -> Any:
        file = self.osmium.io.File(str(self.source.plain), self.source.format)
        objects = self.osmium.FileProcessor(file, getattr(self.osmium.osm, kind))
        return objects.with_filter(self.osmium.filter.KeyFilter(*keys)) if keys else objects

    def _is_live(self, letter: str, thing: Any) -> bool:
        name = f"{letter}{thing.id}"
        if thing.visible and name not in self.marked:
            return True
        self.found.deleted.append(name)
        self._check_size(len(self.found.deleted))
        return False

    def extract(self) -> Extract:
        found = self.found
        outlines: dict[int, Tags] = {}
        for relation in self._objects("RELATION", "railway", "public_transport"):
            tags = _railway_tags(relation)
            if tags and tags["railway"] in ("platform", "station", "halt") and self._is_live("r", relation):
                outlines |= {m.ref: tags for m in relation.members if m.type == "w" and m.role != "inner"}
                self._check_size(len(outlines))
        for way in self._objects("WAY", *([] if outlines else ["railway", "public_transport"])):
            if tags := _railway_tags(way) or outlines.get(way.id):
                self._add_line(way, tags)
        wanted = {node for line in found.lines.values() for node in line.nodes}
        for node in self._objects("NODE", "railway", "public_transport", *POSITIONS):
            if ((tags := _railway_tags(node)) or node.id in wanted) and self._is_live("n", node):
                found.tags[node.id] = tags or dict(node.tags)
                self._check_size(len(found.tags))
        wanted |= found.tags.keys()
        for node in self._objects("NODE"):
            if node.id in wanted and self._is_live("n", node) and node.location.valid():
                found.places[node.id] = LonLat(node.lon, node.lat)
        return found

    def _add_line(self, way: Any, tags: Tags) -> None:
        name = f"w{way.id}"
        if not self._is_live("w", way):
            self.found.lines.pop(name, None)
            return
        self.nodes += len(way.nodes)
        self._check_size(len(self.found.lines))
        self.found.lines[name] = Line(name, tags, [node.ref for node in way.nodes])
        # Overpass can give each way its nodes' places, in place of the nodes.
        self.found.places.update((node.ref, LonLat(node.lon, node.lat)) for node in way.nodes if node.location.valid())

    def _check_size(self, objects: int) -> None:
        if objects > MAX_OSM_OBJECTS or self.nodes > MAX_OSM_NODES:
            raise self.source.fault("holds more railway than a layout can; cut out a smaller area")
