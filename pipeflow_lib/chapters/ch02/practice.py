"""More problems for chapter 02, Laminar flow: stress, profiles, and the power to pump."""

from ...homework import Find, Fixed, OneOf, Pick, Problem, Sketch, Step, sketch
from ...homework.steps import numbered
from .. import steps
from .problems import (
    CYLINDER,
    FLOW_RATE,
    GRAVITY,
    POISEUILLE,
    PROFILE,
    SLOPE,
    laminar_check,
    laminar_drop,
    poiseuille_slips,
)


@sketch("A level pipe with two gauges. A point is marked a little way from the wall.")
def _point_in_the_oil(s: Sketch) -> None:
    y = 130 - 70 * s["y"] / s["D"]
    s.taper((20, 95), (370, 95), 70, 70, fluid="oil")
    s.line((20, 95), (370, 95), dashed=True, width=0.8)
    s.gauge((70, 58), "p_1 = {p_1}")
    s.gauge((320, 58), "p_2 = {p_2}")
    s.arrow((40, 78), (110, 78))
    s.circle((170, y), 3, fill="dark")
    s.dimension((184, y), (184, 130), "", "right")
    s.label((186, 116), "y = {y}", "right")
    s.dimension((384, 60), (384, 130), "D = {D}", "right")
    s.dimension((70, 148), (320, 148), "L = {L}")


stress_near_the_wall = Problem(
    "The stress from two gauges",
    "Oil flows along a level pipe of diameter {D}. The flow is laminar and fully developed. Two "
    "gauges, {L} apart, read {p_1} and {p_2}. One psi is 144 lbf/ft².",
    units="US",
    D=OneOf([2, 2.5, 3], "in"),
    L=Pick(60, 200, 10, "ft"),
    p_1=Pick(50, 70, 2, "psi"),
    p_2=Pick(25, 43, 2, "psi"),
    y=OneOf([0.3, 0.4, 0.8, 0.9], "in"),
    require=["0.15 < y / D < 0.4", "abs(y / D - 0.25) > 0.04", "tau_w < 2"],
    steps=[
        Step(
            "tau_w",
            "the stress on the wall",
            "(p_1 - p_2) * D / (4 * L)",
            "Pa",
            why="The pressure on the two ends balances the drag of the wall: "
            "$\\Delta p\\,\\pi D^2/4 = \\tau_w\\,\\pi D L$.",
            hint="Which forces balance on the oil between the gauges?",
            slips={
                "You may have used one gauge's reading. It is the difference that drives the "
                "flow.": "p_1 * D / (4 * L)",
                "You may have used Δp r/2L with the diameter for r.": "(p_1 - p_2) * D / (2 * L)",
            },
        ),
        Step(
            "r",
            "the distance from the axis",
            "D / 2 - y",
            "m",
            hint="How far is the point from the axis?",
            slips={
                "You may have used the distance from the wall as r, which starts at the axis.": "y",
                "You may have taken y from the diameter, and not from the radius.": "D - y",
            },
        ),
        Step(
            "tau",
            "the stress at that point",
            "tau_w * (2 * r / D)",
            "Pa",
            why="The stress grows in proportion to $r$, from zero on the axis.",
            hint="How does the stress vary across the pipe?",
            slips={
                "You may have given the stress the velocity's parabola. The stress is linear.": (
                    "tau_w * (1 - (2 * r / D)**2)"
                ),
                "You may have squared r/R. The stress is linear in r.": "tau_w * (2 * r / D)**2",
            },
        ),
    ],
    stress=Find(
        "tau",
        "lbf/ft²",
        "A point's distance from the wall is $y$ = {y}. Find the shear stress there, in lbf/ft².",
    ),
    sketch=_point_in_the_oil,
    moral="Neither the viscosity nor the flow rate was needed. A balance of forces was enough.",
    style="short",
    skills=[PROFILE],
    reread=CYLINDER,
)


@sketch("A pump sends oil along a level pipe, and then along a shorter and narrower hose.")
def _pipe_then_hose(s: Sketch) -> None:
    narrow = 26 * s["D_2"] / s["D_1"]
    s.pipe((15, 60), (300, 60), width=26, fluid="oil")
    s.taper((300, 60), (312, 60), 26, narrow, fluid="oil")
    s.pipe((312, 60), (450, 60), width=narrow, fluid="oil")
    s.circle((55, 60), 22)
    s.label((55, 60), "P")
    s.arrow((140, 60), (220, 60))
    s.label((55, 34), "η = {eta}", "above")
    s.label((190, 42), "Q = {Q}", "above")
    s.dimension((78, 92), (304, 92), "L_1 = {L_1}\nD_1 = {D_1}")
    s.dimension((308, 92), (450, 92), "L_2 = {L_2}\nD_2 = {D_2}")


