"""Reduced readings with their error bars: f on the Moody chart, or a fitting's K."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from .. import measurements, physics
from ..measurements.lab.fittings import FittingPoint, FittingReduction
from ..measurements.lab.results import Point, Reduction
from ..physics import LAMINAR_LIMIT, TURBULENT_LIMIT
from ..support.inputs import instance
from . import drawing as draw
from .diagram import Diagram
from .style import (
    FIRST,
    GREY,
    LAMINAR,
    PRESSURE,
    TURBULENT,
    UNSURE,
    VELOCITY,
)


def lab_chart(reduction: Reduction, *, from_reynolds: float = 0) -> Diagram:
    """The chart as a figure, to show or to save. Its axes take in every point, however wild.

    To look more closely, leave out the points below `from_reynolds`.
    """
    instance("reduction", reduction, Reduction, "what reduce(...) gives")
    points = [point for point in reduction.points if point.reynolds.value >= from_reynolds]
    if isinstance(reduction, FittingReduction):
        return _fitting_chart(reduction, points)
    alt = "Measured friction factors with their error bars, on a part of the Moody chart."

    def picture(figure: Figure) -> None:
        axes = figure.subplots()
        _frame(axes, points)
        _curves(axes)
        draw.measured(axes, *measurements.oregon()[:2], color=GREY, ms=3.5, label="Oregon (2004)")
        _error_bars(axes, [p for p in points if not p.flags], VELOCITY, "your points, at 95 %")
        _error_bars(axes, [p for p in points if p.flags], PRESSURE, "flagged")
        draw.legend_above(axes)

    return Diagram(picture, alt, height=4.6)


def _fitting_chart(reduction: FittingReduction, points: list[FittingPoint]) -> Diagram:
    def picture(figure: Figure) -> None:
        axes, mean = figure.subplots(), reduction.loss_coefficient
        axes.axhspan(*mean.interval, color=UNSURE, label="their weighted mean, at 95 %")
        axes.axhline(mean.value, color=GREY, lw=1)
        _error_bars(axes, [p for p in points if not p.flags], VELOCITY, "your points, at 95 %")
        _error_bars(axes, [p for p in points if p.flags], PRESSURE, "flagged")
        low, high = axes.get_ylim()
        axes.set(xlim=(0, None), ylim=(min(low, 0), max(1.2 * high, 0)))
        axes.set(xlabel="Reynolds number in the smaller pipe, $Re$", ylabel="loss coefficient, $K$")
        draw.legend_above(axes)

    return Diagram(
        picture, "Measured loss coefficients against Re, with error bars and their mean.", 3.4
    )


def _frame(axes: Axes, points: list[Point]) -> None:
    re = [point.reynolds.value for point in points]
    f = [point.friction_factor.value for point in points]
    left, right = min([800, *re]) / 1.3, max([8000, *re]) * 1.5
    bottom, top = min([0.018, *f]) / 1.2, max([0.08, *f]) * 1.25
    axes.set(xscale="log", yscale="log", xlim=(left, right), ylim=(bottom, top))
    axes.set(xlabel="Reynolds number, $Re$", ylabel="Darcy friction factor, $f$")
    for axis, span in (axes.xaxis, right / left), (axes.yaxis, top / bottom):
        if span < 300:
            axis.set_major_locator(LogLocator(subs=(1, 2, 3, 5) if span < 30 else (1, 3)))
            axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
            axis.set_minor_formatter(NullFormatter())
    axes.grid(which="both")
    axes.axvspan(LAMINAR_LIMIT, TURBULENT_LIMIT, color=UNSURE, zorder=0)


def _curves(axes: Axes) -> None:
    """The laws of a smooth pipe, and those rough curves that stand clear of them."""
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    slow = np.array([left, LAMINAR_LIMIT])
    fast = np.geomspace(TURBULENT_LIMIT, min(right, 1e8), 60)
    moderate = fast[fast <= 1e5]
    axes.plot(slow, 64 / slow, color=LAMINAR, label="$64/Re$")
    axes.plot(fast, physics.colebrook(fast), color=TURBULENT, label="Colebrook, smooth")
    axes.plot(moderate, physics.blasius(moderate), "--", color=FIRST, lw=1.2, label="Blasius")
    look = {"size": 9, "backed": True, "zorder": 2.5}
    for roughness in 1e-4, 1e-3, 0.005, 0.02, 0.05:
        curve = physics.colebrook(fast, roughness)
        if bottom < curve[-1] < top and curve[-1] > 1.1 * physics.colebrook(fast[-1]):
            axes.plot(fast, curve, color=TURBULENT, lw=0.8)
            name = rf"$\varepsilon/D$ = {roughness:g}"
            draw.label(axes, fast[-1], curve[-1], name, GREY, "above left", **look)


def _error_bars(
    axes: Axes, points: list[Point] | list[FittingPoint], colour: str, name: str
) -> None:
    if points:
        re, u_re = np.array([point.reynolds[:2] for point in points]).T
        f, u_f = np.array([point[3][:2] for point in points]).T  # f, or K
        bars = 1.96 * u_f, 1.96 * u_re
        axes.errorbar(re, f, *bars, "o", color=colour, ms=5, lw=1.2, zorder=5, label=name)
