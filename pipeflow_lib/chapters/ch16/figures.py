"""Figures for chapter 16, A design."""

from dataclasses import replace
from typing import Any

from matplotlib.figure import Figure

from ...explorers import drawing as draw
from ...explorers.controls import Choice, Slider
from ...explorers.diagram import diagram
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.narrow import is_narrow
from ...explorers.style import FIRST, GREY, INK, PRESSURE, THIRD, VELOCITY, WALL
from . import pictures
from .assessment import Assessment
from .scheme import LONGEST_CLOSING, LOWEST_LEVEL, Scheme
from .search import cheapest, cheapest_of_each_diameter
from .sites import BANK, NUMBERS, site
from .stock import CLASSES, DIAMETERS, LEAST_SIZE, MATERIALS, MOST_STAGES, PUMPS

_SITE, _START = site(0), Scheme()


@diagram(
    "The route. A pump on a river's bank sends water over a ridge, 68 m high, down through a "
    "valley, and up to a tank whose surface is at 80 m, 3000 m away.",
    height=2.9,
)
def route(figure: Figure) -> None:
    pictures.route_axes(axes := figure.subplots(), _SITE.length, 105)
    pictures.ground(axes, _SITE)
    pictures.pipe_and_pump(axes, _SITE, BANK)
    draw.label(axes, 60, 3, "pump, on the bank at 5 m", INK, "right")
    draw.label(axes, -60, -7, "river, at 0 m", VELOCITY, "right")
    draw.label(axes, _SITE.ridge_at, _SITE.ridge, "ridge, 68 m", INK, "above")
    draw.label(axes, _SITE.length + 150, _SITE.tank + 2, "tank, 80 m", INK, "above left")


@diagram(
    "Two graphs of head against flow. Pump B meets the system curve at the far end of its range. "
    "Pump C, trimmed, meets it inside its range, at the flow that is wanted.",
    height=3.1,
)
def two_pumps(figure: Figure) -> None:
    tries = {
        "B, 4 stages": Scheme(150, pump="B", stages=4),
        "C, 4 stages, trimmed to 89 %": Scheme(150, pump="C", stages=4, size=89),
    }
    for axes, (name, scheme) in zip(figure.subplots(1, 2), tries.items(), strict=True):
        pictures.duty_axes(axes, 40, 170)
        pictures.duty(axes, Assessment(_SITE, scheme))
        draw.label(axes, 0, 12, name, PRESSURE, "right", backed=True)


@diagram(
    "The heads along the route when the valve closes in 2 s. The surge envelope rises above what "
    "the pipe's class allows at the pump, and falls below the pipe at the ridge.",
    height=3.4,
)
def quick_stop(figure: Figure) -> None:
    pictures.route_axes(axes := figure.subplots(), _SITE.length, 190)
    pictures.route_legend(axes)
    pictures.heads(axes, Assessment(_SITE, Scheme(150, "PVC", 10, "C", 4, "trim", 89, 4.8, 2)))


@diagram(
    "The finished design along its route. The surge envelope stays below the line of the pipe's "
    "class, and just above the ridge. "
    "There is an air valve at the ridge and a drain in the valley.",
    height=4.0,
)
def drawing(figure: Figure) -> None:
    pictures.route_axes(axes := figure.subplots(), _SITE.length, 190)
    pictures.route_legend(axes)
    pictures.heads(axes, best := cheapest(_SITE))
    d = best.design
    axes.plot(
        [_SITE.ridge_at, _SITE.valley_at],
        [_SITE.ridge, _SITE.valley],
        "D",
        mfc="white",
        mec=INK,
        zorder=9,
    )
    draw.label(axes, _SITE.ridge_at, _SITE.ridge - 12, "air valve", INK, "below", size=10)
    draw.label(axes, _SITE.valley_at, _SITE.valley - 2, "drain", INK, "below", size=10)
    pump = (
        f"pump {d.pump}, {d.stages:g} stages, trimmed to {d.size:g} %, at "
        f"{d.level:g} m; its valve closes in {d.closing_time:g} s"
    )
    draw.label(axes, 40, -1, pump, INK, "right", size=10)
    draw.label(
        axes, 1600, 25, f"{d.diameter:g} mm {d.material}, class {d.bar:g}", INK, "left", size=10
    )


