"""The exercises of chapter 16, A design."""

from ...homework import (
    Choose,
    Derived,
    Find,
    Fixed,
    OneOf,
    Pick,
    Problem,
    Rows,
    Sketch,
    Step,
    Write,
    sketch,
)
from .. import section

PUMP, MAIN = "Fit a pump to its site", "Choose a main's size and class"
THE_PUMP, THE_LEVEL = section(16, "Step 2: the pump"), section(16, "Step 3: the pump's level")
THE_SURGE, THE_COST = section(16, "Step 4: the surge"), section(16, "Step 5: the cost")

CURVE = (
    "Trimmed to a fraction $s$, each stage gives a head of $h_b\\,[1.25\\,s^2 - 0.25\\,(Q/Q_b)^2]$."
)
ENVELOPE = (
    "A valve at the pump stops the flow slowly, in a time $t_c$. At a distance $x$ from the pump, "
    "the surge is then $\\Delta H = 2(L - x)V/(g\\,t_c)$. The lowest level of the grade line is "
    "the tank's level minus $\\Delta H$. The highest pressure head is the running pressure head "
    "plus $\\Delta H$. A pipe's class is the highest gauge pressure that it may carry."
)

stage_head = Step(
    "h",
    "the head of one stage",
    "h_p / n",
    "m",
    why="The stages are in series, so they share the head equally.",
    hint="How much of the head must each stage give? How much of the flow passes through it?",
    reread=THE_PUMP,
)
trim = Step(
    "s",
    "the trim",
    "sqrt((h / h_b + 0.25 * (Q / Q_b)**2) / 1.25)",
    why="Put the duty into the curve of one stage, and solve for $s$.",
    hint="The trimmed curve must pass through the duty. What is the only unknown in it?",
    slips={
        "You may have scaled only the head, by s². The term with the flow counts too.": (
            "sqrt(h / h_b)"
        ),
        "You may have multiplied the whole curve by s². Only its first term has s.": (
            "sqrt(h / h_b / (1.25 - 0.25 * (Q / Q_b)**2))"
        ),
        "You may have shared the flow among the stages. All of it passes through each.": (
            "sqrt((h / h_b + 0.25 * (Q / n / Q_b)**2) / 1.25)"
        ),
        "You may have found s², and not s.": "(h / h_b + 0.25 * (Q / Q_b)**2) / 1.25",
    },
    reread=THE_PUMP,
)
share_of_best_flow = Step(
    "r",
    "the share of the best flow",
    "Q / (s * Q_b)",
    why="Trimming lowers the best flow to $s\\,Q_b$.",
    slips={
        "You may have compared the flow with the best flow at full size. Trimming lowers it.": (
            "Q / Q_b"
        ),
        "You may have scaled the best flow by s². That is for a head.": "Q / (s**2 * Q_b)",
    },
    reread=THE_PUMP,
)


@sketch("A pump with several stages on one shaft. The water passes through each in turn.")
def _staged_pump(s: Sketch) -> None:
    s.pipe((40, 70), (440, 70))
    for stage in range(count := round(s["n"])):
        s.machine((240 + 44 * (stage - (count - 1) / 2), 70), str(stage + 1))
    s.arrow((50, 52), (110, 52), "Q = {Q}")
    s.dimension((225 - 22 * (count - 1), 42), (255 + 22 * (count - 1), 42), "h_p = {h_p}", "above")
    s.label((240, 92), "each stage, at full size: h_b = {h_b} at Q_b = {Q_b}", "below")


trim_for_a_duty = Problem(
    "Trim for a duty",
    "A main needs {Q} at a head of {h_p}. The pump has {n} stages. At full size, its best flow is "
    "$Q_b$ = {Q_b}, and each stage then gives $h_b$ = {h_b}. " + CURVE,
    Q_b=OneOf([17, 29, 48], "L/s"),
    h_b=Fixed(30, "m"),
    n=Pick(2, 5, 1),
    share=Pick(0.66, 1.04, 0.02),
    each=Pick(18, 28, 0.5, "m"),
    Q=Derived("share * Q_b", "L/s", figures=2),
    h_p=Derived("n * each", "m"),
    printed={"Q_b": 48, "n": 3, "Q": 36, "h_p": 68},
    require=["0.81 < s < 0.96", "0.72 < r < 1.18", "abs(r - 1) > 0.08"],
    steps=[stage_head, trim, share_of_best_flow],
    trim=Find(
        "s",
        "%",
        "To what percentage of their diameter must the impellers be trimmed? Give three figures.",
        tolerance=0.004,
    ),
    sketch=_staged_pump,
    moral="The trim is above the limit of 80 %. The pump runs at {r:%} of its new best flow, "
    "which is between 70 and 120 %. When you order it, round the trim up.",
    skills=[PUMP],
    style="short",
    reread=THE_PUMP,
)


