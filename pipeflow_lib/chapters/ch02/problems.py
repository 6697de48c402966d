"""Self-checks for chapter 02, Laminar flow."""

from math import pi

from ...homework import wrong_ways
from ...homework.exercise import Function, Givens, Number, Options
from ...physics import G, circle_area, saybolt_viscosity

_RADIUS_FOR_DIAMETER = (
    "You seem to have put the radius into a formula written for the diameter. "
    "With D the constant is 128, and with R it is 8."
)
_DIAMETER_FOR_RADIUS = (
    "You seem to have put the diameter into a formula written for the radius. "
    "With R the constant is 8, and with D it is 128."
)


def _resistance(g: Givens) -> float:
    return 128 * g.viscosity * g.length / (pi * g.diameter**4)


def _drop(g: Givens) -> float:
    return _resistance(g) * g.flow_rate


gear_oil = Number(
    givens=Givens(density=890, viscosity=0.29, length=12, diameter=0.025, flow_rate=18e-3 / 60),
    unit="kPa",
    solve=_drop,
    mistakes={
        _RADIUS_FOR_DIAMETER: lambda g: 16 * _drop(g),
        _DIAMETER_FOR_RADIUS: lambda g: _drop(g) / 16,
        wrong_ways.FANNING: lambda g: _drop(g) / 4,
        "That is the drop along one metre. The pipe is longer.": lambda g: _drop(g) / g.length,
        "The flow rate is given for each minute. Turn it into m³/s.": lambda g: 60 * _drop(g),
        "You have used ν where the formula needs μ.": lambda g: _drop(g) / g.density,
    },
    hint="Put everything in SI units, and solve the Hagen–Poiseuille law for Δp.",
    moral="Did you check the regime? Re is 47, so the law applies.",
)

saybolt = Number(
    givens=Givens(seconds=75, density=870),
    unit="mPa·s",
    solve=lambda g: g.density * saybolt_viscosity(g.seconds),
    mistakes={
        "That is the report's own figure. Which viscosity does Saybolt's formula give, and in "
        "what unit?": lambda g: 1000 * saybolt_viscosity(g.seconds),
        "You have divided by the density. Look again at how ν is defined.": (
            lambda g: 1e6 * saybolt_viscosity(g.seconds) / g.density
        ),
    },
    hint="The formula gives ν in centistokes. Turn that into m²/s, and then into μ.",
    moral="Centistokes and centipoise agree only for a density of 1000 kg/m³.",
)

what_survives = Options(
    right="b",
    moral="It came from the balance of forces alone, before any law of viscosity was used.",
    mistakes={
        "a": "The parabola came from integrating Newton's law of viscosity. Does that law "
        "account for all the stress once eddies carry momentum too?",
        "c": "That is a property of the parabola. What did the probe in chapter 01 read on the "
        "axis of a turbulent flow?",
        "d": "That is the Hagen–Poiseuille law, which was found by integrating the parabola. "
        "Look for a result from earlier in the derivation.",
    },
)


def _mean(g: Givens) -> float:
    return g.flow_rate / circle_area(g.diameter)


def _velocity(g: Givens) -> float:
    return 2 * _mean(g) * (1 - (2 * g.r / g.diameter) ** 2)


local_velocity = Function(
    cases=[
        Givens(r=0, diameter=0.02, flow_rate=1e-4),
        Givens(r=0.006, diameter=0.02, flow_rate=1e-4),
        Givens(r=0.045, diameter=0.1, flow_rate=3e-3),
    ],
    unit="m/s",
    solve=_velocity,
    mistakes={
        "Your profile peaks at the mean velocity. If the wall is slower than the mean, the axis "
        "must be faster.": lambda g: _velocity(g) / 2,
        "You have divided r by the diameter. Try your function at the wall: does it give zero?": (
            lambda g: _velocity(g.but(r=g.r / 2))
        ),
        "That profile is a cone. The stress is linear in r, but the velocity is not.": (
            lambda g: 2 * _mean(g) * (1 - 2 * g.r / g.diameter)
        ),
        wrong_ways.DIAMETER_AS_RADIUS: lambda g: _velocity(g) / 4,
    },
    hint="Find V from the flow rate, and then use the parabola. It must give 2V at r = 0.",
)


def _sloping_flow(g: Givens) -> float:
    return (g.drop - g.density * G * g.rise) / _resistance(g)


which_way = Number(
    givens=Givens(density=920, viscosity=0.4, diameter=0.04, length=8, rise=5, drop=30e3),
    unit="L/min",
    solve=_sloping_flow,
    mistakes={
        "That is the flow in a level pipe. Here the pressure must also hold the oil up.": (
            lambda g: _sloping_flow(g.but(rise=0))
        ),
        "You have gravity helping the oil from 1 to 2. Which of the two is higher?": (
            lambda g: _sloping_flow(g.but(rise=-g.rise))
        ),
        "You have taken the pipe as vertical. The weight term needs the rise, L sin θ.": (
            lambda g: _sloping_flow(g.but(rise=g.length))
        ),
        "The size is right. Now compare p/ρg + z at the two gauges: which is greater?": (
            lambda g: -_sloping_flow(g)
        ),
        _DIAMETER_FOR_RADIUS: lambda g: 16 * _sloping_flow(g),
    },
    hint="Use Δp − ρg(z₂ − z₁) in place of Δp in the Hagen–Poiseuille law, and keep its sign.",
    moral="The oil runs downhill, towards the higher pressure.",
)


def _drip_time(g: Givens) -> float:
    return g.volume * _resistance(g) / (g.density * G * g.height - g.vein)


drip = Number(
    givens=Givens(
        volume=5e-4,
        density=1005,
        viscosity=1.05e-3,
        length=0.05,
        diameter=3e-4,
        height=0.9,
        vein=1600,
    ),
    unit="h",
    solve=_drip_time,
    mistakes={
        "You have left out the vein, which pushes back.": lambda g: _drip_time(g.but(vein=0)),
        "You have the vein's pressure helping the flow. It opposes it.": (
            lambda g: _drip_time(g.but(vein=-g.vein))
        ),
        "You have used the bag's height as the length of the pipe. Nearly all the friction is "
        "in the needle.": lambda g: _drip_time(g.but(length=g.height)),
        _RADIUS_FOR_DIAMETER: lambda g: 16 * _drip_time(g),
        _DIAMETER_FOR_RADIUS: lambda g: _drip_time(g) / 16,
        "That is the time in minutes, and the question asks for hours.": (
            lambda g: 60 * _drip_time(g)
        ),
    },
    hint="Find the pressure at each end of the needle, then Q, and then the time.",
    moral="A needle only a fifth wider would deliver it in half the time.",
)
