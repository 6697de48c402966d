"""The shapes that every learning management system (LMS) is read into."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from ...support.seeded import identity

# The columns that may hold the id, the best first. A student may type any of theirs.
IDS = [
    *["studentid", "sisuserid", "sisloginid", "idnumber", "username", "orgdefinedid"],
    *["emailaddress", "email"],
]


@dataclass(frozen=True)
class Student:
    id: str
    row: dict[str, str]  # by each heading's bare letters, in English
    cells: tuple[str, ...] = ()  # as the roster has them

    @property
    def ids(self) -> set[str]:
        whole = {identity(self.id), *(identity(self.row[key]) for key in IDS if self.row.get(key))}
        return whole | {each.partition("@")[0] or each for each in whole}

    @property
    def name(self) -> str:
        parts = (self.row.get(key, "") for key in ("firstname", "lastname", "surname"))
        whole = (self.row.get(key) for key in ("student", "fullname", "name"))
        return next(filter(None, whole), " ".join(filter(None, parts)))

    def other_id(self, typed: str) -> str:
        """Words for an id that is not theirs."""
        return (
            f"the student_id {typed[:60]!r}, but the roster has {' or '.join(sorted(self.ids))}. "
            "It may be a copy. If it is a slip, put it in a column username of the roster."
        )

    def number(self, lms: str) -> str:
        """That by which Canvas or Moodle names their files, if the roster gives it."""
        if lms == "Canvas":
            return self.row.get("id", "") if "student" in self.row else ""
        return re.sub(r"\D", "", self.row.get("identifier", "")) if lms == "Moodle" else ""


class Roster(NamedTuple):
    students: list[Student]
    headings: list[str]
    keys: list[str]  # for each heading, its key in a student's row
    points: list[str]  # Canvas's row of the points possible


class Origin(NamedTuple):
    """What the name that an LMS gave to a file says of it."""

    lms: str
    start: str  # what the names of all the files of one submission begin with
    own_name: str  # the path that the student gave it
    label: str = ""  # the name of the student, or of a group
    number: str = ""  # theirs in the LMS
    username: str = ""
    late: bool = False
    sent: datetime | None = None
    returned_as: str = ""  # the name under which the LMS takes feedback back


class Column(NamedTuple):
    """An assignment's column in a gradebook."""

    place: int
    heading: str
    title: str
    points: str


class Upload(NamedTuple):
    """A file of marks for one LMS."""

    name: str
    rows: Sequence[Sequence[object]]
    quoted: bool = False


Scores = list[tuple[Student, float]]  # of those who have one
Choose = Callable[[str, list[Column]], Column | None]  # given the name of the LMS
