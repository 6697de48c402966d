"""Pictures for chapter 14's lecture alone. Their runs are invented, and not the laboratory's."""

from ...explorers.style import GREY, LAMINAR, PRESSURE, VELOCITY
from ...homework import Sketch, sketch
from ..ch13.practice_sketches import transducer
from .practice_sketches import caught


def _tube(s: Sketch, drop: str, diameter: str, length: str, outflow: str) -> None:
    s.pipe((20, 110), (400, 110), width=12)
    s.arrow((25, 90), (80, 90))
    transducer(s, (110, 103), (340, 103), 58, "")
    caught(s, "")
    if drop:
        s.label((225, 44), drop, "above", PRESSURE, 18)
    s.label((225, 102), diameter, "above", size=18)
    s.dimension((110, 130), (340, 130), "")
    s.label((225, 130), length, "below", size=18)
    s.label((376, 186), outflow, "left", VELOCITY, 18)


@sketch("A sensor reads the pressure drop between two taps. The outflow is weighed and timed.")
def readings(s: Sketch) -> None:
    _tube(s, "", "D", "L", "m in a time t")


@sketch("One run on another rig, whose tube is 5 mm in diameter.")
def another_rig(s: Sketch) -> None:
    _tube(s, "Δp = 376 Pa", "D = 5.00 mm", "L = 1.000 m", "m = 353 g in t = 60.0 s")


@sketch("The same run, with the standard uncertainty of each reading.")
def uncertain_run(s: Sketch) -> None:
    _tube(s, "Δp = 376 ± 10 Pa", "D = 5.00 ± 0.02 mm", "L = 1.000 ± 0.001 m", "t = 60.0 ± 0.3 s")


@sketch("A short run on a third rig, with the standard uncertainty of each reading.")
def short_run(s: Sketch) -> None:
    _tube(s, "Δp = 500 ± 5 Pa", "D = 8.00 ± 0.02 mm", "L = 1.000 ± 0.001 m", "t = 10.0 ± 0.2 s")


def _place(reynolds: float, factor: float) -> tuple[float, float]:
    return 70 + 0.9 * (reynolds - 1300), 170 - 13_000 * (factor - 0.038)


def _chart(s: Sketch) -> None:
    s.line((70, 10), (70, 180), (440, 180), colour=GREY)
    s.label((45, 14), "f", size=18)
    s.label((440, 180), "Re", "right", size=18)
    for reynolds in 1400, 1500, 1600:
        x = _place(reynolds, 0)[0]
        s.line((x, 180), (x, 175), colour=GREY)
        s.label((x, 180), str(reynolds), "below", GREY)
    for factor in 0.040, 0.044, 0.048:
        y = _place(0, factor)[1]
        s.line((70, y), (75, y), colour=GREY)
        s.label((70, y), f"{factor:.3f}", "left", GREY)
    s.line(*(_place(re, 64 / re) for re in range(1300, 1681, 20)), colour=LAMINAR, width=2.5)
    s.label((125, 40), "theory: f · Re = 64", "right", LAMINAR, 16)
    s.circle(_place(1501, 0.0418), 4, "dark")
    s.label((245, 130), "one run: 62.7", "left", size=16)


@sketch("One measured friction factor lies 2 % below the laminar line.")
def one_point(s: Sketch) -> None:
    _chart(s)


@sketch("The same point has an error bar of 7 % to each side. The laminar line passes through it.")
def with_its_bar(s: Sketch) -> None:
    (x, top), (_, bottom) = _place(1501, 0.0418 * 1.07), _place(1501, 0.0418 * 0.93)
    s.line((x, top), (x, bottom), colour=PRESSURE, width=2)
    for y in top, bottom:
        s.line((x - 6, y), (x + 6, y), colour=PRESSURE, width=2)
    s.label((x + 6, top), "error bar: ± 7 %", "right", PRESSURE, 16)
    _chart(s)


@sketch(
    "Independent errors of 4 % and 3 % are two sides of a right-angled triangle. They give 5 %."
)
def squares(s: Sketch) -> None:
    s.shape((150, 130), (310, 130), (310, 10), fill="water")
    s.line((298, 130), (298, 118), (310, 118))
    s.line((150, 130), (310, 10), colour=PRESSURE, width=3)
    s.label((230, 132), "one error: 4 %", "below", size=18)
    s.label((312, 70), "another: 3 %", "right", size=18)
    s.label((222, 60), "together: 5 %", "left", PRESSURE, 18)


@sketch("Ten repeats of one run lie close to one another, and all are below 64.")
def repeats(s: Sketch) -> None:
    s.line((70, 10), (70, 140), (450, 140), colour=GREY)
    s.label((260, 140), "the same run, ten times (invented results)", "below", GREY)
    s.label((25, 62), "f · Re")
    s.line((70, 30), (450, 30), colour=LAMINAR, width=2.5)
    s.line((70, 95), (330, 95), colour=GREY, dashed=True)
    s.label((70, 30), "64", "left", LAMINAR)
    s.label((70, 95), "62.7", "left")
    for run, error in enumerate([0.1, -0.3, 0.4, 0, -0.2, 0.3, -0.4, 0.2, -0.3, 0.2]):
        s.circle((90 + 24 * run, 95 - 50 * error), 4, "dark")
    s.dimension((330, 30), (330, 95), "")
    s.label((330, 55), "systematic error", "right", PRESSURE, 16)
    s.label((330, 108), "random scatter", "right", VELOCITY, 16)
