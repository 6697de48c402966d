"""A deck as two pages: its slides, and a handout to print."""

from pathlib import Path
from typing import Any

from .. import chapters
from ..homework import markup
from . import cells, panels
from .deck_pictures import COLOURS
from .slide import Slide


def deck_of(path: Path) -> Path:
    """The file of a chapter's lecture. Any other path is a deck itself."""
    if path.suffix != ".ipynb":
        return path
    return Path(chapters.package(int(path.stem[:2])).__path__[0], "lecture.md")


def write(slides: list[Slide], site: Path, name: str, python: str) -> Path:
    """`python` is where the explorers run: in a "worker", or in the "server"."""
    (folder := site / "slides").mkdir(exist_ok=True)
    shared = {"slides": slides, "name": name, "markdown": cells.plain_markdown, "colours": COLOURS}
    more = {"python": python, "panel": panels.panel, "with_mathml": markup.blocks}
    for page, file in ("handout.html", f"{name}-handout.html"), ("slides.html", f"{name}.html"):
        text = panels.render(page, **shared, **more)
        (folder / file).write_text(text, encoding="utf-8")
    return folder / file


def settings(slides: list[Slide]) -> list[tuple[str, dict[str, Any]]]:
    """Each explorer's name, with each of the settings that the deck gives it."""
    return [(s.explorer[0], step.settings) for s in slides if s.explorer for step in s.steps]
