"""Our own content: on a phone, in the dark, by keyboard, and to axe-core."""

from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.pages import open_whole

ROOT = Path(__file__).parents[2]
PATTERNS = ["notebooks/*.ipynb", "exercises/hw01*", "book/*.md", "book/*.ipynb"]
PAGES = sorted(path for pattern in PATTERNS for path in ROOT.glob(pattern))


def serious(page, context):
    found = Axe().run(page, context=context).response["violations"]
    return [
        (rule["id"], node["html"][:150])
        for rule in found
        if rule["impact"] in ("serious", "critical")
        for node in rule["nodes"]
    ]


@pytest.mark.sample("00", "07", "12", "hw01", "formulas")
@pytest.mark.parametrize("source", PAGES, ids=lambda path: path.stem[:12])
def test_a_page_on_a_phone_in_the_dark(page, site, source):
    page.set_viewport_size({"width": 360, "height": 740})
    page.emulate_media(color_scheme="dark")
    open_whole(page, site, source)
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    parts = page.locator(".pf-explorer :is(input, select, button, svg), .pf-exercise > *")
    assert parts.evaluate_all("all => all.every(e => e.getBoundingClientRect().right <= 360)")
    assert serious(page, "article") == []


@pytest.mark.parametrize("name", ["notebooks/05*", "book/library.md"])
def test_a_page_on_a_desk_in_the_light(page, site, name):
    open_whole(page, site, next(ROOT.glob(name)))
    assert serious(page, "article") == []


def test_the_tab_key_reaches_each_control_in_order(page, site):
    open_whole(page, site, next(ROOT.glob("notebooks/05*")))
    controls = page.locator("#explorer-moody :is(input, select, button):visible").all()
    controls[0].focus()
    for control in controls[1:]:
        page.keyboard.press("Tab")
        expect(control).to_be_focused()
    assert len(controls) == 6


def test_slides(page, site):
    page.goto(f"{site}/slides/14.html")
    page.wait_for_function("window.deck")
    page.context.route("**/worker.js", lambda route: route.abort())
    for kind in "title", "text", "question", "explorer":
        page.evaluate(f"deck.slide(deck.getSlides().findIndex(s => s.matches('.{kind}')))")
        expect(page.locator("section.present")).to_have_css("opacity", "1")
        assert serious(page, "section.present") == []
