"""The exercises of chapter 07, Head loss, flow rate, diameter."""

from ...homework import Choose, Find, Fixed, Loop, OneOf, Pick, Problem, Sketch, Step, Write, sketch
from ...homework.sketching import Drawing
from ...homework.steps import numbered
from .. import section, steps

FLOW, SIZE = "Find the flow from the head", "Find the least diameter"
BUY, FORMULAS = "Choose the pipe to buy", "Use the water industry's formulas"
THREE_PROBLEMS = section(7, "Three problems")
COMMERCIAL = section(7, "A pipe that you can buy")
INDUSTRY = section(7, "The water industry's formulas")

SWAMEE_JAIN = (
    "0.66 * (eps**1.25 * (L * Q**2 / (g * h_f))**4.75 + nu * Q**9.4 * (L / (g * h_f))**5.2)**0.04"
)
FINDING_THE_FLOW: list[Step | Loop] = [
    steps.relative_roughness,
    steps.iterating_on_f(steps.velocity_from_loss, steps.reynolds, steps.friction_factor),
    steps.area,
    steps.flow_rate,
]

_STOCK = {2.5: 0.0627, 3: 0.0779, 4: 0.1023, 5: 0.1282, 6: 0.1541, 8: 0.2027}  # inches, and m
_DIAMETER = "(8 * f * L * Q**2 / (pi**2 * g * h_f))**(1 / 5)"

_whole_fall = Step(
    "h_f",
    "the head lost to friction",
    "H",
    "m",
    why="Both surfaces are at atmospheric pressure, so friction takes the whole fall.",
)
_sizing = steps.iterating_on_f(
    Step(
        "D",
        "the least diameter",
        _DIAMETER,
        "m",
        why="Put $V = 4Q/\\pi D^2$ into the Darcy–Weisbach equation, and solve it for $D$.",
        hint="With a guess of $f$, can you write the loss in terms of $Q$ and $D$ alone?",
        reread=THREE_PROBLEMS,
    ),
    steps.reynolds.but(
        formula="4 * Q / (pi * nu * D)",
        hint="Which two numbers give a better $f$? Do both of them change with $D$?",
        slips={},
    ),
    steps.relative_roughness.but(why="It changes with $D$, so find it again at each pass."),
    steps.friction_factor,
    roughness="",
)


def _gravity_line(pipe: str, flow: str, valve: bool = False) -> Drawing:
    @sketch("A pipe runs downhill from one open tank to another." + " It has a valve." * valve)
    def drawing(s: Sketch) -> None:
        s.tank((15, 30), width=70, depth=45)
        s.tank((320, 135), width=65, depth=45)
        s.pipe((83, 64), (110, 64), (270, 168), (322, 168), width=8)
        if valve:
            s.valve((295, 168))
        s.line((88, 30), (402, 30), dashed=True)
        s.line((388, 135), (402, 135), dashed=True)
        s.dimension((396, 30), (396, 135), "H = {H}", "right")
        s.arrow((180, 90), (220, 116))
        s.label((205, 98), flow, "above right")
        s.label((185, 128), pipe, "below left")

    return drawing


spring = Problem(
    "A spring",
    "A spring feeds a farm's open tank, {H} below it, through {L} of {wall} pipe. The pipe is {D} "
    "in diameter, and the water has $\\nu$ = {nu}. Friction is the only loss.",
    H=Pick(12, 45, 1, "m"),
    L=Pick(500, 1400, 50, "m"),
    wall=OneOf(["galvanised iron", "cast iron", "commercial steel"]),
    D=OneOf([40, 50, 65, 80], "mm"),
    nu=Fixed(1.14e-6, "m²/s"),
    printed={"H": 25, "L": 900, "wall": "galvanised iron", "D": 50},
    require=["0.6 < V < 2", "f > 0.023"],
    steps=[_whole_fall, steps.roughness, *FINDING_THE_FLOW],
    flow=Find("Q", "L/s", tolerance=0.02),
    slips={
        "You may have divided f by four at the end, as for the Fanning factor. "
        "The Darcy–Weisbach equation needs Darcy's.": "Q = 2 * V * A",
        "You may have found the speed with no friction. Here friction takes the whole fall.": (
            "V = sqrt(2 * g * h_f)"
        ),
    },
    sketch=_gravity_line("L = {L},  D = {D}\n{wall}", "Q = ?"),
    moral="The first guess was too low, but one more pass nearly removed the error, because f "
    "changes so slowly with Re.",
    skills=[FLOW],
    reread=THREE_PROBLEMS,
)

