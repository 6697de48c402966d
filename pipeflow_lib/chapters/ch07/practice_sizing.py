"""More problems for chapter 07: choosing a pipe, within limits or for the least cost."""

from ...homework import (
    Choose,
    Derived,
    Design,
    Find,
    Fixed,
    OneOf,
    Pick,
    Problem,
    Rank,
    Sketch,
    Step,
    sketch,
)
from ...homework.sketching import Drawing
from ...homework.steps import numbered
from .. import section, steps
from .problems import BUY, COMMERCIAL, FORMULAS, INDUSTRY, SIZE, SWAMEE_JAIN

_ECONOMIC = section(7, "The economic diameter")

economic_main_rescaled = Problem(
    "The cheapest main, for another town",
    "For a pumped flow of {Q_1}, the economic diameter of a main was found to be {D_1}. Another "
    "town will pump {Q_2}, for the same hours in the year. There, energy costs {r} times as much, "
    "and pipe costs the same. The yearly cost of owning a pipe is proportional to its diameter. "
    "Take $f$ as constant.",
    Q_1=Pick(30, 120, 10, "L/s"),
    V_1=Pick(1.1, 1.6, 0.1, "m/s"),
    D_1=Derived("sqrt(4 * Q_1 / (pi * V_1))", "mm", figures=2),
    Q_2=Pick(60, 400, 20, "L/s"),
    r=OneOf([1.5, 2, 2.5, 3]),
    require=["1.6 < Q_2 / Q_1 < 5"],
    steps=[
        Step(
            "D_2",
            "the new economic diameter",
            "D_1 * r**(1 / 6) * sqrt(Q_2 / Q_1)",
            "m",
            why="The cost $aD + bQ^3/D^5$ is least at $D = (5b/a)^{1/6}\\sqrt{Q}$. Only $b$, which "
            "holds the price of energy, and $Q$ have changed.",
            hint="In the formula for the economic diameter, which amounts have changed?",
            slips={
                "You may have left out the price of energy.": "D_1 * sqrt(Q_2 / Q_1)",
                "You may have left out the change in the flow rate.": "D_1 * r**(1 / 6)",
                "You may have made the pipe narrower for costlier energy. A wider one saves "
                "energy.": "D_1 * r**(-1 / 6) * sqrt(Q_2 / Q_1)",
                "You may have kept the head loss the same, with D as Q to the power 0.4. "
                "The economic diameter goes as √Q.": "D_1 * r**(1 / 6) * (Q_2 / Q_1)**0.4",
                "You may have taken the fifth root of the price. The derivative makes it the "
                "sixth.": "D_1 * r**(1 / 5) * sqrt(Q_2 / Q_1)",
                "You may have made D proportional to Q. It is the area that is.": (
                    "D_1 * r**(1 / 6) * Q_2 / Q_1"
                ),
            },
        ),
        steps.mean_velocity.using(V="V_2").but(
            formula="4 * Q_2 / (pi * D_2**2)", why="This tests the result.", hint="", slips={}
        ),
    ],
    diameter=Find("D_2", "mm"),
    moral="The best speed is still near 1 m/s. It depends only weakly on the prices, and not at "
    "all on the flow rate.",
    skills=[BUY],
    style="short",
    reread=_ECONOMIC,
)


def _pumped_line(pump: str, pipe: str, rise: str, fluid: str = "water") -> Drawing:
    @sketch("A pump drives liquid from a low tank, along a rising pipe, to a higher open tank.")
    def drawing(s: Sketch) -> None:
        s.tank((15, 125), width=60, depth=45, fluid=fluid)
        s.tank((325, 35), width=60, depth=45, fluid=fluid)
        s.pipe((73, 158), (165, 158), (295, 68), (327, 68), width=8, fluid=fluid)
        s.machine((115, 158))
        s.label((115, 175), pump, "below")
        s.arrow((205, 110), (250, 79))
        s.label((225, 90), "Q = {Q}", "above left")
        s.label((205, 135), pipe, "below right")
        if rise:
            s.line((78, 125), (402, 125), dashed=True)
            s.line((388, 35), (402, 35), dashed=True)
            s.dimension((396, 35), (396, 125), rise, "right")

    return drawing


