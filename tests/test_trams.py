"""Signals, ATP, roads and the street. Expected values are worked out from TSF's figures and the stock's rates."""

import pytest
from railway import Run, act, call, fault, layout, run, scenario, train

from togvej.formats.bundled import find
from togvej.formats.errors import BadInput
from togvej.formats.scenario_file import read_scenario
from togvej.simulation.engine import Simulation
from togvej.simulation.faults.kinds.trains import OnboardFault
from togvej.simulation.scenario import Scripted

TRAM = {"unit": {"length": 40, "max_speed": 100, "acceleration": 1.0, "braking": 1.0}}


def line(*, speed=72, signalling="lineside", markers=("A W+200 up",), platforms=("X W+3920 W+4000",), **more):
    defaults = {"rulebook": "tsf", "signalling": signalling}
    return layout({"W": 5000}, markers=markers, platforms=platforms, speed=speed, defaults=defaults, **more)


def with_a_road(at=2000, protection="half_barriers", **more):
    return line(roads=[{"id": "O1", "at": [f"W+{at}"], "protection": protection}], **more)


def ride(track, *events, **more):
    return run(track, train("1", "W+100 up", "X"), stock=TRAM, events=list(events), **more)


@pytest.mark.parametrize(("signalling", "limit"), [("lineside", 45), ("sight", 30)])
def test_a_platform_is_passed_at_the_books_speed_until_the_tail_has_left_it(signalling, limit):
    plain = ride(line(signalling=signalling)).arrived("1")
    passing = ride(line(signalling=signalling, platforms=["M W+1920 W+2000", "X W+3920 W+4000"])).arrived("1")
    # Braking from 20 m/s and speeding up again each lose (20 - v)² / 40 s, and 80 + 40 m are run at v.
    slow = limit / 3.6
    assert passing - plain == pytest.approx((20 - slow) ** 2 / 20 + 120 / slow - 120 / 20, abs=0.01)


@pytest.mark.parametrize("speed", [25, 50, 75, 100])
@pytest.mark.parametrize(("protection", "closing"), [("half_barriers", 23), ("full_barriers", 35)])
def test_a_crossing_is_secured_just_before_a_train_of_any_speed_would_brake_for_it(speed, protection, closing):
    done, v = ride(with_a_road(protection=protection, speed=speed)), speed / 3.6
    # It is at full speed after v seconds and v²/2 metres. The stop line is 8 m short, and braking takes v²/2.
    brakes_at = v + (2000 - 8 - 100 - v**2) / v
    (closed,), (opened,) = done.times("road_closing", "O1"), done.times("road_open", "O1")
    assert brakes_at - 4 <= closed + closing <= brakes_at
    assert opened == pytest.approx(v + (2000 + 8 + 40 - 100 - v**2 / 2) / v, abs=0.01)
    assert done.clean and done.arrived("1") == pytest.approx(ride(line(speed=speed)).arrived("1"))


def test_a_crossing_just_past_a_platform_stays_open_through_most_of_a_long_stop():
    track = with_a_road(2030, platforms=["M W+1920 W+2000", "X W+3920 W+4000"])
    done = run(track, train("1", "W+100 up", call("M", 600), "X"), stock=TRAM)
    assert done.times("road_closing", "O1")[0] > 600 - 23 - 10 and done.departed("1") == pytest.approx(600, abs=0.01)


def test_a_failed_crossing_within_50_m_holds_its_signal_at_stop():
    done = ride(with_a_road(240), fault(0, "road", road="O1"))
    assert done.clean and done.when("order_proceed")[0] < done.when("start_crossing")[0] < done.when("cross_road")[0]


def test_a_tram_in_the_street_stops_100_m_behind_another():
    ahead = train("2", "W+2000 up")
    done = run(line(signalling="sight", markers=()), train("1", "W+100 up", "X"), ahead, stock=TRAM)
    assert (done.at("1"), done.hazards) == ("W+1860", [])


