"""Pictures for chapter 04's lecture alone."""

import math

from ...explorers.style import GREY, LAMINAR, SHEAR, SKY, TURBULENT, VELOCITY
from ...homework import Sketch, sketch


def _eddy(s: Sketch, x: float, y: float, radius: float) -> None:
    turns = [(radius * (0.25 + k / 64), 0.22 * k) for k in range(49)]
    s.line(*((x + r * math.cos(a), y + r * math.sin(a)) for r, a in turns), colour=TURBULENT)


def _wall(s: Sketch, top: float) -> None:
    """Water from `top` down to a wall at 170, with its mean profile."""
    s.shape((30, top), (475, top), (475, 170), (30, 170), fill="water", outline=False)
    s.line((30, 171), (475, 171), colour=GREY, width=3)
    curve = [(45 + 4 * k, 170 - (170 - top) * (k / 30) ** 3) for k in range(31)]
    s.line((45, top), *curve, colour=VELOCITY, width=1.6)
    for x, y in curve[16], curve[23], curve[28]:
        s.arrow((45, y), (x, y))
    s.label((165, top + 16), "ū", "right", VELOCITY, size=17)
    s.arrow((16, 170), (16, 120), colour=GREY)
    s.label((16, 120), "y", "above", size=17)


@sketch("Water flows in a smooth pipe. It loses 312 Pa in a metre, where laminar flow loses 6.4.")
def two_losses(s: Sketch) -> None:
    s.pipe((20, 40), (460, 40), width=56)
    s.arrow((35, 40), (110, 40))
    s.label((275, 40), "water at 2 m/s,  D = 100 mm,  a smooth wall")
    for y, name, loss, colour in (
        (100, "if laminar", 6.4, LAMINAR),
        (132, "turbulent", 312, TURBULENT),
    ):
        s.label((100, y), name, "left")
        s.line((100, y), (100 + 0.9 * loss, y), colour=colour, width=20)
        s.label((100 + 0.9 * loss, y), f"{loss} Pa/m", "right")


@sketch("A sketch of a probe's reading against time. It varies about a constant mean.")
def signal(s: Sketch) -> None:
    waves = (0.031, 13), (0.083, 11), (0.19, 8), (0.47, 5), (1.1, 3)
    trace = [(40 + t, 65 - sum(a * math.sin(k * t + a) for k, a in waves)) for t in range(361)]
    s.line((40, 15), (40, 140), (400, 140), colour=GREY)
    s.label((40, 22), "u", "left", size=16)
    s.label((400, 140), "time", "right")
    s.line(*trace, colour=SKY)
    s.line((40, 65), (400, 65), colour=VELOCITY, width=2)
    s.label((400, 65), "mean, ū", "right", VELOCITY, size=16)
    x, y = min(trace[60:300], key=lambda point: point[1])
    s.arrow((x, 65), (x, y), colour=TURBULENT)
    s.label((x, y), "fluctuation, u′", "above", TURBULENT, size=16)


@sketch("Beside a wall, a slow lump of fluid rises through a plane, and a fast one sinks.")
def lumps(s: Sketch) -> None:
    _wall(s, 45)
    s.line((150, 108), (475, 108), colour=GREY, dashed=True)
    for x, y, edge, text in (
        (200, 148, 137, "slow lump rises\nv′ > 0,  u′ < 0"),
        (325, 68, 79, "fast lump sinks\nv′ < 0,  u′ > 0"),
    ):
        s.circle((x, y), 11)
        s.arrow((x, edge), (x, 108), colour=TURBULENT)
        s.label((x + 12, (y + edge) / 2), text, "right", size=16)
    s.dimension((178, 148), (178, 108), "")
    s.label((180, 128), "ℓ", "left", size=17)


@sketch("Eddies are smaller near a wall. In a thin sublayer beside it, there are almost none.")
def near_wall(s: Sketch) -> None:
    _wall(s, 45)
    for y, radius, places in (
        (78, 27, (235, 300)),
        (119, 13, (190, 230, 270, 310)),
        (141, 6, range(160, 330, 23)),
    ):
        for x in places:
            _eddy(s, x, y, radius)
    s.line((30, 151), (475, 151), colour=LAMINAR, dashed=True)
    s.label((345, 100), "eddies: ℓ = κy", "right", TURBULENT, size=16)
    s.label((345, 160), "sublayer", "right", LAMINAR, size=16)
    s.arrow((200, 162), (270, 162), colour=SHEAR)
    s.label((270, 159), "τ_w", "right", SHEAR, size=16)


@sketch("Two profiles with one mean velocity. The turbulent one is flat, and steep at the wall.")
def two_profiles(s: Sketch) -> None:
    for x, name, colour, half in (
        (15, "laminar", LAMINAR, [(160 * (1 - (k / 40) ** 2), 1 - k / 40) for k in range(41)]),
        (255, "turbulent", TURBULENT, [(96 * k / 40, (k / 40) ** 8) for k in range(40, -1, -1)]),
    ):
        s.pipe((x, 80), (x + 210, 80), width=100)
        for side in -1, 1:
            curve = [(x + 20 + u, 80 + side * 50 * (1 - y)) for u, y in half]
            s.line(*curve, colour=colour, width=2.5)
        s.line((x + 20, 30), (x + 20, 130))
        s.line((x + 100, 30), (x + 100, 130), colour=GREY, dashed=True)
        s.arrow((x + 20, 80), (x + 100, 80), "V = 2 m/s")
        s.label((x + 105, 27), name, "above", colour, size=16)
