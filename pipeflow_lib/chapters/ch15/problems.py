"""The exercises of chapter 15, Unsteady flow."""

from ...explorers.style import VELOCITY
from ...homework import (
    Choose,
    Derived,
    Find,
    Fixed,
    Pick,
    Problem,
    Rows,
    Sketch,
    Step,
    Write,
    sketch,
)
from .. import section, steps

SLOW, SURGE = "Follow a slowly changing flow", "Find the size of a surge"
CLOSING, WAVE = "Tell quick closure from slow", "Follow a pressure wave"
DRAINS, STARTS = section(15, "A tank drains"), section(15, "A column starts")
HOW_HIGH, HOW_FAST = section(15, "How high is the wave?"), section(15, "How fast is the wave?")
TO_AND_FRO, CLOSURE = section(15, "The wave runs to and fro"), section(15, "Quick and slow closure")

softness = Step(
    "s",
    "the wall's stretching beside the water's squeezing",
    "K * D / (E * e)",
    why="The two moduli must be in one unit, and so must the two lengths.",
    hint="Two things make room for the water that arrives. How do they compare?",
    slips={
        "You may have found the speed of sound in water alone. The wall stretches too.": "0",
        (
            "You may have exchanged the two moduli. K is the water's, and E is the wall's."
        ): "E * D / (K * e)",
        "You may have used the radius in KD/Ee. It needs the diameter.": "K * D / (2 * E * e)",
    },
    reread=HOW_FAST,
)

wave_speed = Step(
    "a",
    "the wave speed",
    "sqrt((K / rho) / (1 + s))",
    "m/s",
    why="This is Korteweg's formula, in which $s = KD/Ee$.",
    hint="How fast is the wave in a perfectly stiff pipe? What does the wall do to that speed?",
    slips={
        (
            "You may have left out the 1 in 1 + KD/Ee. It stands for the squeezing of the water."
        ): "sqrt(K / rho / s)",
        "You may have left 1 + KD/Ee outside the square root.": "sqrt(K / rho) / (1 + s)",
    },
    reread=HOW_FAST,
)

joukowsky_rise = Step(
    "dH",
    "the rise in head",
    "a * V / g",
    "m",
    why="The closure is quick, and all the velocity is lost. So Joukowsky's equation holds.",
    hint="How high is the wave that stops this flow?",
    slips={"You may have used the velocity head, V²/2g. A wave is far higher.": "V**2 / (2 * g)"},
    reread=HOW_HIGH,
)

return_time = Step(
    "t_r",
    "the time for a reflection to return",
    "2 * L / a",
    "s",
    why="The wave must go to the reservoir and back.",
    hint="How long does the valve wait for the first reflection?",
    slips={
        (
            "You may have compared the closing time with L/a. The wave must go there and back."
        ): "L / a",
        "You may have compared the closing time with the whole period, 4L/a.": "4 * L / a",
    },
    reread=CLOSURE,
)

rise_at_the_valve = Step(
    "dH",
    "the rise in head",
    "a * V / g if t_c <= t_r else 2 * L * V / (g * t_c)",
    "m",
    why={
        "t_c <= t_r": "The valve is shut before a reflection returns, so the rise is Joukowsky's.",
        "else": "A reflection returns while the valve is closing, so the rise is Michaud's.",
    },
    hint="Is the closure quick or slow? Which formula holds for each?",
    slips={
        "You may have used Joukowsky's equation for a slow closure.": "a * V / g",
        "You may have used Michaud's formula for a quick closure.": "2 * L * V / (g * t_c)",
        (
            "You may have used the rigid column's LV/gt for a slow closure. "
            "The elastic water gives twice that."
        ): "a * V / g if t_c <= t_r else L * V / (g * t_c)",
    },
    reread=CLOSURE,
)


def draw_valved_main(s: Sketch, flow: str, size: str, head: str = "") -> None:
    """A reservoir, and a level pipe whose valve is at (420, 120)."""
    s.tank((20, 30), width=90, depth=105)
    s.pipe((108, 120), (420, 120))
    s.valve((420, 120))
    s.arrow((265, 120), (315, 120))
    s.label((290, 112), flow, "above", VELOCITY)
    s.label((266, 132), size, "below")
    if head:
        s.line((112, 30), (150, 30), dashed=True)
        s.dimension((135, 30), (135, 112), head, "right")


@sketch("A swimming pool drains through a pipe that falls to a free jet.")
def _pool(s: Sketch) -> None:
    s.tank((20, 30), width=170, depth=70)
    s.label((105, 62), "A_t = {A_t}")
    s.pipe((170, 98), (170, 135), (370, 135), width=9)
    s.valve((300, 135))
    s.jet((370, 135), (420, 135), width=8)
    s.line((192, 30), (370, 30), dashed=True)
    s.dimension((360, 30), (360, 128), "H_1 = {H_1}", "right")
    s.label((270, 148), "L = {L},  D = {D},  f = {f}", "below")


