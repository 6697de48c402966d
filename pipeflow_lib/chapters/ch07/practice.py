"""More problems for chapter 07: the flow that a head drives, and the water industry's formulas."""

from ...homework import (
    Choose,
    Derived,
    Find,
    Fixed,
    OneOf,
    Pick,
    Problem,
    Rows,
    Sketch,
    Step,
    sketch,
)
from .. import section, steps
from .problems import FINDING_THE_FLOW, FLOW, FORMULAS, INDUSTRY, THREE_PROBLEMS

_hydraulic_radius = Step(
    "R_h",
    "the hydraulic radius",
    "D / 4",
    "m",
    why="For a full pipe it is a quarter of the diameter.",
    hint="What is the hydraulic radius of a full pipe? It is not the pipe's radius.",
    slips={
        "You may have taken the hydraulic radius as D/2. For a full pipe it is D/4.": "D / 2",
        "You may have used the diameter for the hydraulic radius, which is D/4.": "D",
    },
    reread=INDUSTRY,
)
_slope = Step(
    "S",
    "the slope of the energy line",
    "h_f / L",
    hint="How much head is lost along each unit of length?",
    slips={"You may have put the whole loss for S. Divide it by the length.": "h_f"},
    reread=INDUSTRY,
)


@sketch("A raised tank of liquid drains through a long pipe into a lower tank.")
def _two_oil_tanks(s: Sketch) -> None:
    s.tank((20, 30), width=90, depth=50, fluid="oil")
    s.tank((310, 120), width=70, depth=50, fluid="oil")
    s.pipe((65, 78), (65, 158), (312, 158), width=7, fluid="oil")
    s.line((113, 30), (398, 30), dashed=True)
    s.line((383, 120), (398, 120), dashed=True)
    s.dimension((392, 30), (392, 120), "H = {H}", "right")
    s.label((115, 58), "ν = {nu}", "right")
    s.arrow((150, 142), (210, 142), "Q = ?")
    s.label((185, 166), "L = {L},  D = {D}", "below")


_TURBULENT = (
    "-2 * sqrt(2 * g * H * D / L) * log10(eps / (3.7 * D) + 2.51 * nu / (D * "
    "sqrt(2 * g * H * D / L)))"
)
_AT_FIRST = "sqrt(2 * g * H * D / (0.02 * L))"