twice_the_flow = Problem(
    "Twice the flow",
    "A main carries water downhill, with no pump. It is to be replaced by one that carries twice "
    "the flow, with the same head and length. The flow is turbulent.",
    choice=Choose(
        "About how many times the old diameter must the new one be?",
        {
            "1.3 times.": "",
            "1.41 times.": "That doubles the area, which would do if the speed stayed the same. "
            "But with the same head, is the water in a wider pipe faster or slower?",
            "2 times.": "The flow is not proportional to the diameter. Write the loss in terms of "
            "Q and D, and look at their powers.",
            "4 times.": "That is how the head would have to grow, in the old pipe. The question "
            "keeps the head, and changes the diameter.",
        },
        right="a",
    ),
    hints=[
        "Write the Darcy–Weisbach equation in terms of $Q$ and $D$. What are their powers?",
        "If $f$ hardly changes, what must stay the same?",
    ],
    plan="The loss is $h_f = 8fLQ^2/\\pi^2 g D^5$. So $Q^2/D^5$ must stay the same, if $f$ does. "
    "Then $D$ grows by $2^{2/5}$ = 1.32.",
    moral="At a fixed head, Q goes as about D to the power 2.5, so a slightly wider pipe carries "
    "much more.",
    skills=[SIZE],
    reread=THREE_PROBLEMS,
)

hazen_williams = Problem(
    "Hazen–Williams",
    "The Hazen–Williams formula gives the head loss in a water main with no iteration.",
    steps=[
        Step(
            "k",
            "the resistance",
            "10.667 * L / (C**1.852 * D**4.871)",
            empirical=True,
            slips={
                "That is the slope S, the loss along one metre.": "10.667 / (C**1.852 * D**4.871)",
                "You may have multiplied by the power of C. A larger C is a smoother pipe, and "
                "loses less.": "10.667 * L * C**1.852 / D**4.871",
                "C is raised to the same power as Q.": "10.667 * L / (C * D**4.871)",
                "You may have multiplied by the power of D. Put the whole denominator in "
                "brackets.": "10.667 * L / C**1.852 * D**4.871",
            },
        ),
        Step("h_f", "the head loss", "k * Q**1.852", "m", empirical=True),
    ],
    function=Write(
        "h_f",
        "Write a function for that loss in metres, with its arguments in SI units.",
        arguments={"flow_rate": "Q", "length": "L", "diameter": "D", "c": "C"},
        cases=[(0.05, 1000, 0.2, 130), (0.8, 250, 0.75, 100)],
        tolerance=0.025,  # wide enough for the rounded constants
        code="""
def hazen_williams(flow_rate, length, diameter, c):
    k = 10.667 * length / (c**1.852 * diameter**4.871)
    return k * flow_rate**1.852
""",
    ),
    hints=["Each law has the form $h_f = kQ^m$. What are $k$ and $m$ for this one?"],
    plan="Take $k$ and $m$ from the table of $h_f = kQ^m$.",
    reread=INDUSTRY,
)

_DUTY = (
    "A {wall} pipe, {L} long, must carry {Q} of water between two open tanks, whose levels differ "
    "by {H}. The water has $\\nu$ = {nu}, and friction is the pipe's only loss."
)
_DUTY_PRINTED: dict[str, float | str] = {"wall": "galvanised iron", "L": 600, "Q": 12, "H": 9}

