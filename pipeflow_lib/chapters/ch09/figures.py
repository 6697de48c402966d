"""Figures for chapter 09, Minor losses."""

from collections import defaultdict
from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from ... import Pipe, Pipeline, flow_rate, physics, water
from ...explorers import drawing as draw
from ...explorers import handles
from ...explorers import pipeline_picture as picture
from ...explorers.controls import Choice, Slider
from ...explorers.diagram import diagram
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.narrow import is_narrow
from ...explorers.style import (
    FIRST,
    GREY,
    INK,
    PRESSURE,
    SECOND,
    SKY,
    THIRD,
    TURBULENT,
    VELOCITY,
    WALL,
    WATER,
)
from ...physics.minor_losses import DIFFUSER
from ...support.printing import significant
from ...systems.grade_lines import GradeLines
from ...systems.parts import Fitting, Part
from . import gate

_TAP = water(celsius=15)
_KINDS = {"inlet": THIRD, "pipe": WALL, "elbow": FIRST, "valve": SECOND, "exit": SKY}


def _steel(length: float) -> Pipe:
    return Pipe(length=length, diameter=0.05, roughness=physics.wall_roughness("commercial steel"))


def _eddy(axes: Axes, x: float, y: float, wide: float, high: float) -> None:
    turn = np.linspace(0, 3.6 * np.pi, 70)
    curl = (1 - turn / 14) * np.exp(1j * np.sign(y) * turn)
    axes.plot(x + wide * curl.real, y + high * curl.imag, color=TURBULENT, lw=1.3)


@diagram(
    "Two inlets from a tank. At the sharp one the stream leaves the wall, narrows to a vena "
    "contracta and spreads again among eddies. At the rounded one it follows the wall.",
    height=2.6,
)
def inlets(figure: Figure) -> None:
    x = np.linspace(-1.6, 5, 200)
    for axes, sharp in zip(figure.subplots(1, 2), [True, False], strict=True):
        draw.sketch(axes, (-1.6, 5), (-2.1, 2.1))
        axes.set_title("Sharp: $K$ = 0.5" if sharp else "Well rounded: $K$ = 0.03")
        arc = np.linspace(0, np.pi / 2, 20)
        r = 0 if sharp else 0.6
        wall_x, wall_y = np.r_[0, r - r * np.cos(arc), 5], np.r_[2.1, 1 + r - r * np.sin(arc), 1]
        axes.fill(
            np.r_[-1.6, wall_x, wall_x[::-1], -1.6],
            np.r_[2.1, wall_y, -wall_y[::-1], -2.1],
            color=WATER,
            lw=0,
        )
        funnel = np.logaddexp(0, -4 * (x + (0.35 if sharp else 0))) / 4
        neck = 0.27 * np.exp(-(((x - 1) / np.where(x < 1, 0.8, 1.5)) ** 2)) if sharp else 0
        for side in 1, -1:
            axes.plot(wall_x, side * wall_y, color=WALL, lw=3.5)
            for share in 0.3, 0.88:
                axes.plot(x, side * share * (1 + 1.5 * funnel - neck), color=VELOCITY, lw=1)
            if sharp:
                _eddy(axes, 1.15, side * 0.83, 0.55, 0.11)
        draw.arrow(axes, (3.4, 0), (4.5, 0), VELOCITY)
        if sharp:
            axes.plot([1, 1], [-0.65, 0.65], "--", color=INK, lw=1)
            draw.label(axes, 0.3, -1.05, "vena contracta (sketched)", INK, "below right", size=10)
            draw.label(axes, 0.3, 1.05, "separated eddies", TURBULENT, "above right", size=10)


