"""A problem as HTML, and the replies to what a reader types into it. web/problem.js wakes it.

This runs only for that reader: in their own browser, or in their own notebook.
"""

import json
from html import escape
from typing import Any

from .blanks import is_blank
from .drawn import Drawn
from .feedback import Feedback, Verdict, section_address, section_title
from .lettered import Choose, Rank
from .parts import Design, Find, Part, Write

# What a chapter's first cell would have imported.
_IMPORTS = """
from math import atan, cos, degrees, exp, log, log10, pi, radians, sin, sqrt, tan
import numpy as np
import pipeflow_lib as pf
from pipeflow_lib import physics
"""
_TYPING = 'autocomplete="off" spellcheck="false" autocapitalize="off"'
_CHECK = '<button>Check</button><div class="pf-note" role="status"></div>'


def answer(drawn: Drawn, request: dict[str, Any]) -> dict[str, Any]:
    """To "show" it, to "prepare" its diagnoses before they are needed, or to "check" an answer."""
    if request.get("do") == "show":
        return {"html": view(drawn, request["name"])}
    if request.get("do") == "prepare":
        for part in drawn.parts.values():
            if type(part) is Find:
                part.check(drawn.case, f"{1e9 * part.number(drawn.case)} {part.unit}", {})
        return {}
    name, typed = request.get("part") or [*drawn.parts][-1], request["typed"]
    if is_blank(typed):
        feedback = Feedback(Verdict.UNATTEMPTED, "Give your answer first.")
    elif isinstance(asked := drawn.parts.get(name), Write):
        feedback = _check_code(drawn, name, typed, asked.name)
    else:
        feedback = drawn.check(name, typed, request.get("earlier"))
    return {
        "kind": feedback.verdict.name.lower(),
        "verdict": feedback.verdict.value,
        "message": f"{feedback.message} {feedback.read}".strip(),
        "section": section_title(feedback.reread),
        "html": section_address(feedback.reread, "html"),
        "ipynb": section_address(feedback.reread, "ipynb"),
    }


def view(drawn: Drawn, name: str) -> str:
    """`name` is as in "folder.problem"."""
    from .markup import blocks

    numbered = len(drawn.parts) > 1
    forms = (
        _form(drawn, key, part, f"**Part {number}.** " * numbered)
        for number, (key, part) in enumerate(drawn.parts.items(), 1)
    )
    finds = {key: part for key, part in drawn.parts.items() if isinstance(part, Find)}
    numbers = {key: float(f"{part.number(drawn.case):.4g}") for key, part in finds.items()}
    hints = "".join(f"<li hidden>{blocks(hint)}</li>" for hint in drawn.hints)
    actions = {"hint": "Hint", "step": "Check a step" * bool(drawn.on_the_way)}
    actions |= {"solution": "Solution", "another": "Another like this" * bool(drawn.problem.skills)}
    buttons = (f'<button data-do="{do}">{words}</button>' for do, words in actions.items() if words)
    return (
        f'<div class="pf-exercise tex2jax_ignore mathjax_ignore" data-name="{name}" '
        f'data-seed="{"" if drawn.seed is None else drawn.seed}">{blocks(drawn.situation)}'
        + (f'<div class="pf-sketch">{drawn.sketch.svg}</div>' if drawn.sketch else "")
        + f'{"".join(forms)}<ol class="pf-hints" aria-live="polite">{hints}</ol>{_steps(drawn)}'
        f'<div class="pf-solution" tabindex="-1" data-numbers="{escape(json.dumps(numbers))}" '
        f"hidden>{blocks(drawn.solution)}</div>"
        f'<div class="pf-actions">{"".join(buttons)}</div></div>'
    )


def _form(drawn: Drawn, key: str, part: Part, lead: str) -> str:
    from .markup import inline

    question = inline(lead + part.question(drawn.case))
    options = {at: inline(f"({at}) {text}") for at, text in part.options(drawn.case).items()}
    if isinstance(part, Choose):
        radios = (
            f'<label><input type="radio" name="answer" value="{at}"><span>{text}</span></label>'
            for at, text in options.items()
        )
        box = f"<fieldset><legend>{question}</legend>{''.join(radios)}</fieldset>"
    elif isinstance(part, Write):
        stub = f"def {part.name}({', '.join(part.arguments)}):\n    return ..."
        area = f'<textarea name="answer" rows="6" wrap="off" {_TYPING}>{stub}</textarea>'
        box = f"<p>{question}</p><label>Your function, in Python{area}</label>"
    else:
        unit = getattr(part, "unit", "")
        form = (
            f"in {'inches' if unit == 'in' else unit}, or with another unit" if unit else "a number"
        )
        form = "letters, in order" if isinstance(part, Rank) else form
        label = f"Your {'design' if isinstance(part, Design) else 'answer'} ({form})"
        box = f"<p>{question}</p>" + "".join(f"<p>{text}</p>" for text in options.values())
        box += f'<label>{label}<input type="text" name="answer" {_TYPING}></label>'
    return f'<form data-part="{key}">{box}{_CHECK}</form>'


def _steps(drawn: Drawn) -> str:
    words = {
        name: drawn.case.chain.steps[name].what + f" ({each.unit})" * bool(each.unit)
        for name, each in drawn.on_the_way.items()
    }
    options = "".join(f'<option value="{name}">{escape(w)}</option>' for name, w in words.items())
    return bool(options) * (
        f'<form class="pf-step" hidden><label>Step<select name="step">{options}</select></label>'
        f'<label>Your value<input type="text" name="answer" {_TYPING}></label>{_CHECK}</form>'
    )


def _check_code(drawn: Drawn, part: str, code: str, function: str) -> Feedback:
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
    return drawn.check(part, names[function])
