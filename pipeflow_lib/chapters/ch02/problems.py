"""The exercises of chapter 02, Laminar flow."""

import math

from ...homework import (
    Choose,
    Derived,
    Find,
    Fixed,
    OneOf,
    Pick,
    Problem,
    Sketch,
    Step,
    Write,
    sketch,
)
from .. import section, steps
from ..sketches import level_pipe

POISEUILLE, PROFILE = "Apply the Hagen–Poiseuille law", "Use the laminar profiles"
GRAVITY, VISCOMETER = "Allow for gravity in laminar flow", "Measure a viscosity"
CYLINDER, FLOW_RATE = section(2, "First derivation: a solid cylinder"), section(2, "The flow rate")
SLOPE, MEASURING = section(2, "A sloping pipe"), section(2, "Measuring viscosity")


def poiseuille_slips(formula: str) -> dict[str, str]:
    """The two ways to confuse R with D, in any form of the law that has 128 and D⁴."""
    return {
        "You may have put the radius into a formula written for the diameter. "
        "With D the constant is 128, and with R it is 8.": formula.replace("D**4", "(D / 2)**4"),
        "You may have put the diameter into a formula written for the radius. "
        "With R the constant is 8, and with D it is 128.": formula.replace("128", "8"),
    }


_DROP, _FLOW = "128 * mu * L * Q / (pi * D**4)", "pi * D**4 * dp / (128 * mu * L)"
laminar_drop = Step(
    "dp",
    "the pressure drop",
    _DROP,
    "Pa",
    why="Solve the Hagen–Poiseuille law for it.",
    hint="Which law joins the flow rate to the pressure drop, in this regime?",
    slips=poiseuille_slips(_DROP)
    | {
        "You may have used the Fanning factor, 16/Re. Darcy's is 64/Re.": f"{_DROP} / 4",
        "You may have found the drop along a unit of length, and not along the whole pipe.": (
            f"{_DROP} / L"
        ),
    },
    reread=FLOW_RATE,
)
laminar_flow_rate = Step(
    "Q",
    "the flow rate",
    _FLOW,
    "m³/s",
    why="Suppose that the flow is laminar, and use the Hagen–Poiseuille law.",
    hint="If the flow is laminar, what flow rate does that pressure drive?",
    slips=poiseuille_slips(_FLOW),
    reread=FLOW_RATE,
)
laminar_check = Step(
    "Re",
    "the Reynolds number",
    "4 * rho * Q / (pi * mu * D)",
    why=(
        "This is $\\rho VD/\\mu$, with $V = 4Q/\\pi D^2$. It is below 2300, so the flow is laminar."
    ),
    reread=section(1, "The number that decides"),
)

gear_oil = Problem(
    "Gear oil",
    "Oil of viscosity {mu} and density {rho} is pumped at {Q} through {L} of level pipe, which is "
    "{D} in diameter.",
    mu=Pick(0.15, 0.45, 0.02, "Pa·s"),
    rho=Pick(870, 910, 10, "kg/m³"),
    Q=Pick(10, 50, 2, "L/min"),
    L=Pick(6, 24, 2, "m"),
    D=OneOf([20, 25, 32], "mm"),
    printed={"mu": 0.29, "rho": 890, "Q": 18, "L": 12, "D": 25},
    require=["0.4 < V < 1.5", "dp < 500e3", "abs(dp - 128e3) > 600"],
    steps=[steps.area, steps.mean_velocity, steps.reynolds_dynamic, laminar_drop],
    slips={
        "You may have turned the head loss into a pressure without g. The drop is ρg times the "
        "head.": f"dp = {_DROP} / g"
    },
    drop=Find("dp", "kPa"),
    sketch=level_pipe(below="μ = {mu},  ρ = {rho}", fluid="oil"),
    moral="Did you check the regime? Re is {Re}, so the law applies. The density was needed only "
    "for that check.",
    style="short",
    skills=[POISEUILLE],
    reread=FLOW_RATE,
)

