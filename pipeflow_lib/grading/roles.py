"""What each part of a master is: "text", "id", "setup", "problem", "solution" or "doubtful".

Only the first four reach the students. While any part is doubtful, no handout is written.
"""

import ast
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass

from ..support.errors import InputError
from .markers import hints_at_a_solution, passages
from .notebooks import Cell

_SECRET = re.compile(r".*(solution|answer|secret|private|instructor).*|(remove|hide)([-_]cell)?")
_PUBLIC = {"question", "public", "keep", "handout", "student"}
_TO_THE_STUDENT = re.compile(r"(?is)\W*(hint|note|tip)s?\b|.*\byour\b")
_CLOSING = re.compile(r"(?i)[^\n]*\b(hand(ing)? (it )?in|submi(t|ssion)|deadline)")
_ASKS = re.compile(
    r"(?is)\W*(?:\w\)\W*)?(?:now |then )?(?:find|sketch|calculate|estimate|explain|determine)\b|"
    r".*\bnext (?:problem|question)"
)
_MORE_QUESTIONS = re.compile(r"\n\s*\n(?:\W*(?:Part|Find|Then|Now)\b|\W*[b-h]\)|.*\?)")


@dataclass
class _Part:
    role: str  # empty for text that its place will decide
    cell: Cell
    level: int = 0  # of the heading with which it begins
    tagged: bool = False


def with_roles(cells: list[Cell]) -> list[tuple[str, Cell]]:
    """A cell that holds both a question and a solution is listed as two."""
    parts = [part for cell in cells for part in _parts(cell)]
    _Reader(parts).decide()
    runs = itertools.groupby(parts, key=lambda part: (part.role, part.cell.number))
    joined = ((role, [part.cell for part in run]) for (role, _), run in runs)
    return [(role, run[0]._replace(source="".join(c.source for c in run))) for role, run in joined]


def is_doubtful(role: str, cell: Cell) -> bool:
    """Code that poses a problem must be handed out, so it cannot be a solution too."""
    if role not in ("setup", "problem"):
        return role == "doubtful"
    comments = passages("\n\n".join(re.findall(r"#+(.*)", cell.source)))
    marked = any(each.solution or hints_at_a_solution(each.text) for each in comments)
    return marked or any(map(_SECRET.fullmatch, cell.tags))


def _parts(cell: Cell) -> Iterator[_Part]:
    secret = any(map(_SECRET.fullmatch, cell.tags))
    public = bool(_PUBLIC & set(cell.tags)) and not secret
    if cell.kind == "code":
        yield _Part(
            _of_code(cell.source) or ("text" if public else "solution"), cell, tagged=public
        )
    elif secret or not (public or cell.kind == "markdown"):
        yield _Part("solution", cell, tagged=True)
    else:
        for text, level, solution in passages(cell.source):
            role = "text" if public else "solution" if solution else ""
            yield _Part(role, cell._replace(source=text), level, public)


class _Reader:
    """Text is a question if it leads to a problem. After a problem, it is that one's solution."""

    def __init__(self, parts: list[_Part]) -> None:
        self.parts = parts
        self.within = "introduction"  # or "question", "problem", "solution" or "closing"
        self.asked = False  # a question has begun, and its problem is still to come
        self.level = 0  # of the questions' headings

    def decide(self) -> None:
        for at, part in enumerate(self.parts):
            if not part.role:
                part.role = self._of_text(at)
                if part.role == "text" and hints_at_a_solution(part.cell.source):
                    part.role = "doubtful"
            elif part.role == "solution" and self._may_be_a_question(at):
                part.role = "doubtful"
            self._pass(at)

    def _pass(self, at: int) -> None:
        part = self.parts[at]
        posed = any(each.role == "setup" for each in self.parts[:at])
        if part.role == "problem":
            self.within, self.asked = "problem", False
        elif part.role in ("solution", "doubtful") and self.within != "introduction":
            self.within = "solution"
        elif part.role == "text" and posed and self._until_the_problem(at) is not None:
            if part.level and (not self.asked or self.level < 2):  # 1 may head several questions
                self.level = part.level
            self.within, self.asked = "question", True
        elif part.role == "text" and part.level and _CLOSING.match(part.cell.source):
            self.within = "closing"

    def _of_text(self, at: int) -> str:
        part, between = self.parts[at], self._until_the_problem(at)
        if self.within in ("introduction", "question", "closing"):
            return "text"
        if self.asked:  # a solution came between the question and its problem
            return "doubtful"
        deeper = 0 < self.level < part.level
        alone = between is not None and all(p.cell.number == part.cell.number for p in between)
        if alone or (between is not None and part.level and not deeper):
            return "text"
        if part.level and _CLOSING.match(part.cell.source) and not deeper:
            return "text"
        if self.within == "problem":
            return "text" if _TO_THE_STUDENT.match(part.cell.source) else "doubtful"
        if not part.level:
            return "doubtful" if _ASKS.match(part.cell.source) else "solution"
        return "solution" if deeper and between is None else "doubtful"

    def _may_be_a_question(self, at: int) -> bool:
        """Whether text that calls itself a solution stands where the students' text should."""
        part = self.parts[at]
        if part.tagged or part.cell.kind == "code":
            return False
        if self.asked:
            return bool(_MORE_QUESTIONS.search(part.cell.source))
        following = [each.role for each in self.parts[at + 1 : at + 2]]
        return self.within == "introduction" or following == ["problem"]

    def _until_the_problem(self, at: int) -> list[_Part] | None:
        """What lies between this text and the problem that it leads to, if it leads to one."""
        level = self.parts[at].level or 7
        for end, part in enumerate(self.parts[at + 1 :], at + 1):
            if part.role == "problem":
                return self.parts[at + 1 : end]
            worked = part.role == "solution" and part.cell.kind == "code"
            ended = 0 < part.level <= level and part.role != "solution"
            if worked or ended:
                break
        return None


def _of_code(source: str) -> str:
    """Code is public only if it is recognised, so that a forgotten marker leaks nothing."""
    try:
        statements = ast.parse(source).body
    except SyntaxError:
        return ""
    imports = ast.Import | ast.ImportFrom
    texts = [ast.unparse(each) for each in statements if not isinstance(each, imports)]
    starts = {"id": "student_id = ", "setup": "homework = Homework("}
    for kind, start in starts.items():
        if any(text.startswith(start) for text in texts):
            if len(texts) > 1:
                raise InputError(f"The cell with {start!r} may hold only that, and imports.")
            return kind
    if not any("homework.problem(" in text for text in texts):
        return ""
    name = texts[0].partition(" = ")[0]
    posed = texts[0].startswith(f"{name} = homework.problem({name!r}")
    if not posed or texts[1:] not in ([], [name]):
        raise InputError(
            'A problem\'s cell must be `name = homework.problem("name", ...)`, then `name`, '
            f"and nothing else. See the one that starts {texts[0][:50]!r}."
        )
    return "problem"
