"""The HTML that stands for a chapter's explorer or exercise on a page. web/live.js wakes it."""

import re
from functools import cache
from typing import Any

import jinja2

from .. import catalogue
from ..explorers.controls import Slider
from ..explorers.explorer import is_made_afresh
from ..explorers.style import WIDTH
from ..explorers.web_host import setting
from ..homework.exercise import Function, Options

# An exercise's cell: the blank to fill in, the exercise's name, and the answer's.
POSED = re.compile(r"(.*?)\s*^exercises\.(\w+)\.check\(([a-z_]+)\)", re.DOTALL | re.MULTILINE)


def explorer_name(chapter: str, cell: Any) -> str | None:
    """That of the explorer which a cell shows, if it shows one at its defaults."""
    shows = re.fullmatch(r"figures\.(\w+)(\(.*\))?", cell.source)
    if not shows or not catalogue.explorer(name := f"ch{chapter}.{shows[1]}"):
        return None
    return name if not shows[2] or is_made_afresh(catalogue.figure(name)) else None


def explorer(chapter: str, cell: Any) -> str | None:
    """For a code cell that shows an explorer: its controls, and the still that the cell stores."""
    if not (name := explorer_name(chapter, cell)) or not (shown := catalogue.explorer(name)):
        return None
    stored = cell.outputs[0].data
    controls = [
        (key, control, setting(control, control.default), isinstance(control, Slider))
        for key, control in shown.controls.items()
    ]
    return render(
        "explorer.html",
        name=name,
        id=name.partition(".")[2],
        shown=shown,
        controls=controls,
        still=stored["image/png"].strip(),
        shape=f"{WIDTH} / {shown.height}",
        readout=[line.split(": ", 1) for line in stored["text/plain"].splitlines()[1:]],
    )


def exercise(chapter: str, cell: Any) -> str | None:
    """For a code cell that checks an answer: a form that does the same."""
    posed = POSED.fullmatch(cell.source)
    if not posed:
        return None
    stub, member, variable = posed.groups()
    checked: Any = catalogue.exercise(name := f"ch{chapter}.{member}")
    if isinstance(checked, Function):
        return render("exercise.html", name=name, stub=stub, function=variable)
    unit = getattr(checked, "unit", "").replace("^2", "²").replace("^3", "³")
    form = f"in {unit}, or with another unit" if unit else "a number"
    return render("exercise.html", name=name, form="a letter" if type(checked) is Options else form)


def render(template: str, /, **values: object) -> str:
    return _templates().get_template(template).render(values)


@cache
def _templates() -> jinja2.Environment:
    loader = jinja2.PackageLoader(__package__)
    return jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)
