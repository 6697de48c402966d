"""A bend seen from above: its walls, its moving water and its momentum flows."""

import numpy as np
from matplotlib.axes import Axes

from ...explorers import drawing as draw
from ...explorers import motion
from ...explorers.pipeline_picture import unit_width
from ...explorers.style import GREY, VELOCITY, WALL, WATER

UNIT = 0.125  # m of the bend, in one unit of the picture


def _shape(degrees: float, radii: tuple[float, float]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The centre line and its direction, as x + iy, and the radius along it."""
    s = np.linspace(0, 1, 91)
    heading = np.exp(1j * np.radians(degrees) * np.clip((s - 0.2) / 0.6, 0, 1))
    return np.cumsum(heading) * 5 / s.size, heading, np.interp(s, [0.2, 0.8], radii)


def walls(axes: Axes, degrees: float, radii: tuple[float, float]) -> tuple[complex, complex]:
    """Draw a bend that starts at the origin. Give the middle of its outlet, and its direction."""
    centre, heading, radius = _shape(degrees, radii)
    left, right = centre + 1j * radius * heading, centre - 1j * radius * heading
    outline = np.r_[left, right[::-1]]
    axes.fill(outline.real, outline.imag, color=WATER, lw=0)
    axes.plot(left.real, left.imag, right.real, right.imag, color=WALL, lw=3.5)
    return complex(centre[-1]), complex(heading[-1])


def move_water(axes: Axes, degrees: float, radii: tuple[float, float], flow_rate: float) -> None:
    """Dots at the mean velocity of each section, for a flow rate in m³/s."""
    if not flow_rate:
        return
    centre, heading, radius = (each[::3] for each in _shape(degrees, radii))
    paths = centre + 1j * np.outer([-0.6, 0, 0.6], radius * heading)
    speed = flow_rate / (np.pi * (UNIT * radius) ** 2)
    steps = UNIT * abs(np.diff(paths)) / ((speed[1:] + speed[:-1]) / 2)
    time = np.c_[np.zeros(len(paths)), steps.cumsum(axis=1)]
    every = 0.6 * UNIT / speed[0]
    delay = every * np.array([0.25, 0.75, 0.25])
    motion.tracers(axes, paths.real, paths.imag, time, every=every, delay=delay, alpha=0.7)
    motion.clock(axes, 0.1, "The paths are sketched, and the profile is taken as flat.")


def force(axes: Axes, start: complex, size: complex, colour: str) -> None:
    """An arrow. If there is no room for its head, it is a thick line of the true length."""
    end = start + size
    if abs(size) * unit_width(axes) > 12:
        draw.vector(axes, start, end, colour, 1.8)
    elif abs(size) > 0.01:
        x, y = [start.real, end.real], [start.imag, end.imag]
        axes.plot(x, y, color=colour, lw=6, solid_capstyle="butt", zorder=7)


def enlarged(axes: Axes, beside: Axes, inflow: complex, outflow: complex) -> None:
    """The two momentum flows in kN, head to tail, at a stated multiple of the scale `beside`."""
    if abs(inflow) < 0.001:
        draw.note(axes, 0, 0.97, "less than 1 N" if inflow else "no flow", va="top")
        return
    corners = np.array([0, inflow, inflow - outflow]) * unit_width(beside) / unit_width(axes)
    room = 0.8 / max(np.ptp(corners.real), np.ptp(corners.imag))
    times = next((each for each in (20, 10, 5, 2) if each <= room), 1)
    corners = times * (corners - corners.real.min()) + 0.08 + 0.85j
    for start, size in zip(corners[:-1], np.diff(corners), strict=True):
        force(axes, start, size, VELOCITY)
    scale = f"{times} times larger" if times > 1 else "to the same scale"
    draw.note(axes, 0, 0.97, scale, GREY, va="top")
    sizes = f"in: {abs(inflow):.2f} kN\nout: {abs(outflow):.2f} kN"
    draw.note(axes, 0, 0, sizes, VELOCITY, va="bottom")
