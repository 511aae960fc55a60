"""Two control centres in one exercise: each has a seat, and is sent only its own side."""

import json

import pytest
from playing import Game

from togvej.exercise import goals
from togvej.exercise.centres import plan_for
from togvej.exercise.commands import DoAct, Refusal
from togvej.exercise.debrief import debrief
from togvej.exercise.keeping import Kept, saved_scenario
from togvej.exercise.records import contents_of
from togvej.exercise.words import BEYOND_THE_BORDER
from togvej.formats.bundled import bundled
from togvej.formats.layout_file import read_layout
from togvej.formats.scenario_file import read_scenario
from togvej.report.words.glossaries import glossary_for, reworded
from togvej.simulation.engine import Simulation

FREIGHT, BRANDE, STORM = "border-1-freight-train", "border-2-crossing-at-brande", "border-6-storm"


def layout_named(name):
    return read_layout(bundled("layout")[name])[0]


def is_complete(game):
    return all(goals.met_at(goal, game.world) for goal in game.exercise.plan.goals)


def both(game):
    return [game.sit(centre) for centre in game.exercise.scenario.layout.centres]


def at_the_link(folder, scenario=FREIGHT):
    game = Game(folder, scenario)
    return game, game.sit("dispatcher"), game.sit("station_master")


def forms(player):
    return {form["name"]: form for form in player.game.kept.recorder.screens.fixed(player.seat)["forms"]}


def centres_shown(player):
    """Whose each track, signal and set of points is that the seat is told the state of."""
    layout, found = player.game.exercise.scenario.layout, set()
    for key, item in player.screen().items():
        kind, _, name = key.partition(":")
        spans = [span for field in ("body", "authority", "spans", "overlap") for span in item.get(field, ())]
        found |= {layout.tracks[track].centre for track, *_ in (*spans, *filter(None, [item.get("front")]))}
        if signal := name if kind == "signal" else item["from"] if kind == "route" else None:
            found.add(layout.markers[signal].centre)
        if kind == "points":
            found.add(layout.junctions[name].legs[0].track.centre)
    return found


@pytest.mark.parametrize("name", [BRANDE, "border-3-second-main-track", "border-5-explosives"])
def test_at_no_moment_is_a_centre_sent_the_state_of_the_other_side(tmp_path, name):
    game = Game(tmp_path, name)
    players, shown = both(game), {}

    def look():
        for player in players:
            shown.setdefault(player.seat.role, set()).update(centres_shown(player))
        return is_complete(game)

    game.until(look, *players, step=6)
    assert shown == {player.seat.role: {player.seat.role} for player in players}
    for player in players:
        trails = game.kept.recorder.trails.graph(game.world, 0, player.seat.role)["seen"].values()
        tracks = game.exercise.scenario.layout.tracks
        assert {tracks[track].centre for trail in trails for _, track, _ in trail} == {player.seat.role}


def test_a_train_on_the_other_side_is_known_by_its_timetable_and_by_what_is_said(tmp_path):
    game, swede, dane = at_the_link(tmp_path)
    assert ("train:42001" in swede.screen(), "train:42001" in dane.screen()) == (True, False)
    due = dane.screen()["due:42001"]
    assert (due["kind"], due["length"], due["handing"]) == ("freight", 600, None)
    assert due.keys().isdisjoint(("front", "speed", "late"))
    game.until(lambda: game.acts("offer_train"), swede, dane)
    assert dane.screen()["due:42001"]["handing"] == {"stage": "offered", "track": "2"}
    game.until(lambda: "train:42001" in dane.screen(), swede, dane)
    assert swede.screen()["train:42001"]["handing"] == {"stage": "accepted", "track": "2"}


def test_alarms_and_acts_stay_on_their_side_and_the_instructor_has_all(tmp_path):
    game, swede, dane = at_the_link(tmp_path)
    game.inject("points_detection", points="11")
    game.inject("signal", marker="52")
    game.wait(1)
    assert dane.act("hinder_routes", zone="tunnel", track="1")["outcome"] == "done"
    # 52 stands on the Danish track, and is worked from Sweden.
    alarms = [[entry["site"][1] for entry in one.screen("log") if entry["outcome"] == "alarm"] for one in (swede, dane)]
    assert alarms == [["52"], ["11"]]
    assert [[key in one.screen() for key in ("signal:52", "points:11")] for one in (swede, dane)] == [
        [True, False],
        [False, True],
    ]
    assert ([one["track"] for one in dane.screen("hindrance")], swede.screen("hindrance")) == (["1"], [])
    assert [len(one.screen("log")) for one in (swede, dane)] == [1, 2]
    assert {"signal:52", "points:11", "train:42001"} <= game.kept.recorder.screens.items(None).keys()


def test_a_driver_reaches_the_centre_that_has_the_train_and_the_other_hears_nothing(tmp_path):
    game, swede, dane = at_the_link(tmp_path)
    driver = game.sit("driver", "42001")
    with pytest.raises(Refusal, match="centre cannot be given"):
        driver.act("report_defect", lack="atc", centre="station_master")
    driver.act("report_defect", lack="atc")
    assert (len(swede.screen("call")), dane.screen("call")) == (1, [])
    game.until(lambda: game.acts("report_defect"), swede, driver)
    assert (len(swede.screen()["train:42001"]["lacks"]), dane.screen()["due:42001"]["lacks"]) == (1, [])
    assert "Lindqvist" not in json.dumps(dane.screen("log"))


