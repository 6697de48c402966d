"""The two free bodies of developed pipe flow, and the forces on them."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle

from ...explorers import drawing as draw
from ...explorers.style import GREY, INK, OIL, PRESSURE, SHEAR, VELOCITY, WALL

LEFT, RIGHT, RADIUS = 2.6, 6.4, 1.7  # the body's two ends, and the pipe's wall
_CORE, _INNER, _OUTER = 0.9, 0.65, 1.05
_END_VIEW = 11.3


def pipe_and_end_view(axes: Axes) -> None:
    draw.sketch(axes, (-0.7, 13.3), (-2.4, 2.3))
    draw.pipe(axes, [0, 9], RADIUS, fill=OIL)
    draw.centre_line(axes, 0, 9)
    draw.dimension(axes, (-0.2, 0), (-0.2, RADIUS), "$R$", "left")
    draw.arrow(axes, (7.6, 2.05), (8.5, 2.05), GREY, 1)
    draw.label(axes, 7.6, 2.05, "flow, and $x$", GREY, "left", size=10)
    _disc(axes, RADIUS, fc=OIL, ec=WALL, lw=3.5)
    draw.label(axes, _END_VIEW, -RADIUS, "end view", GREY, "below", size=10)


def cylinder(axes: Axes, *, pressure: bool = True, shear: bool = True) -> None:
    axes.fill_between([LEFT, RIGHT], -_CORE, _CORE, fc="white", ec=INK, lw=1.2, zorder=1)
    draw.dimension(axes, (LEFT, -1.95), (RIGHT, -1.95), "$L$", "below")
    draw.dimension(axes, (4.5, 0), (4.5, _CORE), "$r$", "right")
    _disc(axes, _CORE, fc="white", ec=SHEAR if shear else INK, lw=2 if shear else 1.2)
    if pressure:
        _pushes(axes, [-0.6, -0.2, 0.2, 0.6], r"$p + \Delta p$", "$p$", _CORE)
        draw.label(axes, _END_VIEW, 0, r"$\pi r^2$", PRESSURE)
    if shear:
        for side in 1, -1:
            draw.arrow(axes, (5.3, side * 1.1), (3.7, side * 1.1), SHEAR)
        draw.label(axes, 5.3, 1.2, r"$\tau$", SHEAR, "right")
        draw.label(axes, _END_VIEW, _CORE, r"$2\pi r$", SHEAR, "above")


def ring(axes: Axes, *, pressure: bool = True, shear: bool = True) -> None:
    for side in 1, -1:
        edges = side * _INNER, side * _OUTER
        axes.fill_between([LEFT, RIGHT], *edges, fc="white", ec=INK, lw=1.2, zorder=1)
    draw.dimension(axes, (LEFT, -1.95), (RIGHT, -1.95), "$dx$", "below")
    draw.dimension(axes, (2.9, 0), (2.9, -_INNER), "$r$", "left")
    draw.label(axes, 2.9, -0.85, "$dr$", size=10)
    for radius, fill in (_OUTER, "white"), (_INNER, OIL):
        _disc(axes, radius, fc=fill, ec=SHEAR if shear else INK, lw=2 if shear else 1.2)
    if pressure:
        _pushes(axes, [-0.85, 0.85], "$p$", "$p + dp$", _OUTER)
        draw.label(axes, _END_VIEW, _OUTER, r"$2\pi r\,dr$", PRESSURE, "above", size=10)
    if shear:
        for side in 1, -1:
            draw.arrow(axes, (4.9, side * 1.25), (3.4, side * 1.25), SHEAR)
            draw.arrow(axes, (3.6, side * 0.45), (4.7, side * 0.45), SHEAR)
        draw.label(axes, 4.9, 1.33, r"$\tau$ at $r + dr$", SHEAR, "right")
        draw.label(axes, 4.7, 0.33, r"$\tau$ at $r$", SHEAR, "right")


def speed_rings(axes: Axes) -> None:
    """The end view, shaded more deeply where the fluid is faster."""
    for radius in RADIUS * np.sqrt(np.linspace(0.1, 0.9, 5)):
        _disc(axes, radius, fc=VELOCITY + "30", ec="none", lw=0)


def _pushes(axes: Axes, heights: list[float], left: str, right: str, top: float) -> None:
    draw.arrows(axes, LEFT - 1.3, heights, 1.3, 0, PRESSURE)
    draw.arrows(axes, RIGHT + 0.8, heights, -0.8, 0, PRESSURE)
    draw.label(axes, LEFT - 1.3, top - 0.3, left, PRESSURE, "left" if len(left) < 4 else "above")
    draw.label(axes, RIGHT + 0.8, top - 0.3, right, PRESSURE, "right")


def _disc(axes: Axes, radius: float, *, fc: str, ec: str, lw: float) -> None:
    axes.add_artist(Circle((_END_VIEW, 0), radius, fc=fc, ec=ec, lw=lw))
