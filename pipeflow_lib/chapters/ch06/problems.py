"""Self-checks for chapter 06, Energy, grade lines and forces."""

from math import sqrt

from ...homework import wrong_ways
from ...homework.exercise import Function, Givens, Number, Options
from ...physics import ATMOSPHERE, G, circle_area, velocity_head


def _turbine_power(g: Givens) -> float:
    return g.efficiency * g.density * G * g.flow_rate * (g.fall - g.loss)


turbine = Number(
    givens=Givens(fall=85, loss=7.5, flow_rate=0.6, efficiency=0.88, density=1000),
    unit="kW",
    solve=_turbine_power,
    mistakes={
        "You have given the turbine the whole fall. Friction takes its share first.": (
            lambda g: _turbine_power(g.but(loss=0))
        ),
        "You have added the loss, as for a pump. A turbine gets what friction leaves.": (
            lambda g: _turbine_power(g.but(loss=-g.loss))
        ),
        "That is the power that the water gives up. The machine wastes some of it.": (
            lambda g: _turbine_power(g.but(efficiency=1))
        ),
        "You have divided by the efficiency, as for a pump. A turbine gives out less than it "
        "takes in.": lambda g: _turbine_power(g.but(efficiency=1 / g.efficiency)),
    },
    hint="Write the energy equation between the two surfaces, for the turbine's head. Then ρgQh.",
)

narrowing = Options(
    right="c",
    moral="Speed is bought with pressure, and only a pump can raise the energy line.",
    mistakes={
        "a": "It feels as if the water is squeezed. But it is speeding up: which way must the net "
        "push on it be?",
        "b": "The water does gain kinetic energy. But the energy line counts the pressure head "
        "too, and there is no pump here.",
        "d": "The gap between the two lines is the velocity head. Does that stay the same?",
    },
)


def _downstream(g: Givens, speeding: float = 1) -> float:
    kinetic = speeding * (velocity_head(g.v2) - velocity_head(g.v1))
    return g.p1 - 1000 * G * (kinetic + g.rise + g.loss)


next_gauge = Function(
    cases=[
        Givens(p1=300e3, v1=2, v2=8, rise=6, loss=3),
        Givens(p1=120e3, v1=5, v2=1, rise=-12, loss=1.5),
    ],
    unit="Pa",
    solve=_downstream,
    mistakes={
        "Your loss raises the pressure. It belongs on the downstream side of the equation.": (
            lambda g: _downstream(g.but(loss=-g.loss))
        ),
        "Your pressure rises as the pipe climbs. Check the sign of the rise.": (
            lambda g: _downstream(g.but(rise=-g.rise))
        ),
        "Your pressure rises as the water speeds up. It should fall.": lambda g: _downstream(g, -1),
        "You have left out the velocity heads, which differ here.": lambda g: _downstream(g, 0),
        "That is the pressure head, in metres. Turn it into pascals.": (
            lambda g: _downstream(g) / (1000 * G)
        ),
    },
    hint="Write every term as a head, solve for p₂/ρg, and multiply by ρg last.",
)


def _crest(g: Givens) -> float:
    kinetic = g.fall / (g.outlet + g.factor * g.length / g.diameter)
    suction = (g.atmosphere - g.vapour) / (g.density * G)
    return suction - (g.jet + g.factor * g.upstream / g.diameter) * kinetic


highest_crest = Number(
    givens=Givens(
        fall=4,
        factor=0.02,
        length=30,
        upstream=12,
        diameter=0.1,
        density=992,
        vapour=7400,
        atmosphere=ATMOSPHERE,
        jet=1,
        outlet=1,
    ),
    unit="m",
    solve=_crest,
    mistakes={
        "That is the limit for water at rest. A flowing siphon has spent some head by the crest.": (
            lambda g: _crest(g.but(fall=0))
        ),
        "You have left out the velocity head at the crest.": lambda g: _crest(g.but(jet=0)),
        "You have given the whole fall to friction. The jet carries away a velocity head.": (
            lambda g: _crest(g.but(outlet=0))
        ),
        "You have left out the friction before the crest.": lambda g: _crest(g.but(upstream=0)),
        "You have charged the crest with the whole pipe's friction. Only that upstream counts.": (
            lambda g: _crest(g.but(upstream=g.length))
        ),
        "You have let the pressure fall to a perfect vacuum. Warm water boils before that.": (
            lambda g: _crest(g.but(vapour=0))
        ),
        "The vapour pressure is absolute, and the equation has gauge pressures. Convert it.": (
            lambda g: _crest(g.but(atmosphere=0))
        ),
    },
    hint="Use the energy equation twice: from the surface to the outlet for V²/2g, and then from "
    "the surface to the crest.",
    moral="Leave a margin: dissolved air comes out of solution well before the water boils.",
)


def _thrust(g: Givens, momentum: float = 1) -> float:
    area = circle_area(g.diameter)
    return sqrt(2) * (g.pressure * area + momentum * g.density * g.flow_rate**2 / area)


thrust_block = Number(
    givens=Givens(pressure=250e3, diameter=0.3, flow_rate=0.35, density=1000),
    unit="kN",
    solve=_thrust,
    mistakes={
        "That is the change of momentum alone. The pressure pushes on both ends too.": (
            lambda g: _thrust(g.but(pressure=0))
        ),
        "That is the pressure's part alone. Is ρQV missing, or of the wrong sign at one end?": (
            lambda g: _thrust(g, 0)
        ),
        "Your two terms oppose each other. At both ends, pA and ρQV push into the bend together.": (
            lambda g: _thrust(g, -1)
        ),
        "That is one component. There is another at right angles.": lambda g: _thrust(g) / sqrt(2),
        "You have added two components as if they were in line.": lambda g: _thrust(g) * sqrt(2),
        "You have used the absolute pressure. The air presses on the outside too, so use gauge.": (
            lambda g: _thrust(g.but(pressure=g.pressure + ATMOSPHERE))
        ),
        wrong_ways.DIAMETER_AS_RADIUS: lambda g: _thrust(g.but(diameter=2 * g.diameter)),
    },
    hint="Find pA + ρQV at one end. The other end gives the same, at right angles.",
    moral="That is the weight of nearly three tonnes, which is why mains have concrete at bends.",
)
