"""Places where a reader can take hold of a picture. They only set its controls."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from .controls import Control
from .motion import in_picture

# A slider's name, if its value is the coordinate. If not, with the function that gives it.
Follows = str | tuple[str, Callable[[np.ndarray], ArrayLike]]


def drag(
    axes: Axes, x: float, y: float, *, across: Follows | None = None, up: Follows | None = None
) -> None:
    """A handle at (x, y). Dragged, it sets each slider to the stop that is nearest the pointer."""
    made = Handle()
    made.at, made.follows = (x, y), {"across": across, "up": up}
    axes.add_artist(made).set_in_layout(False)


def click(axes: Axes, x: float, y: float, control: str, value: str | float) -> None:
    """A place at (x, y) where a click gives a control this value."""
    made = Handle()
    made.at, made.follows, made.sets = (x, y), {}, (control, value)
    axes.add_artist(made).set_in_layout(False)


class Handle(Artist):
    """A browser draws it. It is in no still."""

    at: tuple[float, float]
    follows: dict[str, Follows | None]
    sets: tuple[str, str | float] | None = None

    def described(self, controls: Mapping[str, Control]) -> dict[str, Any]:
        found = {"kind": "handle", "at": in_picture(self, *self.at).round(1).tolist()}
        if self.sets:
            name, value = self.sets
            found["sets"] = name, controls[name].accept(value)
        for axis, (way, follows) in enumerate(self.follows.items()):
            if follows:
                name, place = (follows, np.asarray) if isinstance(follows, str) else follows
                point: list[ArrayLike] = list(self.at)
                point[axis] = place(np.array(controls[name].stops))
                places = np.nan_to_num(in_picture(self, *point)[axis]).clip(-1e4, 1e4)
                found[way] = {"key": name, "places": places.round(1).tolist()}
        return found
