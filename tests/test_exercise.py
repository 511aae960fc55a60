"""Exercises as people play them: calls, checklists, what each seat may know, and the assessment."""

import csv
import io
import random
import re
from itertools import groupby

import generate
import pytest
from playing import EXERCISES, Game
from railway import act, after, fault, layout, scenario, train, write

from togvej.exercise import goals
from togvej.exercise.commands import DoAct, Refusal, Seat
from togvej.exercise.debrief import debrief, results_csv
from togvej.exercise.keeping import Kept, saved_scenario
from togvej.exercise.records import contents_of
from togvej.exercise.screens.diagram import diagram_of
from togvej.exercise.screens.forms import LABELS, forms_for
from togvej.formats.bundled import bundled
from togvej.formats.events import event_fields
from togvej.formats.layout_file import read_layout
from togvej.formats.scenario_file import read_scenario
from togvej.operations.acts import ACTS
from togvej.operations.terms import Role
from togvej.report.labels import Box
from togvej.report.words.fields import FLAG_WORDS
from togvej.rulebooks import BOOKS
from togvej.simulation.engine import Simulation

LINE = layout(
    {"W": 4000, "N": 2000, "S": 2000},
    points=["P1 W.end N.start S.start"],
    markers=["A1 W+400 up", "A3 W+1400 up", "A5 W+2400 up", "A7 W+3800 up", "N1 N+1000 up"],
    platforms=["A W+100 W+300", "B N+1500 N+1700"],
)


def game_of(folder, *events, mode="guard", **more):
    folder.mkdir(exist_ok=True)
    return Game(folder, write(folder, LINE, scenario(train("1", "W+1000 up", "B"), events=list(events), **more)), mode)


def failed(folder, *events, **more):
    game = game_of(folder, fault(0, "onboard", train="1"), *events, **more)
    game.wait(1)
    return game


def standing(folder):
    game = game_of(folder, automatic_routes=False)
    game.wait(120)
    return game


def is_complete(game):
    return all(goals.met_at(goal, game.world) for goal in game.exercise.plan.goals)


def test_there_are_ten_exercises_or_more_from_a_route_to_an_evacuation_in_both_languages():
    plans = [read_scenario(bundled("scenario")[name]).exercise for name in EXERCISES]
    assert len(plans) >= 10
    for _, course in groupby(zip(EXERCISES, plans, strict=True), lambda pair: re.match(r"\D*", pair[0])[0]):
        grades = [plan.grade for _, plan in course]
        assert grades == sorted(grades)
    assert all(text.en != text.da for plan in plans for text in (plan.briefing, *(goal.text for goal in plan.goals)))


@pytest.mark.parametrize("name", EXERCISES)
def test_with_every_seat_empty_an_exercise_meets_its_goals(tmp_path, name):
    game = Game(tmp_path, name)
    game.until(lambda: is_complete(game), step=120)
    assert (game.world.hazards, game.world.omissions) == ([], [])


@pytest.mark.parametrize("name", [name for name in EXERCISES if name not in ("01-first-route", "03-crossing")])
def test_a_class_that_follows_its_checklists_passes_an_exercise(tmp_path, name):
    game = Game(tmp_path, name)
    players = [game.sit(seat.role, seat.train) for seat in game.exercise.plan.seats]
    if name == "05-protected-area":
        players[0].act("request_protection", points="P1")
    game.until(lambda: is_complete(game), *players)
    assert [(one["verdict"], one["findings"]) for one in game.finish()] == [("passed", [])] * len(players)


def test_each_seat_is_shown_and_assessed_on_its_own_goals(tmp_path):
    game = Game(tmp_path, "05-protected-area")
    staff, signaller, stranger = game.sit("staff"), game.sit("signaller"), game.sit("technician")
    assert [len(player.screen("goal")) for player in (staff, signaller, stranger)] == [3, 1, 4]
    staff.act("request_protection", points="P1")
    game.until(lambda: game.acts("release_protection"), staff, signaller)
    assert [(one["goals_met"], one["goals"], one["verdict"]) for one in game.finish()] == [
        (3, 3, "passed"),
        (0, 1, "failed"),
        (3, 4, "failed"),
    ]


