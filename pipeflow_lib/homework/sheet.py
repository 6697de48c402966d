"""A homework set, as one student sees it: their own numbers, and a check of each answer's form."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from ..support.errors import InputError
from ..support.printing import Table
from ..support.seeded import draw, identity
from .answers import Answer
from .blanks import is_blank, undefined_names


@dataclass(frozen=True)
class Pick:
    """A given that is one of `low`, `low + step`, … `high`, in `unit`."""

    low: float
    high: float
    step: float
    unit: str = ""

    def value(self, *words: str) -> float:
        low, high, step = (Decimal(repr(each)) for each in (self.low, self.high, self.step))
        if step <= 0 or high < low:
            raise InputError(f"{self} must rise from low to high, by a step above zero.")
        return float(low + step * draw(int((high - low) / step) + 1, *words))


class Problem:
    """Each given is an attribute: a plain number, in the unit that the table shows."""

    def __init__(
        self,
        name: str,
        givens: dict[str, tuple[float, str]],
        answers: dict[str, Answer],
        samples: bool,
    ) -> None:
        self._name, self._givens, self._answers, self._samples = name, givens, answers, samples
        vars(self).update({key: value for key, (value, _) in givens.items()})

    def _tables(self) -> list[Table]:
        givens = [
            (f"{self._name}.{key}", f"{value:g} {unit}")
            for key, (value, unit) in self._givens.items()
        ]
        title = "SAMPLE ONLY: fill in your student_id" if self._samples else "your number"
        answers = [(key, each.wanted(), f"{each.points:g}") for key, each in self._answers.items()]
        return [Table(["given", title], givens)] * bool(givens) + [
            Table(["answer", "form", "points"], answers)
        ]

    def __repr__(self) -> str:
        return "\n\n".join(map(repr, self._tables()))

    def _repr_html_(self) -> str:
        return "".join(table._repr_html_() for table in self._tables())


class Homework:
    """A set called `name`, for one student."""

    def __init__(self, name: str, student_id: str) -> None:
        self.name, self.student_id = name, identity(student_id)
        self.problems: dict[str, Problem] = {}

    def problem(self, name: str, /, **parts: Pick | Answer) -> Problem:
        """Pose a problem. A given follows from the set, the problem, its own name and the id."""
        givens, answers = {}, {}
        for key, part in parts.items():
            if isinstance(part, Pick):
                givens[key] = part.value(self.name, name, key, self.student_id), part.unit
            elif isinstance(part, Answer):
                answers[key] = part
            else:
                raise InputError(f"{key} must be a Pick, an Amount, a Letter, a Formula or Words.")
        self.problems[name] = Problem(name, givens, answers, samples=is_blank(self.student_id))
        return self.problems[name]

    @property
    def answers(self) -> dict[str, Answer]:
        return {
            name: answer
            for each in self.problems.values()
            for name, answer in each._answers.items()
        }

    def check(self, names: Mapping[str, Any], problem: Problem | None = None) -> Table:
        """Whether each answer is there, with the right form and dimension, be it right or wrong."""
        answers = problem._answers if problem else self.answers
        rows = [(name, _state(answer, names.get(name))) for name, answer in answers.items()]
        if is_blank(self.student_id):
            rows.insert(0, ("student_id", "Fill it in first, and run all the cells again."))
        return Table(["answer", "its form (not whether it is right)"], rows)


def _state(answer: Answer, value: Any) -> str:
    if is_blank(value):
        return "Not attempted yet."
    try:
        answer.read(value)  # as the grader does
    except InputError as reason:
        return str(reason)
    if missing := undefined_names(value):
        return f"It uses {missing[0]}, which has not been defined."
    return "Ready to hand in."
