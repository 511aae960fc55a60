import json
from collections import Counter

import pytest
from importing import DATA, imported, passages, railjson, refusal, sample, samples
from railway import build, layout

from togvej.formats.bundled import find
from togvej.formats.infrastructure.railjson_export import railjson_of
from togvej.formats.layout_file import read_layout
from togvej.layout.graph import Spot
from togvej.layout.paths import line_speed
from togvej.layout.routes import routes_from

FOUR = dict.fromkeys("abcd", 500)
CROSS = "A1=a.END B1=b.BEGIN A2=c.END B2=d.BEGIN"
STRAIGHT = {("a.end", "b.start", "normal"), ("c.end", "d.start", "normal")}
BUNDLED = sorted(path.stem for path in find("layout", "s-bane").parent.glob("*.yaml"))


def own_type(name, **groups):
    links = {
        group: [dict(zip(("src", "dst"), p, strict=True)) for p in pairs.split()] for group, pairs in groups.items()
    }
    return {"extended_switch_types": [{"id": name, "groups": links}]}


def reachable(layout, end):
    track, side = end.split(".")
    return {route.destination for route in routes_from(Spot(layout.tracks[track], 1.0, side == "end"))}


@pytest.mark.parametrize(
    ("switch", "expected"),
    [
        ("link A=a.END B=b.END", {("a.end", "b.end", None)}),
        ("point_switch A=a.END B1=b.BEGIN B2=c.END", {("a.end", "b.start", "normal"), ("a.end", "c.end", "reverse")}),
        (f"crossing {CROSS}", {("a.end", "b.start", None), ("c.end", "d.start", None)}),
        (f"single_slip_switch {CROSS}", STRAIGHT | {("a.end", "d.start", "reverse")}),
        (f"double_slip_switch {CROSS}", STRAIGHT | {("a.end", "d.start", "reverse"), ("b.start", "c.end", "reverse")}),
    ],
)
def test_each_built_in_switch_type_joins_the_ports_that_its_groups_name(switch, expected):
    assert passages(imported(railjson(FOUR, f"S {switch}")).layout) == expected


def test_a_files_own_switch_type_is_known_by_its_shape_whatever_its_ports_are_called():
    kind = own_type("english", curve="sw", both="ns ew")
    result = imported(railjson(FOUR, "S english n=b.BEGIN s=a.END e=c.END w=d.BEGIN", **kind))
    assert passages(result.layout) == STRAIGHT | {("a.end", "d.start", "reverse")}


def test_a_three_way_switch_becomes_two_points_and_says_so():
    kind = own_type("three", one="tx", two="ty", three="tz")
    result = imported(railjson(FOUR, "S three t=a.END x=b.BEGIN y=c.BEGIN z=d.BEGIN", **kind))
    assert (result.told["points"], result.ids("built of points")) == (2, ["S"])
    assert reachable(result.layout, "a.end") == {"b.end", "c.end", "d.end"}
    assert reachable(result.layout, "c.start") == {"a.start"}


def test_the_leg_that_is_drawn_straight_is_the_normal_one():
    def drawn(*points):
        return {"length": 500, "geo": {"coordinates": points}}

    tracks = {"a": drawn((0, 0), (1, 0)), "b": drawn((1, 0), (2, 0.1)), "c": drawn((1, 0), (2, 0))}
    result = imported(railjson(tracks, "S point_switch A=a.END B1=b.BEGIN B2=c.BEGIN"))
    assert ("a.end", "c.start", "normal") in passages(result.layout) and result.ids("normal leg") == ["S"]


def test_speeds_gradients_signals_stations_and_kilometres_carry_over_on_an_unsplit_track():
    def limit(speed, begin, end, **more):
        return {"id": "v", "speed_limit": speed, "track_ranges": [{"track": "a", "begin": begin, "end": end}], **more}

    def at(position, kp):
        return {"track": "a", "position": position, "extensions": {"sncf": {"kp": kp}}}

    result = imported(
        railjson(
            {"a": {"length": 2000, "slopes": [{"begin": 500, "end": 900, "gradient": -6}]}},
            speed_sections=[limit(40, 0, 2000), limit(10, 300, 400), limit(5, 0, 2000, on_routes=["r"])],
            signals=[{"id": "S", "direction": "STOP_TO_START", **at(100, "12+400")}],
            detectors=[{"id": "D", **at(1100, "11+400")}],
            operational_points=[{"id": "X", "parts": [at(1500, "")]}],
        )
    )
    (track,) = result.layout.tracks.values()
    assert result.speeds("a") == [144, (300, 400, 36)]  # 40 and 10 m/s
    assert track.slopes == [(0, 500, 0), (500, 900, -0.006), (900, 2000, 0)]
    assert track.km == (12.5, 10.5)
    assert result.markers() == {"S": "a+100 down"}
    assert [cell.hi for cell in track.cells] == [1100, 2000]
    assert ("X", "a+1400", "a+1600") in result.platforms()
    assert result.ids("only on some routes") == ["v"]


