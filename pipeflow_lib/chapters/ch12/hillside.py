"""A town on a hillside, with and without a pressure-reducing valve."""

import warnings
from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure

from ... import Network, Pipe, RangeWarning, Valve, physics, water
from ...explorers import drawing as draw
from ...explorers import motion
from ...explorers.controls import Choice, Slider
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.style import GREY, INK, PRESSURE, SKY, VELOCITY, WALL
from ...support.printing import significant

_TANK = 130.0  # m, the level of its surface
_DIAMETER = 0.15  # m
_PLACES = {  # the distance along the main, and the elevation, in m
    "tank": (0, 122),
    "upper town": (500, 95),
    "inlet": (1000, 55),
    "outlet": (1000, 55),
    "lower town": (1500, 25),
    "valley": (2000, 15),
}
_SHARES = {"upper town": 0.3, "lower town": 0.3, "valley": 0.4}  # of the demand


def _town(demand: float, valve: Valve) -> Network:
    town, names = Network(water(15)), list(_PLACES)
    town.add_reservoir("tank", head=_TANK)
    for before, name in pairwise(names):
        distance, elevation = _PLACES[name]
        town.add_junction(name, elevation, demand * _SHARES.get(name, 0))
        if length := distance - _PLACES[before][0]:
            town.add_pipe(
                name, before, name, Pipe(length=length, diameter=_DIAMETER, roughness=3e-4)
            )
        else:
            town.add_valve("valve", before, name, valve)
    return town


@explorer(
    "A main runs from a tank on a hill down to a valley, with the line of its head above it. A "
    "pressure-reducing valve, half way down, makes a step in that line.",
    height=4.0,
    demand=Slider("demand", "L/s", 2, 50, default=30, step=2),
    setting=Slider("valve's setting", "m", 5, 70, default=15, step=5),
    fitted=Choice("valve", ("fitted", "none")),
)
def hillside(figure: Figure) -> Update:
    axes = figure.subplots()
    x, z = np.array(list(_PLACES.values()), float).T
    axes.set(
        xlim=(-150, 2150), ylim=(0, 148), xlabel="distance along the main (m)", ylabel="level (m)"
    )
    axes.fill_between([-150, *x, 2150], np.r_[z[0], z, z[-1]] - 3, color="#ece6da", lw=0)
    axes.plot(x, z, color=SKY, lw=6, alpha=0.5, solid_capstyle="butt")
    axes.fill_between([-110, 20], z[0] - 2, _TANK, color=SKY, ec=WALL, lw=1.5)
    axes.plot([20, 2150], [_TANK, _TANK], "--", color=GREY, lw=1)
    draw.label(axes, 2150, _TANK, "the tank's level", GREY, "above left")
    for name in _SHARES:
        draw.label(axes, _PLACES[name][0], _PLACES[name][1] - 3, name, INK, "below left")

    def update(demand: float, setting: float, fitted: str) -> Readout:
        valve = Valve(diameter=_DIAMETER)
        if fitted == "fitted":
            valve = Valve.pressure_reducing(diameter=_DIAMETER, pressure_head=setting)
        with warnings.catch_warnings(action="ignore", category=RangeWarning):
            solution = _town(demand / 1000, valve).solve()
        heads = np.array([solution.head[name] for name in _PLACES])
        axes.plot(x, heads, color=PRESSURE)
        draw.label(axes, 1750, heads[-2:].mean(), "head, $H$", PRESSURE, "above")
        for name in _SHARES:
            at, ground = _PLACES[name]
            draw.arrow(axes, (at, ground), (at, solution.head[name]), PRESSURE, 1, "<|-|>")
        if fitted == "fitted":
            axes.plot(*_PLACES["inlet"], "D", mfc="white", mec=INK, ms=10, zorder=8)
            draw.label(axes, 980, 52, "valve", INK, "below left")
        flows = np.array([solution.flow_rate.get(name, np.inf) for name in list(_PLACES)[1:]])
        times = np.r_[0, np.cumsum(np.diff(x) * physics.circle_area(_DIAMETER) / flows)]
        motion.tracers(axes, x, z, times, every=times[1] / 5, colour=VELOCITY)
        motion.clock(axes, 120)
        state = solution.valve_state["valve"] if fitted == "fitted" else "none"
        pressures = {
            name: solution.head[name] - _PLACES[name][1]
            for name in ("upper town", "outlet", "valley")
        }
        return {
            "pressure head, upper town": significant(pressures["upper town"], "m"),
            "after the valve": significant(pressures["outlet"], "m"),
            "valley": significant(pressures["valley"], "m"),
            "valve": state,
            "its loss": f"{solution.head_loss['valve']:.1f} m",
        }

    return update
