"""Running the command more than once: after a crash, a new file, a new key, or marking by hand."""

import shutil
import subprocess
import sys
import time

import pytest

from pipeflow_lib.cli import main
from pipeflow_lib.grading.running import execute, sandbox


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder): path.read_bytes() for path in files}


def test_a_killed_run_resumes_to_the_same_files(course, tmp_path):
    ids = [f"s{number}" for number in range(6)]
    arguments = course.hand_in(tmp_path, {f"{id}.ipynb": course.perfect(id) for id in ids}, ids)
    command = [sys.executable, "-m", "pipeflow_lib", "grade", "hw01", *arguments, "--jobs", "1"]
    runs = tmp_path / "out/.pipeflow/runs"
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as grader:
        while len(list(runs.glob("*"))) < 2 and grader.poll() is None:
            time.sleep(0.02)
        grader.kill()
    assert 2 <= len(list(runs.glob("*"))) < 6 and not (tmp_path / "out/grades.csv").exists()
    course.grade(*arguments)
    course.grade(*arguments[:-1], tmp_path / "unbroken")
    assert contents(tmp_path / "out") == contents(tmp_path / "unbroken")


@pytest.fixture(scope="module")
def first_run(course, tmp_path_factory):
    folder = tmp_path_factory.mktemp("first")
    files = {"007.ipynb": course.perfect("007"), "7.ipynb": course.perfect("7", "fuel_speed /= 4")}
    course.grade(*course.hand_in(folder, files, ["007", "7", "ill"]))
    return folder


@pytest.fixture
def again(course, first_run, tmp_path):
    """The arguments that mark a copy of the first run again."""
    shutil.copytree(first_run, tmp_path, dirs_exist_ok=True)
    return course.hand_in(tmp_path, {}, ["007", "7", "ill"])


def scores(course, folder):
    return [row["score"] for row in course.grades(folder).values()]


def test_a_changed_key_changes_the_marks_and_runs_nothing(course, again, tmp_path, monkeypatch):
    assert scores(course, tmp_path) == ["17", "16.5", ""]
    master = shutil.copy(course.master().path, tmp_path / "mine.ipynb")
    key = course.master().path.with_suffix(".py").read_text(encoding="utf-8")
    key += "\nKEY['fuel_line'].rules['narrower_tube'] = Right('a', dict.fromkeys('bcd', 'No.'))"
    (tmp_path / "mine.py").write_text(key, encoding="utf-8")
    monkeypatch.delattr(execute, "run")
    assert "disagree on narrower_tube" in course.grade(*again, name=master)
    assert scores(course, tmp_path) == ["16", "15.5", ""]


def test_own_marks_survive_a_changed_submission(course, again, tmp_path):
    marks = tmp_path / "out/marks.csv"
    rows = course.table(marks)
    assert [row["item"] for row in rows] == ["007 / factor_explained", "7 / factor_explained"]
    # As a German spreadsheet would save it.
    text = "item;mark;comment;out_of;explanation\r\n007 / factor_explained;2,5;Schön\r\n"
    text += f"7 / factor_explained;3;;3;{rows[1]['explanation']}\r\n7 / glue_flow;0\r\n"
    marks.write_bytes(saved := f"{text}ill / total;15\r\n".encode("cp1252"))
    assert "DO NOT UPLOAD" not in course.grade(*again)
    assert scores(course, tmp_path) == ["19.5", "17.5", "15"] and marks.read_bytes() == saved
    (tmp_path / "in/7.ipynb").write_bytes(course.perfect("7", "factor_explained = 'Because.'"))
    printed = course.grade(*again)
    assert "7 / factor_explained has changed since you marked it" in printed
    assert "7 / glue_flow was set for an earlier" in printed and "total was set" not in printed
    assert scores(course, tmp_path) == ["19.5", "18", "15"]
    assert [(row["mark"], row["comment"]) for row in course.table(marks)] == [
        *[("2,5", "Schön"), ("3", ""), ("0", ""), ("15", "")]
    ]
    assert "Schön" in (tmp_path / "out/feedback/007.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        *[("7 / glue_flow,9", "from 0 to 2"), ("7 / glue_flow,-1", "from 0 to 2")],
        *[("7 / glue,1", "glue_flow, "), ("7 / total,ten", "ten"), ("7 / total,10 %", "10 %")],
        *[("7 / total,-21", "from −20"), ("7 / total,5\n7 / total,6", "two marks")],
    ],
)
def test_a_bad_mark_stops_the_run_and_changes_nothing(again, tmp_path, capsys, row, reason):
    (tmp_path / "out/marks.csv").write_text(f"item,mark,comment\n{row}\n")
    before = contents(tmp_path / "out")
    assert main(["grade", "hw01", *again]) == 1
    assert reason in capsys.readouterr().err and contents(tmp_path / "out") == before


def test_a_comment_cut_at_a_comma_is_reported(course, again, tmp_path):
    rows = '007 / total,-1,Late, by a day\n7 / total,-1,"Late, by a day"\nill / total,14'
    (tmp_path / "out/marks.csv").write_text(f"item,mark,comment\n{rows}\n")
    printed = course.grade(*again)
    assert printed.count("runs into") == 1 and "for 007 / total runs into" in printed
    assert "Late, by a day" in (tmp_path / "out/feedback/7.html").read_text(encoding="utf-8")
    assert "missing" not in printed, "it has a total"


