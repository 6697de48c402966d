"""Self-checks for chapter 08, Noncircular ducts."""

from math import pi

from ...homework import wrong_ways
from ...homework.exercise import Function, Givens, Number, Options
from ...physics import Rectangle, circle_area, friction_factor

_CIRCLES_AREA = (
    "You have found V from πDₕ²/4. The hydraulic diameter is for Re, ε/D and L/D only: "
    "the velocity comes from the duct's true area."
)
_NO_FOUR = (
    "That is A divided by the perimeter, the hydraulic radius. The diameter is four times it."
)


def _shell(g: Givens, *, wetted: float = 1, blocked: float = 1) -> float:
    area = circle_area(g.shell) - blocked * g.count * circle_area(g.tube)
    return 4 * area / (pi * (g.shell + wetted * g.count * g.tube))


tube_bundle = Number(
    givens=Givens(shell=0.1, tube=0.02, count=7),
    unit="mm",
    solve=_shell,
    mistakes={
        _NO_FOUR: lambda g: _shell(g) / 4,
        "The tubes are wetted too, and belong in the perimeter.": lambda g: _shell(g, wetted=0),
        "The tubes take up room. Subtract them from the area.": lambda g: _shell(g, blocked=0),
        "The shell is wetted too, and belongs in the perimeter.": (
            lambda g: _shell(g) * (1 + g.shell / (g.count * g.tube))
        ),
    },
    hint="The area is what the fluid flows through. The perimeter is all the wall that it touches.",
)

same_area = Options(
    right="c",
    moral="A circle has the least wall for its area, and so the largest hydraulic diameter.",
    mistakes={
        "a": "The speed is the same, but the drag acts on the wall. Compare the two perimeters.",
        "b": "A square's f·Re is indeed below 64. But that is for laminar flow, and for equal Dₕ. "
        "Which of these two has the larger Dₕ?",
        "d": "It does lose more, but work out how much. By what factor do the perimeters differ?",
    },
)


def _rectangle(g: Givens) -> Rectangle:
    return Rectangle(width=g.width, height=g.height)


def _reynolds(g: Givens) -> float:
    section = _rectangle(g)
    return g.flow_rate / section.area * section.hydraulic_diameter / g.kinematic_viscosity


def _area_ratio(g: Givens) -> float:
    return _rectangle(g).area / circle_area(_rectangle(g).hydraulic_diameter)


duct_reynolds = Function(
    cases=[
        Givens(flow_rate=0.5, width=0.4, height=0.2, kinematic_viscosity=1.5e-5),
        Givens(flow_rate=2e-6, width=0.001, height=0.012, kinematic_viscosity=1e-6),
    ],
    solve=_reynolds,
    mistakes={
        _CIRCLES_AREA: lambda g: _reynolds(g) * _area_ratio(g),
        "Your length is A divided by the perimeter. The hydraulic diameter is four times that.": (
            lambda g: _reynolds(g) / 4
        ),
        "Your perimeter has only two sides. A rectangle has four.": lambda g: 2 * _reynolds(g),
    },
    hint="Find the area, the perimeter, V and Dₕ, in that order.",
)


def _drop(g: Givens, constant: float | None = None) -> float:
    section = _rectangle(g)
    bore, speed = section.hydraulic_diameter, g.flow_rate / section.area
    reynolds = _reynolds(g)
    factor = constant / reynolds if constant else friction_factor(reynolds, g.roughness / bore)
    return factor * g.length / bore * g.density * speed**2 / 2


air_duct = Number(
    givens=Givens(
        width=0.5,
        height=0.2,
        length=25,
        flow_rate=0.8,
        density=1.2,
        kinematic_viscosity=1.5e-5,
        roughness=0.15e-3,
    ),
    unit="Pa",
    solve=_drop,
    tolerance=0.03,
    mistakes={
        _CIRCLES_AREA: lambda g: _drop(g.but(flow_rate=g.flow_rate * _area_ratio(g))),
        wrong_ways.FANNING: lambda g: _drop(g) / 4,
        wrong_ways.SMOOTH_WALL: lambda g: _drop(g.but(roughness=0)),
        wrong_ways.LAMINAR_LAW: lambda g: _drop(g, 64),
        "That is the head, in metres of air. Turn it into a pressure.": (
            lambda g: _drop(g) / (g.density * 9.81)
        ),
    },
    hint="Find V from the true area. Then use Dₕ in Re, in ε/D and in Darcy–Weisbach.",
)


def _laminar_drop(g: Givens) -> float:
    return _drop(g, _rectangle(g).laminar_constant)


cooling_channel = Number(
    givens=Givens(
        width=1.2e-3,
        height=0.2e-3,
        length=0.06,
        flow_rate=6e-6 / 60,
        density=1000,
        kinematic_viscosity=1e-6,
    ),
    unit="kPa",
    solve=_laminar_drop,
    mistakes={
        "64/Re is for a circle. In laminar flow each shape has its own constant.": (
            lambda g: _drop(g, 64)
        ),
        "96/Re is for plates with no side walls. Look up this rectangle's own constant.": (
            lambda g: _drop(g, 96)
        ),
        _CIRCLES_AREA: lambda g: _laminar_drop(g) * _area_ratio(g),
        wrong_ways.FANNING: lambda g: _laminar_drop(g) / 4,
    },
    hint="Find Re on Dₕ, take f·Re from the table for this ratio of sides, and use Darcy–Weisbach.",
)
