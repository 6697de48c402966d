"""Self-checks for chapter 11, Pumps."""

from math import sqrt

from ...homework.exercise import Function, Givens, Number, Options
from ...physics import ATMOSPHERE, G


def _drawn(g: Givens) -> float:
    return g.density * G * g.flow_rate * (g.lift + g.loss) / g.efficiency


power_drawn = Number(
    givens=Givens(density=1000, flow_rate=0.035, lift=22, loss=6.5, efficiency=0.72),
    unit="kW",
    solve=_drawn,
    mistakes={
        "That is what the water receives. The pump draws more.": (
            lambda g: _drawn(g.but(efficiency=1))
        ),
        "You have multiplied by the efficiency. A pump draws more than it delivers.": (
            lambda g: _drawn(g.but(efficiency=1 / g.efficiency))
        ),
        "That pays for the lift alone. The pump must overcome the losses too.": (
            lambda g: _drawn(g.but(loss=0))
        ),
        "You have subtracted the losses, as for a turbine.": lambda g: _drawn(g.but(loss=-g.loss)),
    },
    hint="Find the pump's head, then ρgQh, and then allow for the efficiency.",
)

which_pair = Options(
    right="a",
    moral="Series adds head. Parallel adds flow, but only at a head that one pump can reach.",
    mistakes={
        "b": "Side by side, the two give more flow at each head. Do they give any more head?",
        "c": "Draw the two combined curves. Where does each one start, at zero flow?",
        "d": "One of the two arrangements does raise the shut-off head. Which?",
    },
)


def _operating_flow(g: Givens) -> float:
    return sqrt((g.shutoff - g.lift) / (g.droop + g.k))


meeting_point = Function(
    cases=[
        Givens(shutoff=30, droop=8000, lift=12, k=20_000),
        Givens(shutoff=9, droop=150, lift=2, k=60),
    ],
    unit="m^3/s",
    solve=_operating_flow,
    mistakes={
        "That is Q². Take its root.": lambda g: (g.shutoff - g.lift) / (g.droop + g.k),
        "You have left out the lift.": lambda g: sqrt(g.shutoff / (g.droop + g.k)),
        "You have the lift helping the pump. It works against it.": (
            lambda g: sqrt((g.shutoff + g.lift) / (g.droop + g.k))
        ),
        "You have kept the pump at its shut-off head. Its head falls as the flow rises.": (
            lambda g: sqrt((g.shutoff - g.lift) / g.k)
        ),
    },
    hint="Set the pump's head equal to the system's, and collect the terms in Q².",
)


def _highest(g: Givens) -> float:
    return (g.atmosphere - g.vapour) / (g.density * G) - g.loss - g.required


hot_well = Number(
    givens=Givens(atmosphere=ATMOSPHERE, vapour=19_900, density=983, loss=1.2, required=4.0),
    unit="m",
    solve=_highest,
    mistakes={
        "You have left out the vapour pressure, which matters in water this warm.": (
            lambda g: _highest(g.but(vapour=0))
        ),
        "You have left out the suction pipe's loss.": lambda g: _highest(g.but(loss=0)),
        "That lets the water reach boiling at the inlet. The pump needs its margin above that.": (
            lambda g: _highest(g.but(required=0))
        ),
        "You have used the gauge pressure on the surface. NPSH needs the absolute pressure.": (
            lambda g: _highest(g.but(atmosphere=0))
        ),
    },
    hint="Set the NPSH available equal to that required, and solve for the pump's height.",
)


def _speed(g: Givens) -> float:
    return sqrt((g.lift + (g.droop + g.k) * g.flow_rate**2) / g.shutoff)


slower = Number(
    givens=Givens(shutoff=40, droop=10_000, lift=20, k=2500, flow_rate=0.025, rated=1450),
    solve=lambda g: g.rated * _speed(g),
    mistakes={
        "You have scaled the speed with the flow. That holds only where there is no lift: here, "
        "so slow a pump could not reach the tank.": lambda g: (
            g.rated * g.flow_rate / _operating_flow(g)
        ),
        "That is the square of the speed ratio, times the old speed. Take the root first.": (
            lambda g: g.rated * _speed(g) ** 2
        ),
        "That is the ratio of the speeds. Turn it into rev/min.": _speed,
        "You have scaled the operating point's head. The affinity laws move the pump's curve, "
        "so scale that.": lambda g: (
            g.rated
            * sqrt((g.lift + g.k * g.flow_rate**2) / (g.lift + g.k * _operating_flow(g) ** 2))
        ),
        "You have scaled the head at a fixed flow. The affinity laws move the flow too.": (
            lambda g: (
                g.rated
                * sqrt((g.lift + g.k * g.flow_rate**2) / (g.shutoff - g.droop * g.flow_rate**2))
            )
        ),
    },
    hint="Use equation (3) to write the pump's curve at a speed ratio s. Set it equal to the "
    "system's head at 25 L/s, and solve for s.",
    moral="With a high lift, a small change of speed makes a large change of flow.",
)
