"""Which one notebook, if any, is to be marked for each student, and which files go with it."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from pathlib import PurePosixPath
from typing import NamedTuple

from . import lms
from .handout import handout_cells
from .inbox import Inbox
from .lms.kinds import Origin, Student
from .master import Master
from .owners import Owners, Sender
from .papers import Paper, code_of, read_paper


@dataclass
class File:
    paper: Paper
    origin: Origin | None
    sender: Sender

    @property
    def path(self) -> PurePosixPath:
        """Where it is put for the notebook to find: as the student had it."""
        if not self.origin:
            return PurePosixPath(self.paper.name)
        return PurePosixPath(re.sub(r"(?i)[^/]*\.zip/", "", self.origin.own_name))

    @property
    def folders(self) -> list[str]:
        """Those that hold it, the nearest first. One submission to an LMS counts as a folder."""
        parents = [self.origin.start] if self.origin else map(str, self.path.parents)
        return [folder for folder in parents if folder != "."]

    @property
    def sent(self) -> datetime:
        return (self.origin and self.origin.sent) or datetime.min

    @property
    def is_homework(self) -> bool:
        return not self.paper.fault and self.paper.right_set


class Entry(NamedTuple):
    """A student's submission. With no status yet, `file` is the notebook to run."""

    student: Student
    status: str
    reason: str = ""
    file: File | None = None
    beside: tuple[File, ...] = ()


def collect(inbox: Inbox, students: list[Student], master: Master) -> tuple[list[Entry], list[str]]:
    """An entry for each student, and remarks on files that were not plainly anyone's."""
    owners, files, remarks = Owners(students), [], []
    handed_out = {cell.source.strip() for cell in handout_cells(master)}
    for name in inbox.names:
        origin, paper = lms.origin(name), read_paper(inbox, name, master, handed_out)
        sender = owners.by_name(name, origin)
        if not sender.settled:
            sender = sender._replace(student=owners.by_id(paper.typed_id or ""))
        files.append(file := File(paper, origin, sender))
        if sender.group and file.is_homework:
            remarks.append(_about_a_group(file))
        elif sender.student and not sender.settled:
            remarks.append(f"{name} was matched to {sender.student.id} only by the id inside it.")
    _adopt(files)
    owned = defaultdict(list)
    for file in files:
        owned[file.sender.student and file.sender.student.id].append(file)
    loose = [file for file in owned[None] if not file.sender.group]
    entries = [_choose(student, owned[student.id], master) for student in students]
    entries = [_with_files_it_names(entry, loose, inbox) for entry in entries]
    remarks += filter(None, map(_about_attempts, entries))
    listed = any(file.origin and file.origin.lms == "Brightspace" for file in files)
    for file in loose:
        users = ", ".join(entry.student.id for entry in entries if file in entry.beside)
        if not (listed and file.path.name == "index.html"):  # Brightspace's own list
            given = f" It was put beside the notebook of {users}, which names it." * bool(users)
            remarks.append(f"{file.paper.name} matches nobody on the roster.{given}")
    return entries, remarks


def _about_a_group(file: File) -> str:
    student = file.sender.student
    whose = (
        f"It counts for {student.id} alone, whose id is in it" if student else "It was not marked"
    )
    return (
        f"{file.paper.name} is not named for a student on the roster, so it seems to be a group's. "
        f"{whose}. Give each other member a total in marks.csv."
    )


def _about_attempts(entry: Entry) -> str:
    if entry.file and any(f.is_homework and f.sent < entry.file.sent for f in entry.beside):
        return f"{entry.student.id} handed in more than once. The latest was marked."
    return ""


def _adopt(files: list[File]) -> None:
    """A file with no owner belongs to the student who has its folder to themselves."""
    tenants: dict[str, dict[str, Sender]] = defaultdict(dict)
    for file in files:
        for folder in file.folders if (student := file.sender.student) else ():
            tenants[folder][student.id] = file.sender  # type: ignore[union-attr]
    for file in files:
        if not (file.sender.student or file.sender.settled or file.is_homework):
            there = next(filter(None, map(tenants.get, file.folders)), {})
            file.sender = next(iter(there.values())) if len(there) == 1 else file.sender


def _with_files_it_names(entry: Entry, loose: list[File], inbox: Inbox) -> Entry:
    """In a folder that all share, only a notebook's own code says which files it came with."""
    if entry.status or not entry.file or entry.file.origin:
        return entry
    folder = entry.file.path.parent
    near = [f for f in loose if f.path.is_relative_to(folder) and not (f.is_homework or f.origin)]
    code = "\n".join(code_of(inbox, entry.file.paper.name)) if near else ""
    named = [file for file in near if _names(code, file.path)]
    return entry._replace(beside=(*named, *entry.beside))


def _names(code: str, path: PurePosixPath) -> bool:
    imported = rf"(?m)^\s*(from|import)\b.*\b{re.escape(path.stem)}\b"
    return path.name in code or (path.suffix == ".py" and bool(re.search(imported, code)))


def _choose(student: Student, files: list[File], master: Master) -> Entry:
    if not files:
        return Entry(student, "missing", "No file was found.")
    # A stray PDF, or last week's set, does not stand in the way of a good notebook.
    notebooks = _if_any(files, (not f.paper.fault or f.path.suffix == ".ipynb" for f in files))
    rivals = _if_any(notebooks, (file.paper.right_set for file in notebooks))
    rivals = _if_any(rivals, (not file.sender.group for file in rivals))
    if datetime.min not in (times := [file.sent for file in rivals]):
        rivals = [file for file in rivals if file.sent == max(times)]
    file, paper = rivals[0], rivals[0].paper
    if not paper.right_set:
        return Entry(student, "wrong set", f"{paper.name} is not a copy of {master.name}.", file)
    if len({each.paper.digest for each in rivals}) > 1:
        names = ", ".join(each.paper.name for each in rivals)
        reason = f"These differ: {names}. Keep only one. If they are in a zip, unpack it first."
        return Entry(student, "two submissions", reason, file)
    if paper.fault:
        return Entry(student, "unreadable", f"{paper.name}: {paper.fault}", file)
    if paper.typed_id and paper.typed_id not in student.ids:
        reason = f"{paper.name} gives {student.other_id(paper.typed_id)}"
        return Entry(student, "id mismatch", reason, file)
    others = sorted((each for each in files if each is not file), key=lambda each: each.sent)
    return Entry(student, "", "", file, tuple(others))


def _if_any(files: list[File], wanted: Iterable[bool]) -> list[File]:
    return [file for file, keep in zip(files, wanted, strict=True) if keep] or files
