"""What a self-check says in reply."""

from dataclasses import dataclass
from enum import Enum
from html import escape

from ..support.printing import printable


class Verdict(Enum):
    CORRECT = "Correct."
    MISTAKE = "Not yet."  # wrong, in a way that was recognised
    WRONG = "Not quite."
    UNREADABLE = "Cannot check that."
    UNATTEMPTED = "Not attempted yet."


_COLOURS = {Verdict.CORRECT: "#008a64", Verdict.UNATTEMPTED: "#8c8c8c"}


@dataclass(frozen=True, repr=False)
class Feedback:
    verdict: Verdict
    message: str

    @property
    def correct(self) -> bool:
        return self.verdict is Verdict.CORRECT

    def __bool__(self) -> bool:
        return self.correct

    def __repr__(self) -> str:
        return printable(f"{self.verdict.value} {self.message}".strip())

    def _repr_html_(self) -> str:
        colour = _COLOURS.get(self.verdict, "#d55e00")
        style = f"border-left:4px solid {colour};background:{colour}18;padding:.4em .8em"
        # The message may quote the student. JupyterLab would typeset anything between two
        # dollar signs, but not across an element.
        message = escape(self.message).replace("$", "<span>$</span>")
        return f'<div style="{style}"><b>{self.verdict.value}</b> {message}</div>'