saybolt = Problem(
    "Correct the report",
    "An oil of density {rho} takes {t} in a Saybolt viscometer. A report says: “The dynamic "
    "viscosity is 0.226 × {t:#} − 195/{t:#} = {reported} centipoise.”",
    rho=Pick(830, 900, 10, "kg/m³"),
    t=Pick(45, 95, 1, "s"),
    reported=Derived("0.226 * t - 195 / t", figures=4),
    printed={"rho": 870, "t": 75},
    steps=[
        Step(
            "nu",
            "the kinematic viscosity",
            "(0.226 * t - 195 / t) / 10**6",
            "m²/s",
            why="The oil drains under its own weight, so the time measures $\\mu/\\rho$. The "
            "formula gives centi*stokes*, and one of those is 10⁻⁶ m²/s.",
            hint="Which viscosity does Saybolt's formula give, and in what unit?",
            empirical=True,
        ),
        Step(
            "mu",
            "the dynamic viscosity",
            "rho * nu",
            "Pa·s",
            why="A centipoise is 10⁻³ Pa·s.",
            hint="How are the two viscosities related?",
            slips={
                "You may have kept the report's own figure. Which viscosity does Saybolt's "
                "formula give, and in what unit?": "1000 * nu",
                "You may have divided by the density. Look again at how ν is defined.": (
                    "1e6 * nu / rho"
                ),
                "You may have multiplied by ρg, the weight of a unit volume. Use the density.": (
                    "rho * g * nu"
                ),
            },
        ),
    ],
    centipoise=Find("mu", "mPa·s", "What should the reported viscosity be, in centipoise (mPa·s)?"),
    moral="Centistokes and centipoise agree only for a density of 1000 kg/m³.",
    skills=[VISCOMETER],
    reread=MEASURING,
)

what_survives = Problem(
    "What survives?",
    "The flow in a long, level pipe is increased until it is turbulent.",
    choice=Choose(
        "Which of these is still true, on average over time?",
        {
            "The velocity profile is a parabola.": "The parabola came from integrating Newton's "
            "law of viscosity. Does that law account for all the stress once eddies carry "
            "momentum too?",
            "The total shear stress is proportional to the distance from the axis.": "",
            "The velocity on the axis is twice the mean.": "That is a property of the parabola. "
            "What did the probe in chapter 01 read on the axis of a turbulent flow?",
            "The pressure drop is proportional to the flow rate.": "That is the Hagen–Poiseuille "
            "law, which was found by integrating the parabola. Look for a result from earlier in "
            "the derivation.",
        },
        right="b",
    ),
    hints=["Go through the derivation of the parabola. Where does $\\mu$ first appear?"],
    plan="The balance of forces on a cylinder of fluid gives $\\Delta p/L = 2\\tau/r$. It needs "
    "only a flow that is steady on average and fully developed. It does not ask what *causes* the "
    "stress. The other three all rest on $\\tau = -\\mu\\,du/dr$, which leaves out the momentum "
    "that eddies carry.",
    moral="It came from the balance of forces alone, before any law of viscosity was used.",
    skills=[PROFILE],
    reread=CYLINDER,
)

local_velocity = Problem(
    "The velocity at a point",
    "The flow in a pipe is laminar and fully developed.",
    steps=[
        steps.area,
        steps.mean_velocity,
        Step(
            "u",
            "the velocity",
            "2 * V * (1 - (2 * r / D)**2)",
            "m/s",
            slips={
                "Your profile peaks at the mean velocity. If the wall is slower than the mean, "
                "the axis must be faster.": "V * (1 - (2 * r / D)**2)",
                "You may have divided r by the diameter. Try your function at the wall: does it "
                "give zero?": "2 * V * (1 - (r / D)**2)",
                "That profile is a cone. The stress is linear in r, but the velocity is not.": (
                    "2 * V * (1 - 2 * r / D)"
                ),
            },
        ),
    ],
    function=Write(
        "u",
        "Write a function that gives the velocity at a distance `r` from the axis. Everything is "
        "in SI units.",
        arguments={"r": "r", "diameter": "D", "flow_rate": "Q"},
        cases=[(0, 0.02, 1e-4), (0.006, 0.02, 1e-4), (0.045, 0.1, 3e-3)],
        code="""
from math import pi


def velocity(r, diameter, flow_rate):
    radius = diameter / 2
    mean = flow_rate / (pi * radius**2)
    return 2 * mean * (1 - r**2 / radius**2)
""",
    ),
    hints=["What is the mean velocity?", "Which parabola has that mean, and is zero at the wall?"],
    plan="Find the mean velocity, and use $u = 2V(1 - r^2/R^2)$. Try the result at both ends: it "
    "should give $2V$ on the axis and zero at the wall.",
    reread=FLOW_RATE,
)


