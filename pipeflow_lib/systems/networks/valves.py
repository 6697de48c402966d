"""Control valves: what each kind holds, and when it must give up and stand open or closed.

The rules for changing state are those of EPANET (Rossman and others, in its `hydstatus.c`).
"""

from dataclasses import dataclass
from math import pi
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from ...physics import G
from ...support.errors import InputError
from ...support.inputs import finite, non_negative, positive, require, scalar

CLOSED, OPEN, ACTIVE, REVERSED = range(4)  # the last is open, with the flow from end to start
STATE_NAMES = "closed", "open", "active", "open"

MARGIN = 1e-7  # m. A head must pass a limit by this much, so that rounding changes no state.


@dataclass(frozen=True, kw_only=True)
class Valve:
    """A valve for a `Network`. Its `diameter` is in m, and `minor_loss` is its K when fully open.

    Made directly, it stands fully open. Each method below makes a valve that controls something.
    Such a valve is *active* while it holds its setting. Otherwise it is *open* or *closed*.

    >>> from pipeflow_lib import Network, water
    >>> town = Network(water(celsius=20))
    >>> town.add_reservoir("hill", head=120)
    >>> town.add_junction("valley", elevation=10, demand=0.01)
    >>> valve = Valve.pressure_reducing(diameter=0.1, pressure_head=40)
    >>> town.add_valve("V", "hill", "valley", valve)
    >>> solution = town.solve()
    >>> solution.valve_state["V"], round(solution.head["valley"])
    ('active', 50)
    """

    diameter: float
    minor_loss: float = 0.0

    #: :meta private:
    first_state: ClassVar[int] = OPEN

    def __post_init__(self) -> None:
        diameter = scalar("diameter", self.diameter, "m", check=positive)
        k = scalar("minor_loss", self.minor_loss, check=non_negative)
        object.__setattr__(self, "diameter", diameter)
        object.__setattr__(self, "minor_loss", k)

    @staticmethod
    def pressure_reducing(
        *, diameter: float, pressure_head: float, minor_loss: float = 0.0
    ) -> "Valve":
        """It keeps the pressure head at its end node down to this, in m. No flow passes back."""
        setting = scalar("pressure_head", pressure_head, "m")
        return PressureReducing(diameter=diameter, minor_loss=minor_loss, pressure_head=setting)

    @staticmethod
    def pressure_sustaining(
        *, diameter: float, pressure_head: float, minor_loss: float = 0.0
    ) -> "Valve":
        """It keeps the pressure head at its start node up to this, in m. No flow passes back."""
        setting = scalar("pressure_head", pressure_head, "m")
        return PressureSustaining(diameter=diameter, minor_loss=minor_loss, pressure_head=setting)

    @staticmethod
    def pressure_breaker(*, diameter: float, head_loss: float, minor_loss: float = 0.0) -> "Valve":
        """The head falls by this much, in m, from its start to its end, whatever the flow."""
        setting = scalar("head_loss", head_loss, "m", check=positive)
        return PressureBreaker(diameter=diameter, minor_loss=minor_loss, head_loss=setting)

    @staticmethod
    def flow_control(*, diameter: float, flow_rate: float, minor_loss: float = 0.0) -> "Valve":
        """It passes no more than this flow rate, in m³/s, from its start to its end."""
        setting = scalar("flow_rate", flow_rate, "m^3/s", check=non_negative)
        return FlowControl(diameter=diameter, minor_loss=minor_loss, flow_rate=setting)

    @staticmethod
    def throttle(*, diameter: float, k: float) -> "Valve":
        """A partly closed valve, which loses $K V^2/2g$."""
        return Throttle(diameter=diameter, minor_loss=scalar("k", k, check=non_negative))

    @staticmethod
    def general_purpose(
        *, diameter: float, flow_rates: ArrayLike, head_losses: ArrayLike
    ) -> "Valve":
        """A measured curve of loss in m against flow rate in m³/s, the same in both directions.

        Straight lines join the points. If the curve has a loss at zero flow, the valve stays
        closed until the head across it is greater than that.
        """
        q = np.atleast_1d(non_negative("flow_rates", flow_rates, "m^3/s"))
        h = np.atleast_1d(finite("head_losses", head_losses, "m"))
        if q.ndim != 1 or q.shape != h.shape or q.size < 2:
            raise InputError("flow_rates and head_losses must be lists of one length, two or more.")
        require("flow_rates", q[1:], "m^3/s", np.diff(q) > 0, "each must be more than the last.")
        require("head_losses", h, "m", h >= 0, "a valve cannot add head.")
        return GeneralPurpose(diameter=diameter, flows=tuple(q.tolist()), losses=tuple(h.tolist()))

    @property
    def area(self) -> float:
        """The cross-section, in m²."""
        return pi * self.diameter**2 / 4

    def open_loss(self, flow: float) -> float:
        """What it loses when fully open.

        :meta private:
        """
        return self.minor_loss * flow * abs(flow) / self.area**2 / (2 * G)

    def next_state(self, state: int, flow: float, before: float, after: float) -> int:
        """Given the heads at its start and its end. A pressure valve's are less its setting.

        :meta private:
        """
        return state


