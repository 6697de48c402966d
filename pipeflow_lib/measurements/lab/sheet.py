"""A table that is being read: what has been taken from it, how, and what is wrong with it."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...support.errors import InputError
from ...support.sheets import column_letter
from .columns import Source, has_values, sources
from .constants import constants
from .layout import Layout
from .readings import Readings, checked, in_words
from .runs import Run
from .values import Measured, Numbers, marks_of

MOST_ROWS = 10_000
_MOST_LISTED = 30
_MEANINGS = {
    "mass": "the mass collected",
    "volume": "the volume collected",
    "head": "the head lost",
    "diameter": "the tube's diameter",
    "length": "the length between the taps",
}
_HOW = {
    "alone": "{}",
    "repeats": "{}, repeated. The mean is used, and the scatter adds to its uncertainty",
    "taps": "two taps, whose difference is {}",
    "parts": "{}, in minutes and seconds",
    "ends": "a start and an end, whose difference is {}",
}


class Sheet:
    def __init__(self, layout: Layout, signed: bool) -> None:
        self.layout, self.signed = layout, signed
        self.ways, self._faults = sources(layout)
        self.numbers = Numbers(layout, marks_of(layout))
        last = max([at for way in self.ways.values() for each in way for at in each.places] or [0])
        self.constants = constants(layout, last + 1, self.numbers.marks)
        self.problems: list[str] = []
        self.notes: list[str] = []
        self.values: dict[str, Any] = {}
        self.scatter: dict[str, Any] = {}
        self.scale: dict[str, Any] = {}
        self._explained: dict[tuple[int, ...], str] = {}

    def faults(self, *quantities: str) -> list[str]:
        """Why a column that may hold one of these could not be used."""
        headings = self.layout.headings
        return [
            text for at, text in self._faults.items() if {*quantities} & {*headings[at].quantities}
        ]

    def lacks(self, wanted: str, *quantities: str) -> None:
        named = [
            each.text for each in self.layout.headings if each.is_named and not each.quantities
        ]
        source = f"row {self.layout.row}" if self.layout.row else "columns"
        listed = ", ".join(repr(text[:60]) for text in named[:12])
        unknown = f" These headings were not understood: {listed}." * bool(
            named and wanted[0] != "t"
        )
        self.problems += self.faults(*quantities) or [
            f"{source} has nothing for the {wanted}{unknown}"
        ]

    def sound(self, chosen: list[Source]) -> list[Source]:
        """Those with no fault. The faults become problems."""
        self.problems += [each.fault for each in chosen if each.fault]
        return [each for each in chosen if not each.fault]

    def keep(self, source: Source, runs: list[Run], measured: Measured, more: str = "") -> None:
        values, scatter = measured
        for run, value in zip(runs, values, strict=True):
            self.numbers.check(source, run, value, self.signed)
        self.values[source.quantity], self.scatter[source.quantity] = values, scatter
        self.scale[source.quantity] = source.readings**0.5
        in_rows = scatter.any() and source.how == "alone"
        self.explain(source._replace(how="repeats") if in_rows else source, more)

    def explain(self, source: Source, more: str = "") -> None:
        meaning = _MEANINGS.get(source.quantity, f"the {in_words(source.quantity)}")
        texts = ", ".join(dict.fromkeys(repr(each.heading.text[:60]) for each in source.columns))
        words = f"C{source.letters[1:]}, {texts}: {_HOW[source.how].format(meaning)}.{more}"
        self._explained[tuple(source.places)] = words

    def stated(self, quantity: str) -> list[Any]:
        return [each for each in self.constants if each.quantity == quantity]

    def keep_constant(self, quantity: str, runs: Sequence[Run] = ()) -> None:
        """Several may stand among the runs, each above those for which it holds."""
        found, rows = self.stated(quantity), [run.row.number for run in runs]
        if len({round(each.value, 9) for each in found}) > 1:
            listed = " and ".join(f"{each.text!r} in row {each.row}" for each in found[:4])
            text = f"more than one {in_words(quantity)}: {listed}."
            if rows and found[0].row < rows[0] < found[1].row and found[-1].row < rows[-1]:
                above = np.searchsorted([each.row for each in found], rows) - 1
                self.values[quantity] = np.array([found[at].value for at in above])
                self.notes.append(f"There is {text} Each holds for the rows beneath it.")
            elif quantity in ("diameter", "length"):
                self.notes.append(f"There is {text} None of them was used.")
            else:
                self.problems.append(f"there is {text} Keep one, or give it a column.")
        elif found:
            try:
                self.values[quantity] = checked(quantity, found[0].value)
            except InputError as reason:
                self.problems.append(f"row {found[0].row}: {reason}")
            self.notes.append(
                f"Row {found[0].row} gives the {in_words(quantity)}: {found[0].text!r}."
            )

    def note_skipped(self, reasons: dict[int, str]) -> None:
        read = {each.row for each in self.constants if each.quantity in self.values}
        rows: dict[str, list[int]] = {}
        for row in sorted(reasons.keys() - read):
            rows.setdefault(reasons[row], []).append(row)
        self.notes += _shortened([f"{_rows(at)} skipped: {why}." for why, at in rows.items()])

    def readings(self, runs: list[Run]) -> Readings:
        """Or else an InputError that lists every problem."""
        in_cells = (text for _, text in sorted(self.numbers.problems.items()))
        problems = list(dict.fromkeys([*self.problems, *in_cells]))
        if not 0 < len(runs) <= MOST_ROWS and not problems:
            problems = [f"it has {len(runs)} rows of readings, and must have 1 to {MOST_ROWS}."]
        if len(problems) > 1:
            listed = (f"- {each}" for each in _shortened(problems))
            problems = ["\n".join([f"it has {len(problems)} problems.", *listed])]
        if problems:
            raise InputError(problems[0])
        notes = [
            *(words for _, words in sorted(self._explained.items())),
            *self.notes,
            *self._unread(),
        ]
        rows = [run.row.number for run in runs]
        values = {name: np.broadcast_to(each, len(runs)) for name, each in self.values.items()}
        readings = Readings(rows=rows, notes=notes, signed=self.signed, **values)
        readings.scatter, readings.scale = self.scatter, self.scale
        return readings

    def _unread(self) -> list[str]:
        """Whatever else has numbers in it."""
        layout, notes = self.layout, []
        used = {at for places in self._explained for at in places}
        spare = [
            f"{column_letter(at)} ({repr(each.text[:40]) if each.is_named else 'no heading'})"
            for at, each in enumerate(layout.headings)
            if at not in used and has_values(layout, at)
        ]
        if spare:
            notes.append(f"These columns were not needed, and are ignored: {', '.join(spare)}.")
        read = {each.row for each in self.constants if each.quantity in self.values}
        texts = {
            row.number: " ".join(str(cell) for cell in row.cells if cell != "")
            for row in layout.outside
            if row.number not in read
        }
        rows = [number for number, text in texts.items() if re.search(r"\d", text)]
        if len(rows) > 4:
            return [*notes, f"{_rows(rows)} outside the table, and not used."]
        notes += [
            f"Row {number} is outside the table, and was not used: {texts[number][:60]!r}."
            for number in rows
        ]
        return notes


def _rows(numbers: list[int]) -> str:
    listed = ", ".join(map(str, numbers[:20])) + f" and {len(numbers) - 20} more" * (
        len(numbers) > 20
    )
    return f"Rows {listed} were" if numbers[1:] else f"Row {listed} was"


def _shortened(lines: list[str]) -> list[str]:
    more = len(lines) - _MOST_LISTED
    return lines[:_MOST_LISTED] + [f"There are {more} more."] * (more > 0)
