"""Running each student's notebook, several at once, and marking what it gives."""

import asyncio
import contextlib
import os
import re
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from tqdm import tqdm

from ..homework.blanks import is_blank
from ..support.errors import InputError
from ..support.seeded import identity
from . import look
from .collect import Entry, File
from .inbox import Inbox
from .lms.kinds import Student
from .master import Master
from .outbox import Outbox
from .papers import Paper, code_of
from .results import Result
from .running import execute, reported

_MOST_BESIDE = 50_000_000  # bytes, of the files that come with one notebook


class Limits(NamedTuple):
    seconds: int = 20  # for each cell
    megabytes: int = 2000
    jobs: int = 0  # notebooks at once; 0 is one for each processor


class Marker:
    """With an `outbox`, a notebook that has been run before is not run again."""

    def __init__(
        self, master: Master, limits: Limits, secrets: list[Path], outbox: Outbox | None = None
    ) -> None:
        self.master, self._limits, self._secrets, self._outbox = master, limits, secrets, outbox

    async def run(
        self, student_id: str, cells: list[str], files: dict[str, bytes], folder: str = ""
    ) -> reported.Report:
        limits = self._limits.seconds, self._limits.megabytes * 1_000_000
        posed = self.master.posing, cells, self.master.trials
        job = execute.Job(student_id, *posed, *limits, files, folder)
        name = f"runs/{job.digest()[:32]}"
        if self._outbox and (known := self._outbox.recall(name)):
            return reported.report(known)
        report = reported.report(data := await execute.run(job, self._secrets))
        if self._outbox and report.repeatable:
            self._outbox.remember(name, data)
        return report

    async def mark(self, entries: list[Entry], inbox: Inbox) -> list[Result]:
        turns = asyncio.Semaphore(self._limits.jobs or _processors())
        waiting = sum(not entry.status for entry in entries)
        with tqdm(total=waiting, unit=" notebooks", file=sys.stderr) as progress:

            async def one(entry: Entry) -> Result:
                origin = entry.file.origin if entry.file and not entry.file.sender.group else None
                result = Result(*entry[:3], origin, max_score=self.master.max_score)
                if entry.file and not entry.status:
                    async with turns:
                        await self._mark(result, entry.file, entry.beside, inbox)
                    progress.update()
                return result

            return await execute.together(map(one, entries))

    async def _mark(self, result: Result, file: File, beside: Iterable[File], inbox: Inbox) -> None:
        paper, student = file.paper, result.student
        student_id, cells = paper.typed_id or student.id, code_of(inbox, paper.name)
        report = await self.run(student_id, cells, _contents(beside, inbox), str(file.path.parent))
        result.faults = report.faults
        result.status, result.reason = _status(report, paper, student)
        if report.answers is not None and result.status == "graded":
            homework = self.master.homework(report.student_id or student_id)
            result.marks = look.explained(homework, report, paper, self.master)
            result.notes += ["This seems to be a group's notebook."] * file.sender.group


def _status(report: reported.Report, paper: Paper, student: Student) -> tuple[str, str]:
    used = report.student_id
    if report.answers is None:
        return "cannot be run", f"{paper.name} kept stopping its kernel."
    if used is not None and is_blank(used):
        return "no id", f"{paper.name} was worked with the sample numbers."
    if used is not None and identity(used) not in student.ids:
        return "id mismatch", f"{paper.name} was worked with {student.other_id(used)}"
    return "graded", ""


def _contents(files: Iterable[File], inbox: Inbox) -> dict[str, bytes]:
    found: dict[str, bytes] = {}
    for file in files:
        with contextlib.suppress(InputError):
            content = inbox.read(file.paper.name)
            if len(content) + sum(map(len, found.values())) <= _MOST_BESIDE:
                found[str(file.path)] = content
                if file.origin and file.origin.lms == "Canvas":  # it numbers a name used before
                    found.setdefault(re.sub(r"-\d+(\.\w+)$", r"\1", str(file.path)), content)
    return found


def _processors() -> int:
    """Those that this process may use, up to eight, so that the kernels' memory stays modest."""
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, 8)