def test_a_track_is_split_where_its_kilometre_points_jump_and_an_unreadable_one_is_listed():
    given = {0: "12+000", 1000: "13+000", 1500: "D+100", 2000: "0+500", 3000: "1+500"}
    detectors = [
        {"id": f"D{at}", "track": "a", "position": at, "extensions": {"sncf": {"kp": kp}}} for at, kp in given.items()
    ]
    result = imported(railjson({"a": 3000}, detectors=detectors))
    assert {track.id: track.km for track in result.layout.tracks.values()} == {"a-1": (12, 13.5), "a-2": (0, 1.5)}
    assert (result.ids("halfway"), result.ids("cannot be read")) == (["a"], ["D1500"])


def test_a_signal_that_is_only_a_distant_is_left_out_and_listed():
    kinds = {"distant": ["true"], "main": ["false"], "both": ["true", None], "bare": []}
    signals = [
        {"id": name, "track": "a", "position": 100 * number, "direction": "START_TO_STOP"}
        | {"logical_signals": [{"settings": {"distant": flag} if flag else {"Nf": "true"}} for flag in flags]}
        for number, (name, flags) in enumerate(kinds.items(), 1)
    ]
    result = imported(railjson({"a": 900}, signals=signals))
    assert list(result.markers()) == ["main", "both", "bare"]
    assert (result.ids("distant"), result.ids("no stated kind")) == (["distant"], ["bare"])


@pytest.mark.parametrize(
    ("given", "passengers"),
    [
        ({}, True),
        ({"extensions": {"sncf": {"ch": "BV"}}}, True),
        ({"extensions": {"sncf": {"ch": "00"}}}, True),
        ({"extensions": {"sncf": {"ch": "P2"}}}, False),
        ({"is_passenger_station": False}, False),
    ],
)
def test_an_operational_point_has_passengers_by_its_flag_or_its_site_code(given, passengers):
    point = {"id": "X", "parts": [{"track": "a", "position": 450}], **given}
    result = imported(railjson({"a": 900}, operational_points=[point]))
    assert result.layout.stations["X"].passengers == passengers
    assert result.ids("without passengers") == ([] if passengers else ["X"])


@pytest.mark.parametrize("name", ["0101", "NO", "null", "a+1", "x.end", "ø: {#'\"", "*a", "- 1,000", "1e3", "🚂"])
def test_an_odd_id_is_kept(name):
    signal = {"id": f"{name}!", "track": name, "position": 5, "direction": "START_TO_STOP"}
    assert imported(railjson({name: 500}, signals=[signal])).markers() == {f"{name}!": f"{name}+5 up"}


def test_ids_that_would_become_alike_are_told_apart():
    result = imported(railjson({"a b": 500, "a\nb": 400, " a b": 300}))
    assert {t.id: t.length for t in result.layout.tracks.values()} == {"a b": 500, "a b_2": 400, "a b_3": 300}


@pytest.mark.parametrize(
    ("switches", "cause"),
    [
        (["S turntable A=a.END"], "switch S has the type turntable"),
        (["S link A=a.END"], "switch S lacks port B"),
        (["S link A=a.END B=z.END"], "switch S is on track z, but there is no such track"),
        (["R link A=a.END B=b.END", "S link A=a.END B=c.END"], "the END of track a, which switch R has already"),
    ],
)
def test_a_switch_that_cannot_be_built_is_refused_at_its_line(switches, cause):
    source = railjson(FOUR, *switches)
    line = json.dumps(source, indent=1).splitlines().index('   "id": "S",') + 1
    message = refusal(source)
    assert f":{line}: " in message and cause in message


