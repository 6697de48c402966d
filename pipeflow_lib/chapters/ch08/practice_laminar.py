"""More problems for chapter 08: laminar flow, in which each shape has its own constant."""

from ...homework import Derived, Find, OneOf, Pick, Problem, Rank, Sketch, Step, sketch
from ...homework.steps import numbered
from .. import section, steps
from .problems import ANY_SHAPE, CIRCLES_AREA, COMPARE, LAMINAR, rectangle_constant

_PLATES = section(8, "Laminar flow between plates")


@sketch("A rectangular section, before and after a thin plate divides its height in two.")
def _divided(s: Sketch) -> None:
    height = min(80, 130 * s["b"] / s["a"])
    width = height * s["a"] / s["b"]
    for middle, name in (105, "before"), (360, "after"):
        left, right = middle - width / 2, middle + width / 2
        s.shape((left, 30), (right, 30), (right, 30 + height), (left, 30 + height), fill="oil")
        s.label((middle, 26), name, "above")
    s.line((left, 30 + height / 2), (right, 30 + height / 2), width=2.5)
    s.dimension((105 - width / 2, 42 + height), (105 + width / 2, 42 + height), "a = {a}")
    s.dimension((116 + width / 2, 30), (116 + width / 2, 30 + height), "b = {b}", "right")
    s.label((360, 42 + height), "the same flow rate", "below")


duct_with_a_dividing_plate = Problem(
    "A plate down the middle",
    "Oil in developed laminar flow loses {dp_1} along a duct that is {a} wide "
    "and {b} high. To cool "
    "the oil better, a very thin plate is fitted along the whole duct. It makes two passages, each "
    "with the full width and half the height. The total flow rate and the viscosity stay the same.",
    dp_1=Pick(2, 12, 0.5, "kPa"),
    b=Pick(6, 12, 2, "mm"),
    ratio=OneOf([1, 2, 3, 4]),
    a=Derived("ratio * b", "mm"),
    steps=[
        Step("D_h1", "the hydraulic diameter before", "2 * a * b / (a + b)", "m"),
        Step(
            "D_h2",
            "the hydraulic diameter after",
            "2 * a * (b / 2) / (a + b / 2)",
            "m",
            hint="Does the plate change the mean velocity? Does it change $D_h$?",
            slips={
                (
                    "You may have halved the hydraulic diameter. Only the height is halved."
                ): "D_h1 / 2",
            },
        ),
        *numbered("1", "before", [rectangle_constant.but(slips={})]),
        *numbered("2", "after", [rectangle_constant.using(b="b / 2").but(slips={})]),
        Step(
            "dp_2",
            "the new pressure drop",
            "dp_1 * (fRe_2 / fRe_1) * (D_h1 / D_h2)**2",
            "Pa",
            why="In laminar flow, $\\Delta p = (f\\,Re)\\,\\mu L V/2D_h^2$. "
            "Each passage has half the "
            "flow and half the area, so $V$ is unchanged.",
            hint="Put $f = (f\\,Re)/Re$ into Darcy–Weisbach. Which power of $D_h$ results?",
            slips={
                "You may have used the same f·Re for both. The shape has changed.": (
                    "dp_1 * (D_h1 / D_h2)**2"
                ),
                "You may have forgotten that Re falls with Dₕ, which raises f.": (
                    "dp_1 * (fRe_2 / fRe_1) * D_h1 / D_h2"
                ),
                "You may have sent the whole flow through one passage, or added the two drops. "
                "The passages lie side by side.": "2 * dp_1 * (fRe_2 / fRe_1) * (D_h1 / D_h2)**2",
                "You may have halved the velocity. The flow is halved, but so is the area.": (
                    "dp_1 * (fRe_2 / fRe_1) * (D_h1 / D_h2)**2 / 2"
                ),
            },
        ),
    ],
    drop=Find("dp_2", "kPa"),
    slips={"You may have used 96 for the new passages. They still have side walls.": "fRe_2 = 96"},
    sketch=_divided,
    moral="The plate takes no area, but the oil must stop on both its faces. More wall for the "
    "heat is also more wall for friction.",
    level=2,
    skills=[LAMINAR, COMPARE],
    style="short",
    reread=ANY_SHAPE,
)


