import base64
import json
import re
import zlib

import nbformat
import pytest

import pipeflow_lib as pf
from pipeflow_lib.cli import main
from pipeflow_lib.grading.handout import handout
from pipeflow_lib.grading.master import Master


def test_the_committed_handout_is_current(master, root):
    def unpacked(notebook):  # two versions of zlib may compress the same text differently
        packed = re.compile(rb'(?<=\\"1:)[\w+/=]{50,}')
        return packed.sub(lambda found: zlib.decompress(base64.b64decode(found[0])), notebook)

    assert unpacked((root / "exercises" / master.path.name).read_bytes()) == unpacked(
        handout(master)
    )
    nbformat.validate(json.loads(handout(master)))


def test_feedback_calls_each_problem_what_the_handout_calls_it(master, root):
    cells = json.loads((root / "exercises" / master.path.name).read_bytes())["cells"]
    headings = [line.strip() for cell in cells for line in cell["source"] if line[:3] == "## "]
    titles = [f"## {at}. {title}" for at, title in enumerate(master.titles.values(), 1)]
    assert titles == headings[: len(master.sample.problems)]


def test_it_holds_nothing_of_the_solutions(master):
    cells = json.loads(handout(master))["cells"]
    text = "\n".join("".join(cell["source"]) for cell in cells)
    folded = {"jupyter": {"source_hidden": True}, "tags": ["remove-input"]}
    assert all(not cell.get("outputs") and cell["metadata"] in ({}, folded) for cell in cells)
    assert "Solution" not in text and "key" not in re.findall(r"\w+", text)
    for name in master.sample.answers:
        assigned = re.findall(
            rf'(?:^{name} = (?:r"""\n)?|^def {name}\(.*\n +return )(\S+)', text, re.M
        )
        assert assigned == ["..."], name


@pytest.fixture
def handed_out(course, tmp_path):
    """The handout of a master with two problems, given the cells from one to the other."""

    def handed_out(*between, question="## 1. Fuel\n\nKEEP"):
        first, setup, fuel, solution, condenser, *_ = course.cells("...")
        cells = [
            {"fuel": fuel, "code": solution}.get(c) or course.text(c) if isinstance(c, str) else c
            for c in (question, *between)
        ]
        (tmp_path / "mine.ipynb").write_bytes(course.notebook([first, setup, *cells, condenser]))
        made = handout(Master(tmp_path / "mine.ipynb")).decode()
        nbformat.validate(json.loads(made))
        assert made.count("KEEP") == json.dumps(cells).count("KEEP") and "SECRET" not in made
        return json.loads(made)["cells"]

    return handed_out


NEXT = "## 2. Condenser\n\nKEEP"
MARKERS = [
    *["**Solution.**", "Solution:", "SOLUTION\n", "__Solution__", "*Solution*:", "> **Answer:**"],
    *["**Solution (a).**", "(a) Solution:", "### Solution for problem 1\n", "## Solutions\n"],
    *["## Problem 1: solution\n", "#### Worked solution to the fuel line\n", "Model answer —"],
    *[
        "Soln.",
        "**Ans.**",
        "**Answer key**",
        "Solution 1.2:",
        "Solution\n--------\n",
        "**Lösung:**",
    ],
    *["<details>\n<summary>Solution</summary>\n", "<b>Solution</b>", "<h3>Solution</h3>"],
    *["```{admonition} Solution\n", "<!-- solution:", "✅ **Solution**", "- Solution:"],
    *["$\\textbf{Solution.}$", "### BEGIN SOLUTION\n", "Instructor's solution:"],
    *["<!-- BEGIN SOLUTION -->\n", "=== BEGIN MARK SCHEME ===\n"],
]


