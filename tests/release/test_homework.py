"""What an instructor stored with cb73da0. All in quiz.zip was made or marked by that release."""

import csv
import json
import zipfile
from pathlib import Path

import pytest

from pipeflow_lib.cli import main

GRADE = ["grade", "quiz.ipynb", "in", "--roster", "roster.csv", "--out", "marks"]


@pytest.fixture(autouse=True)
def stored(tmp_path, monkeypatch):
    with zipfile.ZipFile(Path(__file__).parent / "cb73da0/quiz.zip") as archive:
        archive.extractall(tmp_path)
    monkeypatch.chdir(tmp_path)


def table(name):
    with Path(name).open(encoding="utf-8-sig", newline="") as file:
        return {row[0]: row for row in csv.reader(file)}


def cells(name):
    return json.loads(Path(name).read_bytes())["cells"]


def test_a_private_master_gives_the_same_handout():
    assert main(["handout", "quiz.ipynb", "--out", "again"]) == 0
    assert cells("again/quiz.ipynb")[:-2] == cells("posted/quiz.ipynb")[:-2]


@pytest.mark.parametrize("name", ["quiz", "hw01"])
def test_a_handout_runs_and_checks_its_blanks(name):
    *code, check = ("".join(c["source"]) for c in cells(f"posted/{name}.ipynb") if "outputs" in c)
    names = {}
    exec("\n".join(code), names)
    assert repr(eval(check, names)).count("Not attempted") == len(names["homework"].answers)


def test_a_folder_of_marks_regrades_whole_and_its_faults_are_run_again():
    grades, marks = table("marks/grades.csv"), table("marks/marks.csv")
    assert grades["backend"][2] == "2"  # all that was left after `%matplotlib widget`
    for _ in range(2):
        assert main(GRADE) == 0
        now = {id: row[:6] for id, row in table("marks/grades.csv").items()}
        assert now == grades | {"backend": ["backend", "graded", "6", "8", "4", "2 + pending"]}
    for item, row in table("marks/marks.csv").items():
        was = marks.pop(item)
        assert [row[1].lstrip("+"), *row[2 : len(was)]] == [was[1].lstrip("+"), *was[2:]]
    assert not marks and not list(Path("marks").rglob("*-edited*"))
    assert "Say why the stress" in Path("marks/feedback/007.html").read_text(encoding="utf-8")
