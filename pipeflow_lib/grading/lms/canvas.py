"""Canvas: *Download Submissions*, and the gradebook's export and import."""

import re

from .kinds import Choose, Column, Origin, Roster, Scores, Upload

EXCUSED = "EX"

_NAMED = re.compile(r"(([^/]*?)(_LATE|_late)?_(\d+))_\d+_([^/]+)(/.*)?")
_ANONYMOUS = re.compile(r"((LATE_)?anon_[^\W_]+)_\d+_([^/]+)(/.*)?")
_NO_FILE = re.compile(r"(([^/]*?)(_LATE|_late)?_(\d+))_(text\.html|link\.html)()")


def origin(path: str) -> Origin | None:
    if found := _ANONYMOUS.fullmatch(path):
        start, late, name, inside = found.groups("")
        return Origin("Canvas", start, name + inside, late=bool(late))
    found = _NAMED.fullmatch(path) or _NO_FILE.fullmatch(path)
    if not found or (found[6] and not found[5].lower().endswith(".zip")):  # a mere folder
        return None
    start, label, late, number, name, inside = found.groups("")
    whole = path.partition("/")[0]
    return Origin("Canvas", start, name + inside, label, number, late=bool(late), returned_as=whole)


def complete(row: dict[str, str]) -> None:
    """Join the two names of an export that has them apart."""
    if {"lastname", "firstname", "id", "section"} <= set(row):
        row["student"] = ", ".join(filter(None, [row["lastname"], row["firstname"]]))


def upload(roster: Roster, scores: Scores, title: str, points: float, choose: Choose) -> Upload:
    """The points possible stay as Canvas has them, since importing others would change them."""
    possible = dict(enumerate(roster.points))
    columns = [
        Column(at, heading, found[1], possible.get(at, ""))
        for at, heading in enumerate(roster.headings)
        if (found := re.fullmatch(r"(.*) \(\d+\)", heading))
    ]
    column = choose("Canvas", columns) if roster.students[0].number("Canvas") else None
    heading, out_of = (column.heading, column.points) if column else (title, points)
    rows: list[list[object]] = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", heading],
    ]
    if out_of:
        rows.append(["Points Possible", "", "", "", "", out_of])
    for student, score in scores:
        if column and student.cells[column.place] == EXCUSED:
            continue
        row, number = student.row, student.number("Canvas")
        sis = row.get("sisuserid", "" if number else student.id)
        rows.append([student.name, number, sis, row.get("sisloginid"), row.get("section"), score])
    return Upload("canvas.csv", rows)