@sketch("A pump stands above a river, and draws from it through a suction pipe.")
def _pump_by_a_river(s: Sketch) -> None:
    s.tank((20, 140), width=150, depth=45)
    s.pipe((140, 170), (140, 50), (370, 50))
    s.ground((176, 128), (200, 68), (370, 68))
    s.machine((260, 50))
    s.arrow((300, 32), (360, 32), "Q = {Q}")
    s.label((75, 163), "river")
    s.label((130, 85), "loses {h_s}", "left")
    s.line((174, 140), (405, 140), dashed=True)
    s.line((373, 50), (405, 50), dashed=True)
    s.dimension((397, 50), (397, 140), "z_s = ?", "right")


_TRIMMED = "runs at full speed, and is trimmed to"

level_of_a_river_pump = Problem(
    "How high may it stand?",
    "A pump draws {Q} from a river, where $(p_0 - p_v)/\\rho g$ = {h_a}. The suction pipe loses "
    "{h_s}. At full size and speed, the pump's best flow is $Q_b$ = {Q_b}, and it then requires an "
    "NPSH of {NPSH_b}. At another speed or flow, multiply this NPSH by "
    "$0.6\\,s^2 + 0.4\\,(Q/Q_b)^2$, where $s$ is the fraction of full speed. "
    "This pump {adjusted} {size}. Trimming does not change an "
    "impeller's eye. The NPSH margin must be {margin}.",
    pump=Rows({"Q_b": "L/s", "NPSH_b": "m"}, [(17, 3.6), (29, 5.0), (48, 6.8)]),
    adjusted=OneOf([_TRIMMED, "is not trimmed, but is slowed to"]),
    size=Pick(80, 90, 1, "%"),
    share=Pick(0.75, 1.15, 0.05),
    Q=Derived("share * size * Q_b", "L/s", figures=2),
    h_a=Pick(8.8, 10.1, 0.1, "m"),
    h_s=Pick(0.3, 0.8, 0.1, "m"),
    margin=Fixed(1, "m"),
    printed={
        "Q_b": 48,
        "NPSH_b": 6.8,
        "adjusted": _TRIMMED,
        "size": 85,
        "Q": 36,
        "h_a": 9.6,
        "h_s": 0.5,
    },
    require=["z_s > 1.5"],
    steps=[
        Step(
            "s",
            "the speed, as a fraction",
            f"1 if adjusted == {_TRIMMED!r} else size",
            why={
                "s == 1": "Cavitation starts at the eye, which has its full size and speed. So "
                "the trim does not count.",
                "else": "The eye turns more slowly, so the lower speed does count.",
            },
            hint="Cavitation starts at the impeller's eye. Does this pump's eye move more slowly?",
            slips={
                "You may have put the trim into the NPSH required. The eye is not trimmed.": "size",
                "You may have taken s as 1. That is for a trimmed pump, but this is slowed.": "1",
            },
        ),
        Step(
            "NPSH_req",
            "the NPSH required",
            "NPSH_b * (0.6 * s**2 + 0.4 * (Q / Q_b)**2)",
            "m",
            why="The pump does not run at the flow for which its NPSH is stated.",
            hint="How much NPSH does the pump require at this flow?",
            slips={
                "You may have used the NPSH at the best flow. Correct it to this flow.": "NPSH_b",
                "You may have scaled the best flow in the formula. It is that at full size and "
                "speed.": "NPSH_b * (0.6 * s**2 + 0.4 * (Q / (size * Q_b))**2)",
            },
        ),
        Step(
            "z_s",
            "the highest level of the pump",
            "h_a - h_s - NPSH_req - margin",
            "m",
            why="The NPSH available is $h_a - z_s - h_s$, where $h_a = (p_0 - p_v)/\\rho g$. Set "
            "it equal to the NPSH required plus the margin.",
            hint="How much NPSH must be available? What does each metre of height do to it?",
            slips={
                "You may have left out the margin.": "h_a - h_s - NPSH_req",
                "You may have added the margin to the height. A margin puts the pump lower.": (
                    "h_a - h_s - NPSH_req + margin"
                ),
                "You may have left out the suction pipe's loss.": "h_a - NPSH_req - margin",
            },
        ),
    ],
    level=2,
    height=Find("z_s", "m", "At most, how high above the river may the pump stand, in m?"),
    sketch=_pump_by_a_river,
    moral="If the bank is higher than {z_s}, the pump needs a pit. Measure from the river's "
    "lowest level, in the dry season.",
    skills=[PUMP],
    reread=THE_LEVEL,
)


