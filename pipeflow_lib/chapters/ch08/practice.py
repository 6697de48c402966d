"""More problems for chapter 08: turbulent flow in ducts and annuli."""

from math import cos, pi, sin

from ...homework import (
    Design,
    Find,
    Fixed,
    Loop,
    OneOf,
    Pick,
    Problem,
    Rows,
    Sketch,
    Step,
    WrongLine,
    sketch,
)
from ...homework.steps import numbered
from .. import section, steps
from .problems import (
    CIRCLES_AREA,
    COMPARE,
    DIAMETER,
    HYDRAULIC,
    IN_TURBULENCE,
    RECTANGLE,
    TURBULENT,
    duct_pressure_drop,
    duct_velocity,
    hydraulic_diameter,
    rectangular_duct,
    reynolds_on_dh,
    roughness_on_dh,
)

_ANNULUS = [
    Step(
        "A",
        "the area of the annulus",
        "pi * (D_1**2 - D_2**2) / 4",
        "m²",
        slips={
            "You may have forgotten that the inner tube takes up room.": "pi * D_1**2 / 4",
            CIRCLES_AREA: "pi * (D_1 - D_2)**2 / 4",
        },
        reread=HYDRAULIC,
    ),
    Step(
        "D_h",
        "the hydraulic diameter",
        "D_1 - D_2",
        "m",
        why="Both tubes are wetted, so $4A/\\mathcal P$ comes to the difference of the diameters.",
        hint="Which walls does the water in the annulus touch? What is its hydraulic diameter?",
        slips={
            "You may have taken the gap for the hydraulic diameter, which is twice the gap.": (
                "(D_1 - D_2) / 2"
            ),
            "You may have used the outer diameter for the hydraulic diameter.": "D_1",
            "You may have left the inner tube out of the wetted perimeter.": "4 * A / (pi * D_1)",
            "You may have left the outer tube out of the wetted perimeter.": "4 * A / (pi * D_2)",
        },
        reread=HYDRAULIC,
    ),
]


@sketch("The section of one tube inside another. Water flows in the ring between them.")
def _double_pipe(s: Sketch) -> None:
    inner = 65 * s["D_2"] / s["D_1"]
    s.circle((170, 80), 65, "water")
    s.circle((170, 80), inner, "solid")
    s.circle((170, 80), inner - 4, "oil")
    s.dimension((105, 160), (235, 160), "D_1 = {D_1}")
    for y in 80 - inner, 80 + inner:
        s.line((170, y), (266, y), dashed=True)
    s.dimension((260, 80 - inner), (260, 80 + inner), "D_2 = {D_2}", "right")


double_pipe_least_flow = Problem(
    "Keep the cooler turbulent",
    "In an oil cooler, water with $\\nu$ = {nu} flows between two tubes. The outer one has an "
    "inside diameter of {D_1}, and the inner one has an outside diameter of "
    "{D_2}. To take up heat well, the "
    "water needs a Reynolds number of at least {Re}, based on the hydraulic diameter. One ft³/s is "
    "448.8 gal/min.",
    units="US",
    nu=OneOf([1.41e-5, 1.22e-5, 1.06e-5, 9.3e-6], "ft²/s"),
    D_1=Pick(1.5, 3, 0.25, "in"),
    D_2=Pick(0.75, 2, 0.25, "in"),
    Re=OneOf([10000, 12000, 15000, 20000]),
    require=["0.45 < D_2 / D_1 < 0.76", "1.5 < V < 7"],
    steps=[
        *_ANNULUS,
        Step(
            "V",
            "the least mean velocity",
            "Re * nu / D_h",
            "m/s",
            why="Solve $Re = VD_h/\\nu$ for it.",
            hint="What velocity gives that Reynolds number?",
        ),
        steps.flow_rate.but(what="the least flow rate", why="Use the true area."),
    ],
    flow=Find("Q", "gal/min"),
    sketch=_double_pipe,
    moral="For any shape, Re is 4Q divided by ν and the wetted perimeter. So more wall needs more "
    "flow.",
    skills=[DIAMETER],
    style="short",
    reread=HYDRAULIC,
)


