"""What one cell of a reading holds: a number, a number with its unit, or a stopwatch's time."""

import re
from typing import Any

from ...support import cells
from ...support.errors import InputError
from ...support.sheets import Cell
from ...support.units import unit_registry
from .unit_names import CLOCK, unit_of

_STOPWATCH = re.compile(
    r"(?:(\d+):)?(\d+)\s*(?::|['′’]|min\w*|m(?=\s*\d))\s*(\d\d?(?:[.,]\d+)?)\s*(?:[\"″”]|''|s\w*)?"
)
_WITH_UNIT = re.compile(r"([-+−]?[\d.,]*\d(?:[eE][-+]?\d+)?)\s*([^\d\s.,/;:].{0,12})")
_LONGEST = 1200  # s. Past this, h:m:s is more likely a spreadsheet's mistake for m:s.


def is_stopwatch(cell: Cell) -> bool:
    return bool(_STOPWATCH.fullmatch(str(cell)))


def is_value(cell: Cell) -> bool:
    return (
        cells.is_number(cell)
        or "±" in str(cell)[1:8]
        or is_stopwatch(cell)
        or len(several(cell)) > 1
    )


def is_blank(cell: Cell) -> bool:
    """Empty, or with a dash or ditto marks."""
    return not str(cell).strip("-–—\"〃″”'")


def several(cell: Cell) -> list[Cell]:
    """Repeated timings may share a cell, as in "60.1 / 60.3"."""
    parts: list[Cell] = [*re.split(r"\s*[/;]\s*|,\s+", cell)] if isinstance(cell, str) else []
    readable = all(cells.is_number(part) or is_stopwatch(part) for part in parts)
    return parts if 1 < len(parts) < 20 and readable else [cell]


def number_and_unit(cell: Cell) -> tuple[Cell, str]:
    found = _WITH_UNIT.fullmatch(str(cell))
    is_pair = found and not cells.is_number(cell) and len(found[2]) + found[2].isupper() > 0
    return (found[1], found[2]) if found and is_pair and unit_of(found[2]) else (cell, "")


def value(cell: Cell, marks: set[str], unit: Any, unit_text: str) -> float:
    """In the column's own unit."""
    if (watch := _STOPWATCH.fullmatch(str(cell))) and unit.is_compatible_with("s"):
        seconds = float(watch[3].replace(",", "."))
        total = 3600 * int(watch[1] or 0) + 60 * int(watch[2]) + seconds
        if seconds >= 60 or (watch[1] and total > _LONGEST and unit_text[:1].lower() != "h"):
            raise InputError(
                f"{cell!r} does not look like minutes and seconds. A spreadsheet may have taken "
                "them for hours and minutes. Give the time in seconds."
            )
        return unit_registry().Quantity(total, "s").m_as(unit)
    if CLOCK.fullmatch(unit_text.replace(" ", "")) and cells.is_number(cell):
        raise InputError(f"{cell!r} is not in the form of its heading. Write it as in 1:05.3.")
    if "±" in str(cell):
        raise InputError(
            f"{cell!r} has an uncertainty in it. Give that with --uncertainty instead."
        )
    number, own = number_and_unit(cell)
    if own and unit_of(own).is_compatible_with(unit):
        return unit_registry().Quantity(cells.number(number, marks), unit_of(own)).m_as(unit)
    return cells.number(cell, marks)
