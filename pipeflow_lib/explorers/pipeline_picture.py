"""A solved pipeline, drawn in elevation with its two grade lines."""

import warnings
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from .. import Pipeline, RangeWarning
from ..physics import G
from ..systems.grade_lines import GradeLines
from . import drawing as draw
from .style import INK, PRESSURE, SKY, WALL, WATER

_MARKERS: dict[str, tuple[Any, float]] = {
    "pump": ("o", 18),
    "turbine": ("o", 18),
    "valve": ([(-1, -0.7), (-1, 0.7), (1, -0.7), (1, 0.7), (-1, -0.7)], 16),
    "elbow": ("s", 7),
}


def elevation_axes(axes: Axes, x: draw.Point, y: draw.Point, suction: bool = False) -> None:
    axes.set(xlim=x, ylim=y, xlabel="distance along the pipe (m)", ylabel="height (m)")
    axes.plot([], [], color=INK, lw=1.6, label="energy line")
    axes.plot([], [], "--", color=PRESSURE, lw=1.6, label="hydraulic line")
    if suction:
        axes.fill([], [], color=PRESSURE, alpha=0.22, lw=0, label="pressure below atmospheric")
    draw.legend_above(axes)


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
    axes.plot(x, lines.energy_line, color=INK, lw=1.6, zorder=4)
    axes.plot(x, hydraulic, "--", color=PRESSURE, lw=1.6, zorder=4)
    if lines.cavitates:
        lowest = lines.pressure.argmin()
        axes.plot(x[lowest], z[lowest], "*", color=PRESSURE, ms=20, mec="white", zorder=7)
        at = x[lowest], z[lowest]
        draw.label(axes, *at, "  it boils here", PRESSURE, "above right", weight="bold")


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
