"""The instructor's commands."""

import argparse
from pathlib import Path
from typing import Any

from .. import InputError
from .arguments import Command, count


def add(command: Command) -> None:
    handout = command("handout", _handout, "write the students' copy of a homework set")
    grade = command("grade", _grade, "mark a class's notebooks, and write marks and feedback")
    for each in handout, grade:
        each.add_argument("set", metavar="SET", help="a name such as hw01, or the path of a master")
        each.add_argument(
            "--out", type=Path, required=True, metavar="FOLDER", help="where to write"
        )
    grade.add_argument(
        "submissions", type=Path, metavar="SUBMISSIONS", help="a folder, or a zip of up to 1 GB"
    )
    grade.add_argument(
        "--roster",
        type=Path,
        required=True,
        metavar="CSV",
        help="with a student_id column, or as Canvas or Moodle exports it",
    )
    grade.add_argument(
        "--timeout", type=count, default=20, metavar="SECONDS", help="for each cell (default: 20)"
    )
    grade.add_argument(
        "--memory",
        type=count,
        default=2000,
        metavar="MB",
        help="for each notebook (default: 2000)",
    )
    grade.add_argument(
        "--jobs",
        type=count,
        default=0,
        metavar="N",
        help="notebooks at once (default: one for each processor, up to 8)",
    )
    grade.add_argument("--book", metavar="URL", help="the published book, for the feedback's links")


def _handout(options: argparse.Namespace) -> int:
    from ..grading.handout import write_handout

    master = _master(options.set)
    print(f"The handout is {write_handout(master, options.out)}")
    withheld = sum(role == "solution" for role, _ in master.cells)
    print(f"{withheld} cells were withheld as solutions. Read it through before you post it.")
    return 0


def _grade(options: argparse.Namespace) -> int:
    from ..grading import batch, sandbox

    master = _master(options.set)
    limits = batch.Limits(options.timeout, options.memory, options.jobs)
    if sandbox.is_available():
        print("Each notebook runs inside bubblewrap, with no network and no sight of your files.")
    else:
        print(
            "NOT ISOLATED: bubblewrap is missing, or cannot run here. Students' code can reach "
            "your files, the key and the network. Press Ctrl+C if you do not trust it."
        )
    results, remarks = batch.grade(
        master, options.submissions, options.roster, options.out, limits, options.book
    )
    unmarked = [f"{r.student.id}: {r.status}. {r.reason}" for r in results if r.status != "graded"]
    for line in *unmarked, *remarks:
        print("".join(letter if letter.isprintable() else "?" for letter in line))
    graded = len(results) - len(unmarked)
    print(f"{graded} of {len(results)} graded. See {options.out / 'report.html'}")
    if pending := sum(len(result.pending) for result in results):
        print(
            f"DO NOT UPLOAD YET. Explanations pending: {pending}. The scores leave them out. "
            f"Mark them in {options.out / 'marks.csv'}, and run this again."
        )
    return 0


def _master(name: str) -> Any:
    from ..grading.master import Master, find
    from ..publishing import course

    if Path(name).is_file():
        return Master(Path(name))
    if not (root := course.checkout()):
        raise InputError(
            f"There is no file {name!r}. The course's own masters are in its repository, and are "
            "not installed: run this in there. For their handouts, use `pipeflow copy`."
        )
    return Master(find(name, root / "solutions"))
