"""The command that writes an exam."""

import argparse
import secrets
from pathlib import Path
from typing import Any

from ..support.errors import COMMAND, InputError
from ..support.printing import Table
from .arguments import Command, count


def add(command: Command) -> None:
    exam = command("exam", _exam, "write versions of a printable exam, with their marking schemes")
    exam.add_argument(
        "problems",
        nargs="*",
        metavar="PROBLEM",
        help=(
            "a name; a chapter, such as 05; a chapter and a level, such as 05:2; or "
            "your own .py file"
        ),
    )
    exam.add_argument("--versions", type=count, default=2, metavar="N", help="(default: 2)")
    exam.add_argument("--out", type=Path, metavar="FOLDER", help="where to write")
    exam.add_argument(
        "--seed", help="any word or number; the same one gives the same exam (default: a new one)"
    )
    exam.add_argument("--title", default="Flow in pipes", help="at the top of each page")
    exam.add_argument("--list", action="store_true", help="list the bank's problems instead")


def _exam(options: argparse.Namespace) -> int:
    from .. import practice
    from ..publishing import exam

    if options.list:
        rows = [
            (e.name, f"{e.chapter:02}:{e.level}", e.style, e.title) for e in practice.catalogue()
        ]
        print(Table(["name", "chapter:level", "style", "title"], rows))
        return 0
    if not options.problems or not options.out:
        raise InputError(
            f"Name some problems and a folder, as in: {COMMAND} exam 05:1 09:2 --out midterm"
        )
    seed = options.seed or secrets.token_hex(6)
    problems = exam.chosen(options.problems, seed, _of_file)
    written = exam.write(problems, options.out, options.versions, seed, options.title)
    for number, (name, problem) in enumerate(problems.items(), 1):
        print(f"{number}. {name}" + " (the same in every version)" * (not problem.is_fresh))
    print(f"{len(written)} files are in {options.out}. Open each in a browser, and print it.")
    print(f"The seed is {seed}. Keep it private: with it, this command writes the schemes again.")
    return 0


def _of_file(path: Path) -> dict[str, Any]:
    from ..grading.one_file import run_file
    from ..homework.problem import declared

    return declared(run_file(path))
