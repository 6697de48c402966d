"""Further problems for chapter 15: the surge that a valve makes."""

from ...explorers.style import VELOCITY
from ...homework import (
    Choose,
    Derived,
    Design,
    Find,
    Fixed,
    OneOf,
    Pick,
    Problem,
    Rank,
    Sketch,
    Step,
    sketch,
)
from ...homework.steps import numbered
from .. import section, steps
from .problems import (
    CLOSING,
    CLOSURE,
    HOW_HIGH,
    SURGE,
    WAVE,
    draw_valved_main,
    joukowsky_rise,
    return_time,
    rise_at_the_valve,
    softness,
    wave_speed,
)

_LIMITS = section(15, "Where the model stops")


@sketch("A reservoir feeds a main. A gauge stands just before the valve at its end.")
def _throttled(s: Sketch) -> None:
    draw_valved_main(s, "{V_1}, then {V_2}", "a = {a}")
    s.gauge((395, 112), "at first, {p_1}")


valve_partly_shut = Problem(
    "Partly shut",
    (
        "Water, with a density of {rho}, flows along a long main in which the wave "
        "speed is {a}. A gauge just before the valve at its end reads {p_1}. The "
        "valve is suddenly moved, and the velocity falls from {V_1} to {V_2}. "
        "One psi is 144 lbf/ft²."
    ),
    rho=Fixed(1.94, "slug/ft³"),
    a=Pick(3300, 4200, 50, "ft/s"),
    p_1=Pick(60, 110, 5, "psi"),
    V_1=Pick(4, 7, 0.1, "ft/s"),
    V_2=Pick(2, 5, 0.1, "ft/s"),
    require=["0.9 < dV < 2.2", "abs(dV - V_2) > 0.4", "dp < 0.9 * p_1"],
    units="US",
    steps=[
        Step(
            "dV",
            "the velocity that is lost",
            "V_1 - V_2",
            "m/s",
            why="The wave does not stop the water. It only slows it.",
            hint="How much of its velocity does the water lose?",
            slips={
                "You may have stopped the whole flow. Only the change in velocity counts.": "V_1",
                (
                    "You may have used the velocity that is left. The change in velocity counts."
                ): "V_2",
            },
            reread=HOW_HIGH,
        ),
        Step(
            "dp",
            "the rise in pressure",
            "rho * a * dV",
            "Pa",
            why="The change is sudden, so Joukowsky's equation holds.",
            hint="Which equation links a sudden change of velocity to a change of pressure?",
            slips={
                (
                    "You may have used Bernoulli's equation, which is for steady flow."
                ): "rho * (V_1**2 - V_2**2) / 2",
                "You may have used the specific weight, ρg, for the density.": "rho * g * a * dV",
            },
            reread=HOW_HIGH,
        ),
        Step(
            "p_2",
            "the new reading",
            "p_1 + dp",
            "Pa",
            why="The wave adds to the pressure that was there.",
            slips={
                "That is the rise alone. Add it to the first reading.": "dp",
                (
                    "You may have subtracted the wave. "
                    "Slowing the water raises the pressure before the valve."
                ): "p_1 - dp",
            },
            reread=HOW_HIGH,
        ),
    ],
    pressure=Find("p_2", "psi", "What does the gauge read just afterwards, in psi?"),
    sketch=_throttled,
    moral="A loss of only {dV} adds {dp:psi}. A valve need not shut to make a large surge.",
    skills=[SURGE],
    style="short",
    reread=HOW_HIGH,
)


@sketch("Three mains, each with a reservoir at one end and a valve at the other.")
def _three_mains(s: Sketch) -> None:
    for row, n in enumerate("123"):
        y, end = 45 + 66 * row, 230 + s[f"L_{n}"] / 16
        s.tank((30, y - 22), width=40, depth=34)
        s.label((26, y), n, "left")
        s.pipe((68, y), (end, y), width=8)
        s.valve((end, y))
        s.label((74, y - 10), f"{{L_{n}}},  a = {{a_{n}}}", "above right")
        s.label((end + 8, y), f"t_c = {{t_c{n}}}", "right")


