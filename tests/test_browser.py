"""The control room in real Chromium. Every page must have no console error and no serious axe-core finding."""

import re
import subprocess
import sys
from pathlib import Path

from browsing import MARKUP, check_access, press, press_next, sit
from playing import EXERCISES
from playwright.sync_api import expect
from served import Server

from togvej.server.standalone import CLIENT


def instruct(visit, server, room):
    page = visit(server.link)
    expect(page.locator(".offer").first).to_be_visible()
    page.goto(f"{server.url}/instructor#{room.id}")
    expect(page.locator(".tag").first).to_be_visible()
    return page


def test_a_newcomer_brings_the_failed_train_in_by_following_the_blue_button(visit, server):
    page = visit(server.link)
    expect(page.locator(".offer")).to_have_count(len(EXERCISES) + len(["s-bane", "letbane", "oresund"]))
    check_access(page)
    press(page, "Take the signaller's seat")
    pressed = []
    while "End, and see the debrief" not in pressed:
        pressed.append(press_next(page)[0])
    assert pressed.count("“Korrekt”") == 3
    expect(page.locator(".verdicts")).to_have_text("✓ Passed Trainee · Signaller")
    check_access(page)


def test_waits_are_not_skipped_while_a_form_is_open(visit, server):
    (seat,) = server.start(solo=0).seats
    page = sit(visit, seat, "Sofie")
    page.keyboard.press("Escape")
    assert seat.items()["room"]["hurry"]
    press(page, "Written order…")
    seat.until(lambda items: not items["room"]["hurry"])
    expect(page.get_by_label("Skip waits")).to_be_checked()
    press(page, "Cancel")
    seat.until(lambda items: items["room"]["hurry"])


def test_two_browsers_as_signaller_and_driver_complete_a_written_order(visit, server):
    room = server.start()
    signaller, driver = sit(visit, room.seats[0], "Sofie"), sit(visit, room.seats[1], "Bo")
    room.clock(running=True, speed=20)
    room.seats[1].until(lambda items: items["cab"]["speed"] == 0)
    room.clock(speed=1)

    signaller.locator(".diagram [data-kind=train]").click()
    check_access(signaller)
    press(signaller, "Written order to proceed…")
    signaller.get_by_label("To", exact=True).fill("midtby")
    signaller.get_by_label("Top speed").fill("20")
    expect(signaller.locator(".spoken")).to_contain_text("perronen i Midtby. Punkt tre: højst to-nul kilometer-i-timen")
    check_access(signaller)
    press(signaller, "Call and dictate")

    press(driver, "Klar")
    driver.get_by_label("To", exact=True).fill("Midtby")
    driver.get_by_label("Top speed").fill("30")
    check_access(driver)
    press(driver, "Read back")
    expect(signaller.locator(".talk")).to_contain_text("højst tre-nul")
    press(signaller, "Korrekt")
    expect(signaller.locator(".notice")).to_contain_text("ORS CS.40")
    check_access(signaller)
    press(signaller, "Forkert")
    expect(driver.get_by_label("Top speed")).to_have_value("30")
    driver.get_by_label("Top speed").fill("20")
    press(driver, "Read back")
    press(signaller, "Korrekt")
    driver.get_by_label("Authorisation number").fill("1")
    press(driver, "Read back")
    press(signaller, "Korrekt")
    expect(driver.locator("p.pad")).to_contain_text("to Midtby, authorisation number 1, 20 km/h")
    expect(signaller.locator(".stage .route.order").first).to_be_attached()

    # The clock stands while the controller is moved, so that a slow machine cannot make the train too fast.
    room.clock(running=False)
    driver.keyboard.press("x")
    expect(driver.locator(".controller b")).to_have_text("Coast")
    driver.keyboard.press("w")
    room.seats[1].until(lambda items: items["cab"]["percent"] == 25)
    room.clock(running=True, speed=2)
    room.seats[1].until(lambda items: items["cab"]["speed"] > 8)
    room.seats[1].act("set_controller", percent=0)
    room.clock(speed=60)
    expect(signaller.locator(".goals .met").last).to_contain_text("Bring train 101")
    room.command("finish")
    driver.get_by_role("link", name="Open the debrief").click()
    expect(driver.locator(".assessment h2")).to_have_text("Bo · Driver 101")


def test_a_route_is_set_by_clicking_its_two_ends_or_by_keys_alone(visit, server):
    room = server.start("01-first-route")
    page = sit(visit, room.seats[0], "Sofie")
    for marker in ("V-1", "V-3"):
        page.locator(f".stage .marker[data-id='{marker}'] .board").click()
    expect(page.locator(".stage .marker.cleared")).to_have_attribute("data-id", "V-1")
    page.keyboard.press("/")
    page.keyboard.type("v-3")
    for key in ("Enter", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator(".stage .marker.cleared")).to_have_count(2)
    assert [(route["from"], route["to"]) for route in room.seats[0].items("route") if route["from"]] == [
        ("V-1", "V-3"),
        ("V-3", "M-1"),
    ]


