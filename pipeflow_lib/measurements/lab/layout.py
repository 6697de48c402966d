"""Finding the table in a file: its separator or sheet, its headings, and its rows."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...support.cells import is_number
from ...support.errors import InputError
from ...support.sheets import Cell, Grid, Row, column_letter
from .headings import Heading, heading

_SEARCHED = 200  # rows, for the headings


class Layout(NamedTuple):
    grid: Grid
    row: int  # of the headings, or 0 if the caller gave them
    headings: list[Heading]
    above: list[Row]
    body: list[Row]

    @property
    def score(self) -> tuple[bool, int]:
        """Whether numbers stand under the headings, and how many of those are understood."""
        numbers = any(sum(map(is_number, row.cells)) >= 2 for row in self.body[:_SEARCHED])
        return numbers, sum(each.known for each in self.headings)

    def where(self, row: int, place: int) -> str:
        name = self.headings[place].name[:30] if place < len(self.headings) else ""
        column = f"column {column_letter(place)}"
        if name:
            column += f" ({name})"
        return f"row {row}, {column}" if row else column


def with_headings(grids: list[Grid]) -> Layout:
    found = [max(each, key=lambda layout: layout.score) for each in map(_candidates, grids) if each]
    if not found:
        raise InputError(
            "no row of headings was found, such as 'mass (kg), time (s), pressure drop (Pa), "
            "temperature (°C)'. If the file has none, name its columns: --columns, or columns=."
        )
    filled = [each for each in found if each.grid.sheet and each.score[0]]
    if len(filled) > 1:
        names = " and ".join(repr(each.grid.sheet) for each in filled)
        raise InputError(f"the sheets {names} each hold readings. Choose one: --sheet, or sheet=.")
    return max(filled or found, key=lambda layout: layout.score)


def with_names(grids: list[Grid], columns: Sequence[str]) -> Layout:
    def numbers(layout: Layout) -> int:
        """How many it has. Those in rows of the right length count twice."""
        return sum(
            sum(map(is_number, row.cells)) * (2 if len(row.cells) == len(columns) else 1)
            for row in layout.body[:_SEARCHED]
        )

    headings = [heading(name) for name in columns]
    found = [
        Layout(grid, 0, headings, [], _split(grid, grid.rows, len(columns)))
        for grid in grids
        if grid.rows
    ]
    if not found:
        raise InputError("it is empty.")
    if len(found) > 1 and found[0].grid.sheet:
        raise InputError("it has several sheets. Choose one: --sheet, or sheet=.")
    return max(found, key=numbers)


def _candidates(grid: Grid) -> list[Layout]:
    found = []
    for index, row in enumerate(grid.rows[:_SEARCHED]):
        if all(map(is_number, row.cells)):
            continue
        for cells in _ways_to_split(str(row.cells[0])) if grid.separator == " " else [row.cells]:
            if sum(heading(cell).known for cell in cells) < 2:
                continue
            body, units = _split(grid, grid.rows[index + 1 :], len(cells)), [""] * len(cells)
            if body and _is_a_row_of_units(body[0].cells, cells):
                units, body = [*map(str, body[0].cells), *units], body[1:]
            headings = [heading(cell, unit) for cell, unit in zip(cells, units, strict=False)]
            found.append(Layout(grid, row.number, headings, grid.rows[:index], body))
    # Of equally good ways to split text columns, the best has one heading for each cell.
    return sorted(
        found, key=lambda each: bool(each.body) and len(each.body[0].cells) != len(each.headings)
    )


def _is_a_row_of_units(cells: list[Cell], names: list[Cell]) -> bool:
    below = [cell for cell, name in zip(cells, names, strict=False) if heading(name).known]
    stated = [heading(name).unit for name in names if heading(name).known]
    repeats = all(
        heading("", cell).unit in ("", unit) for cell, unit in zip(below, stated, strict=False)
    )
    return (repeats or not all(stated)) and any(below) and not any(map(is_number, below))


def _split(grid: Grid, rows: list[Row], count: int) -> list[Row]:
    """Text columns are parted by any spaces, unless wider gaps give the right number of cells."""
    if grid.separator != " ":
        return rows
    parted = []
    for row in rows:
        line = str(row.cells[0])
        wide = re.split(r"\s{2,}|\t", line)
        if line.strip("-=+ \t"):  # and not a ruled line
            parted.append(Row(row.number, [*(wide if len(wide) == count else line.split())]))
    return parted


def _ways_to_split(line: str) -> list[list[Cell]]:
    line = line.lstrip("# ")
    phrase = (
        r"(?i)\b(pressure|flow|head|delta|mass|water|manometer) "
        r"(?=drop|rate|loss|p\b|h\b|flow|temp|diff|head)"
    )
    joined = re.sub(r"\s*/\s*", "/", re.sub(r"\s+(?=[(\[])", "", re.sub(phrase, r"\1_", line)))
    return [[*re.split(r"\s{2,}|\t", line)], [*re.findall(r"\S*?[(\[].*?[)\]]|\S+", joined)]]