@sketch("The section of a flat-oval duct: two flat sides, joined by two half circles.")
def _flat_oval(s: Sketch) -> None:
    radius = 35
    half = radius * s["a"] / s["b"]
    turns = [pi * k / 16 for k in range(17)]
    right = [(200 + half + radius * sin(t), 60 - radius * cos(t)) for t in turns]
    s.shape(*right, *((400 - x, 120 - y) for x, y in right), fill="air")
    for x in 200 - half, 200 + half:
        s.line((x, 25), (x, 115), dashed=True)
    s.dimension((200 - half, 110), (200 + half, 110), "a = {a}")
    s.dimension((250 + half, 25), (250 + half, 95), "b = {b}", "right")


flat_oval_working = Problem(
    "A flat-oval duct",
    "The section of a smooth, level duct has two flat sides, each {a} wide, that are {b} apart. "
    "Half circles join them. Air, with $\\rho$ = {rho} and $\\nu$ = {nu}, flows at {Q} along {L} "
    "of it. The pressure drop is wanted.",
    a=Pick(200, 450, 50, "mm"),
    b=Pick(150, 250, 50, "mm"),
    rho=Fixed(1.2, "kg/m³"),
    nu=Fixed(1.5e-5, "m²/s"),
    Q=Pick(0.3, 1.1, 0.1, "m³/s"),
    L=Pick(12, 40, 4, "m"),
    require=["4 < V < 10", "a > 1.2 * b"],
    steps=[
        Step(
            "A", "the true area", "a * b + pi * b**2 / 4", "m²", why="Add a rectangle and a circle."
        ),
        Step(
            "Per",
            "the wetted perimeter",
            "2 * a + pi * b",
            "m",
            why="The air touches the two flat sides and the two half circles.",
        ),
        hydraulic_diameter.but(hint=""),
        duct_velocity,
        reynolds_on_dh,
        steps.smooth_friction_factor.but(hint=""),
        duct_pressure_drop.but(hint=""),
    ],
    line=WrongLine(
        {
            "It takes b as the radius of the ends, but b is their diameter.": (
                "A = a * b + pi * b**2"
            ),
            "It counts the rectangle's two short sides, but there is no wall there.": (
                "Per = 2 * (a + b) + pi * b"
            ),
            "It doubles the hydraulic radius. The hydraulic diameter is four times it.": (
                "D_h = 2 * A / Per"
            ),
            "It takes the area of a circle of diameter Dₕ, and not the true area.": (
                "V = Q / (pi * D_h**2 / 4)"
            ),
            "It uses the height of the duct in Re, and not the hydraulic diameter.": (
                "Re = V * b / nu"
            ),
            "The flow is turbulent, and a constant f·Re holds only in laminar flow.": "f = 64 / Re",
        }
    ),
    hints=["Which walls does the air touch? In which lines does $D_h$ belong?"],
    sketch=_flat_oval,
    plan="This is how it should go.",
    moral="The hydraulic diameter goes into Re, ε/D and L/D, and nowhere else.",
    skills=[DIAMETER, TURBULENT],
    reread=section(8, "The usual mistakes"),
)


@sketch("A level air duct, with a U-tube of water joined to two taps in its wall.")
def _duct_with_manometer(s: Sketch) -> None:
    s.pipe((20, 70), (460, 70), width=36, fluid="air")
    s.pipe((70, 86), (70, 110), (215, 110), (215, 160), width=6, fluid="air")
    s.pipe((410, 86), (410, 110), (255, 110), (255, 130), width=6, fluid="air")
    s.pipe((215, 160), (215, 182), (255, 182), (255, 130), width=6)
    for x, y in (221, 160), (261, 130):
        s.line((x, y), (286, y), dashed=True)
    s.dimension((280, 130), (280, 160), "h = {h} of water", "right")
    s.dimension((70, 38), (410, 38), "L = {L}", "above")
    s.arrow((200, 70), (280, 70))
    s.label((20, 150), "duct: {a} by {b}\n{wall}", "right")


