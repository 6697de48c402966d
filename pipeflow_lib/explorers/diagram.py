"""A figure with no controls."""

import io
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from ..support.errors import InputError
from ..support.printing import printable
from ..support.text_files import write_new
from .still import picture_of, still_bundle
from .style import WIDTH, blank_figure, course_style


@dataclass(frozen=True, repr=False)
class Diagram:
    draw: Callable[[Figure], None]
    alt: str
    height: float
    width: float = WIDTH

    def figure(self) -> Figure:
        with course_style():
            figure = blank_figure(self.height, self.width)
            self.draw(figure)
        return figure

    def save(self, path: str | Path) -> None:
        """Write the picture to a new PDF, SVG or PNG file."""
        save_new(self.figure(), path)

    def __repr__(self) -> str:
        return printable(self.alt)

    def _repr_mimebundle_(self, **_: object) -> tuple[dict[str, Any], dict[str, Any]]:
        return still_bundle(picture_of(self.figure()), self.alt)


def diagram(
    alt: str, *, height: float = 3.0, width: float = WIDTH
) -> Callable[[Callable[[Figure], None]], Diagram]:
    """Declare a diagram. The decorated function draws on the figure that it is given."""
    return lambda draw: Diagram(draw, alt, height, width)


def save_new(figure: Figure, path: str | Path) -> None:
    path, drawn = Path(path), io.BytesIO()
    if path.suffix.lower() not in (".pdf", ".svg", ".png"):
        raise InputError(f"path is {str(path)!r}, but it must end in .pdf, .svg or .png.")
    with course_style(), matplotlib.rc_context({"svg.fonttype": "path"}):  # a file needs no font
        figure.savefig(drawn, format=path.suffix[1:].lower(), dpi=200)
    write_new(path, drawn.getvalue())
