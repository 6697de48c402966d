"""Marks for one student's answers. This sees only plain data from their notebook."""

import contextlib
import math
import warnings
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ..homework import Amount, Formula, Homework
from ..homework.answers import Answer
from ..homework.exercise import Function, Givens, Number, Options, Solver, is_blank, to_si
from ..homework.feedback import Feedback, Verdict
from ..homework.key import Results, Right, Rubric, Rule, Value
from ..homework.sheet import Problem
from ..homework.slips import CLOSE
from ..physics.errors import InputError
from . import reported

PARTIAL = 0.5  # of the points, for a calculation whose mistake is recognised

_UNKNOWN = "That is not the answer, nor any mistake that we recognise."


class Mark(NamedTuple):
    problem: str
    name: str
    points: float | None  # None while an explanation waits for the instructor
    out_of: float
    outcome: str
    message: str = ""
    given: str = ""


class _Credit(NamedTuple):
    share: float | None
    outcome: str
    message: str = ""


def score(homework: Homework, key: Mapping[str, Rubric], answers: Mapping[str, Any]) -> list[Mark]:
    marks = []
    for name, problem in homework.problems.items():
        true = si_givens(problem)
        theirs = true.but()
        for answer, kind in problem._answers.items():
            rule, described = key[name].rules[answer], answers.get(answer)
            try:
                (share, outcome, message), given = _mark(kind, rule, described, true, theirs)
                if isinstance(rule, Value):
                    setattr(true, answer, rule.solve(true))
                    setattr(theirs, answer, _in_si(kind, described) or getattr(true, answer))
            except Exception as error:
                raise InputError(
                    f"The key for {answer!r} fails for the id {homework.student_id!r}. "
                    f"{type(error).__name__}: {error}"
                ) from None
            points = None if share is None else share * kind.points
            marks.append(Mark(name, answer, points, kind.points, outcome, message, given))
    return marks


def si_givens(problem: Problem) -> Givens:
    return Givens(**{name: to_si(value, unit) for name, (value, unit) in problem._givens.items()})


def _mark(
    kind: Any, rule: Rule, described: Any, true: Givens, theirs: Givens
) -> tuple[_Credit, str]:
    """The credit, and the answer as it was given."""
    try:
        if isinstance(rule, Results) and described:
            trials = reported.trials(described, len(rule.cases))
            credits = [_for_a_function(kind, rule, results) for results in trials]
            return max(credits, key=lambda credit: credit.share or 0), ""
        if is_blank(value := reported.value(described)):
            return _Credit(0, "no answer"), ""
        if not isinstance(rule, Value | Right):
            return _Credit(None, "pending"), kind.read(value)
    except InputError as reason:
        return _Credit(0, "cannot be read", str(reason)), ""
    if isinstance(rule, Right):
        options = Options(right=rule.letter, moral="", mistakes=rule.mistakes)
        return _credit(options.check(value), partial=0), reported.shown(value, "")
    return _for_an_amount(kind, rule, value, true, theirs), reported.shown(value, kind.unit)


def _for_an_amount(kind: Amount, rule: Value, value: Any, true: Givens, theirs: Givens) -> _Credit:
    """`theirs` holds the student's own earlier answers, in place of the true ones."""
    feedback = Number(
        givens=true,
        solve=rule.solve,
        mistakes=rule.mistakes,
        tolerance=rule.tolerance,
        unit=kind.unit,
        hint=_UNKNOWN,
    ).check(value)
    try:
        number = to_si(kind.read(value), kind.unit)
    except InputError:  # unreadable, or of the wrong dimension
        return _credit(feedback, partial=0)
    if feedback.correct or _miss(number, rule.also, true) <= rule.tolerance:
        return _Credit(1, "correct")
    misses = {message: _miss(number, [way], theirs) for message, way in rule.mistakes.items()}
    nearest = min(misses.values(), default=math.inf)
    followed = _miss(number, [rule.solve, *rule.also], theirs)
    if followed <= min(rule.tolerance, nearest + 1e-9):  # a tie goes to the student
        return _Credit(1, "follows through", "It follows rightly from your earlier answer.")
    if nearest <= rule.tolerance:
        return _Credit(PARTIAL, "mistake", min(misses, key=misses.__getitem__))
    return _credit(feedback)


def _miss(number: float, ways: Iterable[Solver], givens: Givens) -> float:
    """How far it is from the nearest of these ways' results, as a fraction of that."""
    misses = [math.inf]
    for way in ways:  # a student's earlier answers may be absurd, and defeat a solver
        with warnings.catch_warnings(action="ignore"), contextlib.suppress(Exception):
            misses.append(abs(number / float(way(givens)) - 1))
    return min(misses)


def _for_a_function(kind: Formula, rule: Results, results: list[Any]) -> _Credit:
    errors = [error for error in map(reported.error, results) if error]
    table = {
        tuple(case): None if result == {"nothing": True} else reported.value(result)
        for case, result in zip(rule.cases, results, strict=True)
        if not reported.error(result)
    }
    if not table:
        return _Credit(0, "cannot be read", f"Your function failed when it was tried: {errors[0]}")
    names = [name.strip() for name in kind.arguments.split(",")]
    feedback = Function(
        cases=[Givens(**dict(zip(names, case, strict=True))) for case in table],
        solve=rule.solve,
        mistakes=rule.mistakes,
        tolerance=rule.tolerance,
        unit=kind.unit,
        hint=_UNKNOWN,
    ).check(lambda *case: table[case])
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
    if feedback.verdict is Verdict.UNATTEMPTED:
        return _Credit(0, "no answer")
    outcome = "cannot be read" if feedback.verdict is Verdict.UNREADABLE else "wrong"
    return _Credit(0, outcome, feedback.message)


def _in_si(kind: Answer, described: Any) -> float | None:
    try:
        return to_si(kind.read(reported.value(described)), getattr(kind, "unit", ""))
    except InputError:
        return None
