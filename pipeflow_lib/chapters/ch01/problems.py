"""Self-checks for chapter 01, Flow regimes."""

from math import pi

from ...homework import wrong_ways
from ...homework.exercise import Function, Givens, Number, Options
from ...physics import LAMINAR_LIMIT, TURBULENT_LIMIT, circle_area

fire_nozzle = Number(
    givens=Givens(speed=2.4, hose=0.065, nozzle=0.019),
    unit="m/s",
    solve=lambda g: g.speed * (g.hose / g.nozzle) ** 2,
    mistakes={
        "You have used the ratio of the diameters. It is the areas that matter.": (
            lambda g: g.speed * g.hose / g.nozzle
        ),
        "The ratio is upside down. Should the water be faster or slower in the narrow part?": (
            lambda g: g.speed * (g.nozzle / g.hose) ** 2
        ),
    },
    hint="The flow rate Q = VA is the same in the hose and in the nozzle.",
    moral="That is about 100 km/h.",
)


def _reynolds(g: Givens) -> float:
    return g.density * g.flow_rate / circle_area(g.diameter) * g.diameter / g.viscosity


oil_line = Number(
    givens=Givens(density=880, viscosity=0.095, flow_rate=36e-3 / 60, diameter=0.02),
    solve=_reynolds,
    mistakes={
        "You have divided VD by μ, as if it were ν. Pa·s is the unit of the dynamic viscosity, "
        "so the density is needed too.": lambda g: _reynolds(g) / g.density,
        "You seem to have used the radius as the length in Re. For a pipe it is the diameter.": (
            lambda g: _reynolds(g) / 2
        ),
        wrong_ways.DIAMETER_AS_RADIUS: lambda g: _reynolds(g) / 4,
        "You have put the flow rate where the velocity belongs. Divide it by the area first.": (
            lambda g: _reynolds(g) * circle_area(g.diameter)
        ),
        "The flow rate is given for each minute. Turn it into m³/s.": lambda g: 60 * _reynolds(g),
    },
    hint="Turn the flow rate into m³/s, find V = Q/A, and then ρVD/μ.",
    moral="The flow is laminar, as it is in most oil lines.",
)

reducer = Options(
    right="c",
    moral="At a fixed flow rate Re goes as 1/D, so a laminar flow can turn turbulent on narrowing.",
    mistakes={
        "a": "That would be so if the speed stayed the same. What does continuity do to it?",
        "b": "The flow rate stays the same, but Re need not. Follow V and D separately.",
        "d": "That is what happens to the speed. Re contains the diameter as well.",
    },
)


def _flow_at(reynolds: float, g: Givens) -> float:
    return reynolds * g.kinematic_viscosity / g.diameter * circle_area(g.diameter)


laminar_limit = Function(
    cases=[
        Givens(diameter=0.013, kinematic_viscosity=1e-6),
        Givens(diameter=0.3, kinematic_viscosity=1.5e-5),
        Givens(diameter=0.05, kinematic_viscosity=2e-4),
    ],
    unit="m^3/s",
    solve=lambda g: _flow_at(LAMINAR_LIMIT, g),
    mistakes={
        "That is the greatest velocity. One more step turns it into a flow rate.": (
            lambda g: _flow_at(LAMINAR_LIMIT, g) / circle_area(g.diameter)
        ),
        "That is where the flow becomes fully turbulent. It stops being laminar sooner.": (
            lambda g: _flow_at(TURBULENT_LIMIT, g)
        ),
        "Some books do put the limit at 2000. This course uses 2300.": lambda g: _flow_at(2000, g),
        wrong_ways.DIAMETER_AS_RADIUS: lambda g: 4 * _flow_at(LAMINAR_LIMIT, g),
    },
    hint="Set VD/ν equal to 2300, solve for V, and multiply by the area.",
    moral="The limit grows only in proportion to the bore, though the area grows as its square.",
)


def _surface_speed(g: Givens) -> float:
    return pi * g.diameter * g.turns_per_second


def _drag(g: Givens) -> float:
    return g.viscosity * _surface_speed(g) / g.gap * pi * g.diameter * g.length


def _power(g: Givens) -> float:
    return _drag(g) * _surface_speed(g)


bearing = Number(
    givens=Givens(diameter=0.05, length=0.08, gap=1e-4, viscosity=0.12, turns_per_second=25),
    unit="W",
    solve=_power,
    mistakes={
        "That is the drag force, in newtons. Power is force times speed.": _drag,
        "That is the torque, in N·m. Power is torque times angular speed.": (
            lambda g: _drag(g) * g.diameter / 2
        ),
        "You seem to have lost a factor of 2π in the speed. In one turn the surface travels "
        "one circumference.": lambda g: _power(g) / (2 * pi) ** 2,
        "Your surface speed is twice too great. It is ω times the radius, not the diameter.": (
            lambda g: 4 * _power(g)
        ),
        "You have used the shaft's cross-section. The oil drags on its curved surface.": (
            lambda g: _power(g) * g.diameter / (4 * g.length)
        ),
        "The speed is given in turns per minute. Bring it to turns per second.": (
            lambda g: 3600 * _power(g)
        ),
    },
    hint="Unroll the film into two flat plates. Find U, then τ = μU/b, then the force, then FU.",
    moral="All of it becomes heat, which is why such bearings need a flow of oil to cool them.",
)
