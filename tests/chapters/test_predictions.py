"""Each prediction is complete, and asks only for settings that its explorer has."""

import re
import runpy
from collections import Counter
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

import pipeflow_lib as pf
from pipeflow_lib import catalogue
from pipeflow_lib.publishing import predictions

ROOT = Path(__file__).parents[2]
ASKED = "> **Predict.** Which?\n>\n> - (a) One.\n> - (b) Two.\n> - (c) Three.\n>\n> Try it."
TOLD = (
    "<details><summary>Why</summary>\n\n**The answer is (b).** Because.\n\n"
    "- (a) Too few.\n- (b) Yes.\n- (c) Too many.\n\n</details>"
)


def test_each_has_choices_one_right_answer_and_a_reply_to_each(chapter):
    found = list(predictions.find(chapter.cells))
    assert len(found) == sum(cell.source.count("**Predict") for cell in chapter.cells) > 0
    assert len(found) == sum(cell.source.count(predictions.FOLD) for cell in chapter.cells)
    for each in found:
        assert "".join(each.choices) == "".join(each.replies) in ("abc", "abcd")
        assert len(set(each.choices.values())) == len(each.choices)
        agreed = [letter for letter, reply in each.replies.items() if reply.startswith("Yes.")]
        assert agreed == [each.right], each.question


def test_each_case_is_a_setting_of_the_explorer(chapter):
    for each in predictions.find(chapter.cells):
        name = re.fullmatch(r"figures\.(\w+)", chapter.cells[each.place + 1].source)[1]
        shown = catalogue.explorer(f"ch{chapter.metadata.number}.{name}")
        assert each.cases and all(each.cases), name
        for case in each.cases:
            assert each.cases.count(case) == 1, (name, case)
            for control, value in case.items():
                accepted = shown.controls[control].accept(value)
                assert accepted == value != shown.defaults[control], (name, case)


def test_no_letter_is_usually_right():
    chapters = (nbformat.read(path, as_version=4) for path in ROOT.glob("notebooks/*.ipynb"))
    right = Counter(each.right for one in chapters for each in predictions.find(one.cells))
    assert len(right) == 4 and max(right.values()) < 0.4 * right.total()


def test_the_imports_are_tagged_to_be_folded(chapter):
    imports = next(cell for cell in chapter.cells if cell.cell_type == "code")
    assert "import " in imports.source and imports.metadata.tags == ["hide-input"]


@pytest.mark.parametrize(
    "sources",
    [
        [ASKED],
        ["> **Predict.** Which?", "", TOLD],
        [ASKED, "", "**Why.** Because."],
        [ASKED, "", TOLD.replace("**The answer is (b).** ", "")],
    ],
)
def test_an_incomplete_prediction_is_refused(sources):
    with pytest.raises(pf.InputError, match="Which"):
        list(predictions.find([new_markdown_cell(source) for source in sources]))


def test_storing_the_outputs_keeps_the_cases_and_the_folded_imports(tmp_path):
    cases = [{"diameter": 10}]
    asked = new_markdown_cell(ASKED, metadata={"pipeflow": {"cases": cases}})
    cells = [new_code_cell("import math"), asked, new_code_cell("1"), new_markdown_cell(TOLD)]
    (path := tmp_path / "notebooks/chapter.ipynb").parent.mkdir()
    nbformat.write(new_notebook(cells=cells), path)
    runpy.run_path(str(ROOT / "tools/refresh_notebooks.py"))["refresh"](path)
    cells = nbformat.read(path, as_version=4).cells
    assert [each.cases for each in predictions.find(cells)] == [cases]
    assert cells[0].metadata.tags == ["hide-input"]
