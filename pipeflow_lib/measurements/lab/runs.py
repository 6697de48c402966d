"""Which rows of a table are runs, which repeat a run's timing, and which are something else."""

import re
from bisect import bisect_right
from typing import NamedTuple

from ...support.cells import is_number
from ...support.sheets import Cell, Row
from .columns import Source
from .entries import is_blank, is_value, number_and_unit
from .layout import Layout

_SUMMARY = re.compile(r"(?i)(mean|average|avg|total|sum|std\.? ?dev\w*|standard dev\w*|sd)s?\b")


class Run(NamedTuple):
    row: Row
    repeats: list[Row]  # with further timings of the same flow


class Sorted(NamedTuple):
    runs: list[Run]
    skipped: dict[int, str]  # why, by row
    problems: list[str]


def cell_at(row: Row, place: int) -> Cell:
    return row.cells[place] if place < len(row.cells) else ""


def sort_rows(layout: Layout, flow: list[Source], losses: list[Source]) -> Sorted:
    result = Sorted([], {}, [])
    timed, collected = (
        [at for each in flow if (each.quantity == "time") == yes for at in each.places]
        for yes in (True, False)
    )
    lost = [at for each in losses for at in each.places]
    has_labels = _first_column(layout) not in timed + collected + lost
    repeats: list[tuple[Row, int]] = []  # each with its place among the rows of readings
    places: list[int] = []
    for row in layout.body:
        if reason := _why_no_run(layout, row, timed + collected + lost):
            result.skipped[row.number] = reason
        elif fault := _misshapen(layout, row):
            result.problems.append(fault)
        elif lost and _only_times(row, timed, lost + collected * (not has_labels)):
            repeats.append((row, len(places) + len(repeats)))
        else:
            places.append(len(places) + len(repeats))
            result.runs.append(Run(row, []))
    # A repeat belongs to the run with its label. If it has none, its place decides: as many
    # repeats stand above each run's own row as stand above the first.
    labelled = {_number(_label(layout, run.row)): run for run in result.runs}
    for row, place in repeats:
        if has_labels and (label := _label(layout, row)):
            run = labelled.get(_number(label))
        else:
            run = result.runs[bisect_right(places, place + places[0]) - 1] if places else None
        if run:
            run.repeats.append(row)
        else:
            result.runs.append(Run(row, []))  # whose empty cells will be named
    result.runs.sort(key=lambda run: run.row.number)
    return result


def _first_column(layout: Layout) -> int:
    return next((at for at, each in enumerate(layout.headings) if each.text), 0)


def _label(layout: Layout, row: Row) -> str:
    return str(cell_at(row, _first_column(layout))).removesuffix(".0")


def _number(label: str) -> str:
    """That of "2b" is "2"."""
    return re.sub(r"(?<=\d)(?:[a-z]|[.\-]\d)$", "", label.lower())


def _only_times(row: Row, times: list[int], others: list[int]) -> bool:
    timed = any(is_value(cell_at(row, at)) for at in times)
    return timed and all(is_blank(cell_at(row, at)) for at in others)


def _why_no_run(layout: Layout, row: Row, places: list[int]) -> str:
    place, first = next((at, str(cell)) for at, cell in enumerate(row.cells) if cell != "")
    used = [cell_at(row, at) for at in places]
    values = sum(is_value(cell) or bool(number_and_unit(cell)[1]) for cell in used)
    is_remark = first.startswith("#") and not re.fullmatch(r"#[A-Z/0]+[!?]?", first)  # nor an error
    if is_remark and (place in places or not re.fullmatch(r"#\d+", first)):
        return "# marks a remark"  # and is not the label of a run
    for cell in row.cells:
        if is_value(cell):
            break
        if _SUMMARY.match(str(cell)):
            return f"{str(cell)[:20]!r} is not a reading"
    numbers = [at for at, cell in enumerate(row.cells) if is_value(cell)]
    before = str(row.cells[numbers[0] - 1]) if numbers and numbers[0] else ""
    labelled = re.search(r"[:=)\]]$|[^\W\d]{4}", before) and not is_number(before)
    worded = layout.grid.separator == " " and 2 * len(numbers) < len(row.cells)
    if not values or worded or (labelled and values == 1 and len(numbers) <= 2 and len(used) > 1):
        if len(numbers) > values and not labelled:
            return "the only numbers are in columns that are not used"
        quoted = " ".join(str(cell) for cell in row.cells if cell != "")
        return f"{quoted[:40]!r} is not a reading"
    return ""


def _misshapen(layout: Layout, row: Row) -> str:
    separator = layout.grid.separator
    if separator == ",":
        count = max([top.width for top in layout.top] or [len(layout.headings)])
        if is_number(cell_at(row, count)):
            return (
                f"{layout.where(row.number, count)}: there are more numbers than headings. If "
                "commas are decimal marks here, part the columns with semicolons."
            )
    count = sum(each.is_named or not layout.row for each in layout.headings)
    if separator == " " and (len(row.cells) < count or is_number(cell_at(row, count))):
        return (
            f"{layout.where(row.number, min(count, len(row.cells)))}: this row has "
            f"{len(row.cells)} cells under {count} headings. Fill each, so that it is clear "
            "which is which."
        )
    return ""
