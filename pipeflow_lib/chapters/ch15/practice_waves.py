"""Further problems for chapter 15: following a wave along its pipe."""

from ...explorers.style import GREY, PRESSURE, VELOCITY
from ...homework import Choose, Derived, Find, OneOf, Pick, Problem, Sketch, Step, sketch
from .. import section
from .problems import HOW_HIGH, SURGE, TO_AND_FRO, WAVE

_METHOD = section(15, "The method of characteristics")


@sketch(
    "A gauge's trace. The head jumps up when the valve shuts, stays there, and "
    "then falls below its first value."
)
def _trace(s: Sketch) -> None:
    s.arrow((110, 170), (110, 5), colour=GREY)
    s.arrow((110, 170), (450, 170), colour=GREY)
    s.label((110, 8), "head at the valve", "right")
    s.label((430, 172), "time", "below")
    s.line(
        (110, 95),
        (160, 95),
        (160, 45),
        (290, 45),
        (290, 145),
        (420, 145),
        colour=PRESSURE,
        width=2.2,
    )
    s.line((110, 45), (160, 45), colour=GREY, dashed=True)
    s.line((160, 95), (160, 170), colour=GREY, dashed=True)
    s.label((110, 45), "{H_1}", "left")
    s.label((110, 95), "{H_0}", "left")
    s.label((160, 172), "the valve shuts", "below")
    s.dimension((162, 60), (288, 60), "{t_1}")


trace_of_a_gauge = Problem(
    "What the gauge recorded",
    (
        "A level main, {L} long, leads from a reservoir to a valve. The valve "
        "shuts instantly. A gauge beside it jumps from a head of {H_0} to {H_1}, "
        "and stays there for {t_1} before it falls. Neglect friction."
    ),
    L=Pick(600, 2400, 100, "m"),
    speed=Pick(1000, 1280, 20, "m/s"),
    H_0=Pick(110, 180, 5, "m"),
    jump=Pick(60, 105, 1, "m"),
    H_1=Derived("H_0 + jump", "m"),
    t_1=Derived("2 * L / speed", "s"),
    crossings=OneOf([0.8, 1.2, 1.8, 2.2, 2.8, 3.2, 3.8, 4.2]),
    t=Derived("crossings * L / speed", "s", 2),
    steps=[
        Step(
            "a",
            "the wave speed",
            "2 * L / t_1",
            "m/s",
            why="The head stays high until the wave has been to the reservoir and back.",
            hint="How far does the wave travel while the gauge reads high?",
            slips={
                (
                    "You may have let the wave cross the pipe only once. It must go there and back."
                ): "L / t_1",
                (
                    "You may have taken that time for the whole period, 4L/a. It is half of it."
                ): "4 * L / t_1",
            },
            reread=TO_AND_FRO,
        ),
        Step(
            "V",
            "the velocity before the valve shut",
            "g * (H_1 - H_0) / a",
            "m/s",
            why="Solve Joukowsky's equation for it.",
            hint="What does the height of the jump tell you?",
            slips={
                (
                    "You may have used the highest head. Joukowsky's equation has the rise in head."
                ): "g * H_1 / a",
                (
                    "You may have taken the jump for a velocity head, V²/2g."
                ): "sqrt(2 * g * (H_1 - H_0))",
                (
                    "You may have used 1480 m/s. The trace gives this pipe's own wave speed."
                ): "g * (H_1 - H_0) / 1480",
            },
            reread=HOW_HIGH,
        ),
        Step(
            "n",
            "the number of crossings that the wave has made",
            "a * t / L",
            why={
                "n < 1.5": (
                    "The wave passed the middle at $n$ = 0.5, and stopped the water. "
                    "It does not return there until 1.5."
                ),
                "n < 2.5": (
                    "The reflection passed the middle at $n$ = 1.5, and set the water moving "
                    "backwards. The low wave does not arrive until 2.5."
                ),
                "n < 3.5": (
                    "The low wave passed the middle at $n$ = 2.5, and stopped the backward "
                    "flow. It does not return there until 3.5."
                ),
                "else": (
                    "The wave of stage 4 passed the middle at $n$ = 3.5, and restored the "
                    "first flow. The next high wave does not arrive until 4.5."
                ),
            },
            hint="Where is the wave at that time? Which wave was the last to pass the middle?",
            reread=TO_AND_FRO,
        ),
    ],
    wave_speed=Find("a", "m/s"),
    velocity=Find("V", "m/s"),
    state=Choose(
        "What is the water in the *middle* of the main doing, {t} after the valve shuts?",
        {
            "It is at rest, at a high head.": (
                "That holds from half a crossing to one and a half. "
                "How many crossings has the wave made?"
            ),
            "It moves towards the reservoir, at the reservoir's head.": (
                "That holds from one and a half crossings to two and a half. "
                "How many has the wave made?"
            ),
            "It is at rest, at a low head.": (
                "That holds from two and a half crossings to three and a half. "
                "How many has the wave made?"
            ),
            "It moves towards the valve, at the reservoir's head.": (
                "That holds for half a crossing on each side of a whole period. "
                "How many crossings has the wave made?"
            ),
        },
        right={"n < 1.5": "a", "n < 2.5": "b", "n < 3.5": "c", "else": "d"},
    ),
    hints=["Sketch the four stages. In each, where is the wave, and what does it leave behind it?"],
    sketch=_trace,
    moral=(
        "A wave speed of {a} is usual for steel. "
        "One gauge and a clock have measured both it and the flow's velocity."
    ),
    level=2,
    skills=[WAVE, SURGE],
    reread=TO_AND_FRO,
)


