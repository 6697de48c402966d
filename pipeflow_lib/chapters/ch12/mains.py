"""Water that moves through a network's mains, and the map that the town and the city share."""

import warnings
from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ... import Network, RangeWarning
from ...explorers import drawing as draw
from ...explorers import handles, motion
from ...explorers.explorer import Readout, Update
from ...explorers.network_map import (
    draw_network,
    map_axes,
    map_legend,
    positions,
    pressure_heads,
    strokes,
)
from ...explorers.style import PALE, PRESSURE
from ...support.printing import significant

_STILL = 1e-4  # m/s. Slower water has no tracers.
_IMPOSSIBLE = "Impossible: demands at ✖ cannot be supplied."


def flow_along(
    axes: Axes,
    ends: np.ndarray,
    velocity: np.ndarray,
    *,
    gap: float,
    clear: float,
    size: float,
) -> None:
    """Dots in straight pipes. Each row of `ends` is a pipe's start and end, as x + iy.

    `velocity` is in the axes' units a second, and is positive from the start to the end. The dots
    are `gap` apart, and keep `clear` of the nodes.
    """
    length = abs(ends[:, 1] - ends[:, 0]) - 2 * clear
    phase = (0.5 + 0.618 * np.arange(len(ends))) % 1  # so that the pipes are not all in step
    shown = (abs(velocity) > _STILL) & (length > 0)
    ends = np.where(velocity[:, None] > 0, ends, ends[:, ::-1])[shown]
    speed, length, phase = abs(velocity[shown]), length[shown], phase[shown]
    path = ends + clear * np.diff(ends) / abs(np.diff(ends)) * [1, -1]
    time, every = np.outer(length / speed, [0, 1]), gap / speed
    motion.tracers(axes, path.real, path.imag, time, every=every, delay=phase * every, size=size)


def live_map(
    figure: Figure,
    axes: Axes,
    network: Network,
    hydrants: Mapping[str, str],
    mains: Mapping[str, set[str]],
) -> Update:
    """`hydrants` gives the junction, and `mains` the shut links, for each case of a menu."""
    places, ordinary = positions(network.nodes, network.links), network.solve()
    colours = map_axes(figure, axes, places, max(pressure_heads(ordinary).values()))
    map_legend(figure, axes, "hydrant", PRESSURE)
    axes.set_title(" ")  # room for the warning
    full_flow = max(map(abs, ordinary.flow_rate.values()))
    ends = {name: (places[link.start], places[link.end]) for name, link in network.links.items()}
    pipes = np.array(list(ends.values()))
    strokes(axes, pipes, PALE, 1, zorder=1)
    # Modena's map has a smaller scale than the town's, and smaller junctions.
    rate, gap, clear, size = (800, 260, 15, 2.8) if len(places) > 60 else (400, 115, 40, 3.6)

    def place_handles(hydrant: str, shut: str) -> None:
        for name, junction in hydrants.items():
            if name != hydrant:
                handles.click(axes, places[junction].real, places[junction].imag, "hydrant", name)
        for name, closed in mains.items():
            if len(changed := closed ^ mains[shut]) == 1:
                middle = sum(ends[changed.pop()]) / 2
                handles.click(axes, middle.real, middle.imag, "shut", name)

    def update(flow: float, hydrant: str, shut: str) -> Readout:
        place_handles(hydrant, shut)  # first, so that a main can be opened if there is no solution
        junction, closed = hydrants[hydrant], sorted(mains[shut])
        with warnings.catch_warnings(action="ignore", category=RangeWarning):  # the map shows them
            solved = network.solve(closed=closed, extra_demand={junction: flow / 1000})
        draw_network(axes, solved, places, colours, full_flow)
        velocity = np.array([solved.velocity[name] for name in ends])
        flow_along(axes, pipes, velocity, gap=gap, clear=clear, size=size)
        motion.clock(axes, rate, "Each dot moves at the mean velocity in its pipe.")
        at, heads = places[junction], pressure_heads(solved)
        axes.plot(at.real, at.imag, "o", ms=20, mfc="none", mec=PRESSURE, mew=2.5, zorder=8)
        if min(heads.values()) < 0:
            look = {"ha": "center", "va": "bottom", "size": 11}
            draw.note(axes, 0.5, 1.01, _IMPOSSIBLE, PRESSURE, **look)
        return {
            "at the hydrant (ringed)": _head(heads[junction]),
            "lowest": _head(min(heads.values())),
            "junctions under 15 m": f"{sum(head < 15 for head in heads.values())} of {len(heads)}",
        }

    return update


def _head(head: float) -> str:
    """The model meets every demand, but no water leaves a tap whose pressure is negative."""
    return significant(head, "m") + (" (impossible: cannot be supplied)" if head < 0 else "")
