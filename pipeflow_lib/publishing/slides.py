"""A deck as two pages: its slides, and a handout to print."""

from pathlib import Path
from typing import Any

from .. import catalogue
from . import cells, course, panels
from .deck import Slide, slides_of
from .deck_pictures import COLOURS


def deck_of(chapter: str) -> Path:
    """The file of the lecture that comes with a chapter."""
    package = catalogue.every_chapter()[f"ch{course.chapter(chapter).stem[:2]}"]
    return Path(package.__path__[0], "lecture.md")


def write(slides: list[Slide], site: Path, name: str, python: str) -> Path:
    """`python` is where the explorers run: in a "worker", or in the "server"."""
    (folder := site / "slides").mkdir(exist_ok=True)
    shared = {"slides": slides, "name": name, "markdown": cells.plain_markdown, "colours": COLOURS}
    for page, file in ("handout.html", f"{name}-handout.html"), ("slides.html", f"{name}.html"):
        text = panels.render(page, **shared, python=python, panel=panels.panel)
        (folder / file).write_text(text, encoding="utf-8")
    return folder / file


def of_chapter(chapter: str) -> list[Slide]:
    return slides_of(deck_of(chapter))


def settings(slides: list[Slide]) -> list[tuple[str, dict[str, Any]]]:
    """Each explorer's name, with each of the settings that the deck gives it."""
    return [(s.explorer[0], step.settings) for s in slides if s.explorer for step in s.steps]
