"""Pumps: the head that they give at each flow, what it costs, and where they settle."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..numerics.roots import crossing
from ..physics import Fluid, G
from ..physics.fluid import check_fluid, check_one_fluid
from ..support.errors import InputError
from ..support.formula import formula
from ..support.inputs import (
    Floats,
    finite,
    instance,
    non_negative,
    plain,
    positive,
    require,
    scalar,
)
from ..support.printing import printable, significant
from ..support.ranges import warn, warn_once, warn_outside
from .combinations import Branch, Series
from .pipe import require_single

_TEST_WATER = 998.2  # kg/m³: makers measure their pumps in cold water


@dataclass(frozen=True, kw_only=True, repr=False)
class Pump(ABC):
    r"""The head that a pump gives at each flow, and the power that it draws.

    Make one with `Pump.from_points` or `Pump.constant_power`. The curve in this example
    is $h = 20 - 20\,000\,Q^2$.

    >>> water = Fluid(density=1000, dynamic_viscosity=1e-3)
    >>> pump = Pump.from_points(flow_rates=[0, 0.01, 0.02], heads=[20, 18, 12])
    >>> print(f"{pump.head(water, flow_rate=0.015):.1f} m")
    15.5 m
    """

    flow_scale: float = 1.0  # how far its curve has been stretched, along each axis
    head_scale: float = 1.0

    @staticmethod
    def from_points(
        *, flow_rates: ArrayLike, heads: ArrayLike, electric_powers: ArrayLike | None = None
    ) -> "Pump":
        """A maker's curve, in m³/s and m, and if known in W with cold water.

        The points are joined as EPANET joins them. One point gives a parabola that starts a
        third higher. Three that start at zero flow give $h = a - bQ^c$. Others are joined by
        straight lines.
        """
        q = np.atleast_1d(non_negative("flow_rates", flow_rates, "m^3/s"))
        h = np.atleast_1d(non_negative("heads", heads, "m"))
        p = None
        if electric_powers is not None:
            p = np.atleast_1d(positive("electric_powers", electric_powers, "W"))
        paired = h.shape == q.shape and (p is None or p.shape == q.shape)
        if q.ndim != 1 or not q.size or not paired:
            raise InputError("flow_rates, heads and electric_powers must be lists of one length.")
        order = np.argsort(q)
        q, h = q[order], h[order]
        require("flow_rates", q[1:], "m^3/s", np.diff(q) > 0, "no flow rate may be given twice.")
        require("heads", h[1:], "m", np.diff(h) < 0, "the head must fall as the flow rises.")
        if q[-1] == 0 or h[0] == 0:
            raise InputError("A pump's one point needs flow_rates and heads above zero.")
        powers = None
        if p is not None:
            p = p[order]
            reason = "that is less than the water receives. Are they in kW, or the flows in L/s?"
            require("electric_powers", p, "W", p >= _TEST_WATER * G * q * h, reason)
            powers = tuple(p)
        smooth = q.size == 1 or (q.size == 3 and q[0] == 0)
        return CurvePump(
            flows=tuple(q.tolist()), heads=tuple(h.tolist()), powers=powers, smooth=smooth
        )

    @staticmethod
    def constant_power(*, electric_power: float, efficiency: float) -> "Pump":
        r"""A pump that gives the fluid the same power at any flow: a model for near its duty.

        $h = \eta P/\rho g Q$, with the electric power in W and the efficiency as a fraction.

        >>> water = Fluid(density=1000, dynamic_viscosity=1e-3)
        >>> pump = Pump.constant_power(electric_power=8000, efficiency=0.7)
        >>> print(f"{pump.head(water, flow_rate=0.03):.2f} m")
        19.03 m
        """
        power = scalar("electric_power", electric_power, "W", check=positive)
        eta = scalar("efficiency", efficiency, check=positive)
        require("efficiency", eta, "", eta <= 1, "it must be a fraction, such as 0.7 for 70 %.")
        return PowerPump(power=power, overall_efficiency=eta)

    @formula
    def head(self, fluid: Fluid, flow_rate: ArrayLike) -> Floats:
        """The head in m that it gives at a flow rate in m³/s, within the range of its curve."""
        return plain(self.gain(fluid, self._checked(fluid, flow_rate)))

    @formula
    def electric_power(self, fluid: Fluid, flow_rate: ArrayLike) -> Floats:
        """The power in W that it draws at a flow rate in m³/s.

        A maker's figures are for cold water, and are scaled by the fluid's density.
        """
        flow = self._checked(fluid, flow_rate) / self.flow_scale
        return plain(self.flow_scale * self.head_scale * self._power(fluid, flow))

    @formula
    def efficiency(self, fluid: Fluid, flow_rate: ArrayLike) -> Floats:
        r"""The fraction of the electric power that reaches the fluid, $\eta = \rho g Q h/P$.

        >>> water = Fluid(density=998.2, dynamic_viscosity=1e-3)
        >>> pump = Pump.from_points(
        ...     flow_rates=[0.01, 0.02], heads=[18, 12], electric_powers=[2500, 3000])
        >>> print(f"{pump.efficiency(water, flow_rate=0.02):.3f}")
        0.783
        """
        drawn, flow = self.electric_power(fluid, flow_rate), finite("flow_rate", flow_rate, "m^3/s")
        return plain(fluid.density * G * flow * self.gain(fluid, flow) / drawn)

    def at_speed(self, ratio: float) -> "Pump":
        r"""The same pump at `ratio` times its speed $N$.

        By the affinity laws, $Q \propto N$, $h \propto N^2$ and $P \propto N^3$.

        >>> water = Fluid(density=1000, dynamic_viscosity=1e-3)
        >>> pump = Pump.from_points(flow_rates=[0, 0.01, 0.02], heads=[20, 18, 12])
        >>> print(f"{pump.at_speed(0.5).head(water, flow_rate=0.005):.1f} m")
        4.5 m
        """
        ratio = scalar("ratio", ratio, check=positive)
        require("ratio", ratio, "", ratio <= 10, "it is the new speed over the old, such as 0.8.")
        return self._stretched(ratio, ratio**2)

    def trimmed(self, ratio: float) -> "Pump":
        r"""The same pump, with its impeller cut down to `ratio` times its diameter.

        Roughly, $Q \propto D$ and $h \propto D^2$. That holds down to a ratio of about 0.8. The
        efficiency is left as it was, although it really falls a little.

        >>> water = Fluid(density=1000, dynamic_viscosity=1e-3)
        >>> pump = Pump.from_points(flow_rates=[0, 0.01, 0.02], heads=[20, 18, 12])
        >>> print(f"{pump.trimmed(0.9).head(water, flow_rate=0.009):.2f} m")
        14.58 m
        """
        ratio = scalar("ratio", ratio, check=positive)
        require("ratio", ratio, "", ratio <= 1, "it is the new diameter over the old, such as 0.9.")
        warn_outside("The rule for trimming", ("the ratio", ratio, 0.8, 1))
        return self._stretched(ratio, ratio**2)

    def in_series(self, count: int) -> "Pump":
        """So many of these, one after another, as one pump. The heads add.

        >>> water = Fluid(density=1000, dynamic_viscosity=1e-3)
        >>> pump = Pump.from_points(flow_rates=[0, 0.01, 0.02], heads=[20, 18, 12])
        >>> print(f"{pump.in_series(2).head(water, flow_rate=0.01):.0f} m")
        36 m
        """
        return self._stretched(1, _whole(count))

    def in_parallel(self, count: int) -> "Pump":
        """So many of these, side by side, as one pump. The flows add.

        >>> water = Fluid(density=1000, dynamic_viscosity=1e-3)
        >>> pump = Pump.from_points(flow_rates=[0, 0.01, 0.02], heads=[20, 18, 12])
        >>> print(f"{pump.in_parallel(2).head(water, flow_rate=0.02):.0f} m")
        18 m
        """
        return self._stretched(_whole(count), 1)

    def gain(self, fluid: Fluid, flow: Floats) -> Floats:
        """The head, unchecked. So that a solver may stray, it goes on rising below zero flow.

        :meta private:
        """
        return self.head_scale * self._head(fluid, flow / self.flow_scale)

    @property
    def greatest_flow(self) -> float:
        """The flow rate in m³/s at which its curve ends."""
        return np.inf

    @property
    def least_flow(self) -> float:
        """The flow rate in m³/s below which its curve is a guess."""
        return 0.0

    @property
    def starting_flow(self) -> float:
        """In a network, it will not start against more than the head at this flow.

        :meta private:
        """
        return 0.0

    def typical_flow(self, fluid: Fluid) -> float:
        """A first guess for a solver, in m³/s.

        :meta private:
        """
        return self.greatest_flow / 2

    def caveat(self, flow: float) -> str:
        """What is suspect about running at this flow, if anything.

        :meta private:
        """
        if flow > self.greatest_flow * (1 + 1e-9):
            return "runs beyond the end of its curve."
        if 0 < flow < self.least_flow * (1 - 1e-9):
            return f"runs at {flow:.3g} m³/s, below its curve's first point. Add one at zero flow."
        if flow > 0 and 1 < self.greatest_flow < np.inf and flow < 0.01 * self.greatest_flow:
            advice = "Are its flow_rates in L/s? They must be in m³/s."
            return f"runs at under 1 % of its curve. {advice}"
        return ""

    def _checked(self, fluid: Fluid, flow_rate: ArrayLike) -> Floats:
        check_fluid(fluid)
        flow = non_negative("flow_rate", flow_rate, "m^3/s")
        low, high = self.least_flow * (1 - 1e-9), self.greatest_flow * (1 + 1e-9)
        warn_outside("This pump's curve", ("the flow rate in m³/s", flow, low, high))
        return flow

    def _stretched(self, flow: float, head: float) -> "Pump":
        return replace(self, flow_scale=self.flow_scale * flow, head_scale=self.head_scale * head)

    @abstractmethod
    def _head(self, fluid: Fluid, flow: Floats) -> Floats: ...

    @abstractmethod
    def _power(self, fluid: Fluid, flow: Floats) -> Floats: ...


@dataclass(frozen=True, kw_only=True, repr=False)
class CurvePump(Pump):
    """A maker's curve: one smooth law through its points, or straight lines between them."""

    flows: tuple[float, ...]
    heads: tuple[float, ...]
    powers: tuple[float, ...] | None = None
    smooth: bool = False
    capped: bool = False  # it will not start against more than the head at its first point

    def __repr__(self) -> str:
        points = (
            f"{significant(self.head_scale * h, 'm')} at "
            f"{significant(1000 * self.flow_scale * q, 'L/s')}"
            for q, h in zip(self.flows, self.heads, strict=True)
        )
        return printable(f"<A pump that gives {', '.join(points)}>")

    @property
    def least_flow(self) -> float:
        near_zero = self.smooth or (self.flows[0] <= 0.2 * self.flows[-1] and not self.capped)
        return 0.0 if near_zero else self.flow_scale * self.flows[0]

    @property
    def starting_flow(self) -> float:
        return self.least_flow if self.capped else 0.0

    @property
    def greatest_flow(self) -> float:
        return self.flow_scale * self.flows[-1] * (2 if len(self.flows) == 1 else 1)

    def _head(self, fluid: Fluid, flow: Floats) -> Floats:
        if not self.smooth:
            return _piecewise_linear(flow, self.flows, self.heads)
        shutoff, drop, at_flow, power = self.law
        ratio = flow / at_flow
        return shutoff - drop * np.where(ratio > 0, abs(ratio) ** power, ratio)

    @cached_property
    def law(self) -> tuple[float, float, float, float]:
        """Of h = shutoff − drop × (Q / at_flow) ** power."""
        q, h = self.flows, self.heads
        if len(q) == 1:
            q, h = (0, q[0], 2 * q[0]), (4 / 3 * h[0], h[0], 0)
        power = np.log((h[0] - h[2]) / (h[0] - h[1])) / np.log(q[2] / q[1])
        return h[0], h[0] - h[1], q[1], float(power)

    def _power(self, fluid: Fluid, flow: Floats) -> Floats:
        if self.powers is None or len(self.powers) < 2:
            raise InputError("This needs the pump's electric_powers, at two or more points.")
        return fluid.density / _TEST_WATER * _piecewise_linear(flow, self.flows, self.powers)