def test_line_block_admits_one_train():
    track = line(markers=["A W+200 up", "B W+1000 up", "C W+3000 up"])
    done = run(track, train("1", "W+100 up", "X"), train("2", "W+2900 up"), stock=TRAM)
    assert (done.at("1"), done.hazards) == ("W+1000", [])


def test_passage_stop_is_run_at_40():
    track = line(markers=["A W+200 up", "B W+4500 up"])
    done = ride(track, fault(0, "signal", marker="A"))
    assert done.clean and done.trains["1"]["top_speed"] == pytest.approx(40)


@pytest.mark.parametrize(("direction", "speed"), [(None, 18), ("up", 25.46)])
def test_in_fog_a_driver_can_stop_within_sight_or_half_of_it_on_a_single_track(direction, speed):
    """At 1 m/s², 25 m allow 7.07 m/s, and 12.5 m allow 5."""
    track = line(signalling="sight", markers=())
    track["tracks"][0] |= {"direction": direction} if direction else {}
    late = train("1", "W+100 up", call("S", 5), "X")
    track["platforms"].append({"station": "S", "from": "W+20", "to": "W+100"})
    done = run(track, late, stock=TRAM, events=[fault(0, "poor_visibility", sight=25)])
    assert done.trains["1"]["top_speed"] == pytest.approx(speed, abs=0.01)


def test_atp_stops_a_driver_who_heeds_no_main_signal():
    track = line(markers=["A W+200 up", "B W+2000 up", "C W+3000 up"])
    reckless = act(30, "drive", by="driver", train="1", speed=72)
    done = run(track, train("1", "W+100 up", "X"), train("2", "W+2900 up"), stock=TRAM, events=[reckless], mode="exam")
    assert done.hazards == [] and done.interventions and float(done.at("1")[2:]) <= 2000


def test_atp_knows_nothing_of_a_tram_ahead_in_the_street():
    track = line(signalling="sight", markers=())
    reckless = act(30, "drive", by="driver", train="1", speed=72)
    done = run(track, train("1", "W+100 up", "X"), train("2", "W+2900 up"), stock=TRAM, events=[reckless], mode="exam")
    assert done.hazards[0] == "collision" and "TSF 5" in [entry["clause"] for entry in done.data["breaches"]]


def test_a_quiet_crossing_gets_its_guard_after_six_hours_and_a_decision_after_24():
    plan = scenario(minutes=25 * 60, events=[fault(0, "road", road="O1"), fault(0, "lapse", clause="TSF 4.2.1")])
    done = Run(with_a_road(), plan)
    assert 6 * 3600 <= done.when("call_guard")[0] <= 6 * 3600 + 120
    assert 24 * 3600 <= done.when("decide_guarding")[0] <= 24 * 3600 + 120


def test_safety_messages_have_the_books_words():
    track = line(markers=["A W+200 up", "B W+4500 up"])
    (order,) = ride(track, fault(0, "signal", marker="A")).acts("order_proceed")
    said = [turn["text"] for turn in order["dialogue"]]
    assert "Sikkerhedsmelding" in said[0] and "har tilladelse til Passage Stop fra signal" in said[2]
    assert said[-1] == "Korrekt."


@pytest.mark.parametrize(
    ("event", "cause"),
    [
        (act(0, "mark_failed", train="1"), "mark_failed"),
        (fault(0, "snow", at="W+500"), "snow"),
        (fault(0, "road", road="O2"), "O2"),
    ],
)
def test_what_the_book_or_the_layout_lacks_is_bad_input(event, cause):
    with pytest.raises(BadInput, match=cause):
        ride(with_a_road(), event)


def test_a_crossing_that_fails_while_it_is_secured_stays_so_for_that_train():
    """The train would brake for it at 94.6 s, and reaches it at 104.6 s."""
    done = ride(with_a_road(), fault(100, "road", road="O1", shown=False))
    assert done.clean and done.arrived("1") == pytest.approx(ride(line()).arrived("1"))


