"""A design in three views: along its route, on its pump's curve, and against its requirements."""

import numpy as np
from matplotlib.axes import Axes

from ...explorers import drawing as draw
from ...explorers import motion
from ...explorers.style import FIRST, GREY, INK, LAMINAR, PALE, PRESSURE, SKY, VELOCITY, WALL
from ...physics import G
from .assessment import DELIVERY_K, SUCTION_K, SUCTION_LENGTH, Assessment
from .sites import BANK, Site

_EARTH = "#ece6da"


def route_axes(axes: Axes, length: float, top: float) -> None:
    axes.set(xlim=(-0.06 * length, 1.06 * length), ylim=(-12, top))
    axes.set(xlabel="distance from the pump (m)", ylabel="level (m)")


def route_legend(axes: Axes) -> None:
    axes.plot([], [], color=PRESSURE, label="running head")
    axes.fill([], [], color=PRESSURE, alpha=0.15, lw=0, label="surge envelope")
    axes.plot([], [], "--", color=FIRST, lw=1.3, label="the class allows")
    draw.legend_above(axes)


def corners(site: Site, level: float = BANK) -> tuple[np.ndarray, np.ndarray]:
    """Of the pipe, which enters the tank 3 m below its surface."""
    x = [0, site.ridge_at, site.valley_at, site.length]
    return np.array(x, float), np.array([level, site.ridge, site.valley, site.tank - 3])


def ground(axes: Axes, site: Site) -> None:
    (x, z), (left, right) = corners(site), axes.get_xlim()
    axes.fill_between([left, left / 3], -12, 0, color=SKY, lw=0)
    axes.fill_between([left / 3, *x, right], -12, np.r_[z[0], z, z[-1]] - 1, color=_EARTH, lw=0)
    axes.fill_between(
        [site.length, site.length - left / 2], z[-1] - 1, site.tank, color=SKY, ec=WALL
    )


def pipe_and_pump(axes: Axes, site: Site, level: float) -> None:
    x, z = corners(site, level)
    axes.plot(np.r_[[axes.get_xlim()[0] / 2] * 2, x], np.r_[-3, level, z], color=WALL, lw=3)
    axes.plot(0, level, "o", mfc="white", mec=INK, ms=9, zorder=8)


def heads(axes: Axes, found: Assessment) -> None:
    site, design = found.site, found.design
    ground(axes, site)
    pipe_and_pump(axes, site, design.level)
    (x, z), along = corners(site, design.level), np.linspace(0, site.length, 41)
    axes.plot(x, z + 1e5 * design.bar / (found.water.density * G), "--", color=FIRST, lw=1.3)
    running, swing = found.running_head(along), found.surge(along)
    axes.fill_between(along, site.tank - swing, running + swing, color=PRESSURE, alpha=0.15, lw=0)
    axes.plot(along, running, color=PRESSURE)
    places = {
        "highest pressure": (0, running[0] + swing[0]),
        "lowest at the ridge": (site.ridge_at, site.tank - found.surge(site.ridge_at)),
    }
    for check in found.broken:
        if check.name in places:
            at, level = places[check.name]
            axes.plot(
                at,
                np.clip(level, *axes.get_ylim()),
                "X",
                color=PRESSURE,
                mec="white",
                ms=11,
                zorder=9,
            )
    if found.velocity > 0.05:
        motion.tracers(
            axes, x, z, x / found.velocity, every=150 / found.velocity, colour=VELOCITY, size=3.5
        )
        motion.clock(axes, 150)


def duty_axes(axes: Axes, widest: float, top: float) -> None:
    axes.set(xlim=(0, widest), ylim=(0, top), xlabel="flow rate (L/s)", ylabel="head (m)")
    axes.plot([], [], color=PRESSURE, label="pump")
    axes.plot([], [], color=FIRST, label="system")
    axes.fill([], [], color=PALE, lw=0, label="wanted")
    draw.legend_above(axes, handlelength=1.2, columnspacing=1)


def duty(axes: Axes, found: Assessment) -> None:
    """The pump's curve is thick where it may run."""
    site, flows = found.site, np.linspace(1e-4, axes.get_xlim()[1] / 1000, 30)
    axes.axvspan(1000 * site.demand, 1200 * site.demand, color=PALE, lw=0)
    resistance = found.resistance(flows, site.length + SUCTION_LENGTH, SUCTION_K + DELIVERY_K)
    axes.plot(1000 * flows, np.minimum(site.tank + resistance * flows**2, 500), color=FIRST)
    for least, most, width in (0, 1.6, 1.3), (0.7, 1.2, 4):
        flows = found.best_flow * np.linspace(least, most, 15)
        axes.plot(1000 * flows, found.pump_head(flows), color=PRESSURE, lw=width)
    if 1000 * found.flow < axes.get_xlim()[1]:
        draw.point(axes, 1000 * found.flow, min(found.head, axes.get_ylim()[1]), INK)


def checklist(axes: Axes, found: Assessment) -> None:
    for row, check in enumerate(found.checks()):
        y, colour = 0.93 - row / 7, INK if check.met else PRESSURE
        marker = ("o", LAMINAR) if check.met else ("X", PRESSURE)
        axes.plot(0.02, y, marker[0], color=marker[1], ms=8, clip_on=False)
        draw.label(axes, 0.03, y, check.name, colour, "right", size=10)
        draw.label(axes, 0.71, y, check.found, colour, "left", size=10)
        draw.label(axes, 0.7, y, check.limit, GREY, "right", size=9)
