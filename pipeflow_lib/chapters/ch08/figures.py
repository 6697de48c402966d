"""Figures for chapter 08, Noncircular ducts."""

from collections.abc import Callable

import numpy as np
from matplotlib.figure import Figure

from ... import measurements, physics
from ...explorers import drawing as draw
from ...explorers import handles, moody_chart
from ...explorers.controls import Choice, Slider
from ...explorers.diagram import diagram
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.style import (
    GREY,
    INK,
    LAMINAR,
    OIL,
    PRESSURE,
    SHEAR,
    TURBULENT,
    VELOCITY,
    WALL,
    WATER,
)
from ...physics import LAMINAR_LIMIT, Annulus, Ellipse, Plates, Rectangle, Triangle
from ...physics.sections import Section
from ...support.printing import signed_percent
from .derivations import annulus_profile as annulus_profile
from .derivations import plates_in_steps as plates_in_steps
from .derivations import rod as rod
from .examples import annulus_from_reservoir as annulus_from_reservoir
from .examples import between_plates as between_plates
from .measured import cornish_duct as cornish_duct
from .measured import turbulent_ducts as turbulent_ducts

_SHAPES: dict[str, Callable[[float], Section]] = {  # each from its width over its height
    "rectangle": lambda ratio: Rectangle(width=ratio, height=1),
    "ellipse": lambda ratio: Ellipse(width=ratio, height=1),
    "triangle": lambda ratio: Triangle(base=ratio, height=1),
    "annulus": lambda ratio: Annulus(outer_diameter=ratio + 2, inner_diameter=ratio),
    "plates": lambda ratio: Plates(gap=1, width=ratio),
}
_ROUND = ("ellipse", "annulus")


@diagram(
    "A length of rectangular duct. Pressure pushes on its area A, and shear stress drags along the "
    "whole of its wetted perimeter.",
    height=2.6,
)
def balance(figure: Figure) -> None:
    axes = draw.sketch(figure.subplots(), (-3, 11), (-1, 3.6))
    front, shift = np.array([0, 2.2 - 0.5j, 2.2 + 1j, 1.5j, 0]), 6.3 + 1.6j
    top, side = front[[3, 2]], front[[2, 1]]
    for edge, shade in (top, "#f1f1f1"), (side, "#e2e2e2"):
        face = np.r_[edge, edge[::-1] + shift]
        axes.fill(face.real, face.imag, fc=shade, ec=WALL, lw=1.5)
    axes.fill(front.real, front.imag, fc=WATER, ec=SHEAR, lw=3)
    draw.arrow(axes, (-1.4, -0.2), (0.7, 0.35), PRESSURE, 2.4)
    draw.label(axes, -1.4, -0.2, r"$\Delta p$", PRESSURE, "left")
    draw.label(axes, 1.35, 0.6, "area $A$", PRESSURE)
    draw.label(axes, -0.1, 1.3, r"perimeter $\mathcal{P}$", SHEAR, "left")
    draw.arrow(axes, (6.4, 1.3), (4.2, 0.75), SHEAR)
    draw.arrow(axes, (5.3, 2.33), (3.1, 1.77), SHEAR)
    draw.label(axes, 6.4, 1.35, r"$\bar\tau_w$", SHEAR, "right")
    draw.dimension(axes, (2.5, -0.8), (8.8, 0.8), "$L$", "below")


@diagram(
    "A slab of fluid midway between two wide plates. Pressure pushes on its ends and shear drags "
    "on its top and bottom. The velocity profile is a parabola.",
    height=2.2,
)
def plates(figure: Figure) -> None:
    axes = draw.sketch(figure.subplots(), (-0.9, 11.3), (-1.9, 1.4))
    draw.pipe(axes, [0, 11], 1.2, fill=OIL)
    draw.centre_line(axes, 0, 11)
    axes.fill_between([2.4, 5.6], -0.6, 0.6, fc="white", ec=INK, lw=1.2, zorder=1)
    draw.arrows(axes, 1.3, [-0.3, 0.3], 1.1, 0, PRESSURE)
    draw.arrows(axes, 6.3, [-0.3, 0.3], -0.7, 0, PRESSURE)
    draw.label(axes, 1.4, 0.35, r"$p + \Delta p$", PRESSURE, "above")
    draw.label(axes, 6.3, 0.3, "$p$", PRESSURE, "right")
    for height in -0.8, 0.8:
        draw.arrow(axes, (4.7, height), (3.3, height), SHEAR)
    draw.label(axes, 4.7, 0.88, r"$\tau$", SHEAR, "right")
    draw.dimension(axes, (4, 0), (4, 0.6), "$y$", "right")
    draw.dimension(axes, (-0.3, -1.2), (-0.3, 1.2), "$b$", "left")
    draw.dimension(axes, (2.4, -1.45), (5.6, -1.45), "$L$", "below")
    y = np.linspace(-1.2, 1.2, 50)
    draw.profile(axes, 8, y, 1.3 * Plates(gap=2.4, width=1).velocity(0, y), count=7)
    draw.label(axes, 9.8, 0.6, "$u(y)$", VELOCITY, "right")


