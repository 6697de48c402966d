"""Self-checks for chapter 14, Laboratory."""

from math import hypot

from ...homework import wrong_ways
from ...homework.exercise import Function, Givens, Number, Options
from ...physics import G, circle_area, velocity_head


def _speed(g: Givens) -> float:
    return g.mass / (g.time * g.density * circle_area(g.diameter))


def _reynolds(g: Givens) -> float:
    return _speed(g) * g.diameter / g.viscosity


one_run = Number(
    givens=Givens(mass=0.412, time=45, density=997, diameter=0.006, viscosity=0.893e-6),
    solve=_reynolds,
    mistakes={
        wrong_ways.DIAMETER_AS_RADIUS: lambda g: _reynolds(g) / 4,
        "You seem to have used the radius as the length in Re.": lambda g: _reynolds(g) / 2,
        "That is with water at 20 °C. At 25 °C it is a tenth less viscous.": (
            lambda g: _reynolds(g.but(viscosity=1.003e-6))
        ),
    },
    hint="The mass in each second is ρVA. Find V, and then VD/ν.",
)


def _factor(g: Givens) -> float:
    return g.drop / (g.length / g.diameter * g.density * _speed(g) ** 2 / 2)


from_readings = Function(
    cases=[
        Givens(mass=0.3, time=60, drop=1200, diameter=0.004, length=1.5, density=998),
        Givens(mass=25, time=40, drop=5200, diameter=0.02, length=2, density=992),
    ],
    solve=_factor,
    mistakes={
        wrong_ways.FANNING: lambda g: _factor(g) / 4,
        "The ½ is missing from ½ρV².": lambda g: _factor(g) / 2,
        "You have taken the pressure drop for a head. Use Δp = f (L/D) ½ρV².": (
            lambda g: _factor(g) * g.density * G
        ),
        wrong_ways.DIAMETER_AS_RADIUS: lambda g: 16 * _factor(g),
    },
    hint="Find V from the mass and the time, and solve Darcy–Weisbach for f.",
)

all_low = Options(
    right="d",
    moral="A fixed percentage in every run points to something that every run shares.",
    mistakes={
        "a": "Roughness can only raise f, and in laminar flow it does nothing.",
        "b": "An entrance adds to the pressure drop. Which way would that move the points?",
        "c": "Random errors scatter the points to both sides of the line.",
    },
)


def _uncertainty(g: Givens) -> float:
    return hypot(g.bore_power * g.bore, g.flow_power * g.flow, g.drop, g.length)


combined = Number(
    givens=Givens(bore=0.01, flow=0.015, drop=0.02, length=0.002, bore_power=5, flow_power=2),
    unit="%",
    solve=_uncertainty,
    mistakes={
        "You have added them, as if all would be at their worst together. Add their squares.": (
            lambda g: 5 * g.bore + 2 * g.flow + g.drop + g.length
        ),
        "You have left out the powers. An error counts once for each power of its quantity.": (
            lambda g: _uncertainty(g.but(bore_power=1, flow_power=1))
        ),
        "You have counted the bore once. It also enters through the velocity.": (
            lambda g: _uncertainty(g.but(bore_power=1))
        ),
        "The flow rate is squared in f.": lambda g: _uncertainty(g.but(flow_power=1)),
    },
    hint="Multiply each percentage by its power in equation (3), and then use equation (4).",
    moral="The bore is known to 1 %, and still gives two thirds of the variance.",
)


def _level(g: Givens) -> float:
    factor = g.constant * g.reynolds**-g.power
    speed = g.reynolds * g.viscosity / g.diameter
    return (g.ends + factor * g.length / g.diameter) * velocity_head(speed)


turbulent_level = Number(
    givens=Givens(
        reynolds=4000,
        viscosity=1e-6,
        diameter=0.004,
        length=2.3,
        ends=1.04,
        constant=0.3164,
        power=0.25,
    ),
    unit="m",
    solve=_level,
    tolerance=0.015,
    mistakes={
        wrong_ways.LAMINAR_LAW: lambda g: _level(g.but(constant=64, power=1)),
        "That is the length between the taps. The level must drive the whole tube.": (
            lambda g: _level(g.but(length=1.5))
        ),
        "That is the friction alone. The jet carries away a velocity head too.": (
            lambda g: _level(g.but(ends=0))
        ),
        "That is Bernoulli's estimate, with no friction.": (
            lambda g: _level(g.but(length=0, ends=1))
        ),
        "That is the inlet and the jet alone. Add the tube's friction.": (
            lambda g: _level(g.but(length=0))
        ),
        "The 1.25 is for a laminar entrance. This flow is turbulent.": (
            lambda g: _level(g.but(ends=g.ends + 1.25))
        ),
    },
    hint="Find V from Re, and f from Blasius' formula. Then use equation (2).",
)
