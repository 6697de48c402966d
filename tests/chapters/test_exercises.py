"""Each chapter shows each of its exercises, under its title, with a check and folded help."""

import importlib
import re

from pipeflow_lib.homework import Choose, Find, Write
from pipeflow_lib.homework.problem import declared


def exercises(chapter):
    module = importlib.import_module(f"pipeflow_lib.chapters.ch{chapter.metadata.number}.problems")
    return declared(vars(module))


def test_there_are_four_or_more_with_a_concept_and_a_function(chapter):
    kinds = [type(part) for each in exercises(chapter).values() for part in each.parts.values()]
    assert len(kinds) == len(exercises(chapter)) >= 4 and set(kinds) == {Find, Choose, Write}


def test_each_has_its_cells(chapter):
    sources = [cell.source for cell in chapter.cells]
    for name, problem in exercises(chapter).items():
        place = sources.index(f"exercises.{name}")
        heading, _, check, folded = sources[place - 1 : place + 3]
        old_anchor = r'(\n\n<span id="[a-z-]+"></span>)?'
        assert re.search(rf"### \d+\. {re.escape(problem.title)}{old_anchor}$", heading)
        assert folded == f"exercises.{name}.help()"
        checked = re.search(rf"exercises\.{name}\.check\((\w+)\)$", check)[1]
        (part,) = problem.parts.values()
        assert checked == getattr(part, "name", checked)


def test_the_python_in_a_solution_passes_its_check(chapter):
    sources = [cell.source for cell in chapter.cells if cell.cell_type == "code"]
    for name, problem in exercises(chapter).items():
        if code := re.findall(r"(?s)```python\n(.*?)```", problem.exercise.solution):
            check = sources[sources.index(f"exercises.{name}") + 1].splitlines()[-1]
            names = {}
            exec("\n".join([sources[0], *code]), names)
            assert eval(check, names).correct, name
