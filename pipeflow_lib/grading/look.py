"""Points that may have been lost for a reason that shows only in the notebook as a whole."""

import difflib
from collections.abc import Iterator

from .master import Master
from .papers import Paper
from .running.reported import Report
from .score import NO_ANSWER, Mark, score

_SAMPLE = "It fits the sample numbers, which are shown until the id is filled in."


def explained(marks: list[Mark], report: Report, paper: Paper, master: Master) -> list[Mark]:
    """The marks, with a reason to look at each that has lost points, where there is one."""
    if not any(mark.lost for mark in marks):
        return marks
    as_sample = score(master.sample, master.key, report.answers or {})
    nothing = paper.worked and not any(mark.points for mark in marks)
    found = []
    for mark, sampled in zip(marks, as_sample, strict=True):
        if mark.lost and sampled.outcome == "correct":
            mark = mark._replace(message=f"{_SAMPLE} {mark.message}".strip(), look=_SAMPLE)
        elif mark.lost and not mark.look:
            otherwise = "The notebook has work in it, but has earned nothing." * nothing
            mark = mark._replace(look=next(_reasons(mark, report, paper, master), otherwise))
        found.append(mark)
    return found


def _reasons(mark: Mark, report: Report, paper: Paper, master: Master) -> Iterator[str]:
    yield from (str(fault) for fault in report.faults if fault.problem == mark.problem)
    if mark.outcome == NO_ANSWER:
        asked = {*master.sample.answers, *master.sample.problems}
        others = {name.lower(): name for name in report.variables if name not in asked}
        for near in difflib.get_close_matches(mark.name.lower(), others, cutoff=0.85):
            yield f"It has no value, but {others[near]} has."
        if mark.problem in paper.in_text:
            yield "It has no value in a code cell. The work may be in a text cell."
