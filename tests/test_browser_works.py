"""The screens of track staff and planners, in real Chromium."""

from browsing import MARKUP, check_access, press_next, sit
from playwright.sync_api import expect

PHONE = {"width": 390, "height": 800}


def follow(page, until):
    """Presses the blue button until it has done the step with this title."""
    while press_next(page)[1] != until:
        pass


def test_a_manager_establishes_a_possession_on_the_handheld_and_the_signaller_sees_it(visit, server):
    room = server.start("works-2-possession")
    phone = sit(visit, room.seats[0], "Mette", **PHONE)
    terminal = phone.get_by_role("group", name="Handheld terminal")
    room.clock(running=True, speed=30)
    follow(phone, "Scan the RFID tag")
    expect(terminal).to_contain_text("✓")
    check_access(phone)
    follow(phone, "Study the limits")
    room.clock(running=False)
    expect(terminal.locator(".state")).to_have_text("Established")
    assert phone.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    panel = sit(visit, room.seats[1], "Sofie")
    panel.get_by_role("tab", name="Works").click()
    expect(panel.get_by_role("tabpanel")).to_contain_text("Possession S1")
    check_access(panel)


def test_a_work_trains_cab_has_its_lamps(visit, server):
    room = server.start("works-4-work-train")
    cab = sit(visit, room.seats[1], "Bo")
    expect(cab.get_by_role("img", name="Blue: dark")).to_be_visible()
    room.clock(running=True, speed=30)
    follow(cab, "Switch the ICI panel on")
    expect(cab.get_by_role("img", name="Blue: flashing")).to_be_visible()
    follow(cab, "Acknowledge the self-test")
    expect(cab.get_by_role("img", name="Blue: lit")).to_be_visible()
    room.clock(running=False)
    check_access(cab)


def test_a_planner_checks_a_plan_and_gets_its_form(visit, server):
    page = visit(server.link)
    page.get_by_role("link", name="Checks").click()
    works = page.get_by_role("form", name="Plan of works")
    row = f"possession;{MARKUP};V-3;M-1;02-06-2026;7:20;7:50\n"
    plan = f"kind;description;from;to;date;start;end\n{row * 2}".encode()
    works.get_by_label("Table").set_input_files({"name": "plan.csv", "mimeType": "text/csv", "buffer": plan})
    expect(works.get_by_role("combobox")).not_to_contain_text("Øresund")
    works.get_by_role("combobox").select_option("works-1-lookout")
    works.get_by_role("checkbox").check()
    works.get_by_role("button", name="Check").click()
    form = page.frame_locator(".paper").locator("body")
    expect(form).to_contain_text("ORS Def.96")
    expect(form).to_contain_text(MARKUP)
    sighting = page.get_by_role("form", name="Sighting distance")
    sighting.get_by_label("Line speed").fill("120")
    page.keyboard.press("Enter")
    expect(form).to_contain_text("500 m")
    page.locator(".paper").evaluate("frame => frame.remove()")  # Its policy lets no script in, not even axe.
    check_access(page)