@sketch("A straight pipe slopes upwards from gauge 1 to gauge 2.")
def _two_gauges(s: Sketch) -> None:
    slope = math.asin(s["H"] / s["L"])
    across, up = 230 * math.cos(slope), 230 * math.sin(slope)

    def along(share: float, below: float = 0) -> tuple[float, float]:
        return 110 + share * across, 230 - share * up + below

    s.pipe(along(-0.12), along(1.12), width=14, fluid="oil")
    wall = -9 / math.cos(slope)
    s.gauge(along(0, wall), "p_1 = {p_1}", "left")
    s.gauge(along(1, wall), "p_2 = {p_2}", "left above")
    s.line(along(0), (385, 230), dashed=True)
    s.line(along(1), (385, 230 - up), dashed=True)
    s.dimension((378, 230), (378, 230 - up), "H = {H}", "right")
    s.dimension(along(0, wall - 8), along(1, wall - 8), "L = {L}", "above left")
    s.label((130, 238), "D = {D}", "below right")


which_way = Problem(
    "Up or down?",
    "Two gauges are {L} apart along a straight pipe, {D} in diameter. Gauge 1 reads {p_1}. Gauge 2 "
    "is {H} higher, and reads {p_2}. The oil has a density of {rho} and a viscosity of {mu}.",
    L=Pick(8, 14, 1, "m"),
    D=OneOf([25, 32, 40, 50], "mm"),
    p_1=Pick(170, 230, 5, "kPa"),
    H=Pick(3, 7, 0.5, "m"),
    p_2=Pick(120, 180, 5, "kPa"),
    rho=Pick(880, 940, 10, "kg/m³"),
    mu=Pick(0.2, 0.6, 0.05, "Pa·s"),
    printed={"L": 8, "D": 40, "p_1": 180, "H": 5, "p_2": 150, "rho": 920, "mu": 0.4},
    require=["H < 0.7 * L", "p_1 - p_2 > 9e3", "abs(dp_f) > 0.3 * dp_z", "5 < Re < 300"],
    steps=[
        Step(
            "dp_z",
            "the pressure that holds the oil up",
            "rho * g * H",
            "Pa",
            why="It depends on the rise alone, and not on the length.",
            hint="By how much would the gauges differ if the oil were at rest?",
            slips={
                (
                    "You may have taken the pipe as level. The pressure must also hold the oil up."
                ): "0",
                "You may have gravity helping the oil from 1 to 2. Which of the two is higher?": (
                    "-rho * g * H"
                ),
                "You may have taken the pipe as vertical. The weight term needs the rise, "
                "L sin θ.": "rho * g * L",
            },
        ),
        Step(
            "dp_f",
            "the pressure that drives the flow",
            "p_1 - p_2 - dp_z",
            "Pa",
            why={
                "dp_f > 0": "The gauges differ by more than that, so the oil runs up from 1 to 2.",
                "else": "The gauges differ by less than that, so the oil runs down from 2 to 1.",
            },
            hint="Do they differ by more than that, or by less? Keep the sign.",
        ),
        laminar_flow_rate.using(dp="dp_f"),
        laminar_check.but(formula="4 * rho * abs(Q) / (pi * mu * D)"),
    ],
    slips={
        "You may have the right size, with the wrong sign. Compare p/ρg + z at the two gauges: "
        "which is greater?": "dp_f = dp_z - (p_1 - p_2)"
    },
    flow=Find("Q", "L/min", "Find the flow rate in L/min, counting flow from 1 to 2 as positive."),
    sketch=_two_gauges,
    moral={
        "Q > 0": "The oil runs uphill, but only {dp_f:kPa} of the drop drives it.",
        "else": "The oil runs downhill, towards the higher pressure.",
    },
    level=2,
    skills=[GRAVITY],
    reread=SLOPE,
)


