"""Time the book's pages from a cold cache: the first response, Python, a reply, and motion.

Build the site first, with `pipeflow book --pyodide FOLDER`.
"""

import statistics
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from playwright.sync_api import expect, sync_playwright

from pipeflow_lib.publishing import chromium, course, serving

SITE = Path(__file__).parents[1] / "_build/html"
CHAPTER = "notebooks/05_friction_and_the_moody_chart"
OTHER = "notebooks/09_minor_losses.html#explorer-line"
sent: list[int] = []
TICKS = """async () => {
    const start = await new Promise(requestAnimationFrame);
    let ticks = 1;
    while ((await new Promise(requestAnimationFrame)) - start < 2000) ticks++;
    return ticks / 2;
}"""


class Counting(serving.Files):
    def send_header(self, keyword: str, value: str) -> None:
        if keyword == "Content-Length":
            sent.append(int(value))
        super().send_header(keyword, value)


def on_the_page(page: Any, site: str) -> tuple[Any, Any]:
    """Each way gives the slider and the read-out, as soon as the slider is there."""
    page.goto(f"{site}/{CHAPTER}.html", wait_until="commit")
    page.wait_for_selector("#explorer-moody[aria-busy]")
    return page.locator("#explorer-moody [type=range]").first, page.locator("#explorer-moody b")


def in_jupyterlite(page: Any, site: str) -> tuple[Any, Any]:
    """In a new notebook with one cell, so that the rest of the chapter does not count."""

    def expose(route: Any) -> None:
        config = route.fetch().json()
        config["jupyter-config-data"]["exposeAppInBrowser"] = True
        route.fulfill(json=config)

    page.route("**/lite/jupyter-lite.json", expose)
    page.goto(f"{site}/lite/lab/index.html")
    page.locator(".jp-LauncherCard[data-category=Notebook]").first.click()
    page.wait_for_function("jupyterapp.shell.currentWidget?.sessionContext?.isReady")
    code = "from pipeflow_lib.chapters.ch05 import figures\nfigures.moody"
    page.locator(".jp-Notebook .cm-content").fill(code)
    page.keyboard.press("Shift+Enter")
    return page.locator(".noUi-handle").first, page.locator(".pipeflow-readout b")


def measure(way: Callable[[Any, str], tuple[Any, Any]], site: str) -> tuple[float, float, float]:
    """Seconds to the first frame that follows a slider, MB by then, and milliseconds a frame."""
    with sync_playwright() as playwright:
        page = chromium.launch(playwright).new_page()
        page.set_default_timeout(180_000)
        sent.clear()
        start = time.perf_counter()
        slider, readout = way(page, site)
        slider.press("End")
        changed = "([readout, text]) => !readout.isConnected || readout.textContent != text"
        expect(readout.first).to_have_text("0.01964", timeout=180_000)
        first, loaded, frames = time.perf_counter() - start, sum(sent), []
        for key in ["Home", "End"] * 8:
            before = [readout.first.element_handle(), readout.first.text_content()]
            start = time.perf_counter()
            page.keyboard.press(key)
            page.wait_for_function(changed, arg=before)
            frames.append(time.perf_counter() - start)
        return first, loaded / 1e6, 1e3 * statistics.median(frames)


def python_starts(site: str, *before: str) -> float:
    """Seconds until Python is ready on the chapter's page, in a browser that has seen `before`."""
    with sync_playwright() as playwright:
        page = chromium.launch(playwright).new_page()
        for address in *before, f"{CHAPTER}.html#explorer-slopes":
            page.wait_for_timeout(5000)  # the reader reads
            start = time.perf_counter()
            page.goto(f"{site}/{address}")
            page.wait_for_selector("html[data-python-ready]", timeout=180_000)
        return time.perf_counter() - start


def replies(site: str) -> tuple[float, float]:
    """The median and the greatest milliseconds to the reply to a wrong answer, in 20 problems."""
    times: list[float] = []
    with sync_playwright() as playwright:
        page = chromium.launch(playwright).new_page()
        page.goto(f"{site}/book/practice.html")
        page.locator(".pf-bar select").first.select_option("review")
        while len(times) < 20:
            page.wait_for_selector(".pf-exercise[data-prepared]", timeout=180_000)
            page.wait_for_timeout(3000)  # the student works
            if (boxes := page.locator("[data-part] [type=text]")).count():
                boxes.last.fill("12.3")
                start = time.perf_counter()
                page.keyboard.press("Enter")
                page.wait_for_function("document.querySelector('[data-part] .pf-note b')")
                times.append(1e3 * (time.perf_counter() - start))
            page.evaluate("localStorage.clear()")  # so that it stays a review of every chapter
            page.get_by_role("button", name="Next problem").first.click()
    return statistics.median(times), max(times)


def frame_rates(site: str) -> dict[str, float]:
    """Frames a second of each explorer that moves, once Python has started."""
    rates = {}
    with sync_playwright() as playwright:
        page = chromium.launch(playwright).new_page()
        for chapter in course.chapters(SITE.parents[1]):
            page.goto(f"{site}/notebooks/{chapter.stem}.html")
            page.wait_for_function("!document.querySelector('.pf-explorer:not([data-frames])')")
            for panel in page.locator(".pf-explorer:has(button:text-is('Pause'):visible)").all():
                panel.locator(".layers").scroll_into_view_if_needed()
                page.wait_for_selector("html[data-python-ready]", timeout=180_000)
                rates[str(panel.get_attribute("data-name"))] = page.evaluate(TICKS)
    return rates


def main() -> None:
    with serving.server(SITE, 0, Counting) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        site, times = f"http://127.0.0.1:{server.server_port}", []
        for way in on_the_page, in_jupyterlite:
            runs = [measure(way, site) for _ in range(3)]
            seconds, megabytes, frame = map(statistics.median, zip(*runs, strict=True))
            print(f"{way.__name__}: {seconds:.1f} s, {megabytes:.1f} MB, {frame:.0f} ms a frame")
            times.append(seconds)
        print("A reply takes {:.0f} ms, and at most {:.0f}.".format(*replies(site)))
        print(f"The page takes {times[0] / times[1]:.3f} of the time.")
        starts = [(python_starts(site), python_starts(site, OTHER)) for _ in range(3)]
        first, second = map(statistics.median, zip(*starts, strict=True))
        print(f"Python is ready in {first:.1f} s, and then {second:.1f} s: {second / first:.2f}.")
        print("Frames a second:", frame_rates(site))


if __name__ == "__main__":
    main()
