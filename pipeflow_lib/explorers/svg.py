"""Artists as SVG, with real text. Matplotlib's renderer writes it, and this makes it short."""

import io
import re
from collections.abc import Iterable
from typing import Any

from matplotlib.artist import Artist
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.figure import Figure
from matplotlib.textpath import TextToPath

POINTS = 72  # to the inch. A figure must have this resolution, so that a pixel is a point.

_SETTING = TextToPath()  # shared, since it remembers each formula that it has set
# These, and a prime, come from fonts that no browser has.
_SPECIAL_GLYPHS = re.compile(r"\\(left|sqrt|sum|int|mathcal)\b|\$\w'")
_COORDINATES = re.compile(r' (?:d|x|y)="[^"]*"(?=[^<>]*>)')  # in a tag, and not in a label
_NEEDLESS_DIGITS = re.compile(r"(?<=\.\d\d)\d+")
_FAMILY = re.compile(r"font-family: '(?:DejaVu Sans( Mono)?)'[^;\"]*")


class _Renderer(RendererSVG):
    def __init__(self, figure: Figure) -> None:
        self._text = io.StringIO()
        super().__init__(figure.bbox.width, figure.bbox.height, self._text)
        self._text2path = _SETTING
        self.take()  # the file's heading, for which a page has no use

    def take(self) -> str:
        """What has been written since this was last asked."""
        written = self._text.getvalue()
        self._text.seek(0)
        self._text.truncate()
        written = re.sub(r"<!--.*?-->", "", re.sub(r">\n\s*", ">", written)).replace(" \n", " ")
        written = _COORDINATES.sub(lambda found: _NEEDLESS_DIGITS.sub("", found[0]), written)
        return _FAMILY.sub(lambda f: f"font-family: var(--{'mono' if f[1] else 'sans'})", written)

    def open_group(self, s: str, gid: str | None = None) -> None:
        pass

    def close_group(self, s: str) -> None:
        pass

    def draw_text(self, gc: Any, x: float, y: float, s: str, *more: Any, **named: Any) -> None:
        if _SPECIAL_GLYPHS.search(s):
            vars(RendererSVG)["_draw_text_as_path"](self, gc, x, y, s, *more, **named)
        else:
            super().draw_text(gc, x, y, s, *more, **named)


def markup(figure: Figure, artists: Iterable[Artist]) -> list[str]:
    """A piece for each artist, and a last with what they refer to. They belong in an <svg>."""
    renderer, pieces = _Renderer(figure), []
    for artist in artists:
        artist.draw(renderer)
        pieces.append(renderer.take())
    renderer.finalize()
    return [*filter(None, pieces), renderer.take().removesuffix("</svg>")]
