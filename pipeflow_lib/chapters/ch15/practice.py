"""Further problems for chapter 15: flows that change slowly."""

from ...homework import Find, Fixed, OneOf, Pick, Problem, Sketch, Step, sketch
from .. import steps
from .problems import DRAINS, SLOW, STARTS


@sketch("An upright drum of oil drains through a hose, whose outlet is below the drum's floor.")
def _drum(s: Sketch) -> None:
    s.tank((130, 30), width=90, depth=85, fluid="oil")
    s.label((175, 12), "D_t = {D_t}", "above")
    s.pipe((175, 113), (175, 165), (390, 165), width=7, fluid="oil")
    s.jet((390, 165), (435, 165), width=6, fluid="oil")
    s.dimension((115, 30), (115, 115), "y = {y}", "left")
    s.line((105, 115), (128, 115), dashed=True)
    s.line((105, 165), (168, 165), dashed=True)
    s.dimension((115, 115), (115, 165), "z = {z}", "left")
    s.label((290, 158), "L = {L},  D = {D}", "above")
    s.label((235, 70), "ρ = {rho}\nμ = {mu}", "right")


emptying_an_oil_drum = Problem(
    "A drum of oil",
    (
        "An open, upright drum, {D_t} in diameter, holds oil to a depth of {y}. "
        "The oil has a density of {rho} and a viscosity of {mu}. It runs out "
        "through a smooth hose, {L} long and {D} in diameter, whose outlet is {z} "
        "below the drum's floor. Neglect the minor losses and the velocity head of the jet."
    ),
    D_t=Pick(0.45, 0.65, 0.05, "m"),
    y=Pick(0.6, 0.9, 0.05, "m"),
    rho=Pick(870, 910, 10, "kg/m³"),
    mu=Pick(0.15, 0.4, 0.01, "Pa·s"),
    L=Pick(3, 6, 0.5, "m"),
    D=OneOf([20, 25, 32], "mm"),
    z=Pick(0.2, 0.5, 0.05, "m"),
    require=["V**2 / (2 * g) < 0.005 * H_1", "t < 9000"],
    steps=[
        Step("nu", "the kinematic viscosity", "mu / rho", "m²/s"),
        Step(
            "H_1",
            "the first head",
            "y + z",
            "m",
            why="The head is measured from the outlet. When the drum is just empty, it is $z$.",
            hint="Which height drives the flow at the start? Which drives it at the end?",
            slips={
                (
                    "You may have measured the first head from the drum's floor. "
                    "Measure it from the outlet."
                ): "y"
            },
            reread=DRAINS,
        ),
        Step(
            "V",
            "the first velocity",
            "g * D**2 * H_1 / (32 * nu * L)",
            "m/s",
            why="The oil is viscous, so suppose that the flow is laminar, and then check.",
        ),
        steps.reynolds.but(why="It is far below 2300 at the start, and it only falls afterwards."),
        Step(
            "t",
            "the time to empty the drum",
            "(D_t / D)**2 * (32 * nu * L / (g * D**2)) * ln(H_1 / z)",
            "s",
            why=(
                "The velocity is proportional to the head, so conserving mass gives a "
                "logarithm. The ratio of the areas is $(D_t/D)^2$."
            ),
            hint="Does the flow rate stay the same while the drum empties?",
            slips={
                (
                    "You may have kept the first flow rate for the whole time. "
                    "The flow falls with the level."
                ): "(D_t / D)**2 * y / V",
                (
                    "You may have used the flow rate at the mean level. "
                    "The slow end takes longer than that allows."
                ): "(D_t / D)**2 * y / (V * (H_1 + z) / (2 * H_1))",
                (
                    "You may have used the formula with √H, and kept the first f. "
                    "In laminar flow, f rises as the flow slows."
                ): "(D_t / D)**2 * 2 * sqrt(H_1) / V * (sqrt(H_1) - sqrt(z))",
            },
            reread=DRAINS,
        ),
    ],
    time=Find("t", "min", "How long does the drum take to empty, in minutes?"),
    hints=["Which regime do you expect? How does the velocity then depend on the head?"],
    sketch=_drum,
    moral=(
        "The drum empties only because the outlet is below its floor. With the "
        "outlet level with the floor, the last of the oil would have no head to drive it."
    ),
    level=2,
    skills=[SLOW],
    style="mixed",
    reread=DRAINS,
)