lowering_a_pool = Problem(
    "Lowering a pool",
    (
        "A swimming pool has vertical walls, and an area of {A_t}. It drains to a "
        "free jet through {L} of pipe, {D} in diameter, with $f$ = {f}. The "
        "entrance, the bend and the valve have a total $K$ of {K}. At first, the "
        "surface is {H_1} above the outlet. "
        "The valve stays open for {t}, and the pool does not empty."
    ),
    A_t=Pick(32, 72, 4, "m²"),
    L=Pick(10, 30, 2, "m"),
    D=Pick(60, 100, 10, "mm"),
    f=Pick(0.018, 0.024, 0.001),
    K=Pick(1.2, 2.4, 0.2),
    H_1=Pick(2.2, 3.2, 0.1, "m"),
    t=Pick(60, 180, 10, "min"),
    printed={"A_t": 48, "L": 16, "D": 80, "f": 0.02, "K": 1.6, "H_1": 2.8, "t": 90},
    require=["0.9 < fall < 1.7", "H_2 > 0.8", "t * A / A_t * sqrt(g / (2 * C)) < sqrt(H_1)"],
    steps=[
        steps.area,
        Step(
            "C",
            "the number of velocity heads that the flow needs",
            "f * (L / D) + K + 1",
            why="The 1 is for the velocity head that leaves with the jet.",
            hint="Write the energy equation from the surface to the jet. Where does the head go?",
            slips={
                (
                    "You may have left out the velocity head that leaves with the jet."
                ): "f * L / D + K",
                "You may have counted only the friction of the pipe.": "f * L / D",
                "You may have left out every loss, as if the water left through a hole.": "1",
            },
            reread=DRAINS,
        ),
        Step(
            "H_2",
            "the last height of the surface",
            "(sqrt(H_1) - t * (A / A_t) * sqrt(g / (2 * C)))**2",
            "m",
            why=r"Solve $t = (A_t/A)\sqrt{2C/g}\,(\sqrt{H_1} - \sqrt{H_2})$ for $H_2$.",
            hint="The flow slows as the level falls. Which equation allows for that?",
            slips={
                (
                    "You may have kept the first flow rate for the whole time. "
                    "The flow falls with the level."
                ): "H_1 - t * A / A_t * sqrt(2 * g * H_1 / C)",
                "You may have taken √H₁ − √H₂ to be √(H₁ − H₂).": (
                    "H_1 - (t * A / A_t)**2 * g / (2 * C)"
                ),
            },
            reread=DRAINS,
        ),
        Step(
            "fall",
            "the fall of the level",
            "H_1 - H_2",
            "m",
            slips={"That is the height that is left. How far has the level fallen?": "H_2"},
        ),
    ],
    drop=Find("fall", "m", "How far does the level fall, in m?"),
    sketch=_pool,
    moral="The head falls from {H_1} to {H_2}, so the same time again would remove less water.",
    skills=[SLOW],
    reread=DRAINS,
)


@sketch("A tunnel leads from a lake to an open surge tank, which stands just before a valve.")
def _shaft(s: Sketch) -> None:
    s.tank((20, 70), width=90, depth=85)
    s.label((65, 110), "lake")
    s.pipe((108, 140), (420, 140))
    s.tank((315, 30), width=44, depth=104)
    s.pipe((337, 128), (337, 140), width=40)
    s.valve((420, 140))
    s.line((112, 70), (385, 70), dashed=True)
    s.line((361, 30), (385, 30), dashed=True)
    s.dimension((376, 30), (376, 70), "{z_max}\nat most", "right")
    s.label((337, 14), "D_t = ?", "above")
    s.arrow((185, 140), (240, 140))
    s.label((212, 132), "Q = {Q}", "above", VELOCITY)
    s.dimension((112, 166), (337, 166), "L = {L},  D = {D}")


width_of_a_surge_tank = Problem(
    "How wide a surge tank?",
    (
        "A tunnel, {L} long and {D} in diameter, carries {Q} from a lake to a "
        "turbine. A round surge tank will stand just before the turbine's valve. "
        "When the valve shuts suddenly, the tank's level may rise no more than "
        "{z_max} above the lake's level. Neglect friction."
    ),
    L=Pick(1200, 4000, 200, "m"),
    D=Pick(2.2, 3.6, 0.2, "m"),
    Q=Pick(8, 28, 1, "m³/s"),
    z_max=Pick(8, 16, 1, "m"),
    printed={"L": 3000, "D": 2.6, "Q": 12, "z_max": 11},
    require=["1.5 < V < 3", "2 * D < D_t < 15"],
    steps=[
        steps.area.but(what="the tunnel's area"),
        steps.mean_velocity,
        Step(
            "A_t",
            "the tank's area",
            "V**2 * L * A / (g * z_max**2)",
            "m²",
            why=r"Square $z_\text{max} = V\sqrt{LA/gA_t}$, and solve it for $A_t$.",
            hint="How does the highest level depend on the tank's area?",
            slips={
                (
                    "You may have taken the height to be proportional to 1/Aₜ. It goes as 1/√Aₜ."
                ): "V * L * A / (g * z_max)",
                (
                    "You may have taken the limit for the whole swing, from the lowest level "
                    "to the highest."
                ): "4 * V**2 * L * A / (g * z_max**2)",
            },
            reread=section(15, "A surge tank"),
        ),
        Step(
            "D_t",
            "the tank's least diameter",
            "sqrt(4 * A_t / pi)",
            "m",
            slips={"That is the tank's radius.": "sqrt(A_t / pi)"},
        ),
    ],
    diameter=Find("D_t", "m"),
    sketch=_shaft,
    moral=(
        "Friction lowers the peak, so this tank is on the safe side. "
        "For half the rise, it would need twice the diameter."
    ),
    level=2,
    skills=[SLOW],
    reread=section(15, "A surge tank"),
)


