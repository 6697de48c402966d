"""Marks for one student's answers. This sees only plain data from their notebook."""

import contextlib
import math
import warnings
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ..homework import Amount, Formula, Homework
from ..homework.feedback import Feedback, Verdict
from ..homework.judging import compare, compare_letter
from ..homework.key import Givens, Judged, Results, Right, Rubric, Rule, Solver, Value
from ..homework.slips import CLOSE
from ..homework.working_units import to_si
from ..support.errors import InputError
from .running.reported import Given, Values

PARTIAL = 0.5  # of the points, for a calculation whose mistake is recognised
NO_ANSWER, UNREADABLE, NOT_WORKED_OUT = "no answer", "cannot be read", "not worked out"

_UNKNOWN = "That is not the answer, nor any mistake that we recognise."


class Mark(NamedTuple):
    problem: str
    name: str
    points: float | None  # None while an explanation waits for the instructor
    out_of: float
    outcome: str
    message: str = ""
    given: str = ""
    look: str = ""  # why the instructor should look: it may not be the physics that went wrong

    @property
    def lost(self) -> bool:
        return self.points is not None and self.points < self.out_of


class _Credit(NamedTuple):
    share: float | None
    outcome: str
    message: str = ""
    shown: str = ""
    number: float | None = None  # in SI units


def score(
    homework: Homework,
    key: Mapping[str, Rubric],
    answers: Mapping[str, Values],
    guessing: bool = False,
) -> list[Mark]:
    """`guessing` adds a guess at the cause of each number that earns nothing. It takes longer."""
    marks = []
    for name, problem in homework.problems.items():
        rules, true = key[name].for_student(problem)
        theirs = true.but()
        for answer, kind in problem._answers.items():
            rule = rules[answer]
            try:
                credit, look = _best(kind, rule, answers.get(answer, Values()), true, theirs)
                if guessing and credit.message == _UNKNOWN and credit.number:
                    number = credit.number / to_si(1, getattr(kind, "unit", ""))
                    guess = key[name].guess(problem, answer, number, true)
                    credit = credit._replace(message=guess or _UNKNOWN)
                if isinstance(rule, Value):
                    setattr(true, answer, rule.solve(true))
                    setattr(theirs, answer, credit.number or getattr(true, answer))
            except Exception as error:
                raise InputError(
                    f"The key for {answer!r} fails for the id {homework.student_id!r}. "
                    f"{type(error).__name__}: {error}"
                ) from None
            points = None if credit.share is None else credit.share * kind.points
            said = credit.outcome, credit.message, credit.shown
            marks.append(Mark(name, answer, points, kind.points, *said, look))
    return marks


def _best(
    kind: Any, rule: Rule, values: Values, true: Givens, theirs: Givens
) -> tuple[_Credit, str]:
    """The credit for the best of the values that count, and any reason to look at it."""

    def judged(givens: Iterable[Given]) -> list[tuple[Given, _Credit]]:
        return [(given, _judge(kind, rule, given, true, theirs)) for given in givens]

    def merit(pair: tuple[Given, _Credit]) -> tuple[float, bool, int]:
        given, credit = pair  # of two explanations, the longer is the finished one
        length = len(credit.shown) if credit.share is None else 0
        return 1 if credit.share is None else credit.share, not given.doubtful, length

    counted = judged(values.counted)
    given, credit = max(counted, key=merit, default=(Given(doubtful=True), _Credit(0, NO_ANSWER)))
    if isinstance(rule, Right) and credit.share and len({g.value for g, _ in counted}) > 1:
        return credit, "It has two letters, one of them after a line that fails."
    if credit.share is None or credit.share == 1:
        return credit, ""
    if values.causes:
        cause = min(values.causes, key=lambda fault: fault.kind == "doubt")
        if cause.kind == "doubt":
            credit = credit._replace(message=f"{credit.message} See this line: {cause}".strip())
        elif given.doubtful and not credit.share:  # any number is not one that the student saw
            credit = _Credit(0, NOT_WORKED_OUT, f"It needs this line: {cause}")
        return credit, str(cause)
    for other, better in judged(values.others):
        if merit((other, better))[0] > (credit.share or 0):
            look = f"It had a better value from `{other.line}`, but `{given.line}` set it too."
            message = f"{credit.message} The line that counted is `{given.line}`."
            return credit._replace(message=message.strip()), look
    return credit, f"It cannot be read. {credit.message}" * (credit.outcome == UNREADABLE)


