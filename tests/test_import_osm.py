import sys

import osmium
import pytest
from importing import imported, osm, passages, refusal, sample, samples

from togvej.layout.paths import shortest_path

SWITCH = {"railway": "switch", "ref": "V1"}
LINE = {1: (0, 0), 2: (1000, 0), 3: (2000, 0)}


def test_a_fork_becomes_points_with_the_straight_way_as_the_normal_leg():
    source = osm(LINE | {2: (1000, 0, SWITCH), 4: (1400, 30)}, {10: ([1, 2, 3],), 11: ([4, 2],)})
    result = imported(source)
    assert passages(result.layout) == {("w10-1.end", "w10-2.start", "normal"), ("w10-1.end", "w11.end", "reverse")}
    assert list(result.layout.junctions) == ["V1"]
    assert result.told["track_length"] == pytest.approx(2000 + (400**2 + 30**2) ** 0.5, abs=0.05)
    assert "© OpenStreetMap contributors" in result.layout.spec.note and "ODbL" in result.layout.spec.note


@pytest.mark.parametrize(
    ("tags", "ways"),
    [({}, 2), ({"railway": "railway_crossing"}, 2), (SWITCH | {"railway:switch": "single_slip"}, 3), (SWITCH, 4)],
)
def test_four_ways_at_a_node_cross_and_its_tags_say_whether_trains_can_turn(tags, ways):
    nodes = LINE | {2: (1000, 0, tags), 4: (0, -100), 5: (2000, 100)}
    found = {passage[:2] for passage in passages(imported(osm(nodes, {1: ([1, 2, 5],), 2: ([4, 2, 3],)})).layout)}
    straight = {("w1-1.end", "w2-2.start"), ("w1-2.start", "w2-1.end")}
    assert len(found) == ways and straight <= found <= straight | {
        ("w1-1.end", "w1-2.start"),
        ("w2-1.end", "w2-2.start"),
    }


def test_four_ways_with_three_on_one_side_are_a_three_way_switch():
    nodes = LINE | {4: (2000, -100), 5: (2000, 100)}
    result = imported(osm(nodes, {1: ([1, 2, 3],), 2: ([2, 4],), 3: ([2, 5],)}))
    assert (result.told["points"], result.told["diamonds"]) == (2, 0)
    assert result.run(("w1-1", "w2", True)).clean and result.run(("w3", "w1-1", False)).clean


def test_a_way_that_leaves_the_extract_and_comes_back_is_two_tracks():
    result = imported(osm(LINE | {4: (3000, 0)}, {7: ([98, 1, 2, 99, 3, 4],), 8: ([4, 97],)}))
    assert {t.id: round(t.length) for t in result.layout.tracks.values()} == {"w7.1": 1000, "w7.2": 1000}
    assert (result.ids("edge of the extract"), result.ids("fewer than two nodes")) == (["w7"], ["w8"])


@pytest.mark.parametrize("markers", [False, True])
def test_a_closed_way_is_a_ring_that_a_train_can_go_round(markers):
    result = imported(
        osm({1: (0, 0), 2: (900, 0), 3: (900, 900), 4: (0, 900)}, {5: ([1, 2, 3, 4, 1],)}), markers=markers
    )
    assert passages(result.layout) == {("w5.end", "w5.start", None)}
    assert result.run((*result.layout.stations, True)).clean


def test_speed_incline_signals_and_kilometres_are_read_from_their_tags():
    def signal(kind, direction, km):
        tags = {f"railway:signal:{kind}": "x", "railway:signal:direction": direction, "railway:position": km}
        return {"railway": "signal", **tags}

    nodes = LINE | {4: (500, 0, signal("main", "backward", "7.5")), 2: (1000, 0, signal("distant", "forward", "7.0"))}
    result = imported(osm(nodes, {1: ([1, 4, 2, 3], {"maxspeed": "50 mph", "incline": "-1.2%"})}))
    (track,) = result.layout.tracks.values()
    assert (result.speeds("w1"), track.gradient, track.km) == ([80.5], -0.012, pytest.approx((8, 6), abs=0.001))
    assert (result.markers(), result.ids("not main signals")) == ({"n4": "w1+500 down"}, ["n2"])


