"""Pictures for chapter 03's lecture alone."""

from collections.abc import Callable

from ...explorers.style import GREY, PRESSURE, SHEAR, VELOCITY
from ...homework import Sketch, sketch


def _profile(s: Sketch, x: float, axis: float, speed: Callable[[float], float]) -> None:
    """Across a pipe of radius 50. `speed` gives an arrow's length from r/R."""
    curve = [(x + speed(r / 50), axis + r) for r in range(-50, 51, 2)]
    s.line((x, axis - 50), *curve, (x, axis + 50), (x, axis - 50), colour=VELOCITY)
    for r in -34, -17, 0, 17, 34:
        s.arrow((x, axis + r), (x + speed(r / 50), axis + r))


@sketch("The effect of the wall spreads across a pipe, while the flow carries the fluid along it.")
def spreading(s: Sketch) -> None:
    s.pipe((65, 80), (470, 80), width=100)
    for side in -1, 1:
        edge = [(65 + 340 * (k / 25) ** 2, 80 + side * (50 - 2 * k)) for k in range(26)]
        s.line(*edge, colour=SHEAR, dashed=True)
        s.arrow((330, 80 + side * 49), (330, 80 + side * 8), colour=SHEAR)
    s.label((330, 50), "viscosity, ν", "right", SHEAR, size=16)
    s.arrow((80, 80), (175, 80))
    s.label((175, 80), "V", "right", VELOCITY, size=16)
    s.dimension((52, 30), (52, 130), "")
    s.label((50, 80), "D", "left", size=16)


@sketch("A flat profile enters a pipe, and a parabola leaves. Pressure pushes, and the wall drags.")
def momentum(s: Sketch) -> None:
    s.pipe((75, 80), (415, 80), width=100)
    _profile(s, 80, 80, lambda _: 45)
    _profile(s, 320, 80, lambda r: 90 * (1 - r**2))
    s.label((102, 27), "flat: V", "above", VELOCITY, size=16)
    s.label((365, 27), "parabola: peak 2V", "above", VELOCITY, size=16)
    s.arrow((10, 80), (72, 80), "p + Δp", colour=PRESSURE)
    s.arrow((462, 80), (418, 80), "p", colour=PRESSURE)
    for y in 39, 121:
        for start, length in (195, 60), (250, 36), (300, 26):
            s.arrow((start, y), (start - length, y), colour=SHEAR)
    s.label((220, 44), "wall stress", "below", SHEAR, size=16)


@sketch("Pressure along a pipe. It falls steeply, and then runs parallel to the developed line.")
def two_drops(s: Sketch) -> None:
    s.line((45, 15), (45, 185), (330, 185), colour=GREY)
    s.label((45, 25), "p", "left", size=18)
    s.label((330, 185), "x", "right", size=18)
    s.line((45, 25), (330, 25), colour=GREY, width=0.6)
    s.line((45, 25), (330, 120), dashed=True, width=2)
    fall = [(45 + x, 25 + x / 3 + 45 * (1 - 2 ** (-x / 14))) for x in range(0, 286, 3)]
    s.line(*fall, colour=PRESSURE, width=3)
    for top, bottom, text in (25, 120, "developed\nfriction"), (120, 165, "excess loss, K"):
        s.dimension((340, top), (340, bottom), "")
        s.label((342, (top + bottom) / 2), text, "right", size=18)
