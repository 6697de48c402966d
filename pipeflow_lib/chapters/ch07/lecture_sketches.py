"""Pictures for chapter 07's lecture alone."""

from ...explorers.style import GREY, PRESSURE, VELOCITY
from ...homework import Sketch, sketch


@sketch("A long pipe joins two open tanks. Its energy line falls from one surface to the other.")
def whole_fall(s: Sketch) -> None:
    s.tank((15, 30), width=70, depth=110)
    s.tank((375, 90), width=85, depth=50)
    s.pipe((83, 122), (377, 122), width=16)
    s.line((88, 30), (445, 30), colour=GREY, dashed=True)
    s.line((85, 30), (375, 90), width=2)
    s.label((215, 62), "energy line", "below left")
    s.dimension((435, 30), (435, 90), "h_f", "left")
    s.label((58, 28), "1", "above")
    s.label((435, 92), "2", "below")
    s.arrow((120, 122), (170, 122))
    s.label((145, 111), "Q", "above", VELOCITY)
    s.dimension((270, 113), (270, 131), "")
    s.label((270, 111), "D", "above")
    s.dimension((88, 146), (372, 146), "L")


def _loop(s: Sketch, first: str, second: str) -> None:
    for top, text in (50, first), (120, second), (190, "3. Moody chart: a new f"):
        s.shape((50, top), (390, top), (390, top + 44), (50, top + 44), fill="water")
        s.label((60, top + 22), text, "right", size=24)
        s.arrow((220, top - 26), (220, top - 1))
    s.label((220, 6), "Guess f", size=24)
    s.line((390, 212), (430, 212), (430, 72), colour=PRESSURE, width=2)
    s.arrow((430, 72), (392, 72), colour=PRESSURE)
    s.label((432, 66), "repeat", "above", PRESSURE, size=22)


@sketch("A loop. A guess of f gives V, which gives Re, for which the Moody chart gives a new f.")
def flow_loop(s: Sketch) -> None:
    _loop(s, "1. Darcy–Weisbach: V", "2. Find Re")


@sketch("A loop. A guess of f gives D, then Re and the relative roughness, and so a new f.")
def diameter_loop(s: Sketch) -> None:
    _loop(s, "1. Darcy–Weisbach: D", "2. Find Re and ε/D")


@sketch("The village's main, with a diameter of 200 mm. The flow rate is unknown.")
def unknown_flow(s: Sketch) -> None:
    s.tank((15, 30), width=85, depth=50)
    s.tank((375, 115), width=85, depth=45)
    s.pipe((98, 68), (125, 68), (350, 148), (377, 148), width=10)
    s.line((104, 30), (445, 30), colour=GREY, dashed=True)
    s.dimension((435, 30), (435, 115), "", "left")
    s.label((435, 58), "h_f = 20 m", "left", size=20)
    s.arrow((190, 72), (250, 93))
    s.label((220, 80), "Q = ?", "above right", VELOCITY, size=20)
    s.label((235, 118), "L = 2000 m\nD = 200 mm", "below left", size=20)


@sketch("Four sizes of steel pipe, to scale. Only the largest, 8 in, is wider than 186 mm.")
def sizes(s: Sketch) -> None:
    for x, inches, inside in (50, 4, 102.3), (148, 5, 128.2), (262, 6, 154.1), (400, 8, 202.7):
        s.circle((x, 70), 0.29 * inside + 4, "dark")
        s.circle((x, 70), 0.29 * inside, "water")
        s.label((x, 70), f"{inside}\nmm", size=15)
        s.label((x, 134), f"{inches} in", "below", size=16)


@sketch("A narrow pipe needs a large pump. A wide pipe carries the same flow with a small pump.")
def two_designs(s: Sketch) -> None:
    for y, pump, width, words in (
        (45, 38, 10, "cheap to buy, costly to run"),
        (150, 22, 30, "costly to buy, cheap to run"),
    ):
        s.pipe((50, y), (400, y), width=width)
        s.circle((50, y), pump)
        s.label((50, y), "P", size=22)
        s.arrow((405, y), (445, y))
        s.label((443, y), "Q", "right", VELOCITY, size=20)
        s.label((245, y - width / 2 - 4), words, "above", size=22)
