"""A solved network: its results by name, what deserves a second look, and its tables."""

from functools import cached_property

import numpy as np

from ...physics import G
from ...physics.checks import warn_if_implausible_flow
from ...support.errors import InputError
from ...support.printing import Table, some_of
from ...support.ranges import warn, warn_once
from ..pipe import darcy_factor, warn_if_out_of_range
from ..pump import PowerPump
from .equations import Equations


class Solution:
    """A solved network, as `Network.solve` gives it. In a notebook, this shows as two tables.

    Each result is a dictionary by name, in SI units.

    `flow_rate`, `velocity` and `head_loss` are positive from a link's first node to its second,
    so a working pump has a negative loss. `pressure` is gauge pressure.
    """

    def __init__(
        self,
        equations: Equations,
        flow: np.ndarray,
        head: np.ndarray,
        is_open: np.ndarray,
        steps: int,
    ) -> None:
        self._eq, self._flow, self._head, self._is_open = equations, flow, head, is_open
        self.fluid, self.nodes, self.links = equations.fluid, equations.nodes, equations.links
        #: The number of Newton steps that were taken.
        self.iterations = steps
        #: In each link, in m³/s.
        self.flow_rate = dict(zip(self.links, flow.tolist(), strict=True))
        #: At each node, in m.
        self.head = dict(zip(self.nodes, head.tolist(), strict=True))
        self._pressure_head = head - [node.elevation for node in self.nodes.values()]

    @cached_property
    def pressure(self) -> dict[str, float]:
        r"""Gauge pressure at each node in Pa, $\rho g\,(H - z)$."""
        pressures = self.fluid.density * G * self._pressure_head
        return dict(zip(self.nodes, pressures.tolist(), strict=True))

    @cached_property
    def head_loss(self) -> dict[str, float]:
        """In each link, in m. For a shut link, this is the head that it holds back."""
        eq = self._eq
        loss = np.where(self._is_open, eq.loss(self._flow), eq.head_difference(self._head))
        return dict(zip(self.links, loss.tolist(), strict=True))

    @property
    def velocity(self) -> dict[str, float]:
        """The mean velocity in each pipe, in m/s."""
        return self._in_pipes[0]

    @property
    def reynolds(self) -> dict[str, float]:
        """The Reynolds number in each pipe."""
        return self._in_pipes[1]

    @property
    def friction_factor(self) -> dict[str, float]:
        """The Darcy factor of each pipe. One that is at rest has none."""
        return self._in_pipes[2]

    @property
    def mass_residual(self) -> float:
        """The worst imbalance of flow at any junction, in m³/s."""
        eq = self._eq
        return float(abs((eq.net_inflow(self._flow) - eq.demand) * ~eq.fixed).max())

    @property
    def head_residual(self) -> float:
        """The worst gap, in m, between an open link's loss and the heads at its ends."""
        gaps = np.array(list(self.head_loss.values())) - self._eq.head_difference(self._head)
        return float(abs(gaps).max(initial=0))

    @cached_property
    def negative_pressures(self) -> list[str]:
        """The nodes at which the pressure is below atmospheric, the worst first."""
        names, low = list(self.nodes), np.flatnonzero(self._pressure_head < -1e-9)
        return [names[index] for index in low[np.argsort(self._pressure_head[low])]]

    @cached_property
    def warnings(self) -> list[str]:
        """A sentence on each thing that deserves a second look."""
        found = []
        if self.negative_pressures:
            lowest = self._pressure_head.min()
            message = (
                f"The pressure is negative at {some_of(self.negative_pressures)}, down to "
                f"{lowest:.3g} m of head. Real demands there would not be met."
            )
            if lowest < -1e4:
                message += " Are the demands in m³/s, and the diameters in the right unit?"
            found.append(message)
        names = list(self.links)
        for place, pump in self._eq.pumps.items():
            name, flow, lift = (
                names[place],
                self._flow[place],
                -self._eq.head_difference(self._head)[place],
            )
            if self._eq.closed[place]:
                continue
            if isinstance(pump, PowerPump) and lift > pump.HIGHEST * pump.head_scale:
                raise InputError(f"Pump {name!r} has constant power, and nowhere to send its flow.")
            if not self._is_open[place]:
                found.append(
                    f"Pump {name!r} cannot reach its lift of {lift:.4g} m, and delivers nothing. "
                    f"With no flow it gives {pump.gain(self.fluid, 0.0):.4g} m."
                )
            elif flow <= 1e-9 * pump.greatest_flow and not isinstance(pump, PowerPump):
                found.append(
                    f"Pump {name!r} delivers nothing: its way is shut, or it cannot reach its lift."
                )
            elif caveat := pump.caveat(flow):
                found.append(f"Pump {name!r} {caveat}")
        if self._eq.shut_in:
            found.append(
                f"Closed links shut in {some_of(self._eq.shut_in)}. The head given is that outside."
            )
        return found

    def warn(self) -> None:
        """Give those, and any formula's that is out of its range, as one RangeWarning.

        :meta private:
        """
        with warn_once():
            for message in self.warnings:
                warn(message)
            heads = self._eq.head_difference(self._head) * self._is_open
            for places, pipes in self._eq.bundles:
                speed = abs(self._flow[places]) / pipes.area
                warn_if_implausible_flow(self.fluid, speed, heads[places])
                if pipes.friction is not None:
                    # Every town has some nearly still pipes, whose loss is too small to matter.
                    # So a formula for water is not held to its range of Re.
                    speed = np.zeros_like(speed)
                warn_if_out_of_range(pipes, self.fluid, speed)

    @property
    def link_table(self) -> Table:
        """The results for each link, as a table."""
        headings = ["link", "from", "to", "Q (L/s)", "V (m/s)", "Re", "f", "loss (m)"]
        columns = [self.velocity, self.reynolds, self.friction_factor, self.head_loss]
        rows = []
        for name, link in self.links.items():
            results = [column.get(name, "") for column in columns]
            rows.append([name, link.start, link.end, 1000 * self.flow_rate[name], *results])
        return Table(headings, rows)

    @property
    def node_table(self) -> Table:
        """The results for each node, as a table. A reservoir's demand is what flows into it."""
        taken = np.where(self._eq.fixed, self._eq.net_inflow(self._flow), self._eq.demand)
        rows = [
            [name, node.elevation, 1000 * demand, self.head[name], self.pressure[name] / 1000]
            for (name, node), demand in zip(self.nodes.items(), taken.tolist(), strict=True)
        ]
        return Table(["node", "z (m)", "demand (L/s)", "head (m)", "p (kPa)"], rows)

    def __repr__(self) -> str:
        return f"{self.link_table}\n\n{self.node_table}"

    def _repr_html_(self) -> str:
        return self.link_table._repr_html_() + self.node_table._repr_html_()

    @cached_property
    def _in_pipes(self) -> list[dict[str, float]]:
        """V, Re and f."""
        results = np.full((3, len(self.links)), np.nan)
        for places, pipes in self._eq.bundles:
            velocity = self._flow[places] / pipes.area
            speed = np.maximum(abs(velocity), 1e-100)
            factor = darcy_factor(pipes, self.fluid, speed, pipes.diameter)
            reynolds = abs(velocity) * pipes.diameter / self.fluid.kinematic_viscosity
            results[:, places] = velocity, reynolds, np.where(speed > 1e-100, factor, np.nan)
        by_name = [zip(self.links, row, strict=True) for row in results.tolist()]
        return [{name: value for name, value in row if not np.isnan(value)} for row in by_name]
