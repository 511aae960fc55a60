"""Driving the control room in real Chromium, as a person would."""

import os
import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright
from served import Server

expect.set_options(timeout=30_000)

NEXT = "dialog[open] .primary, .form-host .primary, .call .primary, .step .primary:enabled, .banner .primary"
PRESS_NEXT = """async (selector) => {
  const shows = (button) => button.checkVisibility({ visibilityProperty: true });
  const button = [...document.querySelectorAll(selector)].find(shows);
  if (!button) return null;
  const pressed = [button.innerText, button.closest(".step")?.querySelector("b").innerText];
  button.click();
  while (shows(button) && !button.closest(".banner")) await new Promise(requestAnimationFrame);
  return pressed;
}"""
MARKUP = "<img src=x onerror=alert(1)></script>"


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        (pytest.fail if os.environ.get("TOGVEJ_NEEDS_BROWSER") else pytest.skip)("chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("journals")) as running:
        yield running


@pytest.fixture
def visit(browser):
    """Opens an address in a browser of its own. The test fails at its end if any of them has logged an error."""
    contexts, errors = [], []

    def visit(address, width=1440, height=900, expected=None, **options):
        contexts.append(browser.new_context(viewport={"width": width, "height": height}, **{"locale": "en"} | options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error.stack))
        page.on(
            "console", lambda m: m.type == "error" and not (expected and expected in m.text) and errors.append(m.text)
        )
        page.goto(address)
        return page

    yield visit
    for context in contexts:
        context.close()
    assert errors == []


def check_access(page):
    found = Axe().run(page).response["violations"]
    serious = [
        (v["id"], [node["html"] for node in v["nodes"][:3]]) for v in found if v["impact"] in ("serious", "critical")
    ]
    assert serious == []


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def press_next(page):
    """The blue button's words, and its step's. It is read and pressed in one go, as another may take its place."""
    while True:
        page.locator(NEXT).locator("visible=true").first.wait_for()
        if pressed := page.evaluate(PRESS_NEXT, NEXT):
            return pressed


def sit(visit, seat, name, **options):
    page = visit(seat.link, **options)
    page.locator("form input").fill(name)
    page.keyboard.press("Enter")
    expect(page.locator(".desk")).to_be_visible()
    return page
