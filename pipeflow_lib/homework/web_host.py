"""Checking what a reader types into a web page. This runs only in that reader's own browser."""

import re
from typing import Any

from .blanks import is_blank
from .exercise import Exercise, Function
from .feedback import Feedback, Verdict

# What a chapter's first cell would have imported.
_IMPORTS = """
from math import atan, cos, degrees, exp, log, log10, pi, radians, sin, sqrt, tan
import numpy as np
import pipeflow_lib as pf
from pipeflow_lib import physics
"""


def reply(exercise: Exercise, typed: str, function: str) -> dict[str, str]:
    """`function` is the name that the typed code must define, if the exercise asks for one."""
    if is_blank(typed):
        feedback = Feedback(Verdict.UNATTEMPTED, "Type your answer first.")
    elif isinstance(exercise, Function):
        feedback = _check_code(exercise, typed, function)
    else:
        feedback = exercise.check(re.sub(r"""^\s*(["'])(.*)\1\s*$""", r"\2", typed))
    verdict = feedback.verdict
    return {"kind": verdict.name.lower(), "verdict": verdict.value, "message": feedback.message}


def _check_code(exercise: Function, code: str, function: str) -> Feedback:
    names: dict[str, Any] = {}
    exec(_IMPORTS, names)
    try:
        exec(compile(code, "your code", "exec"), names)
    except ModuleNotFoundError:
        raise  # the page may be able to fetch it
    except (Exception, SystemExit) as error:
        return Feedback(Verdict.UNREADABLE, f"{type(error).__name__}: {error}")
    if function not in names:
        return Feedback(Verdict.UNREADABLE, f"Your code must define {function}.")
    return exercise.check(names[function])