def test_a_tram_that_is_withdrawn_in_the_middle_of_a_shunting_movement_leaves_none_behind():
    simulation = Simulation(read_scenario(find("scenario", "runs-on-without-the-tone")).scenario)
    simulation.add(Scripted(simulation.now + 1, OnboardFault(train="11")))
    simulation.run_until(simulation.now + 180)
    assert "11" in simulation.world.desk.movements
    simulation.run()
    assert (simulation.world.duty_of, simulation.world.desk.movements) == ({}, {})


def test_the_speed_after_passage_stop_holds_to_the_next_signal_though_the_order_ends_at_a_stop():
    """From M to B is 1,000 m. At the line's 20 m/s and not 40 km/h, that would take 40 s less."""
    track = line(markers=["A W+200 up", "B W+2000 up"], platforms=["M W+920 W+1000", "X W+1920 W+2000"])
    tram = train("1", "W+200 up", call("M", dwell=10), "X")
    events = [fault(0, "signal", marker="A"), act(0, "switch_to_manual", marker="A")]
    done = run(track, tram, stock=TRAM, events=[*events, act(1, "order_proceed", train="1", to="M")])
    slow = 40 / 3.6
    assert done.outcomes == ["done", "done"]
    assert done.arrived("1") - done.departed("1") == pytest.approx(1000 / slow + slow, abs=0.1)


def test_a_tram_under_investigation_does_not_leave_by_its_timetable():
    tram = train("1", "W+100 up", call("M", 60), "X")
    events = [
        act(10, "open_investigation", by="investigator", train="1"),
        act(300, "close_investigation", by="investigator", train="1"),
    ]
    done = run(line(platforms=["M W+20 W+100", "X W+3920 W+4000"]), tram, stock=TRAM, events=events)
    assert done.departed("1") == pytest.approx(300, abs=0.1)


def test_leave_to_park_lapses_when_the_tram_moves():
    tram = train("1", "W+100 up", call("M", 60), "X")
    events = [
        act(5, "request_parking", by="driver", train="1"),
        act(10, "permit_parking", train="1"),
        act(600, "secure_stock", by="driver", train="1"),
    ]
    track = line(platforms=["M W+20 W+100", "X W+3920 W+4000"], markers=["A W+110 up", "B W+10 down"])
    done = run(track, tram, stock=TRAM, play=["signaller", "driver"], events=events)
    assert done.outcomes == ["done", "done", "refused"] and done.data["commands"][2]["clauses"] == ["TSF 2.1.9"]


def test_a_driver_whom_atp_has_stopped_at_a_signal_cannot_then_drive_past_it():
    track = line(markers=["A W+200 up", "B W+2000 up", "C W+4500 up"], stations=[{"id": "X"}])
    power = [act(time, "set_controller", by="driver", train="1", percent=100) for time in (30, 300)]
    done = ride(track, act(0, "suspend_signalling", marker="B"), *power, play=["signaller", "driver"], mode="exam")
    assert float(done.at("1")[2:]) == pytest.approx(2000, abs=0.01)


def test_a_train_that_could_not_stop_for_a_signal_goes_on_only_by_passage_stop():
    # After 100 s it is at W+1900 and 20 m/s, and needs 160 m to stop.
    done = ride(line(markers=["A W+200 up", "B W+2000 up", "C W+4500 up"]), fault(100, "signal", marker="B"))
    assert [(one["at"], one["train"]) for one in done.acts("request_authority")] == [("W+2060", "1")]
    assert done.clean and done.when("order_proceed")[0] < done.arrived("1")


def with_points():
    tracks, points = {"W": 3000, "M": 500, "S": 500}, ["P W.end M.start S.start"]
    more = {"markers": ["A W+200 up"], "platforms": ["X M+320 M+400"], "points": points}
    return layout(tracks, speed=72, defaults={"rulebook": "tsf", "signalling": "lineside"}, **more)


