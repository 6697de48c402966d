"""`pipeflow present`, at the sizes of projectors, with no outside request."""

import os
import re

import fluids
import pytest
from playwright.sync_api import expect

from pipeflow_lib.cli import main
from pipeflow_lib.publishing import course
from tools.show_slides import CUT_OFF, clicks, presenting

CHAPTERS = course.chapters(course.root())


def go_to(page, selector):
    page.evaluate(f"deck.slide(deck.getSlides().findIndex(s => s.matches('{selector}')))")
    return page.locator("section.present")


def click(page, times=1):
    for _ in range(times):
        page.keyboard.press("PageDown")


@pytest.mark.sample("05-1280", "16-1024")
@pytest.mark.parametrize("size", ["1280x720", "1024x768"])
@pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda path: path.stem[:2])
def test_a_clicker_steps_through_and_nothing_is_cut_off(page, chapter, size, fetched):
    width, height = map(int, size.split("x"))
    page.set_viewport_size({"width": width, "height": height})
    with presenting(page, chapter):
        assert [cut for _ in clicks(page) for cut in page.evaluate(CUT_OFF)] == []
        assert "$" not in " ".join(page.locator(".steps, h1, h2, .notes").all_text_contents())
    assert page.problems == []


def test_a_question_is_timed_tallied_twice_and_settled(page):
    with presenting(page, course.chapter("02")):
        slide = go_to(page, ".question")
        click(page)
        expect(slide.get_by_role("timer").first).to_have_text(re.compile("0:[34]"))
        for vote, counts in ("first", "30\n50\n20\n"), ("second", "0\n25\n75\n"):
            click(page)
            page.keyboard.type(counts)
            bars = slide.locator(f".{vote} i").evaluate_all("all => all.map(i => i.style.width)")
            assert bars == [f"{count}%" for count in counts.split()]
            click(page)
        expect(slide.locator(".pf-readout")).to_contain_text("5.65 L/min")
        expect(slide.locator(".verdict")).to_be_hidden()
        slide.locator("[type=range]").first.focus()  # which must not swallow the clicker's key
        click(page, 2)
        expect(slide.locator(".pf-readout")).to_contain_text(re.compile(r"2\.83 L/min.*30\.0 Pa"))
        expect(slide.locator(".verdict")).to_be_visible()
        expect(slide.locator(".verdict")).to_contain_text("It does not change")
    assert page.problems == []


def test_the_speakers_view_has_the_notes_and_its_tally_reaches_the_projector(page):
    with presenting(page, course.chapter("02")):
        with page.context.expect_page() as opened:
            page.keyboard.press("s")
        view = opened.value
        expect(view.locator(".speaker-controls-notes")).to_contain_text("two syringes")
        current = view.frame_locator("#current-slide iframe")
        expect(current.locator(".reveal.ready")).to_be_visible()
        slide = go_to(page, ".question")
        click(page, 2)
        expect(box := current.locator("section.present .first input").first).to_be_visible()
        box.press_sequentially("17")
        expect(slide.locator(".first input").first).to_have_value("17")
    assert page.problems == []


def test_the_speakers_view_moves_the_projector_only_when_asked(page):
    with presenting(page, course.chapter("02")):
        go_to(page, ".question")
        click(page, 2)
        before = page.evaluate("deck.getIndices().f")
        page.evaluate(
            "moves = []; addEventListener('message', ({ data }) => "
            "data.includes('setState') && moves.push(JSON.parse(data).args[0].indexf))"
        )
        with page.context.expect_page() as opened:
            page.keyboard.press("s")
        view = opened.value
        current = view.frame_locator("#current-slide iframe")
        expect(current.locator("section.present .fragment.visible")).to_have_count(before + 1)
        page.evaluate("deck.next(); deck.next(); deck.prev()")
        expect(current.locator("section.present .fragment.visible")).to_have_count(before + 2)
        page.wait_for_timeout(1000)  # the view sends a move after half a second
        assert page.evaluate("moves") == []
        click(view)
        page.wait_for_function("moves.length")
        assert page.evaluate("moves") == [before + 2]


def test_a_lecturer_edits_a_copy_and_presents_it(page, tmp_path):
    mine = tmp_path / "my lecture.md"
    assert main(["present", "02", "--copy", str(mine)]) == 0
    original = mine.read_text(encoding="utf-8")

    def save(more):
        mine.write_text(original + more, encoding="utf-8")
        os.utime(mine, (len(more),) * 2)  # some disks keep time only to a second or two

    save("\n## Our <b>own</b> rig\n@explorer 05.moody reynolds=1e6\n")
    with presenting(page, mine):
        slide = go_to(page, ":last-child")
        expect(slide.locator("h2")).to_have_text("Our <b>own</b> rig")
        expect(slide).to_contain_text(f"{fluids.friction_factor(1e6, 1e-3):.5f}")
        assert page.problems == []
        save("\n## A slip\n@figure cylindre\n")
        page.reload()
        expect(page.locator("body")).to_contain_text(re.compile(r"line \d+: .*'cylinder'"))
        save("\n## Corrected\n@figure cylinder\n@step shear\nThe drag\n")
        page.reload()
        page.wait_for_function("window.deck")
        slide = go_to(page, ":last-child")
        assert slide.locator(".dim").count() == 0
        click(page)
        dimmed = "".join(slide.locator("text.dim").all_text_contents())
        assert "Δ" in dimmed and "τ" not in dimmed


def test_a_slide_that_is_too_full_still_shows_everything(page, tmp_path):
    points = "- The wall holds the fluid back, and the pressure pushes it on.\n" * 16
    mine = tmp_path / "full.md"
    mine.write_text(f"## Words\n{points}## Both\n@figure 02.cylinder\n{points}", encoding="utf-8")
    with presenting(page, mine):
        assert [cut for _ in clicks(page) for cut in page.evaluate(CUT_OFF)] == []
        assert page.locator(".steps li").count() == 32


def test_the_sites_own_slides_run_their_explorers_in_the_browser(page, live_site):
    page.goto(f"{live_site}/slides/05.html")
    page.wait_for_function("window.deck")
    moody = go_to(page, ':has([data-name="ch05.moody"])')
    for label, value in ("Reynolds", "3e7"), ("roughness", "0.0123"):
        moody.get_by_role("textbox", name=label).fill(value)
        page.keyboard.press("Enter")
    expect(moody).to_contain_text(f"{fluids.friction_factor(3e7, 0.0123):.5f}")
    assert page.problems == []