@sketch(
    "A long pipe leads from a reservoir to a valve, through which it is flushed into the open air."
)
def _flushed(s: Sketch) -> None:
    s.tank((20, 30), width=90, depth=105)
    s.pipe((108, 120), (410, 120))
    s.valve((395, 120))
    s.jet((410, 120), (460, 120))
    s.line((112, 30), (375, 30), dashed=True)
    s.dimension((365, 30), (365, 112), "H = {H}", "right")
    s.label((235, 112), "{wall}", "above")
    s.dimension((112, 146), (410, 146), "L = {L},  D = {D}")


flushing_from_rest = Problem(
    "Flushing a main",
    (
        r"A main of {wall}, with a length of {L} and a diameter of {D}, is full of "
        r"water at rest, with $\nu$ = {nu}. To flush it, a valve at its end is "
        r"opened suddenly, and the water leaves as a free jet, {H} below the "
        r"surface of the reservoir. The entrance and the open valve have a total "
        r"$K$ of {K}. Treat the water as a rigid column, and take $f$ to have its final "
        "value all the time. A foot is 304.8 mm."
    ),
    wall=OneOf(["cast iron", "commercial steel", "galvanised iron"]),
    L=Pick(800, 3000, 100, "ft"),
    D=OneOf([6, 8, 10, 12], "in"),
    nu=Fixed(1.08e-5, "ft²/s"),
    H=Pick(20, 60, 2, "ft"),
    K=Pick(0.7, 1.5, 0.1),
    u=OneOf([80, 90, 95], "%"),
    require=["4 < V < 9"],
    units="US",
    steps=[
        steps.roughness_in_feet,
        steps.relative_roughness,
        steps.iterating_on_f(
            Step(
                "V",
                "the final velocity",
                "sqrt(2 * g * H / (f * (L / D) + K + 1))",
                "m/s",
                why=(
                    "In the end nothing accelerates, so the steady energy equation holds. "
                    "The 1 is for the jet."
                ),
                hint="When the flow has become steady, where does the head go?",
                slips={"You may have left out every loss.": "sqrt(2 * g * H)"},
                reread=STARTS,
            ),
            steps.reynolds,
            steps.friction_factor,
        ),
        Step(
            "T",
            "the time scale",
            "L * V / (g * H)",
            "s",
            why="With no losses, the column would reach its final velocity in this time.",
            hint="How long would the whole head take to give the column that velocity?",
            reread=STARTS,
        ),
        Step(
            "t",
            "the time to reach that fraction of the final velocity",
            "(T / 2) * ln((1 + u) / (1 - u))",
            "s",
            why=(
                r"The fraction is $u = \tanh(t/T)$, so $t = T\tanh^{-1}u$. "
                r"This is the same, written with a logarithm."
            ),
            hint="The losses grow as the water gains speed. What curve does the velocity follow?",
            slips={
                (
                    "You may have kept the first acceleration all the time. The losses reduce it."
                ): "u * T",
                (
                    "You may have stopped at the time scale, T. "
                    "The velocity is then only 76 % of its final value."
                ): "T",
                (
                    "You may have used an exponential curve. The losses go as V², which gives tanh."
                ): "-T * ln(1 - u)",
                (
                    "You may have used tanh, where its inverse is needed."
                ): "T * (exp(2 * u) - 1) / (exp(2 * u) + 1)",
                "You may have used 2.65 T, which is the time to reach 99 %.": "2.65 * T",
            },
            reread=STARTS,
        ),
    ],
    velocity=Find("V", "ft/s"),
    time=Find("t", "s", "How long does the water take to reach {u} of that velocity, in s?"),
    sketch=_flushed,
    moral=(
        "The flow needs {t} to start. A flushing that is much shorter than that "
        "would never reach the velocity that cleans the pipe."
    ),
    level=3,
    skills=[SLOW],
    reread=STARTS,
)
