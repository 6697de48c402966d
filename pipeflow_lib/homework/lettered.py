"""The parts whose answer is a letter, or letters in order."""

import itertools
import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from string import ascii_lowercase as LETTERS
from typing import Any

from ..support.errors import InputError
from ..support.seeded import draw
from . import judging, working
from .case import Case
from .feedback import Feedback, Verdict
from .formulas import Varying, chosen
from .parts import Part, Theirs


@dataclass(frozen=True)
class Choose(Part):
    """One of the `choices`, each of which has its reply for when it is wrong."""

    ask: str
    choices: Mapping[str, Varying[str]]
    _: KW_ONLY
    right: Varying[str]

    def question(self, case: Case) -> str:
        return case.fill(self.ask)

    def options(self, case: Case) -> dict[str, str]:
        return dict(zip(LETTERS, map(case.fill, self.choices), strict=False))

    def replies(self, case: Case) -> dict[str, str]:
        return dict(zip(LETTERS, map(case.fill, self.choices.values()), strict=False))

    def answer(self, case: Case) -> str:
        return chosen(self.right, case.values)

    def in_words(self, case: Case) -> str:
        return f"**({self.answer(case)})** {self.options(case)[self.answer(case)]}"

    def check(self, case: Case, answer: Any, theirs: Theirs) -> Feedback:
        letter = judging.as_letter(answer, [*self.options(case)])
        return judging.compare_letter(letter, self.answer(case), self.replies(case))


@dataclass(frozen=True, init=False)
class WrongLine(Choose):
    """The problem's own working, with one of these slips in it. Each is "step = wrong formula"."""

    slips: Mapping[str, str]

    def __init__(self, slips: Mapping[str, str], *, points: float = 1) -> None:
        ask = "A student wrote these lines. Which is the first that is wrong, apart from rounding?"
        vars(self).update(ask=ask, choices={}, right="", points=points, slips=slips)

    def _made(self, case: Case) -> Any:
        message = [*self.slips][draw(len(self.slips), case.seed, "wrong line")]
        return case.slip(message, self.slips[message])

    def options(self, case: Case) -> dict[str, str]:
        slip = self._made(case)
        values = case.chain.run(slip) or case.values
        lines = (
            working.equation(
                case, step, values, values[name], slip.formulas.get(name, step.formula)
            )
            for name, step in case.chain.steps.items()
        )
        return dict(zip(LETTERS, lines, strict=False))

    def replies(self, case: Case) -> dict[str, str]:
        sound = "That line is right. Work each line out for yourself, with its units."
        later = "That line has a wrong number, but it was carried down from an earlier line."
        right, names = self.answer(case), dict(zip(LETTERS, case.chain.steps, strict=False))
        rests = {letter: names[right] in case.chain.rests_on(n) for letter, n in names.items()}
        return {letter: later if rests[letter] else sound for letter in names}

    def answer(self, case: Case) -> str:
        return LETTERS[[*case.chain.steps].index(next(iter(self._made(case).formulas)))]

    def in_words(self, case: Case) -> str:
        return f"The wrong line is **({self.answer(case)})**. {self._made(case).message}"


@dataclass(frozen=True)
class Rank(Part):
    """The `cases`, each some text and the name of its step, in order from least to greatest."""

    ask: str
    cases: Mapping[str, str]

    def question(self, case: Case) -> str:
        return f"{case.fill(self.ask)} Give the letters in order, from the least to the greatest."

    def options(self, case: Case) -> dict[str, str]:
        return dict(zip(LETTERS, map(case.fill, self.cases), strict=False))

    def sizes(self, case: Case) -> dict[str, float]:
        return {
            at: case.values[name] for at, name in zip(LETTERS, self.cases.values(), strict=False)
        }

    def answer(self, case: Case) -> str:
        return " ".join(sorted(sizes := self.sizes(case), key=sizes.__getitem__))

    def in_words(self, case: Case) -> str:
        return f"From the least to the greatest: **{self.answer(case)}**."

    def check(self, case: Case, answer: Any, theirs: Theirs) -> Feedback:
        text = " ".join(map(str, answer)) if isinstance(answer, list | tuple) else str(answer)
        letters = re.findall("[a-z]", re.sub(r"\b(and|then)\b|->", "", text[:200].lower()))
        sizes = self.sizes(case)
        if sorted(letters) != [*sizes] or ("<" in text and ">" in text):
            raise InputError(f"Give each of the letters once, as in {' '.join(sizes)}.")
        order = letters[::-1] if ">" in text.replace("->", "") else letters
        read = f"Your answer was read as {' < '.join(order)}."
        pairs = [(a, b) for a, b in itertools.pairwise(order) if sizes[a] > sizes[b]]
        if not pairs:
            return Feedback(Verdict.CORRECT, "", read)
        if len(pairs) == len(order) - 1:
            return Feedback(Verdict.MISTAKE, "Which of the two ends should come first?", read)
        message = "Compare ({}) with ({}) again: they are in the wrong order.".format(*pairs[0])
        return Feedback(Verdict.MISTAKE, message, read)