three_closures = Problem(
    "Three valves",
    "Three mains each carry water at {V}, from a reservoir to a valve. "
    "Each valve stops its flow at a steady rate. Neglect friction.\n\n"
    "| Main | Wall | Length | Wave speed | Closing time |\n|---|---|--:|--:|--:|\n"
    "| 1 | steel | {L_1} | {a_1} | {t_c1} |\n"
    "| 2 | PVC | {L_2} | {a_2} | {t_c2} |\n"
    "| 3 | steel | {L_3} | {a_3} | {t_c3} |",
    V=Pick(0.8, 1.4, 0.1, "m/s"),
    L_1=Pick(200, 900, 50, "m"),
    a_1=Pick(1150, 1300, 50, "m/s"),
    t_c1=Pick(1, 4, 0.5, "s"),
    L_2=Pick(800, 2000, 100, "m"),
    a_2=Pick(320, 440, 20, "m/s"),
    t_c2=Pick(1, 4, 0.5, "s"),
    L_3=Pick(1200, 2400, 100, "m"),
    a_3=Pick(1000, 1100, 50, "m/s"),
    t_c3=Pick(2, 14, 1, "s"),
    require=[
        *(f"abs(ln(dH_{i} / dH_{j})) > 0.12" for i, j in ("12", "13", "23")),
        *(f"abs(ln(t_c{n} / t_r{n})) > 0.15" for n in "123"),
    ],
    steps=[
        step
        for n in "123"
        for step in numbered(n, f"in main {n}", [return_time, rise_at_the_valve], own="L a t_c")
    ],
    order=Rank(
        "Rank the mains by the rise in head at the valve.",
        {"Main 1": "dH_1", "Main 2": "dH_2", "Main 3": "dH_3"},
    ),
    rise=Find("dH_3", "m"),
    sketch=_three_mains,
    moral=(
        "A closing time is not quick or slow in itself. In main 1 any time above "
        "{t_r1} is slow, but in main 2 any time up to {t_r2} is quick."
    ),
    level=2,
    skills=[CLOSING],
    reread=CLOSURE,
)


@sketch("A reservoir feeds a long main, which fills a small tank through a valve.")
def _filling(s: Sketch) -> None:
    draw_valved_main(s, "Q = {Q}", "L = {L},  D = {D}", "H = {H}")
    s.pipe((420, 120), (450, 120), (450, 150), width=8)
    s.tank((410, 185), width=62, depth=30)
    s.arrow((450, 152), (450, 182))
    s.label((404, 200), "room for {room} more", "left")


closing_before_it_overflows = Problem(
    "Not too quick, and not too slow",
    (
        "A steel main, {L} long and {D} in diameter, carries {Q} of water from a reservoir to a "
        "tank. The density is {rho}, and the wave speed is {a}. The valve at the main's "
        "end is {H} below the surface of the reservoir, and the gauge pressure "
        "there must never exceed {p_max}.\n\nThe valve starts to close when the "
        "tank has room for only {room} more. It reduces the flow at a steady rate. "
        "Neglect friction and the velocity head."
    ),
    L=Pick(800, 2400, 100, "m"),
    D=Pick(200, 350, 50, "mm"),
    Q=Pick(40, 180, 5, "L/s"),
    rho=Fixed(1000, "kg/m³"),
    a=Pick(1050, 1250, 50, "m/s"),
    H=Pick(55, 120, 5, "m"),
    p_max=OneOf([1000, 1200, 1600], "kPa"),
    margin=Pick(1.3, 1.7, 0.1),
    room=Derived(
        "margin * Q * L * (4 * Q / (pi * D**2)) / (g * abs(p_max / (rho * g) - H))", "L", 2
    ),
    require=["1.1 < V < 2", "25 < dH_max < 0.9 * H", "t_min > 1.5 * t_r"],
    steps=[
        steps.area,
        steps.mean_velocity,
        Step(
            "dH_max",
            "the greatest rise that is allowed",
            "p_max / (rho * g) - H",
            "m",
            why="The surge is added to the reservoir's head.",
            hint="How much of the allowed pressure is left for the surge?",
            slips={
                (
                    "You may have allowed the surge the whole of the limit. "
                    "The reservoir's head uses a part of it."
                ): "p_max / (rho * g)"
            },
            reread=CLOSURE,
        ),
        Step(
            "t_min",
            "the shortest closing time",
            "2 * L * V / (g * dH_max)",
            "s",
            why="Suppose that the closure is slow, and solve Michaud's formula for the time.",
            hint="How does the rise depend on the closing time, if the closure is slow?",
            slips={
                (
                    "You may have used the rigid column's LV/gt. "
                    "The elastic water gives twice that rise."
                ): "L * V / (g * dH_max)",
                (
                    "You may have stopped at 2L/a. "
                    "That closing time still gives the whole of Joukowsky's rise."
                ): "2 * L / a",
            },
            reread=CLOSURE,
        ),
        return_time.but(
            why="The shortest closing time is longer than this, so the closure is slow.", slips={}
        ),
        Step(
            "t_max",
            "the longest closing time",
            "2 * room / Q",
            "s",
            why="The flow falls steadily to zero, so its mean is half of $Q$.",
            hint="How much water passes the valve while it closes?",
        ),
        Step(
            "t_c",
            "a closing time between the two",
            "rounded((t_min + t_max) / 2, 2)",
            "s",
            why="The middle leaves a margin on each side.",
        ),
    ],
    shortest=Find(
        "t_min",
        "s",
        "Find the shortest closing time that keeps within the limit of pressure, in s.",
    ),
    closing_time=Design(
        "t_c",
        "s",
        "Choose a closing time, in s, for which the main is safe and the tank does not overflow.",
        needs={
            "t_c >= 0.995 * t_min": (
                "The valve closes too quickly, and the pressure passes {p_max}."
            ),
            "t_c <= 1.005 * t_max": (
                "More than {room} passes while the valve closes, so the tank overflows."
            ),
        },
    ),
    sketch=_filling,
    moral=(
        "Any time from {t_min} to {t_max} will do. "
        "To close more slowly than that, the valve must start earlier."
    ),
    level=3,
    skills=[CLOSING, SURGE],
    reread=CLOSURE,
)


