"""More problems for chapter 12, Networks: balances, and corrections to a guess."""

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
    WrongLine,
    sketch,
)
from .. import section
from .problems import (
    BALANCE,
    CORRECT,
    EQUATIONS,
    HARDY_CROSS,
    NODE,
    draw_demand,
    draw_network,
    hardy_cross_steps,
)


@sketch("A main passes through three junctions, each with a gauge. The middle one has a demand.")
def _gauged_main(s: Sketch) -> None:
    nodes = {
        name: (x, 150 - 3.0 * s[f"z_{name}"]) for name, x in (("A", 60), ("J", 240), ("B", 420))
    }
    draw_network(s, dict(nodes), "AJ JB")
    for name, (x, y) in nodes.items():
        s.gauge((x, y - 12), f"z = {{z_{name}}}\np = {{p_{name}}}")
    for x, pipe in (128, "AJ"), (352, "JB"):
        s.label((x, max(nodes[end][1] for end in pipe) + 6), f"k = {{k_{pipe}}}", "below")
    draw_demand(s, nodes["J"], "metered: {q}\nleak: ?", "below")


leak_at_a_junction = Problem(
    "Find the leak",
    "Only two mains meet at junction J, one from A and one from B. Their resistances are "
    "$k_{AJ}$ = {k_AJ} and $k_{JB}$ = {k_JB}. Gauges give these readings.\n\n"
    "| | A | J | B |\n|---|--:|--:|--:|\n| Elevation | {z_A} | {z_J} | {z_B} |\n"
    "| Gauge pressure | {p_A} | {p_J} | {p_B} |\n\n"
    "The customers' meters at J add up to {q}, but a leak is suspected there. The water has "
    "$\\rho$ = {rho}. Neglect the velocity heads.",
    k_AJ=Pick(4000, 9000, 500, "s²/m⁵"),
    k_JB=Pick(16_000, 30_000, 2000, "s²/m⁵"),
    z_A=Pick(12, 24, 1, "m"),
    z_J=Pick(12, 24, 1, "m"),
    z_B=Pick(12, 24, 1, "m"),
    q=Pick(12, 24, 1, "L/s"),
    rho=Fixed(1000, "kg/m³"),
    lost=Pick(7, 14, 1, "L/s"),
    onward=OneOf([-12, -11, -10, -9, 11, 14], "L/s"),
    p_J=Pick(280, 400, 5, "kPa"),
    p_A=Derived("p_J + rho * g * (z_J - z_A + k_AJ * (q + lost + onward)**2)", "kPa"),
    p_B=Derived("p_J + rho * g * (z_J - z_B - k_JB * onward * abs(onward))", "kPa"),
    require=[
        "2 < H_A - H_J < 12",
        "abs(H_J - H_B) > 1.8",
        "min(abs(z_J - z_B), abs(z_J - z_A)) > 2.5",
    ],
    steps=[
        *(
            Step(
                f"H_{node}",
                f"the head at {node}",
                f"z_{node} + p_{node} / (rho * g)",
                "m",
                why="Water flows towards the lower head, which need not be the lower pressure.",
                hint="What decides which way the water flows: the pressure, or something else?",
            )
            for node in "AJB"
        ),
        Step(
            "Q_AJ",
            "the flow from A to J",
            "sqrt((H_A - H_J) / k_AJ)",
            "m³/s",
            why="Solve $H_i - H_j = kQ|Q|$ for the flow.",
            hint="What flow does each difference of head drive, and which way?",
        ),
        Step(
            "Q_JB",
            "the flow from J to B",
            "sqrt((H_J - H_B) / k_JB) if H_J > H_B else -sqrt((H_B - H_J) / k_JB)",
            "m³/s",
            why={
                "H_J > H_B": "The head at B is the lower, so this water leaves J.",
                "else": "The head at B is the higher, so this flow is negative: it feeds J.",
            },
            slips={
                "You may have the flow between J and B the wrong way. Compare their heads.": (
                    "-sign(H_J - H_B) * sqrt(abs(H_J - H_B) / k_JB)"
                )
            },
        ),
        Step(
            "Q_leak",
            "the leak",
            "Q_AJ - Q_JB - q",
            "m³/s",
            why="Whatever arrives, and is neither passed on nor metered, is lost.",
            hint="Does the flow at J balance?",
            slips={
                "You may have found all that is drawn off at J. The customers take some of it.": (
                    "Q_AJ - Q_JB"
                ),
                "You may have left out the main between J and B.": "Q_AJ - q",
            },
        ),
    ],
    slips={
        "You may have used the pressure heads alone. Add each node's elevation.": (
            "Q_AJ = sign(p_A - p_J) * sqrt(abs(p_A - p_J) / (rho * g * k_AJ)); "
            "Q_JB = sign(p_J - p_B) * sqrt(abs(p_J - p_B) / (rho * g * k_JB))"
        )
    },
    direction=Choose(
        "Which way does the water flow between J and B?",
        dict.fromkeys(
            ["From J to B.", "From B to J."],
            "Water flows towards the lower head. Add each elevation to its pressure head.",
        ),
        right={"H_J > H_B": "a", "else": "b"},
    ),
    leak=Find("Q_leak", "L/s", "How large is the leak, in L/s?", tolerance=0.02),
    sketch=_gauged_main,
    moral="The leak is a difference between larger flows, so this method needs good gauges and "
    "well-known resistances.",
    level=2,
    skills=[BALANCE, NODE],
    reread=EQUATIONS,
)


