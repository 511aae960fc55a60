"""What is said, and what comes of not being heard."""

from layouts import line
from pytest import approx
from railway import act, fault, layout, run, train

A_TO_C = train("21", "W+300 up", "A", "C")
FAILED = fault(0, "onboard", train="21")


def ordered(*before, **more):
    events = [FAILED, *before, act(60, "order_proceed", train="21", to="A1", **more)]
    return run(line(), A_TO_C, events=events, play=["signaller"], mode="exam", minutes=3)


def words(done, name="order_proceed"):
    return [(turn["by"], turn["text"]) for turn in done.acts(name)[-1]["dialogue"]]


def test_a_written_order_is_introduced_dictated_read_back_confirmed_and_only_then_numbered():
    content = "Dato første juni to-nul-to-tre. Tognummer to-et. I meter tre-nul-nul, på spor Whisky"
    content += ". Punkt et: fortsæt fra meter tre-nul-nul. Punkt to: standset senest ved afsnitsmærke Alfa et"
    content += ". Punkt tre: højst to-nul kilometer-i-timen"
    assert words(ordered(speed=20, number=14)) == [
        ("signaller", "Tog to-et, her Trafikkontrolcenter S-bane. Dette er en sikkerhedsmelding. Skifter."),
        ("driver", "Her tog to-et. Klar. Skifter."),
        ("signaller", "Forbered skriftlig ordre Fortsæt. Skifter."),
        ("signaller", f"{content}. Skifter."),
        ("driver", f"{content}. Her tog to-et. Skifter."),
        ("signaller", "Korrekt."),
        ("signaller", "Autorisationsnummer et-fire. Skifter."),
        ("driver", "Autorisationsnummer et-fire. Skifter."),
        ("signaller", "Korrekt."),
    ]


def test_a_misheard_order_is_corrected_and_the_train_stops_where_it_was_meant_to():
    done = ordered(fault(0, "human_error", train="21", error="mishear"))
    said = [text for _, text in words(done)]
    assert "afsnitsmærke Bravo et" in said[4] and said[5].startswith("Forkert. Jeg gentager.")
    assert (done.at("21"), done.hazards) == ("W+400", [])


def test_without_a_read_back_the_driver_says_nothing_after_the_dictation():
    assert [by for by, _ in words(ordered(read_back=False))][3:] == ["signaller", "signaller"]


def test_a_message_that_was_not_caught_is_asked_for_again():
    assert ("driver", "Gentag. Skifter.") in words(ordered(fault(0, "human_error", train="21", error="miss_message")))


def test_a_message_that_is_broken_off_has_no_force():
    done = ordered(break_off=True)
    assert (words(done)[-1][1], done.at("21")) == ("Afbryd.", "W+300")


def test_orders_take_the_next_free_number():
    events = [FAILED, act(5, "order_stay", train="21", number=1), act(6, "order_proceed", train="21", to="A1")]
    assert [command["number"] for command in run(line(), A_TO_C, events=events).data["commands"]] == [1, 2]


def test_an_order_replaces_the_one_before():
    events = [FAILED, act(5, "order_stay", train="21"), act(6, "order_proceed", train="21", to="B1")]
    events.append(act(6, "order_proceed", train="21", to="A1"))
    assert run(line(), A_TO_C, events=events, play=["signaller"], mode="exam").at("21") == "W+400"


def long_line():
    return layout({"W": 20000}, markers=[f"M{n} W+{n}000 up" for n in range(1, 20)], platforms=["Z W+19500 W+19700"])


def test_an_emergency_call_is_said_twice_and_slows_those_within_earshot_who_have_a_radio():
    trains = [
        train(number, f"W+{at} up", "Z", leaves=True)
        for number, at in (("1", 500), ("2", 2500), ("3", 3200), ("4", 9000))
    ]
    events = [
        fault(0, "radio", train="3", noticed=False),
        act(5, "emergency_call", by="driver", train="1", what="obstacle", at="W+10"),
    ]
    done = run(long_line(), *trains, events=events, minutes=1)
    assert [done.trains[number]["top_speed"] for number in "234"] == [approx(40), 72, 72]
    first, second = (text for _, text in words(done, "emergency_call"))
    assert second == f"Jeg gentager. {first}"


def test_after_a_radio_failure_messages_go_by_phone():
    done = run(line(), A_TO_C, events=[fault(0, "radio", train="21"), fault(60, "traction", train="21")])
    assert done.clean and done.acts("report_fault")[0]["channel"] == "phone"


def test_the_log_tells_the_signallers_own_entries_from_the_systems():
    events = [act(1, "order_stay", train="21"), act(2, "write_log", train="21", text="Held for a connection")]
    waiting = train("21", "W+300 up", {"station": "A", "depart": "7:05"}, "C")
    log = run(line(), waiting, events=events).data["log"]
    assert [(entry["do"], entry["manual"]) for entry in log] == [("order_stay", False), ("write_log", True)]


def test_an_order_to_stop_is_obeyed_whether_or_not_a_danger_is_known():
    done = run(line(), A_TO_C, events=[act(60, "order_stop", train="21"), act(62, "confirm_stopped", train="21")])
    # At W+1300 and 20 m/s: a second to react, and 160 m to stop.
    assert (done.at("21"), done.outcomes) == ("W+1480", ["done", "rejected"])


def test_a_train_whose_driver_does_not_answer_may_be_held():
    events = [fault(0, "radio", train="21", noticed=False), act(60, "stop_order", train="21", agreed=True)]
    assert run(line(), A_TO_C, events=[*events, act(61, "stop_order", train="21")]).outcomes == ["rejected", "done"]


def test_those_who_asked_for_an_area_are_told_its_limits():
    done = run(line(), events=[act(0, "request_protection", by="staff", at="W+1000")])
    assert "fra meter fire-nul-nul til meter to-fire-nul-nul" in words(done, "confirm_protection")[2][1]