@sketch("A main runs from a pump and its valve, over a ridge, to a tank that is higher still.")
def _main_over_a_ridge(s: Sketch) -> None:
    s.tank((5, 160), width=45, depth=25)
    s.pipe((48, 172), (135, 172), (220, 75), (300, 130), (392, 55), width=6)
    s.tank((390, 35), width=70, depth=30)
    s.machine((78, 172))
    s.valve((113, 172))
    s.label((425, 20), "level {H}", "above")
    s.label((220, 68), "ridge, level {z}", "above")
    s.label((90, 150), "class {p_class}", "above")
    s.arrow((315, 140), (355, 107))
    s.label((335, 125), "V = {V}", "below right")
    s.dimension((78, 202), (220, 202), "x = {x}")
    s.dimension((78, 232), (390, 232), "L = {L}")


highest_pressure = Step(
    "p_max",
    "the highest pressure",
    "rho * g * (h_run + dH)",
    "Pa",
    why="Add the surge to the running pressure head. The class is a gauge pressure too.",
    hint="What is the highest pressure at the pump, with that closing time?",
    slips={
        "You may have used the running pressure alone. Add the surge.": "rho * g * h_run",
        "You may have found the surge alone. It adds to the running pressure.": "rho * g * dH",
    },
    reread=THE_SURGE,
)
surge_at_the_pump = Step(
    "dH",
    "the surge at the pump",
    "2 * L * V / (g * t_c)",
    "m",
    why="At the pump, $x$ = 0.",
    reread=THE_SURGE,
)

_RIDGE = (
    "Find how far the head falls at the ridge, and compare that with the ridge's depth below the "
    "tank's level."
)
_STRONGER = "A stronger wall does not raise the pressure inside it. " + _RIDGE
_CLASS = "Add the surge at the pump to the running head, and compare that with the class."

