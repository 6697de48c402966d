"""Valves that a handwheel screws open and shut, sketched in section."""

from matplotlib.figure import Figure

from ...explorers.diagram import diagram
from .quarter_turn import quarter_turn_valves as quarter_turn_valves
from .sections import THICK, Section, box, curve, join, k_of, key, mirror, panel, symmetric
from .self_acting import check_valves as check_valves
from .valve_parts import END, NECK, bonnet, disc, flanges, globe_body, seat_ring, stem, yoke


def _screw_down(s: Section, neck: float, shut: bool) -> None:
    """The bonnet, disc and rising stem over a level seat at the origin."""
    lift = 0 if shut else 1.1
    bonnet(s.at(1j * neck), NECK, 0.45)
    yoke(s.at(1j * neck))
    disc(s.at(1j * lift))
    stem(s.at(1j * lift), 0.6, neck + 2.95, (neck + 1.35, neck + 2.6))


def globe(s: Section, shut: bool) -> None:
    globe_body(s, shut)
    _screw_down(s, 2.55, shut)
    if shut:
        s.push(-3.5, -2.4)
        s.name("handwheel", 2.5 + 6.6j, 1.55 + 5.8j)
        s.name("stem", -2.4 + 4.3j, -0.1 + 4.3j)
        s.name("bonnet", 2.8 + 3.8j, 1.25 + 2.95j)
        s.name("disc", 2.0 + 0.6j, 0.8 + 0.3j)
        s.name("seat", -1j, -0.82 - 0.12j)


def _gate(s: Section, shut: bool) -> None:
    top = join(END + 1j, 0.72 + 1j, 0.72 + 3.1j)
    bottom = join(-END - 1j, -0.62 - 1j, curve(-0.62 - 1.1j, -0.62 - 1.5j, -1.5j))
    bottom = symmetric(bottom)
    s.water(bottom, top, mirror(top)[::-1])
    s.wall(top, -THICK)
    s.wall(mirror(top))
    s.wall(bottom, -THICK)
    flanges(s)
    bonnet(s.at(3.1j), 0.72, 0.75)
    upper = join(0.5 + 1j, 0.95 + 1j, 0.95 + 1.22j, 0.52 + 1.22j)
    lower = join(0.3 - 1j, 0.8 - 1j, 0.8 - 1.22j, 0.28 - 1.22j)
    s.seat(upper, lower, mirror(upper), mirror(lower))
    gate = s.at(0 if shut else 2.32j)
    gate.part(symmetric([0.28 - 1.25j, 0.52 + 1.25j, 0.3 + 1.25j, 0.3 + 1.42j]))
    gate.fill(box(-0.19 - 1.1j, 0.19 + 1.0j), "#c3c9d0", 4.1)  # the hollow that takes the stem
    stem(s, 1.15, 5.6, (1.2, 3.6))
    if shut:
        s.water(-END - 1j, -1j, 1j, -END + 1j, held=True)
        s.push(-3.0, -1.6)
        s.name("gate\n(a wedge)", 2.25, 0.35)
        s.name("seat", 1.7 - 2.0j, 0.6 - 1.12j)
        s.name("flange", -2.7 + 2.6j, -3.4 + 1.9j)
        return
    for side in (1, -1):
        s.line([side * 0.3 - 1j, side * 0.5 + 1j], "#a9bccb", 1.5)
    s.stream((-END + 1j, -END - 1j), (1.02j, -1.02j), (END + 1j, END - 1j))
    s.eddy(-1.24j, 0.19, 0.16, True)


def _angle(s: Section, shut: bool) -> None:
    s = s.at(-0.5 + 0.1j)
    back = join(-1 - 2.5j, -1 - 0.15j, curve(-1.2 - 0.1j, -1.95 + 0.3j, -1.95 + 1.5j, -NECK + 1.8j))
    back = join(back, -NECK + 2.55j)
    top = join(curve(END + 1.75j, 2.3 + 1.75j, NECK + 1.75j), NECK + 2.55j)
    under = join(1 - 2.5j, 1 - 0.1j, curve(1.15 - 0.1j, 1.7 - 0.1j, 2.3 - 0.25j, END - 0.25j))
    s.water(back, top[::-1], under[::-1])
    s.wall(back)
    s.wall(top, -THICK)
    s.wall(under, -THICK)
    s.metal(box(0.99 - 0.3j, 1.25 + 0.08j), box(-0.99 - 0.3j, -1.25 + 0.08j))
    s.flange(-2.5j, -90)
    s.flange(END + 0.75j)
    seat_ring(s)
    _screw_down(s, 2.55, shut)
    if shut:
        s.water(box(-1 - 2.5j, 1), held=True)
        s.push(-2.1j, -0.8j)
        s.name("disc", 2.1 + 0.9j, 0.8 + 0.3j)
        s.name("seat", 2.3 - 1.2j, 0.9 - 0.1j)
        s.name("packing", 2.8 + 3.8j, 0.28 + 3.5j)
        return
    s.stream(
        (-1 - 2.5j, 1 - 2.5j),
        (-1 - 1.2j, 1 - 1.2j),
        (-0.65 - 0.35j, 0.62 - 0.45j),
        (-0.55 + 0.85j, 0.55 + 0.35j),
        (1.1 + 1.0j, 1.2 + 0.4j),
        (2.1 + 1.55j, 2.1 + 0.35j),
        (3.0 + 1.75j, 3.0 - 0.2j),
        (END + 1.75j, END - 0.25j),
    )
    s.eddy(-1.33 + 0.78j, 0.5, 0.33, False, 90)
    s.eddy(1.8 + 0.14j, 0.5, 0.16, True, -5)
    s.eddy(1.35 + 1.46j, 0.33, 0.19, False, 10)


@diagram(
    "Sketches in section of a globe, a gate and an angle valve, each open and shut. In the globe "
    "valve the flow turns up through a level seat, under a disc, and leaves eddies. The open gate "
    "leaves a straight passage. In the angle valve the flow rises through the seat and turns once.",
    height=6.5,
)
def valves_open_and_shut(figure: Figure) -> None:
    kinds = {"globe valve": globe, "gate valve": _gate, "angle valve": _angle}
    for row, shut in zip(figure.subplots(2, 3), [False, True], strict=True):
        for axes, (name, valve) in zip(row, kinds.items(), strict=True):
            title = f"{name.capitalize()}, " + ("shut" if shut else f"open: {k_of(name)}")
            valve(panel(axes, title, -3.8 - 2.5j, 3.8 + 7.25j), shut)
    key(figure, valves=True)
