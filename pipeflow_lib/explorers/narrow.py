"""The same figure on a phone: its panels are stacked, and its type keeps its size."""

import re
import textwrap
from typing import Any

from matplotlib.artist import Artist
from matplotlib.figure import Figure

WIDTH = 4.6  # inches. On a screen of 390 pixels, a point is then a little more than a pixel.


class Narrow(Figure):
    def subplots(self, nrows: int = 1, ncols: int = 1, **more: Any) -> Any:
        """Columns become rows, if there are more of them. The figure grows to hold them."""
        if ncols > nrows:
            more.pop("width_ratios", None)
            self.set_figheight(0.8 * self.get_figheight() * ncols / nrows)
            nrows, ncols = ncols, nrows
        return super().subplots(nrows, ncols, **more)

    def wrap_titles(self) -> None:
        for axes in self.axes:
            for text in axes.xaxis.label, vars(axes)["_left_title"]:
                text.set_text(wrapped(self, text.get_text()))


def is_narrow(artist: Artist) -> bool:
    """Whether this figure, or these axes, are being drawn for a phone."""
    return isinstance(artist.figure, Narrow)


def wrapped(artist: Artist, text: str, characters: int = 44) -> str:
    """On a phone, the text in lines of this length. Elsewhere, the text as it is."""
    if not is_narrow(artist) or "\n" in text:
        return text
    formulas = iter(re.findall(r"\$.*?\$", text))
    lines = textwrap.fill(re.sub(r"\$.*?\$", "$$$", text), characters)
    return re.sub(r"\${3}", lambda _: next(formulas), lines)
