"""More problems for chapter 11, Pumps: specific speed, stages and trimming."""

from ...homework import Choose, Derived, Find, OneOf, Pick, Problem, Sketch, Step, sketch
from .. import section
from .problems import draw_lifting

DUTY = "Choose a pump for its duty"
_SPECIFIC_SPEED, _TRIMMING = section(11, "Specific speed"), section(11, "Trimming")

_angular_speed = Step(
    "omega",
    "the angular speed",
    "2 * pi * N / 60",
    "rad/s",
    why="One turn is $2\\pi$ radians, and one minute is 60 s.",
    hint="In which unit must the speed be, so that the specific speed has no unit?",
    slips={
        "You may have left the speed in rpm. It must be in rad/s.": "N",
        "You may have used turns per second. One turn is 2π radians.": "N / 60",
    },
    reread=_SPECIFIC_SPEED,
)

_RADIAL = "A radial impeller suits a small flow at a high head. Is your specific speed below 1?"
_MIXED = "Mixed flow lies between the other two. Is your specific speed between 1 and 3?"
_AXIAL = "A propeller suits a large flow at a low head. Is your specific speed above 3?"

shape_for_a_pumping_station = Problem(
    "Which shape of impeller?",
    "A pumping station must deliver {Q} of water. The lift is {H}, and at that flow the pipes "
    "lose {h_L}. The pump will have one stage, and its motor turns at {N}. The duty is to be its "
    "best efficiency point.",
    Q=Pick(200, 1200, 50, "L/s"),
    H=OneOf([2, 2.5, 3, 4, 6, 10, 15, 25, 30, 40, 50], "m"),
    share=Pick(0.2, 0.4, 0.05),
    h_L=Derived("share * H", "m", figures=2),
    N=OneOf([580, 730, 970], "rpm"),
    require=["0.4 < N_s < 0.88 or 1.2 < N_s < 2.6 or 3.4 < N_s < 5.5"],
    steps=[
        Step(
            "h_p",
            "the pump's head",
            "H + h_L",
            "m",
            why="The pump must supply both the lift and the loss.",
            hint="What head must the pump give at this flow?",
            slips={"You may have used the lift alone. The pump supplies the loss too.": "H"},
        ),
        _angular_speed,
        Step(
            "N_s",
            "the specific speed",
            "omega * sqrt(Q) / (g * h_p)**(3 / 4)",
            why="It depends on a pump's shape, and not on its size. A radial pump has less than 1, "
            "and an axial pump has more than 3.",
            hint="Which number follows from the duty and the speed, and not from the pump's size?",
            slips={
                "You may have left out g, as catalogues do.": "omega * sqrt(Q) / h_p**(3 / 4)",
                "You may have raised only the head to the power 3/4. The bracket holds g too.": (
                    "omega * sqrt(Q) / (g * h_p**(3 / 4))"
                ),
            },
        ),
    ],
    specific_speed=Find("N_s", "", "Find the specific speed, in the form that has no unit."),
    shape=Choose(
        "Which shape of impeller suits the duty?",
        {"Radial.": _RADIAL, "Mixed flow.": _MIXED, "Axial.": _AXIAL},
        right={"N_s < 1": "a", "N_s < 3": "b", "else": "c"},
    ),
    moral="The duty and the motor's speed give the shape, before you know the pump's size.",
    skills=[DUTY],
    style="short",
    reread=_SPECIFIC_SPEED,
)


@sketch("A narrow pump hangs under the water in a deep well, and delivers to the surface.")
def _deep_well(s: Sketch) -> None:
    s.ground((40, 50), (165, 50))
    s.ground((235, 50), (400, 50))
    for x in 168, 232:
        s.line((x, 50), (x, 125))
    s.tank((170, 135), width=60, depth=85)
    s.pipe((200, 160), (200, 28), (320, 28), width=8)
    s.line((195, 135), (195, 160))
    s.line((205, 135), (205, 160))
    s.shape((187, 160), (213, 160), (213, 208), (187, 208))
    s.label((200, 184), "P")
    s.arrow((325, 28), (365, 28))
    s.label((365, 28), "{Q}", "right")
    s.label((238, 180), "h_p = {h_p}\n{N}\nhow many stages?", "right")


stages_for_a_deep_well = Problem(
    "Stages for a deep well",
    "A pump in a deep well must give {Q} at a head of {h_p}, at its best efficiency. It turns at "
    "{N}, and all its stages are alike. For a good efficiency, the manufacturer wants each stage "
    "to have a specific speed of at least {N_min}, in the form that has no unit. One ft³/s is "
    "448.8 gal/min.",
    Q=Pick(80, 300, 10, "gal/min"),
    h_p=Pick(300, 800, 20, "ft"),
    N=OneOf([2900, 3500], "rpm"),
    N_min=OneOf([0.5, 0.6, 0.7]),
    require=["0.15 < n - h_p / h_max < 0.85", "4 <= n <= 14", "N_s < 0.95"],
    units="US",
    steps=[
        _angular_speed,
        Step(
            "h_max",
            "the greatest head of one stage",
            "(omega * sqrt(Q) / N_min)**(4 / 3) / g",
            "m",
            why="Solve the definition of the specific speed for the head. The whole flow passes "
            "through every stage.",
            hint="Do the stages share the flow, or the head? Which head gives just the least "
            "specific speed?",
            slips={
                "You may have used the power 3/4. To undo it, you need 4/3.": (
                    "(omega * sqrt(Q) / N_min)**(3 / 4) / g"
                )
            },
        ),
        Step(
            "n",
            "the least number of stages",
            "ceil(h_p / h_max)",
            why="Round up, so that no stage has too much head.",
            hint="Does one stage more raise the specific speed of each, or lower it?",
            slips={
                "You may have rounded down. Each stage then has too much head.": (
                    "ceil(h_p / h_max) - 1"
                ),
                "A pump has a whole number of stages.": "h_p / h_max",
            },
        ),
        Step(
            "N_s",
            "the specific speed of one stage",
            "omega * sqrt(Q) / (g * h_p / n)**(3 / 4)",
            why="Each stage gives an equal share of the head.",
            slips={
                "You may have used the whole head. Use that of one stage.": (
                    "omega * sqrt(Q) / (g * h_p)**(3 / 4)"
                ),
                "You may have shared the flow too. All of it passes through each stage.": (
                    "omega * sqrt(Q / n) / (g * h_p / n)**(3 / 4)"
                ),
            },
        ),
    ],
    stages=Find("n", "", "What is the least number of stages?"),
    specific_speed=Find("N_s", "", "With that number, find the specific speed of one stage."),
    sketch=_deep_well,
    moral="Each stage is radial. With less head to give, its impeller is also smaller, which "
    "helps the pump to fit into the well.",
    level=2,
    skills=[DUTY],
    reread=_SPECIFIC_SPEED,
)


