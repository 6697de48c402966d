"""Water hammer in one pipe, from a reservoir to a valve, by the method of characteristics."""

import math
from typing import NamedTuple

import numpy as np

from ..physics import ATMOSPHERE, Fluid, G
from ..physics.fluid import check_one_fluid
from ..support.errors import InputError
from ..support.inputs import instance, non_negative, positive, require, scalar
from ..support.printing import printable, significant
from ..support.ranges import warn, warn_once
from .pipe import Pipe, loss, require_single
from .problems import head_loss

MOST_STEPS, MOST_VALUES = 100_000, 10_000_000


class Surge(NamedTuple):
    """What `water_hammer` gives. Heads are measured from the pipe, which is level."""

    time: np.ndarray  #: In s, from when the valve starts to close.
    distance: np.ndarray  #: In m, from the reservoir to the valve.
    head: np.ndarray  #: In m, as head[time, distance].
    flow_rate: np.ndarray  #: In m³/s, likewise.
    separates_at: float | None  #: When the liquid first boils, in s. Later values do not hold.

    def __repr__(self) -> str:
        low, high = (significant(x, "m", 4) for x in (self.head.min(), self.head.max()))
        return printable(f"<A surge over {self.time[-1]:.3g} s, with heads from {low} to {high}>")


def water_hammer(
    pipe: Pipe,
    fluid: Fluid,
    *,
    reservoir_head: float,
    flow_rate: float,
    wave_speed: float,
    closing_time: float,
    duration: float,
    reaches: int | None = None,
) -> Surge:
    r"""The heads and flows in a level pipe, as a valve at its end is closed.

    The valve discharges to the air, with $Q = Q_0\,\tau\sqrt{H/H_0}$. Its opening $\tau$ falls
    steadily from 1 to 0. Velocity heads are neglected.

    Args:
        pipe: A `Pipe` or a `Duct`. Its `minor_loss` is spread along it, and leaves out the valve.
        fluid: A `Fluid`. One with no vapour pressure is taken to boil in a vacuum.
        reservoir_head: Above the pipe, in m.
        flow_rate: $Q_0$, before the valve moves, in m³/s.
        wave_speed: $a$, in m/s.
        closing_time: In s. It may be zero, or `math.inf` for a valve that stays open.
        duration: How long to follow the flow, in s.
        reaches: How many lengths to divide the pipe into. If it is left out, it is chosen.

    Range:
        Any regime, with the friction of steady flow, so real waves die away sooner. Where the
        pressure falls to the vapour pressure, the column separates: that gives a RangeWarning.

    Source:
        The equations of Allievi (1902), solved along their characteristics.

    >>> from pipeflow_lib import FixedFactor, water
    >>> pipe = Pipe(length=600, diameter=0.5, friction=FixedFactor(0.018))
    >>> surge = water_hammer(pipe, water(20), reservoir_head=200, flow_rate=1.5 * pipe.area,
    ...                      wave_speed=1200, closing_time=2, duration=8)
    >>> print(f"{surge.head[:, -1].max():.1f}")
    273.8
    """
    instance("pipe", pipe, Pipe, "one Pipe or Duct. A wave is partly reflected where two meet")
    require_single(pipe)
    require("length", pipe.length, "m", pipe.length > 0, "a wave needs a pipe to run along.")
    check_one_fluid(fluid)
    level = scalar("reservoir_head", reservoir_head, "m", check=positive)
    steady = scalar("flow_rate", flow_rate, "m^3/s", check=positive)
    speed = scalar("wave_speed", wave_speed, "m/s", check=positive)
    duration = scalar("duration", duration, "s", check=positive)
    if not (isinstance(closing_time, float) and closing_time == math.inf):
        closing_time = scalar("closing_time", closing_time, "s", check=non_negative)
    count = _reaches(reaches, pipe.length / speed, closing_time, duration)
    with warn_once():
        if (lost := head_loss(pipe, fluid, steady)) >= level:
            raise InputError(
                f"flow_rate is {steady:g} m³/s, which loses {lost:.4g} m in the pipe. That leaves "
                f"nothing of reservoir_head, {level:g} m, for the valve."
            )
        if (velocity := steady / pipe.area) > 0.1 * speed:
            warn(
                f"wave_speed is {speed:g} m/s. "
                f"It should be far more than the flow's {velocity:.3g}."
            )
        step = pipe.length / speed / count
        time = step * np.arange(math.ceil(duration / step - 1e-9) + 1)
        opening = np.maximum(1 - time / closing_time, 0) if closing_time else 1.0 * (time == 0)
        head, flow = np.empty((2, time.size, count + 1))
        head[0], flow[0] = np.linspace(level, level - lost, count + 1), steady
        _march(pipe, fluid, speed / (G * pipe.area), opening, head, flow)
        distance = np.linspace(0, pipe.length, count + 1)
        return Surge(time, distance, head, flow, _separation(fluid, time, distance, head))


