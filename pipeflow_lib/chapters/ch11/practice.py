"""More problems for chapter 11, Pumps: operating points, and ways to change them."""

from ...explorers.style import VELOCITY
from ...homework import (
    Axis,
    Choose,
    Derived,
    Find,
    Fixed,
    Graph,
    OneOf,
    Pick,
    Problem,
    Rank,
    Sketch,
    Step,
    sketch,
)
from .. import steps
from .problems import ASKS, CHANGE, CHANGING, POINT, POWER, draw_lifting

_resistance = Step(
    "k",
    "the pipework's resistance",
    "h_L / Q_t**2",
    "s²/m⁵",
    why="The loss goes as $kQ^2$, so one measurement fixes the whole system curve.",
    hint="The loss is known at one flow rate. What is it at any other?",
    slips={
        "You may have counted the lift as part of the loss. The lift does not grow with the "
        "flow.": "(H + h_L) / Q_t**2"
    },
    reread=ASKS,
)


@sketch("A graph of a pump's head against its flow rate, on which a point is to be placed.")
def _makers_curve(s: Sketch) -> None:
    flows = Axis("flow rate, Q (L/s)", [0, 10, 20, 30, 40], rules=[5, 15, 25, 35])
    heads = Axis("head (m)", [0, 10, 20, 30, 40], rules=[5, 15, 25, 35])
    graph = Graph(s, (56, 24, 410, 280), flows, heads)
    graph.curve(lambda litres: s["h_0"] - s["b"] * (litres / 1000) ** 2, 0, 40, colour=VELOCITY)
    for point in range(5):
        s.circle(graph.at(10 * point, s[f"h_{point}"]), 3)
    s.label(graph.at(40, s["h_4"]), "pump", "right", VELOCITY)
    graph.handles(("flow", "head"), start=(5, 5))


crossing_on_the_makers_curve = Problem(
    "Where will it run?",
    "A pump lifts water by {H}, from one open tank to another. Its maker gives these points.\n\n"
    "| Flow rate | Head |\n|--:|--:|\n| 0 | {h_0} |\n"
    "| {Q_1} | {h_1} |\n| {Q_2} | {h_2} |\n| {Q_3} | {h_3} |\n| {Q_4} | {h_4} |\n\n"
    "In an earlier test, the pipework lost {h_L} at {Q_t}. Take its loss to go as $Q^2$. Find the "
    "operating point on the pump's curve.",
    h_0=Pick(28, 38, 1, "m"),
    b=Pick(8000, 13_000, 500, "s²/m⁵"),
    Q_1=Fixed(10, "L/s"),
    Q_2=Fixed(20, "L/s"),
    Q_3=Fixed(30, "L/s"),
    Q_4=Fixed(40, "L/s"),
    h_1=Derived("h_0 - b * Q_1**2", "m"),
    h_2=Derived("h_0 - b * Q_2**2", "m"),
    h_3=Derived("h_0 - b * Q_3**2", "m"),
    h_4=Derived("h_0 - b * Q_4**2", "m"),
    H=Pick(6, 18, 1, "m"),
    h_L=Pick(1.5, 5, 0.5, "m"),
    Q_t=OneOf([12, 15, 16], "L/s"),
    require=["min(dh_a, -dh_b) > 1.5"],
    steps=[
        _resistance,
        Step(
            "Q_a",
            "the last of the maker's flow rates with head to spare",
            "Q_3 if h_3 > H + k * Q_3**2 else Q_2",
            "m³/s",
            why="Compare the pump's head with $H + kQ^2$ at each of the maker's points.",
            hint="What head does the system need at each of the maker's flow rates?",
        ),
        Step(
            "Q_b",
            "the next flow rate",
            "Q_4 if Q_a > (Q_2 + Q_3) / 2 else Q_3",
            "m³/s",
        ),
        Step(
            "dh_a",
            "the head to spare at the first of them",
            "h_3 - (H + k * Q_a**2) if Q_a > (Q_2 + Q_3) / 2 else h_2 - (H + k * Q_a**2)",
            "m",
        ),
        Step(
            "dh_b",
            "the head to spare at the second",
            "h_4 - (H + k * Q_b**2) if Q_a > (Q_2 + Q_3) / 2 else h_3 - (H + k * Q_b**2)",
            "m",
            why="It is negative, so the curves cross between these two points.",
        ),
        Step(
            "Q",
            "the flow rate",
            "Q_a + (Q_b - Q_a) * (dh_a / (dh_a - dh_b))",
            "m³/s",
            why="Interpolate to where no head is to spare, or draw both curves and read it off.",
            hint="Between which two points do the curves cross, and where between them?",
            slips={
                "You may have left out the losses. The system needs more than the lift.": (
                    "Q_4 * sqrt((h_0 - H) / (h_0 - h_4))"
                ),
                "You may have left out the lift. The system curve starts at H, not at zero.": (
                    "sqrt(h_0 / ((h_0 - h_4) / Q_4**2 + k))"
                ),
                "You may have kept the loss at its tested value. It grows with the flow.": (
                    "Q_4 * sqrt((h_0 - H - h_L) / (h_0 - h_4))"
                ),
            },
        ),
        Step(
            "h_p",
            "the pump's head",
            "H + k * Q**2",
            "m",
            why="At the crossing, the pump gives just what the system needs.",
            slips={"You may have given the lift alone. The pump supplies the loss too.": "H"},
        ),
    ],
    flow=Find("Q", "L/s", "What is the flow rate, in L/s? Within 5 % will do.", tolerance=0.05),
    head=Find("h_p", "m", "What is the pump's head, in m? Within 5 % will do.", tolerance=0.05),
    sketch=_makers_curve,
    moral="The pump alone does not set the flow. In other pipework it would run at another point.",
    level=2,
    skills=[POINT],
    reread=ASKS,
)


