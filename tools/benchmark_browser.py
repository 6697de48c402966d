"""Time the first live Moody chart on the book's page, and in JupyterLite, each from a cold cache.

Build the site first, with `pipeflow book --pyodide FOLDER`.
"""

import statistics
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from playwright.sync_api import expect, sync_playwright

from pipeflow_lib.publishing import chromium, serving

SITE = Path(__file__).parents[1] / "_build/html"
CHAPTER = "notebooks/05_friction_and_the_moody_chart"
sent: list[int] = []


class Counting(serving.Files):
    def send_header(self, keyword: str, value: str) -> None:
        if keyword == "Content-Length":
            sent.append(int(value))
        super().send_header(keyword, value)


def on_the_page(page: Any, site: str) -> tuple[Any, Any]:
    """Each way gives the slider and the read-out, as soon as the slider is there."""
    page.goto(f"{site}/{CHAPTER}.html", wait_until="domcontentloaded")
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
    """Seconds to the first frame that follows a slider, megabytes, and milliseconds a frame."""
    with sync_playwright() as playwright:
        page = chromium.launch(playwright).new_page()
        page.set_default_timeout(180_000)
        sent.clear()
        start = time.perf_counter()
        slider, readout = way(page, site)
        slider.press("End")
        changed = "([readout, text]) => !readout.isConnected || readout.textContent != text"
        expect(readout.first).to_have_text("0.01964", timeout=180_000)
        first, frames = time.perf_counter() - start, []
        for key in ["Home", "End"] * 8:
            before = [readout.first.element_handle(), readout.first.text_content()]
            start = time.perf_counter()
            page.keyboard.press(key)
            page.wait_for_function(changed, arg=before)
            frames.append(time.perf_counter() - start)
        return first, sum(sent) / 1e6, 1e3 * statistics.median(frames)


def main() -> None:
    with serving.server(SITE, 0, Counting) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        site, times = f"http://127.0.0.1:{server.server_port}", []
        for way in on_the_page, in_jupyterlite:
            runs = [measure(way, site) for _ in range(3)]
            seconds, megabytes, frame = map(statistics.median, zip(*runs, strict=True))
            print(f"{way.__name__}: {seconds:.1f} s, {megabytes:.0f} MB, {frame:.0f} ms a frame")
            times.append(seconds)
        print(f"The page takes {times[0] / times[1]:.2f} of the time.")


if __name__ == "__main__":
    main()
