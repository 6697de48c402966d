"""What holds for every problem of the bank, and for every chapter's exercise."""

import itertools
import math
import os
import re
from functools import cache

import pytest

from pipeflow_lib import practice
from pipeflow_lib.homework import Choose, Design, Find, Rank, Write, markup
from pipeflow_lib.homework.case import places_in
from pipeflow_lib.homework.chain import Chain, Slip
from pipeflow_lib.homework.feedback import Verdict
from pipeflow_lib.homework.sketching import WIDTH
from pipeflow_lib.homework.working_units import coherent, factor, in_system
from pipeflow_lib.publishing import course
from pipeflow_lib.support.printing import significant

SEEDS = range(200 if os.environ.get("PIPEFLOW_TEST_ALL") else 40)
NOTEBOOKS = course.chapters(course.root())
PROBLEMS = {
    f"ch{path.stem[:2]}.{name}": problem
    for path in NOTEBOOKS
    for name, problem in practice.problems_of(int(path.stem[:2])).items()
}
every_problem = pytest.mark.parametrize("name", PROBLEMS)


@cache
def draws(name):
    problem = PROBLEMS[name]
    seeds = [] if not problem.skills else SEEDS if problem.is_fresh else [0]
    printed = [problem.exercise] if problem.printed is not None or not seeds else []
    return printed + [problem.draw(name[5:], seed) for seed in seeds]


def numbers_asked(drawn):
    return {key: part for key, part in drawn.parts.items() if isinstance(part, Find)}


@every_problem
def test_its_own_answers_pass_as_a_careful_student_rounds_them(name):
    for drawn in draws(name):
        for key, answer in drawn.answers.items():
            assert drawn.check(key, answer).correct, (drawn.seed, key)
        chain = drawn.case.chain
        loose = {n: f"rounded({step.formula}, 4)" for n, step in chain.steps.items()}
        values = chain.run(Slip("", 0, loose))  # a loop of rounded steps may never settle
        for key, part in numbers_asked(drawn).items():
            assert 1e-9 < abs(part.number(drawn.case)) < 1e9 or part.within, (drawn.seed, key)
            scale = factor(chain.units[part.step], part.unit)
            rounded = float(f"{scale * (values or chain.values)[part.step]:.3g}")
            assert drawn.check(key, rounded).correct, (drawn.seed, key, rounded)


@every_problem
def test_its_own_answers_pass_as_text(name):
    drawn = draws(name)[0]
    for key in numbers_asked(drawn):
        for form in "{}", "{:.4g~}", "{:.4g~P}", "{:.3e~C}":
            assert drawn.check(key, form.format(drawn.answers[key])).correct, form


@every_problem
def test_no_hint_shows_an_answer(name):
    for drawn in draws(name):
        hints = " ".join(drawn.hints)
        assert hints, "it has no hint"
        assert not re.search(r"(?<![\w}])\([a-f]\)", hints)
        for part in numbers_asked(drawn).values():
            shown = significant(abs(part.number(drawn.case)))
            if shown not in drawn.text:
                assert not re.search(rf"(?<![\d.]){re.escape(shown)}(?!\d|\.\d)", hints), drawn.seed


@every_problem
def test_its_texts_are_whole_and_can_be_typeset(name):
    for drawn in draws(name)[:4]:
        for text in drawn.text, drawn.solution, *drawn.hints:
            words = re.sub(r"(?s)<pre>.*?</pre>|<code>.*?</code>", "", markup.blocks(text))
            assert "not-typeset" not in words, text
            assert not re.search(r"[$\\]|\bnan\b", words), text
        for slip in drawn.case.slips:
            assert not re.search(r"[${\\]", slip.message), "a reply is plain text"
        assert "$" not in drawn.case.fill(drawn.problem.moral), "the moral is plain text"


@every_problem
def test_it_states_each_given_that_its_steps_use(name):
    problem, drawn = PROBLEMS[name], draws(name)[0]
    texts = [problem.text]
    for part in problem.parts.values():
        texts += [getattr(part, "ask", ""), *getattr(part, "choices", ())]
        texts += part.cases if isinstance(part, Rank) else ()
    stated = {given for text in texts for given in places_in(text).values()}
    used = {given for step in drawn.case.chain.steps.values() for given in step.inputs}
    assert used & drawn.case.stated.keys() <= stated


