"""What a problem may ask for. Each kind of part states its question, and judges an answer."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any

from ..support.errors import InputError
from ..support.printing import significant
from ..support.spellings import parsed
from ..support.units import unit_registry
from . import judging, tutor
from .case import Case
from .feedback import Feedback, Verdict
from .formulas import calculate
from .working_units import factor, written

Theirs = Mapping[str, float]


@dataclass(frozen=True)
class Part:
    _: KW_ONLY
    points: float = 1

    def question(self, case: Case) -> str:
        raise NotImplementedError

    def options(self, case: Case) -> dict[str, str]:
        """What is listed under the question, by letter."""
        return {}

    def answer(self, case: Case) -> Any:
        raise NotImplementedError

    def in_words(self, case: Case) -> str:
        """The answer, as the solution ends with it."""
        raise NotImplementedError

    def check(self, case: Case, answer: Any, theirs: Theirs) -> Feedback:
        raise NotImplementedError


@dataclass(frozen=True)
class Find(Part):
    """The value of a step, in `unit`. Unless one is given, the tolerance follows from the steps.

    `tolerance` is a fraction of the answer, and `within` is an amount in `unit`.
    """

    step: str
    unit: str = ""
    ask: str = ""
    _: KW_ONLY
    tolerance: float = 0
    within: float = 0

    def question(self, case: Case) -> str:
        if parsed(self.unit) is None:
            raise InputError(f"{self.unit!r} is not a unit. Ask for a price as a pure number.")
        what = case.chain.steps[self.step].what
        unit = self.unit and f", in {'inches' if self.unit == 'in' else self.unit}"
        return case.fill(self.ask or f"Find {what}{unit}.")

    def number(self, case: Case) -> float:
        return case.values[self.step] * factor(case.chain.units[self.step], self.unit)

    def allowed(self, case: Case) -> float:
        if self.within:
            return self.within / (abs(self.number(case)) or 1)
        return self.tolerance or case.chain.tolerance(self.step)

    def answer(self, case: Case) -> Any:
        return unit_registry().Quantity(self.number(case), self.unit)

    def in_words(self, case: Case) -> str:
        what, number = case.chain.steps[self.step].what, self.number(case)
        is_a_count = not self.unit and abs(number) < 100 and number == round(number)
        amount = written(number) if is_a_count else significant(number, self.unit)
        return f"{what[0].upper()}{what[1:]} is **{amount}**."

    def check(self, case: Case, answer: Any, theirs: Theirs) -> Feedback:
        number, read = tutor.read(answer, self.unit)
        if self.within and abs(number - self.number(case)) <= self.within:
            return Feedback(Verdict.CORRECT, "", read)
        reply = tutor.reply(case, self.step, self.unit, self.allowed(case), number, theirs)
        return replace(reply, read=read)


@dataclass(frozen=True)
class Design(Find):
    """Any value passes that meets the `needs`: each a condition, and the reply if it is broken.

    The student's value stands in for the step, whose own is the example in the solution.
    """

    _: KW_ONLY
    needs: Mapping[str, str]

    def in_words(self, case: Case) -> str:
        return (
            "One design that passes has "
            f"**{significant(self.number(case), self.unit)}**. There are others."
        )

    def check(self, case: Case, answer: Any, theirs: Theirs) -> Feedback:
        number, read = tutor.read(answer, self.unit)
        chain = case.chain
        fixed = {self.step: number * factor(self.unit, chain.units[self.step])}
        if number * self.number(case) <= 0 or not (values := chain.run(fixed=fixed)):
            return Feedback(Verdict.WRONG, "Nothing can be built with that value.", read)
        broken = [reply for need, reply in self.needs.items() if not calculate(need, values)]
        if broken:
            return Feedback(
                Verdict.WRONG, " ".join(map(case.with_values(values).fill, broken)), read
            )
        return Feedback(Verdict.CORRECT, "It meets every requirement.", read)


@dataclass(frozen=True)
class Write(Part):
    """A Python function, which gives a step's value in SI units. `code` is one that does.

    `arguments` has each of its arguments, with that amount's name in the formulas.
    """

    step: str
    ask: str
    _: KW_ONLY
    arguments: Mapping[str, str]
    cases: Sequence[Sequence[float]]
    code: str
    tolerance: float = 0.002

    @property
    def name(self) -> str:
        return re.findall(r"(?m)^def (\w+)", self.code)[-1]

    def question(self, case: Case) -> str:
        return case.fill(self.ask)

    def answer(self, case: Case) -> Any:
        names: dict[str, Any] = {}
        exec(self.code, names)
        return names[self.name]

    def in_words(self, case: Case) -> str:
        return f"```python\n{self.code.strip()}\n```"

    def check(self, case: Case, answer: Any, theirs: Theirs) -> Feedback:
        if not callable(answer):
            raise InputError("Hand over the function itself: its name, with no brackets after it.")
        trials = [judging.Givens(**dict(zip(self.arguments, c, strict=True))) for c in self.cases]
        results = [judging.called(answer, trial) for trial in trials]
        if all(result is ... for result in results):
            return NOT_ATTEMPTED
        unit = case.chain.units[self.step]
        numbers = [judging.as_result(result, unit) for result in results]
        feedback = judging.compare(numbers, trials, self.rule(case, []), unit)
        if not feedback:
            feedback = judging.compare(numbers, trials, self.rule(case, case.slips), unit)
        if feedback.verdict is not Verdict.WRONG:
            return feedback
        pairs = zip(numbers, trials, strict=True)
        failed = next(
            t for x, t in pairs if not judging.compare([x], [t], self.rule(case, []), unit)
        )
        return Feedback(Verdict.WRONG, f"It goes wrong for {judging.arguments_of(failed)}.")

    def rule(self, case: Case, slips: Sequence[Any]) -> Any:
        size = judging.to_si(1.0, case.chain.units[self.step])

        def way(*made: Any) -> judging.Solver:
            def solve(trial: judging.Givens) -> float:
                fixed = dict(zip(self.arguments.values(), vars(trial).values(), strict=True))
                return size * (case.chain.run(*made, fixed=fixed) or {}).get(self.step, math.nan)

            return solve

        mistakes = {s.message: way(s) for s in sorted(slips, key=lambda slip: -slip.weight)}
        return judging.Results(way(), self.cases, mistakes, self.tolerance)


@dataclass(frozen=True)
class Explain(Part):
    """A few sentences, on paper or in a graded set. `guide` is what the marker should look for."""

    ask: str
    guide: str

    def question(self, case: Case) -> str:
        return case.fill(self.ask)

    def answer(self, case: Case) -> str:
        return case.fill(self.guide)

    def in_words(self, case: Case) -> str:
        return self.answer(case)

    def check(self, case: Case, answer: Any, theirs: Theirs) -> Feedback:
        raise InputError("Only a person can mark an explanation. Compare yours with the solution.")


NOT_ATTEMPTED = Feedback(Verdict.UNATTEMPTED, "Put your answer in place of the three dots.")