sewage_rising_main = Problem(
    "Neither too narrow nor too wide",
    "A pump sends {Q} of sewage from one open tank to another, whose surface is {H} higher. At "
    "that flow it can give up to {h_p} of head. The main is {L} long, and friction is its only "
    "loss. Use the Hazen–Williams formula, with $C$ = {C}. Solids will settle unless the mean "
    "velocity is at least {V_min}.",
    Q=Pick(12, 60, 2, "L/s"),
    H=Pick(6, 20, 1, "m"),
    h_p=Pick(16, 36, 1, "m"),
    L=Pick(600, 2000, 100, "m"),
    C=OneOf([110, 120, 130, 140]),
    V_min=OneOf([0.75, 0.9, 1], "m/s"),
    require=["h_a > 4", "1.12 * D_min < D_max < 1.35 * D_min", "1.02 * D_min < D < 0.98 * D_max"],
    steps=[
        Step(
            "h_a",
            "the head that friction may take",
            "h_p - H",
            "m",
            why="The pump must lift the sewage, and only the rest of its head is for friction.",
            hint="How much of the pump's head is left for friction?",
            slips={
                "You may have given all the pump's head to friction, and forgotten the lift.": "h_p"
            },
        ),
        Step(
            "D_min",
            "the least diameter",
            "(10.667 * L * Q**1.852 / (C**1.852 * h_a))**(1 / 4.871)",
            "m",
            why="Solve the Hazen–Williams formula for $D$. It needs no iteration.",
            hint="Which limit forbids a narrow pipe, and which forbids a wide one?",
            empirical=True,
            reread=INDUSTRY,
        ),
        Step(
            "D_max",
            "the greatest diameter",
            "sqrt(4 * Q / (pi * V_min))",
            "m",
            why="In any wider pipe the sewage would move too slowly.",
        ),
        Step(
            "D",
            "a diameter between the two",
            "rounded((D_min + D_max) / 2, 2)",
            "m",
            why="Choose a round number that leaves a margin on each side.",
        ),
        Step("V", "the mean velocity", "4 * Q / (pi * D**2)", "m/s", why="Check the choice."),
        Step(
            "h_f",
            "the head lost to friction",
            "10.667 * L * Q**1.852 / (C**1.852 * D**4.871)",
            "m",
            empirical=True,
        ),
    ],
    least=Find(
        "D_min",
        "mm",
        "What is the least diameter through which the pump can deliver this flow, in mm?",
    ),
    diameter=Design(
        "D",
        "mm",
        "Choose an inside diameter, in mm, that meets both limits.",
        needs={
            "h_f <= 1.02 * h_a": "That pipe would lose {h_f}. After the lift, the pump has less "
            "than that to spare.",
            "V >= 0.995 * V_min": "The velocity would be only {V}, and solids would settle.",
        },
    ),
    sketch=_pumped_line("h_p at most {h_p}", "L = {L},  C = {C}\nV at least {V_min}", "H = {H}"),
    moral="For clean water, a wider pipe is always safe. For sewage it is not.",
    level=2,
    skills=[SIZE, FORMULAS],
    reread=INDUSTRY,
)


@sketch("A pump, with a gauge at its outlet, sends fuel up a long pipe to a vented tank.")
def _fuel_line(s: Sketch) -> None:
    s.tank((320, 40), width=65, depth=55, fluid="oil")
    s.pipe((15, 150), (200, 150), (290, 83), (322, 83), width=8, fluid="oil")
    s.machine((50, 150))
    s.gauge((100, 144), "p_1 = {p_1}")
    s.arrow((205, 126), (248, 94))
    s.label((240, 90), "Q = {Q}", "above left")
    s.line((215, 150), (400, 150), dashed=True)
    s.line((388, 40), (400, 40), dashed=True)
    s.dimension((394, 40), (394, 150), "H = {H}", "right")
    s.label((220, 162), "L = {L},  V at most {V_max}", "below")


_SIZES = [3.068, 4.026, 5.047, 6.065, 7.981]  # schedule 40, in inches
_CHOICES = dict(zip("abcde", _SIZES, strict=True))

