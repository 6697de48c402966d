"""More problems for chapter 16, A design."""

from ...homework import Choose, Derived, Find, Fixed, Pick, Problem, Sketch, Step, numbered, sketch
from .problems import (
    CURVE,
    ENVELOPE,
    MAIN,
    PUMP,
    THE_PUMP,
    THE_SURGE,
    highest_pressure,
    share_of_best_flow,
    stage_head,
    surge_at_the_pump,
    trim,
)

_FITTING = [stage_head, trim, share_of_best_flow]
_FIRST, _SECOND = "0.7 < r_1 < 1.2", "0.7 < r_2 < 1.2"
_COMPARE = "Compare each pump's share of its trimmed best flow with both limits."

two_pumps_on_offer = Problem(
    "Two pumps on offer",
    "A scheme needs {Q} at a head of {h_p}. Pump 1 has {n_1} stages, and its best flow at full "
    "size is $Q_b$ = {Q_b1}. Pump 2 has {n_2} stages, and $Q_b$ = {Q_b2}. At that flow, a stage "
    "of either pump gives $h_b$ = {h_b}. "
    + CURVE
    + " Either pump would be trimmed to give exactly the duty. It must then run at between 70 and "
    "120 % of the best flow of the trimmed pump.",
    Q_b1=Pick(10, 30, 1, "L/s"),
    larger=Pick(1.4, 1.8, 0.1),
    share=Pick(0.8, 1.3, 0.05),
    Q_b2=Derived("larger * Q_b1", "L/s", figures=2),
    Q=Derived("share * Q_b1", "L/s", figures=2),
    h_p=Pick(45, 135, 1, "m"),
    h_b=Fixed(30, "m"),
    n_1=Derived("ceil(h_p / (h_b * (1.25 - 0.25 * (Q / Q_b1)**2)))"),
    n_2=Derived("ceil(h_p / (h_b * (1.25 - 0.25 * (Q / Q_b2)**2)))"),
    require=[
        "0.81 < s_1 < 0.97 and 0.81 < s_2 < 0.97 and n_1 <= 5",
        "abs(r_1 - 1.2) > 0.03 and abs(r_2 - 0.7) > 0.02",
    ],
    steps=[
        *numbered("1", "for pump 1", _FITTING, own="n Q_b"),
        *numbered("2", "for pump 2", _FITTING, own="n Q_b"),
    ],
    first=Find("r_1", "%", "At what percentage of its new best flow would pump 1 run?"),
    second=Find("r_2", "%", "At what percentage of its new best flow would pump 2 run?"),
    choice=Choose(
        "Which of the pumps may be used?",
        dict.fromkeys(["Only pump 1.", "Only pump 2.", "Either.", "Neither."], _COMPARE),
        right={f"{_FIRST} and {_SECOND}": "c", _FIRST: "a", _SECOND: "b", "else": "d"},
    ),
    plan="Both pumps can reach the duty. The question is how far each is then from its best flow, "
    "which moves when the pump is trimmed. So find the trim first.",
    moral="Trimming lowers the best flow. So it helps a pump that is too large for the flow, and "
    "harms one that is too small.",
    level=2,
    skills=[PUMP],
    reread=THE_PUMP,
)


@sketch("A main runs from a pump to a tank, over two ridges. The second ridge is the higher.")
def _two_ridges(s: Sketch) -> None:
    s.tank((5, 160), width=45, depth=25)
    route = [(48, 172), (130, 172), (180, 95), (235, 135), (295, 72), (340, 110), (392, 55)]
    s.pipe(*route, width=6)
    s.tank((390, 35), width=70, depth=30)
    s.machine((78, 172))
    s.valve((111, 172))
    s.label((425, 20), "level {H}", "above")
    s.label((170, 88), "ridge 1, level {z_1}\nx = {x_1}", "above")
    s.label((305, 64), "ridge 2, level {z_2}\nx = {x_2}", "above")
    s.arrow((350, 122), (380, 90))
    s.label((365, 108), "V = {V}", "below right")
    s.dimension((78, 202), (390, 202), "L = {L}")


