"""A set's master: a notebook of problems and worked solutions, and a key module beside it."""

import re
from functools import cached_property
from pathlib import Path
from typing import Any

from ..homework import Amount, Formula, Homework, Letter, Line, Words
from ..homework.key import Guide, Judged, Results, Right, Rubric, Value
from ..homework.problem import declared
from ..support.errors import InputError
from ..support.text_files import read_bytes
from .notebooks import LARGEST, read_cells
from .one_file import OneFile, run_file
from .roles import with_roles

_RULES = {Amount: Value, Formula: Results, Letter: Right, Line: Judged, Words: Guide}
_NUMBERED_HEADING = re.compile(r"(?im)^#+ *(?:problem |question )?\d+[.:)] +(\S.*)")


def find(name: str, shipped: Path) -> Path:
    """The master in `shipped` that has a name such as "hw01"."""
    masters = sorted(shipped.glob("*.ipynb"))
    for master in masters:
        if name.lower() in (master.stem, master.stem.partition("_")[0]):
            return master
    known = ", ".join(master.stem.partition("_")[0] for master in masters)
    raise InputError(
        f"There is no set or file called {name!r}." + f" The sets are {known}." * bool(known)
    )


def _one_file(source: Path, needed: bool) -> OneFile | None:
    """A module with a KEY is not loaded here, since a handout can be written without it."""
    if needed or source.is_file():
        has_a_key = re.search(rb"(?m)^KEY\b", read_bytes(source, LARGEST))
        if not has_a_key and declared(names := run_file(source)):
            return OneFile(source, names)
    if needed:
        raise InputError(f"{source.name} has no Problem in it, and no master lies beside it.")
    return None


class Master:
    """The instructor's own code is trusted, and runs in this process. No student's ever does."""

    def __init__(self, path: Path) -> None:
        """`path` is a master, or one file of problems. A master made from one follows it."""
        self.path, source = path.with_suffix(".ipynb"), path.with_suffix(".py")
        self.one_file = _one_file(source, needed=path == source and not self.path.is_file())
        try:
            if self.one_file:
                self.cells = self.one_file.cells()
            else:
                self.path = self.path if path == source else path
                self.cells = with_roles(read_cells(read_bytes(self.path, LARGEST)))
            roles = [kind for kind, _ in self.cells]
            if roles.count("id") != 1 or roles.count("setup") != 1 or "problem" not in roles:
                raise InputError(
                    'It needs one cell with student_id = "...", one with homework = Homework(...), '
                    "and some problems."
                )
            self.posing = "\n".join(
                cell.source for kind, cell in self.cells if kind in ("setup", "problem")
            )
            self.sample = self.homework("...")
            self._check_names()
        except InputError as reason:
            raise InputError(f"{path.name} is not a usable master. {reason}") from None
        self.name = self.sample.name

    def homework(self, student_id: str) -> Homework:
        """The set as this student sees it."""
        names: dict[str, Any] = {"student_id": student_id}
        try:
            exec(self.posing, names)
        except Exception as error:
            raise InputError(
                f"Posing its problems raised {type(error).__name__}: {error}"
            ) from None
        return names["homework"]

    @cached_property
    def key(self) -> dict[str, Rubric]:
        path = self.path.with_suffix(".py")
        if not (key := self.one_file.key if self.one_file else run_file(path).get("KEY")):
            raise InputError(f"The KEY in {path} cannot be loaded: there is none.")
        for name, problem in self.sample.problems.items():
            for answer, kind in problem._answers.items():
                rule = key[name].rules.get(answer) if name in key else None
                if not isinstance(rule, _RULES[type(kind)]):
                    wanted = _RULES[type(kind)].__name__
                    raise InputError(f"{path.name} needs a {wanted} for {answer!r}, in {name!r}.")
                letters = [rule.letter, *rule.mistakes] if isinstance(rule, Right) else []
                if sorted(letters) != sorted(getattr(kind, "letters", "")):
                    raise InputError(f"{path.name} must cover each letter of {answer!r} once.")
        return key

    @cached_property
    def titles(self) -> dict[str, str]:
        """Each problem's: from a heading such as "## 2. Setting a valve", or else from its name."""
        names, titles, heading = iter(self.sample.problems), {}, None
        for role, cell in self.cells:
            if role == "text":
                heading = _NUMBERED_HEADING.search(cell.source) or heading
            elif role == "problem":
                name = next(names)
                titles[name], heading = heading[1] if heading else name.replace("_", " "), None
        return titles

    @property
    def max_score(self) -> float:
        return sum(answer.points for answer in self.sample.answers.values())

    @property
    def trials(self) -> dict[str, list[list[float]]]:
        """The inputs on which each function is to be tried."""
        rules = {name: rule for rubric in self.key.values() for name, rule in rubric.rules.items()}
        asked = [name for name, kind in self.sample.answers.items() if isinstance(kind, Formula)]
        return {name: [list(map(float, case)) for case in rules[name].cases] for name in asked}  # type: ignore[union-attr]

    def _check_names(self) -> None:
        problems = self.sample.problems
        names = [
            *problems,
            *(name for problem in problems.values() for name in problem._answers),
            "total",
        ]
        if repeated := [name for name in names if names.count(name) > 1]:
            raise InputError(f"The name {repeated[0]!r} is used twice, or is reserved.")
        if [kind for kind, _ in self.cells].count("problem") != len(problems):
            raise InputError("Two problems have the same name.")
