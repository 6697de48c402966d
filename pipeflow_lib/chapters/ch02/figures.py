"""Figures for chapter 02, Laminar flow."""

import warnings

import numpy as np
from matplotlib.figure import Figure

from ... import Fluid, InputError, RangeWarning, measurements, physics
from ...explorers import drawing as draw
from ...explorers.controls import Choice, Slider
from ...explorers.diagram import diagram
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.narrow import is_narrow, wrapped
from ...explorers.style import GREY, INK, LAMINAR, OIL, PRESSURE, SHEAR, UNSURE, VELOCITY, WALL
from ...physics import LAMINAR_LIMIT, TURBULENT_LIMIT
from ...support.printing import significant
from . import free_bodies, sloping_pipe
from .examples import slope_example as slope_example
from .measured_profiles import flattening as flattening
from .measured_profiles import measured_profiles as measured_profiles
from .saybolt import saybolt_cup as saybolt_cup
from .sloping_pipe import HALF_LENGTH, turned

_STEPS = {
    "cylinder": [
        ("Cut out a cylinder on the axis. It moves, but it does not accelerate.", r"\Sigma F = 0"),
        ("Pressure pushes on both ends, and harder upstream.", r"F_p = \Delta p\;\pi r^2"),
        ("The slower fluid outside drags on the curved side.", r"F_\tau = -\tau\;2\pi r L"),
        ("The two balance, so the stress grows with r.", r"\tau = \dfrac{\Delta p}{2L}\,r"),
        (
            "Newton's law turns the stress into the slope of the profile.",
            r"\dfrac{du}{dr} = -\dfrac{\Delta p}{2\mu L}\,r",
        ),
        (
            "No slip at the wall fixes the constant. The profile is a parabola.",
            r"u = \dfrac{\Delta p}{4\mu L}\,(R^2 - r^2)",
        ),
    ],
    "ring": [
        ("Cut out a thin ring. It moves, but it does not accelerate.", r"\Sigma F = 0"),
        ("Pressure pushes on its two narrow ends.", r"F_p = -dp\;2\pi r\,dr"),
        (
            "Faster fluid pulls on the inside, and slower fluid drags on the outside.",
            r"F_\tau = -2\pi\,dx\;d(r\tau)",
        ),
        (
            "The two balance, so the stress grows with r.",
            r"\dfrac{1}{r}\dfrac{d(r\tau)}{dr} = -\dfrac{dp}{dx}",
        ),
        (
            "Newton's law turns the stress into the slope of the profile.",
            r"\dfrac{\mu}{r}\dfrac{d}{dr}\left(r\,\dfrac{du}{dr}\right) = \dfrac{dp}{dx}",
        ),
        (
            "A finite speed on the axis fixes one constant, and no slip the other.",
            r"u = -\dfrac{1}{4\mu}\dfrac{dp}{dx}\,(R^2 - r^2)",
        ),
    ],
}


@diagram(
    "A cylinder of fluid of radius r and length L on the axis of a pipe. Pressure pushes on its "
    "two ends, and shear stress drags backwards on its curved side.",
    height=2.75,
)
def cylinder(figure: Figure) -> None:
    axes = figure.subplots()
    free_bodies.pipe_and_end_view(axes)
    free_bodies.cylinder(axes)


@diagram(
    "A thin ring of fluid of radius r, thickness dr and length dx. Pressure pushes on its ends. "
    "Shear stress pulls its inner face forwards and its outer face backwards.",
    height=2.75,
)
def ring(figure: Figure) -> None:
    axes = figure.subplots()
    free_bodies.pipe_and_end_view(axes)
    free_bodies.ring(axes)


@explorer(
    "The derivation of the parabolic profile in six steps. Each adds a force or a result to the "
    "free-body diagram, and shows its equation.",
    height=4.4,
    step=Slider("step", "", 1, 6, default=3, step=1),
    body=Choice("free body", tuple(_STEPS)),
)
def derivation(figure: Figure) -> Update:
    axes, board = figure.subplots(2, height_ratios=[2.7, 1.5])
    free_bodies.pipe_and_end_view(axes)
    draw.sketch(board, (0, 1), (0, 1), to_scale=False)
    y = np.linspace(-1, 1, 61) * free_bodies.RADIUS
    parabola = physics.parabolic_profile(y / free_bodies.RADIUS)

    def update(step: float, body: str) -> Readout:
        step = round(step)
        if step <= 3:
            draw_body = free_bodies.cylinder if body == "cylinder" else free_bodies.ring
            draw_body(axes, pressure=step >= 2, shear=step >= 3)
        else:
            axes.fill_betweenx(y, 1, 1 + abs(y), color=SHEAR, alpha=0.2, lw=0)
            axes.plot(1 + abs(y), y, color=SHEAR)
            draw.label(axes, 2.1, 0.8, r"$\tau(r)$", SHEAR, "right")
            draw.label(axes, 2.7, y[-1], r"$\tau_w$", SHEAR, "above")
        if step == 5:
            for shift in np.linspace(0, 2.4, 5):
                axes.plot(4 + shift + 1.2 * parabola, y, color=VELOCITY, lw=1.2, ls="--")
            draw.label(axes, 5, y[0], "each of these has the right slope", VELOCITY, "below")
        if step == 6:
            draw.profile(axes, 4, y, 1.2 * parabola)
            free_bodies.speed_rings(axes)
            draw.label(axes, 6.2, 0.8, "$u(r)$", VELOCITY, "right")
            draw.label(axes, 4, y[0], "$u = 0$ at the wall", VELOCITY, "below")
        words, equation = _STEPS[body][step - 1]
        draw.label(board, 0.5, 0.88, wrapped(board, words), size=12)
        draw.label(board, 0.5, 0.38, f"${equation}$", size=17)
        return {"step": f"{step} of 6"}

    return update


