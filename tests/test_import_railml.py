from itertools import permutations

import pytest
from importing import imported, passages, railml, refusal, track
from railway import call, run, train


def junction(tag, name, pos, *branches, more=""):
    """A branch is `ORIENTATION REF`, and its connection is called NAME.0, NAME.1 and so on."""
    connections = "".join(
        '<connection id="{}.{}" orientation="{}" ref="{}"/>'.format(name, index, *branch.split())
        for index, branch in enumerate(branches)
    )
    return f'<{tag} id="{name}" pos="{pos}" {more}>{connections}</{tag}>'


def elements(group, *items):
    return f"<trackElements><{group}s>{''.join(f'<{group} {item}/>' for item in items)}</{group}s></trackElements>"


def test_a_track_is_split_at_its_switches_and_keeps_its_length_and_kilometres():
    switches = junction("switch", "S1", 1300, "outgoing L.b") + junction("switch", "S2", 1800, "incoming L.e")
    result = imported(railml(track("M", 1000, junctions=switches, start=1000), track("L", 510, "S1.0", "S2.0")))
    assert passages(result.layout) == {
        ("M-1.end", "M-2.start", "normal"),
        ("L.start", "M-1.end", "reverse"),
        ("M-2.end", "M-3.start", "normal"),
        ("L.end", "M-3.start", "reverse"),
    }
    assert (result.told["track_length"], result.ids("split")) == (1510, ["M"])
    assert result.layout.tracks["M-2"].km == (5.3, 5.8)


def test_a_switch_at_the_end_of_a_track_splits_nothing():
    first = track("A", 500, end="B.b", junctions=junction("switch", "S", 500, "outgoing C.b"))
    result = imported(railml(first, track("B", 500, "A.e"), track("C", 500, "S.0")))
    assert passages(result.layout) == {("A.end", "B.start", "normal"), ("A.end", "C.start", "reverse")}


def test_a_switch_may_give_both_its_legs_as_branches():
    first = track("A", 500, junctions=junction("switch", "S", 500, "outgoing B.b", "outgoing C.b"))
    result = imported(railml(first, track("B", 500, "S.0"), track("C", 500, "S.1")))
    assert passages(result.layout) == {("A.end", "B.start", "normal"), ("A.end", "C.start", "reverse")}


def test_two_switches_that_refer_to_each_other_get_a_crossover_between_them():
    one = track("A", 900, junctions=junction("switch", "S", 400, "outgoing T.0"))
    other = track("B", 900, junctions=junction("switch", "T", 450, "incoming S.0"))
    result = imported(railml(one, other))
    assert {("A-1.end", "S-T.start", "reverse"), ("B-2.start", "S-T.end", "reverse")} < passages(result.layout)
    assert result.run(("A-west", "B-east", True)).clean


@pytest.mark.parametrize(
    ("kind", "curves"),
    [
        ("simpleCrossing", set()),
        ("simpleSwitchCrossing", {("M-1.end", "O.start")}),
        ("doubleSwitchCrossing", {("M-1.end", "O.start"), ("I.end", "M-2.start")}),
    ],
)
def test_a_crossing_becomes_a_diamond_or_a_slip_by_its_type(kind, curves):
    crossing = junction("crossing", "X", 500, "outgoing O.b", "incoming I.e", more=f'type="{kind}"')
    source = railml(track("M", 900, junctions=crossing), track("I", 300, end="X.1"), track("O", 300, "X.0"))
    found = {passage[:2] for passage in passages(imported(source).layout)}
    assert found == {("M-1.end", "M-2.start"), ("I.end", "O.start")} | curves


def test_a_crossing_that_both_tracks_describe_is_one_diamond():
    one = track("A", 900, junctions=junction("crossing", "X", 400, "rightAngled Y.0"))
    other = track("B", 900, junctions=junction("crossing", "Y", 450, "rightAngled X.0"))
    assert passages(imported(railml(one, other)).layout) == {
        ("A-1.end", "A-2.start", None),
        ("B-1.end", "B-2.start", None),
    }


def test_a_connection_out_of_the_file_is_listed_and_its_switch_is_kept():
    result = imported(railml(track("A", 900, junctions=junction("switch", "S", 400, "outgoing gone"))))
    assert (result.told["points"], result.ids("the file lacks"), result.ids("stub")) == (1, ["S.0"], ["S"])


