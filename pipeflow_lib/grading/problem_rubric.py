"""A problem as a part of a graded set: its question with names for numbers, and its rules."""

import math
from functools import lru_cache

from ..homework import Amount, Choose, Explain, Find, Fixed, Formula, Letter, Words, Write
from ..homework.answers import Answer
from ..homework.case import Case, Stated, places_in
from ..homework.chain import Slip
from ..homework.drawn import Drawn
from ..homework.feedback import Verdict
from ..homework.formulas import Varying, chosen
from ..homework.judging import to_si
from ..homework.key import Givens, Guide, Right, Rubric, Rule, Solver, Value
from ..homework.packed import pack
from ..homework.parts import Part
from ..homework.problem import Problem
from ..homework.sheet import Posed
from ..homework.working_units import factor
from ..support.errors import InputError

DRAWS = 150  # of each problem. A student's id chooses among them, so this must never change.
_WITH_A_SLIP = 0.01  # the steps name so many slips that a wider tolerance would reward chance


class ProblemRubric(Rubric):
    """The rules for each student are those of their own draw."""

    def __init__(self, set_name: str, name: str, problem: Problem) -> None:
        self.name, self.label, self.problem = name, f"{set_name} {name}", problem
        self._draw = lru_cache(DRAWS)(lambda seed: problem.draw(self.label, seed))
        self._rules_of = lru_cache(DRAWS)(lambda seed: self._rules(self._draw(seed)))
        super().__init__(problem.reread, **self._rules_of(0))

    def for_student(self, posed: Posed) -> tuple[dict[str, Rule], Givens]:
        return self._rules_of(posed._seed), Givens()

    def guess(self, posed: Posed, answer: str, number: float, givens: Givens) -> str:
        reply = self._draw(posed._seed).check(answer.removeprefix(f"{self.name}_"), number)
        return reply.message if reply.verdict is Verdict.MISTAKE else ""

    def posed(self) -> tuple[str, str, list[str]]:
        """The question, with names for its numbers; the cell that poses it; and those names."""
        draws = [self._draw(seed) for seed in range(DRAWS if self.problem.is_fresh else 1)]
        named = [_Named(each) for each in draws]
        questions = [each.text_for(case) for each, case in zip(draws, named, strict=True)]
        tables = [case.table for case in named]
        if len(set(questions)) > 1:
            raise InputError(
                f"The wording of {self.name} changes with its numbers, and in a set it may not."
            )
        carried = [
            {"seed": each.seed, "givens": givens, "sketch": each.sketch.svg if each.sketch else ""}
            for each, givens in zip(draws, tables, strict=True)
        ]
        forms = [
            f"    {self.name}_{key}={_as_code(self._form(draws[0], key, part))},"
            for key, part in self.problem.parts.items()
        ]
        opening = [f"{self.name} = homework.problem(", f'    "{self.name}",']
        closing = ["    draws=Draws(", f'        "{pack(carried)}"', "    ),", ")", self.name]
        return questions[0], "\n".join([*opening, *forms, *closing]), [*tables[0]]

    def _form(self, drawn: Drawn, key: str, part: Part) -> Answer:
        if type(part) is Find:
            return Amount(part.unit, points=part.points)
        if type(part) is Choose:
            return Letter("".join(part.options(drawn.case)), points=part.points)
        if isinstance(part, Write):
            return Formula(
                ", ".join(part.arguments), drawn.case.chain.units[part.step], points=part.points
            )
        if isinstance(part, Explain):
            return Words(points=part.points)
        raise InputError(
            f"{key} in {self.name} is a {type(part).__name__}. "
            "A set may ask only for a Find, a Choose, a Write or an Explain."
        )

    def _rules(self, drawn: Drawn) -> dict[str, Rule]:
        case, rules = drawn.case, dict[str, Rule]()
        for key, part in drawn.parts.items():
            self._form(drawn, key, part)
            if isinstance(part, Find):
                rule: Rule = self._value(drawn, part)
            elif isinstance(part, Choose):
                right, replies = part.answer(case), part.replies(case)
                rule = Right(right, {at: said for at, said in replies.items() if at != right})
            elif isinstance(part, Write):
                rule = part.rule(case, case.named_slips)
            else:
                rule = Guide(part.answer(case))
            rules[f"{self.name}_{key}"] = rule
        return rules

    def _value(self, drawn: Drawn, part: Find) -> Value:
        case, chain = drawn.case, drawn.case.chain
        finds = {
            f"{self.name}_{k}": each for k, each in drawn.parts.items() if isinstance(each, Find)
        }

        def in_si(find: Find, value: float) -> float:
            return to_si(value * factor(chain.units[find.step], find.unit), find.unit)

        def way(*slips: Slip) -> Solver:
            on_its_own = chain.run(*slips)

            def solve(g: Givens) -> float:
                """`g` has the earlier answers. A slip is not undone by one that is right."""
                theirs = {finds[n].step: x / in_si(finds[n], 1) for n, x in vars(g).items()}
                fixed = {n: x for n, x in theirs.items() if not math.isclose(x, chain.values[n])}
                values = chain.run(*slips, fixed=fixed) if fixed else on_its_own
                return in_si(part, values[part.step]) if values else math.nan

            return solve

        right, tolerance = in_si(part, chain.values[part.step]), part.allowed(case)
        ways = {slip.message: way(slip) for slip in case.named_slips}
        apart = {
            m: w for m, w in ways.items() if abs(w(Givens()) - right) > 1.5 * tolerance * abs(right)
        }
        return Value(way(), apart, tolerance, mistake_tolerance=min(tolerance, _WITH_A_SLIP))


class _Named(Case):
    """A case whose texts have a name for each number that is drawn. `table` gathers those."""

    def __init__(self, drawn: Drawn) -> None:
        vars(self).update(vars(drawn.case))
        self._givens, self.table = drawn.problem.givens, Stated()

    def fill(self, text: Varying[str]) -> str:
        named = chosen(text, self.values)
        for place, name in places_in(named).items():
            if not isinstance(self._givens.get(name), Fixed):
                unit = place[1:-1].partition(":")[2]
                key = f"{name}_{''.join(filter(str.isalpha, unit))}".rstrip("_")
                self.table[key] = _stated(self, name, unit)
                named = named.replace(place, f"`{key}`")
        return super().fill(named)


def _stated(case: Case, name: str, unit: str) -> tuple[float | str, str]:
    if name in case.stated and not unit:
        return case.stated[name]
    working = case.chain.units[name]
    return float(f"{case.values[name] * factor(working, unit or working):.4g}"), unit or working


def _as_code(form: Answer) -> str:
    texts = [f'"{value}"' for name, value in vars(form).items() if name != "points"]
    return f"{type(form).__name__}({', '.join([*texts, f'points={form.points:g}'])})"