@diagram(
    "A cylinder of fluid in a pipe that rises at an angle theta. Besides pressure and shear, "
    "part of its weight pulls it back down the slope.",
    height=3.2,
)
def incline(figure: Figure) -> None:
    axes = draw.sketch(figure.subplots(), (-6.5, 7), (-2.8, 2.7))
    slope = 20

    def at(along: float, across: float) -> tuple[float, float]:
        return turned(along, across, slope)

    sloping_pipe.draw_pipe(axes, 4.4, 1.0, slope)
    corners = turned(np.array([-2, 2, 2, -2]), np.array([-0.55, -0.55, 0.55, 0.55]), slope)
    axes.fill(*corners, fc="white", ec=INK, lw=1.2)
    draw.arrow(axes, at(-3.5, 0), at(-2, 0), PRESSURE)
    draw.arrow(axes, at(2.9, 0), at(2, 0), PRESSURE)
    draw.label(axes, *at(-3.9, 0), "$p_1$", PRESSURE)
    draw.label(axes, *at(3.3, 0), "$p_2$", PRESSURE)
    draw.arrow(axes, at(0.8, 0.74), at(-0.6, 0.74), SHEAR)
    draw.label(axes, *at(1.1, 0.74), r"$\tau$", SHEAR)
    draw.arrow(axes, (0, 0), (0, -2.1))
    draw.label(axes, 0.1, -1.8, r"weight, $W = \rho g\,\pi r^2 L$", INK, "right")
    draw.arrow(axes, (0, 0), at(-0.72, 0), GREY)
    draw.label(axes, *at(0.85, 0), r"$W\sin\theta$", GREY, rotation=slope)
    draw.dimension(axes, at(-2, 1.35), at(2, 1.35), "$L$", "above")
    foot = at(-4.4, -1)
    axes.plot([foot[0], 5.4], [foot[1]] * 2, color=GREY, lw=0.8)
    draw.label(axes, foot[0] + 1.6, foot[1] + 0.27, r"$\theta$")
    low, high = at(-2, 0)[1], at(2, 0)[1]
    axes.plot([-1.9, 5.3], [low, low], [1.9, 5.3], [high, high], color=GREY, lw=0.7, ls=":")
    draw.dimension(axes, (5.2, low), (5.2, high), "$z_2 - z_1$\n" + r"$= L\sin\theta$", "right")


@explorer(
    "Oil in a sloping pipe stretches straight lines of dye into parabolas. Graphs across the pipe "
    "show its parabolic velocity and its V-shaped shear stress.",
    height=3.5,
    gradient=Slider("drop, Δp/L", "kPa/m", 0, 12, default=6, step=0.1),
    bore=Slider("diameter", "mm", 10, 40, default=20, step=1),
    viscosity=Slider("viscosity", "Pa·s", 0.1, 2, default=0.25),
    slope=Slider("slope", "°", -90, 90, default=0, step=1),
)
def profile(figure: Figure) -> Update:
    if is_narrow(figure):
        figure.set_figheight(5.8)
        panels = figure.subplot_mosaic("AA;BC", height_ratios=[1.5, 1])
    else:
        panels = figure.subplot_mosaic("ABC", width_ratios=[1.85, 1, 0.85])
    scene, speed, stress = panels.values()
    draw.sketch(scene, (-5.5, 5.5), (-5.5, 5.5)).set_title("Dye in oil of 900 kg/m³")
    speed.set(xlim=(-0.5, 2.5), xlabel="velocity, $u$ (m/s)", ylabel="$r/R$")
    stress.set(xlim=(-20, 80), xlabel=r"stress, $\tau$ (Pa)", xticks=[0, 30, 60])
    stress.tick_params(labelleft=False)
    for axes in speed, stress:
        axes.set(ylim=(-1.03, 1.03), yticks=[-1, 0, 1])
        axes.axvline(0, color=GREY, lw=0.8)
        axes.hlines([-1, 1], *axes.get_xlim(), color=WALL, lw=3.5)
    across = np.linspace(-1, 1, 41)

    def update(gradient: float, bore: float, viscosity: float, slope: float) -> Readout:
        oil, diameter = Fluid(900, dynamic_viscosity=viscosity), bore / 1000
        with warnings.catch_warnings(action="ignore", category=RangeWarning):  # told just below
            flow = physics.poiseuille_flow_rate(
                oil, length=1, diameter=diameter, pressure_drop=1000 * gradient, slope_degrees=slope
            )
        mean = physics.mean_velocity(flow_rate=flow, diameter=diameter)
        reynolds = physics.reynolds_number(oil, velocity=mean, diameter=diameter)
        if reynolds > LAMINAR_LIMIT:
            raise InputError(
                f"The parabola would have Re = {significant(reynolds)}. Above {LAMINAR_LIMIT:g} "
                "the flow cannot be trusted to stay laminar, and this theory does not apply."
            )
        u = mean * physics.parabolic_profile(across)
        wall_stress = physics.newton_shear_stress(oil, velocity_gradient=8 * mean / diameter)
        for axes, values, colour in (
            (speed, u, VELOCITY),
            (stress, wall_stress * abs(across), SHEAR),
        ):
            axes.fill_betweenx(across, values, color=colour, alpha=0.18, lw=0)
            axes.plot(values, across, color=colour)
            low, high = axes.get_xlim()
            if values.min() < low or values.max() > high:
                draw.label(axes, (low + high) / 2, 0, "off the scale", GREY, backed=True)
        radius = diameter / 2 / sloping_pipe.SCALE
        sloping_pipe.draw_pipe(scene, HALF_LENGTH, radius, slope)
        sloping_pipe.draw_dye(scene, mean, radius, slope)
        for end, name in (-1, "1"), (1, "2"):
            draw.label(scene, *turned(end * (HALF_LENGTH + 0.6), 0, slope), name)
        return {
            "Q, from 1 to 2": significant(60_000 * flow, "L/min"),
            "V": significant(mean, "m/s"),
            "wall stress": significant(wall_stress, "Pa"),
            "Re": significant(reynolds),
        }

    return update


