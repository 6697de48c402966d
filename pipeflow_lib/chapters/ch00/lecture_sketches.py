"""Pictures for chapter 00's lecture alone."""

from ...explorers.style import GREY, PRESSURE, SHEAR, VELOCITY
from ...homework import Sketch, sketch


def _building(s: Sketch, left: float, ground: float, storeys: int, storey: float) -> None:
    right, top = left + 70, ground - storeys * storey
    s.shape((left, ground), (left, top), (right, top), (right, ground))
    for floor in range(storeys):
        y = top + (floor + 0.3) * storey
        sill = y + 0.45 * storey
        for x in left + 9, left + 29, left + 49:
            s.shape((x, y), (x + 12, y), (x + 12, sill), (x, sill), fill="white")


@sketch("In a time t, a cylinder of water of length V t passes one section of a hose.")
def passing(s: Sketch) -> None:
    s.pipe((20, 60), (340, 60), width=70)
    s.shape((140, 25), (290, 25), (290, 95), (140, 95), fill="white")
    s.label((215, 60), "what has passed\nin a time t")
    s.line((140, 10), (140, 110), dashed=True)
    s.arrow((45, 66), (115, 66), "V")
    s.dimension((140, 110), (290, 110), "V t")
    s.circle((415, 60), 35, "water")
    s.label((415, 60), "area A")
    s.dimension((380, 110), (450, 110), "D")


@sketch("A mass m leaves the top of a column of height h, and an equal mass leaves the hose.")
def falling(s: Sketch) -> None:
    s.pipe((130, 70), (130, 200), (300, 200), width=26)
    for x, y in (117, 70), (304, 187):
        s.shape((x, y), (x + 26, y), (x + 26, y + 26), (x, y + 26), fill="white")
        s.label((x + 13, y + 13), "m")
    s.dimension((95, 83), (95, 200), "h = 30.6 m", "left")
    s.label((148, 83), "lost from the top: mgh", "right", PRESSURE)
    s.label((330, 180), "gained by the jet: ½mV²", "above", VELOCITY)
    s.arrow((336, 200), (410, 200), "V", "below")


@sketch("A jet from a garden hose rises as high as a building of ten storeys.")
def fountain(s: Sketch) -> None:
    s.ground((10, 220), (470, 220))
    _building(s, 290, 220, storeys=10, storey=20)
    s.pipe((40, 214), (208, 214), (218, 210), (220, 200), width=5)
    s.jet((220, 200), (220, 20), width=9)
    s.line((228, 20), (290, 20), dashed=True)
    s.label((210, 180), "V = 24.5 m/s", "left", VELOCITY)
    s.dimension((378, 20), (378, 220), "30.6 m", "right")


@sketch("One tap feeds a hose 30 m long. An equal tap feeds a hose 100 m long.")
def two_hoses(s: Sketch) -> None:
    for y, metres in (20, 30), (70, 100):
        end = 100 + 3.3 * metres
        s.pipe((80, y), (end, y), width=8)
        s.valve((90, y))
        s.jet((end, y), (end + 36, y), width=8)
        s.label((78, y), "300 kPa", "left", PRESSURE)
        s.label(((100 + end) / 2, y - 5), f"{metres} m", "above")


@sketch(
    "Open tubes stand along a hose. The water in them falls steadily from the tap to the open end, "
    "while the speed stays the same. The wall drags the water backwards."
)
def falling_head(s: Sketch) -> None:
    s.pipe((70, 150), (420, 150), width=28)
    for x in 90, 200, 310:
        level = 150 - 130 * (420 - x) / 330
        s.pipe((x, 140), (x, level), width=8)
        s.pipe((x, level), (x, level - 14), width=8, fluid="white")
    s.line((90, 20), (420, 150), colour=PRESSURE, dashed=True)
    s.label((82, 20), "30.6 m", "left", PRESSURE)
    s.label((225, 55), "the head falls", "right", PRESSURE)
    s.label((68, 150), "tap", "left")
    s.jet((420, 150), (468, 150), width=28)
    for x in 100, 210, 320:
        s.arrow((x, 150), (x + 43, 150))
        s.label((x + 41, 150), "V", "right", VELOCITY)
        s.arrow((x + 60, 174), (x + 5, 174), "drag", "below", SHEAR)


@sketch("A pump sends water from a reservoir, over a hill and through a valve, to a town's pipes.")
def supply(s: Sketch) -> None:
    s.tank((12, 100), width=60, depth=40)
    s.pipe((70, 128), (140, 128), (200, 62), (250, 62), (300, 128), (458, 128), width=8)
    s.pipe((385, 128), (385, 78), (455, 78), (455, 128), width=6)
    s.pipe((420, 78), (420, 128), width=6)
    s.machine((108, 128))
    s.valve((335, 128))
    for at, side, question, chapters in [
        ((108, 145), "below", "Which pump?", "11"),
        ((225, 54), "above", "How much friction?", "01 to 05"),
        ((222, 90), "below", "Which\ndiameter?", "06, 07"),
        ((335, 145), "below", "What does a valve lose?", "09"),
        ((425, 70), "above", "How does the\nflow divide?", "10, 12"),
    ]:
        s.label(at, f"{question}\nch. {chapters}", side)


@sketch("A street main at 45 psi feeds a pipe that rises beside a tall building.")
def street_main(s: Sketch) -> None:
    s.ground((10, 130), (470, 130))
    _building(s, 290, 130, storeys=10, storey=12)
    s.pipe((30, 150), (270, 150), (270, 45), width=9)
    s.pipe((270, 45), (270, 10), width=9, fluid="white")
    s.gauge((80, 144), "p = 45 psi")
    s.line((232, 45), (264, 45), colour=GREY, dashed=True)
    s.dimension((240, 45), (240, 144), "h = ?", "left")
    s.label((378, 70), "1 psi =\n6895 Pa", "right")
