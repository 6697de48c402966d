"""Moodle: *Download all submissions*, the grading worksheet, and the zip of feedback files."""

import re

from ...support.errors import InputError
from .kinds import IDS, Origin, Roster, Scores, Student, Upload

_FILE = re.compile(r"(([^/]*)_(\d+))_assignsubmission_[a-z]+_?/?(.*)")


def origin(path: str) -> Origin | None:
    if not (found := _FILE.fullmatch(path)):
        return None
    start, label, number, name = found.groups()
    return Origin("Moodle", start, name, label, number, returned_as=feedback_name(label, number))


def feedback_name(name: str, number: str) -> str:
    """Moodle splits it at its underscores, and needs the last one before version 4.1."""
    return f"{re.sub(r'[_/:]', ' ', name)}_{number}_assignsubmission_file_/feedback.html"


def worksheet_keys(keys: list[str], rows: list[list[str]]) -> list[str] | None:
    """The English key of each column, if this is a grading worksheet, in whatever language.

    Moodle gives the columns in one order: "Participant 11", the name, any ids, the status, the
    grade, its maximum, and later the dates of the submission and of the grade.
    """
    columns = [[row[at] if at < len(row) else "" for row in rows] for at in range(len(keys))]
    if keys[0] == "identifier" or len(keys) < 6 or keys[0] in IDS or "studentid" in keys:
        return keys if keys[0] == "identifier" else None
    labels = {re.sub(r"(?<=\D)\d+$", "#", cell) for cell in columns[0]}
    fixed = [at for at, cells in enumerate(columns) if len({*cells}) == 1 and _is_number(cells[0])]
    most = max(fixed, default=0)
    dates = [at for at, cells in enumerate(columns) if at > most and all(map(_is_date, cells))]
    if len(labels) != 1 or not labels.pop().endswith("#") or most < 3 or not dates:
        return None
    found = {0: "identifier", most - 1: "grade", most: "maximumgrade"}
    found |= {dates[-1]: "lastmodifiedgrade"} | ({1: "fullname"} if most > 3 else {})
    unused = ["idnumber", "username"]
    for at in range(2, most - 1):
        filled = [cell for cell in columns[at] if cell]
        distinct = len(rows) <= 2 * len(filled) and len({*filled}) == len(filled)
        if at == most - 2 or not distinct or any(" " in cell for cell in filled):
            found[at] = f"status{at}"  # or the group, which may stand beside it
        elif all("@" in cell for cell in filled):
            found[at] = "emailaddress"
        elif unused:
            found[at] = unused.pop(0)
    return [found.get(at, "") for at in range(len(keys))]


def require_ids(keys: list[str], name: str) -> None:
    if not set(keys) & set(IDS):
        raise InputError(
            f"{name} is a Moodle grading worksheet, but it holds no ids, as when submissions are "
            "anonymous. A student's numbers follow from their id, so it is needed. Choose 'Reveal "
            "student identities' and download both files again, or add a column student_id."
        )


def lateness(student: Student) -> str:
    """The status, if it gives a length of time: Moodle adds one to that of a late submission."""
    said = [cell for key, cell in student.row.items() if key.startswith("status")]
    times = (part for cell in said for part in cell.split(" - ")[1:] if re.search(r"\d", part))
    late = (cell for cell in said if re.search(r"(?i)\blate\b", cell))
    return next((part for part in times if not re.search("early|Extension", part)), next(late, ""))


def upload(roster: Roster, scores: Scores, title: str, points: float) -> Upload:
    """A grading worksheet if the roster was one. Otherwise, a file for the gradebook's import."""
    if not all(student.number("Moodle") for student in roster.students):
        rows = [[s.row.get("idnumber", s.id), s.row.get("emailaddress"), n] for s, n in scores]
        return Upload("moodle.csv", [["ID number", "Email address", title], *rows])
    if roster.headings[0].lower() == "identifier":
        headings = ["Identifier", "Full name", "Grade", "Maximum Grade", "Last modified (grade)"]
        rows = [
            [s.row["identifier"], s.name, n, points, s.row.get("lastmodifiedgrade", "").strip("-")]
            for s, n in scores
        ]
        return Upload("moodle.csv", [headings, *rows])
    # The columns after the date are feedback, and uploading one would replace what is there.
    end, grade = roster.keys.index("lastmodifiedgrade") + 1, roster.keys.index("grade")
    rows = [
        [n if at == grade else cell.strip("-") for at, cell in enumerate(s.cells[:end])]
        for s, n in scores
    ]
    return Upload("moodle.csv", [roster.headings[:end], *rows])


def _is_number(cell: str) -> bool:
    return bool(re.fullmatch(r"\d+([.,]\d+)?", cell))


def _is_date(cell: str) -> bool:
    return cell == "-" or bool(re.search(r"\d{4}", cell) and re.search(r"\d[:.h]\d\d", cell))