def test_a_speed_holds_in_its_own_direction_until_the_next_and_the_lower_direction_wins():
    changes = ['pos="0" dir="up" vMax="120"', 'pos="700" dir="up" vMax="60"', 'pos="1000" dir="down" vMax="100"']
    changes += ['pos="200" dir="down" vMax="end"']
    result = imported(railml(track("A", 1000, inside=elements("speedChange", *changes))))
    assert result.speeds("A") == [120, (200, 700, 100), (700, 1000, 60)]


def test_speeds_and_gradients_go_on_over_the_end_of_a_track():
    first = elements("speedChange", 'pos="0" vMax="160"') + elements("gradientChange", 'pos="0" slope="4"')
    second = elements("speedChange", 'pos="300" vMax="40"')
    result = imported(railml(track("B", 500, "A.e", inside=second), track("A", 500, end="B.b", inside=first)))
    assert (result.speeds("B"), result.layout.tracks["B"].gradient) == ([160, (300, 500, 40)], 0.004)


def test_a_gradient_holds_until_the_next_change():
    changes = elements("gradientChange", 'pos="600" slope="-2.5"', 'pos="0" slope="10"')
    (only,) = imported(railml(track("A", 1000, inside=changes))).layout.tracks.values()
    assert only.slopes == [(0, 600, 0.01), (600, 1000, -0.0025)]


def test_a_platform_keeps_its_extent_across_a_switch_and_a_cross_section_gives_one():
    edge = elements("platformEdge", 'id="p1" pos="300" length="250" ocpRef="o1"')
    section = '<crossSections><crossSection id="c" pos="1500" ocpRef="o2"/></crossSections>'
    main = track("A", 2000, junctions=junction("switch", "S", 400, "outgoing B.b"), inside=edge, topology=section)
    places = '<operationControlPoints><ocp id="o1" name="Åby"/><ocp id="o2"/><ocp id="o3"/></operationControlPoints>'
    result = imported(railml(main, track("B", 300, "S.0"), more=places))
    assert result.platforms() == [("o1", "A-1+300", "A-2+150"), ("o2", "A-2+1000", "A-2+1200")]
    assert (result.layout.stations["o1"].name, result.ids("operation control points")) == ("Åby", ["o3"])


def test_only_signals_where_a_train_stops_become_markers_and_the_rest_are_listed():
    given = {
        "a": "100 up main",
        "b": "200 down combined",
        "c": "300 up distant",
        "d": "100 up main",
        "e": "950 up main",
    }
    signals = "".join('<signal id="{}" pos="{}" dir="{}" type="{}"/>'.format(k, *v.split()) for k, v in given.items())
    result = imported(railml(track("A", 900, inside=f"<ocsElements><signals>{signals}</signals></ocsElements>")))
    assert result.markers() == {"a": "A+100 up", "b": "A+200 down"}
    assert [result.ids(words) for words in ("distant", "same place", "beyond the end")] == [["c"], ["d"], ["e"]]


def test_a_position_that_is_no_number_is_refused_at_its_line():
    source = railml(track("A", 900), track("B", 900).replace('pos="900"', 'pos="far"'))
    assert refusal(source).endswith(":5: pos of <trackEnd> is 'far', which is not a number such as 1250.5")


def test_boards_are_left_out_unless_they_hang_on_a_main_signal():
    given = {
        "post": "><milepost/>",
        "whistle": "><levelCrossing/>",
        "main": 'type="main"><milepost/>',
        "home": 'function="home"><speed/>',
        "bare": "><etcs/>",
    }
    signals = "".join(
        f'<signal id="{k}" pos="{n}00" dir="up" {v}</signal>' for n, (k, v) in enumerate(given.items(), 1)
    )
    result = imported(railml(track("A", 900, inside=f"<ocsElements><signals>{signals}</signals></ocsElements>")))
    assert list(result.markers()) == ["main", "home", "bare"]
    assert (result.ids("board"), result.ids("no stated kind")) == (["post", "whistle"], ["bare"])


def test_a_signal_for_both_directions_is_said_to_be_split():
    signal = '<ocsElements><signals><signal id="s" pos="400" dir="both" type="main"/></signals></ocsElements>'
    result = imported(railml(track("A", 900, inside=signal)))
    assert result.markers() == {"s": "A+400 up", "s_2": "A+400 down"}
    assert (result.ids("both directions"), result.ids("renamed")) == (["s"], [])


