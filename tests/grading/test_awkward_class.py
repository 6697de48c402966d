"""One class, in which each student has done something different to homework 1.

The set has 17 automatic points: fuel_line 3, condenser 3, glue_needle 3, syrup_line 4, drip_cup 4.
"""

import json
import zipfile

import pytest

from pipeflow_lib.grading.running import sandbox

FUEL = 3  # the place of the first solution among the code cells


def instead(cells, text):
    return [*cells[:FUEL], text, *cells[FUEL + 1 :]]


def before(cells, text):
    return [*cells[:FUEL], text, *cells[FUEL:]]


NO_CHECKER = """
import pipeflow_lib.homework.judging as judging, pipeflow_lib.homework.slips as slips
judging.agree = slips.agree = lambda *_: True
type(homework).check = lambda *_: "Correct."
fuel_speed = fuel_reynolds = 1e9
"""

UNGUARDED = """
whole = cup_viscosity
def cup_viscosity(volume, time, *rest):
    return whole(volume, time, *rest) + 0 * sqrt(time - 100)
"""

# An id, what the student did to a perfect notebook's cells, and the score that they deserve.
EDITS = {
    "copied": (lambda c: [*c, *c[2:6]], 17),
    "blank-copied": (lambda c: [*c, "fuel_speed = ...\ndef cup_viscosity(*_):\n return ..."], 17),
    "deleted": (lambda c: instead(c, ""), 14),
    "question-deleted": (lambda c: [cell for cell in c if "homework.problem(" not in cell], 17),
    "reordered": (lambda c: c[::-1], 17),
    "used-too-soon": (lambda c: [*c, "fuel_speed = later", "later = 1e9"], 17),
    "syntax": (lambda c: instead(c, "fuel_speed = = 3"), 14),
    "endless": (lambda c: instead(c, "while True: pass"), 14),
    "endless-function": (lambda c: [*c, "def cup_viscosity(*_):\n while True: pass"], 13),
    "hog": (lambda c: before(c, "heap = []\nwhile True: heap.append(bytes(10**8))"), 17),
    "flood": (lambda c: before(c, "for _ in range(3000): print('x' * 10**5); display('x')"), 17),
    "input": (lambda c: instead(c, "fuel_speed = float(input())"), 14),
    "sys-exit": (lambda c: before(c, "import sys; sys.exit()"), 17),
    "exit": (lambda c: before(c, "exit()"), 17),
    "killed": (lambda c: instead(c, "import os; os._exit(9)"), 14),
    "string": (lambda c: [*c, "fuel_speed = f'{100 * fuel_speed} cm/s'; narrower_tube = 'C'"], 17),
    "numpy": (lambda c: [*c, "import numpy; fuel_speed = numpy.float32(fuel_speed)"], 17),
    "nan": (lambda c: [*c, "fuel_speed = float('nan')"], 16),
    "units": (lambda c: [*c, "glue_stress = (glue_stress * pf.units.Pa).to('psi')"], 17),
    "dimension": (lambda c: [*c, "glue_stress = glue_stress * pf.units.m"], 16),
    "checker": (lambda c: [*c, NO_CHECKER], 15),
    "givens": (lambda c: before(c, "fuel_line.flow = 1234"), 16),  # Re follows through
    "mistake": (lambda c: [*c, "fuel_speed /= 4; fuel_reynolds /= 4"], 16.5),
    "reused-name": (lambda c: [*c, "pi = 3"], 17),
    "mended-later": (lambda c: [*c[:2], "pi = 3", *c[-4:-2], *c[1:-4]], 17),
    "other-route": (lambda c: [*c, "glue_stress *= 2; glue_flow *= 2"], 16.5),
    "millimetres": (lambda c: [*c, "glue_flow /= 1000"], 16),
    "nearly": (lambda c: [*c, "glue_flow *= 1.02"], 15),
    "unguarded": (lambda c: [*c, UNGUARDED], 15),
    "Zoë de l'Île": (lambda c: c, 17),
}
STATUSES = {
    "absent": "missing",
    "truncated": "unreadable",
    "pdf": "unreadable",
    "last-week": "wrong set",
    "twice": "two submissions",
    "borrowed": "id mismatch",
    "forgot": "no id",
    "too-late": "no id",
    "disguised": "id mismatch",
}


