"""Look over a lecture: `python tools/show_slides.py FOLDER CHAPTER_OR_FILE`.

It clicks through the deck, prints its counts and whatever is cut off, and writes sheets of its
slides, each as it stands after its last click.
"""

import argparse
import io
import statistics
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from PIL import Image
from playwright.sync_api import expect, sync_playwright

from pipeflow_lib.publishing import chromium, present, slides

# What, on the slide in view, crosses the edge of the slide, or of the box that should hold it.
CUT_OFF = """() => {
    const slide = deck.getCurrentSlide(), edge = slide.getBoundingClientRect();
    const kinds = "h1, h2, p, li, tr, .picture, .pf-picture, label, input, select, button, mjx-math, b";
    const outside = [...slide.querySelectorAll(kinds)].filter((part) => {
        const own = part.closest(".steps, .pf-controls")?.getBoundingClientRect() ?? edge;
        const { left, right, top, bottom, width } = part.getBoundingClientRect();
        const across = left < Math.max(edge.left, own.left) - 3 || right > Math.min(edge.right, own.right) + 3;
        return width && (across || top < edge.top - 2 || bottom > edge.bottom + 2);
    });
    const [heading, steps] = ["h1, h2", ".steps"].map((of) => slide.querySelector(of).getBoundingClientRect());
    if (!slide.matches(".explorer") && steps.top < heading.bottom - 2) outside.push(slide);
    outside.push(...slide.querySelectorAll("mjx-merror, mjx-mtext[style*=red], .pf-note:not(:empty)"));
    return outside.map((part) => `${deck.getIndices().h + 1}: ${part.textContent.slice(0, 60) || part.tagName}`);
}"""
# The words that the class reads. A formula counts as one, and an explorer's own as none.
WORDS = """() => [...document.querySelectorAll("section")].map((slide) => {
    const copy = slide.cloneNode(true);
    for (const part of copy.querySelectorAll("aside, svg, .pf-explorer, .stages")) part.remove();
    for (const math of copy.querySelectorAll(".math")) math.replaceWith(" x ");
    return copy.textContent.split(/\\s+/).filter((word) => /[\\p{L}\\d]/u.test(word)).length;
})"""


@contextmanager
def presenting(page: Any, deck: Path) -> Iterator[None]:
    with present.lecture(deck, "lecture", port=0) as (server, path):
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            page.goto(f"http://127.0.0.1:{server.server_port}/{path}")
            page.wait_for_function("window.deck")
            yield
        finally:
            server.shutdown()


def clicks(page: Any) -> Iterator[bool]:
    """Press a clicker to the end. Between presses, it says whether the slide is complete."""
    while True:
        if (panel := page.locator("section.present .pf-explorer")).count():
            expect(panel).to_have_attribute("aria-busy", "false", timeout=60_000)
        last, more = page.evaluate("[deck.isLastSlide(), deck.availableFragments().next]")
        yield not more
        if last and not more:
            return
        page.keyboard.press("PageDown")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("deck")
    options = parser.parse_args()
    deck = Path(options.deck) if options.deck.endswith(".md") else slides.deck_of(options.deck)
    options.folder.mkdir(parents=True, exist_ok=True)
    shots, cut = [], []
    with sync_playwright() as playwright:
        page = chromium.launch(playwright).new_page(
            viewport={"width": 1280, "height": 720}, reduced_motion="reduce"
        )
        with presenting(page, deck):
            page.add_style_tag(content=".reveal .fragment { transition: none !important }")
            for complete in clicks(page):
                cut += page.evaluate(CUT_OFF)
                if complete:
                    shots.append(Image.open(io.BytesIO(page.screenshot())).resize((640, 360)))
            words = page.evaluate(WORDS)
            pictures = page.locator("section:has(.picture, .pf-explorer)").count()
            seconds = page.evaluate("deck.getSlides().map((each) => Number(each.dataset.timing))")
    print(f"{len(words)} slides, {pictures} with a picture, {sum(seconds) / 60:g} minutes")
    print(f"words: median {statistics.median(words):g}, {words}")
    print("cut off:", *dict.fromkeys(cut or ["nothing"]), sep="\n  ")
    for first in range(0, len(shots), 12):
        sheet = Image.new("RGB", (3 * 646, 4 * 366), "grey")
        for place, shot in enumerate(shots[first : first + 12]):
            sheet.paste(shot, (646 * (place % 3), 366 * (place // 3)))
        sheet.save(path := options.folder / f"{Path(options.deck).stem}-{first // 12 + 1}.png")
        print(path)


if __name__ == "__main__":
    main()