gravity_oil_transfer = Problem(
    "From the store to the workshop",
    "{liquid}, with $\\nu$ = {nu}, runs from a raised tank to a workshop's tank. Both are open, "
    "and their levels differ by {H}. The {wall} pipe is {L} long and {D} in diameter. Friction is "
    "the only loss.",
    fluid=Rows(
        {"liquid": "", "nu": "m²/s"},
        [
            ("Kerosene", 2.2e-6),
            ("Diesel fuel", 4e-6),
            ("Transformer oil", 2e-5),
            ("Hydraulic oil", 6e-5),
        ],
    ),
    H=Pick(3, 9, 0.5, "m"),
    wall=Fixed("commercial steel"),
    L=Pick(60, 160, 10, "m"),
    D=OneOf([25, 32, 40, 50], "mm"),
    require=["150 < Re < 1800 or Re > 6000", "0.3 < V < 1.8"],
    steps=[
        Step(
            "V_lam",
            "the velocity if the flow were laminar",
            "g * H * D**2 / (32 * nu * L)",
            "m/s",
            why="Friction takes the whole fall. Put $f = 64/Re$ into the Darcy–Weisbach equation.",
            hint="You cannot know the regime yet. Which one is quicker to try?",
            slips={
                "You may have used the velocity on the axis. The mean is half of that.": (
                    "g * H * D**2 / (16 * nu * L)"
                ),
            },
            reread=section(2, "The flow rate"),
        ),
        Step(
            "Re_lam",
            "the Reynolds number of that trial",
            "V_lam * D / nu",
            why="A laminar result can be true only if this is below 2300.",
            hint="How can you test the regime that you assumed?",
        ),
        steps.roughness.but(hint=""),
        Step(
            "V",
            "the mean velocity",
            f"V_lam if Re_lam < 2300 else {_TURBULENT}",
            "m/s",
            why={
                "Re_lam < 2300": "The trial passes its test, so the roughness plays no part.",
                "else": "The trial fails its test. Iterate on $f$, or use this form of Colebrook's "
                "equation, which needs no iteration.",
            },
            slips={
                "You may have kept the laminar result without testing its Re.": "V_lam",
                "You may have used Colebrook's equation in laminar flow. Test your Re.": _TURBULENT,
                "You may have stopped at a first guess of f = 0.02. Find Re, and test it.": (
                    _AT_FIRST
                ),
                "You may have stopped at the second pass. In laminar flow the iteration is slow, "
                "so use the Hagen–Poiseuille law.": (
                    f"sqrt(V_lam * {_AT_FIRST}) if Re_lam < 2300 else {_TURBULENT}"
                ),
                "You may have found the speed with no friction.": "sqrt(2 * g * H)",
            },
            spread={"Re_lam < 2300": 0, "else": 0.018},
            reread=section(7, "Without iterating"),
        ),
        steps.reynolds.but(hint=""),
        steps.area,
        steps.flow_rate,
    ],
    regime=Choose(
        "What is the regime?",
        {
            "Laminar.": "Find the velocity that laminar flow would have. Is its Re below 2300?",
            "Turbulent.": "Find Re from your velocity. Does it agree with what you assumed?",
        },
        right={"Re < 2300": "a", "else": "b"},
    ),
    flow=Find("Q", "L/min"),
    sketch=_two_oil_tanks,
    plan="The regime depends on the flow that we are looking for. So assume one, and test it.",
    moral={
        "Re < 2300": "In laminar flow no iteration is needed, but the test of Re always is.",
        "else": "The laminar trial gave {V_lam}, and the true velocity is only {V}. A result "
        "means nothing until its regime has been tested.",
    },
    level=2,
    skills=[FLOW],
    reread=THREE_PROBLEMS,
)


@sketch("A main runs from a reservoir, over a hill, and down through a valve to a town's tank.")
def _over_the_hill(s: Sketch) -> None:
    s.tank((15, 40), width=70, depth=55)
    s.tank((400, 185), width=65, depth=40)
    s.pipe((83, 84), (150, 135), (260, 88), (345, 214), (402, 214), width=8)
    s.valve((372, 214))
    s.gauge((260, 83), "at least {p_2}")
    s.label((15, 24), "z_1 = {z_1}", "above right")
    s.label((272, 88), "z_2 = {z_2}", "right")
    s.label((476, 170), "z_3 = {z_3}", "above left")
    s.label((150, 145), "L_1 = {L_1}\nD = {D}", "below")
    s.label((310, 185), "L_2 = {L_2}", "below left")
    s.arrow((175, 106), (220, 87))


