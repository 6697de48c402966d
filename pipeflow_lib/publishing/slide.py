"""One slide of a lecture, as its two pages need it."""

from dataclasses import dataclass, field
from typing import Any

from ..explorers.explorer import Explorer
from .deck_pictures import Picture


@dataclass
class Step:
    """What one click adds. The first is there from the start."""

    text: str = ""  # Markdown
    lit: list[str] = field(default_factory=list)
    settings: dict[str, Any] = field(default_factory=dict)  # of an explorer
    is_answer: bool = False  # a handout leaves it out,
    blank: str = ""  # and has this in its place


@dataclass
class Question:
    choices: dict[str, str]
    right: str


@dataclass
class Slide:
    heading: str
    notes: str
    minutes: float = 0
    steps: list[Step] = field(default_factory=lambda: [Step()])
    picture: Picture | None = None
    explorer: tuple[str, Explorer] | None = None
    question: Question | None = None
    settles: Question | None = None

    @property
    def is_for_the_handout(self) -> bool:
        """It is not, if all that it has is an answer."""
        if self.explorer:
            return not (self.settles or self.steps[-1].is_answer)
        kept = [step.blank if step.is_answer else step.text.strip() for step in self.steps]
        return any(kept) or not self.steps[-1].is_answer
