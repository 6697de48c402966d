"""A problem with its numbers drawn, as a student meets it."""

import contextlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ..support.errors import InputError
from ..support.printing import printable
from . import working
from .blanks import is_blank
from .case import Case
from .feedback import Feedback, Verdict
from .judging import WrongDimension, as_number
from .parts import NOT_ATTEMPTED, Design, Find, Part, Write
from .sketching import Sketch
from .working_units import factor


class Drawn:
    """`problem` is the Problem. The seed is None for the numbers that its chapter prints."""

    def __init__(self, problem: Any, case: Case, name: str, seed: int | str | None) -> None:
        self.problem, self.case, self.name, self.seed = problem, case, name, seed
        self.title: str = problem.title
        self.parts: dict[str, Part] = problem.parts

    @property
    def situation(self) -> str:
        return self.case.fill(self.problem.text)

    @property
    def text(self) -> str:
        """The whole question, as Markdown."""
        return self.text_for(self.case)

    def text_for(self, case: Case) -> str:
        blocks = [case.fill(self.problem.text)]
        for number, part in enumerate(self.parts.values(), 1):
            blocks.append(f"**Part {number}.** " * (len(self.parts) > 1) + part.question(case))
            blocks.append("\n".join(f"- ({at}) {text}" for at, text in part.options(case).items()))
        return "\n\n".join(filter(None, blocks))

    @cached_property
    def sketch(self) -> Sketch | None:
        drawing = self.problem.sketch
        return drawing and drawing.made(self.case.fill, self.case.values)

    @property
    def answers(self) -> dict[str, Any]:
        """By part: a pint quantity, a letter, or letters in order."""
        return {name: part.answer(self.case) for name, part in self.parts.items()}

    @property
    def hints(self) -> list[str]:
        """As Markdown, the gentlest first."""
        chain, needed = self.case.chain, set[str]()
        for part in (part for part in self.parts.values() if isinstance(part, Find)):
            needed |= (
                {*chain.steps}
                if isinstance(part, Design)
                else {*chain.rests_on(part.step), part.step}
            )
        own = [self.case.fill(hint) for hint in self.problem.hints]
        return [*own, *working.step_hints(self.case, needed)]

    @property
    def solution(self) -> str:
        """As Markdown, with these numbers."""
        case, blocks = self.case, [self.case.fill(self.problem.plan)]
        if not any(isinstance(part, Write) for part in self.parts.values()):
            blocks += [working.givens_line(case), *working.paragraphs(case)]
        for number, part in enumerate(self.parts.values(), 1):
            lead = f"**Answer{f' to part {number}' * (len(self.parts) > 1)}.**"
            blocks.append(lead + ("\n\n" if isinstance(part, Write) else " ") + part.in_words(case))
        return "\n\n".join(filter(None, [*blocks, case.fill(self.problem.moral)]))

    @cached_property
    def on_the_way(self) -> dict[str, Find]:
        """The steps whose values a student may have checked, each by its symbol."""
        if any(isinstance(part, Write | Design) for part in self.parts.values()):
            return {}
        chain = self.case.chain
        asked = {getattr(part, "step", "") for part in self.parts.values()}
        asked |= {getattr(stage, "until", "") for stage in chain.stages}
        return {name: Find(name, chain.units[name]) for name in chain.steps if name not in asked}

    def check(
        self, part: str, answer: object = ..., earlier: Mapping[str, object] | None = None
    ) -> Feedback:
        """The reply to an answer, or to a value on the way. `earlier` has others, by name."""
        askable = self.on_the_way | self.parts
        if part not in askable:
            names = ", ".join(askable)
            raise InputError(f"There is no part or step called {part!r}. The names are {names}.")
        try:
            if is_blank(answer):
                return NOT_ATTEMPTED
            reply = askable[part].check(self.case, answer, self._theirs(earlier or {}, askable))
        except WrongDimension as reason:
            return Feedback(Verdict.MISTAKE, reason.args[0])
        except InputError as reason:
            return Feedback(Verdict.UNREADABLE, reason.args[0])
        if reply.verdict is Verdict.UNATTEMPTED:
            return reply
        if not reply.correct:
            placed = reply.verdict is Verdict.MISTAKE or part not in self.parts
            return replace(reply, reread=reply.reread * placed or self.problem.reread)
        moral = self.case.fill(self.problem.moral) if part == [*self.parts][-1] else ""
        said = moral if not isinstance(askable[part], Design) else ""
        return replace(reply, message=reply.message or said)

    def help(self) -> "Help":
        return Help(self.hints, self.solution)

    def _theirs(
        self, earlier: Mapping[str, object], askable: Mapping[str, Part]
    ) -> dict[str, float]:
        found = {}
        for name, answer in earlier.items():
            if type(asked := askable.get(name)) is Find:
                with contextlib.suppress(InputError):
                    scale = factor(asked.unit, self.case.chain.units[asked.step])
                    found[asked.step] = scale * as_number(name, answer, asked.unit)
        return found

    def __repr__(self) -> str:
        return printable(self.text)

    def _repr_markdown_(self) -> str:
        return self.text + (f"\n\n{self.sketch.image}" if self.sketch else "")


@dataclass(frozen=True, repr=False)
class Help:
    """For a notebook. Each hint is folded inside the one before, so they come one at a time."""

    hints: list[str]
    solution: str

    def __repr__(self) -> str:
        return f"{len(self.hints)} hints and the solution, folded"

    def _repr_markdown_(self) -> str:
        def folded(title: str, text: str) -> str:
            return f"<details><summary>{title}</summary>\n\n{text.strip()}\n\n</details>"

        hints = ""
        for number, hint in reversed(list(enumerate(self.hints, 1))):
            hints = folded(f"Hint {number}", f"{hint}\n\n{hints}")
        return f"{hints}\n\n{folded('Solution', self.solution)}".strip()
