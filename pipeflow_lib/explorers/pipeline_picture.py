"""A solved pipeline, drawn in elevation with its two grade lines and its moving water."""

import warnings
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from numpy.typing import ArrayLike

from .. import Pipeline, RangeWarning
from ..physics import G
from ..systems.grade_lines import GradeLines
from . import drawing as draw
from . import motion
from .style import INK, PRESSURE, SKY, VELOCITY, WALL, WATER

_MARKERS: dict[str, tuple[Any, float]] = {
    "pump": ("o", 18),
    "turbine": ("o", 18),
    "valve": ([(-1, -0.7), (-1, 0.7), (1, -0.7), (1, 0.7), (-1, -0.7)], 16),
    "elbow": ("s", 7),
}
_VELOCITY_HEAD: dict[str, Any] = {"color": VELOCITY, "alpha": 0.16, "lw": 0}
_DOT_SPACING = 20  # points


def elevation_axes(
    axes: Axes, x: draw.Point, y: draw.Point, suction: bool = False, band: bool = True
) -> None:
    """The legend may name the shading of suction, and the band between the two lines."""
    axes.set(xlim=x, ylim=y, xlabel="distance along the pipe (m)", ylabel="height (m)")
    axes.plot([], [], color=INK, lw=1.6, label="energy line")
    axes.plot([], [], "--", color=PRESSURE, lw=1.6, label="hydraulic line")
    if band:
        axes.fill([], [], **_VELOCITY_HEAD, label="$V^2/2g$")
    if suction:
        axes.fill([], [], color=PRESSURE, alpha=0.22, lw=0, label="pressure below atmospheric")
    draw.legend_above(axes, ncols=4, columnspacing=1.2, handlelength=1.6)


def solve(line: Pipeline, inlet_head: float, outlet_head: float) -> GradeLines:
    with warnings.catch_warnings(action="ignore", category=RangeWarning):  # the picture shows it
        return line.solve(inlet_head=inlet_head, outlet_head=outlet_head)


def draw_pipeline(axes: Axes, lines: GradeLines, points_per_metre: float) -> None:
    """`points_per_metre` sets how thickly a diameter is drawn."""
    x, z, hydraulic = lines.distance, lines.elevation, lines.hydraulic_line
    pieces = np.c_[x, z].reshape(-1, 2, 2)
    widths = np.array([points_per_metre * step.diameter for step in lines.steps])
    is_pipe = np.array([step.length > 0 for step in lines.steps])
    for colour, wall in (WALL, 2.5), (SKY, 0):
        look: dict[str, Any] = {"colors": colour, "capstyle": "round", "zorder": 2}
        axes.add_artist(
            LineCollection(list(pieces[is_pipe]), linewidths=widths[is_pipe] + wall, **look)
        )
    for word, (marker, size) in _MARKERS.items():
        if places := [2 * i for i, step in enumerate(lines.steps) if word in step.name]:
            axes.plot(
                x[places], z[places], ls="", marker=marker, ms=size, mfc="white", mec=INK, zorder=5
            )
    if (suction := hydraulic < z - 1e-9).any():
        axes.fill_between(
            x, z, hydraulic, where=suction, interpolate=True, color=PRESSURE, alpha=0.22, lw=0
        )
    axes.fill(np.r_[x, x[::-1]], np.r_[lines.energy_line, hydraulic[::-1]], **_VELOCITY_HEAD)
    look = {"lw": 1.6, "zorder": 4, "alpha": 0.4 if lines.cavitates else 1}
    axes.plot(x, lines.energy_line, color=INK, **look)
    axes.plot(x, hydraulic, "--", color=PRESSURE, **look)
    if lines.cavitates:
        _draw_gap(axes, lines, points_per_metre)


def _draw_gap(axes: Axes, lines: GradeLines, points_per_metre: float) -> None:
    """Empty the pipe where a full flow would boil. The gap is never too short to be seen."""
    x, z, lowest = lines.distance, lines.elevation, lines.pressure.argmin()
    along = np.union1d(x, np.linspace(0, x[-1], 120))
    empty = np.interp(along, x, lines.pressure) < lines.boiling_pressure
    empty |= abs(along - x[lowest]) < 0.045 * x[-1]
    pieces, widths = [], []
    for step, (start, end) in zip(lines.steps, x.reshape(-1, 2), strict=True):
        if (inside := along[empty & (start <= along) & (along <= end)]).size > 1:
            ends = inside[[0, -1]]
            pieces.append(np.c_[ends, np.interp(ends, x, z)])
            widths.append(points_per_metre * step.diameter)
    axes.add_artist(
        LineCollection(
            pieces, linewidths=widths, colors="white", capstyle="round", zorder=3, gid="gap"
        )
    )
    draw.label(
        axes, x[lowest], z[lowest], "  it boils here", PRESSURE, "above right", weight="bold"
    )


def move_water(axes: Axes, lines: GradeLines, rate: float = 1) -> None:
    """Dots at each pipe's mean velocity. A line that cavitates has none."""
    if lines.cavitates:
        return
    pipes = [place for place, step in enumerate(lines.steps) if step.length > 0]
    corners = [0, *(2 * place + 1 for place in pipes)]
    velocities = [lines.steps[place].velocity for place in pipes]
    dots(axes, lines.distance[corners], lines.elevation[corners], velocities, unit_width(axes))
    motion.clock(axes, rate, "The dots move at the mean velocity, to the horizontal scale.")


def unit_width(axes: Axes) -> float:
    """How many points of the picture one unit of x takes."""
    return float(axes.bbox.width / np.ptp(axes.get_xlim()))


def dots(
    axes: Axes, x: ArrayLike, y: ArrayLike, velocity: ArrayLike, scale: float, **look: Any
) -> None:
    """Dots along straight pipes from corner to corner, each pipe with its velocity in m/s.

    A negative velocity runs towards the first corner. A metre of travel is `scale` points of the
    picture in every direction, so that a pipe does not look faster for being drawn steeply.
    """
    corners = np.c_[x, y]
    lengths = np.hypot(*np.diff(axes.transData.transform(corners), axis=0).T)
    speeds = scale * np.broadcast_to(velocity, lengths.shape)
    if not speeds.all():
        return
    if speeds[0] < 0:
        corners, lengths, speeds = corners[::-1], lengths[::-1], -speeds[::-1]
    # The dots spread out where the water is faster. Where it is slowest, they must not touch.
    closest = max(_DOT_SPACING * np.sqrt(speeds.min() / speeds.max()), 7)
    every = closest / speeds.min()
    time = np.r_[0, np.cumsum(lengths / speeds)]
    motion.tracers(axes, corners[:, 0], corners[:, 1], time, every=every, delay=every / 2, **look)


def tank(axes: Axes, left: float, right: float, floor: float, level: float) -> None:
    top = level + 0.04 * np.ptp(axes.get_ylim())
    axes.fill([left, right, right, left], [floor, floor, level, level], color=WATER, lw=0, zorder=1)
    axes.plot([left, left, right, right], [top, floor, floor, top], color=WALL, lw=2, zorder=1.5)


def lowest_pressure(lines: GradeLines) -> str:
    if lines.cavitates:
        return "below the vapour pressure, so this flow cannot happen"
    lowest = lines.pressure.min()
    head = lowest / (lines.fluid.density * G)
    return f"{lowest / 1000:z.0f} kPa ({head:z.1f} m)".replace("-", "−")
