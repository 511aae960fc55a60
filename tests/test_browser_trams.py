"""The control room under signals, in real Chromium."""

from browsing import check_access, press, press_next, sit
from playwright.sync_api import expect


def test_a_signaller_sees_a_dark_signal_and_gives_passage_stop_in_the_books_danish(visit, server):
    room = server.start("tram-1-passage-stop")
    panel = sit(visit, room.seats[0], "Sofie", locale="da")
    expect(panel.get_by_role("heading", level=1)).to_have_text("Trafikoperatør")
    room.clock(running=True, speed=30)
    expect(panel.locator("button.alarm")).to_contain_text("Signal ODD/4.38U: fejlramt")
    check_access(panel)
    while press_next(panel)[1] != "Passage Stop":
        pass
    expect(panel.locator(".call")).to_contain_text("tilladelse til Passage Stop")
    room.clock(running=False)


def test_a_station_is_put_under_es_from_the_diagram_and_its_signal_goes_back(visit, server):
    room = server.start("tram-4-new-restriction", mode="exam")
    panel = sit(visit, room.seats[0], "Sofie")
    signal = panel.locator('.marker[data-id="VSA-1D"]')
    signal.click()
    press(panel, "→ GRE/2.28D")
    expect(signal).to_have_class("marker cleared")
    panel.locator(".station-name", has_text="Vestre Strandallé").click()
    panel.get_by_role("region", name="Station VSA").get_by_role("button", name="Emergency Stop").first.click()
    expect(signal).to_have_class("marker")
    expect(panel.locator(".diagram .sign", has_text="ES")).to_be_visible()


def test_a_driver_sees_the_signal_and_atp_which_supervises_less_in_the_street(visit, server):
    room = server.start("tram-2-into-the-street")
    cab = sit(visit, room.seats[0], "Bo")
    room.clock(running=True, speed=10)
    expect(cab.locator(".captions")).to_contain_text("Signal GRE/2.28D: proceed")
    expect(cab.locator(".readout")).to_contain_text("Supervising")
    check_access(cab)
    press(cab, "Power")
    expect(cab.locator(".readout")).to_contain_text("Line speed only")
    room.clock(running=False)
    expect(cab.locator(".windscreen.street")).to_be_visible()
