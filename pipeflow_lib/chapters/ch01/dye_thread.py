"""A likeness of dye and of a probe's trace in each regime. It solves no equation of motion.

Lengths are fractions of the tube's length, and speeds are multiples of the mean velocity V. Times
are then multiples of `passage`, the seconds that the tube's length takes at V. Puffs travel at V.
"""

import numpy as np
from matplotlib.axes import Axes

from ... import physics
from ...explorers import drawing as draw
from ...explorers import motion
from ...explorers.style import FIRST, INK, SKY, VELOCITY
from ...physics import LAMINAR_LIMIT, TURBULENT_LIMIT

DIAMETERS = 80  # in the length of the tube
NEEDLE, PROBE = 0.05, 0.955
_SPACING = 0.55  # from one puff to the next
_SHORTEST, _FRONT, _REAR = np.array([20, 12, 1]) / DIAMETERS  # a puff, and its two edges
_FIRST_REAR = 0.14  # where a puff's upstream end is when the clock reads zero
_TRACE = 3 * _SPACING  # the time that the probe's graph covers
_DRAWN = 0.9 * _TRACE  # and the part of it that has passed when the clock reads zero


def _eddies(x: np.ndarray, slowest: int, fastest: int) -> np.ndarray:
    """A wavering signal of unit variance, in which the long waves are the strong ones."""
    waves = np.arange(slowest, fastest)[:, None]
    phases = np.random.default_rng(fastest).random(waves.shape)
    signal = np.sum(np.sin(2 * np.pi * (waves * x + phases)) / waves**0.6, axis=0)
    return signal / signal.std()


_TIME = np.linspace(0, 1, 301)
_JITTER = _eddies(_TIME, 8, 110)
_RANDOM = np.random.default_rng(1883).uniform(-1, 1, (200, 12))


def draw_thread(axes: Axes, reynolds: float, radius: float, passage: float = 1) -> None:
    """A tube from x = 0 to 1, with the dye's needle at one end and the probe at the other."""
    draw.pipe(axes, [0, 1], radius)
    axes.plot([0.015, 0.015, NEEDLE], [1.5, 0, 0], color=INK, zorder=5)
    axes.plot([0.98, 0.98, PROBE], [-1.5, 0, 0], color=VELOCITY, zorder=5)
    if reynolds <= LAMINAR_LIMIT:
        axes.plot([NEEDLE, PROBE], [0, 0], color=FIRST, lw=1.6)
    elif reynolds < TURBULENT_LIMIT:
        _puffs(axes, reynolds, radius, passage)
        _thread_between_puffs(axes, _puff_length(reynolds), passage)
    else:
        _mixing(axes, reynolds, radius, passage)


def draw_trace(axes: Axes, reynolds: float, colour: str = VELOCITY) -> None:
    axes.plot(_TIME, _reading(reynolds), color=colour, lw=1.2)


def record_trace(axes: Axes, reynolds: float, passage: float) -> None:
    """The trace, which is drawn as the dye of `draw_thread` passes the probe."""
    span, start = _TRACE * passage, -_DRAWN * passage
    keep = [0, -1] if reynolds <= LAMINAR_LIMIT else slice(None)
    x, u = _TIME[keep], _reading(reynolds)[keep]
    motion.tracers(axes, x, u, x * span, every=span, delay=start, look="trail", size=1.6)


def _reading(reynolds: float) -> np.ndarray:
    """u/V on the axis: 2 in laminar flow, and near 1.25 within turbulence."""
    rear = _FIRST_REAR + _TIME * _TRACE - _DRAWN
    return 2 + _in_puff(PROBE - rear, reynolds) * (0.05 * _JITTER - 0.75)


def _puff_length(reynolds: float) -> float:
    """Puffs lengthen through the transitional range, until they merge."""
    return np.interp(reynolds, [LAMINAR_LIMIT, TURBULENT_LIMIT], [_SHORTEST, _SPACING + _FRONT])