@diagram(
    "A sudden expansion. A jet enters the wide pipe, with eddies in the corners. The pressure of "
    "the small pipe acts over the whole of the upstream face of the control volume.",
    height=2.7,
)
def expansion(figure: Figure) -> None:
    axes = draw.sketch(figure.subplots(), (-0.8, 12.2), (-2.1, 2.1))
    draw.pipe(axes, [0, 3, 3, 11.3], [0.65, 0.65, 1.5, 1.5])
    x = np.linspace(3, 8.5, 50)
    for side in 1, -1:
        axes.plot(x, side * (0.65 + 0.8 * ((x - 3) / 5.5) ** 1.7), color=VELOCITY, lw=1)
        _eddy(axes, 4.9, side * 1.15, 0.75, 0.22)
    axes.plot([3.08, 9, 9, 3.08, 3.08], [-1.42, -1.42, 1.42, 1.42, -1.42], "--", color=INK, lw=1)
    rows = [-1.1, -0.37, 0.37, 1.1]
    draw.arrows(axes, 3.1, rows, 0.6, 0, PRESSURE)
    draw.arrows(axes, 9, rows, -0.8, 0, PRESSURE)
    draw.label(axes, 3.1, 1.5, "$p_1$ on all of $A_2$", PRESSURE, "above")
    draw.label(axes, 9, 1.5, "$p_2$ on $A_2$", PRESSURE, "above")
    draw.arrow(axes, (0.5, 0), (2.5, 0), VELOCITY, 2.4)
    draw.arrow(axes, (9.7, 0), (10.3, 0), VELOCITY, 2.4)
    draw.label(axes, 1.3, 0, "$V_1$", VELOCITY, "above")
    draw.label(axes, 10, 0.05, "$V_2$", VELOCITY, "above")
    draw.dimension(axes, (-0.25, -0.65), (-0.25, 0.65), "$d$", "left")
    draw.dimension(axes, (11.55, -1.5), (11.55, 1.5), "$D$", "right")
    draw.label(axes, 6, -1.5, "control volume", GREY, "below", size=10)


@diagram(
    "Left: K against the ratio of bores for a sudden expansion, a sudden contraction and a "
    "diffuser. Right: K of a smooth bend falls and then rises as its radius grows.",
    height=3.3,
)
def shapes(figure: Figure) -> None:
    from fluids.fittings import bend_rounded

    bores, bends = figure.subplots(1, 2)
    ratio = np.linspace(0, 1, 60)
    bores.set(xlim=(0, 1), ylim=(0, 1.05), xlabel="$d/D$", ylabel="$K$, on the small pipe's speed")
    bores.set_title("Changes of bore")
    bores.plot(ratio, physics.sudden_expansion(ratio), color=FIRST)
    bores.plot(ratio, physics.sudden_contraction(ratio), color=SECOND)
    bores.plot(list(DIFFUSER), list(DIFFUSER.values()), ".-", color=THIRD)
    draw.label(bores, 0.36, 0.8, "sudden expansion", FIRST, "right")
    draw.label(bores, 0, 0.43, "sudden\ncontraction", SECOND, "above right")
    draw.label(bores, 0.28, 0.17, "20° diffuser", THIRD, "below")
    radii = np.geomspace(0.7, 15, 50)
    total = [bend_rounded(Di=1, angle=90, fd=0.02, rc=radius, method="Rennels") for radius in radii]
    bends.set(xlim=(0, 15), ylim=(0, 0.65), xlabel="radius of the bend ÷ bore", ylabel="$K$")
    bends.set_title("A smooth 90° bend, with $f$ = 0.02")
    bends.plot(radii, total, color=FIRST)
    bends.plot([0, 15], [0, 0.02 * 15 * np.pi / 2], ":", color=GREY)
    draw.label(bends, 1.5, 0.5, "Rennels' formula", FIRST, "right")
    draw.label(bends, 6, 0.15, "its length alone", GREY, "right")


