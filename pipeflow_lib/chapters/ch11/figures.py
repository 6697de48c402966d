"""Figures for chapter 11, Pumps."""

import warnings

import numpy as np
from matplotlib.figure import Figure

from ... import Pipe, Pump, RangeWarning, head_loss, operating_point, water
from ...explorers import drawing as draw
from ...explorers import handles
from ...explorers import pipeline_picture as picture
from ...explorers.controls import Choice, Slider
from ...explorers.diagram import diagram
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.style import (
    FIRST,
    GREY,
    INK,
    PALE,
    PRESSURE,
    SECOND,
    SKY,
    THIRD,
    WALL,
    WATER,
)
from ...support.printing import significant
from .choosing import shapes as shapes
from .choosing import suction as suction
from .examples import one_pipe as one_pipe
from .examples import two_pipes as two_pipes
from .hardware import cavitation_test as cavitation_test
from .hardware import impeller as impeller
from .hardware import rim_velocities as rim_velocities

# The maker's figures for the Wilo Cronoline-IL 80/220-4/4.
_FLOWS = np.array([3.0, 8.6, 14.6, 21.4, 28.2]) / 1000
PUMP = Pump.from_points(
    flow_rates=_FLOWS,
    heads=[17.2, 16.8, 15.8, 13.1, 8.9],
    electric_powers=[1910, 2550, 3150, 3590, 3790],
)
TAP = water(celsius=20)


@diagram(
    "A manufacturer's data for one pump, against flow rate. The head falls, the electric power "
    "rises, and the efficiency peaks at 76 % near 21 litres per second.",
    height=2.8,
)
def makers_curves(figure: Figure) -> None:
    flows = np.linspace(0, _FLOWS[-1], 100)
    panels = [
        ("Head (m)", PUMP.head, 1, 20, PRESSURE),
        ("Electric power (kW)", PUMP.electric_power, 1e-3, 4, FIRST),
        ("Efficiency (%)", PUMP.efficiency, 100, 100, THIRD),
    ]
    for axes, (title, law, scale, top, colour) in zip(figure.subplots(1, 3), panels, strict=True):
        axes.set(title=title, xlim=(0, 30), ylim=(0, top), xlabel="flow rate (L/s)")
        axes.grid()
        axes.plot(1000 * flows, scale * law(TAP, flows), color=colour)
        draw.measured(axes, 1000 * _FLOWS, scale * law(TAP, _FLOWS), ms=6)


@diagram(
    "A pump draws from a sump below it, and delivers to a tank above. The energy line falls along "
    "the suction pipe, jumps at the pump, and falls to the upper surface.",
    height=3.3,
)
def installation(figure: Figure) -> None:
    axes = draw.sketch(figure.subplots(), (-1.2, 13), (-1.8, 7.4), to_scale=False)
    picture.tank(axes, 0, 1.8, -1.5, 0)
    picture.tank(axes, 9.5, 11.3, 3, 4.8)
    for colour, width in (WALL, 8), (SKY, 5):
        axes.plot([1, 1, 4, 6.5, 9.5], [-1, 2, 2, 2, 3.5], color=colour, lw=width, zorder=2)
    axes.plot(4, 2, "o", ms=26, mfc="white", mec=INK, zorder=5)
    axes.plot([1, 4, 4, 9.5], [0, -0.7, 7, 4.8], color=INK, lw=1.4)
    for left, right, level in (-0.6, 12.2, 0), (-0.6, 1, 2), (11.3, 12.2, 4.8):
        axes.plot([left, right], [level, level], ls=":", color=GREY, lw=0.8)
    draw.dimension(axes, (12, 0), (12, 4.8), "lift, $H$", "right")
    draw.dimension(axes, (-0.4, 0), (-0.4, 2), "$z_s$", "left")
    draw.label(axes, 4, 4.5, "the pump adds $h_p$", INK, "left")
    draw.label(axes, 7, 6, "energy line", INK, "above right")
    draw.label(axes, 4, -0.7, "the suction pipe has lost $h_s$", INK, "right")
    draw.label(axes, 3.5, 1.7, "inlet", PRESSURE, "below left")


_SETS = {"one": PUMP, "two in parallel": PUMP.in_parallel(2), "two in series": PUMP.in_series(2)}