pipe_and_short_hose = Problem(
    "A long pipe and a short hose",
    "A pump sends {Q} of oil through {L_1} of pipe, of diameter {D_1}, and then through {L_2} of "
    "hose, of diameter {D_2}. Both are level. The oil has $\\rho$ = {rho} and $\\mu$ = {mu}. Count "
    "only the friction of fully developed flow. Of the power that the pump draws, {eta} reaches "
    "the oil. One ft³/s is 448.8 gal/min, one psi is 144 lbf/ft², and one hp is 550 ft·lbf/s.",
    units="US",
    Q=Pick(6, 16, 1, "gal/min"),
    L_1=Pick(80, 200, 10, "ft"),
    D_1=OneOf([1.25, 1.5], "in"),
    L_2=Pick(10, 25, 5, "ft"),
    D_2=OneOf([0.625, 0.75], "in"),
    rho=Fixed(1.71, "slug/ft³"),
    mu=Pick(0.002, 0.006, 0.0005, "lbf·s/ft²"),
    eta=Pick(55, 75, 5, "%"),
    require=["1.2 * dp_1 < dp_2 < 4 * dp_1", "dp < 120 * 144", "Q / (pi * D_2**2 / 4) < 12"],
    steps=[
        laminar_check.using(Re="Re_2", D="D_2").but(
            what="the Reynolds number in the hose",
            why="This is $\\rho VD/\\mu$, with $V = 4Q/\\pi D^2$. It is greatest where the "
            "diameter is least, so the flow is laminar in both.",
            hint="Where is $Re$ greatest? Is the flow laminar there?",
        ),
        *numbered("1", "in the pipe", [laminar_drop], own="D L"),
        *numbered("2", "in the hose", [laminar_drop], own="D L"),
        Step(
            "dp",
            "the whole pressure drop",
            "dp_1 + dp_2",
            "Pa",
            why="The same flow passes through one and then the other, so the drops add.",
            hint="What is the same in the pipe and in the hose, and what adds?",
            slips={
                "You may have neglected the hose. It is short, but it is narrow.": "dp_1",
                "You may have neglected the pipe. It is wide, but it is long.": "dp_2",
                "You may have used a mean diameter. Find each drop separately.": (
                    "128 * mu * (L_1 + L_2) * Q / (pi * ((D_1 + D_2) / 2)**4)"
                ),
                "You may have used the pipe's diameter for the whole length.": (
                    "dp_1 * (L_1 + L_2) / L_1"
                ),
            },
        ),
        Step(
            "P",
            "the power that the pump draws",
            "Q * dp / eta",
            "W",
            why="The oil receives $Q\\,\\Delta p$. That is only a fraction $\\eta$ of the whole.",
            hint="What power does the oil receive? Does the pump draw more than that, or less?",
            slips={
                (
                    "You may have found the power that the oil receives. The pump draws more."
                ): "Q * dp",
                "You may have multiplied by the efficiency. A pump draws more than it gives.": (
                    "Q * dp * eta"
                ),
            },
        ),
    ],
    drop=Find("dp", "psi"),
    power=Find("P", "hp", "What power does the pump draw to supply that drop, in hp?"),
    sketch=_pipe_then_hose,
    moral="The short hose loses {dp_2:psi}, and the long pipe only {dp_1:psi}. To save power, "
    "widen the narrowest part first.",
    level=2,
    skills=[POISEUILLE],
    reread=FLOW_RATE,
)


@sketch("Sap rises through many fine, upright tubes in the trunk of a tree.")
def _tree(s: Sketch) -> None:
    s.ground((90, 190), (330, 190))
    s.shape((178, 60), (222, 60), (226, 190), (174, 190))
    for x, y, radius in (166, 48, 26), (234, 48, 26), (200, 36, 34):
        s.add("circle", {"cx": x, "cy": y, "r": radius, "fill": "#cfe6c4"})
    s.label((200, 16), "leaves")
    for x in 186, 200, 214:
        s.arrow((x, 182), (x, 80))
    s.dimension((120, 50), (120, 190), "H ≈ {H}", "left")
    s.label((236, 130), "about {n} tubes\nD ≈ {D}\nQ ≈ {Q} in all", "right")


