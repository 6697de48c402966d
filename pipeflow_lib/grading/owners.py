"""Whose a file is, as far as its name can tell."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from ..support.seeded import identity
from .lms.kinds import Origin, Student


class Sender(NamedTuple):
    student: Student | None = None
    settled: bool = False  # by the name, as it is too for someone who is not on the roster
    group: bool = False  # the LMS has labelled it with a name that is no student's


class Owners:
    def __init__(self, students: list[Student]) -> None:
        own = {identity(student.id): student for student in students}
        self._ids = _index((each, s) for s in students for each in s.ids) | own
        self._names = _index((_letters(s.name), s) for s in students)
        self._everyone = {_letters(s.name) for s in students if s.name}
        self._numbers = {
            lms: _index((s.number(lms), s) for s in students) for lms in ("Canvas", "Moodle")
        }

    def by_id(self, text: str) -> Student | None:
        return self._ids.get(identity(text))

    def by_name(self, path: str, origin: Origin | None) -> Sender:
        if origin and origin.number and self._numbers[origin.lms]:
            student = self._numbers[origin.lms].get(origin.number)
            # A group's file has the group's name, and a number that may be anyone's.
            own = not self._everyone or _is_named_for(origin, student)
            return Sender(student, True) if own else Sender(group=True)
        if origin and origin.username:
            words = origin.username.split("_")
            endings = (self.by_id("_".join(words[at:])) for at in range(1, len(words)))
            student = next(filter(None, endings), None)
            return Sender(student, settled=bool(student), group=not student)
        if origin and (student := self._names.get(_letters(origin.label))):
            return Sender(student, True)
        if origin and not self.by_id(origin.label.split("_")[0]):
            path = f"{path.partition(origin.start)[0]}{origin.own_name}"  # the student's own choice
        sender = self._by_path(path)
        if origin and origin.label and self._everyone and not sender.student:
            return Sender(group=_letters(origin.label) not in self._everyone)
        return sender

    def _by_path(self, path: str) -> Sender:
        """An id as the name of the file, or of a folder or zip, or as one word of those."""
        *folders, file = (re.sub(r"(?i)\.zip$", "", part) for part in path.split("/"))
        stem = file.rpartition(".")[0] or file
        bare = re.sub(r"\s*\(\d+\)$|[ -]+copy\d*$", "", stem, flags=re.IGNORECASE)  # a second copy
        for text in stem, bare, *folders[::-1]:
            if student := self.by_id(text):
                return Sender(student, True)
        for text in bare, *folders[::-1]:
            words = [word for word in re.split(r"[\s_-]+", text) if len(word) > 2]
            named = {student.id: student for student in map(self.by_id, words) if student}
            if len(named) == 1:
                return Sender(named.popitem()[1], True)
        return Sender()


def _is_named_for(origin: Origin, student: Student | None) -> bool:
    """Whether its label is this student's name, or their anonymous one, and so not a group's."""
    names = (student.name, student.row.get("identifier", "")) if student else ()
    return any(Counter(_letters(origin.label)) <= Counter(_letters(name)) for name in names)


def _letters(name: str) -> str:
    """A name, whatever the order of its words, its accents and its punctuation."""
    return "".join(sorted(filter(str.isalpha, unicodedata.normalize("NFKD", name.casefold()))))


def _index(pairs: Iterable[tuple[str, Student]]) -> dict[str, Student]:
    """Students by a key. One that is blank, or that two of them share, identifies nobody."""
    groups = defaultdict(list)
    for key, student in pairs:
        groups[key].append(student)
    return {key: group[0] for key, group in groups.items() if key and len(group) == 1}
