"""Pictures for chapter 11's lecture alone."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ... import Pipe, Pump, head_loss, operating_point
from ...explorers import drawing as draw
from ...explorers.diagram import diagram
from ...explorers.style import FIRST, GREY, INK, PRESSURE, THIRD
from ...homework import Sketch, sketch
from .figures import PUMP, TAP

_PIPE = Pipe(length=100, diameter=0.1, roughness=0.045e-3, minor_loss=2)
_LIFT = 6  # m


@sketch("One pump sends 21 litres per second to a tank. Two pumps side by side send only 25.")
def second_pump(s: Sketch) -> None:
    for x, count, flow in (5, "one pump", 21), (255, "two pumps", 25):
        s.tank((x, 120), width=42, depth=44)
        s.tank((x + 168, 30), width=48, depth=44)
        s.pipe((x + 40, 150), (x + 142, 150), (x + 142, 62), (x + 170, 62), width=9)
        s.machine((x + 90, 150))
        s.arrow((x + 142, 125), (x + 142, 80))
        s.label((x + 134, 62), f"{flow} L/s", "left", size=20)
        s.label((x + 100, 172), count, "below")
    s.pipe((315, 150), (315, 112), (375, 112), (375, 150), width=9)
    s.machine((345, 112))


@sketch("Two pumps in parallel stand side by side. Two in series stand one after the other.")
def two_ways(s: Sketch) -> None:
    s.pipe((20, 50), (70, 50), (70, 22), (170, 22), (170, 50), (220, 50), width=9)
    s.pipe((70, 50), (70, 78), (170, 78), (170, 50), width=9)
    s.pipe((260, 50), (460, 50), width=9)
    for at in (120, 22), (120, 78), (325, 50), (390, 50):
        s.machine(at)
    for x, name in (120, "in parallel"), (360, "in series"):
        s.arrow((x + 62, 50), (x + 98, 50))
        s.label((x, 96), name, "below", size=18)


@sketch(
    "A pump stands above an open tank. The atmosphere pushes the water up the suction pipe, which "
    "loses head, to the low pressure at the pump's inlet."
)
def suction_side(s: Sketch) -> None:
    s.tank((40, 110), width=150, depth=42)
    s.pipe((160, 140), (160, 40), (350, 40), (350, 5))
    for x in 153, 167:
        s.line((x, 110), (x, 140), colour=GREY, width=2)
    s.machine((300, 40))
    s.arrow((185, 40), (235, 40))
    s.arrow((112, 64), (112, 108), "p_0", "left", PRESSURE)
    s.line((274, 40), (274, 20))
    s.label((274, 22), "p_inlet", "above", PRESSURE, size=16)
    s.label((168, 68), "h_s is lost in this pipe", "right")
    s.line((194, 110), (400, 110), colour=GREY, dashed=True)
    s.line((360, 40), (400, 40), colour=GREY, dashed=True)
    s.dimension((392, 40), (392, 110), "z_s", "right")


def _graph(figure: Figure, flow: float, head: float) -> Axes:
    axes = figure.subplots()
    axes.set(xlim=(0, flow), ylim=(0, head), xlabel="flow rate (L/s)", ylabel="head (m)")
    axes.grid()
    return axes


def _pump_curve(axes: Axes, pump: Pump, colour: str) -> None:
    flows = np.linspace(0, pump.greatest_flow, 60)
    axes.plot(1000 * flows, pump.head(TAP, flows), color=colour)


def _system_curve(axes: Axes) -> None:
    flows = np.linspace(0, 0.045, 60)
    axes.plot(1000 * flows, _LIFT + head_loss(_PIPE, TAP, flows), color=FIRST)


def _crossing(axes: Axes, pump: Pump, side: str) -> None:
    flow, head = operating_point(pump, _PIPE, TAP, lift=_LIFT)
    axes.plot([1000 * flow] * 2, [0, head], ":", color=GREY, lw=1.2)
    draw.point(axes, 1000 * flow, head, INK)
    draw.label(axes, 1000 * flow, 0, f"{1000 * flow:.1f}", INK, f"above {side}")


@diagram(
    "The pump's curve falls, and the system's curve rises from the lift of 6 m. At 14.6 litres "
    "per second the pump gives 6.2 m too much, and at 21.4 it gives 0.5 m too little.",
    height=3.0,
)
def crossing(figure: Figure) -> None:
    axes = _graph(figure, 30, 20)
    _pump_curve(axes, PUMP, PRESSURE)
    _system_curve(axes)
    draw.label(axes, 1, 17, "the pump gives", PRESSURE, "below right")
    draw.label(axes, 1, 6, "the pipe needs", FIRST, "below right")
    for flow, side in (14.6, "left"), (21.4, "right"):
        axes.plot([flow, flow], [0, PUMP.head(TAP, flow / 1000)], ":", color=GREY, lw=1.2)
        draw.label(axes, flow, 0, f"{flow} L/s", INK, f"above {side}")


@diagram(
    "The curve of two pumps in parallel is twice as wide as that of one. The system's curve is "
    "steep, so the crossing moves only from 20.9 to 24.9 litres per second.",
    height=3.3,
)
def twice_as_wide(figure: Figure) -> None:
    axes = _graph(figure, 58, 38)
    _system_curve(axes)
    for pump, colour, side in (PUMP, PRESSURE, "left"), (PUMP.in_parallel(2), THIRD, "right"):
        _pump_curve(axes, pump, colour)
        _crossing(axes, pump, side)
    needed = _LIFT + head_loss(_PIPE, TAP, 0.0418)
    draw.point(axes, 41.8, needed, FIRST)
    draw.label(axes, 41, needed, f"twice the flow needs {needed:.0f} m", FIRST, "left")
    draw.label(axes, 28.2, 8.9, "one pump", PRESSURE, "right")
    draw.label(axes, 43, 13.5, "two in parallel", THIRD, "above right")


@diagram(
    "At 80 % speed, each point of the pump's curve moves to 0.8 of its flow and 0.64 of its head. "
    "The new curve crosses the system's curve at 14.0 litres per second.",
    height=3.0,
)
def slowed(figure: Figure) -> None:
    axes, slow = _graph(figure, 30, 20), PUMP.at_speed(0.8)
    _system_curve(axes)
    _pump_curve(axes, PUMP, PRESSURE)
    _pump_curve(axes, slow, THIRD)
    for flow in 8.6, 14.6, 21.4, 28.2:
        head = float(PUMP.head(TAP, flow / 1000))
        draw.arrow(axes, (flow, head), (0.8 * flow, 0.64 * head), GREY, 1.4)
    _crossing(axes, slow, "left")
    draw.label(axes, 0.5, 17, "full speed", PRESSURE, "below right")
    draw.label(axes, 0.5, 11.2, "s = 0.8", THIRD, "above right")
    draw.label(axes, 0.5, 6, "the pipe needs", FIRST, "below right")