@pytest.mark.parametrize("key", ["centre", "neighbour", "by"])
def test_a_centre_cannot_act_as_the_other(tmp_path, key):
    _, _, dane = at_the_link(tmp_path)
    with pytest.raises(Refusal, match="cannot be given"):
        dane.act("offer_train", train="42001", **{key: "dispatcher"})
    assert dane.act("set_route", from_="141", to="AM1154")["outcome"] == "rejected"


def test_a_rejected_route_does_not_say_what_is_in_the_way_beyond_the_border(tmp_path):
    _, swede, dane = at_the_link(tmp_path)
    dane.act("hinder_routes", zone="tunnel", track="1")
    reply = swede.act("set_route", from_="141", to="AM1154")
    assert (reply["outcome"], reply["why"]) == ("rejected", BEYOND_THE_BORDER)
    assert [tuple(entry["why"]) for entry in swede.screen("log")] == [BEYOND_THE_BORDER]


def test_the_dispatcher_speaks_swedish_and_is_answered_in_danish(tmp_path):
    game, swede, dane = at_the_link(tmp_path)
    screens = game.kept.recorder.screens
    assert screens.words_for(swede.seat, DoAct("offer_train", {"train": "42001"})).endswith("till huvudspår två")
    swede.act("offer_train", train="42001")
    dane.say("ready")
    dane.say("read_back")
    lines = swede.screen("call")[0]["transcript"]
    assert [line["lang"] for line in lines] == ["sv", "da", "sv", "da"]
    assert [line["text"][:7] for line in lines[2:]] == ["Får tåg", "Må tog "]
    assert [screens.fixed(one.seat)["phrases"]["correct"] for one in (swede, dane)] == ["Rätt uppfattat", "Korrekt"]


def test_each_centre_has_the_weather_as_it_was_told(tmp_path):
    game, swede, dane = at_the_link(tmp_path, STORM)
    watch = game.sit("traffic_centre")
    game.wait(5)
    assert [choice for choice, _ in forms(watch)["report_weather"]["fields"][-1]["choices"]] == list(
        game.exercise.scenario.layout.centres
    )
    watch.act("report_weather", centre="station_master")
    game.until(lambda: game.acts("report_weather"), dane, watch)
    # 35 m/s is above the last row of TF 7.3.3.
    assert [[item["level"] for item in one.screen("weather")] for one in (watch, dane, swede)] == [[6], [6], [0]]


def test_a_driver_has_the_wind_speed_and_the_caution_in_the_cab(tmp_path):
    game = Game(tmp_path, STORM)
    game.until(lambda: game.acts("order_caution") and game.acts("tell_wind_speed"), step=20)
    cab = game.sit("driver", "1021").screen()["cab"]
    assert (cab["system"], cab["wind"], [one["zone"] for one in cab["cautions"]]) == ("atc", 100, ["bridge"])


def test_the_rust_running_log_counts_the_axles_once_they_are_entered(tmp_path):
    game = Game(tmp_path, "border-4-harbour-line")
    signaller = game.sit("signaller")
    before = signaller.screen()["rust:5"]["axles"]
    game.until(lambda: game.acts("log_axles"), signaller)
    assert signaller.screen()["rust:5"]["axles"] == before + 24
    assert "offer_train" not in forms(signaller)


@pytest.mark.parametrize("name", ["oresund", "brande", "aalborg"])
def test_the_default_seat_is_the_layouts_first_centre(name):
    layout = layout_named(name)
    assert [seat.role for seat in plan_for(None, layout).seats] == [layout.centres[0]]


def test_the_server_gives_no_signallers_seat_on_the_link_and_cuts_the_graph_at_the_border(server):
    room = server.start(FREIGHT)
    assert "signaller" not in [role for role, _ in room.get()["fixed"]["roles"]]
    refusal = room.raw("POST", "/seats", json={"role": "signaller"})
    assert (refusal.is_client_error, "has no signaller" in refusal.text) == (True, True)
    for seat in room.seats:
        seat.post("/take", name="Ann")
    assert [list(one.get("/graph")["seen"]) for one in (*room.seats, room)] == [["42001"], [], ["42001"]]


def test_two_centres_are_resumed_rewound_saved_and_assessed(tmp_path):
    game = Game(tmp_path, BRANDE)
    players = both(game)
    game.until(lambda: game.acts("report_standing"), *players)
    game.kept.save()
    contents, digest = contents_of(game.kept.journal), game.world.digest()
    assert Kept.resume(game.kept.journal, contents).exercise.world.digest() == digest
    branch = Kept.branch(tmp_path / "branch.sqlite", contents, contents.time, [])
    assert branch.exercise.world.digest() == digest
    (tmp_path / "saved.yaml").write_text(saved_scenario(contents))
    again = Simulation(read_scenario(tmp_path / "saved.yaml").scenario)
    again.run_until(game.exercise.now)
    assert again.world.digest() == digest
    game.finish()
    own = debrief(contents_of(game.kept.journal), players[1].seat)["assessments"]
    assert [(one["role"], one["acts"] > 0) for one in own] == [(players[1].seat.role, True)]


def test_a_sentence_of_the_light_railway_is_reworded_on_a_main_line():
    glossary = glossary_for(layout_named("oresund"))
    assert reworded(glossary, "The ATP of train 7 does not work.")[1] == "ATC i tog 7 virker ikke."
    assert reworded(glossary, "Train ATP does not work.") is None
