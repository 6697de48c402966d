"""Water hammer in one steel main: the running wave, its four stages, and the closing time."""

import warnings
from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ... import FixedFactor, Pipe, RangeWarning, physics, water, water_hammer
from ...explorers import drawing as draw
from ...explorers import handles, motion
from ...explorers import pipeline_picture as picture
from ...explorers.controls import Choice, Slider
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.narrow import wrapped
from ...explorers.style import GREY, INK, PALE, PRESSURE, VELOCITY, WALL, WATER
from ...physics import G
from ...support.printing import significant
from ...systems.water_hammer import Surge

LENGTH, LEVEL, SPEED, WAVE = 600.0, 200.0, 1.5, 1200.0  # m, m, m/s and m/s
_WATCHED = 8.0  # s
_WALLS = {"steel": WAVE, "PVC": 400.0}
_BOILS = -10.1  # m, the head at which water boils at 20 °C


def surge(closing_time: float, speed: float, wave: float, length: float, **run: Any) -> Surge:
    pipe = Pipe(length=length, diameter=0.5, friction=FixedFactor(0.018))
    given = {"flow_rate": speed * pipe.area, "wave_speed": wave, "closing_time": closing_time}
    with warnings.catch_warnings(action="ignore", category=RangeWarning):  # the picture says so
        return water_hammer(pipe, water(20), reservoir_head=LEVEL, **given, **run)


@explorer(
    "Above, a pipe from a reservoir to a valve, with the line of its head. A wave of high head "
    "runs from the valve to the reservoir and back. Below, the trace of a gauge at the valve.",
    height=5.0,
    closing_time=Slider("closing time", "s", 0.1, 6, default=0.2),
    speed=Slider("velocity", "m/s", 0.5, 2, default=SPEED, step=0.25),
    wall=Choice("wall", tuple(_WALLS)),
)
def hammer(figure: Figure) -> Update:
    scene, trace = figure.subplots(2, height_ratios=[1.35, 1])
    heads = {"ylim": (-70, 480), "yticks": [0, 200, 400]}
    scene.set(xlim=(-70, 650), xlabel="distance along the pipe (m)", ylabel="head (m)", **heads)
    scene.set_xticks(np.arange(0, 601, 100))
    picture.tank(scene, -60, 0, -25, LEVEL)
    draw.pipe(scene, [0, LENGTH], 20)
    scene.plot([LENGTH, LENGTH], [-35, 35], color=INK, lw=5, solid_capstyle="butt", zorder=8)
    draw.label(scene, LENGTH + 4, 0, "valve", INK, "right", size=10)
    scene.plot([0, LENGTH], [LEVEL, LEVEL], ":", color=GREY, lw=1)
    scene.plot([], [], color=PRESSURE, label="head now")
    scene.fill([], [], color=PRESSURE, alpha=0.1, lw=0, label="lowest to highest")
    draw.legend_above(scene)
    trace.set(xlim=(0, _WATCHED), xlabel="time (s)", ylabel="at the valve (m)", **heads)
    trace.axhline(_BOILS, color=GREY, lw=1, ls="--")
    draw.label(trace, _WATCHED, _BOILS, "water boils", GREY, "below left", size=9)

    def update(closing_time: float, speed: float, wall: str) -> Readout:
        run = surge(closing_time, speed, _WALLS[wall], LENGTH, duration=_WATCHED, reaches=16)
        holds = run.time <= (run.separates_at or np.inf)
        time, head = run.time[holds], np.maximum(run.head[holds], _BOILS)
        scene.fill_between(run.distance, head.min(0), head.max(0), color=PRESSURE, alpha=0.1, lw=0)
        trace.axvspan(0, closing_time, color=PALE, alpha=0.6, lw=0)
        draw.label(trace, 0, 480, "closing", GREY, "below right", size=9)
        trace.plot(time, head[:, -1], color=PRESSURE, lw=1.6)
        handles.drag(trace, closing_time, 100, across="closing_time")
        cycle = {"every": time[-1] + 0.5, "delay": -0.35}
        moving = {"colour": PRESSURE, "size": 3, **cycle}
        motion.tracers(scene, run.distance[:, None], head.T, time, look="line", **moving)
        motion.tracers(trace, time, head[:, -1], time, colour=INK, size=9, **cycle)
        few = slice(1, None, 2)
        moved = np.cumsum(run.flow_rate[holds, few], axis=0) * time[1] / physics.circle_area(0.5)
        places = np.minimum(run.distance[few] + 40 * (moved - moved[-1]), LENGTH - 3).clip(3)
        motion.tracers(scene, places.T[:, ::2], 0, time[::2], size=5, **cycle)
        motion.clock(scene, 0.4, "The water's own movement is enlarged 40 times.")
        if run.separates_at:
            words = wrapped(trace, "The column separates, and the model stops.", 24)
            draw.label(trace, _WATCHED, 330, words, PRESSURE, "left", backed=True)
        rise = physics.joukowsky_head(wave_speed=_WALLS[wall], velocity_change=speed)
        return {
            "highest head": significant(head.max(), "m"),
            "lowest": "boils" if run.separates_at else significant(head.min(), "m"),
            "aV/g": significant(rise, "m", figures=4),
            "2L/a": significant(2 * LENGTH / _WALLS[wall], "s"),
        }

    return update