@dataclass(frozen=True, kw_only=True, repr=False)
class PowerPump(Pump):
    """A pump whose flow times its head is constant."""

    power: float
    overall_efficiency: float

    HIGHEST = 1e7  # m. Above this head, the hyperbola gives way to its tangent.

    def __repr__(self) -> str:
        power = significant(self.flow_scale * self.head_scale * self.power / 1000, "kW")
        share = f"{100 * self.overall_efficiency:.3g} %"
        return printable(f"<A pump that draws {power} at any flow, and is {share} efficient>")

    def typical_flow(self, fluid: Fluid) -> float:
        return self.flow_scale * self._flow_times_head(fluid) / 50  # at 50 m

    def _checked(self, fluid: Fluid, flow_rate: ArrayLike) -> Floats:
        return super()._checked(fluid, positive("flow_rate", flow_rate, "m^3/s"))

    def _head(self, fluid: Fluid, flow: Floats) -> Floats:
        product = self._flow_times_head(fluid)
        held = np.maximum(flow, product / self.HIGHEST)
        return product / held * (2 - flow / held)

    def _power(self, fluid: Fluid, flow: Floats) -> Floats:
        return np.full_like(flow, self.power)

    def _flow_times_head(self, fluid: Fluid) -> float:
        return self.overall_efficiency * self.power / (fluid.density * G)


