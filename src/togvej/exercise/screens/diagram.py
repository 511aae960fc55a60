"""The track diagram as data, in pixels on one sheet. What moves on it is given by track and metres."""

from collections.abc import Iterable
from functools import lru_cache

from togvej.exercise import words
from togvej.exercise.words import Data
from togvej.layout.graph import Path
from togvej.layout.layout import Layout
from togvej.operations.sites import spans_of
from togvej.operations.terms import Role
from togvej.report.labels import Box
from togvej.report.schematic.areas import etcs_markers
from togvej.report.schematic.geometry import Point, cut_text
from togvej.report.schematic.network import Placed, join_up
from togvej.report.words.glossaries import glossary_for
from togvej.rulebooks import book_for
from togvej.units import KMH


def spans(path: Path) -> list[tuple[str, float, float]]:
    """Each as its track, where it is entered, and where it is left."""
    return [(span.track.id, round(span.first.offset, 1), round(span.last.offset, 1)) for span in path]


def dialect_of(layout: Layout) -> Data:
    """What a screen needs in order to speak as the layout's book does."""
    return {
        "signals": layout.has_signals,
        "main_line": bool(book_for(layout).main_line),
        "glossary": glossary_for(layout),
    }


@lru_cache(maxsize=8)
def diagram_of(layout: Layout) -> Data:
    sheet, etcs = join_up(layout), etcs_markers(layout)
    return {
        "name": layout.name,
        "note": layout.spec.note,
        "dialect": dialect_of(layout),
        "centres": {centre: words.term(Role(centre)) for centre in layout.centres},
        "rust": any(road.track_circuits for road in layout.roads.values()),
        "roads": {
            road.id: {"kind": road.protection, "at": [(span.track.id, span.lo) for span in road.places]}
            for road in layout.roads.values()
        },
        "strips": [_strip(strip) for strip in sheet],
        "tracks": {
            track.id: {
                "strip": index,
                "length": track.length,
                "centre": track.centre,
                "zone": track.zone,
                "speed": round(track.speed / KMH),
                "alignment": "shared" if track.street else "segregated" if track.signalling == "sight" else "own",
                "line": _line(strip, course.points),
                "along": [round(metres) for metres in course.along],
                "offsets": course.offsets,
                "xs": [round(x + strip.shift.x, 1) for x in course.xs],
            }
            for index, strip in enumerate(sheet)
            for track, course in strip.panel.tracks.items()
        },
        "sections": {section.id: spans(spans_of(section)) for section in layout.sections},
        "markers": {
            marker.id: {
                "at": _xy(strip, course.at(marker.spot.offset)),
                "centre": marker.centre,
                "etcs": marker.id in etcs,
                "facing": 1 if marker.spot.up == course.rightward else -1,
                "routes": list(dict.fromkeys(r.destination for r in layout.routes[marker] if not r.open_ended)),
            }
            for strip in sheet
            for track, course in strip.panel.tracks.items()
            for marker in (*track.markers[0], *track.markers[1])
        },
        "junctions": {
            joint.junction.id: {
                "at": _xy(strip, at),
                "kind": joint.junction.kind,
                "centres": sorted({leg.track.centre for leg in joint.junction.legs}),
                "section": joint.junction.section.id,
                "legs": _line(strip, strip.panel.legs[joint.junction]),
            }
            for strip in sheet
            for joint, at in strip.panel.joints.items()
            if joint.junction
        },
        "ends": [
            {
                "at": _xy(strip, at),
                "facing": joint.facing,
                "strip": index,
                "cut": joint.cut,
                "id": cut_text(joint) if joint.cut else joint.ends[0][0].track.end_name(joint.ends[0][1]),
            }
            for index, strip in enumerate(sheet)
            for joint, at in strip.panel.joints.items()
            if len(joint.ends) == 1
        ],
    }


def _strip(strip: Placed) -> Data:
    drawing = strip.drawing
    return {
        "name": drawing.line,
        "frame": _box(strip, drawing.frame),
        "stubs": [_line(strip, points) for points in strip.panel.stubs],
        "zones": [{"name": name, "line": _line(strip, points)} for name, points in drawing.zones],
        "borders": [_xy(strip, symbol.at) for symbol in drawing.symbols if symbol.kind == "border"],
        "platforms": [_box(strip, box) for _, box in drawing.platforms],
        "stations": [
            {"id": one.id, "name": one.name, "box": _box(strip, box), "along": round(strip.panel.stations[one])}
            for one, box in drawing.stations
        ],
        "labels": [
            {
                "kind": label.kind,
                "text": label.text,
                "size": label.size,
                "box": _box(strip, label.box),
                "leader": label.leader and _xy(strip, label.leader),
            }
            for label in drawing.labels
        ],
    }


def _xy(strip: Placed, point: Point) -> tuple[float, float]:
    x, y = strip.at(point)
    return round(x, 1), round(y, 1)


def _line(strip: Placed, points: Iterable[Point]) -> list[tuple[float, float]]:
    return [_xy(strip, point) for point in points]


def _box(strip: Placed, box: Box) -> tuple[float, ...]:
    return (*_xy(strip, Point(box.left, box.top)), *_xy(strip, Point(box.right, box.bottom)))