@sketch("A ring of three pipes is fed at A, and has demands at B and C.")
def _small_ring(s: Sketch) -> None:
    draw_network(s, {"A": (140, 160), "B": (240, 40), "C": (340, 160)}, "AB BC CA")
    s.arrow((80, 160), (127, 160))
    s.label((80, 160), "supply", "left")
    s.arrow((162, 112), (192, 76))
    s.label((168, 90), "guess: {Q_AB}\nk = {k_AB}", "above left")
    s.label((240, 124), "positive:\nclockwise")
    s.label((300, 95), "k = {k_BC}", "above right")
    s.label((240, 166), "k = {k_CA}", "below")
    draw_demand(s, (240, 40), "{q_B}", "above")
    draw_demand(s, (340, 160), "{q_C}", "right")


a_students_loop_correction = Problem(
    "A correction to be checked",
    "A ring main is fed at A. It supplies {q_B} at B, and {q_C} at C. The resistances of AB, BC "
    "and CA are {k_AB}, {k_BC} and {k_CA}. Flow is positive from A to B to C to A. The first guess "
    "is {Q_AB} in AB. One Hardy Cross correction is wanted, and then the new flow in CA.",
    q_B=Pick(12, 24, 2, "L/s"),
    q_C=Pick(35, 55, 5, "L/s"),
    k_AB=Pick(1500, 3500, 500, "s²/m⁵"),
    k_BC=Pick(4000, 8000, 1000, "s²/m⁵"),
    k_CA=Pick(2000, 6000, 500, "s²/m⁵"),
    Q_AB=Pick(30, 50, 5, "L/s"),
    require=["Q_BC > 0.007", "Q_CA < -0.012", "0.002 < abs(dQ) < 0.011"],
    steps=[
        Step("Q_BC", "the guess in BC", "Q_AB - q_B", "m³/s", why="The flow must balance at B."),
        Step(
            "Q_CA",
            "the guess in CA",
            "Q_BC - q_C",
            "m³/s",
            why="It must balance at C too. The minus sign means that the water runs from A to C.",
        ),
        *hardy_cross_steps("AB", "BC", "CA"),
        Step(
            "Q_new",
            "the new flow in CA",
            "Q_CA + dQ",
            "m³/s",
            why="Add the same correction to every signed flow round the loop.",
        ),
    ],
    line=WrongLine(
        {
            "The demand at B is drawn off, so it must be subtracted.": "Q_BC = Q_AB + q_B",
            "C receives the flow in BC, and this line uses the flow in AB.": "Q_CA = Q_AB - q_C",
            "The flow in CA is negative, and so is its loss. This line has Q² for Q|Q|.": (
                "h_loop = k_AB * Q_AB**2 + k_BC * Q_BC**2 + k_CA * Q_CA**2"
            ),
            "Every slope is positive, and this line has Q for |Q|.": (
                "slope = 2 * (k_AB * Q_AB + k_BC * Q_BC + k_CA * Q_CA)"
            ),
            "The slope of kQ² is 2kQ, and the 2 is missing.": (
                "slope = k_AB * abs(Q_AB) + k_BC * abs(Q_BC) + k_CA * abs(Q_CA)"
            ),
            "The correction opposes the sum of the losses, and the minus sign is missing.": (
                "dQ = h_loop / slope"
            ),
            "The correction is added to every signed flow, and this line subtracts it.": (
                "Q_new = Q_CA - dQ"
            ),
        }
    ),
    hints=[
        "Does the guess balance at B, and at C?",
        "Which terms should keep the sign of their flow, and which should not?",
    ],
    sketch=_small_ring,
    plan="This is how it should go.",
    moral="The next sweep corrects a wrong size of correction. It never corrects a guess that "
    "does not balance.",
    skills=[CORRECT, BALANCE],
    reread=section(12, "The usual mistakes"),
)


