"""Figures for chapter 12, Networks."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ... import FixedFactor, Network, Pipe, hardy_cross, measurements, physics, read_inp, water
from ...explorers import drawing as draw
from ...explorers import motion
from ...explorers.controls import Choice, Slider
from ...explorers.diagram import diagram
from ...explorers.explorer import Readout, Update, explorer
from ...explorers.narrow import is_narrow, wrapped
from ...explorers.network_map import (
    network_map as network_map,  # the chapter draws its readers' own maps
)
from ...explorers.network_map import positions
from ...explorers.style import FIRST, GREY, INK, SKY, THIRD, UNSURE, VELOCITY, WATER
from ...measurements.cache import HOW_TO_FETCH
from ...support.printing import significant
from .examples import first_guess as first_guess
from .examples import junction_c as junction_c
from .examples import new_houses as new_houses
from .hillside import hillside as hillside
from .mains import flow_along, live_map
from .newton import tangent as tangent

_CORNERS = {"A": 0j, "B": 4 + 2.3j, "C": 8 + 0j, "D": 4 - 2.3j}
_DEMANDS = {"B": 20, "C": 50, "D": 30}  # L/s
_PIPES = {"AB": (400, 250), "BD": (300, 150), "AD": (600, 200), "BC": (500, 200), "DC": (400, 150)}
_FACTOR = 0.02  # Darcy's, in every pipe
_UNIT = 100  # m. One unit of the sketch stands for about this length of pipe.
_LOOPS = [["AB", "BD", "AD"], ["BC", "DC", "BD"]]
_SIDES = {
    "AB": "above left",
    "BC": "above right",
    "AD": "below left",
    "DC": "below right",
    "BD": "right",
}


def _two_loops(axes: Axes) -> None:
    draw.sketch(axes, (-2.2, 10.2), (-3.7, 3.7))
    for name, (_, diameter) in _PIPES.items():
        ends = np.array([_CORNERS[node] for node in name])
        axes.plot(ends.real, ends.imag, color=SKY, alpha=0.45, lw=diameter / 30)
    for name, at in _CORNERS.items():
        axes.plot(at.real, at.imag, "o", ms=20, mfc="white", mec=INK, zorder=7)
        draw.label(axes, at.real, at.imag, name)
    draw.arrow(axes, (-1.8, 0), (-0.4, 0), GREY)
    draw.label(axes, -1.3, 0, "100", GREY, "above")
    for name, away in ("B", 1j), ("C", 1), ("D", -1j):
        tail, tip = _CORNERS[name] + 0.4 * away, _CORNERS[name] + 1.3 * away
        draw.vector(axes, tail, tip, GREY, 1.8)
        draw.label(axes, tip.real, tip.imag - 0.3 * away.imag, str(_DEMANDS[name]), GREY, "right")


def _beside(axes: Axes, name: str, text: str, colour: str) -> None:
    middle = (_CORNERS[name[0]] + _CORNERS[name[1]]) / 2
    x = middle.real + 0.1 if name == "BD" else middle.real
    draw.label(axes, x, middle.imag, text, colour, _SIDES[name], size=10)


@diagram(
    "Five pipes join four nodes in two loops. A reservoir at A, with a head of 40 m, supplies "
    "100 litres per second, and 20, 50 and 30 leave at B, C and D. Both loops are taken clockwise.",
    height=3.5,
)
def estate(figure: Figure) -> None:
    axes = figure.subplots()
    _two_loops(axes)
    for name, (length, diameter) in _PIPES.items():
        gap = "\n" if name == "BD" else " "
        _beside(axes, name, f"{length} m,{gap}{diameter} mm", INK)
    for x, name, colour in (2.4, "I ↻", FIRST), (6.5, "II ↻", THIRD):
        draw.label(axes, x, 0, name, colour, size=14)
    axes.plot(0, 0, "s", ms=24, mfc=WATER, mec=INK, zorder=7)
    draw.label(axes, -1.7, -0.2, "reservoir,\nhead 40 m", INK, "below", size=10)
    draw.label(axes, -2.2, -3.2, "flows in L/s", GREY, "right", size=10)


@explorer(
    "Water moves through a network of two loops, with each pipe's flow and loss after each sweep "
    "of Hardy Cross. A graph shows how far each loop's losses are from adding up to zero.",
    height=3.5,
    sweep=Slider("sweep", "", 0, 6, default=0, step=1),
    guess=Slider("first guess in AB", "L/s", 0, 150, default=50, step=5),
)
def sweeps(figure: Figure) -> Update:
    axes, graph = figure.subplots(1, 2, width_ratios=[2.7, 1])
    if is_narrow(figure):
        figure.set_figheight(4.9)
        axes.get_gridspec().set_height_ratios([1.6, 1])
    _two_loops(axes)
    for x, name, colour in (2.6, "I ↻", FIRST), (6.7, "II ↻", THIRD):
        draw.label(axes, x, 0, name, colour, size=12)
    draw.label(axes, -2.2, -3.3, "flows in L/s, losses in m", GREY, "right", size=10)
    graph.axhspan(1e-5, 0.01, color=UNSURE, lw=0)
    draw.label(graph, 6.3, 0.01, "within 1 cm", GREY, "above left", size=10)
    graph.set(yscale="log", xlim=(-0.3, 6.3), ylim=(1e-5, 300))
    graph.set(xticks=range(7), xlabel="sweep", ylabel=r"size of $\Sigma h$ (m)")
    for name, colour in ("loop I", FIRST), ("loop II", THIRD):
        graph.plot([], [], color=colour, label=name)
    graph.legend(loc="upper right")
    network = Network(water(15))
    network.add_reservoir("A", head=40)
    for name, demand in _DEMANDS.items():
        network.add_junction(name, demand=demand / 1000)
    for name, (length, diameter) in _PIPES.items():
        pipe = Pipe(length=length, diameter=diameter / 1000, friction=FixedFactor(_FACTOR))
        network.add_pipe(name, name[0], name[1], pipe)
    ends = np.array([[_CORNERS[node] for node in name] for name in _PIPES])

    def update(sweep: float, guess: float) -> Readout:
        first = {"AB": guess, "AD": 100 - guess, "BD": guess - 50, "BC": 30, "DC": 20}
        history = hardy_cross(network, loops=_LOOPS, guess={k: q / 1000 for k, q in first.items()})
        history = history[: round(sweep) + 1]
        flows = history[-1].flow_rate
        velocity = [flows[name] / physics.circle_area(_PIPES[name][1] / 1000) for name in _PIPES]
        for (name, (length, diameter)), speed in zip(_PIPES.items(), velocity, strict=True):
            start, end = (_CORNERS[node] for node in (name if speed >= 0 else name[::-1]))
            tail, tip = start + 0.47 * (end - start), start + 0.57 * (end - start)
            if abs(speed) > 1e-9:
                draw.vector(axes, tail, tip, VELOCITY, 2.8)
            loss = physics.darcy_weisbach(
                _FACTOR, length=length, diameter=diameter / 1000, velocity=speed
            )
            _beside(axes, name, f"{1000 * abs(flows[name]):.1f}\n{abs(loss):.2f} m", VELOCITY)
        flow_along(axes, ends, np.array(velocity) / _UNIT, gap=0.6, clear=0.45, size=4)
        motion.clock(axes, 100, "Dots move at the mean velocity. Lengths are not to scale.")
        gaps = np.array([each.misclosures for each in history])
        for sizes, colour in zip(abs(gaps.T), [FIRST, THIRD], strict=True):
            graph.plot(np.maximum(sizes, 1e-5), "o-", color=colour, ms=5, lw=1.4)
        return {
            f"Σh in loop {name}": significant(gap, "m")
            for name, gap in zip(["I", "II"], gaps[-1], strict=True)
        }

    return update


_HYDRANTS = {"east end": "G2", "riverside": "E2", "west end": "A2"}
_BRIDGES = {
    "nothing": set(),
    "north bridge": {"NorthBridge"},
    "south bridge": {"SouthBridge"},
    "both bridges": {"NorthBridge", "SouthBridge"},
}


@explorer(
    "A map of an invented town on both banks of a river, fed from a tower in the west and joined "
    "by two bridges. Dots move with the water, pipes are drawn wider for more flow, and junctions "
    "are coloured by pressure.",
    height=4.2,
    flow=Slider("hydrant's flow", "L/s", 0, 50, default=0, step=1),
    hydrant=Choice("hydrant", tuple(_HYDRANTS)),
    shut=Choice("shut", tuple(_BRIDGES)),
)
def town(figure: Figure) -> Update:
    axes, y = figure.subplots(), np.linspace(-200, 1100, 50)
    axes.plot(1150 + 45 * np.sin(y / 170), y, color=WATER, lw=26, zorder=0)
    network = read_inp(measurements.little_town_file())
    if is_narrow(figure):
        figure.set_figheight(3.9)
    for name, at in positions(network.nodes, network.links).items():
        ringed = name in _HYDRANTS.values()
        at += (30 + 20j) * (1.6 if is_narrow(figure) else 1) if ringed else 0
        at += -70 + 25j if name == "Tower" else 0
        draw.label(axes, at.real, at.imag, name, GREY, "above right", size=9)
    draw.label(axes, 1170, 670, "north\nbridge", INK, "above", size=9)
    draw.label(axes, 1150, 90, "south\nbridge", INK, "above", size=9)
    return live_map(figure, axes, network, _HYDRANTS, _BRIDGES)


_QUARTERS = {"north": 1j, "east": 1, "south": -1j, "west": -1}


@explorer(
    "A map of Modena's water network, or of the invented town if Modena has not been fetched, "
    "with a hydrant that can be opened and a main that can be shut. Dots move with the water.",
    height=5.2,
    varies_with_data=True,
    flow=Slider("hydrant's flow", "L/s", 0, 50, default=0, step=1),
    hydrant=Choice("hydrant", tuple(_QUARTERS)),
    shut=Choice("shut", ("nothing", "the busiest street main")),
)
def city(figure: Figure) -> Update:
    axes, modena = figure.subplots(), measurements.modena_file()
    credit = "Modena, from Bragalli and others (2008)" if modena else f"For Modena: {HOW_TO_FETCH}"
    figure.supxlabel(wrapped(figure, credit), color=GREY, size=10)
    if is_narrow(figure):
        figure.set_figheight(5.9 if modena else 4.2)
    network = read_inp(modena or measurements.little_town_file())
    places, flows = positions(network.nodes, network.links), network.solve().flow_rate
    junctions = {name for name, node in network.nodes.items() if node.head is None}

    def furthest(way: complex) -> str:
        return max(sorted(junctions), key=lambda name: (places[name] / way).real)

    hydrants = {quarter: furthest(way) for quarter, way in _QUARTERS.items()}
    streets = [name for name, link in network.links.items() if {link.start, link.end} <= junctions]
    busiest = max(streets, key=lambda name: abs(flows[name]))
    mains = {"nothing": set(), "the busiest street main": {busiest}}
    return live_map(figure, axes, network, hydrants, mains)
