"""Readings from a CSV, TSV, text or xlsx file, as a student saved it."""

import itertools
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...support import cells
from ...support.errors import InputError
from ...support.sheets import Row, grids
from ...support.units import unit_registry
from .columns import choose
from .headings import UNITS
from .layout import Layout, with_headings, with_names
from .readings import Readings, checked

MOST_ROWS = 10_000


def read_readings(
    path: str | Path,
    *,
    columns: Sequence[str] | None = None,
    celsius: float | None = None,
    sheet: str | None = None,
) -> Readings:
    """The readings in a file of up to 5 MB, whose headings carry units, as in "mass (kg)".

    For a file with no headings, list them in `columns`, with "" for a column to ignore. For one
    with no temperatures, give `celsius`. A cell that cannot be read raises an InputError.
    For a workbook with readings on several sheets, name the `sheet`.
    """
    found = grids(path)
    try:
        if sheet is not None:
            found = [grid for grid in found if grid.sheet == sheet]
            if not found:
                raise InputError(f"there is no sheet called {sheet!r}.")
        if isinstance(columns, str):
            columns = columns.split(",")
        layout = with_headings(found) if columns is None else with_names(found, columns)
        return _read(layout, celsius)
    except InputError as reason:
        raise InputError(f"{Path(path).name}: {reason}") from None


def _read(layout: Layout, celsius: float | None) -> Readings:
    used, notes = choose(layout, celsius)
    places = [column.place for column in used.values()]
    remarks = [row for row in layout.body if _is_no_reading(row, places, layout.grid.separator)]
    strays = [row for row in layout.above if sum(map(cells.is_number, row.cells)) >= len(used)]
    notes += [f"Row {row.number} holds no readings, and was skipped." for row in remarks]
    notes += [
        f"Row {row.number} has numbers, but is above the headings and was not read."
        for row in strays
    ]
    body = [row for row in layout.body if row not in remarks]
    if not 0 < len(body) <= MOST_ROWS:
        raise InputError(f"it has {len(body)} rows of readings, and must have 1 to {MOST_ROWS}.")
    marks = cells.decimal_marks(cell for row in body for cell in row.cells)
    if not marks and layout.grid.separator != ";":  # semicolons hint at decimal commas
        marks = {"."}
    for row in body:
        _check_shape(layout, row)
    values = {
        name: _column(layout, body, place, name, unit, marks)
        for name, (place, unit) in used.items()
    }
    constant = {} if celsius is None else {"celsius": celsius}
    return Readings(rows=[row.number for row in body], notes=notes, **values, **constant)


def _is_no_reading(row: Row, places: list[int], separator: str) -> bool:
    place, first = next((at, str(cell)) for at, cell in enumerate(row.cells) if cell != "")
    if first.startswith("#"):
        return place in places or not re.fullmatch(r"#\d+", first)  # which labels a run
    return separator != " " and all(row.cells[at : at + 1] in ([], [""]) for at in places)


def _check_shape(layout: Layout, row: Row) -> None:
    count, separator = len(layout.headings), layout.grid.separator
    for label in itertools.takewhile(lambda cell: not cells.is_number(cell), row.cells):
        if re.match(r"(?i)(mean|average|avg|total|sum|std ?dev|sd)s?\b", str(label)):
            raise InputError(f"row {row.number} is {label!r}, and not a reading. Delete that row.")
    if separator == "," and any(map(cells.is_number, row.cells[count:])):
        raise InputError(
            f"{layout.where(row.number, count)}: there are more numbers than headings. If commas "
            "are decimal marks here, part the columns with semicolons."
        )
    too_few = len(row.cells) < count
    too_many = len(row.cells) > count and cells.is_number(row.cells[count])
    if separator == " " and (too_few or too_many):
        raise InputError(
            f"{layout.where(row.number, min(count, len(row.cells)))}: this row has "
            f"{len(row.cells)} cells under {count} headings, so it is not clear which is which."
        )


def _column(
    layout: Layout, body: list[Row], place: int, name: str, unit: Any, marks: set[str]
) -> np.ndarray:
    zero, one = unit_registry().Quantity(np.array([0.0, 1.0]), unit).m_as(UNITS[name]).tolist()
    values = []
    for row in body:
        try:
            value = cells.number(row.cells[place] if place < len(row.cells) else "", marks)
            values.append(checked(name, zero + (one - zero) * value))
        except InputError as reason:
            raise InputError(f"{layout.where(row.number, place)}: {reason}") from None
    return np.array(values)
