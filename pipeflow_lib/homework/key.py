"""What a key module is written with. Handouts and students' notebooks never need it.

Each solver is a function of `g`, which holds the problem's givens and its earlier numerical
answers, all in SI units (but temperatures in °C). It returns SI units too.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any

from .guessing import guess
from .working_units import to_si

__all__ = ["Givens", "Guide", "Judged", "Results", "Right", "Rubric", "Value"]


class Givens(SimpleNamespace):
    """The numbers of a problem, in SI units."""

    def but(self, **changes: float) -> "Givens":
        """The same, as misread by a student: `g.but(diameter=g.diameter / 2)`."""
        return Givens(**vars(self) | changes)


Solver = Callable[[Givens], float]


@dataclass(frozen=True)
class Value:
    """For an Amount. Each mistake is what to tell the student, and the wrong way of solving it.

    `also` lists other right ways: a formula that differs a little, or a route from other parts.
    """

    solve: Solver
    mistakes: Mapping[str, Solver] = field(default_factory=dict)
    tolerance: float = 0.01
    also: Sequence[Solver] = ()
    mistake_tolerance: float = 0  # if it is to be less than the tolerance


@dataclass(frozen=True)
class Results:
    """For a Formula. Here `g` holds its arguments, and each case is one set of them."""

    solve: Solver
    cases: Sequence[Sequence[float]]
    mistakes: Mapping[str, Solver] = field(default_factory=dict)
    tolerance: float = 0.005


@dataclass(frozen=True)
class Right:
    """For a Letter: the right one, and what to say of each of the others."""

    letter: str
    mistakes: Mapping[str, str]


@dataclass(frozen=True)
class Guide:
    """For Words: what the instructor should look for."""

    text: str


@dataclass(frozen=True)
class Judged:
    """For a Line. From its text and `g`, `judge` gives a share of the points, and what to say.

    It may raise an InputError, for text that it cannot read.
    """

    judge: Callable[[str, Givens], tuple[float, str]]


Rule = Value | Results | Right | Judged | Guide


class Rubric:
    """One problem's rules, by answer. `reread` is a chapter's file name, "#", and a heading."""

    def __init__(self, reread: str, /, **rules: Rule) -> None:
        self.reread, self.rules = reread, rules

    def for_student(self, posed: Any) -> tuple[dict[str, Rule], Givens]:
        """The rules for a problem as it was posed to one student, and their `g`."""
        numbers = {name: to_si(value, unit) for name, (value, unit) in posed._givens.items()}
        return self.rules, Givens(**numbers)

    def guess(self, posed: Any, answer: str, number: float, givens: Givens) -> str:
        """How a wrong number that the key does not name may have come about. It earns nothing."""
        rule: Any = self.rules[answer]
        ways, unit = (rule.solve, rule.mistakes), posed._answers[answer].unit
        return guess(*ways, posed._givens, givens, unit, number, rule.tolerance)