airfield_fuel_line = Problem(
    "Fuel for an airfield",
    "A {wall} line, {L} long, is to carry {Q} of jet fuel, with $\\rho$ = {rho} and $\\nu$ = {nu}. "
    "The gauge pressure at the pump's outlet may be up to {p_1}. The line ends in a vented tank, "
    "whose surface is {H} above that outlet. To limit static electricity, the mean velocity may "
    "not exceed {V_max}. Friction is the only loss, and velocity heads may be neglected. One ft³/s "
    "is 448.8 gal/min, and one psi is 144 lbf/ft².",
    units="US",
    wall=Fixed("commercial steel"),
    L=Pick(1000, 6000, 250, "ft"),
    Q=Pick(150, 700, 25, "gal/min"),
    rho=Fixed(1.56, "slug/ft³"),
    nu=Fixed(2.2e-5, "ft²/s"),
    p_1=Pick(30, 70, 5, "psi"),
    H=Pick(20, 60, 5, "ft"),
    V_max=OneOf([6, 7, 8], "ft/s"),
    require=[
        "h_f > 25",
        "abs(12 * D_f - 4.75) > 0.01",  # a power in the formula, which the last hint shows
        "3.2 < 12 * D < 7.7",
        "0.07 < abs(ln(D_f / D_V)) < 0.3",
        " and ".join(f"abs(12 * D / {size} - 1) > 0.035" for size in _SIZES),
    ],
    steps=[
        Step(
            "h_f",
            "the head that friction may take",
            "p_1 / (rho * g) - H",
            "m",
            why="Write the energy equation from the pump's outlet to the tank's surface.",
            hint=(
                "What is the pump's pressure as a head of fuel? How much of it does the lift take?"
            ),
            slips={
                "You may have forgotten the lift to the tank.": "p_1 / (rho * g)",
                "You may have added the lift. It takes head away.": "p_1 / (rho * g) + H",
                "You may have turned the pressure into a head of water, and not of fuel.": (
                    "p_1 / (1.94 * g) - H"
                ),
            },
            reread=section(6, "Keeping account of the energy"),
        ),
        steps.roughness_in_feet,
        Step(
            "D_f",
            "the least diameter for the pressure",
            SWAMEE_JAIN,
            "m",
            why="Swamee and Jain's formula holds in any consistent units, so use feet and seconds.",
            hint="The formula needs consistent units. Is everything in feet and seconds?",
            slips={
                "You may have left out the viscous term of the formula.": (
                    "0.66 * (eps**1.25 * (L * Q**2 / (g * h_f))**4.75)**0.04"
                ),
                "You may have assumed that f is 0.02.": (
                    "(8 * 0.02 * L * Q**2 / (pi**2 * g * h_f))**0.2"
                ),
            },
            spread=0.024,  # iteration gives a little less
            reread=section(7, "Without iterating"),
        ),
        Step(
            "Re",
            "the Reynolds number in that pipe",
            "4 * Q / (pi * nu * D_f)",
            why="It is above 5000, so the formula may be used.",
        ),
        Step(
            "D_V",
            "the least diameter for the velocity",
            "sqrt(4 * Q / (pi * V_max))",
            "m",
            hint="There is a second limit. What diameter does it need?",
        ),
        Step(
            "D",
            "the least diameter for both",
            "max(D_f, D_V)",
            "m",
            why="The pipe must meet both limits. This is {D:in}, so round up from there.",
        ),
    ],
    for_pressure=Find(
        "D_f",
        "in",
        "Use Swamee and Jain's explicit formula to find the least diameter that the pressure "
        "allows, in inches.",
    ),
    size=Choose(
        "Which is the smallest of these inside diameters that meets both limits?",
        {
            f"{size} in": {
                f"12 * D_f > {size}": "That pipe needs more pressure than is allowed. Round up.",
                f"12 * D_V > {size}": "The pressure is enough for that pipe. Is the fuel too fast?",
                "else": "That pipe would work, but so would a smaller one.",
            }
            for size in _SIZES
        },
        right={f"12 * D < {size}": at for at, size in _CHOICES.items()} | {"else": "e"},
    ),
    sketch=_fuel_line,
    moral={
        "D_f > D_V": (
            "Here the pressure sets the least diameter. In a short line, the velocity would."
        ),
        "else": "Here the velocity sets the least diameter, so a stronger pump would not allow a "
        "narrower pipe.",
    },
    level=3,
    skills=[SIZE, BUY],
    reread=COMMERCIAL,
)

