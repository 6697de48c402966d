"""A problem, declared once. An exercise, practice, an exam and a graded set are views of it."""

import warnings
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from ..support.errors import InputError, RangeWarning
from ..support.inputs import nearest
from .case import Case, Stated, assigned
from .chain import FAILURES, Chain
from .drawn import Drawn, Help
from .feedback import Feedback
from .formulas import Varying, calculate, names_in
from .givens import Derived, Fixed, Given, Rows
from .lettered import Rank
from .parts import Find, Part, Write
from .sketching import Drawing
from .steps import Loop, Step, every_step
from .working_units import SYSTEMS, coherent, factor, in_system

_MOST_ATTEMPTS = 400


class Problem:
    """Each further argument is a given, such as a Pick, or a part, such as a Find.

    Args:
        title: A few words.
        text: The situation, in Markdown. "{L}" stands for the given L, with its unit.
        steps: The solution.
        require: Conditions on the givens and the steps. Numbers that break one are drawn again.
        units: "SI" or "US": the system in which it is worked.
        as_written: The names of any givens that are not to be converted to that system.
        hints: The first hints. Those of the steps follow them.
        plan: The reasoning with which the solution opens.
        moral: A test of the result, or what it teaches, in plain text.
        slips: Each reply, and what was done wrongly, as in "h_L = 0; D = d".
        slow: Its steps take long, so only the slips that are named are tried.
        reread: A chapter's file name, "#", and a heading.
        level, skills, style: Its place in the bank. With no skills, it is not in the bank.
        printed: The givens that it has as an exercise in its chapter.
    """

    def __init__(
        self,
        title: str,
        text: str,
        /,
        *,
        steps: Sequence[Step | Loop] = (),
        require: Sequence[str] = (),
        units: str = "SI",
        as_written: str = "",
        sketch: Drawing | None = None,
        hints: Sequence[Varying[str]] = (),
        plan: Varying[str] = "",
        moral: Varying[str] = "",
        slips: Mapping[str, str] | None = None,
        slow: bool = False,
        reread: str = "",
        level: int = 1,
        skills: Sequence[str] = (),
        style: str = "",
        printed: Mapping[str, float | str] | None = None,
        **givens_and_parts: Given | Part,
    ) -> None:
        self.title, self.text, self.steps, self.require = title, text, steps, require
        self.units, self.as_written, self.sketch = units, as_written.split(), sketch
        self.hints, self.plan, self.moral, self.reread = hints, plan, moral, reread
        self.slips, self.slow = slips or {}, slow
        self.level, self.skills, self.style, self.printed = level, tuple(skills), style, printed
        self.parts = {k: each for k, each in givens_and_parts.items() if isinstance(each, Part)}
        self.givens = {k: each for k, each in givens_and_parts.items() if isinstance(each, Given)}
        others = givens_and_parts.keys() - self.parts.keys() - self.givens.keys()
        faults = [f"{name} is neither a given, such as a Pick, nor a part." for name in others]
        if fault := next(iter(faults or self._faults()), None):
            raise InputError(f"In the problem {title!r}: {fault}")

    @property
    def is_fresh(self) -> bool:
        """Whether its numbers change from one draw to the next."""
        return not all(isinstance(given, Fixed | Derived) for given in self.givens.values())

    def draw(self, name: str, seed: int | str) -> Drawn:
        """Its numbers follow from the name and the seed, on every machine."""
        failures: Counter[str] = Counter()
        for attempt in range(_MOST_ATTEMPTS):
            try:
                with warnings.catch_warnings(action="error", category=RangeWarning):
                    case = self._case({}, name, str(seed), str(attempt))
                broken = [each for each in self.require if not calculate(each, case.values)]
            except FAILURES as error:
                broken = [f"{type(error).__name__}: {error}"]
            if not broken:
                return Drawn(self, case, name, seed)
            failures.update(broken)
        worst = failures.most_common(1)[0][0]
        raise InputError(f"No numbers could be drawn for {name}. Most often it failed on {worst}")

    @cached_property
    def exercise(self) -> Drawn:
        """With the numbers that it has in its chapter."""
        return Drawn(self, self._case(self.printed or {}, self.title), "", None)

    def check(self, answer: object = ..., **on_the_way: object) -> Feedback:
        """Say whether the answer to the chapter's exercise is right, and if not, where to look.

        A value on the way to it is checked by its symbol instead, as in `check(Re=1.2e5)`.
        """
        values = [*on_the_way.items()]
        name, value = values.pop() if values and answer is ... else ([*self.parts][-1], answer)
        return self.exercise.check(name, value, dict(values))

    def help(self) -> Help:
        """The hints and the solution of the chapter's exercise, each folded."""
        return self.exercise.help()

    def __repr__(self) -> str:
        return self.title

    def _repr_markdown_(self) -> str:
        return self.exercise._repr_markdown_()

    def _case(self, printed: Mapping[str, float | str], *words: str) -> Case:
        stated: Stated = {}
        values: dict[str, Any] = Chain((), {}, {}, self.units).givens
        units: dict[str, str] = {}

        def state(name: str, value: float | str, unit: str) -> None:
            stated[name] = (value := printed.get(name, value)), unit
            units[name] = self._working_unit(name, unit)
            values[name] = value if isinstance(value, str) else value * factor(unit, units[name])

        for key, given in self.givens.items():
            if isinstance(given, Rows):
                for name, value in given.row(*words, key).items():
                    state(name, value, given.columns[name])
            elif isinstance(given, Derived):
                scale = factor(self._working_unit(key, given.unit), given.unit)
                value = printed.get(key) or scale * calculate(given.formula, values)
                state(key, float(f"{value:.{given.figures}g}"), given.unit)
            else:
                state(key, given.value(*words, key), given.unit)
        for part in (part for part in self.parts.values() if isinstance(part, Write)):
            values |= dict(zip(part.arguments.values(), part.cases[-1], strict=True))
            units |= dict.fromkeys(part.arguments.values(), "")
        chain = Chain(self.steps, values, units, self.units)
        return Case(chain, stated, self.slips, self.slow, "\n".join(words))

    def _working_unit(self, name: str, unit: str) -> str:
        return unit if name in self.as_written else in_system(coherent(unit), self.units)

    def _faults(self) -> Iterator[str]:
        known = ["g"]

        def unknown(formula: str, *also: str) -> Iterator[str]:
            for name in (name for name in names_in(formula) if name not in (*known, *also)):
                guess = f" Did you mean {like}?" if (like := nearest(name, known)) else ""
                yield f"{formula!r} uses {name}, which is no given or earlier step.{guess}"

        if self.units not in SYSTEMS or not self.parts:
            yield 'it needs a part, such as a Find, and its units must be "SI" or "US".'
        for key, given in self.givens.items():
            yield from unknown(given.formula) if isinstance(given, Derived) else ()
            known += given.columns if isinstance(given, Rows) else [key]
        known += [
            n for p in self.parts.values() if isinstance(p, Write) for n in p.arguments.values()
        ]
        yield from (
            f"{name} is printed, but is no given."
            for name in self.printed or ()
            if name not in known
        )
        for stage in self.steps:
            guessed = [stage.guess.name] if isinstance(stage, Loop) else []
            for step in every_step([stage]):
                yield from unknown(step.formula, *guessed, *step.calls)
                yield from [f"the name {step.name} is used twice."] * (step.name in known)
                known.append(step.name)
        for each in self.require:
            yield from unknown(each)
        calls = [name for step in every_step(self.steps) for name in step.calls]
        for name, wrong in (
            pair for each in self.slips.values() for pair in assigned(each).items()
        ):
            yield from unknown(f"{name}, {wrong}", *calls)
        steps = [step.name for step in every_step(self.steps)]
        for part in self.parts.values():
            asked = [part.step] if isinstance(part, Find | Write) else []
            for name in part.cases.values() if isinstance(part, Rank) else asked:
                yield from [f"it asks for {name}, which no step finds."] * (name not in steps)


def declared(names: Mapping[str, object]) -> dict[str, Problem]:
    """The problems among a module's names, in their order."""
    return {
        name: each for name, each in names.items() if isinstance(each, Problem) and name[0] != "_"
    }
