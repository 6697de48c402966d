"""What the simulated rigs share: their water, their noisy instruments, and their log."""

from collections.abc import Mapping
from pathlib import Path
from statistics import NormalDist

import numpy as np

from ...physics import water
from ...support.printing import Table
from ...support.seeded import draw, identity
from .readings import Readings, save_table

_READ = "mass", "time", "pressure_drop", "celsius"


class Apparatus:
    _SETTING: str  # the heading of what the student sets
    _sizes: str

    def __init__(
        self,
        student_id: str,
        noise: bool,
        kind: str,
        instruments: Mapping[str, tuple[float, float]],
    ) -> None:
        """`instruments` has the noise and the resolution of each, in SI units."""
        self._id, self._noise, self._kind = identity(student_id), noise, kind
        self._instruments = instruments
        self.uncertainty = {
            name: float(np.hypot(a, b / 12**0.5)) for name, (a, b) in instruments.items()
        }
        self._celsius = 18 + draw(400, kind, self._id) / 100
        self._water = water(self._celsius)
        self._log: list[dict[str, float]] = []

    def __repr__(self) -> str:
        return f"<A simulated rig, with {len(self._log)} readings taken>"

    @property
    def readings(self) -> Readings:
        """All that have been taken so far, ready for `reduce`."""
        columns = {name: np.array([run[name] for run in self._log]) for name in _READ}
        return Readings(rows=None, notes=["These readings are simulated."], signed=True, **columns)

    def table(self) -> Table:
        """The readings so far, with the setting at which each was taken."""
        table = self.readings.table()
        rows = [
            [row[0], f"{run['setting']:g}", *row[1:]]
            for row, run in zip(table.rows, self._log, strict=True)
        ]
        return Table([table.headings[0], self._SETTING, *table.headings[1:]], rows)

    def save(self, path: str | Path) -> None:
        """Write the table to a new CSV file."""
        save_table(self.table(), path, f"Simulated readings: {self._sizes}")

    def _record(self, setting: float, mass: float, seconds: float, drop: float) -> None:
        true = zip(_READ, (mass, seconds, drop, self._celsius), strict=True)
        shown = {name: self._measured(name, value, len(self._log)) for name, value in true}
        self._log.append({"setting": setting} | shown)

    def _measured(self, name: str, value: float, run: int) -> float:
        """What an instrument shows for a true value, with its noise and to its resolution."""
        if not self._noise:
            return value
        noise, step = self._instruments[name]
        chance = (draw(10**9, self._kind, self._id, name, str(run)) + 0.5) / 10**9
        shown = value + NormalDist(0, noise).inv_cdf(chance)
        if not step:
            return shown
        count = round(shown / step)
        return round((max(count, 1) if value > 0 else count) * step, 9)
