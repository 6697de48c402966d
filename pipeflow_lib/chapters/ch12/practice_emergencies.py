"""More problems for chapter 12, Networks: shut mains and fires."""

from ...homework import (
    Choose,
    Find,
    Fixed,
    Loop,
    OneOf,
    Pick,
    Problem,
    Rank,
    Sketch,
    Step,
    sketch,
)
from .. import steps
from .problems import BALANCE, EMERGENCY, NODE, TOWN, draw_demand, draw_network


@sketch("A reservoir at A feeds a ring of three mains, each with a valve. B and C have demands.")
def _valved_ring(s: Sketch) -> None:
    s.tank((15, 30), width=70, depth=45)
    s.pipe((83, 60), (370, 60), (370, 170), (50, 170), (50, 73), width=6)
    draw_network(s, {"B": (370, 60), "C": (370, 170)})
    s.label((50, 55), "A")
    s.label((55, 15), "H_A = {H_A}", "above")
    s.valve((220, 60))
    s.valve((370, 115), upright=True)
    s.valve((220, 170))
    s.label((220, 48), "k_AB = {k_AB}", "above")
    s.label((358, 115), "k_BC = {k_BC}", "left")
    s.label((220, 182), "k_AC = {k_AC}", "below")
    s.label((370, 184), "z_C = {z_C}", "below")
    draw_demand(s, (370, 60), "{q_B}", "right")
    draw_demand(s, (370, 170), "{q_C}", "right")


hospital_with_a_main_shut = Problem(
    "Which repair matters most?",
    "A reservoir at A has its surface at an elevation of {H_A}. "
    "Three mains form a ring: AB with $k$ = {k_AB}, BC with "
    "{k_BC}, and AC with {k_AC}. Houses at B draw {q_B}. A hospital at C, at an elevation of "
    "{z_C}, draws {q_C}. Each main is to be shut in turn for repair, and the "
    "demands do not change.",
    H_A=Pick(55, 70, 1, "m"),
    k_AB=Pick(1500, 6000, 500, "s²/m⁵"),
    k_BC=Pick(4000, 12_000, 1000, "s²/m⁵"),
    k_AC=Pick(3000, 9000, 500, "s²/m⁵"),
    q_B=Pick(16, 32, 2, "L/s"),
    q_C=Pick(20, 36, 2, "L/s"),
    z_C=Pick(14, 26, 1, "m"),
    require=["h > 8", "min(abs(ln(h_a / h_b)), abs(ln(h_b / h_c)), abs(ln(h_a / h_c))) > 0.09"],
    steps=[
        Step(
            "h_a",
            "the pressure head at C with AB shut",
            "H_A - k_AC * (q_B + q_C)**2 - z_C",
            "m",
            why="AC carries both demands. B's water goes on from C, so the loss in BC does not "
            "affect C.",
            hint="With one main shut, no loop is left. What does each of the other two carry?",
            slips={
                "With AB shut, you may have counted the loss in BC. It comes after C.": (
                    "H_A - k_AC * (q_B + q_C)**2 - k_BC * q_B**2 - z_C"
                ),
                "With AB shut, you may have squared the two demands separately. Add them first.": (
                    "H_A - k_AC * (q_B**2 + q_C**2) - z_C"
                ),
            },
        ),
        Step(
            "h_b",
            "the pressure head at C with BC shut",
            "H_A - k_AC * q_C**2 - z_C",
            "m",
            why="Each junction now has a main to itself.",
            hint="In each case, which losses lie between the reservoir and C?",
        ),
        Step(
            "h_c",
            "the pressure head at C with AC shut",
            "H_A - k_AB * (q_B + q_C)**2 - k_BC * q_C**2 - z_C",
            "m",
            why="AB carries both demands, and BC carries the hospital's.",
            slips={
                "With AC shut, you may have sent both demands along BC. B's is drawn off first.": (
                    "H_A - (k_AB + k_BC) * (q_B + q_C)**2 - z_C"
                ),
                "With AC shut, you may have sent only B's demand along AB. It carries both.": (
                    "H_A - k_AB * q_B**2 - k_BC * q_C**2 - z_C"
                ),
            },
        ),
        Step(
            "h",
            "the least pressure head",
            "min(h_a, h_b, h_c)",
            "m",
            slips={
                "You may have given the head. Subtract the elevation, for the pressure head.": (
                    "min(h_a, h_b, h_c) + z_C"
                ),
                "You may have taken the wrong repair as the worst. Work out all three.": (
                    "max(h_a, h_c)"
                ),
            },
        ),
    ],
    order=Rank(
        "Rank the pressure heads at the hospital.",
        {"With AB shut.": "h_a", "With BC shut.": "h_b", "With AC shut.": "h_c"},
    ),
    least=Find("h", "m", "What is the least of these pressure heads, in m?"),
    sketch=_valved_ring,
    moral={
        "h_a < h_c": "The worst main to shut does not even touch the hospital. So test them all.",
        "else": "Here the hospital's direct main matters most. With other resistances it might "
        "be AB, so test them all.",
    },
    level=2,
    skills=[EMERGENCY, NODE],
    reread=TOWN,
)