def test_a_drivers_goals_are_those_of_the_drivers_own_train(tmp_path):
    goals_shown = Game(tmp_path, "10-central-section").sit("driver", "41021").screen("goal")
    assert len(goals_shown) == 2 and "71013" not in str(goals_shown)


def test_an_exercise_without_goals_is_not_assessed(tmp_path):
    game = standing(tmp_path)
    assert game.sit("signaller").act("set_route", from_="A3", to="A5")["outcome"] == "done"
    assert game.finish()[0]["verdict"] == "unassessed"


def test_whoever_sat_by_while_the_goals_were_met_is_not_assessed(tmp_path):
    game = game_of(tmp_path, exercise={"goals": [{"text": "Arrive.", "arrives": "B", "train": "1"}]})
    game.sit("signaller")
    game.until(lambda: is_complete(game), step=60)
    assert game.finish()[0]["verdict"] == "unassessed"


def test_a_person_in_the_seat_takes_the_place_of_the_files_own_acts(tmp_path):
    game = Game(tmp_path, "01-first-route")
    game.sit("signaller")
    game.wait(600)
    assert game.acts("set_route") == []
    assert game.finish()[0]["verdict"] == "failed"


def test_an_order_has_no_force_until_its_number_has_been_read_back(tmp_path):
    game = failed(tmp_path)
    signaller, driver = game.sit("signaller"), game.sit("driver", "1")
    signaller.act("order_proceed", train="1", to="A3", speed=20)
    assert driver.screen("call")[0]["text"] is None
    driver.say("ready")
    driver.say("read_back", to="A3", speed=20)
    signaller.say("correct")
    assert driver.screen("call")[0]["transcript"][-1]["text"] == "Autorisationsnummer et. Skifter."
    driver.say("read_back", number=1)
    assert game.acts("order_proceed") == []
    assert signaller.say("correct")["outcome"] == "done"
    assert driver.screen()["cab"]["permitted"] == 20
    assert driver.screen()["pad"]["details"][0] == "train 1, to A3, authorisation number 1, 20 km/h"


def dictate_and_mishear(game):
    signaller, driver = game.sit("signaller"), game.sit("driver", "1", "Bo")
    signaller.act("order_proceed", train="1", to="A3")
    driver.say("ready")
    driver.say("read_back", to="A5")
    return signaller, driver


def test_in_guard_mode_a_wrong_read_back_cannot_be_confirmed(tmp_path):
    signaller, driver = dictate_and_mishear(failed(tmp_path))
    refusal = signaller.say("correct")
    assert (refusal["outcome"], refusal["charges"][0]["clause"]) == ("refused", "ORS CS.40")
    signaller.say("wrong")
    assert driver.screen("call")[0]["transcript"][-1]["text"].startswith("Forkert. Jeg gentager.")


def test_in_an_exam_it_goes_through_unremarked_and_the_driver_holds_the_wrong_order(tmp_path):
    game = failed(tmp_path, mode="exam")
    signaller, driver = dictate_and_mishear(game)
    assert driver.screen("call")[0]["details"] is None
    signaller.say("correct")
    driver.say("read_back", number=1)
    reply = signaller.say("correct")
    assert reply["outcome"] == "done"
    assert "to A5" in driver.screen()["pad"]["details"][0]
    assert "A3" not in [word.strip(",") for entry in driver.screen("log") for word in entry["details"][0].split()]
    assert "ORS" not in str([signaller.screen(), driver.screen()])
    assert "wrong read-back" not in str([reply, signaller.screen(), driver.screen()])
    assert [(one["person"], one["breaches"], one["verdict"]) for one in game.finish()] == [
        ("Ann", 1, "failed"),
        ("Bo", 0, "unassessed"),
    ]


def test_a_simulated_driver_who_is_not_put_right_overruns(tmp_path):
    game = failed(tmp_path, fault(0, "human_error", train="1", error="mishear"), mode="exam")
    signaller = game.sit("signaller")
    signaller.act("order_proceed", train="1", to="A3")
    assert "afsnitsmærke Alfa fem" in signaller.screen("call")[0]["transcript"][-1]["text"]
    signaller.say("correct")
    signaller.say("correct")
    game.wait(200)
    assert [hazard.kind for hazard in game.world.hazards] == ["overrun"]