@explorer(
    "A pump's falling curve crosses a pipeline's rising curve at the operating point. Beside the "
    "graph, a bar divides the electric power among lifting, friction, the valve and the pump.",
    height=4.0,
    lift=Slider("lift", "m", 0, 25, default=6, step=0.5),
    valve=Slider("valve's K", "", 1, 1000, default=0, or_zero=True),
    speed=Slider("speed", "%", 50, 115, default=100, step=1),
    pumps=Choice("pumps", tuple(_SETS)),
)
def duty(figure: Figure) -> Update:
    axes, bar = figure.subplots(1, 2, width_ratios=[4, 1.25])
    axes.set(xlim=(0, 45), ylim=(0, 38), xlabel="flow rate (L/s)", ylabel="head (m)")
    axes.grid()
    for name, colour in ("pump curve", PRESSURE), ("system curve", FIRST):
        axes.plot([], [], color=colour, label=name)
    along = np.linspace(0, 1, 60)
    rated = 1000 * _FLOWS[-1] * along, PUMP.head(TAP, _FLOWS[-1] * along)
    axes.plot(*rated, ":", color=GREY, lw=1.4, label="one pump, at 100 %")
    draw.legend_above(axes)
    bar.set(xlim=(0, 1), ylim=(0, 8), xticks=[], ylabel="electric power (kW)")
    open_pipe = Pipe(length=100, diameter=0.1, roughness=0.045e-3, minor_loss=2)

    def update(lift: float, valve: float, speed: float, pumps: str) -> Readout:
        pump = _SETS[pumps].at_speed(speed / 100)
        pipe = Pipe(length=100, diameter=0.1, roughness=0.045e-3, minor_loss=2 + valve)
        ends = pump.greatest_flow
        axes.plot(1000 * ends * along, pump.head(TAP, ends * along), color=PRESSURE)
        axes.plot(45 * along, lift + head_loss(pipe, TAP, 0.045 * along), color=FIRST)
        handles.drag(axes, 0, lift, up="lift")
        with warnings.catch_warnings(action="ignore", category=RangeWarning):  # told below
            flow, head = operating_point(pump, pipe, TAP, lift=lift)
            power, efficiency = pump.electric_power(TAP, flow), pump.efficiency(TAP, flow)
        draw.point(axes, 1000 * flow, min(head, 38), INK)
        friction = head_loss(open_pipe, TAP, flow)
        useful = efficiency * np.array([lift, friction, head - lift - friction]) / head
        uses = zip(
            ["lift", "pipe", "valve", "pump's waste"],
            [*useful, 1 - efficiency],
            [THIRD, WALL, SECOND, PALE],
            strict=True,
        )
        floor = 0.0
        for name, share, colour in uses:
            height = share * power / 1000
            top = floor + height
            bar.fill([0, 1, 1, 0], [floor, floor, top, top], color=colour, alpha=0.55, lw=0)
            if height > 0.28 and floor + height / 2 < 7.8:
                draw.label(bar, 0.5, floor + height / 2, name, size=10)
            floor = top
        beyond = ", beyond the maker's curve" if flow > ends else ""
        return {
            "Q": significant(1000 * flow, "L/s") + beyond,
            "head": significant(head, "m"),
            "power": significant(power / 1000, "kW"),
            "efficiency": f"{100 * efficiency:.0f} %",
        }

    return update


@diagram(
    "A sketch of a penstock, from a reservoir to a turbine a height H below, and a graph of the "
    "turbine's head and power against its flow rate. The power peaks where a third of H is lost.",
    height=2.9,
)
def penstock(figure: Figure) -> None:
    scene, axes = figure.subplots(1, 2, width_ratios=[1, 1.8])
    draw.sketch(scene, (-0.2, 6.6), (-1, 5))
    scene.fill([0, 2, 2, 0], [3, 3, 4, 4], color=WATER, lw=0)
    scene.plot([0, 0, 2, 2], [4.3, 3, 3, 4.3], color=WALL, lw=2)
    for colour, width in (WALL, 8), (WATER, 5):
        scene.plot([1.5, 3.6, 5.2], [3.1, 0, 0], color=colour, lw=width, solid_capstyle="butt")
    scene.plot(4.3, 0, "o", color=FIRST, ms=16)
    scene.plot([2, 6], [4, 4], [5.2, 6], [0, 0], ls=":", color=GREY, lw=0.8)
    draw.dimension(scene, (5.7, 0), (5.7, 4), "$H$", "right")
    draw.label(scene, 1, 4.3, "reservoir", GREY, "above", size=10)
    draw.label(scene, 2.4, 1.3, "penstock", GREY, "left", size=10)
    draw.label(scene, 4.3, -0.3, "turbine", FIRST, "below", size=10)
    q = np.linspace(0, 1, 100)
    axes.set(xlim=(0, 1), ylim=(0, 1.15), xlabel="flow rate, $Q/Q_0$", ylabel="fraction")
    best = 3**-0.5
    axes.plot(q, 1 - q**2, color=PRESSURE)
    axes.plot(q, q * (1 - q**2) / (best * (1 - best**2)), color=FIRST)
    axes.plot([best, best, 0], [1, 2 / 3, 2 / 3], ":", color=GREY, lw=1)
    draw.label(axes, 0.02, 1, "turbine's head ÷ $H$", PRESSURE, "above right")
    draw.label(axes, 0.15, 0.33, "power ÷ its greatest", FIRST, "right")
    draw.label(axes, 0.02, 2 / 3, "two thirds", GREY, "above right", size=10)
