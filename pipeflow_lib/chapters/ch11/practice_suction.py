"""More problems for chapter 11, Pumps: the suction side."""

from ...explorers.style import GREY
from ...homework import (
    Choose,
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
    sketch,
)
from .. import steps
from .problems import ASKS, POINT, SUCTION, SUCTION_SIDE


@sketch("A closed vessel of boiling water feeds a pump below it, through two elbows and a valve.")
def _condensate_vessel(s: Sketch) -> None:
    s.tank((20, 40), width=110, depth=50, closed=True)
    s.pipe((128, 75), (175, 75), (175, 170), (355, 170))
    s.valve((235, 170))
    s.machine((310, 170))
    s.arrow((175, 100), (175, 145))
    s.label((75, 12), "steam", "above")
    s.label((75, 65), "boiling water")
    s.label((165, 135), "Q = {Q}\nL = {L}\nD = ?", "left")
    s.label((310, 188), "NPSH required = {NPSH_req}", "below")
    s.line((132, 40), (390, 40), dashed=True)
    s.line((358, 170), (390, 170), dashed=True)
    s.dimension((382, 40), (382, 170), "H = {H}", "right")


condensate_suction_pipe = Problem(
    "Pumping water that is boiling",
    "A pump draws {Q} from a closed vessel, in which the water is just boiling under its own "
    "steam. The surface is {H} above the pump's inlet. The pump requires an NPSH of {NPSH_req}, "
    "and you want {margin} more than that. The suction pipe is {L} long, with $f$ = {f}. It has a "
    "sharp inlet, two flanged 90° elbows and an open gate valve. "
    "Use the table of $K$ for any size.",
    Q=Pick(5, 20, 1, "L/s"),
    H=Pick(3, 5, 0.2, "m"),
    NPSH_req=Pick(1.8, 3.6, 0.1, "m"),
    margin=Fixed(0.5, "m"),
    L=Pick(7, 14, 1, "m"),
    f=Fixed(0.02),
    V_min=Fixed(1, "m/s"),
    require=["0.35 < h_max < 0.95", "V > 1.15"],
    steps=[
        Step(
            "h_max",
            "the greatest loss that the suction pipe may have",
            "H - NPSH_req - margin",
            "m",
            why="The water is boiling, so $p_0 = p_v$. The pump is below the surface, so "
            "$z_s = -H$. The NPSH available is then only $H - h_s$.",
            hint="If the water is boiling, what is $p_0 - p_v$? And what sign has $z_s$?",
            slips={
                "You may have left out the margin.": "H - NPSH_req",
                "You may have added the margin to what is available. It adds to what is needed.": (
                    "H - NPSH_req + margin"
                ),
                "You may have counted the atmosphere's head. In boiling water, the pressure on "
                "the surface is the vapour pressure.": "10.33 + H - NPSH_req - margin",
            },
        ),
        steps.loss_coefficient("K_i", "sharp inlet"),
        steps.loss_coefficient("K_e", "90° elbow", "flanged"),
        steps.loss_coefficient("K_v", "gate valve"),
        Step(
            "sumK",
            "the sum of the loss coefficients",
            "K_i + 2 * K_e + K_v",
            why="There is no exit loss, because the pipe ends at the pump.",
        ),
        Loop(
            Step(
                "D_min",
                "the least diameter",
                "sqrt(4 * Q / (pi * V_min))",
                "m",
                why="It is on both sides of the equation for the loss. Start from the widest pipe "
                "that is allowed.",
                hint="Which diameter would lose just that head? Which is the widest allowed?",
            ),
            [
                Step("K", "the loss in velocity heads", "f * L / D_min + sumK"),
                Step(
                    "D_min",
                    "the least diameter",
                    "(8 * K * Q**2 / (pi**2 * g * h_max))**(1 / 4)",
                    "m",
                    why="Set the whole loss equal to the greatest that is allowed.",
                ),
            ],
        ),
        Step(
            "D",
            "a diameter between the two limits",
            "rounded(1.12 * D_min, 2)",
            "m",
            why="Choose a round number a little above the least.",
        ),
        Step("V", "the velocity", "4 * Q / (pi * D**2)", "m/s", why="Check the choice."),
        Step(
            "NPSH",
            "the NPSH available",
            "H - (f * L / D + sumK) * (V**2 / (2 * g))",
            "m",
        ),
    ],
    loss=Find("h_max", "m", "At most, how much head may the suction pipe lose, in m?"),
    diameter=Design(
        "D",
        "mm",
        "Choose its diameter, in mm. To limit the cost, the velocity must be at least {V_min}.",
        needs={
            "NPSH >= NPSH_req + 0.98 * margin": "That pipe leaves an NPSH of {NPSH}. You need "
            "{NPSH_req}, and {margin} more.",
            "V >= 0.995 * V_min": "That pipe is wider than it need be: the velocity is only {V}.",
        },
    ),
    sketch=_condensate_vessel,
    moral="The pressure in the vessel gives no help at all. That is why such vessels stand high "
    "above their pumps.",
    level=2,
    skills=[SUCTION],
    reread=SUCTION_SIDE,
)


