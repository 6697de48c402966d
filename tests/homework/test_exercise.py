import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pipeflow_lib as pf
from pipeflow_lib.homework.exercise import Function, Givens, Number, Options
from pipeflow_lib.homework.feedback import Verdict

u = pf.units
RULES = {
    "solve": lambda g: 9806.65 * g.depth,
    "mistakes": {"No g.": lambda g: 1000 * g.depth},
    "hint": "Use ρgh.",
    "unit": "kPa",
}
pressure = Number(givens=Givens(depth=3), **RULES)  # 29.42 kPa
formula = Function(cases=[Givens(depth=1), Givens(depth=7)], **RULES)
options = Options(right="b", moral="Yes.", mistakes={"a": "Not a."})


@pytest.mark.parametrize(
    "answer", [29.42, 29.4, np.float32(29.4), [29.4], 4.267 * u.psi, "0.294 bar", "29.4"]
)
def test_right_answers(answer):
    assert pressure.check(answer).correct


@pytest.mark.parametrize(
    ("answer", "reply"),
    [
        (3, "No g."),
        (3000 * u.Pa, "No g."),
        (-29.42, "sign"),
        (294.2, "power of ten"),
        (29_420, "asks for kPa"),
        (30, "round too early"),
        (29, "Give three"),
        (29.42 * u.m, "dimension is wrong"),
        (17, "Use ρgh."),
        (0, "Use ρgh."),
    ],
)
def test_wrong_answers_are_diagnosed_without_giving_the_answer(answer, reply):
    feedback = pressure.check(answer)
    assert not feedback and reply in feedback.message and "29" not in feedback.message


def test_a_rounded_answer_that_also_fits_a_mistake_is_not_blamed_on_either():
    rules = RULES | {"mistakes": {"A light liquid.": lambda g: 9650 * g.depth}}
    exercise = Number(givens=Givens(depth=3), **rules)
    assert "rounding, or a mistake" in exercise.check(29).message
    assert exercise.check(28.95).message == "A light liquid."


@given(st.floats(1e-3, 1e4))
def test_a_declared_mistake_holds_for_any_numbers(depth):
    assert Number(givens=Givens(depth=depth), **RULES).check(depth).message == "No g."


@pytest.mark.parametrize("exercise", [pressure, formula, options])
@pytest.mark.parametrize("answer", [..., None, "", "..."])
def test_not_attempted(exercise, answer):
    assert exercise.check(answer).verdict is Verdict.UNATTEMPTED


@pytest.mark.parametrize("answer", [np.nan, np.inf, True, 1j, [1, 2], {}, print, "about 30"])
def test_nonsense_gets_a_reply_and_no_traceback(answer):
    assert pressure.check(answer).verdict is Verdict.UNREADABLE


@pytest.mark.parametrize(
    ("function", "reply"),
    [
        (lambda depth: 9.81 * depth, "Correct"),
        (lambda depth: 9810 * depth * u.Pa, "Correct"),
        (lambda depth: ..., "Not attempted"),
        (lambda depth: depth, "No g."),
        (lambda depth: 98.1 * depth, "power of ten"),
        (lambda depth: 9.81, "goes wrong for depth = 7"),
        (lambda depth: None, "return"),
        (lambda depth: 1 / 0, "ZeroDivisionError"),
        (lambda: 1, "TypeError"),
        (9.81, "the function itself"),
    ],
)
def test_functions(function, reply):
    assert reply in repr(formula.check(function))


@pytest.mark.parametrize(
    ("answer", "reply"), [("b", "Correct"), (" (B) ", "Correct"), ("a", "Not a."), (2, '"a", "b"')]
)
def test_options(answer, reply):
    assert reply in repr(options.check(answer))


def test_what_the_student_typed_stays_text():
    html = pressure.check("<i>$x$</i>")._repr_html_()
    assert "<i>" not in html and "$x$" not in html