main_over_a_hill = Problem(
    "The main over the hill",
    "A {wall} main, {D} in diameter, takes water from a reservoir whose surface is at a level of "
    "{z_1}. After {L_1} it crosses a hill, at a level of {z_2}. It then runs {L_2} more, to a "
    "valve and an open tank whose surface is at {z_3}. So that no dirt can leak in, the gauge "
    "pressure on the hill must be at least {p_2}. The water has $\\rho$ = {rho} and $\\nu$ = {nu}. "
    "Neglect the velocity head, and all losses but those of friction and the valve.",
    wall=OneOf(["cast iron", "galvanised iron", "commercial steel"]),
    D=Pick(150, 300, 50, "mm"),
    z_1=Pick(120, 140, 2, "m"),
    L_1=Pick(1200, 2600, 100, "m"),
    z_2=Pick(100, 120, 1, "m"),
    L_2=Pick(600, 1400, 100, "m"),
    z_3=Pick(55, 85, 5, "m"),
    p_2=Pick(30, 70, 10, "kPa"),
    rho=Fixed(1000, "kg/m³"),
    nu=Fixed(1.14e-6, "m²/s"),
    require=["h_f > 6", "0.8 < V < 2", "h_v > 12", "abs(f - 0.02) > 0.0015"],
    steps=[
        Step(
            "h_f",
            "the head that may be lost before the hill",
            "z_1 - z_2 - p_2 / (rho * g)",
            "m",
            why="Write the energy equation from the reservoir's surface to the top of the hill.",
            hint="Between which two points do you know both the level and the pressure?",
            slips={
                "You may have left out the pressure that must remain on the hill.": "z_1 - z_2",
                "You may have added the pressure head on the hill. It is not there to be lost.": (
                    "z_1 - z_2 + p_2 / (rho * g)"
                ),
            },
            reread=section(6, "The two grade lines"),
        ),
        steps.roughness,
        *(stage.using(L="L_1") for stage in FINDING_THE_FLOW),
        Step(
            "h_v",
            "the head that the valve takes",
            "z_1 - z_3 - h_f * (L_1 + L_2) / L_1",
            "m",
            why="Each metre of the main loses the same head. The valve takes the rest of the fall.",
            hint="How much does the whole main lose at that flow? What is left of the fall?",
            slips={
                "You may have left out the friction beyond the hill.": "z_1 - z_3 - h_f",
                "You may have counted only the friction beyond the hill.": (
                    "z_1 - z_3 - h_f * L_2 / L_1"
                ),
                "You may have started from the hill, and left out its pressure head.": (
                    "z_2 - z_3 - h_f * L_2 / L_1"
                ),
            },
        ),
    ],
    flow=Find("Q", "L/s", "What is the greatest flow rate that may be allowed, in L/s?"),
    valve=Find("h_v", "m", "How much head must the valve then take, in m?"),
    slips={
        "You may have used the whole fall and the whole length. That is the flow with the valve "
        "open, and it breaks the limit on the hill.": "h_f = (z_1 - z_3) * L_1 / (L_1 + L_2)",
        "You may have used the whole length with the head that is lost before the hill.": (
            "V = sqrt(2 * g * h_f * D / (f * (L_1 + L_2)))"
        ),
    },
    sketch=_over_the_hill,
    moral="The hill sets the flow, and not the tank. The valve must be beyond the hill: before "
    "it, the valve would lower the pressure there.",
    level=3,
    skills=[FLOW],
    style="mixed",
    reread=THREE_PROBLEMS,
)


@sketch("A tunnel, flowing full, joins two lakes under a mountain.")
def _two_lakes(s: Sketch) -> None:
    s.tank((15, 60), width=75, depth=75)
    s.tank((315, 95), width=70, depth=55)
    s.ground((94, 48), (150, 15), (195, 28), (235, 8), (311, 82))
    s.pipe((88, 118), (317, 132), width=18)
    s.arrow((170, 123), (235, 127))
    s.line((93, 60), (402, 60), dashed=True)
    s.line((388, 95), (402, 95), dashed=True)
    s.dimension((396, 60), (396, 95), "{h_f}", "right")
    s.label((200, 108), "n = {n}", "above")
    s.label((200, 142), "L = {L},  D = {D}", "below")


tunnel_between_lakes = Problem(
    "A tunnel between two lakes",
    "A round tunnel, {L} long and {D} in diameter, flows full between two lakes. Their levels "
    "differ by {h_f}, and friction is the only loss. The lining has a Manning coefficient of {n}.",
    L=Pick(2, 8, 0.5, "km"),
    D=Pick(1.8, 3.6, 0.2, "m"),
    h_f=Pick(4, 20, 1, "m"),
    n=OneOf([0.012, 0.013, 0.014, 0.015]),
    require=["1.2 < V < 3"],
    steps=[
        _hydraulic_radius,
        _slope,
        Step(
            "V",
            "the mean velocity",
            "R_h**(2 / 3) * S**(1 / 2) / n",
            "m/s",
            why="This is Manning's formula, in SI units.",
            slips={
                "You may have used the factor 1.49, which belongs to Manning's formula in feet.": (
                    "1.486 * R_h**(2 / 3) * sqrt(S) / n"
                ),
            },
            empirical=True,
            reread=INDUSTRY,
        ),
        steps.area,
        steps.flow_rate,
    ],
    flow=Find("Q", "m³/s"),
    sketch=_two_lakes,
    moral="Manning's formula has no viscosity in it. It suits a large, rough conduit, in which f "
    "hardly depends on Re.",
    skills=[FORMULAS, FLOW],
    style="short",
    reread=INDUSTRY,
)