@sketch("A pump lifts water from one open tank to a higher one.")
def _oversized_pump(s: Sketch) -> None:
    draw_lifting(s, "impeller: {D_1}", "now {Q_1}\nwanted {Q_2}")


trimming_an_oversized_pump = Problem(
    "A cut that cannot be undone",
    "A pump lifts water {H}, from one open tank to another. Its impeller is {D_1} in diameter. Its "
    "curve is $h_p = h_0 - cQ^2$, with a shut-off head of $h_0$ = {h_0}. It now gives {Q_1} at a "
    "head of {h_1}, but only {Q_2} is wanted. The pipe's loss is proportional to $Q^2$. Assume "
    "that trimming moves the pump's curve just as a lower speed would.",
    D_1=Pick(180, 240, 10, "mm"),
    head=Pick(0.98, 1.1, 0.02),
    h_0=Derived("head * (152 * D_1)**2 / (2 * g)", "m", figures=2),
    running=Pick(0.72, 0.84, 0.02),
    h_1=Derived("running * h_0", "m", figures=2),
    lifting=Pick(0.45, 0.7, 0.05),
    H=Derived("lifting * h_1", "m", figures=2),
    Q_1=Pick(30, 60, 1, "L/s"),
    wanted=Pick(0.8, 0.88, 0.02),
    Q_2=Derived("wanted * Q_1", "L/s", figures=2),
    require=["s_w > 0.8", "Q_w > 0.7 * Q_2"],
    steps=[
        Step(
            "c",
            "the constant of the pump's curve",
            "(h_0 - h_1) / Q_1**2",
            "s²/m⁵",
            why="The present operating point is on the pump's curve.",
            hint="The present operating point lies on two curves. What does it tell you of each?",
        ),
        Step(
            "k",
            "the constant of the system curve",
            "(h_1 - H) / Q_1**2",
            "s²/m⁵",
            why="It is also on the system curve, $H + kQ^2$.",
            slips={
                "You may have taken the whole head as a loss. Part is the lift.": "h_1 / Q_1**2"
            },
        ),
        Step(
            "s",
            "the trim",
            "sqrt((H + (k + c) * Q_2**2) / h_0)",
            why="With $Q \\to sQ$ and $h_p \\to s^2h_p$, the pump's curve becomes "
            "$s^2h_0 - cQ^2$. At the wanted flow, this must equal $H + kQ^2$.",
            hint="What is the trimmed pump's curve? Where must it cross the system curve?",
            slips={
                "You may have trimmed in proportion to the flow. With a lift, the operating point "
                "does not follow the affinity laws.": "Q_2 / Q_1",
                "You may have scaled the operating point's head by s². The affinity laws move the "
                "whole curve.": "sqrt((H + k * Q_2**2) / h_1)",
                "You may have kept the present head. With less flow, the pipe loses less.": (
                    "sqrt((h_1 + c * Q_2**2) / h_0)"
                ),
                "You may have multiplied the whole curve by s². The flows move too.": (
                    "sqrt((H + k * Q_2**2) / (h_0 - c * Q_2**2))"
                ),
            },
        ),
        Step("D_2", "the trimmed diameter", "s * D_1", "m"),
        Step("s_w", "the trim in proportion to the flow", "Q_2 / Q_1"),
        Step(
            "Q_w",
            "the flow after that trim",
            "sqrt((s_w**2 * h_0 - H) / (k + c))",
            "m³/s",
            why="Find where that smaller impeller's curve crosses the system curve.",
            slips={
                "You may have applied the affinity laws to the operating point. The lift does "
                "not shrink with the impeller.": "s_w * Q_1",
                "You may have scaled the shut-off head by s. A head goes as s².": (
                    "sqrt((s_w * h_0 - H) / (k + c))"
                ),
            },
        ),
    ],
    diameter=Find(
        "D_2",
        "mm",
        "To what diameter should the impeller be trimmed, in mm? Give three figures.",
        tolerance=0.005,
    ),
    flow=Find(
        "Q_w",
        "L/s",
        "Suppose that someone reduces the diameter in the same proportion as the wanted flow "
        "instead. What flow does the pump then give, in L/s?",
        tolerance=0.015,
    ),
    sketch=_oversized_pump,
    moral="The right trim is {s:%}, which is above the limit of about 80 %. A trim in proportion "
    "to the flow cuts too much, and the pump then needs a new impeller.",
    level=3,
    skills=[DUTY],
    reread=_TRIMMING,
)