def _power_reply(place: int) -> dict[str, str]:
    """For the choice that has the speed ratio to the power n + place."""
    return {
        f"n + {place} == 0": "The efficiency stays the same, but the flow and the head do not.",
        f"n + {place} == 1": "That scales the power as the flow. The head changes too.",
        f"n + {place} == 2": "That scales the power as the head. The flow changes too.",
        "else": "That is too large a change. The power goes as the flow times the head.",
    }


circulator_at_night = Problem(
    "A circulator at night",
    "A pump drives water round a closed heating circuit, so there is no lift, and the loss goes "
    "as $Q^2$. At {N_1} it draws {P_1}. At night it is slowed to {N_2}. Its efficiency does not "
    "change.",
    N_1=OneOf([1450, 2900], "rpm"),
    P_1=Pick(2, 9, 0.5, "kW"),
    share=Pick(0.6, 0.82, 0.02),
    N_2=Derived("share * N_1", "rpm", 2),
    n=OneOf([0, 1, 2]),
    P_a=Derived("P_1 * (N_2 / N_1)**(n + 3)", "kW", 2),
    P_b=Derived("P_1 * (N_2 / N_1)**(n + 2)", "kW", 2),
    P_c=Derived("P_1 * (N_2 / N_1)**(n + 1)", "kW", 2),
    P_d=Derived("P_1 * (N_2 / N_1)**n", "kW", 2),
    steps=[
        Step("s", "the ratio of the speeds", "N_2 / N_1"),
        Step(
            "P_2",
            "the power at night",
            "s**3 * P_1",
            "W",
            why="The flow goes as $s$, and the head as $s^2$. The power goes as their product.",
        ),
    ],
    power=Choose(
        "Which is nearest to the power that it draws at night?",
        {f"{{P_{letter}}}": _power_reply(3 - at) for at, letter in enumerate("abcd")},
        right={"n == 0": "a", "n == 1": "b", "else": "c"},
    ),
    hints=[
        "How do the flow rate and the head change with the speed?",
        "How does the power follow from the flow rate and the head?",
    ],
    plan="With no lift, the system's head goes as $Q^2$, just as the affinity laws move the "
    "pump's. So here, and only here, the operating point itself obeys those laws.",
    moral="The circuit still gets {s:%} of its flow, for far less of the power.",
    skills=[CHANGE, POWER],
    style="short",
    reread=CHANGING,
)


@sketch("Two pumps are to lift water between open tanks. Insets show them in series and parallel.")
def _two_arrangements(s: Sketch) -> None:
    draw_lifting(s, "the pair", "h_L = {h_L} at {Q_t}")
    s.pipe((15, 65), (105, 65), width=5)
    s.pipe((120, 65), (135, 65), (135, 46), (190, 46), (190, 65), (205, 65), width=5)
    s.pipe((135, 65), (135, 84), (190, 84), (190, 65), width=5)
    for at in (41, 65), (79, 65), (162, 46), (162, 84):
        s.machine(at)
    s.label((60, 28), "in series", "above")
    s.label((162, 28), "or in parallel?", "above")