@explorer(
    "A bar for each diameter shows the lifetime cost of its best design. A narrow pipe costs "
    "little to buy and much to run.",
    height=3.4,
    price=Slider("electricity", "c/kWh", 6, 30, default=15, step=2),
    demand=Slider("demand", "L/s", 14, 32, default=20, step=2),
)
def uncertain(figure: Figure) -> Update:
    axes, sizes = figure.subplots(), DIAMETERS[1:6]
    axes.set(
        xlim=(-0.6, 4.6),
        ylim=(0, 1500),
        xlabel="diameter (mm)",
        ylabel="lifetime cost (thousand euros)",
    )
    axes.set_xticks(range(len(sizes)), map(str, sizes))
    parts = {"pipe": WALL, "pump, pit and flywheel": FIRST, "energy": THIRD}
    for name, colour in parts.items():
        axes.fill([], [], color=colour, alpha=0.6, lw=0, label=name)
    draw.legend_above(axes)

    def update(price: float, demand: float) -> Readout:
        changed = replace(_SITE, energy_price=price / 100, demand=demand / 1000)
        found = cheapest_of_each_diameter(changed)
        for place, size in enumerate(sizes):
            if size not in found:
                draw.label(axes, place, 0, "none\npasses", GREY, "above", size=9)
                continue
            total, pipe, energy = (
                x / 1000
                for x in (found[size].cost, found[size].costs["pipe"], found[size].costs["energy"])
            )
            tops = 0, pipe, total - energy, total
            for low, high, colour in zip(tops, tops[1:], parts.values(), strict=False):
                axes.fill_between(
                    [place - 0.3, place + 0.3], low, high, color=colour, alpha=0.6, lw=0
                )
            draw.label(axes, place, min(total, 1380), f"{total:.0f}", INK, "above", size=10)
        best = cheapest(changed)
        return {
            "cheapest": f"{best.design.diameter:g} mm",
            "its velocity": f"{best.velocity:.2f} m/s",
        }

    return update


@explorer(
    "The workbench. Above, the route with its running head and its surge envelope. Below, the "
    "curves of the pump and the system, and a list of the requirements that are met and broken.",
    height=5.6,
    closing_time=Slider(
        "closing time", "s", 1, LONGEST_CLOSING, default=_START.closing_time, step=2
    ),
    diameter=Choice("diameter", tuple(f"{d} mm" for d in DIAMETERS), f"{_START.diameter:g} mm"),
    material=Choice("material", tuple(MATERIALS)),
    bar=Choice("class", tuple(f"{bar} bar" for bar in CLASSES)),
    pump=Choice("pump", tuple(PUMPS), _START.pump),
    stages=Slider("stages", "", 1, MOST_STAGES, default=_START.stages, step=1),
    adjust=Choice("adjust by", tuple(LEAST_SIZE)),
    size=Slider("trim or speed", "%", 70, 100, default=_START.size, step=1),
    level=Slider("pump's level", "m", LOWEST_LEVEL, BANK, default=_START.level, step=0.1),
    site=Slider("site", "", 0, NUMBERS.high, default=0, step=1000),
)
def workbench(figure: Figure) -> Update:
    panels: Any = [["route", "route"], ["duty", "checks"]]
    if is_narrow(figure):
        figure.set_figheight(8.2)
        panels = [["route"], ["duty"], ["checks"]]
    axes = figure.subplot_mosaic(panels, width_ratios=None if is_narrow(figure) else [1, 1.25])
    pictures.route_axes(axes["route"], 4500, 240)
    pictures.route_legend(axes["route"])
    pictures.duty_axes(axes["duty"], 65, 200)
    draw.sketch(axes["checks"], (0, 1), (0, 1), to_scale=False)

    def update(diameter: str, bar: str, **chosen: Any) -> Readout:
        place = site(chosen.pop("site"))
        scheme = Scheme(float(diameter.split()[0]), bar=float(bar.split()[0]), **chosen)
        found = Assessment(place, scheme)
        pictures.heads(axes["route"], found)
        pictures.duty(axes["duty"], found)
        pictures.checklist(axes["checks"], found)
        brief = (
            f"{1000 * place.demand:g} L/s, {place.length:g} m long, tank {place.tank:g} m, ridge "
            f"{place.ridge:g} m at {place.ridge_at:g} m, {'rock' if place.rocky else 'soil'}"
        )
        verdict = f"breaks {len(found.broken)} of 7"
        if not found.broken:
            verdict = (
                f"passes, {100 * (found.cost / cheapest(place).cost - 1):.1f} % above the cheapest"
            )
        cost = (
            f"€{found.cost / 1000:.0f} thousand"
            if found.velocity > 0.05
            else "the pump lifts no water"
        )
        return {"result": verdict, "lifetime cost": cost, "brief": brief, "design": repr(scheme)}

    return update