@diagram(
    "The loss coefficient of an inlet against the radius of its edge, from three sources. All "
    "fall steeply, but they differ by a factor of two or more.",
    height=3.1,
)
def sources(figure: Figure) -> None:
    from fluids.fittings import entrance_rounded

    axes, radii = figure.subplots(), np.linspace(0, 0.21, 60)
    axes.set(
        xlim=(-0.004, 0.21), ylim=(-0.01, 0.6), xlabel="radius of the edge ÷ bore", ylabel="$K$"
    )
    for name, colour in ("Idelchik", FIRST), ("Crane", SECOND), ("Harris", THIRD):
        axes.plot(
            radii, [entrance_rounded(1, r, method=name) for r in radii], color=colour, label=name
        )
    names = ["sharp inlet", "slightly rounded inlet", "well-rounded inlet"]
    ours = [physics.loss_coefficient(name) for name in names]
    axes.plot([0, 0.1, 0.2], ours, "D", color=INK, label="this course's table")
    axes.legend()


def _shares(axes: Axes, lines: GradeLines) -> None:
    """One bar, divided among the kinds of part."""
    losses: dict[str, float] = defaultdict(float)
    for step in lines.steps:
        losses[step.name.split()[-1]] += step.loss
    left = 0.0
    for kind, colour in _KINDS.items():
        share = 100 * losses[kind] / lines.total_loss
        axes.add_artist(Rectangle((left, 0), share, 1, color=colour, alpha=0.5, lw=0))
        if share > (11 if is_narrow(axes) else 5.5):
            draw.label(axes, left + share / 2, 0.5, f"{share:.0f} %", size=10)
        left += share


@explorer(
    "A pipe with an inlet, elbows and a valve drains a tank. The energy line steps down at each "
    "fitting, and a bar shows each kind's share of the loss. Dots move with the water.",
    height=4.4,
    elbows=Slider("elbows", "", 0, 8, default=3, step=1),
    inlet=Choice("inlet", ("re-entrant inlet", "sharp inlet", "well-rounded inlet"), "sharp inlet"),
    kind=Choice("kind of elbow", ("screwed", "flanged")),
    valve=Choice("open valve", ("globe valve", "angle valve", "gate valve", "ball valve")),
)
def line(figure: Figure) -> Update:
    axes, bar = figure.subplots(2, height_ratios=[5, 0.55])
    picture.elevation_axes(axes, (-2.2, 21), (-1, 6.6))
    picture.tank(axes, -2, 0, -0.6, 6)
    draw.sketch(bar, (0, 100), (0, 1), to_scale=False)
    for kind, colour in _KINDS.items():
        bar.fill([], [], color=colour, alpha=0.5, lw=0, label=kind)
    tight = (
        {"columnspacing": 0.9, "handlelength": 1, "handletextpad": 0.4} if is_narrow(bar) else {}
    )
    bar.legend(loc="upper center", bbox_to_anchor=(0.5, 0), ncols=5, borderaxespad=0, **tight)
    draw.label(axes, 21, 6.2, "50 mm steel, drawn as if straightened", GREY, "left", size=10)

    def update(elbows: float, inlet: str, kind: str, valve: str) -> Readout:
        count = round(elbows)
        bends: list[Part] = [_steel(14 / (count + 1)), Fitting("90° elbow", joint=kind)] * count
        parts = [Fitting(inlet), *bends, _steel(14 / (count + 1)), Fitting(valve), _steel(6)]
        pipeline = Pipeline(_TAP, [*parts, Fitting("exit")])
        lines = picture.solve(pipeline, inlet_head=6, outlet_head=0)
        total_k = 1 + sum(part.k for part in parts if isinstance(part, Fitting))
        picture.draw_pipeline(axes, lines, points_per_metre=110)
        picture.move_water(axes, lines)
        _shares(bar, lines)
        return {
            "Q": significant(1000 * lines.flow_rate, "L/s"),
            "ΣK, with the jet": significant(total_k),
            "V²/2g": significant(physics.velocity_head(lines.steps[0].velocity), "m"),
        }

    return update


