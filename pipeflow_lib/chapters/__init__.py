"""The course's content. Each chapter has a folder, with its `figures` and its `problems`.

Its further problems are in modules whose names begin with `practice`. `steps` and `sketches` hold
what the chapters' problems share.

A chapter's `__init__.py` declares its `TITLE` and the name of its `NOTEBOOK`, and perhaps:

- `NEEDS`: the large packages that its notebook uses, which a browser fetches only if told to.
- `DOWNLOADS`: files for the website, each with the name of the figure that it shows.
"""

import importlib
import pkgutil
from functools import cache
from types import ModuleType


@cache
def numbers() -> list[int]:
    return [int(each.name[2:]) for each in pkgutil.iter_modules(__path__) if each.ispkg]


def package(chapter: int) -> ModuleType:
    return importlib.import_module(f"{__name__}.ch{chapter:02}")


def section(chapter: int, heading: str) -> str:
    """What a reply tells the student to reread."""
    return f"{package(chapter).NOTEBOOK}#{heading}"