@dataclass(frozen=True, kw_only=True)
class Throttle(Valve):
    first_state = ACTIVE


@dataclass(frozen=True, kw_only=True)
class PressureValve(Valve):
    """While it is active, the head at one of its nodes is known, and its own flow is not."""

    pressure_head: float

    first_state = ACTIVE
    side: ClassVar[int]  # 1 if it holds its end node, and −1 if its start

    def next_state(self, state: int, flow: float, before: float, after: float) -> int:
        if self.side < 0:  # from its other end, with high and low exchanged, it is a reducing valve
            before, after = -after, -before
        if state == CLOSED:
            if after < -MARGIN and before > after + MARGIN:
                return ACTIVE if before > 0 else OPEN
            return CLOSED
        if flow < 0:
            return CLOSED
        if state == ACTIVE:
            return OPEN if before - self.open_loss(flow) < -MARGIN else ACTIVE
        return ACTIVE if after > MARGIN else OPEN


class PressureReducing(PressureValve):
    side = 1


class PressureSustaining(PressureValve):
    side = -1


@dataclass(frozen=True, kw_only=True)
class PressureBreaker(Valve):
    head_loss: float

    first_state = ACTIVE

    def next_state(self, state: int, flow: float, before: float, after: float) -> int:
        spare = self.head_loss - abs(self.open_loss(flow))
        return state if abs(spare) < MARGIN else ACTIVE if spare > 0 else OPEN


@dataclass(frozen=True, kw_only=True)
class FlowControl(Valve):
    flow_rate: float

    first_state = ACTIVE

    def next_state(self, state: int, flow: float, before: float, after: float) -> int:
        if state == ACTIVE:
            return OPEN if before - after < self.open_loss(flow) - MARGIN else ACTIVE
        return ACTIVE if flow > self.flow_rate * (1 + 1e-9) else OPEN


@dataclass(frozen=True, kw_only=True)
class GeneralPurpose(Valve):
    flows: tuple[float, ...]
    losses: tuple[float, ...]

    @property
    def opening_head(self) -> float:
        """Where the curve's first line meets zero flow, if that is above zero."""
        (q0, q1), (h0, h1) = self.flows[:2], self.losses[:2]
        return max(h0 - q0 * (h1 - h0) / (q1 - q0), 0.0)

    @property
    def points(self) -> tuple[list[float], list[float]]:
        """Flow rates in both directions, and the loss at each beyond the opening head."""
        pairs = [
            (q, h - self.opening_head) for q, h in zip(self.flows, self.losses, strict=True) if q
        ]
        if self.losses[-1] < self.losses[-2]:  # the last line goes on for ever, and must not fall
            pairs.append((2 * pairs[-1][0], pairs[-1][1]))
        pairs = [*((-q, -h) for q, h in reversed(pairs)), *pairs]
        return [q for q, _ in pairs], [h for _, h in pairs]

    def next_state(self, state: int, flow: float, before: float, after: float) -> int:
        if not self.opening_head:
            return OPEN
        if state != CLOSED:
            return CLOSED if (flow if state == OPEN else -flow) < 0 else state
        if abs(before - after) > self.opening_head + MARGIN:
            return OPEN if before > after else REVERSED
        return CLOSED
