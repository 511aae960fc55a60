"""Sketches. Platforms are 180 m long here, so their ends lie 90 m and their markers 100 m from a station's centre."""

from pathlib import Path
from textwrap import dedent

import pytest

from togvej.formats.errors import BadInput
from togvej.formats.layout_file import read_layout
from togvej.layout.graph import Spot
from togvej.layout.layout import Layout
from togvej.units import KMH

SKETCH = """\
format: 1
name: Small
terminus_approach: [{metres: 500, speed: 40}]
lines:
  - id: M
    name: Main
    speed: 100
    speed_changes: [{km: 3, speed: 120}]
    stations:
      - {id: A, km: 0, name: Alpha, gtfs: "001", has: [terminus]}
      - {id: B, km: 2}
      - {id: C, km: 9, has: [terminus]}
"""

BRANCH = """\
  - id: S
    name: Side
    speed: 80
    leaves: {line: M, km: 2.5}
    stations:
      - {id: D, km: 4, has: [terminus]}
"""


def read(tmp_path: Path, text: str) -> Layout:
    path = tmp_path / "sketch.yaml"
    path.write_text(text, encoding="utf-8")
    layout, warnings = read_layout(path)
    assert not warnings
    return layout


def faults(tmp_path: Path, text: str) -> list[tuple[int | None, str]]:
    with pytest.raises(BadInput) as raised:
        read(tmp_path, text)
    return [(complaint.line, complaint.cause) for complaint in raised.value.complaints]


def with_b(patterns: str) -> str:
    return SKETCH.replace("{id: B, km: 2}", f"{{id: B, km: 2, has: [{patterns}]}}")


def next_markers(layout: Layout, marker: str) -> set[str]:
    """Where routes lead without running against the flow."""
    routes = layout.routes[layout.markers[marker]]
    return {route.destination for route in routes if all(s.track.direction in (None, s.up) for s in route.path)}


def km_of(spot: Spot) -> float | None:
    return spot.track.km_at(spot.offset)


def test_a_line_between_two_termini_has_two_tracks_and_two_scissors(tmp_path: Path) -> None:
    counts = read(tmp_path, SKETCH).counts()
    # Two tracks from km -0.1 to 9.1, and at each end four half-diagonals of 40 m.
    assert counts["track_length"] == 2 * 9200 + 2 * 4 * 40
    assert (counts["points"], counts["diamonds"], counts["stations"], counts["platforms"]) == (8, 2, 3, 6)


def test_a_station_keeps_its_name_and_the_zeros_of_its_stop_id(tmp_path: Path) -> None:
    station = read(tmp_path, SKETCH).stations["A"]
    assert (station.name, station.gtfs) == ("Alpha", ("001",))


def test_each_platform_has_its_marker_at_the_end_where_trains_leave(tmp_path: Path) -> None:
    markers = read(tmp_path, SKETCH).markers
    assert [(km_of(markers[name].spot), markers[name].spot.up) for name in ("B-1", "B-2")] == [
        (pytest.approx(2.1), True),
        (pytest.approx(1.9), False),
    ]


def test_running_tracks_are_one_way_but_the_platforms_of_a_terminus_are_not(tmp_path: Path) -> None:
    stations = read(tmp_path, SKETCH).stations
    assert [platform.path[0].track.direction for platform in stations["B"].platforms] == [True, False]
    assert [platform.path[0].track.direction for platform in stations["C"].platforms] == [None, None]


def test_a_train_can_enter_and_leave_both_platforms_of_a_terminus(tmp_path: Path) -> None:
    layout = read(tmp_path, SKETCH)
    # The scissors reach from km 8.73 to 8.81, and their marker stands 80 m before them.
    assert next_markers(layout, "M/8.65U") == {"M-U8810.end", "M-D8810.end"}
    assert next_markers(layout, "A-1") == next_markers(layout, "A-2") == {"B-1"}


@pytest.mark.parametrize(("km", "speed"), [(0.35, 40), (0.45, 100), (2.95, 100), (3.05, 120), (8.55, 120), (8.65, 40)])
def test_the_line_speed_changes_where_stated_and_falls_before_the_buffers(
    tmp_path: Path, km: float, speed: int
) -> None:
    # The buffer stops are at km -0.1 and 9.1, so the 500 m of approach end at km 0.4 and start at km 8.6.
    track = read(tmp_path, SKETCH).tracks["M-U270"]
    offset = km * 1000 - 270
    lowest = min([track.speed, *(limit.speed for limit in track.limits if limit.lo <= offset <= limit.hi)])
    assert lowest == pytest.approx(speed * KMH)


def test_a_long_section_is_divided_evenly_by_markers(tmp_path: Path) -> None:
    # 6,550 m from B-1 at km 2.1 to the marker at km 8.65 make three parts of 2,183 m.
    layout = read(tmp_path, SKETCH)
    assert next_markers(layout, "B-1") == {"M/4.28U"}
    assert next_markers(layout, "M/4.28U") == {"M/6.47U"}


def test_loops_give_each_direction_a_second_platform(tmp_path: Path) -> None:
    layout = read(tmp_path, with_b("loops"))
    assert next_markers(layout, "M/1.73U") == {"B-1", "B-3"}
    assert next_markers(layout, "M/2.27D") == {"B-2", "B-4"}