@pytest.mark.parametrize("marker", MARKERS)
def test_no_spelling_or_placing_of_a_solution_leaks(handed_out, marker):
    secret = f"{marker} SECRET"
    handed_out("fuel", secret, "SECRET", "code", "### Part (b)\nSECRET", NEXT)
    handed_out("fuel", "code", f"{secret}\n{'```' * marker.startswith('`')}\n{NEXT}")
    handed_out("fuel", f"Hint: KEEP\n\n{secret}", NEXT)
    handed_out(secret, "fuel", NEXT)
    cells = handed_out("fuel", NEXT, question=f"## 1. Fuel\n\nKEEP.\n\n{secret}")
    assert "".join(cells[2]["source"]) == "## 1. Fuel\n\nKEEP."


@pytest.mark.parametrize(
    "text", ["KEEP. Solution: SECRET", "KEEP (**Answer:** SECRET)", "KEEP <!-- SECRET -->"]
)
def test_nor_does_one_in_the_questions_own_line(handed_out, text):
    handed_out("fuel", NEXT, question=text)


@pytest.mark.parametrize(
    "question",
    [
        ["## Sugar solution\n\nKEEP", "KEEP"],
        ["**Sugar solution.** KEEP"],
        ["SECRET\n\n**Problem 2.** KEEP", "KEEP", "KEEP"],
        ["KEEP <details><summary>Hint</summary>KEEP</details>"],
        ["## 2. Solutions of brine\n\nKEEP", "### Data\n\nKEEP"],
        ["# Part B, KEEP", "## 2. KEEP"],
        ["### Part (b)\n\nKEEP"],
        ["KEEP: a pump moves a sugar\nsolution. Answer in m/s. The solution is 20 % sugar."],
        ["Answer the following. KEEP. The **suction** line has a **resolution**: KEEP."],
    ],
)
def test_a_question_is_kept_though_it_has_the_word(handed_out, question):
    handed_out("fuel", "**Solution.** SECRET", "code", *question)


@pytest.mark.parametrize(
    ("cells", "number"),
    [
        (["fuel", "The speed is Q/A. SECRET", "code", NEXT], 5),
        (["fuel", "code", "## Part (b)\nSECRET", NEXT], 6),
        (["fuel", "code", "## Hose solution\nSECRET", NEXT], 6),
        (["<details><summary>Click</summary>SECRET</details>", "fuel", NEXT], 4),
        (["**KEY:** SECRET", "fuel", NEXT], 4),
        (["| Part | Answer |\n|-|-|\n| a | SECRET |", "fuel", NEXT], 4),
        (["![](attachment:solution.png) SECRET", "fuel", NEXT], 4),
        (["fuel", "code", "**(b)** Now sketch it. SECRET", NEXT], 6),
        (["**Solutoin** SECRET", "fuel", NEXT], 4),
        (["The answer is 3 m/s. SECRET", "fuel", NEXT], 4),
        (["**Solution.** SECRET", "SECRET", "fuel", NEXT], 5),
        (["**Answer:** SECRET\n\n(b) Find Re. SECRET", "fuel", NEXT], 4),
    ],
)
def test_doubtful_text_is_refused_until_it_has_a_tag(handed_out, course, cells, number):
    with pytest.raises(pf.InputError, match=f"may see cell {number}, .*the tag `question`"):
        handed_out(*cells)
    before, doubtful, after = cells[: number - 4], cells[number - 4], cells[number - 3 :]
    handed_out(*before, course.text(doubtful, "Solution"), *after)
    handed_out(*before, course.text(doubtful.replace("SECRET", "KEEP"), "question"), *after)


def test_code_is_handed_out_only_with_a_tag_and_never_with_a_solution(handed_out, course):
    (given,) = json.loads(course.notebook(["KEEP = 1"]))["cells"]
    handed_out("fuel", given | {"metadata": {"tags": ["question"]}}, "code", NEXT)
    with pytest.raises(pf.InputError, match="cell 4"):
        handed_out(given | {"source": f"{course.cells('')[2]}  # Answer: 0.3"}, NEXT)