def between_places(*names):
    """A track called AB runs from the place A to the place B. One called ABup has that main direction."""
    return [
        track(name, 2000)
        .replace("<track ", f'<track mainDir="{name[2:]}" ' if name[2:].isalpha() else "<track ")
        .replace(f'<openEnd id="{name}-west"/>', f'<macroscopicNode ocpRef="{name[0]}"/>')
        .replace(f'<bufferStop id="{name}-east"/>', f'<macroscopicNode ocpRef="{name[1]}"/>')
        for name in names
    ]


def test_two_tracks_that_meet_at_a_macroscopic_node_are_joined_and_share_a_platform():
    result = imported(railml(*between_places("AB", "CB")))
    assert (passages(result.layout), result.ids("plain join")) == ({("AB.end", "CB.end", None)}, ["B"])
    assert sorted(station for station, *_ in result.platforms()) == ["A", "B", "C"]


def test_the_two_tracks_of_a_double_line_are_not_joined_where_it_ends():
    result = imported(railml(*between_places("AB1", "AB2")))
    assert (passages(result.layout), result.ids("the ways through")) == (set(), ["A", "B"])


@pytest.mark.parametrize(
    ("names", "joined"),
    [
        ("ABup ABdown BCdown BCup", {"ABup.end BCup.start", "ABdown.end BCdown.start"}),
        ("ABup BAup BCup CBup", {"ABup.end BCup.start", "BAup.start CBup.end"}),
        ("AB1 AB2 BC1 BC2", {"AB1.end BC1.start", "AB2.end BC2.start"}),
        ("ABup ABdown BC", {"ABup.end BC.start", "ABdown.end BC.start"}),
        ("ABup CBup BDup", {"ABup.end BDup.start", "BDup.start CBup.end"}),
    ],
)
def test_tracks_go_on_through_a_macroscopic_node_by_their_main_directions(names, joined):
    result = imported(railml(*between_places(*names.split())))
    assert {" ".join(passage[:2]) for passage in passages(result.layout)} == joined
    assert "B" in result.ids("plain join") + result.ids("points at macroscopic")


@pytest.mark.parametrize("tracks", [("",), ("up", "down")])
def test_trains_get_from_each_line_to_every_other_at_a_macroscopic_junction(tracks):
    result = imported(railml(*between_places(*(line + one for line in ("AB", "BC", "BD") for one in tracks))))
    trains = [
        train(str(number), None, call(origin, 600 * number), "B", destination, leaves=True)
        for number, (origin, destination) in enumerate(permutations("ACD", 2))
    ]
    assert result.ids("points at macroscopic") == ["B"] and run(result.written, *trains, minutes=70).clean


@pytest.mark.parametrize(
    ("kind", "service", "calls"),
    [("junction", "false", False), ("blockPost", "false", False), ("junction", "true", True), ("station", "", True)],
)
def test_a_place_that_trains_only_pass_is_no_station(kind, service, calls):
    ocp = f'<ocp id="B"><propOperational operationalType="{kind}"/><propService passenger="{service}"/></ocp>'
    section = track("X", 900, topology='<crossSections><crossSection pos="400" ocpRef="B"/></crossSections>')
    source = railml(
        *between_places("AB", "BC"), section, more=f"<operationControlPoints>{ocp}</operationControlPoints>"
    )
    result = imported(source)
    assert ("B" in result.layout.stations, result.ids("no train calls")) == (calls, [] if calls else ["B"])


def test_the_speed_of_a_reverse_branch_is_kept_and_that_of_a_normal_one_is_listed():
    switch = junction("switch", "S", 500, "outgoing B.b", "outgoing C.b")
    switch = switch.replace('ref="B.b"', 'ref="B.b" course="left" maxSpeed="40"')
    switch = switch.replace('ref="C.b"', 'ref="C.b" course="straight" maxSpeed="30"')
    result = imported(railml(track("A", 500, junctions=switch), track("B", 500, "S.0"), track("C", 500, "S.1")))
    (points,) = result.layout.spec.points
    assert (points.normal.track, points.reverse_speed, result.ids("normal leg")) == ("C", 40, ["S"])


