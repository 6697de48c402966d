"""Figures for chapter 06, Energy, grade lines and forces."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ... import InputError, Pipe, Pipeline, physics, water
from ...explorers import drawing as draw
from ...explorers import pipeline_picture as picture
from ...explorers.controls import Slider
from ...explorers.diagram import diagram
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.style import GREY, INK, PRESSURE, SKY, VELOCITY, WALL, WATER
from ...support.printing import significant
from ...systems.parts import Fitting, Part, PumpHead, Slope


@diagram(
    "Two sections of a rising, narrowing pipe. At each, the elevation, the pressure head and the "
    "velocity head are stacked. The second stack is shorter than the first by the head loss.",
    height=3.9,
)
def heads(figure: Figure) -> None:
    axes = draw.sketch(figure.subplots(), (-0.5, 12), (-0.5, 6.1), to_scale=False)
    x = np.array([0, 4.5, 5.5, 10.5])
    draw.pipe(axes, x, [0.42, 0.42, 0.24, 0.24], centre=1.1 + 0.11 * x)
    draw.arrow(axes, (3, 1.43), (4.2, 1.56), VELOCITY)
    axes.plot([-0.3, 11.8], [0, 0], color=GREY, lw=1)
    draw.label(axes, 5.3, 0, "any level datum", GREY, "below", size=10)
    for index, x0, hydraulic, energy in (1, 1.5, 5.0, 5.6), (2, 8.8, 3.3, 4.6):
        z = 1.1 + 0.11 * x0
        axes.fill_between([x0 - 0.1, x0 + 0.1], z, hydraulic, color=SKY, lw=0, zorder=5)
        axes.vlines([x0 - 0.1, x0 + 0.1], z + 0.3, hydraulic + 0.3, color=WALL, lw=1.3, zorder=5)
        side, at = ("left", x0 - 0.4) if index == 1 else ("right", x0 + 0.4)
        draw.dimension(axes, (at, 0), (at, z), "", side)
        draw.label(axes, at, 0.4, f"$z_{index}$", INK, side)
        draw.dimension(axes, (at, z), (at, hydraulic), f"$p_{index}/\\rho g$", side, PRESSURE)
        draw.dimension(
            axes, (at, hydraulic), (at, energy), f"$\\alpha_{index} V_{index}^2/2g$", side, VELOCITY
        )
    axes.plot([1.1, 5, 9.2], [5.6, 5.4, 4.6], color=INK, lw=1.6)
    axes.plot([1.1, 4.5, 5.5, 9.2], [5.0, 4.83, 4.0, 3.3], "--", color=PRESSURE, lw=1.6)
    axes.plot([1.1, 9.4], [5.6, 5.6], ":", color=GREY, lw=0.8)
    draw.dimension(axes, (9.2, 4.6), (9.2, 5.6), "$h_L$", "right")
    draw.label(axes, 6.9, 4.65, "energy line")
    draw.label(axes, 3.2, 4.55, "hydraulic line", PRESSURE)


@explorer(
    "A pump lifts water from one reservoir, over a hill, to another. The energy line jumps up at "
    "the pump and falls everywhere else. The hydraulic line runs beneath it.",
    height=4.3,
    pump=Slider("pump head", "m", 0, 40, default=25, step=0.5),
    hill=Slider("hill", "m", 5, 45, default=20, step=0.5),
    bore=Slider("bore beyond hill", "mm", 60, 200, default=100, step=5),
    level=Slider("far level", "m", 8, 30, default=16, step=0.5),
)
def grade_lines(figure: Figure) -> Update:
    axes, tap = figure.subplots(), water(celsius=15)
    picture.elevation_axes(axes, (-18, 218), (-6, 52), suction=True)
    picture.tank(axes, -15, 0, -2, 8)
    draw.label(axes, 25, -2, "pump", side="below")

    def steel(length: float, millimetres: float, rise: float) -> Slope:
        pipe = Pipe(length=length, diameter=millimetres / 1000, roughness=0.045e-3)
        return Slope(pipe, rise=rise)

    def update(pump: float, hill: float, bore: float, level: float) -> Readout:
        uphill: list[Part] = [
            steel(25, 125, 0),
            PumpHead(pump),
            steel(25, 125, 0),
            steel(70, 125, hill),
        ]
        downhill = [steel(20, 125, -2), steel(60, bore, 6 - hill)]
        line = Pipeline(tap, [Fitting("sharp inlet"), *uphill, *downhill, Fitting("exit")])
        lines = picture.solve(line, inlet_head=8, outlet_head=level)
        picture.tank(axes, 200, 215, 2, level)
        picture.draw_pipeline(axes, lines, points_per_metre=55)
        return {
            "Q": significant(1000 * lines.flow_rate, "L/s"),
            "losses": significant(lines.total_loss, "m"),
            "gauge pressure on the hill": (
                picture.lowest_pressure(lines)
                if lines.cavitates
                else significant(lines.pressure_at(120) / 1000, "kPa")
            ),
        }

    return update


@explorer(
    "A siphon rises from a tank to a crest, and falls to an outlet below the tank's surface. The "
    "crest stands above the hydraulic line, so its pressure is below atmospheric.",
    height=4.1,
    crest=Slider("crest", "m", 1.5, 11, default=4, step=0.1),
    fall=Slider("outlet depth", "m", 0.5, 6, default=3, step=0.1),
    temperature=Slider("temperature", "°C", 5, 95, default=20, step=1),
)
def siphon(figure: Figure) -> Update:
    axes = figure.subplots()
    picture.elevation_axes(axes, (-4, 38), (-7.2, 13), suction=True)
    picture.tank(axes, -3.5, 3, -2, 0)
    axes.axhline(0, color=GREY, lw=0.7, ls=":")

    def update(crest: float, fall: float, temperature: float) -> Readout:
        rim, up, down = (
            Pipe(length=x, diameter=0.05, roughness=0.0015e-3) for x in (2.5, 11.5, 20)
        )
        legs = [Slope(rim, rise=2.3), Slope(up, rise=crest - 1.3), Slope(down, rise=-crest - fall)]
        parts: list[Part] = [Fitting("re-entrant inlet"), *legs, Fitting("exit")]
        line = Pipeline(water(temperature), parts, elevation=-1)
        lines = picture.solve(line, inlet_head=0, outlet_head=-fall)
        picture.draw_pipeline(axes, lines, points_per_metre=110)
        axes.plot([34, 34.8, 35.3], -fall - np.array([0, 0.4, 1]), ":", color=SKY, lw=3)
        draw.dimension(axes, (14, 0), (14, crest), "$z_c$", "right")
        draw.dimension(axes, (36, -fall), (36, 0), "$H$", "right")
        return {
            "Q": significant(1000 * lines.flow_rate, "L/s"),
            "at the crest": picture.lowest_pressure(lines),
        }

    return update


def _bend(axes: Axes, degrees: float, radii: tuple[float, float]) -> tuple[complex, complex]:
    """Draw a bend that starts at the origin. Give the middle of its outlet, and its direction."""
    s = np.linspace(0, 1, 90)
    heading = np.exp(1j * np.radians(degrees) * np.clip((s - 0.2) / 0.6, 0, 1))
    centre = np.cumsum(heading) * 5 / s.size
    radius = np.interp(s, [0.2, 0.8], radii)
    left, right = centre + 1j * radius * heading, centre - 1j * radius * heading
    outline = np.r_[left, right[::-1]]
    axes.fill(outline.real, outline.imag, color=WATER, lw=0)
    axes.plot(left.real, left.imag, right.real, right.imag, color=WALL, lw=3.5)
    return complex(centre[-1]), complex(heading[-1])


@diagram(
    "A narrowing bend seen from above. Pressure pushes inwards on its inlet and its outlet, "
    "momentum flows in and out, and a support force holds it still.",
    height=3.2,
)
def bend_forces(figure: Figure) -> None:
    axes = draw.sketch(figure.subplots(), (-4.5, 9.5), (-1.7, 4.4))
    end, heading = _bend(axes, 55, (0.9, 0.55))
    draw.vector(axes, -2 + 0j, 0j, PRESSURE)
    draw.vector(axes, end + 1.3 * heading, end, PRESSURE)
    draw.vector(axes, 0.3 + 0j, 1.5 + 0j, VELOCITY)
    draw.vector(axes, end - 1.6 * heading, end - 0.2 * heading, VELOCITY)
    draw.vector(axes, 4.6 - 1.3j, 3.1 - 0.1j, INK, 3)
    draw.label(axes, -2, 0, "$p_1 A_1$", PRESSURE, "left")
    draw.label(axes, 5, 3, "$p_2 A_2$", PRESSURE, "right")
    draw.label(axes, 0.9, 0, "$V_1$", VELOCITY, "above")
    draw.label(axes, 3, 1.45, "$V_2$", VELOCITY, "above left")
    draw.label(axes, 4.6, -1.2, "support force, $(F_x, F_y)$", INK, "right")
    axes.plot([end.real, end.real + 2.4], [end.imag] * 2, ":", color=GREY, lw=1)
    draw.label(axes, end.real + 0.9, end.imag, r"$\theta$", side="above")
    for tip, name, side in (-2.5 + 2.2j, "$x$", "right"), (-3.7 + 3.4j, "$y$", "above"):
        draw.vector(axes, -3.7 + 2.2j, tip, GREY, 1)
        draw.label(axes, tip.real, tip.imag, name, GREY, side)


@explorer(
    "A bend in a 200 mm water main, seen from above. Beside it, the pressure forces, the momentum "
    "flows and the support force are drawn head to tail, and close into a loop.",
    height=3.9,
    turn=Slider("turn", "°", 0, 180, default=90, step=5),
    outlet=Slider("outlet bore", "mm", 100, 200, default=200, step=5),
    pressure=Slider("inlet pressure", "kPa", 0, 500, default=300, step=10),
    flow=Slider("flow rate", "L/s", 0, 200, default=100, step=5),
)
def bend(figure: Figure) -> Update:
    scene, forces = figure.subplots(1, 2, width_ratios=[1, 1.35])
    draw.sketch(scene, (-1.2, 6), (-2.4, 4.8)).set_title("From above, with no loss")
    forces.set(xlim=(-3, 36), ylim=(-20, 4), aspect="equal", xlabel="$x$ (kN)", ylabel="$y$ (kN)")
    forces.grid()
    forces.set_title("The same forces, head to tail")
    key = [("$pA$", PRESSURE), (r"$\rho QV$", VELOCITY), ("support", INK)]
    for row, (name, colour) in enumerate(key):
        draw.note(forces, 0.98, 0.22 - 0.09 * row, name, colour, ha="right", size=11)
    tap = water(celsius=15)

    def update(turn: float, outlet: float, pressure: float, flow: float) -> Readout:
        bores, q = np.array([0.2, outlet / 1000]), flow / 1000
        speeds = physics.mean_velocity(flow_rate=q, diameter=bores)
        pressures = 1000 * pressure + tap.density * (speeds[0] ** 2 - speeds**2) / 2
        if pressures[1] < (tap.vapour_pressure or 0) - physics.ATMOSPHERE:
            raise InputError("This inlet pressure cannot drive so much water through that outlet.")
        x, y = physics.support_force(
            tap,
            flow_rate=q,
            inlet_diameter=bores[0],
            outlet_diameter=bores[1],
            inlet_pressure=pressures[0],
            outlet_pressure=pressures[1],
            turn_degrees=turn,
        )
        support = complex(x, y) / 1000
        end, heading = _bend(scene, turn, (0.8, outlet / 250))
        draw.vector(scene, -1.1 + 0j, 0j, PRESSURE)
        draw.vector(scene, end + 0.9 * heading, end, PRESSURE)
        if abs(support) > 0.01:
            corner = 2.4 + 0.5j * np.sin(np.radians(turn) / 2)
            reach = support / abs(support) * (0.8 + abs(support) / 15)
            draw.vector(scene, corner - reach, corner, INK, 3)
        pushes = pressures * physics.circle_area(bores) / 1000
        momenta = tap.density * q * speeds / 1000
        chain = [pushes[0], momenta[0], -pushes[1] * heading, -momenta[1] * heading, support]
        tip = 0j
        for force, colour in zip(chain, [PRESSURE, VELOCITY] * 2 + [INK], strict=True):
            if abs(force) > 0.01:
                draw.vector(forces, tip, tip + force, colour, 1.8)
            tip += force
        return {
            "support force": f"({x / 1000:z.2f}, {y / 1000:z.2f}) kN".replace("-", "−"),
            "its size": f"{abs(support):.1f} kN",
        }

    return update
