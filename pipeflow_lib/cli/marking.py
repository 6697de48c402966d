"""The instructor's commands."""

import argparse
import warnings
from datetime import datetime
from pathlib import Path
from typing import Any

from .. import InputError, RangeWarning
from .arguments import Command, count


def add(command: Command) -> None:
    handout = command("handout", _handout, "write the students' copy of a homework set")
    grade = command("grade", _grade, "mark a class's notebooks, and write marks and feedback")
    check = command("check-set", _check_set, "try a homework set's master against its key")
    for each in handout, grade, check:
        each.add_argument(
            "set", metavar="SET", help="a name such as hw01, a file of problems, or a master"
        )
    for each in handout, grade:
        each.add_argument(
            "--out", type=Path, required=True, metavar="FOLDER", help="where to write"
        )
    handout.add_argument(
        "--master", type=Path, metavar="FILE", help="for a file of problems: write its master too"
    )
    grade.add_argument(
        "submissions", type=Path, metavar="SUBMISSIONS", help="a folder, or a zip of up to 1 GB"
    )
    grade.add_argument(
        "--roster",
        type=Path,
        required=True,
        metavar="CSV",
        help="with a student_id column, or as your LMS exports it",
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
    grade.add_argument(
        "--column", metavar="NAME", help="the assignment's column in the roster, if that is unclear"
    )
    grade.add_argument(
        "--due",
        type=_time,
        metavar="TIME",
        help='such as "2026-10-05 17:00", to list late work from Brightspace or Blackboard',
    )


def _time(text: str) -> datetime:
    """A day with no time is due at its end."""
    try:
        whole = text if ":" in text else f"{text} 23:59:59"
        return datetime.fromisoformat(whole).replace(tzinfo=None)
    except ValueError:
        raise argparse.ArgumentTypeError('it must be like "2026-10-05 17:00"') from None


def _handout(options: argparse.Namespace) -> int:
    from ..grading.handout import as_notebook, write_handout
    from ..support.text_files import write_new

    master = _master(options.set)
    if options.master and not master.one_file:
        raise InputError(
            f"{master.path.name} is a master already. --master is for a file of problems."
        )
    path = write_handout(master, options.out)
    if options.master:
        write_new(options.master, as_notebook([cell for _, cell in master.cells]))
        _say(f"The master is {options.master}. It holds the solutions, so keep it private.")
    if not master.one_file:
        withheld = [cell for role, cell in master.cells if role == "solution"]
        _say(f"{len(withheld)} cells, or parts of cells, were withheld as solutions:")
        _say(*(f"  {cell}" for cell in withheld))
    if _check(master):
        _say("DO NOT POST IT YET. Mend those first.")
    _say(f"The handout is {path}", "Read it through before you post it.")
    return 0


def _check_set(options: argparse.Namespace) -> int:
    return 1 if _check(_master(options.set)) else 0


def _check(master: Any) -> list[str]:
    from ..grading import check_set
    from ..publishing import course

    with warnings.catch_warnings(action="ignore", category=RangeWarning):
        found = check_set.findings(master, course.root())
    _say(*(f"Warning: {each}" for each in found))
    if not found:
        _say(
            f"{master.name} is sound. Its solutions agree with its key for {check_set.RUN} ids, "
            f"and no named mistake is within the tolerance for any of {len(check_set.IDS)}."
        )
    return found


def _grade(options: argparse.Namespace) -> int:
    from ..grading import batch, marker
    from ..grading.running import sandbox

    master = _master(options.set)
    limits = marker.Limits(options.timeout, options.memory, options.jobs)
    if sandbox.is_available():
        print("Each notebook runs inside bubblewrap, with no network and no sight of your files.")
    else:
        print(
            "NOT ISOLATED: bubblewrap is missing, or cannot run here. Students' code can reach "
            "your files, the key and the network. Press Ctrl+C if you do not trust it."
        )
    places = options.submissions, options.roster, options.out
    others = batch.Options(options.book, options.column, options.due)
    # A key may well try absurd flows, on its way to an answer or to follow a student's.
    with warnings.catch_warnings(action="ignore", category=RangeWarning):
        results, remarks = batch.grade(master, *places, limits, others)
    unmarked = [result for result in results if result.status != "graded"]
    _say(*(f"{r.student.id}: {r.status}. {r.reason}" for r in unmarked if r.total is None))
    flagged = [result for result in results if result.look]
    _say(*(f"{r.student.id}: {why}" for r in flagged for why in r.look if why != r.reason))
    _say(*remarks)
    graded = len(results) - len(unmarked)
    print(f"{graded} of {len(results)} graded. See {options.out / 'report.html'}")
    if flagged:
        need = "needs" if len(flagged) == 1 else "need"
        print(f"{len(flagged)} {need} a look. The column look in grades.csv says why.")
    if pending := sum(len(result.pending) for result in results):
        print(
            f"DO NOT UPLOAD YET. Explanations pending: {pending}. The scores leave them out. "
            f"Mark them in {options.out / 'marks.csv'}, and run this again."
        )
    return 0


def _say(*lines: str) -> None:
    """They may quote a student, who must not be able to steer the terminal."""
    for line in lines:
        print("".join(letter if letter.isprintable() else "?" for letter in line))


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
