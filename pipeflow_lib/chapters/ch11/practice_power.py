"""More problems for chapter 11, Pumps: efficiency and cost, and a turbine."""

from ...homework import (
    Derived,
    Find,
    Fixed,
    Loop,
    OneOf,
    Pick,
    Problem,
    Sketch,
    Step,
    sketch,
)
from .. import section, steps
from .problems import OFFERS, POWER


@sketch("A motor turns a pump, which sends brine from an open tank through a valve.")
def _brine_pump(s: Sketch) -> None:
    s.tank((15, 40), width=140, depth=80)
    s.pipe((153, 100), (460, 100))
    s.machine((235, 100))
    s.line((235, 85), (235, 58), width=4)
    s.shape((207, 28), (263, 28), (263, 58), (207, 58))
    s.label((235, 43), "motor")
    s.label((265, 43), "at most {P_m}", "right")
    s.valve((330, 100))
    s.arrow((385, 100), (445, 100))
    s.label((85, 80), "brine\nρ = {rho}")
    s.label((345, 114), "Q = {Q_1} to {Q_3}", "below")


motor_for_a_brine_pump = Problem(
    "Is the motor large enough?",
    "A maker has tested a pump with water, of density {rho_w}.\n\n"
    "| Flow rate | Head | Efficiency |\n|--:|--:|--:|\n"
    "| {Q_1} | {h_1} | {eta_1} |\n| {Q_2} | {h_2} | {eta_2} |\n| {Q_3} | {h_3} | {eta_3} |\n\n"
    "The pump will now move brine (salt water), of density {rho}, at the same speed. A valve may "
    "set any of these three flow rates. At each, the efficiency is the same as before, and so is "
    "the head, as a height of the liquid that is pumped. The motor can give the pump's shaft at "
    "most {P_m}. One ft³/s is 448.8 gal/min, and one horsepower is 550 ft·lbf/s.",
    units="US",
    rho_w=Fixed(1.94, "slug/ft³"),
    rho=Pick(2.2, 2.45, 0.05, "slug/ft³"),
    Q_2=Pick(400, 900, 100, "gal/min"),
    Q_1=Derived("0.5 * Q_2", "gal/min"),
    Q_3=Derived("1.4 * Q_2", "gal/min"),
    h_2=Pick(70, 130, 5, "ft"),
    h_1=Derived("1.18 * h_2", "ft"),
    h_3=Derived("0.76 * h_2", "ft"),
    eta_1=Pick(54, 60, 2, "%"),
    eta_2=Pick(74, 80, 2, "%"),
    eta_3=Pick(64, 70, 2, "%"),
    P_m=OneOf([15, 20, 25, 30, 40, 50], "hp"),
    require=["P * rho_w / rho < 0.98 * P_m", "P_m < 1.3 * P", "abs(ln(P / P_m)) > 0.05"],
    steps=[
        *(
            Step(
                f"P_{n}",
                f"the shaft's power at the {which} flow rate",
                f"rho * g * Q_{n} * h_{n} / eta_{n}",
                "W",
                why="The brine receives $\\rho g Q h_p$, and the shaft must give more than that.",
                hint="What power does the shaft need at each flow rate? Whose density counts?",
            )
            for n, which in enumerate(("least", "middle", "greatest"), 1)
        ),
        Step(
            "P",
            "the greatest of the three powers",
            "max(P_1, P_2, P_3)",
            "W",
            why="The motor must be large enough at every setting of the valve.",
            hint="Which of the three points decides the size of the motor?",
            slips={
                "You may have used the point of greatest head. The flow rate counts too.": "P_1",
                "You may have used the point of best efficiency. Try all three.": "P_2",
                (
                    "You may have used the water's density. "
                    "The same head of brine needs more power."
                ): "P_3 * rho_w / rho",
                (
                    "You may have found the power that the brine receives. The shaft gives more."
                ): "P_3 * eta_3",
                "You may have multiplied by the efficiency. Divide by it.": "P_3 * eta_3**2",
            },
        ),
        Step(
            "rho_max",
            "the greatest density that the motor allows",
            "rho * P_m / P",
            "kg/m³",
            why=(
                "The flow rate, the head and the efficiency are fixed, so the power goes "
                "as the density."
            ),
            hint="At one point of the pump's curve, how does the power depend on the density?",
            slips={
                (
                    "You may have scaled the water's density by the power for brine."
                ): "rho_w * P_m / P",
                (
                    "You may have the ratio upside down. A larger motor allows a denser liquid."
                ): "rho * P / P_m",
            },
        ),
    ],
    power=Find(
        "P", "hp", "With this brine, what is the greatest power that the shaft needs, in hp?"
    ),
    densest=Find(
        "rho_max",
        "slug/ft³",
        (
            "Find the greatest density for which this motor is large enough at all "
            "three flow rates, in slug/ft³."
        ),
    ),
    sketch=_brine_pump,
    moral={
        "P > P_m": (
            "The motor is large enough for water, but not for this brine. Closing the "
            "valve a little would protect it, because this pump needs less power at a lower flow."
        ),
        "else": (
            "The motor is large enough. It was the greatest flow that decided, and not "
            "the greatest head or the best efficiency."
        ),
    },
    level=2,
    skills=[POWER],
    reread=OFFERS,
)