@pytest.mark.parametrize(
    ("change", "end", "kilometres"),
    [
        ('pos="400" absPosIn="5400" absPos="5900"', 'absPos="6500"', {"A-1": (5, 5.4), "A-2": (5.9, 6.5)}),
        ('pos="400" absPos="5900"', 'absPos="6500"', {"A-1": (5, 5.4), "A-2": (5.9, 6.5)}),
        ('pos="400" absPosIn="5400" absPos="5100"', "", {"A-1": (5, 5.4), "A-2": (5.1, 5.7)}),
        ('pos="400" absPosIn="5400" absPos="5400"', 'absPos="4800"', {"A-1": (5, 5.4), "A-2": (5.4, 4.8)}),
        ('pos="400" absPosIn="5400" absPos="5400"', 'absPos="6000"', {"A": (5, 6)}),
        ('pos="0" absPosIn="5000" absPos="7000"', 'absPos="8000"', {"A": (7, 8)}),
    ],
)
def test_a_track_is_split_where_its_mileage_jumps_or_turns(change, end, kilometres):
    line = track("A", 1000, topology=f"<mileageChanges><mileageChange {change}/></mileageChanges>")
    result = imported(railml(line.replace('absPos="6000"', end)))
    assert {one.id: one.km for one in result.layout.tracks.values()} == kilometres
    assert len(passages(result.layout)) == len(result.ids("jumps in mileage")) == len(kilometres) - 1


def test_a_jump_in_mileage_at_a_switch_splits_nothing_more():
    change = '<mileageChanges><mileageChange pos="400.3" absPosIn="5400" absPos="5900"/></mileageChanges>'
    line = track("A", 1000, junctions=junction("switch", "S", 400, "outgoing B.b"), topology=change)
    tracks = imported(railml(line.replace('"6000"', '"6500"'), track("B", 300, "S.0"))).layout.tracks
    assert (len(tracks), tracks["A-1"].km, tracks["A-2"].km) == (3, (5, 5.4), (5.9, 6.5))


def test_kilometres_come_from_what_stands_along_a_track_whose_ends_have_none():
    edges = elements("platformEdge", 'id="p" pos="200" absPos="7800"', 'id="q" pos="700" absPos="7300"')
    line = track("A", 1000, inside=edges).replace(' absPos="5000"', "").replace(' absPos="6000"', "")
    assert imported(railml(line)).layout.tracks["A"].km == (8, 7)
    assert imported(railml(line.replace(' absPos="7300"', ""))).ids("with one post") == ["A"]


def test_a_tracks_own_gradient_comes_before_one_that_runs_on_to_it():
    first = track("A", 500, end="B.b", inside=elements("gradientChange", 'pos="0" slope="5" dir="up"'))
    second = track("B", 500, "A.e", inside=elements("gradientChange", 'pos="500" slope="12" dir="down"'))
    result = imported(railml(first, second))
    assert ([one.gradient for one in result.layout.tracks.values()], result.ids("differ")) == ([0.005, -0.012], [])


@pytest.mark.parametrize(("slope", "listed"), [(-5, []), (12, ["A"])])
def test_gradients_for_down_fill_in_what_up_lacks_and_are_listed_where_they_disagree(slope, listed):
    given = ['pos="400" slope="5" dir="up"', f'pos="1000" slope="{slope}" dir="down"', 'pos="400" slope="2" dir="down"']
    result = imported(railml(track("A", 1000, inside=elements("gradientChange", *given))))
    assert (result.layout.tracks["A"].slopes, result.ids("differ")) == ([(0, 400, -0.002), (400, 1000, 0.005)], listed)


GROUP = (
    '<infraAttrGroups><infraAttributes id="g"><speeds><speed vMax="60"/></speeds></infraAttributes></infraAttrGroups>'
)
IN_GROUP = '<infraAttrGroupRefs><infraAttrGroupRef ref="g"/></infraAttrGroupRefs>'


