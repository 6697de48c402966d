"""The Moody chart as a background: its curves, its measurements, and guides for reading it."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from .. import measurements, physics
from ..measurements.cache import HOW_TO_FETCH
from ..physics import LAMINAR_LIMIT, TURBULENT_LIMIT
from . import drawing as draw
from .narrow import is_narrow, wrapped
from .style import GREY, INK, LAMINAR, TURBULENT, UNSURE, VELOCITY

REYNOLDS = (600.0, 1e8)
FACTORS = (0.005, 0.1)
ROUGHNESSES = (
    1e-6, 5e-6, 1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3, 0.01, 0.02, 0.03, 0.05,
)  # fmt: skip
TURBULENT_RANGE = np.geomspace(TURBULENT_LIMIT, REYNOLDS[1], 120)

_RULED = [*np.arange(5, 20), *np.arange(20, 50, 2), *np.arange(50, 101, 5)]  # f, in thousandths
_NUMBERED = [5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100]


def friction_axes(
    axes: Axes, reynolds: tuple[float, float] = REYNOLDS, factors: tuple[float, float] = FACTORS
) -> None:
    """Ruled logarithmic axes of f against Re, with the laminar line and the uncertain band."""
    axes.set(xscale="log", yscale="log")
    draw.plain_ticks(axes.yaxis, np.array(_NUMBERED) / 1000)
    axes.set_yticks(np.array(_RULED) / 1000, minor=True)
    axes.set(xlim=reynolds, ylim=factors)
    axes.set(xlabel="Reynolds number, $Re$", ylabel="Darcy friction factor, $f$")
    axes.grid(which="major", color="#c4c4c4")
    axes.grid(which="minor", color="#e0e0e0", lw=0.6)
    axes.axvspan(LAMINAR_LIMIT, TURBULENT_LIMIT, color=UNSURE, zorder=0)
    if reynolds[0] < LAMINAR_LIMIT:
        laminar = np.array([reynolds[0], LAMINAR_LIMIT])
        axes.plot(laminar, physics.laminar_factor(laminar), color=LAMINAR)


def chart(axes: Axes) -> None:
    friction_axes(axes)
    axes.spines[:].set_visible(True)
    for roughness in 0, *ROUGHNESSES:
        factors = physics.colebrook(TURBULENT_RANGE, roughness)
        axes.plot(TURBULENT_RANGE, factors, color=TURBULENT, lw=1.1 if roughness else 2)
        text = np.format_float_positional(roughness) if roughness else "smooth"
        height = factors[-1] if roughness else 0.97 * factors[-1]
        draw.label(axes, REYNOLDS[1], height, f" {text}", side="right", size=9)
    narrow = is_narrow(axes)
    if narrow:
        axes.set_xticks(10.0 ** np.arange(3, 9))
        draw.label(axes, REYNOLDS[1], 0.088, r" $\varepsilon/D$", side="right")
    else:
        axes.annotate(
            r"relative roughness, $\varepsilon/D$",
            (1, 0.5),
            (62, 0),
            xycoords="axes fraction",
            textcoords="offset points",
            rotation=90,
            va="center",
        )
    # Beyond ε u*/ν = 70, or Re √(f/8) ε/D = 70, viscosity no longer matters.
    roughnesses = np.geomspace(1e-5, 0.05, 50)
    limit = 70 / (roughnesses * np.sqrt(physics.fully_rough(roughnesses) / 8))
    on_chart = limit <= REYNOLDS[1]
    factors = physics.colebrook(limit[on_chart], roughnesses[on_chart])
    axes.plot(limit[on_chart], factors, color=GREY, lw=1, ls="--")
    legend = wrapped(axes, "fully rough: right of the dashed line", 21)
    draw.label(axes, 3e6, 0.085, legend, GREY, size=9 if narrow else 10, backed=True)
    x, y, angle = (1150, 0.018, -90) if narrow else (1020, 0.039, -72)
    draw.label(axes, x, y, "laminar, $64/Re$", LAMINAR, size=10, rotation=angle)
    draw.label(axes, 3030, 0.018 if narrow else 0.073, "uncertain", GREY, rotation=90, size=10)


def oregon_measurements(axes: Axes) -> None:
    draw.measured(axes, *measurements.oregon()[:2], label="Oregon, smooth (2004)")


def smooth_measurements(axes: Axes) -> bool:
    """Plot those that are here, and say whether all of them are."""
    oregon_measurements(axes)
    if princeton := measurements.princeton():
        draw.measured(axes, *princeton[:2], "s", ms=4, label="Princeton, smooth (2004)")
    return princeton is not None


def sand_measurements(axes: Axes) -> bool:
    if sand := measurements.nikuradse():
        draw.measured(axes, *sand[:2], "^", ms=3.2, mew=0.6, label="Nikuradse, sand (1933)")
    return sand is not None


def optional_measurements(axes: Axes) -> list[Line2D]:
    """Credit all the measurements, and return their markers for a frame to add."""
    before = len(axes.lines)
    has_smooth, has_sand = smooth_measurements(axes), sand_measurements(axes)
    markers = list(axes.lines[before:])
    credit(axes, has_smooth and has_sand, title="Measurements, when they are shown:")
    for series in markers:
        series.remove()
    return markers


def credit(axes: Axes, complete: bool, title: str | None = None) -> None:
    """Name the measurements above the chart, and tell a reader who lacks some how to get them."""
    if not complete:
        axes.plot([], [], " ", label=wrapped(axes, f"For more measurements: {HOW_TO_FETCH}", 36))
    spacing = {"handletextpad": 0, "columnspacing": 1, "borderpad": 0.2, "labelspacing": 0.3}
    heading = {"title": title, "title_fontsize": 10, "alignment": "left"}
    draw.legend_above(axes, 1 if is_narrow(axes) else 3, labelcolor=INK, **spacing, **heading)


def reading_guides(axes: Axes, reynolds: float, roughness: float, factor: float) -> None:
    """The curve to follow, and the lines up from Re and across to f."""
    axes.plot(TURBULENT_RANGE, physics.colebrook(TURBULENT_RANGE, roughness), color=VELOCITY)
    corner = [reynolds, reynolds, REYNOLDS[0]], [FACTORS[0], factor, factor]
    axes.plot(*corner, color=VELOCITY, lw=1.2, ls="--")
    draw.point(axes, reynolds, factor)
