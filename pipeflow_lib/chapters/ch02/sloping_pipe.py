"""A short pipe at any slope, and the lines of dye that its laminar flow stretches."""

import numpy as np
from matplotlib.axes import Axes

from ... import physics
from ...explorers import motion
from ...explorers.style import FIRST, OIL, WALL
from ...support.inputs import Floats

SCALE = 0.006  # metres of pipe in one unit of the picture
HALF_LENGTH = 4.2  # in those units
_ACROSS = np.linspace(-1, 1, 25)[:, None]  # r/R
_LINES = 3
_LONGEST_LIFE = 0.08  # s, so that slower oil stretches a line less


def turned(along: Floats, across: Floats, degrees: float) -> tuple[Floats, Floats]:
    position = (along + 1j * across) * np.exp(1j * np.radians(degrees))
    return position.real, position.imag


def draw_pipe(axes: Axes, half_length: float, radius: float, degrees: float) -> None:
    along, across = half_length * np.array([-1, 1, 1, -1]), radius * np.array([1, 1, -1, -1])
    x, y = turned(along, across, degrees)
    axes.fill(x, y, color=OIL, lw=0, zorder=0.5)
    axes.plot(x[:2], y[:2], x[2:], y[2:], color=WALL, lw=3.5, solid_capstyle="butt")


def draw_dye(axes: Axes, mean: float, radius: float, degrees: float) -> None:
    """Lines that start straight, near the upstream end. `mean` is the mean velocity, in m/s."""
    start = (HALF_LENGTH - 0.4) * (1 if mean < 0 else -1)
    ends = turned(start, np.array([-radius, radius]), degrees)
    axes.plot(*ends, color=FIRST, lw=1, ls="--")
    if mean == 0:
        return
    life = min(_LONGEST_LIFE, abs(start * SCALE / mean))  # the axis moves at twice the mean
    time = np.array([0, life])
    along = start + mean * physics.parabolic_profile(_ACROSS) * time / SCALE
    x, y = turned(along, radius * _ACROSS, degrees)
    for line in range(_LINES):
        delay = life * (line + 0.1) / _LINES
        motion.tracers(axes, x, y, time, every=life, delay=delay, look="line", colour=FIRST, size=2)
    motion.clock(axes, 1 / (40 * max(1, abs(mean) / 1.5)), "Each line of dye starts straight.")
