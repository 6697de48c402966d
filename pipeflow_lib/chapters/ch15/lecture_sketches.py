"""Pictures for chapter 15's lecture alone."""

from ...explorers.style import GREY, PRESSURE, VELOCITY
from ...homework import Sketch, sketch


def _main(s: Sketch, speed: str, below: str) -> None:
    s.tank((20, 40), width=90, depth=90)
    s.pipe((108, 115), (430, 115))
    s.valve((430, 115))
    s.arrow((165, 115), (225, 115))
    s.label((195, 107), speed, "above", VELOCITY)
    s.dimension((112, 140), (430, 140), below)


def _steel_main(s: Sketch, closing: str) -> None:
    _main(s, "V = 1.5 m/s", "L = 600 m of steel pipe")
    s.label((65, 80), "H = 200 m")
    s.line((112, 0), (430, 0), colour=PRESSURE, dashed=True)
    s.label((270, 0), "safe up to a head of 300 m", "below", PRESSURE)
    s.label((420, 102), closing, "above")


@sketch("A reservoir feeds a steel main, which is safe up to a head of 300 m. Its valve is shut.")
def bang(s: Sketch) -> None:
    _steel_main(s, "shut in 0.5 s")


@sketch("The same steel main, whose valve may be shut in any closing time.")
def any_closing_time(s: Sketch) -> None:
    _steel_main(s, "shut in t_c")


@sketch(
    "One pipe at three moments after its valve shuts. The length of water that is at rest grows "
    "from the valve, while the water upstream is still moving."
)
def layers(s: Sketch) -> None:
    for y, front, when in (20, 400, "first"), (75, 300, "then"), (130, 200, "later"):
        s.pipe((70, y), (440, y), width=30)
        corners = (front, y - 15), (440, y - 15), (440, y + 15), (front, y + 15)
        s.shape(*corners, fill="oil", outline=False)
        s.shape((440, y - 21), (448, y - 21), (448, y + 21), (440, y + 21), fill="dark")
        s.line((front, y - 21), (front, y + 21), colour=PRESSURE, width=2.5)
        s.label((66, y), when, "left")
        for x in range(85, front - 50, 65):
            s.arrow((x, y), (x + 38, y))
    s.label((370, 75), "at rest")
    s.label((320, 130), "at rest, and squeezed")
    s.arrow((200, 160), (140, 160), "wave speed, a", "below", PRESSURE)


@sketch(
    "Water still arrives at the length of pipe that the wave has stopped. There the water is "
    "squeezed, and the wall is stretched."
)
def room(s: Sketch) -> None:
    s.pipe((20, 70), (250, 70), width=48)
    s.pipe((250, 70), (430, 70), width=66, fluid="oil")
    s.shape((430, 28), (440, 28), (440, 112), (430, 112), fill="dark")
    for y in 46, 94:
        s.line((250, y), (430, y), colour=GREY, dashed=True)
    s.arrow((90, 80), (200, 80), "VA Δt arrives")
    s.label((340, 70), "squeezed water", colour=PRESSURE)
    s.label((340, 33), "stretched wall", "above")
    s.dimension((250, 122), (430, 122), "a Δt")


@sketch(
    "A graph of velocity against time. It falls steadily from V to zero in the closing time. When "
    "the first reflection returns, at 2L over a, only a part ΔV has been lost."
)
def slow_closure(s: Sketch) -> None:
    s.line((95, 10), (95, 200), (420, 200))
    s.line((95, 35), (385, 200), colour=VELOCITY, width=3)
    s.line((95, 35), (215, 35), colour=GREY, dashed=True)
    s.line((200, 95), (200, 200), colour=GREY, dashed=True)
    s.arrow((200, 35), (200, 94), colour=PRESSURE)
    s.label((200, 62), "ΔV", "right", PRESSURE, 20)
    s.label((95, 35), "V", "left", VELOCITY, 20)
    s.label((95, 120), "velocity", "left", GREY, 18)
    s.label((420, 200), "time", "right", GREY, 18)
    s.label((200, 200), "2L/a", "below", size=20)
    s.label((200, 226), "the first reflection returns", "below", GREY, 18)
    s.label((385, 200), "t_c", "below", size=20)


@sketch("A main, 1500 m long, carries water at 1.2 m/s to a valve. Its wave speed is 1000 m/s.")
def longer_main(s: Sketch) -> None:
    _main(s, "V = 1.2 m/s", "L = 1500 m,  a = 1000 m/s")
    s.gauge((395, 107), "ΔH = ?")
