"""A set of readings from a pipe rig, in SI units."""

import csv
import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...support.errors import InputError
from ...support.inputs import finite, positive, same_shape, temperature
from ...support.printing import Table
from ...support.text_files import write_new

UNITS = {
    "mass": "kg",
    "volume": "m^3",
    "time": "s",
    "flow_rate": "m^3/s",
    "mass_flow_rate": "kg/s",
    "pressure_drop": "Pa",
    "head": "m",
    "celsius": "degC",
    "diameter": "m",
    "length": "m",
}
FLOWS: list[tuple[str, ...]] = [
    ("mass", "time"),
    ("volume", "time"),
    ("flow_rate",),
    ("mass_flow_rate",),
]
LOSSES = "pressure_drop", "head"
_HEADINGS = {
    "mass": ("mass (g)", 1e3),
    "volume": ("volume (mL)", 1e6),
    "time": ("time (s)", 1),
    "flow_rate": ("flow rate (L/s)", 1e3),
    "mass_flow_rate": ("mass flow rate (kg/s)", 1),
    "pressure_drop": ("pressure drop (Pa)", 1),
    "head": ("head (mm)", 1e3),
    "celsius": ("temperature (°C)", 1),
    "diameter": ("diameter (mm)", 1e3),
    "length": ("length (m)", 1),
}


class Readings:
    """Readings from a pipe rig, in SI units, but with the temperature in °C.

    Each is a list or an array with one value for each run, or a single value that holds for all.
    Give the flow as `mass` and `time`, `volume` and `time`, `flow_rate` or `mass_flow_rate`. Give
    the loss as `pressure_drop`, or as a `head` of the flowing water. And give `celsius`.
    The tube's `diameter` and `length` are optional. With `signed`, a loss may be negative.
    `rows` numbers the runs as a file did, and `notes` are shown with their reduction.

    >>> Readings(mass=[0.25, 0.4], time=60, pressure_drop=[1000, 1600], celsius=20)
    run  mass (g)  time (s)  pressure drop (Pa)  temperature (°C)
    1         250        60                1000                20
    2         400        60                1600                20
    """

    def __init__(
        self,
        *,
        rows: Sequence[int] | None = None,
        notes: Sequence[str] = (),
        signed: bool = False,
        **given: Any,
    ) -> None:
        if unknown := set(given) - set(UNITS):
            raise InputError(f"{min(unknown)} is not a reading. They are {', '.join(UNITS)}.")
        names = [*needed(list(given)), *(name for name in ("diameter", "length") if name in given)]
        values = {name: checked(name, given[name], signed) for name in names}
        same_shape(**values)
        arrays = np.broadcast_arrays(*map(np.atleast_1d, values.values()))
        if arrays[0].ndim > 1:
            raise InputError("Each reading must be a single list, with one value for each run.")
        self.columns = dict(zip(values, arrays, strict=True))
        count = len(arrays[0])
        self.rows = list(range(1, count + 1) if rows is None else rows)
        if len(self.rows) != count:
            raise InputError(f"rows has {len(self.rows)} numbers, but there are {count} runs.")
        unused = [f"{name} was not needed, and is ignored." for name in given if name not in values]
        self.notes = [*notes, *unused]
        # For each quantity: the standard uncertainty of a mean of repeats, and how many times
        # its instrument's own uncertainty counts, as with two taps or a manometer of mercury.
        self.scatter: dict[str, Any] = {}
        self.scale: dict[str, Any] = {}

    def __len__(self) -> int:
        return len(self.rows)

    def table(self) -> Table:
        """A row for each run, in the units that the headings name."""
        scaled = [self.columns[name] * _HEADINGS[name][1] for name in self.columns]
        rows = [
            [row, *(f"{value:.10g}" for value in values)]
            for row, *values in zip(self.rows, *scaled, strict=True)
        ]
        return Table(["run", *(_HEADINGS[name][0] for name in self.columns)], rows)

    def save(self, path: str | Path) -> None:
        """Write them to a new CSV file, which `read_readings` and any spreadsheet can open."""
        save_table(self.table(), path)

    def __repr__(self) -> str:
        return repr(self.table())

    def _repr_html_(self) -> str:
        return self.table()._repr_html_()


def save_table(table: Table, path: str | Path, title: str = "") -> None:
    text = io.StringIO()
    writer = csv.writer(text)
    if title:
        writer.writerow([title])
    writer.writerows([table.headings, *table.rows])
    write_new(path, text.getvalue().encode("utf-8-sig"))  # the mark tells Excel that it is UTF-8


def checked(name: str, value: object, signed: bool = False) -> Any:
    if name == "celsius":
        return temperature(value, "liquid water", 0, 100)
    return (finite if signed and name in LOSSES else positive)(name, value, UNITS[name])


def in_words(name: str) -> str:
    """What an input is called in tables and messages."""
    return "temperature" if name == "celsius" else name.replace("_", " ")


def needed(present: Sequence[str]) -> list[str]:
    """Which of these quantities to use. Raw readings come before those worked out from them."""
    kinds: list[tuple[Any, str]] = [
        (FLOWS, "flow: mass and time, volume and time, or a flow rate"),
        ([(name,) for name in LOSSES], "loss: a pressure drop, or a manometer head"),
        ([("celsius",)], "temperature"),
    ]
    chosen: list[str] = []
    for ways, wanted in kinds:
        way = next((way for way in ways if set(way) <= set(present)), None)
        if way is None:
            raise InputError(f"There is nothing for the {wanted}.")
        chosen += way
    return chosen