@sketch("A pump above an open sump delivers to a closed vessel, with air above its water.")
def _sump_to_vessel(s: Sketch) -> None:
    s.tank((15, 200), width=100, depth=45)
    s.pipe((90, 232), (90, 135), (235, 135), (235, 80), (292, 80))
    s.tank((290, 50), width=80, depth=45, closed=True)
    for x in 83, 97:
        s.line((x, 200), (x, 232), colour=GREY, width=2)
    s.machine((155, 135))
    s.gauge((330, 24), "p_2 = {p_2}", "right")
    s.arrow((235, 125), (235, 90))
    s.label((80, 150), "L_s = {L_s}", "left")
    s.label((225, 85), "L_d = {L_d}\nD = {D}", "left")
    s.line((117, 200), (392, 200), dashed=True)
    s.line((372, 50), (392, 50), dashed=True)
    s.line((245, 135), (275, 135), dashed=True)
    s.dimension((265, 135), (265, 200), "z_s = {z_s}", "right")
    s.dimension((385, 50), (385, 200), "H = {H}", "right")


wash_water_vessel = Problem(
    "Wash water for a dairy",
    "A pump sends water at {T} ($\\rho$ = {rho}, $\\nu$ = {nu}, $p_v$ = {p_v}) from an open sump "
    "to a closed vessel. The surface in the vessel is {H} above the sump's, under air at a gauge "
    "pressure of {p_2}. The atmosphere is at {p_0}.\n\n"
    "The pump's inlet is {z_s} above the sump's surface. Its curve is $h_p = h_0 - bQ^2$, with "
    "$h_0$ = {h_0} and $b$ = {b}. All the pipe is {wall}, {D} in diameter. Before the pump there "
    "is {L_s} of it, with $\\Sigma K$ = {sumK_s}. "
    "After the pump there is {L_d}, with $\\Sigma K$ = "
    "{sumK_d}, which includes the exit.",
    water=Rows(
        {"T": "°C", "rho": "kg/m³", "nu": "m²/s", "p_v": "kPa"},
        [(20, 998, 1e-6, 2.34), (40, 992, 6.6e-7, 7.38), (60, 983, 4.7e-7, 19.9)],
    ),
    H=Pick(8, 14, 1, "m"),
    p_2=Pick(100, 200, 10, "kPa"),
    p_0=Fixed(101.3, "kPa"),
    z_s=Pick(2, 4.5, 0.5, "m"),
    h_0=Pick(40, 54, 2, "m"),
    b=Pick(60_000, 120_000, 10_000, "s²/m⁵"),
    wall=OneOf(["commercial steel", "galvanised iron"]),
    D=OneOf([65, 80], "mm"),
    L_s=Pick(6, 9, 1, "m"),
    sumK_s=Pick(2.5, 4.5, 0.5),
    L_d=Pick(40, 100, 10, "m"),
    sumK_d=Pick(3, 8, 1),
    NPSH_req=Pick(3, 5, 0.5, "m"),
    require=["1.5 < V < 2.6", "NPSH > 2", "abs(NPSH - NPSH_req) > 0.6"],
    steps=[
        Step(
            "h",
            "the head needed at zero flow",
            "H + p_2 / (rho * g)",
            "m",
            why="In the energy equation between the surfaces, the vessel's pressure acts as more "
            "lift.",
            hint="Write the energy equation between the two surfaces. What must the pump "
            "overcome, even with no flow?",
            slips={
                "You may have left out the pressure in the vessel.": "H",
                "You may have taken the vessel's pressure as absolute. It is a gauge pressure.": (
                    "H + (p_2 - p_0) / (rho * g)"
                ),
                "You may have added the pump's height to the lift. Only the two surfaces count.": (
                    "H + z_s + p_2 / (rho * g)"
                ),
            },
        ),
        steps.area,
        steps.roughness,
        steps.relative_roughness,
        steps.iterating_on_f(
            Step(
                "k",
                "the resistance of the whole line",
                "(f * (L_s + L_d) / D + sumK_s + sumK_d) / (2 * g * A**2)",
                "s²/m⁵",
                why="Both pipes have the same diameter, so they have the same $V$ and $f$.",
                slips={
                    "You may have left out the suction pipe. The pump pays for its loss too.": (
                        "(f * L_d / D + sumK_d) / (2 * g * A**2)"
                    ),
                    "You may have left out the fittings.": "f * (L_s + L_d) / D / (2 * g * A**2)",
                },
            ),
            Step(
                "Q",
                "the flow rate",
                "sqrt((h_0 - h) / (b + k))",
                "m³/s",
                why="The pump runs where $h_0 - bQ^2 = h + kQ^2$.",
                hint="At what flow rate does the pump give just the head that is needed?",
                slips={
                    "You may have kept the pump at its shut-off head.": "sqrt((h_0 - h) / k)",
                },
            ),
            steps.mean_velocity.but(hint=""),
            steps.reynolds,
            steps.friction_factor,
        ),
        Step(
            "h_s",
            "the loss in the suction pipe",
            "(f * L_s / D + sumK_s) * (V**2 / (2 * g))",
            "m",
            hint="Which of the losses come before the pump's inlet?",
            slips={
                "You may have used the loss of the whole line. Only the suction pipe's lowers the "
                "pressure at the inlet.": "k * Q**2"
            },
        ),
        Step(
            "NPSH",
            "the NPSH available",
            "(p_0 - p_v) / (rho * g) - z_s - h_s",
            "m",
            why="These pressures are absolute.",
            slips={
                "You may have used the gauge pressure on the sump. NPSH needs the absolute "
                "pressure.": "-p_v / (rho * g) - z_s - h_s",
                "You may have left out the vapour pressure.": "p_0 / (rho * g) - z_s - h_s",
            },
            reread=SUCTION_SIDE,
        ),
    ],
    flow=Find("Q", "L/s", "If the pump follows its curve, what is the flow rate, in L/s?"),
    available=Find("NPSH", "m", "What NPSH is available at that flow rate, in m?"),
    verdict=Choose(
        "At that flow rate, the maker requires an NPSH of {NPSH_req}. Will cavitation lower "
        "the pump's head by more than 3 %?",
        {
            "Yes.": "That happens only if less is available than is required. Compare them again.",
            "No.": "A positive NPSH is not enough. Is more available than is required?",
        },
        right={"NPSH < NPSH_req": "a", "else": "b"},
    ),
    sketch=_sump_to_vessel,
    moral={
        "NPSH < NPSH_req": "So the real flow would be less. Lower the pump, or widen its suction "
        "pipe.",
        "else": "Check it again for a vessel at low pressure. The flow is then greater, and so is "
        "the suction loss.",
    },
    level=3,
    skills=[POINT, SUCTION],
    style="mixed",
    reread=ASKS,
)
