"""The HTML that stands for a chapter's explorer or exercise on a page. web/live.js wakes it."""

import re
from functools import cache
from typing import Any

import jinja2

from .. import catalogue, practice
from ..explorers.controls import Slider
from ..explorers.explorer import Explorer, is_made_afresh
from ..explorers.style import WIDTH
from ..explorers.web_host import setting
from ..homework.web_host import view

# An exercise's three cells. The second has the blank to fill in, its name, and the answer's.
SHOWS, HELPS = re.compile(r"exercises\.(\w+)"), re.compile(r"exercises\.(\w+)\.help\(\)")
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
    return panel(name, shown, name.partition(".")[2], cell.outputs[0].data)


def panel(name: str, shown: Explorer, id: str, stored: Any = None) -> str:
    """`stored` is a cell's output, which stands in until the first frame. A slide has none."""
    controls = [
        (key, control, setting(control, control.default), isinstance(control, Slider))
        for key, control in shown.controls.items()
    ]
    lines = stored["text/plain"].splitlines()[1:] if stored else []
    return render(
        "explorer.html",
        name=name,
        id=id,
        shown=shown,
        controls=controls,
        still=stored and stored["image/png"].strip(),
        shape=f"{WIDTH} / {shown.height}",
        readout=[line.split(": ", 1) for line in lines],
    )


def exercise(chapter: str, cell: Any) -> str | None:
    """For the cell that shows an exercise, the whole of it. Its other cells then show nothing."""
    if cell.source.endswith(f"practice.start(chapter={int(chapter)})"):
        address = f"../book/practice.html?chapter={chapter}"
        return f'<p class="pf-launch"><a href="{address}">Practise this chapter</a></p>'
    if not (shows := SHOWS.fullmatch(cell.source)):
        return "" if POSED.fullmatch(cell.source) or HELPS.fullmatch(cell.source) else None
    problem = practice.named(name := f"ch{chapter}.{shows[1]}")
    return f"<div{' data-fixed' * (not problem.is_fresh)}>{view(problem.exercise, name)}</div>"


def render(template: str, /, **values: object) -> str:
    return _templates().get_template(template).render(values)


@cache
def _templates() -> jinja2.Environment:
    loader = jinja2.PackageLoader(__package__)
    return jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)
