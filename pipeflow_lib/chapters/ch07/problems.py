"""Self-checks for chapter 07, Head loss, flow rate, diameter."""

from math import pi

from ... import FixedFactor, Fluid, HazenWilliams, Pipe, flow_rate, head_loss, required_diameter
from ...homework import wrong_ways
from ...homework.exercise import Function, Givens, Number, Options
from ...physics import G, circle_area, commercial_size, friction_factor, swamee_jain_diameter, water
from ...physics.schedules import commercial_sizes

_WATER = Fluid(density=999, kinematic_viscosity=1.14e-6)
_FIRST_PASS = (
    "That is the first pass, with f = 0.02. Use its Reynolds number to get a better f, and go "
    "round again."
)


def _flow(g: Givens, factor: float | None = None) -> float:
    wall = {"roughness": g.roughness} if factor is None else {"friction": FixedFactor(factor)}
    return flow_rate(Pipe(length=g.length, diameter=g.diameter, **wall), _WATER, g.head)


def _true_factor(g: Givens) -> float:
    reynolds = _flow(g) / circle_area(g.diameter) * g.diameter / _WATER.kinematic_viscosity
    return friction_factor(reynolds, g.roughness / g.diameter)


spring = Number(
    givens=Givens(length=900, diameter=0.05, roughness=0.15e-3, head=25),
    unit="L/s",
    solve=_flow,
    tolerance=0.02,
    mistakes={
        _FIRST_PASS: lambda g: _flow(g, 0.02),
        wrong_ways.SMOOTH_WALL: lambda g: _flow(g.but(roughness=0)),
        wrong_ways.FANNING: lambda g: _flow(g, _true_factor(g) / 4),
        "That is the velocity, in m/s. Multiply by the area.": (
            lambda g: _flow(g) / circle_area(g.diameter) / 1000
        ),
        "That takes the pipe as fully rough. It is a good first guess: now check its Re.": (
            lambda g: _flow(g, friction_factor(1e8, g.roughness / g.diameter))
        ),
    },
    hint="Guess f, find V from Darcy–Weisbach, then Re and a new f. Repeat until it settles.",
)

twice_the_flow = Options(
    right="a",
    moral="At a fixed head, Q goes as about D to the power 2.5, so a little bore buys a lot.",
    mistakes={
        "b": "That doubles the area, which would do if the speed stayed the same. But with the "
        "same head, is the water in a wider pipe faster or slower?",
        "c": "The flow is not proportional to the bore. Look at the powers of Q and D in "
        "equation (1).",
        "d": "That is how the head would have to grow, in the old pipe. The question keeps the "
        "head, and changes the bore.",
    },
)


def _hazen(g: Givens) -> float:
    pipe = Pipe(length=g.length, diameter=g.diameter, friction=HazenWilliams(g.c))
    return head_loss(pipe, water(15), g.flow_rate)


hazen_williams = Function(
    cases=[
        Givens(flow_rate=0.05, length=1000, diameter=0.2, c=130),
        Givens(flow_rate=0.8, length=250, diameter=0.75, c=100),
    ],
    unit="m",
    solve=_hazen,
    tolerance=0.025,  # wide enough for the rounded constants
    mistakes={
        "That is the slope S, the loss along one metre.": lambda g: _hazen(g) / g.length,
        "You have multiplied by the power of C. A larger C is a smoother pipe, and loses less.": (
            lambda g: _hazen(g) * g.c ** (2 * 1.852)
        ),
        "C is raised to the same power as Q.": lambda g: _hazen(g) * g.c**0.852,
        "You have multiplied by the power of D. Put the whole denominator in brackets.": (
            lambda g: _hazen(g) * g.diameter ** (2 * 4.871)
        ),
    },
    hint="Use the row for Hazen–Williams in the table of h = k Qᵐ.",
)


def _bore(g: Givens) -> float:
    duty = {"length": g.length, "flow_rate": g.flow_rate, "head_loss": g.head}
    return required_diameter(_WATER, roughness=g.roughness, **duty)


_DUTY = Givens(length=600, flow_rate=0.012, head=9, roughness=0.15e-3)

least_bore = Number(
    givens=_DUTY,
    unit="mm",
    solve=_bore,
    mistakes={
        _FIRST_PASS: lambda g: (8 * 0.02 * g.length * g.flow_rate**2 / (pi**2 * G * g.head)) ** 0.2,
        "That is equation (4), which is good only to about 2 %. Iterate.": (
            lambda g: swamee_jain_diameter(
                _WATER,
                length=g.length,
                roughness=g.roughness,
                flow_rate=g.flow_rate,
                head_loss=g.head,
            )
        ),
        "That is the radius.": lambda g: _bore(g) / 2,
        wrong_ways.SMOOTH_WALL: lambda g: _bore(g.but(roughness=0)),
        wrong_ways.FANNING: lambda g: _bore(g) / 4**0.2,
        "That is the pipe that you would buy. This question asks for the exact bore.": (
            lambda g: commercial_size(_bore(g)).bore
        ),
    },
    hint="Guess f, find D from equation (1), and then Re, ε/D and a new f. Both change with D.",
)


def _loss_in(g: Givens, bore: float) -> float:
    pipe = Pipe(length=g.length, diameter=bore, roughness=g.roughness)
    return head_loss(pipe, _WATER, g.flow_rate)


def _size_below(g: Givens) -> float:
    needed = _bore(g)
    return max(size.bore for size in commercial_sizes() if size.bore < needed)


spare_head = Number(
    givens=_DUTY,
    unit="m",
    solve=lambda g: g.head - _loss_in(g, commercial_size(_bore(g)).bore),
    tolerance=0.035,  # f may come from the chart
    mistakes={
        "That is what the pipe loses. The valve must take the rest of the 9 m.": (
            lambda g: _loss_in(g, commercial_size(_bore(g)).bore)
        ),
        "You have rounded to the nearest size, which is too narrow to carry the flow. Round up.": (
            lambda g: g.head - _loss_in(g, _size_below(g))
        ),
        "You have taken the nominal size as the bore. It is only a name: look the bore up.": (
            lambda g: g.head - _loss_in(g, 0.0254 * commercial_size(_bore(g)).inches)
        ),
    },
    hint="Choose the size, find its loss at 12 L/s, and subtract that from the head available.",
    moral="That margin is not wasted: the pipe will need it as it ages.",
)