def test_a_platform_goes_to_the_track_beside_it_and_to_the_nearest_station():
    nodes = LINE | {
        4: (0, -4.5),
        5: (2000, -4.5),
        6: (300, 2),
        7: (450, 2),
        8: (400, 60, {"railway": "station", "name": "Ry"}),
    }
    result = imported(osm(nodes, {1: ([1, 2, 3],), 2: ([4, 5],), 3: ([6, 7], {"railway": "platform"})}))
    assert [platform for platform in result.platforms() if platform[0] == "Ry"] == [("Ry", "w1+300", "w1+450")]


@pytest.mark.parametrize("key", ["railway", "public_transport"])
def test_a_station_may_be_an_area_and_be_tagged_by_either_scheme(key):
    corners = {4: (300, 2), 5: (450, 2), 6: (300, 20), 7: (450, 20), 8: (450, 50), 9: (900, -2), 10: (950, -2)}
    ways = {
        1: ([1, 2, 3],),
        2: ([4, 5], {"railway": "", key: "platform", "train": "yes"}),
        3: ([6, 7, 8, 6], {"railway": "", key: "station", "train": "yes", "name": "Ry"}),
        4: ([9, 10], {"railway": "", "public_transport": "platform", "bus": "yes"}),
    }
    result = imported(osm(LINE | corners, ways).replace('<tag k="railway" v=""/>', ""))
    assert result.platforms()[0] == ("Ry", "w1+300", "w1+450")
    assert result.ids("from what lies nearest") == ["w2"]


def test_trams_are_taken_when_they_are_asked_for_or_alone():
    nodes, tram = LINE | {4: (0, 50), 5: (900, 50)}, {2: ([4, 5], {"railway": "tram"})}
    both = osm(nodes, {1: ([1, 2],)} | tram)
    assert (list(imported(both).layout.tracks), imported(both).ids("--railway tram")) == (["w1"], ["w2"])
    assert list(imported(both, railways=("tram",)).layout.tracks) == ["w2"]
    assert list(imported(osm(nodes, tram)).layout.tracks) == ["w2"]
    assert "it has rail (1), tram (1)" in refusal(both, railways=("subway",))
    assert "did you mean tram?" in refusal(both, railways=("rail", "trams"))


def test_an_editors_negative_ids_and_ways_before_nodes_are_read():
    lines = osm({-1: (0, 0), -2: (1000, 0)}, {-3: ([-1, -2],)}).splitlines()
    assert imported("\n".join([*lines[:2], lines[4], *lines[2:4], lines[5]])).layout.tracks.keys() == {"w-3"}


def test_pbf_gives_the_same_as_xml_and_is_refused_when_truncated(tmp_path):
    (tmp_path / "a.osm").write_text(source := osm(LINE | {4: (1400, 30)}, {10: ([1, 2, 3],), 11: ([4, 2],)}))
    with osmium.SimpleWriter(tmp_path / "a.pbf") as writer:
        for thing in osmium.FileProcessor(tmp_path / "a.osm"):
            writer.add(thing)
    packed = (tmp_path / "a.pbf").read_bytes()
    assert imported(packed).written == imported(source).written
    assert "truncated" in refusal(packed[:-9])


def test_without_osmium_the_message_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "osmium", None)
    message = refusal(osm(LINE, {1: ([1, 2],)}))
    assert '-m pip install "osmium>=4.0"' in message