def test_staff_ask_for_protection_on_a_phone_in_danish(visit, server):
    room = server.start("05-protected-area")
    page = sit(visit, room.seats[0], "Åse", width=360, height=720, locale="da", has_touch=True)
    press(page, "Anmod om trafiklederbeskyttet område")
    page.locator("input[name=points]").fill("P1")
    check_access(page)
    press(page, "Kald op")
    press(page, "Korrekt")
    room.clock(running=True, speed=60, hurry=True)
    press(page, "Klar")
    press(page, "Gentag meldingen")
    expect(page.locator(".step")).to_contain_text("Gå ud i sporet")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    room.command("finish")


def test_an_exam_has_no_checklist_and_a_breach_shows_only_in_the_debrief(visit, server):
    room = server.start(mode="exam")
    page = sit(visit, room.seats[0], "Sofie")
    page.locator(".diagram [data-kind=train]").click()
    press(page, "Stop order…")
    press(page, "Do it")
    expect(page.locator(".notice")).to_have_text("✓ Stop order: train 101×")
    expect(page.get_by_role("heading", name="Checklist")).to_be_hidden()
    room.command("finish")
    page.get_by_role("link", name="Open the debrief").click()
    expect(page.locator(".assessment")).to_contain_text("ORS Def.49")


def test_the_instructor_injects_a_fault_on_the_s_bane_rewinds_and_saves(visit, server):
    room = server.start("10-central-section")
    signaller, page = sit(visit, room.seats[0], MARKUP), instruct(visit, server, room)
    expect(page.locator(".seat").first).to_contain_text(MARKUP)
    page.locator(".stage circle[data-id='KK-P1']").click()
    press(page, "Points lose detection…")
    press(page, "Inject")
    expect(signaller.locator("button.alarm")).to_contain_text("Points KK-P1: no detection")
    for tab in ("Time and distance", "Trains", "Key"):
        signaller.get_by_role("tab", name=tab).click()
    expect(signaller.locator(".graph .seen").first).to_be_attached()
    check_access(page)
    with page.expect_download() as download:
        press(page, "Save as scenario")
    assert "fault: points_detection, points: KK-P1" in Path(download.value.path()).read_text(encoding="utf-8")
    press(page, "Rewind to")
    expect(page).not_to_have_url(re.compile(room.id))
    expect(signaller.get_by_text("No alarms.")).to_be_visible()
    expect(signaller.locator(".notice")).to_contain_text("has been rewound")
    expect(signaller.locator(".bar")).to_contain_text(MARKUP)


def test_a_browser_outlives_a_killed_server_and_its_command_counts_once(visit, tmp_path):
    first = Server(tmp_path)
    room = first.start()
    page = sit(visit, room.seats[0], "Sofie", expected="net::ERR_CONNECTION")
    page.locator(".stage circle[data-id=P2]").click()
    first.stop(kill=True)
    expect(page.locator(".banner")).to_contain_text("No connection")
    press(page, "Lock points")
    with Server(tmp_path, port=first.port):
        expect(page.locator(".log .entry")).to_have_text([re.compile("Lock points: points P2")])
        expect(page.locator(".banner")).to_have_count(0)
        page.close()


def test_the_file_that_replay_writes_needs_no_server_and_prints_a_page_for_each_seat(visit, server, tmp_path):
    room = server.start()
    for seat, name in zip(room.seats, (MARKUP, "Bo"), strict=True):
        seat.post("/take", name=name)
    room.clock(running=True, speed=60)
    room.seats[1].until(lambda items: items["cab"]["speed"] == 0)
    room.command("finish")
    report = tmp_path / "debrief.html"
    command = ["replay", server.folder / f"{room.id}.sqlite", "--report", report, "--language", "da"]
    subprocess.run([sys.executable, "-m", "togvej", *command], check=True)
    page = visit(report.as_uri())
    expect(page.locator(".assessment h2").first).to_have_text(f"{MARKUP} · Trafikleder")
    expect(page.locator(".stage .tag")).to_have_text("101")
    page.get_by_role("slider").press("End")
    expect(page.locator(".stage .tag")).to_contain_text("?")
    check_access(page)
    assert page.pdf().count(b"/Type /Page\n") == 2


def test_every_text_that_the_client_asks_for_by_name_is_there_in_both_languages():
    words = dict(
        re.findall(r"^  (\w+): \[\s*(.*?)\],$", (CLIENT / "words.js").read_text(encoding="utf-8"), re.M | re.S)
    )
    asked = {
        key for path in CLIENT.rglob("*.js") for key in re.findall(r'\bt\("(\w+)"', path.read_text(encoding="utf-8"))
    }
    assert len(asked) > 100 and asked <= set(words)
    assert [key for key, pair in words.items() if len(re.findall(r'"[^"]+"', pair)) != 2] == []