_for_a_ridge = Step(
    "t",
    "the shortest closing time",
    "2 * (L - x) * V / (g * (H - z))",
    "s",
    why="The head may fall from the tank's level to the ridge's, and no further.",
    hint="How far may the head fall at each ridge? Which closing time gives just that?",
    slips={
        "You may have used the distance from the pump. The wave is reflected at the tank.": (
            "2 * x * V / (g * (H - z))"
        ),
        "You may have used the whole length. That is right only at the pump.": (
            "2 * L * V / (g * (H - z))"
        ),
    },
)
_WEAK = "Compare your highest pressure with the class. It must include the surge."
_COSTLY = "That class is strong enough, but so is a cheaper one."

main_over_two_ridges = Problem(
    "Two ridges",
    "A main is $L$ = {L} long, and carries water ({rho}) at {V} to a tank at a level of {H}. "
    "Ridge 1 is {x_1} from the pump, at a level of {z_1}. Ridge 2 is {x_2} from the pump, at a "
    "level of {z_2}. The running pressure head at the pump is {h_run}. " + ENVELOPE,
    L=Pick(9000, 12000, 500, "ft"),
    x_1=Pick(2000, 4000, 500, "ft"),
    x_2=Pick(5500, 7500, 500, "ft"),
    V=Pick(3, 4.5, 0.25, "ft/s"),
    H=Pick(130, 380, 10, "ft"),
    depth_1=Pick(35, 60, 5, "ft"),
    depth_2=Pick(18, 32, 2, "ft"),
    loss=Pick(50, 80, 5, "ft"),
    z_1=Derived("H - depth_1", "ft"),
    z_2=Derived("H - depth_2", "ft"),
    h_run=Derived("H + loss", "ft"),
    rho=Fixed(1.94, "slug/ft³"),
    p_a=Fixed(125, "psi"),
    p_b=Fixed(160, "psi"),
    p_c=Fixed(200, "psi"),
    p_d=Fixed(250, "psi"),
    require=[
        "abs(t_1 / t_2 - 1) > 0.12 and t_c > L / 400",
        "min(abs(p_max / p_a - 1), abs(p_max / p_b - 1), abs(p_max / p_c - 1)) > 0.025",
        "p_max < 0.97 * p_d",
    ],
    units="US",
    steps=[
        *numbered("1", "for ridge 1", [_for_a_ridge], own="x z"),
        *numbered("2", "for ridge 2", [_for_a_ridge], own="x z"),
        Step(
            "t_c",
            "the closing time",
            "max(t_1, t_2)",
            "s",
            why="Both ridges must be safe, so take the longer time.",
            hint="One valve must protect both ridges. Which of the two times does that?",
            slips={
                "You may have protected only one ridge. The other needs a longer time.": (
                    "min(t_1, t_2)"
                )
            },
        ),
        surge_at_the_pump,
        highest_pressure,
    ],
    time=Find(
        "t_c",
        "s",
        "The pressure head must not fall below zero at either ridge. Find the shortest closing "
        "time, in s.",
    ),
    pressure=Find(
        "p_max",
        "psi",
        "With that time, find the highest gauge pressure at the pump, in psi. One psi is "
        "144 lbf/ft².",
    ),
    choice=Choose(
        "Which is the lowest class of pipe that can carry this pressure?",
        {
            "{p_a}": _WEAK,
            "{p_b}": {"p_max > p_b": _WEAK, "else": _COSTLY},
            "{p_c}": {"p_max > p_c": _WEAK, "else": _COSTLY},
            "{p_d}": _COSTLY,
        },
        right={"p_max < p_a": "a", "p_max < p_b": "b", "p_max < p_c": "c", "else": "d"},
    ),
    sketch=_two_ridges,
    moral={
        "t_1 > t_2": "The lower ridge sets the time, because the surge is larger nearer the pump. "
        "Check every high point, and not only the highest.",
        "else": "Here the higher ridge sets the time. The surge is larger nearer the pump, so "
        "the lower ridge had to be checked too.",
    },
    level=3,
    skills=[MAIN],
    reread=THE_SURGE,
)
