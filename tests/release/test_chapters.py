"""A student's copy of a released chapter still runs, and its folded solutions are still right."""

import pytest

from pipeflow_lib.measurements import Rig


@pytest.mark.parametrize("number", [f"{number:02}" for number in range(15)])
def test_its_cells_run_and_its_solutions_pass(recorded, number, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (chapter,) = (each for name, each in recorded("chapters").items() if name[:2] == number)
    names = {}
    for cell in chapter["cells"]:
        exec(cell, names)
    assert len(chapter["solutions"]) >= 4
    for solution, check in chapter["solutions"]:
        names = {}
        exec(f"{chapter['cells'][0]}\n{solution}", names)
        assert eval(check, names).correct, check


def test_the_rig_gives_each_student_the_same_readings(recorded):
    for student_id, rows in recorded("rig").items():
        rig = Rig(student_id)
        for level in 0.05, 0.4, 1.5:
            rig.take_reading(level)
        assert rig.table().rows == rows