@sketch("A ring main is fed at A. A hydrant, B, is half-way round.")
def _ring_and_hydrant(s: Sketch) -> None:
    s.pipe((120, 80), (120, 25), (360, 25), (360, 135), (120, 135), (120, 80), width=6)
    s.pipe((20, 80), (120, 80), width=14)
    draw_network(s, {"A": (120, 80), "B": (360, 80)})
    s.label((60, 70), "{p_A}", "above")
    s.label((240, 80), "{wall}, D = {D}\n{L_ring} all round")
    s.label((366, 60), "at least {p_B}", "above right")
    draw_demand(s, (360, 80), "Q = ?", "right")


hydrant_on_a_ring_main = Problem(
    "A quick estimate for a fire",
    "A level ring of {wall} pipe, of diameter {D}, surrounds a timber yard. It is {L_ring} all "
    "round. A large main holds one point, A, at {p_A}. A hydrant, B, is half-way round, and the "
    "pressure there must not fall below {p_B}. Both are gauge pressures, and there is no other "
    "demand. The water has $\\rho$ = {rho} and $\\nu$ = {nu}. One ft³/s is 448.8 gal/min.",
    units="US",
    wall=OneOf(["cast iron", "asphalted cast iron", "galvanised iron"]),
    D=OneOf([4, 6, 8], "in"),
    L_ring=Pick(2400, 6000, 400, "ft"),
    p_A=Pick(45, 70, 5, "psi"),
    p_B=Fixed(20, "psi"),
    rho=Fixed(1.94, "slug/ft³"),
    nu=Fixed(1.2e-5, "ft²/s"),
    require=["5 < V < 10.5"],
    steps=[
        Step(
            "h_f",
            "the head that each route may lose",
            "(p_A - p_B) / (rho * g)",
            "m",
            why="The two halves of the ring join the same two nodes, so each loses all of it.",
            hint="By how many routes does water reach the hydrant? What head may each lose?",
            slips={
                "You may have shared the head between the two routes. Each loses all of it.": (
                    "(p_A - p_B) / (2 * rho * g)"
                )
            },
        ),
        Step(
            "L",
            "the length of each route",
            "L_ring / 2",
            "m",
            slips={"You may have used the whole ring as the length of one route.": "L_ring"},
        ),
        steps.roughness_in_feet,
        steps.relative_roughness,
        steps.iterating_on_f(steps.velocity_from_loss, steps.reynolds, steps.friction_factor),
        steps.area,
        Step(
            "Q",
            "the hydrant's flow",
            "2 * V * A",
            "m³/s",
            why="The two routes are alike, and their flows add.",
            slips={
                "You may have counted only one route. The hydrant is fed from both sides.": "V * A"
            },
        ),
    ],
    flow=Find(
        "Q",
        "gal/min",
        "Estimate the flow that the hydrant can give, in gal/min. Within 25 % will do.",
        tolerance=0.25,
    ),
    sketch=_ring_and_hydrant,
    plan="Count only the friction of the pipe. For an estimate, the first guess of $f$ is enough, "
    "because the flow depends only on its square root. We go on, to see how good that guess is.",
    moral="With one half of the ring shut, the hydrant would give just half of this.",
    level=2,
    skills=[EMERGENCY],
    reread=TOWN,
)


@sketch("Tower A feeds junction B and then the hydrant at C. A third pipe joins C to tank D.")
def _tower_hydrant_and_tank(s: Sketch) -> None:
    s.tank((15, 25), width=64, depth=40)
    s.tank((401, 70), width=64, depth=40)
    s.pipe((47, 63), (47, 150), (433, 150), (433, 108), width=6)
    draw_network(s, {"B": (175, 150), "C": (310, 150)})
    s.label((47, 47), "A")
    s.label((433, 92), "D")
    s.label((50, 10), "H_A = {H_A}", "above")
    s.label((428, 55), "H_D = {H_D}", "above")
    for x, pipe in (108, "1"), (243, "2"), (378, "3"):
        s.label((x, 156), f"pipe {pipe}\n{{k_{pipe}}}", "below")
    draw_demand(s, (175, 150), "{q_B}", "above")
    draw_demand(s, (310, 150), "z_C = {z_C}\n{q_C} + fire", "above")