def test_a_simulated_signaller_corrects_the_pad(tmp_path):
    game = failed(tmp_path)
    driver = game.sit("driver", "1")
    game.until(lambda: any(call["pad"] for call in driver.screen("call")), driver)
    driver.say("read_back", to="A7")
    assert driver.screen("call")[0]["transcript"][-1]["text"].startswith("Forkert.")
    assert game.acts("order_proceed") == []


def test_a_call_that_is_broken_off_has_no_force(tmp_path):
    game = failed(tmp_path)
    signaller = game.sit("signaller")
    signaller.act("order_proceed", train="1", to="A3")
    assert signaller.say("break_off")["outcome"] == "broken_off"
    assert (signaller.screen("call"), game.acts("order_proceed")) == ([], [])


@pytest.mark.parametrize("turns", [["ready"], ["ready", "read_back"]])
def test_the_receiver_too_may_break_a_call_off(tmp_path, turns):
    game = standing(tmp_path)
    signaller, driver = game.sit("signaller"), game.sit("driver", "1")
    signaller.act("confirm_stopped", train="1")
    for turn in turns:
        driver.say(turn)
    assert driver.say("break_off")["outcome"] == "broken_off"
    assert (signaller.screen("call"), game.acts("confirm_stopped")) == ([], [])


def test_a_person_cannot_start_a_second_message_during_the_first_unless_it_is_an_emergency(tmp_path):
    signaller = standing(tmp_path).sit("signaller")
    signaller.act("confirm_stopped", train="1")
    reply = signaller.act("inform_coordination", train="1")
    assert (reply["outcome"], "ORS CS.12" in reply["why"][0], len(signaller.screen("call"))) == ("rejected", True, 1)
    assert signaller.act("order_stop", train="1")["outcome"] == "done"


def test_a_call_cannot_be_answered_while_its_sender_dictates_another(tmp_path):
    game = standing(tmp_path)
    signaller, driver, group = game.sit("signaller"), game.sit("driver", "1"), game.sit("coordination_group")
    signaller.act("confirm_stopped", train="1")
    signaller.act("inform_coordination", train="1")
    driver.say("ready")
    with pytest.raises(Refusal, match="one at a time"):
        group.say("ready")
    driver.say("break_off")
    assert group.say("ready")["outcome"] == "calling"


@pytest.mark.parametrize("turns", [0, 1, 2])
def test_a_call_ends_at_its_next_turn_when_the_radio_has_died(tmp_path, turns):
    game = standing(tmp_path)
    signaller, driver = game.sit("signaller"), game.sit("driver", "1")
    signaller.act("confirm_stopped", train="1")
    script = [(driver, "ready"), (driver, "read_back"), (signaller, "correct")]
    for player, turn in script[:turns]:
        player.say(turn)
    game.inject("radio", train="1", noticed=False)
    script[turns][0].say(script[turns][1])
    assert (signaller.screen("call"), driver.screen("call")) == ([], [])
    assert [one["why"][0] for one in signaller.screen("log") if one["why"]] == [
        "There is no radio contact with train 1."
    ]


@pytest.mark.parametrize(
    ("seconds", "answered", "given_up", "clauses"),
    [(100, False, False, []), *((130, *how, ["ORS CS.46"]) for how in [(False, False), (True, False), (False, True)])],
)
def test_a_persons_call_left_two_minutes_without_a_read_back_is_the_receivers_omission(
    tmp_path, seconds, answered, given_up, clauses
):
    game = standing(tmp_path)
    signaller, driver = game.sit("signaller"), game.sit("driver", "1", "Bo")
    signaller.act("confirm_stopped", train="1")
    if answered:
        driver.say("ready")
    game.wait(seconds)
    if given_up:
        signaller.say("break_off")
    charged = [[finding["charges"][0]["clause"] for finding in one["findings"]] for one in game.finish()]
    assert charged == [[], clauses]


