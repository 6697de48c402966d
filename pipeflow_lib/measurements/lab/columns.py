"""Which columns give each quantity, and how: alone, as repeats, or as the difference of two."""

from collections import defaultdict
from typing import Any, NamedTuple

from ...support.errors import InputError
from ...support.sheets import column_letter
from .entries import is_blank, is_value, number_and_unit
from .headings import Heading
from .layout import Layout
from .readings import LOSSES, in_words


class Column(NamedTuple):
    place: int
    heading: Heading
    unit: Any


class Source(NamedTuple):
    """`how` is "alone", "repeats", "taps", "ends" or "parts". If none, `fault` says why."""

    quantity: str
    how: str
    columns: list[Column]
    fault: str = ""

    @property
    def places(self) -> list[int]:
        return [column.place for column in self.columns]

    @property
    def readings(self) -> int:
        """How many readings of an instrument make one value."""
        return 2 if self.how in ("taps", "ends") else 1

    @property
    def letters(self) -> str:
        *others, last = map(column_letter, self.places)
        return f"columns {', '.join(others)} and {last}" if others else f"column {last}"


def sources(layout: Layout) -> tuple[dict[str, list[Source]], dict[int, str]]:
    """The ways to each quantity, best first. And, by column, why a known name could not be used."""
    found: dict[tuple[str, str], list[Column]] = defaultdict(list)
    faults = {}
    for place, heading in enumerate(layout.headings):
        if not heading.quantities or heading.role == "uncertainty":
            continue
        try:
            quantity, unit = heading.meaning()
        except InputError as reason:
            if not heading.means_something_else and not heading.unnamed:
                faults[place] = f"{layout.where(layout.row, place)}: {reason}"
            continue
        liquid = heading.liquid if quantity in LOSSES else ""
        found[quantity, liquid].append(Column(place, heading, unit))
    ways: dict[str, list[Source]] = defaultdict(list)
    for (quantity, _), columns in found.items():
        filled = [column for column in columns if has_values(layout, column.place)]
        for source in _ways(layout, quantity, filled if layout.body else columns):
            ways[quantity].append(source)
    return ways, faults


def has_values(layout: Layout, place: int) -> bool:
    below = (row.cells[place] for row in layout.body if place < len(row.cells))
    return any(
        is_value(cell) or (not is_blank(cell) and number_and_unit(cell)[1]) for cell in below
    )


def is_level(source: Source) -> bool:
    """A capital H, or a plain height, may be the level in the vessel."""
    name = source.columns[0].heading.name.strip()
    return source.how == "alone" and (name == "H" or name.lower() in ("height", "water height"))


def _ways(layout: Layout, quantity: str, columns: list[Column]) -> list[Source]:
    by_role: dict[str, list[Column]] = defaultdict(list)
    for column in columns:
        role, gauge = column.heading.role, column.heading.gauge
        if role in ("start", "end") and gauge:
            role = "1"
        by_role[
            "taps" if role.isdigit() and gauge else "numbered" if role.isdigit() else role
        ].append(column)
    starts, ends, plain = by_role["start"], by_role["end"], by_role[""]
    ways = []
    if len(starts) == len(ends) == 1:
        ways.append(Source(quantity, "repeats" if quantity == "celsius" else "ends", starts + ends))
    elif starts and ends:
        ways.append(_refused(layout, quantity, starts + ends, "Keep one start and one end."))
    elif not plain:  # a merged cell may have lent it the word
        plain = [
            column
            for column in starts + ends
            if column.heading.role == "end" or quantity == "celsius"
        ]
    if numbered := by_role["numbered"]:
        ways.append(_repeats(quantity, numbered))
    levels = [column for column in plain if is_level(Source(quantity, "alone", [column]))]
    plain = [column for column in plain if column not in levels]
    if named := [column for column in plain if not column.heading.unnamed]:
        ways.append(_plain(layout, quantity, plain, named))
    ways += [Source(quantity, "alone", [column]) for column in by_role["mean"][:1]]
    if len(taps := by_role["taps"]) == 2:
        ways.append(Source(quantity, "taps", sorted(taps, key=lambda tap: tap.heading.role != "1")))
    elif taps:
        fault = "are several taps. The loss needs exactly two taps"
        cure = "Give the others a heading such as 'unused'."
        if len(taps) == 1:
            fault, cure = "is only one tap", "Name the other tap, as in h1 and h2, or name this Δh."
        ways.append(_refused(layout, quantity, taps, cure, fault))
    return ways + [Source(quantity, "alone", [column]) for column in levels[:1]]


def _plain(layout: Layout, quantity: str, columns: list[Column], named: list[Column]) -> Source:
    """Under one name, which is merged over them all, or is written above each."""
    if exact := [column for column in named if column.heading.exact]:
        columns = [c for c in columns if c.heading.exact] if len(exact) < len(named) else columns
    if len(columns) == 1:
        return Source(quantity, "alone", columns)
    if quantity == "time" and [f"{column.unit:~}" for column in columns] == ["min", "s"]:
        return Source(quantity, "parts", columns)
    texts = {column.heading.text for column in columns}
    beside = columns[-1].place - columns[0].place == len(columns) - 1
    if len(texts) > 1 or not (beside or quantity in ("time", "volume", "mass")):
        return _refused(layout, quantity, columns, "Rename the one that is not wanted.")
    if columns[0].heading.gauge and len(columns) == 2:
        return Source(quantity, "taps", columns)
    return _repeats(quantity, columns)


def _repeats(quantity: str, columns: list[Column]) -> Source:
    return Source(quantity, "repeats" if len(columns) > 1 else "alone", columns)


def _refused(
    layout: Layout, quantity: str, columns: list[Column], cure: str, fault: str = ""
) -> Source:
    source = Source(quantity, "", columns)
    fault = fault or f"hold the same quantity, the {in_words(quantity)}"
    where = layout.where(layout.row, columns[-1].place)
    return source._replace(fault=f"{where}: {source.letters} {fault}. {cure}")