def _march(
    pipe: Pipe, fluid: Fluid, b: float, opening: np.ndarray, head: np.ndarray, flow: np.ndarray
) -> None:
    """Fill in each row from the one before it.

    Along C⁺, H = plus − (b + r) Q. Along C⁻, H = minus + (b + r) Q. Here r is the loss of one reach
    over its flow. Taking r from the old flow, and Q as the new one, is stable for any viscosity.
    """
    reaches, valve = head.shape[1] - 1, flow[0, -1] ** 2 / head[0, -1]
    for now in range(1, len(head)):
        size = np.maximum(abs(flow[now - 1]), 1e-12 * flow[0, 0])
        slope = b + loss(pipe, fluid, size / pipe.area, pipe.diameter) / size / reaches
        plus, minus = head[now - 1] + b * flow[now - 1], head[now - 1] - b * flow[now - 1]
        flow[now, 1:-1] = (plus[:-2] - minus[2:]) / (slope[:-2] + slope[2:])
        flow[now, 0] = (head[0, 0] - minus[1]) / slope[1]
        # At the valve, Q² = c H as well. This is the positive root of that quadratic.
        c, arriving = valve * opening[now] ** 2, max(plus[-2], 0)
        half = c * slope[-2] / 2
        flow[now, -1] = c * arriving / (half + math.sqrt(half**2 + c * arriving)) if c else 0
        head[now, 0], head[now, 1:] = head[0, 0], plus[:-1] - slope[:-1] * flow[now, 1:]


def _reaches(given: object, crossing: float, closing_time: float, duration: float) -> int:
    """The time step is `crossing`, L/a, over their number. If it can, it resolves the closing."""
    crossings = duration / crossing
    most = math.floor(min(MOST_STEPS / crossings, math.sqrt(MOST_VALUES / (crossings + 1))))
    if most < 1:
        raise InputError(
            f"duration is {duration:g} s, in which a wave runs along the pipe {crossings:.3g} "
            f"times. That is too much to compute. Make it {MOST_STEPS * crossing:.3g} s or less."
        )
    if given is None:
        wanted = np.clip(50 * crossing / (closing_time or crossing), 40, 400)
        return max(1, min(math.ceil(wanted), most // 4 if most > 8 else most))
    count = scalar("reaches", given, check=positive)
    require("reaches", count, "", count == round(count), "it must be a whole number.")
    require(
        "reaches",
        count,
        "",
        count <= most,
        f"with this duration, {most} is the most that can be computed.",
    )
    return round(count)


def _separation(
    fluid: Fluid, time: np.ndarray, distance: np.ndarray, head: np.ndarray
) -> float | None:
    boils = head <= ((fluid.vapour_pressure or 0.0) - ATMOSPHERE) / (fluid.density * G)
    if not boils.any():
        return None
    when, where = np.unravel_index(boils.argmax(), boils.shape)
    warn(
        f"After {time[when]:.3g} s, the pressure falls to the vapour pressure, "
        f"{distance[where]:.4g} "
        "m from the reservoir. The column separates there, and from then on this result does not "
        "hold. The real peak may be higher."
    )
    return float(time[when])