@sketch("The cross-section of a plastic pipe that is full of water.")
def _plastic_section(s: Sketch) -> None:
    s.circle((200, 80), 70, "solid")
    s.circle((200, 80), 61, "water")
    s.dimension((139, 80), (261, 80), "D = {D}", "above")
    s.label((200, 104), "K = {K}")
    s.line((248, 35), (290, 20))
    s.label((290, 30), "{wall}\ne = {e}\nE = {E}", "right")


wave_in_a_plastic_main = Problem(
    "A plastic main",
    (
        "A {wall} main has an inside diameter of {D}, and a wall {e} thick, whose "
        "elastic modulus is {E}. "
        "It is full of water, with a bulk modulus of {K} and a density of {rho}."
    ),
    plastic=Rows(
        {"wall": "", "E": "GPa", "ratio": ""},
        [
            ("PVC", 3, 15),
            ("PVC", 3, 19),
            ("PVC", 3, 24),
            ("polyethylene", 1, 9),
            ("polyethylene", 1, 15),
        ],
    ),
    D=Pick(100, 300, 20, "mm"),
    e=Derived("D / ratio", "mm", 2),
    K=Fixed(2.2, "GPa"),
    rho=Fixed(1000, "kg/m³"),
    printed={"wall": "PVC", "E": 3, "D": 200, "e": 10},
    steps=[softness, wave_speed],
    speed=Find("a", "m/s"),
    sketch=_plastic_section,
    moral=(
        "The wall makes {s} times as much room as the water does. So the wave is "
        "far slower than the 1480 m/s of a stiff pipe, and a quick closure gives a far lower surge."
    ),
    skills=[SURGE],
    style="short",
    reread=HOW_FAST,
)

twice_as_long_a_main = Problem(
    "Twice as long",
    (
        "Two mains carry water at the same velocity, and both have a wave speed of "
        "1000 m/s. One is 1 km long, and the other is 2 km long. "
        "The valve at the end of each shuts in 0.1 s. Neglect friction."
    ),
    choice=Choose(
        (
            "How does the first rise in head at the valve of the longer main compare "
            "with that of the shorter?"
        ),
        {
            "It is twice as high, and lasts the same time.": (
                "A rigid column of twice the mass would need twice the head. "
                "But does all the water stop at once?"
            ),
            "It is twice as high, and lasts twice as long.": (
                "The height is proportional to the length only in a slow closure. "
                "Is either closure slow?"
            ),
            "It has the same height, and lasts twice as long.": "",
            "It has the same height, and lasts the same time.": (
                "The height is the same. But what ends the high head, and how far must that travel?"
            ),
        },
        right="c",
    ),
    hints=[
        "Compare the closing time with the time that a reflection takes to return to each valve.",
        "What does the height of the wave depend on? What brings the head down again?",
    ],
    plan=(
        r"A reflection returns after $2L/a$, which is 2 s in one main and 4 s in "
        r"the other. So both closures are quick, and both rises are $\Delta H = "
        r"aV/g$, which does not contain the length. The head stays high until the "
        r"reflection returns, and that takes twice as long in the longer main."
    ),
    moral="Twice the mass is stopped by the same force, which acts for twice the time.",
    skills=[CLOSING, WAVE],
    reread=CLOSURE,
)

any_closure = Problem(
    "Any closure",
    "A valve at the end of a main stops the flow at a steady rate. Every argument is in SI units.",
    steps=[return_time, rise_at_the_valve],
    function=Write(
        "dH",
        (
            "Write a function for the rise in head at the valve, in m. "
            "It must work for both quick and slow closures."
        ),
        arguments={"length": "L", "wave_speed": "a", "velocity": "V", "closing_time": "t_c"},
        cases=[
            (900, 1100, 1.2, 0.3),
            (2000, 1000, 0.8, 3),
            (450, 380, 1.7, 3.5),
            (700, 1250, 2.1, 9),
        ],
        code="""
def head_rise(length, wave_speed, velocity, closing_time):
    if closing_time <= 2 * length / wave_speed:
        return wave_speed * velocity / 9.81
    return 2 * length * velocity / (9.81 * closing_time)
""",
    ),
    hints=["There are two cases, so you need an `if`. Which two times must it compare?"],
    plan=(
        "The two formulas agree when $t_c = 2L/a$. At any other time, the right one is the smaller."
    ),
    reread=CLOSURE,
)