@samples
def test_helsinki_keeps_its_64_switches_and_its_19_platform_tracks_and_runs_trains():
    result = sample("osm/Helsinki.osm.pbf")
    assert sum(name.startswith("V") for name in result.layout.junctions) == 64
    assert result.told["markers"] + len(result.ids("not main signals")) == 45
    numbers = sorted(platform.id for platform in result.layout.stations["Helsinki"].platforms)
    assert numbers == [f"{number:03}" for number in range(1, 20)]
    ways_out = [result.layout.stations[name].platforms[0].path[0] for name in result.ids("made up")]
    for platform in result.layout.stations["Helsinki"].platforms:
        fronts = [platform.path[-1].last, platform.path[0].first.turned()]
        assert any(shortest_path(fronts, span.track, span.lo) for span in ways_out)
    ends = [name for name in result.layout.stations if name in result.ids("made up")]
    assert result.run((ends[0], "Helsinki", True), (ends[-1], "Helsinki", True)).clean


def test_two_stations_side_by_side_get_a_third_that_their_trains_can_reach():
    stops = {5: (1500, 0, {"railway": "stop", "name": "A"}), 6: (1500, 50, {"railway": "stop", "name": "B"})}
    result = imported(osm(LINE | stops | {4: (2000, 100)}, {1: ([1, 2, 5, 3],), 2: ([2, 6, 4],)}))
    assert result.ids("stations made up") == ["w1-1"]
    assert result.run(("A", "w1-1", False), ("B", "w1-1", False)).clean


def tram_stop(name):
    return {"railway": "tram_stop", "name": name}


def test_a_stop_on_both_tracks_of_a_line_with_a_turning_loop_has_a_platform_on_each():
    out = {1: (0, 0), 2: (300, 0, tram_stop("Torv")), 3: (330, 0, tram_stop("Torv")), 4: (1000, 0)}
    loop = {5: (1030, -10), 6: (1050, 2), 7: (1030, 14)}
    back = {8: (1000, 4), 9: (300, 4, tram_stop("Torv")), 10: (0, 4)}
    tram = {"railway": "tram"}
    ways = {1: ([1, 2, 3, 4], tram), 2: ([4, 5, 6, 7, 8], tram), 3: ([8, 9, 10], tram)}
    found = [start for station, start, _ in imported(osm(out | loop | back, ways)).platforms() if station == "Torv"]
    assert sorted(start.partition("+")[0] for start in found) == ["w1", "w3"]


def test_two_points_of_a_stop_on_either_side_of_where_a_ring_closes_are_one_platform():
    nodes = {1: (450, 0), 2: (470, 0, tram_stop("Torv")), 3: (900, 0), 4: (450, 900), 5: (0, 0)}
    source = osm(nodes | {6: (430, 0, tram_stop("Torv"))}, {1: ([1, 2, 3, 4, 5, 6, 1], {"railway": "tram"})})
    assert len(imported(source).layout.stations["Torv"].platforms) == 1


@pytest.mark.parametrize("mark", ['action="delete"', "action='delete'", 'visible="false"'])
def test_what_is_marked_as_deleted_is_left_out_and_listed(mark):
    nodes = LINE | {4: (1400, 30), 5: (500, 10, {"railway": "halt", "name": "Gone"}), 6: (0, 90)}
    source = osm(nodes, {10: ([1, 2, 3],), 11: ([4, 2],)}).replace('<way id="10"', '<way action="modify" id="10"')
    for start in ('<way id="11"', '<node id="5"', '<node id="6"'):
        source = source.replace(start, f"{start} {mark}")
    result = imported(source)
    assert (list(result.layout.tracks), result.ids("deleted")) == (["w10"], ["w11", "n5"])
    assert "Gone" not in result.layout.stations