@sketch("A tank's wall, in section. Water leaks through a thin, level crack, and into a bucket.")
def _cracked_wall(s: Sketch) -> None:
    s.shape((20, 35), (190, 35), (190, 185), (20, 185), fill="water", outline=False)
    s.line((20, 35), (190, 35))
    s.shape((190, 20), (260, 20), (260, 128), (190, 128))
    s.shape((190, 132), (260, 132), (260, 185), (190, 185))
    s.pipe((188, 130), (260, 130), width=3)
    s.line((260, 130), (280, 136), (292, 160), dashed=True)
    s.line((275, 155), (280, 185), (306, 185), (311, 155))
    s.ground((20, 185), (460, 185))
    s.line((150, 130), (188, 130), dashed=True)
    s.dimension((160, 35), (160, 130), "H = {H}", "left")
    s.dimension((190, 10), (260, 10), "L = {L}", "above")
    s.label((264, 118), "a crack, {a} along the wall\n(into the page)", "above right")
    s.label((315, 168), "full in {t}", "right")


crack_in_a_tank_wall = Problem(
    "How wide is the crack?",
    "A concrete tank holds water at {T}. A level crack runs right through its wall, which is {L} "
    "thick. The crack extends for {a} along the wall, and is {H} below the water's surface. "
    "The leak fills an ordinary "
    "household bucket in about {t}. Treat the crack as the gap between two flat plates.",
    T=OneOf([10, 20], "°C"),
    a=Pick(0.4, 1.6, 0.2, "m"),
    L=Pick(200, 400, 50, "mm"),
    H=Pick(1.5, 5, 0.5, "m"),
    t=OneOf([10, 15, 20, 30, 45, 60, 90], "min"),
    steps=[
        Step(
            "vol",
            "the volume of a bucket",
            "0.01",
            "m³",
            why="A household bucket holds about 10 litres.",
            hint="About how many litres does a bucket hold?",
            empirical=True,
        ),
        Step("Q", "the flow rate", "vol / t", "m³/s"),
        steps.water_viscosity,
        Step(
            "b",
            "the width of the gap",
            "(12 * nu * L * Q / (g * H * a))**(1 / 3)",
            "m",
            why="Suppose that the flow is laminar, so that $V = \\Delta p\\,b^2/12\\mu L$. Put in "
            "$\\Delta p = \\rho g H$ and $V = Q/ab$, and solve for $b$.",
            hint="Which regime is likely in so thin a gap? Along which length does the water move?",
            slips={
                "You may have exchanged the two lengths. The water moves through the thickness of "
                "the wall.": "(12 * nu * a * Q / (g * H * L))**(1 / 3)",
                "You may have put Q for V. The area of the gap brings in a third b.": (
                    "sqrt(12 * nu * L * Q / (g * H))"
                ),
                "You may have left out friction, as if the crack were an orifice.": (
                    "Q / (a * sqrt(2 * g * H))"
                ),
                "You may have given the hydraulic diameter, which is twice the gap.": (
                    "2 * (12 * nu * L * Q / (g * H * a))**(1 / 3)"
                ),
            },
            reread=_PLATES,
        ),
        Step(
            "Re",
            "the Reynolds number",
            "2 * Q / (a * nu)",
            why="Test the regime. With $V = Q/ab$ and $D_h = 2b$, the gap cancels.",
        ),
    ],
    gap=Find(
        "b", "mm", "Estimate the width of the gap, in mm. Within 30 % will do.", tolerance=0.3
    ),
    sketch=_cracked_wall,
    moral="The flow is indeed laminar. The gap goes as the cube root of the leak, so a bucket "
    "twice as large would change it by only 26 %.",
    level=2,
    skills=[LAMINAR],
    reread=_PLATES,
)


@sketch("Three sections, to one scale: a triangle, a rectangle, and the ring between two circles.")
def _three_sections(s: Sketch) -> None:
    k = 5000  # to a metre
    side, a, b = k * s["s"], k * s["a"], k * s["b"]
    s.shape((80 - side / 2, 110), (80 + side / 2, 110), (80, 110 - 0.866 * side), fill="oil")
    left, right = 235 - a / 2, 235 + a / 2
    s.shape((left, 110), (right, 110), (right, 110 - b), (left, 110 - b), fill="oil")
    centre = 395, 110 - k * s["D_1"] / 2
    s.circle(centre, k * s["D_1"] / 2, "oil")
    s.circle(centre, k * s["D_2"] / 2, "solid")
    s.label((80, 116), "s = {s}", "below")
    s.label((235, 116), "a = {a}\nb = {b}", "below")
    s.label((395, 116), "D_1 = {D_1}\nD_2 = {D_2}", "below")


