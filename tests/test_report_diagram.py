"""The track diagram, on layouts of every shape."""

import random
from collections import Counter
from itertools import combinations, pairwise

import pytest

from togvej.formats.bundled import find
from togvej.formats.layout_file import read_layout
from togvej.layout.build import build
from togvej.layout.spec import (
    Defaults,
    DiamondSpec,
    End,
    LayoutSpec,
    MarkerSpec,
    PlatformSpec,
    PointsSpec,
    Position,
    SlipSpec,
    TrackSpec,
)
from togvej.report.labels import around
from togvej.report.schematic.drawing import Pin, draw
from togvej.report.schematic.geometry import lay_out


def end(name):
    return End(*name.split("."))


def make(tracks, joins=(), points=(), diamonds=(), markers=(), platforms=()):
    spec = LayoutSpec(
        1,
        "Test",
        tuple(TrackSpec(name, length) for name, length in tracks.items()),
        defaults=Defaults(speed=80),
        joins=tuple(tuple(map(end, pair.split())) for pair in joins),
        points=tuple(PointsSpec(f"P{n}", *map(end, legs.split())) for n, legs in enumerate(points, 1)),
        diamonds=tuple(DiamondSpec("X", *(tuple(map(end, road.split())) for road in roads)) for roads in diamonds),
        markers=tuple(MarkerSpec(name, Position(track, at), facing) for name, track, at, facing in markers),
        platforms=tuple(PlatformSpec(name, Position(t, at), Position(t, at + 100)) for name, t, at in platforms),
    )
    layout, problems = build(spec)
    assert not [problem.text for problem in problems if not problem.warning]
    return layout


def courses(layout):
    (panel,) = lay_out(layout)
    return {track.id: course for track, course in panel.tracks.items()}


def symbols(drawings):
    return Counter(symbol.kind for drawing in drawings for symbol in drawing.symbols)


def texts(drawings, kind):
    return sorted(label.text for drawing in drawings for label in drawing.labels if label.kind == kind)


def assert_legible(layout, drawings):
    drawn = [track for drawing in drawings for track, _ in drawing.tracks if track]
    assert Counter(drawn) == Counter(layout.tracks.values())
    assert texts(drawings, "marker") == sorted(layout.markers)
    assert texts(drawings, "junction") == sorted(layout.junctions)
    assert set(texts(drawings, "station")) == {station.name for station in layout.stations.values()}
    assert set(Counter(text.split()[0] for text in texts(drawings, "cut")).values()) <= {2}
    for drawing in drawings:
        boxes = [label.box for label in drawing.labels]
        assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))
        frame = drawing.frame
        assert all(frame.left < b.left and b.right < frame.right for b in boxes)
        assert all(frame.top < b.top and b.bottom < frame.bottom for b in boxes)
        segments = [pair for _, points in drawing.tracks for pair in pairwise(points)]
        level = [around((a.x + b.x) / 2, a.y, b.x - a.x, 1) for a, b in segments if a.y == b.y]
        assert not any(one.overlaps(other) for one, other in combinations(level, 2))
        assert not any(box.overlaps(rail) for box in boxes for rail in level)


LOOP = {
    "tracks": {"W": 1000, "M": 400, "L": 430, "E": 1000},
    # M and E are drawn from east to west.
    "points": ["W.end M.end L.start", "E.end M.start L.end"],
    "markers": [("east", "W", 900, "up"), ("west", "E", 900, "up"), ("out", "M", 20, "down")],
    "platforms": [("Mid", "M", 150), ("Mid", "L", 165)],
}


def test_the_through_line_is_straight_whichever_way_its_tracks_were_drawn():
    drawn = courses(make(**LOOP))
    assert len({point.y for name in "WME" for point in drawn[name].points}) == 1
    assert drawn["W"].at(1000) == drawn["M"].at(400)
    assert drawn["M"].at(0) == drawn["E"].at(1000)
    assert drawn["W"].at(0).x < drawn["M"].at(200).x < drawn["E"].at(0).x


def test_a_loop_leaves_the_line_and_joins_it_again():
    drawn = courses(make(**LOOP))
    assert drawn["L"].at(0) == drawn["W"].at(1000)
    assert drawn["L"].at(430) == drawn["E"].at(1000)
    assert drawn["L"].at(215).y != drawn["M"].at(200).y


def test_a_marker_points_the_way_that_it_applies():
    (drawing,) = draw(make(**LOOP))
    markers = sorted((symbol.at.x, symbol.facing) for symbol in drawing.symbols if symbol.kind == "marker")
    # From the west: east (up on W), out (down on M, which is eastward), west (up on E, which is westward).
    assert [facing for _, facing in markers] == [1, 1, -1]


def test_a_station_with_two_platforms_is_named_once_and_each_dead_end_has_a_buffer_stop():
    drawings = draw(make(**LOOP))
    assert texts(drawings, "station") == ["Mid"]
    assert symbols(drawings) == {"marker": 3, "points": 2, "buffer": 2}