air_flow_from_a_manometer = Problem(
    "How much air reaches the workshop?",
    "A level duct of {wall}, {a} by {b}, supplies a workshop. A water manometer joins two taps "
    "that are {L} apart, and reads {h}. The air has $\\rho$ = {rho} and $\\nu$ = {nu}, and the "
    "water's density is {rho_m}. The flow is developed. "
    "Use $D_h$ in place of $D$, with no correction for the shape.",
    units="US",
    wall=OneOf(["sheet steel", "galvanised iron"]),
    a=Pick(14, 30, 2, "in"),
    b=Pick(8, 14, 2, "in"),
    L=Pick(80, 200, 10, "ft"),
    h=Pick(0.2, 0.8, 0.05, "in"),
    rho=Fixed(0.00234, "slug/ft³"),
    nu=Fixed(1.63e-4, "ft²/s"),
    rho_m=Fixed(1.94, "slug/ft³"),
    require=["18 < V < 40", "1.4 < a / b < 3.1", "f < 0.0185"],
    steps=[
        Step(
            "h_f",
            "the head lost, as a height of air",
            "rho_m * h / rho",
            "m",
            why="The pressure drop is $\\rho_m g h$, since the air in the tubes weighs so little. "
            "Divide that by the air's $\\rho g$.",
            hint="The reading is a height of water. Of which fluid is the head in Darcy–Weisbach?",
            slips={
                "You may have used the height of water as the head. It must be a head of air.": "h"
            },
        ),
        *RECTANGLE,
        steps.roughness_in_feet,
        roughness_on_dh,
        steps.iterating_on_f(
            steps.velocity_from_loss.using(D="D_h"), reynolds_on_dh, steps.friction_factor
        ),
        steps.flow_rate.but(why="Use the true area.", slips={CIRCLES_AREA: "V * pi * D_h**2 / 4"}),
    ],
    flow=Find("Q", "ft³/min"),
    sketch=_duct_with_manometer,
    moral="The method gives f to about 10 %. The flow goes as 1/√f, so it is known to about 5 %.",
    level=2,
    skills=[TURBULENT],
    reread=IN_TURBULENCE,
)

branch_duct_width = Problem(
    "A duct that must fit",
    "A level, rectangular duct, {L} long, is to carry {Q} of air, with $\\rho$ = {rho} and $\\nu$ "
    "= {nu}. The space above the ceiling fixes its height at {b}. Its roughness is {eps}. So that "
    "the room gets its proper share of the building's air, friction in the duct should take "
    "{dp_0}. Use $D_h$ in place of $D$, with no correction for the shape.",
    L=Pick(20, 50, 5, "m"),
    Q=Pick(0.4, 1.6, 0.1, "m³/s"),
    rho=Fixed(1.2, "kg/m³"),
    nu=Fixed(1.5e-5, "m²/s"),
    b=Pick(200, 300, 50, "mm"),
    eps=Fixed(0.15, "mm"),
    dp_0=Pick(20, 70, 5, "Pa"),
    require=["2.3 < a / b < 4", "abs(a / b - 3) > 0.2", "3.5 < V < 8"],
    steps=[
        Loop(
            Step(
                "a",
                "the width",
                "2 * b",
                "m",
                why="The width is in $A$, $D_h$ and $f$, so we cannot solve for it. Try a value.",
                hint="If you knew the width, could you find the drop? What could you try first?",
            ),
            [
                *RECTANGLE,
                duct_velocity,
                reynolds_on_dh,
                roughness_on_dh,
                steps.friction_factor,
                duct_pressure_drop,
                Step(
                    "r",
                    "the fraction by which the drop is too large",
                    "dp / dp_0 - 1",
                    hint="If the drop is too large, should the next trial be wider or narrower?",
                ),
            ],
            until="r",
            second="3 * b",
        ),
    ],
    width=Design(
        "a",
        "mm",
        "Choose a width, in mm, for which the pressure drop is within 10 % of that.",
        needs={
            "dp <= 1.12 * dp_0": "That duct would lose {dp}, and the room would get too little "
            "air. Did you find the velocity from the true area?",
            "dp >= 0.88 * dp_0": "That duct would lose only {dp}, and the room would get too much "
            "air. Did you find the velocity from the true area?",
        },
    ),
    sketch=rectangular_duct("Q = {Q}", "Δp = {dp_0}", width="?"),
    moral="By hand, stop at the first trial that is within 10 %. The width may be about 4 % more "
    "or less than the exact one.",
    level=3,
    skills=[TURBULENT, COMPARE],
    reread=IN_TURBULENCE,
)


