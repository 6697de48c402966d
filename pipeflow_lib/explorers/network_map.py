"""A map of a solved network: flows as the widths of its pipes, and pressures as colours."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator

from ..physics import G
from ..support.inputs import instance
from ..systems.networks.elements import Link, Node
from ..systems.networks.solution import Solution
from ..systems.pump import Pump
from . import drawing as draw
from .diagram import Diagram
from .narrow import is_narrow
from .style import INK, PRESSURE, SKY, VELOCITY

Places = Mapping[str, complex]

_FEW = 60  # nodes. Up to here there is room for names and arrows.


def network_map(solution: Solution) -> Diagram:
    """The map as a figure, to show or to save."""
    instance("solution", solution, Solution, "a solved network, such as town.solve()")

    def picture(figure: Figure) -> None:
        places, axes = positions(solution.nodes, solution.links), figure.subplots()
        colours = map_axes(figure, axes, places, max([1, *pressure_heads(solution).values()]))
        if solution.valve_state:
            axes.plot([], [], "D", mfc="white", mec=INK, ms=7, label="valve")
        map_legend(figure, axes, "pump", INK)
        full_flow = max(map(abs, solution.flow_rate.values()), default=0)
        draw_network(axes, solution, places, colours, full_flow)
        if len(places) <= _FEW:
            look = {"size": 9, "parse_math": False}
            for name, at in places.items():
                draw.label(axes, at.real, at.imag, name[:16], INK, "above right", **look)

    alt = "A network's map. Wider pipes carry more flow, and a junction's colour is its pressure."
    return Diagram(picture, alt, height=5.2)


def positions(nodes: Mapping[str, Node], links: Mapping[str, Link]) -> dict[str, complex]:
    """Where each node is, as x + iy. One with no position goes a step on from a neighbour."""
    places = {name: complex(*node.position) for name, node in nodes.items() if node.position}
    known = np.array([*places.values()] or [0])
    step = max(np.ptp(known.real), np.ptp(known.imag)) / 20 or 1.0
    around: dict[str, list[str]] = {name: [] for name in nodes}
    for link in links.values():
        around[link.start].append(link.end)
        around[link.end].append(link.start)
    crowd: Counter[float] = Counter()

    def put(name: str, x: float, y: float) -> None:
        places[name] = complex(x, y - step * crowd[x] * (1 + 0.15 * (round(x / step) % 2)))
        crowd[x] += 1
        queue.append(name)

    queue, anchored = list(places), bool(places)
    for root in [None, *sorted(nodes, key=lambda name: nodes[name].head is None)]:
        if root and root not in places:
            put(root, known.real.min(), known.imag.min() - step if anchored else 0)
        for name in queue:
            for other in around[name]:
                if other not in places:
                    put(other, places[name].real + step, places[name].imag if anchored else 0)
        queue.clear()
    return places


def pressure_heads(solution: Solution) -> dict[str, float]:
    """At each junction, in m."""
    weight = solution.fluid.density * G
    return {
        name: p / weight
        for name, p in solution.pressure.items()
        if solution.nodes[name].head is None
    }


def map_axes(figure: Figure, axes: Axes, places: Places, highest: float) -> ScalarMappable:
    """Axes that hold the places, and a scale of about ten colours up to the `highest` head."""
    at = np.array(list(places.values()))
    margin = 0.06 * max(np.ptp(at.real), np.ptp(at.imag)) or 1
    limits = [(part.min() - margin, part.max() + margin) for part in (at.real, at.imag)]
    draw.sketch(axes, *limits)
    bands = MaxNLocator(12, steps=[1, 2, 5, 10]).tick_values(0, highest)
    colours = ScalarMappable(BoundaryNorm(bands, 256), "viridis")
    side: dict[str, Any] = {"location": "bottom" if is_narrow(axes) else "right", "pad": 0.02}
    figure.colorbar(
        colours, ax=axes, label="pressure head (m)", shrink=0.75, panchor=False, aspect=28, **side
    )
    return colours


def map_legend(figure: Figure, axes: Axes, ring: str, colour: str) -> None:
    """`ring` is what a ring of this colour marks."""
    axes.plot([], [], color=SKY, lw=3, label="width shows flow")
    axes.plot([], [], "s", color=SKY, mec=INK, ms=9, label="reservoir")
    axes.plot([], [], "X", color=PRESSURE, ms=9, label="negative pressure")
    axes.plot([], [], "s:", color=PRESSURE, ms=6, label="shut")
    axes.plot([], [], "o", mfc="white", mec=colour, mew=1.5, ms=9, label=ring)
    columns, gap = (3, 0.8) if is_narrow(axes) else (6, 1.4)
    figure.legend(loc="outside upper left", ncols=columns, handlelength=1.4, columnspacing=gap)


def draw_network(
    axes: Axes, solution: Solution, places: Places, colours: ScalarMappable, full_flow: float
) -> None:
    """`full_flow` is the flow in m³/s that is drawn at full width."""
    _draw_links(axes, solution, places, full_flow)
    _draw_nodes(axes, solution, places, colours)


def _draw_links(axes: Axes, solution: Solution, places: Places, full_flow: float) -> None:
    links, flows = list(solution.links.values()), np.array(list(solution.flow_rate.values()))
    starts = np.array([places[link.start] for link in links], complex)
    ends = np.array([places[link.end] for link in links], complex)
    bows = _bows(links)
    middles = (starts + ends) / 2 + 1j * bows * (ends - starts)
    paths = np.c_[starts, middles, ends] if bows.any() else np.c_[starts, ends]
    states = [solution.valve_state.get(name) for name in solution.links]
    shut = np.array([link.closed for link in links], bool) | np.array(
        [each == "closed" for each in states], bool
    )
    widths = 1 + 5.5 * np.sqrt(np.minimum(abs(flows) / (full_flow or 1), 1.5))
    widths = np.round(2 * widths) / 2
    for width in np.unique(widths[~shut]):
        strokes(axes, paths[~shut & (widths == width)], SKY, width)
    strokes(axes, paths[shut], PRESSURE, 2, ls=":", capstyle="butt")
    _mark(axes, middles[shut], "s", color=PRESSURE, mec="white", ms=8, zorder=8)
    moving = (abs(flows) > 1e-4 * full_flow) & (starts != ends)
    if len(places) <= _FEW and moving.any():
        _arrowheads(axes, middles[moving], ((ends - starts) * np.sign(flows))[moving])
    pumps = np.array([isinstance(link.element, Pump) for link in links], bool)
    _mark(axes, middles[pumps], "o", mfc="white", mec=INK, ms=11, zorder=4)
    valves = np.array([each in ("active", "open") for each in states], bool)
    _mark(axes, middles[valves], "D", mfc="white", mec=INK, ms=7, zorder=7)


def _draw_nodes(axes: Axes, solution: Solution, places: Places, colours: ScalarMappable) -> None:
    junctions = pressure_heads(solution)
    at = np.array([places[name] for name in junctions], complex)
    heads = np.array(list(junctions.values()))
    size = 11 if len(places) <= _FEW else max(1.5, min(5, 75 / len(places) ** 0.5))
    dots = at[:, None] + [0, 1e-5 * np.ptp(axes.get_xlim())]  # very short lines, with round ends
    strokes(axes, dots, INK, size + 0.9, zorder=5)
    shades = colours.to_rgba(heads)
    for shade in np.unique(shades, axis=0):
        strokes(axes, dots[(shades == shade).all(axis=1)], tuple(shade), size, zorder=5)
    low = at[heads < -1e-9]
    _mark(axes, low, "X", color=PRESSURE, mec="white", mew=0.4, ms=size + 2.5, zorder=6)
    reservoirs = np.array([places[name] for name in solution.nodes if name not in junctions])
    _mark(axes, reservoirs, "s", color=SKY, mec=INK, ms=11, zorder=7)


def strokes(axes: Axes, lines: np.ndarray, colour: Any, width: float, **style: Any) -> None:
    """A line for each row of points x + iy. They make one path, which is quick to write as SVG."""
    if lines.size:
        codes = np.full(lines.shape, Path.LINETO)
        codes[:, 0] = Path.MOVETO
        path = Path(np.c_[lines.real.ravel(), lines.imag.ravel()], codes.ravel())
        path.should_simplify = False
        look: dict[str, Any] = {"capstyle": "round", "joinstyle": "round", "zorder": 2} | style
        axes.add_artist(PathPatch(path, fill=False, ec=colour, lw=width, snap=False, **look))


def _mark(axes: Axes, at: np.ndarray, marker: str, **style: Any) -> None:
    if at.size:
        axes.plot(at.real, at.imag, marker, **style)


def _arrowheads(axes: Axes, at: np.ndarray, along: np.ndarray) -> None:
    along = along / abs(along)
    size: dict[str, Any] = {"units": "inches", "scale_units": "inches", "scale": 7, "width": 0.032}
    look: dict[str, Any] = {"color": VELOCITY, "ec": "white", "lw": 0.5, "minshaft": 0.9}
    axes.quiver(at.real, at.imag, along.real, along.imag, pivot="mid", zorder=3, **size, **look)


def _bows(links: list[Link]) -> np.ndarray:
    """How far each link bends aside, so that those between the same two nodes can all be seen."""
    twins: Counter[frozenset[str]] = Counter()
    bows = []
    for link in links:
        count = twins[pair := frozenset([link.start, link.end])]
        twins[pair] += 1
        bow = 0.15 * ((count + 1) // 2) * (-1) ** count  # none, then further to each side in turn
        bows.append(-bow if link.start < link.end else bow)
    return np.array(bows)