@pytest.mark.parametrize(
    "shape",
    [
        {"tracks": {"A": 900}, "joins": ["A.end A.start"]},
        {"tracks": {"A": 900, "B": 900, "C": 900}, "joins": ["A.end B.end", "B.start C.start", "C.end A.start"]},
        {"tracks": {"A": 900, "B": 900}, "points": ["A.end B.start B.end"]},
        {
            "tracks": dict.fromkeys(["A", "B", "C", "AB", "BC", "CA"], 500),
            "points": ["A.end AB.start CA.end", "B.end BC.start AB.end", "C.end CA.start BC.end"],
        },
    ],
    ids=["a ring of one track", "a ring", "a balloon loop", "a triangle"],
)
def test_what_cannot_be_unrolled_is_cut_once_and_both_sides_are_numbered(shape):
    layout = make(**shape)
    drawings = draw(layout)
    assert texts(drawings, "cut") == ["1", "1"]
    assert_legible(layout, drawings)


def test_unconnected_parts_get_a_strip_each():
    assert len(draw(make({"A": 500, "B": 500}))) == 2


def test_two_unconnected_tracks_through_the_same_stations_are_drawn_as_double_track():
    platforms = [("X", "U", 100), ("Y", "U", 1800), ("Y", "D", 100), ("X", "D", 1800)]
    drawn = courses(make({"U": 2000, "D": 2000}, platforms=platforms))
    assert drawn["U"].at(100).x == drawn["D"].at(1900).x
    assert drawn["U"].at(100).y != drawn["D"].at(1900).y


def test_the_diamond_of_a_scissors_crossover_lies_midway_between_the_lines():
    layout = make(
        dict.fromkeys(["U1", "U3", "D1", "D3"], 500) | {"U2": 80, "D2": 80} | dict.fromkeys("abcd", 40),
        points=["U1.end U2.start a.start", "U3.start U2.end d.end", "D1.end D2.start c.start", "D3.start D2.end b.end"],
        diamonds=[("a.end b.start", "c.end d.start")],
    )
    drawn = courses(layout)
    corner, opposite = drawn["U2"].at(0), drawn["D2"].at(80)
    assert drawn["a"].at(40) == ((corner.x + opposite.x) / 2, (corner.y + opposite.y) / 2)


def test_a_finding_is_marked_where_it_happened():
    layout = make(**LOOP)
    (drawing,) = draw(layout, [Pin("hazard", "P1", "H1"), Pin("stuck", "W+900", "S1"), Pin("stuck", "nowhere", "S2")])
    at = {symbol.kind: symbol.at for symbol in drawing.symbols}
    assert (at["hazard"], at["stuck"]) == (courses(layout)["W"].at(1000), courses(layout)["W"].at(900))
    assert texts([drawing], "stuck") == ["S1"]
    assert_legible(layout, [drawing])


def test_the_s_bane_has_a_legible_strip_for_each_line():
    layout, _ = read_layout(find("layout", "s-bane"))
    drawings = draw(layout)
    assert sorted(drawing.line for drawing in drawings) == sorted({track.line for track in layout.tracks.values()})
    assert_legible(layout, drawings)


@pytest.mark.parametrize("seed", range(150))
def test_tracks_joined_at_random_are_all_drawn_and_no_labels_overlap(seed):
    dice = random.Random(seed)
    tracks = []
    for n in range(dice.randint(1, 16)):
        line, km = dice.choice([None, "a", "b"]) if seed % 3 == 0 else None, dice.random() if seed % 2 else None
        tracks.append(TrackSpec(f"T{n}", dice.choice([0.5, 40, 250, 3000]), line=line, km=km))
    ends = [End(track.id, side) for track in tracks for side in ("start", "end")]
    dice.shuffle(ends)
    joins, points, slips = [], [], []
    while len(ends) >= 4:
        some = [ends.pop() for _ in range(dice.choice([1, 2, 2, 3, 3, 3, 4]))]
        joins += [tuple(some)] * (len(some) == 2)
        points += [PointsSpec(f"P{len(ends)}", *some)] if len(some) == 3 else []
        slips += [SlipSpec(f"X{len(ends)}", tuple(some[:2]), tuple(some[2:]))] if len(some) == 4 else []
    markers = [
        MarkerSpec(f"{track.id}-{share}", Position(track.id, track.length * share), dice.choice(["up", "down"]))
        for track in tracks
        for share in dice.sample([0, 0.1, 0.5, 1], dice.choice([0, 0, 1, 3]))
    ]
    platforms = [
        PlatformSpec(dice.choice(["Å", "Wwwwwwwwwwwwww", "東京"]), Position(t.id, 0), Position(t.id, t.length / 2))
        for t in tracks
        if dice.random() < 0.3
    ]
    parts = {"joins": joins, "points": points, "slips": slips, "markers": markers, "platforms": platforms}
    layout, _ = build(LayoutSpec(1, "Random", tuple(tracks), defaults=Defaults(speed=80), **parts))
    assert_legible(layout, draw(layout))
