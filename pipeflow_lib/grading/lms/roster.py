"""The class list: a file with a student_id column, or an export from an LMS."""

import re
from pathlib import Path

from ...support.errors import InputError
from ...support.seeded import identity
from ...support.sheets import Cell, Row, grids
from . import brightspace, canvas, moodle
from .kinds import IDS, Roster, Student

_OTHERS = ["id", "student", "identifier", "fullname", "firstname", "lastname", "surname", "name"]


def read_roster(path: Path) -> Roster:
    tables = [grid.rows[at:] for grid in grids(path) for at in range(min(len(grid.rows), 20))]
    keys, table = max(((_keys(each), each) for each in tables), key=_known, default=([], []))
    if not _known((keys, table)):
        raise InputError(
            f"{path} has no column student_id, and is not an export from Canvas, Moodle, "
            "Brightspace or Blackboard."
        )
    if keys[0] == "identifier":
        moodle.require_ids(keys, path.name)
    students: dict[str, Student] = {}
    points: list[str] = []
    for number, written, _ in table[1:]:
        cells = [*map(_text, written), *[""] * (len(keys) - len(written))]
        row = dict(zip(keys, cells, strict=False))
        canvas.complete(row)
        brightspace.complete(row)
        if {"student", "id"} <= set(row) and not students and not any(map(row.get, [*IDS, "id"])):
            points = cells if row["student"] else points
            continue  # Canvas's rows of points and of posting policies, in any language
        if row.get("student") == "Student, Test":
            continue
        choices = ["studentid", "username"] if "studentid" in row else [*IDS, "id"]
        student_id = next((row[key] for key in choices if row.get(key)), "")
        if not student_id:
            raise InputError(f"{path.name}, row {number}: this student has no id.")
        if re.fullmatch(r"\d[.,]\d+E\+\d+", student_id):
            raise InputError(
                f"{path.name}, row {number}: a spreadsheet has rounded this id to {student_id}."
            )
        if identity(student_id) in students:
            raise InputError(f"{path.name}, row {number}: the id {student_id!r} is listed twice.")
        students[identity(student_id)] = Student(student_id, row, tuple(cells))
    if not students:
        raise InputError(f"{path} lists no students.")
    return Roster(list(students.values()), [*map(_text, table[0].cells)], keys, points)


def _keys(table: list[Row]) -> list[str]:
    """Each heading's bare letters, if the first row is the headings."""
    keys = [re.sub("[^a-z]", "", str(cell).lower()) for cell in table[0].cells]
    if re.search(r"\d$", str(table[0].cells[0])):  # a participant, and not the heading above them
        return keys
    rows = [[*map(_text, row.cells)] for row in table[1:]]
    return moodle.worksheet_keys(keys, rows) or keys


def _known(table: tuple[list[str], list[Row]]) -> int:
    """How many of its columns we know, if it can be a roster at all."""
    keys = table[0]
    canvas_export = "id" in keys and bool({"student", "section"} & set(keys))
    usable = set(keys) & set(IDS) or canvas_export or keys[:1] == ["identifier"]
    return sum(key in IDS + _OTHERS for key in keys) * bool(usable)


def _text(cell: Cell) -> str:
    return f"{cell:.0f}" if isinstance(cell, float) and cell.is_integer() else str(cell)
