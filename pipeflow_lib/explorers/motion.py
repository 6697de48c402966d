"""What moves in a frame. An author gives pathlines and their times, and a browser plays them."""

from typing import Any, Literal

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.colors import to_hex
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from numpy.typing import ArrayLike

from ..support.errors import InputError
from .style import VELOCITY

Look = Literal["dots", "line", "fill", "trail"]


def tracers(
    axes: Axes,
    x: ArrayLike,
    y: ArrayLike,
    time: ArrayLike,
    *,
    every: ArrayLike,
    delay: ArrayLike = 0.0,
    look: Look = "dots",
    colour: str = VELOCITY,
    size: float = 4,
    alpha: float = 1,
) -> None:
    """Marks that the flow carries along pathlines.

    `x`, `y` and `time` have a row for each pathline, and are broadcast together. A mark is at
    (x, y) at `time` true seconds after its release, and moves steadily between those points.
    One is released `every` so many seconds, and one of them when the clock reads `delay`. Each
    of these two is one number, or one for each pathline. A still shows the clock at zero.

    "dots" vanish at the ends of their pathlines. A "line", as of dye, joins the newest mark of
    each pathline, and a "fill" colours the shape within that line. A "trail" is each pathline as
    far as its newest mark. These three wait at the end until the next release. `size` is a dot's
    diameter or a line's width, in points.
    """
    x, y, time = np.broadcast_arrays(*(np.atleast_2d(each) for each in (x, y, time)))
    every, delay = (np.broadcast_to(each, len(x)) for each in (every, delay))
    if not all(np.isfinite(each).all() for each in (x, y, time, every, delay)):
        raise InputError("A pathline must be finite. Leave out those on which nothing moves.")
    if (np.diff(time) < 0).any() or (time < 0).any() or (every <= 0).any():
        raise InputError("A pathline's times must rise from zero or more, and every must be > 0.")
    style: dict[str, Any] = {"lw": size, "solid_capstyle": "round"}
    if look == "dots":
        style = {"ls": "", "marker": "o", "ms": size, "mew": 0}
    made = Tracers([], [], color=colour, alpha=alpha, zorder=7.5, clip_on=False, **style)
    made.pathlines, made.look, made.size = (
        list(zip(x, y, time, every, delay, strict=True)),
        look,
        size,
    )
    axes.add_artist(made).set_in_layout(False)


def clock(axes: Axes, rate: float, remark: str = "") -> None:
    """Let `rate` true seconds pass in each second, for all the tracers of this frame.

    The reader is told the rate, and then the remark. With no clock, they move in real time.
    """
    made = Clock()
    made.rate, made.remark = rate, remark
    axes.add_artist(made).set_in_layout(False)


class Clock(Artist):
    rate, remark = 1.0, ""

    def described(self) -> dict[str, Any]:
        times = f"{float(f'{max(self.rate, 1 / self.rate):.2g}'):g}"
        pace = f"{times} times {'faster' if self.rate > 1 else 'slower'} than real time."
        return {"kind": "clock", "says": f"{'Real time.' if times == '1' else pace} {self.remark}"}


class Tracers(Line2D):
    """It draws itself only in a still. web/picture.js does in a browser what `at` does here."""

    pathlines: list[tuple[np.ndarray, np.ndarray, np.ndarray, float, float]]
    look: Look
    size: float

    def draw(self, renderer: Any) -> None:
        self.set_data(*self.at(0))
        if self.look == "fill":
            look: dict[str, Any] = {"color": self.get_color(), "alpha": self.get_alpha(), "lw": 0}
            Polygon(self.at(0).T, transform=self.get_transform(), **look).draw(renderer)
        else:
            super().draw(renderer)

    def at(self, seconds: float) -> np.ndarray:
        """The marks' x and y, as two rows, when the true time is this."""
        marks = [np.empty((2, 0))]
        for x, y, time, every, delay in self.pathlines:
            newest = (seconds - delay) % every
            if self.look == "dots":
                ages = np.arange(newest, time[-1], every)
                ages = ages[ages >= time[0]]
            elif self.look in ("line", "fill"):
                ages = np.array([newest])
            else:
                ages = np.r_[time[time < newest], newest, np.nan]
            marks.append(np.array([np.interp(ages, time, x), np.interp(ages, time, y)]))
        return np.hstack(marks)

    def described(self, clock: Clock) -> dict[str, Any]:
        """In points from the picture's top left corner, and in seconds as the reader sees them."""
        x, y, time, every, delay = map(np.array, zip(*self.pathlines, strict=True))
        across, down = in_picture(self, x, y).round(1)
        return {
            "kind": "tracers",
            "look": self.look,
            "colour": to_hex(self.get_color()),
            "alpha": self.get_alpha(),
            "size": self.size,
            "x": across.tolist(),
            "y": down.tolist(),
            "time": (time / clock.rate).round(3).tolist(),
            "every": (every / clock.rate).round(4).tolist(),
            "delay": (delay % every / clock.rate).round(3).tolist(),
        }


def in_picture(artist: Any, x: ArrayLike, y: ArrayLike) -> np.ndarray:
    """Points of an artist's axes, as distances across and down the picture."""
    x, y = np.broadcast_arrays(x, y)
    across, up = artist.axes.transData.transform(np.c_[x.ravel(), y.ravel()]).T
    return np.array([across, artist.figure.bbox.height - up]).reshape(2, *x.shape)
