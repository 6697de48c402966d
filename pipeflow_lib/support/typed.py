"""Reading an amount or a letter as a person types it, in any answer box, control or check."""

import re
import reprlib
import unicodedata
from typing import Any

from .arithmetic import calculated, leading_arithmetic
from .errors import InputError
from .spellings import parsed, readings
from .units import unit_registry

LONGEST = 200  # characters

_RAISED = "⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
_PLAIN = str.maketrans("−–—‐·⋅×∙÷⁄“”„″‘’′º˚[]{}", '----****//""""\'\'\'°°()()')
_ROUGHLY = r"(?i)^(?:[≈~±:\s]|\+/?-|about\b|approx(?:\.|imately\b|\b)|roughly\b|answer\b|[$€£])+"


def typed_amount(name: str, text: str, unit: str | None = None) -> Any:
    """A float from "2.5e4", or a pint quantity from "4 mm".

    The dimension of `unit`, the one that is expected, settles a loose spelling. With none,
    a unit must be spelled properly.

    >>> typed_amount("Re", "2.5 × 10⁴")
    25000.0
    >>> print(f'{typed_amount("force", "F = 27,4 kn", "N"):~}')
    27.4 kN
    """
    quoted = f"{name} is {reprlib.repr(text)}"
    if len(text) > LONGEST:
        raise InputError(f"{quoted}, but it may have only {LONGEST} characters.")
    amount = re.sub(_ROUGHLY, "", re.split("[=≈]", _tidy(text))[-1])
    amount = re.sub(
        r"\s*(?:±|\+/-)\s*[\d.,]+\s*%(?=\s*\S)|\s*(?:±|\+/-)\s*[\d.,]+\s*%?", " ", amount
    )
    arithmetic, spelling = leading_arithmetic(amount)
    if not arithmetic:
        raise InputError(f"{quoted}, but it must start with a number.")
    try:
        number = calculated(arithmetic)
    except InputError as reason:
        raise InputError(f"{quoted}, but {reason.args[0]}") from None
    if not (spelling := _without_remark(spelling)):
        return number
    groups = readings(spelling)[: 1 if unit is None else None]
    if not any(groups):
        advice = " Give one number, with one unit." * bool(re.search(r" \d", spelling))
        raise InputError(f"{quoted}, but {reprlib.repr(spelling)} is not a unit.{advice}")
    fitting = next(filter(None, (_fitting(group, unit) for group in groups)), ())
    if len(fitting) > 1:
        either = " or ".join(f"{each:~P}" for each in fitting)
        raise InputError(f"{quoted}, which may be in {either}. Which do you mean?")
    return _quantity(number, (fitting or next(filter(None, groups)))[0], unit)


def typed_letter(text: str) -> str:
    """The letter that a text names, or else nothing.

    >>> typed_letter("Option (C)."), typed_letter("b) too high"), typed_letter("a or b")
    ('c', 'b', '')
    """
    lead = r"(?:(?:the|my|answer|option|choice|letter|line|it|is)\b[\s:=]*)*"
    one = r"[\"'(]*([a-z])(?:[\"').\s]*|\) [^)]*)"
    found = re.fullmatch(lead + one, _tidy(text[: LONGEST + 1]).lower())
    return found[1] if found and len(text) <= LONGEST else ""


def _tidy(text: str) -> str:
    text = re.sub(f"[{_RAISED}]+", r"^\g<0>", text.translate(_PLAIN))
    text = re.sub(r"(?<=\d)(?=[¼-¾⅛-⅞])", " ", text)
    text = unicodedata.normalize("NFKC", text).translate(_PLAIN).replace("**", "^")
    text = " ".join("".join(c for c in text if unicodedata.category(c) != "Cf").split())
    text = re.sub(r" ?\^ ?", "^", text)
    text = re.sub(r"(?<![\d.,/^])(\d+) (\d/\d{1,2})(?!\d)", r"(\1+\2)", text)  # 1 1/2
    return re.sub(r"""^(["'`])(.*)\1$""", r"\2", text).strip().rstrip(".;")


def _without_remark(spelling: str) -> str:
    """A unit may stand in brackets, and so may a word after it, as in "m (of oil)"."""
    remark = re.fullmatch(r"(.*?)\s*(?:\(([a-zA-Z ]{4,})\)|, ([a-zA-Z ]{4,}))", spelling)
    if remark and not _changes_the_amount(remark[2] or remark[3]):
        spelling = remark[1]
    return re.sub(r"^\(([^()]*)\)$", r"\1", spelling).strip()


def _changes_the_amount(words: str) -> bool:
    scale = re.search("(?i)thousand|illion|hundred|negative|minus|kilo|mega|milli", words)
    return bool(scale) or any(readings(words))


def _fitting(units: tuple[Any, ...], expected: str | None) -> tuple[Any, ...]:
    """Those of the expected dimension, one of each size."""
    wanted = None if expected is None else getattr(parsed(expected), "dimensionality", None)
    same = (unit for unit in units if unit.dimensionality == wanted)
    one = unit_registry().Quantity
    return tuple({f"{one(1.0, u).to_base_units().m:.9g}": u for u in same}.values())


def _quantity(number: float, unit: Any, expected: str | None) -> Any:
    units = unit_registry()
    if expected == "rpm" and units.get_root_units(unit)[1] == units.Unit("1/s"):
        unit = unit * units.turn  # pint would take a frequency as radians in each second
    return units.Quantity(number, unit)