@sketch(
    "A grid of distance and time. Characteristics from A, upstream, and B, "
    "downstream, meet at P one time step later."
)
def _grid(s: Sketch) -> None:
    for y in 40, 120:
        s.line((70, y), (430, y), colour=GREY, dashed=True)
        for x in 130, 250, 370:
            s.circle((x, y), 5, "dark" if y == 120 else "white")
    s.arrow((136, 116), (244, 44), "C⁺", "above left", PRESSURE)
    s.arrow((364, 116), (256, 44), "C⁻", "above right", VELOCITY)
    s.label((250, 35), "P", "above")
    s.label((130, 125), "A\nH = {H_A}\nV = {V_A}", "below")
    s.label((370, 125), "B\nH = {H_B}\nV = {V_B}", "below")
    s.label((66, 120), "now", "left")
    s.label((66, 40), "next", "left")
    s.dimension((130, 192), (250, 192), "Δx = {dx}")


one_step_of_the_grid = Problem(
    "One step of the grid",
    (
        "A surge is calculated by the method of characteristics. The pipe is {D} "
        "in diameter, with $f$ = {f} and a wave speed of {a}, and each reach is "
        "{dx} long. Point A is one reach upstream of P, and now has a head of "
        "{H_A} and a velocity of {V_A}. Point B is one reach downstream of P, and "
        "has {H_B} and {V_B}. A velocity is positive downstream."
    ),
    D=Pick(150, 250, 25, "mm"),
    f=Pick(0.016, 0.022, 0.001),
    a=Pick(320, 440, 20, "m/s"),
    dx=Pick(300, 600, 50, "m"),
    H_A=Pick(45, 70, 1, "m"),
    V_A=Pick(0.8, 1.5, 0.1, "m/s"),
    H_B=Pick(40, 95, 1, "m"),
    V_B=OneOf([-0.9, -0.8, -0.7, -0.6, 0.4, 0.5, 0.6, 0.7], "m/s"),
    require=["abs(V_P) > 0.3", "H_P < 110", "h_A > 0.03 * H_P"],
    steps=[
        Step(
            "B",
            "the head for each unit of velocity",
            "a / g",
            "s",
            hint="Which two sums of head and velocity are carried along the characteristics?",
            reread=_METHOD,
        ),
        *(
            Step(
                f"h_{point}",
                f"the friction in the reach beside {point}",
                f"f * (dx / D) * (V_{point} * abs(V_{point}) / (2 * g))",
                "m",
                why=r"This is $RV|V|$, with $R = f\,\Delta x/2gD$. It has the sign of the flow.",
                hint="How much head does friction take from one reach, and with what sign?",
                reread=_METHOD,
            )
            for point in "AB"
        ),
        Step(
            "C_A",
            "the sum that arrives from A",
            "H_A + B * V_A - h_A",
            "m",
            why="Along $C^+$, only friction changes $H + BV$.",
            hint="What reaches P from upstream? What does friction do to it on the way?",
            slips={
                "You may have added the friction along C⁺. It is subtracted.": "H_A + B * V_A + h_A"
            },
            reread=_METHOD,
        ),
        Step(
            "C_B",
            "the sum that arrives from B",
            "H_B - B * V_B + h_B",
            "m",
            why="Along $C^-$, only friction changes $H - BV$.",
            hint="What reaches P from downstream? Take care with every sign.",
            slips={
                (
                    "You may have used V² for V|V|. Friction changes sign with the flow."
                ): "H_B - B * V_B + abs(h_B)",
                (
                    "You may have subtracted the friction along C⁻. It is added."
                ): "H_B - B * V_B - h_B",
                "You may have lost the sign of the velocity at B.": "H_B + B * V_B - h_B",
            },
            reread=_METHOD,
        ),
        Step(
            "H_P",
            "the head at P",
            "(C_A + C_B) / 2",
            "m",
            why="Add the equations $H_P + BV_P = C_A$ and $H_P - BV_P = C_B$.",
            hint="You have two equations for P. How can you remove one unknown?",
            slips={
                (
                    "You may have averaged the two heads. "
                    "The difference of the velocities counts too."
                ): "(H_A + H_B) / 2"
            },
            reread=_METHOD,
        ),
        Step(
            "V_P",
            "the velocity at P",
            "(C_A - C_B) / (2 * B)",
            "m/s",
            why="Subtract the same two equations.",
            slips={
                (
                    "You may have averaged the two velocities. "
                    "The difference of the heads counts too."
                ): "(V_A + V_B) / 2"
            },
            reread=_METHOD,
        ),
    ],
    head=Find("H_P", "m", "Find the head at P one time step later, in m."),
    velocity=Find("V_P", "m/s", "Find the velocity at P at that time, in m/s."),
    slips={
        "You may have left out friction.": "h_A = 0; h_B = 0",
        (
            "You may have used the distance from A to B. Each characteristic crosses one reach."
        ): "h_A = f * dx / D * V_A**2 / g; h_B = f * dx / D * V_B * abs(V_B) / g",
    },
    sketch=_grid,
    moral=(
        "More water enters at A than leaves at B, so the water between them is "
        "squeezed. That is why the head at P is above the mean of the two heads."
    ),
    level=2,
    skills=[WAVE],
    reread=_METHOD,
)