def test_a_bay_is_entered_from_the_up_track_and_left_by_the_down_track(tmp_path: Path) -> None:
    layout = read(tmp_path, with_b("bay"))
    assert next_markers(layout, "M/1.52U") == {"B-1", "B-T1.end"}
    assert next_markers(layout, "B-3") == next_markers(layout, "B-2") == {"M/0.35D"}


def test_through_routes_past_a_centre_track_do_not_call_its_points(tmp_path: Path) -> None:
    layout = read(tmp_path, with_b("bay, turnback"))
    through = [route for name in ("M/1.52U", "B-2") for route in layout.routes[layout.markers[name]]]
    assert not [use.flank for route in through for use in route.uses if use.flank]


def test_a_turnback_siding_holds_a_train_as_long_as_the_platforms_behind_its_marker(tmp_path: Path) -> None:
    layout = read(tmp_path, with_b("turnback"))
    siding, offset, _ = layout.markers["B-S1"].spot
    assert siding.turnback
    assert siding.length - offset >= 180
    assert "B-T1.end" in next_markers(layout, "B-1")
    assert next_markers(layout, "B-S1") == {"B-2"}


def test_a_crossover_leads_from_the_up_platform_back_to_the_down_track(tmp_path: Path) -> None:
    layout = read(tmp_path, with_b("crossover"))
    assert "M/0.35D" in {route.destination for route in layout.routes[layout.markers["B-R1"]]}


def test_a_depot_has_its_roads_but_does_not_count_as_a_station(tmp_path: Path) -> None:
    layout = read(tmp_path, SKETCH.replace("km: 9, has: [terminus]", "km: 9, has: [depot], roads: 3"))
    assert len(layout.stations["C"].platforms) == 3
    assert layout.counts()["stations"] == 2
    assert next_markers(layout, "C-1") == next_markers(layout, "C-2") == next_markers(layout, "C-3") != set()


def test_a_branch_leaves_and_rejoins_the_tracks_of_its_own_direction(tmp_path: Path) -> None:
    layout = read(tmp_path, SKETCH + BRANCH)
    assert "S/3.65U" in next_markers(layout, "M/2.42U")
    assert next_markers(layout, "S/2.58D") == {"B-2"}


def test_lines_that_count_from_one_origin_join_up_track_to_down_track(tmp_path: Path) -> None:
    text = """\
        format: 1
        name: Back to back
        lines:
          - {id: N, name: North, speed: 80, start: -0.3, end: 1, stations: [{id: A, km: 0}]}
          - {id: S, name: South, speed: 80, backs_onto: N, end: 2, stations: [{id: B, km: 1}]}
          - {id: F, name: Far, speed: 80, continues: N, end: 3, stations: [{id: C, km: 2}]}
        """
    layout = read(tmp_path, dedent(text))
    # From km 0.9 on one side to km 0.1 on the other, and on to km 2.1.
    assert [(route.destination, route.length) for route in layout.routes[layout.markers["B-2"]]] == [("A-1", 1000)]
    assert [(route.destination, route.length) for route in layout.routes[layout.markers["A-1"]]] == [("C-1", 2000)]


def test_a_link_leads_from_one_line_to_another_and_back(tmp_path: Path) -> None:
    other = """\
  - {id: R, name: Ring, speed: 80, start: 0, end: 2, stations: [{id: B, km: 1}]}
links:
  - {id: L, leaves: {line: M, km: 1}, joins: {line: R, km: 0.5}, length: 400}
"""
    layout = read(tmp_path, SKETCH + other)
    assert next_markers(layout, "L/1.32U") == {"B-3"}
    assert "L/1.08D" in next_markers(layout, "R/0.58D")


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("km: 2}", "km: 2, has: [lops]}", 11, "did you mean loops?"),
        ("km: 2}", "km: 2, has: [loops, bay]}", 11, "B cannot have both loops and bay"),
        ("km: 2}", "km: 2, has: [terminus]}", 11, "B ends the line, but Main goes on both sides of it"),
        ("km: 2}", "km: 2, roads: 2}", 11, "a depot needs roads"),
        ("km: 2}", "km: 0.3}", 11, "B reaches from km 0.2 to km 0.4, but must lie beyond A"),
        ("km: 9, has: [terminus]", "km: 9", 5, "Main has no end"),
        ("line: M, km: 2.5", "line: Q, km: 2.5", 16, "there is no line Q above this"),
        ("line: M, km: 2.5", "line: M, km: 2.05", 16, "but B reaches from km 1.9 to km 2.1"),
        ("line: M, km: 2.5", "line: M, km: -1", 16, "but Main runs from km -0.1 to km 9.1"),
        ("leaves: {line: M, km: 2.5}", "continues: M", 16, "the end of M is taken"),
        ("speed: 80", "speed: 80\n    start: 1", 13, "Side has more than one start: start and leaves"),
        ("id: S", "id: M", 13, "there are two lines or links called M"),
        ("id: D, km: 4", "id: A, name: Other, km: 4", 18, "A is called Alpha on line 10"),
    ],
)
def test_a_fault_is_told_once_with_its_line(tmp_path: Path, old: str, new: str, line: int, cause: str) -> None:
    [(found_line, found_cause)] = faults(tmp_path, (SKETCH + BRANCH).replace(old, new))
    assert found_line == line
    assert cause in found_cause


def test_all_faults_are_told_at_once(tmp_path: Path) -> None:
    text = (SKETCH + BRANCH).replace("km: 2}", "km: two}").replace("line: M", "line: Q")
    assert [line for line, _ in faults(tmp_path, text)] == [11, 16]
