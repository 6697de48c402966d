"""Figures for chapter 14, Laboratory."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.patches import Polygon

from ...explorers import drawing as draw
from ...explorers import handles
from ...explorers.controls import Choice, Slider
from ...explorers.diagram import diagram
from ...explorers.explorer import Explorer, Readout, Update, explorer, made_afresh
from ...explorers.lab_chart import (
    lab_chart as lab_chart,  # the chapter plots its readers' own points
)
from ...explorers.narrow import is_narrow
from ...explorers.style import GREY, INK, PRESSURE, SKY, TURBULENT, VELOCITY, WALL, WATER
from ...measurements.lab.rig import LEVELS, TUBE, Rig
from ...physics import G, parabolic_profile, power_law_mean, power_law_profile
from ...support.inputs import instance
from ...support.text_files import unused
from .examples import nine_runs as nine_runs
from .examples import single_run as single_run
from .heads import velocity_heads as velocity_heads
from .second_bench import across_a_fitting as across_a_fitting
from .second_bench import one_elbow as one_elbow

_X = np.linspace(0, TUBE, 1500)
_SCATTER = np.random.default_rng(1883).uniform(-1, 1, _X.size)
_HALF = 0.035  # the tube's radius as it is drawn
_JET = 5  # and how much the jet is enlarged
_ENLARGED = 0.2, 3.2, 1.0, 0.3  # the second view of the tube: its ends, centre line and radius


def _scenery(axes: Axes, top: float) -> None:
    narrow = is_narrow(axes)
    draw.sketch(axes, (-1.05 if narrow else -0.75, 3.25), (-0.55, top), to_scale=False)
    rim = top - 0.03
    axes.plot([-0.3, -0.3, 0, 0], [rim, -0.15, -0.15, -_HALF], color=WALL, lw=2.5)
    axes.plot([0, 0], [_HALF, rim], color=WALL, lw=2.5)
    axes.fill_between([0, TUBE], -_HALF, _HALF, color=WATER, lw=0)
    axes.hlines([-_HALF, _HALF], 0, TUBE, color=WALL, lw=1.5)
    taps = Rig.first_tap, Rig.first_tap + Rig.length
    axes.plot([taps[0], taps[0], taps[1], taps[1]], [_HALF, 0.25, 0.25, _HALF], color=GREY, lw=1)
    box = [1.05, 1.85] if narrow else [1.17, 1.73]
    axes.fill_between(box, 0.16, 0.34, fc="white", ec=INK, lw=1, zorder=3)
    draw.label(axes, 1.45, 0.34, "pressure sensor", GREY, "above", size=10)
    draw.dimension(axes, (0, -0.2), (taps[0], -0.2), "0.7 m", "below")
    sizes = ("\n" if narrow else ", ").join(["$L$ = 1.5 m", "$D$ = 4 mm"])
    draw.dimension(axes, (taps[0], -0.2), (taps[1], -0.2), sizes, "below")
    axes.plot([2.26, 2.26, 3.2, 3.2], [-0.25, -0.42, -0.42, -0.25], color=WALL)
    axes.fill_between([2.26, 3.2], -0.42, -0.33, color=WATER, lw=0)
    axes.fill_between([2.45, 3.07], -0.54, -0.435, fc="white", ec=INK, lw=1)


def _water_and_jet(axes: Axes, level: float, speed: float, colour: str = VELOCITY) -> None:
    axes.fill([-0.3, 0, 0, -0.3], [-0.15, -0.15, level, level], color=SKY, alpha=0.45, lw=0)
    fall = np.linspace(0, 1, 30) ** 2 * 0.33
    axes.plot(TUBE + _JET * speed * np.sqrt(2 * fall / _JET / G), -fall, color=colour, lw=2.5)


@diagram(
    "The rig. A vessel holds water at a height H above a long level tube. A sensor reads the "
    "pressure drop between two taps, and the jet falls into a beaker on a balance.",
    height=3.1,
)
def layout(figure: Figure) -> None:
    axes = figure.subplots()
    _scenery(axes, top=0.95)
    _water_and_jet(axes, 0.7, 0.9)
    draw.dimension(axes, (-0.4, 0), (-0.4, 0.7), "$H$", "left")
    draw.label(axes, 0, 0.78, "vessel, always refilled; thermometer inside", INK, "right", size=10)
    draw.label(axes, 1.45, 0.25, r"$\Delta p$", PRESSURE)
    draw.label(axes, 2.76, -0.49, "balance", size=10)
    draw.label(axes, 2.6, 0, "jet", VELOCITY, "right")
    draw.arrow(axes, (0.3, 0.3), (0.04, 0.05), GREY, 1)
    draw.label(axes, 0.35, 0.3, "rounded inlet,\nand ink needle", GREY, "above", size=10)


def _enlarged_tube(axes: Axes) -> None:
    """The length between the taps, drawn again above the rig."""
    left, right, centre, radius = _ENLARGED
    draw.pipe(axes, [left, right], radius, centre)
    title = "velocity profiles between the taps"
    draw.label(axes, left, centre + radius, title, GREY, "above", ha="left", size=10)
    for end, tap in (left, Rig.first_tap), (right, Rig.first_tap + Rig.length):
        axes.plot([end, tap], [centre - radius, 0.25], ":", color=GREY, lw=0.8)


def _profiles(axes: Axes, velocity: float, stirred: np.ndarray) -> None:
    """The spots in the enlarged tube, and the velocity profile at ten places along it."""
    left, right, centre, radius = _ENLARGED
    along = left + (right - left) * (_X - Rig.first_tap) / Rig.length
    inside = np.r_[False, stirred & (left <= along) & (along <= right), False]
    for first, after in np.flatnonzero(np.diff(inside)).reshape(-1, 2):
        x, y = along[[first, after - 1, after - 1, first]], radius * np.array([-1, -1, 1, 1])
        axes.add_artist(Polygon(np.c_[x, centre + y], color=TURBULENT, alpha=0.25, lw=0))
    y = np.sin(np.linspace(-np.pi / 2, np.pi / 2, 25))
    places = np.linspace(left + 0.03, right - 0.27, 10)
    in_spot = stirred[np.searchsorted(along, places)]
    for shape, colour, chosen in (
        (parabolic_profile(y), VELOCITY, places[~in_spot]),
        (power_law_profile(y) / power_law_mean(), TURBULENT, places[in_spot]),
    ):
        outlines = [np.c_[x + 0.14 * velocity * shape, centre + radius * y] for x in chosen]
        fill = to_rgba(colour, 0.3)
        axes.add_artist(PolyCollection(outlines, fc=fill, ec=colour, lw=1.2, zorder=3))


def _draw(figure: Figure, rig: Rig, *, takes_readings: bool) -> Update:
    """Once there are readings, their table takes the place of the enlarged tube."""
    axes = figure.subplots()
    _scenery(axes, top=1.68)
    narrow = is_narrow(axes)
    caption = "Simulated. The tube and the jet are enlarged."
    draw.label(axes, 3.25, 1.68, caption, GREY, "below left", size=9 if narrow else 10)
    axes.hlines(np.arange(0, 1.61, 0.1), -0.36, -0.32, color=GREY, lw=0.8)
    for mark in 0, 500, 1000, 1500:
        draw.label(axes, -0.35, mark / 1000, f"{mark} mm", GREY, "left", size=9)
    if not takes_readings:
        _enlarged_tube(axes)

    def update(level: float, clock: float, ink: str) -> Readout:
        flow, inked = rig._flow(level / 1000), ink == "injected"
        stirred = rig._turbulent(flow, _X, clock, inked)
        speed, sensor = rig._instant(level / 1000, flow, _X, stirred)
        axes.plot(_X[stirred], 0.9 * _HALF * _SCATTER[stirred], ".", color=TURBULENT, ms=2.5, mew=0)
        blob = inked & (abs(flow.velocity * clock - _X) < 0.08)
        axes.plot(_X[blob], (0.9 * _HALF * _SCATTER * stirred)[blob], ".", color=INK, ms=3, mew=0)
        # A parabola carries 4/3 of a flat profile's momentum, so a laminar jet is that much faster.
        jet_speed = speed * (1 if stirred[-1] else 4 / 3)
        _water_and_jet(axes, level / 1000, jet_speed, TURBULENT if stirred[-1] else VELOCITY)
        handles.drag(axes, -0.15, level / 1000, up=("level", lambda mm: mm / 1000))
        draw.label(axes, 1.45, 0.25, f"{sensor:.0f} Pa", PRESSURE)
        table = rig.table()
        draw.label(axes, 2.76, -0.49, f"{table.rows[-1][2] if table.rows else 0} g", size=10)
        if table.rows:
            table.headings = ["run", "H (mm)", "m (g)", "t (s)", "Δp (Pa)", "T (°C)"]
            table.rows = table.rows[-6:]
            look = {"family": "monospace", "size": 9 if narrow else 10, "ma": "left"}
            draw.label(axes, 0 if narrow else 0.5, 1.52, repr(table), INK, "below right", **look)
        else:
            if takes_readings:
                _enlarged_tube(axes)
            _profiles(axes, speed, stirred)
        return {
            "sensor": f"{sensor:.0f} Pa",
            "the jet": "ragged, and drooping" if stirred[-1] else "smooth",
            "readings taken": str(len(rig.readings)),
        }

    return update


@explorer(
    "The simulated rig: a vessel, a tube, a pressure sensor, a jet and a balance. Turbulent spots "
    "travel down the tube, and the jet droops as each one leaves. An enlarged view shows that the "
    "velocity profile is nearly flat inside a spot, and a parabola elsewhere.",
    height=4.6,
    level=Slider("level, H", "mm", 1000 * LEVELS[0], 1000 * LEVELS[1], default=290),
    clock=Slider("time since ink", "s", 0, 8, default=2, step=0.05, plays=True),
    ink=Choice("ink", ("none", "injected"), default="injected"),
)
def spots(figure: Figure) -> Update:
    return _draw(figure, Rig("demonstration"), takes_readings=False)


@made_afresh
def bench(rig: Rig | None = None) -> Explorer:
    """The explorer for a student's own rig, with buttons that take readings and save them.

    With no rig, as on a web page, there is a visitor's, whose readings cannot be saved.
    """
    visiting = rig is None
    if rig is None:
        rig = Rig("your id")
    instance("rig", rig, Rig, 'a Rig, such as measurements.Rig("your id")')

    def take(values: dict[str, Any]) -> str:
        rig.take_reading(values["level"] / 1000)
        return ""

    def save(values: dict[str, Any]) -> str:
        path = unused(Path("readings.csv"))
        rig.save(path)
        return f"Saved as {path}."

    actions = {"Take a reading": take}
    if not visiting:
        actions["Save the table"] = save
    start = spots(level=100, ink="none")
    clock: Any = start.controls["clock"]
    controls = {**start.controls, "clock": replace(clock, plays=False)}
    return replace(
        start, draw=partial(_draw, rig=rig, takes_readings=True), controls=controls, actions=actions
    )