quarry_pair_of_pumps = Problem(
    "Two pumps for a quarry",
    "Two identical pumps are to lift water by {H}, from a quarry's sump to an open pond. The curve "
    "of each is a parabola, $h_p = h_0 - bQ^2$. Its shut-off head is {h_0}, and it gives {h_1} at "
    "{Q_1}. The pipework loses {h_L} at {Q_t}, and that loss goes as $Q^2$. Neglect the losses in "
    "the short pipes that join the pumps. One ft³/s is 448.8 gal/min.",
    units="US",
    H=Pick(25, 55, 5, "ft"),
    h_0=Pick(90, 130, 5, "ft"),
    h_1=Pick(60, 100, 5, "ft"),
    Q_1=Pick(400, 700, 50, "gal/min"),
    h_L=OneOf([3, 4, 5, 6, 30, 35, 40, 45], "ft"),
    Q_t=OneOf([450, 500, 600], "gal/min"),
    require=["0.65 < h_1 / h_0 < 0.8", "abs(ln(Q_s / Q_p)) > 0.1", "b * Q_s**2 < 0.8 * h_0"],
    steps=[
        Step(
            "b",
            "the droop of one pump's curve",
            "(h_0 - h_1) / Q_1**2",
            "s²/m⁵",
            why="Put the maker's point into the parabola.",
            hint="What does the maker's point tell you about $b$?",
        ),
        _resistance,
        Step(
            "Q_s",
            "the flow rate in series",
            "sqrt((2 * h_0 - H) / (2 * b + k))",
            "m³/s",
            why="Each pump passes the whole flow, and the heads add: $2(h_0 - bQ^2) = H + kQ^2$.",
            hint="In series, what flow passes through each pump, and what head does the pair give?",
            slips={
                "You may have doubled only the shut-off head. In series, the whole head doubles.": (
                    "sqrt((2 * h_0 - H) / (b + k))"
                )
            },
        ),
        Step(
            "Q_p",
            "the flow rate in parallel",
            "sqrt((h_0 - H) / (b / 4 + k))",
            "m³/s",
            why="Each pump passes half the flow, at the whole head: $h_0 - b(Q/2)^2 = H + kQ^2$.",
            hint="In parallel, what flow passes through each pump, and through the pipework?",
            slips={
                "You may have doubled the flow of one pump. It is the curve that doubles, and the "
                "pipework then needs more head.": "2 * sqrt((h_0 - H) / (b + k))",
                "You may have halved b. Each pump passes Q/2, and that half is squared.": (
                    "sqrt((h_0 - H) / (b / 2 + k))"
                ),
            },
        ),
        Step(
            "Q",
            "the greater flow rate",
            "max(Q_s, Q_p)",
            "m³/s",
            slips={
                "You may have given the flow of the poorer arrangement.": "min(Q_s, Q_p)",
                "You may have given the flow through one pump of a parallel pair.": "Q_p / 2",
            },
        ),
    ],
    arrangement=Choose(
        "Which arrangement gives the greater flow?",
        {
            "In series.": "More head helps most where the system curve is steep. Is this one? "
            "Find both crossings.",
            "In parallel.": "Flows add only at the same head, and this pipework needs much more "
            "head as the flow rises. Find both crossings.",
        },
        right={"Q_s > Q_p": "a", "else": "b"},
    ),
    flow=Find("Q", "gal/min", "What is that flow rate, in gal/min?"),
    slips={"You may have left the lift out of the system curve.": "H = 0"},
    sketch=_two_arrangements,
    plan="Write the curve of each pair, and find where it crosses the system's.",
    moral={
        "Q_s > Q_p": "This system's curve is steep, so more head is worth more than a wider curve.",
        "else": "This system's curve is flat, so a wider curve is worth more than more head.",
    },
    level=2,
    skills=[CHANGE, POINT],
    reread=CHANGING,
)


@sketch("A pump lifts water to an open tank, through a valve on its delivery side.")
def _pump_and_valve(s: Sketch) -> None:
    draw_lifting(s, "h_0 = {h_0}\nb = {b}", "k = {k}, with the valve open\nmean flow needed: {Q}")
    s.valve((195, 180))