@sketch("A reservoir feeds a level PVC main, with a valve at its end.")
def _low_main(s: Sketch) -> None:
    draw_valved_main(s, "Q = {Q}", "PVC,  D = {D},  e = {e}", "H = {H}")
    s.label((420, 106), "shuts\nsuddenly", "above", VELOCITY)


after_the_surge = Problem(
    "After the surge",
    (
        "A level PVC main carries {Q} of water to a valve that is {H} below the "
        "surface of a reservoir. Its inside diameter is {D}, and its wall is {e} "
        "thick, with an elastic modulus of {E}. The water has a density of {rho}, "
        "a bulk modulus of {K} and a vapour pressure of {p_v}. The atmosphere is "
        "at {p_atm}. The valve shuts suddenly. Neglect friction and the velocity head."
    ),
    H=Pick(18, 45, 1, "m"),
    D=Pick(150, 300, 25, "mm"),
    ratio=OneOf([17, 20, 24]),
    e=Derived("D / ratio", "mm", 2),
    speed=Pick(0.6, 1.4, 0.05, "m/s"),
    Q=Derived("speed * pi * D**2 / 4", "L/s", 2),
    E=Fixed(3, "GPa"),
    rho=Fixed(1000, "kg/m³"),
    K=Fixed(2.2, "GPa"),
    p_v=Fixed(2.3, "kPa"),
    p_atm=Pick(92, 101, 1, "kPa"),
    require=["abs(H_low) > 2", "abs(H_low - H_v) > 2", "-22 < H_low < 10"],
    steps=[
        steps.area,
        steps.mean_velocity,
        softness,
        wave_speed,
        joukowsky_rise,
        Step(
            "H_low",
            "the lowest head, if the column holds together",
            "H - dH",
            "m",
            why=(
                "After $2L/a$, the head at the valve swings as far below the reservoir's "
                "as it rose above it."
            ),
            reread=_LIMITS,
        ),
        Step(
            "H_v",
            "the head at which the water boils",
            "(p_v - p_atm) / (rho * g)",
            "m",
            why=(
                "The vapour pressure is absolute, but our heads are measured from the "
                "atmosphere's pressure."
            ),
            hint="At what gauge pressure does the water boil?",
            slips={
                (
                    "You may have taken the vapour pressure as a gauge pressure. It is absolute."
                ): "p_v / (rho * g)",
                (
                    "You may have stopped at the atmosphere's pressure. "
                    "Cold water boils far below that."
                ): "0",
            },
            reread=_LIMITS,
        ),
        Step(
            "Q_max",
            "the greatest flow rate",
            "A * g * (H - H_v) / a",
            "m³/s",
            why=(
                "At this flow, the wave's height $aV/g$ just takes the head from $H$ down to $H_v$."
            ),
            hint="How high a wave would just bring the water to boiling?",
            slips={
                (
                    "You may have left out the reservoir's head. The low stage starts from it."
                ): "-A * g * H_v / a",
                (
                    "You may have let the head fall by twice the wave's height from the "
                    "reservoir's. It falls by that much from the peak."
                ): "A * g * (H - H_v) / (2 * a)",
            },
            reread=_LIMITS,
        ),
    ],
    rise=Find("dH", "m", "Find the first rise in head at the valve, in m."),
    outcome=Choose(
        "What happens at the valve afterwards?",
        {
            "The pressure always stays above atmospheric pressure.": (
                "The head swings below the reservoir's too. How far?"
            ),
            "The pressure falls below atmospheric pressure, but the water does not boil.": (
                "Compare the lowest head with zero, and then with the head at which the "
                "water boils."
            ),
            "The water boils, and the column separates.": (
                "Does the head fall as far as the vapour pressure? "
                "That is well below atmospheric pressure."
            ),
        },
        right={"H_low > 0": "a", "H_low > H_v": "b", "else": "c"},
    ),
    greatest_flow=Find(
        "Q_max",
        "L/s",
        "Find the greatest flow that can be stopped suddenly with no column separation, in L/s.",
    ),
    hints=["The head first rises. What does it do when the reflection returns?"],
    sketch=_low_main,
    moral={
        "H_low < H_v": (
            "The head cannot really reach {H_low}. A pocket of vapour opens at {H_v}, "
            "and its collapse may give a blow that is higher than the first."
        ),
        "H_low < 0": (
            "The column holds. But below the atmosphere's pressure, a leaking joint "
            "draws dirty water in."
        ),
        "else": (
            "The lowest head is {H_low}, so this flow is safe. "
            "A low reservoir leaves little room for a larger one."
        ),
    },
    level=3,
    skills=[SURGE, WAVE],
    reread=_LIMITS,
)
