"""Self-checks for chapter 05, Friction and the Moody chart."""

from collections.abc import Callable
from math import e, log10, sqrt

from ...homework import wrong_ways
from ...homework.exercise import Function, Givens, Number, Options
from ...physics import G, circle_area, colebrook, fully_rough, haaland, velocity_head


def _reynolds(g: Givens) -> float:
    return g.velocity * g.diameter / g.viscosity


def _factor(g: Givens, law: Callable[[float, float], float] = colebrook) -> float:
    return law(_reynolds(g), g.roughness / g.diameter)


_WRONG_FACTORS: dict[str, Callable[[Givens], float]] = {
    wrong_ways.FANNING: lambda g: _factor(g) / 4,
    wrong_ways.LAMINAR_LAW: lambda g: 64 / _reynolds(g),
    wrong_ways.SMOOTH_WALL: lambda g: _factor(g.but(roughness=0)),
    wrong_ways.NATURAL_LOG: lambda g: _factor(g, wrong_ways.colebrook_with_ln),
    wrong_ways.NATURAL_LOG_IN_HAALAND: lambda g: _factor(g, wrong_ways.haaland_with_ln),
    "You seem to have used ε itself, in metres. The chart needs the ratio ε/D.": (
        lambda g: _factor(g.but(roughness=g.roughness * g.diameter))
    ),
    "That uses the fully rough f, from the right-hand edge. Follow the curve back to your Re.": (
        lambda g: fully_rough(g.roughness / g.diameter)
    ),
}

read_the_chart = Number(
    givens=Givens(velocity=1.0, diameter=0.05, roughness=0.15e-3, viscosity=1e-6),
    solve=_factor,
    tolerance=0.03,
    mistakes=_WRONG_FACTORS,
    hint="Find Re and ε/D, with ε and D in the same unit. Both scales are logarithmic.",
    moral="A chart cannot be read much better than that, and seldom needs to be.",
)


def _loss(g: Givens, factor: Callable[[Givens], float] = _factor) -> float:
    return factor(g) * g.length / g.diameter * velocity_head(g.velocity)


def _loss_with(factor: Callable[[Givens], float]) -> Callable[[Givens], float]:
    return lambda g: _loss(g, factor)


village_main = Number(
    givens=Givens(
        velocity=0.018 / circle_area(0.15),
        diameter=0.15,
        length=800,
        roughness=0.26e-3,
        viscosity=1.14e-6,
    ),
    unit="m",
    solve=_loss,
    tolerance=0.03,
    mistakes={
        **{message: _loss_with(factor) for message, factor in _WRONG_FACTORS.items()},
        wrong_ways.NO_G: lambda g: G * _loss(g),
        "That is twice too much. Check the 2 in V²/2g, and that L is divided by the diameter, "
        "not the radius.": lambda g: 2 * _loss(g),
    },
    hint="Go in order: V, Re, ε/D, f, and then the Darcy–Weisbach equation.",
)

warm_water = Options(
    right="c",
    moral="In fully rough flow the drag is that of the bumps' wakes, whatever the viscosity.",
    mistakes={
        "a": "That would be so in laminar flow. Find this pipe on the Moody chart, and double Re.",
        "b": "That is what a smooth pipe would do. What shape is the curve for ε/D = 0.01 here?",
        "d": "Re does double, but the loss depends on Re only through f. Does f rise with Re?",
    },
)


def _haaland(g: Givens) -> float:
    return haaland(g.reynolds, g.relative_roughness)


haaland_function = Function(
    cases=[
        Givens(reynolds=1e4, relative_roughness=0),
        Givens(reynolds=2e5, relative_roughness=5e-4),
        Givens(reynolds=1e7, relative_roughness=0.02),
    ],
    solve=_haaland,
    mistakes={
        wrong_ways.NATURAL_LOG_IN_HAALAND: lambda g: wrong_ways.haaland_with_ln(**vars(g)),
        "That is 1/√f, the left-hand side. Solve it for f.": lambda g: _haaland(g) ** -0.5,
        "That is √f. Square it.": lambda g: sqrt(_haaland(g)),
        "That is 1/f. Turn it over.": lambda g: 1 / _haaland(g),
        "The power 1.11 is missing from the roughness term.": (
            lambda g: (1.8 * log10(6.9 / g.reynolds + g.relative_roughness / 3.7)) ** -2
        ),
    },
    hint="The power 1.11 applies to the whole of (ε/D)/3.7, and a power is written ** in Python.",
)


def _roughness_found(g: Givens, base: float = 10, viscous: float = 2.51) -> float:
    root_f = sqrt(g.head_loss * g.diameter / (g.length * velocity_head(g.velocity)))
    return 3.7 * g.diameter * (base ** (-0.5 / root_f) - viscous / (_reynolds(g) * root_f))


old_main = Number(
    givens=Givens(
        velocity=0.06 / circle_area(0.3),
        diameter=0.3,
        length=1200,
        head_loss=4.3,
        viscosity=1.14e-6,
    ),
    unit="mm",
    solve=_roughness_found,
    tolerance=0.02,
    mistakes={
        "That is ε/D. Multiply it by the bore.": lambda g: _roughness_found(g) / g.diameter / 1000,
        "You have undone the logarithm with e. It is to base 10.": (
            lambda g: _roughness_found(g, base=e)
        ),
        "The 3.7 has gone missing on the way.": lambda g: _roughness_found(g) / 3.7,
        "That takes the pipe as fully rough. It nearly is, but keep Colebrook's viscous term.": (
            lambda g: _roughness_found(g, viscous=0)
        ),
    },
    hint="Get f from the measured loss. With f and Re known, Colebrook's equation gives ε "
    "directly. Carry five figures, because ε is very sensitive to f.",
    moral="The wall is five times as rough as when it was laid.",
)