def test_a_driver_whose_report_is_never_answered_is_not_blamed_for_it(tmp_path):
    game = game_of(tmp_path, fault(1, "onboard", train="1"))
    game.sit("signaller")
    driver = game.sit("driver", "1", "Bo")
    game.until(lambda: driver.screen("call"), driver)
    game.wait(900)
    assert [(one["person"], one["omissions"] > 0) for one in game.finish()] == [("Ann", True), ("Bo", False)]


def test_a_refusal_gives_the_clause_and_the_remedy(tmp_path):
    reply = failed(tmp_path).sit("signaller").act("order_proceed", train="1", to="A7")
    assert [(charge["clause"], charge["why"][0]) for charge in reply["charges"]] == [
        ("ORS Def.792", "The order would take train 1 past A3, A5. Give one order for each marker.")
    ]


def test_a_person_examines_a_train_no_faster_than_a_simulated_driver(tmp_path):
    game = failed(tmp_path)
    driver = game.sit("driver", "1")
    game.until(lambda: game.acts("examine_train"), driver, step=1)
    assert game.acts("examine_train")[0].time - game.acts("report_fault")[0].time == pytest.approx(180, abs=1)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ([fault(5, "onboard", train="1", outcome="cured")], [fault(5, "onboard", train="1", outcome="immobile")]),
        ([fault(5, "points_detection", points="P1")], [fault(5, "points_detection", points="P1", jammed=True)]),
        ([fault(5, "axle_counter", at="S+500")], [fault(5, "axle_counter", at="S+500", stays=True)]),
        ([], [fault(5, "obstacle", at="N+900"), fault(5, "person_on_track", at="S+900")]),
        ([], [fault(5, "radio", train="1", noticed=False), fault(5, "human_error", train="1", error="overrun")]),
    ],
)
def test_two_railways_that_differ_only_in_what_nobody_has_noticed_look_the_same_from_every_seat(tmp_path, one, other):
    def screens(folder, events):
        game = game_of(folder, *events)
        players = [game.sit(role, "1" if role is Role.DRIVER else None) for role in Role]
        game.wait(60)
        return [player.screen() for player in players], game.kept.recorder.screens.items(None)

    (seen, truth), (other_seen, other_truth) = screens(tmp_path / "a", one), screens(tmp_path / "b", other)
    assert seen == other_seen
    assert truth != other_truth


def test_the_signaller_sees_only_the_section_of_a_train_that_does_not_report(tmp_path):
    game = failed(tmp_path)
    shown = game.sit("signaller").screen()["train:1"]
    # The train is at W+1000, and its section runs from marker A1 at 400 to A3 at 1400.
    assert (shown["front"], shown["body"], shown["speed"]) == (["W", 900, True], [], None)
    assert game.kept.recorder.screens.truth()["train:1"]["front"] == ("W", 1000, True)


@pytest.mark.parametrize(
    ("do", "fields"), [("order_stay", {}), ("order_proceed", {"to": "A3"}), ("inform_coordination", {})]
)
@pytest.mark.parametrize("scripted", [False, True])
def test_what_is_said_to_a_silent_train_tells_the_signaller_no_more_than_its_section(tmp_path, do, fields, scripted):
    def heard(metres):
        (folder := tmp_path / str(metres)).mkdir()
        events = [fault(0, "onboard", train="1"), *([act(1, do, train="1", **fields)] * scripted)]
        plan = scenario(train("1", f"W+{metres} up", "B"), events=events)
        game = Game(folder, write(folder, LINE, plan), "exam")
        game.wait(2)
        signaller, screens = game.sit("signaller"), []
        if not scripted:
            signaller.act(do, train="1", **fields)
        while calls := signaller.screen("call"):
            screens.append(calls)
            signaller.say("correct")
        assert game.acts(do)
        return screens, signaller.screen("log")

    # Both lie between marker A1 at 400 and A3 at 1400.
    assert heard(1000) == heard(1200)


def test_a_driver_who_is_asked_says_where_the_silent_train_really_is(tmp_path):
    signaller = failed(tmp_path).sit("signaller")
    signaller.act("confirm_stopped", train="1")
    assert "holder stille i meter et-nul-nul-nul" in signaller.screen("call")[0]["transcript"][-1]["text"]


