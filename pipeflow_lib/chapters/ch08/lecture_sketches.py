"""Pictures for chapter 08's lecture alone."""

from math import cos, pi, sin

from ...explorers.style import GREY, PRESSURE, SHEAR, VELOCITY
from ...homework import Sketch, sketch
from ...homework.sketching import Point


def _arc(centre: Point, radius: float, start: float = 0, turn: float = 2 * pi) -> list[Point]:
    angles = (start + turn * k / 60 for k in range(61))
    return [(centre[0] + radius * cos(angle), centre[1] + radius * sin(angle)) for angle in angles]


def _box(centre: Point, width: float, height: float) -> list[Point]:
    corners = (-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)
    return [(centre[0] + i * width / 2, centre[1] + j * height / 2) for i, j in corners]


def _section(s: Sketch, wall: list[Point], fill: str = "water", colour: str = GREY) -> None:
    s.shape(*wall, fill=fill)
    s.line(*wall, wall[0], colour=colour, width=3)


@sketch("Three sections: a rectangular air duct, a radiator's flat tube, and an annulus.")
def three_ducts(s: Sketch) -> None:
    _section(s, _box((90, 60), 150, 60), "air")
    s.label((90, 60), "500 × 200 mm")
    _section(s, _arc((290, 60), 13, -pi / 2, pi) + _arc((215, 60), 13, pi / 2, pi))
    _section(s, _arc((400, 60), 52))
    _section(s, _arc((400, 60), 30), "solid")
    for x, name in (90, "above the ceiling"), (252, "in a radiator"), (400, "in a heat exchanger"):
        s.label((x, 120), name, "below")


@sketch("A circle, a gap between wide plates, and an annulus. The wetted walls are coloured.")
def wetted_walls(s: Sketch) -> None:
    _section(s, _arc((60, 60), 45), colour=SHEAR)
    s.dimension((15, 60), (105, 60), "D", "above")
    s.shape(*_box((220, 60), 160, 26), fill="water", outline=False)
    for y in 47, 73:
        s.line((140, y), (300, y), colour=SHEAR, width=3)
    s.dimension((140, 86), (300, 86), "a")
    s.dimension((308, 47), (308, 73), "b", "right")
    _section(s, _arc((410, 60), 45), colour=SHEAR)
    _section(s, _arc((410, 60), 26), "solid", SHEAR)
    s.dimension((384, 60), (436, 60), "D_2", "above")
    s.dimension((365, 114), (455, 114), "")
    s.label((456, 112), "D_1", "right")
    for x, name in (60, "circle"), (220, "wide plates"), (410, "annulus"):
        s.label((x, 10), name, "above")


@sketch("A rectangular duct, and a circle of its hydraulic diameter, which has a smaller area.")
def true_area(s: Sketch) -> None:
    _section(s, _box((135, 60), 220, 88), "air")
    s.label((135, 48), "500 × 200 mm")
    s.label((135, 74), "true area: 0.100 m²", colour=VELOCITY)
    s.line(*_arc((375, 60), 63), colour=GREY, dashed=True)
    s.label((375, 48), "D_h = 286 mm")
    s.label((375, 74), "only 0.064 m²", colour=PRESSURE)


@sketch("The section of a square duct, and that of a round pipe, whose constant is 64.")
def square(s: Sketch) -> None:
    _section(s, _arc((150, 60), 55), "oil")
    s.label((150, 60), "f · Re = 64", size=18)
    _section(s, _box((330, 60), 110, 110), "oil")
    s.label((330, 60), "f · Re = ?", size=18)


@sketch("A round pipe, and two wide plates that have the same hydraulic diameter.")
def pipe_and_plates(s: Sketch) -> None:
    _section(s, _arc((80, 50), 44))
    s.label((80, 50), "pipe", size=18)
    s.shape(*_box((315, 50), 280, 44), fill="water", outline=False)
    for y in 28, 72:
        s.line((175, y), (455, y), colour=GREY, width=3)
    s.label((315, 50), "wide plates, with the same D_h", size=18)


@sketch(
    "Two velocity profiles. The laminar one changes across the whole duct. The turbulent one is "
    "nearly flat, and changes mostly in a thin layer at each wall."
)
def two_profiles(s: Sketch) -> None:
    across = [sin(pi * k / 80) for k in range(-40, 41)]
    laminar = [1.5 * (1 - y**2) for y in across]
    turbulent = [8 / 7 * (1 - abs(y)) ** (1 / 7) for y in across]
    for left, name, speeds in (15, "laminar", laminar), (255, "turbulent", turbulent):
        s.pipe((left, 70), (left + 210, 70), width=100)
        s.line((left + 20, 20), (left + 20, 120))
        curve = [(left + 20 + 90 * u, 70 + 50 * y) for u, y in zip(speeds, across, strict=True)]
        s.line(*curve, colour=VELOCITY, width=2)
        for x, y in (curve[k] for k in (20, 31, 40, 49, 60)):
            s.arrow((left + 20, y), (x, y))
        s.label((left + 105, 16), name, "above")
    for y in 30, 110:
        s.line((255, y), (465, y), colour=SHEAR, dashed=True)
    s.label((425, 110), "thin layer", "above", SHEAR)
