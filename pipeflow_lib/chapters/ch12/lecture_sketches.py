"""Pictures for chapter 12's lecture alone."""

from ... import measurements, read_inp
from ...explorers.network_map import positions
from ...explorers.style import FIRST, GREY, PRESSURE, VELOCITY
from ...homework import Sketch, sketch

_NODES = {"A": (100, 85), "B": (240, 20), "C": (380, 85), "D": (240, 150)}
_SIDES = {
    "AB": "above left",
    "BC": "above right",
    "AD": "below left",
    "DC": "below right",
    "BD": "right",
    "DA": "below left",
}


def _town(s: Sketch, shut: str = "") -> None:
    town = read_inp(measurements.little_town_file())
    places = positions(town.nodes, town.links)
    at = {name: (85 + 0.155 * z.real, 170 - 0.155 * z.imag) for name, z in places.items()}
    s.shape((246, 15), (280, 15), (280, 182), (246, 182), fill="water", outline=False)
    s.label((263, 182), "river", "below", GREY)
    for name, link in town.links.items():
        s.line(at[link.start], at[link.end], colour=GREY, width=2.5, dashed=name == shut)
    for name, place in at.items():
        s.circle(place, 11 if name == "Tower" else 3, "water")
    s.label((at["Tower"][0], at["Tower"][1] - 10), "tower", "above")
    x, y = at["G2"]
    s.arrow((x + 4, y), (x + 62, y), colour=PRESSURE)
    s.label((x + 36, y - 3), "fire", "above", PRESSURE, size=16)
    s.label((x + 36, y + 3), "20 L/s", "below", PRESSURE, size=16)


@sketch("A tower feeds a town on both banks of a river. The fire is at the far, east end.")
def fire(s: Sketch) -> None:
    _town(s)


@sketch("A tower feeds a town. The north bridge's main is shut, and a fire is at the east end.")
def fire_and_repair(s: Sketch) -> None:
    _town(s, shut="NorthBridge")
    for slope in 1, -1:
        s.line((255, 78 - 9 * slope), (273, 78 + 9 * slope), colour=PRESSURE, width=3.5)
    s.label((264, 66), "shut", "above", PRESSURE, size=16)


def _network(s: Sketch, colour: str = VELOCITY, **pipes: str) -> None:
    """Each pipe is named from its start to its end. One whose flow is 0 has no arrow."""
    for name, text in pipes.items():
        (x1, y1), (x2, y2) = (_NODES[node] for node in name)
        s.pipe((x1, y1), (x2, y2), width=9)
        if not text.startswith("0 L/s"):
            tail, tip = ((x1 + k * (x2 - x1), y1 + k * (y2 - y1)) for k in (0.36, 0.64))
            s.arrow(tail, tip, colour=colour)
        across = 4 * (("right" in _SIDES[name]) - ("left" in _SIDES[name]))
        down = 3 * (("below" in _SIDES[name]) - ("above" in _SIDES[name]))
        s.label(((x1 + x2) / 2 + across, (y1 + y2) / 2 + down), text, _SIDES[name], colour, size=16)
    for node in sorted(set("".join(pipes))):
        s.circle(_NODES[node], 13)
        s.label(_NODES[node], node)


@sketch("Loop I, with its guessed flows. The routes from A to D lose 1.69 m and 7.75 m.")
def two_routes(s: Sketch) -> None:
    _network(s, AB="50 L/s loses 1.69 m", BD="0 L/s loses nothing", AD="50 L/s loses 7.75 m")
    s.label((86, 85), "H = 40 m", "left", PRESSURE, size=16)
    s.label((256, 150), "H = ?", "right", PRESSURE, size=16)


@sketch("The same extra flow goes clockwise round loop I. It enters B, and leaves B again.")
def round_the_loop(s: Sketch) -> None:
    _network(s, FIRST, AB="Q + ΔQ", BD="Q + ΔQ", DA="Q + ΔQ")
    s.label((190, 85), "I ↻", size=18)
    s.label((256, 20), "ΔQ arrives, and ΔQ leaves", "right")


@sketch("Loop I, with each pipe's resistance and its guessed flow.")
def first_loop(s: Sketch) -> None:
    _network(s, AB="50 L/s,  k = 677", BD="0 L/s,  k = 6530", AD="−50 L/s,  k = 3099")
    s.label((290, 145), "clockwise is positive", "right", GREY)
    s.label((190, 85), "I ↻", size=18)


@sketch("Loop II, with each pipe's resistance and its latest flow. BD now carries 16 L/s.")
def second_loop(s: Sketch) -> None:
    _network(s, BC="30 L/s,  k = 2583", DC="−20 L/s,  k = 8706", BD="")
    s.label((233, 85), "−16 L/s,  k = 6530", "left", VELOCITY, size=16)
    s.label((290, 85), "II ↻", size=18)


@sketch("A very poor guess: 150 L/s leaves A through B, and 50 L/s returns to A from D.")
def poor_guess(s: Sketch) -> None:
    _network(s, AB="150 L/s", BC="30 L/s", BD="100 L/s", DC="20 L/s")
    _network(s, PRESSURE, DA="50 L/s, back to A")


@sketch("The solved network, with the loss in each pipe. Both routes from A to C lose 5.9 m.")
def solved(s: Sketch) -> None:
    _network(s, AB="2.89 m", BC="3.01 m", AD="3.71 m", DC="2.19 m", BD="0.82 m")
    s.label((86, 85), "H = 40 m", "left", PRESSURE, size=16)
    s.label((394, 85), "z = 15 m", "right", size=16)
