"""Valves that a lever opens in a quarter of a turn, sketched in section."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ...explorers.diagram import diagram
from ...explorers.style import WATER
from .sections import (
    MOVING,
    SEAT,
    Section,
    arc,
    band,
    box,
    curve,
    join,
    k_of,
    key,
    mirror,
    panel,
)

_END = 2.9
_BALL = 1.6
_PORT = float(np.degrees(np.arcsin(1 / _BALL)))  # where the hole meets the ball's surface


def _lever(s: Section, shut: bool) -> None:
    """A lever on top of a stem, seen from the side. A shut valve's points at the reader."""
    s.part(box(-0.2 + 0.1j, 0.2 + 0.32j), colour="#b5b5b5")
    if shut:
        s.part(box(-0.34 - 0.04j, 0.34 + 0.5j), z=3.9)
        s.part(box(-0.42 + 0.36j, 0.42 + 0.66j), colour="black")
        return
    s.part(band([-0.45 - 0.04j, 0.6 - 0.04j, 1.1 + 0.44j, 2 + 0.44j], 0.14))
    s.part(box(1.35 + 0.36j, 2.9 + 0.66j), colour="black")


def _ball_body(s: Section, shut: bool) -> None:
    top = join(-_END + 1j, -1.62 + 1j, -1.62 + 1.35j, curve(-1.5 + 1.4j, -0.9 + 1.72j, 1.72j))
    top = join(top, mirror(top)[::-1])
    s.water(top, top.conj()[::-1])
    s.wall(top, 0.28)
    s.wall(top.conj(), -0.28)
    s.flange(_END)
    s.flange(-_END, 180)
    ring = join(arc(0, _BALL, _PORT, 55), 1.62 + 1.31j, 1.62 + 1j)
    s.seat(ring, -ring, ring.conj(), mirror(ring))
    if shut:
        s.water(box(-_END - 1j, -1.1 + 1j), held=True)
        s.push(-2.8, -1.8)
    else:
        s.stream((-_END + 1j, -_END - 1j), (1j, -1j), (_END + 1j, _END - 1j))


def _cut_ball(s: Section) -> None:
    """The ball, cut along its hole, whose far wall shows through the water."""
    cap = arc(0, _BALL, _PORT, 180 - _PORT)
    s.part(cap, -cap)
    s.fill(box(cap[0], -cap[0]), "#cfe5f5", 1.5, lw=0.6, ec=MOVING)


def ball_from_side(s: Section, shut: bool) -> None:
    _ball_body(s, shut)
    if shut:
        s.part(arc(0, _BALL))
        s.part(arc(0, 1), colour=WATER)
        s.name("hole", 0)
        s.name("lever", 1.7 + 3.4j, 0.42 + 3.4j)
        s.name("stem", -1.6 + 2.9j, -0.1 + 2.7j)
    else:
        _cut_ball(s)
    s.metal(box(-0.55 + 1.75j, 0.55 + 2.55j))
    s.part(box(-0.32 + 2.1j, 0.32 + 2.55j), colour="black")
    s.part(box(-0.17 + 1.4j, 0.17 + 3j))
    _lever(s.at(2.9j), shut)


def _ball_from_above(s: Section, shut: bool) -> None:
    _ball_body(s, shut)
    _cut_ball(s.at(0, 90 * shut))
    if shut:
        s.name("ball", 1.2 + 2.7j, 1.2 + 0.5j)
        s.name("seat", -1.7 + 2.7j, -1.4 + 1.15j)


