"""Readings from a CSV, TSV, text or xlsx file, as a student saved it."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...support.errors import InputError
from ...support.sheets import grids
from .columns import Source
from .flow_columns import choose_flow, read_flow
from .layout import Layout, with_headings, with_names
from .loss_columns import choose_losses, read_loss
from .manometer import density_of
from .readings import Readings, checked
from .runs import Run, sort_rows
from .sheet import Sheet
from .values import Numbers


def read_readings(
    path: str | Path,
    *,
    columns: Sequence[str] | None = None,
    celsius: float | None = None,
    sheet: str | None = None,
    table: int | None = None,
    manometer: str | float | None = None,
    signed: bool = False,
) -> Readings:
    """The readings in a file of up to 5 MB, whose headings carry units, as in "mass (kg)".

    For a file with no headings, list them in `columns`, with "" for a column to ignore. For one
    with no temperatures, give `celsius`. For a workbook with readings on several sheets, name the
    `sheet`, and for a sheet with several tables, count the `table` from 1. `manometer` is its
    liquid, if the sheet does not say: "mercury", a specific gravity, or a density in kg/m³. With
    `signed`, the pressure may rise from the first tap to the second, as across an expansion.

    The `notes` say how each column was understood. An InputError lists every problem at once.
    """
    found = grids(path)
    try:
        if sheet is not None:
            found = [grid for grid in found if grid.sheet == sheet]
            if not found:
                raise InputError(f"there is no sheet called {sheet!r}.")
        if isinstance(columns, str):
            columns = columns.split(",")
        layout = with_headings(found, table) if columns is None else with_names(found, columns)
        return _read(layout, celsius, density_of(manometer), signed)
    except InputError as reason:
        raise InputError(f"{Path(path).name}: {reason}") from None


def _read(layout: Layout, celsius: float | None, liquid: float | None, signed: bool) -> Readings:
    sheet = Sheet(layout, signed)
    flow, losses = choose_flow(sheet), choose_losses(sheet)
    rows = sort_rows(layout, flow, losses)
    sheet.problems += rows.problems
    still = [run for run in rows.runs if _is_still(sheet, flow, losses, run)]
    numbers = {run.row.number for run in still}
    runs = [run for run in rows.runs if run.row.number not in numbers]
    if celsius is None:
        _read_once_given(sheet, "celsius", rows.runs, numbers)
        if not sheet.ways.get("celsius") and not sheet.stated("celsius"):
            sheet.lacks("temperature. Add a column, or give --temperature.", "celsius")
    elif sheet.ways.get("celsius"):
        sheet.problems.append("it has a column of temperatures, so do not give one as well.")
    else:
        sheet.values["celsius"] = checked("celsius", celsius)
        for each in sheet.stated("celsius")[:1]:
            sheet.notes.append(f"Row {each.row} says {each.text!r}. Your own temperature was used.")
    for size in "diameter", "length":
        _read_once_given(sheet, size, rows.runs, numbers)
    read_flow(sheet, flow, runs)
    if losses and runs:
        read_loss(sheet, losses, runs, still, liquid)
    sheet.note_skipped(rows.skipped | dict.fromkeys(numbers, "there is no flow"))
    return sheet.readings(runs)


def _is_still(sheet: Sheet, flow: list[Source], losses: list[Source], run: Run) -> bool:
    """Its flow is zero, or it has none and its loss is zero."""
    trial = Numbers(sheet.layout, sheet.numbers.marks)
    amounts = [x for each in flow if each.quantity != "time" for x in trial.of(each, run)]
    if amounts and not any(amounts):
        return True
    unmeasured = all(math.isnan(x) for x in amounts or (trial.of(flow[0], run) if flow else []))
    return unmeasured and any(trial.of(each, run) == [0] for each in losses[:1])


def _read_once_given(sheet: Sheet, quantity: str, every: list[Run], still: set[int]) -> None:
    """A temperature or a size holds until another is written beneath it."""
    ways = sheet.ways.get(quantity, [])[:1]
    if not ways:
        sheet.keep_constant(quantity, [run for run in every if run.row.number not in still])
    for source in sheet.sound(ways) if quantity == "celsius" else [w for w in ways if not w.fault]:
        values, scatter = sheet.numbers.column(source, every)
        known = np.flatnonzero(~np.isnan(values))
        moving = [at for at, run in enumerate(every) if run.row.number not in still]
        above = (
            known[np.maximum(np.searchsorted(known, moving, "right") - 1, 0)]
            if known.size
            else moving
        )
        more = " An empty cell takes the value above it." * (known.size < len(every))
        sheet.keep(source, [every[at] for at in moving], (values[above], scatter[above]), more)
