"""Two people on either side of a border, each in a Chromium of their own."""

from browsing import NEXT, PRESS_NEXT, check_access, press, sit
from playwright.sync_api import expect


def play_until(shown, *pages):
    """Each presses the blue button whenever there is one. What they pressed, by page."""
    pressed = [[] for _ in pages]
    for _ in range(1200):
        if shown.count():
            return pressed
        for page, own in zip(pages, pressed, strict=True):
            own += filter(None, page.evaluate(PRESS_NEXT, NEXT) or ())
        pages[0].wait_for_timeout(25)
    raise AssertionError(f"it never showed; they pressed {pressed}")


def tag(page, train):
    return page.locator(f'.stage [data-kind="train"][data-id="{train}"]')


def test_the_dispatcher_hands_a_freight_train_to_the_station_master(visit, server):
    room = server.start("border-1-freight-train")
    swede, dane = sit(visit, room.seats[0], "Elin"), sit(visit, room.seats[1], "Mads", locale="da")
    expect(tag(swede, "42001")).to_be_visible()
    expect(dane.locator(".due")).to_contain_text("godstog, 600 m")
    expect(tag(dane, "42001")).to_have_count(0)
    expect(swede.locator('.marker[data-id="52"]')).to_have_class("marker")
    dane.locator('.marker[data-id="52"]').click()
    expect(dane.locator(".inspector")).to_contain_text("På den anden side af grænsen")

    room.clock(running=True, speed=5)
    press(swede.locator(".step", has_text="42001"), "Call")
    room.clock(running=False)
    press(dane, "Svar: »Her …«")
    expect(dane.locator('.call q[lang="sv"]').last).to_contain_text("avsändas till huvudspår två")
    press(dane, "Gentag meldingen")
    expect(swede.locator('.call q[lang="da"]').last).to_contain_text("afsendes til hovedspor to")
    check_access(swede)
    press(swede, "Rätt uppfattat")
    expect(dane.locator(".due")).to_contain_text("tilbudt til hovedspor 2")

    room.clock(running=True, speed=60)
    by_swede, by_dane = play_until(tag(dane, "42001"), swede, dane)
    assert ("Answer: “Här …”" in by_swede, "»Korrekt«" in by_dane) == (True, True)
    expect(tag(swede, "42001")).to_have_count(0)
    room.clock(running=False)


def test_the_signaller_and_the_station_master_let_two_trains_into_brande_in_turn(visit, server):
    room = server.start("border-2-crossing-at-brande")
    etcs, lineside = sit(visit, room.seats[0], "Sofie"), sit(visit, room.seats[1], "Mads")
    expect(tag(etcs, "5722")).to_be_visible()
    expect(tag(lineside, "5721")).to_be_visible()
    assert (tag(etcs, "5721").count(), tag(lineside, "5722").count()) == (0, 0)
    expect(etcs.locator('.marker[data-id="Bb-001"] .plate')).to_be_visible()
    expect(etcs.locator('.marker.foreign[data-id="I-21"] .lamp')).to_be_visible()

    room.clock(running=True, speed=60)
    pressed = play_until(etcs.locator(".goals .met", has_text="until the first stands"), etcs, lineside)
    room.clock(running=False)
    assert all("Read back" in own for own in pressed)
    check_access(lineside)