least_bore = Problem(
    "The least diameter",
    _DUTY,
    wall=OneOf(["galvanised iron", "cast iron"]),
    L=Pick(300, 1200, 50, "m"),
    Q=Pick(4, 25, 1, "L/s"),
    H=Pick(5, 24, 1, "m"),
    nu=Fixed(1.14e-6, "m²/s"),
    printed=_DUTY_PRINTED,
    require=["0.7 < 4 * Q / (pi * D**2) < 2.2", "f > 0.0225"],
    steps=[_whole_fall, steps.roughness, _sizing],
    diameter=Find("D", "mm", "Find, by iteration, the least diameter that will do, in mm."),
    slips={
        "You may have used Swamee and Jain's explicit formula, which is good only to about 2 %. "
        "Iterate.": f"D = {SWAMEE_JAIN}",
        "You may have divided f by four at the end, as for the Fanning factor. "
        "The Darcy–Weisbach equation needs Darcy's.": f"D = {_DIAMETER} / 4**0.2; "
        "Re = 4 * Q / (pi * nu * D * 4**0.2); eps_D = eps / (D * 4**0.2)",
        "You may have given the radius.": f"D = {_DIAMETER} / 2; Re = 2 * Q / (pi * nu * D); "
        "eps_D = eps / (2 * D)",
        "You may have given the pipe that you would buy. This question asks for the exact "
        "diameter.": "D = "
        + "".join(f"{size} if {_DIAMETER} <= {size} else " for size in _STOCK.values())
        + "0.2545",
    },
    sketch=_gravity_line("L = {L},  D = ?\n{wall}", "Q = {Q}"),
    moral="D goes as the fifth root of f, so an uncertainty of 10 % in f is only 2 % in D.",
    level=2,
    skills=[SIZE],
    reread=THREE_PROBLEMS,
)


def _stocked(needed: float, away: int = 0, nominal: bool = False) -> float:
    at = sum(size < needed for size in _STOCK.values()) + away
    inches = [*_STOCK][min(max(at, 0), len(_STOCK) - 1)]
    return 0.0254 * inches if nominal else _STOCK[inches]


spare_head = Problem(
    "Head to spare",
    _DUTY + " You buy the smallest schedule 40 pipe that will do, from this stock.\n\n"
    "| nominal size (in) | inside diameter (mm) |\n|--:|--:|\n"
    + "".join(f"| {inches:g} | {1000 * inside:.1f} |\n" for inches, inside in _STOCK.items())
    + "\nA valve then holds the flow down to {Q}.",
    wall=OneOf(["galvanised iron", "commercial steel"]),
    L=Pick(300, 1200, 50, "m"),
    Q=Pick(4, 30, 1, "L/s"),
    H=Pick(5, 24, 1, "m"),
    nu=Fixed(1.14e-6, "m²/s"),
    printed=_DUTY_PRINTED,
    require=[
        "0.7 < V_b < 2.2",
        "h_v > 0.4 * H",
        "D > 0.066",
        " and ".join(f"abs(D / {size} - 1) > 0.04" for size in _STOCK.values()),
    ],
    steps=[
        steps.roughness,
        _sizing.using(h_f="H"),
        Step(
            "D_b",
            "the diameter that you buy",
            "stocked(D)",
            "m",
            calls={"stocked": _stocked},
            why="Always round up, and then work with the true inside diameter.",
            hint="Would a pipe that is a little narrower than the least diameter carry the flow?",
            slips={
                "You may have rounded down, to a size that is too narrow to carry the flow. "
                "Round up.": "stocked(D, -1)",
                "You may have bought one size more than you need.": "stocked(D, 1)",
                "You may have taken the nominal size as the diameter. It is only a name: use the "
                "inside diameter.": "stocked(D, 0, True)",
            },
            reread=COMMERCIAL,
        ),
        *numbered(
            "b",
            "in that pipe",
            [
                steps.mean_velocity.but(formula="4 * Q / (pi * D**2)", why="", hint=""),
                steps.reynolds.but(hint=""),
                steps.relative_roughness,
                steps.friction_factor.but(spread=0.032),
                steps.darcy_weisbach.but(hint="How much head does that pipe lose at this flow?"),
            ],
            own="D",
        ),
        Step(
            "h_v",
            "the head that the valve takes",
            "H - h_fb",
            "m",
            why="The pipe and the valve together must use the whole fall.",
            slips={"You may have given what the pipe loses. The valve takes the rest.": "h_fb"},
        ),
    ],
    spare=Find("h_v", "m", "How many metres of head does the valve take?"),
    sketch=_gravity_line("L = {L}\n{wall}", "Q = {Q}", valve=True),
    plan="First find the diameter in which friction would take the whole fall. Then choose a size, "
    "and find its loss.",
    moral="Going from {D:mm} to {D_b:mm} has cut the loss from {H} to {h_fb}. That margin is not "
    "wasted: the pipe will need it as it ages.",
    level=2,
    skills=[BUY],
    reread=COMMERCIAL,
)