@pytest.mark.parametrize(("mode", "shown"), [("guard", ["breach"]), ("exam", [])])
def test_too_high_a_speed_is_in_the_drivers_log_only_in_guard_mode(tmp_path, mode, shown):
    game = failed(tmp_path, act(2, "order_proceed", train="1", to="A3"), mode=mode)
    driver = game.sit("driver", "1")
    game.wait(2)
    before = len(driver.screen("log"))
    driver.act("set_controller", percent=100)
    # At 1 m/s², 27 km/h is passed after 7.5 s.
    game.wait(8)
    assert [entry["outcome"] for entry in driver.screen("log")[before:]] == shown
    assert game.finish()[0]["breaches"] == 1


def test_the_driver_sees_what_is_near_and_an_obstacle_only_within_sighting_distance(tmp_path):
    game = failed(tmp_path, fault(0, "obstacle", at="W+1250"), fault(0, "obstacle", at="W+1350"))
    ahead = game.sit("driver", "1").screen()["cab"]["ahead"]
    assert [(thing["kind"], round(thing["in"], -1)) for thing in ahead] == [("obstacle", 250), ("marker", 400)]


def test_the_cab_shows_the_braking_curve_to_the_end_of_the_authority(tmp_path):
    game = game_of(tmp_path, automatic_routes=False)
    driver = game.sit("driver", "1")
    game.wait(30)
    # 400 m to A3: 20 s up to 20 m/s and 20 s down. After 30 s it has 50 m left, at 10 m/s.
    cab = driver.screen()["cab"]
    assert (cab["speed"], cab["permitted"], cab["target"]) == (36, 36, {"in": 50, "speed": 0})


@pytest.mark.parametrize(
    ("role", "command", "kind"),
    [
        ("driver", DoAct("set_route", {"from": "A3", "to": "A5"}), "forbidden"),
        ("driver", DoAct("stop_train", {"train": "2"}), "forbidden"),
        ("signaller", DoAct("stop_train", {"train": "1"}), "forbidden"),
        ("signaller", DoAct("stop_order", {"train": "1", "do": "drive", "by": "driver"}), "invalid"),
        ("signaller", DoAct("order_stay", {"train": "1", "read_back": False}), "invalid"),
        ("signaller", DoAct("stop_order", {"train": "7"}), "invalid"),
        ("signaller", DoAct("onboard", {"train": "1"}), "invalid"),
    ],
)
def test_a_seat_does_only_its_own_roles_acts(tmp_path, role, command, kind):
    game = game_of(tmp_path)
    player = game.sit(role, "1" if role == "driver" else None)
    with pytest.raises(Refusal) as refusal:
        game.kept.submit(player.seat.id, "x", command)
    assert (refusal.value.kind, game.world.acts) == (kind, [])


def test_every_act_has_a_form_and_every_field_has_words():
    forms = [form for book in BOOKS.values() for role in (*Role, None) for form in forms_for(role, book)]
    assert {form["name"] for form in forms} >= set(ACTS)
    fields = [field for form in forms for field in form["fields"]]
    assert [f["name"] for f in fields if f["name"] not in LABELS and (f["name"], f.get("is")) not in FLAG_WORDS] == []


def test_no_label_covers_another_anywhere_on_the_s_banes_sheet():
    diagram = diagram_of(read_layout(bundled("layout")["s-bane"])[0])
    boxes = sorted(Box(*label["box"]) for strip in diagram["strips"] for label in strip["labels"])
    inner = [Box(left + 0.2, top + 0.2, right - 0.2, bottom - 0.2) for left, top, right, bottom in boxes]
    assert not any(box.overlaps(other) for index, box in enumerate(inner) for other in inner[index + 1 : index + 80])


def test_the_debrief_pictures_follow_the_train(tmp_path):
    game = game_of(tmp_path)
    game.wait(20)
    game.finish()
    fronts = {
        frame.time % 60: frame.set["train:1"]["front"][1] for frame in debrief(contents_of(game.kept.journal))["frames"]
    }
    assert [fronts[second] for second in (0, 10, 20)] == [1000, 1050, 1200]