@sketch("A borehole. Water is pumped down a central tube, and rises through the ring round it.")
def _borehole(s: Sketch) -> None:
    s.ground((20, 75), (186, 75))
    s.ground((254, 75), (460, 75))
    s.pipe((220, 50), (220, 250), width=60)
    s.pipe((248, 58), (340, 58), width=10)
    s.pipe((40, 25), (220, 25), (220, 52), width=16)
    for x in 210, 230:
        s.line((x, 48), (x, 228), width=2.5)
    s.line((188, 50), (210, 50), width=2.5)
    s.line((230, 50), (252, 50), width=2.5)
    s.line((188, 251), (252, 251), width=2.5)
    s.machine((95, 25))
    s.label((95, 42), "Q = {Q}", "below")
    s.arrow((220, 120), (220, 170))
    for x in 200, 240:
        s.arrow((x, 170), (x, 120))
    s.arrow((285, 58), (335, 58))
    s.label((342, 58), "back to the pump", "right")
    s.dimension((165, 88), (165, 250), "L = {L}", "left")
    s.label(
        (262, 165),
        "tube, inside: d = {d}\ntube, outside: D_2 = {D_2}\nlining: D_1 = {D_1}",
        "right",
    )


_in_the_tube = numbered(
    "t",
    "in the tube",
    [
        steps.mean_velocity.but(formula="4 * Q / (pi * d**2)", why=""),
        steps.reynolds.using(D="d"),
        steps.smooth_friction_factor,
        duct_pressure_drop.using(D_h="d").but(
            what="the pressure lost to friction",
            why="This is the Darcy–Weisbach equation, multiplied by $\\rho g$.",
        ),
    ],
)
_in_the_ring = numbered(
    "a",
    "in the annulus",
    [
        duct_velocity,
        reynolds_on_dh,
        steps.smooth_friction_factor,
        duct_pressure_drop.but(what="the pressure lost to friction", why=""),
    ],
)

coaxial_borehole = Problem(
    "Heat from the ground",
    "A building takes heat from a borehole, {L} deep. A pump sends {Q} of water down a central "
    "tube, whose inside and outside diameters are {d} and {D_2}. The water rises between that tube "
    "and a lining, {D_1} in inside diameter, and returns to the pump in a closed circuit. All the "
    "walls are smooth. Take the water as at {T} throughout, with $\\rho$ = {rho}. Count only the "
    "friction in the borehole. Use the Moody chart for both passages, with no correction for "
    "their shape. The pump's efficiency is {eta}.",
    L=Pick(80, 200, 10, "m"),
    Q=Pick(40, 120, 5, "L/min"),
    tubes=Rows(
        {"d": "mm", "D_2": "mm", "D_1": "mm"},
        [(26, 32, 51), (26, 32, 46), (33, 40, 58), (33, 40, 61), (41, 50, 69)],
    ),
    T=OneOf([10, 20], "°C"),
    rho=Fixed(1000, "kg/m³"),
    eta=Pick(45, 65, 5, "%"),
    require=["0.9 < V_t < 2", "Re_a > 7000", "dp < 220e3"],
    steps=[
        steps.water_viscosity,
        *_in_the_tube,
        *_ANNULUS,
        *_in_the_ring,
        Step(
            "dp",
            "the rise in pressure across the pump",
            "dp_t + dp_a",
            "Pa",
            why="The water passes through both, so the losses add. It returns to the level at "
            "which it started, so there is no lift.",
            hint="Follow the water once round the circuit. How much height has it gained?",
            slips={
                "You may have added a lift of the whole depth. The water that goes down balances "
                "the water that comes up.": "dp_t + dp_a + rho * g * L",
                "You may have left out the friction in the central tube.": "dp_a",
                "You may have left out the friction in the annulus.": "dp_t",
            },
            reread=section(6, "Keeping account of the energy"),
        ),
        Step(
            "P",
            "the power that the pump draws",
            "Q * dp / eta",
            "W",
            why="The water receives $Q\\,\\Delta p$, and the pump must draw more than that.",
            slips={
                "You may have found the power that the water receives.": "Q * dp",
                (
                    "You may have multiplied by the efficiency. A pump draws more than it gives."
                ): "Q * dp * eta",
            },
        ),
    ],
    pressure=Find("dp", "kPa"),
    power=Find("P", "W"),
    slips={
        (
            "You may have used the tube's inside diameter for the annulus, which "
            "touches its outside."
        ): ("D_2 = d"),
        "You may have used the tube's velocity in the annulus too.": "V_a = V_t",
        "You may have used the tube's friction factor in the annulus too.": "f_a = f_t",
    },
    sketch=_borehole,
    moral="The depth matters only as a length of pipe. In a closed circuit, the pump works "
    "against friction alone.",
    level=3,
    skills=[TURBULENT, DIAMETER],
    style="mixed",
    reread=IN_TURBULENCE,
)
