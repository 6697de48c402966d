"""A spreadsheet or a delimited text file, as rows of cells that know where they are."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from .errors import InputError
from .text_files import decode, read_bytes

LARGEST = 5_000_000  # bytes: of a file, and of a workbook once it is unpacked

Cell = str | float  # a workbook's numbers are numbers already


class Row(NamedTuple):
    number: int  # as an editor or a spreadsheet shows it
    cells: list[Cell]
    width: int = 0  # with the empty cells at its end


class Grid(NamedTuple):
    """Rows with something in them. `separator` is empty for a sheet of a workbook."""

    rows: list[Row]
    separator: str
    sheet: str = ""


def grids(path: str | Path) -> list[Grid]:
    """Each sheet of a workbook, or each way of splitting a text file, for the caller to judge."""
    content = read_bytes(path, LARGEST)
    if content.startswith(b"PK\x03\x04"):
        return _workbook(content, path)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path} is an old or a locked workbook. Save it as .xlsx or .csv.")
    text = decode(content, path)
    found = [Grid(list(_delimited(text, mark, path)), mark) for mark in "\t;,|" if mark in text]
    lines = enumerate(text.split("\n"), 1)
    unsplit = [Row(number, [line.strip()]) for number, line in lines if line.strip()]
    return [*found, Grid(unsplit, " ")]


def column_letter(index: int) -> str:
    """As a spreadsheet names it.

    >>> column_letter(0), column_letter(27)
    ('A', 'AB')
    """
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def as_text(cell: str) -> str:
    """A cell that no spreadsheet will take for a formula."""
    return f"'{cell}" if re.match(r"\s*[=+\-@]|[\t\r]", cell) else cell


def _delimited(text: str, mark: str, path: object) -> Iterator[Row]:
    reader, start = csv.reader(io.StringIO(text), delimiter=mark, skipinitialspace=True), 1
    unclosed = text.count('"') % 2
    try:
        for cells in reader:
            # A lone quotation mark, such as a ditto, would swallow the rows after it.
            inside = "".join(cell for cell in cells if "\n" in cell)
            fields = re.split(f"[\n{mark}]", inside)
            numbers = sum(bool(re.fullmatch(r"[\d.,]+", field.strip())) for field in fields)
            if inside.count(mark) >= max(len(cells) - 1, 2) and (numbers > 1 or unclosed):
                raise InputError(f"{path}, row {start}: a quotation mark is not closed on its row.")
            if row := _row(start, list(cells)):
                yield row
            start = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{path}, row {start}: {error}.") from None


def _cell(value: Any) -> Cell:
    if type(value) in (int, float):  # and not bool
        return float(value)
    return "" if value is None else " ".join(str(value).split())


def _row(number: int, values: list[Any]) -> Row | None:
    cells = [_cell(value) for value in values]
    while cells and cells[-1] == "":
        cells.pop()
    return Row(number, cells, len(values)) if cells else None


def _workbook(content: bytes, path: object) -> list[Grid]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > LARGEST:
                raise InputError(
                    f"{path} is too large once unpacked. The limit is {LARGEST / 1e6:g} MB."
                )
        found = []
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions that it drops
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # some programs state them wrongly
                values = enumerate(sheet.iter_rows(values_only=True), 1)
                rows = (_row(number, list(cells[:1000])) for number, cells in values if cells)
                found.append(Grid([row for row in rows if row], "", sheet.title))
        return found
    except InputError:
        raise
    except Exception:  # a damaged zip, or XML, or a zip of something else
        raise InputError(
            f"{path} cannot be opened as a workbook. Save it as .xlsx or .csv."
        ) from None
