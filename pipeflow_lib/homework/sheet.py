"""A homework set, as one student sees it: their own numbers, and a check of each answer's form."""

from collections.abc import Mapping
from typing import Any

from ..support.errors import InputError
from ..support.printing import Table
from ..support.seeded import identity
from .answers import Answer
from .blanks import is_blank, undefined_names
from .case import Stated, filled
from .givens import Pick
from .packed import Draws
from .sketching import Drawing, as_image


class Posed:
    """Each given is an attribute: a plain number, in the unit that the table shows."""

    def __init__(self, name: str, samples: bool) -> None:
        self._name, self._samples = name, samples
        self._givens: Stated = {}
        self._answers: dict[str, Answer] = {}
        self._sketch: Drawing | str = ""
        self._seed: int | None = None  # of its Problem, if it comes from one

    def _tables(self) -> list[Table]:
        givens = [
            (f"{self._name}.{key}", f"{value:{'' if isinstance(value, str) else 'g'}} {unit}")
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
        sketch = self._sketch
        if isinstance(sketch, Drawing):
            values = {name: value for name, (value, _) in self._givens.items()}
            sketch = sketch.made(lambda text: filled(text, self._givens), values).svg
        return (sketch and as_image(sketch)) + "".join(t._repr_html_() for t in self._tables())


class Homework:
    """A set called `name`, for one student."""

    def __init__(self, name: str, student_id: str) -> None:
        self.name, self.student_id = name, identity(student_id)
        self.problems: dict[str, Posed] = {}

    def problem(self, name: str, /, **parts: Pick | Answer | Drawing | Draws) -> Posed:
        """Pose a problem. A given follows from the set, the problem, its own name and the id."""
        posed = self.problems[name] = Posed(name, samples=is_blank(self.student_id))
        for key, part in parts.items():
            words = self.name, name, key, self.student_id
            if isinstance(part, Pick):
                posed._givens[key] = part.value(*words), part.unit
            elif isinstance(part, Answer):
                posed._answers[key] = part
            elif isinstance(part, Drawing):
                posed._sketch = part
            elif isinstance(part, Draws):
                own = part.one(*words)
                posed._givens = {key: tuple(given) for key, given in own["givens"].items()}
                posed._sketch, posed._seed = own["sketch"], own["seed"]
            else:
                raise InputError(
                    f"{key} must be a Pick, an Amount, a Letter, a Formula, a Line or Words."
                )
        vars(posed).update({key: value for key, (value, _) in posed._givens.items()})
        return posed

    @property
    def answers(self) -> dict[str, Answer]:
        return {
            name: answer
            for each in self.problems.values()
            for name, answer in each._answers.items()
        }

    def check(self, names: Mapping[str, Any], problem: Posed | None = None) -> Table:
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