sap_to_the_leaves = Problem(
    "Sap to the top of a tree",
    "On a summer day, a tree lifts about {Q} of sap to leaves that are {H} above its roots. The "
    "sap rises through about {n} upright tubes in the wood, side by side. Each is roughly {D} in "
    "diameter, and runs the whole way. Sap is much like water at {T}.",
    Q=Pick(10, 30, 5, "L/h"),
    H=Pick(15, 30, 5, "m"),
    n=Pick(100_000, 600_000, 50_000),
    D=Pick(70, 120, 10, "µm"),
    T=Fixed(20, "°C"),
    require=["0.7 * dp_z < dp_f < 1.4 * dp_z"],
    steps=[
        steps.water_density,
        steps.water_dynamic_viscosity,
        Step(
            "q",
            "the flow in one tube",
            "Q / n",
            "m³/s",
            why="The tubes share the flow, and each has the whole pressure difference across it.",
            hint="How much flows in one tube?",
            slips={"You may have sent the whole flow through one tube.": "Q"},
        ),
        laminar_check.using(Q="q"),
        laminar_drop.using(dp="dp_f", Q="q", L="H").but(what="the pressure lost to friction"),
        Step(
            "dp_z",
            "the pressure that holds the sap up",
            "rho * g * H",
            "Pa",
            hint="Besides friction, what must the pressure overcome?",
            reread=SLOPE,
        ),
        Step(
            "dp",
            "the whole difference",
            "dp_f + dp_z",
            "Pa",
            slips={
                "You may have left out the weight of the sap.": "dp_f",
                "You may have left out the friction. The tubes are very narrow.": "dp_z",
            },
        ),
    ],
    difference=Find(
        "dp",
        "kPa",
        "Estimate by how much the sap's pressure at the roots exceeds that at the leaves, in kPa. "
        "Within 30 % will do.",
        tolerance=0.3,
    ),
    sketch=_tree,
    moral="Friction costs about as much as the lift. Together they are more than the atmosphere's "
    "101 kPa, so the leaves must pull: the sap in a tall tree is under tension.",
    level=2,
    skills=[GRAVITY, POISEUILLE],
    reread=SLOPE,
)


@sketch("A pump draws oil from an open tank, and sends it up a slope to the pipe's open end.")
def _uphill(s: Sketch) -> None:
    s.tank((15, 130), width=60, depth=40, fluid="oil")
    s.pipe((73, 155), (150, 155), (330, 40), (370, 40), fluid="oil")
    s.jet((370, 40), (415, 40), fluid="oil")
    s.machine((115, 155))
    s.label((100, 174), "the pump draws {P},  η = {eta}", "below right")
    s.label((235, 66), "L = {L},  D = {D}", "above left")
    s.line((78, 130), (365, 130), dashed=True)
    s.dimension((355, 40), (355, 130), "H = {H}", "right")


_RESISTANCE = "128 * mu * L / (pi * D**4)"
oil_for_a_given_motor = Problem(
    "How much can this motor lift?",
    "A pump takes oil from an open tank, and sends it through {L} of pipe, {D} in diameter. The "
    "pipe's open end is {H} above the tank's surface. The oil has a density of {rho} and a "
    "viscosity of {mu}. The pump's speed is raised until its motor uses {P}, of which {eta} "
    "reaches the oil. "
    "Count only the lift, and the friction of fully developed flow in that pipe.",
    L=Pick(50, 150, 10, "m"),
    D=OneOf([40, 50, 65], "mm"),
    H=Pick(8, 24, 1, "m"),
    rho=Pick(880, 940, 10, "kg/m³"),
    mu=Pick(0.15, 0.5, 0.05, "Pa·s"),
    P=OneOf([0.55, 0.75, 1.1, 1.5, 2.2], "kW"),
    eta=Pick(55, 70, 5, "%"),
    require=["0.8 * dp_z < c * Q < 4 * dp_z", "0.4 < Q / (pi * D**2 / 4) < 1.2", "H < 0.3 * L"],
    steps=[
        Step(
            "P_oil",
            "the power that the oil receives",
            "eta * P",
            "W",
            slips={"You may have given the oil all of the power that the motor uses.": "P"},
        ),
        Step(
            "dp_z",
            "the pressure that lifts the oil",
            "rho * g * H",
            "Pa",
            hint="The pump's pressure has two parts. Which of them depends on the flow rate?",
            slips={
                "You may have left out the lift.": "0",
                "You may have used the pipe's length for its rise.": "rho * g * L",
            },
        ),
        Step(
            "c",
            "the pipe's resistance",
            _RESISTANCE,
            "Pa·s/m³",
            why="Suppose that the flow is laminar. Friction then takes a pressure $cQ$.",
            slips=poiseuille_slips(_RESISTANCE),
            reread=FLOW_RATE,
        ),
        Step(
            "Q",
            "the flow rate",
            "(sqrt(dp_z**2 + 4 * c * P_oil) - dp_z) / (2 * c)",
            "m³/s",
            why="The power is the flow rate times the whole rise in pressure, so "
            "$P_\\text{oil} = Q\\,(cQ + \\Delta p_z)$. That is a quadratic equation. Take its "
            "positive root.",
            hint="Write the power in terms of $Q$ alone. What kind of equation do you get?",
            slips={
                "You may have left out the friction.": "P_oil / dp_z",
                "You may have gravity helping the flow. The oil goes up.": (
                    "(sqrt(dp_z**2 + 4 * c * P_oil) + dp_z) / (2 * c)"
                ),
            },
        ),
        Step(
            "dp",
            "the rise in pressure across the pump",
            "c * Q + dp_z",
            "Pa",
            slips={"You may have given only the part that friction takes.": "c * Q"},
        ),
        laminar_check,
    ],
    flow=Find("Q", "L/min"),
    pressure=Find("dp", "kPa"),
    sketch=_uphill,
    moral="To check, {Q} times {dp} gives back {P_oil}. Twice the power would give less than "
    "twice the flow, because the pressure would rise too.",
    level=3,
    skills=[POISEUILLE, GRAVITY],
    reread=SLOPE,
)


