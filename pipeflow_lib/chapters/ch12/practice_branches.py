"""More problems for chapter 12, Networks: pressures in branched networks."""

from ...homework import (
    Choose,
    Find,
    Fixed,
    OneOf,
    Pick,
    Problem,
    Sketch,
    Step,
    numbered,
    sketch,
)
from .. import steps
from .problems import EQUATIONS, NODE, draw_demand, draw_network


@sketch("A water tower feeds junction J, from which one pipe goes to B and another to C.")
def _tower_and_branches(s: Sketch) -> None:
    s.tank((30, 20), width=60, depth=35)
    s.pipe((60, 53), (60, 140), (230, 140), width=6)
    s.pipe((350, 75), (230, 75), (230, 205), (350, 205), width=6)
    draw_network(s, {"J": (230, 140), "B": (350, 75), "C": (350, 205)})
    s.ground((10, 150), (85, 150))
    s.dimension((18, 20), (18, 150), "?", "right")
    s.label((50, 160), "z = {z_T}", "below")
    s.label((145, 134), "{L_1}, {D_1}", "above")
    s.label((280, 69), "{L_2}, {D_2}", "above")
    s.label((280, 211), "{L_3}, {D_3}", "below")
    s.label((350, 88), "z = {z_B}", "below")
    s.label((350, 192), "z = {z_C}", "above")
    draw_demand(s, (350, 75), "{q_B}", "right")
    draw_demand(s, (350, 205), "{q_C}", "right")


height_of_a_water_tower = Problem(
    "How high must the tower be?",
    "A water tower stands on ground at an elevation of {z_T}. Pipe 1 (length {L_1}, diameter "
    "{D_1}) runs from it to junction J, which has no demand. From J, pipe 2 ({L_2}, {D_2}) runs "
    "to village B, and pipe 3 ({L_3}, {D_3}) to village C. B draws {q_B} at an elevation of {z_B}, "
    "and C draws {q_C} at {z_C}. Each village needs a gauge pressure of at least {p}.\n\n"
    "Take $f$ = {f} and $\\rho$ = {rho}. Neglect minor losses and velocity heads. One ft³/s is "
    "448.8 gal/min.",
    units="US",
    z_T=Pick(220, 260, 5, "ft"),
    L_1=Pick(2000, 4000, 500, "ft"),
    D_1=OneOf([8, 10], "in"),
    L_2=Pick(1000, 2500, 250, "ft"),
    D_2=Fixed(6, "in"),
    L_3=Pick(2000, 4000, 250, "ft"),
    D_3=Fixed(6, "in"),
    q_B=Pick(200, 350, 25, "gal/min"),
    q_C=Pick(350, 525, 25, "gal/min"),
    z_B=Pick(210, 250, 5, "ft"),
    z_C=Pick(170, 220, 5, "ft"),
    p=OneOf([35, 40], "psi"),
    f=Fixed(0.022),
    rho=Fixed(1.94, "slug/ft³"),
    require=["z_B > z_C + 9", "abs(H_B - H_C) > 7", "70 < height < 150", "h_f3 < 65"],
    steps=[
        Step(
            "Q_1",
            "the flow in pipe 1",
            "q_B + q_C",
            "m³/s",
            why="There is no loop, so the demands alone fix every flow.",
            hint="What does each pipe carry?",
            slips={
                "You may have sent only B's demand through pipe 1. It carries both.": "q_B",
                "You may have sent only C's demand through pipe 1. It carries both.": "q_C",
            },
        ),
        *(
            Step(
                f"h_f{pipe}",
                f"the loss in pipe {pipe}",
                f"8 * f * L_{pipe} * {flow}**2 / (pi**2 * g * D_{pipe}**5)",
                "m",
                why="This is the Darcy–Weisbach equation, written with the flow rate.",
                hint="How much head does each pipe lose?",
            )
            for pipe, flow in (("1", "Q_1"), ("2", "q_B"), ("3", "q_C"))
        ),
        Step("h", "the least pressure head", "p / (rho * g)", "m"),
        *(
            Step(
                f"H_{village}",
                f"the level in the tower that {village} needs",
                f"z_{village} + h + h_f1 + h_f{pipe}",
                "m",
                why="Start from the village's head, and add the losses on its own route only.",
                hint="What level in the tower would just satisfy each village?",
            )
            for village, pipe in ("B2", "C3")
        ),
        Step(
            "height",
            "the height of the water above the ground",
            "max(H_B, H_C) - z_T",
            "m",
            why="The higher level satisfies both.",
            slips={
                "You may have satisfied only the village that needs less.": "min(H_B, H_C) - z_T",
                "You may have given the elevation of the surface. The ground is already high.": (
                    "max(H_B, H_C)"
                ),
                "You may have added the losses of both branches. Water passes through only one.": (
                    "(H_B + h_f3 if H_B > H_C else H_C + h_f2) - z_T"
                ),
                "You may have left out the pressure that the villages need.": (
                    "max(H_B, H_C) - h - z_T"
                ),
            },
        ),
    ],
    village=Choose(
        "Which village sets the height of the tower?",
        {
            "B.": "B is the higher, but that is not all. Add the losses on the way to each.",
            "C.": "More is lost on the way to C, but that is not all. Add each elevation.",
        },
        right={"H_B > H_C": "a", "else": "b"},
    ),
    level_needed=Find(
        "height",
        "ft",
        "Find the least height of the water's surface in the tower, above the ground there, in ft.",
    ),
    sketch=_tower_and_branches,
    moral={
        "H_B > H_C": "Here the higher village decides. A wider pipe 3 would not lower the tower.",
        "else": "Here the lower village decides, through its losses. A wider pipe 3 would lower "
        "the tower.",
    },
    level=2,
    skills=[NODE],
    reread=EQUATIONS,
)


