"""On the site, a reason waits until the reader has committed to a choice, or skipped."""

from pathlib import Path

import nbformat
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from pipeflow_lib.publishing import predictions

CHAPTERS = sorted((Path(__file__).parents[2] / "notebooks").glob("*.ipynb"))


def visit(page, site, chapter=CHAPTERS[5]):
    page.goto(f"{site}/notebooks/{chapter.stem}.html")
    return page.locator(".pf-predict").first, page.locator(".pf-why").first


@pytest.mark.sample("04")
@pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda path: path.stem[:2])
def test_each_reason_waits_and_then_replies_to_the_choice(page, site, chapter):
    visit(page, site, chapter)
    found = list(predictions.find(nbformat.read(chapter, as_version=4).cells))
    expect(page.locator(".pf-predict form")).to_have_count(len(found))
    for at, each in enumerate(found):
        asked, why = page.locator(".pf-predict").nth(at), page.locator(".pf-why").nth(at)
        letter = "abc"[at % 3]
        expect(asked.get_by_role("radio")).to_have_count(len(each.choices))
        asked.get_by_role("radio", name=f"({letter})").check()
        expect(why).to_be_hidden()
        asked.get_by_role("button", name="Confirm").click()
        expect(asked.get_by_role("radio").first).to_be_disabled()
        reply = why.locator(".pf-reply")
        expect(reply).to_be_hidden()  # the explorer comes first
        why.locator("summary").click()
        expect(reply).to_be_visible()
        opening = each.replies[letter].split("$")[0].replace("*", "").replace("'", "’")[:20]
        expect(reply).to_contain_text(f"You chose ({letter}). {opening}")
        expect(reply).to_have_attribute("data-right", str(letter == each.right).lower())
        expect(why.locator("li")).to_have_count(len(each.choices) - 1)
    expect(page.locator(":is(.pf-predict, .pf-why) .math:not(:has(mjx-container))")).to_have_count(
        0
    )
    assert page.problems == []


def test_a_reader_can_skip_but_cannot_commit_to_nothing(page, site):
    asked, why = visit(page, site)
    asked.get_by_role("button", name="Confirm").click()
    expect(asked.get_by_role("status")).to_contain_text("Choose an answer first")
    expect(why).to_be_hidden()
    asked.get_by_role("button", name="Skip").click()
    why.locator("summary").click()
    expect(why.get_by_text("The answer is")).to_be_visible()
    expect(why.locator(".pf-reply")).to_have_count(0)
    expect(page.locator(".pf-why").nth(1)).to_be_hidden()


def test_a_choice_and_a_skip_survive_a_reload(page, site):
    asked, why = visit(page, site)
    asked.get_by_role("radio", name="(b)").check()
    asked.get_by_role("button", name="Confirm").click()
    page.locator(".pf-predict").nth(1).get_by_role("button", name="Skip").click()
    page.reload()
    expect(asked.get_by_role("radio", name="(b)")).to_be_checked()
    expect(why.locator(".pf-reply")).to_contain_text("You chose (b).")
    expect(page.locator(".pf-why").nth(1)).to_be_visible()
    expect(page.locator(".pf-why").nth(2)).to_be_hidden()


def test_the_keyboard_is_enough(page, site):
    asked, why = visit(page, site)
    asked.get_by_role("radio").first.focus()
    for key in "ArrowDown", "Tab", "Enter":
        page.keyboard.press(key)
    expect(asked.get_by_role("status")).to_be_focused()
    expect(asked.get_by_role("status")).to_contain_text("You chose (b).")
    expect(why).to_be_visible()


def test_without_javascript_the_reason_is_a_folded_block(browser, site):
    with browser.new_context(java_script_enabled=False) as context:
        asked, why = visit(context.new_page(), site)
        expect(asked.locator("li")).to_have_count(4)
        expect(why.get_by_text("The answer is")).to_be_hidden()
        why.locator("summary").click()
        expect(why.get_by_text("The answer is")).to_be_visible()


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_on_a_phone_and_to_axe(page, site, scheme):
    page.set_viewport_size({"width": 360, "height": 740})
    page.emulate_media(color_scheme=scheme)
    visit(page, site)
    for at in range(2):  # one wrong and one right; the others still wait
        asked = page.locator(".pf-predict").nth(at)
        asked.get_by_role("radio").first.check()
        asked.get_by_role("button", name="Confirm").click()
        page.locator(".pf-why summary").nth(at).click()
    expect(page.locator("article .math:not(:has(mjx-container))")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    ours = ".pf-predict, .pf-why, .pf-waiting, .tag_hide-input"
    assert Axe().run(page, context=ours).response["violations"] == []


def test_the_imports_are_folded(page, site):
    visit(page, site)
    imports = page.locator("article .cell").first
    expect(imports.locator("pre")).to_be_hidden()
    imports.locator("summary").click()
    expect(imports.locator("pre")).to_contain_text("import pipeflow_lib")
    expect(imports.locator("pre")).to_be_visible()
