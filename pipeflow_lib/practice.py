"""The bank of every chapter's problems.

>>> from pipeflow_lib import practice
>>> problem = practice.draw("village_main", seed=7)
>>> problem.check("head_loss", problem.answers["head_loss"]).correct
True
"""

import importlib
import numbers
import pkgutil
import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from . import chapters
from .homework import web_host
from .homework.drawn import Drawn
from .homework.problem import Problem, declared
from .support.errors import InputError
from .support.inputs import nearest

__all__ = ["catalogue", "draw", "start"]


class Entry(NamedTuple):
    name: str
    chapter: int
    level: int  # 1, 2 or 3
    skills: tuple[str, ...]
    title: str
    style: str  # "mixed" if it does not say which chapter it needs, "short" as in a licensing exam
    fresh: bool  # whether its numbers change with the seed


def catalogue() -> list[Entry]:
    """Every problem, by chapter and then by level."""
    return [entry for number in chapters.numbers() for entry in entries_of(number)]


def draw(name: str, seed: int = 0) -> Drawn:
    """The problem with the numbers for this seed. They are the same on every machine."""
    if isinstance(seed, bool) or not isinstance(seed, numbers.Integral):
        raise InputError(f"seed is {seed!r}, but it must be a whole number.")
    for number in chapters.numbers():
        if (problem := problems_of(number).get(str(name))) and problem.skills:
            return problem.draw(name, int(seed))
    like = nearest(str(name), (entry.name for entry in catalogue()))
    advice = f"Did you mean {like}?" if like else "practice.catalogue() lists them."
    raise InputError(f"There is no problem called {name!r}. {advice}")


def start(chapter: int | None = None) -> Any:
    """The practice page, in a notebook."""
    from .homework.widget_host import Practice

    index = listing()
    if chapter is not None and str(chapter) not in index["chapters"]:
        known = [*index["chapters"]]
        raise InputError(f"chapter is {chapter!r}, but it must be from {known[0]} to {known[-1]}.")
    return Practice(index, chapter, answer)


def listing() -> dict[str, Any]:
    """The catalogue as plain data, for the practice page."""
    entries = catalogue()
    titles = {str(e.chapter): chapters.package(e.chapter).TITLE for e in entries}
    return {"chapters": titles, "problems": [entry._asdict() for entry in entries]}


def named(name: str) -> Problem:
    """From a name of the form "folder.problem"."""
    parts = re.fullmatch(r"ch(\d\d)\.(\w+)", name)
    known = problems_of(int(parts[1])) if parts and int(parts[1]) in chapters.numbers() else {}
    if not parts or parts[2] not in known:
        raise InputError(f"There is no exercise called {name!r}.")
    return known[parts[2]]


def answer(request: dict[str, Any]) -> dict[str, Any]:
    """For a page or a widget. With no seed, a problem has the numbers of its chapter."""
    return web_host.answer(_drawn(request["name"], request.get("seed")), request)


@lru_cache(maxsize=32)
def _drawn(name: str, seed: int | None) -> Drawn:
    problem = named(name)
    return problem.exercise if seed is None else problem.draw(name.partition(".")[2], int(seed))


def entries_of(chapter: int) -> list[Entry]:
    found = [
        Entry(name, chapter, each.level, each.skills, each.title, each.style, each.is_fresh)
        for name, each in problems_of(chapter).items()
        if each.skills
    ]
    return sorted(found, key=lambda entry: entry.level)


@cache
def problems_of(chapter: int) -> dict[str, Problem]:
    """With those of its exercises that are not in the bank."""
    package = chapters.package(chapter)
    names = [each.name for each in pkgutil.iter_modules(package.__path__)]
    wanted = ["problems", *(name for name in names if name.startswith("practice"))]
    modules = [importlib.import_module(f"{package.__name__}.{name}") for name in wanted]
    return {name: each for module in modules for name, each in declared(vars(module)).items()}
