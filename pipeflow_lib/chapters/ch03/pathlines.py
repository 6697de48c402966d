"""The paths of particles through the computed entrance region."""

from functools import cache

import numpy as np
from matplotlib.axes import Axes

from ... import physics, water
from ...explorers import motion
from ...explorers.style import INK

_DIAMETER = 0.01  # m. The march holds for any pipe, but a clock needs a particular one.
_STARTS = np.array([-0.97, -0.82, -0.58, -0.3, 0, 0.3, 0.58, 0.82, 0.97])  # r/R at the inlet
_APART = 9  # diameters between particles at the inlet


@cache
def _pathlines() -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """x⁺; and for each particle, its r/R and its time from the inlet, as tV/(D Re).

    The flow is steady, so the share of the flow rate that passes inside a pathline is constant.
    """
    flow = physics.developing_flow()
    areas = flow.edges**2
    middles = (areas[1:] + areas[:-1]) / 2
    radii, speeds = [], []
    for u in flow.velocities:
        inside = np.r_[0, np.cumsum(u * np.diff(areas))]
        area = np.interp(_STARTS**2, inside, areas)
        radii.append(np.sign(_STARTS) * np.sqrt(area))
        speeds.append(np.interp(area, middles, u))
    u = np.transpose(speeds)
    steps = np.diff(flow.x_plus) * 2 / (u[:, 1:] + u[:, :-1])
    return flow.x_plus, np.transpose(radii), np.c_[np.zeros(len(u)), np.cumsum(steps, axis=1)]


def draw_particles(axes: Axes, reynolds: float, length: float) -> None:
    """On axes of r/R against x/D, as far as `length` diameters."""
    x_plus, radii, times = _pathlines()
    x = length * np.linspace(0, 1, 24) ** 2.5
    r, time = (
        np.array([np.interp(x / reynolds, x_plus, row) for row in rows]) for rows in (radii, times)
    )
    velocity = reynolds * water(celsius=20).kinematic_viscosity / _DIAMETER
    seconds = _DIAMETER / velocity  # to travel one diameter
    time *= reynolds * seconds
    motion.tracers(axes, x, r, time, every=_APART * seconds, colour=INK, size=3, alpha=0.6)
    motion.clock(axes, 1, "Water at 20 °C in a 10 mm pipe. The length is drawn much shortened.")
