"""Explorers and exercises on the book's pages, with Python in the browser."""

from pathlib import Path

import fluids
import pytest
from playwright.sync_api import expect

from pipeflow_lib import catalogue
from pipeflow_lib.explorers.explorer import Explorer
from pipeflow_lib.explorers.stage import Stage

CHAPTERS = sorted((Path(__file__).parents[2] / "notebooks").glob("*.ipynb"))
FRICTION = "notebooks/05_friction_and_the_moody_chart.html"


def settled(panel):
    expect(panel).to_have_attribute("aria-busy", "false")
    assert panel.locator(".pf-note").get_attribute("data-kind") != "failed", panel.inner_text()
    return panel.locator(".pf-readout span").all_text_contents()


@pytest.mark.sample("14")
@pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda path: path.stem[:2])
def test_the_browsers_python_takes_over_and_agrees_with_ours(page, live_site, chapter):
    page.context.route("**/frames/**", lambda route: route.fulfill(body="not stored"))
    page.goto(f"{live_site}/notebooks/{chapter.stem}.html")
    names = [name for name in [*catalogue.find(Explorer), "ch14.bench"] if chapter.stem[:2] in name]
    assert page.locator(".pf-explorer").count() == len(names)
    for name in names:
        shown, panel = catalogue.explorer(name), page.locator(f'.pf-explorer[data-name="{name}"]')
        key, control = next(iter(shown.controls.items()))
        handle, pictures = panel.locator("[type=range], select").first, set()
        stage = Stage(shown)
        for press, stop in ("End", -1), ("Home", 0):
            handle.press(press)
            readout = stage.frame(shown.defaults | {key: control.stops[stop]}).readout
            assert settled(panel) == [f"{label}: {value}" for label, value in readout.items()]
            pictures.add(panel.locator("svg.frame").inner_html())
        assert len(pictures) == 2, name
    assert page.problems == []


def test_a_second_page_uses_what_the_first_compiled(page, live_site):
    page.add_init_script("window.spendsData = true")
    page.goto(f"{live_site}/{FRICTION}#explorer-moody")
    expect(page.locator("html")).to_have_attribute("data-python-ready", "")
    stored = "async () => (await (await caches.open((await caches.keys())[0])).keys()).length"
    while not page.evaluate("caches.keys()") or page.evaluate(stored) < 2:
        page.wait_for_timeout(100)
    page.goto(f"{live_site}/{FRICTION}?moody.reynolds=123456#explorer-moody")
    expected = f"f: {fluids.friction_factor(123456, 0.001):.5f}"
    assert expected in settled(page.locator("#explorer-moody"))
    form = page.locator('[data-name="ch05.haaland_function"] form')
    flags = "import numpy, json; raise ValueError(open(numpy.__cached__, 'rb').read(8)[4], json)"
    form.locator("textarea").fill(flags)
    form.get_by_role("button").press("Enter")
    expect(form.get_by_role("status")).to_contain_text("ValueError: (1, ")
    expect(form.get_by_role("status")).to_contain_text("json/__init__.pyc")


def test_a_link_opens_a_case_and_a_drag_skips_stale_frames(page, live_site):
    fetched = []
    page.context.on("request", lambda request: fetched.append(request.url))
    page.goto(f"{live_site}/{FRICTION}?moody.reynolds=5.5e5&moody.roughness=0.002#explorer-moody")
    moody = page.locator("#explorer-moody")
    expect(moody.locator("progress")).to_be_visible()
    assert "f: 0.02376" in settled(moody)
    assert any("numpy" in url for url in fetched)
    assert not any(name in url for url in fetched for name in ("scipy", "pint", "sympy", "ipywi"))

    moody.locator("[type=range]").first.evaluate(
        """handle => {
            for (let stop = 0; stop <= handle.max; stop++) {
                handle.value = stop;
                handle.dispatchEvent(new Event("input"));
            }
        }"""
    )
    assert f"f: {fluids.friction_factor(1e8, 0.002):.5f}" in settled(moody)
    expect(moody).to_have_attribute("data-frames", "2")
    page.wait_for_url("**moody.reynolds=100000000*")

    box = moody.locator("[type=text]").first
    box.fill("<b>5</b>")
    box.press("Enter")
    expect(moody.get_by_role("alert")).to_contain_text("'<b>5</b>', but it must start")
    expect(box).to_have_value("1e8")
    moody.get_by_role("button", name="Reset").click()
    assert "f: 0.02217" in settled(moody)
    assert page.problems == []


def test_exercises_give_the_notebooks_replies(page, live_site):
    page.goto(f"{live_site}/{FRICTION}")
    haaland = "def haaland(r, e): return (-1.8 * LOG(6.9 / r + (e / 3.7) ** 1.11)) ** -2"
    markup = "<img src=x onerror=alert(1)>"
    for name, typed, reply in [
        ("village_main", "22.2 ft", "Correct."),
        ("village_main", "1.69", "Fanning"),
        ("village_main", "6.76 kg", "dimension is wrong"),
        ("village_main", markup, "'<img src=x"),
        ("village_main", "", "Not attempted"),
        ("haaland_function", haaland.replace("LOG", "log10"), "Correct."),
        ("haaland_function", haaland.replace("LOG", "log"), "used ln"),
        ("haaland_function", "def haaland(:", "SyntaxError"),
        ("haaland_function", f"raise ValueError({markup!r})", markup),
    ]:
        form = page.locator(f'[data-name="ch05.{name}"] form[data-part]')
        form.locator("input, textarea").fill(typed)
        form.get_by_role("button").press("Enter")
        expect(form.get_by_role("status")).to_contain_text(reply)
        assert form.locator("img").count() == 0
    choice = page.locator('[data-name="ch05.warm_water"]')
    choice.get_by_role("radio", name="(c)").check()
    choice.get_by_role("button", name="Check").click()
    expect(choice.get_by_role("status")).to_contain_text("Correct.")
    main = page.locator('[data-name="ch05.village_main"]')
    main.get_by_role("button", name="Another like this").click()
    expect(main).to_have_attribute("data-seed", "0")
    main.get_by_role("textbox").first.fill("3.7")
    page.reload()
    expect(main.get_by_role("textbox").first).to_have_value("3.7")
    expect(choice.get_by_role("radio", name="(c)")).to_be_checked()
    assert page.problems == []


def test_an_endless_loop_is_stopped_and_the_explorers_still_work(page, live_site, built):
    sooner = (built / "live/python.js").read_text("utf-8").replace("PATIENCE = 30", "PATIENCE = 3")
    page.route(
        "**/python.js", lambda route: route.fulfill(body=sooner, content_type="text/javascript")
    )
    page.goto(f"{live_site}/{FRICTION}")
    form = page.locator('[data-name="ch05.haaland_function"] form')
    form.locator("textarea").fill("while True: pass")
    form.get_by_role("button").press("Enter")
    expect(form.get_by_role("status")).to_contain_text("Does a loop end?")
    moody = page.locator("#explorer-moody")
    for handle in moody.locator("[type=range]").all():
        handle.press("End")
    assert f"f: {fluids.friction_factor(1e8, 0.05):.5f}" in settled(moody)
