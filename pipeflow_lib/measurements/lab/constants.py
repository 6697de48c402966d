"""Values that a sheet gives once, beside its table: a temperature, a diameter, an oil's density."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...support import cells
from ...support.errors import InputError
from ...support.sheets import Row
from ...support.units import unit_registry
from .entries import is_value
from .headings import heading
from .layout import Layout
from .readings import UNITS
from .unit_names import unit_of

_GIVEN = re.compile(
    r"(?P<label>[^\W\d][^\t:=;|]*?)(?:\s*[:=]\s*|\s+)(?P<number>[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?)"
    r"(?<![.,])\s*(?P<unit>[(\[]?°?\s?[^\W\d][\w/^³]*[)\]]?)?(?=\s*(?:$|[\t,;|.]|-\s))"
)
_ONCE = "celsius", "diameter", "length", "mass", "volume", "time"


class Constant(NamedTuple):
    quantity: str  # one of those above, or "manometer" for the density of its liquid
    value: float  # in SI units
    row: int
    text: str


def constants(layout: Layout, beside: int, marks: set[str]) -> list[Constant]:
    """Those above or below the table, among its rows, or from the column `beside` onwards."""
    whole = {row.number for row in layout.outside}
    whole |= {row.number for row in layout.top if sum(cell != "" for cell in row.cells) <= 2}
    whole |= {row.number for row in layout.body if sum(map(is_value, row.cells)) <= 1}
    rows = [
        row if row.number in whole else Row(row.number, row.cells[beside:])
        for row in layout.grid.rows
    ]
    for each in filter(lambda each: each.amount, layout.headings):
        rows += [Row(layout.row, [f"{name}: {each.amount}"]) for name in ("volume", "mass")]
    return list(_stated([row for row in rows if row.cells], marks))


def _stated(rows: list[Row], marks: set[str]) -> Iterator[Constant]:
    """A label with a number after it, in one cell or in several, or with one beneath it."""
    for at, row in enumerate(rows):
        below, further = [*rows[at + 1 : at + 3], None, None][:2]
        alone = not (
            further and further.number == row.number + 2 and sum(map(is_value, further.cells)) > 1
        )
        for text in _statements(row, below, alone):
            for found in _GIVEN.finditer(text):
                try:
                    number = cells.number(found["number"], marks or {"."})
                    quantity, value = _meaning(
                        found["label"].strip(" ,-"), number, found["unit"] or ""
                    )
                except InputError:
                    continue
                yield Constant(quantity, value, row.number, " ".join(found[0].split())[:60])


def _statements(row: Row, below: Row | None, alone: bool) -> Iterator[str]:
    """`alone` says that the row below is a single row of values, and not the first of a table."""
    texts = [str(cell) for cell in row.cells]
    filled = [text for text in texts if text and text not in "=:"]
    under = below.cells if below and below.number == row.number + 1 and alone else []
    for at, text in enumerate(filled):
        following = filled[at + 1 : at + 3]
        if re.search(r"\d", re.sub(r"[(\[].*?[)\]]", "", text)):
            yield text
        elif following and following[0][0].isdigit():
            unit = [
                each
                for each in following[1:]
                if cells.is_number(following[0]) and unit_of(each.strip("()[]"))
            ]
            yield " ".join([f"{text.rstrip(':= ')}:", following[0], *unit])
        elif (place := texts.index(text)) < len(under) and cells.is_number(under[place]):
            yield f"{text}: {under[place]}"


def _meaning(label: str, number: float, unit: str) -> tuple[str, float]:
    unit = unit.strip("()[]")
    if re.search(r"(?i)oil|manomet|gauge", label):
        if re.search(r"(?i)\bs\.?g\b|specific gravity|relative density", label):
            return "manometer", 1000 * number
        if re.search(r"(?i)density|ρ", label):
            inside = re.search(r"[(\[](.*?)[)\]]", label)
            if (of := unit_of(unit or (inside[1] if inside else ""))) and of.is_compatible_with(
                "kg/L"
            ):
                return "manometer", unit_registry().Quantity(number, of).m_as("kg/m^3")
    named = heading([label, f"({unit})" if unit else ""])
    if not named.quantities or named.role not in ("", "mean"):
        raise InputError("not a constant of the rig")
    quantity, its_unit = named.meaning()
    if quantity not in _ONCE:
        raise InputError("not a constant of the rig")
    return quantity, unit_registry().Quantity(number, its_unit).m_as(UNITS[quantity])
