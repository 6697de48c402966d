"""Changes so slow that the water moves as one rigid column."""

import warnings
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ... import Fluid, Pipe, RangeWarning, flow_rate, physics, water
from ...explorers import drawing as draw
from ...explorers import motion
from ...explorers import pipeline_picture as picture
from ...explorers.controls import Choice, Slider
from ...explorers.diagram import diagram
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.style import GREY, INK, SKY, VELOCITY, WALL
from ...physics import G
from ...support.printing import significant

_LIQUIDS = {"water": water(20), "light oil": Fluid(880, kinematic_viscosity=1e-4)}
_AREA, _FIRST_HEAD, _LAST_HEAD = 4.0, 3.0, 0.03  # m², m and m
_MINUTES = 150


@explorer(
    "A tank drains through a pipe. Beside it, a graph of its level against time is steep at "
    "first, and then flattens.",
    height=3.3,
    diameter=Slider("diameter", "mm", 40, 100, default=50, step=5),
    liquid=Choice("liquid", tuple(_LIQUIDS)),
)
def draining(figure: Figure) -> Update:
    scene, axes = figure.subplots(1, 2, width_ratios=[1, 1.7])
    draw.sketch(scene, (-0.2, 4.6), (-0.5, 3.4), to_scale=False)
    scene.plot([0, 0, 2, 2], [3.3, -0.03, -0.03, 3.3], color=WALL, lw=2.5)
    draw.label(scene, 3.2, -0.15, "20 m of pipe", GREY, "below", size=10)
    axes.set(xlim=(0, _MINUTES), ylim=(0, 3.3), xlabel="time (min)", ylabel="level, $H$ (m)")
    axes.grid()
    axes.axhline(_FIRST_HEAD / 2, color=GREY, lw=1, ls="--")
    draw.label(axes, _MINUTES, _FIRST_HEAD / 2, "half empty", GREY, "above left", size=10)
    heads = np.r_[np.linspace(_FIRST_HEAD, 0.3, 28), np.geomspace(0.25, _LAST_HEAD, 10)]

    def update(diameter: float, liquid: str) -> Readout:
        pipe = Pipe(length=20, diameter=diameter / 1000, roughness=0.045e-3, minor_loss=1.5)
        with warnings.catch_warnings(action="ignore", category=RangeWarning):
            flows = np.asarray(flow_rate(pipe, _LIQUIDS[liquid], heads))
        times = np.r_[0, np.cumsum(-_AREA * np.diff(heads) / np.sqrt(flows[:-1] * flows[1:]))]
        axes.plot(times / 60, heads, color=VELOCITY)
        scene.plot([2, 4.4], [0, 0], color=SKY, lw=diameter / 8, solid_capstyle="butt")
        ends = 60 * _MINUTES
        shown = np.minimum(times, ends)
        levels = np.interp(shown, times, heads)
        cycle = {"every": shown[-1] + 600, "delay": -300}
        motion.tracers(axes, shown / 60, levels, shown, look="dots", colour=INK, size=9, **cycle)
        outline = (
            np.array([[0.02], [0.02], [1.98], [1.98]]),
            np.array([[0], [1], [1], [0]]) * levels,
        )
        motion.tracers(scene, *outline, shown, look="fill", colour=SKY, alpha=0.6, **cycle)
        motion.clock(axes, 600)
        half = np.interp(-_FIRST_HEAD / 2, -heads, times)
        regime = physics.regime(
            flows[0] / pipe.area * pipe.diameter / _LIQUIDS[liquid].kinematic_viscosity
        )
        return {
            "first half": significant(half / 60, "min"),
            "second half, down to 3 cm": significant((times[-1] - half) / 60, "min"),
            "at the start": str(regime),
        }

    return update


