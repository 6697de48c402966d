"""Choosing and placing a pump: the shape of its impeller, and its suction side."""

import numpy as np
from matplotlib.figure import Figure

from ... import Pipe, head_loss, physics, water
from ...explorers import drawing as draw
from ...explorers import handles, motion
from ...explorers import pipeline_picture as picture
from ...explorers.controls import Slider
from ...explorers.diagram import diagram
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.style import FIRST, GREY, INK, PRESSURE, SKY, VELOCITY, WALL, WATER
from ...support.printing import significant


@diagram(
    "Three impellers, cut along the shaft. The first is wide and thin, and throws water outwards. "
    "The second sends it out at a slant. "
    "The third is a propeller, which pushes it along the shaft.",
    height=2.5,
)
def shapes(figure: Figure) -> None:
    axes = draw.sketch(figure.subplots(), (-0.8, 12), (-2.7, 2.3))
    kinds = {  # the inner and outer edges of the passage, and the way that the water leaves
        "radial\n$N_s$ below 1": (
            [(0, 0.15), (1.2, 0.15), (1.5, 0.6), (1.5, 1.7)],
            [(0, 0.6), (0.9, 0.6), (1.25, 0.9), (1.3, 1.7)],
            1j,
        ),
        "mixed flow\n1 to 3": (
            [(0, 0.15), (0.9, 0.15), (1.4, 0.45), (1.9, 1.0)],
            [(0, 0.85), (0.6, 0.85), (1.0, 1.05), (1.4, 1.45)],
            0.7 + 0.7j,
        ),
        "axial\nabove 3": (
            [(0, 0.15), (0.6, 0.15), (0.9, 0.35), (1.7, 0.35)],
            [(0, 1.1), (0.6, 1.1), (0.9, 1.1), (1.7, 1.1)],
            1,
        ),
    }
    for place, (name, (inner, outer, way)) in enumerate(kinds.items()):
        edges = np.array([inner, outer]) @ [1, 1j] + 4.2 * place
        for half in edges, edges.conj():
            passage, blade = np.r_[half[0], half[1, ::-1]], np.r_[half[0, 1:], half[1, :0:-1]]
            axes.fill(passage.real, passage.imag, color=WATER, ec=WALL)
            axes.fill(blade.real, blade.imag, color=FIRST, alpha=0.35, lw=0)
        axes.plot([4.2 * place - 0.2, 4.2 * place + 2.6], [0, 0], color=FIRST, lw=4)
        inlet, outlet = edges[:, 0].mean(), edges[:, -1].mean()
        draw.vector(axes, inlet - 0.7, inlet, VELOCITY)
        draw.vector(axes, outlet, outlet + 0.6 * way, VELOCITY)
        draw.label(axes, 4.2 * place + 1, -1.7, name, INK, "below")


def _required(litres: np.ndarray | float) -> np.ndarray | float:
    """An invented pump's NPSH in m, of the usual shape."""
    return 1.5 + 1.5 * (litres / 20) ** 2


@explorer(
    "A pump stands above a sump. Beside it, a graph against flow rate has two curves: the NPSH "
    "available falls, and the NPSH required rises. The gap between them is the margin.",
    height=3.7,
    flow=Slider("flow rate", "L/s", 4, 34, default=20, step=1),
    lift=Slider("pump's height", "m", -2, 8, default=3, step=0.25),
    celsius=Slider("temperature", "°C", 10, 95, default=20, step=5),
)
def suction(figure: Figure) -> Update:
    scene, axes = figure.subplots(1, 2, width_ratios=[1, 1.6])
    draw.sketch(scene, (-0.2, 6), (-3.5, 10.6), to_scale=False)
    picture.tank(scene, 0, 2, -3.2, 0)
    axes.set(xlim=(0, 35), ylim=(-3, 13), xlabel="flow rate (L/s)", ylabel="NPSH (m)")
    axes.grid()
    flows = np.linspace(0, 35, 36)
    axes.plot(flows, _required(flows), color=FIRST, label="required")
    axes.plot([], [], color=PRESSURE, label="available")
    draw.legend_above(axes)
    pipe = Pipe(length=10, diameter=0.1, roughness=0.045e-3, minor_loss=2)

    def update(flow: float, lift: float, celsius: float) -> Readout:
        liquid, litres = water(celsius), np.r_[flows, flow]
        lost = head_loss(pipe, liquid, litres / 1000)
        *curve, available = np.asarray(
            physics.npsh_available(liquid, suction_lift=lift, head_loss=lost)
        )
        required = float(_required(flow))
        axes.plot(flows, curve, color=PRESSURE)
        axes.plot([flow, flow], [required, max(available, -3)], color=INK, lw=1.2)
        draw.point(axes, flow, max(available, -3), PRESSURE)
        handles.drag(axes, flow, max(available, -3), across="flow")
        x, z = np.array([1, 1, 4.2]), np.array([-2.6, lift, lift])
        scene.plot([*x, 5.8], [*z, lift], color=SKY, lw=7, alpha=0.6, solid_capstyle="butt")
        scene.plot(4.2, lift, "o", ms=24, mfc="white", mec=INK, zorder=8)
        handles.drag(scene, 4.2, lift, up="lift")
        times = np.r_[0, np.cumsum(np.hypot(np.diff(x), np.diff(z)))] * pipe.area / (flow / 1000)
        motion.tracers(scene, x, z, times, every=0.8 * pipe.area / (flow / 1000), colour=VELOCITY)
        margin = available - required
        if margin < 0:
            scene.plot(
                [3.3, 3.55, 3.45],
                lift + np.array([0.1, 0.15, -0.15]),
                "o",
                mfc="white",
                mec=PRESSURE,
                ms=5,
                zorder=9,
            )
        state = (
            "cavitates strongly" if margin < 0 else "too little margin" if margin < 1 else "safe"
        )
        draw.label(
            scene, 4.2, lift + 0.8, state, GREY if margin >= 1 else PRESSURE, "above", size=10
        )
        return {
            "available": significant(available, "m"),
            "required": significant(required, "m"),
            "margin": f"{margin:.1f} m".replace("-", "−"),
        }

    return update
