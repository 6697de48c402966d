"""Self-checks for chapter 12, Networks."""

import warnings
from functools import cache

from ... import RangeWarning, measurements, read_inp
from ...homework.exercise import Function, Givens, Number, Options
from ...numerics.roots import invert

fourth_pipe = Number(
    givens=Givens(first=0.032, second=0.011, leaving=0.046, demand=0.006),
    unit="L/s",
    solve=lambda g: g.first + g.second - g.leaving - g.demand,
    mistakes={
        "You have left out the junction's own demand.": lambda g: g.first + g.second - g.leaving,
        "You have counted the demand as arriving. It is drawn off.": (
            lambda g: g.first + g.second - g.leaving + g.demand
        ),
        "The size is right. But does more arrive than leaves, or less?": (
            lambda g: g.leaving + g.demand - g.first - g.second
        ),
    },
    hint="What arrives must equal what leaves, and the demand leaves too.",
    moral="The minus sign says that the fourth pipe feeds the junction.",
)

higher_tower = Options(
    right="b",
    moral="The demands fix the flows, and the tower only sets the level from which the heads fall.",
    mistakes={
        "a": "In a real town, taps would run a little faster. But this model fixes the demands. "
        "Can the total flow change?",
        "c": "The losses depend only on the flows. If those stay the same, can one junction gain "
        "more than another?",
        "d": "The flows do stay the same, and so do the losses. What does that do to the heads?",
    },
)


def _correction(g: Givens, *, signed: bool = True, slope: float = 2) -> float:
    pairs = [(g.k1, g.q1), (g.k2, g.q2), (g.k3, g.q3)]
    losses = sum(k * q * (abs(q) if signed else q) for k, q in pairs)
    return -losses / sum(slope * k * abs(q) for k, q in pairs)


def _signed_slopes(g: Givens) -> float:
    terms = [g.k1 * g.q1, g.k2 * g.q2, g.k3 * g.q3]
    return _correction(g) * sum(map(abs, terms)) / sum(terms)


_WRONG_CORRECTIONS = {
    "You have counted every loss as positive. A flow against the loop loses head the other way: "
    "use Q|Q|, not Q².": lambda g: _correction(g, signed=False),
    "The 2 is missing from the slope of kQ².": lambda g: _correction(g, slope=1),
    "The slopes underneath are all positive, whichever way they flow. Use |Q|.": _signed_slopes,
    "The sign is wrong. If the losses round the loop are positive, there is too much flow that "
    "way.": lambda g: -_correction(g),
}

one_correction = Number(
    givens=Givens(k1=2000, q1=0.06, k2=5000, q2=0.02, k3=3000, q3=-0.04),
    unit="L/s",
    solve=_correction,
    mistakes=_WRONG_CORRECTIONS,
    hint="Work in m³/s. Add the three signed losses, and divide by the sum of the three slopes.",
)

any_correction = Function(
    cases=[
        Givens(k1=700, q1=0.05, k2=6500, q2=-0.004, k3=3100, q3=-0.05),
        Givens(k1=90, q1=0.4, k2=40, q2=0.3, k3=300, q3=-0.1),
    ],
    unit="m^3/s",
    solve=_correction,
    mistakes=_WRONG_CORRECTIONS,
    hint="This is equation (3). In Python, |Q| is abs(q).",
)


@cache
def _hydrant_flow(junction: str, shut: str, least: float, above_ground: bool = True) -> float:
    town = read_inp(measurements.little_town_file())
    floor = least + town.nodes[junction].elevation if above_ground else least

    def head(flow: float) -> float:
        with warnings.catch_warnings(action="ignore", category=RangeWarning):
            solution = town.solve(closed=shut.split(), extra_demand={junction: float(flow)})
        return solution.head[junction]

    usual = head(0)
    return float(invert(lambda q: usual - head(q), usual - floor, least_power=1, tolerance=1e-6))


fire_flow = Number(
    givens=Givens(junction="F2", shut="SouthBridge", least=20),
    unit="L/s",
    solve=lambda g: _hydrant_flow(g.junction, g.shut, g.least),
    tolerance=0.02,
    mistakes={
        "That is with both bridges open. Shut the south one.": (
            lambda g: _hydrant_flow(g.junction, "", g.least)
        ),
        "You have let the head itself fall to 20 m. The pressure head is the head less the "
        "junction's elevation.": lambda g: _hydrant_flow(g.junction, g.shut, g.least, False),
        "That takes the pressure right down to zero. Stop at 20 m.": (
            lambda g: _hydrant_flow(g.junction, g.shut, 0)
        ),
    },
    hint="Try a flow with extra_demand, in m³/s, and read the pressure. Then try a better one.",
)
