"""What is known of each student after marking."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from .lms.kinds import Origin, Student
from .running.reported import Fault
from .score import Mark


class Adjustment(NamedTuple):
    """So many points more or fewer; or so many per cent of the score."""

    size: float
    per_cent: bool
    comment: str

    def __str__(self) -> str:
        return f"{self.size:+g}".replace("-", "−") + " %" * self.per_cent


@dataclass
class Result:
    student: Student
    status: str
    reason: str = ""  # for any status but "graded"
    origin: Origin | None = None  # of the file that the student sent
    marks: list[Mark] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    total: float | None = None  # the instructor's own, in place of the sum
    comment: str = ""
    adjustments: list[Adjustment] = field(default_factory=list)
    max_score: float = 0
    notes: list[str] = field(default_factory=list)  # for the instructor

    @property
    def score(self) -> float | None:
        """The points so far. With no notebook marked there is no score, which is not a zero."""
        if self.total is None and not self.marks:
            return None
        earned = sum(mark.points or 0 for mark in self.marks) if self.total is None else self.total
        change = sum(a.size * (earned / 100 if a.per_cent else 1) for a in self.adjustments)
        return round(min(max(earned + change, 0), self.max_score), 2) if change else earned

    @property
    def pending(self) -> list[Mark]:
        return [mark for mark in self.marks if mark.points is None and self.total is None]

    @property
    def look(self) -> list[str]:
        """Why the instructor should look at it. Their own mark settles the matter."""
        if self.total is not None or self.status == "missing":
            return self.notes
        names = defaultdict(list)
        for mark in self.marks:
            names[mark.look].append(mark.name)
        reasons = [f"{', '.join(each)}: {look}" for look, each in names.items() if look]
        return [*filter(None, [self.reason]), *reasons, *self.notes]