@pytest.mark.parametrize("language", ["en", "da"])
@pytest.mark.parametrize("name", ["=1+1", "+45", "@a", "-2", " =1", "a;=1", "a,=1"])
def test_a_name_stays_text_in_a_spreadsheet(tmp_path, language, name):
    game = game_of(tmp_path)
    game.sit("signaller", person=name)
    text = results_csv([contents_of(game.kept.journal)], language).decode("utf-8-sig")
    cells = [cell for sign in ",;" for row in csv.reader(io.StringIO(text), delimiter=sign) for cell in row]
    assert name in [cell.replace("'", "") for cell in cells]
    assert not any(cell.lstrip().startswith(tuple("=+-@")) for cell in cells)


def test_a_saved_exercise_can_be_played_again_with_its_faults_and_without_its_people(tmp_path):
    game = game_of(tmp_path, act(1, "write_log", train="1"))
    signaller = game.sit("signaller")
    game.inject("onboard", train="1")
    game.until(lambda: game.acts("mark_failed"), signaller)
    game.kept.save()
    (tmp_path / "saved.yaml").write_text(saved_scenario(contents_of(game.kept.journal)))
    (tmp_path / "again").mkdir()
    again = Game(tmp_path / "again", tmp_path / "saved.yaml")
    assert [type(event.what).__name__ for event in again.exercise.scenario.script] == ["OnboardFault"]


def rough_play(folder, seed):
    """People come and go, follow their checklists, and do anything at all, while every screen is watched."""
    rng, (track, plan) = random.Random(seed), generate.case(seed)
    numbers = [one["number"] for one in plan["trains"]]
    plan.update(events=generate.mishaps(seed, track, numbers), end=after(3600), errors={"mishear": 0.3}, seed=seed)
    whims = read_scenario(write(folder, track, plan | {"events": generate.anything(seed, track, numbers)}))
    game = Game(folder, write(folder, track, plan), ["guard", "exam"][seed % 2])
    seats = [("signaller", None), ("technician", None), *(("driver", number) for number in numbers[:2])]
    players = [game.sit(*seat) for seat in seats]
    for event in whims.scenario.script:
        fields = event_fields(event.what)
        game.wait(rng.uniform(0, 30))
        game.kept.recorder.screens.items(None)
        game.kept.recorder.screens.awaits_a_person()
        player = next((one for one in players if one.seat.role == fields.get("by")), rng.choice(players))
        try:
            for one in players:
                one.take_a_turn()
            if "fault" in fields:
                game.inject(fields.pop("fault"), **fields)
            else:
                player.act(**{key: value for key, value in fields.items() if key != "by"})
        except Refusal:
            pass
        if rng.random() < 0.1:
            seat = game.exercise.seats[player.seat.id]
            game.kept.submit(None, None, Seat(seat.id, seat.role, seat.train, None if seat.person else "Cy"))
    game.kept.save()
    return game


@pytest.mark.parametrize("seed", generate.seeds(8))
def test_whatever_is_played_resumes_branches_and_runs_from_its_saved_scenario_just_the_same(tmp_path, seed):
    game = rough_play(tmp_path, seed)
    contents, now, events = contents_of(game.kept.journal), game.exercise.now, game.world.events
    resumed = Kept.resume(game.kept.journal, contents)
    assert (resumed.exercise.now, resumed.exercise.world.events) == (now, events)
    assert [call.id for call in resumed.exercise.calls()] == [call.id for call in game.exercise.calls()]

    (tmp_path / "saved.yaml").write_text(saved_scenario(contents))
    saved = Simulation(read_scenario(tmp_path / "saved.yaml").scenario)
    saved.run_until(now)
    assert saved.world.events == events

    middle = round((now + game.exercise.opens) / 2)
    branch = Kept.branch(tmp_path / "branch.sqlite", contents, middle, [])
    assert branch.exercise.world.events == [event for event in events if event.milliseconds <= middle * 1000]
    assert Kept.resume(branch.journal, contents_of(branch.journal)).exercise.now == middle