@sketch("Two reservoirs each feed one junction through a pipe. The junction has a demand.")
def _two_reservoirs(s: Sketch) -> None:
    s.tank((15, 35), width=80, depth=45)
    s.tank((385, 55), width=80, depth=45)
    s.pipe((55, 78), (55, 150), (425, 150), (425, 98), width=6)
    draw_network(s, {"J": (240, 150)})
    s.label((55, 20), "H_1 = {H_1}", "above")
    s.label((425, 40), "H_2 = {H_2}", "above")
    s.arrow((110, 136), (170, 136), "guess: {Q_1}")
    s.arrow((350, 136), (290, 136), "guess: {Q_2}")
    s.label((135, 156), "k_1 = {k_1}", "below")
    s.label((345, 156), "k_2 = {k_2}", "below")
    draw_demand(s, (240, 150), "{q}", "below")


one_newton_step = Problem(
    "One step of Newton's method",
    "Two reservoirs, with heads of $H_1$ = {H_1} and $H_2$ = {H_2}, feed a "
    "junction whose demand is "
    "{q}. Their pipes have $k_1$ = {k_1} and $k_2$ = {k_2}. The first guesses are $Q_1$ = {Q_1} "
    "and $Q_2$ = {Q_2}, both towards the junction. Their sum does not equal the demand.\n\n"
    "Make one step of Newton's method. Along its tangent, a pipe from node $i$ to node $j$ "
    "carries $Q_\\text{new} = Q/2 + G\\,(H_i - H_j)$, where $Q$ is its guess. Its conductance, "
    "$G$, is the inverse of the slope of its loss, $kQ|Q|$, at that guess.",
    H_1=Pick(52, 60, 1, "m"),
    H_2=Pick(47, 57, 1, "m"),
    q=Pick(50, 90, 5, "L/s"),
    k_1=Pick(2000, 5000, 500, "s²/m⁵"),
    k_2=Pick(3000, 9000, 500, "s²/m⁵"),
    Q_1=Pick(25, 45, 5, "L/s"),
    Q_2=Pick(15, 35, 5, "L/s"),
    require=[
        "1.5 < dH < 6.5",
        "abs(Q_1 + Q_2 - q) > 0.009",
        "0.12 < abs(ln(Q_new / Q_1)) < 0.5",
        "0.6 < (q - Q_new) / Q_2 < 1.6",
    ],
    steps=[
        *(
            Step(
                f"G_{pipe}",
                f"the conductance of pipe {pipe}",
                f"1 / (2 * k_{pipe} * Q_{pipe})",
                "m²/s",
                why="It is the inverse of the slope, $2k|Q|$.",
                hint="What is the slope of each pipe's loss at its guess? What is its inverse?",
            )
            for pipe in "12"
        ),
        Step("dH", "the difference between the reservoirs", "H_1 - H_2", "m"),
        Step(
            "b",
            "the fall in head from reservoir 1 to the junction",
            "(q - (Q_1 + Q_2) / 2 + G_2 * dH) / (G_1 + G_2)",
            "m",
            why="The head falls by $b$ along pipe 1, and by $b - \\Delta H$ along pipe 2. The new "
            "flows must balance: $Q_1/2 + G_1 b + Q_2/2 + G_2\\,(b - \\Delta H) = q$. That is "
            "linear in $b$.",
            hint="Write both new flows in terms of the junction's head. What must they add up to?",
            slips={
                "You may have taken both reservoirs at the same head.": (
                    "(q - (Q_1 + Q_2) / 2) / (G_1 + G_2)"
                ),
                "You may have started each tangent from Q, and not from Q/2.": (
                    "(q - Q_1 - Q_2 + G_2 * dH) / (G_1 + G_2)"
                ),
                "You may have left out the demand.": "(G_2 * dH - (Q_1 + Q_2) / 2) / (G_1 + G_2)",
                "You may have given the junction's head. How far is it below reservoir 1?": (
                    "H_1 - (q - (Q_1 + Q_2) / 2 + G_2 * dH) / (G_1 + G_2)"
                ),
            },
        ),
        Step(
            "Q_new",
            "the new flow in pipe 1",
            "Q_1 / 2 + G_1 * b",
            "m³/s",
            why="Stay on the tangent, so that the junction balances.",
            slips={"You may have used the pipe's curve, and not its tangent.": "sqrt(b / k_1)"},
        ),
    ],
    slips={
        "You may have left out the 2 in each conductance.": (
            "G_1 = 1 / (k_1 * Q_1); G_2 = 1 / (k_2 * Q_2)"
        )
    },
    fall=Find("b", "m", "After this step, how far is the junction's head below $H_1$, in m?"),
    flow=Find("Q_new", "L/s", "What is the new flow in pipe 1, in L/s?"),
    sketch=_two_reservoirs,
    moral="The guesses did not balance, but after one step the flows do. Further steps only move "
    "each pipe from its tangent to its curve.",
    level=2,
    skills=[CORRECT, BALANCE],
    reread=section(12, "By computer: Newton's method"),
)


