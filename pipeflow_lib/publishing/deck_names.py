"""What a name in a deck stands for. It is the deck's own chapter's, or begins as "05." does."""

import importlib.util
import re
from collections.abc import Mapping
from functools import cache
from typing import Any

import nbformat

from .. import chapters, practice
from ..explorers.diagram import Diagram
from ..explorers.explorer import Explorer, is_made_afresh
from ..homework.drawn import Drawn
from ..homework.sketching import Drawing
from ..support.errors import InputError
from ..support.inputs import nearest
from . import course, predictions


class Names:
    def __init__(self, chapter: str) -> None:
        self.chapter = chapter and course.chapter(chapter).stem[:2]

    def picture(self, name: str) -> Diagram | Drawing | Explorer | Drawn:
        """A figure, a sketch for the lecture, an explorer, or a problem that has a sketch."""
        chapter, own = self._parted(name)
        sketched = {k: p for k, p in practice.problems_of(int(chapter)).items() if p.sketch}
        found = _look_up("figure", chapter, own, sketched | _figures(chapter))
        return self.problem(name) if found is sketched.get(own) else found

    def explorer(self, name: str) -> tuple[str, Explorer]:
        """And its name in the catalogue."""
        chapter, own = self._parted(name)
        known = {k: each for k, each in _figures(chapter).items() if isinstance(each, Explorer)}
        return f"ch{chapter}.{own}", _look_up("explorer", chapter, own, known)

    def problem(self, name: str, seed: int | None = None) -> Drawn:
        """With no seed, an exercise has the numbers of its chapter."""
        chapter, own = self._parted(name)
        found = _look_up("problem", chapter, own, practice.problems_of(int(chapter)))
        return found.exercise if seed is None else found.draw(own, seed)

    def equation(self, name: str) -> str:
        chapter, own = self._parted(name)
        text = "\n".join(cell.source for cell in _cells(chapter) if cell.cell_type == "markdown")
        tagged = (re.split(r"\\tag\{(\w+)\}", tex) for tex in text.split("$$")[1::2])
        known = {parts[1]: (parts[0] + parts[2]).strip() for parts in tagged if len(parts) == 3}
        return _look_up("equation", chapter, own, known)

    def question(self, name: str) -> predictions.Prediction | Drawn:
        """The prediction before this explorer, or a problem."""
        chapter, own = self._parted(name)
        cells = _cells(chapter)
        asked = {
            cells[p.place + 1].source.removeprefix("figures."): p for p in predictions.find(cells)
        }
        _look_up("question", chapter, own, asked | practice.problems_of(int(chapter)))
        return asked.get(own) or self.problem(name)

    def _parted(self, name: str) -> tuple[str, str]:
        if other := re.fullmatch(r"(?:ch)?(\d\d)\.(\w+)", name):
            return course.chapter(other[1]).stem[:2], other[2]
        if not self.chapter:
            raise InputError(
                f"{name!r} has no chapter. Write it as 05.{name}, or begin the file with the three "
                "lines ---, chapter: 05 and ---."
            )
        return self.chapter, name


def _look_up(kind: str, chapter: str, name: str, known: Mapping[str, Any]) -> Any:
    if name not in known:
        like = nearest(name, known) if kind != "equation" else ""
        advice = f"Did you mean {like}?" if like else f"It has: {', '.join(known) or 'none'}."
        raise InputError(
            f"chapter {chapter} has no {kind} called {name[:40]!r}. {advice} "
            "For another chapter's, put its number first, as in 05.moody."
        )
    return known[name]


@cache
def _cells(chapter: str) -> list[Any]:
    return nbformat.read(course.chapter(chapter), as_version=4).cells


@cache
def _figures(chapter: str) -> dict[str, Any]:
    package, members = chapters.package(int(chapter)), dict[str, Any]()
    for module in "lecture_sketches", "figures":
        if importlib.util.find_spec(path := f"{package.__name__}.{module}"):
            members |= vars(importlib.import_module(path))
    members = {name: each() if is_made_afresh(each) else each for name, each in members.items()}
    return {
        k: each for k, each in members.items() if isinstance(each, Diagram | Drawing | Explorer)
    }