@diagram(
    "Measured friction factors against Reynolds number on logarithmic axes. They follow the line "
    "64/Re from Re 11 to about 2000, and leave it in the transition band.",
    height=3.7,
)
def measured_friction(figure: Figure) -> None:
    axes = figure.subplots()
    data, reynolds = measurements.oregon(), np.array([8, LAMINAR_LIMIT, 1e4])
    axes.set(xscale="log", yscale="log", xlim=(8, 2e4), ylim=(0.005, 10))
    axes.set(xlabel="Reynolds number, $Re$", ylabel="Darcy friction factor, $f$")
    draw.plain_ticks(axes.yaxis, [0.01, 0.1, 1, 10])
    draw.plain_ticks(axes.xaxis, [10, 100, 1000, 10_000])
    axes.grid()
    axes.axvspan(LAMINAR_LIMIT, TURBULENT_LIMIT, color=UNSURE)
    axes.plot(reynolds[:2], 64 / reynolds[:2], color=LAMINAR)
    axes.plot(reynolds[1:], 64 / reynolds[1:], color=LAMINAR, lw=1.2, ls="--")
    draw.measured(axes, data.reynolds, data.friction_factor, ms=5.5)
    draw.label(axes, 100, 0.5, "$f = 64/Re$: nothing is fitted", LAMINAR, "below left")
    draw.label(axes, 3030, 0.2, "transition", GREY, rotation=90)
    draw.note(axes, 0.2, 0.93, "Measured in Oregon: McKeon and others (2004)", INK)


@diagram(
    "A capillary viscometer. A pump drives liquid through a fine level tube into a beaker. Two "
    "gauges 0.500 m apart show a drop of 42.0 kPa, while 25.0 mL collects in 60.0 s.",
    height=2.2,
)
def viscometer(figure: Figure) -> None:
    axes = draw.sketch(figure.subplots(), (-0.2, 12), (-1.7, 1.5))
    draw.pipe(axes, [0, 1.6, 2.1, 10], [0.6, 0.6, 0.12, 0.12], fill=OIL)
    draw.arrow(axes, (0.3, 0), (1.4, 0), VELOCITY)
    draw.label(axes, 0.8, 0.6, "from a pump", INK, "above")
    for x, name in (4, r"$p + \Delta p$"), (9, "$p$"):
        axes.plot([x, x], [0.12, 0.8], color=WALL, lw=2)
        axes.plot(x, 0.95, "o", ms=22, mfc="white", mec=WALL, mew=2)
        axes.plot([x, x + (0.18 if x < 5 else -0.18)], [0.95, 1.08], color=PRESSURE, lw=1.5)
        draw.label(axes, x + 0.25, 0.95, name, PRESSURE, "right")
    draw.dimension(axes, (4, -0.45), (9, -0.45), "$L$ = 0.500 m, $D$ = 2.00 mm", "below")
    fall = np.linspace(0, 1, 20)
    axes.plot(10 + 0.7 * fall, -1.1 * fall**2, color=VELOCITY, ls=":")
    axes.fill_between([10.1, 11.3], -1.6, -1.1, color=OIL)
    axes.plot([10.1, 10.1, 11.3, 11.3], [-0.6, -1.6, -1.6, -0.6], color=WALL)
    draw.label(axes, 10, -1.35, "25.0 mL in 60.0 s", VELOCITY, "left")
    draw.label(axes, 7.2, 0.95, r"$\Delta p$ = 42.0 kPa", PRESSURE)
