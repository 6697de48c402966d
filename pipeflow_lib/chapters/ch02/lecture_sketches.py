"""Pictures for chapter 02's lecture alone."""

from ...explorers.style import PRESSURE, VELOCITY
from ...homework import Sketch, sketch


@sketch(
    "A syringe, 15 mm in diameter, pushes water through a needle of 0.25 mm. What is the force?"
)
def syringe(s: Sketch) -> None:
    s.pipe((130, 70), (310, 70), width=56)
    s.taper((310, 70), (335, 70), 56, 4)
    s.pipe((334, 70), (435, 70), width=3)
    s.shape((150, 42), (162, 42), (162, 98), (150, 98), fill="dark")
    s.shape((128, 43), (150, 43), (150, 97), (128, 97), fill="white", outline=False)
    s.shape((85, 65), (150, 65), (150, 75), (85, 75))
    s.shape((77, 48), (85, 48), (85, 92), (77, 92))
    s.arrow((15, 70), (74, 70), "F = ?", colour=PRESSURE)
    s.jet((435, 70), (472, 70), width=3)
    s.label((235, 70), "1 mL in 5 s")
    s.label((235, 102), "D = 15 mm", "below")
    s.label((390, 64), "d = 0.25 mm", "above")
    s.dimension((337, 88), (435, 88), "L = 30 mm")


@sketch(
    "A parabola of velocity in a pipe. In the end view, a thin ring of radius r has one velocity."
)
def rings(s: Sketch) -> None:
    s.pipe((20, 90), (250, 90), width=140, fluid="oil")
    s.line(*((60 + 150 * (1 - (y / 70) ** 2), 90 + y) for y in range(-70, 71, 5)), colour=VELOCITY)
    s.line((60, 20), (60, 160))
    for y in -42, 42:
        s.arrow((60, 90 + y), (156, 90 + y), "u", colour=VELOCITY)
    for radius, fill in (70, "oil"), (47, "water"), (37, "oil"):
        s.circle((360, 90), radius, fill)
    s.dimension((360, 90), (397, 90), "r")
    s.line((360, 48), (420, 18), width=1)
    s.label((420, 18), "2πr dr", "right")
