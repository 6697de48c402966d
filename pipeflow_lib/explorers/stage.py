"""A scene, which is all that a host needs to know of an explorer, and the drawing of its frames."""

import io
import textwrap
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, cast

from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from PIL import Image

from ..support.errors import ConvergenceError, InputError
from .controls import Control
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
    picture: Image.Image
    readout: Readout

    def jpeg(self) -> bytes:
        """Several times quicker to encode than a PNG. Full-size colour keeps thin lines crisp."""
        buffer = io.BytesIO()
        self.picture.save(buffer, "jpeg", quality=92, subsampling=0)
        return buffer.getvalue()


class Stage:
    """One showing of an explorer. Every host asks it for frames."""

    def __init__(self, shown: Scene) -> None:
        with course_style():
            self.figure = blank_figure(shown.height)
            self._update = shown.draw(self.figure)
            self._canvas = cast(FigureCanvasAgg, self.figure.canvas)
            self._canvas.draw()
        self.figure.set_layout_engine("none")
        for axes in self.figure.axes:
            axes.set_autoscale_on(False)
        self._background = self._canvas.copy_from_bbox(self.figure.bbox)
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
            self._canvas.restore_region(self._background)
            for artist in sorted(self.moving(), key=Artist.get_zorder):
                self.figure.draw_artist(artist)
            pixels: Any = self._canvas.buffer_rgba()
            picture = Image.frombytes("RGB", pixels.shape[1::-1], pixels, "raw", "RGBX")
        return Frame(picture, readout)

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
        text = textwrap.fill(reason, 56)
        self.figure.text(
            0.5, 0.55, text, ha="center", va="center", size=12, bbox=box, zorder=99, gid="reason"
        )
