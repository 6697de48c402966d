"""What goes back to the LMS: the marks in its own column, and the feedback in its own layout."""

import io
import json
import re
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ..support.errors import InputError
from ..support.printing import some_of
from .lms import blackboard, brightspace, canvas, moodle
from .lms.kinds import Column, Roster, Scores
from .master import Master
from .outbox import csv_bytes
from .results import Result

_NO_MARK = "", "Needs Grading", "Needs Marking", canvas.EXCUSED


@dataclass
class Uploads:
    """`wanted` is the title of the column, if the instructor has named one."""

    roster: Roster
    master: Master
    wanted: str | None = None
    remarks: list[str] = field(default_factory=list)

    def tables(self, results: list[Result]) -> dict[str, bytes]:
        """A student with no score has no row, since an empty cell may erase a mark."""
        scores = [(result.student, result.score) for result in results if result.score is not None]
        roster, title, points = self.roster, self.wanted or self.master.name, self.master.max_score

        def choose(lms: str, columns: list[Column]) -> Column | None:
            return self._choose(lms, columns, scores)

        if "maximumgrade" in roster.keys:
            stated = roster.students[0].row["maximumgrade"]
            self._compare("The Moodle assignment", stated)
        uploads = [
            canvas.upload(roster, scores, title, points, choose),
            moodle.upload(roster, scores, title, points),
            brightspace.upload(roster, scores, title, choose),
            blackboard.upload(roster, scores, title, choose),
        ]
        return {each.name: csv_bytes(each.rows, each.quoted) for each in uploads if each}

    def _choose(self, lms: str, columns: list[Column], scores: Scores) -> Column | None:
        """That which is named as the set is. A likely one will do, if that replaces no mark."""
        name = _words(self.wanted or self.master.name)
        exact = [c for c in columns if name in (_words(c.title), _words(c.heading))]
        partly = [c for c in columns if name in _words(c.title)]
        fitting = exact or [c for c in partly if self.wanted or not _replaced(c, scores)]
        if self.wanted and len(fitting) != 1:
            listed = some_of([column.heading for column in columns]) or "no assignments"
            raise InputError(f"--column must name one column of the roster. It has {listed}.")
        if not fitting and len(columns) == 1 and not _replaced(columns[0], scores):
            numbers = [set(re.findall(r"\d+", each)) for each in (name, _words(columns[0].title))]
            fitting = columns if numbers[0] & numbers[1] or not all(numbers) else []
        if len(fitting) != 1:
            self.remarks.append(
                f"No one column of the roster is plainly this set's, so {lms} will make a new one "
                f"called {self.master.name}. To use the assignment's own, export it with the "
                "roster, and give its name with --column."
            )
            return None
        column = fitting[0]
        self.remarks.append(f"The marks for {lms} go in the column {column.title}.")
        self._compare(f"In {lms}, {column.title}", column.points)
        if excused := [s.id for s, _ in scores if s.cells[column.place] == canvas.EXCUSED]:
            self.remarks.append(f"These are excused there, and stay so: {', '.join(excused)}.")
        if replaced := _replaced(column, scores):
            self.remarks.append(f"They will replace the marks there of {', '.join(replaced)}.")
        return column

    def _compare(self, assignment: str, stated: str) -> None:
        if (points := _number(stated)) not in (None, self.master.max_score):
            self.remarks.append(
                f"{assignment} is out of {points:g} points, and this set is out of "
                f"{self.master.max_score:g}. Change the assignment and export it again, before "
                "you upload."
            )


def feedback_zip(pages: Iterable[tuple[Result, bytes]]) -> bytes | None:
    """Each marked student's page, under the name by which their LMS will know them."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in _returned(pages):
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
        empty = not archive.namelist()
    return None if empty else packed.getvalue()


def _returned(pages: Iterable[tuple[Result, bytes]]) -> Iterator[tuple[str, bytes]]:
    for result, page in pages:
        student, origin = result.student, result.origin
        if result.score is None:
            continue
        if number := student.number("Moodle"):
            yield moodle.feedback_name(student.name, number), page
        elif origin and (name := origin.returned_as):
            yield name, _as_named(name, page)


def _as_named(name: str, page: bytes) -> bytes:
    """Canvas gives feedback the name of the file that the student sent, so it must be that kind."""
    if name.endswith(".html"):
        return page
    if name.lower().endswith(".zip"):
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            archive.writestr(zipfile.ZipInfo("feedback.html"), page)
        return packed.getvalue()
    body = page.decode().partition("<body>")[2].partition("</body>")[0]
    html = f'<div class="tex2jax_ignore mathjax_ignore">{body}</div>'
    shown = {"output_type": "display_data", "metadata": {}, "data": {"text/html": html}}
    source = "# This is your feedback, and not your notebook. Read it without running it."
    unrun = {"cell_type": "code", "execution_count": None}
    cells: list[object] = [{**unrun, "metadata": {}, "source": source, "outputs": [shown]}]
    return json.dumps({"cells": cells, "metadata": {}, "nbformat": 4, "nbformat_minor": 4}).encode()


def _words(title: str) -> str:
    """A title in a form in which it can be sought within another.

    >>> _words("hw01"), _words("Homework #1: regimes")
    (' hw 1 ', ' hw 1 regimes ')
    """
    words = re.findall(r"[^\W\d_]+|\d+", re.sub("home ?work", "hw", title.casefold()))
    return f" {' '.join(word.lstrip('0') or '0' for word in words)} "


def _replaced(column: Column, scores: Scores) -> list[str]:
    """Those for whom the column holds another mark already."""
    return [
        student.id
        for student, score in scores
        if (there := student.cells[column.place]) not in _NO_MARK
        and _number(there) != round(score, 2)
    ]


def _number(text: str) -> float | None:
    return float(text.replace(",", ".")) if re.fullmatch(r"\d+([.,]\d*)?", text) else None
