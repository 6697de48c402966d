"""Reading a number, with or without its unit, as a person types it."""

import re
import reprlib
from typing import Any

from .errors import InputError
from .units import unit_registry

_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-")
_NUMBER = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)\s*(.*)", re.DOTALL)
_FACTOR = r"[(\s]*(?:[^\W\d]|[°%])[^\W\d]*(?:\^-?\d)?[)\s]*"
_UNIT = re.compile(rf"(?:1?/)?(?>{_FACTOR})(?:[*/]?(?>{_FACTOR}))*")


def typed_amount(name: str, text: str) -> Any:
    """A float from "2.5e4", or a pint quantity from "4 mm". Nothing is evaluated.

    >>> typed_amount("Re", "2.5 × 10⁴")
    25000.0
    >>> round(typed_amount("flow", "0.2 m3/s").m_as("L/s"))
    200
    """
    tidy = re.sub(r"(?<=10)(?=[⁻⁰¹²³⁴-⁹])", "^", text.strip()).translate(_LOWERED)
    tidy = re.sub(r"(?<=\d)\s(?=\d{3}(?!\d))", "", tidy.replace("**", "^"))  # 25 000
    tidy = re.sub(r"\s*[x×*]\s*10\^([+-]?\d+)", r"e\1", tidy)
    quoted = f"{name} is {reprlib.repr(text)}"
    match = _NUMBER.fullmatch(tidy)
    if not match:
        raise InputError(f"{quoted}, but it must start with a number.")
    number, unit = float(match[1]), match[2]
    if not unit:
        return number
    if re.match(r",\d", unit):
        raise InputError(f"{quoted}. A comma can be read two ways: write 1.5, or 1500.")
    unit = re.sub(r"(?<=[^\W\d])(-?\d)(?!\w)", r"^\1", re.sub("[·×.]", "*", unit))  # m3, s-1
    if _UNIT.fullmatch(unit.replace("H2O", "HHO")):
        units = unit_registry()
        try:
            return units.Quantity(number, "degree" if unit == "°" else unit)
        except Exception:  # pint's parser raises half a dozen unrelated kinds
            pass
    raise InputError(f"{quoted}, but {reprlib.repr(match[2])} is not a unit.")
