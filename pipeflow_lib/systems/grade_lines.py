"""A solved pipeline: what each part loses, and the heads and the pressure all along it."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..physics import ATMOSPHERE, Fluid, G
from ..support.inputs import Floats, between, plain
from ..support.printing import Table, significant
from ..support.ranges import warn


class Step(NamedTuple):
    """What happens to the fluid in one part of a pipeline."""

    name: str  #: Such as "pipe", "pump" or "sharp inlet".
    length: float  #: In m. It is zero for all but a pipe.
    rise: float  #: In m.
    diameter: float  #: In m.
    velocity: float  #: In m/s: the one on which its loss is based.
    loss: float  #: In m.
    gain: float  #: In m, from a pump. That from a turbine is negative.
    kinetic_heads: tuple[float, float]  #: αV²/2g in m, as the fluid enters and as it leaves.


@dataclass(frozen=True, repr=False)
class GradeLines:
    """A solved pipeline, as `Pipeline.solve` gives it. In a notebook this shows as a table.

    `distance`, `elevation`, `energy_line`, `hydraulic_line` and `pressure` are arrays, with
    a value for the start and for the end of each step. All are straight lines in between.
    """

    fluid: Fluid
    flow_rate: float  #: In m³/s.
    inlet_head: float  #: The total head at the start, in m.
    inlet_elevation: float  #: In m.
    steps: tuple[Step, ...]  #: One for each part, and for each change of diameter.

    @property
    def total_loss(self) -> float:
        """The head lost in all the pipes and fittings, in m."""
        return sum(step.loss for step in self.steps)

    @property
    def outlet_head(self) -> float:
        """The total head at the end, in m."""
        return float(self.energy_line[-1])

    @property
    def distance(self) -> np.ndarray:
        """Along the pipes from the inlet, in m."""
        return _running_total(0, [step.length for step in self.steps])

    @property
    def elevation(self) -> np.ndarray:
        """The height $z$ of the pipe, in m."""
        return _running_total(self.inlet_elevation, [step.rise for step in self.steps])

    @property
    def energy_line(self) -> np.ndarray:
        r"""The total head in m, $p/\rho g + \alpha V^2/2g + z$."""
        return _running_total(self.inlet_head, [step.gain - step.loss for step in self.steps])

    @property
    def hydraulic_line(self) -> np.ndarray:
        r"""The piezometric head in m, $p/\rho g + z$."""
        return self.energy_line - np.ravel([step.kinetic_heads for step in self.steps])

    @property
    def pressure(self) -> np.ndarray:
        """Gauge pressure, in Pa."""
        return self.fluid.density * G * (self.hydraulic_line - self.elevation)

    def pressure_at(self, distance: ArrayLike) -> Floats:
        """Gauge pressure in Pa, so many metres along. At a fitting, it is that just beyond."""
        x = between("distance", distance, "m", 0, self.distance[-1] * (1 + 1e-12))
        return plain(np.interp(x, self.distance, self.pressure))

    @property
    def cavitates(self) -> bool:
        """Whether the pressure anywhere is below `boiling_pressure`."""
        return bool(self.pressure.min() < self.boiling_pressure)

    @property
    def boiling_pressure(self) -> float:
        """The vapour pressure as a gauge pressure in Pa. With none, that of a vacuum."""
        return (self.fluid.vapour_pressure or 0.0) - ATMOSPHERE

    def warn_of_cavitation(self) -> None:
        """Give a RangeWarning if the pipe would not run full.

        :meta private:
        """
        if self.cavitates:
            lowest = self.pressure.argmin()
            limit = "the vapour pressure" if self.fluid.vapour_pressure else "a perfect vacuum"
            warn(
                f"At {self.distance[lowest]:.4g} m along the line, the gauge pressure would be "
                f"{self.pressure[lowest] / 1000:.4g} kPa. That is below {limit}, which is "
                f"{self.boiling_pressure / 1000:.4g} kPa gauge, so the pipe would not run full."
            )

    def _table(self) -> Table:
        headings = ["part", "V (m/s)", "loss (m)", "energy head after (m)", "p after (kPa)"]
        after = zip(self.steps, self.energy_line[1::2], self.pressure[1::2] / 1000, strict=True)
        rows = [[s.name, s.velocity, s.loss, round(head, 9), round(p, 9)] for s, head, p in after]
        title = f"in all, at {significant(1000 * self.flow_rate, 'L/s')}"
        return Table(headings, [*rows, [title, "", self.total_loss, "", ""]])

    def __repr__(self) -> str:
        return repr(self._table())

    def _repr_html_(self) -> str:
        return self._table()._repr_html_()


def _running_total(start: float, changes: list[float]) -> np.ndarray:
    """A running total, before and after each change."""
    return np.repeat(start + np.cumsum([0, *changes]), 2)[1:-1]
