"""Finding the tables in a file: its separator or sheet, their headings, and their rows."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...support.cells import is_number
from ...support.errors import InputError
from ...support.sheets import Cell, Grid, Row, column_letter
from .entries import is_stopwatch, is_value, number_and_unit
from .headings import Heading, heading
from .unit_names import unit_of

_SEARCHED = 200  # rows of text, for headings
_DEEPEST = 4  # rows of one heading
_AMOUNTS = {"mass", "volume", "time", "flow_rate"}


class Layout(NamedTuple):
    grid: Grid
    row: int  # the last of the headings, or 0 if the caller gave them
    headings: list[Heading]
    top: list[Row]  # that the headings were read from
    body: list[Row]

    @property
    def score(self) -> tuple[bool, bool, int, int]:
        """Whether numbers stand under it, whether it has a flow and a loss, and its good names."""
        known = [each for each in self.headings if each.quantities and not each.unnamed]
        numbers = any(sum(map(is_value, row.cells)) >= 2 for row in self.body[:_SEARCHED])
        kinds = {quantity for each in known for quantity in each.quantities}
        whole = "head" in kinds and bool(kinds & _AMOUNTS)
        return numbers, whole, len(known), sum(bool(unit_of(each.unit)) for each in known)

    @property
    def outside(self) -> list[Row]:
        inside = {row.number for row in [*self.top, *self.body]}
        return [row for row in self.grid.rows if row.number not in inside]

    def where(self, row: int, place: int) -> str:
        name = self.headings[place].name[:30] if place < len(self.headings) else ""
        column = f"column {column_letter(place)}"
        if name:
            column += f" ({name})"
        return f"row {row}, {column}" if row else column


def with_headings(grids: list[Grid], table: int | None) -> Layout:
    found = [each for each in (list(_tables(grid)) for grid in grids) if each]
    if not found:
        raise InputError(
            "no row of headings was found, such as 'mass (kg), time (s), pressure drop (Pa), "
            "temperature (°C)'. They must be in English, with one run in each row beneath. If the "
            "file has none, name its columns: --columns, or columns=."
        )

    def best(layouts: list[Layout]) -> tuple[bool, bool, int, int]:
        return max(layout.score for layout in layouts)

    filled = [each[0].grid.sheet for each in found if each[0].grid.sheet and all(best(each)[:2])]
    if len(filled) > 1:
        names = " and ".join(map(repr, filled))
        raise InputError(f"the sheets {names} each hold readings. Choose one: --sheet, or sheet=.")
    layouts = max(found, key=best)
    whole = [each for each in layouts if all(each.score[:2])]
    if table is not None and table not in range(1, max(len(whole), 1) + 1):
        raise InputError(f"table is {table!r}, but the tables of readings number {len(whole)}.")
    if len(whole) > 1 and table is None:
        rows = " and ".join(str(each.row) for each in whole)
        raise InputError(
            f"it has {len(whole)} tables of readings, under rows {rows}. Choose one by its place, "
            "as in --table 1, or table=1."
        )
    return whole[(table or 1) - 1] if whole else max(layouts, key=lambda layout: layout.score)


def with_names(grids: list[Grid], columns: Sequence[str]) -> Layout:
    def numbers(layout: Layout) -> int:
        """How many it has. Those in rows of the right length count twice."""
        return sum(
            sum(map(is_number, row.cells)) * (2 if len(row.cells) == len(columns) else 1)
            for row in layout.body[:_SEARCHED]
        )

    headings = [heading([name]) for name in columns]
    found = [
        Layout(grid, 0, headings, [], _split(grid, _unruled(grid), len(columns)))
        for grid in grids
        if grid.rows
    ]
    if not found:
        raise InputError("it is empty.")
    if len(found) > 1 and found[0].grid.sheet:
        raise InputError("it has several sheets. Choose one: --sheet, or sheet=.")
    return max(found, key=numbers)


def _tables(grid: Grid) -> Iterator[Layout]:
    """A table has rows of text, and then runs on to the next such headings."""
    rows = _unruled(grid)
    is_text = [_is_text(grid, row, rows[at - 1] if at else None) for at, row in enumerate(rows)]
    tops: list[tuple[int, int]] = []
    for end in [at + 1 for at, yes in enumerate(is_text) if yes][:_SEARCHED]:
        if end == len(rows) or not is_text[end]:
            start = end - 1
            while start > max(0, end - _DEEPEST) and is_text[start - 1]:
                start -= 1
            names = max(len(_words(grid, row)) for row in rows[start:end])
            values = sum(map(is_value, _words(grid, rows[end]))) if end < len(rows) else 2
            if names >= 2 and (not tops or (values >= 2 and _has_names(grid, rows[start:end]))):
                tops.append((start, end))
    for (start, end), (stop, _) in zip(tops, [*tops[1:], (len(rows), 0)], strict=False):
        band = [row for row in rows[start : end - 1] if not _is_title(grid, row)] + [rows[end - 1]]
        ways = [
            Layout(grid, band[-1].number, _headings(top, body), band[-len(top) :], body)
            for top in _ways_to_head(grid, band)
            for body in [_split(grid, rows[end:stop], len(top[-1]))]
        ]
        # Of equally good ways to split text columns, the best has one heading for each cell.
        layout = max(ways, key=lambda way: (way.score, _fits(way)))
        if layout.score[2] >= 2:
            yield layout


def _fits(layout: Layout) -> bool:
    return not layout.body or len(layout.body[0].cells) == len(layout.headings)


def _has_names(grid: Grid, rows: list[Row]) -> bool:
    """And so begins another table, where a remark among the readings does not."""
    if grid.separator != " ":
        return True
    return any(re.search(r"\s{2,}|\t|[_(\[]", str(row.cells[0])) for row in rows)


def _words(grid: Grid, row: Row) -> list[Cell]:
    return (
        [*str(row.cells[0]).split()] if grid.separator == " " else [c for c in row.cells if c != ""]
    )


def _is_text(grid: Grid, row: Row, above: Row | None) -> bool:
    """It has no readings. It may number the columns of a merged heading, or end with a constant."""
    words = _words(grid, row)
    values = [is_value(cell) or bool(number_and_unit(cell)[1]) for cell in words]
    if not any(values):
        return True
    named = [bool(heading([str(cell)]).quantities) for cell in words[: values.index(True)]]
    if sum(named) >= 2 and sum(values) <= 2:
        return True
    if above is None or grid.separator == " " or any(map(is_value, above.cells)):
        return False
    # Each number is in a run such as 1, 2, 3, whose later ones have no heading of their own.
    cells = [str(cell).removesuffix(".0") for cell in row.cells]
    follows = {
        at
        for at, (before, cell) in enumerate(pairwise(cells), 1)
        if before.isdecimal() and cell == str(int(before) + 1) and not any(above.cells[at : at + 1])
    }
    return all({at, at + 1} & follows for at, cell in enumerate(cells) if is_value(cell)) and bool(
        follows
    )


def _headings(top: list[list[Cell]], body: list[Row]) -> list[Heading]:
    """An empty cell with nothing above it belongs to the cell on its left, as if merged with it."""
    width = max(map(len, [*top, *(row.cells for row in body[:_SEARCHED])]))
    found: list[Heading] = []
    left = [""] * len(top)
    for place in range(width):
        own = [str(row[place]).removesuffix(".0") if place < len(row) else "" for row in top]
        own = [text if text.strip("-–—") else "" for text in own]
        below = [row.cells[place] for row in body[:_SEARCHED] if place < len(row.cells)]
        first = next((level for level, text in enumerate(own) if text), len(top))
        if not any(own) and not (
            below and 2 * sum(map(is_value, below)) > len(below) - below.count("")
        ):
            left = [""] * len(top)
        pieces = [*left[:first], *own[first:]]
        each = heading(pieces, [level < first for level in range(len(top))])
        beside = found[-1] if found else None
        if (
            each.quantities
            and not each.unit
            and beside
            and first
            and beside.quantities == each.quantities
        ):
            each = each._replace(unit=beside.unit)  # which may be merged too
        if not each.unit and "time" in each.quantities and any(map(is_stopwatch, below)):
            each = each._replace(unit="s")
        found.append(each)
        left = pieces
    return found


def _ways_to_head(grid: Grid, rows: list[Row]) -> Iterator[list[list[Cell]]]:
    if grid.separator != " ":
        yield [row.cells for row in rows]
        return
    *above, last = (_ways_to_split(str(row.cells[0])) for row in rows)
    yield from ([cells] for cells in last)
    for names in above[-1] if above else ():
        yield from ([names, cells] for cells in last if len(cells) == len(names))


def _is_title(grid: Grid, row: Row) -> bool:
    """Or a constant. It is then no part of the headings beneath it."""
    texts = [str(cell) for cell in row.cells if cell != ""]
    if all(re.search(r"[:=]\s*\S|:$", text) for text in texts[::2]):
        return True
    long_or_leftmost = len(texts[0].split()) > 2 or row.cells[0] != ""
    alone = grid.separator != " " and not texts[1:] and long_or_leftmost
    return alone and (bool(re.search(r"\d", texts[0])) or not heading(texts).quantities)


def _unruled(grid: Grid) -> list[Row]:
    return [row for row in grid.rows if any(str(cell).strip("-=+:_| \t") for cell in row.cells)]


def _split(grid: Grid, rows: list[Row], count: int) -> list[Row]:
    """Text columns are parted by any spaces, unless wider gaps give the right number of cells."""
    if grid.separator != " ":
        return rows
    parted = []
    for row in rows:
        wide = re.split(r"\s{2,}|\t", line := str(row.cells[0]))
        parted.append(Row(row.number, [*(wide if len(wide) == count else line.split())]))
    return parted


def _ways_to_split(line: str) -> list[list[Cell]]:
    line = line.lstrip("# ")
    phrase = (
        r"(?i)\b(pressure|flow|head|delta|mass|water|manometer|start|end) "
        r"(?=drop|rate|loss|p\b|h\b|flow|temp|diff|head|vol)"
    )
    joined = re.sub(r"\s*/\s*", "/", re.sub(r"\s+(?=[(\[])", "", re.sub(phrase, r"\1_", line)))
    words = re.findall(r"\S*?[(\[].*?[)\]]|\S+", joined)
    return [[*re.split(r"\s{2,}|\t", line)], [*words], [*line.split()]]
