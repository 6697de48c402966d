"""Self-checks for chapter 09, Minor losses."""

from ... import FixedFactor, Fluid, Pipe, flow_rate
from ...homework import wrong_ways
from ...homework.exercise import Function, Givens, Number, Options
from ...physics import G, circle_area, loss_coefficient, sudden_expansion, velocity_head


def _equivalent(g: Givens) -> float:
    return g.k * g.diameter / g.factor


as_pipe = Number(
    givens=Givens(
        k=loss_coefficient("globe valve", joint="flanged", inches=4), diameter=0.102, factor=0.018
    ),
    unit="m",
    solve=_equivalent,
    mistakes={
        "That is the length in diameters.": lambda g: _equivalent(g) / g.diameter,
        "That uses the K for any size. You know the size and the joint, so use the second table.": (
            lambda g: _equivalent(g.but(k=loss_coefficient("globe valve")))
        ),
        "That is the column for a screwed valve. This one is flanged.": (
            lambda g: _equivalent(
                g.but(k=loss_coefficient("globe valve", joint="screwed", inches=4))
            )
        ),
    },
    hint="Look K up by size, and find the L at which f L/D equals it.",
)

rounding_the_exit = Options(
    right="b",
    moral="Rounding helps a flow that is speeding up. Only a long, gentle cone helps one to slow.",
    mistakes={
        "a": "At the exit, the loss happens out in the tank, where the jet's energy is stirred "
        "away. Does a rounded lip slow the jet?",
        "c": "The exit has the larger K, but can rounding change it? Think where the jet's energy "
        "goes.",
        "d": "Look again at the picture of the two inlets.",
    },
)


def _kinetic(g: Givens, bore: float) -> float:
    return velocity_head(g.flow_rate / circle_area(bore))


def _expansion_loss(g: Givens) -> float:
    return sudden_expansion(g.small / g.large) * _kinetic(g, g.small)


expansion_loss = Function(
    cases=[
        Givens(flow_rate=0.01, small=0.05, large=0.1),
        Givens(flow_rate=0.3, small=0.25, large=0.32),
    ],
    unit="m",
    solve=_expansion_loss,
    mistakes={
        "You have put K on the large pipe's velocity. It belongs on the small pipe's.": (
            lambda g: _expansion_loss(g) * (g.small / g.large) ** 4
        ),
        "That is the whole fall in velocity head. Some of it comes back as pressure: the loss is "
        "(V₁ − V₂)²/2g.": lambda g: _kinetic(g, g.small) - _kinetic(g, g.large),
        "Your K has the ratio of the diameters where it needs that of the areas.": (
            lambda g: (1 - g.small / g.large) ** 2 * _kinetic(g, g.small)
        ),
        "The whole bracket in K is squared.": (
            lambda g: (1 - (g.small / g.large) ** 2) * _kinetic(g, g.small)
        ),
        "That is K. Multiply it by the velocity head.": (
            lambda g: sudden_expansion(g.small / g.large)
        ),
        wrong_ways.NO_G: lambda g: G * _expansion_loss(g),
    },
    hint="Find both velocities, and use equation (2).",
)


def _rise(g: Givens, lost: float = 1) -> float:
    recovered = _kinetic(g, g.small) - _kinetic(g, g.large)
    return g.density * G * (recovered - lost * _expansion_loss(g))


across_the_step = Number(
    givens=Givens(flow_rate=0.03, small=0.08, large=0.16, density=1000),
    unit="kPa",
    solve=_rise,
    mistakes={
        "That is the loss alone. The water also slows down, which raises its pressure.": (
            lambda g: -g.density * G * _expansion_loss(g)
        ),
        "That is the size of the loss. The question asks for the change in pressure, which also "
        "depends on the change in speed.": lambda g: g.density * G * _expansion_loss(g),
        "That is Bernoulli's answer, with no loss. Subtract what the eddies take.": (
            lambda g: _rise(g, 0)
        ),
        "You have added the loss. It reduces the pressure downstream.": lambda g: _rise(g, -1),
    },
    hint="Write the energy equation from one side of the step to the other, with the loss in it.",
    moral="The energy line falls while the hydraulic line rises.",
)


def _drain(g: Givens, factor: float | None = None) -> float:
    wall = {"roughness": g.roughness} if factor is None else {"friction": FixedFactor(factor)}
    pipe = Pipe(length=g.length, diameter=g.diameter, minor_loss=g.k, **wall)
    return flow_rate(pipe, Fluid(1000, kinematic_viscosity=1e-6), g.head)


garden_tank = Number(
    givens=Givens(
        length=4, diameter=0.025, roughness=0.15e-3, head=2.5, k=0.5 + 2 * 1.5 + 0.24 + 1
    ),
    unit="L/s",
    solve=_drain,
    mistakes={
        "That is the pipe's friction alone. In so short a pipe, the fittings matter as much.": (
            lambda g: _drain(g.but(k=0))
        ),
        "You have forgotten the exit: the jet leaves with a velocity head.": (
            lambda g: _drain(g.but(k=g.k - 1))
        ),
        "You have counted the jet twice.": lambda g: _drain(g.but(k=g.k + 1)),
        "You have forgotten the inlet.": lambda g: _drain(g.but(k=g.k - 0.5)),
        "You have counted only one elbow.": lambda g: _drain(g.but(k=g.k - 1.5)),
        "That uses the table for any size. Small screwed elbows lose more: look under 1 in.": (
            lambda g: _drain(g.but(k=0.5 + 2 * 0.9 + 0.2 + 1))
        ),
        "That is the first pass, with f = 0.02. This small, rough pipe has a much larger f.": (
            lambda g: _drain(g, 0.02)
        ),
        "That is the fittings alone. The pipe has friction too.": lambda g: _drain(g.but(length=0)),
    },
    hint="Add up K, with the inlet and the exit. Then guess f, and iterate on (fL/D + ΣK)V²/2g.",
)