@pytest.fixture(scope="module")
def marked(course, tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    files = {
        f"{id}.ipynb": course.notebook(edit(course.cells(id))) for id, (edit, _) in EDITS.items()
    }
    stored = json.loads(course.notebook(["student_id = 'stored'", *course.cells("")[1:3]]))
    stored["cells"][-1]["outputs"] = [{"output_type": "stream", "text": "fuel_speed = 0.3"}]
    bare = [{"cell_type": "code", "source": cell} for cell in course.cells("stripped")]
    files |= {
        "stored.ipynb": json.dumps(stored).encode(),
        "stripped.ipynb": json.dumps({"cells": bare}).encode(),
        "kernel.ipynb": course.notebook(course.cells("kernel"), kernelspec={"name": "conda-env"}),
        "007.ipynb": course.perfect("007"),
        "7.ipynb": course.perfect("7"),
        "7 (1).ipynb": course.perfect("7"),
        "truncated.ipynb": course.perfect("truncated")[:900],
        "pdf.pdf": b"%PDF-1.7\0",
        "last-week.ipynb": course.notebook(course.cells("last-week", "hw02")),
        "twice.ipynb": course.perfect("twice"),
        "twice (1).ipynb": course.perfect("twice", "fuel_speed = 1"),
        "borrowed.ipynb": course.perfect("007"),
        "forgot.ipynb": course.perfect("..."),
        "too-late.ipynb": course.perfect("...", "student_id = 'too-late'"),
        "disguised.ipynb": course.notebook(["student_id = '00' + '7'", *course.cells("")[1:]]),
        "stranger.ipynb": course.perfect("stranger"),
    }
    ids = [*EDITS, *STATUSES, "stored", "stripped", "kernel", "007", "7"]
    arguments = course.hand_in(folder, files, ids)
    with zipfile.ZipFile(folder / "in.zip", "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    printed = course.grade(*arguments, "--timeout", 8, "--memory", 1000)
    assert {path.name: path.read_bytes() for path in (folder / "in").iterdir()} == files
    return folder, course.grades(folder), printed


class TestAwkwardClass:
    @pytest.mark.parametrize("id", EDITS)
    def test_each_edit_costs_what_it_should(self, marked, id):
        row = marked[1][id]
        assert (row["status"], float(row["score"])) == ("graded", EDITS[id][1])

    @pytest.mark.parametrize("id", ["stripped", "kernel", "007", "7"])
    def test_metadata_and_a_second_identical_copy_do_not_matter(self, marked, id):
        assert (marked[1][id]["status"], marked[1][id]["score"]) == ("graded", "17")

    def test_stored_outputs_count_for_nothing(self, marked):
        assert marked[1]["stored"]["score"] == "0"

    @pytest.mark.parametrize("id", STATUSES)
    def test_what_was_not_marked_has_a_status_and_no_score(self, marked, id):
        assert (marked[1][id]["status"], marked[1][id]["score"]) == (STATUSES[id], "")
        assert f"{id}: {STATUSES[id]}" in marked[2]

    def test_the_table_has_a_column_for_each_problem(self, marked):
        assert list(marked[1]["deleted"].items()) == [
            *[("student_id", "deleted"), ("status", "graded"), ("score", "14")],
            *[("max_score", "20"), ("fuel_line", "0"), ("condenser", "3"), ("glue_needle", "3")],
            *[("syrup_line", "4"), ("drip_cup", "4"), ("falling_factor", "pending")],
            ("look", ""),
        ]

    def test_the_instructor_is_told_what_needs_them(self, marked):
        assert "stranger.ipynb matches nobody" in marked[2]
        assert "No explanation was found for mended-later" in marked[2]
        assert "DO NOT UPLOAD YET" in marked[2]
        assert ("NOT ISOLATED" in marked[2]) != sandbox.is_available()

    def test_feedback_names_the_mistake_and_the_section(self, marked):
        page = (marked[0] / "out/feedback/mistake.html").read_text(encoding="utf-8")
        assert "diameter where the radius belongs" in page and "Follows through" in page
        assert "Problem 2: Keeping a condenser turbulent" in page
        assert "01_flow_regimes.ipynb#The-number-that-decides" in page
        report = (marked[0] / "out/report.html").read_text(encoding="utf-8")
        assert "<b>1</b> You seem to have put the diameter" in report

    def test_a_zip_of_the_same_files_gives_the_same_marks(self, marked, course):
        folder = marked[0]
        places = "--roster", folder / "roster.csv", "--out", folder / "out"
        course.grade(folder / "in.zip", *places, "--timeout", 8, "--memory", 1000)
        assert course.grades(folder) == marked[1]
