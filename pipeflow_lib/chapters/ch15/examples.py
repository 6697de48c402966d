"""The diagrams of chapter 15's derivations and worked examples."""

from math import cos, pi, sin

from ...explorers.style import GREY, PRESSURE, VELOCITY
from ...homework import Sketch, sketch


def _tank_and_pipe(s: Sketch, end: float = 400) -> None:
    s.tank((30, 30), width=110, depth=105)
    s.pipe((138, 120), (end, 120))
    s.line((142, 30), (end + 10, 30), dashed=True)


@sketch("A tank drains through a pipe. In a short time its surface falls by a thin slice.")
def draining_tank(s: Sketch) -> None:
    _tank_and_pipe(s)
    s.line((30, 44), (140, 44), dashed=True, colour=VELOCITY)
    s.arrow((118, 31), (118, 62))
    s.label((75, 66), "the surface\nfalls by −dH", colour=VELOCITY)
    s.label((95, 12), "area A_t", "above")
    s.dimension((385, 30), (385, 112), "H", "right")
    s.jet((400, 120), (455, 120))
    s.label((430, 126), "Q = VA", "below", VELOCITY)
    s.dimension((142, 146), (400, 146), "L,  D,  f,  ΣK")


@sketch("A tank of 4 square metres drains through 20 m of pipe, from a head of 3 m to 1 m.")
def wash_tank(s: Sketch) -> None:
    _tank_and_pipe(s)
    s.line((30, 90), (330, 90), dashed=True)
    s.label((95, 12), "A_t = 4 m²", "above")
    s.dimension((385, 30), (385, 112), "H_1 = 3 m", "right")
    s.dimension((320, 90), (320, 112), "H_2 = 1 m", "left")
    s.jet((400, 120), (455, 120))
    s.dimension((142, 146), (400, 146), "L = 20 m,  D = 50 mm,  f = 0.02,  ΣK = 1.5")


@sketch(
    "The column of water in a pipe, just after its valve is opened. The tank's head pushes it "
    "forwards, and the losses hold it back."
)
def column(s: Sketch) -> None:
    _tank_and_pipe(s)
    s.dimension((385, 30), (385, 112), "H", "right")
    s.valve((400, 120))
    s.arrow((150, 98), (215, 98), "ρg H A", colour=PRESSURE)
    s.arrow((365, 98), (315, 98), "ρg h_L A", colour=GREY)
    s.arrow((245, 120), (295, 120))
    s.label((268, 112), "V", "above", VELOCITY)
    s.dimension((142, 146), (400, 146), "L, with a mass ρAL")


@sketch(
    "A tunnel leads from a lake to an open surge tank, and then to a closed valve. The level in "
    "the tank stands z above the lake's."
)
def surge_tank(s: Sketch) -> None:
    s.tank((20, 70), width=100, depth=85)
    s.pipe((118, 140), (430, 140))
    s.tank((335, 30), width=44, depth=104)
    s.pipe((357, 128), (357, 140), width=40)
    s.valve((430, 140))
    s.label((430, 152), "closed", "below")
    s.line((122, 70), (410, 70), dashed=True)
    s.line((381, 30), (410, 30), dashed=True)
    s.dimension((400, 30), (400, 70), "z", "right")
    s.label((357, 14), "area A_t", "above")
    s.label((70, 110), "lake")
    s.arrow((200, 140), (255, 140))
    s.label((228, 132), "V", "above", VELOCITY)
    s.dimension((122, 166), (357, 166), "L, area A")


@sketch(
    "A pipe with a closed valve. Beside the valve, a length a times Δt of water has stopped, and "
    "is at a higher pressure. The water upstream of it is still moving."
)
def control_volume(s: Sketch) -> None:
    s.pipe((20, 80), (420, 80), width=54)
    s.shape((250, 53), (420, 53), (420, 107), (250, 107), fill="oil", outline=False)
    s.shape((420, 44), (430, 44), (430, 116), (420, 116), fill="dark")
    s.label((432, 80), "valve", "right")
    s.line((250, 40), (250, 120), colour=PRESSURE, width=2.5)
    s.arrow((250, 32), (190, 32), "the wave, at speed a", colour=PRESSURE)
    s.arrow((50, 88), (110, 88), "V", colour=VELOCITY)
    s.arrow((185, 88), (246, 88), "pA", colour=PRESSURE)
    s.arrow((418, 88), (330, 88), "(p + Δp)A", colour=PRESSURE)
    s.label((290, 80), "at rest")
    s.dimension((250, 128), (420, 128), "a Δt")


@sketch(
    "Half of a pipe's wall, seen from the end. The extra pressure pushes it upwards across the "
    "diameter, and the stress in two thicknesses of wall holds it down."
)
def stretched_wall(s: Sketch) -> None:
    def arc(radius: float) -> list[tuple[float, float]]:
        return [
            (240 - radius * cos(k * pi / 30), 110 - radius * sin(k * pi / 30)) for k in range(31)
        ]

    s.shape(*arc(88), fill="water", outline=False)
    s.shape(*arc(100), *arc(88)[::-1])
    for x in 185, 222, 258, 295:
        s.arrow((x, 110), (x, 72), colour=PRESSURE)
    s.label((240, 68), "Δp", "above", PRESSURE)
    for x, side in (146, "left"), (334, "right"):
        s.arrow((x, 112), (x, 155), "σ e", side, GREY)
    s.dimension((154, 126), (326, 126), "D")
    s.label((335, 60), "wall, of\nthickness e", "right")


@sketch("A reservoir with a head of 200 m feeds 600 m of steel pipe, with a valve at its end.")
def steel_main(s: Sketch) -> None:
    _tank_and_pipe(s, 420)
    s.valve((420, 120))
    s.gauge((390, 112), "?")
    s.dimension((170, 30), (170, 112), "H = 200 m", "right")
    s.arrow((275, 120), (325, 120))
    s.label((300, 112), "V = 1.5 m/s", "above", VELOCITY)
    s.dimension((142, 146), (420, 146), "L = 600 m,  D = 0.5 m,  e = 10 mm")


@sketch(
    "A grid of distance and time. Two lines meet at a new point P: C plus comes from point 1 on "
    "its left, and C minus from point 2 on its right, both one time step earlier."
)
def characteristics(s: Sketch) -> None:
    for y in 50, 130:
        s.line((90, y), (410, y), colour=GREY, dashed=True)
        for x in range(90, 411, 80):
            s.circle((x, y), 5, "dark" if y == 130 else "white")
    s.arrow((175, 125), (245, 55), "C⁺", "above left", PRESSURE)
    s.arrow((325, 125), (255, 55), "C⁻", "above right", VELOCITY)
    s.label((250, 45), "P", "above")
    for x, name in (90, "reservoir"), (170, "1"), (330, "2"), (410, "valve"):
        s.label((x, 135), name, "below")
    s.label((82, 130), "now", "left")
    s.label((82, 50), "next", "left")
    s.dimension((432, 50), (432, 130), "Δt", "right")
    s.dimension((170, 168), (250, 168), "Δx = a Δt")
