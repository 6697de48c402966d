"""Figures for chapter 13, Measuring flow."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ... import physics, water
from ...explorers import drawing as draw
from ...explorers.controls import Choice, Slider
from ...explorers.diagram import diagram
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.style import (
    FIRST,
    GREY,
    INK,
    LAMINAR,
    PRESSURE,
    SECOND,
    SKY,
    THIRD,
    TURBULENT,
    VELOCITY,
    WALL,
    WATER,
)
from ...measurements import ldv, piv
from ...measurements.cache import HOW_TO_FETCH
from ...support.printing import signed_percent, significant


@diagram(
    "A Pitot tube faces the flow in a pipe, and a tap in the wall gives the static pressure. "
    "The two are joined to a U-tube, whose heavy liquid stands higher on the static side.",
    height=3.4,
)
def pitot(figure: Figure) -> None:
    axes = draw.sketch(figure.subplots(), (-0.3, 12.3), (-4.1, 1.3))
    draw.pipe(axes, [0, 12], 1.0)
    y = np.linspace(-1, 1, 200)
    draw.profile(axes, 0.5, y, 1.8 * physics.power_law_profile(y), count=5)
    turn = np.exp(1j * np.linspace(np.pi, 2 * np.pi, 30)) * 0.9 + (5.9 - 3j)
    tube = np.r_[5 - 1j, turn, 6.8, 5]
    for colour, width in (WALL, 8), (WATER, 5):
        axes.plot(tube.real, tube.imag, color=colour, lw=width, zorder=5, solid_capstyle="butt")
    heavy = np.r_[5 - 1.8j, turn, 6.8 - 2.9j]
    axes.plot(heavy.real, heavy.imag, color=SECOND, lw=5, zorder=6, solid_capstyle="butt")
    axes.plot([4.3, 7.6], [-2.9, -2.9], [5, 7.6], [-1.8, -1.8], ls=":", color=GREY, lw=0.8)
    draw.dimension(axes, (7.4, -2.9), (7.4, -1.8), "$h$", "right")
    draw.arrow(axes, (3.4, 0), (4.8, 0), VELOCITY)
    draw.label(axes, 4, 0, "$u$", VELOCITY, "above")
    draw.label(axes, 5, 0.1, r"stopped here: $p + \frac{1}{2}\rho u^2$", PRESSURE, "above right")
    draw.label(axes, 4.9, -1.35, "a hole in the wall: $p$", PRESSURE, "left")
    draw.label(axes, 4.3, -2.9, "the same pressure in both legs", GREY, "left", size=10)
    draw.label(axes, 6.9, -3.6, r"gauge liquid, $\rho_m$", SECOND, "right")


_X = np.linspace(0, 10, 300)


def _meter(axes: Axes, kind: str, beta: float, centre: float = 0.0) -> None:
    """A meter whose narrowest part starts at x = 3, in a pipe of radius 1."""
    if kind == "Venturi":
        draw.pipe(axes, [0, 1.5, 3, 3.8, 8.5, 10], [1, 1, beta, beta, 1, 1], centre)
        return
    draw.pipe(axes, [0, 10], 1, centre)
    lip = np.linspace(0, np.pi / 2, 15)
    for side in 1, -1:
        x, y = [3, 3], [1, beta]
        if kind == "nozzle":
            x, y = list(3.3 - 1.1 * np.cos(lip)), list(1 - (1 - beta) * np.sin(lip))
        waist = beta * (0.8 if kind == "orifice" else 1)
        edge = np.interp(_X, [3, 3.9, 5, 8], [beta, waist, waist + 0.15 * (1 - waist), 0.95])
        after = (x[-1] < _X) & (_X < 8)
        axes.plot(x, centre + side * np.array(y), color=INK, lw=3, solid_capstyle="butt", zorder=5)
        axes.fill_between(
            _X[after], centre + side * edge[after], centre + side, color=TURBULENT, alpha=0.25, lw=0
        )


@diagram(
    "Three meters in section. The Venturi narrows and widens gently. The nozzle narrows smoothly "
    "and ends in a jet. The orifice is a sharp hole in a plate, whose jet narrows further.",
    height=2.0,
)
def three_meters(figure: Figure) -> None:
    for axes, kind in zip(figure.subplots(1, 3), ["Venturi", "nozzle", "orifice"], strict=True):
        draw.sketch(axes, (0, 10), (-1.9, 1.3), to_scale=False).set_title(kind.capitalize())
        _meter(axes, kind, 0.5)
        draw.dimension(axes, (0.4, -1), (0.4, 1), "$D$", "right")
        draw.dimension(axes, (3.3, -0.47), (3.3, 0.47), "$d$", "right")
        for x, name in (1.2, "$p_1$"), (3.4, "$p_2$"):
            wall = -0.5 if kind == "Venturi" and x > 3 else -1
            axes.plot([x, x], [wall, -1.35], color=PRESSURE, lw=1.5)
            draw.label(axes, x, -1.3, name, PRESSURE, "below")


@explorer(
    "A Venturi and a second meter of the same throat, with the pressure along each. Both dip at "
    "the throat, but only the Venturi gets most of its pressure back.",
    height=4.6,
    throat=Slider("throat, d/D", "", 0.5, 0.75, default=0.55, step=0.01),
    flow=Slider("flow rate", "L/s", 16, 26, default=20, step=0.5),
    other=Choice("second meter", ("orifice", "nozzle")),
)
def meters(figure: Figure) -> Update:
    scene, graph = figure.subplots(2, sharex=True, height_ratios=[1, 1.45])
    draw.sketch(scene, (0, 10), (-2.35, 2.35), to_scale=False).set_title("Water in a 100 mm pipe")
    graph.set(ylim=(-240, 8), xticks=[], ylabel="pressure less the inlet's (kPa)")
    graph.set_xlabel(
        "along the pipe (the dip and the end are calculated, and the rest is sketched)"
    )
    graph.axhline(0, color=GREY, lw=0.8)
    tap = water(celsius=20)

    def update(throat: float, flow: float, other: str) -> Readout:
        readout = {}
        for kind, centre, colour in ("Venturi", 1.25, FIRST), (other, -1.25, THIRD):
            found = physics.meter_at_flow(
                kind, tap, diameter=0.1, throat=0.1 * throat, flow_rate=flow / 1000
            )
            dip, loss = found.pressure_difference / 1000, found.permanent_loss / 1000
            _meter(scene, kind, throat, centre)
            draw.label(scene, 0, centre, kind, colour, "right")
            start = {"Venturi": 1.5, "nozzle": 2.2, "orifice": 2.7}[kind]
            graph.plot(
                [0, start, 3.1, 3.9, 8.3, 10], [0, 0, -dip, -dip, -loss, -loss], color=colour
            )
            readout[kind] = f"reads {significant(dip, 'kPa')}, loses {significant(loss, 'kPa')}"
        return readout

    return update


@diagram(
    "Two laser beams cross at a small angle. Where they overlap they make bright and dark "
    "fringes, and a particle that crosses the fringes flickers.",
    height=2.8,
)
def fringes(figure: Figure) -> None:
    axes = draw.sketch(figure.subplots(), (-6.5, 6.5), (-2.3, 2.3))
    x, y = np.meshgrid(np.linspace(-6.5, 6.5, 650), np.linspace(-2.3, 2.3, 300))
    beams = [np.exp(-(((y - s * 0.24 * x) / 0.75) ** 2) + s * 13j * y) for s in (1, -1)]
    axes.imshow(
        abs(beams[0] + beams[1]) ** 2,
        cmap="Reds",
        vmax=4.5,
        extent=(-6.5, 6.5, -2.3, 2.3),
        origin="lower",
    )
    draw.arrow(axes, (0, -1.9), (0, -1.0), VELOCITY)
    axes.plot(0, -2.0, "o", color=INK, ms=5)
    draw.label(axes, 0.05, -1.8, "a particle, at speed $u$", VELOCITY, "right")
    draw.label(axes, 0, 1.1, "fringes, a distance $s$ apart", INK, "above")
    draw.dimension(axes, (-5, -1.2), (-5, 1.2), r"angle $\alpha$", "left", INK)
    draw.label(axes, 5.3, 0, "two beams, of\nwavelength $\\lambda$", INK, size=10)


_SPACING = ldv.fringe_spacing(wavelength=633e-9, angle_degrees=10)
_RATE = 10e6  # samples a second


@explorer(
    "A simulated burst of light from one particle, buried in noise, and its spectrum, in which "
    "one sharp peak gives the particle's speed.",
    height=3.3,
    speed=Slider("true speed", "m/s", 0.5, 5, default=1.5, step=0.1),
    noise=Slider("noise", "", 0, 2, default=0.1, step=0.05),
)
def burst(figure: Figure) -> Update:
    trace, strengths = figure.subplots(1, 2, width_ratios=[1.4, 1])
    trace.set(xlim=(-51, 51), ylim=(-1.5, 2.5), xlabel="time (µs)", ylabel="light")
    trace.set_title("The detector (simulated)")
    strengths.set(
        xlim=(0, 1.6), ylim=(0, 1.15), yticks=[], xlabel="frequency (MHz)", title="Its spectrum"
    )
    time = np.arange(-512, 512) / _RATE

    def update(speed: float, noise: float) -> Readout:
        signal = ldv.simulated_burst(time, velocity=speed, spacing=_SPACING, noise=noise)
        frequencies, strength = ldv.spectrum(signal, _RATE)
        found = ldv.burst_frequency(signal, _RATE, lowest=0.11e6)
        trace.plot(1e6 * time, signal, color=FIRST, lw=0.7)
        strengths.plot(frequencies / 1e6, strength / strength.max(), color=FIRST, lw=1)
        peak = np.interp(found, frequencies, strength) / strength.max()
        draw.point(strengths, min(found / 1e6, 1.6), peak)
        return {
            "peak at": significant(found / 1e6, "MHz"),
            "speed found": significant(found * _SPACING, "m/s"),
            "error": signed_percent(100 * (found * _SPACING / speed - 1), decimals=1),
        }

    return update


_ROWS = 192  # across the simulated pipe


def _parabola(y: np.ndarray, peak: float) -> np.ndarray:
    return peak * physics.parabolic_profile((2 * y + 1) / _ROWS - 1) / 2


@explorer(
    "Two simulated photographs of particles in a pipe, one orange and one blue. Beside them are "
    "the shifts that cross-correlation finds, and the true parabola.",
    height=3.6,
    peak=Slider("shift on the axis", "pixels", 0.2, 16, default=6, step=0.2),
    window=Choice("window height", ("8", "16", "32", "64"), default="16"),
)
def particles(figure: Figure) -> Update:
    view, graph = figure.subplots(1, 2, width_ratios=[1.15, 1])
    draw.sketch(view, (0, 216), (0, _ROWS), to_scale=False)
    view.set_title("First flash orange, second blue (simulated)")
    graph.set(xlim=(-0.2, 1.4), ylim=(0, _ROWS), ylabel="across the pipe (pixels)")
    graph.set_xlabel("shift found ÷ true shift on the axis")
    rows = np.arange(_ROWS)
    graph.plot(_parabola(rows, 1), rows, color=LAMINAR, lw=1.5)
    draw.label(graph, 0.7, 168, "the truth", LAMINAR, "right")

    def update(peak: float, window: str) -> Readout:
        high = int(window)
        first, second = piv.simulated_pair(lambda _, y: (_parabola(y, peak), 0), shape=(_ROWS, 216))
        field = piv.velocity_field(first, second, window=(high, 64), reach=12)
        ink = first[..., None] * [0.15, 0.6, 1] + second[..., None] * [1, 0.55, 0.3]
        pixels = (255 * np.clip(1 - ink, 0, 1)).astype(np.uint8)
        view.imshow(pixels, origin="lower", aspect="auto", interpolation="nearest")
        view.plot([76, 140, 140, 76, 76], 96 + high * np.array([0, 0, 1, 1, 0]), color=INK, lw=1.5)
        draw.measured(graph, np.clip(field.dx.ravel() / peak, -0.2, 1.4), field.y.ravel())
        worst = abs(np.median(field.dx, axis=1) - _parabola(field.y[:, 0], peak)).max()
        return {"worst row": f"{worst:.3f} pixel out, or {100 * worst / peak:.1f} % of the peak"}

    return update


@diagram(
    "A photograph of particles in a flow, under the arrows of velocity that cross-correlation "
    "finds from it and the next. It is a real jet if that has been fetched.",
    height=5.0,
)
def jet(figure: Figure) -> None:
    axes = figure.subplots()
    if photographs := piv.jet_pair():
        field = piv.velocity_field(*photographs, window=(48, 48), reach=10)
        scale, title = 0.1, "A real jet, photographed for PIVlab"
    else:
        photographs = piv.simulated_pair(lambda _, y: (_parabola(y, 6), 0), shape=(_ROWS, 280))
        field = piv.velocity_field(*photographs, window=(16, 16), reach=9)
        scale, title = 0.45, f"Simulated. For a real jet: {HOW_TO_FETCH}"
    first, good = photographs[0], field.match > 0.4
    axes.imshow(first, cmap="gray", vmin=0, vmax=1.5 * np.percentile(first, 99.5))
    vectors = field.x[good], field.y[good], field.dx[good], field.dy[good]
    axes.quiver(*vectors, color=SKY, angles="xy", scale_units="xy", scale=scale, width=0.0025)
    axes.set_axis_off()
    axes.set_title(title)
