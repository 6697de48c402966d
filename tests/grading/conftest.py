import contextlib
import csv
import io
import json
from functools import cache
from pathlib import Path

import pytest

from pipeflow_lib.cli import main
from pipeflow_lib.grading.master import Master, find

SOLUTIONS = Path(__file__).parents[2] / "solutions"


class Course:
    """Makes submissions, and marks them as an instructor would."""

    @staticmethod
    @cache
    def master(name="hw01"):
        return Master(find(name, SOLUTIONS))

    @staticmethod
    def is_project(master):
        return master.name == "hw10"

    def automatic_points(self, master):
        """The score of a perfect submission, before a person has marked its words."""
        return "12" if self.is_project(master) else "17"

    def cells(self, student_id, name="hw01"):
        """The code of a perfect submission."""
        code = [cell.source for _, cell in self.master(name).cells if cell.kind == "code"]
        return [f"student_id = {student_id!r}", *code[1:]]

    @staticmethod
    def notebook(cells, **metadata):
        blank = {"cell_type": "code", "metadata": {}, "outputs": [], "execution_count": None}
        listed = [cell if isinstance(cell, dict) else blank | {"source": cell} for cell in cells]
        notebook = {"cells": listed, "metadata": metadata, "nbformat": 4, "nbformat_minor": 4}
        return json.dumps(notebook).encode()

    @staticmethod
    def text(source, *tags, **more):
        return {"cell_type": "markdown", "metadata": {"tags": tags}, "source": source} | more

    def perfect(self, student_id, *more):
        return self.notebook([*self.cells(student_id), *more])

    @staticmethod
    def hand_in(folder, files, ids):
        """Write the files and the roster, and give the arguments that mark them."""
        (folder / "in").mkdir(exist_ok=True)
        for name, content in files.items():
            (folder / "in" / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / "in" / name).write_bytes(content)
        with (folder / "roster.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([["student_id"], *([each] for each in ids)])
        return [f"{folder}/in", "--roster", f"{folder}/roster.csv", "--out", f"{folder}/out"]

    @staticmethod
    def grade(*arguments, name="hw01"):
        """What the command prints."""
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            assert main(["grade", str(name), *map(str, arguments)]) == 0
        return printed.getvalue()

    @staticmethod
    def table(path):
        with path.open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    def grades(self, folder):
        return {row["student_id"]: row for row in self.table(folder / "out/grades.csv")}


@pytest.fixture(scope="session")
def course():
    return Course()


@pytest.fixture(params=sorted(path.stem[:4] for path in SOLUTIONS.glob("*.ipynb")))
def master(request, course):
    return course.master(request.param)
