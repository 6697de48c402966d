"""Pictures for chapter 09's lecture alone."""

from math import cos, pi, sin

from matplotlib.figure import Figure

from ...explorers.diagram import diagram
from ...explorers.style import GREY, PRESSURE, TURBULENT, VELOCITY
from ...homework import Sketch, sketch
from .quarter_turn import ball_from_side
from .sections import k_of, panel
from .valves import globe


def _eddy(s: Sketch, x: float, y: float, wide: float, high: float) -> None:
    """A negative height turns it the other way."""
    turns = [(0.06 * pi * i, 1 - i / 75) for i in range(60)]
    curl = [(x + wide * size * cos(turn), y + high * size * sin(turn)) for turn, size in turns]
    s.line(*curl, colour=TURBULENT)


@sketch("A tank drains through 20 m of pipe, with three elbows and an open valve, to a free jet.")
def slow_tank(s: Sketch) -> None:
    s.tank((15, 20), width=85, depth=75)
    s.pipe((57, 93), (57, 125), (150, 125), (150, 160), (390, 160), width=10)
    s.valve((300, 160))
    s.jet((390, 160), (435, 160), width=8)
    s.line((104, 20), (465, 20), colour=GREY, dashed=True)
    s.dimension((455, 20), (455, 160), "H = 6 m", "left")
    s.label((300, 147), "globe valve,\nfully open", "above")
    s.label((205, 169), "L = 20 m,  D = 50 mm", "below")


@sketch(
    "A dashed box lies in a stream. Each second a mass enters it at one velocity, and an equal "
    "mass leaves at a lower one. A net force acts on the box, against the flow."
)
def momentum(s: Sketch) -> None:
    s.pipe((10, 70), (162, 70), width=44)
    s.taper((160, 70), (320, 70), 44, 80)
    s.pipe((318, 70), (470, 70), width=80)
    s.line((160, 18), (320, 18), (320, 122), (160, 122), (160, 18), dashed=True)
    s.label((240, 18), "control volume", "above", GREY)
    s.arrow((40, 78), (150, 78), "V_1")
    s.arrow((365, 78), (405, 78), "V_2")
    s.arrow((275, 78), (205, 78), "net force", colour=PRESSURE)
    s.label((85, 122), "mass in: ρQ")
    s.label((400, 122), "mass out: ρQ")


@sketch("A pipe ends in a large tank. Its jet spreads among eddies, and the water comes to rest.")
def into_a_tank(s: Sketch) -> None:
    s.tank((190, 20), width=270, depth=130)
    s.pipe((20, 88), (192, 88), width=26)
    s.arrow((70, 88), (160, 88))
    s.label((115, 72), "V_1 = V", "above", VELOCITY)
    for side in 1, -1:
        s.line(
            *((190 + x, 88 + side * (13 + x**2 / 900)) for x in range(0, 171, 10)), colour=VELOCITY
        )
        _eddy(s, 240, 88 + side * 38, 28, side * 14)
        _eddy(s, 335, 88 + side * 17, 20, side * 11)
    s.label((415, 88), "V_2 = 0", colour=VELOCITY)


@diagram(
    "Two open valves in section. In the globe valve the stream turns twice, and leaves eddies. In "
    "the ball valve it goes straight through.",
    height=3.5,
    width=5.8,
)
def two_valves(figure: Figure) -> None:
    kinds = {"globe valve": globe, "ball valve": ball_from_side}
    for axes, (name, valve) in zip(figure.subplots(1, 2), kinds.items(), strict=True):
        valve(panel(axes, "", -3.8 - 2.5j, 3.8 + 7.25j), False)
        axes.set_title(f"{name.capitalize()}: {k_of(name)}", size=14)
