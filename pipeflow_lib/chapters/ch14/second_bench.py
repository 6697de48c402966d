"""The second bench: what the sensor reads across a fitting, and what that reading is made of."""

import numpy as np
from matplotlib.figure import Figure

from ... import Pipe, head_loss, physics, water
from ...explorers import drawing as draw
from ...explorers import motion
from ...explorers.controls import Choice, Slider
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.style import GREY, INK, PRESSURE, VELOCITY
from ...homework import Sketch, sketch
from ...measurements.lab.fitting_rig import AFTER, BEFORE, DIAMETER, EXPANDED, tabled_coefficient
from ...physics import G

_MIXING = 0.16  # m. The fitting's loss is drawn as spread over this length.


@explorer(
    "A pipe with a fitting between two taps. Above it, the energy line falls all the way, and the "
    "hydraulic line lies one velocity head below that.",
    height=4.4,
    flow=Slider("flow rate", "L/s", 0.12, 0.6, default=0.48, step=0.04),
    fitting=Choice("fitting", ("elbow", "valve", "expansion")),
)
def across_a_fitting(figure: Figure) -> Update:
    axes, bench = figure.subplots(2, height_ratios=[4, 1], sharex=True)
    ends, fluid = (-BEFORE, AFTER), water(20)
    axes.set(ylim=(-1.55, 0.6), ylabel="head change from tap 1 (m)")
    axes.axhline(0, color=GREY, lw=0.8, ls=":")
    axes.tick_params(labelbottom=False)
    draw.sketch(bench, (-0.22, 0.72), (-0.03, 0.022), to_scale=False)
    for number, at in enumerate(ends, 1):
        axes.axvline(at, color=GREY, lw=0.8)
        draw.label(bench, at, -0.015, f"tap {number}", INK, "below")
    axes.plot([], [], color=INK, label="energy line")
    axes.plot([], [], color=PRESSURE, label="hydraulic line")
    axes.plot([], [], "--", color=GREY, lw=1.2, label="friction alone")
    draw.legend_above(axes)

    def update(flow: float, fitting: str) -> Readout:
        outlet = EXPANDED if fitting == "expansion" else DIAMETER
        speeds = flow / 1000 / physics.circle_area(np.array([DIAMETER, outlet]))
        first, second = speeds**2 / (2 * G)
        slopes = [
            head_loss(Pipe(length=1, diameter=d, roughness=0), fluid, flow / 1000)
            for d in (DIAMETER, outlet)
        ]
        x = np.array([-BEFORE, 0, _MIXING, AFTER])
        friction = slopes[0] * (np.minimum(x, 0) + BEFORE) + slopes[1] * np.maximum(x, 0)
        minor, mixed = tabled_coefficient(fitting) * first, x > 0
        energy = first - friction - minor * mixed
        hydraulic = energy - np.where(mixed, second, first)
        axes.plot(x, first - friction, "--", color=GREY, lw=1.2)
        axes.plot(x, energy, color=INK)
        axes.plot(x, hydraulic, "-o", color=PRESSURE, markevery=[0, 3])
        draw.pipe(bench, [-0.2, 0, 0, 0.7], np.array([DIAMETER, DIAMETER, outlet, outlet]) / 2)
        draw.label(bench, 0.02, -0.015, fitting, INK, "below")
        bench.plot([0, 0], [-0.014, 0.014], ":", color=INK, lw=1.2, zorder=6)
        rows = np.array([[-0.25], [0], [0.25]]) * [DIAMETER, DIAMETER, outlet, outlet]
        times = np.cumsum(
            [0, 0.2 / speeds[0], _MIXING / speeds.mean(), (0.7 - _MIXING) / speeds[1]]
        )
        motion.tracers(
            bench, [-0.2, 0, _MIXING, 0.7], rows, times, every=0.06 / speeds[0], colour=VELOCITY
        )
        motion.clock(bench, 0.1)
        parts = {
            "sensor, p₁ − p₂": -hydraulic[-1],
            "straight pipe": friction[-1],
            "fitting": minor,
            "change of ½ρV²": second - first,
        }
        return {
            name: f"{fluid.density * G * head:.0f} Pa".replace("-", "−")
            for name, head in parts.items()
        }

    return update


@sketch("A level pipe with an elbow. One tap is 0.16 m before it, and the other 0.64 m after it.")
def one_elbow(s: Sketch) -> None:
    s.pipe((30, 110), (250, 110), (250, 250), width=12)
    s.label((10, 55), "seen from above", "right", GREY)
    s.line((190, 103), (190, 75), (320, 75), (320, 235), (257, 235))
    s.circle((320, 140), 10)
    s.line((320, 140), (325, 134))
    s.label((330, 140), "Δp = 5720 Pa", "right")
    s.arrow((35, 110), (85, 110))
    s.label((90, 100), "water, 20 °C,  D = 16 mm", "above")
    s.dimension((190, 128), (238, 128), "0.16 m", "below left")
    s.dimension((232, 134), (232, 235), "0.64 m", "left")
    s.label((250, 255), "m = 14.38 kg in t = 30.02 s", "below")
