"""Self-checks for chapter 04, Turbulent flow."""

from math import log, log10

from ...homework import wrong_ways
from ...homework.exercise import Function, Givens, Number, Options
from ...physics import circle_area, friction_velocity, log_law, power_law_mean

_BASE_TEN = "The law of the wall uses the natural logarithm: log in Python, and not log10."


def _thickness(g: Givens) -> float:
    return g.height * g.viscosity / friction_velocity(velocity=g.velocity, friction_factor=g.factor)


sublayer = Number(
    givens=Givens(velocity=12, factor=0.016, viscosity=1.5e-5, height=5),
    unit="mm",
    solve=_thickness,
    mistakes={
        "You have used the mean velocity. The speed that matters at the wall is u*.": (
            lambda g: _thickness(g.but(factor=8))
        ),
        "That is one wall unit, ν/u*. The sublayer is several of them thick.": (
            lambda g: _thickness(g.but(height=1))
        ),
        "That is the top of the buffer layer.": lambda g: _thickness(g.but(height=30)),
        "You have u* = V√(f/2), which is for the Fanning factor. With Darcy's it is V√(f/8).": (
            lambda g: _thickness(g.but(factor=4 * g.factor))
        ),
    },
    hint="Find u* from V and f, and then the distance at which y⁺ reaches 5.",
    moral="That is about the thickness of a sheet of paper.",
)

one_reading = Number(
    givens=Givens(peak=2.4, diameter=0.2),
    unit="L/s",
    solve=lambda g: power_law_mean(7) * g.peak * circle_area(g.diameter),
    mistakes={
        "A mean of half the peak belongs to the laminar parabola. This profile is far flatter.": (
            lambda g: g.peak / 2 * circle_area(g.diameter)
        ),
        "You have taken the speed on the axis as the mean.": (
            lambda g: g.peak * circle_area(g.diameter)
        ),
        "You have averaged along a radius. The slow outer rings have more area, and count for "
        "more.": lambda g: 7 / 8 * g.peak * circle_area(g.diameter),
        "The ratio is upside down: the mean is less than the peak.": (
            lambda g: g.peak / power_law_mean(7) * circle_area(g.diameter)
        ),
        wrong_ways.DIAMETER_AS_RADIUS: (
            lambda g: power_law_mean(7) * g.peak * circle_area(2 * g.diameter)
        ),
    },
    hint="Turn the peak speed into the mean with the power law's ratio, and multiply by the area.",
)

eddy_viscosity = Options(
    right="d",
    moral="It describes the eddies, and so it changes with the flow and from place to place.",
    mistakes={
        "a": "80 was at one place in one flow. Move the stress explorer's slider, and watch it.",
        "b": "Eddies need room. What happens to the mixing length as the wall is approached?",
        "c": "The Reynolds number is not all that it depends on. Compare two distances from the "
        "wall, in the same flow.",
    },
)


def _y_plus(g: Givens) -> float:
    return g.y * g.friction_velocity / g.kinematic_viscosity


wall_law = Function(
    cases=[
        Givens(y=0.002, friction_velocity=0.05, kinematic_viscosity=1e-6),
        Givens(y=0.02, friction_velocity=0.6, kinematic_viscosity=1.5e-5),
    ],
    unit="m/s",
    solve=lambda g: g.friction_velocity * log_law(_y_plus(g)),
    mistakes={
        "That is u⁺, which has no unit. One more step gives the velocity.": (
            lambda g: log_law(_y_plus(g))
        ),
        _BASE_TEN: lambda g: g.friction_velocity * (2.5 * log10(_y_plus(g)) + 5),
        "Some books do take B as 5.5. Here, use 5.0.": (
            lambda g: g.friction_velocity * log_law(_y_plus(g), intercept=5.5)
        ),
        "You have multiplied by κ. The slope is 1/κ.": (
            lambda g: g.friction_velocity * (0.4 * log(_y_plus(g)) + 5)
        ),
    },
    hint="Find y⁺, then u⁺, and then turn u⁺ back into a velocity.",
)


def _u_star(g: Givens) -> float:
    return (g.outer - g.inner) / (2.5 * log(g.far / g.near))


two_readings = Number(
    givens=Givens(inner=1.60, outer=1.82, near=0.005, far=0.015, density=998, viscosity=1e-3),
    unit="Pa",
    solve=lambda g: g.density * _u_star(g) ** 2,
    tolerance=0.02,
    mistakes={
        "That is μ du/dy between the probes, the viscous stress. Out there the eddies carry "
        "nearly all of it.": lambda g: g.viscosity * (g.outer - g.inner) / (g.far - g.near),
        "That is u*. The stress follows from its definition.": _u_star,
        "The stress goes as the square of u*.": lambda g: g.density * _u_star(g),
        _BASE_TEN: lambda g: g.density * (_u_star(g) * log(10)) ** 2,
    },
    hint="Write the log law at both heights, and subtract. B and ν drop out.",
    moral="You have measured a stress on the wall without touching it.",
)