ridge_and_then_class = Problem(
    "Slower, or stronger?",
    "A main is $L$ = {L} long, and carries water ({rho}) at {V} to a tank at a level of {H}. It "
    "crosses a ridge at a level of {z}, {x} from the pump. The running pressure head at the pump "
    "is {h_run}. " + ENVELOPE + "\n\nA first design has $t_c$ = {t_0}, and a class of {p_class}. "
    "The pressure head at the ridge must not fall below zero. Lengthen $t_c$ only as far as the "
    "ridge needs, and then check the class at the pump. One bar is 100 kPa.",
    L=Pick(2000, 3600, 200, "m"),
    x=Pick(600, 1500, 100, "m"),
    V=Pick(0.9, 1.4, 0.1, "m/s"),
    rho=Fixed(998, "kg/m³"),
    p_class=OneOf([10, 16], "bar"),
    share=Pick(0.72, 0.96, 0.01),
    depth=Pick(8, 16, 1, "m"),
    h_run=Derived("share * p_class / (rho * g)", "m"),
    H=Derived("0.8 * h_run", "m", figures=2),
    z=Derived("H - depth", "m"),
    t_0=Pick(18, 40, 2, "s"),
    printed={
        "L": 2400,
        "x": 900,
        "V": 1.2,
        "p_class": 10,
        "h_run": 80,
        "H": 64,
        "z": 54,
        "t_0": 20,
    },
    require=["abs(t_0 / t_min - 1) > 0.12", "abs(p_max / p_class - 1) > 0.025", "L < 140 * t_0"],
    steps=[
        Step(
            "t_min",
            "the shortest closing time for the ridge",
            "2 * (L - x) * V / (g * (H - z))",
            "s",
            why="The head may fall from the tank's level to the ridge's, and no further.",
        ),
        Step(
            "t_c",
            "the closing time",
            "t_min if t_min > t_0 else t_0",
            "s",
            why={
                "t_min > t_0": "The first design's {t_0} is too short, so lengthen it.",
                "else": "The first design's {t_0} is long enough, so keep it.",
            },
        ),
        surge_at_the_pump,
        highest_pressure.but(
            why="Add the surge to the running pressure head. This gives {p_max:bar}, and the "
            "class is {p_class}."
        ),
    ],
    choice=Choose(
        "What must change?",
        {
            "Nothing.": {"t_min > t_0": _RIDGE, "else": "The ridge is safe. " + _CLASS},
            "Only the closing time.": {
                "t_min > t_0": "The ridge does need that. But is the class then enough? " + _CLASS,
                "else": "Does the ridge need that? " + _RIDGE,
            },
            "Only the class.": {"t_min > t_0": _STRONGER, "else": "The ridge is safe. " + _CLASS},
            "Both the closing time and the class.": {
                "t_min > t_0": "The ridge does need a longer time. That also lowers the surge at "
                "the pump, so check the class with the new time.",
                "else": "Does the ridge need a longer time? " + _RIDGE,
            },
        },
        right={
            "t_min > t_0 and p_max > p_class": "d",
            "t_min > t_0": "b",
            "p_max > p_class": "c",
            "else": "a",
        },
    ),
    hints=[
        "How far may the head fall at the ridge? Which closing time gives just that?",
        "With the closing time that you keep, what is the highest pressure at the pump?",
    ],
    plan="The two limits have different remedies. No class of pipe can stop the pressure at the "
    "ridge from falling, so the ridge sets the closing time. That time then sets the surge at the "
    "pump, and so the class.",
    sketch=_main_over_a_ridge,
    moral="Check the ridge first. A slower valve helps at both places, but a stronger pipe helps "
    "only with the highest pressure.",
    level=2,
    skills=[MAIN],
    reread=THE_SURGE,
)

surge_along_a_main = Problem(
    "The surge anywhere",
    "A valve at the pump stops the flow at a steady rate. The closure may be quick or slow. `x` is "
    "the distance from the pump, and all the arguments are in SI units. In Python, the smaller of "
    "two numbers is `min(first, second)`.",
    steps=[
        Step(
            "dH",
            "the surge",
            "min(a * V / g, 2 * (L - x) * V / (g * t_c))",
            "m",
            slips={
                "You may have used only the formula for a slow closure. The surge cannot exceed "
                "aV/g.": "2 * (L - x) * V / (g * t_c)",
                "You may have used only aV/g. A slow closure gives less.": "a * V / g",
                "You may have taken the larger of the two.": (
                    "max(a * V / g, 2 * (L - x) * V / (g * t_c))"
                ),
                "You may have used the distance from the pump. The wave is reflected at the "
                "tank.": "min(a * V / g, 2 * x * V / (g * t_c))",
                "You may have used the whole length. That is right only at the pump.": (
                    "min(a * V / g, 2 * L * V / (g * t_c))"
                ),
            },
        )
    ],
    function=Write(
        "dH",
        "Write a function for the surge $\\Delta H$ at any point of the main, in m.",
        arguments={
            "x": "x",
            "length": "L",
            "velocity": "V",
            "wave_speed": "a",
            "closing_time": "t_c",
        },
        cases=[(500, 4000, 0.8, 1100, 2), (1900, 2200, 1.5, 300, 5), (700, 2500, 1.1, 350, 30)],
        code="""
def surge(x, length, velocity, wave_speed, closing_time):
    quick = wave_speed * velocity / 9.81
    slow = 2 * (length - x) * velocity / (9.81 * closing_time)
    return min(quick, slow)
""",
    ),
    hints=[
        "The wave is reflected at the tank. How far away is that?",
        "How large can the surge be, however quickly the valve closes?",
    ],
    plan="The surge grows until the wave returns from the tank, which is $L - x$ away. But it "
    "cannot grow after the flow has stopped, so it never exceeds $aV/g$.",
    moral="The surge falls to zero at the tank, whose surface holds the head steady.",
    reread=THE_SURGE,
)

