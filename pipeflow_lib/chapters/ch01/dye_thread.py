"""A likeness of dye and of a probe's trace in each regime. It solves no equation of motion."""

import numpy as np
from matplotlib.axes import Axes

from ...explorers import drawing as draw
from ...explorers.style import FIRST, INK, VELOCITY
from ...physics import LAMINAR_LIMIT, TURBULENT_LIMIT


def _eddies(x: np.ndarray, slowest: int, fastest: int) -> np.ndarray:
    """A wavering signal of unit variance, in which the long waves are the strong ones."""
    waves = np.arange(slowest, fastest)[:, None]
    phases = np.random.default_rng(fastest).random(waves.shape)
    signal = np.sum(np.sin(2 * np.pi * (waves * x + phases)) / waves**0.6, axis=0)
    return signal / signal.std()


_X, _TIME = np.linspace(0.05, 0.94, 2600), np.linspace(0, 1, 700)
_SCATTER = np.random.default_rng(1883).uniform(-1, 1, _X.size)
_MEANDER, _JITTER = _eddies(_X, 6, 30), _eddies(_TIME, 8, 150)


def draw_thread(axes: Axes, reynolds: float, radius: float) -> None:
    """A tube from x = 0 to 1, with the dye's needle at one end and the probe at the other."""
    draw.pipe(axes, [0, 1], radius)
    axes.plot([0.015, 0.015, 0.05], [1.5, 0, 0], color=INK, zorder=5)
    axes.plot([0.98, 0.98, 0.955], [-1.5, 0, 0], color=VELOCITY, zorder=5)
    onset = 0.07 + 0.2 * min(1, TURBULENT_LIMIT / reynolds)
    mixed = _in_puff(_X, reynolds) * np.clip((_X - onset) / 0.2, 0, 1)
    y = radius * (0.92 * mixed**2 * _SCATTER + 0.45 * mixed * (1 - mixed) * _MEANDER)
    axes.plot(_X, y, ".", color=FIRST, ms=3, mew=0, alpha=0.55)


def draw_trace(axes: Axes, reynolds: float) -> None:
    """u/V on the axis: 2 in laminar flow, and near 1.25 within turbulence."""
    stirred = _in_puff(_TIME, reynolds)
    axes.plot(_TIME, 2 + stirred * (0.05 * _JITTER - 0.75), color=VELOCITY, lw=1.2)


def _in_puff(x: np.ndarray, reynolds: float) -> np.ndarray:
    """1 within turbulence and 0 outside it. Puffs lengthen through the band until they merge."""
    share = (reynolds - LAMINAR_LIMIT) / (TURBULENT_LIMIT - LAMINAR_LIMIT)
    if not 0 < share < 1:
        return np.full_like(x, share >= 1)
    distance = np.min(abs(x - np.array([[0.17], [0.5], [0.8]])), axis=0)
    return np.clip((0.025 + 0.165 * share - distance) / 0.03, 0, 1)