@every_problem
def test_its_formulas_give_the_same_in_the_other_system_of_units(name):
    """So each is dimensionally sound, and each step has the unit that it claims."""
    problem, chain = PROBLEMS[name], draws(name)[0].case.chain
    written = any(isinstance(part, Write) for part in problem.parts.values())
    if written or problem.as_written or any(step.empirical for step in chain.steps.values()):
        return
    other = "US" if problem.units == "SI" else "SI"
    units = {n: in_system(coherent(chain.units[n]), other) for n in chain.givens}
    givens = {
        n: value if isinstance(value, str) else value * factor(chain.units[n], units[n])
        for n, value in chain.givens.items()
    }
    again = Chain(problem.steps, givens, units, other)
    roundings = {n for n, step in chain.steps.items() if re.search("rounded|ceil", step.formula)}
    zeros = {getattr(stage, "until", "") for stage in problem.steps}
    for step in chain.steps.keys() - zeros:
        if roundings.isdisjoint([step, *chain.rests_on(step)]):
            value = again.values[step] * factor(again.units[step], chain.units[step])
            assert value == pytest.approx(chain.values[step], rel=1e-4, abs=1e-9), step


@every_problem
def test_each_wrong_choice_and_each_named_slip_gets_its_reply(name):
    for drawn in draws(name)[:1]:
        case = drawn.case
        for key, part in drawn.parts.items():
            if isinstance(part, Choose):
                for letter in part.options(case).keys() - {part.answer(case)}:
                    reply = drawn.check(key, letter)
                    assert reply.verdict is Verdict.MISTAKE and reply.message, (key, letter)
            elif type(part) is Find and not part.within and part.allowed(case) < 0.1:
                scale = factor(case.chain.units[part.step], part.unit)
                for slip in case.named_slips:
                    if values := case.chain.run(slip):
                        reply = drawn.check(key, scale * values[part.step])
                        told = reply.verdict is Verdict.MISTAKE or "figures" in reply.message
                        assert reply.correct or told or not values[part.step], slip.message


@every_problem
def test_its_cases_are_clearly_apart_and_its_designs_can_fail(name):
    for drawn in draws(name):
        for key, part in drawn.parts.items():
            if isinstance(part, Rank):
                sizes = sorted(part.sizes(drawn.case).values())
                assert all(b - a > 0.04 * abs(b) for a, b in itertools.pairwise(sizes)), drawn.seed
            elif isinstance(part, Design):
                example = part.number(drawn.case)
                assert not all(drawn.check(key, k * example) for k in (0.1, 10)), drawn.seed


@every_problem
def test_a_fresh_problem_has_many_different_draws(name):
    if PROBLEMS[name].is_fresh and PROBLEMS[name].skills:
        texts = set()
        more = (PROBLEMS[name].draw(name[5:], seed).text for seed in range(200))
        assert any(texts.add(text) or len(texts) >= 25 for text in more)


@every_problem
def test_its_sections_to_reread_exist(name):
    problem, chain = PROBLEMS[name], draws(name)[0].case.chain
    for reread in {problem.reread, *filter(None, (s.reread for s in chain.steps.values()))}:
        stem, _, heading = reread.partition("#")
        assert f"# {heading}\\n" in source(stem) or f'# {heading}"' in source(stem), reread


@cache
def source(stem):
    return (course.root() / f"notebooks/{stem}.ipynb").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", [name for name, each in PROBLEMS.items() if each.sketch])
def test_no_label_of_its_sketch_is_cut_off_or_crossed(name):
    for drawn in draws(name)[:12]:
        assert not clashes(drawn.sketch), drawn.seed


def clashes(sketch):
    labels = [(text, box) for text, box in sketch.labels if text.strip()]
    found = [f"{text!r} is cut off" for text, box in labels if box[0] < 0 or box[2] > WIDTH]
    for (first, a), (second, b) in itertools.combinations(labels, 2):
        if a[0] < b[2] and b[0] < a[2] and a[1] + 2 < b[3] and b[1] + 2 < a[3]:
            found.append(f"{first!r} covers {second!r}")
    for text, (left, top, right, bottom) in (each for each in labels if len(each[0]) > 2):
        for start, end, half in sketch.strokes:
            pieces = math.ceil(math.dist(start, end) / 3) or 1
            points = (
                [a + (b - a) * k / pieces for a, b in zip(start, end, strict=True)]
                for k in range(pieces + 1)
            )
            if any(
                left - half + 1 < x < right + half - 1 and top - half + 2 < y < bottom + half - 2
                for x, y in points
            ):
                found.append(f"{text!r} lies on the line from {start} to {end}")
    return found