def test_a_train_that_is_past_the_signal_is_stopped_short_of_points_that_fail():
    done = ride(with_points(), fault(30, "points_detection", points="P"))
    assert done.clean and done.when("order_stop")[0] < done.when("report_points")[0] < done.arrived("1")


@pytest.mark.parametrize(("fails", "hazards"), [(30, ["unsecured_points"]), (60, [])])
def test_left_to_run_it_is_in_danger_unless_there_was_no_time_to_stop_it(fails, hazards):
    # It comes to the points after 20 + 2700 / 20 = 155 s.
    done = ride(with_points(), fault(fails, "points_detection", points="P"), play=["signaller"])
    assert done.hazards == hazards and "TSF 9.2.6" in done.omissions


def test_fog_hides_an_obstacle_from_a_driver_who_goes_too_fast():
    events = fault(0, "poor_visibility", sight=20), fault(0, "obstacle", at="W+1000")
    reckless = act(30, "drive", by="driver", train="1", speed=50)
    street = line(signalling="sight", markers=())
    assert ride(street, *events).hazards == []
    assert ride(street, *events, reckless, mode="exam").hazards == ["collision"]


def test_passage_stop_in_fog_is_run_slowly_enough_to_stop_within_sight():
    """At 1 m/s², 18 m allow 6 m/s."""
    track = line(markers=["A W+110 up", "B W+4500 up"])
    done = ride(track, fault(0, "signal", marker="A"), fault(0, "poor_visibility", sight=18))
    assert done.trains["1"]["top_speed"] == pytest.approx(21.6)


@pytest.mark.parametrize(("at", "outcome"), [(2000, "done"), (1950, "refused")])
def test_a_platforms_speed_binds_only_a_train_that_can_exceed_it_there(at, outcome):
    """At 1 m/s², 12.5 m/s take 78 m. The tail is clear after 40 m from the platform's end, and after 90 from W+1950."""
    track = line(markers=["A W+4500 up"], platforms=["M W+1920 W+2000", "X W+3920 W+4000"])
    faster = act(1, "drive", by="driver", train="1", speed=60)
    assert run(track, train("1", f"W+{at} up", "X"), stock=TRAM, events=[faster]).outcomes == [outcome]


def test_two_trams_on_sight_cross_at_a_loop_whose_signals_stand_close_to_the_points():
    tracks = {"W": 2000, "M": 400, "L": 400, "E": 2000}
    points = ["P1 W.end M.start L.start", "P2 E.start M.end L.end"]
    markers = [
        "WU W+1975 up",
        "ED E+25 down",
        *(f"{t}{end}" for t in "ML" for end in (f"U {t}+375 up", f"D {t}+25 down")),
    ]
    platforms = ["A W+100 W+180", "B E+1800 E+1880"]
    defaults = {"rulebook": "tsf", "signalling": "sight"}
    track = layout(tracks, points=points, markers=markers, platforms=platforms, defaults=defaults)
    trams = train("1", "W+180 up", call("A", 300), "B"), train("2", "E+1800 down", "A")
    assert run(track, *trams, stock=TRAM).clean


def test_a_possession_in_the_street_may_end_where_there_is_no_signal():
    street = line(signalling="sight", markers=("A W+200 up",))
    works = {"possessions": [{"id": "S1", "from": "W+1000", "to": "W+1400", "start": "7:00", "end": "7:30"}]}
    late = train("1", "W+100 up", "X", enters="7:10")
    done = run(street, late, stock=TRAM, works=works)
    assert done.clean and done.when("grant_possession")[0] < 600 < done.when("lift_possession")[0] < done.arrived("1")
    with pytest.raises(BadInput, match="W\\+1000 is no marker or buffer stop"):
        run(line(), late, stock=TRAM, works=works)
