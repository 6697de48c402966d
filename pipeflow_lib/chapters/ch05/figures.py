"""Figures for chapter 05, Friction and the Moody chart."""

import warnings
from collections.abc import Callable

import numpy as np
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure

from ... import Pipe, RangeWarning, friction_factor, head_loss, measurements, physics, water
from ...explorers import drawing as draw
from ...explorers import handles, moody_chart
from ...explorers.controls import Choice, Slider
from ...explorers.diagram import diagram
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.narrow import is_narrow
from ...explorers.style import (
    FIRST,
    GREY,
    INK,
    LAMINAR,
    PRESSURE,
    REGIME,
    SHEAR,
    SKY,
    TURBULENT,
    UNSURE,
    VELOCITY,
    WALL,
    WATER,
)
from ...numerics.colebrook import fast_colebrook
from ...physics import LAMINAR_LIMIT, TURBULENT_LIMIT
from ...physics.turbulent import FULLY_ROUGH
from ...support.inputs import Floats
from ...support.printing import signed_percent, significant

_ROUGHNESS = Slider("roughness, ε/D", "", 1e-6, 0.05, default=0.001, or_zero=True)


@diagram(
    "A length L of pipe with an open tube standing at each end. The water stands lower in the "
    "downstream tube, by the head loss. Shear stress at the wall resists the flow.",
    height=3.0,
)
def balance(figure: Figure) -> None:
    axes = draw.sketch(figure.subplots(), (-0.8, 12), (-1.6, 3.1))
    draw.pipe(axes, [0, 11], 0.8)
    for x, level in (2.6, 2.7), (8.6, 1.6):
        axes.fill_between([x - 0.13, x + 0.13], 0.7, level, color=SKY, lw=0, zorder=5)
        axes.vlines([x - 0.13, x + 0.13], 0.8, 3, color=WALL, lw=1.5, zorder=5)
        axes.plot([x, x], [-0.8, 0.8], color=INK, lw=1, ls="--")
        axes.plot([x, 9.8], [level, level], color=GREY, lw=0.7, ls=":")
    draw.dimension(axes, (9.6, 1.6), (9.6, 2.7), r"$h_f = \Delta p/\rho g$", "right")
    draw.arrows(axes, 1.5, [-0.45, 0, 0.45], 1.1, 0, PRESSURE)
    draw.arrows(axes, 9.2, [-0.45, 0, 0.45], -0.6, 0, PRESSURE)
    draw.label(axes, 1.5, 0, r"$p + \Delta p$", PRESSURE, "left")
    draw.label(axes, 9.2, 0, "$p$", PRESSURE, "right")
    for y in -0.6, 0.6:
        draw.arrow(axes, (6.6, y), (4.8, y), SHEAR)
    draw.label(axes, 6.6, 0.5, r"$\tau_w$", SHEAR, "right")
    draw.arrow(axes, (4.8, 0), (6.4, 0), VELOCITY, 2.4)
    draw.label(axes, 4.8, 0, "$V$", VELOCITY, "left")
    draw.label(axes, 5.6, 0.8, r"wall of roughness $\varepsilon$", INK, "above")
    draw.dimension(axes, (2.6, -1.1), (8.6, -1.1), "$L$", "below")
    draw.dimension(axes, (-0.3, -0.8), (-0.3, 0.8), "$D$", "left")