@pytest.mark.parametrize(
    ("tags", "is_off"),
    [
        ({"railway:signal:main:deactivated": "yes"}, True),
        ({"disused": "yes"}, True),
        ({"railway:signal:main:deactivated": "no"}, False),
        ({"railway:signal:distant": "x", "railway:signal:distant:deactivated": "yes"}, False),
    ],
)
def test_a_signal_that_is_out_of_use_is_left_out_and_listed(tags, is_off):
    signal = {"railway": "signal", "railway:signal:main": "x", "railway:signal:direction": "forward"} | tags
    result = imported(osm(LINE | {2: (1000, 0, signal)}, {1: ([1, 2, 3],)}))
    assert (list(result.markers()), result.ids("out of use")) == (([], ["n2"]) if is_off else (["n2"], []))


# tan 2° is 0.034921.
@pytest.mark.parametrize(("incline", "gradient"), [("2°", 0.034921), ("-2 °", -0.034921), ("+1,5%", 0.015)])
def test_an_incline_may_be_in_degrees_and_have_a_sign(incline, gradient):
    result = imported(osm(LINE, {1: ([1, 2, 3], {"incline": incline})}))
    assert result.layout.tracks["w1"].gradient == pytest.approx(gradient)


def post(position):
    return {"railway": "milestone", "railway:position": position}


def kilometres(result):
    return {track.id: track.km and tuple(round(km, 2) for km in track.km) for track in result.layout.tracks.values()}


@pytest.mark.parametrize(
    ("positions", "expected", "listed"),
    [
        ("12 13 0.5 1.5", {"w1-1": (11, 13.5), "w1-2": (0, 2.5)}, {"halfway"}),
        ("12 13 8 7", {"w1-1": (11, 13.5), "w1-2": (8.5, 6)}, {"halfway"}),
        ("12 13 14 0.8", {"w1-1": (11, 14.5), "w1-2": (0.3, 1.8)}, {"halfway", "single post"}),
        ("12 45.2;13 46.2 47.2", {"w1-1": (11, 13), "w1-2": (45.2, 48.2)}, set()),
        ("12 31 14 15", {"w1": (11, 16)}, {"disagree"}),
        ("12 13;45 14;44 15", {"w1": (11, 16)}, {"disagree"}),
        ("12 70 3 41", {"w1": None}, {"disagree"}),
        ("12.0 13.1 13.9 15.0", {"w1": (11, 16)}, set()),
        ("12+000 13,0 pkm:9/15 15+000", {"w1": (11, 16)}, {"cannot be read"}),
    ],
)
def test_kilometres_follow_the_posts_and_a_way_is_split_where_they_jump(positions, expected, listed):
    """The posts stand at 1, 2, 3 and 4 km along a way of 5 km."""
    posts = {number: (1000 * number, 0, post(text)) for number, text in enumerate(positions.split(), 1)}
    result = imported(osm({9: (0, 0), **posts, 5: (5000, 0)}, {1: ([9, 1, 2, 3, 4, 5],)}))
    assert kilometres(result) == expected
    assert {words for words in ("halfway", "single post", "disagree", "cannot be read") if result.ids(words)} == listed


def test_a_jump_between_ways_with_one_post_each_does_not_turn_the_kilometres():
    posts = {10 + n: (1000 * n + 500, 0, post(text)) for n, text in enumerate(["12.5", "13.5", "0.5", "1.5"])}
    ends = {n + 1: (1000 * n, 0) for n in range(5)}
    result = imported(osm(ends | posts, {n: ([n, 9 + n, n + 1],) for n in range(1, 5)}))
    assert kilometres(result) == {"w1": (12, 13), "w2": (13, 14), "w3": (0, 1), "w4": (1, 2)}