def test_the_pictures_of_a_question_are_kept_and_those_of_its_solution_are_not(handed_out, course):
    pictures = {"a b.png": {"image/png": "AAAA"}, "b.png": {"image/png": "SECRET00"}}
    text = "![a](attachment:a%20b.png)\n\n**Solution.** ![b](attachment:b.png)"
    cells = handed_out("fuel", NEXT, question=course.text(text, attachments=pictures))
    assert cells[2]["attachments"] == {"a b.png": {"image/png": "AAAA"}}


def test_a_students_work_is_never_overwritten(tmp_path, capsys):
    command = ["handout", "hw01", "--out", str(tmp_path)]
    assert main(command) == main(command) == 0
    assert "  cell 6, '**Solution.** $V = Q/A$" in capsys.readouterr().out
    (copy,) = tmp_path.iterdir()
    copy.write_text("my work")
    assert main(command) == 1 and "exists already" in capsys.readouterr().err
    assert copy.read_text() == "my work"


def test_the_set_in_the_instructors_guide_can_be_handed_out_and_marked(course, root, tmp_path):
    guide = (root / "book/instructors.md").read_text(encoding="utf-8")
    problem, key = re.findall(r"```python\n(.*?)```", guide, re.S)[-2:]
    cells = [*course.cells("ann")[:2], problem]
    cells[1] = cells[1].replace("hw01", "quiz")
    cells.append("hose_speed = garden_hose.flow / 60e3 / (pi * (garden_hose.bore / 1e3) ** 2)")
    (master := tmp_path / "quiz.ipynb").write_bytes(course.notebook(cells))
    (tmp_path / "quiz.py").write_text(key, encoding="utf-8")
    assert main(["handout", str(master), "--out", str(tmp_path / "week")]) == 0
    course.grade(
        *course.hand_in(tmp_path, {"ann.ipynb": master.read_bytes()}, ["ann"]), name=master
    )
    assert course.grades(tmp_path)["ann"]["score"] == "1"  # half, for the mistake that it names


def test_an_unknown_set_gets_the_list(tmp_path, capsys):
    assert main(["handout", "hw99", "--out", str(tmp_path)]) == 1
    assert "hw01, hw02" in capsys.readouterr().err


@pytest.mark.parametrize("place", [1, 2])
def test_a_solution_in_a_public_cell_is_refused(course, tmp_path, place):
    cells = course.cells("...")
    cells[place] += "\nfuel_speed = 0.3"
    (tmp_path / "mine.ipynb").write_bytes(course.notebook(cells))
    with pytest.raises(pf.InputError, match="not a usable master"):
        Master(tmp_path / "mine.ipynb")


@pytest.mark.parametrize(
    ("answer", "reply"),
    [
        (..., "Not attempted"),
        (1e9, "Ready"),
        ("3 ft/s", "Ready"),
        ("3 kg", "dimension is wrong"),
        (float("nan"), "nan"),
    ],
)
def test_its_check_looks_only_at_the_form(course, answer, reply):
    rows = repr(course.master().homework("ann").check({"fuel_speed": answer})).splitlines()
    assert reply in next(row for row in rows if row.startswith("fuel_speed"))


@pytest.mark.parametrize(
    ("function", "reply"),
    [
        ("lambda a, b, c, d, e: ...", "Not attempted"),
        ("lambda a, b, c, d, e: a[..., 0]", "Ready"),
        ("lambda a, b, c, d, e: a if b else ...", "Ready"),
        ("lambda a, b: a", "with the arguments volume"),
        ("lambda a, b, c, d, e: None", "returns nothing"),
        ("lambda a, b, c, d, e: a * g", "uses g"),
    ],
)
def test_its_check_of_a_function(course, function, reply):
    rows = repr(course.master().homework("ann").check({"cup_viscosity": eval(function, {})}))
    assert reply in next(row for row in rows.splitlines() if row.startswith("cup_viscosity"))