@sketch("A pipe is full of clear oil. Dyed oil has just reached its inlet.")
def _dyed_front(s: Sketch) -> None:
    s.taper((20, 60), (370, 60), 50, 50, fluid="oil")
    s.shape((20, 35), (90, 35), (90, 85), (20, 85), fill="solid")
    s.label((55, 60), "dyed oil")
    s.arrow((105, 60), (175, 60))
    s.label((270, 60), "clear oil")
    s.label((20, 30), "at the instant of the change,  Q = {Q}", "above right")
    s.dimension((384, 35), (384, 85), "D = {D}", "right")
    s.dimension((90, 104), (370, 104), "L = {L}")


changing_the_oil = Problem(
    "Changing from one oil to another",
    "A straight pipe, {L} long and {D} in diameter, carries {Q} of clear oil. At one "
    "instant, the supply changes to dyed oil, at the same flow rate. Both oils have $\\nu$ = {nu}, "
    "and the same density. The flow is fully developed, and the dye does not diffuse.",
    L=Pick(20, 80, 5, "m"),
    D=OneOf([25, 32, 40, 50], "mm"),
    Q=Pick(15, 90, 5, "L/min"),
    nu=Pick(80, 240, 20, "mm²/s"),
    phi=OneOf([80, 90, 95, 98], "%"),
    require=["0.3 < V < 0.9"],
    steps=[
        *steps.FLOW,
        Step(
            "u_max",
            "the velocity on the axis",
            "2 * V",
            "m/s",
            why="Each layer keeps its own speed, and the fastest is on the axis.",
            hint="Where in the pipe is the oil fastest, and how fast is it there?",
            slips={
                "You may have moved all the oil at the mean velocity. The axis is faster.": "V",
                "You may have used 1.5V, which is for flow between plates.": "1.5 * V",
            },
        ),
        Step("t_0", "the time of the first dye", "L / u_max", "s"),
        Step(
            "u",
            "the velocity at the edge of the dyed core",
            "u_max * sqrt(1 - phi)",
            "m/s",
            why="Later, the dye fills a core of radius $r$ at the outlet. Write $s = r^2/R^2$. "
            "Then $u = 2V(1 - s)$, and a ring has an area $A\\,ds$. The core's share of the flow "
            "is $\\phi = \\int_0^s 2(1 - s)\\,ds = 1 - (1 - s)^2$. But $1 - s$ is "
            "$u/u_\\text{max}$, so $\\phi = 1 - (u/u_\\text{max})^2$.",
            hint="Later, the dye fills a core at the outlet. Add up the rings: what share of the "
            "flow passes within a radius $r$? How fast is the oil at that radius?",
            slips={
                "You may have used the core's share of the area. The core is faster, so it has a "
                "greater share of the flow.": "u_max * (1 - phi)",
                "You may have used the share as r/R.": "u_max * (1 - phi**2)",
                "You may have exchanged the shares of the dyed and the clear oil.": (
                    "u_max * sqrt(phi)"
                ),
            },
        ),
        Step(
            "t",
            "the time for that share",
            "L / u",
            "s",
            why="The oil at the edge of the core has only just travelled the length of the pipe.",
            slips={"You may have moved all the oil as one plug.": "phi * L / V"},
        ),
    ],
    first_dye=Find("t_0", "s", "How long after the change does dye first reach the outlet, in s?"),
    nearly_all=Find(
        "t", "s", "How long after the change is {phi} of the flow rate at the outlet dyed, in s?"
    ),
    sketch=_dyed_front,
    moral="The oil near the wall hardly moves, so a laminar line takes very long to flush clean.",
    level=3,
    skills=[PROFILE],
    reread=FLOW_RATE,
)