@sketch("A main climbs a street, with a pressure gauge at the foot and another at the top.")
def _street_main(s: Sketch) -> None:
    s.pipe((20, 130), (110, 130), (290, 85), (375, 85), width=14)
    s.gauge((75, 121), "p_1 = {p_1}")
    s.gauge((325, 76), "p_2 = {p_2}")
    s.arrow((165, 97), (225, 82))
    s.label((190, 76), "Q = {Q}", "above")
    s.line((150, 130), (398, 130), dashed=True)
    s.line((378, 85), (398, 85), dashed=True)
    s.dimension((392, 85), (392, 130), "{dz}", "right")
    s.label((215, 142), "L = {L} between the gauges,  D = {D}", "below")


street_main_coefficient = Problem(
    "Testing the main in a street",
    "A hydrant is opened, so that {Q} flows up a street through an old main, "
    "whose diameter is {D}. A "
    "gauge at the foot of the street reads {p_1}. Another, {L} further along and {dz} higher, "
    "reads {p_2}. The water has $\\rho$ = {rho}. In feet and seconds, the Hazen–Williams formula "
    "is $V = 1.318\\,C\\,R_h^{0.63}\\,S^{0.54}$. One ft³/s is 448.8 gal/min, and one psi is "
    "144 lbf/ft².",
    units="US",
    Q=Pick(400, 1500, 50, "gal/min"),
    D=OneOf([6, 8, 10], "in"),
    p_1=Pick(60, 85, 1, "psi"),
    L=Pick(900, 2400, 100, "ft"),
    dz=Pick(10, 36, 2, "ft"),
    rho=Fixed(1.94, "slug/ft³"),
    C_true=Pick(70, 120, 1),
    p_2=Derived("p_1 - rho * g * (dz + 4.727 * L * (Q / C_true)**1.852 / D**4.871)", "psi"),
    require=["3 < V < 7", "h_f > 18", "p_2 > 25 * 144"],
    steps=[
        Step(
            "h_f",
            "the head lost to friction",
            "(p_1 - p_2) / (rho * g) - dz",
            "m",
            why="Part of the fall in pressure lifts the water. Only the rest is lost.",
            hint="Is the whole fall in pressure due to friction?",
            slips={
                "You may have taken the whole fall in pressure as a loss. Some of it lifts the "
                "water.": "(p_1 - p_2) / (rho * g)",
                "You may have added the rise. The water climbs, so subtract it.": (
                    "(p_1 - p_2) / (rho * g) + dz"
                ),
            },
            reread=section(6, "Pressure drop is not head loss"),
        ),
        _slope,
        steps.area,
        steps.mean_velocity,
        _hydraulic_radius,
        Step(
            "C",
            "the Hazen–Williams coefficient",
            "V / (1.318 * R_h**0.63 * S**0.54)",
            why="Solve the formula for it, with every length in feet.",
            slips={
                "You may have put feet into the SI formula. Its 0.85 has hidden units.": (
                    "V / (0.85 * R_h**0.63 * S**0.54)"
                ),
            },
            empirical=True,
            reread=INDUSTRY,
        ),
    ],
    loss=Find("h_f", "ft"),
    coefficient=Find("C", ask="Find the main's Hazen–Williams coefficient, $C$."),
    sketch=_street_main,
    moral="New iron has about 130. At a given head the flow is proportional to C, so this main "
    "carries only {C}/130 of what it once did.",
    level=2,
    skills=[FORMULAS],
    reread=INDUSTRY,
)
