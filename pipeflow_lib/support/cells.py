"""Numbers in cells, with a point or a comma. One that could be read two ways is refused."""

import math
import re
import unicodedata
from collections.abc import Iterable

from .errors import InputError
from .sheets import Cell

_PLAIN = re.compile(r"[+-]?(?:\d+(?:([.,])\d*)?|([.,])\d+)(?:[eE][+-]?\d+)?")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([.,' ’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?")


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The marks that are used in numbers which can be read only one way."""
    texts = [_tidy(cell) for cell in cells if isinstance(cell, str)]
    readings = [_readings(text) for text in texts]
    return {mark for found in readings if len(found) == 1 for mark in found if mark}


def is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(_readings(_tidy(cell)))


def number(cell: Cell, marks: set[str]) -> float:
    """`marks` are the decimal marks that this file is known to use."""
    if isinstance(cell, float):
        return cell
    if not cell:
        raise InputError("the cell is empty. Fill it in, or delete the row.")
    found = _readings(_tidy(cell))
    if not found or not all(map(math.isfinite, found.values())):
        raise InputError(f"{cell[:30]!r} is not a number.")
    if len(found) == 1:
        return next(iter(found.values()))
    mark = max(found)
    if marks == {mark}:
        return found[mark]
    raise InputError(
        f"{cell!r} could be {found[mark]:g} or {found['']:g}. Write it as {cell}0 for the first, "
        f"or as {found['']:g} for the second."
    )


def _tidy(cell: str) -> str:
    return unicodedata.normalize("NFKC", cell).replace("−", "-") if len(cell) < 40 else ""


def _readings(text: str) -> dict[str, float]:
    """Each value that the text could have, under the decimal mark that gives it."""
    found = {}
    if plain := _PLAIN.fullmatch(text):
        found[plain[1] or plain[2] or ""] = float(text.replace(",", "."))
    if grouped := _GROUPED.fullmatch(text):
        found[grouped[2] or ""] = float(text.replace(grouped[1], "").replace(",", "."))
    return found
