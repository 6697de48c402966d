"""Each chapter's folded solutions and declared mistakes, run against its self-checks."""

import importlib
import itertools
import re

from pipeflow_lib.homework.exercise import Exercise, Function, Number, Options
from pipeflow_lib.homework.feedback import Verdict


def declared(chapter):
    module = importlib.import_module(f"pipeflow_lib.chapters.ch{chapter.metadata.number}.problems")
    return {name: each for name, each in vars(module).items() if isinstance(each, Exercise)}


def posed(chapter):
    """The name of each exercise, the line that checks it, and the code of its solution."""
    for cell, after in itertools.pairwise(chapter.cells):
        check = re.search(r"^exercises\.(\w+)\.check\([a-z_]+\)", cell.source, re.M)
        if cell.cell_type == "code" and check:
            folded = re.match(r"<details>.*?```python\n(.*?)```\s*</details>", after.source, re.S)
            assert folded, f"{check[1]} has no folded solution"
            yield check[1], check[0], folded[1]


def test_there_are_four_or_more_with_a_concept_and_a_function(chapter):
    exercises = declared(chapter)
    assert sorted(name for name, _, _ in posed(chapter)) == sorted(exercises)
    assert len(exercises) >= 4
    assert {type(each) for each in exercises.values()} == {Number, Function, Options}


def test_each_solution_passes_its_check_by_itself(chapter):
    imports = next(cell.source for cell in chapter.cells if cell.cell_type == "code")
    for name, check, solution in posed(chapter):
        names = {}
        exec(f"{imports}\n{solution}", names)
        feedback = eval(check, names)
        assert feedback.correct, f"{name}: {feedback}"


def test_each_declared_mistake_gets_its_own_reply(chapter):
    for name, exercise in declared(chapter).items():
        for key, value in exercise.mistakes.items():
            if isinstance(exercise, Options):
                answer, reply = key, value
            else:
                answer, reply = made_by(value, exercise), key
            feedback = exercise.check(answer)
            assert (feedback.verdict, feedback.message) == (Verdict.MISTAKE, reply), name


def made_by(way, exercise):
    if isinstance(exercise, Number):
        return exercise._from_si(way(exercise.givens))
    results = {tuple(vars(case).values()): exercise._from_si(way(case)) for case in exercise.cases}
    return lambda *arguments: results[arguments]