def _passage(label: str, shape: str, area: str, diameter: Step, constant: float) -> list[Step]:
    drop = "{} * mu * L * Q / (2 * {} * D_h**2)"
    return numbered(
        label,
        f"of the {shape}",
        [
            Step("A", "the area", area, "m²"),
            diameter,
            Step(
                "dp",
                "the pressure drop",
                drop.format(constant, "A"),
                "Pa",
                why=f"The table gives $f\\,Re$ = {constant} for this {shape}.",
                hint="Has each shape the same $f \\cdot Re$? Which area gives the velocity?",
                slips={
                    "You may have used 64, which is for a circle.": drop.format(64, "A"),
                    CIRCLES_AREA: drop.format(constant, "(pi * D_h**2 / 4)"),
                    steps.FANNING: drop.format(constant / 4, "A"),
                },
                reread=ANY_SHAPE,
            ),
        ],
    )


_diameter = Step("D_h", "the hydraulic diameter", "4 * A / (3 * s)", "m")

three_oil_passages = Problem(
    "Three passages for oil",
    "A level passage, {L} long, must carry {Q} of oil through a machine. "
    "The oil has $\\mu$ = {mu}, "
    "and the flow is laminar and developed. Three sections could be made. One is an equilateral "
    "triangle, with sides of {s}. One is a rectangle, {a} by {b}. "
    "One is an annulus, with diameters "
    "of {D_1} and {D_2}.",
    L=Pick(0.6, 1.5, 0.1, "m"),
    Q=Pick(1, 4, 0.5, "L/min"),
    mu=Pick(40, 120, 20, "mPa·s"),
    s=Pick(11, 18, 1, "mm"),
    b=Pick(4, 6, 0.5, "mm"),
    a=Derived("4 * b", "mm"),
    D_1=Pick(12, 18, 1, "mm"),
    D_2=Derived("D_1 / 2", "mm"),
    require=[
        "min(abs(ln(dp_t / dp_r)), abs(ln(dp_r / dp_a)), abs(ln(dp_t / dp_a))) > 0.12",
        "max(dp_t, dp_r, dp_a) < 2.5 * min(dp_t, dp_r, dp_a)",
    ],
    steps=[
        *_passage(
            "t",
            "triangle",
            "sqrt(3) * s**2 / 4",
            _diameter.but(
                hint="What are the area and the wetted perimeter of each section?",
                slips={
                    "You may have taken the side as the hydraulic diameter.": "s",
                    "You may have used A divided by the perimeter, without the 4.": "A / (3 * s)",
                },
            ),
            53.33,
        ),
        *_passage("r", "rectangle", "a * b", _diameter.but(formula="2 * a * b / (a + b)"), 72.93),
        *_passage(
            "a", "annulus", "pi * (D_1**2 - D_2**2) / 4", _diameter.but(formula="D_1 - D_2"), 95.25
        ),
    ],
    triangle=Find("dp_t", "kPa", "Find the pressure drop with the triangle, in kPa."),
    order=Rank(
        "Rank the three pressure drops.",
        {"The triangle.": "dp_t", "The rectangle.": "dp_r", "The annulus.": "dp_a"},
    ),
    slips={"You may have taken the triangle's height to be its side.": "A_t = s**2 / 2"},
    hints=["The density is not given. Put $f = (f\\,Re)/Re$ into Darcy–Weisbach: is it needed?"],
    sketch=_three_sections,
    plan="Put $f = (f\\,Re)/Re$ and $V = Q/A$ into the Darcy–Weisbach equation. The density "
    "cancels, and $\\Delta p = (f\\,Re)\\,\\mu L Q/2AD_h^2$.",
    moral="Neither the area nor f·Re decides alone. The hydraulic diameter counts too, and it is "
    "squared.",
    level=3,
    skills=[LAMINAR, COMPARE],
    reread=ANY_SHAPE,
)