@samples
def test_small_infra_keeps_its_counts_and_each_of_its_70_routes_is_a_chain_of_derived_ones():
    source = json.loads((DATA / "railjson/small_infra.json").read_text())
    result = imported(source)
    counts = [result.told[key] for key in ("tracks", "track_length", "points", "diamonds", "slips", "markers")]
    assert counts == [31, 120253, 14, 2, 1, 106]
    tracks, markers = result.layout.tracks, result.layout.markers
    waypoints = {one["id"]: one for one in source["detectors"] + source["buffer_stops"]}
    ports = {(e["track"], e["endpoint"] == "END"): port for s in source["switches"] for port, e in s["ports"].items()}
    # First difference: in OSRD only a signal with Nf bounds a route, and the rest are block signals. Here all do.
    bounding = {one["id"] for one in source["signals"] if one["logical_signals"][0]["settings"]["Nf"] == "true"}

    def groups(route):
        for before, after in zip(route.path, route.path[1:], strict=False):
            junction = before.track.legs[before.up].junction
            pair = sorted((ports[before.track.id, before.up], ports[after.track.id, not after.up]))
            yield junction.id, "_".join(pair) if junction.movable else "STATIC"

    kinds, used = Counter(), set()
    for theirs in source["routes"]:
        entry, leaving = waypoints[theirs["entry_point"]["id"]], waypoints[theirs["exit_point"]["id"]]
        up = theirs["entry_point_direction"] == "START_TO_STOP"
        spot = Spot(tracks[entry["track"]], entry["position"], up)
        # Second: OSRD's run between detectors, and ours between the signals that stand 20 m before those.
        if from_signal := theirs["entry_point"]["type"] == "Detector":
            spot = spot._replace(offset=spot.offset + (-20 if up else 20))
            assert result.layout.marker_at(spot).id in bounding
        chain = []
        while not chain or (chain[-1].end and chain[-1].end.id not in bounding):
            choices = result.layout.routes_from(chain[-1].end.spot if chain else spot)
            (route,) = (one for one in choices if set(groups(one)) <= set(theirs["switches_directions"].items()))
            chain.append(route)
        assert dict(pair for route in chain for pair in groups(route)) == theirs["switches_directions"]
        last = chain[-1].path[-1].last
        short = 20 if theirs["exit_point"]["type"] == "Detector" else 0
        assert (last.track.id, last.offset + (short if last.up else -short)) == (leaving["track"], leaving["position"])
        # Third: OSRD lists a route from each buffer stop. Ours start at the front of a train, and are in no table.
        kinds["from a signal" if from_signal else "from a buffer stop"] += 1
        used.update(route for route in chain if route.start)
    assert kinds == {"from a signal": 70 - len(source["buffer_stops"]), "from a buffer stop": 8}
    assert used == set(result.layout.route_table()) and bounding < markers.keys()


def assert_survives_a_round_trip(before):
    written = json.loads(json.dumps(railjson_of(before), allow_nan=False))
    result = imported(written)
    after = result.layout
    assert passages(after) == passages(before)
    assert {j.id: j.kind for j in after.junctions.values()} == {j.id: j.kind for j in before.junctions.values()}
    assert after.stations.keys() >= before.stations.keys()
    assert all(after.stations[name].passengers == old.passengers for name, old in before.stations.items())
    assert len(after.sections) >= len(before.sections)
    assert result.markers() == {m.id: f"{m.spot} {'up' if m.spot.up else 'down'}" for m in before.markers.values()}
    for old, new in zip(before.tracks.values(), after.tracks.values(), strict=True):
        assert (new.id, new.length) == (old.id, pytest.approx(old.length, abs=0.001))
        assert line_speed(new, old.length / 3.01) == pytest.approx(line_speed(old, old.length / 3.01), abs=0.02)
        assert [slope.gradient for slope in new.slopes] == pytest.approx([slope.gradient for slope in old.slopes])
    known = {(kind, one["id"]) for kind, key in WAYPOINTS.items() for one in written[key]}
    assert all(
        (r[end]["type"], r[end]["id"]) in known for r in written["routes"] for end in ("entry_point", "exit_point")
    )
    for key in ("routes", "switches", "detectors", "buffer_stops"):
        assert len({one["id"] for one in written[key]}) == len(written[key])


WAYPOINTS = {"Detector": "detectors", "BufferStop": "buffer_stops"}


@pytest.mark.parametrize("name", BUNDLED)
def test_a_bundled_layout_survives_a_round_trip_through_railjson(name):
    assert_survives_a_round_trip(read_layout(find("layout", name))[0])


@samples
@pytest.mark.parametrize(
    "name",
    [
        *(f"railjson/{name}.json" for name in ("small_infra", "tiny_infra", "nested_switches")),
        *(f"railml/{name}.railml" for name in ("eidsvoll", "twotrack", "weert")),
        "osm/Helsinki.osm.pbf",
    ],
)
def test_a_sample_survives_a_round_trip_through_railjson(name):
    assert_survives_a_round_trip(sample(name).layout)


def test_an_exported_route_names_the_groups_that_railjson_gives_each_switch_type():
    slip = {"id": "X", "kind": "single", "a": ["b.end", "c.start"], "b": ["d.end", "e.start"]}
    tracks = dict.fromkeys("abcde", 500)
    ours = build(layout(tracks, joins=[["a.end", "b.start"]], slips=[slip], markers=["M a+100 up"]))
    routes = {route["id"]: route["switches_directions"] for route in railjson_of(ours)["routes"]}
    assert routes["M → c.end"] == {"link.1": "STATIC", "X": "STATIC"}
    assert routes["M → e.end"] == {"link.1": "STATIC", "X": "A1_B2"}
    assert passages(imported(railjson_of(ours)).layout) == passages(ours)
