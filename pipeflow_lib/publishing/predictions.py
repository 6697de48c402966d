"""The prediction before each explorer, and the folded reason after it.

Both are plain Markdown in the notebook. On the site, web/predict.js makes a form of the choices.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from docutils import nodes

from ..support.errors import InputError

ASKS = "> **Predict.**"
FOLD = "<details><summary>Why</summary>"

_ITEMS = r"(?P<items>(?:- \([a-d]\) [^\n]+\n)+)"
_QUESTION = re.compile(rf"(?P<question>.+?)\n\n{_ITEMS}\n(?P<task>.+)", re.DOTALL)
_REASON = re.compile(
    rf"{FOLD}\n\n(?P<reason>\*\*The answer is \((?P<right>[a-d])\)\.\*\* .+?)\n\n{_ITEMS}"
    r"\n</details>",
    re.DOTALL,
)


@dataclass(frozen=True)
class Prediction:
    """Its texts are Markdown. The choices and the replies are kept under their letters."""

    place: int  # of its cell in the notebook; the explorer and the reason are the next two
    question: str
    choices: dict[str, str]
    task: str  # what to try in the explorer
    right: str
    reason: str
    replies: dict[str, str]
    cases: list[dict[str, float | str]]  # the settings to try, as differences from the defaults


def find(cells: Sequence[Any]) -> Iterator[Prediction]:
    for place, cell in enumerate(cells):
        if cell.cell_type != "markdown" or not cell.source.startswith(ASKS):
            continue
        asked = _QUESTION.fullmatch(re.sub(r"(?m)^> ?", "", cell.source.strip()))
        told = _REASON.fullmatch(cells[place + 2].source.strip()) if cells[place + 2 :] else None
        if not asked or not told:
            raise InputError(
                f"The prediction {cell.source[:60]!r} needs lettered choices, an explorer and a "
                "folded reason, in the form that book/contributing.md shows."
            )
        yield Prediction(
            place=place,
            question=asked["question"],
            choices=_by_letter(asked["items"]),
            task=asked["task"],
            right=told["right"],
            reason=told["reason"],
            replies=_by_letter(told["items"]),
            cases=cell.metadata.get("pipeflow", {}).get("cases", []),
        )


def mark(page: nodes.document, cells: Sequence[Any]) -> None:
    """Label each prediction on a chapter's page, and its reason, for web/predict.js."""
    quotes = [q for q in page.findall(nodes.block_quote) if q.astext().startswith("Predict.")]
    folds = [raw for raw in page.findall(nodes.raw) if raw.astext().strip() == FOLD]
    for prediction, quote, fold in zip(find(cells), quotes, folds, strict=True):
        quote["classes"].append("pf-predict")
        tag = f'<details class="pf-why" data-right="{prediction.right}">'
        fold.parent.replace(fold, nodes.raw("", FOLD.replace("<details>", tag), format="html"))


def _by_letter(items: str) -> dict[str, str]:
    return dict(re.findall(r"(?m)^- \((\w)\) (.+)", items))
