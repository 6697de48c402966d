"""An exam on paper: several versions, each with its marking scheme, and one sheet of data."""

import base64
import io
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from string import ascii_uppercase
from typing import Any, NamedTuple

from markupsafe import Markup

from .. import practice
from ..chapters import tables
from ..explorers import moody_chart
from ..explorers.style import blank_figure, course_style
from ..homework import Design, Find, Problem, markup
from ..homework.drawn import Drawn
from ..homework.notation import symbol
from ..homework.parts import Part
from ..homework.working_units import factor, result
from ..support.errors import COMMAND, InputError
from ..support.inputs import nearest
from ..support.printing import significant
from ..support.seeded import draw
from ..support.text_files import make_private_folder, write_new
from . import assets, panels

_FOR_A_CHOICE = 2  # marks
_MOST_SLIPS = 8
_SEE_THE_LIST = f"See `{COMMAND} exam --list`."


class Marked(NamedTuple):
    """One part, as the paper and the scheme show it."""

    question: str
    options: dict[str, str]
    marks: float
    answer: str
    steps: list[tuple[str, str, str]]  # what, its symbol and its value: one mark each
    slips: list[tuple[str, str]]  # a wrong answer, and how it comes about


def chosen(
    wanted: Sequence[str], seed: str, of_file: Callable[[Path], Mapping[str, Problem]]
) -> dict[str, Problem]:
    """Each is a problem's name, a chapter ("05"), a chapter and a level ("05:2"), or a file."""
    entries, found = practice.catalogue(), dict[str, Problem]()
    for each in wanted:
        if each.endswith(".py"):
            if not (own := of_file(Path(each))):
                raise InputError(f"{each} has no Problem in it.")
            found |= own
            continue
        if place := re.fullmatch(r"(?:ch)?(\d\d?)(?::(\d))?", each):
            chapter, levels = int(place[1]), [int(place[2])] if place[2] else [1, 2, 3]
            fitting = [e for e in entries if e.chapter == chapter and e.level in levels]
            fitting = [e for e in fitting if e.name not in (*found, *wanted)]
            if not fitting:
                raise InputError(
                    f"The bank has no problem, or no further one, for {each}. {_SEE_THE_LIST}"
                )
            entry = min(fitting, key=lambda e: (not e.fresh, draw(10**9, seed, e.name)))
        elif not (named := [e for e in entries if e.name == each]):
            like = nearest(each, (e.name for e in entries))
            advice = f"Did you mean {like}?" if like else _SEE_THE_LIST
            raise InputError(f"There is no problem called {each!r}. {advice}")
        elif (entry := named[0]).name in found:
            raise InputError(f"{each} is asked for twice.")
        found[entry.name] = practice.problems_of(entry.chapter)[entry.name]
    return found


def write(
    problems: Mapping[str, Problem], folder: Path, versions: int, seed: str, title: str
) -> list[Path]:
    """A file that is there already, and differs, stops it before anything is written."""
    if versions > len(ascii_uppercase):
        raise InputError(f"There can be at most {len(ascii_uppercase)} versions.")
    font = base64.b64encode(assets.mathematics_font()).decode()
    pages = {"data-sheet.html": panels.render("exam/data.html", title=title, **_data())}
    draws = zip(
        *(_different(name, each, seed, versions) for name, each in problems.items()), strict=True
    )
    for version, paper in zip(ascii_uppercase, draws, strict=False):
        listed = [(drawn, [*_marked(drawn)]) for drawn in paper]
        values: dict[str, Any] = {
            "title": title,
            "version": version,
            "problems": listed,
            "font": font,
            "html": _HTML,
        }
        values["total"] = sum(part.marks for _, parts in listed for part in parts)
        pages[f"paper-{version}.html"] = panels.render("exam/paper.html", **values)
        pages[f"scheme-{version}.html"] = panels.render("exam/scheme.html", seed=seed, **values)
    files = {folder / name: page.encode() for name, page in pages.items()}
    if others := [p for p, content in files.items() if p.exists() and p.read_bytes() != content]:
        raise InputError(f"{others[0]} is from another exam, or was edited. Choose a new folder.")
    make_private_folder(folder)
    for path in (path for path in files if not path.exists()):
        write_new(path, files[path])
    return [*files]


