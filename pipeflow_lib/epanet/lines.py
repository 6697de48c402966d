"""An input file as sections of numbered lines."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple, TypeVar

from ..support.errors import InputError

T = TypeVar("T")

_READ = (
    "JUNCTIONS RESERVOIRS TANKS PIPES PUMPS DEMANDS "
    "STATUS PATTERNS CURVES COORDINATES OPTIONS TIMES VALVES EMITTERS CONTROLS LEAKAGE"
)
# EPANET first looks at its rules after the first solution, and never reads [ROUGHNESS].
_SKIPPED = (
    "TITLE RULES QUALITY SOURCES REACTIONS MIXING "
    "ENERGY REPORT VERTICES LABELS BACKDROP TAGS ROUGHNESS"
)

_WORD = re.compile(r'"([^"]*)"|(\S+)')
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_HOURS = {"SEC": 1 / 3600, "MIN": 1 / 60, "HOU": 1.0, "DAY": 24.0}


class Line(NamedTuple):
    file: str
    row: int
    section: str
    words: list[str]

    def placed(self, remark: str) -> str:
        return f"{self.file}, line {self.row}, in [{self.section}]: {remark}"

    def error(self, reason: str) -> InputError:
        return InputError(self.placed(reason))

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Put this line's place on any InputError from the library."""
        try:
            yield
        except InputError as reason:
            if str(reason).startswith(f"{self.file}, line"):  # it has its place already
                raise
            raise self.error(str(reason)) from None

    def expect(self, *fields: str, optional: int = 0) -> None:
        if not len(fields) <= len(self.words) <= len(fields) + optional:
            amount = "few" if len(self.words) < len(fields) else "many"
            wanted = ", ".join(fields)
            raise self.error(f"{self.words[0][:40]!r} has too {amount} fields. It needs: {wanted}.")

    def word(self, place: int) -> str:
        """That word, or nothing if the line is shorter."""
        return self.words[place] if place < len(self.words) else ""

    def says(self, place: int, *keywords: str) -> bool:
        """EPANET knows a keyword by its first letters, in any case."""
        return self.word(place).upper().startswith(keywords)

    def has_number(self, place: int) -> bool:
        return bool(_NUMBER.fullmatch(self.word(place))) and math.isfinite(float(self.words[place]))

    def number(self, place: int, meaning: str, default: float | None = None) -> float:
        if default is not None and place >= len(self.words):
            return default
        if not self.has_number(place):
            raise self.error(f"the {meaning} is {self.word(place)[:40]!r}, which is not a number.")
        return float(self.words[place])

    def find(self, place: int, kind: str, known: Mapping[str, T]) -> T:
        if self.word(place) not in known:
            raise self.error(f"there is no {kind} called {self.word(place)[:40]!r}.")
        return known[self.words[place]]

    def seconds(self, place: int) -> int:
        """A time such as 1.5, 1:30, 90 MIN or 1:30 PM."""
        parts, unit = self.word(place).split(":"), self.word(place + 1).upper()[:3]
        if len(parts) <= 3 and all(re.fullmatch(r"\d{1,9}\.?\d*|\.\d+", part) for part in parts):
            hours = sum(float(part) / 60**index for index, part in enumerate(parts))
            if unit in ("AM", "PM") and hours < 13:
                return round(3600 * (hours % 12 + (12 if unit == "PM" else 0)))
            if not unit or (unit in _HOURS and len(parts) == 1):
                return round(3600 * hours * _HOURS.get(unit, 1))
        raise self.error(f"{' '.join(self.words[place:])[:40]!r} is not a time.")


Sections = Mapping[str, list[Line]]


def sections(text: str, file: str) -> Sections:
    found: dict[str, list[Line]] = defaultdict(list)
    section, used = "", _READ.split()
    for row, line in enumerate(text.split("\n"), 1):
        content = line.partition(";")[0].strip()
        heading = re.match(r"\[\s*([A-Za-z_]+)\s*\]", content)
        if heading and (section != "TITLE" or heading[0] == content):
            section = heading[1].upper()
            if section == "END":
                break
        elif content.startswith("[") and section != "TITLE":
            raise InputError(
                f"{file}, line {row}: {content[:40]!r} is not the heading of a section."
            )
        elif content and section in used:
            words = [quoted or bare for quoted, bare in _WORD.findall(content)]
            found[section].append(Line(file, row, section, words))
        elif content and section not in _SKIPPED.split():
            unknown = f"in [{section}], which is not a section of EPANET"
            place = unknown if section else "before any section"
            raise InputError(f"{file}, line {row}: {content[:40]!r} stands {place}.")
    return found