def _in_puff(from_rear: np.ndarray, reynolds: float) -> np.ndarray:
    """1 within turbulence and 0 outside it, at a distance downstream of a puff's upstream end."""
    if not LAMINAR_LIMIT < reynolds < TURBULENT_LIMIT:
        return np.full_like(from_rear, reynolds >= TURBULENT_LIMIT)
    x = from_rear % _SPACING + np.array([[0], [_SPACING]])  # this puff, and the one behind it
    return np.minimum(x / _REAR, (_puff_length(reynolds) - x) / _FRONT).clip(0, 1).max(axis=0)


def draw_layers(axes: Axes, radius: float, passage: float) -> None:
    """Particles that show the speeds of laminar flow, in the water and along the thread."""
    r = np.array([-0.85, -0.6, -0.3, 0.3, 0.6, 0.85])[:, None]
    crossing = passage / physics.parabolic_profile(r)
    every = crossing[:, 0] / 16
    delay = every * _RANDOM[: len(r), 0]
    motion.tracers(
        axes, [0, 1], radius * r, crossing * [0, 1], every=every, delay=delay, colour=SKY, size=3.5
    )
    time = [0, passage * (PROBE - NEEDLE) / 2]
    motion.tracers(axes, [NEEDLE, PROBE], 0, time, every=passage / 24, colour=FIRST, size=4.5)


def _puffs(axes: Axes, reynolds: float, radius: float, passage: float) -> None:
    """Each dot keeps its place along its puff, and wanders across it."""
    length = min(_puff_length(reynolds), _SPACING)
    from_rear = np.linspace(0, length, round(len(_RANDOM) * length / _SPACING), endpoint=False)
    x = np.array([NEEDLE, 0.12, 0.34, 0.56, 0.78, 1])
    wander = _wander(len(from_rear), len(x)) * (x > NEEDLE)
    y = radius * _in_puff(from_rear, reynolds)[:, None] * wander
    time, delay = passage * (x - NEEDLE), passage * (NEEDLE - _FIRST_REAR - from_rear)
    every = passage * _SPACING
    motion.tracers(axes, x, y, time, every=every, delay=delay, colour=FIRST, size=3.5, alpha=0.7)


def _thread_between_puffs(axes: Axes, length: float, passage: float) -> None:
    """Each piece runs from the front of one puff to the rear of the next."""
    gap = _SPACING - length
    if gap <= 0:
        return
    travel = PROBE - NEEDLE
    time = passage * np.array([[0, travel], [gap, gap + travel]])
    for piece in range(3):
        delay = passage * (NEEDLE - _FIRST_REAR + piece * _SPACING)
        motion.tracers(
            axes, [NEEDLE, PROBE], 0, time,
            every=3 * passage * _SPACING, delay=delay, look="line", colour=FIRST, size=1.6,
        )  # fmt: skip


def _mixing(axes: Axes, reynolds: float, radius: float, passage: float) -> None:
    """The thread breaks up, and each dot moves at the time-averaged velocity where it is."""
    onset = 0.07 + 0.2 * TURBULENT_LIMIT / reynolds
    axes.plot([NEEDLE, onset], [0, 0], color=FIRST, lw=1.6)
    x = np.linspace(onset, 1, 10)
    r = _wander(40, len(x)) * np.minimum((x - onset) / 0.2, 1)
    u = physics.power_law_profile((r[:, 1:] + r[:, :-1]) / 2) / physics.power_law_mean()
    time = passage * np.c_[np.zeros(len(r)), np.cumsum(np.diff(x) / u, axis=1)]
    every = passage * (0.1 + 0.02 * _RANDOM[: len(r), -1])
    delay = every * _RANDOM[-len(r) :, -1]
    motion.tracers(
        axes, x, radius * r, time, every=every, delay=delay, colour=FIRST, size=3.5, alpha=0.7
    )


def _wander(paths: int, points: int) -> np.ndarray:
    """r/R along paths that cross and recross the tube, and together fill it."""
    phase = 2.4 * np.arange(paths)[:, None] + np.cumsum(1.5 * _RANDOM[:paths, :points], axis=1)
    return 0.88 * np.sin(phase)