def _fitted_grid(shape: str, ratio: float) -> tuple[np.ndarray, list[np.ndarray]]:
    """Points x + iy that fill the section, and those of them that lie along its walls."""
    rows = np.linspace(-0.5, 0.5, 45 if shape in _ROUND else 61)
    a, b = np.meshgrid(np.sin(np.linspace(-1, 1, 41) * np.pi / 2) / 2, rows)
    turn = np.exp(2j * np.pi * b)
    if shape == "annulus":
        grid = (ratio / 2 + a + 0.5) * turn
        return grid, [grid[:, 0], grid[:, -1]]
    if shape == "ellipse":
        grid = (a + 0.5) * (ratio * turn.real + 1j * turn.imag) / 2
        return grid, [grid[:, -1]]
    grid = ratio * a * (0.5 - b if shape == "triangle" else 1) + 1j * b
    ends = [] if shape == "plates" else [grid[:, 0], grid[:, -1]]
    return grid, [grid[0], grid[-1], *ends]


@explorer(
    "Contours of laminar velocity over a duct's cross-section, beside a graph of f times Re "
    "against the proportions of each shape. The values run from 48 to 96.",
    height=3.9,
    ratio=Slider("width ÷ height", "", 0.1, 20, default=2),
    shape=Choice("shape", tuple(_SHAPES)),
)
def sections(figure: Figure) -> Update:
    view, graph = figure.subplots(1, 2, width_ratios=[1, 1.25])
    draw.sketch(view, (-0.53, 0.53), (-0.53, 0.53))
    draw.label(view, 0, -0.53, "laminar velocity, in steps of $V/4$", GREY, "below")
    graph.set(xscale="log", xlim=(0.085, 24), ylim=(44, 102), ylabel=r"$f \cdot Re$")
    graph.set_xlabel("width ÷ height\n(annulus: inner diameter ÷ gap)")
    draw.plain_ticks(graph.xaxis, [0.1, 0.3, 1, 3, 10])
    graph.axhline(64, color=LAMINAR, lw=1, ls="--")
    ratios = np.geomspace(0.1, 20, 50)
    for make in _SHAPES.values():
        graph.plot(ratios, [make(ratio).laminar_constant for ratio in ratios], color=GREY, lw=1.4)
    places = {
        "rectangle": (5, 85),
        "ellipse": (11, 73),
        "triangle": (1, 50),
        "annulus": (0.7, 90.3),
        "plates": (0.3, 98.5),
    }
    for name, place in places.items():
        draw.label(graph, *place, name, size=10)
    draw.label(graph, 20, 64, "circle", LAMINAR, "below left", size=10)
    levels = np.arange(0, 2.8, 0.25)

    def update(ratio: float, shape: str) -> Readout:
        section, (grid, walls) = _SHAPES[shape](ratio), _fitted_grid(shape, ratio)
        speed = section.velocity(grid.real, grid.imag)
        size = max(np.ptp(grid.real), np.ptp(grid.imag))
        # Every second point is enough to draw, and makes the picture half as large to send.
        drawn = np.s_[:, ::2] if shape in _ROUND else np.s_[::2, ::2]
        x, y = grid.real[drawn] / size, grid.imag[drawn] / size
        view.contourf(x, y, speed[drawn], levels, cmap="Blues", extend="both")
        for wall in walls:
            view.plot(wall.real / size, wall.imag / size, color=WALL, lw=2.5)
        draw.point(graph, ratio, section.laminar_constant)
        handles.drag(graph, ratio, section.laminar_constant, across="ratio")
        readout = {
            "f·Re": f"{section.laminar_constant:.2f}",
            "peak ÷ mean speed": f"{speed.max():.2f}",
            "error of 64/Re": signed_percent(100 * (64 / section.laminar_constant - 1)),
        }
        if shape == "triangle":
            readout["apex"] = f"{2 * np.degrees(np.arctan(ratio / 2)):.0f}°"
        return readout

    return update


@diagram(
    "Friction factor against Reynolds number for plates, a circle and a thin triangle. In laminar "
    "flow they differ by a factor of two, and in turbulent flow by less than a fifth.",
    height=3.8,
)
def regimes(figure: Figure) -> None:
    axes = figure.subplots()
    moody_chart.friction_axes(axes, (400, 1e6), (0.01, 0.1))
    slow, fast = np.array([400, LAMINAR_LIMIT]), np.geomspace(6000, 1e6, 50)
    axes.plot(fast, physics.colebrook(fast), color=TURBULENT)
    for constant in 48, 96:
        axes.plot(slow, constant / slow, "--", color=LAMINAR, lw=1.4)
        axes.plot(fast, physics.colebrook(fast * 64 / constant), "--", color=TURBULENT, lw=1.4)
    draw.label(axes, 1350, 0.085, "plates, $96/Re$", LAMINAR, "right", backed=True)
    draw.label(axes, 430, 0.02, "thin triangle, $48/Re$", LAMINAR, "below right", backed=True)
    draw.label(axes, 4e4, 0.028, "plates, by Jones' rule", TURBULENT, "right", backed=True)
    draw.label(axes, 6e4, 0.014, "thin triangle, by Jones' rule", TURBULENT, "left", backed=True)
    draw.label(axes, 1e6, 0.07, "solid lines: the circle", side="left", backed=True)
    draw.measured(axes, *measurements.oregon()[:2], label="Oregon, round and smooth (2004)")
    moody_chart.credit(axes, complete=True)
