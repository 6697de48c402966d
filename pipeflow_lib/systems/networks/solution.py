"""A solved network: its results by name, what deserves a second look, and its tables."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from ...physics import G
from ...physics.checks import warn_if_implausible_flow
from ...support.printing import Table, some_of
from ...support.ranges import warn, warn_once
from ..pipe import darcy_factor, warn_if_out_of_range
from . import remarks
from .equations import Equations
from .layout import Layout, districts_of
from .states import Settled
from .valves import CLOSED, OPEN, STATE_NAMES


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
        layout: Layout | None = None,
    ) -> None:
        eq = equations
        layout = layout or Layout(eq, np.where(is_open, OPEN, CLOSED), districts_of(eq))
        remarks.require_supplied(settled := Settled(layout, flow, head, steps))
        self._settled, self._eq, self._is_open = settled, eq, settled.layout.is_open
        self._flow, self._head = settled.flow, settled.head
        self.fluid, self.nodes, self.links = eq.fluid, eq.nodes, eq.links
        #: The number of Newton steps that were taken.
        self.iterations = settled.steps
        flows = settled.flow.tolist()  # the outlets' come last
        #: In each link, in m³/s.
        self.flow_rate = dict(zip(self.links, flows, strict=False))
        #: Out of each junction that has an emitter, in m³/s.
        self.emitter_flow = dict(zip(eq.emitters, flows[len(self.links) :], strict=False))
        #: At each node, in m.
        self.head = dict(zip(self.nodes, settled.head.tolist(), strict=False))
        self._pressure_head = (settled.head - eq.elevation)[: len(self.nodes)]

    @cached_property
    def valve_state(self) -> dict[str, str]:
        """Of each valve: "active" if it holds its setting, or else "open" or "closed"."""
        names, states = list(self.links), self._settled.layout.states.tolist()
        return {names[place]: STATE_NAMES[states[place]] for place in self._eq.loss.valves}

    @cached_property
    def pressure(self) -> dict[str, float]:
        r"""Gauge pressure at each node in Pa, $\rho g\,(H - z)$."""
        pressures = self.fluid.density * G * self._pressure_head
        return dict(zip(self.nodes, pressures.tolist(), strict=True))

    @cached_property
    def head_loss(self) -> dict[str, float]:
        """In each link, in m. For a shut link or an active valve, the head that it holds back."""
        eq = self._eq
        loss = np.where(self._is_open, eq.loss(self._flow), eq.head_difference(self._head))
        return dict(zip(self.links, loss.tolist(), strict=False))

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
        gaps = (self._eq.loss(self._flow) - self._eq.head_difference(self._head)) * self._is_open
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
        for remark in remarks.on_pumps, remarks.on_valves, remarks.on_outlets, remarks.on_shut_in:
            found += remark(self._settled)
        return found

    def warn(self, *, sizes: bool = True) -> None:
        """Give those, and any formula's that is out of its range, as one RangeWarning.

        The pipes' `sizes` need no second check if a file's reader has checked them in its units.

        :meta private:
        """
        with warn_once():
            for message in self.warnings:
                warn(message)
            heads = self._eq.head_difference(self._head) * self._is_open
            for places, pipes in self._eq.loss.bundles:
                speed = abs(self._flow[places]) / pipes.area
                warn_if_implausible_flow(self.fluid, speed, heads[places])
                if pipes.friction is not None:
                    # Every town has some nearly still pipes, whose loss is too small to matter.
                    # So a formula for water is not held to its range of Re.
                    speed = np.zeros_like(speed)
                if sizes or pipes.friction is not None:
                    warn_if_out_of_range(pipes, self.fluid, speed)

    @property
    def link_table(self) -> Table:
        """The results for each link, as a table."""
        headings = ["link", "from", "to", "Q (L/s)", "V (m/s)", "Re", "f", "loss (m)"]
        columns: list[Mapping[str, object]] = [
            self.velocity,
            self.reynolds,
            self.friction_factor,
            self.head_loss,
        ]
        if self.valve_state:
            headings.append("valve")
            columns.append(self.valve_state)
        rows = []
        for name, link in self.links.items():
            results = [column.get(name, "") for column in columns]
            rows.append([name, link.start, link.end, 1000 * self.flow_rate[name], *results])
        return Table(headings, rows)

    @property
    def node_table(self) -> Table:
        """The results for each node, as a table.

        A reservoir's demand is what flows into it, and a junction's includes its emitter's flow.
        """
        eq = self._eq
        drawn = eq.demand - eq.net_inflow(self._flow * eq.outlet)
        taken = np.where(eq.fixed, eq.net_inflow(self._flow), drawn)[:-1]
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
        for places, pipes in self._eq.loss.bundles:
            velocity = self._flow[places] / pipes.area
            speed = np.maximum(abs(velocity), 1e-100)
            factor = darcy_factor(pipes, self.fluid, speed, pipes.diameter)
            reynolds = abs(velocity) * pipes.diameter / self.fluid.kinematic_viscosity
            results[:, places] = velocity, reynolds, np.where(speed > 1e-100, factor, np.nan)
        by_name = [zip(self.links, row, strict=True) for row in results.tolist()]
        return [{name: value for name, value in row if not np.isnan(value)} for row in by_name]
