"""Self-checks for chapter 13, Measuring flow."""

from math import pi, radians, sin, sqrt

from ...homework import wrong_ways
from ...homework.exercise import Function, Givens, Number, Options
from ...physics import G, circle_area


def _air_speed(g: Givens) -> float:
    return sqrt(2 * (g.liquid - g.air) * G * g.reading / g.air)


in_a_duct = Number(
    givens=Givens(reading=0.018, liquid=1000, air=1.2),
    unit="m/s",
    solve=_air_speed,
    mistakes={
        "You have used the water's density for the stream too. It is air that is being stopped.": (
            lambda g: sqrt(2 * G * g.reading)
        ),
        "The 2 is missing: the rise in pressure is ½ρu².": lambda g: _air_speed(g) / sqrt(2),
        "The reading is in millimetres.": lambda g: _air_speed(g) * sqrt(1000),
        "That is u². Take its root.": lambda g: _air_speed(g) ** 2,
    },
    hint="The water gives the pressure, and the air turns that into a speed.",
)

low_flow = Options(
    right="c",
    moral="That is why one such meter covers only about 4 to 1 in flow.",
    mistakes={
        "a": "The error is 1 % of the full-scale reading, whatever the flow. How large is the "
        "reading at a fifth of the flow?",
        "b": "You have taken the reading as a fifth of full scale. It is the flow that is a fifth. "
        "How does Δp go with the flow?",
        "d": "That is the error in the pressure difference. The flow goes as its square root.",
    },
)


def _flow(g: Givens, approach: bool = True) -> float:
    beta = g.throat / g.diameter if approach else 0
    return g.c * circle_area(g.throat) * sqrt(2 * g.difference / (g.density * (1 - beta**4)))


any_meter = Function(
    cases=[
        Givens(difference=20e3, diameter=0.1, throat=0.07, c=0.98, density=1000),
        Givens(difference=450, diameter=0.3, throat=0.15, c=0.61, density=1.2),
    ],
    unit="m^3/s",
    solve=_flow,
    mistakes={
        "You have left out 1 − β⁴, which allows for the speed of approach.": (
            lambda g: _flow(g, approach=False)
        ),
        "You have used the pipe's area. The formula has the throat's.": (
            lambda g: _flow(g) * (g.diameter / g.throat) ** 2
        ),
        "You have left out the discharge coefficient.": lambda g: _flow(g.but(c=1)),
        "You have β² where β⁴ belongs: the speeds go as β², and they are squared.": (
            lambda g: _flow(g, approach=False) / sqrt(1 - (g.throat / g.diameter) ** 2)
        ),
        wrong_ways.DIAMETER_AS_RADIUS: lambda g: 4 * _flow(g),
    },
    hint="This is equation (3), with β = d/D.",
)


def _particle_speed(g: Givens) -> float:
    return g.frequency * g.wavelength / (2 * sin(radians(g.angle) / 2))


flicker = Number(
    givens=Givens(frequency=1.25e6, wavelength=514.5e-9, angle=8),
    unit="m/s",
    solve=_particle_speed,
    mistakes={
        "You have used the whole angle. The formula has half of it.": (
            lambda g: _particle_speed(g.but(angle=2 * g.angle))
        ),
        "The 2 in front of the sine is missing.": lambda g: 2 * _particle_speed(g),
        "Python's sin takes radians. Convert the angle first.": (
            lambda g: _particle_speed(g.but(angle=g.angle * 180 / pi))
        ),
    },
    hint="Find the spacing of the fringes. The particle crosses one in each flicker.",
)


def _mercury_flow(g: Givens) -> float:
    return _flow(g.but(difference=(g.mercury - g.above) * G * g.reading))


under_water = Number(
    givens=Givens(
        reading=0.24, mercury=13_560, above=1000, density=1000, diameter=0.15, throat=0.09, c=0.61
    ),
    unit="L/s",
    solve=_mercury_flow,
    mistakes={
        "You have counted the mercury alone. Water stands above it in the other leg.": (
            lambda g: _mercury_flow(g.but(above=0))
        ),
        "You have read the manometer as a head of water.": (
            lambda g: _mercury_flow(g.but(mercury=2 * g.above))
        ),
        "You have left out the discharge coefficient.": lambda g: _mercury_flow(g.but(c=1)),
        "You have used the pipe's area. The formula has the throat's.": (
            lambda g: _mercury_flow(g) * (g.diameter / g.throat) ** 2
        ),
        "You have left out 1 − β⁴.": lambda g: _mercury_flow(g.but(diameter=1e3)),
    },
    hint="Use equation (2) for the pressure difference, and then equation (3).",
)
