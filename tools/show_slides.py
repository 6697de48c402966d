"""Look over a lecture: `python tools/show_slides.py FOLDER CHAPTER_OR_FILE`.

It clicks through the deck, prints its counts and whatever is cut off, and writes sheets of its
slides, each as it stands after its last click.
"""

import argparse
import io
import re
import statistics
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from PIL import Image
from playwright.sync_api import expect, sync_playwright

from pipeflow_lib.publishing import chromium, course, present, slides
from pipeflow_lib.publishing.deck import slides_of
from pipeflow_lib.publishing.slide import Slide

# What, on the slide in view, crosses the edge of the slide, or of the box that should hold it.
CUT_OFF = """() => {
    const slide = deck.getCurrentSlide(), box = (part) => part.getBoundingClientRect();
    const edge = box(slide), all = (kinds) => [...slide.querySelectorAll(kinds)];
    const words = all("h1, h2, p, li, tr, label, mjx-math, b");
    const cut = [...words, ...all(".picture, .pf-picture, input, select, button")].filter(part => {
        const own = box(part.closest(".steps, .pf-controls") ?? slide);
        const { left, right, top, bottom, width } = box(part);
        const over = [edge.left - left, own.left - left, right - edge.right, right - own.right];
        over.push(edge.top - top, -top, bottom - edge.bottom, bottom - innerHeight);
        if (part.closest(".beside .pf-controls")) over.push(own.top - top, bottom - own.bottom);
        return width && Math.max(...over, -left, right - innerWidth) > 3;
    });
    const [heading, steps] = all("h1, h2, .steps").map(box);
    if (!slide.matches(".explorer") && steps.top < heading.bottom - 2) cut.push(slide);
    cut.push(...all("mjx-merror, mjx-mtext[style*=red], .pf-note:not(:empty)"));
    const number = deck.getIndices().h + 1;
    return cut.map((part) => `${number}: ${part.textContent.slice(0, 60) || part.tagName}`);
}"""


def words(slide: Slide) -> int:
    """Those that the class reads. A formula counts as one, and a picture's labels as none."""
    texts = [slide.heading, *(step.text for step in slide.steps)]
    texts += slide.question.choices.values() if slide.question else []
    texts += [slide.settles.choices[slide.settles.right]] if slide.settles else []
    plain = re.sub(r"(?s)(\$\$?).+?\1", " x ", " ".join(texts))
    return sum(any(map(str.isalnum, word)) for word in plain.split())


@contextmanager
def presenting(page: Any, deck: Path) -> Iterator[None]:
    with present.lecture(deck, port=0) as (server, path):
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
    deck = Path(options.deck) if options.deck.endswith(".md") else course.chapter(options.deck)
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
    made = slides_of(slides.deck_of(deck))
    counts, pictures = [words(slide) for slide in made], sum(bool(each.picture) for each in made)
    print(f"{len(made)} slides, {pictures} with a picture, {sum(s.minutes for s in made):g} min")
    print(f"words: median {statistics.median(counts):g}, {counts}")
    print("cut off:", *dict.fromkeys(cut or ["nothing"]), sep="\n  ")
    for first in range(0, len(shots), 12):
        sheet = Image.new("RGB", (3 * 646, 4 * 366), "grey")
        for place, shot in enumerate(shots[first : first + 12]):
            sheet.paste(shot, (646 * (place % 3), 366 * (place // 3)))
        sheet.save(path := options.folder / f"{Path(options.deck).stem}-{first // 12 + 1}.png")
        print(path)


if __name__ == "__main__":
    main()
