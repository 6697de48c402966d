"""Pictures for chapter 05's lecture alone."""

from ...explorers.style import SHEAR
from ...homework import Sketch, sketch


@sketch("A cast-iron main runs from a reservoir to a village's tank. How far must the level fall?")
def village(s: Sketch) -> None:
    s.ground((8, 84), (95, 84), (170, 152), (472, 152))
    s.tank((14, 36), width=76, depth=46)
    s.tank((318, 112), width=66, depth=38)
    s.pipe((88, 72), (104, 72), (178, 140), (320, 140), width=10)
    for x in 396, 436:
        s.shape((x, 152), (x, 130), (x + 16, 115), (x + 32, 130), (x + 32, 152))
    s.line((94, 36), (372, 36), dashed=True)
    s.dimension((362, 36), (362, 112), "h_f = ?", "right")
    s.arrow((205, 122), (275, 122), "Q = 18 L/s")
    s.label((240, 163), "L = 800 m,  D = 150 mm", "below")
    s.label((190, 72), "cast iron")


@sketch("Fluid moves along a pipe, whose wall has bumps. The wall's shear stress resists the flow.")
def variables(s: Sketch) -> None:
    s.pipe((130, 90), (340, 90), width=140)
    bumps = [0, 9, 0, 6, 0, 12, 0, 7, 0, 10] * 3 + [0]
    for wall, inwards in (20, 1), (160, -1):
        s.shape(*((130 + 7 * k, wall + inwards * high) for k, high in enumerate(bumps)))
    s.dimension((120, 20), (120, 160), "D", "left")
    s.arrow((190, 76), (285, 76), "V")
    s.label((237, 96), "ρ,  μ")
    s.arrow((275, 138), (200, 138), "τ_w", colour=SHEAR)
    for y in 148, 160:
        s.line((342, y), (354, y), width=1)
    s.line((349, 148), (349, 160), width=1)
    s.label((351, 153), "ε", "right")


@sketch("Water moves at 1 m/s in a smooth pipe, and at 2 m/s in the same pipe. What is the drop?")
def two_speeds(s: Sketch) -> None:
    for y, speed, drop in (30, 1, "Δp = 490 Pa in each metre"), (125, 2, "Δp = ?"):
        s.pipe((130, y), (350, y), width=36)
        s.arrow((150, y), (150 + 55 * speed, y))
        s.label((150 + 55 * speed, y), f"{speed} m/s", "right")
        s.label((240, y + 22), drop, "below")
