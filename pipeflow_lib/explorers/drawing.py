"""Pipes, arrows and labels: the strokes that the chapters' pictures are made of."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import FancyArrowPatch
from matplotlib.ticker import FuncFormatter, NullFormatter
from matplotlib.transforms import ScaledTranslation
from numpy.typing import ArrayLike

from .narrow import is_narrow
from .style import GREY, INK, VELOCITY, WALL, WATER

Point = tuple[float, float]


def sketch(axes: Axes, x: Point, y: Point, *, to_scale: bool = True) -> Axes:
    """Bare axes for a picture of apparatus."""
    axes.set(xlim=x, ylim=y, aspect="equal" if to_scale else "auto")
    axes.set_axis_off()
    return axes


def label(
    axes: Axes, x: float, y: float, text: str, colour: str = INK, side: str = "", **style: Any
) -> None:
    """Text beside a point. `side` holds any of "above", "below", "left" and "right".

    With `backed=True`, it stands on a white patch.
    """
    across, ha = (1, "left") if "right" in side else (0, "center")
    up, va = (1, "bottom") if "above" in side else (0, "center")
    if "left" in side:
        across, ha = -1, "right"
    if "below" in side:
        up, va = -1, "top"
    style.setdefault("ha", ha)
    style.setdefault("va", va)
    style.setdefault("zorder", 8)
    if style.pop("backed", False):
        style["bbox"] = {"fc": "white", "ec": "none", "pad": 1.2, "alpha": 0.88}
    gap = ScaledTranslation(5 * across / 72, 4 * up / 72, axes.figure.dpi_scale_trans)
    axes.text(x, y, text, color=colour, transform=axes.transData + gap, **style)


def note(axes: Axes, x: float, y: float, text: str, colour: str = GREY, **style: Any) -> None:
    """Text at a fraction of the axes' width and height."""
    style.setdefault("size", 10)
    axes.text(x, y, text, color=colour, transform=axes.transAxes, **style)


def arrow(
    axes: Axes, start: Point, end: Point, colour: str = INK, width: float = 1.8, heads: str = "-|>"
) -> None:
    look: dict[str, Any] = {"color": colour, "lw": width, "mutation_scale": 7 + 3.5 * width}
    shaft = FancyArrowPatch(start, end, arrowstyle=heads, shrinkA=0, shrinkB=0, **look)
    axes.add_artist(shaft).set(zorder=6, clip_on=False)


def vector(axes: Axes, start: complex, end: complex, colour: str, width: float = 2.2) -> None:
    """An arrow between two points that are given as x + iy."""
    arrow(axes, (start.real, start.imag), (end.real, end.imag), colour, width)


def arrows(
    axes: Axes, x: ArrayLike, y: ArrayLike, dx: ArrayLike, dy: ArrayLike, colour: str
) -> None:
    """Many thin arrows, drawn in one stroke."""
    scale: dict[str, Any] = {"angles": "xy", "scale_units": "xy", "scale": 1, "units": "inches"}
    vectors = np.broadcast_arrays(x, y, dx, dy)
    axes.quiver(*vectors, color=colour, width=0.016, headwidth=4.5, minlength=0, zorder=5, **scale)


def dimension(
    axes: Axes, start: Point, end: Point, text: str, side: str, colour: str = GREY
) -> None:
    """A measured length, named at its middle."""
    arrow(axes, start, end, colour, width=1, heads="<|-|>")
    label(axes, (start[0] + end[0]) / 2, (start[1] + end[1]) / 2, text, INK, side)


def pipe(
    axes: Axes, x: ArrayLike, radius: ArrayLike, centre: ArrayLike = 0.0, fill: str = WATER
) -> None:
    """A pipe cut along its length. The radius and the centre line may vary along it."""
    x, radius, centre = np.broadcast_arrays(x, radius, centre)
    axes.fill_between(x, centre - radius, centre + radius, color=fill, lw=0, zorder=0.5)
    for wall in centre - radius, centre + radius:
        axes.plot(x, wall, color=WALL, lw=3.5, solid_capstyle="butt", zorder=4)


def centre_line(axes: Axes, left: float, right: float, y: float = 0.0) -> None:
    axes.plot([left, right], [y, y], color=GREY, lw=0.7, dashes=(12, 3, 2, 3))


def profile(
    axes: Axes, x: float, y: np.ndarray, reach: np.ndarray, colour: str = VELOCITY, count: int = 9
) -> None:
    """A velocity profile that stands on the line at `x`: its outline and some arrows."""
    axes.plot([x, x], [y[0], y[-1]], color=colour, lw=0.8, zorder=5)
    axes.plot(x + reach, y, color=colour, zorder=5)
    heights = np.linspace(y[0], y[-1], count + 2)[1:-1]
    arrows(axes, x, heights, np.interp(heights, y, reach), 0, colour)


def point(axes: Axes, x: ArrayLike, y: ArrayLike, colour: str = VELOCITY) -> None:
    """The marker for "you are here"."""
    axes.plot(x, y, "o", color=colour, ms=11, mec="white", mew=1.5, zorder=9, clip_on=False)


def measured(axes: Axes, x: ArrayLike, y: ArrayLike, marker: str = "o", **style: Any) -> None:
    """Measurements are always open black markers, and models are always lines."""
    look: dict[str, Any] = {"color": INK, "mfc": "white", "ms": 4.5, "mew": 0.9, "zorder": 3}
    axes.plot(x, y, marker, **look | style)


def legend_above(axes: Axes, ncols: int = 3, **style: Any) -> None:
    """A legend over the top left corner of the axes, clear of whatever moves in them."""
    ncols = min(ncols, 2) if is_narrow(axes) else ncols
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=ncols, borderaxespad=0, **style)


def plain_ticks(axis: Any, ticks: ArrayLike) -> None:
    """Ordinary numbers on a logarithmic axis."""
    axis.set_ticks(ticks)
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_formatter(NullFormatter())