def test_git_does_not_see_the_marks(first_run, tmp_path):
    shutil.copytree(first_run / "out", tmp_path / "out")
    subprocess.run(["git", "init", "-q"], cwd=tmp_path, check=True)
    assert subprocess.check_output(["git", "status", "--porcelain"], cwd=tmp_path) == b""


def test_an_edited_table_is_kept(course, again, tmp_path):
    (tmp_path / "out/grades.csv").write_text("my notes")
    assert "grades-edited.csv" in course.grade(*again)
    assert (tmp_path / "out/grades-edited.csv").read_text() == "my notes"


def test_one_sets_folder_is_not_used_for_another(again, capsys):
    assert main(["grade", "hw02", *again]) == 1
    assert "holds the marks for hw01" in capsys.readouterr().err


def test_a_resubmitted_explanation_is_shown_and_its_old_mark_flagged(course, again, tmp_path):
    marks = tmp_path / "out/marks.csv"

    def regrade(explanation):
        for id in "007", "7":
            notebook = course.perfect(id, f"factor_explained = {explanation!r}")
            (tmp_path / f"in/{id}.ipynb").write_bytes(notebook)
        course.grade(*again)
        rows = course.table(marks)
        assert [row["explanation"] for row in rows] == [explanation] * 2
        assert [row["mine"] for row in rows] == ["see me", ""]
        return [row["look"] for row in rows], [r["look"] for r in course.grades(tmp_path).values()]

    def edit(old, new):
        marks.write_bytes(marks.read_bytes().replace(old.encode(), new.encode(), 1))

    rows = ["007 / factor_explained,,,3,old,see me", "7 / factor_explained,,,3,old"]
    marks.write_text("\n".join(["item,mark,comment,out_of,explanation,mine", *rows]))
    assert regrade("损失加倍") == (["", ""], ["", "", ""])
    edit("007 / factor_explained,", "007 / factor_explained,1")
    for _ in range(2):
        in_marks, in_grades = regrade("损失减半")
        assert in_marks == ["Your mark of 1 was for an earlier explanation: 损失加倍", ""]
        assert "has changed since you marked it" in in_grades[0] and not any(in_grades[1:])
    edit("007 / factor_explained,1", "007 / factor_explained,0")
    assert regrade("损失减半") == (["", ""], ["", "", ""])


@pytest.mark.parametrize(
    ("marks", "score"),
    [
        *[(["-2"], "15"), (["−2"], "15"), (["'-2"], "15"), (["-10 %"], "15.3"), (["+1"], "18")],
        *[(["-10%", "10"], "9"), (["-20"], "0"), (["+9"], "20"), (["-1", "-1,5"], "14.5")],
    ],
)
def test_a_total_with_a_sign_is_an_adjustment(course, again, tmp_path, marks, score):
    rows = "".join(f'007 / total,"{mark}",Two days late.\n' for mark in marks)
    (tmp_path / "out/marks.csv").write_text(f"item,mark,comment\n{rows}ill / total,-2", "utf-8")
    for _ in range(2):
        assert "ill / total was not used" in course.grade(*again)
        assert scores(course, tmp_path) == [score, "16.5", ""]
    assert "Two days late." in (tmp_path / "out/feedback/007.html").read_text(encoding="utf-8")


def test_a_failed_import_is_tried_again_once_the_package_is_there(course, tmp_path, monkeypatch):
    (packages := tmp_path / "site-packages").mkdir()
    monkeypatch.syspath_prepend(packages)
    cells = course.cells("ann")
    cells[3] = "from pipe_tools import PI\n" + cells[3].replace("pi *", "PI *")
    arguments = course.hand_in(tmp_path, {"ann.ipynb": course.notebook(cells)}, ["ann"])
    course.grade(*arguments)
    row = course.grades(tmp_path)["ann"]
    assert row["score"] == "15" and "No module named 'pipe_tools'" in row["look"]
    (packages / "pipe_tools.py").write_text("from math import pi as PI")
    course.grade(*arguments)
    assert [course.grades(tmp_path)["ann"][key] for key in ("score", "look")] == ["17", ""]


def test_a_time_out_is_not_remembered(course, tmp_path, monkeypatch):
    monkeypatch.setattr(sandbox, "is_available", lambda: False)
    (busy := tmp_path / "busy").touch()
    wait = f"import os\nwhile os.path.exists({str(busy)!r}) or (narrower_tube := 'c') == '': pass"
    cells = [cell.replace('narrower_tube = "c"', wait) for cell in course.cells("ann")]
    arguments = course.hand_in(tmp_path, {"ann.ipynb": course.notebook(cells)}, ["ann"])
    course.grade(*arguments, "--timeout", 4)
    row = course.grades(tmp_path)["ann"]
    assert row["score"] == "16" and "more than 4 s" in row["look"]
    busy.unlink()
    course.grade(*arguments, "--timeout", 4)
    assert course.grades(tmp_path)["ann"]["score"] == "17"