_OWNING = [
    steps.friction_factor.but(
        formula="colebrook(4 * Q / (pi * nu * D), eps / D)",
        why="Each pipe has its own $Re = 4Q/\\pi\\nu D$ and its own $\\varepsilon/D$.",
        hint="Is $f$ the same in the three pipes?",
        slips={
            "You may have assumed that f is 0.02.": "0.02",
            "You may have taken the pipe as smooth.": "colebrook(4 * Q / (pi * nu * D), 0)",
            steps.FANNING: "colebrook(4 * Q / (pi * nu * D), eps / D) / 4",
        },
        spread=0.028,
    ),
    Step(
        "P",
        "the electric power",
        "8 * f * L * rho * Q**3 / (pi**2 * D**5 * eta)",
        "W",
        why="Friction needs $\\rho g Q h_f/\\eta$, with $h_f = 8fLQ^2/\\pi^2 g D^5$.",
        hint="How much electric power does the friction in each pipe cost?",
        slips={
            "You may have left out the efficiency. You pay for what the pump draws.": (
                "8 * f * L * rho * Q**3 / (pi**2 * D**5)"
            ),
        },
    ),
    Step(
        "cost",
        "the yearly cost in euros",
        "c * L + c_e * t * P / 1000",
        why="Add the pipe and the energy. The 1000 turns watts into kilowatts.",
        hint="What are the two parts of the yearly cost?",
        slips={
            "You may have left out the cost of owning the pipe.": "c_e * t * P / 1000",
            "You may have counted only one metre of the pipe.": "c + c_e * t * P / 1000",
            "You may have let the pump run all year.": "c * L + c_e * 8760 * P / 1000",
            "You may have priced each watt-hour as a kilowatt-hour.": "c * L + c_e * t * P",
        },
        empirical=True,
    ),
]

three_quotations = Problem(
    "Three quotations",
    "A pump will send {Q} of water along {L} of {wall} main, for {t} hours in each year. The water "
    "has $\\rho$ = {rho} and $\\nu$ = {nu}. "
    "The pump and its motor have an efficiency of {eta}, and "
    "electricity costs {c_e} euros a kWh. Three pipes are offered.\n\n"
    "| pipe | inside diameter | yearly cost of owning one metre |\n|---|--:|--:|\n"
    "| 1 | {D_1} | {c_1} euros |\n| 2 | {D_2} | {c_2} euros |\n| 3 | {D_3} | {c_3} euros |\n\n"
    "The lift is the same for all three, so count only the pipe and the energy for its friction.",
    Q=Pick(25, 50, 5, "L/s"),
    L=Pick(1000, 3000, 250, "m"),
    wall=OneOf(["commercial steel", "cast iron", "asphalted cast iron"]),
    t=OneOf([500, 800, 1500, 3000, 5000, 8000]),
    rho=Fixed(1000, "kg/m³"),
    nu=Fixed(1.14e-6, "m²/s"),
    eta=Pick(65, 80, 5, "%"),
    c_e=Pick(0.1, 0.24, 0.02),
    D_1=Fixed(150, "mm"),
    D_2=Fixed(200, "mm"),
    D_3=Fixed(250, "mm"),
    c_1=Pick(6, 8, 0.5),
    c_2=Derived("1.35 * c_1", figures=2),
    c_3=Derived("1.75 * c_1", figures=2),
    require=[
        "min(abs(ln(cost_1 / cost_2)), abs(ln(cost_2 / cost_3)), abs(ln(cost_1 / cost_3))) > 0.06",
    ],
    steps=[
        steps.roughness,
        *(step for n in "123" for step in numbered(n, f"for pipe {n}", _OWNING, own="D c")),
    ],
    narrowest=Find("cost_1", ask="Find the yearly cost with pipe 1, in euros."),
    order=Rank(
        "Rank the three yearly costs.",
        {"Pipe 1.": "cost_1", "Pipe 2.": "cost_2", "Pipe 3.": "cost_3"},
    ),
    sketch=_pumped_line("η = {eta}", "L = {L},  {wall}\nD = {D_1}, {D_2} or {D_3}", ""),
    moral={
        "cost_1 < cost_2": "Here the narrowest pipe is cheapest, since so little is spent on "
        "energy. The rule of 1 to 2 m/s is for a pump that runs most of the day.",
        "cost_2 < cost_3": "The middle pipe is cheapest. The narrow one wastes energy, and the "
        "wide one saves less than it costs.",
        "else": "The pipe that costs most to buy is the cheapest in the end, since the power goes "
        "nearly as 1/D⁵.",
    },
    level=3,
    skills=[BUY],
    reread=_ECONOMIC,
)
