"""Marking a class, from the submissions to the files that the instructor uploads."""

from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from ..homework import Words
from ..support.errors import InputError
from ..support.seeded import identity
from . import check_set, own_marks, pages
from .collect import collect
from .inbox import Inbox
from .lms import moodle
from .lms.roster import read_roster
from .marker import Limits, Marker
from .master import Master
from .outbox import Outbox, csv_bytes
from .results import Result
from .running.execute import wait_for
from .score import NO_ANSWER, UNREADABLE, score
from .uploads import Uploads, feedback_zip


class Options(NamedTuple):
    book: str | None = None  # the address of the published book, for the feedback's links
    column: str | None = None  # the assignment's, in the LMS
    due: datetime | None = None


def grade(
    master: Master, submissions: Path, roster: Path, out: Path, limits: Limits, options: Options
) -> tuple[list[Result], list[str]]:
    """Each student's result, and remarks for the instructor. Only new work is run."""
    # Whatever is wrong with the roster, the key or marks.csv is found before anything is run.
    listed = read_roster(roster)
    score(master.sample, master.key, {})
    Uploads(listed, master, options.column).tables([])
    if out.resolve() == submissions.resolve():
        raise InputError("--out must not be the folder of submissions itself.")
    private = [master.path.with_suffix(".py"), roster, out]
    with Inbox(submissions, ignore=private) as inbox:
        outbox = Outbox(out, master.name)
        own_marks.Sheet(outbox, master)
        entries, remarks = collect(inbox, listed.students, master)
        marker = Marker(master, limits, [master.path, submissions, *private], outbox)
        results = wait_for(marker.mark(entries, inbox))
    if any(mark.lost for result in results for mark in result.marks):
        remarks += check_set.disagreements(marker, check_set.IDS[:1], unanswered=False)
    papers = {identity(e.student.id): e.file.paper.digest if e.file else "" for e in entries}
    # It is read again, in case the instructor has been marking while the notebooks ran.
    remarks += own_marks.Sheet(outbox, master).apply(results, papers)
    uploads = Uploads(listed, master, options.column)
    files = uploads.tables(results)
    remarks += [*_unexplained(results, master), *_late(results, options.due), *uploads.remarks]
    feedback = [(result, pages.feedback(result, master, options.book)) for result in results]
    if returned := feedback_zip(feedback):
        files["feedback.zip"] = returned
    files |= {pages.feedback_name(result.student.id): page for result, page in feedback}
    files["report.html"] = pages.report(results, master, remarks)
    files["grades.csv"] = _grades(results, master)
    for name, content in files.items():
        outbox.write(name, content)
    remarks += [
        f"Your edited copy is kept as {path.name}. Only marks.csv changes a mark."
        for path in outbox.kept
    ]
    return results, remarks


def _unexplained(results: list[Result], master: Master) -> Iterator[str]:
    words = {name for name, kind in master.sample.answers.items() if isinstance(kind, Words)}
    silent = [
        result.student.id
        for result in results
        if result.score
        and any(m.name in words and m.outcome in (NO_ANSWER, UNREADABLE) for m in result.marks)
    ]
    if silent:
        yield f"No explanation was found for {', '.join(silent)}, so it has no points."


def _late(results: list[Result], due: datetime | None) -> Iterator[str]:
    late = []
    for result in results:
        settled = result.total is not None or any(each.size <= 0 for each in result.adjustments)
        if result.status == "missing" or settled:
            continue
        origin, name = result.origin, result.student.id
        if when := moodle.lateness(result.student):
            late.append(f"{name} ({when})")
        elif origin and origin.sent and due and origin.sent > due:
            late.append(f"{name} ({origin.sent:%Y-%m-%d %H:%M})")
        elif origin and origin.late:
            late.append(name)
    if late:
        yield (
            f"Handed in LATE: {', '.join(late)}. Nothing is taken off unless marks.csv has a row "
            "such as 'ID / total,-10 %'."
        )
    if due and not any(result.origin and result.origin.sent for result in results):
        yield "--due was not used: no file's name gives a time that can be read."


def _grades(results: list[Result], master: Master) -> bytes:
    problems = list(master.sample.problems)
    rows = [
        [
            *(result.student.id, result.status, result.score, master.max_score),
            *(_problem(result, name) for name in problems),
            " ".join(result.look),
        ]
        for result in results
    ]
    return csv_bytes([["student_id", "status", "score", "max_score", *problems, "look"], *rows])


def _problem(result: Result, name: str) -> float | str | None:
    marks = [mark for mark in result.marks if mark.problem == name]
    points = sum(mark.points or 0 for mark in marks)
    if any(mark.points is None for mark in marks):
        return f"{points:g} + pending" if len(marks) > 1 else "pending"
    return points if marks else None