@pytest.mark.parametrize(
    ("changes", "speeds"),
    [
        (['pos="400" dir="up" vMax="40"', 'pos="500" dir="up" vMax="end"'], [60, (400, 500, 40)]),
        (['pos="400" vMax="100"'], [100, (0, 400, 60)]),
        (['pos="0" dir="up" vMax="100"', 'pos="700" dir="down" vMax="90"'], [90, (700, 1000, 60)]),
        (['pos="0" vMax="100" trainCategory="tilting"'], [60]),
    ],
)
def test_a_tracks_usual_speed_holds_wherever_some_train_has_no_speed_change(changes, speeds):
    result = imported(railml(track("A", 1000, inside=IN_GROUP + elements("speedChange", *changes)), more=GROUP))
    assert (result.speeds("A"), result.ids("lack a speed")) == (speeds, [])


def test_a_higher_speed_from_the_track_before_does_not_replace_a_tracks_own():
    first = track("A", 500, end="B.b", inside=elements("speedChange", 'pos="0" vMax="160"'))
    result = imported(railml(first, track("B", 500, "A.e", inside=IN_GROUP), more=GROUP))
    assert (result.speeds("B"), result.ids("speed of their own")) == ([60], ["B"])


def test_after_the_end_of_a_limit_the_speed_before_it_holds_again():
    changes = elements("speedChange", 'id="v" vMax="50"', 'pos="400" vMax="20"', 'pos="500" vMax="end"')
    result = imported(railml(track("A", 1000, inside=changes)))
    assert result.speeds("A") == [50, (400, 500, 20)]
    assert (result.ids("holds again"), result.ids("no position")) == (["A"], ["v"])


def test_a_limit_may_end_where_its_track_does():
    changes = elements("speedChange", 'pos="0" vMax="50"', 'pos="400" vMax="20"', 'pos="500" vMax="end"')
    assert imported(railml(track("A", 500, end="B.b", inside=changes), track("B", 500, "A.e"))).speeds("B") == [50]


def states(*given):
    return f"<states>{''.join(f'<state {one}</state>' for one in given)}</states>"


@pytest.mark.parametrize(
    ("given", "is_kept", "is_listed"),
    [
        (['disabled="true">'], False, True),
        (['status="planned">'], False, True),
        (['status="operational" disabled="false">'], True, False),
        (['disabled="true" operatingPeriodRef="nights">'], True, True),
        (['disabled="1"><from pos="0"/><to pos="50"/>'], True, True),
        (['status="planned">', 'status="operational" startDateTime="2030-01-01T00:00:00">'], True, True),
    ],
)
def test_what_is_wholly_and_always_out_of_use_is_left_out_and_other_closures_are_listed(given, is_kept, is_listed):
    signal = f'<ocsElements><signals><signal id="s" pos="100" dir="up" type="main">{states(*given)}</signal>'
    main = track(
        "A", 900, junctions=junction("switch", "S", 400, "outgoing B.b"), inside=f"{signal}</signals></ocsElements>"
    )
    result = imported(railml(main, track("B", 300, "S.0", inside=states(*given))))
    assert (result.told["track_length"], result.told["points"]) == ((1200, 1) if is_kept else (900, 0))
    assert list(result.markers()) == ["s"] * is_kept
    assert ({"s", "B"} <= set(result.ids("closed or")), result.ids("the file lacks")) == (is_listed, [])


def test_a_file_with_only_planned_tracks_is_taken_as_built():
    result = imported(railml(track("A", 900, inside=states('status="planned">'))))
    assert (result.told["track_length"], result.ids("taken as in use")) == (900, ["A"])


def test_a_closed_place_is_run_through_and_a_depot_has_no_passengers():
    closed = states('status="closed">')
    places = (
        f'<ocp id="B"><propOther>{closed}</propOther></ocp><ocp id="C"><propOperational operationalType="depot"/></ocp>'
    )
    result = imported(
        railml(*between_places("AB", "BC"), more=f"<operationControlPoints>{places}</operationControlPoints>")
    )
    assert {one.id: one.passengers for one in result.layout.stations.values()} == {"A": True, "C": False}
    assert (len(passages(result.layout)), result.ids("closed or")) == (1, ["B"])


def test_borders_lines_and_cross_sections_without_a_place_are_listed():
    topology = (
        '<borders><border id="b" pos="9"/></borders><crossSections><crossSection id="c" pos="9"/></crossSections>'
    )
    result = imported(railml(track("A", 900, topology=topology), more='<trackGroups><line id="l"/></trackGroups>'))
    assert [result.ids(words) for words in ("<border>", "name no place", "<line>")] == [["b"], ["c"], ["l"]]