fire_between_two_tanks = Problem(
    "How much for the fire?",
    "The water in tower A stands at an elevation of {H_A}. It feeds junction B through pipe 1. "
    "Pipe 2 goes on to junction C, and pipe 3 joins C to an open tank D, whose surface is at an "
    "elevation of {H_D}. The resistances are $k_1$ = "
    "{k_1}, $k_2$ = {k_2} and $k_3$ = {k_3}. The ordinary demands are {q_B} at B and {q_C} at C, "
    "and they continue during a fire. A hydrant is opened at C, whose elevation is {z_C}, until "
    "the pressure head there has fallen to {h_min}.",
    H_A=Pick(58, 72, 1, "m"),
    H_D=Pick(32, 50, 1, "m"),
    k_1=Pick(1500, 3500, 500, "s²/m⁵"),
    k_2=Pick(3000, 8000, 500, "s²/m⁵"),
    k_3=Pick(12_000, 30_000, 2000, "s²/m⁵"),
    q_B=Pick(14, 30, 2, "L/s"),
    q_C=Pick(5, 12, 1, "L/s"),
    z_C=Pick(20, 30, 1, "m"),
    h_min=OneOf([14, 15], "m"),
    require=["2.5 < abs(H_D - H_C) < 10", "Q_fire > 0.018"],
    steps=[
        Step(
            "H_C",
            "the head at C",
            "z_C + h_min",
            "m",
            why="With this head known, the two sides of C can be solved separately.",
            hint="At the limit, what is the head at C? Is it above or below the tank's?",
            slips={
                "You may have taken the pressure head as the head. Add the elevation.": "h_min",
                "You may have let the pressure at C fall to zero.": "z_C",
            },
        ),
        Step(
            "Q_3",
            "the flow from the tank to C",
            "sqrt((H_D - H_C) / k_3) if H_D > H_C else -sqrt((H_C - H_D) / k_3)",
            "m³/s",
            why={
                "H_D > H_C": "The tank's head is the higher, so it helps to feed the fire.",
                "else": "The tank's head is the lower, so it is still filling. This flow is "
                "negative.",
            },
            slips={
                "You may have the flow in pipe 3 the wrong way. Compare the heads at its ends.": (
                    "-sign(H_D - H_C) * sqrt(abs(H_D - H_C) / k_3)"
                ),
                "You may have left out the tank.": "0",
            },
        ),
        Loop(
            Step(
                "Q_2",
                "the flow in pipe 2",
                "sqrt((H_A - H_C) / (k_1 + k_2))",
                "m³/s",
                why="Pipe 1 carries B's demand as well, so this guess is too large. You may also "
                "solve the next equation as a quadratic.",
                hint="If pipe 2 carries $Q_2$, what does pipe 1 carry? What must their losses add "
                "up to?",
            ),
            [
                Step(
                    "Q_1",
                    "the flow in pipe 1",
                    "Q_2 + q_B",
                    "m³/s",
                    why="The flow must balance at B.",
                    slips={"You may have left out the demand at B.": "Q_2"},
                ),
                Step(
                    "dh",
                    "the head left over",
                    "H_A - k_1 * Q_1**2 - k_2 * Q_2**2 - H_C",
                    "m",
                    slips={
                        "You may have sent B's demand through pipe 2 as well.": (
                            "H_A - (k_1 + k_2) * Q_1**2 - H_C"
                        ),
                        "You may have squared the two flows in pipe 1 separately. Add them "
                        "first.": "H_A - k_1 * (Q_2**2 + q_B**2) - k_2 * Q_2**2 - H_C",
                    },
                ),
            ],
            until="dh",
            second="Q_2 - q_B / 2",
        ),
        Step(
            "Q_fire",
            "the hydrant's flow",
            "Q_2 + Q_3 - q_C",
            "m³/s",
            why="The flow must balance at C.",
            hint="What arrives at C, and what else leaves it?",
            slips={"You may have left out the ordinary demand at C.": "Q_2 + Q_3"},
        ),
    ],
    tank=Choose(
        "What does tank D do then?",
        dict.fromkeys(
            ["It helps to feed the fire.", "It fills."],
            "Compare the tank's head with the head at C, which is z + p/ρg.",
        ),
        right={"H_D > H_C": "a", "else": "b"},
    ),
    flow=Find("Q_fire", "L/s", "What flow does the hydrant give, in L/s?"),
    sketch=_tower_hydrant_and_tank,
    moral={
        "H_D > H_C": "A tank near the far end of a network is valuable in a fire: this one gives "
        "{Q_3:L/s}.",
        "else": "This tank is too low to help. Shutting pipe 3 would leave more for the fire.",
    },
    level=3,
    skills=[EMERGENCY, BALANCE],
    reread=TOWN,
)
