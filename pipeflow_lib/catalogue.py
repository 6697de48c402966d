"""The chapters' figures by name. They are found by looking, so no list falls behind.

A page asks for one through `answer`, in a browser's Python or in the server of `pipeflow present`.
"""

import importlib
import re
from functools import cache
from types import ModuleType
from typing import TYPE_CHECKING, Any, TypeVar

from . import chapters
from .support.errors import InputError

if TYPE_CHECKING:  # a page that only checks an exercise must not wait for Matplotlib
    from .explorers.explorer import Explorer
    from .explorers.web_host import Showing

T = TypeVar("T")


def every_chapter() -> dict[str, ModuleType]:
    """Each chapter's package, under the name of its folder."""
    return {f"ch{number:02}": chapters.package(number) for number in chapters.numbers()}


def find(kind: type[T]) -> dict[str, T]:
    """Each Explorer, or each Diagram, under a name of the form "folder.figure"."""
    return {
        f"{chapter}.{name}": member
        for chapter in every_chapter()
        for name, member in vars(_figures(chapter)).items()
        if isinstance(member, kind)
    }


def figure(name: str) -> Any:
    """Whatever a chapter's figures have under this name, if anything. Only they are loaded."""
    found = re.fullmatch(r"(ch\d\d)\.([a-z]\w*)", name)
    return found and getattr(_figures(found[1]), found[2], None)


def explorer(name: str) -> "Explorer | None":
    from .explorers.explorer import Explorer, is_made_afresh

    found = figure(name)
    return found() if is_made_afresh(found) else found if isinstance(found, Explorer) else None


def answer(host: str, request: dict[str, Any]) -> dict[str, Any]:
    """An explorer's frame, a laboratory sheet reduced, or the reply to what a reader has typed."""
    if host == "laboratory":
        from .explorers import lab_page

        return lab_page.answer(request)
    if host == "explorers":
        options = {key: value for key, value in request.items() if key not in ("name", "values")}
        return _showing(request["name"]).frame(request["values"], **options)
    from . import practice

    return practice.answer(request)


@cache
def _showing(name: str) -> "Showing":
    from .explorers.web_host import Showing

    if not (shown := explorer(name)):
        raise InputError(f"There is no explorer called {name!r}.")
    return Showing(shown)


def _figures(chapter: str) -> ModuleType:
    return importlib.import_module(f"{chapters.__name__}.{chapter}.figures")
