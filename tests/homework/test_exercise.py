"""The replies to a number, a letter and a function."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pipeflow_lib as pf
from pipeflow_lib.homework import Choose, Find, Fixed, Problem, Step, Write
from pipeflow_lib.homework.feedback import Verdict

u = pf.units
STEPS = [Step("p", "the pressure", "1000 * g * h", "Pa", slips={"No g.": "1000 * h"})]
CODE = "def pressure(depth):\n    return 9806.65 * depth"


def at_depth(depth):
    return Problem("Depth", "{h}", h=Fixed(depth, "m"), steps=STEPS, pressure=Find("p", "kPa"))


pressure = at_depth(3)  # 29.42 kPa
written = Write("p", "Write it.", arguments={"depth": "h"}, cases=[(1,), (7,)], code=CODE)
formula = Problem("Any depth", "", steps=STEPS, function=written)
options = Problem("Which", "", choice=Choose("Which?", {"One.": "Not a.", "Two.": ""}, right="b"))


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
        (30.2, "round too early"),
        (29, "Give three"),
        (29.42 * u.m, "dimension is wrong"),
        (17, "None of the usual mistakes"),
        (0, "None of the usual mistakes"),
        (1e308, "None of the usual mistakes"),
    ],
)
def test_wrong_answers_are_diagnosed_without_giving_the_answer(answer, reply):
    feedback = pressure.check(answer)
    assert not feedback and reply in feedback.message and "29" not in feedback.message


def test_it_says_how_text_was_read():
    assert pressure.check("0,294 BAR").read == "Your answer was read as 0.294 bar, or 29.4 kPa."


@given(st.floats(1e-3, 1e4))
def test_a_declared_mistake_holds_for_any_numbers(depth):
    assert "No g." in at_depth(depth).check(depth).message


@pytest.mark.parametrize("exercise", [pressure, formula, options])
@pytest.mark.parametrize("answer", [..., None, "", "..."])
def test_not_attempted(exercise, answer):
    assert exercise.check(answer).verdict is Verdict.UNATTEMPTED


@pytest.mark.parametrize("answer", [np.nan, np.inf, True, 1j, [1, 2], {}, print, "thirty", 10**400])
def test_nonsense_gets_a_reply_and_no_traceback(answer):
    assert pressure.check(answer).verdict is Verdict.UNREADABLE


@pytest.mark.parametrize(
    ("function", "reply"),
    [
        (lambda depth: 9810 * depth, "Correct"),
        (lambda depth: 9.81 * depth * u.kPa, "Correct"),
        (lambda depth: ..., "Not attempted"),
        (lambda depth: 1000 * depth, "No g."),
        (lambda depth: 98.1 * depth, "power of ten"),
        (lambda depth: 9810 * depth**1.5, "goes wrong for depth = 7"),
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
