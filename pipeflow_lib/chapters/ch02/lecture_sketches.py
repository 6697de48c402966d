"""Pictures for chapter 02's lecture alone."""

from ...explorers.style import PRESSURE
from ...homework import Sketch, sketch


@sketch(
    "A syringe, 15 mm in diameter, pushes water through a needle of 0.25 mm. How large is the force?"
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