@sketch("A pipe runs level from A to a sprinkler at B, and then climbs to another at C.")
def _two_sprinklers(s: Sketch) -> None:
    s.pipe((40, 130), (210, 130), (380, 70), width=6)
    draw_network(s, {"A": (40, 130), "B": (210, 130), "C": (380, 70)})
    s.gauge((40, 118), "p_A = ?")
    for x, y in (210, 130), (380, 70):
        s.taper((x, y - 10), (x, y - 30), 8, 3)
        s.jet((x, y - 30), (x, y - 62), width=3)
        s.label((x - 4, y - 42), "d = {d}", "left")
    s.label((364, 62), "p_C = {p_C}", "left")
    s.label((125, 138), "pipe 1,  {L_1}", "below")
    s.label((305, 138), "pipe 2,  {L_2}", "below")
    s.label((215, 164), "{wall},  D = {D}", "below")
    s.line((225, 130), (410, 130), dashed=True)
    s.dimension((400, 70), (400, 130), "{dz}", "right")


_velocity = Step(
    "V", "the mean velocity", "4 * Q / (pi * D**2)", "m/s", hint="How fast does the water move?"
)
_PIPE = [_velocity, steps.reynolds, steps.friction_factor, steps.darcy_weisbach]

sprinklers_on_a_slope = Problem(
    "Two sprinklers on a slope",
    "Two sprinklers water a field. Pipe 1, {L_1} long, runs level from the supply at A to the "
    "sprinkler at B. Pipe 2, {L_2} long, climbs {dz} from B to the sprinkler at C, and ends there. "
    "Both pipes are {wall}, and {D} in diameter. Each sprinkler is a nozzle, level with its "
    "junction, that loses no head and makes a free jet {d} in diameter. The sprinkler at C must "
    "work at a gauge pressure of {p_C}.\n\n"
    "The water has $\\rho$ = {rho} and $\\nu$ = {nu}. Neglect minor losses, and the velocity "
    "heads in the pipes.",
    L_1=Pick(140, 260, 20, "m"),
    L_2=Pick(60, 120, 10, "m"),
    dz=Pick(7, 13, 1, "m"),
    wall=OneOf(["galvanised iron", "commercial steel"]),
    D=OneOf([65, 80], "mm"),
    d=Pick(12, 18, 1, "mm"),
    p_C=Pick(200, 280, 20, "kPa"),
    rho=Fixed(1000, "kg/m³"),
    nu=Fixed(1.14e-6, "m²/s"),
    require=["1.6 < V_1 < 2.4"],
    steps=[
        Step(
            "Q_2",
            "the flow from C, and so in pipe 2",
            "(pi * d**2 / 4) * sqrt(2 * p_C / rho)",
            "m³/s",
            why="The nozzle turns the whole gauge pressure into the jet's velocity.",
            hint="At which sprinkler do you know enough to find the flow?",
        ),
        steps.roughness,
        steps.relative_roughness,
        *numbered("2", "in pipe 2", _PIPE, own="L Q"),
        Step(
            "p_B",
            "the gauge pressure at B",
            "p_C + rho * g * (dz + h_f2)",
            "Pa",
            why="B must supply the pressure at C, the climb and the loss.",
            hint="Go back along pipe 2. What is the pressure at B?",
            slips={
                "You may have left out the climb from B to C.": "p_C + rho * g * h_f2",
                "You may have left out the loss in pipe 2.": "p_C + rho * g * dz",
                "You may have subtracted the loss. Going upstream, the head rises.": (
                    "p_C + rho * g * (dz - h_f2)"
                ),
                "You may have subtracted the climb. The lower point has the greater pressure.": (
                    "p_C + rho * g * (h_f2 - dz)"
                ),
            },
        ),
        Step(
            "Q_1",
            "the flow in pipe 1",
            "Q_2 + Q_2 * sqrt(p_B / p_C)",
            "m³/s",
            why="It feeds both. The nozzles are alike, so their flows go as the square roots of "
            "their pressures.",
            hint="Do the two sprinklers give the same flow? What must pipe 1 carry?",
            slips={
                "You may have given both sprinklers the same flow. B has more pressure.": "2 * Q_2",
                "You may have sent only B's water through pipe 1.": "Q_2 * sqrt(p_B / p_C)",
                "You may have sent only C's water through pipe 1.": "Q_2",
                "You may have taken a nozzle's flow to go as its pressure. It goes as the square "
                "root.": "Q_2 + Q_2 * p_B / p_C",
            },
        ),
        *numbered("1", "in pipe 1", _PIPE, own="L Q"),
        Step(
            "p_A",
            "the gauge pressure at A",
            "p_B + rho * g * h_f1",
            "Pa",
            why="Pipe 1 is level, so only its loss is added.",
            slips={"You may have left out the loss in pipe 1.": "p_B"},
        ),
    ],
    supply=Find("Q_1", "L/s", "What flow rate must be supplied at A, in L/s?"),
    pressure=Find("p_A", "kPa", "What gauge pressure is needed at A, in kPa?"),
    sketch=_two_sprinklers,
    plan="These demands are not fixed: each depends on its own pressure. So start at the far end, "
    "where the pressure is known, and work back to the supply.",
    moral="B works at {p_B:kPa}, so it gives more water than C. To water the field evenly, fit a "
    "smaller nozzle at B.",
    level=3,
    skills=[NODE],
    style="mixed",
    reread=EQUATIONS,
)
