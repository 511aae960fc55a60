import pytest
from layouts import crossing, crossover, fork, passing_loop
from railway import build, layout, write

from togvej.formats.errors import BadInput
from togvej.formats.layout_file import read_layout
from togvej.layout.graph import Span
from togvej.operations.sites import section_at, sections_around


def routes(track):
    return {route.id: route for route in build(track).route_table()}


def faults(tmp_path, text):
    path = tmp_path / "x.yaml"
    path.write_text(text, encoding="utf-8")
    with pytest.raises(BadInput) as caught:
        read_layout(path)
    return [(complaint.line, complaint.cause) for complaint in caught.value.complaints]


HEAD = "format: 1\nname: X\ndefaults: {speed: 72}\n"


def test_routes_run_from_each_marker_to_the_next_or_to_a_buffer_stop():
    lengths = {name: route.length for name, route in routes(fork()).items()}
    assert lengths == {
        "A1 → A3": 1000,
        "A3 → B1": 1000,
        "B1 → B3": 400,
        "B3 → C1": 1200,
        "B3 → D1": 1200,
        "C1 → N.end": 1000,
        "D1 → S.end": 1000,
        "C2 → B2": 1100,
        "D2 → B2": 1100,
        "B2 → W.start": 2000,
    }


def test_by_default_there_is_a_detector_at_each_marker_and_around_each_junction():
    # Markers cut W five times and N and S twice each; the points have a section of 20 m on each leg.
    built = build(fork())
    assert len(built.sections) == 6 + 3 + 3 + 1 and built.junctions["P1"].section.length == 40


def test_given_detectors_replace_the_default_ones():
    built = build(fork(detectors=["W+2900", "N+50", "S+50"]))
    assert sorted(section.length for section in built.sections) == [200, 1950, 1950, 2900]


def test_the_two_ends_of_a_short_crossover_are_in_different_sections():
    track = crossover()
    track["tracks"][-1]["length"] = 30
    junctions = build(track).junctions
    assert [junctions[name].section.length for name in ("PU", "PD")] == [20 + 15, 20 + 15]


def test_an_overlap_ends_at_a_marker_that_faces_the_other_way():
    track = layout({"W": 1000}, markers=["A W+100 up", "B W+500 up", "C W+530 down"])
    assert routes(track)["A → B"].overlap[-1].leave == 30
    assert routes(fork())["A1 → A3"].overlap[-1].leave == 50


def test_a_layout_may_override_overlap_and_flank_or_forbid_a_route():
    overrides = [
        {"from": "U1a", "to": "U1b", "overlap": 0, "flank": {"PD": "normal"}},
        {"from": "U2b", "to": "U1.start", "forbidden": True},
    ]
    table = routes(crossover(routes=overrides))
    assert "U2b → U1.start" in routes(crossover()) and "U2b → U1.start" not in table
    assert table["U1a → U1b"].overlap == () and str(table["U1a → U1b"].uses[-1].flank) == "((PD, 'normal'),)"


def test_kilometres_run_with_the_track_or_between_two_given_values():
    tracks = build(layout({"A": {"length": 2000, "km": 5}, "B": {"length": 2000, "km": [9, 7]}})).tracks
    assert (tracks["A"].km_at(500), tracks["B"].km_at(500)) == (5.5, 8.5)


def test_a_long_ladder_of_crossovers_gives_few_routes():
    """There are 2³⁰ ways through."""
    tracks = {f"{road}{i}": 100 for i in range(31) for road in "ABC"}
    points = [f"S{i} C{i}.end A{i}.start B{i}.start" for i in range(30)]
    points += [f"M{i} C{i + 1}.start A{i}.end B{i}.end" for i in range(30)]
    assert len(routes(layout(tracks, points=points, markers=["M C0+10 up"]))) == 3


@pytest.mark.parametrize("track", [fork(), passing_loop(), crossover(), crossing("slips")])
def test_sound_layouts_draw_no_warning(tmp_path, track):
    assert read_layout(write(tmp_path, track))[1] == []


def test_every_fault_is_told_at_once_with_its_line(tmp_path):
    text = """tracks:
  - {id: T1, length: 900}
  - {id: T1, length: 50}
  - {id: T2, lenght: 900}
  - {id: T3, length: -5}
joins:
  - [T1.end, T9.start]
markers:
  - {id: VAL-3, at: T2+950, facing: up}
  - id: VAL-5
    at: T1+10
    facing: left
  - {id: VAL-7, at: T3+1, facing: up}
platforms:
  - {station: VAL, from: T1+100, to: T2+100}
"""
    assert faults(tmp_path, HEAD + text) == [
        (6, "there are two tracks called T1"),
        (7, "unknown key lenght; did you mean length?"),
        (8, "length: must be at least 0.01, but is -5"),
        (10, "the join of T1.end and T9.start: there is no track T9"),
        (12, "marker VAL-3 is at T2+950, but track T2 is 900 m long"),
        (15, "facing: must be down or up, but is left"),
        (18, "the platform at VAL runs from T1 to T2, but no train can run from one to the other"),
    ]


CROSSOVER = """tracks:
  - {id: U1, length: 1000%s}
  - {id: U2, length: 1000%s}
  - {id: D1, length: 1000%s}
  - {id: D2, length: 1000%s}
  - {id: X, length: 50}
points:
  - {id: PU, toe: U1.end, normal: U2.start, reverse: X.start}
  - {id: PD, %s}
"""


def test_a_crossover_joined_to_an_end_that_is_taken_is_an_error(tmp_path):
    text = CROSSOVER % ("", "", "", "", "toe: D2.start, normal: D1.end, reverse: X.start")
    [(line, cause)] = faults(tmp_path, HEAD + text)
    assert line == 12 and "X.start is already joined, by points PU" in cause


def test_a_crossover_on_the_toe_is_an_error_where_kilometres_prove_it(tmp_path):
    text = CROSSOVER % (", km: 0", ", km: 1", ", km: 0", ", km: 1", "toe: X.end, normal: D1.end, reverse: D2.start")
    [(line, cause)] = faults(tmp_path, HEAD + text)
    assert line == 12 and "one of them is the toe" in cause


def test_a_crossover_on_the_toe_draws_a_warning_where_nothing_proves_it(tmp_path):
    path = tmp_path / "x.yaml"
    path.write_text(HEAD + CROSSOVER % ("", "", "", "", "toe: X.end, normal: D1.end, reverse: D2.start"))
    assert [warning.line for warning in read_layout(path)[1]] == [12]


def test_a_marker_may_not_have_the_name_of_a_buffer_stop():
    with pytest.raises(BadInput, match="has the name of a track's end"):
        build(layout({"W": 1000}, markers=["W.end W+500 up"]))


@pytest.mark.parametrize("order", ["LM", "ML"])
def test_an_area_reaches_as_far_as_the_shorter_of_two_ways_allows(order):
    points = ["PW W.end M.start L.start", "PE E.start M.end L.end"]
    built = build(layout({"W": 900, "M": 100, "L": 150, "E": 900}, points=points, markers=["E2 E+100 down"]))
    spans = tuple(Span(built.tracks[name], True, 0, 10) for name in order)
    # The section beyond the marker is 90 + 100 m away by M, and 140 + 100 m by L.
    beyond = section_at(built.tracks["E"], 500)
    assert [beyond in sections_around(spans, built, reach) for reach in (189, 191)] == [False, True]