wider_main_for_life = Problem(
    "Is the wider pipe worth its price?",
    "A pump lifts {Q} of water ({rho}) through a main {L} long, for {hours} hours a day. A "
    "{D_1} pipe costs €{c_1} for each metre, and the whole main would lose {h_1} of head. A "
    "{D_2} pipe costs €{c_2} for each metre, and would lose {h_2}. The pump costs the same with "
    "either pipe. The pump and its motor together have an efficiency of {eta}. Electricity costs "
    "{price} cent for each kWh. A later bill counts for less, so take the cost of 25 years as "
    "{bills} times the cost of one year.",
    pipes=Rows(
        {"D_1": "mm", "D_2": "mm", "c_1": "", "c_2": ""},
        [(100, 125, 72, 89), (125, 150, 89, 107), (150, 200, 107, 148), (200, 250, 148, 195)],
    ),
    V_1=Pick(1.1, 1.7, 0.1, "m/s"),
    Q=Derived("V_1 * pi * D_1**2 / 4", "L/s", figures=2),
    L=Pick(1500, 4000, 250, "m"),
    nu=Fixed(1e-6, "m²/s"),
    eps=Fixed(0.03, "mm"),
    h_1=Derived("colebrook(4*Q / (pi*D_1*nu), eps/D_1) * 8*L*Q**2 / (pi**2 * g * D_1**5)", "m"),
    h_2=Derived("colebrook(4*Q / (pi*D_2*nu), eps/D_2) * 8*L*Q**2 / (pi**2 * g * D_2**5)", "m"),
    rho=Fixed(998, "kg/m³"),
    hours=Pick(6, 20, 2),
    eta=Pick(64, 76, 2, "%"),
    price=Pick(8, 24, 1),
    bills=Fixed(14),
    printed={
        "D_1": 200,
        "D_2": 250,
        "c_1": 148,
        "c_2": 195,
        "V_1": 1.4,
        "Q": 44,
        "L": 2000,
        "hours": 18,
        "eta": 72,
        "price": 22,
    },
    require=["abs(S) > 0.3 * C_pipe", "abs(S) > 10"],
    steps=[
        Step(
            "C_pipe",
            "the wider pipe's extra price in thousands of €",
            "(c_2 - c_1) * L / 1000",
            hint="How much more does the wider pipe cost to build?",
            empirical=True,
        ),
        Step(
            "P",
            "the power that it saves",
            "rho * g * Q * (h_1 - h_2) / eta",
            "W",
            why="The lift is the same with both pipes, so only the losses differ.",
            hint="Which part of the pump's head differs between the pipes? What power is that?",
            slips={
                "You may have left out the efficiency. The bill is for the power that is drawn.": (
                    "rho * g * Q * (h_1 - h_2)"
                ),
                "You may have forgotten that the wider pipe also has a loss.": (
                    "rho * g * Q * h_1 / eta"
                ),
            },
        ),
        Step(
            "E",
            "the energy that it saves in a year",
            "(P / 1000) * hours * 365",
            "kWh",
            why="Multiply the power in kW by the hours in a year of pumping.",
            slips={"You may have let the pump run all day and all night.": "P / 1000 * 24 * 365"},
            empirical=True,
        ),
        Step(
            "C_energy",
            "the lifetime value of that energy in thousands of €",
            "bills * E * (price / 100) / 1000",
            why="There are 100 cent in €1. A bill in the future counts for less than one today.",
            hint="What is one year's saving worth? And those of all the years?",
            slips={
                "You may have counted 25 full bills. Later bills are worth less today.": (
                    "25 * E * price / 100 / 1000"
                ),
                "You may have counted only one year's energy.": "E * price / 100 / 1000",
            },
        ),
        Step(
            "S",
            "the lifetime saving in thousands of €",
            "C_energy - C_pipe",
            slips={
                "You may have left out the wider pipe's extra price.": "C_energy",
                "The size is right. But which pipe costs less over its life?": "C_pipe - C_energy",
            },
        ),
    ],
    saving=Find(
        "S",
        "",
        "How much does the wider pipe save over its life, in thousands of €? If it costs more, "
        "give a negative number.",
        tolerance=0.02,
    ),
    moral={
        "S > 0": "The wider pipe costs more to build, but less over its life.",
        "else": "The narrower pipe is cheaper here. The energy that the wider one saves "
        "does not repay its price.",
    },
    level=2,
    skills=[MAIN],
    reread=THE_COST,
)