@explorer(
    "Pressure drop against mean velocity on logarithmic axes, for water in a 25 mm pipe. The "
    "slope is 1 in laminar flow, and between 1.75 and 2 in turbulent flow.",
    height=4.0,
    speed=Slider("speed", "m/s", 0.01, 10, default=0.04),
    roughness=Slider("roughness, ε", "mm", 0.001, 1, default=0, or_zero=True),
)
def slopes(figure: Figure) -> Update:
    axes, tap, bore = figure.subplots(), water(celsius=20), 0.025
    axes.set(xscale="log", yscale="log", xlim=(0.008, 22), ylim=(0.2, 8e5))
    axes.set(
        xlabel="mean velocity, $V$ (m/s)", ylabel=r"pressure drop per metre, $\Delta p/L$ (Pa/m)"
    )
    axes.set_title("Water at 20 °C in a 25 mm pipe")
    draw.plain_ticks(axes.xaxis, [0.01, 0.1, 1, 10])
    axes.grid()
    speed_per_reynolds = tap.kinematic_viscosity / bore
    band = speed_per_reynolds * np.array([LAMINAR_LIMIT, TURBULENT_LIMIT])
    axes.axvspan(*band, color=UNSURE)
    for x, name in (0.027, "laminar"), (0.5, "turbulent"):
        draw.label(axes, x, 2.5e5, name, REGIME[name])
    data = measurements.oregon()
    v = speed_per_reynolds * data.reynolds
    gradients = data.friction_factor / bore * tap.density * v**2 / 2
    gap = "\n" if is_narrow(axes) else " "
    draw.measured(axes, v, gradients, label=f"Oregon's smooth pipe (2004),{gap}scaled to this one")
    axes.legend(loc="lower right", handletextpad=0, borderaxespad=0)

    def update(speed: float, roughness: float) -> Readout:
        metre = Pipe(length=1, diameter=bore, roughness=roughness / 1000)

        def gradient(speeds: Floats) -> Floats:
            return tap.density * physics.G * head_loss(metre, tap, speeds * metre.area)

        for span, colour in ((0.008, band[0]), LAMINAR), (band, GREY), ((band[1], 22), TURBULENT):
            speeds = np.geomspace(span[0], span[1], 40)
            axes.plot(speeds, gradient(speeds), color=colour, lw=1 if colour == GREY else 2.4)
        here, doubled = gradient(speed), gradient(2 * speed)
        slope = np.log(gradient(1.001 * speed) / here) / np.log(1.001)
        axes.plot([speed, 2 * speed, 2 * speed], [here, here, doubled], color=VELOCITY, lw=1.5)
        draw.point(axes, speed, here)
        handles.drag(axes, speed, here, across="speed")
        regime = physics.regime(speed / speed_per_reynolds)
        return {
            "Re": significant(speed / speed_per_reynolds),
            "Δp/L": significant(here, "Pa/m"),
            "slope": "uncertain" if regime == "transitional" else f"{slope:.2f}",
            "at twice the speed": f"{doubled / here:.2f} times the drop",
        }

    return update


@diagram(
    "The same rough wall at two speeds. At low speed a thick viscous sublayer buries the bumps. At "
    "high speed the layer is thin, and the bumps stand out of it and shed eddies.",
    height=2.2,
)
def wall(figure: Figure) -> None:
    x = np.linspace(0, 6, 400)
    bumps = 0.6 * abs(np.sin(np.pi * x / 1.2)) ** 3
    cases = [("Slow: the wall acts as if smooth", 1.05), ("Fast: the wall is fully rough", 0.12)]
    for axes, (title, layer) in zip(figure.subplots(1, 2), cases, strict=True):
        draw.sketch(axes, (-0.6, 6), (-0.3, 2.3)).set_title(title)
        axes.fill_between(x, 0, 2.3, color=WATER, lw=0)
        axes.fill_between(x, 0, np.maximum(layer, bumps + 0.05), color=LAMINAR, alpha=0.35, lw=0)
        axes.fill_between(x, -0.3, bumps, color=WALL, lw=0)
        draw.dimension(axes, (-0.15, 0), (-0.15, 0.6), r"$\varepsilon$", "left")
        draw.arrow(axes, (0.3, 1.9), (1.5 if layer > 1 else 2.6, 1.9), VELOCITY, 2.4)
        draw.label(axes, 5.9, 1.9, "turbulent flow", TURBULENT, "left")
        if layer > 1:
            draw.label(axes, 3, 0.83, "viscous sublayer", INK, size=10)
            continue
        turn = np.linspace(0, 3.6 * np.pi, 60)
        for centre in np.arange(1.15, 5.5, 1.2):
            curl = (0.3 - 0.022 * turn) * np.exp(1j * (2 - turn))
            axes.plot(centre + curl.real, 0.55 + curl.imag, color=TURBULENT, lw=1.4)


@diagram(
    "Measured friction factors of smooth pipes, with the laws of Blasius and Prandtl. Blasius' "
    "line falls below the measurements beyond Re 100 000. Prandtl's curve follows them.",
    height=3.9,
)
def smooth_pipes(figure: Figure) -> None:
    axes, reynolds = figure.subplots(), moody_chart.TURBULENT_RANGE
    moody_chart.friction_axes(axes, (1000, 1e8), (0.005, 0.06))
    draw.label(axes, 1450, 0.027, "$64/Re$", LAMINAR, size=10)
    draw.label(axes, 3030, 0.012, "transition", GREY, rotation=90, size=10)
    axes.plot(reynolds, physics.prandtl(reynolds), color=TURBULENT)
    with warnings.catch_warnings(action="ignore", category=RangeWarning):  # which is the point
        axes.plot(reynolds, physics.blasius(reynolds), color=FIRST, lw=1.5, ls="--")
    draw.label(axes, 2e7, 0.0082, "Prandtl", TURBULENT, "above right", backed=True)
    draw.label(axes, 3e6, 0.0072, "Blasius", FIRST, "left", backed=True)
    moody_chart.credit(axes, moody_chart.smooth_measurements(axes))


