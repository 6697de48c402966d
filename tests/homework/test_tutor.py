"""Slips are worked here in plain arithmetic, and the tutor must find them."""

import re
from math import pi, sqrt

import pytest
from fluids.friction import Colebrook
from scipy.optimize import brentq

import pipeflow_lib as pf
from pipeflow_lib import practice
from pipeflow_lib.chapters import steps
from pipeflow_lib.homework import Find, Fixed, Loop, Pick, Problem, Rank, Step

G = 9.81
MAIN = practice.named("ch05.village_main")  # 800 m of 150 mm cast iron, at 18 L/s


def loss(flow=0.018, roughness=0.26e-3, g=G, share=1, area=pi * 0.15**2 / 4, power=2):
    speed = flow / area
    factor = share * Colebrook(speed * 0.15 / 1.14e-6, roughness / 0.15)
    return float(f"{factor * 800 / 0.15 * speed**power / (2 * g):.4g}")


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        (loss(flow=18), ["18 L/s without converting"]),
        (loss(roughness=0.5e-3), ["row below"]),
        (loss(roughness=0.12e-3), ["similar name"]),
        (loss(g=1), ["left out g"]),
        (loss(g=0.5), ["left out 2g"]),
        (loss(area=pi * 0.15**2), ["diameter where the radius belongs"]),
        (0.0240, ["stopped at the friction factor"]),
        (loss(g=1, share=0.25), ["Two mistakes", "Fanning", "left out g"]),
        (loss(roughness=0, share=0.25), ["Two mistakes", "Fanning", "smooth"]),
    ],
)
def test_it_guesses_one_slip_or_two_and_says_that_it_is_a_guess(answer, said):
    reply = MAIN.check(answer)
    assert all(words in reply.message for words in ["guess", *said]), reply
    assert reply.reread.startswith("0")


def test_one_cause_is_not_offered_twice():
    reply = practice.problems_of(2)["gear_oil"].check(108900)
    assert reply.message.count("as if it were in m³/min") == 1 and "Or else" in reply.message


def test_two_amounts_in_one_answer_get_advice():
    assert "Give one number, with one unit" in MAIN.check("6 m 76 cm").message


FLOW = Problem(
    "Flow",
    "{h_f} {L} {D} {eps} {nu}",
    h_f=Fixed(5, "m"),
    L=Fixed(100, "m"),
    D=Fixed(50, "mm"),
    eps=Fixed(0.5, "mm"),
    nu=Fixed(1e-6, "m²/s"),
    steps=[
        steps.relative_roughness,
        steps.iterating_on_f(steps.velocity_from_loss, steps.reynolds, steps.friction_factor),
    ],
    speed=Find("V", "m/s"),
)


def test_a_loop_settles_and_knows_who_did_not_iterate():
    speed = brentq(lambda v: Colebrook(v * 5e4, 0.01) * 2000 * v**2 / (2 * 9.80665) - 5, 0.1, 9)
    assert FLOW.exercise.answers["speed"].m_as("m/s") == pytest.approx(speed, rel=1e-6)
    assert "without iterating" in FLOW.check(sqrt(2 * G * 5 / (0.025 * 2000))).message
    assert "square root" in FLOW.check(2 * G * 5 / (Colebrook(speed**2 * 5e4, 0.01) * 2000)).message
    assert "| 1 | 0.02 | 1.566 |" in FLOW.exercise.solution


def test_a_loop_finds_a_zero():
    excess = Step("e", "the excess", "x**3 - 2 * x - 5")
    loop = Loop(Step("x", "the root", "2"), [excess], until="e", second="3")
    root = Problem("Root", "", steps=[loop], root=Find("x")).exercise.answers["root"]
    assert root.m == pytest.approx(2.0945515)  # Wallis's equation


def test_values_on_the_way_say_where_the_student_went_wrong():
    assert MAIN.check(V=1.02).correct and MAIN.check(Re="1.34e5").correct
    assert "radius as the length" in MAIN.check(Re=6.7e4).message
    assert "check your value of" in MAIN.check(11.7).message
    assert "mistake is in finding the head lost" in MAIN.check(11.7, V=1.02, f=0.024).message
    assert "follows rightly from your value of the friction" in MAIN.check(11.7, f=0.0415).message
    assert "Fanning" not in MAIN.check(loss(share=0.25), f=0.024).message
    with pytest.raises(pf.InputError, match="The names are A, V, Re"):
        MAIN.check(speed=1)


def test_the_solution_has_the_students_own_numbers():
    solution = MAIN.exercise.solution
    assert r"\frac{0.018}{0.01767}$ = 1.019 m/s" in solution and "**6.76 m**" in solution


@pytest.mark.parametrize(
    ("typed", "right"),
    [("b a c", True), ("B, A, C", True), ("c > a > b", True), ("bac", True), ("c a b", False)],
)
def test_a_ranking(typed, right):
    sizes = [Step(name, name, size) for name, size in zip("xyz", "213", strict=True)]
    problem = Problem("Rank", "", steps=sizes, order=Rank("Rank.", {"2": "x", "1": "y", "3": "z"}))
    assert problem.check(typed).correct == right
    assert "each of the letters once" in problem.check("a b").message


def test_a_design_has_many_right_answers_and_names_the_broken_requirement():
    problem = practice.draw("hose_to_the_field", 0)  # 270 m away; 405 m would use all 12 m of head
    assert all(problem.check("length", length) for length in (300, "0.35 km", 400))
    assert "to spare" in problem.check("length", 280).message
    assert "would lose 14.8 m" in problem.check("length", 500).message


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        (
            {"steps": [Step("x", "it", "2 * lenght")]},
            "lenght, which is no given.*Did you mean 'length'",
        ),
        ({"steps": [Step("x", "it", "length^2")]}, r"with \*\*"),
        ({"steps": [Step("x", "it", "2 *")]}, "cannot be read"),
        ({"steps": [Step("y", "it", "1")]}, "asks for x"),
        ({"width": 3}, "width is neither a given"),
        ({"require": ["x < 0"]}, "failed on x < 0"),
        ({"answer": Find("x", "kg")}, "cannot be put in kg"),
    ],
)
def test_an_authors_mistake_is_named(changes, said):
    sound = {"length": Pick(1, 9, 1, "m"), "steps": [Step("x", "it", "length", "m")]}
    with pytest.raises(pf.InputError, match=said):
        assert (
            Problem("Title", "", **sound | {"answer": Find("x", "m")} | changes)
            .draw("a", 1)
            .answers
        )


def test_the_guides_examples_run(root):
    names = {}
    exec("from pipeflow_lib.homework import Sketch, sketch", names)
    for code in re.findall(
        r"(?s)```python\n(.*?)```", (root / "book/problems.md").read_text("utf-8")
    ):
        exec(code, names)
    drawn = names["farm_main"].draw("farm_main", seed=1)
    assert drawn.answers["slope"].m == pytest.approx(
        drawn.answers["head_loss"].m / drawn.case.values["L"]
    )
    assert "L = 5" in names["draining"].made(lambda text: text.replace("{L}", "5"), {}).svg