@sketch("A penstock runs down from a reservoir to a turbine, which discharges to a river.")
def _penstock(s: Sketch) -> None:
    s.tank((15, 30), width=85, depth=45)
    s.pipe((98, 60), (125, 60), (235, 185), (312, 185))
    s.tank((310, 165), width=60, depth=35)
    s.machine((270, 185), "T")
    s.arrow((158, 97.5), (191, 135))
    s.label((150, 150), "{wall}\nL = {L}\nD = {D}", "left")
    s.label((265, 204), "P = {P},  η = {eta}", "below")
    s.line((102, 30), (392, 30), dashed=True)
    s.line((372, 165), (392, 165), dashed=True)
    s.dimension((385, 30), (385, 165), "H = {H}", "right")


village_turbine_flow = Problem(
    "Water for a village's turbine",
    "A turbine must deliver {P}, and its efficiency is {eta} at any flow. Its reservoir is {H} "
    "above the river into which it discharges. The {wall} penstock is {L} long and {D} in "
    "diameter. The water has $\\rho$ = {rho} and $\\nu$ = {nu}. Neglect the minor losses, "
    "including the exit's.",
    eta=Pick(78, 88, 2, "%"),
    H=Pick(50, 140, 5, "m"),
    wall=OneOf(["commercial steel", "cast iron", "asphalted cast iron"]),
    L=Pick(400, 1200, 50, "m"),
    D=Pick(250, 500, 50, "mm"),
    rho=Fixed(1000, "kg/m³"),
    nu=Fixed(1.3e-6, "m²/s"),
    V_ideal=Pick(1.8, 3, 0.1, "m/s"),
    P=Derived("eta * rho * g * H * V_ideal * pi * D**2 / 4", "kW", 2),
    require=["0.08 < h_f / H < 0.17"],
    steps=[
        steps.area,
        steps.roughness,
        steps.relative_roughness,
        Loop(
            Step(
                "Q",
                "the flow rate",
                "P / (eta * rho * g * H)",
                "m³/s",
                why="The loss needs the flow, and the flow needs the loss. Start with no loss, "
                "which leads to the smaller of the two answers.",
                hint="What flow rate would be needed if the penstock lost nothing?",
            ),
            [
                steps.mean_velocity,
                steps.reynolds,
                steps.friction_factor,
                steps.darcy_weisbach,
                Step(
                    "h_t",
                    "the turbine's head",
                    "H - h_f",
                    "m",
                    why="The turbine gets what friction leaves.",
                    hint="What head is left for the turbine? What flow rate is needed then?",
                    slips={"You may have added the loss, as for a pump.": "H + h_f"},
                ),
                Step(
                    "Q",
                    "the flow rate",
                    "P / (eta * rho * g * h_t)",
                    "m³/s",
                    why="A turbine delivers less than the water gives up: "
                    "$P = \\eta\\rho g Q h_t$.",
                    slips={
                        "You may have left out the efficiency.": "P / (rho * g * h_t)",
                        "You may have used the efficiency as for a pump. A turbine delivers less "
                        "than the water gives up.": "P * eta / (rho * g * h_t)",
                    },
                ),
            ],
        ),
        Step(
            "Q_max",
            "the flow rate for the most power",
            "Q * sqrt(H / (3 * h_f))",
            "m³/s",
            why="The power is greatest when the loss is $H/3$, and the loss goes as $Q^2$.",
            hint="What share of the fall is lost when the power is greatest?",
            slips={
                "You may have taken the loss in proportion to the flow. It goes as the square.": (
                    "Q * H / (3 * h_f)"
                )
            },
        ),
        Step(
            "P_max",
            "the most power",
            "eta * rho * g * Q_max * (2 * H / 3)",
            "W",
            slips={
                "You may have given the turbine the whole fall. A third is lost.": (
                    "eta * rho * g * Q_max * H"
                ),
                "You may have given the turbine a third of the fall. That is the part that is "
                "lost.": "eta * rho * g * Q_max * H / 3",
            },
        ),
    ],
    flow=Find("Q", "L/s", "Two flow rates give this power. Find the smaller, in L/s."),
    most=Find(
        "P_max",
        "kW",
        "With water to spare, and the same $f$, what is the most that it could deliver, in kW?",
    ),
    sketch=_penstock,
    moral="The flow must rise from {Q:L/s} to {Q_max:L/s}, and the power rises by a smaller "
    "share. Where water is scarce, a turbine runs well below the peak.",
    level=3,
    skills=[POWER],
    reread=section(11, "A pump run backwards"),
)