@diagram(
    "Colebrook's curves for the six roughnesses of Nikuradse's sand-lined pipes. His measurements "
    "dip below each curve on leaving the smooth line, and rejoin it where it is level.",
    height=4.3,
)
def sand_pipes(figure: Figure) -> None:
    axes, reynolds = figure.subplots(), np.geomspace(TURBULENT_LIMIT, 2e6, 80)
    moody_chart.friction_axes(axes, (1000, 2e6), (0.01, 0.08))
    legend = r"lines: Colebrook, at each $\varepsilon/D$"
    draw.label(axes, 4500, 0.0115, legend, TURBULENT, "right", backed=True)
    draw.label(axes, 1450, 0.027, "$64/Re$", LAMINAR, size=10)
    draw.label(axes, 3030, 0.017, "transition", GREY, rotation=90, size=10)
    for bore_in_grains in 30, 61.2, 120, 252, 504, 1014, np.inf:
        factors = physics.colebrook(reynolds, 1 / bore_in_grains)
        axes.plot(reynolds, factors, color=TURBULENT, lw=1.4)
        name = f"1/{bore_in_grains:.0f}" if bore_in_grains < np.inf else "smooth"
        draw.label(axes, 2e6, factors[-1], name, side="right", size=10)
    complete = moody_chart.sand_measurements(axes)
    moody_chart.oregon_measurements(axes)
    moody_chart.credit(axes, complete)


@explorer(
    "The Moody chart: friction factor against Reynolds number for many roughnesses. Guides lead "
    "from the chosen Reynolds number and roughness to the factor. Measurements can be added.",
    height=5.2,
    reynolds=Slider("Reynolds number", "", 700, 1e8, default=1e5),
    roughness=_ROUGHNESS,
    measurements=Choice("measurements", ("hidden", "shown")),
)
def moody(figure: Figure) -> Update:
    if is_narrow(figure):
        figure.set_figheight(6)  # the credit takes four lines
    axes = figure.subplots()
    moody_chart.chart(axes)
    markers = moody_chart.optional_measurements(axes)

    def update(reynolds: float, roughness: float, measurements: str) -> Readout:
        for series in markers if measurements == "shown" else ():
            axes.add_artist(series)
        factor, regime = friction_factor(reynolds, roughness), str(physics.regime(reynolds))
        moody_chart.reading_guides(axes, reynolds, roughness, factor)
        curves = "roughness", lambda roughnesses: friction_factor(reynolds, roughnesses)
        up = None if regime == "laminar" else curves  # in laminar flow, roughness does not move f
        handles.drag(axes, reynolds, factor, across="reynolds", up=up)
        if regime == "transitional":
            low, high = 64 / reynolds, float(fast_colebrook(reynolds, roughness))
            axes.plot([reynolds] * 2, [low, high], color=VELOCITY, lw=6, alpha=0.4)
            regime += f": anywhere from {low:.3f} to {high:.3f}"
        elif regime == "turbulent":
            bumps = reynolds * np.sqrt(factor / 8) * roughness  # ε u*/ν
            wall = "fully rough" if bumps >= FULLY_ROUGH else "partly rough"
            regime += ", " + ("smooth" if factor < 1.02 * friction_factor(reynolds) else wall)
        return {"f": significant(factor, figures=4), "flow": regime}

    return update


@diagram("The Moody chart, at the size of an A4 page.", height=7.6, width=11)
def printable_chart(figure: Figure) -> None:
    axes = figure.subplots()
    moody_chart.chart(axes)
    axes.set_title(
        "Friction in round pipes, after Moody (1944). The curves are Colebrook's (1939)."
    )


_SHORTCUTS: dict[str, Callable[[Floats, Floats], Floats]] = {
    "Haaland": physics.haaland,
    "Swamee–Jain": physics.swamee_jain,
    "Blasius": lambda reynolds, _: physics.blasius(reynolds),
    "smooth, explicit": lambda reynolds, _: physics.smooth_explicit(reynolds),
    "Prandtl": lambda reynolds, _: physics.prandtl(reynolds),
    "fully rough": lambda _, roughness: physics.fully_rough(roughness),
}