_HTML = {
    "blocks": lambda text: Markup(markup.blocks(text)),
    "inline": lambda text: Markup(markup.inline(text)),
}


def _different(name: str, problem: Problem, seed: str, versions: int) -> list[Drawn]:
    """A draw for each version, with numbers of its own as far as the problem has enough."""
    found: list[Drawn] = []
    for version in ascii_uppercase[:versions]:
        for attempt in range(20):
            drawn = problem.draw(name, f"{seed} {version} {attempt}")
            if all(drawn.text != other.text for other in found):
                break
        found.append(drawn)
    return found


def _marked(drawn: Drawn) -> Iterator[Marked]:
    case, counted = drawn.case, set[str]()
    for part in drawn.parts.values():
        names = _steps_of(drawn, part) if isinstance(part, Find) else []
        steps = [
            (
                case.chain.steps[name].what,
                f"${symbol(name)}$",
                result(case.values[name], case.chain.units[name]),
            )
            for name in names
            if name not in counted or name == names[-1]
        ]
        counted |= {*names}
        own = part.points != 1
        marks = part.points if own else len(steps) or _FOR_A_CHOICE
        question, options = part.question(case), part.options(case)
        yield Marked(
            question, options, marks, _answer(drawn, part), steps * (not own), _slips(drawn, part)
        )


def _steps_of(drawn: Drawn, part: Find) -> list[str]:
    """Those that it rests on, and any check before it, such as that of the regime."""
    chain = drawn.case.chain
    asked = [each.step for each in drawn.parts.values() if isinstance(each, Find)]
    needed = {name for step in asked for name in (*chain.rests_on(step), step)}
    before = [*chain.steps][: [*chain.steps].index(part.step)]
    checks = [name for name in before if name not in needed]
    return [n for n in chain.steps if n in (*checks, *chain.rests_on(part.step))] + [part.step]


def _answer(drawn: Drawn, part: Part) -> str:
    said = part.in_words(drawn.case)
    if isinstance(part, Design):
        return f"{said} Check the student's own against the requirements."
    if not isinstance(part, Find):
        return said
    least, most = _accepted(drawn, part)
    return f"{said} Accept {significant(least)} to {significant(most)}."


def _accepted(drawn: Drawn, part: Find) -> list[float]:
    """The limits, as they are printed."""
    ends = (part.number(drawn.case) * (1 + k * part.allowed(drawn.case)) for k in (-1, 1))
    return sorted(float(f"{end:.3g}") for end in ends)


def _slips(drawn: Drawn, part: Part) -> list[tuple[str, str]]:
    case = drawn.case
    if not isinstance(part, Find) or isinstance(part, Design):
        return []
    scale, right = factor(case.chain.units[part.step], part.unit), part.number(case)
    least, most = _accepted(drawn, part)
    wrongs: dict[str, str] = {}
    places = {name: at for at, name in enumerate(case.chain.steps)}
    # The problem's own slips, and those of its last steps, say most about the physics.
    for slip in sorted(
        case.named_slips, key=lambda s: -min(map(places.__getitem__, s.formulas), default=99)
    ):
        wrong = scale * (case.chain.run(slip) or case.values)[part.step]
        if not least <= float(f"{wrong:.3g}") <= most and 0.03 < abs(wrong / right) < 30:
            message, changed = slip.message, [*slip.formulas]
            if len(changed) == 1 and changed[0] != part.step:
                message += f" (In finding {case.chain.steps[changed[0]].what}.)"
            wrongs.setdefault(significant(wrong, part.unit), message)
    return [*wrongs.items()][:_MOST_SLIPS]


def _data() -> dict[str, Any]:
    with course_style():
        figure, picture = blank_figure(6.6, 10.5), io.BytesIO()
        moody_chart.chart(figure.subplots())
        figure.savefig(picture, format="png", dpi=200)
    return {"chart": base64.b64encode(picture.getvalue()).decode(), "tables": tables.for_an_exam()}