def _judge(kind: Any, rule: Rule, given: Given, true: Givens, theirs: Givens) -> _Credit:
    if given.refused:
        return _refusal(given)
    try:
        if isinstance(rule, Results):
            trials = given.value if isinstance(given.value, list) else []
            credits = [_for_a_function(kind, rule, results) for results in trials]
            return max(credits, key=lambda c: c.share or 0, default=_Credit(0, UNREADABLE))
        value = kind.read(given.value)
        if isinstance(rule, Judged):
            share, message = rule.judge(value, true)
            return _Credit(
                share, "correct" if share == 1 else "mistake" if share else "wrong", message, value
            )
    except InputError as reason:
        return _Credit(0, UNREADABLE, str(reason))
    if isinstance(rule, Value):
        number, shown = to_si(value, kind.unit), f"{value:.5g} {kind.unit}".strip()
        return _for_an_amount(kind, rule, value, true, theirs)._replace(shown=shown, number=number)
    if isinstance(rule, Right):
        feedback = compare_letter(value, rule.letter, rule.mistakes)
        return _credit(feedback, partial=0)._replace(shown=value)
    return _Credit(None, "pending", shown=value)


def _refusal(given: Given) -> _Credit:
    outcome = "mistake" if given.wrong_dimension else UNREADABLE
    return _Credit(0, outcome, given.refused, given.value)


def _for_an_amount(
    kind: Amount, rule: Value, value: float, true: Givens, theirs: Givens
) -> _Credit:
    """`theirs` holds the student's own earlier answers, in place of the true ones."""
    feedback = compare([value], [true], rule, kind.unit)
    number = to_si(value, kind.unit)
    if feedback.correct or miss(number, rule.also, true) <= rule.tolerance:
        return _Credit(1, "correct")
    misses = {message: miss(number, [way], theirs) for message, way in rule.mistakes.items()}
    nearest = min(misses.values(), default=math.inf)
    followed = miss(number, [rule.solve, *rule.also], theirs)
    if followed <= min(rule.tolerance, nearest + 1e-9):  # a tie goes to the student
        return _Credit(1, "follows through", "It follows rightly from your earlier answer.")
    if nearest <= (rule.mistake_tolerance or rule.tolerance):
        return _Credit(PARTIAL, "mistake", min(misses, key=misses.__getitem__))
    return _credit(feedback)


def miss(number: float, ways: Iterable[Solver], givens: Givens) -> float:
    """How far it is from the nearest of these ways' results, as a fraction of that."""
    misses = [math.inf]
    for way in ways:  # a student's earlier answers may be absurd, and defeat a solver
        with warnings.catch_warnings(action="ignore"), contextlib.suppress(Exception):
            misses.append(abs(number / float(way(givens)) - 1))
    return min(misses)


def cases_of(kind: Formula, cases: Iterable[Iterable[float]]) -> list[Givens]:
    names = [name.strip() for name in kind.arguments.split(",")]
    return [Givens(**dict(zip(names, case, strict=True))) for case in cases]


def _for_a_function(kind: Formula, rule: Results, results: list[Given]) -> _Credit:
    if refused := [result for result in results if result.refused]:
        return _refusal(refused[0])
    errors = [result.error for result in results if result.error]
    table = {
        tuple(case): result.value
        for case, result in zip(rule.cases, results, strict=False)
        if not result.error
    }
    if not table or len(results) != len(rule.cases):
        message = f"Your function failed when it was tried: {next(iter(errors), '')}"
        return _Credit(0, UNREADABLE, message)
    numbers = [kind.read_result(result) for result in table.values()]
    feedback = compare(numbers, cases_of(kind, table), rule, kind.unit)
    if feedback.verdict is Verdict.WRONG:  # its own message would give the inputs away
        return _Credit(0, "wrong", "It gives a wrong result for some inputs.")
    if errors and feedback.correct:
        message = f"It is right for some inputs, and raises {errors[0]} for others."
        return _Credit(PARTIAL, "mistake", f"{message} Does it cover every case?")
    return _credit(feedback)


def _credit(feedback: Feedback, partial: float = PARTIAL) -> _Credit:
    if feedback.verdict is Verdict.MISTAKE and feedback.message != CLOSE:
        return _Credit(partial, "mistake", feedback.message)
    if feedback.verdict is Verdict.CORRECT:
        return _Credit(1, "correct")
    return _Credit(0, "wrong", feedback.message or _UNKNOWN)