def _butterfly_from_above(s: Section, shut: bool) -> None:
    s.water(box(-_END - 1.3j, _END + 1.3j))
    for flip in (join, np.conj):
        for side in (1, -1):
            pipe = box(side * 0.45 + 1.3j, side * _END + 1.5j)
            s.metal(flip(pipe), flip(box(side * 0.45 + 1.3j, side * 0.8 + 2.2j)))
            s.part(flip(box(side * 0.8 + 1.8j, side * 1.0 + 2.16j)), colour="#b5b5b5")
        s.metal(flip(box(-0.43 + 1.5j, 0.43 + 1.8j)), other=True)
        s.seat(flip(box(-0.45 + 1.28j, 0.45 + 1.5j)))
        s.part(flip(box(-1.12 + 1.91j, 1.12 + 2.05j)), colour="#b5b5b5", z=3.9)
    face = curve(-1.28 + 0.04j, 0.3j, 1.28 + 0.04j)
    s.at(0, 90 * shut).part(join(face, -face), arc(0, 0.26))
    s.part(arc(0, 0.13), colour="#b5b5b5")
    if shut:
        s.water(box(-_END - 1.3j, 1.3j), held=True)
        s.push(-2.4, -1.2)
        s.name("disc", 1.6 + 0.65j, 0.1 + 0.65j)
        s.name("stem", 1.6 - 0.5j, 0.05)
        return
    edge = [-_END, -1.9, -1 + 0.15j, 0.3j, 1.1 + 0.27j, 2.1 + 0.2j, _END + 0.15j]
    for path in edge, [complex(z).conjugate() for z in edge]:
        wall = 1.3j if path is edge else -1.3j
        s.stream(*((complex(z), z.real + wall) for z in path), count=2)
    s.eddy(1.72 + 0.17j, 0.3, 0.12, True)
    s.eddy(2.05 - 0.15j, 0.3, 0.12, False)


def _butterfly_along_pipe(s: Section, shut: bool) -> None:
    s = s.at(-0.45)
    for lug in 1.98 * np.exp(1j * np.radians([45, 135, 225, 315])):
        s.fill(arc(lug, 0.36), "#d9d9d9", 1.5, lw=0.8)
        s.fill(arc(lug, 0.13), "white", 1.8, lw=0.6)
    s.behind(box(-0.35 - 2.05j, 0.35 + 2.6j), box(-0.75 + 2.6j, 0.75 + 2.78j))
    s.fill(arc(0, 1.8), "#d9d9d9", 1.7, lw=0.8)
    s.fill(arc(0, 1.5), SEAT, 1.8, lw=0.6)
    s.fill(arc(0, 1.28), MOVING if shut else WATER, 1.9, lw=0.6)
    face = 1j * curve(-1.28 + 0.1j, 0.2j if shut else 0.42j, 1.28 + 0.1j)
    s.part(join(face, -face), box(-0.15 + 2.78j, 0.15 + 3j))
    for side in (0.11, -0.11):
        s.line([side - 1.9j, side + 2.75j], "#9aa3ad", ls=(0, (3, 2)), lw=0.6)
    _lever(s.at(2.9j), not shut)


@diagram(
    "Sketches of a ball valve and a butterfly valve, each open and shut, from two directions. The "
    "hole in the open ball continues the pipe. The open butterfly's disc stays in the stream, edge "
    "on, with a narrow wake. A quarter of a turn puts the ball's side or the disc across the pipe.",
    height=4.9,
)
def quarter_turn_valves(figure: Figure) -> None:
    halves: Any = figure.subfigures(1, 2)
    views = [
        {"from the side": ball_from_side, "from above": _ball_from_above},
        {"along the pipe": _butterfly_along_pipe, "from above": _butterfly_from_above},
    ]
    names = [
        f"Ball valve: {k_of('ball valve')} when open",
        "Butterfly valve: $K$ is not in our table",
    ]
    for half, name, pair in zip(halves, names, views, strict=True):
        half.suptitle(name, size=11, weight="bold")
        for row, shut in zip(half.subplots(2, 2), [False, True], strict=True):
            for axes, (view, valve) in zip(row, pair.items(), strict=True):
                title = f"{'Shut' if shut else 'Open'}, {view}"
                valve(panel(axes, title, -3 - 2.4j, 3 + 3.8j), shut)
    key(figure, valves=True)
