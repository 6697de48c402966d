"""A graph within a sketch, and handles on it that a student drags to give an answer."""

import json
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from ..explorers.style import GREY, INK, PALE, PRESSURE
from ..support.printing import RAISED
from .sketching import Box, Point, Sketch
from .working_units import written


@dataclass(frozen=True)
class Axis:
    """It runs from its first tick to its last. `rules` are further lines, with no number."""

    title: str
    ticks: Sequence[float]
    log: bool = False
    rules: Sequence[float] = ()

    def share(self, value: float) -> float:
        x, low, high = map(math.log if self.log else float, (value, self.ticks[0], self.ticks[-1]))
        return (x - low) / (high - low)


class Graph:
    """It fills `box`, and needs 55 to its left and 42 beneath for its numbers and titles."""

    def __init__(self, sheet: Sketch, box: Box, x: Axis, y: Axis) -> None:
        self._sheet, self._box, self._x, self._y = sheet, box, x, y
        left, top, right, bottom = box
        uprights = (
            f"M{self.at(v, y.ticks[0])[0]:.1f} {top}V{bottom}" for v in (*x.ticks, *x.rules)
        )
        levels = (f"M{left} {self.at(x.ticks[0], v)[1]:.1f}H{right}" for v in (*y.ticks, *y.rules))
        sheet.add(
            "path",
            {"d": "".join([*uprights, *levels]), "stroke": PALE, "stroke-width": 0.7},
            layer=0,
        )
        sheet.line((left, top), (left, bottom), (right, bottom), colour=GREY)
        for tick in x.ticks if x.title else ():
            sheet.label((self.at(tick, y.ticks[0])[0], bottom + 2), _tick(tick), "below", size=12)
        for tick in y.ticks:
            sheet.label(self.at(x.ticks[0], tick), _tick(tick), "left", size=12)
        sheet.label(((left + right) / 2, bottom + 18), x.title, "below")
        sheet.label((left - 50, top - 6), y.title, "above right")

    def at(self, x: float, y: float) -> Point:
        left, top, right, bottom = self._box
        return left + self._x.share(x) * (right - left), bottom - self._y.share(y) * (bottom - top)

    def curve(self, y: Callable[[float], float], start: float, end: float, **look: Any) -> None:
        """From one x to another. What lies off the graph is left out."""
        shares = [step / 24 for step in range(25)]
        xs = [
            start * (end / start) ** k if self._x.log else start + k * (end - start) for k in shares
        ]
        points = [self.at(x, y(x)) for x in xs if self._y.ticks[0] <= y(x) <= self._y.ticks[-1]]
        look.setdefault("width", 1.8)
        self._sheet.line(*points, **look)

    def handles(
        self, *points: tuple[float | str, float | str], start: Point, colour: str = PRESSURE
    ) -> None:
        """A line through points. Where a part's name stands for a number, a drag sets that answer.

        The graph must be in the part's unit. Until it is moved, the number is that of `start`.
        web/handles.js brings them to life, and on paper they do not show.
        """
        left, top, right, bottom = self._box
        axes = [
            {"from": a, "to": b, "low": axis.ticks[0], "high": axis.ticks[-1], "log": axis.log}
            for axis, a, b in ((self._x, left, right), (self._y, bottom, top))
        ]
        about = json.dumps({"axes": axes, "points": points, "start": start})
        self._sheet.add("g", {"data-handles": about, "stroke": colour, "color": INK}, layer=4)


def _tick(value: float) -> str:
    power = round(math.log10(value)) if value >= 1000 else 0
    return "10" + str(power).translate(RAISED) if power and value == 10**power else written(value)