@sketch("A bag of saline hangs above a level needle, which enters a vein.")
def _bag_and_needle(s: Sketch) -> None:
    side = [(24, 30), (28, 42), (27, 56), (20, 68), (5, 76)]
    left, right = ([(155 + k * x, y) for x, y in side] for k in (-1, 1))
    s.shape(*left, *right[::-1], fill="water", outline=False)
    s.line(*left[::-1], (138, 18), (135, 6), (175, 6), (172, 18), *right)
    s.line(left[0], right[0], width=0.8)
    s.circle((155, 1), 5)
    s.pipe((155, 73), (155, 160), (250, 160), width=10)
    s.taper((250, 160), (260, 160), 10, 3)
    s.pipe((260, 160), (352, 160), width=3)
    s.pipe((360, 120), (360, 195), width=20, fluid="solid")
    s.label((374, 160), "vein\np_2 = {p_2}", "right")
    s.line((95, 30), (126, 30), dashed=True)
    s.line((95, 160), (146, 160), dashed=True)
    s.dimension((102, 30), (102, 160), "H = {H}", "left")
    s.label((186, 50), "soft bag of saline", "right")
    s.label((300, 152), "D = {D}", "above")
    s.dimension((260, 174), (348, 174), "L = {L}")


drip = Problem(
    "A drip",
    "A large, soft bag of saline ($\\rho$ = {rho}, $\\mu$ = {mu}) hangs with "
    "its surface {H} above a "
    "patient's arm. A wide tube leads down to a horizontal needle, {L} long and {D} in diameter. "
    "The gauge pressure in the vein is {p_2}. The surface in the bag is at atmospheric pressure. "
    "Take its height as constant, and neglect the "
    "pressure that it takes to accelerate the saline.",
    rho=Fixed(1005, "kg/m³"),
    mu=OneOf([0.95, 1, 1.05, 1.1], "mPa·s"),
    H=Pick(0.6, 1.2, 0.05, "m"),
    L=Pick(30, 50, 5, "mm"),
    D=OneOf([0.24, 0.26, 0.3, 0.34], "mm"),
    p_2=Pick(1, 2, 0.2, "kPa"),
    Vol=OneOf([250, 500], "mL"),
    printed={"mu": 1.05, "H": 0.9, "L": 50, "D": 0.3, "p_2": 1.6, "Vol": 500},
    require=["2 * 3600 < t < 12 * 3600", "1.125 * rho * (4 * Q / (pi * D**2))**2 < 0.04 * dp"],
    steps=[
        Step(
            "p_1",
            "the pressure at the needle's inlet",
            "rho * g * H",
            "Pa",
            why="Because of the fourth power, the wide tube's resistance is negligible beside the "
            "needle's. The bag is soft, so its surface is at atmospheric pressure.",
            hint="Where is nearly all of the friction? What is the pressure just before there?",
        ),
        Step(
            "dp",
            "the drop along the needle",
            "p_1 - p_2",
            "Pa",
            hint="What is the pressure at the needle's other end?",
            slips={
                "You may have left out the vein, which pushes back.": "p_1",
                "You may have the vein's pressure helping the flow. It opposes it.": "p_1 + p_2",
            },
        ),
        laminar_flow_rate,
        Step(
            "t",
            "the time",
            "Vol / Q",
            "s",
            slips={"You may have given the time in minutes, and not in hours.": "60 * Vol / Q"},
        ),
        laminar_check,
    ],
    slips={
        "You may have used the bag's height as the length of the pipe. Nearly all the friction "
        "is in the needle.": "L = H"
    },
    hours=Find("t", "h", "How many hours does it take to deliver {Vol}?"),
    sketch=_bag_and_needle,
    moral="Accelerating the saline would take only a few per cent of the drop, as chapter 03 "
    "shows. A needle only a fifth wider would deliver it in half the time.",
    level=2,
    skills=[POISEUILLE, GRAVITY],
    reread=FLOW_RATE,
)