@diagram(
    "The velocity in a pipe after its valve is opened. It rises along a straight line at first, "
    "and then levels off. It is within 1 % of its final value after 2.65 times T.",
    height=2.8,
)
def starting(figure: Figure) -> None:
    axes, time = figure.subplots(), np.linspace(0, 3.5, 100)
    axes.set(xlim=(0, 3.5), ylim=(0, 1.2), xlabel="time, $t/T$", ylabel=r"velocity, $V/V_\infty$")
    axes.plot(time, np.tanh(time), color=VELOCITY)
    axes.plot([0, 1.2], [0, 1.2], "--", color=GREY, lw=1)
    axes.axhline(1, color=GREY, lw=0.6)
    draw.label(axes, 2, 1, "the final velocity", GREY, "above")
    draw.label(axes, 0.75, 0.8, "with no losses", GREY, "left")
    draw.label(axes, 1, 0.72, r"$\tanh(t/T)$", VELOCITY, "right")
    draw.point(axes, np.arctanh(0.99), 0.99)
    draw.label(axes, np.arctanh(0.99), 0.96, "99 %, at 2.65 $T$", INK, "below")


_TUNNEL, _TUNNEL_DIAMETER, _SPEED, _WATCHED = 2000.0, 2.0, 2.0, 900.0  # m, m, m/s and s


def surge_levels(tank_area: float, factor: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The times, the tank's level above the lake's, and how far the tunnel's water has moved."""
    ratio, heads = (
        physics.circle_area(_TUNNEL_DIAMETER) / tank_area,
        factor * _TUNNEL / _TUNNEL_DIAMETER,
    )
    times, step = np.linspace(0, _WATCHED, 1801, retstep=True)
    speed, levels = _SPEED, [-heads * _SPEED**2 / (2 * G)]
    for _ in times[1:]:
        middle = levels[-1] + ratio * speed * step / 2
        speed -= step * (G * middle + heads * speed * abs(speed) / 2) / _TUNNEL
        levels.append(middle + ratio * speed * step / 2)
    return times, np.array(levels), (np.array(levels) - levels[0]) / ratio


@explorer(
    "A tunnel joins a lake to a surge tank. After the valve closes, the level in the tank swings "
    "above and below the lake's, and a graph shows it against time.",
    height=3.4,
    tank=Slider("tank's diameter", "m", 4, 16, default=6, step=1),
    friction=Choice("friction", ("none", "f = 0.015")),
)
def swinging(figure: Figure) -> Update:
    scene, axes = figure.subplots(1, 2, width_ratios=[1, 1.4])
    draw.sketch(scene, (-0.3, 10.5), (-22, 18), to_scale=False)
    picture.tank(scene, 0, 2.2, -21, 0)
    scene.plot([2.2, 10], [-19, -19], color=SKY, lw=9, alpha=0.5, solid_capstyle="butt")
    scene.plot([10, 10], [-21, -17], color=INK, lw=4)
    scene.plot([2.2, 10.3], [0, 0], ":", color=GREY, lw=1)
    draw.label(scene, 1.1, 2, "lake", GREY, "above", size=10)
    draw.label(scene, 4.3, -17.5, "2 km of tunnel", GREY, "above", size=9)
    axes.set(
        xlim=(0, _WATCHED), ylim=(-22, 18), xlabel="time (s)", ylabel="level in the tank, $z$ (m)"
    )
    axes.axhline(0, color=GREY, lw=1, ls=":")

    def update(tank: float, friction: str) -> Readout:
        area = physics.circle_area(tank)
        times, levels, moved = surge_levels(area, 0.015 * (friction != "none"))
        peak, (times, levels, moved) = levels.max(), (times[::10], levels[::10], moved[::10])
        left, right = 8.2 - tank / 11, 8.2 + tank / 11
        scene.plot([[left, right]] * 2, [17, -18.2], color=WALL, lw=2.5)
        axes.plot(times, levels, color=VELOCITY)
        cycle: dict[str, Any] = {"every": _WATCHED, "delay": -30}
        outline = (
            np.array([[left], [left], [right], [right]]),
            np.where([[0], [1], [1], [0]], levels, -18.4),
        )
        motion.tracers(scene, *outline, times, look="fill", colour=SKY, alpha=0.5, **cycle)
        along = 2.6 + np.arange(4)[:, None] + 0.003 * (moved - moved.min())
        motion.tracers(scene, along, -19, times, size=5, **cycle)
        motion.tracers(axes, times, levels, times, colour=INK, size=9, **cycle)
        motion.clock(axes, 50)
        period = 2 * np.pi * np.sqrt(_TUNNEL * area / (G * physics.circle_area(_TUNNEL_DIAMETER)))
        return {
            "highest level": significant(peak, "m"),
            "period, with no friction": significant(period, "s"),
        }

    return update
