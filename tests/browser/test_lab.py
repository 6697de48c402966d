"""The chapters in real JupyterLab, started as a reader starts it."""

import json
import os
import subprocess
import sys
import time
import urllib.error
import urllib.request
from pathlib import Path

import fluids
import pytest
from playwright.sync_api import expect

from pipeflow_lib import practice
from pipeflow_lib.measurements import read_readings


@pytest.fixture(scope="module")
def lab(browser, tmp_path_factory):
    home = tmp_path_factory.mktemp("lab")
    names = ["JUPYTER_RUNTIME_DIR", "JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "PIPEFLOW_DATA"]
    environment = os.environ | {name: str(home / name) for name in names}
    command = [sys.executable, "-m", "pipeflow_lib", "start", str(home / "work"), "--no-browser"]
    options = ["--port", "0", "--expose-app-in-browser", "--LabApp.extension_manager=readonly"]
    with (home / "log").open("w") as log:
        process = subprocess.Popen([*command, *options], env=environment, stdout=log, stderr=log)
    try:
        deadline = time.monotonic() + 90
        while "is running at" not in (home / "log").read_text():
            assert process.poll() is None and time.monotonic() < deadline, (
                home / "log"
            ).read_text()
            time.sleep(0.2)
        yield json.loads(next(home.glob("JUPYTER_RUNTIME_DIR/jpserver-*.json")).read_text())
    finally:
        process.terminate()
        process.wait(60)


def run_chapter(page, lab, name):
    page.goto(f"{lab['url']}lab/tree/notebooks/{name}.ipynb?reset&token={lab['token']}")
    page.wait_for_function(
        "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status == 'idle'"
    )
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")


def explorer_in(page, source):
    """Scroll to the cell that starts so. JupyterLab lays out only the cells in view."""
    page.evaluate(
        """source => {
            const notebook = jupyterapp.shell.currentWidget.content;
            const sources = notebook.widgets.map(cell => cell.model.sharedModel.getSource());
            const index = sources.findIndex(text => text.startsWith(source));
            notebook.activeCellIndex = index;
            return notebook.scrollToItem(index, 'start');
        }""",
        source,
    )
    return page.locator(".jp-Cell.jp-mod-active .pipeflow-explorer")


def test_it_opens_on_chapter_00_with_its_stills_and_needs_its_token(page, lab):
    page.goto(f"{lab['url']}?token={lab['token']}")
    expect(page.locator(".jp-Notebook h1")).to_contain_text("Start here")
    explorer_in(page, "figures.hose")
    expect(page.locator(".jp-Cell.jp-mod-active .jp-RenderedImage img")).to_be_visible()
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with pytest.raises(urllib.error.HTTPError, match="403"):
        direct.open(f"{lab['url']}api/contents", timeout=30)
    assert lab["hostname"] == "127.0.0.1"


def test_dragging_the_point_over_the_moody_chart(page, lab):
    run_chapter(page, lab, "05_friction_and_the_moody_chart")
    moody = explorer_in(page, "figures.moody")
    readout, picture = moody.locator(".pipeflow-readout"), moody.locator(".layers")
    expect(readout).to_contain_text(f"f: {fluids.friction_factor(1e5, 0.001):.5f}")
    handle = moody.locator(".noUi-handle").first
    before = picture.screenshot()

    handle.hover()
    start = handle.bounding_box()
    page.mouse.down()
    page.mouse.move(start["x"] + 600, start["y"] + 5, steps=40)
    # The button is still down, so the figure is following the drag.
    expect(readout).to_contain_text(f"f: {fluids.friction_factor(1e8, 0.001):.5f}")
    expect(moody.locator("input").first).to_have_value("1e8")
    page.mouse.up()
    assert picture.screenshot() != before

    for box, text in zip(moody.locator("input").all(), ["5.5e5", "0.002"], strict=True):
        box.fill(text)
        box.press("Enter")
    expect(readout).to_contain_text("f: 0.02376")

    moody.get_by_role("button", name="Reset").click()
    expect(readout).to_contain_text("f: 0.02217")

    moody.locator(".handle").first.hover()  # and now by the point itself, to the far corner
    chart = picture.bounding_box()
    page.mouse.down()
    page.mouse.move(chart["x"] + chart["width"], chart["y"], steps=20)
    expect(readout).to_contain_text(f"f: {fluids.friction_factor(1e8, 0.05):.5f}")
    page.mouse.up()
    expect(moody.locator("input").first).to_have_value("1e8")
    assert page.locator('[data-mime-type$="stderr"], [data-mime-type$="error"]').count() == 0


def test_three_readings_on_the_rig_are_reduced(page, lab):
    run_chapter(page, lab, "14_laboratory")
    bench = explorer_in(page, "figures.bench(rig)")
    for count, level in enumerate(["150", "180", "210"], 1):
        bench.locator("input").first.fill(level)
        bench.locator("input").first.press("Enter")
        bench.get_by_role("button", name="Take a reading").click()
        expect(bench.locator(".pipeflow-readout")).to_contain_text(f"readings taken: {count}")
    bench.get_by_role("button", name="Save the table").click()
    expect(bench.get_by_role("alert")).to_contain_text("readings.csv")

    explorer_in(page, "mine = reduce(rig.readings")
    page.evaluate("jupyterapp.commands.execute('notebook:run-cell')")
    rows = page.locator(".jp-Cell.jp-mod-active .jp-OutputArea tbody tr")
    expect(rows).to_have_count(3)
    products = [float(row.locator("td").nth(6).inner_text()) for row in rows.all()]
    assert products == pytest.approx([64] * 3, rel=0.06)
    saved = Path(lab["root_dir"], "notebooks/readings.csv")
    assert len(read_readings(saved)) == 3


def test_it_opens_with_no_question_about_news(page, lab):
    run_chapter(page, lab, "00_start_here")
    expect(explorer_in(page, "figures.hose")).to_be_visible()
    expect(page.get_by_text("Jupyter news")).to_have_count(0)


def test_practice_in_a_notebook(page, lab):
    run_chapter(page, lab, "01_flow_regimes")
    explorer_in(page, "from pipeflow_lib import practice")
    problem = page.locator(".pf-practice .pf-exercise[data-prepared]")
    name, seed = problem.get_attribute("data-name"), int(problem.get_attribute("data-seed"))
    for part, answer in practice.draw(name[5:], seed).answers.items():
        form = problem.locator(f'[data-part="{part}"]')
        if form.get_by_role("radio").count():
            form.locator(f'[value="{answer}"]').check()
        else:
            form.get_by_role("textbox").press_sequentially(str(answer))
        form.get_by_role("button").click()
        expect(form.get_by_role("status")).to_contain_text("Correct.")
    expect(page.locator(".pf-skills")).to_contain_text("right once")
