"""Pictures for chapter 10's lecture alone."""

from ...explorers.style import FIRST, GREY, PRESSURE, THIRD, VELOCITY
from ...homework import Sketch, sketch


@sketch(
    "A main runs from a reservoir to a town's tank. A new pipe of half the diameter lies beside it."
)
def town(s: Sketch) -> None:
    s.tank((10, 20), width=65, depth=135)
    s.tank((335, 70), width=50, depth=85)
    s.pipe((73, 98), (337, 98), width=18)
    s.pipe((73, 138), (337, 138), width=9)
    s.arrow((170, 98), (240, 98))
    s.label((205, 86), "old main: D", "above")
    s.label((205, 146), "new pipe: D/2", "below")
    s.line((79, 20), (368, 20), colour=GREY, dashed=True)
    s.dimension((360, 20), (360, 70), "fixed head", "left")
    for x, top in (396, 130), (422, 116), (448, 133):
        s.shape((x, 157), (x, top), (x + 11, top - 12), (x + 22, top), (x + 22, 157))
    s.label((433, 100), "town", "above")


@sketch("A wide pipe and a narrow pipe leave junction A and meet again at B. Each has one head.")
def two_routes(s: Sketch) -> None:
    s.pipe((15, 80), (120, 80), (155, 40), (325, 40), (360, 80), (465, 80), width=18)
    s.pipe((120, 80), (155, 120), (325, 120), (360, 80), width=9)
    for x, name in (120, "A"), (360, "B"):
        s.circle((x, 80), 5, "dark")
        s.label((x + (x - 240) / 12, 92), f"H_{name}", "below", PRESSURE, 16)
    for x in 30, 400:
        s.arrow((x, 80), (x + 50, 80))
        s.label((x + 25, 70), "Q", "above", VELOCITY, 16)
    s.arrow((205, 40), (275, 40), colour=FIRST)
    s.arrow((220, 120), (260, 120), colour=THIRD)
    s.label((240, 50), "Q_1", "below", FIRST, 16)
    s.label((240, 112), "Q_2", "above", THIRD, 16)


@sketch("The energy line falls along one pipe. The fall is the pipe's loss of head.")
def one_pipe(s: Sketch) -> None:
    s.pipe((40, 90), (410, 90), width=22)
    s.arrow((190, 90), (260, 90))
    s.label((260, 90), "Q", "right", VELOCITY)
    s.line((40, 10), (410, 60), width=2)
    s.line((40, 10), (428, 10), colour=GREY, dashed=True)
    s.dimension((420, 10), (420, 60), "h_L", "right")
    s.label((170, 33), "energy line", "below left", GREY)
    s.label((225, 104), "L,  D,  f", "below")


@sketch("One flow passes through a wide pipe and then a narrow one, which loses more head.")
def end_to_end(s: Sketch) -> None:
    s.pipe((30, 100), (225, 100), width=26)
    s.taper((224, 100), (230, 100), 26, 14)
    s.pipe((228, 100), (400, 100), width=14)
    s.line((30, 5), (227, 25), colour=FIRST, width=2.5)
    s.line((227, 25), (400, 78), colour=THIRD, width=2.5)
    for x, y in (30, 5), (227, 25):
        s.line((x, y), (418, y), colour=GREY, dashed=True)
    s.dimension((410, 5), (410, 25), "k_1 Q²", "right")
    s.dimension((410, 25), (410, 78), "k_2 Q²", "right")
    s.label((130, 22), "energy line", "below left", GREY)
    for x in 130, 315:
        s.arrow((x - 30, 100), (x + 20, 100))
        s.label((x + 20, 100), "Q", "right", VELOCITY, 12)
