"""What moves in the figures of chapter 04: lumps that cross a plane, and lines of dye."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from ...explorers import drawing as draw
from ...explorers import motion
from ...explorers.narrow import is_narrow
from ...explorers.style import GREY, PALE, SHEAR, TURBULENT, VELOCITY

_LUMPS = 80  # in the length of the record
_LONGEST_PATH = 0.9  # s, on each side of the plane
_RECORDED = 0.95  # the part of the record that has passed when the clock reads zero
_HALF_HEIGHT = 0.15  # m


def strokes(axes: Axes, x: np.ndarray, y: np.ndarray, **style: Any) -> None:
    """Straight lines, each from one row of `x` and `y`. As one path, they are quick to draw."""
    path = Path(np.c_[x.ravel(), y.ravel()], np.tile([Path.MOVETO, Path.LINETO], len(x)))
    axes.add_artist(PathPatch(path, fill=False, capstyle="round", snap=False, **style))


def draw_plane(axes: Axes) -> None:
    half_width = 0.4 if is_narrow(axes) else 0.36
    draw.sketch(axes, (-half_width, half_width), (-_HALF_HEIGHT - 0.05, _HALF_HEIGHT + 0.05))
    axes.set_title("Lumps cross a plane (dashed)")
    axes.axhline(0, color=GREY, lw=1, ls="--")
    draw.label(axes, -half_width, -_HALF_HEIGHT, "← slow, $u$′ < 0", TURBULENT, "below right")
    draw.label(axes, half_width, -_HALF_HEIGHT, "fast, $u$′ > 0 →", VELOCITY, "below left")
    draw.label(axes, 0, _HALF_HEIGHT, "↑ away from the wall, $v$′ > 0", GREY, "above")


def draw_lumps(axes: Axes, step: float, u: np.ndarray, v: np.ndarray) -> None:
    """Some samples of u′ and v′, as lumps. Each crosses the plane at the time of its sample."""
    record, chosen = step * len(u), np.arange(0, len(u), len(u) // _LUMPS)
    u, v = u[chosen, None], v[chosen, None]
    half_width = axes.get_xlim()[1]
    crossing = 0.6 * half_width * np.sin(2.4 * np.arange(len(chosen)))[:, None]
    # The time to the nearest edge of the picture, found as a rate, since v′ may be zero.
    rate = np.maximum(abs(u) / (half_width - abs(crossing)), abs(v) / _HALF_HEIGHT)
    half = 1 / np.maximum(1.05 * rate, 1 / _LONGEST_PATH)
    x, y = crossing + u * half * [-1, 1], v * half * [-1, 1]
    strokes(axes, x, y, color=PALE, lw=0.6)
    delay = step * chosen - half[:, 0] - _RECORDED * record
    for these, colour in (u[:, 0] < 0, TURBULENT), (u[:, 0] >= 0, VELOCITY):
        time = half[these] * [0, 2]
        motion.tracers(
            axes, x[these], y[these], time, every=record, delay=delay[these], colour=colour, size=9
        )
    motion.clock(axes, 1, "The view moves with the mean flow. The lumps' paths are sketched.")


def record_mean(axes: Axes, step: float, product: np.ndarray) -> None:
    """The mean of u′v′ since the record began, drawn in step with `draw_lumps`."""
    count = np.arange(1, len(product) + 1)
    time, mean = (step * count)[9::10], (np.cumsum(product) / count)[9::10]
    axes.axhline(mean[-1], color=SHEAR, lw=1, ls=":")
    mean, record = mean.clip(*axes.get_ylim()), time[-1]
    start = -_RECORDED * record
    motion.tracers(
        axes, time, mean, time, every=record, delay=start, look="trail", colour=SHEAR, size=2
    )


def draw_dye(axes: Axes, r: np.ndarray, u: np.ndarray, colour: str) -> None:
    """A line that starts straight at x = 0, and moves for one second at these velocities."""
    x = u[:, None] * [0, 1]
    motion.tracers(
        axes, x, r[:, None], [0, 1], every=1.25, delay=-1, look="line", colour=colour, size=2.4
    )
