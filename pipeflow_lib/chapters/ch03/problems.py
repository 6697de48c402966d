"""Self-checks for chapter 03, The entrance region."""

from ...homework.exercise import Function, Givens, Number, Options
from ...physics import LAMINAR_LIMIT, circle_area, velocity_head


def _reynolds(g: Givens) -> float:
    return g.flow_rate / circle_area(g.diameter) * g.diameter / g.viscosity


oil_cooler = Number(
    givens=Givens(flow_rate=2.4e-3, diameter=0.05, viscosity=4e-5),
    unit="m",
    solve=lambda g: 0.06 * _reynolds(g) * g.diameter,
    mistakes={
        "That is the length in diameters. Multiply by the bore.": lambda g: 0.06 * _reynolds(g),
        "That is the rule for the wall stress. The question is about the velocity profile.": (
            lambda g: 0.05 * _reynolds(g) * g.diameter
        ),
        "That is the march's own 0.056. The rule in the table rounds it.": (
            lambda g: 0.056 * _reynolds(g) * g.diameter
        ),
        "That is a rule for turbulent flow. Look at your Reynolds number.": (
            lambda g: 4.4 * _reynolds(g) ** (1 / 6) * g.diameter
        ),
    },
    hint="Find Re, let it choose the rule, and turn Le/D into a length.",
    moral="Many a heat exchanger is shorter than that, and never sees a parabola.",
)

on_the_axis = Options(
    right="a",
    moral="The core is frictionless, so it is the falling pressure alone that speeds it up.",
    mistakes={
        "b": "Friction has not reached the axis yet. If the fluid near the wall is slowed, how "
        "does the same flow rate still get through?",
        "c": "The mean velocity stays the same, but the fluid near the wall has slowed. "
        "What must the rest do?",
        "d": "You have the speed right. What force could push the core forwards, if no friction "
        "acts on it?",
    },
)


def _diameters(reynolds: float, limit: float = LAMINAR_LIMIT) -> float:
    return 0.06 * reynolds if reynolds <= limit else 4.4 * reynolds ** (1 / 6)


either_regime = Function(
    cases=[
        Givens(reynolds=400, diameter=0.02),
        Givens(reynolds=2200, diameter=0.005),
        Givens(reynolds=2400, diameter=0.01),
        Givens(reynolds=3e5, diameter=0.25),
    ],
    unit="m",
    solve=lambda g: _diameters(g.reynolds) * g.diameter,
    mistakes={
        "That is the length in diameters. Multiply by the bore.": lambda g: _diameters(g.reynolds),
        "You are using the laminar rule at every Reynolds number.": (
            lambda g: _diameters(g.reynolds, limit=1e99) * g.diameter
        ),
        "You are using the turbulent rule at every Reynolds number.": (
            lambda g: _diameters(g.reynolds, limit=0) * g.diameter
        ),
        "You change rules at Re = 4000. The laminar one stops at 2300.": (
            lambda g: _diameters(g.reynolds, limit=4000) * g.diameter
        ),
        "Those are the rules for the wall stress.": (
            lambda g: (
                g.diameter
                * (0.05 * g.reynolds if g.reynolds <= LAMINAR_LIMIT else 1.359 * g.reynolds**0.25)
            )
        ),
        "Python reads Re ** 1 / 6 as Re divided by 6. Put the power in brackets.": (
            lambda g: (0.06 if g.reynolds <= LAMINAR_LIMIT else 4.4 / 6) * g.reynolds * g.diameter
        ),
    },
    hint="Use `if reynolds <= 2300:` to choose between the two rules.",
)


def _length_needed(g: Givens) -> float:
    return g.excess * g.reynolds * g.diameter / (64 * g.share)


long_enough = Number(
    givens=Givens(excess=1.25, reynolds=1200, diameter=1e-3, share=0.02),
    unit="m",
    solve=_length_needed,
    mistakes={
        "That is the entrance length. The extra loss stays behind after the profile has settled, "
        "so the tube must be long enough to dwarf it.": lambda g: 0.06 * g.reynolds * g.diameter,
        "That is the length in diameters, or in mm. The question asks for metres.": (
            lambda g: _length_needed(g) / g.diameter
        ),
        "That counts only the change of momentum. Use the whole of K∞.": (
            lambda g: _length_needed(g.but(excess=2 / 3))
        ),
        "That includes the pressure spent before the inlet. The question starts at the inlet.": (
            lambda g: _length_needed(g.but(excess=2.25))
        ),
    },
    hint="Set K∞ equal to 0.02 times the developed term, (64/Re)(L/D), and solve for L.",
    moral="That is 16 entrance lengths. A slower flow is the easier cure.",
)


def _level(g: Givens) -> float:
    reynolds = g.velocity * g.diameter / g.viscosity
    return (g.extra + 64 / reynolds * g.length / g.diameter) * velocity_head(g.velocity)


header_tank = Number(
    givens=Givens(velocity=0.5, diameter=3e-3, length=0.6, viscosity=1e-6, extra=1 + 1.25),
    unit="mm",
    solve=_level,
    mistakes={
        "That is Hagen–Poiseuille alone. The water must also be speeded up, and its profile "
        "reshaped.": lambda g: _level(g.but(extra=0)),
        "You have left out the excess loss of the entrance region.": (
            lambda g: _level(g.but(extra=1))
        ),
        "That is the drop from the inlet onwards. The water starts at rest in the tank, and "
        "speeding it up to V costs head too.": lambda g: _level(g.but(extra=1.25)),
        "You have the parabola's kinetic energy, but not the entrance's extra friction.": (
            lambda g: _level(g.but(extra=2))
        ),
        "You have counted the jet's energy twice. The reshaping of the profile is in K∞ already.": (
            lambda g: _level(g.but(extra=2 + 1.25))
        ),
    },
    hint="Add three terms, each in velocity heads: speeding up, K∞, and (64/Re)(L/D).",
    moral="A fifth of the head goes on things that Hagen–Poiseuille leaves out.",
)
