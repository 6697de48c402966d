"""A scene, which is all that a host needs to know of an explorer, and the drawing of its frames."""

import textwrap
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from ..support.errors import ConvergenceError, InputError
from . import svg
from .controls import Control, Slider
from .handles import Handle
from .motion import Clock, Tracers
from .narrow import WIDTH as NARROW
from .narrow import Narrow, is_narrow
from .style import PRESSURE, blank_figure, course_style

Readout = dict[str, str]
Update = Callable[..., Readout]


@dataclass(frozen=True, repr=False)
class Scene:
    """Controls, a background that is drawn once, and what is drawn over it for each setting."""

    draw: Callable[[Figure], Update]
    controls: Mapping[str, Control]
    alt: str
    height: float  # of the picture, in inches
    varies_with_data: bool = False  # its read-out depends on what has been fetched
    # Buttons, by their labels. Each is given the controls' values, and returns what to say.
    actions: Mapping[str, Callable[[dict[str, Any]], str]] = field(default_factory=dict)

    @property
    def defaults(self) -> dict[str, Any]:
        return {name: control.default for name, control in self.controls.items()}


def extremes(shown: Scene) -> Iterator[dict[str, Any]]:
    """The defaults; then each slider at its two ends, and each menu on each of its cases."""
    yield shown.defaults
    for name, control in shown.controls.items():
        stops: Any = control.stops
        for stop in stops if len(stops) <= 10 else (stops[0], stops[-1]):
            if stop != control.default:
                yield shown.defaults | {name: stop}


@dataclass(frozen=True)
class Frame:
    """`pieces` go over the background: SVG, then tracers, their clock and handles as plain data."""

    pieces: list[str | dict[str, Any]]
    readout: Readout


class Stage:
    """One showing of an explorer. Every host asks it for frames."""

    def __init__(self, shown: Scene, narrow: bool = False) -> None:
        self._controls = shown.controls
        with course_style():
            size = (NARROW, Narrow) if narrow else ()
            self.figure = figure = blank_figure(shown.height, *size)
            figure.set_dpi(svg.POINTS)
            self._update = shown.draw(figure)
            if isinstance(figure, Narrow):
                figure.wrap_titles()
            scenery = "".join(svg.markup(figure, [figure]))
        self.background = {"svg": scenery, "size": [round(float(x), 1) for x in figure.bbox.size]}
        figure.set_layout_engine("none")
        for axes in figure.axes:
            axes.set_autoscale_on(False)
        self._scenery = set(self._artists())

    def frame(self, values: Mapping[str, Any]) -> Frame:
        with course_style():
            for artist in self.moving():
                artist.remove()
            try:
                readout = self._update(**values)
            except (InputError, ConvergenceError) as reason:
                readout = {"no solution": str(reason)}
                self._explain(str(reason))
            added = sorted(self.moving(), key=Artist.get_zorder)
            drawn = [each for each in added if not isinstance(each, Tracers | Clock | Handle)]
            pieces: list[Any] = svg.markup(self.figure, drawn)
        if tracers := [each for each in added if isinstance(each, Tracers) and each.pathlines]:
            clock = next((each for each in added if isinstance(each, Clock)), Clock())
            pieces += [*(each.described(clock) for each in tracers), clock.described()]
        pieces += [each.described(self._controls) for each in added if isinstance(each, Handle)]
        for key, control in self._controls.items():
            if isinstance(control, Slider) and control.plays:
                pieces.append({"kind": "playing", "key": key, "stops": control.stops})
        return Frame(pieces, readout)

    def moving(self) -> list[Artist]:
        """What the latest frame added to the background."""
        return [artist for artist in self._artists() if artist not in self._scenery]

    def _artists(self) -> list[Artist]:
        in_axes = [artist for axes in self.figure.axes for artist in axes.get_children()]
        return [*in_axes, *self.figure.texts, *self.figure.artists]

    def _explain(self, reason: str) -> None:
        veil = Rectangle((0, 0), 1, 1, color="white", alpha=0.75, zorder=98)
        self.figure.add_artist(veil)
        box = {"boxstyle": "round,pad=0.8", "fc": "white", "ec": PRESSURE, "lw": 2}
        text = textwrap.fill(reason, 36 if is_narrow(self.figure) else 56)
        self.figure.text(
            0.5, 0.55, text, ha="center", va="center", size=12, bbox=box, zorder=99, gid="reason"
        )