@explorer(
    "The fittings' share of the whole loss against the length of the pipe in diameters. It falls "
    "from nearly all to nearly nothing over three powers of ten.",
    height=3.4,
    length=Slider("length, L/D", "", 10, 1e5, default=200),
    k=Slider("fittings, ΣK", "", 1, 40, default=5, step=0.5),
)
def crossover(figure: Figure) -> Update:
    axes, lengths, factor = figure.subplots(), np.geomspace(10, 1e5, 100), 0.02
    axes.set(xscale="log", xlim=(10, 1e5), ylim=(0, 100), title=f"With $f$ = {factor}")
    axes.set(
        xlabel="length of the pipe in diameters, $L/D$", ylabel="fittings' share of the loss (%)"
    )
    axes.grid()
    axes.axhspan(0, 5, color=GREY, alpha=0.15, lw=0)
    draw.label(axes, 10, 5, "small enough to ignore", GREY, "above right", size=10)

    def update(length: float, k: float) -> Readout:
        equivalent = physics.equivalent_length(k, diameter=1, friction_factor=factor)
        share = 100 * equivalent / (equivalent + np.r_[lengths, length])
        axes.plot(lengths, share[:-1], color=PRESSURE)
        draw.point(axes, length, share[-1])
        handles.drag(axes, length, share[-1], across="length")
        return {
            "share": f"{share[-1]:.1f} %",
            "half at L/D": significant(equivalent),
        }

    return update


@explorer(
    "A gate valve in a pipe that drains a tank. As it closes, the step in the energy line grows. "
    "A graph shows that the flow hardly changes until the valve is more than half shut, and then "
    "falls to zero. Dots move with the water, and stop when the valve is shut.",
    height=3.6,
    closed=Slider("valve closed", "%", 0, 100, default=25, step=1),
    length=Slider("pipe length", "m", 2, 40, default=30, step=1),
)
def closing(figure: Figure) -> Update:
    axes, graph = figure.subplots(1, 2, width_ratios=[1.5, 1])
    picture.elevation_axes(axes, (-5, 42), (-1, 6.6))
    picture.tank(axes, -4.5, 0, -0.6, 6)
    graph.set(
        xlim=(0, 103), ylim=(0, 105), xlabel="valve closed (%)", ylabel="flow (% of fully open)"
    )
    graph.grid()
    graph.plot([], [], color=VELOCITY, label="$K$ from the table")
    graph.plot([], [], "--", color=VELOCITY, label="$K$ of an orifice\n(a model)")
    graph.legend(loc="lower left", borderaxespad=0.2, handlelength=1.6)
    travel = np.linspace(0, 100, 41)
    tabled, modelled = travel <= 100 * gate.TABLE_ENDS, travel >= 100 * gate.TABLE_ENDS
    coefficients = gate.loss_coefficient(travel[:-1] / 100)

    def update(closed: float, length: float) -> Readout:
        k = float(gate.loss_coefficient(closed / 100)) if closed < 100 else 0.0
        inlet, half, outlet = Fitting("sharp inlet"), _steel(length / 2), Fitting("exit")
        pipeline = Pipeline(_TAP, [inlet, half, Fitting("gate valve", k=k), half, outlet])
        if closed < 100:
            lines = picture.solve(pipeline, inlet_head=6, outlet_head=0)
            source = ", from the model" if closed > 100 * gate.TABLE_ENDS else ""
            k_text = significant(k, figures=2) + source
        else:
            lines = gate.shut(pipeline.solve(inlet_head=6, flow_rate=0), head=6)
            k_text = "none: the valve is shut"
        picture.draw_pipeline(axes, lines, points_per_metre=110)
        picture.move_water(axes, lines, rate=2)
        settings = replace(_steel(length), minor_loss=inlet.k + outlet.k + coefficients)
        flows = np.r_[flow_rate(settings, _TAP, head_loss=6), 0]
        for part, dashes in (tabled, "-"), (modelled, "--"):
            graph.plot(travel[part], 100 * flows[part] / flows[0], dashes, color=VELOCITY)
        share = 100 * lines.flow_rate / flows[0]
        draw.point(graph, closed, share)
        handles.drag(graph, closed, share, across="closed")
        handles.drag(axes, length, 0, across="length")
        return {
            "K": k_text,
            "Q": significant(1000 * lines.flow_rate, "L/s"),
            "of the full flow": f"{share:.0f} %",
        }

    return update
