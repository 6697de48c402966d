"""The numbers that a table gives for each run, with a list of the cells that cannot be read."""

from functools import lru_cache
from typing import Any

import numpy as np

from ...support import cells
from ...support.errors import InputError
from ...support.sheets import Row
from ...support.units import unit_registry
from . import entries
from .columns import Column, Source
from .layout import Layout
from .readings import UNITS, checked
from .runs import Run, cell_at

_APART = 0.25  # Of their mean. Columns that differ by more are not repeats, nor rows by twice it.
_EMPTY = "the cell is empty. Fill it in, or delete the row."

Measured = tuple[np.ndarray, np.ndarray]  # a value for each run, and the scatter of its repeats


class Numbers:
    """It reads the cells of a source. One that is empty or faulty gives NaN."""

    def __init__(self, layout: Layout, marks: set[str]) -> None:
        self.layout, self.marks = layout, marks
        self.problems: dict[tuple[int, int], str] = {}  # by row and column

    def fault(self, row: Row, place: int, reason: object) -> None:
        where = self.layout.where(row.number, place)
        self.problems.setdefault((row.number, place), f"{where}: {reason}")

    def of(self, source: Source, run: Run) -> list[float]:
        """Each reading that the run has of this, in SI units. Two taps or ends give one."""
        found = []
        for row in run.row, *run.repeats:
            each = [self._cell(source, column, row) for column in source.columns]
            if source.how == "parts":
                found += [sum(values[0] for values in each if values)] * any(each)
            elif source.how not in ("taps", "ends"):
                found += [value for values in each for value in values]
            elif all(each):
                found.append((each[0][0] - each[1][0]) * (1 if source.how == "taps" else -1))
            elif any(each):
                self.fault(row, source.places[each.index([])], _EMPTY)
                found.append(np.nan)
        return found

    def column(self, source: Source, runs: list[Run]) -> Measured:
        return self.means(source, runs, [self.of(source, run) for run in runs])

    def means(self, source: Source, runs: list[Run], readings: list[list[float]]) -> Measured:
        """The mean of each run's readings, and its standard uncertainty, s/√n."""
        mean, scatter = np.full(len(runs), np.nan), np.zeros(len(runs))
        for at, values in enumerate(readings):
            if len(values) == 1:
                mean[at] = values[0]
            elif values:
                mean[at], scatter[at] = np.mean(values), np.std(values, ddof=1) / len(values) ** 0.5
                apart = _APART * abs(mean[at]) * (1 if source.how == "repeats" else 2)
                if np.ptp(values) > (5 if source.quantity == "celsius" else apart):
                    reason = (
                        f"its readings in {source.letters} differ too much to be repeats. Correct "
                        "the slip, or give each column a heading that says what it holds, such as "
                        "'start' and 'end'."
                    )
                    self.fault(runs[at].row, source.places[0], reason)
        return mean, scatter

    def check(self, source: Source, run: Run, value: float, signed: bool) -> None:
        rows = run.row, *run.repeats
        if not any((row.number, at) in self.problems for row in rows for at in source.places):
            try:
                if np.isnan(value):
                    raise InputError(_EMPTY)
                checked(source.quantity, value, signed)
            except InputError as reason:
                self.fault(run.row, source.places[0], reason)

    def _cell(self, source: Source, column: Column, row: Row) -> list[float]:
        cell = cell_at(row, column.place)
        if entries.is_blank(cell):
            return []
        zero, size = _scale(column.unit, UNITS[source.quantity])
        try:
            return [
                zero + size * entries.value(part, self.marks, column.unit, column.heading.unit)
                for part in (entries.several(cell) if source.quantity == "time" else [cell])
            ]
        except InputError as reason:
            cure = " Correct it, or start its row with #." * str(reason).endswith("a number.")
            self.fault(row, column.place, f"{reason}{cure}")
            return [np.nan]


def marks_of(layout: Layout) -> set[str]:
    """The decimal marks of its readings. Where they show none, semicolons hint at commas."""
    rows = (row for row in layout.body if not str(row.cells[0]).startswith("# "))
    found = cells.decimal_marks(
        entries.number_and_unit(cell)[0] for row in rows for cell in row.cells
    )
    return found or (set() if layout.grid.separator == ";" else {"."})


@lru_cache(maxsize=256)
def _scale(unit: Any, target: str) -> tuple[float, float]:
    zero, one = unit_registry().Quantity(np.array([0.0, 1.0]), unit).m_as(target).tolist()
    return zero, one - zero
