import pytest
from importing import imported, passages, railml, refusal, track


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
    """A track called AB runs from the place A to the place B."""
    return [
        track(name, 2000)
        .replace(f'<openEnd id="{name}-west"/>', f'<macroscopicNode ocpRef="{name[0]}"/>')
        .replace(f'<bufferStop id="{name}-east"/>', f'<macroscopicNode ocpRef="{name[1]}"/>')
        for name in names
    ]


def test_two_tracks_that_meet_at_a_macroscopic_node_are_joined_and_share_a_platform():
    result = imported(railml(*between_places("AB", "CB")))
    assert (passages(result.layout), result.ids("plain join")) == ({("AB.end", "CB.end", None)}, ["B"])
    assert sorted(station for station, *_ in result.platforms()) == ["A", "B", "C"]


@pytest.mark.parametrize(("names", "listed"), [(("AB", "BC", "BD"), ["B"]), (("AB1", "AB2"), ["A", "B"])])
def test_a_macroscopic_node_with_a_choice_of_ways_or_at_the_end_of_a_double_line_is_listed(names, listed):
    result = imported(railml(*between_places(*names)))
    assert (passages(result.layout), result.ids("the ways through")) == (set(), listed)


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
