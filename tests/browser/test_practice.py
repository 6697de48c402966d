"""The practice page, as a student uses it."""

import json
import time

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from pipeflow_lib import practice
from tests.browser.pages import without_python

STORED = "localStorage.getItem('pipeflow-progress')"


def visit(page, site, query=""):
    page.goto(f"{site}/book/practice.html{query}")
    expect(page.locator(".pf-exercise[data-awake]")).to_be_visible()
    return page.locator(".pf-exercise")


def drawn(problem):
    return practice.draw(
        problem.get_attribute("data-name")[5:], int(problem.get_attribute("data-seed"))
    )


def answer_rightly(problem):
    for part, answer in drawn(problem).answers.items():
        form = problem.locator(f'[data-part="{part}"]')
        if form.get_by_role("radio").count():
            form.locator(f'[value="{answer}"]').check()
        else:
            form.get_by_role("textbox").fill(
                f"{answer:.4g~}" if hasattr(answer, "units") else answer
            )


def state_of(page, skill):
    return page.locator(".pf-skills li", has_text=skill).locator("span")


def test_from_a_wrong_answer_to_mastery_on_a_phone_by_keyboard(page, live_site):
    page.set_viewport_size({"width": 360, "height": 740})
    problem = visit(page, live_site, "?problem=village_main&seed=1")
    first, keys = drawn(problem), page.keyboard
    loss, box = first.answers["head_loss"].m, problem.get_by_role("textbox").first
    reply, skill = problem.get_by_role("status").first, state_of(page, first.problem.skills[0])

    def press(*names):
        for name in names:
            keys.press(name)

    box.focus()
    keys.type(f"{loss / 4:.3g} m\n")
    expect(reply).to_contain_text("Fanning")
    assert page.request.get(reply.get_by_role("link").evaluate("a => a.href")).ok
    press("Tab", "Tab", "Tab", "Enter")  # past the button and the link, to the hint
    expect(problem.locator(".pf-hints li:visible")).to_have_count(1)
    press("Enter", "Tab", "Enter")
    expect(problem.locator(".pf-hints li:visible")).to_have_count(2)
    keys.type("the Rey")
    press("Tab")
    keys.type(f"{first.case.values['Re'] / 2:.0f}\n")
    expect(problem.locator(".pf-step").get_by_role("status")).to_contain_text("radius")

    page.reload()
    expect(box).to_have_value(f"{loss / 4:.3g} m")
    expect(reply).to_contain_text("Fanning")
    expect(problem.locator(".pf-hints li:visible")).to_have_count(2)
    box.fill(f"hf = {loss:.3g} M".replace(".", ","))
    box.press("Enter")
    expect(reply).to_contain_text("Correct.")
    expect(skill).to_have_text("needs practice")
    problem.get_by_role("button", name="Solution").press("Enter")
    expect(problem.locator(".pf-solution")).to_contain_text(f"{loss:#.3g}")
    page.evaluate("document.querySelectorAll('article details').forEach(d => d.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    standing = page.locator(".pf-standing")
    expect(standing).to_contain_text("0 of 2")
    for state, said in ("right once", "1 of 2"), ("mastered", "You have mastered this skill"):
        seed = problem.get_attribute("data-seed")
        problem.get_by_role("button", name="Another like this").press("Enter")
        expect(problem).not_to_have_attribute("data-seed", seed)
        assert int(problem.get_attribute("data-seed")) >= 100  # drawn by the page's own Python
        expect(standing).to_be_empty()
        answer_rightly(problem)
        box.press("Enter")
        expect(skill).to_have_text(state)
        expect(standing).to_contain_text(said)
    assert page.problems == []
    problem.get_by_role("button", name="Solution").press("Enter")
    assert Axe().run(page, context=".pf-practice").response["violations"] == []


def test_export_erase_and_import_and_a_damaged_file_loses_nothing(page, site, tmp_path):
    without_python(page)
    page.set_viewport_size({"width": 360, "height": 740})
    problem = visit(page, site, "?problem=village_main&seed=2")
    problem.get_by_role("textbox").first.fill("<b>4.2</b>")
    problem.get_by_role("button", name="Hint").click()
    page.get_by_text("Your data").press("Enter")
    with page.expect_download() as download:
        page.get_by_role("button", name="Export").press("Enter")
    exported, stored = download.value.path().read_text("utf-8"), page.evaluate(STORED)
    assert json.loads(exported)["version"] == 1
    note = page.locator("details", has_text="Your data").get_by_role("status")

    def bring_in(text):
        (path := tmp_path / "progress.json").write_text(text, encoding="utf-8")
        note.evaluate("note => note.replaceChildren()")
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Import").press("Enter")
        chooser.value.set_files(path)

    hints, version = (
        exported.replace('"hints":1', '"hints":"one"'),
        exported.replace('"version":1', '"version":2'),
    )
    for damaged in exported[:-9], "", "null", "[]", hints, version:
        bring_in(damaged)
        expect(note).to_contain_text("nothing has changed")
        assert page.evaluate(STORED) == stored
    page.get_by_role("button", name="Erase").press("Enter")
    assert page.evaluate(STORED) == stored
    page.get_by_role("button", name="Erase it all").press("Enter")
    assert "4.2" not in page.evaluate(
        "JSON.stringify(Object.values(localStorage)).match(/<b>4.2/) ?? ''"
    )
    bring_in("\ufeff" + exported)
    expect(note).to_contain_text("added to your progress")
    visit(page, site, "?problem=village_main&seed=2")
    expect(problem.get_by_role("textbox").first).to_have_value("<b>4.2</b>")
    assert page.problems == []


def test_what_cannot_be_read_is_left_as_it_is(page, site):
    without_python(page)
    page.add_init_script("localStorage['pipeflow-progress'] ??= '{broken'")
    visit(page, site).get_by_role("button", name="Hint").click()
    expect(page.get_by_role("alert")).to_contain_text("not being saved")
    assert page.evaluate(STORED) == "{broken"


def test_every_table_of_givens_is_whole_on_a_phone(page, site):
    without_python(page)
    page.set_viewport_size({"width": 360, "height": 740})
    names = [e.name for e in practice.catalogue() if "\n|" in practice.draw(e.name, 0).text]
    assert len(names) >= 10
    for name in names:
        table = visit(page, site, f"?problem={name}&seed=0").locator("table").first
        assert table.evaluate("table => table.scrollWidth <= table.clientWidth"), name
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, name


def test_a_weak_skill_comes_back_most(page, site):
    without_python(page)
    problem = visit(page, site, "?problem=village_main")
    problem.get_by_role("button", name="Solution").click()
    names = page.evaluate(
        """async () => {
            const { nextOf, forReview } = await import("../live/mastery.js");
            const { problems } = await (await fetch("../live/problems/index.json")).json();
            return Array.from({ length: 2000 }, () => nextOf(forReview(problems), problems).name);
        }"""
    )
    entries = {entry.name: entry for entry in practice.catalogue()}
    weak = {name for name, e in entries.items() if e.skills[0] in entries["village_main"].skills}
    assert {entries[name].chapter for name in names} == {5}
    chapter = [name for name, entry in entries.items() if entry.chapter == 5]
    assert sum(name in weak for name in names) / 2000 > len(weak) / len(chapter)


@pytest.mark.parametrize("touch", [False, True], ids=["mouse", "finger"])
def test_dragging_the_point_fills_in_the_answers(page, site, touch):
    without_python(page)
    problem = visit(page, site, "?problem=place_the_point&seed=0")
    problem.locator("svg").scroll_into_view_if_needed()

    def middle(locator):
        box = locator.bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    start = middle(problem.locator(".pf-handle"))
    end = (
        middle(problem.get_by_text("10⁵", exact=True))[0],
        middle(problem.get_by_text("0.03", exact=True))[1],
    )
    if touch:
        session = page.context.new_cdp_session(page)
        for kind, places in ("Start", [start]), ("Move", [end]), ("End", []):
            points = [{"x": x, "y": y} for x, y in places]
            session.send(
                "Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points}
            )
    else:
        page.mouse.move(*start)
        page.mouse.down()
        page.mouse.move(*end)
        page.mouse.up()
    boxes = problem.locator("[data-part] input")
    expect(boxes.first).not_to_have_value("")
    assert [float(box.input_value()) for box in boxes.all()] == pytest.approx([1e5, 0.03], rel=0.04)
    boxes.first.fill("2000")
    assert middle(problem.locator(".pf-handle"))[0] == pytest.approx(start[0], abs=1)


def test_a_mock_exam_gives_no_help_and_its_clock_outlasts_a_reload(page, live_site):
    visit(page, live_site)
    page.get_by_text("Take a mock exam").click()
    page.get_by_role("button", name="Start the clock").click()
    expect(page.get_by_role("timer")).to_contain_text("29:")
    problems = page.locator(".pf-exercise")
    assert problems.count() >= 2 and page.locator(".pf-exercise button:visible").count() == 0
    answer_rightly(problems.first)
    right, parts = len(drawn(problems.first).answers), page.locator("[data-part]").count()
    page.clock.set_system_time(time.time() + 31 * 60)
    page.reload()
    expect(page.locator(".pf-bar [role=status]")).to_contain_text(f"{right} of {parts} parts")
    expect(problems.last.get_by_role("button", name="Solution")).to_be_visible()
    page.get_by_role("button", name="Back to practice").click()
    expect(problems).to_have_count(1)
    assert page.problems == []