_STAGES = [  # the wave's direction; then, beside the valve and beside the reservoir, H and V
    (-1, (1, 0), (0, 1), "1. The water stops, layer by layer."),
    (1, (1, 0), (0, -1), "2. The squeezed water flows back out."),
    (-1, (-1, 0), (0, -1), "3. It pulls away from the valve, and stops."),
    (1, (-1, 0), (0, 1), "4. The reservoir pushes it in again."),
]


@explorer(
    "A pipe whose valve has just been shut. A wave divides it into two parts. In each part, arrows "
    "show the velocity, and the pipe is drawn wider or narrower with its pressure.",
    height=3.4,
    clock=Slider("time ÷ (L/a)", "", 0, 4, default=0.4, step=0.05, plays=True),
)
def stages(figure: Figure) -> Update:
    axes = draw.sketch(figure.subplots(), (-0.17, 1.13), (-1.1, 4.1), to_scale=False)
    picture.tank(axes, -0.15, 0, -0.7, 2.2)
    axes.plot([1, 1], [-0.65, 0.65], color=INK, lw=6, solid_capstyle="butt", zorder=8)
    axes.plot([0, 1], [2.2, 2.2], ":", color=GREY, lw=1)
    for level, name in (3.2, "$+aV/g$"), (1.2, "$-aV/g$"):
        draw.label(axes, 1, level, name, PRESSURE, "right", size=10)

    def update(clock: float) -> Readout:
        number = min(int(clock), 3)
        way, near_valve, near_reservoir, words = _STAGES[number]
        front = clock - number if way > 0 else 1 - (clock - number)
        x = np.array([0, front, front, 1])
        head = np.repeat([near_reservoir[0], near_valve[0]], 2)
        draw.pipe(axes, x, 0.36 + 0.13 * head, fill=WATER)
        tint = "#f6d3b8" if near_valve[0] > 0 else "white"
        axes.fill_between(x[2:], -0.36 - 0.13 * head[2:], 0.36 + 0.13 * head[2:], color=tint, lw=0)
        axes.plot(x, 2.2 + head, color=PRESSURE)
        places = np.arange(0.07, front - 0.04, 0.12)
        if places.size:
            draw.arrows(
                axes, places - 0.035 * near_reservoir[1], 0, 0.07 * near_reservoir[1], 0, VELOCITY
            )
        if front < 0.8:
            draw.label(axes, (1 + front) / 2, 0, "at rest", INK, size=10)
        draw.arrow(axes, (front - 0.03 * way, -0.85), (front + 0.05 * way, -0.85), WALL)
        draw.label(axes, 0.48, 3.75, words, INK, size=12)
        return {
            "at the valve": "high pressure" if near_valve[0] > 0 else "low pressure",
            "at the reservoir": "water enters the pipe"
            if near_reservoir[1] > 0
            else "water leaves the pipe",
        }

    return update


@lru_cache(maxsize=256)
def _rise(closing_time: float, length: float) -> float:
    crossing = length / WAVE
    run = surge(closing_time, SPEED, WAVE, length, duration=closing_time + 2 * crossing, reaches=4)
    return float(run.head[:, -1].max() - LEVEL)


@explorer(
    "The rise in head at a valve against its closing time. It is level while that is less than "
    "2L over a, and then falls steeply.",
    height=3.4,
    length=Slider("length", "m", 300, 3000, default=LENGTH, step=300),
    closing_time=Slider("closing time", "s", 0.25, 10, default=2, step=0.25),
)
def closing(figure: Figure) -> Update:
    axes, joukowsky = figure.subplots(), WAVE * SPEED / G
    axes.set(
        xlim=(0, 10),
        ylim=(0, 225),
        xlabel="closing time (s)",
        ylabel="rise above the reservoir (m)",
    )
    axes.grid()
    axes.axhline(joukowsky, color=GREY, lw=1, ls="--")
    draw.label(axes, 10, joukowsky, "Joukowsky's $aV/g$", GREY, "above left", size=10)
    axes.plot([], [], color=PRESSURE, label="this valve")
    axes.plot([], [], ":", color=INK, lw=1.4, label="$2LV/gt_c$")
    axes.fill([], [], color=PALE, alpha=0.6, lw=0, label="quick closure")
    draw.legend_above(axes)

    def update(length: float, closing_time: float) -> Readout:
        critical = 2 * length / WAVE
        times = np.unique(np.r_[0, np.geomspace(critical, 10, 9), closing_time])
        axes.axvspan(0, critical, color=PALE, alpha=0.6, lw=0)
        axes.plot(times, [_rise(float(time), length) for time in times], color=PRESSURE)
        slow = np.geomspace(critical, 10, 40)
        axes.plot(slow, joukowsky * critical / slow, ":", color=INK, lw=1.4)
        draw.point(axes, closing_time, rise := _rise(closing_time, length), PRESSURE)
        handles.drag(axes, closing_time, rise, across="closing_time")
        return {
            "rise": significant(rise, "m"),
            "2L/a": significant(critical, "s"),
            "closure": "quick" if closing_time <= critical else "slow",
        }

    return update
