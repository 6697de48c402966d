"""A set that is one Python file of problems. Its handout, master and key all come from it."""

import runpy
import tokenize
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..homework.problem import declared
from ..support.errors import InputError
from .notebooks import Cell
from .problem_rubric import ProblemRubric

_HOW_TO = """\
1. Put your student id in the cell below, and run the cells in order. **Your numbers follow from
   your id**, so they are not your neighbour's.
2. Each problem shows a table of givens. A given such as `{example}` is a plain number, in the
   unit that the table shows. Take $g$ as 9.80665 m/s², or 32.174 ft/s².
3. Work in the cell under the table, or add cells of your own. Keep the names of the answers. Give
   each as a number in the unit asked for, or with a unit from `pf.units`.
   **Round only at the end**, and to four figures.

A mistake that we can name earns half the points. A later part that rightly uses your own wrong
answer earns them all. The check under each problem looks at an answer's form, not at
whether it is right."""
_SETUP = """\
from math import log, log10, pi, sqrt

import pipeflow_lib as pf
from pipeflow_lib.homework import Amount, Draws, Formula, Homework, Letter, Words

homework = Homework("{name}", student_id)"""


def run_file(path: Path) -> dict[str, Any]:
    """The names that an instructor's own file defines."""
    try:
        return runpy.run_path(str(path))
    except Exception as error:
        kind = "" if isinstance(error, InputError) else f"{type(error).__name__}: "
        raise InputError(f"{path} cannot be loaded. {kind}{error}") from None


class OneFile:
    def __init__(self, path: Path, names: dict[str, Any]) -> None:
        self.name, self._path = path.stem.partition("_")[0], path
        self._about = (names.get("__doc__") or self.name).strip()
        self.key: dict[str, Any] = {
            name: ProblemRubric(self.name, name, problem)
            for name, problem in declared(names).items()
        }

    def cells(self) -> list[tuple[str, Cell]]:
        """The master's, each with its role."""
        return [
            (role, Cell(kind, source, (role,) * (role == "solution"), number=number))
            for number, (role, kind, source) in enumerate(self._sources(), 1)
        ]

    def _sources(self) -> Iterator[tuple[str, str, str]]:
        title, _, more = self._about.partition("\n")
        posed = {name: rubric.posed() for name, rubric in self.key.items()}
        points = sum(
            part.points for each in self.key.values() for part in each.problem.parts.values()
        )
        example = next(
            (f"{n}.{given}" for n, (_, _, givens) in posed.items() for given in givens), "L"
        )
        lead = f"{more.strip()} It carries {points:g} points.".strip()
        yield (
            "text",
            "markdown",
            f"# {title.rstrip('.')}\n\n{lead}\n\n{_HOW_TO.format(example=example)}",
        )
        yield "id", "code", 'student_id = "..."'
        yield "setup", "code", _SETUP.format(name=self.name)
        with tokenize.open(self._path) as file:
            source = file.read().strip()
        yield "solution", "code", f"{source}\n\n\nproblems = dict(globals())"
        for number, (name, (question, code, _)) in enumerate(posed.items(), 1):
            rubric = self.key[name]
            yield "text", "markdown", f"## {number}. {rubric.problem.title}\n\n{question}"
            yield "problem", "code", code
            lines = [f'solved = problems["{name}"].draw("{rubric.label}", {name}._seed)']
            lines += [f'{name}_{part} = solved.answers["{part}"]' for part in rubric.problem.parts]
            yield "solution", "code", "\n".join([*lines, "solved.help()"])