@sketch("Two loops side by side share the pipe BC. The supply is at A. C, D and E have demands.")
def _two_loops(s: Sketch) -> None:
    nodes = {"A": (70, 50), "B": (235, 50), "E": (400, 50), "C": (235, 180), "D": (70, 180)}
    s.pipe((400, 50), (400, 180), (235, 180), width=6)
    draw_network(s, dict(nodes), "AB BC CD DA BE")
    s.arrow((15, 50), (57, 50))
    s.label((30, 42), "supply", "above")
    for at, pipe, side in [
        ((152, 44), "AB", "above"),
        ((317, 44), "BE", "above"),
        ((152, 186), "CD", "below"),
        ((330, 186), "EC", "below"),
        ((74, 150), "DA", "right"),
        ((239, 150), "BC", "right"),
    ]:
        s.label(at, f"{{k_{pipe}}}", side)
    s.arrow((110, 64), (165, 64), "{Q_AB}", "below")
    s.arrow((249, 72), (249, 115), "{Q_BC}", "right")
    s.label((165, 118), "loop I")
    s.label((350, 118), "loop II")
    for node, side in ("C", "below"), ("D", "below"), ("E", "above"):
        draw_demand(s, nodes[node], f"{{q_{node}}}", side)


sweep_of_a_campus = Problem(
    "One sweep of two loops",
    "A campus is supplied at A. "
    "Its demands are {q_C} at C, {q_D} at D and {q_E} at E, and there is "
    "none at B. Loop I runs A, B, C, D, A, and loop II runs B, E, C, B. Those are the positive "
    "directions.\n\n"
    "| Pipe | $k$ |\n|---|--:|\n| AB | {k_AB} |\n| BC | {k_BC} |\n| CD | {k_CD} |\n"
    "| DA | {k_DA} |\n| BE | {k_BE} |\n| EC | {k_EC} |\n\n"
    "Guess {Q_AB} from A to B, and {Q_BC} from B to C. Complete the guess. Then make one Hardy "
    "Cross sweep: first loop I, and then loop II with the latest flows.",
    q_C=Pick(30, 50, 5, "L/s"),
    q_D=Pick(15, 30, 5, "L/s"),
    q_E=Pick(20, 35, 5, "L/s"),
    k_AB=Pick(600, 1400, 200, "s²/m⁵"),
    k_BC=Pick(4000, 8000, 1000, "s²/m⁵"),
    k_CD=Pick(4000, 9000, 1000, "s²/m⁵"),
    k_DA=Pick(1500, 3500, 500, "s²/m⁵"),
    k_BE=Pick(2000, 4000, 500, "s²/m⁵"),
    k_EC=Pick(5000, 9000, 1000, "s²/m⁵"),
    Q_AB=Pick(40, 70, 5, "L/s"),
    Q_BC=Pick(10, 25, 5, "L/s"),
    require=[
        "0.004 < abs(Q_EC) < 0.016",
        "Q_CD < -0.004",
        "0.003 < abs(dQ_I) < 0.012",
        "abs(dQ_II) > 0.002",
        "min(Q_new, -Q_CB) > 0.006",
    ],
    steps=[
        Step(
            "Q_BE",
            "the guess from B to E",
            "Q_AB - Q_BC",
            "m³/s",
            why="The guess must balance at every junction. Take B, E, C and D in turn.",
            hint="Which junction has only one unknown flow? Start there.",
        ),
        Step("Q_EC", "the guess from E to C", "Q_BE - q_E", "m³/s"),
        Step(
            "Q_CD",
            "the guess from C to D",
            "Q_BC + Q_EC - q_C",
            "m³/s",
            why="A negative flow runs against the order of its letters.",
        ),
        Step("Q_DA", "the guess from D to A", "Q_CD - q_D", "m³/s"),
        *hardy_cross_steps("AB", "BC", "CD", "DA", label="I"),
        Step(
            "Q_CB",
            "the flow in the shared pipe, as loop II counts it",
            "-(Q_BC + dQ_I)",
            "m³/s",
            why="It has just been corrected, and loop II goes along it the other way.",
            hint="What does the shared pipe carry now? Which way does loop II go along it?",
            slips={
                "You may have counted the shared pipe as positive in both loops.": "Q_BC + dQ_I"
            },
        ),
        *(step.using(k_CB="k_BC") for step in hardy_cross_steps("BE", "EC", "CB", label="II")),
        Step(
            "Q_new",
            "the flow from B to C after the sweep",
            "Q_BC + dQ_I - dQ_II",
            "m³/s",
            why="The shared pipe gets both corrections, and the second runs from C to B.",
            slips={
                "You may have corrected the shared pipe only once.": "Q_BC + dQ_I",
                "You may have added both corrections. Loop II goes from C to B.": (
                    "Q_BC + dQ_I + dQ_II"
                ),
            },
        ),
    ],
    slips={
        "You may have used the first guess for BC in loop II. Use its corrected flow.": (
            "Q_CB = -Q_BC"
        )
    },
    first=Find("dQ_I", "L/s", "Find the correction to loop I, in L/s, with its sign."),
    second=Find("dQ_II", "L/s", "Find the correction to loop II likewise.", tolerance=0.02),
    shared=Find("Q_new", "L/s", "What then flows from B to C, in L/s?"),
    sketch=_two_loops,
    moral="Every junction still balances. But loop II has changed the shared pipe, so loop I needs "
    "another correction.",
    level=3,
    skills=[CORRECT],
    reread=HARDY_CROSS,
)