def test_what_stands_beside_a_track_is_put_on_it_or_else_listed():
    signal = {"railway": "signal", "railway:signal:main": "x", "railway:signal:direction": "forward"}
    loose = {6: (500, 3, post("12.5")), 7: (1500, 3, post("13.5")), 8: (800, 3, signal), 9: (900, -2.2, signal)}
    far = {10: (700, 60, post("99")), 11: (1200, 3, {"railway": "switch"})}
    tram = {12: (0, 6), 13: (1700, 6, signal)}
    ways = {1: ([1, 2, 3],), 2: ([4, 5],), 3: ([12, 13], {"railway": "tram"}), 4: ([10, 11], {"railway": "traverser"})}
    result = imported(osm(LINE | {4: (0, -4.5), 5: (2000, -4.5)} | loose | far | tram, ways))
    assert (result.markers(), kilometres(result)["w1"]) == ({"n8": "w1+800 up"}, (12, 14))
    assert (result.ids("stand beside"), result.ids("on no track")) == (["n6", "n7", "n8"], ["n9", "n10", "n11"])
    assert result.ids("railway=traverser") == ["w4"]


def test_a_way_or_a_station_that_is_tagged_as_disused_is_left_out_and_listed():
    nodes = LINE | {4: (1400, 30), 5: (500, 10, {"railway": "halt", "name": "Gone", "disused": "yes"})}
    result = imported(osm(nodes, {1: ([1, 2, 3],), 2: ([2, 4], {"disused": "yes"})}))
    assert (list(result.layout.tracks), result.ids("--railway disused")) == (["w1"], ["w2"])
    assert result.ids("out of use") == ["Gone"] and "Gone" not in result.layout.stations


def double_line(north, south=(), more=(), ways=()):
    """Its tracks are 4.5 m apart, and each has a node with these tags in the middle."""
    nodes = LINE | {2: (1000, 0, north), 4: (0, -4.5), 5: (1000, -4.5, south), 6: (2000, -4.5)} | dict(more)
    return imported(osm(nodes, {1: ([1, 2, 3],), 2: ([4, 5, 6],)} | dict(ways)))


def stop(name):
    return {"railway": "stop", "name": name}


def test_a_halt_on_one_track_serves_the_track_beside_it_but_not_one_that_crosses_or_ends_short():
    more = {7: (1010, -300), 8: (1010, 300), 9: (0, 9), 10: (980, 9)}
    result = double_line({"railway": "halt", "name": "Ry"}, more=more, ways={3: ([7, 8],), 4: ([9, 10],)})
    found = [(p.to.track, round(p.from_.metres), round(p.to.metres)) for p in result.layout.spec.platforms]
    assert (found[:2], len(result.layout.stations["Ry"].platforms)) == ([("w1", 900, 1100), ("w2", 900, 1100)], 2)
    assert (result.ids("mapped on one of them"), result.ids("second track")) == (["Ry"], [])


def test_a_stop_on_one_track_of_two_is_believed_and_the_other_is_listed():
    result = double_line(stop("Ry"))
    assert (len(result.layout.stations["Ry"].platforms), result.ids("second track")) == (1, ["Ry"])


@pytest.mark.parametrize(
    ("names", "station", "numbers"),
    [
        (("Ry Gleis 3", "Ry (spor 4)"), (1000, 20), ["3", "4"]),
        (("Ry, Platform B", "Ry, Platform A"), None, ["B", "A"]),
        (("Gleis 3", "Gleis 4"), (1300, 20), ["3", "4"]),
        (("Ry 1", "Ry 2"), (1300, 20), ["1", "2"]),
        (("Ry Station", "Ry St."), (1000, 20), ["1", "2"]),
    ],
)
def test_stops_that_are_named_for_their_tracks_are_one_station(names, station, numbers):
    result = double_line(*map(stop, names), {7: (*station, {"railway": "station", "name": "Ry"})} if station else {})
    assert result.layout.stations.keys() - set(result.ids("made up")) == {"Ry"}
    assert [platform.id for platform in result.layout.stations["Ry"].platforms] == numbers


def test_a_stop_of_another_name_some_way_from_a_station_is_a_station_of_its_own():
    result = double_line(stop("Ry Nord"), stop("Ry Nord"), {7: (1400, 20, {"railway": "station", "name": "Ry"})})
    assert set(result.layout.stations) == {"Ry", "Ry Nord"}
