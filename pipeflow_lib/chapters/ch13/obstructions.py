"""The obstruction meters in section, and the stream through each. The pipe's radius is 1."""

import numpy as np
from matplotlib.axes import Axes

from ...explorers import drawing as draw
from ...explorers import motion
from ...explorers.style import INK, TURBULENT

_LANES = np.array([-0.72, -0.36, 0, 0.36, 0.72])  # as fractions of the stream's radius


def _stream(kind: str, beta: float) -> tuple[list[float], list[float]]:
    """Places along a meter, and the radius of the moving stream at each. A jet's is sketched."""
    if kind == "Venturi":
        return [0, 1.5, 3, 3.8, 8.5, 10], [1, 1, beta, beta, 1, 1]
    waist = beta * (0.8 if kind == "orifice" else 1)
    approach, left = ([2, 2.6], 0.65) if kind == "orifice" else ([1.7, 2.6], 0.2)
    x = [0, *approach, 3, 3.9, 5, 8, 8.5, 10]
    return x, [1, 1, beta + left * (1 - beta), beta, waist, waist + 0.15 * (1 - waist), 0.95, 1, 1]


def draw_meter(axes: Axes, kind: str, beta: float, centre: float = 0.0) -> None:
    """A meter whose narrowest part starts at x = 3, in a pipe of radius 1."""
    if kind == "Venturi":
        draw.pipe(axes, *_stream(kind, beta), centre)
        return
    draw.pipe(axes, [0, 10], 1, centre)
    lip = np.linspace(0, np.pi / 2, 15)
    for side in 1, -1:
        x, y = [3, 3], [1, beta]
        if kind == "nozzle":
            x, y = list(3.3 - 1.1 * np.cos(lip)), list(1 - (1 - beta) * np.sin(lip))
        after = np.r_[x[-1], 3.9, 5, 8, 8.5]
        edge = np.interp(after, *_stream(kind, beta))
        axes.plot(x, centre + side * np.array(y), color=INK, lw=3, solid_capstyle="butt", zorder=5)
        axes.fill_between(
            after, centre + side * edge, centre + side, color=TURBULENT, alpha=0.25, lw=0
        )


def draw_flow(
    axes: Axes, kind: str, beta: float, centre: float, *, radius: float, flow_rate: float
) -> None:
    """Dots at the stream's mean velocity, Q/A, in a pipe of this radius. Both are in SI units."""
    corners, radii = _stream(kind, beta)
    x = np.union1d(corners, np.linspace(0, 10, 41))
    r = np.interp(x, corners, radii)
    cones = np.pi / 3 * (r[:-1] ** 2 + r[:-1] * r[1:] + r[1:] ** 2) * np.diff(x)
    time = np.r_[0, cones.cumsum()] * radius**3 / flow_rate  # the volume so far, over Q
    every = 0.28 * np.pi * radius**3 / flow_rate
    delay = every * (0.25 + 0.5 * np.arange(_LANES.size))
    motion.tracers(axes, x, centre + np.outer(_LANES, r), time, every=every, delay=delay, size=3.5)