class OperatingPoint(NamedTuple):
    """Where a pump's curve crosses its system's."""

    flow_rate: float  #: In m³/s.
    head: float  #: The pump's, in m.


def operating_point(pump: Pump, pipe: Branch, fluid: Fluid, *, lift: float) -> OperatingPoint:
    """The `flow_rate` in m³/s and the `head` in m at which a pump settles.

    There its head equals the `lift` in m plus the loss, $h_p(Q) = H + h_L(Q)$. The pipe may be
    a `Series` or a `Parallel`.

    >>> from pipeflow_lib import Parallel, Pipe
    >>> water = Fluid(density=998, dynamic_viscosity=1.002e-3)
    >>> pipes = Parallel([Pipe(length=36, diameter=d, roughness=0.045e-3) for d in (0.04, 0.08)])
    >>> pump = Pump.constant_power(electric_power=8000, efficiency=0.7)
    >>> duty = operating_point(pump, pipes, water, lift=8)
    >>> print(f"{duty.flow_rate:.4f} m³/s, {duty.head:.2f} m")
    0.0300 m³/s, 19.06 m
    """
    instance("pump", pump, Pump, "a Pump. The pump comes first, then the pipe, then the fluid")
    check_one_fluid(fluid)
    instance("pipe", pipe, Branch | list | tuple, "a Pipe, a Series or a Parallel")
    lift, line = scalar("lift", lift, "m"), Series(pipe)
    for each in line.pipes():
        require_single(each)
    shutoff = float(pump.gain(fluid, 0.0))
    if shutoff <= lift:
        raise InputError(
            f"The pump cannot reach the lift of {lift:.4g} m. Even with no flow, it gives only "
            f"{shutoff:.4g} m."
        )
    flow = crossing(lambda q: line.loss(fluid, q) + lift - pump.gain(fluid, q))
    with warn_once():
        line.head_loss(fluid, flow)  # for its warnings
        if caveat := pump.caveat(flow):
            warn(f"The pump {caveat}")
    return OperatingPoint(flow, float(pump.gain(fluid, flow)))


def _piecewise_linear(x: Floats, xs: tuple[float, ...], ys: tuple[float, ...]) -> Floats:
    """Through the points, and on beyond the first and the last."""
    segment = np.clip(np.searchsorted(xs, x) - 1, 0, len(xs) - 2)
    slope = (np.diff(ys) / np.diff(xs))[segment]
    return np.take(ys, segment) + slope * (x - np.take(xs, segment))


def _whole(count: object) -> float:
    number = scalar("count", count, check=positive)
    require("count", number, "", number == round(number), "it must be a whole number of pumps.")
    return number