def _error(name: str, reynolds: Floats, roughness: Floats) -> Floats:
    """How far a formula lies above Colebrook's, in per cent, within its range or not."""
    with warnings.catch_warnings(action="ignore", category=RangeWarning):
        shortcut = _SHORTCUTS[name](reynolds, roughness)
        return 100 * (shortcut / physics.colebrook(reynolds, roughness) - 1)


@explorer(
    "Six maps of a formula's difference from Colebrook's equation, over Reynolds number and "
    "roughness. Haaland and Swamee–Jain are close everywhere, and the others only in one corner.",
    height=4.7,
    reynolds=Slider("Reynolds number", "", TURBULENT_LIMIT, 1e8, default=1e5),
    roughness=Slider("roughness, ε/D", "", 1e-6, 0.05, default=0.001),
)
def errors(figure: Figure) -> Update:
    grid = figure.subplots(2, 3, sharex=True, sharey=True)
    maps = dict(zip(_SHORTCUTS, grid.flat, strict=True))
    re, eps = np.meshgrid(moody_chart.TURBULENT_RANGE, np.geomspace(1e-6, 0.05, 100))
    levels = [-15, -3, -1, 1, 3, 15]
    shades = ListedColormap(
        ["#5b8db8", "#9fc3de", "#d9e9f4", "white", "#fde3cf", "#f3b183", "#dd7c3c"]
    )
    norm = BoundaryNorm(levels, shades.N, extend="both")
    for name, axes in maps.items():
        axes.set(xscale="log", yscale="log", yticks=[1e-6, 1e-4, 1e-2])
        axes.set_title(name, pad=9)
        axes.spines[:].set_visible(True)
        bands = axes.contourf(
            re, eps, _error(name, re, eps), levels, cmap=shades, norm=norm, extend="both"
        )
        axes.minorticks_off()
    figure.colorbar(bands, ax=grid, label="difference from Colebrook's $f$ (%)", shrink=0.9)
    figure.supxlabel("Reynolds number, $Re$", size=11)
    figure.supylabel(r"relative roughness, $\varepsilon/D$", size=11)

    def update(reynolds: float, roughness: float) -> Readout:
        for axes in maps.values():
            draw.point(axes, reynolds, roughness, INK)
            handles.drag(axes, reynolds, roughness, across="reynolds", up="roughness")
        return {name: signed_percent(_error(name, reynolds, roughness), 1) for name in maps}

    return update


# On a curve; between two; at a Reynolds number between rulings; and two traps.
_CARDS = [
    (1e5, 0.002), (1e7, 0.01), (2e4, 0), (3e5, 1e-4), (6e4, 0.007),
    (1500, 0.02), (4e6, 3e-4), (8000, 0.001), (2.5e5, 0.0035), (5e7, 1.5e-5),
]  # fmt: skip


@explorer(
    "A drill on a bare Moody chart. A card gives a Reynolds number and a roughness, and a line "
    "marks the reader's estimate of the friction factor.",
    height=5.2,
    card=Slider("card", "", 1, len(_CARDS), default=1, step=1),
    reading=Slider("your reading of f", "", 0.006, 0.08, default=0.06, step=0.0002),
    answer=Choice("answer", ("hidden", "shown")),
)
def drill(figure: Figure) -> Update:
    axes = figure.subplots()
    moody_chart.chart(axes)

    def update(card: float, reading: float, answer: str) -> Readout:
        reynolds, roughness = _CARDS[round(card) - 1]
        ratio = np.format_float_positional(roughness, trim="-")
        task = f"Re = {significant(reynolds, figures=2)}, ε/D = {ratio}"
        text = f"Find $f$ at {task}"
        if is_narrow(axes):
            text = text.replace(", ", ",\n")
        draw.label(
            axes, 700 if is_narrow(axes) else 6000, 0.0065, text, INK, "right", size=12, backed=True
        )
        axes.plot(moody_chart.REYNOLDS, [reading] * 2, color=INK, lw=1.5)
        handles.drag(axes, 2e7, reading, up="reading")
        if answer == "hidden":
            return {"find f at": task}
        factor = friction_factor(reynolds, roughness)
        moody_chart.reading_guides(axes, reynolds, roughness, factor)
        miss = 100 * (reading / factor - 1)
        verdict = f"{abs(miss):.0f} % too {'high' if miss > 0 else 'low'}"
        return {
            "find f at": task,
            "f": significant(factor),
            "your reading": "good, within 3 %" if abs(miss) <= 3 else verdict,
        }

    return update