three_ways_to_pump_less = Problem(
    "Three ways to pump less",
    "A pump lifts water ($\\rho$ = {rho}) by {H}, to a large open tank. At full speed its curve is "
    "$h_p = h_0 - bQ^2$, with $h_0$ = {h_0} and $b$ = {b}. With the valve open, the pipework has "
    "$k$ = {k}. The town now needs an average of only {Q}, which is less than the pump gives. "
    "Each efficiency below includes the motor and its controls.",
    rho=Fixed(1000, "kg/m³"),
    H=Pick(10, 34, 2, "m"),
    h_0=Pick(40, 52, 2, "m"),
    b=Pick(4000, 8000, 500, "s²/m⁵"),
    k=OneOf([500, 800, 1000, 1500, 4000, 6000], "s²/m⁵"),
    Q=Pick(20, 40, 2, "L/s"),
    eta_a=Pick(60, 66, 2, "%"),
    eta_b=Pick(62, 70, 2, "%"),
    eta_c=Pick(74, 80, 2, "%"),
    require=[
        "0.5 < Q / Q_c < 0.7",
        "0.55 < h_c / h_0 < 0.8",
        "min(abs(ln(P_a / P_b)), abs(ln(P_b / P_c)), abs(ln(P_a / P_c))) > 0.06",
    ],
    steps=[
        Step(
            "h_a",
            "the pump's head when it is throttled",
            "h_0 - b * Q**2",
            "m",
            why="The pump stays on its full-speed curve. The valve wastes what the system does "
            "not need.",
            hint="With the valve partly closed, which of the two curves has stayed as it was?",
        ),
        Step(
            "h_b",
            "its head when it is slowed",
            "H + k * Q**2",
            "m",
            why="Now it is the system's curve that stays, so we need not find the speed.",
            hint="With the pump slowed, which curve has stayed as it was?",
            slips={
                "You may have scaled the head with the square of the flow. The lift does not "
                "fall with the speed.": (
                    "(H + k * (h_0 - H) / (b + k)) * Q**2 * (b + k) / (h_0 - H)"
                ),
                "You may have left out the loss in the pipework.": "H",
            },
        ),
        Step(
            "Q_c",
            "the flow rate at full speed, with the valve open",
            "sqrt((h_0 - H) / (b + k))",
            "m³/s",
            why="The two curves cross where $h_0 - bQ^2 = H + kQ^2$.",
            hint="At full speed with the valve open, where does it run? For what share of the day?",
        ),
        Step("h_c", "the head at that flow rate", "H + k * Q_c**2", "m"),
        *(
            steps.pump_power.using(P=f"P_{way}", h_p=f"h_{way}", eta=f"eta_{way}").but(
                what=f"the power {how}", slips={}, reread=CHANGING
            )
            for way, how in (("a", "when it is throttled"), ("b", "when it is slowed"))
        ),
        Step(
            "P_c",
            "the average power when it is switched on and off",
            "(Q / Q_c) * (rho * g * Q_c * h_c / eta_c)",
            "W",
            why="It runs for the share $Q/Q_c$ of the day.",
            slips={
                "You may have used the power while it runs. It is off for part of the day.": (
                    "rho * g * Q_c * h_c / eta_c"
                ),
                "You may have used the head at the average flow. While it runs, the flow and "
                "the loss are greater.": "rho * g * Q * h_b / eta_c",
            },
        ),
        Step("P", "the least of the three", "min(P_a, P_b, P_c)", "W"),
    ],
    slips={
        "You may have found the power that the water receives. The pump draws more.": (
            "P = P_b * eta_b if P_b < P_c else P_c * eta_c"
        )
    },
    order=Rank(
        "Rank these three ways by the average power that they draw over a day.",
        {
            "Run all day at full speed, and throttle it. The efficiency is {eta_a}.": "P_a",
            "Run all day with the valve open, and slow it. The efficiency is {eta_b}.": "P_b",
            "Run at full speed with the valve open, for only part of the day. The efficiency "
            "is {eta_c}.": "P_c",
        },
    ),
    least=Find("P", "kW", "What is the least of the three average powers, in kW?"),
    sketch=_pump_and_valve,
    plan="All three deliver the same water. They differ in the head that the pump makes, and in "
    "its efficiency.",
    moral={
        "P_b < P_c": (
            "Here, pumping slowly saves enough friction to make up for the lower efficiency."
        ),
        "else": "Slowing cannot reduce the lift, and here it saves too little friction. "
        "So a switch "
        "is better than a control of the speed.",
    },
    level=3,
    skills=[CHANGE, POWER],
    reread=CHANGING,
)
